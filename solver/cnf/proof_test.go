package cnf_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

func TestCheckProof(t *testing.T) {
	formula := func(clauses ...[]int) *cnf.Clauses {
		f := new(cnf.Clauses)
		for _, clause := range clauses {
			var lits []cnf.Lit
			for _, n := range clause {
				lits = append(lits, cnf.FromDIMACS(n))
			}
			f.Add(lits...)
		}
		return f
	}
	square := formula([]int{1, 2}, []int{1, -2}, []int{-1, 2}, []int{-1, -2, -2})
	satisfiable := formula([]int{1, 2}, []int{1, -2}, []int{-1, 2})
	for _, test := range []struct {
		formula        *cnf.Clauses
		proof, failure string
	}{
		{square, "1 0\n0\n", ""},
		{square, "c a comment\r\n\r\n1 -1 0\r\n1 1 0\r\nd 2 1 0\r\n0", ""},
		{formula([]int{}), "0\n", ""},
		{formula([]int{-1, 2}, []int{-2}, []int{1}), "0\n", ""},
		{square, "1 2 0\nd1 2 0\n1 0\n0\n", ""}, // one copy is left
		{square, "1 2 0\nd 1 2 0\nd 1 2 0\n1 0\n", "line 4 of the proof does not follow"},
		{square, "0\n", "line 1 of the proof does not follow"},
		{square, "d 2 1 0\n1 0\n0\n", "line 2 of the proof does not follow"},
		{square, "1 0\n", "without the empty clause"},
		{square, "", "without the empty clause"},
		{square, "1\n0\n", "does not end in 0"},
		{square, "d\n", "does not end in 0"},
		{square, "3 0\n", `"3" is not a literal`},
		{square, "1 0 2 0\n", `"0" is not a literal`},
		{square, "one 0\n", `"one" is not a literal`},
		{satisfiable, "1 0\n0\n", "line 2 of the proof does not follow"},
		{satisfiable, "-1 0\n0\n", "line 1 of the proof does not follow"},
	} {
		err := cnf.CheckProof(test.formula, strings.NewReader(test.proof))
		if (err == nil) != (test.failure == "") || err != nil && !strings.Contains(err.Error(), test.failure) {
			t.Errorf("%q: got %v, want %q", test.proof, err, test.failure)
		}
	}
}

func TestCheckProofOfCaDiCaL(t *testing.T) {
	cadical := testkit.Tool(t, "cadical")
	impossible, err := encode.New(testkit.Grid(testkit.Impossible), encode.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var dimacs strings.Builder
	if err := cnf.WriteDIMACS(&dimacs, impossible, nil); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "proof")
	cmd := exec.Command(cadical, "-q", "--plain", "--no-binary", "-", path)
	cmd.Stdin = strings.NewReader(dimacs.String())
	if out, _ := cmd.CombinedOutput(); !strings.Contains(string(out), "s UNSATISFIABLE") {
		t.Fatalf("CaDiCaL says %s", out)
	}
	proof, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if err := cnf.CheckProof(impossible, strings.NewReader(string(proof))); err != nil {
		t.Error(err)
	}
	solvable, err := impossible.For(testkit.Grid(testkit.Freezer))
	if err != nil || cnf.CheckProof(solvable, strings.NewReader(string(proof))) == nil {
		t.Errorf("the proof also passes for a puzzle that has solutions (%v)", err)
	}
}

// FuzzCheckProof requires that no proof passes for a formula that has a model.
func FuzzCheckProof(f *testing.F) {
	f.Add("1 2 0 1 -2 0 -1 2 0 -1 -2 0", "1 0\nd 1 2 0\n0\n")
	f.Add("1 2 3 0 1 2 3 0 -1 2 0 -3 2 0 -2 4 0", "d1 2 3 0\nc a comment\n2 0\n4 -1 0\n0\n")
	f.Fuzz(func(t *testing.T, dimacs, proof string) {
		formula, err := cnf.ReadDIMACS(strings.NewReader(dimacs))
		if err != nil || formula.NumVars() > 8 || cnf.CheckProof(formula, strings.NewReader(proof)) != nil {
			return
		}
		model := make(cnf.Model, formula.NumVars())
		for bits := range 1 << len(model) {
			for v := range model {
				model[v] = bits>>v&1 == 1
			}
			if model.Check(formula) == nil {
				t.Fatalf("the proof passes, but %v is a model", model)
			}
		}
	})
}
