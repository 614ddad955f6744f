package testkit

import (
	"math/rand/v2"
	"slices"

	"sudokusat/solver/sudoku"
)

// RandomRule makes a valid rule of a kind for g, knowing only the kind's Entry.
// Cells may repeat, as on a line that crosses itself. It reports false if the
// grid takes no such rule.
func RandomRule(random *rand.Rand, g sudoku.Grid, kind string) (sudoku.Rule, bool) {
	entry, n := sudoku.KindOf(kind).Entry, g.Shape.Size()
	for range 200 {
		r := sudoku.Rule{Kind: kind, Cells: randomCells(random, g.Shape, entry.Cells)}
		count := min(entry.MaxNumbers, entry.MinNumbers+[]int{0, 1, 1, 2, len(r.Cells), 3 * n}[random.IntN(6)])
		for i := range count {
			least, most := max(entry.Least, -2), min(entry.Most, n)
			if i == 0 && random.IntN(2) == 0 { // it may be a sum
				most = min(entry.Most, n*max(len(r.Cells), 2)*3/4)
			}
			r.Numbers = append(r.Numbers, least+random.IntN(max(most-least, 0)+1))
		}
		if r.Validate(g) == nil {
			return r, true
		}
	}
	return sudoku.Rule{}, false
}

// RandomRuleFor makes a rule of a kind that a solution of g obeys, if it finds one.
func RandomRuleFor(random *rand.Rand, g, solution sudoku.Grid, kind string) (sudoku.Rule, bool) {
	for range 300 {
		r, ok := RandomRule(random, g, kind)
		with := g
		with.Rules = append(slices.Clip(g.Rules), r)
		if !ok || with.Check(solution) == nil {
			return r, ok
		}
	}
	return sudoku.Rule{}, false
}

func randomCells(random *rand.Rand, shape sudoku.Shape, selection sudoku.Selection) []int {
	n := shape.Size()
	count := 1 + random.IntN(n+2)
	switch selection {
	case sudoku.WholeGrid:
		return nil
	case sudoku.OutsideLine, sudoku.OutsideDiagonal:
		along, side := random.IntN(n), random.IntN(2)
		from, step, aside := side*(n+1)-1, 1-2*side, 0
		if selection == sudoku.OutsideDiagonal {
			aside = 1 - 2*random.IntN(2)
		}
		if random.IntN(2) == 0 {
			return shape.Ray(from, along-aside, step, aside)
		}
		return shape.Ray(along-aside, from, aside, step)
	case sudoku.OneCell:
		count = 1
	case sudoku.TwoCells:
		count = 2
	}
	cells := []int{random.IntN(n * n)}
	for len(cells) < count {
		at := cells[len(cells)-1]
		row, col := at/n+random.IntN(3)-1, at%n+random.IntN(3)-1
		if min(row, col) >= 0 && max(row, col) < n && (!slices.Contains(cells, row*n+col) || random.IntN(12) == 0) {
			cells = append(cells, row*n+col)
		}
	}
	return cells
}
