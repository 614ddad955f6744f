package encode

import "sudokusat/solver/sudoku"

// The families of a classic Sudoku. In their notation x_ijk says that row i,
// column j holds digit k, and x_ck says the same of cell c.
var (
	cellHasDigit = &Family{
		ID: "cell-some", Name: "Cell ≥ 1", Colour: 1,
		Words:    "Each cell has a digit",
		Notation: "⋀i=1..n ⋀j=1..n ⋁k=1..n x_ijk",
		build:    func(b *builder) { b.eachCell(b.atLeastOne) },
	}
	oncePerRow = &Family{
		ID: "row-once", Name: "Row ≤ 1", Colour: 2,
		Words:    "Each digit is at most once in a row",
		Notation: "⋀i=1..n ⋀k=1..n ⋀j=1..n−1 ⋀l=j+1..n ( ¬ x_ijk ∨ ¬ x_ilk )",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Row, b.atMostOne) },
	}
	oncePerColumn = &Family{
		ID: "column-once", Name: "Column ≤ 1", Colour: 3,
		Words:    "Each digit is at most once in a column",
		Notation: "⋀j=1..n ⋀k=1..n ⋀i=1..n−1 ⋀l=i+1..n ( ¬ x_ijk ∨ ¬ x_ljk )",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Column, b.atMostOne) },
	}
	oncePerBox = &Family{
		ID: "box-once", Name: "Box ≤ 1", Colour: 4,
		Words:    "Each digit is at most once in a box",
		Notation: "⋀B∈boxes ⋀k=1..n ⋀c<d∈B ( ¬ x_ck ∨ ¬ x_dk )",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Box, b.atMostOne) },
	}
	cellHasOneDigit = &Family{
		ID: "cell-once", Name: "Cell ≤ 1", Colour: 5,
		Words:    "Each cell has at most one digit",
		Notation: "⋀i=1..n ⋀j=1..n ⋀k=1..n−1 ⋀l=k+1..n ( ¬ x_ijk ∨ ¬ x_ijl )",
		build:    func(b *builder) { b.eachCell(b.atMostOne) },
	}
	rowHasDigit = &Family{
		ID: "row-some", Name: "Row ≥ 1", Colour: 6,
		Words:    "Each digit is at least once in a row",
		Notation: "⋀i=1..n ⋀k=1..n ⋁j=1..n x_ijk",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Row, b.atLeastOne) },
	}
	columnHasDigit = &Family{
		ID: "column-some", Name: "Column ≥ 1", Colour: 7,
		Words:    "Each digit is at least once in a column",
		Notation: "⋀j=1..n ⋀k=1..n ⋁i=1..n x_ijk",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Column, b.atLeastOne) },
	}
	boxHasDigit = &Family{
		ID: "box-some", Name: "Box ≥ 1", Colour: 8,
		Words:    "Each digit is at least once in a box",
		Notation: "⋀B∈boxes ⋀k=1..n ⋁c∈B x_ck",
		build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Box, b.atLeastOne) },
	}
)
