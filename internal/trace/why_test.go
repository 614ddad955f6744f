package trace_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func flatten(r trace.Reason) []trace.Reason {
	all := []trace.Reason{r}
	for _, cause := range r.Causes {
		all = append(all, flatten(cause)...)
	}
	return all
}

func TestWhyGivesEachReasonOnceAndInFull(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	for i, encoding := range encode.Encodings() {
		f := formulaOf(t, testkit.Grid(hard), encode.Options{Encoding: encoding, AMO: encode.AMOs()[i]})
		v := record(t, f, trace.Options{DPLL: i == 1, Limit: 20_000})
		for range 60 {
			s := v.At(rng.IntN(v.Last() + 1))
			c := sudoku.Candidate{Cell: rng.IntN(81), Digit: 1 + rng.IntN(9)}
			whole, capped := f.Why(s, c, 0), f.Why(s, c, 5)
			checkWhy(t, s, whole)
			checkWhy(t, s, capped)
			shown := flatten(capped.Root)
			widest := slices.MaxFunc(shown, func(a, b trace.Reason) int { return len(a.Causes) - len(b.Causes) })
			if whole.Summary != capped.Summary || len(shown) > 5+len(widest.Causes) || f.Candidates(whole.Root.Lit)[0] != c {
				t.Fatalf("%s: %q whole, %q capped", whole.Root.Text, whole.Summary, capped.Summary)
			}
			var givens []cnf.Lit
			for _, r := range flatten(whole.Root) {
				if r.More {
					t.Fatalf("%s is left unopened", r.Text)
				}
				if r.Omitted {
					givens = append(givens, f.Why(s, f.Candidates(r.Lit)[0], 0).Givens...)
				} else if r.Kind == trace.Given {
					givens = append(givens, r.Lit)
				}
			}
			if !slices.Equal(sorted(givens), sorted(whole.Givens)) {
				t.Fatalf("%s: the tree has the givens %v, the summary %v", whole.Root.Text, givens, whole.Givens)
			}
		}
	}
}

func checkWhy(t *testing.T, s *trace.State, e trace.Explanation) {
	t.Helper()
	explained := map[cnf.Lit]int{}
	all := slices.DeleteFunc(flatten(e.Root), func(r trace.Reason) bool { return r.Omitted || r.Kind == trace.Start })
	for _, r := range all {
		if r.Repeated {
			continue
		}
		explained[r.Lit]++
		for _, lit := range s.Clause(r.Clause) {
			if lit != r.Lit && !r.More && !slices.ContainsFunc(r.Causes, func(c trace.Reason) bool { return c.Lit == lit.Not() && c.Number <= r.Number }) {
				t.Fatalf("%s lacks the cause %v", r.Text, lit.Not())
			}
		}
	}
	for _, r := range all {
		if explained[r.Lit] != 1 || s.Value(r.Lit) != trace.True {
			t.Fatalf("%s is explained %d times, and is %s", r.Text, explained[r.Lit], s.Value(r.Lit))
		}
	}
}

// The givens and decisions that Why names are enough, on their own, to force the fact.
func TestWhyNamesSufficientGrounds(t *testing.T) {
	for _, encoding := range []encode.Encoding{encode.Extended, encode.Compact} {
		v := viewOf(t, testkit.Seventeen, encoding, trace.Options{})
		s := v.At(v.Last())
		if len(v.Recording().Conflicts) > 0 {
			s = v.At(int(v.Recording().Conflicts[0]))
		}
		rules := formulaOf(t, sudoku.Empty(gridOf(v).Puzzle().Shape), encode.Options{})
		naive := naiveOf(rules)
		for cell := range 81 {
			held := gridOf(v).Cell(s, cell)
			if held.Origin != trace.Deduction {
				continue
			}
			c := sudoku.Candidate{Cell: cell, Digit: held.Digit}
			e := gridOf(v).Why(s, c, 1)
			fact, _ := rules.Var(c)
			clause := []cnf.Lit{fact.Pos()}
			for _, ground := range gridOf(v).Candidates(slices.Concat(e.Givens, e.Decisions)...) {
				v, _ := rules.Var(ground)
				clause = append(clause, v.Neg())
			}
			if !naive.implies(clause, rules.NumVars()) {
				t.Fatalf("%s: %s does not follow from %v and %v", encoding, e.Root.Text, e.Givens, e.Decisions)
			}
		}
	}
}

func TestWhyOfWhatHasNoReason(t *testing.T) {
	puzzle := testkit.Grid("1...............")
	puzzle.Excluded = []sudoku.Candidate{{Cell: 15, Digit: 2}}
	compact := record(t, formulaOf(t, puzzle, encode.Options{Encoding: encode.Compact}), trace.Options{})
	minimal := record(t, formulaOf(t, puzzle, encode.Options{Encoding: encode.Minimal}), trace.Options{})
	for _, c := range []struct {
		view        *trace.View
		cell, digit int
		want        string
	}{
		{compact, 0, 1, "r1c1 is 1: it is given, so the compact encoding has no variable for it."},
		{compact, 0, 2, "r1c1 is not 2: it is given as 1, so the compact encoding has no variable for it."},
		{compact, 5, 1, "r2c2 is not 1: box 1 has a given 1 in r1c1, so the compact encoding has no variable for it."},
		{compact, 15, 2, "r4c4 is not 2: the pencil marks rule it out, so the compact encoding has no variable for it."},
		{compact, 16, 1, "That candidate lies outside the grid."},
		{compact, 15, 3, "Nothing has yet settled whether r4c4 is 3."},
		{minimal, 0, 2, "Nothing has yet settled whether r1c1 is 2: the cell holds a 1, but no clause has ruled out a second digit there."},
	} {
		if got := gridOf(c.view).Why(c.view.At(c.view.AfterGivens()-1), sudoku.Candidate{Cell: c.cell, Digit: c.digit}, 0).Root.Text; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
