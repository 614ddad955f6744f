package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
)

func TestPasteAndSolveWithEveryEngine(t *testing.T) {
	p := visit(t, "")
	if got := eval[string](p, `document.querySelector('[name="solving.setEngine"]').value`); got != "gophersat" {
		t.Errorf("the page opens with %s", got)
	}
	p.paste(testkit.Gentle)
	p.seesGrid(testkit.Gentle)
	for _, name := range engine.Names() {
		p.choose("Engine", string(name))
		p.click("Solve")
		p.sees(status, "Solved: exactly one solution", "decision", "conflict", string(name))
		p.seesGrid(testkit.GentleSolution)
		p.click("Hide solution")
		p.seesGrid(testkit.Gentle)
	}
	p.follow("#p=" + testkit.Impossible + "&e=triad&engine=cdcl")
	p.click("Solve")
	p.sees(status, "No solution", "cdcl, triad")
}

func TestEditingByKeyboardAndKeypad(t *testing.T) {
	p := visit(t, "")
	p.choose("Grid size", "2x2")
	p.click("#cell-0")
	p.press("1" + kb.ArrowRight + "2" + kb.ArrowDown + "1")
	p.seesGrid("12...1..........")
	p.has(2, `[aria-invalid="true"]`)
	p.sees(status, "No solution", "r1c1 and r2c2")
	p.click("3")
	p.seesGrid("12...3..........")
	p.has(0, `[aria-invalid="true"]`)
	p.press("z", chromedp.ModifierCtrl)
	p.seesGrid("12...1..........")
	p.click("Redo", "#cell-1")
	p.press(kb.Backspace)
	p.seesGrid("1....3..........")
	if focused := eval[string](p, "document.activeElement.id"); focused != "cell-1" {
		t.Errorf("the focus is on %q", focused)
	}
	p.reload()
	p.seesGrid("1....3..........")
	p.open("")
	p.seesGrid("1....3..........")

	p.choose("Grid size", "4x4")
	p.click("#cell-0")
	p.press("12" + kb.ArrowRight + "1" + kb.ArrowRight + "g")
	p.seesGrid("C1G" + strings.Repeat(".", 253))
	p.click("Undo", "Undo", "Undo")
	p.seesGrid(strings.Repeat(".", 256))
}

func TestEncodingsAndTheViewer(t *testing.T) {
	p := visit(t, "#p="+testkit.Easy+"&e=minimal")
	p.sees("#families", "729 variables", "8,859 clauses")
	p.click("Efficient")
	p.sees("#families", "11,775 clauses")
	p.until(`location.hash.endsWith("&e=efficient")`)
	p.click("Change the rules", "All rules")
	p.has(6, "#rule-list math")
	p.click("All rules", "Change the rules")

	p.click("Next clause", "Next family", "Next family")
	p.sees(`.clause[aria-selected="true"]`, "112", "-1 -10 0", "r1c1 and r1c2 are not both 1")
	p.has(2, "#cell-0.lit-focus, #cell-1.lit-focus")
	p.press(kb.ArrowRight + "]")
	p.sees(`.clause[aria-selected="true"]`, "r1c1 and r1c4")
	p.hover("#clause-116")
	p.has(2, "#cell-0.lit-focus, #cell-5.lit-focus")
	p.click("Readable")
	p.sees("#clause-116", "r1c1≠1 ∨ r1c6≠1")

	p.choose("Speed of play", "30")
	p.click("Play")
	p.until(`parseInt(document.querySelector('.clause[aria-selected="true"]').id.slice(7)) > 125`)
	p.click("Pause")

	p.click("#cell-40") // 1 + 36 clauses of its own, and 8 × 9 in each of three houses
	p.sees("#viewer-bar", "253 clauses on r5c5")
	p.choose("Filter by digit", "5")
	p.click(`#chip-column-once`)
	p.sees("#viewer-bar", "8 clauses on r5c5")
	p.click("Solve")
	p.sees(status, "Solved")
	p.has(8, ".clause:has(mark)") // r5c5 is 5, so the other cell's literal satisfies each
	p.has(8, ".clause s")

	want := dimacs(t, testkit.Easy, encode.Options{Encoding: encode.Efficient})
	if _, got := p.downloaded("Download", "sudoku.cnf"); got != want {
		t.Errorf("the download differs: %.80s", got)
	}
	if got := p.copied("Copy"); got != want {
		t.Errorf("the copy differs: %.80s", got)
	}
}

func TestTheViewerReachesTheEndOfLargeFormulas(t *testing.T) {
	p := visit(t, "")
	p.choose("Grid size", "5x5")
	p.sees("#families", "752,500 clauses")
	eval[int](p, `document.querySelector("#clauses").scrollTop = 1e9`)
	p.sees("#clause-752500", "25 is somewhere in box 25")
	p.click("#clause-752500")
	p.has(25, ".lit-focus")
	p.fill(`[name="viewer.goTo"]`, "400,000")
	p.press(kb.Enter)
	p.centre(`#clause-400000[aria-selected="true"]`)
	if rows := p.count(".clause"); rows > 50 {
		t.Errorf("%d rows are drawn", rows)
	}
	if _, got := p.downloaded("Download", "sudoku.cnf"); got != dimacs(t, strings.Repeat(".", 625), encode.Options{}) {
		t.Errorf("the download differs, at %d bytes", len(got))
	}
}

func TestThePageSolvesA64x64(t *testing.T) {
	p := visit(t, "")
	p.drop(testkit.Data(t, "large/dresden-64x64-table8-1.txt"), "#cell-0")
	p.has(4096, `[role="gridcell"]`)
	p.click("Solve")
	p.sees(status, "Solved", "compact")
	p.has(0, `[data-value=""]`)
	p.click("Extended", "Solve")
	p.sees(status, "too large")
	p.drop(testkit.Data(t, "large/dresden-81x81-table9-1.txt"), "#panel")
	p.sees("#notices", "81×81", "up to 64×64")
}

// endless is a search that would outlast any test: the textbook brute force on a puzzle with no solution.
const endless = "#p=" + testkit.Impossible + "&e=extended&engine=backtrack"

func TestCancel(t *testing.T) {
	p := visit(t, endless)
	p.click("Solve")
	p.sees(status, "Solving")
	p.click("Minimal") // the page answers meanwhile, and a change of mind ends the run
	p.sees("#families", "8,846 clauses")
	p.click("Solve", "Cancel")
	p.sees(status, "Cancelled")
	p.paste(testkit.Easy)
	p.click("Solve")
	p.seesGrid(testkit.EasySolution)
}

func TestAWorkerThatDiesIsReportedAndReplaced(t *testing.T) {
	p := newTab(browser(t), t, serve(t, files(t)).URL+"/", chromedp.WithNewBrowserContext())
	p.beforeLoad(`globalThis.workers = {}; globalThis.Worker = class extends Worker {
		constructor(url, options) { super(url, options); workers[options.name] = this } }`)
	p.open("#p=" + testkit.Easy + "&e=extended&engine=backtrack")
	p.click("Solve")
	p.sees(status, "Solved")
	p.follow(endless)
	p.click("Solve")
	p.sees(status, "Solving")
	eval[bool](p, `!workers.solve.terminate()`)
	p.sees(status, "worker stopped")
	p.paste(testkit.Easy)
	p.click("Solve")
	p.seesGrid(testkit.EasySolution)
}
