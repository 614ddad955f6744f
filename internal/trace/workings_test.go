package trace_test

import (
	"math"
	"slices"
	"testing"

	"sudokusat/internal/trace"
	"sudokusat/internal/trace/plain"
	"sudokusat/solver/cnf"
)

// checkWatches follows a step's moves, and holds the watches to what they are for.
func (r *replay) checkWatches(step trace.Step) {
	_, unfolded := r.view.Formula().(*plain.Formula)
	if pair := r.view.Watches(step.Number-1, step.Clause)[0]; pair != trace.Unwatched && step.Kind != trace.Backjump && unfolded {
		// A clause forces one of its watches, and is false only with both.
		if step.Kind.Places() && !slices.Contains(pair[:], step.Lit) || !r.assigned[pair[0].Not()] && !r.assigned[pair[1].Not()] {
			r.Fatalf("step %d rests on %v, which watches %v", step.Number, step.Clause, pair)
		}
	}
	if text, grouped := r.view.SayWatches(step.Number); text == "" || grouped && r.view.Recording().Textbook {
		r.Fatalf("step %d: of its watches it says %q", step.Number, text)
	}
	moves, count := r.view.Moves(step.Number, math.MaxInt)
	for _, m := range moves {
		before, moved := r.watches[m.Clause]
		if !moved {
			before = r.view.Watches(0, m.Clause)[0]
		}
		if !slices.Equal(sorted([]cnf.Lit{m.From, m.Now[1]}), sorted(before[:])) || !r.assigned[m.From.Not()] ||
			!slices.Contains(r.view.Clause(m.Clause), m.To) || unfolded && r.assigned[m.To.Not()] {
			r.Fatalf("step %d: %s It watched %v.", step.Number, m.Text, before)
		}
		r.watches[m.Clause] = m.Now
	}
	if count > 0 && r.view.Watches(step.Number, moves[0].Clause)[0] != r.watches[moves[0].Clause] {
		r.Fatalf("step %d: the watches of %v are not where its moves led", step.Number, moves[0].Clause)
	}
}

// bump keeps activities by their definition: each variable that a conflict's resolution meets at its own level or as it starts gains 1.
func (r *replay) bump(step trace.Step) {
	a := r.view.Analysis(step.Number)
	if a.Lines == 0 {
		return
	}
	var met []cnf.Var
	for _, line := range resolution(a) {
		for _, lit := range line.Lits {
			met = append(met, lit.Var())
		}
		if line.Current == 1 {
			break
		}
	}
	met = slices.Compact(slices.Sorted(slices.Values(met)))
	if bumped := r.view.Ranking(step.Number, 0).Bumped; !slices.Equal(slices.Sorted(slices.Values(bumped)), met) {
		r.Fatalf("step %d bumps %v, but its resolution meets %v", step.Number, bumped, met)
	}
	for v := range r.activity {
		r.activity[v] *= 0.95
	}
	for _, v := range met {
		r.activity[v]++
	}
}

// checkRanking holds the ranking at a decision to the activities. In textbook mode its leader is decided.
func (r *replay) checkRanking(step trace.Step) {
	const tolerance = 1e-6
	ranking, highest := r.view.Ranking(step.Number, 3), 0.0
	for v, activity := range r.activity {
		if !r.assigned[cnf.Var(v).Pos()] && !r.assigned[cnf.Var(v).Neg()] {
			highest = max(highest, activity)
		}
	}
	if highest > tolerance && math.Abs(ranking.Top[0].Score-highest) > tolerance || ranking.Text == "" {
		r.Fatalf("step %d ranks %+v, but the highest activity is %v", step.Number, ranking, highest)
	}
	if step.Kind == trace.Decision && r.view.Recording().Textbook && r.activity[step.Lit.Var()] < highest-tolerance {
		r.Fatalf("step %d decides at the activity %v, below %v", step.Number, r.activity[step.Lit.Var()], highest)
	}
}

// checkProof checks that a refutation needs no clause but those it lists. Under
// DPLL that takes a search, which TestRandomFormulasAgainstCaDiCaL leaves to CaDiCaL.
func checkProof(t *testing.T, v *trace.View) {
	t.Helper()
	proof, ok := v.Proof()
	if ok != (v.Recording().Outcome() == trace.Unsolvable) {
		t.Fatalf("a run that ends %v has the proof %+v", v.Recording().Outcome(), proof)
	}
	if !ok || v.Recording().DPLL {
		return
	}
	used := naiveOf(coreOf(v))
	for _, learned := range append(proof.Learned, trace.NoClause) {
		empty := slices.ContainsFunc(used.clauses, func(clause []cnf.Lit) bool { return len(clause) == 0 })
		if !empty && !used.implies(v.Clause(learned), v.Formula().NumVars()) {
			t.Fatalf("%q does not follow from the clauses that the proof lists before it", learned)
		}
		used.add(v.Clause(learned))
	}
}

func coreOf(v *trace.View) *cnf.Clauses {
	proof, _ := v.Proof()
	core := new(cnf.Clauses)
	for _, clause := range proof.Clauses {
		core.Add(v.Clause(clause)...)
	}
	return core
}

func TestTheProofLeavesOutWhatItDoesNotNeed(t *testing.T) {
	f := read(t, "a or b\nx or y\na or not b\nnot a or c\nnot x or y\nnot a or not c")
	for _, dpll := range []bool{false, true} {
		proof, _ := checkRun(t, f, trace.Options{DPLL: dpll, Textbook: true}).Proof()
		if !slices.Equal(proof.Clauses, []trace.Ref{0, 2, 3, 5}) {
			t.Errorf("DPLL %v: the proof is %+v", dpll, proof)
		}
	}
}
