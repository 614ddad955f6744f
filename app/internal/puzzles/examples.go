// Package puzzles is the menus that offer another puzzle: Examples, and New.
package puzzles

import (
	"cmp"
	"fmt"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/samples"
	"sudokusat/solver/words"
)

type openExample struct {
	ui.Message
	id string
}

func (msg openExample) Update(_ *Model, c *page.Context) {
	c.ClosePopup()
	if example, ok := samples.Find(msg.id); ok {
		c.Send(page.Open{Puzzle: example.Grid})
	}
}

// resume opens one of the puzzles that the user has started.
type resume struct {
	ui.Message
	at int
}

func (msg resume) Update(_ *Model, c *page.Context) {
	c.ClosePopup()
	c.Send(page.Open{Puzzle: c.Saved.Started()[msg.at].Puzzle})
}

// ExamplesMenu has the examples, and the puzzles that the user has started.
func ExamplesMenu(f *page.Facts) g.Node {
	return f.Menu("examples", "Examples", func() g.Node {
		var started g.Group
		for at, saved := range f.Saved.Started() {
			puzzle := saved.Puzzle
			title := ui.Square(puzzle.Shape.Size()) + ui.When(!puzzle.Classic(), " variant") + " with " + words.Count(puzzle.Filled(), "given")
			started = append(started, ui.Item(cmp.Or(puzzle.About.Title, title),
				fmt.Sprintf("%d of %d cells filled", saved.Filled().Filled(), len(saved.Entries)), resume{at: at}))
		}
		item := func(e samples.Example) g.Node { return ui.Item(e.Title, e.Note, openExample{id: e.ID}) }
		return g.Group{
			Div(Class("columns"), g.Map(samples.Examples(), item)),
			H2(g.Text("Variants")), Div(Class("columns"), g.Map(samples.Variants(), item)),
			g.If(len(started) > 0, g.Group{H2(g.Text("Puzzles you have started")), Div(Class("columns"), started)}),
		}
	})
}
