package numbering

import (
	"math/bits"
	"slices"

	"sudokusat/solver/sudoku"
)

// orient deals the strides out to row, column and digit, which look alike in
// the cube. The boxes show which is the digit, unless their weight is mere
// noise. It also returns that weight.
func orient(l Linear, f fit, k Known, noise float64) (readings []Reading, inBoxes float64) {
	weights := map[Reading]float64{}
	for i, turned := range l.Orientations() {
		if i == 0 || k.Linear == nil && (i%2 == 0 || k.Box != sudoku.Shape{}) { // a transposed Sudoku is a Sudoku
			shape, weight := boxesUnder(orders[i], l.N, f.planes, k)
			r := Reading{turned, shape}
			readings, weights[r], inBoxes = append(readings, r), weight, max(inBoxes, weight)
		}
	}
	return slices.DeleteFunc(readings, func(r Reading) bool { return weights[r] < inBoxes-max(inBoxes/4, noise) }), inBoxes
}

// boxesUnder takes the usual shape, unless another holds the ties far better:
// boxes in the wrong place should be reported as that, and not as an odd shape.
func boxesUnder(order [3]int, n int, planes []span, k Known) (_ sudoku.Shape, inBoxes float64) {
	shapes := []sudoku.Shape{k.Box}
	if k.Box == (sudoku.Shape{}) {
		shapes[0], _ = sudoku.ShapeOf(n) // it is one of k.Sizes
		for rows := 2; rows <= n/2; rows++ {
			if n%rows == 0 {
				shapes = append(shapes, sudoku.Shape{BoxRows: rows, BoxCols: n / rows})
			}
		}
	}
	within := func(figures uint64, step int) bool {
		return bits.TrailingZeros64(figures)/step == (bits.Len64(figures)-1)/step
	}
	total, outside := 0.0, make([]float64, len(shapes))
	for _, s := range planes {
		if !within(s.figures[order[Digit]], 1) {
			continue
		}
		total += s.weight
		for i, shape := range shapes {
			if inBox := within(s.figures[order[Row]], shape.BoxRows) && within(s.figures[order[Column]], shape.BoxCols); !inBox {
				outside[i] += s.weight
			}
		}
	}
	best := slices.Index(outside, slices.Min(outside))
	if outside[best] >= outside[0]/4 {
		best = 0
	}
	return shapes[best], total - outside[best]
}
