package app

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/solver/words"
)

// classes joins the class names that are not empty.
func classes(names ...string) g.Node {
	return Class(strings.Join(strings.Fields(strings.Join(names, " ")), " "))
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func itoa(n int) string { return strconv.Itoa(n) }

func flag(name string, value bool) g.Node { return Aria(name, strconv.FormatBool(value)) }

// click names the action that a click on an element sends, and its argument.
func click(action, arg string) g.Node {
	return g.Group{Data("click", action), g.If(arg != "", Data("arg", arg))}
}

func button(label, action, arg string, more ...g.Node) g.Node {
	return Button(Type("button"), click(action, arg), g.Group(more), g.Text(label))
}

// quiet is a button that looks like a link.
func quiet(label, action, arg string, more ...g.Node) g.Node {
	return button(label, action, arg, Class("quiet"), g.Group(more))
}

// unavailable dims a button but, unlike disabling it, lets it keep the focus.
func unavailable(is bool) g.Node { return g.If(is, Aria("disabled", "true")) }

// Icons, as strokes on a square of 16.
const (
	firstIcon    = "M4 3v10M12 3.5L6.5 8l5.5 4.5z"
	previousIcon = "M10 3L5 8l5 5"
	nextIcon     = "M6 3l5 5-5 5"
	lastIcon     = "M12 3v10M4 3.5L9.5 8 4 12.5z"
	playIcon     = "M5 3l8 5-8 5z"
	pauseIcon    = "M5.5 3v10M10.5 3v10"
	undoIcon     = "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H6"
	redoIcon     = "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H10"
	fitIcon      = "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"
	closeIcon    = "M4 4l8 8M12 4l-8 8"
	eraseIcon    = "M5.5 3.5H14v9H5.5L1.5 8zM7.5 6l4 4M11.5 6l-4 4"
)

func iconButton(icon, label, action, arg string, more ...g.Node) g.Node {
	return Button(Type("button"), Class("icon"), click(action, arg), Aria("label", label), Title(label), g.Group(more),
		g.El("svg", g.Attr("viewBox", "0 0 16 16"), Aria("hidden", "true"), g.El("path", g.Attr("d", icon))))
}

func playButton(playing bool, action string) g.Node {
	if playing {
		return iconButton(pauseIcon, "Pause", action, "play")
	}
	return iconButton(playIcon, "Play", action, "play")
}

// An option is one of the choices of a control.
type option struct{ value, label, help string }

// optionsOf offers values under their own names.
func optionsOf[T ~string](values []T, help func(T) string) []option {
	options := make([]option, len(values))
	for i, value := range values {
		options[i] = option{value: string(value), label: words.Capital(string(value))}
		if help != nil {
			options[i].help = help(value)
		}
	}
	return options
}

// segments is a row of radio buttons that look like one control.
func segments(label, action, chosen string, options ...option) g.Node {
	return Div(Class("segments"), Role("radiogroup"), Aria("label", label), g.Map(options, func(o option) g.Node {
		return Label(g.If(o.help != "", Title(o.help)),
			Input(Type("radio"), Name(action), Value(o.value), Data("change", action), g.If(o.value == chosen, Checked())),
			Span(g.Text(o.label)))
	}))
}

func dropdown(label, action, chosen string, options ...option) g.Node {
	return Select(Name(action), Data("change", action), Aria("label", label), g.Map(options, func(o option) g.Node {
		return Option(Value(o.value), g.If(o.value == chosen, Selected()), g.Text(o.label))
	}))
}

// labelled is a dropdown with its label in sight.
func labelled(label, action, chosen string, options ...option) g.Node {
	return Label(Class("field"), Span(g.Text(label)), dropdown(label, action, chosen, options...))
}

func textField(label, action, value, placeholder string) g.Node {
	return Label(Class("field"), Span(g.Text(label)),
		Input(Type("text"), Name(action), Data("input", action), Value(value), Placeholder(placeholder), AutoComplete("off")))
}

// numberForm is a field that sends its text when Enter is pressed.
func numberForm(label, action string, more ...g.Node) g.Node {
	return Form(Class("number"), Data("submit", action),
		Input(Type("text"), Name(action), g.Attr("inputmode", "numeric"), g.Attr("enterkeyhint", "go"), AutoComplete("off"), Aria("label", label), g.Group(more)))
}

// fileButton opens the file chooser. zone is as for State.takeIn.
func fileButton(label, zone string) g.Node {
	id := "file-" + zone
	return g.Group{button(label, "choose-file", id), Input(Type("file"), ID(id), Data("file", "open-file"), Data("arg", zone), g.Attr("hidden"))}
}

func disclosure(summary string, children ...g.Node) g.Node {
	return Details(Summary(g.Text(summary)), g.Group(children))
}

func row(children ...g.Node) g.Node { return Div(Class("row"), g.Group(children)) }

func note(text string) g.Node { return g.If(text != "", P(Class("note"), g.Text(text))) }

func problem(text string) g.Node {
	return g.If(text != "", P(Class("problem"), Role("alert"), g.Text(text)))
}

// scroller makes a scrolling box reachable by keyboard, and leaves it its own arrow keys.
func scroller(label string) g.Node {
	return g.Group{TabIndex("0"), Role("group"), Aria("label", label), Data("keys", "scroller")}
}

// working says that something is under way, with a way to stop it.
func working(text, stopAction string) g.Node {
	return P(Class("working"), Span(Class("spinner")), g.Text(text+" "), quiet("Stop", stopAction, ""))
}

// emptyState fills a panel that has nothing to show yet.
func emptyState(title, text string, actions ...g.Node) g.Node {
	return Div(Class("empty"), H2(g.Text(title)), P(g.Text(text)), g.If(len(actions) > 0, row(actions...)))
}
