package sudoku

import "slices"

// A line that enters a region again starts a new piece.
var regionSum = &Kind{
	ID: "regionsum", Name: "Region sum line", noun: "region sum line",
	Words:    "Box borders cut a line marked = into pieces with the same sum",
	Notation: "⋀lines ⋀P<Q∈pieces ∑c∈P v_c = ∑c∈Q v_c",
	Entry:    Entry{Cells: CellsInOrder},
	draw:     drawn(Line, Blue, "", "="),
	holds: func(c clue, d []int) bool {
		var sums []int
		for i, cell := range c.Cells {
			if i == 0 || c.regionOf(cell) != c.regionOf(c.Cells[i-1]) {
				sums = append(sums, 0)
			}
			sums[len(sums)-1] += d[i]
		}
		return allEqual(sums)
	},
	lower: func(l lowering) {
		var pieces [][]int
		for rest := l.Cells; len(rest) > 0; {
			length := slices.IndexFunc(rest, func(cell int) bool { return l.regionOf(cell) != l.regionOf(rest[0]) })
			if length < 0 {
				length = len(rest)
			}
			pieces, rest = append(pieces, rest[:length]), rest[length:]
		}
		l.likeTheShortest(pieces)
	},
}

var zipper = &Kind{
	ID: "zipper", Name: "Zipper", noun: "zipper line",
	Words:    "Digits equally far from the middle of a line marked Z have the same sum, which a middle cell holds",
	Notation: "⋀lines ⋀i<(m+1)/2 v_i + v_m+1−i = s",
	Entry:    Entry{Cells: CellsInOrder},
	draw:     drawn(Line, Red, "", "Z"),
	holds: func(_ clue, d []int) bool {
		sums := slices.Clone(d)
		for i := range d {
			if opposite := len(d) - 1 - i; opposite != i {
				sums[i] += d[opposite]
			}
		}
		return allEqual(sums)
	},
	lower: func(l lowering) {
		var pieces [][]int
		rest := l.Cells
		for ; len(rest) > 1; rest = rest[1 : len(rest)-1] {
			pieces = append(pieces, []int{rest[0], rest[len(rest)-1]})
		}
		if len(rest) == 1 {
			pieces = append(pieces, rest)
		}
		l.likeTheShortest(pieces)
	},
}

// likeTheShortest gives each piece the sum of the shortest, of which most is known.
func (l lowering) likeTheShortest(pieces [][]int) {
	shortest := slices.MinFunc(pieces, func(a, b []int) int { return len(a) - len(b) })
	for _, piece := range pieces {
		l.equalSums(piece, shortest)
	}
}
