package ui

import (
	"bytes"
	"io"
	"slices"

	g "maragu.dev/gomponents"
)

// A Screen draws one view after another. It remembers what is on show, and
// writes a placeholder for each part that has not changed, so that the browser
// need not parse it again. Its zero value is ready.
type Screen struct {
	shown *part
	html  string
}

// A part is what a Screen remembers of an element.
type part struct {
	key      any // what it was made from
	messages []spelled
	parts    map[string]*part // by id
}

type spelled struct {
	text string
	msg  Msg
}

// A canvas is the writer through which parts and handlers find their Screen.
type canvas struct {
	bytes.Buffer
	part, before *part // the one being drawn, and the same one last time, if any
}

// Draw returns the HTML that takes the page to view, and whether anything differs.
func (s *Screen) Draw(view g.Node) (html string, changed bool) {
	c := &canvas{part: new(part), before: s.shown}
	_ = view.Render(c) // writing to memory cannot fail
	html = c.String()
	changed = html != s.html
	s.shown, s.html = c.part, html
	return html, changed
}

// Message returns the message that an attribute on the screen spells, or nil.
func (s *Screen) Message(text string) Msg { return s.shown.find(text) }

func (p *part) find(text string) Msg {
	if p == nil {
		return nil
	}
	if at := slices.IndexFunc(p.messages, func(m spelled) bool { return m.text == text }); at >= 0 {
		return p.messages[at].msg
	}
	for _, child := range p.parts {
		if msg := child.find(text); msg != nil {
			return msg
		}
	}
	return nil
}

// Memo is the element that build makes, unless key is as it was last time. The
// key must hold all that the element depends on. So that a placeholder finds its
// element, whatever lies between a part and the part around it needs a fixed id.
func Memo[K comparable](tag, id string, key K, build func() g.Group) g.Node {
	return memo(tag, id, key, func(old any) bool { return old == any(key) }, build)
}

// MemoList is Memo with a list, which nobody changes afterwards, for its key.
func MemoList[K comparable](tag, id string, key []K, build func() g.Group) g.Node {
	return memo(tag, id, key, func(old any) bool { list, ok := old.([]K); return ok && slices.Equal(list, key) }, build)
}

func memo(tag, id string, key any, same func(old any) bool, build func() g.Group) g.Node {
	return g.NodeFunc(func(w io.Writer) error {
		c := canvasOf(w)
		if old := c.old(id); old != nil && same(old.key) {
			c.keep(id, old)
			c.placeholder(tag, id)
		} else {
			c.draw(tag, id, build()).key = key
		}
		return c.flush(w)
	})
}

// Part is an element that is cheap to render, but not to parse.
func Part(tag, id string, children ...g.Node) g.Node {
	return g.NodeFunc(func(w io.Writer) error {
		c := canvasOf(w)
		start, old := c.Len(), c.old(id)
		drawn := c.draw(tag, id, children)
		if drawn.key = string(c.Bytes()[start:]); old != nil && old.key == drawn.key {
			c.Truncate(start)
			c.placeholder(tag, id)
		}
		return c.flush(w)
	})
}

// canvasOf is w itself, or for a writer that is no Screen's a canvas to flush to it.
func canvasOf(w io.Writer) *canvas {
	if c, ok := w.(*canvas); ok {
		return c
	}
	return &canvas{part: new(part)}
}

func (c *canvas) flush(w io.Writer) (err error) {
	if w != c {
		_, err = c.WriteTo(w)
	}
	return err
}

func (c *canvas) old(id string) *part {
	if c.before == nil {
		return nil
	}
	return c.before.parts[id]
}

func (c *canvas) keep(id string, p *part) {
	if c.part.parts == nil {
		c.part.parts = map[string]*part{}
	}
	c.part.parts[id] = p
}

func (c *canvas) draw(tag, id string, children g.Group) *part {
	outer, outerBefore, inner := c.part, c.before, new(part)
	c.keep(id, inner)
	c.part, c.before = inner, c.old(id)
	_ = g.El(tag, g.Attr("id", id), children).Render(c)
	c.part, c.before = outer, outerBefore
	return inner
}

// placeholder stands for an unchanged element. Ids never hold the user's text.
func (c *canvas) placeholder(tag, id string) {
	c.WriteString("<" + tag + ` id="` + id + `" data-unchanged></` + tag + ">")
}
