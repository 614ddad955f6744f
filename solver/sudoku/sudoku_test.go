package sudoku_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/sudoku"
)

func Example() {
	shape, _ := sudoku.ShapeOf(6)
	puzzle := sudoku.Empty(shape)
	puzzle.Cells[0], puzzle.Cells[8] = 5, 5
	fmt.Println(shape, "boxes:", puzzle.Describe(puzzle.Clashes()[0]))
	// Output: 2x3 boxes: r1c1 and r2c3 are both 5 in box 1
}

func TestShapes(t *testing.T) {
	for size, want := range map[int]string{4: "2x2", 8: "2x4", 12: "3x4", 30: "5x6", 225: "15x15", 0: "", 1: "", 7: "", 256: ""} {
		shape, err := sudoku.ShapeOf(size)
		if (err != nil) != (want == "") || err == nil && shape.String() != want {
			t.Errorf("ShapeOf(%d) = %v, %v; want %q", size, shape, err, want)
		}
	}
	if shape, err := sudoku.ParseShape("3×2"); err != nil || shape != (sudoku.Shape{BoxRows: 3, BoxCols: 2}) {
		t.Errorf("3×2 reads as %v, %v", shape, err)
	}
	for _, text := range []string{"", "3", "1x9", "-3x-3", "16x16", "4294967296x4294967296"} {
		if _, err := sudoku.ParseShape(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}

func TestBoxesOfARectangularShape(t *testing.T) {
	box := sudoku.Shape{BoxRows: 2, BoxCols: 3}.Houses()[15]
	if box.String() != "box 4" || !slices.Equal(box.Cells, []int{15, 16, 17, 21, 22, 23}) {
		t.Errorf("got %v with %v", box, box.Cells)
	}
}

func TestCheck(t *testing.T) {
	puzzle := testkit.Grid("1...............")
	puzzle.Excluded = []sudoku.Candidate{{Cell: 1, Digit: 3}}
	if err := puzzle.Check(testkit.Grid("1234341221434321")); err != nil {
		t.Error(err)
	}
	for solution, want := range map[string]string{
		"2134342112434312":   "r1c1 is 2, but the puzzle gives 1",
		"1324241331424231":   "pencil marks rule out",
		"123434122143432.":   "r4c4 has no digit",
		"1234341221434325":   "r4c4 has no digit",
		"1234341221434311":   "both 1 in row 4",
		"1234341212343412":   "both 1 in column 1",
		"1234234134124123":   "both 2 in box 1",
		testkit.EasySolution: "81 cells",
	} {
		if err := puzzle.Check(testkit.Grid(solution)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", solution, err, want)
		}
	}
}

func TestValidate(t *testing.T) {
	for want, spoil := range map[string]func(*sudoku.Grid){
		"too thin":      func(g *sudoku.Grid) { g.Shape = sudoku.Shape{} },
		"not 15":        func(g *sudoku.Grid) { g.Cells = g.Cells[1:] },
		"r1c2 holds 5":  func(g *sudoku.Grid) { g.Cells[1] = 5 },
		"lies outside":  func(g *sudoku.Grid) { g.Excluded = []sudoku.Candidate{{Cell: 16, Digit: 1}} },
		"ASCII symbols": func(g *sudoku.Grid) { g.Symbols = "éè" },
	} {
		g := testkit.Grid("11..............")
		spoil(&g)
		if err := g.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
