package technique

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// A Position is a puzzle's digits and candidates, as steps change them.
type Position struct {
	// Unique says that the puzzle has exactly one solution. Only then are the
	// techniques used that argue from it.
	Unique bool
	// Solution, unless nil, holds the digits of a solution. It only spares the
	// nested search the assumptions that it cannot refute.
	Solution []uint8
	// Stop, unless nil, is called now and then. Once it returns true no step is found.
	Stop func() bool

	*layout
	cells []uint8
	open  []mask // by choice: its candidates; none once it is made
	plain []mask // by cell: the candidates that it would have if no step had removed any
	live  int    // candidates in all

	rules      []*rule // those of a variant; made at the first search that needs them
	graph      *graph  // of the candidates as they stand; made at first use
	nestedWork int     // spent since the last digit
	log        []draft // the steps taken
}

// A choice must take exactly one of its candidates. The first n² are the cells,
// whose slots are the digits from 0. Then each house has one for each digit,
// whose slots are the house's cells.
type choice int

// NewPosition sets out a valid puzzle that has a solution.
func NewPosition(puzzle sudoku.Grid) *Position {
	p := &Position{layout: newLayout(puzzle), cells: slices.Clone(puzzle.Cells)}
	p.open = make([]mask, len(p.cells)+len(p.houses)*p.n)
	for cell, digits := range puzzle.Candidates(p.houses) {
		if p.cells[cell] != 0 {
			continue
		}
		for digit := range digits.All {
			for ch, slot := range p.choicesOf(Candidate{Cell: cell, Digit: digit}) {
				p.open[ch].add(slot)
			}
			p.live++
		}
	}
	p.plain = slices.Clone(p.open[:len(p.cells)])
	for cell, digit := range p.cells {
		for _, other := range p.apart[cell] {
			if digit != 0 {
				p.displace(Candidate{Cell: other.cell, Digit: int(digit)})
			}
		}
	}
	return p
}

// Fill writes a digit in a blank cell, and takes it from the cell's peers.
func (p *Position) Fill(c Candidate) {
	for digit := range p.plain[c.Cell].all {
		p.displace(Candidate{Cell: c.Cell, Digit: digit + 1})
	}
	for peer := range p.peers(c.Cell) {
		p.displace(Candidate{Cell: peer, Digit: c.Digit})
	}
	p.cells[c.Cell] = uint8(c.Digit)
}

// displace removes a candidate that a placed digit rules out.
func (p *Position) displace(c Candidate) {
	p.plain[c.Cell].drop(c.Digit - 1)
	p.Remove(c)
}

// Remove takes a candidate away, if it is there.
func (p *Position) Remove(c Candidate) {
	if !p.Has(c) {
		return
	}
	for ch, slot := range p.choicesOf(c) {
		p.open[ch].drop(slot)
	}
	p.live--
	p.graph = nil
}

// Apply makes a step's changes.
func (p *Position) Apply(step Step) {
	if step.Places() {
		p.Fill(step.Place)
	}
	for _, c := range step.Removes {
		p.Remove(c)
	}
}

// Has reports whether a blank cell still has a candidate.
func (p *Position) Has(c Candidate) bool { return p.open[c.Cell].has(c.Digit - 1) }

// Candidates gives a cell's, with bit d−1 for digit d, on a grid of up to 64×64.
func (p *Position) Candidates(cell int) uint64 { return p.open[cell][0] }

// Digit is what fills a cell, or 0.
func (p *Position) Digit(cell int) int { return int(p.cells[cell]) }

// Count is the number of candidates that a cell has left: none if it is filled.
func (p *Position) Count(cell int) int { return p.open[cell].len() }

// Solved reports whether no candidate is left to decide.
func (p *Position) Solved() bool { return p.live == 0 }

// Grid returns the puzzle with the digits placed so far, and with the removed
// candidates as Excluded.
func (p *Position) Grid() sudoku.Grid {
	g := p.puzzle
	g.Cells, g.Excluded = slices.Clone(p.cells), slices.Clone(g.Excluded)
	for cell, plain := range p.plain {
		for digit := range plain.except(p.open[cell]).all {
			g.Excluded = append(g.Excluded, Candidate{Cell: cell, Digit: digit + 1})
		}
	}
	return g
}

// struck reports whether a candidate is gone though no placed digit rules it out.
func (p *Position) struck(c Candidate) bool { return p.plain[c.Cell].has(c.Digit-1) && !p.Has(c) }

// domain is a cell's candidates, or the digit that fills it.
func (p *Position) domain(cell int) mask {
	if digit := int(p.cells[cell]); digit != 0 {
		return maskOf(digit - 1)
	}
	return p.open[cell]
}

// members lists the candidates that a choice has left.
func (p *Position) members(ch choice) (members []Candidate) {
	for slot := range p.open[ch].all {
		members = append(members, p.member(ch, slot))
	}
	return members
}

// among appends the candidates that a choice has left in some of its slots.
func (p *Position) among(list []Candidate, ch choice, slots mask) []Candidate {
	for slot := range p.open[ch].and(slots).all {
		list = append(list, p.member(ch, slot))
	}
	return list
}
