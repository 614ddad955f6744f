// Package ui is what every component is built from: typed messages, a screen
// that draws only what has changed, and plain widgets. It knows no Sudoku.
package ui

import (
	"fmt"
	"io"
	"reflect"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
)

// A Msg is a struct that embeds Message or Input. Its other fields are small
// plain values, since they are written into the page.
type Msg interface{ message() }

// Message makes a struct a Msg.
type Message struct{}

func (Message) message() {}

// An InputMsg is a Msg that embeds Input.
type InputMsg interface {
	Msg
	input()
}

// Input makes a struct a Msg that arrives with what the user did to a control.
type Input struct {
	Message
	Value string  // "true" or "false" for a checkbox
	X, Y  float64 // the size after a resize; in Y, the position after a scroll
}

func (Input) input() {}

// Number is the Value as an integer, however its figures are grouped. Anything else is -1.
func (in Input) Number() int {
	n, err := strconv.Atoi(strings.NewReplacer(",", "", " ", "").Replace(in.Value))
	if err != nil {
		return -1
	}
	return n
}

// Checked reports whether a checkbox is ticked.
func (in Input) Checked() bool { return in.Value == "true" }

// With returns a copy of msg in which the struct that it embeds of part's type, if any, is part.
func With(msg Msg, part any) Msg {
	filled := reflect.New(reflect.TypeOf(msg)).Elem()
	filled.Set(reflect.ValueOf(msg))
	for i := range filled.NumField() {
		if filled.Field(i).Type() == reflect.TypeOf(part) {
			filled.Field(i).Set(reflect.ValueOf(part))
		}
	}
	return filled.Interface().(Msg)
}

func typeName(msg Msg) string { return reflect.TypeOf(msg).String() }

// spell is how a message stands in the page: its type and its own fields, as in "grid.enter 7".
func spell(msg Msg) string {
	text, value := []byte(typeName(msg)), reflect.ValueOf(msg)
	for i := 1; i < value.NumField(); i++ {
		text = appendValue(append(text, ' '), value.Field(i))
	}
	return string(text)
}

// appendValue writes a value much as fmt would, but quickly: a large board has thousands.
func appendValue(text []byte, v reflect.Value) []byte {
	part, parts := v.Index, 0
	switch {
	case v.CanInt():
		return strconv.AppendInt(text, v.Int(), 10)
	case v.Kind() == reflect.Slice:
		parts = v.Len()
	case v.Kind() == reflect.Struct:
		part, parts = v.Field, v.NumField()
	default:
		return fmt.Append(text, v)
	}
	text = append(text, '(')
	for i := range parts {
		if i > 0 {
			text = append(text, ' ')
		}
		text = appendValue(text, part(i))
	}
	return append(text, ')')
}

// A handler is the attribute by which an event on an element sends a message.
type handler struct {
	attribute string
	msg       Msg
}

func (handler) Type() g.NodeType { return g.AttributeType }

func (h handler) Render(w io.Writer) error {
	text := spell(h.msg)
	if c, ok := w.(*canvas); ok {
		c.part.messages = append(c.part.messages, spelled{text, h.msg})
	}
	return g.Attr(h.attribute, text).Render(w)
}

// OnClick sends msg when the element is clicked.
func OnClick(msg Msg) g.Node { return handler{"data-click", msg} }

// OnHover sends msg when the pointer enters the element.
func OnHover(msg Msg) g.Node { return handler{"data-hover", msg} }

// OnClose sends msg when a dialog closes itself.
func OnClose(msg Msg) g.Node { return handler{"data-close", msg} }

// OnSubmit sends msg, with the value of the form's first field.
func OnSubmit(msg Msg) g.Node { return handler{"data-submit", msg} }

// OnChange sends msg when the user has chosen a value.
func OnChange(msg InputMsg) g.Node { return handler{"data-change", msg} }

// OnInput sends msg at each keystroke in a field, or move of a slider.
func OnInput(msg InputMsg) g.Node { return handler{"data-input", msg} }

// OnScroll sends msg when the element scrolls.
func OnScroll(msg InputMsg) g.Node { return handler{"data-scroll", msg} }

// OnResize sends msg when the element appears or changes size.
func OnResize(msg InputMsg) g.Node { return handler{"data-resize", msg} }
