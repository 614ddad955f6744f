// Package sudoku holds the puzzle itself: the shape of a grid, its regions and
// rules, the primitives that those come down to, and the check of a solution.
//
// Cells are numbered from 0, row by row. Digits run from 1; 0 is a blank.
package sudoku

import (
	"fmt"
	"strconv"
	"strings"
)

// MaxSize is the side of the largest grid.
const MaxSize = 255

// A Shape is the height and width of a box. It fixes the grid, whose side is
// their product.
type Shape struct {
	BoxRows, BoxCols int
}

// ShapeOf returns the usual shape of a grid with the given side: boxes as near
// square as possible, and wider than high.
func ShapeOf(size int) (Shape, error) {
	if size > MaxSize {
		return Shape{}, fmt.Errorf("a %d×%d grid is past the limit of %d×%d", size, size, MaxSize, MaxSize)
	}
	var shape Shape
	for rows := 2; rows*rows <= size; rows++ {
		if size%rows == 0 {
			shape = Shape{rows, size / rows}
		}
	}
	if shape.BoxRows == 0 {
		return Shape{}, fmt.Errorf("a %d×%d grid cannot be cut into boxes", size, size)
	}
	return shape, nil
}

// ParseShape reads a box shape written as rows by columns, such as "2x3".
func ParseShape(text string) (Shape, error) {
	left, right, _ := strings.Cut(strings.NewReplacer("×", "x", "X", "x").Replace(text), "x")
	rows, rowsErr := strconv.Atoi(strings.TrimSpace(left))
	cols, colsErr := strconv.Atoi(strings.TrimSpace(right))
	if rowsErr != nil || colsErr != nil {
		return Shape{}, fmt.Errorf("%q is not a box shape: write rows x columns, such as 2x3", text)
	}
	shape := Shape{rows, cols}
	if err := shape.Validate(); err != nil {
		return Shape{}, err
	}
	return shape, nil
}

// Validate reports why no grid has this shape, or nil.
func (s Shape) Validate() error {
	if s.BoxRows < 2 || s.BoxCols < 2 {
		return fmt.Errorf("a %v box is too thin: it needs at least 2 rows and 2 columns", s)
	}
	if s.BoxRows > MaxSize || s.BoxCols > MaxSize || s.Size() > MaxSize {
		return fmt.Errorf("%v boxes make a grid past the limit of %d×%d", s, MaxSize, MaxSize)
	}
	return nil
}

// String gives the form that ParseShape reads.
func (s Shape) String() string { return strconv.Itoa(s.BoxRows) + "x" + strconv.Itoa(s.BoxCols) }

// Size is the side of the grid, and the number of digits.
func (s Shape) Size() int { return s.BoxRows * s.BoxCols }

// Cells is the number of cells in the grid.
func (s Shape) Cells() int { return s.Size() * s.Size() }

// Row is the row of a cell, from 0.
func (s Shape) Row(cell int) int { return cell / s.Size() }

// Col is the column of a cell, from 0.
func (s Shape) Col(cell int) int { return cell % s.Size() }

// Box is the box of a cell, from 0 in reading order.
func (s Shape) Box(cell int) int {
	return s.Row(cell)/s.BoxRows*s.BoxRows + s.Col(cell)/s.BoxCols
}

// CellName names a cell as puzzlers do, counting from 1: "r4c7".
func (s Shape) CellName(cell int) string {
	return "r" + strconv.Itoa(s.Row(cell)+1) + "c" + strconv.Itoa(s.Col(cell)+1)
}
