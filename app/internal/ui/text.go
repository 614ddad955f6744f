package ui

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"sudokusat/solver/words"
)

// Classes joins the class names that are not empty.
func Classes(names ...string) g.Node {
	return h.Class(strings.Join(strings.Fields(strings.Join(names, " ")), " "))
}

// When is text if the condition holds, and else empty.
func When(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// Clamp is the number nearest to n from low to high.
func Clamp(n, low, high int) int { return max(low, min(n, high)) }

// Flag is an ARIA attribute that is true or false.
func Flag(name string, value bool) g.Node { return h.Aria(name, strconv.FormatBool(value)) }

// Sentence gives an error's text a capital and a full stop.
func Sentence(text string) string {
	if text != "" && !strings.ContainsAny(text[len(text)-1:], ".?!") {
		text += "."
	}
	return words.Capital(text)
}

// Square names the size of a square: "9×9".
func Square(side int) string { return strconv.Itoa(side) + "×" + strconv.Itoa(side) }

// Disclosure hides its children until it is opened.
func Disclosure(summary string, children ...g.Node) g.Node {
	return h.Details(h.Summary(g.Text(summary)), g.Group(children))
}

// Row lays its children side by side.
func Row(children ...g.Node) g.Node { return h.Div(h.Class("row"), g.Group(children)) }

// Gap pushes the rest of a Row to its end.
func Gap() g.Node { return h.Span(h.Class("gap")) }

// Note is a paragraph of lesser weight, or nothing where text is empty.
func Note(text string) g.Node { return g.If(text != "", h.P(h.Class("note"), g.Text(text))) }

// Problem is a paragraph that says what went wrong, or nothing where text is empty.
func Problem(text string) g.Node {
	return g.If(text != "", h.P(h.Class("problem"), h.Role("alert"), g.Text(text)))
}

// ScrollerKeys is the zone of keys inside a Scroller.
const ScrollerKeys = "scroller"

// Scroller makes a scrolling box reachable by keyboard, and leaves it its own arrow keys.
func Scroller(label string) g.Node {
	return g.Group{h.TabIndex("0"), h.Role("group"), h.Aria("label", label), h.Data("keys", ScrollerKeys)}
}

// Working says that something is under way, with a way to stop it.
func Working(text string, stop Msg) g.Node {
	return h.P(h.Class("working"), h.Span(h.Class("spinner")), g.Text(text+" "), Quiet("Stop", stop))
}

// WorkingNotice is Working among the page's notices, once the work has lasted a moment.
func WorkingNotice(id, text string, stop Msg) g.Node {
	return h.Div(h.ID(id), h.Class("notice is-late"), Working(text, stop))
}

// Empty fills a panel that has nothing to show yet.
func Empty(title, text string, actions ...g.Node) g.Node {
	return h.Div(h.Class("empty"), h.H2(g.Text(title)), h.P(g.Text(text)), g.If(len(actions) > 0, Row(actions...)))
}
