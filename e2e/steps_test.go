package e2e

import (
	"fmt"
	"strings"
	"testing"

	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/testkit"
)

func TestWalkAWholeSolve(t *testing.T) {
	p := visit(t, "#p="+vocabulary.TourPuzzle+"&e=extended&tab=steps")
	p.sees("#step-number", "Step 0 of 17")
	p.has(48, ".marks i")
	p.has(4, ".board .awaited") // the givens, which the solver has yet to read
	grids := []string{p.grid()}
	for step := 1; step <= 17; step++ {
		p.press("]")
		p.sees("#step-number", fmt.Sprint("Step ", step, " "))
		grids = append(grids, p.grid())
		if placed := 16 - strings.Count(grids[step], "0"); placed != max(4, min(step, 16)) {
			t.Fatalf("step %d shows %s", step, grids[step])
		}
		if step == 5 {
			p.sees("#step-text", "single", "clause")
			p.sees(`.clause[aria-selected="true"]`, "unit")
			p.has(4, ".board .given")
			p.has(1, ".board .deduced.lit-focus")
		}
	}
	p.sees("#step-text", "Solved")
	if err := testkit.Grid(vocabulary.TourPuzzle).Check(testkit.Grid(grids[17])); err != nil {
		t.Error(err)
	}
	p.click(".board .deduced")
	p.sees(".reasons", "given")
	for step := 16; step >= 0; step-- {
		p.press("[")
		p.seesGrid(grids[step])
	}

	p.click("Next step", "#folded button")
	p.has(10, "#folded li") // three other digits of the cell, and seven cells that it sees
	p.click("Previous step", ".scrubber input")
	p.sees("#step-number", "Step 9 ")
	p.choose("Speed of play", "30")
	p.click("Play")
	p.sees("#step-number", "Step 17 ")
}

func TestAConflictAndItsLink(t *testing.T) {
	p := visit(t, "#p="+vocabulary.ConflictPuzzle+"&e=minimal&tab=steps&choices="+vocabulary.ConflictChoices)
	p.sees("#step-number", "Step 0")
	p.press("c")
	p.sees(".pane", "first UIP", "Learned clause 1", "r2c6 is not 6", "Backjump")
	p.hover(".graph .is-uip")
	p.has(1, ".lit-focus")
	p.has(1, "#cell-11.lit-focus")
	p.click("Share")
	shared, moment := p.copied("Copy link"), p.text("#step-text")

	p.open(strings.TrimPrefix(shared, p.url))
	p.sees("#step-text", moment)
	p.click("Trail")
	p.sees(".trail", "Level 0", "Level 1", "r1c6=3")
	p.click("Next step", `[name="stepper.setPane"][value="learned"]`)
	p.sees(".lessons", "r2c6 is not 6")

	p.click("DPLL")
	p.sees(".pane", "DPLL learns nothing")
	p.click("Extended")
	p.sees("#timeline", "no decisions")
	p.sees("#step-text", "Solved")
}

func TestBeTheSolver(t *testing.T) {
	p := visit(t, "#p="+vocabulary.ConflictPuzzle+"&e=minimal&tab=steps")
	p.click("Next decision", "Decide yourself", `#cell-5 [data-digit="3"]`)
	p.sees("#step-text", "r1c6 is 3")
	p.has(1, `#cell-5.chosen[data-value="3"]`)
	p.until(`location.hash.includes("choices=1-r1c6-3")`)
	p.click("Next conflict")
	p.sees(".graph", "r1c6=3")
	p.click("Drop my decisions")
	p.has(0, ".board .chosen")

	p.click("Previous step", "#cell-0")
	p.press("5") // row 1 has its 5
	p.sees("#notices", "r1c1")
	p.click("Ask why")
	p.click("#cell-0", "5, ruled out")
	p.sees(".reasons", "r1c1 is not 5", "r1c5 is 5")
}

func TestARunPastTheLimitOffersToFinish(t *testing.T) {
	p := visit(t, "#p="+testkit.Impossible+"&e=minimal&tab=steps&dpll=true")
	p.click("Last step")
	p.sees("#step-text", "limit")
	p.click("Finish without steps")
	p.sees(status, "No solution", "conflict")
}
