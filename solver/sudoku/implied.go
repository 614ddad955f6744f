package sudoku

import (
	"fmt"
	"slices"
)

// maxImpliedCells bounds an implied sum. Longer ones cost many clauses and say little.
const maxImpliedCells = 6

// An ImpliedSum is what is left of the total of some Houses once the sums Taken are taken from it.
type ImpliedSum struct {
	Sum
	Houses []House
	Taken  []Sum
}

// ImpliedSums lists short sums that follow from the rules' own and from the
// total of a house (45 on a 9×9): solvers' innies and outies. From each house,
// and each run of rows or of columns, it takes every sum away that leaves fewer
// cells. They hold in every solution, so their Source.Rule is -1, and their
// Distinct says that the cells share a house.
func (p *Primitives) ImpliedSums() []ImpliedSum {
	if len(p.Sums) == 0 {
		return nil
	}
	var sums []ImpliedSum
	seen := map[string]bool{}
	try := func(name string, houses []House) {
		s, ok := p.remainder(houses)
		if key := fmt.Sprint(s.Cells, s.Weights); ok && !seen[key] {
			s.Source, seen[key] = Source{-1, "the total of " + name}, true
			sums = append(sums, s)
		}
	}
	for h, house := range p.Houses {
		try(house.String(), p.Houses[h:h+1])
	}
	n := p.shape.Size()
	for count := 2; count < n; count++ {
		for first := range 2 * n {
			if house := p.Houses[first]; house.Index+count <= n {
				try(fmt.Sprintf("%ss %d to %d", house.Kind, house.Index+1, house.Index+count), p.Houses[first:first+count])
			}
		}
	}
	return sums
}

// remainder takes sums away from the total of some houses, and reports whether what is left is short and new.
func (p *Primitives) remainder(houses []House) (rest ImpliedSum, ok bool) {
	rest.Houses = houses
	n := p.shape.Size()
	weights := make([]int, n*n)
	for _, house := range houses {
		rest.Total += n * (n + 1) / 2
		for _, cell := range house.Cells {
			weights[cell]++
		}
	}
	for _, s := range p.Sums {
		fewer := 0
		for i, cell := range s.Cells {
			switch weights[cell] {
			case s.Weights[i]:
				fewer++
			case 0:
				fewer--
			}
		}
		if fewer > 0 {
			for i, cell := range s.Cells {
				weights[cell] -= s.Weights[i]
			}
			rest.Total, rest.Taken = rest.Total-s.Total, append(rest.Taken, s)
		}
	}
	sign := -1 // outies alone read better as a positive sum
	if slices.Max(weights) > 0 {
		sign = 1
	}
	for cell, weight := range weights {
		if weight != 0 {
			rest.Cells, rest.Weights = append(rest.Cells, cell), append(rest.Weights, sign*weight)
		}
	}
	if rest.Taken == nil || len(rest.Cells) == 0 || len(rest.Cells) > maxImpliedCells {
		return ImpliedSum{}, false
	}
	rest.Total *= sign
	rest.Distinct = p.InOneHouse(rest.Cells)
	return rest, true
}

// InOneHouse reports whether some house has all of these cells, of which there is at least one.
func (p *Primitives) InOneHouse(cells []int) bool {
	return slices.ContainsFunc(p.housesOf[cells[0]], func(h int) bool {
		return !slices.ContainsFunc(cells, func(cell int) bool { return !slices.Contains(p.housesOf[cell], h) })
	})
}
