package app

import (
	"slices"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

var pickerSizes = []int{4, 6, 8, 9, 10, 12, 16, 20, 25, 36, 49, 64}

func (s *State) toolbarKey() any {
	return [...]any{s.mode, s.tab, s.steps.tool, s.shape(), s.fitted, len(s.past) == 0, len(s.future) == 0, s.importing.shelf, s.importing.at, s.popup}
}

func (s *State) toolbar() g.Group {
	modes := segments("What a digit becomes", "mode", string(s.mode),
		option{string(givensMode), "Givens", "Change the puzzle itself"},
		option{string(entriesMode), "Entries", "Solve it by hand"},
		option{string(pencilMode), "Pencil", "Note the digits that a cell may take"})
	if s.tab == stepsTab {
		modes = segments("What a click on the grid does", "tool", string(s.steps.tool),
			option{string(askTool), "Ask why", "Click a digit or a candidate for its reasons"},
			option{string(decideTool), "Decide", "Click a candidate to make it the solver’s next decision"},
			option{string(editTool), "Edit", "Change the puzzle"})
	}
	return g.Group{
		g.Iff(s.importing.shelf != nil, s.shelfBar),
		Div(ID("tools"), Class("row"), modes, Span(Class("gap")),
			g.If(s.shape().Size() > largestMarkedGrid, iconButton(fitIcon, "Fit the whole grid", "fit", "", flag("pressed", s.fitted))),
			iconButton(undoIcon, "Undo", "undo", "", unavailable(len(s.past) == 0)),
			iconButton(redoIcon, "Redo", "redo", "", unavailable(len(s.future) == 0)),
			s.sizePicker()),
	}
}

func (s *State) sizePicker() g.Node {
	var options []option
	for _, n := range pickerSizes {
		shape, _ := sudoku.ShapeOf(n) // each has one
		options = append(options, option{value: shape.String(), label: sizeName(n)})
	}
	current := s.shape().String()
	if !slices.ContainsFunc(options, func(o option) bool { return o.value == current }) {
		options = append(options, option{value: current, label: sizeName(s.shape().Size()) + " (" + current + ")"})
	}
	return dropdown("Grid size", "size", current, options...)
}

// shelfBar moves through the puzzles of a file.
func (s *State) shelfBar() g.Node {
	shelf, at := s.importing.shelf, s.importing.at
	title := shelf.Name
	if name := shelf.At(at).Name; name != "" {
		title = name + " · " + title
	}
	return Div(ID("shelf"), Class("row"), Role("group"), Aria("label", "Puzzles of the file"),
		Span(Class("gap clipped"), Title(title), g.Text(title)),
		g.If(shelf.NumProblems > 0, Div(Class("menu"), g.Attr("data-popup"),
			quiet(words.Count(shelf.NumProblems, "problem"), "popup", "problems", ID("problems-button"), flag("expanded", s.popup == "problems")),
			g.If(s.popup == "problems", Ul(Class("popup"), scroller("Problems"), Role("list"),
				g.Map(shelf.Problems, func(text string) g.Node { return Li(g.Text(sentence(text))) }))))),
		iconButton(previousIcon, "Previous puzzle", "shelf", itoa(at-1), unavailable(at == 0)),
		numberForm("Puzzle number", "shelf-go", Value(itoa(at+1))),
		Span(Class("nowrap"), g.Text("of "+words.Int(shelf.Len()))),
		iconButton(nextIcon, "Next puzzle", "shelf", itoa(at+1), unavailable(at == shelf.Len()-1)),
		iconButton(closeIcon, "Close the list", "close-shelf", ""),
	)
}

func (s *State) keypad() g.Group {
	n := s.shape().Size()
	keys := make(g.Group, 0, n+1)
	for digit := 1; digit <= n; digit++ {
		keys = append(keys, button(s.sheet.puzzle.Symbol(digit), "digit", itoa(digit)))
	}
	return g.Group{classes(when(n > 9, "is-long"), when(n > 25, "is-huge")), Role("group"), Aria("label", "Keypad"),
		keys, iconButton(eraseIcon, "Erase", "digit", "0", unavailable(s.stepping()))}
}
