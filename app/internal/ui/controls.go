package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"sudokusat/solver/words"
)

// Button sends msg.
func Button(label string, msg Msg, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), OnClick(msg), g.Group(more), g.Text(label))
}

// Primary is the Button that a view is about.
func Primary(label string, msg Msg, more ...g.Node) g.Node {
	return Button(label, msg, g.Group(more), h.Class("primary"))
}

// Quiet is a Button that looks like a link.
func Quiet(label string, msg Msg, more ...g.Node) g.Node {
	return Button(label, msg, h.Class("quiet"), g.Group(more))
}

// Item is a Button in a menu.
func Item(title, detail string, msg Msg) g.Node {
	return h.Button(h.Type("button"), h.Class("item"), OnClick(msg), h.Span(g.Text(title)), g.If(detail != "", h.Small(g.Text(detail))))
}

// Unavailable dims a button but, unlike disabling it, lets it keep the focus.
func Unavailable(is bool) g.Node { return g.If(is, h.Aria("disabled", "true")) }

// An Icon is strokes on a square of 16.
type Icon string

// The icons.
const (
	FirstIcon    Icon = "M4 3v10M12 3.5L6.5 8l5.5 4.5z"
	PreviousIcon Icon = "M10 3L5 8l5 5"
	NextIcon     Icon = "M6 3l5 5-5 5"
	LastIcon     Icon = "M12 3v10M4 3.5L9.5 8 4 12.5z"
	PlayIcon     Icon = "M5 3l8 5-8 5z"
	PauseIcon    Icon = "M5.5 3v10M10.5 3v10"
	UndoIcon     Icon = "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H6"
	RedoIcon     Icon = "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H10"
	FitIcon      Icon = "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"
	CloseIcon    Icon = "M4 4l8 8M12 4l-8 8"
	BinIcon      Icon = "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.7 9h6.6l.7-9"
	EraseIcon    Icon = "M5.5 3.5H14v9H5.5L1.5 8zM7.5 6l4 4M11.5 6l-4 4"
)

// IconButton is a Button whose label is only spoken, or shown under the pointer.
func IconButton(icon Icon, label string, msg Msg, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("icon"), OnClick(msg), h.Aria("label", label), h.Title(label), g.Group(more),
		g.El("svg", g.Attr("viewBox", "0 0 16 16"), h.Aria("hidden", "true"), g.El("path", g.Attr("d", string(icon)))))
}

// A Choice is one of the values that a control offers.
type Choice struct{ Value, Label, Help string }

// Choices offers values under their own names. help may be nil.
func Choices[T ~string](values []T, help func(T) string) []Choice {
	choices := make([]Choice, len(values))
	for i, value := range values {
		choices[i] = Choice{Value: string(value), Label: words.Capital(string(value))}
		if help != nil {
			choices[i].Help = help(value)
		}
	}
	return choices
}

// Named gives a control the name of its message's type.
func Named(msg Msg) g.Node { return h.Name(typeName(msg)) }

// Segments is a row of radio buttons that look like one control.
func Segments[T ~string](label string, msg InputMsg, chosen T, choices ...Choice) g.Node {
	return h.Div(h.Class("segments"), h.Role("radiogroup"), h.Aria("label", label), g.Map(choices, func(c Choice) g.Node {
		return h.Label(g.If(c.Help != "", h.Title(c.Help)),
			h.Input(h.Type("radio"), Named(msg), h.Value(c.Value), OnChange(msg), g.If(c.Value == string(chosen), h.Checked())),
			h.Span(g.Text(c.Label)))
	}))
}

// Dropdown is a list to choose from, whose label is only spoken.
func Dropdown[T ~string](label string, msg InputMsg, chosen T, choices ...Choice) g.Node {
	return h.Select(Named(msg), OnChange(msg), h.Aria("label", label), g.Map(choices, func(c Choice) g.Node {
		return h.Option(h.Value(c.Value), g.If(c.Value == string(chosen), h.Selected()), g.Text(c.Label))
	}))
}

// Labelled is a Dropdown with its label in sight.
func Labelled[T ~string](label string, msg InputMsg, chosen T, choices ...Choice) g.Node {
	return h.Label(h.Class("field"), h.Span(g.Text(label)), Dropdown(label, msg, chosen, choices...))
}

// Checkbox sends msg when it is ticked or cleared.
func Checkbox(label string, msg InputMsg, checked bool) g.Node {
	return h.Label(h.Input(h.Type("checkbox"), Named(msg), OnChange(msg), g.If(checked, h.Checked())), g.Text(label))
}

// TextField sends msg at each keystroke.
func TextField(label string, msg InputMsg, value, placeholder string) g.Node {
	return h.Label(h.Class("field"), h.Span(g.Text(label)),
		h.Input(h.Type("text"), Named(msg), OnInput(msg), h.Value(value), h.Placeholder(placeholder), h.AutoComplete("off")))
}

// NumberForm is a field that sends msg when Enter is pressed.
func NumberForm(label string, msg InputMsg, more ...g.Node) g.Node {
	return h.Form(h.Class("number"), OnSubmit(msg),
		h.Input(h.Type("text"), Named(msg), g.Attr("inputmode", "numeric"), g.Attr("enterkeyhint", "go"), h.AutoComplete("off"), h.Aria("label", label), g.Group(more)))
}
