package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"testing"

	"sudokusat/internal/compare"
	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
)

// TestBudgetsAgainstNative runs the same experiment in this process and in the
// Compare tab, by turns. Like TestBudgets, it prints figures and judges none.
func TestBudgetsAgainstNative(t *testing.T) {
	if !*benchPage {
		t.Skip("run by make bench")
	}
	for _, set := range []string{"sudoku17_49151.txt", "forum_hardest_1106.txt"} {
		t.Run(set, func(t *testing.T) { measureAgainstNative(t, set) })
	}
}

func measureAgainstNative(t *testing.T, set string) {
	const turns = 5
	text, puzzles := firstPuzzles(t, set, 2000)
	plan := compare.Default()
	plan.Choices = compare.Cross([]engine.Name{engine.CDCL}, []encode.Encoding{encode.Extended, encode.Compact, encode.Triad}, nil)

	p := visit(t, "#p="+testkit.Easy+"&tab=compare")
	p.drop(p.file(set, text), "#compare-form")
	p.sees("#compare-form select", set)
	p.click("#compare-form summary", `[data-change$=" rules"]`, `[data-change$=" minimal"]`, `[data-change$=" efficient"]`)

	times := make([]struct{ native, browser, ratio []float64 }, len(plan.Choices))
	for range turns {
		native, err := compare.Run(t.Context(), plan, puzzles, nil)
		if err != nil {
			t.Fatal(err)
		}
		means := p.compareMeans()
		if len(means) != len(times) {
			t.Fatalf("the page compared %d choices", len(means))
		}
		for i, there := range means {
			here, row := native.Results[i].Time.Mean.Seconds()*1e6, &times[i]
			row.native, row.browser, row.ratio = append(row.native, here), append(row.browser, there), append(row.ratio, there/here)
		}
	}
	for i, row := range times {
		slices.Sort(row.native)
		slices.Sort(row.browser)
		slices.Sort(row.ratio)
		fmt.Printf("%s on %d of %s: %.1f µs native, %.1f µs in the browser: %.2f× (%.2f–%.2f)\n", plan.Choices[i].Label(), len(puzzles), set,
			row.native[turns/2], row.browser[turns/2], row.ratio[turns/2], row.ratio[0], row.ratio[turns-1])
	}
}

// firstPuzzles returns the start of a public set of 9×9 lines, as text and as read.
func firstPuzzles(t *testing.T, set string, count int) (string, []format.Puzzle) {
	text, err := os.ReadFile(testkit.Data(t, "sets/"+set))
	if err != nil {
		t.Fatal(err)
	}
	text = text[:bytes.LastIndexByte(text[:min(len(text), count*82)], '\n')]
	var puzzles []format.Puzzle
	for puzzle, err := range format.Read(bytes.NewReader(text), format.Options{}) {
		if err != nil {
			t.Fatal(err)
		}
		puzzles = append(puzzles, puzzle)
	}
	return string(text), puzzles
}

// compareMeans runs the comparison as it is set, and returns each choice's mean time in microseconds.
func (p *tab) compareMeans() []float64 {
	p.click("Run")
	// Seldom, so as to leave the cores to the solver.
	eval[bool](p, `new Promise(done => { const timer = setInterval(() => document.querySelector("#progress") || done(!clearInterval(timer)), 500) })`)
	_, exported := p.downloaded("JSON", "comparison.json")
	var report struct {
		Results []struct {
			Mean float64 `json:"time_mean_us"`
		}
	}
	if err := json.Unmarshal([]byte(exported), &report); err != nil {
		p.t.Fatalf("%v in %.600s", err, exported)
	}
	var means []float64
	for _, result := range report.Results {
		means = append(means, result.Mean)
	}
	return means
}
