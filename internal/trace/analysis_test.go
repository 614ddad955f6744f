package trace_test

import (
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

func sorted(lits []cnf.Lit) []cnf.Lit { return slices.Compact(slices.Sorted(slices.Values(lits))) }

// checkAnalysis checks the resolution steps and the graph of the conflict at a step.
func checkAnalysis(t *testing.T, v *trace.View, step int) {
	t.Helper()
	a, s := v.Analysis(step), v.At(step)
	if g := a.Graph(trace.Detail{}); g.Height > 320 {
		t.Fatalf("step %d: the graph is %d×%d", step, g.Width, g.Height)
	}
	checkGraph(t, a, trace.Detail{})
	if s.Totals().Conflicts%16 == 1 {
		checkGraph(t, a, trace.Detail{Whole: true, Earlier: 1})
		checkGraph(t, a, trace.Detail{Implied: 1})
	}
	if (a.Learned != nil) != (a.Level > 0 && !v.Recording().DPLL) || (a.BackTo < 0) != (a.Level == 0) {
		t.Fatalf("step %d at level %d learns %v and goes back to %d", step, a.Level, a.Learned, a.BackTo)
	}
	if a.Learned == nil {
		return
	}
	var clause []cnf.Lit
	for i, line := range resolution(a) {
		if line.With == trace.NoClause {
			break
		}
		with := s.Clause(line.With)
		if i > 0 && (!slices.Contains(clause, line.Pivot.Not()) || !slices.Contains(with, line.Pivot)) {
			t.Fatalf("step %d: %v and %v do not resolve on %v", step, clause, with, line.Pivot)
		}
		clause = slices.DeleteFunc(slices.Concat(clause, with), func(lit cnf.Lit) bool {
			return i > 0 && lit.Var() == line.Pivot.Var() || s.Fact(lit.Var()).Level == 0
		})
		if !slices.Equal(sorted(clause), sorted(line.Lits)) {
			t.Fatalf("step %d: resolvent %d is %v, not %v", step, i, line.Lits, clause)
		}
	}
	last := a.Line(a.Lines - 1)
	if !slices.Equal(sorted(last.Lits), sorted(a.Learned.Lits)) || last.Current != 1 || last.Lits[0] != a.Learned.Lits[0] {
		t.Fatalf("step %d: resolution ends in %v, but the solver learned %v", step, last.Lits, a.Learned.Lits)
	}
}

func resolution(a *trace.Analysis) []trace.Resolvent {
	lines := make([]trace.Resolvent, a.Lines)
	for i := range lines {
		lines[i] = a.Line(i)
	}
	return lines
}

// checkCut holds the cut at a line to the nodes on either side, and to the line's clause.
func checkCut(t *testing.T, a *trace.Analysis, g trace.Graph, line int) {
	t.Helper()
	corners := g.CutAt(line)
	var crossing []cnf.Lit
	for i, n := range g.Nodes {
		beside := slices.IndexFunc(corners, func(p trace.Point) bool { return p.Y > n.Y })
		if (n.X > corners[beside].X) != n.Resolved(line) {
			t.Fatalf("step %d: at line %d the cut %v has %s on the wrong side", a.Step, line, corners, n.Label)
		}
		if slices.ContainsFunc(g.Edges, func(e trace.Edge) bool { return e.From == i && g.Crosses(e, line) }) {
			crossing = append(crossing, n.Lit.Not())
		}
	}
	// Where the graph shows each fact, those that cross the cut are the clause.
	r, abridged := a.Line(line), g.Abridged || slices.ContainsFunc(g.Nodes, func(n trace.Node) bool { return n.Crowd > 0 })
	if !abridged && r.Current > 1 && !slices.Equal(sorted(crossing), sorted(r.Lits)) {
		t.Fatalf("step %d: at line %d the cut gives %v, not %v", a.Step, line, crossing, r.Lits)
	}
}

func checkGraph(t *testing.T, a *trace.Analysis, detail trace.Detail) {
	t.Helper()
	g, s := a.Graph(detail), a.State()
	for line := 0; line < a.Lines; line += 1 + a.Lines/8 {
		checkCut(t, a, g, line)
	}
	if (g.Cut > 0) != (a.Learned != nil) || g.Nodes[len(g.Nodes)-1].Role != trace.RoleConflict {
		t.Fatalf("step %d: the graph is %d×%d with its cut at %d", a.Step, g.Width, g.Height, g.Cut)
	}
	inClause := 0
	for i, n := range g.Nodes {
		switch {
		case n.X < n.Width/2 || n.X+n.Width/2 > g.Width || n.Y < n.Height/2 || n.Y+n.Height/2 > g.Height:
			t.Fatalf("step %d: %s sticks out", a.Step, n.Label)
		case g.Cut > 0 && n.ConflictSide != (n.X > g.Cut):
			t.Fatalf("step %d: %s is on the wrong side of the cut", a.Step, n.Label)
		case n.Lit != trace.NoLit && s.Value(n.Lit) != trace.True:
			t.Fatalf("step %d: %s does not hold", a.Step, n.Label)
		case n.Role != trace.RoleConflict && !slices.ContainsFunc(g.Edges, func(e trace.Edge) bool { return e.From == i }):
			t.Fatalf("step %d: %s leads nowhere", a.Step, n.Label)
		case n.UIP && n.Lit != a.Learned.Lits[0].Not():
			t.Fatalf("step %d: %s is not the first UIP", a.Step, n.Label)
		}
		for _, other := range g.Nodes[:i] {
			if 2*max(n.X-other.X, other.X-n.X) < n.Width+other.Width && 2*max(n.Y-other.Y, other.Y-n.Y) < n.Height+other.Height {
				t.Fatalf("step %d: %s overlaps %s", a.Step, n.Label, other.Label)
			}
		}
		if slices.ContainsFunc(g.Edges, func(e trace.Edge) bool { return e.From == i && g.Crosses(e, a.Lines) }) {
			inClause += max(n.Crowd, 1)
			if n.Crowd == 0 && slices.Contains(a.Learned.Lits, n.Lit.Not()) == n.Dropped {
				t.Fatalf("step %d: %s crosses the cut, but the clause is %v", a.Step, n.Label, a.Learned.Lits)
			}
		}
	}
	if a.Learned != nil {
		beforeMinimising := a.Line(a.Lines - 1)
		if beforeMinimising.With == trace.NoClause {
			beforeMinimising = a.Line(a.Lines - 2)
		}
		// A literal that was resolved away, and came back, is drawn as resolved.
		lines := resolution(a)
		standing := slices.DeleteFunc(slices.Clone(beforeMinimising.Lits), func(lit cnf.Lit) bool {
			return slices.ContainsFunc(lines, func(line trace.Resolvent) bool { return line.Pivot == lit.Not() })
		})
		if inClause != len(standing) {
			t.Fatalf("step %d: %d facts cross the cut of %v", a.Step, inClause, beforeMinimising.Lits)
		}
	}
	for _, e := range g.Edges {
		from, to := g.Nodes[e.From], g.Nodes[e.To]
		if e.Points[0] != (trace.Point{X: from.X + from.Width/2, Y: from.Y}) || e.Points[len(e.Points)-1] != (trace.Point{X: to.X - to.Width/2, Y: to.Y}) ||
			!slices.IsSortedFunc(e.Points, func(a, b trace.Point) int { return a.X - b.X }) {
			t.Fatalf("step %d: the edge %s runs %v", a.Step, e.Text, e.Points)
		}
	}
}

func TestEveryConflictOfLongRunsIsDrawn(t *testing.T) {
	for _, options := range []encode.Options{{Encoding: encode.Minimal}, {Encoding: encode.Triad}, {AMO: encode.Sequential}} {
		v := record(t, formulaOf(t, testkit.Grid(hard), options), trace.Options{Limit: 200_000})
		if len(v.Recording().Conflicts) == 0 {
			t.Errorf("%v: no conflict", options)
		}
		for _, step := range v.Recording().Conflicts {
			checkAnalysis(t, v, int(step))
		}
	}
}

func TestAnalysisServesTheConflictAndItsAnswer(t *testing.T) {
	v := viewOf(t, hard, encode.Extended, trace.Options{})
	conflict, _ := v.Next(0, trace.AnyConflict)
	for step := conflict; step <= conflict+2; step++ {
		if a := v.Analysis(step); a == nil || a.Step != conflict || a.Learned.Step != conflict+1 {
			t.Errorf("step %d (%v) has the analysis %+v", step, v.Kind(step), a)
		}
	}
	if a := v.Analysis(conflict - 1); a != nil {
		t.Errorf("the step before the first conflict has the analysis %+v", a)
	}
}
