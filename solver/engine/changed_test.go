package engine_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
)

func TestChangedFormulasAreAnsweredAsCaDiCaLAnswers(t *testing.T) {
	cadical, random := testkit.Tool(t, "cadical"), rand.New(rand.NewPCG(6, 6))
	seen := map[engine.Status]int{}
	for range 150 {
		puzzle := scattered(box(2, 2+random.IntN(2)), 0.3)
		n := puzzle.Shape.Size()
		puzzle.Cells[random.IntN(n*n)] = uint8(random.IntN(n + 1))
		options := encode.Options{Encoding: encode.Encodings()[random.IntN(5)], AMO: encode.AMOs()[max(0, random.IntN(8)-3)]}
		whole, _ := encode.New(puzzle, options)
		var without []string
		for _, family := range whole.Offered() {
			if random.IntN(4) == 0 {
				without = append(without, family.ID)
			}
		}
		options.Without = strings.Join(without, ",")
		options.Add = fmt.Sprintf("r1c1=%d or r2c2!=%d\nat most one i: x(i, i, %d)", 1+random.IntN(n), 1+random.IntN(n), 1+random.IntN(n))
		f, err := encode.New(puzzle, options)
		if err != nil {
			t.Fatal(err)
		}
		var dimacs bytes.Buffer
		if err := cnf.WriteDIMACS(&dimacs, f, nil); err != nil {
			t.Fatal(err)
		}
		peer := exec.Command(cadical, "-q")
		peer.Stdin = &dimacs
		_ = peer.Run() // the verdict is its exit status
		want := map[int][]engine.Status{10: {engine.Solved, engine.Invalid}, 20: {engine.Unsolvable}}[peer.ProcessState.ExitCode()]
		for _, name := range []engine.Name{engine.CDCL, engine.Gophersat, engine.Hybrid} {
			result := solve(t, newEngine(t, engine.Options{Engine: name, Encode: options}), puzzle)
			if !slices.Contains(want, result.Status) || (result.Status == engine.Invalid) != (result.Accepted != nil && result.Fault != "") {
				t.Fatalf("%s, %v, %v: got %+v, want %v", name, options, puzzle, result, want)
			}
			seen[result.Status]++
		}
	}
	if len(seen) != 3 {
		t.Errorf("only these came up: %v", seen)
	}
}

func TestDirectEnginesRefuseAChangedFormula(t *testing.T) {
	for _, name := range []engine.Name{engine.Rules, engine.Backtrack} {
		if _, err := engine.New(engine.Options{Engine: name, Encode: encode.Options{Without: "row-once"}}); err == nil {
			t.Errorf("%s would ignore the change", name)
		}
	}
}
