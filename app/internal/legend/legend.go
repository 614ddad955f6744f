// Package legend shows a variant: its rules on the board, which of them the
// digits break, and beside the board its title and its rules in words.
package legend

import (
	"slices"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Model is what has been worked out from the puzzle's rules.
type Model struct {
	drawn      *board.Rules // nil for a classic puzzle
	primitives *sudoku.Primitives
	breaches   []sudoku.Breach // by the givens and the user's entries
	folded     bool
}

// Follow draws the rules again when they change, and tests them when a digit does.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if !change.Entries {
		return
	}
	before := m.drawn
	m.drawn, m.breaches = before.For(c.Puzzle, func(rule int) g.Node {
		return g.Group{page.PointAtRules(rule), ui.OnClick(page.SelectedRule{Rule: rule})}
	}), nil
	if m.drawn == nil {
		return
	} else if m.drawn != before {
		m.primitives = c.Puzzle.Primitives()
	}
	m.breaches = m.primitives.Broken(c.Filled().Cells)
}

// Draw puts the rules on the board, and lights those that the pointer is on.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	sc.Rules = m.drawn
	sc.LightRules(f.Pointer.Rules...)
	if f.Tab == page.FormulaTab {
		sc.LightRules(m.drawn.Of(f.Pointer.Cell)...)
	}
}

// DrawBreaches marks the digits that break a rule, and the rule.
func (m *Model) DrawBreaches(sc *board.Scene, f *page.Facts) {
	if _, solved := f.Solution(); solved {
		return
	}
	for _, breach := range m.breaches {
		sc.Flag(breach.Cells...)
		sc.FlagRules(breach.Rule)
	}
}

type fold struct{ ui.Message }

func (fold) Update(m *Model, _ *page.Context) { m.folded = !m.folded }

// shows leaves a classic puzzle as calm as it is, whatever its title.
func shows(f *page.Facts) bool {
	return !f.Puzzle.Classic() || f.Puzzle.About.Prose != "" || len(f.Puzzle.About.Ignored) > 0
}

// View is the puzzle's title and rules. The setter's words are text, and nothing else.
func (m *Model) View(f *page.Facts) g.Node {
	if !shows(f) {
		return nil
	}
	about := f.Puzzle.About
	ignored, broken := words.List(about.Ignored, "and"), ""
	if _, solved := f.Solution(); len(m.breaches) > 0 && !solved && !f.Stepping {
		broken = words.Capital(m.breaches[0].String()) + "."
	}
	return Section(ID("about"), Aria("labelledby", "about-title"), ui.Classes(ui.When(m.folded, "is-folded")),
		ui.Part("div", "about-head",
			H2(ID("about-title"), g.Text(about.Title), g.If(about.Title == "", g.Text("Rules")), g.If(about.Setter != "", Small(g.Text(" by "+about.Setter)))),
			P(ID("breach"), Aria("live", "polite"), g.Text(broken)),
			ui.Button(map[bool]string{true: "Show rules", false: "Hide rules"}[m.folded], fold{}, Class("quiet"), ui.Flag("expanded", !m.folded))),
		ui.Memo("div", "about-rules", [...]any{m.drawn, about.Prose, ignored}, func() g.Group {
			return g.Group{ui.Scroller("The rules in words"),
				Ul(sentences(f.Puzzle)),
				g.If(ignored != "", P(Strong(g.Text("Not in force: ")), g.Text(ignored+"."))),
				g.If(about.Prose != "", P(Class("setter"), Strong(g.Text("In the setter's words: ")), g.Text(about.Prose))),
			}
		}))
}

// sentences has an item for each, which lights the rules that share it.
func sentences(puzzle sudoku.Grid) g.Node {
	var all []string
	rules := map[string][]int{}
	for i, rule := range puzzle.Rules {
		sentence := rule.Sentence(puzzle)
		if rules[sentence] == nil {
			all = append(all, sentence)
		}
		rules[sentence] = append(rules[sentence], i)
	}
	houses := "row, column or box"
	if len(puzzle.Regions) > 0 {
		houses = "row or column" + ui.When(slices.Max(puzzle.Regions) > 0, ", or in a region with a thick border")
	}
	return g.Group{Li(g.Text("No digit repeats in a " + houses + ".")), g.Map(all, func(sentence string) g.Node {
		return Li(page.PointAtRules(rules[sentence]...), g.Text(sentence+"."))
	})}
}
