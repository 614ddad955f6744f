package e2e

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sudokusat/internal/puzzle/generate"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
)

func TestSeveralSolutions(t *testing.T) {
	const puzzle = "1234............" // has 12
	p := visit(t, "#p="+puzzle)
	p.sees(status, "solution")
	p.click("Solve")
	p.sees(status, "one of several")
	p.click("Solutions")
	p.sees("#count", "12 solutions")
	seen := map[string]bool{}
	for range 12 {
		grid := p.grid()
		if err := testkit.Grid(puzzle).Check(testkit.Grid(grid)); err != nil || seen[grid] || p.count(".lit-focus") < 4 {
			t.Fatalf("%s: %v, seen %v, with %d cells marked", grid, err, seen[grid], p.count(".lit-focus"))
		}
		seen[grid] = true
		p.sees("#question-solutions code", "≠", "∨")
		p.click("Next solution")
	}
	p.fill(`[name="answers.setLimit"]`, "5")
	p.press(kb.Enter)
	p.sees("#count", "More than 5")
	p.click("Which digits can each cell take?")
	p.has(1, `[aria-label="Row 2, column 1: candidates 3 4"]`)

	p.follow("#p=" + testkit.Freezer + "&e=extended")
	p.click("Solutions")
	p.fill(`[name="answers.setLimit"]`, "100000000")
	p.press(kb.Enter)
	p.sees(".working", "of 100,000,000")
	p.click("Stop")
	p.has(0, ".working")
}

func TestATypoIsFoundAndProved(t *testing.T) {
	typo := "7" + testkit.Easy[1:36] + "0" + testkit.Easy[37:45] + "0" + testkit.Easy[46:]
	p := visit(t, "#p="+typo+"&e=minimal")
	p.sees(status, "No solution")
	p.click("Why not?")
	p.sees(".repairs", "r1c1")
	p.has(1, "#cell-0.lit-focus")

	_, proof := p.downloaded("Download DRUP proof", "sudoku.drup")
	_, text := p.downloaded("Download the CNF that it refutes", "sudoku.cnf")
	formula, err := cnf.ReadDIMACS(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	if err := cnf.CheckProof(formula, strings.NewReader(proof)); err != nil {
		t.Error(err)
	}
	p.click(`[aria-label*="r1c1"][data-click^="answers.applyRepair"]`)
	p.seesGrid("0" + typo[1:])
}

func TestRedundantGivens(t *testing.T) {
	p := visit(t, "#p="+testkit.EasySolution+"&tab=answers")
	p.click("Which givens are redundant?")
	p.has(81, ".lit-focus")
	p.follow("#p=" + testkit.Seventeen + "&tab=answers")
	p.click("Which givens are redundant?")
	p.until(`document.querySelector("#question-redundant [aria-live] p:not(.working)")`)
	p.has(0, ".lit-focus")
}

func TestSolvingByHand(t *testing.T) {
	p := visit(t, "#p=00"+testkit.EasySolution[2:80]+"0")
	p.writeIn("0", "6")
	p.sees(status, "No solution with your entries")
	p.click("Check entries")
	p.sees(status, "r1c1")
	p.click("#cell-2")
	p.press("1")
	p.sees("#notices", "r1c3 is a given")
	p.writeIn("0", "9")
	for range 2 {
		p.click("Hint", "Which technique?", "Show the step")
		p.sees("#hint-text", " is ")
		p.has(1, ".lit-focus")
		p.click("Apply")
	}
	p.sees(status, "You have solved it")
	p.seesGrid(testkit.EasySolution)
	p.has(3, ".board .entry")
}

func TestGenerate(t *testing.T) {
	qqwing := testkit.Tool(t, "qqwing")
	p := visit(t, "")
	p.click("New")
	p.choose("Difficulty", "hard")
	p.fill(`[name="puzzles.setSeed"]`, "7")
	p.click("Generate")
	p.sees("#notices", "hard puzzle, from seed 7")
	p.sees(status, "Exactly one solution")
	check := exec.Command(qqwing, "--solve", "--count-solutions")
	check.Stdin = strings.NewReader(p.grid())
	if out, err := check.Output(); err != nil || !bytes.Contains(out, []byte("is unique")) {
		t.Errorf("qqwing says %s, %v", out, err)
	}
	shape := testkit.Grid(testkit.Easy).Shape
	native, err := generate.Puzzle(t.Context(), generate.Options{Shape: shape, Difficulty: generate.Hard, Symmetry: generate.Rotational, Seed: 7})
	if err != nil || !bytes.Equal(native.Cells, testkit.Grid(p.grid()).Cells) {
		t.Errorf("the same seed gives %v natively (%v)", native.Cells, err)
	}
}

func TestThePrintedPageIsTheGridAlone(t *testing.T) {
	p := visit(t, "")
	p.click("#cell-0", "Next clause")
	p.media("print", "prefers-color-scheme: dark")
	p.until(`![...document.querySelectorAll("button, select, h1, #panel, #status, #cell-0 i")].some(e => e.checkVisibility())`)
	p.until(`(style => style.backgroundColor === "rgba(0, 0, 0, 0)" && style.boxShadow === "none" && style.color === "rgb(0, 0, 0)")
		(getComputedStyle(document.querySelector("#cell-0")))`)
	p.until(`getComputedStyle(document.querySelector("#cell-10")).borderLeftWidth === "1px"`)
	pdf := run(p, chromedp.PrintToPDF())
	if pages := bytes.Count(pdf, []byte("/Type /Page\n")); pages != 1 {
		t.Errorf("it prints on %d pages", pages)
	}
	if *screenshots != "" {
		if err := os.WriteFile(filepath.Join(*screenshots, "print.pdf"), pdf, 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
