package numbering

import (
	"fmt"
	"slices"
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Renamed numbering is a linear one with rows or columns counted backwards, or
// the digits in another order. The rules look the same under it: only the givens show it.
type Renamed struct {
	*Table
	// How completes "a numbering where …".
	How string
	// Changes counts its departures from the linear one. Digits that are neither rotated nor reversed count twice.
	Changes int
	// Doubt, unless empty, is a sentence on why a slip would give the same givens.
	Doubt string
}

// Rename finds the least change to one of the numberings under which the grid that it
// states has every given of the puzzle. It returns nil if there is none, or no need for one.
func Rename(linears []Linear, stated func(Linear) sudoku.Grid, puzzle sudoku.Grid) (best *Renamed) {
	n := puzzle.Shape.Size()
	for _, l := range linears {
		grid := stated(l)
		for flips := 0; flips < 4 && grid.Cells != nil && n <= MaxSize; flips++ {
			place := func(cell int) int {
				row, column := cell/n, cell%n
				return [2]int{row, n - 1 - row}[flips&1]*n + [2]int{column, n - 1 - column}[flips>>1]
			}
			figures, plain := digitOrder(puzzle, func(cell int) int { return int(grid.Cells[place(cell)]) })
			if figures == nil {
				continue
			}
			how := slices.Clone([]string{"rows count from the bottom", "columns count from the right"}[1-flips&1 : 1+flips>>1])
			order := make([]int, n)
			for digit, figure := range figures {
				order[figure] = digit + 1
			}
			if !slices.IsSorted(order) {
				how = append(how, "the digits come in the order "+strings.Trim(fmt.Sprint(order), "[]"))
			}
			r := &Renamed{How: words.List(how, "and"), Changes: len(how)}
			if !plain {
				r.Changes++
			}
			if r.Changes == 0 {
				return nil
			} else if best != nil && best.Changes <= r.Changes {
				continue
			}
			// Digits that are off by one leave their cell only at the end of their range.
			end := 0
			if order[0] == n && slices.IsSorted(order[1:]) {
				end = n
			} else if order[n-1] == 1 && slices.IsSorted(order[:n-1]) {
				end = 1
			}
			if puzzle.Filled() < n {
				r.Doubt = "So few givens could fit by chance: try a puzzle with more."
			} else if end != 0 && !slices.Contains(puzzle.Cells, uint8(end)) {
				r.Doubt = fmt.Sprintf("Givens that are off by one would look the same, since none is a %d: try a puzzle that has one.", end)
			}
			r.Table = newTable(n, "Custom numbering: row i, column j, digit k is variable "+l.Expression()+", where "+r.How+".",
				func(index int) cnf.Var { return l.Variable(place(index/n)*n + figures[index%n]) })
			best = r
		}
	}
	return best
}

// digitOrder gives by digit, both from 0, the figure that stands for it in the cells of the givens,
// or nil if they disagree. It is plain if it counts up or down, perhaps around the end.
func digitOrder(puzzle sudoku.Grid, stated func(cell int) int) (figures []int, plain bool) {
	n := puzzle.Shape.Size()
	figures = slices.Repeat([]int{-1}, n)
	for cell, digit := range puzzle.Cells {
		if figure := stated(cell) - 1; digit != 0 {
			if figure < 0 || figures[digit-1] != figure && (figures[digit-1] >= 0 || slices.Contains(figures, figure)) {
				return nil, false
			}
			figures[digit-1] = figure
		}
	}
	for turn := range 2 * n {
		turned, agrees := make([]int, n), true
		for digit, figure := range figures {
			turned[digit] = ([2]int{digit, n - 1 - digit}[turn/n] + turn) % n
			agrees = agrees && (figure < 0 || figure == turned[digit])
		}
		if agrees {
			return turned, true
		}
	}
	for figure := range n {
		if !slices.Contains(figures, figure) {
			figures[slices.Index(figures, -1)] = figure
		}
	}
	return figures, false
}
