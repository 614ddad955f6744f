// Package numbering finds out which variable of someone's formula stands for
// which candidate.
//
// Most people use a linear expression in row, column and digit. Detect tries
// many on a sample of the clauses (evidence.go), which works for a faulty
// formula too. Where none fits, the shape of a correct formula still gives its
// candidates away, however they are numbered (discover.go).
//
// The index of a candidate is cell·n + digit − 1.
package numbering

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A Numbering maps candidates to a file's variables and back.
type Numbering interface {
	// Size is the side of the grid.
	Size() int
	// Variable returns None for a candidate that has none.
	Variable(index int) cnf.Var
	Candidate(v cnf.Var) (index int, ok bool)
	// String is a sentence.
	String() string
}

// None is the variable of a candidate that has none.
const None cnf.Var = -1

// The axes of the cube of candidates.
const (
	Row = iota
	Column
	Digit
)

// Figures gives the row, the column and the digit of a candidate, from 0.
func Figures(index, n int) [3]int {
	cell := int(uint32(index) / uint32(n))
	row := int(uint32(cell) / uint32(n))
	return [3]int{row, cell - row*n, index - cell*n}
}

// A Linear numbering writes row, column and digit as the three figures of a
// number, in any order and any radix.
type Linear struct {
	N       int
	Strides [3]int // by axis: what one step adds to the variable
	First   int    // the DIMACS number of row 1, column 1, digit 1
}

// Dense is n²(i−1) + n(j−1) + k.
func Dense(n int) Linear { return Linear{n, [3]int{n * n, n, 1}, 1} }

// Decimal is 100i + 10j + k.
func Decimal(n int) Linear { return Linear{n, [3]int{100, 10, 1}, 111} }

// Usual lists the numberings that are common for grids of side n, with the digit last.
func Usual(n int) (all []Linear) {
	for _, radix := range []int{n, 10, n + 1, 100, 1 << bits.Len(uint(n)), 1000} {
		for _, first := range []int{1, radix*radix + radix + 1} {
			if l := (Linear{n, [3]int{radix * radix, radix, 1}, first}); radix >= n && l.Last() <= maxNumber && !slices.Contains(all, l) {
				all = append(all, l)
			}
		}
	}
	return all
}

var orders = [][3]int{{0, 1, 2}, {1, 0, 2}, {1, 2, 0}, {2, 1, 0}, {0, 2, 1}, {2, 0, 1}}

// Orientations lists the six ways to deal out the strides, l itself first. Each odd one transposes the one before.
func (l Linear) Orientations() (all []Linear) {
	for _, order := range orders {
		all = append(all, Linear{l.N, [3]int{l.Strides[order[0]], l.Strides[order[1]], l.Strides[order[2]]}, l.First})
	}
	return all
}

// Sized is l for a grid of side n. The zero value gives Dense.
func (l Linear) Sized(n int) Linear {
	if l == (Linear{}) {
		return Dense(n)
	}
	return Linear{n, l.Strides, l.First}
}

// Size is N.
func (l Linear) Size() int { return l.N }

// Last is the highest DIMACS number of a candidate.
func (l Linear) Last() int { return l.First + (l.N-1)*(l.Strides[0]+l.Strides[1]+l.Strides[2]) }

// Variable is None only where the file counts from 0.
func (l Linear) Variable(index int) cnf.Var {
	at := Figures(index, l.N)
	return cnf.Var(l.First - 1 + at[0]*l.Strides[0] + at[1]*l.Strides[1] + at[2]*l.Strides[2])
}

// Candidate is right only if l is Nested.
func (l Linear) Candidate(v cnf.Var) (index int, ok bool) {
	rest := int(v) + 1 - l.First
	if rest < 0 || int(v) >= l.Last() {
		return 0, false
	}
	var at [3]int
	for _, axis := range l.axes() {
		at[axis] = int(uint32(rest) / uint32(l.Strides[axis]))
		rest -= at[axis] * l.Strides[axis]
	}
	return (at[Row]*l.N+at[Column])*l.N + at[Digit], rest == 0 && max(at[0], at[1], at[2]) < l.N
}

// axes puts the longest stride first.
func (l Linear) axes() [3]int {
	a, b, c := Row, Column, Digit
	if l.Strides[a] < l.Strides[b] {
		a, b = b, a
	}
	if l.Strides[b] < l.Strides[c] {
		b, c = c, b
	}
	if l.Strides[a] < l.Strides[b] {
		a, b = b, a
	}
	return [3]int{a, b, c}
}

// Nested reports whether each stride steps over all that the shorter ones reach.
func (l Linear) Nested() bool {
	axes := l.axes()
	high, mid, low := l.Strides[axes[0]], l.Strides[axes[1]], l.Strides[axes[2]]
	return low > 0 && mid > (l.N-1)*low && high > (l.N-1)*(mid+low)
}

// Expression writes l in row i, column j and digit k, as Parse reads it.
func (l Linear) Expression() string {
	fromOne := l.First == l.Strides[0]+l.Strides[1]+l.Strides[2]
	var terms []string
	constant := l.First
	for at, axis := range l.axes() {
		name, stride := "ijk"[axis:axis+1], l.Strides[axis]
		if fromOne || at == 2 && stride == 1 {
			constant -= stride
		} else {
			name = "(" + name + "−1)"
		}
		if stride != 1 {
			name = strconv.Itoa(stride) + name
		}
		terms = append(terms, name)
	}
	if constant != 0 {
		terms = append(terms, strconv.Itoa(constant))
	}
	return strings.Replace(strings.Join(terms, " + "), "+ -", "− ", 1)
}

func (l Linear) String() string {
	kind := "Custom"
	switch axes := l.axes(); {
	case l == Dense(l.N):
		kind = "Dense"
	case l == Decimal(l.N):
		kind = "Decimal"
	case axes[0] == Column:
		kind = "Column-first"
	case axes[0] == Digit:
		kind = "Digit-first"
	}
	return kind + " numbering: row i, column j, digit k is variable " + l.Expression() + "."
}

// A Table is a numbering that follows no expression.
type Table struct {
	// Compact says that only what a puzzle's givens leave open has a variable.
	Compact bool

	n        int
	vars     []cnf.Var // by index
	indices  map[cnf.Var]int
	sentence string
}

func newTable(n int, sentence string, variable func(index int) cnf.Var) *Table {
	t := &Table{n: n, sentence: sentence, vars: make([]cnf.Var, n*n*n), indices: map[cnf.Var]int{}}
	for index := range t.vars {
		if t.vars[index] = variable(index); t.vars[index] != None {
			t.indices[t.vars[index]] = index
		} else {
			t.Compact = true
		}
	}
	return t
}

// Size is the side of the grid.
func (t *Table) Size() int { return t.n }

// Variable returns None for a candidate that has none.
func (t *Table) Variable(index int) cnf.Var { return t.vars[index] }

// Candidate is the inverse of Variable.
func (t *Table) Candidate(v cnf.Var) (index int, ok bool) {
	index, ok = t.indices[v]
	return index, ok
}

func (t *Table) String() string { return t.sentence }

// Open is a numbering less the candidates that the puzzle's givens settle.
func Open(numbers Numbering, puzzle sudoku.Grid) Numbering {
	return open{numbers, puzzle.Cells, puzzle.Candidates(puzzle.Houses())}
}

type open struct {
	Numbering
	givens []uint8
	digits []sudoku.Digits
}

func (o open) Variable(index int) cnf.Var {
	if cell := index / o.Size(); o.givens[cell] != 0 || !o.digits[cell].Has(index%o.Size()+1) {
		return None
	}
	return o.Numbering.Variable(index)
}

// Compacts lists the numberings that pass over what the puzzle's givens settle.
func Compacts(puzzle sudoku.Grid) (all []*Table) {
	n := puzzle.Shape.Size()
	for _, kind := range []encode.Numbering{encode.Dense, encode.Decimal} {
		f, err := encode.New(puzzle, encode.Options{Encoding: encode.Compact, AMO: encode.Product, Numbering: kind})
		if err != nil {
			continue
		}
		sentence := "Compact numbering: the candidates that the givens leave open are numbered by row, then column, then digit."
		if kind == encode.Decimal {
			sentence = "Compact numbering: row i, column j, digit k is variable 100i + 10j + k, where the givens leave it open."
		}
		all = append(all, newTable(n, sentence, func(index int) cnf.Var {
			if v, ok := f.Var(sudoku.Candidate{Cell: index / n, Digit: index%n + 1}); ok {
				return v
			}
			return None
		}))
	}
	next := None
	return append(all, newTable(n, "Compact numbering: the digits of the blank cells are numbered by row, then column, then digit.", func(index int) cnf.Var {
		if puzzle.Cells[index/n] != 0 {
			return None
		}
		next++
		return next
	}))
}
