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
			houses := b.houses.Houses
			for box := 2 * b.shape.Size(); box < len(houses) && isRegion(houses[box]); box++ {
				for _, direction := range []sudoku.HouseKind{sudoku.Row, sudoku.Column} {
					b.exactlyOneTriad(box, func(t triad) bool { return t.box == box && houses[t.line].Kind == direction })
				}
			}
		},
	}
)

// A triad is the cells that a box or a region shares with a line.
type triad struct {
	line, box int // positions among the houses; box is -1 for the line's cells that are in no region
	cells     []int
	first     cnf.Var // says that digit 1 is here; the other digits follow
}

// allTriads gives the triads their variables at first use, whichever family that is in.
func (b *builder) allTriads() []triad {
	if b.triads != nil {
		return b.triads
	}
	n := b.shape.Size()
	for line, house := range b.houses.Houses[:2*n] {
		start := len(b.triads)
		for _, cell := range house.Cells {
			box := -1
			if of := b.houses.HousesOf(cell); len(of) > 2 && isRegion(b.houses.Houses[of[2]]) {
				box = of[2]
			}
			if i := slices.IndexFunc(b.triads[start:], func(t triad) bool { return t.box == box }); i >= 0 {
				b.triads[start+i].cells = append(b.triads[start+i].cells, cell)
			} else {
				b.triads = append(b.triads, triad{line: line, box: box, cells: []int{cell}})
			}
		}
	}
	for i := range b.triads {
		b.triads[i].first = b.vars.addAuxiliaries(n, b.triads[i].describe)
	}
	return b.triads
}

func defineTriads(b *builder) {
	for _, t := range b.allTriads() {
		// With ¬t as input 0, each clause (¬x ∨ t) forbids a pair of inputs. Where
		// the line forbids the other pairs, a solver can hold them as one group.
		implications := &pattern{inputs: 1 + len(t.cells), pairwise: b.houses.apart[t.line]}
		for i := range t.cells {
			implications.clauses.Add(cnf.Var(1+i).Neg(), cnf.Var(0).Neg())
		}
		for digit := 1; digit <= b.shape.Size() && !b.full(); digit++ {
			lits := append([]cnf.Lit{t.has(digit).Not()}, t.places(b.vars, digit)...)
			b.rules.add(constraint{family: b.family, subject: noSubject, lits: lits, pattern: implications}, len(t.cells))
			b.atLeastOne(noSubject, lits)
		}
	}
}

// exactlyOneTriad puts each digit of a house in exactly one of the chosen triads.
func (b *builder) exactlyOneTriad(house int, chosen func(triad) bool) {
	triads := slices.DeleteFunc(slices.Clone(b.allTriads()), func(t triad) bool { return !chosen(t) })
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
	aux := auxiliary{letter: "t", members: t.places(f.vars, i+1)}
	if t.box >= 0 {
		aux.where = f.houses.Houses[t.line].String() + " of " + f.houses.Houses[t.box].String()
	}
	return aux
}
