package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sudokusat/internal/testkit"
)

func TestWalkAWholeSolve(t *testing.T) {
	p := visit(t, "#p="+testkit.Tiny+"&e=extended&tab=steps")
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
	if err := testkit.Grid(testkit.Tiny).Check(testkit.Grid(grids[17])); err != nil {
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
	p := visit(t, "#p="+testkit.Stalls+"&e=minimal&tab=steps&choices="+testkit.WrongGuess)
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
	p := visit(t, "#p="+testkit.Stalls+"&e=minimal&tab=steps")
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

func TestWriteClausesAndStepThroughThem(t *testing.T) {
	p := visit(t, "#p="+testkit.Gentle+"&tab=steps")
	p.click("Any CNF")
	p.fill("#formula-text textarea", "a or b\nnot b or c\nnot b or")
	p.sees(status, "Line 3, column 9")
	p.press(" not c")
	p.sees(status, "Satisfiable", "3 variables, 3 clauses")
	p.click("Next step")
	p.sees(".tile.decision", "a", "false")
	p.click("Decide yourself", "Decide that c is true")
	p.sees("#step-text", "you choose “c is true”")
	p.click("Last step", "Ask why", ".tile.deduced")
	p.sees(".reasons", "a is true: clause 1", "your guess")

	p.until(`location.hash.includes("step=4")`)
	p.reload()
	p.sees("#step-number", "Step 4 of 4")
	p.until(`document.querySelector("textarea").value.endsWith("not b or not c")`)
	p.choose("Formula", "pigeonhole")
	p.sees(status, "Unsatisfiable")
	p.until(`document.querySelector("textarea").value.includes("pigeon")`)
	p.click("Last step", "Which clauses does the proof use?")
	p.sees("#proof-clauses", "22 of the formula's 22 clauses")
	p.click("Back to the puzzle")
	p.seesGrid(testkit.Gentle)
}

func TestTheWatchesOfAPuzzleInTextbookMode(t *testing.T) {
	p := visit(t, "#p="+testkit.Tiny+"&tab=steps&step=5")
	p.click("Inside", "Watched literals")
	p.sees("#watches", "held in a group")
	p.click("#watches input")
	p.sees("#watches", "so the other watch must be true")
	p.until(`location.hash.includes("textbook=true") && document.querySelector("#watches li").querySelectorAll(".watch").length === 2`)
}

func TestTheLargeGraph(t *testing.T) {
	p := visit(t, link("very-hard", "&tab=steps"))
	p.click("Next conflict")
	nodes := p.count(".graph-node")
	p.click(".is-crowd")
	p.has(nodes+3, "#stage .graph-node") // it was "+4"
	const box, width = `document.querySelector(".zoomable")`, `document.querySelector(".zoomable svg").getBoundingClientRect().width`
	fitted := eval[float64](p, width)
	p.click("Zoom in", "Zoom in")
	p.until(script(width+` > 1.9 * %s`, fitted))
	left := eval[float64](p, box+".scrollLeft")
	run(p, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, 600, 80))
	run(p, chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, 600, 80, chromedp.ButtonLeft))
	run(p, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, 500, 80, chromedp.ButtonLeft))
	run(p, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, 500, 80, chromedp.ButtonLeft))
	p.until(script(box+`.scrollLeft > %s + 50`, left))
	p.click("Fit the window")
	p.until(script(width+` === %s`, fitted))

	cut := func() string { return eval[string](p, `document.querySelector(".graph-border").getAttribute("d")`) }
	last := cut()
	p.click("First line")
	if p.sees("#resolution", "line 1 of", "Start from clause"); cut() == last {
		t.Errorf("the cut stays at %s", last)
	}
	p.press(kb.ArrowRight)
	p.sees("#resolution", "line 2 of", "Resolve with")
	if _, svg := p.downloaded("Save SVG", "conflict-65.svg"); strings.Count(svg, `"graph-node`) != nodes+3 || !strings.Contains(svg, cut()) {
		t.Errorf("the saved drawing is %s", svg)
	}
	if _, dot := p.downloaded("Save DOT", "conflict-65.dot"); strings.Count(dot, " -> ") != p.count(".graph-edge") {
		t.Errorf("the saved graph is %s", dot)
	}
	p.press(kb.Escape)
	p.has(nodes, ".pane .graph-node")

	// A denied candidate is shown as denied.
	p.hover(".graph-node.is-earlier")
	p.has(1, "#cell-29.lit-focus .no")
}

func TestTheProjector(t *testing.T) {
	p := visit(t, "#p="+testkit.Stalls+"&e=minimal&tab=steps&choices="+testkit.WrongGuess+"&step=19")
	p.sees("#step-number", "Step 19")
	before := p.grid()
	p.click("Present")
	p.has(0, "#header, #panel")
	p.seesGrid(before)
	p.press(kb.PageDown + kb.ArrowRight)
	p.sees("#step-text", "Conflict")
	p.press(kb.ArrowUp)
	p.sees("#resolvent", "Resolve with")
	p.press(kb.PageUp + kb.ArrowLeft + kb.Escape)
	p.has(1, "#panel")
	p.seesGrid(before)
}

func TestOnAPhoneAStepIsInViewWithItsGrid(t *testing.T) {
	for _, start := range []string{link("expert", "&tab=steps&step=30"), "#v=2&example=pigeonhole&tab=steps"} {
		p := scene{link: start, play: func(p *tab) { p.has(1, "#step-text") }}.stage(t, 390, 664)
		for range 3 {
			p.until(`[...document.querySelectorAll("#frame, #variables, #step-moves, #step-text")].every(e => {
				const box = e.getBoundingClientRect();
				return box.top >= 0 && box.bottom <= innerHeight && e.contains(document.elementFromPoint(box.x + 20, box.y + 8));
			})`)
			p.press("]")
		}
	}
}
