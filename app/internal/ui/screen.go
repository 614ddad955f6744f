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
	key      any // what it was made from; nil while some of it is put off
	html     string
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
	pace         Pace
	skipped      int // the length of the placeholders, which does not count
	unfinished   bool
}

// A Pace says which parts a Draw puts off for the next one. Its zero value puts off none.
type Pace struct {
	Limit   int  // those that come after so many bytes
	Hurried bool // those that Later makes, if they are on show already
}

// Draw returns the HTML that takes the page to view, or "" where nothing differs.
func (s *Screen) Draw(view g.Node, pace Pace) (html string, finished bool) {
	c := &canvas{part: new(part), before: s.shown, pace: pace}
	_ = view.Render(c) // writing to memory cannot fail
	last := s.html
	s.shown, s.html = c.part, c.String()
	return When(s.html != last, s.html), !c.unfinished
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
	return memo(tag, id, func(old any) bool { was, ok := old.(K); return ok && was == key }, func() (any, g.Group) { return key, build() })
}

// MemoList is Memo with a list, which nobody changes afterwards, for its key.
func MemoList[K comparable](tag, id string, key []K, build func() g.Group) g.Node {
	return memo(tag, id, func(old any) bool { was, ok := old.([]K); return ok && slices.Equal(was, key) }, func() (any, g.Group) { return key, build() })
}

// Part is an element that is cheap to render, but not to parse.
func Part(tag, id string, children ...g.Node) g.Node {
	return memo(tag, id, func(any) bool { return false }, func() (any, g.Group) { return nil, children })
}

// Later is a Part that may lag a frame behind a keystroke or a step, so that the grid need not wait for it.
func Later(tag, id string, build func() g.Group) g.Node {
	return g.NodeFunc(func(w io.Writer) error {
		c := canvasOf(w)
		lags := c.pace.Hurried && c.old(id) != nil
		c.unfinished = c.unfinished || lags
		return memo(tag, id, func(any) bool { return lags }, func() (any, g.Group) { return nil, build() }).Render(w)
	})
}

func memo(tag, id string, same func(old any) bool, build func() (key any, children g.Group)) g.Node {
	return g.NodeFunc(func(w io.Writer) error {
		c := canvasOf(w)
		old := c.old(id)
		unchanged := old != nil && same(old.key)
		putOff := !unchanged && c.pace.Limit > 0 && c.Len()-c.skipped > c.pace.Limit
		switch c.unfinished = c.unfinished || putOff; {
		case !unchanged && !putOff:
			key, children := build()
			c.draw(tag, id, key, children)
		case old != nil:
			c.keep(id, old)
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

// draw writes an element, or its placeholder if it comes out as it did last time.
func (c *canvas) draw(tag, id string, key any, children g.Group) {
	outer, outerBefore, old, drawn, start := c.part, c.before, c.old(id), new(part), c.Len()
	c.keep(id, drawn)
	c.part, c.before = drawn, old
	_ = g.El(tag, g.Attr("id", id), children).Render(c)
	c.part, c.before = outer, outerBefore
	if !c.unfinished {
		drawn.key = key
	}
	if html := c.Bytes()[start:]; old == nil || old.html != string(html) {
		drawn.html = string(html)
		return
	}
	drawn.html = old.html
	c.Truncate(start)
	c.placeholder(tag, id)
}

// placeholder stands for an unchanged element. Ids never hold the user's text.
func (c *canvas) placeholder(tag, id string) {
	n, _ := c.WriteString("<" + tag + ` id="` + id + `" data-unchanged></` + tag + ">")
	c.skipped += n
}
