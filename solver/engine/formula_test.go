package engine_test

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"runtime"
	"testing"
	"time"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/engine"
)

var satEngines = []engine.Name{engine.Gophersat, engine.CDCL}

func randomLits(r *rand.Rand, vars, count int) []cnf.Lit {
	lits := make([]cnf.Lit, count)
	for i := range lits {
		lits[i] = cnf.Lit(r.IntN(2 * vars))
	}
	return lits
}

// randomFormula is random 3-SAT, about half of it satisfiable, with some units.
func randomFormula(seed uint64, vars int, units ...cnf.Lit) *cnf.Clauses {
	r, f := rand.New(rand.NewPCG(seed, 1)), new(cnf.Clauses)
	f.Declare(vars)
	for range vars * 42 / 10 {
		f.Add(randomLits(r, vars, 3)...)
	}
	for _, lit := range units {
		f.Add(lit)
	}
	return f
}

// certified returns an engine's answer, having checked its model or its proof.
func certified(t *testing.T, name engine.Name, f cnf.Formula) engine.Status {
	t.Helper()
	var proof bytes.Buffer
	result, err := engine.SolveFormula(context.Background(), name, f, &proof)
	if err == nil && result.Status == engine.Solved {
		err = result.Model.Check(f)
	} else if err == nil {
		err = cnf.CheckProof(f, &proof)
	}
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return result.Status
}

func TestCDCLAgreesWithGophersat(t *testing.T) {
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 2))
		vars := 1 + r.IntN(90)
		f := randomFormula(seed, vars)
		if ours, theirs := certified(t, engine.CDCL, f), certified(t, engine.Gophersat, f); ours != theirs {
			t.Fatalf("seed %d: cdcl says %s, gophersat %s", seed, ours, theirs)
		}
		incremental := cdcl.New(f, cdcl.Options{})
		for range 4 {
			assumptions := randomLits(r, vars, r.IntN(5))
			want := engine.Solved
			if incremental.Solve(assumptions...) == cdcl.Unsatisfiable {
				want, assumptions = engine.Unsolvable, incremental.Core()
			}
			if got := certified(t, engine.Gophersat, randomFormula(seed, vars, assumptions...)); got != want {
				t.Fatalf("seed %d, assuming %v: cdcl says %s, gophersat %s", seed, assumptions, want, got)
			}
		}
	}
}

// These are too hard for the first, plain search, so their models and proofs pass through simplifying.
func TestHardFormulasAreCertified(t *testing.T) {
	hard := map[engine.Status]int{}
	for seed := uint64(4); seed < 12; seed++ {
		f := randomFormula(seed, 190)
		for v := range cnf.Var(50) { // gates, for there to be something to eliminate
			out, a, b := (190 + v).Pos(), v.Pos(), (140 + v).Neg()
			f.Add(out, a.Not(), b.Not())
			f.Add(out.Not(), a)
			f.Add(out.Not(), b)
			f.Add(out, (50 + v).Pos(), (51 + v).Pos(), (100 + v).Neg())
		}
		plain := cdcl.New(f, cdcl.Options{})
		want := plain.Solve() == cdcl.Satisfiable
		got := certified(t, engine.CDCL, f)
		if want != (got == engine.Solved) {
			t.Fatalf("seed %d: %s, but the plain search differs", seed, got)
		} else if plain.Stats().Conflicts > 2000 {
			hard[got]++
		}
	}
	if len(hard) < 2 {
		t.Errorf("the hard ones are all of a kind: %v", hard)
	}
}

func TestDegenerateFormulas(t *testing.T) {
	var nothing, unused, empty, tautology cnf.Clauses
	unused.Declare(5)
	empty.Add()
	tautology.Add(cnf.Var(2).Pos(), cnf.Var(2).Neg())
	for _, name := range satEngines {
		for f, want := range map[*cnf.Clauses]engine.Status{
			&nothing: engine.Solved, &unused: engine.Solved, &empty: engine.Unsolvable, &tautology: engine.Solved,
		} {
			if got := certified(t, name, f); got != want {
				t.Errorf("%s on %v: %s", name, f, got)
			}
		}
	}
	if _, err := engine.SolveFormula(context.Background(), engine.Rules, &nothing, nil); err == nil {
		t.Error("the rules engine took a formula")
	}
}

func TestADeadlineInterruptsTheSearch(t *testing.T) {
	goroutines, endless := runtime.NumGoroutine(), randomFormula(1, 2000)
	for _, name := range satEngines {
		// The time doubles until it has let the search begin.
		for wait, conflicts := 20*time.Millisecond, int64(0); conflicts == 0; wait *= 2 {
			ctx, cancel := context.WithTimeout(context.Background(), wait)
			result, err := engine.SolveFormula(ctx, name, endless, nil)
			cancel()
			if conflicts = result.Stats.Conflicts; err != nil || result.Status != engine.Timeout || conflicts == 0 && wait > patience {
				t.Fatalf("%s: %s after %d conflicts, %v", name, result.Status, conflicts, err)
			}
		}
	}
	awaitGoroutines(t, goroutines)
}

type fullDisk struct{}

var errDiskFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errDiskFull }

func TestAFailingProofWriterEndsTheSearch(t *testing.T) {
	endless := randomFormula(1, 2000)
	for _, name := range satEngines {
		if _, err := engine.SolveFormula(context.Background(), name, endless, fullDisk{}); !errors.Is(err, errDiskFull) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
