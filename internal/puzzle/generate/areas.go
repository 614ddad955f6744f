package generate

import (
	"cmp"
	"slices"

	"sudokusat/solver/sudoku"
)

// cutRegions makes a jigsaw out of the boxes, by letting two regions trade a cell
// again and again. In a full grid they trade equal digits, so it stays a solution.
func (g *generator) cutRegions(grid sudoku.Grid) []int {
	shape := grid.Shape
	regions := make([]int, len(grid.Cells))
	for cell := range regions {
		regions[cell] = shape.Box(cell) + 1
	}
	borders := func(cell, region int) bool {
		return slices.ContainsFunc(neighbours(shape, cell), func(next int) bool { return regions[next] == region })
	}
	all := edges(shape)
	for range 20 * len(regions) {
		edge, side := all[g.random.IntN(len(all))], g.random.IntN(2)
		a := edge[side]
		from, to := regions[a], regions[edge[1-side]]
		var offers []int
		for b, region := range regions {
			if region == to && from != to && grid.Cells[b] == grid.Cells[a] && borders(b, from) {
				offers = append(offers, b)
			}
		}
		if len(offers) == 0 {
			continue
		}
		b := offers[g.random.IntN(len(offers))]
		before := joints(shape, regions, a) + joints(shape, regions, b)
		regions[a], regions[b] = to, from
		// Long thin arms are hard on the eye, so a trade that frays the regions is seldom kept.
		loss := before - joints(shape, regions, a) - joints(shape, regions, b)
		if loss > 0 && grid.Cells[a] == 0 && g.random.IntN(1<<loss) != 0 || !isWhole(shape, regions, a) || !isWhole(shape, regions, b) {
			regions[a], regions[b] = from, to
		}
	}
	return regions
}

// joints counts a cell's neighbours in its own region.
func joints(shape sudoku.Shape, regions []int, cell int) int {
	return len(slices.DeleteFunc(neighbours(shape, cell), func(next int) bool { return regions[next] != regions[cell] }))
}

// isWhole reports whether a cell's region is in one piece.
func isWhole(shape sudoku.Shape, regions []int, cell int) bool {
	reached := []int{cell}
	for i := 0; i < len(reached); i++ {
		for _, next := range neighbours(shape, reached[i]) {
			if regions[next] == regions[cell] && !slices.Contains(reached, next) {
				reached = append(reached, next)
			}
		}
	}
	return len(reached) == shape.Size()
}

// largestCage is the most cells of a cage. Larger ones have more sets of digits to think of.
func (o Options) largestCage() int {
	return min(o.Shape.Size()-1, cmp.Or(map[Difficulty]int{Easy: 3, Medium: 4}[o.Difficulty], 5))
}

// mergeCages makes a killer. It starts with a cage for each cell, and joins
// neighbours, the smallest first, for as long as the puzzle can still be solved.
// A cell that stays alone is a given.
func (g *generator) mergeCages(full sudoku.Grid) (sudoku.Grid, error) {
	cageOf := make([][]int, len(full.Cells))
	for cell := range cageOf {
		cageOf[cell] = []int{cell}
	}
	all := edges(g.Shape)
	g.random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	// Each pass allows more: first two single cells, then one and a pair, and so on.
	for _, most := range [][2]int{{1, 1}, {1, 2}, {1, 3}, {1, 4}, {2, 3}} {
		for _, edge := range all {
			a, b := cageOf[edge[0]], cageOf[edge[1]]
			// Merging every pair of pairs would leave no small cage to start from.
			if min(len(a), len(b)) != most[0] || max(len(a), len(b)) > most[1] || most[0] > 1 && g.random.IntN(3) == 0 || most[1] == 1 && g.random.IntN(2) == 0 {
				continue
			}
			if err := g.poll(); err != nil {
				return full, err
			}
			merged := slices.Clone(cageOf)
			if g.merge(merged, full, edge[0], edge[1]) && g.merge(merged, full, g.Symmetry.partner(g.Shape, edge[0]), g.Symmetry.partner(g.Shape, edge[1])) &&
				g.stillKills(killerOf(full, merged), full, merged[edge[0]]) {
				cageOf = merged
			}
		}
	}
	return killerOf(full, cageOf), nil
}

// merge joins the cages of two cells, and reports whether that is allowed.
func (g *generator) merge(cageOf [][]int, full sudoku.Grid, a, b int) bool {
	if slices.Contains(cageOf[a], b) {
		return true
	}
	cage := slices.Sorted(slices.Values(slices.Concat(cageOf[a], cageOf[b])))
	seen := map[uint8]bool{}
	for _, cell := range cage {
		seen[full.Cells[cell]], cageOf[cell] = true, cage
	}
	return len(seen) == len(cage) && len(cage) <= g.largestCage()
}

// stillKills is stillSolves for a killer with a new cage, and its partner.
func (g *generator) stillKills(puzzle, full sudoku.Grid, cage []int) bool {
	if g.Difficulty != Expert {
		return g.solver.Solves(puzzle, g.Difficulty.hardest())
	}
	// A second solution would have to differ in one of their cells.
	return g.solver.Solves(puzzle, g.Difficulty.hardest()) || !slices.ContainsFunc(cage, func(cell int) bool {
		partner := g.Symmetry.partner(g.Shape, cell)
		return !g.forced(puzzle, full, cell) || partner != cell && !g.forced(puzzle, full, partner)
	})
}

func killerOf(full sudoku.Grid, cageOf [][]int) sudoku.Grid {
	puzzle := full.Blank()
	for cell, cage := range cageOf {
		if len(cage) == 1 {
			puzzle.Cells[cell] = full.Cells[cell]
		} else if cage[0] == cell {
			puzzle.Rules = append(puzzle.Rules, sudoku.Rule{Kind: "killer", Cells: cage, Numbers: []int{sumOf(full, cage)}})
		}
	}
	return puzzle
}
