package audit

import (
	"fmt"
	"slices"
	"strconv"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A numbering maps candidates to a file's variables and back. The index of a
// candidate is cell·n + digit − 1.
type numbering interface {
	size() int
	// variable returns noVar for a candidate that has none.
	variable(index int) cnf.Var
	candidate(v cnf.Var) (index int, ok bool)
	// String is a sentence.
	String() string
}

const noVar cnf.Var = -1

// A cube numbering writes row, column and digit as the three figures of a
// number in some radix: n for the dense numbering, 10 for the decimal one.
type cube struct {
	n, radix int
	first    cnf.Var // row 1, column 1, digit 1
	// digitPlace is which figure is the digit, from the left. Of the others the
	// row comes first: a transposed Sudoku is a Sudoku, so nothing can tell.
	digitPlace int
}

func (c cube) size() int { return c.n }

// strides gives what one step along the rows, the columns and the digits adds to the variable.
func (c cube) strides() (row, col, digit int) {
	high, mid := c.radix*c.radix, c.radix
	switch c.digitPlace {
	case 0:
		return mid, 1, high
	case 1:
		return high, 1, mid
	}
	return high, mid, 1
}

func (c cube) variable(index int) cnf.Var {
	row, col, digit := c.strides()
	return c.first + cnf.Var(index/c.n/c.n*row+index/c.n%c.n*col+index%c.n*digit)
}

func (c cube) candidate(v cnf.Var) (int, bool) {
	offset := int(v - c.first)
	if offset < 0 || offset >= c.radix*c.radix*c.radix {
		return 0, false
	}
	row, col, digit := c.strides()
	i, j, k := offset/row%c.radix, offset/col%c.radix, offset/digit%c.radix
	return (i*c.n+j)*c.n + k, max(i, j, k) < c.n
}

func (c cube) dense() bool   { return c.radix == c.n && c.first == 0 }
func (c cube) decimal() bool { return c.radix == 10 && c.first == 110 }

func (c cube) String() string {
	row, col, digit := c.strides()
	term := func(stride int, name string) string {
		if stride == 1 {
			return name
		}
		return strconv.Itoa(stride) + name
	}
	first := int(c.first) + 1
	formula := term(row, "(i−1)") + " + " + term(col, "(j−1)") + " + " + term(digit, "(k−1)") + " + " + strconv.Itoa(first)
	switch {
	case first == row+col+digit:
		formula = term(row, "i") + " + " + term(col, "j") + " + " + term(digit, "k")
	case first == 1 && digit == 1:
		formula = term(row, "(i−1)") + " + " + term(col, "(j−1)") + " + k"
	}
	kind := "Custom"
	if c.dense() {
		kind = "Dense"
	} else if c.decimal() {
		kind = "Decimal"
	}
	return fmt.Sprintf("%s numbering: row i, column j, digit k is variable %s.", kind, formula)
}

// cubes lists the numberings in use for grids of side n, the usual ones first.
// lowest is the first variable that the file mentions.
func cubes(n int, lowest cnf.Var) []cube {
	radixes := []int{n, 100}
	if n <= 9 {
		radixes[1] = 10
	}
	// Counting from 1 invites radix n+1. Where that is a size itself, a loop
	// that stops one short is the likelier story.
	if _, err := sudoku.ShapeOf(n + 1); err != nil {
		radixes = append(radixes, n+1)
	}
	var all []cube
	for _, radix := range radixes {
		for _, first := range []cnf.Var{0, cnf.Var(radix*radix + radix), lowest} {
			if c := (cube{n: n, radix: radix, first: first, digitPlace: 2}); !slices.Contains(all, c) {
				all = append(all, c)
			}
		}
	}
	return all
}

// A compactNumbering has variables only for what a puzzle's givens leave open.
type compactNumbering struct{ *encode.Formula }

func (c compactNumbering) size() int { return c.Puzzle().Shape.Size() }

func (c compactNumbering) variable(index int) cnf.Var {
	if v, ok := c.Var(sudoku.Candidate{Cell: index / c.size(), Digit: index%c.size() + 1}); ok {
		return v
	}
	return noVar
}

func (c compactNumbering) candidate(v cnf.Var) (int, bool) {
	candidate, ok := c.Candidate(v)
	return candidate.Cell*c.size() + candidate.Digit - 1, ok
}

func (c compactNumbering) String() string {
	if c.Options().Numbering == encode.Decimal {
		return "Compact numbering: row i, column j, digit k is variable 100i + 10j + k, where the givens leave it open."
	}
	return "Compact numbering: the candidates that the givens leave open are numbered by row, then column, then digit."
}
