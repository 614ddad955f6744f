package sudoku

import (
	"fmt"
	"slices"

	"sudokusat/solver/words"
)

// check applies the rule's plain test to a full grid.
func (c clue) check(solution Grid) error {
	offenders := c.Cells
	if c.kind.holds == nil {
		offenders = c.kind.offenders(c, solution.Cells)
	} else {
		digits := make([]int, len(c.Cells))
		for i, cell := range c.Cells {
			digits[i] = int(solution.Cells[cell])
		}
		if c.kind.holds(c, digits) {
			return nil
		}
	}
	if len(offenders) == 0 {
		return nil
	}
	held := make([]string, len(offenders))
	for i, cell := range offenders {
		held[i] = c.shape.CellName(cell) + "=" + solution.Symbol(int(solution.Cells[cell]))
	}
	return fmt.Errorf("%s is broken by %s", c.name(), words.List(held, "and"))
}

// What follows serves the plain tests, and never a lowering.

// twins finds two cells with the same digit that the rule relates.
func twins(related func(c clue, a, b int) bool) func(clue, []uint8) []int {
	return func(c clue, digits []uint8) []int {
		holders := make([][]int, c.n+1)
		for cell, digit := range digits {
			for _, earlier := range holders[digit] {
				if related(c, earlier, cell) {
					return []int{earlier, cell}
				}
			}
			holders[digit] = append(holders[digit], cell)
		}
		return nil
	}
}

// apart counts the rows and the columns between two cells.
func (c clue) apart(a, b int) (rows, cols int) {
	return abs(c.shape.Row(a) - c.shape.Row(b)), abs(c.shape.Col(a) - c.shape.Col(b))
}

// repeats reports whether two different cells of the rule hold one digit.
func (c clue) repeats(digits []int) bool {
	return !everyTwo(digits, func(i, j int) bool { return digits[i] != digits[j] || c.Cells[i] == c.Cells[j] })
}

// everyTwo reports whether all positions i < j pass a test.
func everyTwo(digits []int, passes func(i, j int) bool) bool {
	for j := range digits {
		for i := range j {
			if !passes(i, j) {
				return false
			}
		}
	}
	return true
}

// everyStep reports whether each digit and the next pass a test.
func everyStep(digits []int, passes func(a, b int) bool) bool {
	return everyTwo(digits, func(i, j int) bool { return j > i+1 || passes(digits[i], digits[j]) })
}

func allEqual(numbers []int) bool { return len(slices.Compact(numbers)) <= 1 }

func total(digits []int) (sum int) {
	for _, digit := range digits {
		sum += digit
	}
	return sum
}

func abs(x int) int { return max(x, -x) }
