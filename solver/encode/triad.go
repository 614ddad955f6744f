package encode

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// The families of Tom Dillon's triad encoding. In their notation t_Tk says
// that digit k is in T, the cells that a box shares with a row or a column.
var (
	triadDefinition = &Family{
		ID: "triad", Name: "Triad", Colour: 9,
		Words:    "A triad has a digit exactly when one of its cells does",
		Notation: "⋀T∈triads ⋀k=1..n ( t_Tk ↔ ⋁c∈T x_ck )",
		build:    defineTriads,
	}
	triadPerLine = &Family{
		ID: "triad-line", Name: "Triad line", Colour: 10,
		Words:    "Each digit is in exactly one triad of a row or column",
		Notation: "⋀L∈lines ⋀k=1..n ( ⋁T⊂L t_Tk ∧ ⋀T<U⊂L ( ¬ t_Tk ∨ ¬ t_Uk ) )",
		build: func(b *builder) {
			for line := range 2 * b.shape.Size() {
				b.exactlyOneTriad(line, func(t triad) bool { return t.line == line })
			}
		},
	}
	triadPerBox = &Family{
		ID: "triad-box", Name: "Triad box", Colour: 11,
		Words:    "Each digit is in exactly one triad of a box, across and down",
		Notation: "⋀B∈boxes ⋀k=1..n ( ⋁T⊂B t_Tk ∧ ⋀T<U⊂B ( ¬ t_Tk ∨ ¬ t_Uk ) )",
		build: func(b *builder) {
			houses := b.shape.Houses()
			for box := 2 * b.shape.Size(); box < 3*b.shape.Size(); box++ {
				for _, direction := range []sudoku.HouseKind{sudoku.Row, sudoku.Column} {
					b.exactlyOneTriad(box, func(t triad) bool { return t.box == box && houses[t.line].Kind == direction })
				}
			}
		},
	}
)

// A triad is the cells that a box shares with a line.
type triad struct {
	line, box int // positions in Shape.Houses
	cells     []int
	first     cnf.Var // says that digit 1 is here; the other digits follow
}

func defineTriads(b *builder) {
	n := b.shape.Size()
	for line, house := range b.shape.Houses()[:2*n] {
		length := b.shape.BoxCols
		if house.Kind == sudoku.Column {
			length = b.shape.BoxRows
		}
		// With ¬t as input 0, each clause (¬x ∨ t) forbids a pair of inputs. The
		// line forbids the other pairs, so a solver can hold them as one group.
		implications := &pattern{inputs: 1 + length, pairwise: true}
		for i := 1; i <= length; i++ {
			implications.clauses.Add(cnf.Var(i).Neg(), cnf.Var(0).Neg())
		}
		for cells := range slices.Chunk(house.Cells, length) {
			t := triad{line: line, box: 2*n + b.shape.Box(cells[0]), cells: cells}
			t.first = b.vars.addAuxiliaries(n, t.describe)
			b.triads = append(b.triads, t)
			for digit := 1; digit <= n && !b.full(); digit++ {
				lits := append([]cnf.Lit{t.has(digit).Not()}, t.places(b.vars, digit)...)
				b.rules.add(constraint{family: b.family, subject: noSubject, lits: lits, pattern: implications}, length)
				b.atLeastOne(noSubject, lits)
			}
		}
	}
}

// exactlyOneTriad puts each digit of a house in exactly one of the chosen triads.
func (b *builder) exactlyOneTriad(house int, chosen func(triad) bool) {
	triads := slices.DeleteFunc(slices.Clone(b.triads), func(t triad) bool { return !chosen(t) })
	for digit := 1; digit <= b.shape.Size() && !b.full(); digit++ {
		lits := make([]cnf.Lit, len(triads))
		for i, t := range triads {
			lits[i] = t.has(digit)
		}
		s := subject{house: int32(house), cell: -1, digit: int32(digit)}
		b.atLeastOne(s, lits)
		b.atMostOne(s, lits)
	}
}

func (t triad) has(digit int) cnf.Lit { return (t.first + cnf.Var(digit-1)).Pos() }

func (t triad) places(vars *variables, digit int) []cnf.Lit {
	lits := make([]cnf.Lit, len(t.cells))
	for i, cell := range t.cells {
		v, _ := vars.lookup(sudoku.Candidate{Cell: cell, Digit: digit})
		lits[i] = v.Pos()
	}
	return lits
}

func (t triad) describe(f *Formula, i int) auxiliary {
	houses := f.puzzle.Shape.Houses()
	return auxiliary{
		letter:  "t",
		members: t.places(f.vars, i+1),
		where:   houses[t.line].String() + " of " + houses[t.box].String(),
	}
}
