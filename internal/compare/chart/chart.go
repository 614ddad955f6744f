// Package chart draws a comparison as SVG: formula size by family, a cactus
// plot of time, and a scatter of two choices.
//
// Each chart is laid out for a width in CSS pixels, so that its text keeps its
// size on a phone, and is nil where there is nothing to draw. Presentation
// attributes make it look right as a file. In the page static/css/chart.css
// overrides them by class, since the page's policy forbids inline styles.
package chart

import (
	"math"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"sudokusat/internal/compare"
)

// Widths for the page's panel and for a phone.
const (
	Wide   = 740
	Narrow = 350
)

// The colours of a file on its own.
const (
	inkColour   = "#1c2127"
	mutedColour = "#59636e"
	lineColour  = "#dcdfe4"
	paperColour = "#ffffff"
)

const (
	narrowest  = 280 // a smaller width is drawn at this one, and scaled
	lineHeight = 18
	// charWidth is a generous mean for the system fonts at 12 pixels.
	charWidth = 6.6
)

// A canvas collects the elements of one chart.
type canvas struct {
	width float64
	nodes g.Group
}

// newCanvas starts a chart with its title and subtitle, and returns the y below them.
func newCanvas(width int, title, subtitle string) (*canvas, float64) {
	c := &canvas{width: float64(max(width, narrowest))}
	c.text(0, 14, title, attr("class", "chart-title"), attr("font-size", "14"), attr("font-weight", "600"))
	return c, c.paragraph(33, subtitle)
}

func (c *canvas) add(nodes ...g.Node) { c.nodes = append(c.nodes, nodes...) }

func (c *canvas) text(x, y float64, text string, attributes ...g.Node) {
	c.add(el("text", at("x", x), at("y", y), g.Group(attributes), g.Text(text)))
}

// paragraph writes muted text, wrapped to the width, and returns the y below it.
func (c *canvas) paragraph(y float64, text string) float64 {
	for _, line := range wrap(text, c.width) {
		c.text(0, y, line, muted)
		y += 16
	}
	return y - 8
}

func svg(width, height float64, label string, children ...g.Node) g.Node {
	return el("svg", attr("xmlns", "http://www.w3.org/2000/svg"), attr("class", "chart"),
		attr("role", "img"), attr("aria-label", label),
		attr("viewBox", "0 0 "+number(width)+" "+number(height)), at("width", width), at("height", height),
		attr("font-family", "system-ui, sans-serif"), attr("font-size", "12"), attr("fill", inkColour),
		g.Group(children))
}

// SVG is a file that holds the finding and all three charts. The scatter is of
// the results at positions x and y.
func SVG(r compare.Report, x, y int) string {
	const margin, gap = 24, 32
	head, top := newCanvas(Wide, clip(r.Title(), Wide*12/15), r.Finding())
	sheet := g.Group{translate(margin, margin, head.nodes)}
	top += margin
	for _, d := range []drawing{drawSizes(r, Wide), drawCactus(r, Wide), drawScatter(r, x, y, Wide, noHandlers)} {
		if d.canvas != nil {
			sheet = append(sheet, translate(margin, top+gap, d.nodes))
			top += gap + d.height
		}
	}
	paper := el("rect", attr("width", "100%"), attr("height", "100%"), attr("fill", paperColour))
	var b strings.Builder
	b.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	_ = svg(Wide+2*margin, top+margin, r.Finding(), paper, sheet).Render(&b) // a Builder never fails
	return b.String() + "\n"
}

// A drawing is a finished chart, or the zero value for none.
type drawing struct {
	*canvas
	height float64
	label  string // for those who cannot see it
}

func (d drawing) node() g.Node {
	if d.canvas == nil {
		return nil
	}
	return svg(d.width, d.height, d.label, d.nodes)
}

var (
	muted    = g.Group{attr("class", "chart-muted"), attr("fill", mutedColour)}
	centred  = attr("text-anchor", "middle")
	toTheEnd = attr("text-anchor", "end")
)

// el and attr are not inlined, because each inlined call would add a function
// of its own to the page's download.
//
//go:noinline
func el(name string, children ...g.Node) g.Node { return g.El(name, children...) }

//go:noinline
func attr(name, value string) g.Node { return g.Attr(name, value) }

// stroke is an unfilled path.
func stroke(class, colour, path string, attributes ...g.Node) g.Node {
	return el("path", attr("class", class), attr("d", path), attr("fill", "none"), attr("stroke", colour), g.Group(attributes))
}

func rect(x, y, width, height float64, attributes ...g.Node) g.Node {
	return el("rect", at("x", x), at("y", y), at("width", width), at("height", height), g.Group(attributes))
}

func translate(x, y float64, children ...g.Node) g.Node {
	return el("g", attr("transform", "translate("+pair(x, y)+")"), g.Group(children))
}

func tooltip(text string) g.Node { return el("title", g.Text(text)) }

func segment(x1, y1, x2, y2 float64) string { return "M" + pair(x1, y1) + "L" + pair(x2, y2) }

func at(name string, value float64) g.Node { return attr(name, number(value)) }

func pair(x, y float64) string { return number(x) + " " + number(y) }

func number(value float64) string { return strconv.FormatFloat(math.Round(value*10)/10, 'f', -1, 64) }

func textWidth(text string) float64 { return charWidth * float64(len([]rune(text))) }

// clip shortens text to fit a width.
func clip(text string, width float64) string {
	if fitting := max(int(width/charWidth+0.01), 1); len([]rune(text)) > fitting {
		return string([]rune(text)[:fitting-1]) + "…"
	}
	return text
}

// wrap breaks text into lines that fit a width.
func wrap(text string, width float64) []string {
	var lines []string
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && textWidth(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, clip(word, width))
		}
	}
	return lines
}
