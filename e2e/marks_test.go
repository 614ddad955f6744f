package e2e

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

var gallery = flag.String("gallery", "", "a pattern for the public variants that TestGallery draws into the folder of -screenshots")

// showcase is a puzzle with most figures and styles of mark.
func showcase() string {
	g := sudoku.Empty(sudoku.Shape{BoxRows: 3, BoxCols: 3})
	g.About = sudoku.About{Title: "A <b>bit</b> of everything", Setter: "the tests", Prose: "Normal rules apply.\nSo do all the others."}
	g.Rules = []sudoku.Rule{
		{Kind: "killer", Cells: []int{0, 1, 2}, Numbers: []int{7}},
		{Kind: "thermo", Cells: []int{18, 27, 28, 38}},
		{Kind: "arrow", Cells: []int{13, 14, 24, 25, 34}, Numbers: []int{2}},
		{Kind: "renban", Cells: []int{54, 55, 65}},
		{Kind: "lockout", Cells: []int{57, 67, 77}},
		{Kind: "difference", Cells: []int{7, 8}},
		{Kind: "ratio", Cells: []int{40, 41}},
		{Kind: "xv", Cells: []int{44, 53}, Numbers: []int{10}},
		{Kind: "quadruple", Cells: []int{61, 62, 70, 71}, Numbers: []int{2, 5, 8}},
		{Kind: "maximum", Cells: []int{48}},
		{Kind: "even", Cells: []int{72}},
		{Kind: "sandwich", Cells: g.Shape.Ray(4, -1, 0, 1), Numbers: []int{12}},
		{Kind: "littlekiller", Cells: g.Shape.Ray(-1, 4, 1, 1), Numbers: []int{20}},
	}
	return string(format.Append(nil, g, format.JSON))
}

func TestMarksLieOnTheirCellsAndLinkToTheirClauses(t *testing.T) {
	t.Parallel()
	p := visit(t, "")
	p.paste(showcase())
	p.sees("#about", "A <b>bit</b> of everything", "by the tests", "Digits rise along a thermometer")
	for _, size := range [][2]int64{{390, 844}, {1366, 768}} {
		p.resize(size[0], size[1])
		p.until(`(() => {
			const box = selector => document.querySelector(selector).getBoundingClientRect();
			const dot = box('#marks-over circle[fill="black"]'), cell = box('#cell-41'), clue = box('.clue text'), frame = box('#frame');
			return Math.abs(dot.x + dot.width / 2 - cell.x) < 2 && Math.abs(dot.y + dot.height / 2 - cell.y - cell.height / 2) < 2 &&
				clue.x >= frame.x && clue.right <= box('#board').x;
		})()`)
	}
	p.click(".clue")
	p.sees("#clauses", "the sandwich of 12 left of row 5")
	p.hover("#cell-37")
	p.until(`document.querySelectorAll('.clause.related').length === document.querySelectorAll('.clause').length`)
	p.click("Show all", "#chip-thermo")
	p.hover(".clause")
	p.has(1, "#marks-under-lit .lit")
}

// TestGallery draws public variants, for a person to look at.
func TestGallery(t *testing.T) {
	if *gallery == "" {
		t.Skip("needs -gallery and -screenshots")
	}
	if err := os.MkdirAll(*screenshots, 0o755); err != nil {
		t.Fatal(err)
	}
	p := visit(t, "")
	for _, v := range testkit.SharedVariants(t) {
		if !v.Declined && regexp.MustCompile(*gallery).MatchString(v.Name) {
			p.paste(v.Text)
			p.has(0, "#status.pending")
			name := filepath.Join(*screenshots, strings.ReplaceAll(v.Name, "/", "-")+".png")
			if err := os.WriteFile(name, run(p, chromedp.CaptureScreenshot()), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
}
