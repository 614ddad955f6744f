package viewer

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

// View is the Formula tab, below the selector. lab goes between the rules and the clauses.
func (m *Model) View(f *page.Facts, lab g.Node) g.Node {
	if f.Formula == nil {
		return g.Group{f.NoFormula(), lab}
	}
	return g.Group{
		ui.Memo("div", "families", [...]any{f.Formula, m.filter.family, f.InLab}, func() g.Group { return m.families(f.Formula, f.InLab) }),
		m.rules(f),
		lab,
		ui.Memo("div", "viewer-bar", [...]any{f.Shape(), f.Puzzle.Symbols, m.filter, m.listed.Len(), f.Readable}, func() g.Group { return m.bar(f) }),
		m.rulesHere(f),
		m.list(f),
		ui.Part("div", "formula-transport", m.transport(f.Formula)),
	}
}

func (m *Model) bar(f *page.Facts) g.Group {
	digits := []ui.Choice{{Value: "0", Label: "Any digit"}}
	for digit := 1; digit <= f.Size(); digit++ {
		digits = append(digits, ui.Choice{Value: strconv.Itoa(digit), Label: "Digit " + f.Puzzle.Symbol(digit)})
	}
	scope := Span(Class("gap clipped note"), g.Text("Select a cell to find its clauses."))
	if m.filter != noFilter {
		scope = Span(Class("gap scope"), g.Text(words.Count(m.listed.Len(), "clause")+ui.When(m.filter.cell >= 0, " on "+f.Shape().CellName(max(m.filter.cell, 0)))+" "),
			ui.Quiet("Show all", showAll{}))
	}
	return g.Group{Class("row"), clauses.Switch(f.Readable), ui.Dropdown("Filter by digit", setDigit{}, strconv.Itoa(m.filter.digit), digits...), scope,
		ui.NumberForm("Go to clause", goTo{}, Placeholder("Go to…"))}
}

// rulesHere names the rule whose clauses are listed, or offers those of the selected cell.
func (m *Model) rulesHere(f *page.Facts) g.Node {
	var chips g.Group
	for i, rule := range f.Puzzle.Rules {
		if chosen := i == m.filter.rule; chosen || slices.Contains(rule.Cells, m.filter.cell) {
			var msg ui.Msg = page.SelectedRule{Rule: i}
			if chosen {
				msg = showAll{}
			}
			chips = append(chips, ui.Button(words.Capital(rule.Name(f.Puzzle)), msg,
				ID("of-rule-"+strconv.Itoa(i)), Class("chip"), page.PointAtRules(i), ui.Flag("pressed", chosen)))
		}
	}
	return g.If(chips != nil, Div(ID("rules-here"), Class("legend"), Role("group"), Aria("label", "Filter by rule"), chips))
}

func (m *Model) list(f *page.Facts) g.Node {
	return clauses.Listing{
		Listed: m.listed, Current: m.current, Key: f.Result, Scrolled: scrolled{}, Resized: resized{}, WhyEmpty: m.whyEmpty(f.Formula),
		Truth: func(lit cnf.Lit) trace.Value { return truthInSolution(lit, f) },
		Ending: func(k int, _ []cnf.Lit, meaning encode.Meaning) g.Node {
			return g.Group{ui.OnClick(choose{clause: k}), Span(Class("family"), g.Text(meaning.Family.Name))}
		},
	}.View(m.window, f)
}

func truthInSolution(lit cnf.Lit, f *page.Facts) trace.Value {
	solution, solved := f.Solution()
	if !solved {
		return trace.Unset
	}
	switch value, known := f.Formula.Value(lit.Var(), solution); {
	case !known:
		return trace.Unset
	case value != lit.Negative():
		return trace.True
	default:
		return trace.False
	}
}

func (m *Model) whyEmpty(formula *encode.Formula) string {
	switch {
	case m.filter.family != "" && !has(formula, m.filter.family):
		return "This family is switched off."
	case m.filter == noFilter && formula.Options().Changed():
		return "No clause is left."
	case m.filter == noFilter:
		return "The givens settle everything, so nothing is left to say."
	case formula.Options().Encoding == encode.Compact:
		return "The givens settle this, so the compact encoding has no clause about it."
	}
	return "No clause of this formula passes the filter."
}

func (m *Model) transport(formula *encode.Formula) g.Node {
	place, spoken := words.Count(m.listed.Len(), "clause"), ""
	if at, listed := m.listed.Position(m.current); listed {
		place = words.Int(at+1) + " of " + words.Int(m.listed.Len())
		spoken = ui.When(!m.player.Playing, "Clause "+strconv.Itoa(m.current+1)+": "+formula.Explain(m.current).Text)
	}
	return g.Group{Class("row transport"), Role("group"), Aria("label", "Step through the clauses"),
		ui.Memo("span", "clause-moves", m.player, func() g.Group {
			return g.Group{Class("contents"), m.player.Buttons("clause", func(to ui.Move) ui.Msg { return move{move: to} }),
				ui.Button("Next family", move{move: nextFamily}), m.player.SpeedPicker(setSpeed{})}
		}),
		Span(Class("gap place"), g.Text(place)),
		ui.Button("Copy", page.SaveCNF{Copy: true}), ui.Button("Download", page.SaveCNF{}),
		Span(Class("spoken"), Aria("live", "polite"), g.Text(spoken)),
	}
}
