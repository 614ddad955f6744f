package simplify_test

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/internal/simplify"
)

func never() bool { return false }

// certify simplifies and solves f, and checks the model or the whole proof against f itself.
func certify(t *testing.T, f cnf.Formula, stop func() bool) (satisfiable bool, left int) {
	t.Helper()
	var proof bytes.Buffer
	result, err := simplify.Formula(f, &proof, stop)
	if err != nil {
		t.Fatal(err)
	}
	solver := cdcl.New(result, cdcl.Options{Proof: &proof})
	if satisfiable = solver.Solve() == cdcl.Satisfiable; satisfiable {
		model := solver.Model()
		result.Extend(model)
		err = model.Check(f)
	} else {
		err = cnf.CheckProof(f, &proof)
	}
	if err != nil {
		var text strings.Builder
		for _, lits := range f.All() {
			text.Write(append(cnf.AppendClause(nil, lits), '\n'))
		}
		t.Fatalf("%v, for\n%s", err, text.String())
	}
	for _, lits := range result.All() {
		if len(lits) > 1 {
			left++
		}
	}
	return satisfiable, left
}

// randomFormula mixes gates with clauses that may be units, repeat a literal or always hold.
func randomFormula(r *rand.Rand) *cnf.Clauses {
	f, vars := new(cnf.Clauses), 1+r.IntN(40)
	lits := func(n int) (lits []cnf.Lit) {
		for range n {
			lits = append(lits, cnf.Lit(r.IntN(2*vars)))
		}
		return lits
	}
	for range r.IntN(6 * vars) {
		switch kind := r.IntN(100); {
		case kind < 1:
			f.Add(lits(1)...)
		case kind < 10:
			gate := lits(2 + r.IntN(3))
			f.Add(gate...)
			for _, input := range gate[1:] {
				f.Add(gate[0].Not(), input.Not())
			}
		default:
			f.Add(lits(min(2+r.IntN(8), 3+r.IntN(2)))...)
		}
	}
	return f
}

func TestEveryAnswerIsCertified(t *testing.T) {
	type outcome struct{ satisfiable, bySimplifying bool }
	seen := map[outcome]int{}
	for seed := range uint64(4000) {
		r, stop := rand.New(rand.NewPCG(seed, 1)), never
		if seed%4 == 0 {
			stop = func() bool { return r.IntN(150) == 0 }
		}
		satisfiable, left := certify(t, randomFormula(r), stop)
		seen[outcome{satisfiable, left == 0}]++
	}
	for _, o := range []outcome{{true, true}, {true, false}, {false, true}, {false, false}} {
		if seen[o] < 50 {
			t.Errorf("only %d formulas are %+v", seen[o], o)
		}
	}
}

func FuzzFormula(f *testing.F) {
	f.Add([]byte{2, 4, 0, 3, 4, 0, 5, 6, 8, 0})
	f.Fuzz(func(t *testing.T, text []byte) {
		formula := new(cnf.Clauses)
		for clause := range bytes.SplitSeq(text, []byte{0}) {
			var lits []cnf.Lit
			for _, b := range clause {
				lits = append(lits, cnf.Lit(b%32))
			}
			formula.Add(lits...)
		}
		certify(t, formula, never)
	})
}

// The output of a gate goes even where resolving all its clauses would give more than there were.
func TestGatesGo(t *testing.T) {
	f, r := new(cnf.Clauses), rand.New(rand.NewPCG(1, 1))
	for range 400 { // so many that no other variable can go
		v := r.Perm(30)
		f.Add(cnf.Lit(2*v[0]+r.IntN(2)), cnf.Lit(2*v[1]+r.IntN(2)), cnf.Lit(2*v[2]+r.IntN(2)), cnf.Lit(2*v[3]+r.IntN(2)), cnf.Lit(2*v[4]+r.IntN(2)))
	}
	out, a, b := cnf.Var(30).Pos(), cnf.Var(0).Pos(), cnf.Var(1).Pos()
	f.Add(out, a.Not(), b.Not())
	f.Add(out.Not(), a)
	f.Add(out.Not(), b)
	for v := range cnf.Var(3) {
		f.Add(out, (2 + v).Pos(), (5 + v).Pos())
		f.Add(out.Not(), (8 + v).Pos(), (11 + v).Pos())
	}
	result, _ := simplify.Formula(f, nil, never)
	for _, lits := range result.All() {
		for _, lit := range lits {
			if lit.Var() == out.Var() {
				t.Fatalf("%v is left", lits)
			}
		}
	}
}

// Each unit costs a pass over the long clause, which without a bound on the work would be quadratic.
func TestWorkIsBounded(t *testing.T) {
	f, long := new(cnf.Clauses), []cnf.Lit{}
	for v := range cnf.Var(200_000) {
		long = append(long, v.Pos())
		if v > 0 {
			f.Add(v.Neg())
		}
	}
	f.Add(long...)
	result, _ := simplify.Formula(f, nil, never)
	if left := len(result.Clause(result.NumClauses()-1, nil)); left < 190_000 || left == len(long) {
		t.Errorf("%d literals are left of the long clause", left)
	}
}

type fullDisk struct{}

var errFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestProofErrorIsReturned(t *testing.T) {
	f := new(cnf.Clauses)
	f.Add(0, 2)
	if _, err := simplify.Formula(f, fullDisk{}, never); !errors.Is(err, errFull) {
		t.Errorf("got %v", err)
	}
}
