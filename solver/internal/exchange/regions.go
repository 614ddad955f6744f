package exchange

import (
	"slices"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// noLabel marks a cell that is in no region or cage.
const noLabel = -1

// groupsOf lists the cells of each label, in the order of their first cells.
func groupsOf(labels []int) (groups [][]int) {
	index := map[int]int{}
	for cell, label := range labels {
		if label < 0 {
			continue
		}
		if _, seen := index[label]; !seen {
			index[label] = len(groups)
			groups = append(groups, nil)
		}
		groups[index[label]] = append(groups[index[label]], cell)
	}
	return groups
}

// labelsOf gives each of so many cells its label.
func labelsOf(cells int, label func(cell int) int) []int {
	labels := make([]int, cells)
	for cell := range labels {
		labels[cell] = label(cell)
	}
	return labels
}

// boxesOf lists the boxes of a shape. Those of a prime side are the rows.
func boxesOf(shape sudoku.Shape) [][]int { return groupsOf(labelsOf(shape.Cells(), shape.Box)) }

// setRegions puts regions in the place of the boxes. It comes after the rules,
// since some of those depend on the regions.
func (d *draft) setRegions(groups [][]int) {
	g := &d.Grid
	needed := has(*g, "regionsum", "disjoint", "boxindexer")
	for rows := 2; rows < d.n; rows++ {
		shape := sudoku.Shape{BoxRows: rows, BoxCols: d.n / rows}
		if shape.Size() == d.n && slices.EqualFunc(groups, boxesOf(shape), slices.Equal) && (shape == g.Shape || !has(*g, "windoku")) {
			g.Shape, g.Regions = shape, nil
			return
		}
	}
	g.Regions = make([]int, len(g.Cells))
	count := 0
	for _, cells := range groups {
		// Setters make each row a region to be rid of the boxes.
		isRow := cells[0]/d.n == cells[len(cells)-1]/d.n
		switch {
		case len(cells) > d.n || len(cells) < d.n && needed:
			d.unsupported("a region of %s", words.Count(len(cells), "cell"))
		case isRow && !needed:
		case len(cells) < d.n:
			d.add("distinct", cells)
		default:
			count++
			for _, cell := range cells {
				g.Regions[cell] = count
			}
		}
	}
}

// regionOf gives a cell's box or region from 0, or noLabel.
func regionOf(g sudoku.Grid, cell int) int {
	if len(g.Regions) == 0 {
		return g.Shape.Box(cell)
	}
	return g.Regions[cell] - 1
}

// usualShape is the shape that other programs assume for a grid's side.
func usualShape(g sudoku.Grid) sudoku.Shape {
	usual, _ := sudoku.Boxless(g.Shape.Size()) // the side of a valid grid
	return usual.Shape
}
