package sudoku

import (
	"errors"
	"fmt"
	"math/bits"
)

// A Clash is two cells of one house that hold the same digit.
type Clash struct {
	House         House
	Digit         int
	First, Second int // the cells
}

// Clashes lists every cell that repeats a digit in a house, each paired with
// the first cell there that holds it.
func (g Grid) Clashes() []Clash { return g.clashesIn(g.Houses()) }

func (g Grid) clashesIn(houses []House) []Clash {
	if g.plainlyDistinct(houses) {
		return nil
	}
	var clashes []Clash
	var seenIn [MaxSize + 1]uint16 // by digit: 1 + the last house that held it
	for h := range houses {
		stamp := uint16(h + 1)
		for _, cell := range houses[h].Cells {
			digit := g.Cells[cell]
			if seenIn[digit] == stamp && digit != 0 {
				clashes = append(clashes, Clash{houses[h], int(digit), g.find(digit, houses[h]), cell})
			}
			seenIn[digit] = stamp
		}
	}
	return clashes
}

// plainlyDistinct is a quick way to clear a full grid of small digits, as most
// solutions are: each house must set as many bits as it has cells.
func (g Grid) plainlyDistinct(houses []House) bool {
	for h := range houses {
		var seen uint64
		for _, cell := range houses[h].Cells {
			seen |= 1 << (g.Cells[cell] & 63)
		}
		if bits.OnesCount64(seen) != len(houses[h].Cells) {
			return false
		}
	}
	return true
}

// find returns the first cell of the house that holds digit, or -1.
func (g Grid) find(digit uint8, house House) int {
	for _, cell := range house.Cells {
		if g.Cells[cell] == digit {
			return cell
		}
	}
	return -1
}

// Describe words a clash of this grid: "r1c1 and r1c5 are both 7 in row 1".
func (g Grid) Describe(c Clash) string {
	return fmt.Sprintf("%s and %s are both %s in %v",
		g.Shape.CellName(c.First), g.Shape.CellName(c.Second), g.Symbol(c.Digit), c.House)
}

// Check reports the first way in which solution fails to solve the puzzle g,
// or nil. It uses the rules alone, so it is a check on any solver.
func (g Grid) Check(solution Grid) error {
	if solution.Shape != g.Shape || len(solution.Cells) != len(g.Cells) {
		return fmt.Errorf("the solution has %v boxes and %d cells, the puzzle %v boxes and %d cells",
			solution.Shape, len(solution.Cells), g.Shape, len(g.Cells))
	}
	if !g.Classic() {
		if err := g.Validate(); err != nil {
			return err
		}
	}
	n := uint8(g.Shape.Size())
	for cell, digit := range solution.Cells {
		if digit-1 >= n {
			return fmt.Errorf("%s has no digit from 1 to %d", g.Shape.CellName(cell), n)
		}
		// A product, not a branch: where the givens lie is unpredictable.
		if given := g.Cells[cell]; int(given)*int(given^digit) != 0 {
			return fmt.Errorf("%s is %s, but the puzzle gives %s",
				g.Shape.CellName(cell), g.Symbol(int(digit)), g.Symbol(int(given)))
		}
	}
	for _, c := range g.Excluded {
		if int(solution.Cells[c.Cell]) == c.Digit {
			return fmt.Errorf("%s is %s, which the puzzle's pencil marks rule out", g.Shape.CellName(c.Cell), g.Symbol(c.Digit))
		}
	}
	if clashes := solution.clashesIn(g.linesAndRegions()); len(clashes) > 0 {
		return errors.New(g.Describe(clashes[0]))
	}
	solution.Symbols = g.Symbols
	for _, r := range g.Rules {
		if err := r.on(g).check(solution); err != nil {
			return err
		}
	}
	return nil
}
