// Package variant states a grid's primitives as constraints of package finite,
// and adds what they imply. A cell is the variable of the same number, and a
// digit d is the value d−1.
package variant

import (
	"slices"

	"sudokusat/solver/rules/internal/finite"
	"sudokusat/solver/sudoku"
)

// MaxSize is the side of the largest grid that fits.
const MaxSize = finite.MaxValues

// A Model is a solver for the puzzles that have the same rules.
type Model struct {
	finite.Solver
	OnlyHouses bool // the rules have no other primitive

	n       int
	digits  finite.Set
	allowed []sudoku.Allowed

	// What sums share while the model is built.
	menus  map[menuKey]*finite.Menu
	totals map[totalKey]finite.Var
}

// New builds the model for a grid of side n, up to MaxSize.
func New(n int, p *sudoku.Primitives) *Model {
	m := &Model{OnlyHouses: p.OnlyHouses(), n: n, digits: finite.Below(n), allowed: p.Allowed, menus: map[menuKey]*finite.Menu{}, totals: map[totalKey]finite.Var{}}
	for range n * n {
		m.NewVar(m.digits)
	}
	for _, house := range p.Houses {
		cells := vars(house.Cells)
		m.Separate(cells...)
		m.AddHouse(cells, m.digits)
	}
	for _, d := range p.Distinct {
		m.Separate(vars(d.Cells)...)
		if len(d.Cells) > n {
			m.refute()
		}
	}
	m.addPairs(p.Pairs)
	m.addTriangles(p.Pairs)
	for _, sum := range p.Sums {
		m.addSum(sum.Cells, sum.Weights, sum.Total)
	}
	for _, sum := range p.ImpliedSums() {
		m.addSum(sum.Cells, sum.Weights, sum.Total)
	}
	m.addCombinedSums(p)
	for _, a := range p.Automata {
		m.addAutomaton(a)
	}
	m.menus, m.totals = nil, nil
	return m
}

// refute adds a variable with no value.
func (m *Model) refute() { m.NewVar(0) }

func vars(cells []int) []finite.Var {
	all := make([]finite.Var, len(cells))
	for i, cell := range cells {
		all[i] = finite.Var(cell)
	}
	return all
}

// Load starts afresh on a valid puzzle's givens and pencil marks.
func (m *Model) Load(puzzle sudoku.Grid) {
	m.Reset()
	for _, a := range m.allowed {
		m.Give(finite.Var(a.Cell), finite.Set(a.Digits))
	}
	for cell, digit := range puzzle.Cells {
		if digit != 0 {
			m.Give(finite.Var(cell), 1<<(digit-1))
		}
	}
	for _, c := range puzzle.Excluded {
		m.Give(finite.Var(c.Cell), ^finite.Set(1<<(c.Digit-1)))
	}
}

// Digits gives what a cell may still hold.
func (m *Model) Digits(cell int) sudoku.DigitSet { return sudoku.DigitSet(m.Values(finite.Var(cell))) }

// Cells gives the digits of the cells that have just one left, and 0 for the others.
func (m *Model) Cells() []uint8 {
	cells := make([]uint8, m.n*m.n)
	for cell := range cells {
		if left := m.Values(finite.Var(cell)); left.Len() == 1 {
			cells[cell] = uint8(left.Min() + 1)
		}
	}
	return cells
}

// Possible finds the digits that each cell holds in some solution, and reports
// false if Stop ended it. Each solution vouches for a digit in every cell, so
// it steers toward digits that none has had yet.
func (m *Model) Possible() (digits []sudoku.DigitSet, complete bool) {
	digits, m.Prefer = make([]sudoku.DigitSet, m.n*m.n), slices.Repeat([]finite.Set{m.digits}, m.n*m.n)
	found, wanted := 0, 16 // if there are fewer, one search tells all
	witness := func() bool {
		for cell := range digits {
			digits[cell] |= m.Digits(cell)
			m.Prefer[cell] &^= finite.Set(digits[cell])
		}
		found++
		return found < wanted
	}
	if complete = m.Search(0, m.digits, witness); !complete || found < wanted {
		return digits, complete
	}
	for cell := range finite.Var(len(digits)) {
		for found == wanted {
			if wanted++; !m.Search(cell, m.Prefer[cell], witness) {
				return digits, false
			}
		}
		m.Give(cell, finite.Set(digits[cell]))
		wanted = found
	}
	return digits, true
}
