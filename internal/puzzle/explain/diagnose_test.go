package explain_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// broken has no solution, through a wrong given that clashes with nothing or
// through pencil marks that rule out a true digit.
func broken(shape sudoku.Shape, index int) sudoku.Grid {
	random := rand.New(rand.NewPCG(2, uint64(index)))
	puzzle, solution := unique(shape, index)
	for {
		typo := puzzle.Clone()
		cell := random.IntN(len(typo.Cells))
		if index%3 == 0 {
			c := sudoku.Candidate{Cell: cell, Digit: int(solution.Cells[cell])}
			typo.Excluded = []sudoku.Candidate{c, {Cell: 0, Digit: 1}, c}
		} else {
			typo.Cells[cell] = uint8(1 + random.IntN(shape.Size()))
		}
		if len(typo.Clashes()) == 0 && !solvable(typo) {
			return typo
		}
	}
}

func brokenPuzzles() []sudoku.Grid {
	clash := testkit.Grid(testkit.Easy)
	clash.Cells[0] = 6
	puzzles := []sudoku.Grid{testkit.Grid(testkit.Impossible), clash}
	for i := range 28 {
		puzzles = append(puzzles, broken(shapes[i%len(shapes)], i))
	}
	return puzzles
}

// lacking returns the puzzle without a given, or without an exclusion.
func lacking(puzzle sudoku.Grid, c sudoku.Candidate, exclusion bool) sudoku.Grid {
	puzzle = puzzle.Clone()
	if exclusion {
		puzzle.Excluded = slices.DeleteFunc(puzzle.Excluded, func(other sudoku.Candidate) bool { return other == c })
	} else {
		puzzle.Cells[c.Cell] = 0
	}
	return puzzle
}

func coreOf(t *testing.T, puzzle sudoku.Grid, d explain.Diagnosis) sudoku.Grid {
	core := d.Core(puzzle)
	for _, c := range d.Givens {
		if int(puzzle.Cells[c.Cell]) != c.Digit {
			t.Fatalf("%v is no given of %v", c, puzzle)
		}
	}
	if solvable(core) {
		t.Fatalf("%v: the core %v has a solution", puzzle, core)
	}
	return core
}

func TestCoresAreMinimal(t *testing.T) {
	var s explain.Session
	for _, puzzle := range append(brokenPuzzles(), broken(large, 1)) {
		d := must(s.Diagnose(t.Context(), puzzle))
		core := coreOf(t, puzzle, d)
		for i, c := range slices.Concat(d.Givens, d.Excluded) {
			if !d.Minimal || !solvable(lacking(core, c, i >= len(d.Givens))) {
				t.Fatalf("%v: the core can do without %v: %s", puzzle, c, d.Text)
			}
		}
	}
}

func TestRepairsAreExactlyTheRemovalsThatWork(t *testing.T) {
	var s explain.Session
	for _, puzzle := range brokenPuzzles() {
		want := map[explain.Repair]bool{}
		consider := func(c sudoku.Candidate, exclusion bool) {
			repaired := lacking(puzzle, c, exclusion)
			solutions := bruteSolutions(repaired, 2)
			if len(solutions) == 0 {
				return
			}
			r := explain.Repair{Remove: c, Exclusion: exclusion, Unique: len(solutions) == 1, Digit: int(solutions[0].Cells[c.Cell])}
			if repaired.Excluded = append(repaired.Excluded, sudoku.Candidate{Cell: c.Cell, Digit: r.Digit}); solvable(repaired) {
				r.Digit = 0
			}
			want[r] = true
		}
		for cell, digit := range puzzle.Cells {
			if digit != 0 {
				consider(sudoku.Candidate{Cell: cell, Digit: int(digit)}, false)
			}
		}
		for _, c := range puzzle.Excluded {
			consider(c, true)
		}
		got := must(s.Diagnose(t.Context(), puzzle)).Repairs
		if len(got) != len(want) || slices.ContainsFunc(got, func(r explain.Repair) bool { r.Text = ""; return !want[r] }) {
			t.Fatalf("%v:\n got %v\nwant %v", puzzle, got, want)
		}
	}
}

// giant is an 81×81 grid, too large for the extended encoding, whose first
// cell is left with no digit although no givens clash.
func giant() sudoku.Grid {
	g := sudoku.Empty(sudoku.Shape{BoxRows: 9, BoxCols: 9})
	for cell := range g.Cells {
		if row := cell / 81; row > 0 {
			g.Cells[cell] = uint8(1 + (row%9*9+row/9+cell)%81)
		}
	}
	g.Excluded = []sudoku.Candidate{{Cell: 0, Digit: 1}}
	return g
}

func TestProofsCheck(t *testing.T) {
	var s explain.Session
	for _, puzzle := range append(brokenPuzzles()[:14], giant()) {
		var drup bytes.Buffer
		proof := must(s.Prove(t.Context(), puzzle, &drup))
		if err := cnf.CheckProof(must(encode.New(puzzle, proof.Encode)), &drup); err != nil {
			t.Errorf("%v: %v", puzzle, err)
		}
	}
}

func TestGiantCoreIsNotCalledMinimal(t *testing.T) {
	puzzle := giant()
	d := must(new(explain.Session).Diagnose(t.Context(), puzzle))
	if core := coreOf(t, puzzle, d); d.Minimal || core.Filled() > 200 || len(d.Repairs) != 1 || !d.Repairs[0].Exclusion {
		t.Errorf("%s %s", d.Text, d.RepairsText)
	}
}
