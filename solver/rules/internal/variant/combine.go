package variant

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// A heap is the cells of some plain sums, which share none, and what they add up to.
type heap struct {
	cells []int
	total int
	slack int // how far the total is from the limit that the houses set
}

const (
	// A sum leans if its total is within such a percentage of one end of its range.
	// A cage must lean further: there are many, and their groups say much already.
	leaning, leaningCage = 50, 35

	leastGain = 15 // the percentage of their slack that two heaps must lose by joining
	mostHeaps = 40 // the work grows with the cube
)

// addCombinedSums adds up sums that lean the same way and meet in houses. Two
// high diagonals through one box compete for its 8 and 9, which neither sees alone.
func (m *Model) addCombinedSums(p *sudoku.Primitives) {
	for _, high := range []bool{false, true} {
		var heaps []heap
		for _, sum := range p.Sums {
			h := m.heap(p, sum.Cells, sum.Total, high)
			limit := leaning
			if sum.Distinct {
				limit = leaningCage
			}
			if sum.Plain() && len(h.cells) > 1 && len(h.cells) <= m.n && 100*h.slack <= limit*(h.slack+m.heap(p, h.cells, h.total, !high).slack) {
				heaps = append(heaps, h)
			}
		}
		for len(heaps) > 1 && len(heaps) <= mostHeaps {
			var best heap
			first, second, most := 0, 0, 0
			for i, a := range heaps {
				for j, b := range heaps[:i] {
					if slices.ContainsFunc(a.cells, func(cell int) bool { return slices.Contains(b.cells, cell) }) {
						continue
					}
					both := m.heap(p, slices.Concat(a.cells, b.cells), a.total+b.total, high)
					if gain := 100 * (a.slack + b.slack - both.slack) / (1 + max(0, a.slack+b.slack)); gain > most {
						best, first, second, most = both, j, i, gain
					}
				}
			}
			if most < leastGain {
				break
			}
			m.addSum(best.cells, slices.Repeat([]int{1}, len(best.cells)), best.total)
			heaps[first] = best
			heaps = slices.Delete(heaps, second, second+1)
		}
	}
}

// heap measures the slack by the rows, the columns or the boxes, whichever leave least.
func (m *Model) heap(p *sudoku.Primitives, cells []int, total int, high bool) heap {
	h := heap{cells, total, len(cells) * m.n}
	for sort := range 3 {
		var filled [3 * MaxSize]int // by house
		least := 0
		for _, cell := range cells {
			least++
			if houses := p.HousesOf(cell); sort < len(houses) && houses[sort] < len(filled) {
				least += filled[houses[sort]]
				filled[houses[sort]]++
			}
		}
		if high {
			h.slack = min(h.slack, len(cells)*(m.n+1)-least-total)
		} else {
			h.slack = min(h.slack, total-least)
		}
	}
	return h
}
