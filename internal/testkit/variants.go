package testkit

import (
	"math/rand/v2"
	"slices"
	"sync"

	"sudokusat/solver/sudoku"
)

// Variant gives a puzzle regions, written as a line like Grid's, and rules.
func Variant(puzzle sudoku.Grid, regions string, rules ...sudoku.Rule) sudoku.Grid {
	for _, region := range regions {
		puzzle.Regions = append(puzzle.Regions, int(region-'0'))
	}
	puzzle.Rules = rules
	return puzzle
}

// SmallVariants returns an empty 4×4 grid for each way to have regions and
// rules. Each has a solution. A new kind of rule belongs here: the encodings
// and the engines are then tested on it, against every Latin square.
func SmallVariants() map[string]sudoku.Grid {
	empty := func() sudoku.Grid { return sudoku.Empty(sudoku.Shape{BoxRows: 2, BoxCols: 2}) }
	both, rising := sudoku.Rule{Kind: "diagonal"}, sudoku.Rule{Kind: "diagonal", Numbers: []int{1}}
	return map[string]sudoku.Grid{
		"classic":                empty(),
		"diagonal":               Variant(empty(), "", both),
		"one diagonal, twice":    Variant(empty(), "", rising, rising),
		"jigsaw":                 Variant(empty(), "1112132233243444"),
		"jigsaw with a diagonal": Variant(empty(), "1122112234343434", rising),
		"one region":             Variant(empty(), "0000011001100000"),
		"no boxes":               Variant(empty(), "0000000000000000"),
	}
}

// RandomJigsaw returns a full grid with jigsaw regions that it obeys. They need
// not be connected.
func RandomJigsaw(random *rand.Rand, shape sudoku.Shape) sudoku.Grid {
	g, n, digits := sudoku.Empty(shape), shape.Size(), random.Perm(shape.Size())
	for cell := range g.Cells {
		row := shape.Row(cell)
		g.Cells[cell] = uint8(digits[(row%shape.BoxRows*shape.BoxCols+row/shape.BoxRows+shape.Col(cell))%n] + 1)
		g.Regions = append(g.Regions, shape.Box(cell)+1)
	}
	for range n * n {
		if a, b := random.IntN(n*n), random.IntN(n*n); g.Cells[a] == g.Cells[b] {
			g.Regions[a], g.Regions[b] = g.Regions[b], g.Regions[a]
		}
	}
	return g
}

// LatinSquares lists the 576 4×4 grids that repeat no digit in a row or a column.
var LatinSquares = sync.OnceValue(func() (squares []sudoku.Grid) {
	var extend func(cells []uint8)
	extend = func(cells []uint8) {
		if len(cells) == 16 {
			squares = append(squares, sudoku.Grid{Shape: sudoku.Shape{BoxRows: 2, BoxCols: 2}, Cells: slices.Clone(cells)})
			return
		}
		for digit := uint8(1); digit <= 4; digit++ {
			free := true
			for i, held := range cells {
				free = free && (held != digit || i/4 != len(cells)/4 && i%4 != len(cells)%4)
			}
			if free {
				extend(append(cells, digit))
			}
		}
	}
	extend(nil)
	return squares
})
