package trace_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A replay takes a recording's steps, as its public methods tell them, against the plain CNF.
type replay struct {
	*testing.T
	view     *trace.View
	naive    *naive
	assigned assigned
	levels   [][]cnf.Lit // the trail
	states   []assigned  // by step
	totals   trace.Totals
	watches  map[trace.Ref]trace.Pair // of the clauses that have moved one
	activity []float64                // by variable
}

func checkReplay(t *testing.T, v *trace.View) {
	t.Helper()
	f := v.Formula()
	r := &replay{T: t, view: v, naive: naiveOf(f), assigned: make(assigned, 2*f.NumVars()), levels: [][]cnf.Lit{nil}}
	r.watches, r.activity = map[trace.Ref]trace.Pair{}, make([]float64, f.NumVars())
	for step := 0; step <= v.Last(); step++ {
		r.take(v.At(step))
		r.states = append(r.states, slices.Clone(r.assigned))
	}
	// Going back, then jumping about, finds each state as it was.
	rng := rand.New(rand.NewPCG(1, 2))
	for step := v.Last(); step >= 0; step -= 1 + v.Last()/50 {
		r.compare(step)
		r.compare(rng.IntN(v.Last() + 1))
	}
}

func (r *replay) compare(step int) {
	s := r.view.At(step)
	for lit, holds := range r.states[step] {
		if value := s.Value(cnf.Lit(lit)); holds != (value == trace.True) || r.states[step][lit^1] != (value == trace.False) {
			r.Fatalf("step %d: literal %v is %s", step, cnf.Lit(lit), value)
		}
	}
}

func (r *replay) clause(ref trace.Ref) []cnf.Lit {
	if id, ok := ref.Learned(); ok {
		if lesson := r.view.Lesson(id, len(r.states)); lesson.Deleted {
			r.Fatalf("step %d uses the deleted %v", len(r.states), ref)
		}
		return r.naive.clauses[r.view.Formula().NumClauses()+id]
	}
	return r.naive.clauses[ref]
}

func (r *replay) take(s *trace.State) {
	step := s.Step()
	r.checkSentence(step)
	switch step.Kind {
	case trace.Decision, trace.Chosen:
		r.checkNo(step, func(open int) bool { return open < 2 })
		r.levels = append(r.levels, nil)
		r.totals.Decisions++
		r.checkRanking(step)
	case trace.Conflict:
		if satisfied, open := openLits(r.clause(step.Clause), r.assigned); satisfied || len(open) > 0 || s.Status(s.Clause(step.Clause)) != trace.Falsified {
			r.Fatalf("step %d: %v is not false", step.Number, step.Clause)
		}
		r.totals.Conflicts++
		checkAnalysis(r.T, r.view, step.Number)
		r.bump(step)
	case trace.Backjump, trace.Restart:
		r.undo(s, step)
	case trace.Solved:
		r.checkNo(step, func(int) bool { return true })
	case trace.Unsolvable:
		if r.view.Kind(step.Number-1) != trace.Conflict || step.Level != 0 {
			r.Fatalf("no solution at level %d, after a %v", step.Level, r.view.Kind(step.Number-1))
		}
	}
	if step.Kind.Places() {
		r.assign(step)
	}
	folded := s.Folded(0)
	for _, each := range folded {
		r.checkSentence(each)
		if r.view.Formula().Rank(each.Lit) == trace.Notable {
			r.Fatalf("step %d folds a digit away: %s", step.Number, each.Text)
		}
		r.assign(each)
	}
	r.checkWatches(step)
	if len(folded) != step.Eliminations+step.Auxiliaries || step.Level != len(r.levels)-1 || s.Totals() != r.totals {
		r.Fatalf("step %+v has totals %+v, not %+v at level %d", step, s.Totals(), r.totals, len(r.levels)-1)
	}
}

// checkNo fails if a clause of the formula is unsatisfied with a number of open literals that is bad.
func (r *replay) checkNo(step trace.Step, bad func(open int) bool) {
	for k, clause := range r.naive.clauses[:r.view.Formula().NumClauses()] {
		if satisfied, open := openLits(clause, r.assigned); !satisfied && bad(len(open)) {
			r.Fatalf("step %d (%v): clause %d has %d open literals", step.Number, step.Kind, k+1, len(open))
		}
	}
}

func (r *replay) assign(step trace.Step) {
	switch {
	case r.assigned[step.Lit] || r.assigned[step.Lit.Not()]:
		r.Fatalf("step %d sets %v again", step.Number, step.Lit)
	case step.Clause != trace.NoClause:
		if _, open := openLits(r.clause(step.Clause), r.assigned); !slices.Equal(open, []cnf.Lit{step.Lit}) {
			r.Fatalf("step %d: %v is not unit for %v, but has %v open", step.Number, step.Clause, step.Lit, open)
		}
	case !step.Kind.Guesses() && (step.Kind != trace.Flip || !r.view.Recording().DPLL):
		r.Fatalf("step %d has no reason: %s", step.Number, step.Text)
	}
	r.checkTechnique(step)
	r.assigned[step.Lit] = true
	r.levels[len(r.levels)-1] = append(r.levels[len(r.levels)-1], step.Lit)
	r.totals.Assignments++
}

func (r *replay) undo(s *trace.State, step trace.Step) {
	guess := r.levels[len(r.levels)-1][0]
	for _, lit := range slices.Concat(r.levels[step.Level+1:]...) {
		r.assigned[lit] = false
	}
	r.levels = r.levels[:step.Level+1]
	switch {
	case step.Kind == trace.Restart:
		r.totals.Restarts++
	case step.Clause == trace.NoClause:
		if next := r.view.Step(step.Number + 1); next.Kind != trace.Flip || next.Lit != guess.Not() {
			r.Fatalf("step %d does not flip the guess %v", next.Number, guess)
		}
	default:
		learned := s.Clause(step.Clause)
		if !r.naive.implies(learned, r.view.Formula().NumVars()) || s.Status(learned) != trace.Unit {
			r.Fatalf("step %d: the learned %v does not follow, or is %s", step.Number, learned, s.Status(learned))
		}
		r.naive.add(learned)
		r.totals.Learned++
	}
}

func (r *replay) checkSentence(step trace.Step) {
	if !strings.HasSuffix(step.Text, ".") || strings.Contains(step.Text, "  ") || strings.Contains(step.Text, " .") ||
		strings.Contains(step.Text, " ,") || !strings.Contains(step.Text, step.Clause.String()) {
		r.Fatalf("step %d on %v reads %q", step.Number, step.Clause, step.Text)
	}
}

// checkTechnique holds a named technique to its definition on the grid.
func (r *replay) checkTechnique(step trace.Step) {
	if step.Technique == "" {
		return
	}
	f := gridOf(r.view)
	p, c := f.Puzzle().Primitives(), f.Candidates(step.Lit)[0]
	places := func(house sudoku.House) []int {
		return slices.DeleteFunc(slices.Clone(house.Cells), func(cell int) bool {
			v, ok := f.Var(sudoku.Candidate{Cell: cell, Digit: c.Digit})
			return !ok || r.assigned[v.Neg()]
		})
	}
	matches := false
	switch step.Technique {
	case vocabulary.NakedSingle:
		matches = slices.Equal(f.Cell(r.view.At(step.Number-1), c.Cell).Candidates, []int{c.Digit})
	case vocabulary.HiddenSingle:
		matches = slices.ContainsFunc(p.HousesOf(c.Cell), func(h int) bool { return len(places(p.Houses[h])) == 1 })
	case vocabulary.LockedCandidate:
		// Some house without the cell has all its places in one of the cell's houses.
		for _, h := range p.HousesOf(c.Cell) {
			outside := func(cell int) bool { return !slices.Contains(p.Houses[h].Cells, cell) }
			matches = matches || slices.ContainsFunc(p.Houses, func(source sudoku.House) bool {
				return !slices.Contains(source.Cells, c.Cell) && !slices.ContainsFunc(places(source), outside)
			})
		}
	}
	if !matches {
		r.Fatalf("step %d is no %s: %s", step.Number, step.Technique, step.Text)
	}
}

// checkRun replays a run, and holds it to the solver's own counts and to Stream.
func checkRun(t *testing.T, f trace.Vocabulary, o trace.Options) *trace.View {
	t.Helper()
	v := record(t, f, o)
	checkReplay(t, v)
	if v.Recording().Outcome() == trace.CutShort {
		return v
	}
	status, stats := unwatched(f, o)
	got := v.At(v.Last()).Totals()
	want := trace.Totals{
		Decisions: int(stats.Decisions), Conflicts: int(stats.Conflicts), Learned: int(stats.Learned), Restarts: int(stats.Restarts),
		Assignments: got.Assignments,
	}
	if got != want || (status == cdcl.Satisfiable) != (v.Recording().Outcome() == trace.Solved) {
		t.Errorf("the trace ends %v with %+v, the solver alone %v with %+v", v.Recording().Outcome(), got, status, want)
	}
	if grid, ok := f.(vocabulary.Sudoku); ok && status == cdcl.Satisfiable && !grid.Adopted() {
		if _, err := grid.Decode(v.At(v.Last()).Model()); err != nil {
			t.Error(err)
		}
	}
	checkProof(t, v)
	steps := 0
	err := trace.Stream(t.Context(), f, o, func(s *trace.State) error {
		kept := v.At(steps)
		if steps++; !reflect.DeepEqual(s.Step(), kept.Step()) || s.Totals() != kept.Totals() || !slices.Equal(s.Facts(), kept.Facts()) {
			return fmt.Errorf("streamed %+v, recorded %+v", s.Step(), kept.Step())
		}
		return nil
	})
	if err != nil || steps != v.Last()+1 {
		t.Errorf("streamed %d steps of %d: %v", steps, v.Last()+1, err)
	}
	return v
}

func TestReplayRandomPuzzles(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for _, encoding := range encode.Encodings() {
		for _, amo := range encode.AMOs() {
			for round := range 8 {
				shape := sudoku.Shape{BoxRows: 2, BoxCols: 2 + round%2}
				puzzle := randomPuzzle(rng, shape, 0.1+0.3*rng.Float64(), round >= 4)
				options := encode.Options{Encoding: encoding, AMO: amo}
				if round == 2 {
					options.Numbering = encode.Decimal
				}
				o := trace.Options{DPLL: rng.IntN(3) == 0, Textbook: round%4 == 1, Limit: 6000}
				t.Run(fmt.Sprint(encoding, "-", amo, "-", round), func(t *testing.T) { checkRun(t, formulaOf(t, puzzle, options), o) })
			}
		}
	}
}

func TestReplayVariants(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	puzzles := testkit.SmallVariants()
	for i := range 4 {
		jigsaw := testkit.RandomJigsaw(rng, sudoku.Shape{BoxRows: 2, BoxCols: 3})
		for _, cell := range rng.Perm(36)[:30] {
			jigsaw.Cells[cell] = 0
		}
		if i%2 == 0 {
			jigsaw.Rules = []sudoku.Rule{{Kind: "diagonal"}}
		}
		puzzles[fmt.Sprint("6×6 jigsaw ", i)] = jigsaw
	}
	for name, puzzle := range puzzles {
		puzzle.Cells[5] = 1
		for _, encoding := range encode.Encodings() {
			for _, amo := range []encode.AMO{encode.Pairwise, encode.Commander} {
				f := formulaOf(t, puzzle, encode.Options{Encoding: encoding, AMO: amo})
				t.Run(fmt.Sprint(name, "-", encoding, "-", amo), func(t *testing.T) { checkRun(t, f, trace.Options{Limit: 6000}) })
			}
		}
	}
}

func TestReplayHardPuzzle(t *testing.T) {
	for i, encoding := range encode.Encodings() {
		for _, amo := range []encode.AMO{encode.Pairwise, encode.AMOs()[1+i%4]} {
			f := formulaOf(t, testkit.Grid(hard), encode.Options{Encoding: encoding, AMO: amo})
			t.Run(fmt.Sprint(encoding, "-", amo), func(t *testing.T) { checkRun(t, f, trace.Options{Limit: 12_000}) })
		}
	}
	t.Run("dpll", func(t *testing.T) {
		checkRun(t, formulaOf(t, testkit.Grid(hard), encode.Options{}), trace.Options{DPLL: true, Limit: 12_000})
	})
}

func TestReplayAdoptedFormulasWithSlips(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for round := range 60 {
		puzzle := randomPuzzle(rng, sudoku.Shape{BoxRows: 2, BoxCols: 2 + round%4/3}, 0.25, false)
		f := formulaOf(t, puzzle, encode.Options{Encoding: encode.Encodings()[round%3], AMO: encode.AMOs()[round%5]})
		slipped := adopt(f, func(_ int, clause []cnf.Lit) []cnf.Lit {
			switch rng.IntN(150) {
			case 0, 1, 2:
				return nil
			case 3:
				clause[0] = clause[0].Not()
			case 4, 5:
				return append(clause, clause[0])
			case 6:
				return append(clause, clause[0].Not())
			case 7:
				return clause[round%2:]
			}
			return clause
		})
		t.Run(fmt.Sprint(round), func(t *testing.T) { checkRun(t, slipped, trace.Options{DPLL: round%7 == 0, Limit: 6000}) })
	}
}
