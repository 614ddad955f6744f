package grid

import (
	"slices"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
)

var (
	pickerSizes  = []int{4, 6, 8, 9, 10, 12, 16, 20, 25, 36, 49, 64}
	variantSizes = []int{4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16} // some allow no boxes
)

// Modes is the control for what a digit becomes.
func (m *Model) Modes() g.Node {
	return ui.Segments("What a digit becomes", setMode{}, m.Mode,
		ui.Choice{Value: string(Givens), Label: "Givens", Help: "Change the puzzle itself"},
		ui.Choice{Value: string(Entries), Label: "Entries", Help: "Solve it by hand"},
		ui.Choice{Value: string(Pencil), Label: "Pencil", Help: "Note the digits that a cell may take"},
		ui.Choice{Value: string(Rules), Label: "Rules", Help: "Make it a variant: cages, lines, regions and more"})
}

// Tools is the row above the board. It starts with modes: the grid's own, or the open tab's.
func (m *Model) Tools(f *page.Facts, modes g.Node) g.Node {
	return ui.Part("div", "tools", Class("row"), modes, ui.Gap(),
		g.If(f.Size() > board.LargestMarked, ui.IconButton(ui.FitIcon, "Fit the whole grid", toggleFit{}, ui.Flag("pressed", m.fitted))),
		ui.IconButton(ui.UndoIcon, "Undo", undo{}, ID("undo"), ui.Unavailable(len(m.past) == 0 && !f.Drafting)),
		ui.IconButton(ui.RedoIcon, "Redo", redo{}, ID("redo"), ui.Unavailable(len(m.future) == 0)),
		ui.Memo("span", "size", [...]any{f.Shape(), f.Setting}, func() g.Group { return g.Group{Class("contents"), sizePicker(f.Shape(), f.Setting)} }))
}

func sizePicker(current sudoku.Shape, setting bool) g.Node {
	var choices []ui.Choice
	sizes := pickerSizes
	if setting {
		sizes = variantSizes
	}
	for _, n := range sizes {
		empty, _ := sudoku.Boxless(n) // each is a side
		choices = append(choices, ui.Choice{Value: empty.Shape.String(), Label: ui.Square(n)})
	}
	if !slices.ContainsFunc(choices, func(c ui.Choice) bool { return c.Value == current.String() }) {
		choices = append(choices, ui.Choice{Value: current.String(), Label: ui.Square(current.Size()) + ui.When(current.BoxRows > 1, " ("+current.String()+")")})
	}
	return ui.Dropdown("Grid size", setSize{}, current.String(), choices...)
}

// Board shows a scene, with the cursor on it.
func (m *Model) Board(scene *board.Scene) g.Node {
	return scene.View(m.cursor, m.fitted, func(cell int) g.Node {
		return g.Group{ui.OnClick(clickCell{cell: cell}), page.PointAtCell(cell)}
	})
}

// Keypad has a button for each digit.
func (m *Model) Keypad(f *page.Facts) g.Node {
	n := f.Size()
	return ui.Memo("div", "keypad", [...]any{n, f.Puzzle.Symbols, f.Stepping}, func() g.Group {
		keys := g.Group{ui.Classes(ui.When(n > 9, "is-long"), ui.When(n > 25, "is-huge")), Role("group"), Aria("label", "Keypad")}
		for digit := 1; digit <= n; digit++ {
			keys = append(keys, ui.Button(f.Puzzle.Symbol(digit), enter{digit: digit}))
		}
		return append(keys, ui.IconButton(ui.EraseIcon, "Erase", enter{}, ui.Unavailable(f.Stepping)))
	})
}

// Draw paints the givens and the user's work, or in its place the solution.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	sh := m.sheet
	every := uint64(1)<<f.Size() - 1
	excluded := make([]uint64, len(sh.Puzzle.Cells))
	for _, c := range sh.Puzzle.Excluded {
		excluded[c.Cell] |= board.Set(c.Digit)
	}
	for cell, given := range sh.Puzzle.Cells {
		look := &sc.Cells[cell]
		switch {
		case given != 0:
			look.Digit, look.Origin = int(given), board.Given
		case sh.Entries[cell] != 0:
			look.Digit, look.Origin = int(sh.Entries[cell]), board.Entry
		case sh.Marks[cell] != 0:
			look.Marks, look.Noted = sh.Marks[cell], true
		case excluded[cell] != 0:
			look.Marks = every &^ excluded[cell]
		}
	}
	if solution, ok := f.Solution(); ok {
		sc.Fill(solution)
		return
	}
	for _, clash := range sh.Filled().Clashes() {
		sc.Flag(clash.First, clash.Second)
	}
}
