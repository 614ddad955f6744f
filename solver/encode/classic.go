package encode

import "sudokusat/solver/sudoku"

// The families of a classic Sudoku. In their notation x_ijk says that row i,
// column j holds digit k, and x_ck says the same of cell c.
var (
	cellHasDigit = &Family{
		ID: "cell-some", Name: "Cell ≥ 1", Colour: 1,
		Words:    "Each cell has a digit",
		Notation: "⋀i=1..n ⋀j=1..n ⋁k=1..n x_ijk",
		Source:   "for r, c: some d: x(r,c,d)",
		build:    func(b *builder) { b.eachCell(b.atLeastOne) },
	}
	oncePerRow = &Family{
		ID: "row-once", Name: "Row ≤ 1", Colour: 2,
		Words:    "Each digit is at most once in a row",
		Notation: "⋀i=1..n ⋀k=1..n ⋀j=1..n−1 ⋀l=j+1..n ( ¬ x_ijk ∨ ¬ x_ilk )",
		Source:   "for r, d: at most one c: x(r,c,d)",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Row, b.atMostOne) },
	}
	oncePerColumn = &Family{
		ID: "column-once", Name: "Column ≤ 1", Colour: 3,
		Words:    "Each digit is at most once in a column",
		Notation: "⋀j=1..n ⋀k=1..n ⋀i=1..n−1 ⋀l=i+1..n ( ¬ x_ijk ∨ ¬ x_ljk )",
		Source:   "for c, d: at most one r: x(r,c,d)",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Column, b.atMostOne) },
	}
	oncePerBox = &Family{
		ID: "box-once", Name: "Box ≤ 1", Colour: 4,
		Words:    "Each digit is at most once in a box",
		Notation: "⋀B∈boxes ⋀k=1..n ⋀c<d∈B ( ¬ x_ck ∨ ¬ x_dk )",
		Source:   "for a in 0..w-1, b in 0..h-1, d: at most one i in 1..h, j in 1..w: x(h*a+i, w*b+j, d)",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Box, b.atMostOne) },
	}
	cellHasOneDigit = &Family{
		ID: "cell-once", Name: "Cell ≤ 1", Colour: 5,
		Words:    "Each cell has at most one digit",
		Notation: "⋀i=1..n ⋀j=1..n ⋀k=1..n−1 ⋀l=k+1..n ( ¬ x_ijk ∨ ¬ x_ijl )",
		Source:   "for r, c: at most one d: x(r,c,d)",
		build:    func(b *builder) { b.eachCell(b.atMostOne) },
	}
	rowHasDigit = &Family{
		ID: "row-some", Name: "Row ≥ 1", Colour: 6,
		Words:    "Each digit is at least once in a row",
		Notation: "⋀i=1..n ⋀k=1..n ⋁j=1..n x_ijk",
		Source:   "for r, d: some c: x(r,c,d)",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Row, b.atLeastOne) },
	}
	columnHasDigit = &Family{
		ID: "column-some", Name: "Column ≥ 1", Colour: 7,
		Words:    "Each digit is at least once in a column",
		Notation: "⋀j=1..n ⋀k=1..n ⋁i=1..n x_ijk",
		Source:   "for c, d: some r: x(r,c,d)",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Column, b.atLeastOne) },
	}
	boxHasDigit = &Family{
		ID: "box-some", Name: "Box ≥ 1", Colour: 8,
		Words:    "Each digit is at least once in a box",
		Notation: "⋀B∈boxes ⋀k=1..n ⋁c∈B x_ck",
		Source:   "for a in 0..w-1, b in 0..h-1, d: some i in 1..h, j in 1..w: x(h*a+i, w*b+j, d)",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Box, b.atLeastOne) },
	}
)
