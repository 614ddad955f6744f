package e2e

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
)

func TestOpeningFiles(t *testing.T) {
	p := visit(t, "")
	p.drop(p.file("bad.txt", "# one short\n"+testkit.Gentle[1:]), "#cell-0")
	p.sees("#notices", "bad.txt was not opened", "ine 2", "80")
	p.seesGrid(testkit.Easy)

	many := testkit.Gentle + " <img src=x>\r\n" + testkit.Easy + "0\r\n" + testkit.Seventeen + "\r\n"
	run(p, chromedp.SetUploadFiles(chromedp.CSS("#file-puzzle"), []string{p.file("week.txt", many)}))
	p.seesGrid(testkit.Gentle)
	p.sees("#puzzle-list", "<img src=x>", "week.txt", "of 2", "1 problem")
	p.click("Next puzzle")
	p.seesGrid(testkit.Seventeen)
	p.fill(`[name="files.goTo"]`, "1")
	p.press(kb.Enter)
	p.seesGrid(testkit.Gentle)

	p.click("Share")
	p.choose("Format", "sdm")
	if _, got := p.downloaded("Download all 2", "sudokus.sdm"); strings.Join(strings.Fields(got), " ") != testkit.Gentle+" "+testkit.Seventeen {
		t.Errorf("exported %q", got)
	}
}

func TestAnAmbiguousTextIsSettledInTheOpenForm(t *testing.T) {
	p := visit(t, "")
	p.paste(strings.Repeat("1...............\n.....2..........\n", 8))
	p.sees("#open-menu .problem", "Size")
	p.seesGrid(testkit.Easy)
	p.fill(`[name="files.setSize"]`, "4")
	p.click("Read again")
	p.sees("#puzzle-list", "of 16")
}

func TestRoundTripThroughRealSolvers(t *testing.T) {
	minisat, cadical := testkit.Tool(t, "minisat"), testkit.Tool(t, "cadical")
	p := visit(t, "#p="+testkit.Seventeen+"&e=compact&tab=external")
	formula, _ := p.downloaded("Download sudoku.cnf", "sudoku.cnf")
	answer := filepath.Join(t.TempDir(), "answer.txt")
	chatter, _ := exec.Command(minisat, formula, answer).Output() // solvers exit with 10
	p.drop(answer, "#run-own h2")
	p.sees("#answer", "The answer is right")
	p.seesGrid(testkit.SeventeenSolution)

	check := func(output, want string) {
		t.Helper()
		p.fill(`[name="answer"]`, output)
		p.click("Check the answer")
		p.sees("#answer", want)
	}
	check(string(chatter), "no model")
	check("UNSAT", "but this puzzle has one")
	another, _ := exec.Command(cadical, p.file("easy.cnf", dimacs(t, testkit.Easy, encode.Options{}))).Output()
	p.choose("Encoding", "extended")
	check(string(another), "another puzzle")
	p.seesGrid(testkit.Seventeen)
}

func TestCheckMyEncoding(t *testing.T) {
	p := visit(t, "")
	right := dimacs(t, testkit.Gentle, encode.Options{Encoding: encode.Efficient, Numbering: encode.Decimal})
	p.drop(p.file("right.cnf", right), "#cell-0")
	p.sees("#report .good", "9×9", "efficient")
	p.seesGrid(testkit.Gentle)
	p.click("Step through it", "Last step")
	p.seesGrid(testkit.GentleSolution)

	p.drop(p.file("sign.cnf", strings.Replace(right, "\n-111 -121 0\n", "\n-111 121 0\n", 1)), "#cell-0")
	p.sees("#report .bad", "")
	p.click("Show")
	p.sees(`.clause[aria-selected="true"]`, "-111 121 0", "if r1c1 is 1, then r1c2 is 1")

	noColumns := regexp.MustCompile(`(?m)^-\d(\d\d) -\d(\d\d) 0\n`).ReplaceAllStringFunc(right, func(clause string) string {
		if clause[2:4] == clause[7:9] {
			return ""
		}
		return clause
	})
	p.drop(p.file("columns.cnf", noColumns), "#cell-0")
	p.sees("#report", "columns.cnf", "Too weak", "absent")
	p.click("Show the invalid grid")
	p.until(`document.querySelector(".board .wrong")`)
	if grid := testkit.Grid(p.grid()); len(grid.Clashes()) == 0 || grid.Clashes()[0].House.Kind != "column" {
		t.Errorf("the grid on show is %s", p.grid())
	}
}
