package app

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

const overscan = 4 // rows drawn beyond each edge of the window

func (s *State) viewerBar() g.Group {
	f := s.viewer.filter
	digits := []option{{value: "0", label: "Any digit"}}
	for digit := 1; digit <= s.shape().Size(); digit++ {
		digits = append(digits, option{value: itoa(digit), label: "Digit " + s.sheet.puzzle.Symbol(digit)})
	}
	scope := Span(Class("gap clipped note"), g.Text("Select a cell to find its clauses."))
	if f != noFilter {
		scope = Span(Class("gap scope"), g.Text(words.Count(s.viewer.selection.Len(), "clause")+when(f.cell >= 0, " on "+s.shape().CellName(max(f.cell, 0)))+" "),
			quiet("Show all", "unfilter", ""))
	}
	return g.Group{Class("row"), s.literalSwitch(), dropdown("Filter by digit", "filter-digit", itoa(f.digit), digits...), scope,
		numberForm("Go to clause", "go-to", Placeholder("Go to…"))}
}

func (s *State) literalSwitch() g.Node {
	chosen := "numbers"
	if s.viewer.readable {
		chosen = "names"
	}
	return segments("Literals", "readable", chosen,
		option{"numbers", "DIMACS", "As a solver reads them: -1 -10 0"}, option{"names", "Readable", "By name: r1c1≠1 ∨ r1c2≠1"})
}

func pixels(n float64) string { return strconv.FormatFloat(n, 'f', 1, 64) }

// clauseList draws only the rows in and near the window, at their place in a box as tall as the whole list.
func (sc *Screen) clauseList(s *State) g.Node {
	v, listed, current := &s.viewer, s.listed(), s.currentClause()
	first := max(0, int(v.offset/v.rowHeight())-overscan)
	end := min(listed.Len(), int(math.Ceil((v.offset+v.height)/v.rowHeight()))+overscan)
	var rows g.Group
	var active g.Node
	for position := first; position < end; position++ {
		k := listed.At(position)
		rows = append(rows, sc.clauseRow(s, k, position, listed.Len(), k == current))
		if k == current {
			active = Aria("activedescendant", clauseID(k))
		}
	}
	if len(rows) == 0 {
		return Div(ID("no-clauses"), Class("clauses"), emptyState("No clauses", s.whyNoClauses()))
	}
	top := s.scrollTop() - (v.offset - float64(first)*v.rowHeight())
	return Div(ID("clauses"), Class("clauses"), Role("listbox"), Aria("label", "Clauses"), TabIndex("0"), active, Data("keys", "clauses"),
		Data("scroll", "scroll-clauses"), Data("resize", "resize-clauses"), Data("top", pixels(s.scrollTop())),
		Div(ID("clause-space"), Data("style", "height:"+pixels(min(s.listHeight(), maxScrollHeight))+"px"),
			Div(ID("clause-rows"), Data("style", "top:"+pixels(top)+"px;--figures:"+itoa(len(itoa(s.formula.NumClauses())))), rows)))
}

func (s *State) whyNoClauses() string {
	if s.viewer.filter == noFilter || s.tab == stepsTab {
		return "The givens settle everything, so nothing is left to say."
	}
	if s.formula.Options().Encoding == encode.Compact {
		return "The givens settle this, so the compact encoding has no clause about it."
	}
	return "No clause of this formula passes the filter."
}

func clauseID(k int) string { return "clause-" + itoa(k+1) }

// rowKey is all that a row's look depends on, beside its clause's number.
type rowKey struct {
	formula             *encode.Formula
	result              *engine.Result
	search              *trace.State
	position, of, width int
	current, readable   bool
	related             bool
}

func (sc *Screen) clauseRow(s *State, k, position, of int, current bool) g.Node {
	lits := s.formula.Clause(k, nil)
	related := s.viewer.hovered >= 0 && slices.ContainsFunc(lits, func(lit cnf.Lit) bool {
		return slices.ContainsFunc(s.formula.Candidates(lit.Var()), func(c sudoku.Candidate) bool { return c.Cell == s.viewer.hovered })
	})
	key := rowKey{s.formula, s.solving.result, nil, position, of, s.viewer.clauseWidth(), current, s.viewer.readable, related}
	if s.tab == stepsTab {
		key.search = s.steps.state
	}
	return sc.memo("div", clauseID(k), key, func() g.Group {
		meaning := s.formula.Explain(k)
		var status trace.Status
		if key.search != nil {
			status = s.clauseStatus(lits, current)
		}
		return g.Group{Role("option"), flag("selected", current), Aria("posinset", itoa(position+1)), Aria("setsize", itoa(of)),
			classes("clause", familyClass(meaning.Family), when(related, "related")),
			g.If(key.search == nil, Data("click", "clause")), Data("hover", "point-clause"), Data("arg", itoa(k)),
			Span(Class("line"), g.Text(itoa(k+1))),
			s.literals(lits, s.viewer.readable, key.width),
			Span(Class("meaning"), Title(meaning.Text), g.Text(meaning.Text)),
			g.If(key.search == nil, Span(Class("family"), g.Text(meaning.Family.Name))),
			g.If(key.search != nil, statusTag(status)),
		}
	})
}

// clauseStatus is how a clause stands at the step. The one that has just forced a literal is shown as the unit that it was.
func (s *State) clauseStatus(lits []cnf.Lit, current bool) trace.Status {
	if current && s.steps.step.Kind.Places() {
		return trace.Unit
	}
	return s.steps.state.Status(lits)
}

func statusTag(status trace.Status) g.Node {
	return Span(Class("tag is-"+string(status)), g.Text(string(status)))
}
