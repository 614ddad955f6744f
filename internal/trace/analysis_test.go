package trace

import (
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

func sorted(lits []cnf.Lit) []cnf.Lit { return slices.Compact(slices.Sorted(slices.Values(lits))) }

// checkAnalysis checks the resolution steps and the graph of the conflict at a step.
func checkAnalysis(t *testing.T, v *View, step int) {
	t.Helper()
	a, s := v.Analysis(step), v.At(step)
	checkGraph(t, a, s)
	if (a.Learned != nil) != (a.Level > 0 && !v.Recording().DPLL) || (a.BackTo < 0) != (a.Level == 0) {
		t.Fatalf("step %d at level %d learns %v and goes back to %d", step, a.Level, a.Learned, a.BackTo)
	}
	if a.Learned == nil {
		return
	}
	var clause []cnf.Lit
	for i, line := range a.Resolution {
		if line.With == NoClause {
			break
		}
		with := s.Clause(line.With)
		if i > 0 && (!slices.Contains(clause, line.Pivot.Not()) || !slices.Contains(with, line.Pivot)) {
			t.Fatalf("step %d: %v and %v do not resolve on %v", step, clause, with, line.Pivot)
		}
		clause = slices.DeleteFunc(slices.Concat(clause, with), func(lit cnf.Lit) bool {
			return i > 0 && lit.Var() == line.Pivot.Var() || s.factOf(lit.Var()).level == 0
		})
		if !slices.Equal(sorted(clause), sorted(line.Lits)) {
			t.Fatalf("step %d: resolvent %d is %v, not %v", step, i, line.Lits, clause)
		}
	}
	last := a.Resolution[len(a.Resolution)-1]
	if !slices.Equal(sorted(last.Lits), sorted(a.Learned.Lits)) || last.Current != 1 || last.Lits[0] != a.Learned.Lits[0] {
		t.Fatalf("step %d: resolution ends in %v, but the solver learned %v", step, last.Lits, a.Learned.Lits)
	}
}

func checkGraph(t *testing.T, a *Analysis, s *State) {
	t.Helper()
	g := a.Graph
	if g.Height > mostHeight || (g.Cut > 0) != (a.Learned != nil) || g.Nodes[len(g.Nodes)-1].Role != RoleConflict {
		t.Fatalf("step %d: the graph is %d×%d with its cut at %d", a.Step, g.Width, g.Height, g.Cut)
	}
	inClause := 0
	for i, n := range g.Nodes {
		switch {
		case n.X < n.Width/2 || n.X+n.Width/2 > g.Width || n.Y < n.Height/2 || n.Y+n.Height/2 > g.Height:
			t.Fatalf("step %d: %s sticks out", a.Step, n.Label)
		case g.Cut > 0 && n.ConflictSide != (n.X > g.Cut):
			t.Fatalf("step %d: %s is on the wrong side of the cut", a.Step, n.Label)
		case n.Lit != noLit && s.Value(n.Lit) != True:
			t.Fatalf("step %d: %s does not hold", a.Step, n.Label)
		case n.Role != RoleConflict && !slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.From == i }):
			t.Fatalf("step %d: %s leads nowhere", a.Step, n.Label)
		case n.UIP && n.Lit != a.Learned.Lits[0].Not():
			t.Fatalf("step %d: %s is not the first UIP", a.Step, n.Label)
		}
		for _, other := range g.Nodes[:i] {
			if 2*max(n.X-other.X, other.X-n.X) < n.Width+other.Width && 2*max(n.Y-other.Y, other.Y-n.Y) < n.Height+other.Height {
				t.Fatalf("step %d: %s overlaps %s", a.Step, n.Label, other.Label)
			}
		}
		if slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.From == i && e.CrossesCut }) {
			inClause += max(n.Crowd, 1)
			if n.Crowd == 0 && slices.Contains(a.Learned.Lits, n.Lit.Not()) == n.Dropped {
				t.Fatalf("step %d: %s crosses the cut, but the clause is %v", a.Step, n.Label, a.Learned.Lits)
			}
		}
	}
	if a.Learned != nil {
		beforeMinimising := a.Resolution[len(a.Resolution)-1]
		if beforeMinimising.With == NoClause {
			beforeMinimising = a.Resolution[len(a.Resolution)-2]
		}
		// A literal that was resolved away, and came back, is drawn as resolved.
		standing := slices.DeleteFunc(slices.Clone(beforeMinimising.Lits), func(lit cnf.Lit) bool {
			return slices.ContainsFunc(a.Resolution, func(line Resolvent) bool { return line.Pivot == lit.Not() })
		})
		if inClause != len(standing) {
			t.Fatalf("step %d: %d facts cross the cut of %v", a.Step, inClause, beforeMinimising.Lits)
		}
	}
	for _, e := range g.Edges {
		from, to := g.Nodes[e.From], g.Nodes[e.To]
		if e.Points[0] != (Point{from.X + from.Width/2, from.Y}) || e.Points[len(e.Points)-1] != (Point{to.X - to.Width/2, to.Y}) ||
			!slices.IsSortedFunc(e.Points, func(a, b Point) int { return a.X - b.X }) {
			t.Fatalf("step %d: the edge %s runs %v", a.Step, e.Text, e.Points)
		}
	}
}

func TestEveryConflictOfLongRunsIsDrawn(t *testing.T) {
	for _, options := range []encode.Options{{Encoding: encode.Minimal}, {Encoding: encode.Triad}, {AMO: encode.Sequential}} {
		v := record(t, formulaOf(t, testkit.Grid(hard), options), Options{Limit: 200_000})
		if len(v.Recording().Conflicts) == 0 {
			t.Errorf("%v: no conflict", options)
		}
		for _, step := range v.Recording().Conflicts {
			checkAnalysis(t, v, int(step))
		}
	}
}

func TestAnalysisServesTheConflictAndItsAnswer(t *testing.T) {
	v := viewOf(t, hard, encode.Extended, Options{})
	conflict, _ := v.Next(0, AnyConflict)
	for step := conflict; step <= conflict+2; step++ {
		if a := v.Analysis(step); a == nil || a.Step != conflict || a.Learned.Step != conflict+1 {
			t.Errorf("step %d (%v) has the analysis %+v", step, v.Kind(step), a)
		}
	}
	if a := v.Analysis(conflict - 1); a != nil {
		t.Errorf("the step before the first conflict has the analysis %+v", a)
	}
}
