package cnf_test

import (
	"fmt"
	"strings"
	"testing"

	"sudokusat/solver/cnf"
)

// answers gives for each text its model or verdict, or a part of its error.
var answers = map[string]string{
	"SAT\n1 -2 3 0\n":                     "[1 -2 3] 0",
	asPowerShellWrites("SAT\n1 -2 3 0\n"): "[1 -2 3] 0",
	"v\u00a01\u00a0-2 0":                  "[1 -2] 0",
	"SAT 1 -2 0":                          "[1 -2] 0",
	"SAT\n 0\n":                           "[] 0",
	"c 1 2 0\ns SATISFIABLE\nv 1 -2\nv\nv 3\nv 0\nc end\n": "[1 -2 3] 0",
	"sat\n-1 2 \n":               "[-1 2]",
	"s SATISFIABLE\nv \n":        "[] 0",
	"s SATISFIABLE\nv ":          "[]",
	"s SATISFIABLE\nv\nv 1 -2\n": "[1 -2]",
	"s SATISFIABLE\nv -1 2 \n(:sat-decisions 1\n :total-time 0.00)\n": "[-1 2]",
	"3\n1\n3\n":    "[1 3]",
	"[1, -2, 3]\n": "[1 -2 3]",
	"SAT solver 2.0\n12 restarts\nSAT\n1 0\nSATISFIABLE\n": "[1] 0",
	"s SATISFIABLE\nv 1 0\ns SATISFIABLE\nv -1 0\n":        "[1] 0",
	"SAT\n1 -2 -":      "[1 -2]",
	"SAT\n1 -2 -11 -1": "[1 -2 -11]",
	"| banner |\nconflicts : 3\n\nSATISFIABLE\n": "[]",
	"UNSAT\n":                "unsat",
	"unsat\n":                "unsat",
	"c x\ns UNSATISFIABLE\n": "unsat",
	"INDET\n":                "undecided",
	"s UNKNOWN\n":            "undecided",
	"":                       "nothing",
	"command not found\n":    "nothing",
	"SAT\n1 -1 0\n":          "variable 1 both true and false",
	"SAT\n1 2 x 0\n":         `line 2: "x" is not a literal`,
	"v 1 - 2 0\n":            `line 1: "-" is not a literal`,
	"p cnf 1 1\n1 0\n":       "a formula, not a solver's answer",
	"1 2 0\n-1 0\n":          "line 2: more numbers follow the 0",
	"1 0\n-2 0\n3 0\n":       "[1 -2 3] 0",
	"1 0\n2 0\n-1 -2 0\n":    "line 3: more numbers follow the 0",
	"1 0\n0\n":               "line 2: more numbers follow the 0",
	"UNSAT\nSAT\n1 0\n":      "line 2: this verdict contradicts",
	"SAT\n2000000000 0\n":    "past the limit",
}

func TestReadAnswer(t *testing.T) {
	for text, want := range answers {
		a, err := cnf.ReadAnswer(strings.NewReader(text))
		got := []string{cnf.NoVerdict: "nothing", cnf.Sat: fmt.Sprint(a.Lits), cnf.Unsat: "unsat", cnf.Undecided: "undecided"}[a.Verdict]
		if a.Closed {
			got += " 0"
		}
		if err == nil && got != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %s, %v; want %s", text, got, err, want)
		}
	}
}

func FuzzReadAnswer(f *testing.F) {
	for text := range answers {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		a, err := cnf.ReadAnswer(strings.NewReader(text))
		if (err != nil || a.Verdict != cnf.Sat) && a.HasModel() {
			t.Fatalf("a model beside verdict %d and error %v", a.Verdict, err)
		}
		model := a.Model(100)
		for i, lit := range a.Lits {
			if lit < 0 || lit.Var() >= 20_000_000 || i > 0 && a.Lits[i-1].Var() >= lit.Var() || lit.Var() < 100 && !model.Holds(lit) {
				t.Fatalf("literal %d of %v", i, a.Lits)
			}
		}
	})
}
