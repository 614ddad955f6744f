package cdcl_test

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

// checkAnswer checks the model or the core of a Solve by brute force.
func checkAnswer(t *testing.T, s *cdcl.Solver, status cdcl.Status, f cnf.Formula, assumptions []cnf.Lit) {
	t.Helper()
	if status == cdcl.Satisfiable {
		if err := s.Model().Check(plain(f, assumptions...)); err != nil {
			t.Fatal(err)
		}
		for lit, model := cnf.Lit(0), s.Model(); int(lit) < 2*f.NumVars(); lit++ {
			if s.Holds(lit) != model.Holds(lit) {
				t.Fatalf("Holds and Model differ on %v", lit)
			}
		}
		return
	}
	core := s.Core()
	if status != cdcl.Unsatisfiable || s.Model() != nil || bruteForce(plain(f, core...)) {
		t.Fatalf("%v, but the core %v of %v has a model", status, core, assumptions)
	}
	for _, lit := range core {
		if !slices.Contains(assumptions, lit) {
			t.Fatalf("the core %v is not among %v", core, assumptions)
		}
	}
}

func TestRandomCallsAgainstBruteForce(t *testing.T) {
	outcomes := map[cdcl.Status]int{}
	for seed := range uint64(3000) {
		r := rand.New(rand.NewPCG(seed, 1))
		vars := 1 + r.IntN(12)
		f := randomFormula(r, vars)
		referee := newReferee(t, f)
		referee.thorough = true
		var proof bytes.Buffer
		s := cdcl.New(f, cdcl.Options{DPLL: seed%3 == 0, Alternate: seed%4 == 0, Observer: referee, Proof: &proof, Stop: func() bool { return r.IntN(20) == 0 }})
		all := plain(f)
		all.Declare(vars + 2)
		var assumptions []cnf.Lit
		for range 12 {
			for range r.IntN(3) {
				lits := randomLits(r, vars+2, 1+r.IntN(4))
				referee.added = append(referee.added, lits)
				all.Add(lits...)
				s.AddClause(lits...)
			}
			assumptions = append(assumptions[:r.IntN(len(assumptions)+1)], randomLits(r, vars+2, r.IntN(3))...)
			status := s.Solve(assumptions...)
			if outcomes[status]++; status == cdcl.Unknown {
				continue
			}
			checkAnswer(t, s, status, all, assumptions)
			referee.checkStats(s.Stats())
			if status == cdcl.Unsatisfiable && len(s.Core()) == 0 {
				if err := cnf.CheckProof(all, &proof); err != nil {
					t.Fatalf("seed %d: %v", seed, err)
				}
				break
			}
		}
	}
	if len(outcomes) != 3 || min(outcomes[cdcl.Satisfiable], outcomes[cdcl.Unsatisfiable]) < 3000 {
		t.Errorf("the outcomes are too one-sided to test much: %v", outcomes)
	}
}

func TestEveryAnswerIsCertified(t *testing.T) {
	formulas := []cnf.Formula{pigeonhole(8, 7), plain(pigeonhole(8, 7)), pigeonhole(8, 8), new(cnf.Clauses)}
	for seed := range uint64(40) {
		formulas = append(formulas, threeSAT(rand.New(rand.NewPCG(seed, 2)), 20+4*int(seed)))
	}
	deletions := 0
	for i, f := range formulas {
		for _, dpll := range []bool{false, f.NumVars() < 50} {
			var proof strings.Builder
			s := cdcl.New(f, cdcl.Options{Proof: &proof, DPLL: dpll, Alternate: i%2 == 1})
			err := errors.New("no answer")
			switch s.Solve() {
			case cdcl.Satisfiable:
				err = s.Model().Check(f)
			case cdcl.Unsatisfiable:
				err = cnf.CheckProof(f, strings.NewReader(proof.String()))
				deletions += strings.Count(proof.String(), "d")
			}
			if err != nil {
				t.Fatalf("formula %d: %v", i, err)
			}
			if f.NumVars() >= 50 {
				break
			}
		}
	}
	if deletions == 0 {
		t.Error("no proof had a deletion")
	}
}

// The referee follows a search that restarts part of the way, and is long enough to change its kind.
func TestAlternateTakesTurns(t *testing.T) {
	// A long chain of equal variables makes the propagations that end a turn cheap to come by.
	f := plain(pigeonhole(8, 7))
	for v := range cnf.Var(56 * 40) {
		f.Add(v.Neg(), (v + 56).Pos())
		f.Add(v.Pos(), (v + 56).Neg())
	}
	var proof bytes.Buffer
	var restartsInFirstTurn, conflictsInFirstTurn int64
	var s *cdcl.Solver
	s = cdcl.New(f, cdcl.Options{Alternate: true, Textbook: true, Proof: &proof, Observer: newReferee(t, f), Stop: func() bool {
		if stats := s.Stats(); stats.Propagations < 1_000_000 {
			restartsInFirstTurn, conflictsInFirstTurn = stats.Restarts, stats.Conflicts
		}
		return false
	}})
	if status := s.Solve(); status != cdcl.Unsatisfiable || cnf.CheckProof(f, &proof) != nil {
		t.Fatalf("%v, or a bad proof", status)
	}
	// The plain search takes at least 100 conflicts for a restart.
	if stats := s.Stats(); 100*restartsInFirstTurn <= conflictsInFirstTurn || stats.Conflicts == conflictsInFirstTurn {
		t.Errorf("%d restarts in the first turn's %d conflicts, and in all %+v", restartsInFirstTurn, conflictsInFirstTurn, stats)
	}
}

// countModels blocks each model's first vars variables until none is left.
func countModels(s *cdcl.Solver, vars int) (models int) {
	for ; s.Solve() == cdcl.Satisfiable; models++ {
		var blocking []cnf.Lit
		for v, value := range s.Model()[:vars] {
			if value {
				blocking = append(blocking, cnf.Var(v).Neg())
			}
		}
		s.AddClause(blocking...)
	}
	return models
}

func TestEmpty4x4Has288Solutions(t *testing.T) {
	for _, encoding := range encode.Encodings() {
		for _, form := range encode.AMOs() {
			for _, dpll := range []bool{false, true} {
				f := encoded(t, strings.Repeat(".", 16), encode.Options{Encoding: encoding, AMO: form})
				if got := countModels(cdcl.New(f, cdcl.Options{DPLL: dpll}), 64); got != 288 {
					t.Errorf("%s, %s, DPLL %v: %d solutions", encoding, form, dpll, got)
				}
			}
		}
	}
}

func TestGroupsAroundTheWidthOfAMask(t *testing.T) {
	for _, size := range []int{63, 64, 65, 96, 97, 255} {
		var members []cnf.Lit
		for v := range cnf.Var(size) {
			members = append(members, v.Pos())
		}
		f := new(grouped)
		f.atMostOne(members...)
		f.clause(members...)
		s := cdcl.New(f, cdcl.Options{Observer: newReferee(t, f)})
		for _, lit := range members {
			if s.Solve(lit) != cdcl.Satisfiable || s.Stats().Decisions > 0 {
				t.Fatalf("size %d: %v does not settle the rest", size, lit)
			}
		}
		if got := countModels(cdcl.New(f, cdcl.Options{}), size); got != size {
			t.Errorf("exactly one of %d has %d models", size, got)
		}
	}
}

func TestResetForgetsEverything(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	formulas := []cnf.Formula{threeSAT(r, 170), pigeonhole(8, 7), encoded(t, hardPuzzle, encode.Options{AMO: encode.Product})}
	for range 200 {
		formulas = append(formulas, randomFormula(r, 30))
	}
	for i, f := range formulas {
		options := cdcl.Options{Alternate: i%2 == 1}
		fresh, used := cdcl.New(f, options), cdcl.New(f, options)
		used.Solve(randomLits(r, f.NumVars()+3, 2)...)
		used.AddClause(randomLits(r, f.NumVars()+3, 3)...)
		used.Solve()
		used.AddClause(randomLits(r, f.NumVars(), r.IntN(3))...)
		used.Reset()
		if fresh.Solve() != used.Solve() || fresh.Stats() != used.Stats() || !slices.Equal(fresh.Model(), used.Model()) {
			t.Fatalf("formula %d: %+v when new, %+v after Reset", i, fresh.Stats(), used.Stats())
		}
	}
}

func TestAssumptionsAreNotDecisions(t *testing.T) {
	s := cdcl.New(pigeonhole(2, 2), cdcl.Options{})
	if s.Solve(cnf.Var(0).Pos()) != cdcl.Satisfiable || s.Stats().Decisions != 0 {
		t.Errorf("%+v", s.Stats())
	}
}

func TestUnusedVariablesAreNotDecided(t *testing.T) {
	s := cdcl.New(encoded(t, testkit.Easy, encode.Options{Numbering: encode.Decimal}), cdcl.Options{})
	if s.Solve() != cdcl.Satisfiable || s.Stats().Decisions != 0 || !s.Holds(cnf.Var(0).Neg()) {
		t.Errorf("%+v", s.Stats())
	}
}

type fullDisk struct{}

var errFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestProofErrorIsKept(t *testing.T) {
	s := cdcl.New(pigeonhole(4, 3), cdcl.Options{Proof: fullDisk{}})
	if s.Solve() != cdcl.Unsatisfiable || !errors.Is(s.ProofError(), errFull) {
		t.Errorf("got %v", s.ProofError())
	}
}
