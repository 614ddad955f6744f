package encode_test

import (
	"bytes"
	"flag"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

var (
	everyVariant = flag.String("variants", "", "give CaDiCaL every public variant whose name matches this pattern, not a sample")
	sumForm      = flag.String("sums", "", "the form of sums for the public variants")
	without      = flag.String("without", "", "families to leave out of the public variants")
)

// cadical gives a model of a formula with some more clauses, or nil.
func cadical(t *testing.T, f cnf.Formula, more [][]cnf.Lit) cnf.Model {
	t.Helper()
	var clauses cnf.Clauses
	clauses.Declare(f.NumVars())
	for _, clause := range f.All() {
		clauses.Add(clause...)
	}
	for _, clause := range more {
		clauses.Add(clause...)
	}
	var dimacs bytes.Buffer
	if err := cnf.WriteDIMACS(&dimacs, &clauses, nil); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), testkit.Tool(t, "cadical"), "-q")
	command.Stdin = &dimacs
	output, _ := command.Output() // its exit status is the answer, which the output has too
	answer, err := cnf.ReadAnswer(bytes.NewReader(output))
	if err != nil || answer.Verdict != cnf.Sat && answer.Verdict != cnf.Unsat {
		t.Fatalf("CaDiCaL says %.80q: %v", output, err)
	}
	if answer.Verdict == cnf.Unsat {
		return nil
	}
	return answer.Model(f.NumVars())
}

func TestCaDiCaLSolvesThePublicVariantsAndProvesThemUnique(t *testing.T) {
	pattern := regexp.MustCompile(*everyVariant)
	for i, v := range testkit.SharedVariants(t) {
		if v.Declined || !pattern.MatchString(v.Name) || *everyVariant == "" && (i%16 != 0 || v.ISSMillis > 5 || strings.HasPrefix(v.Name, "text/")) {
			continue
		}
		t.Run(v.Name, func(t *testing.T) {
			puzzle, err := format.Parse(v.Text, format.Options{})
			if err != nil {
				t.Fatal(err)
			}
			f := must(t, puzzle, encode.Options{Sums: encode.SumForm(*sumForm), Without: *without})
			var solutions []sudoku.Grid
			var blocked [][]cnf.Lit
			for len(solutions) < 2 {
				model := cadical(t, f, blocked)
				if model == nil {
					break
				}
				solution, err := f.Decode(model)
				if err != nil {
					t.Fatal(err)
				}
				solutions, blocked = append(solutions, solution), append(blocked, blocking(f, solution))
			}
			if len(solutions) != v.Solutions || v.Solutions == 1 && !slices.Equal(solutions[0].Cells, v.Solution) {
				t.Errorf("got %v, want %d solutions: %v", solutions, v.Solutions, v.Solution)
			}
		})
	}
}
