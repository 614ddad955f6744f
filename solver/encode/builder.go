package encode

import (
	"context"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A builder collects the constraints of one family after another.
type builder struct {
	ctx    context.Context
	shape  sudoku.Shape
	houses *houses
	form   AMO
	sums   SumForm
	vars   *variables
	open   *openCandidates // nil unless the encoding is Compact
	rules  section
	family *Family // the one being built

	patterns   []*pattern // the at-most-one form, by number of inputs
	latestFrom []int32    // under Compact, by variable: 1 + the position of the latest at-least-one constraint that starts with it
	triads     []triad    // under Triad: the box-line crossings, once a family has asked for them
	spare      []cnf.Lit  // room for the next constraints' literals
}

// build adds the families in order. It stops early once the formula is past MaxClauses.
func (b *builder) build(families []*Family) {
	subjects := b.shape.Cells() // a family has about one constraint for each open cell
	if b.open != nil {
		b.latestFrom = make([]int32, b.vars.count)
		subjects -= b.open.puzzle.Filled()
	}
	b.rules.constraints = make([]constraint, 0, min(len(families), 16)*subjects)
	for _, b.family = range families {
		before := b.rules.clauses
		b.family.build(b)
		b.rules.shares = append(b.rules.shares, Share{b.family, b.rules.clauses - before})
	}
}

// full reports whether to stop: the formula is too large, or no longer wanted.
func (b *builder) full() bool { return b.rules.clauses > MaxClauses || b.ctx.Err() != nil }

// eachCell states a constraint over the digits of each cell.
func (b *builder) eachCell(state func(subject, []cnf.Lit)) {
	for cell := range b.shape.Cells() {
		b.over(subject{house: -1, cell: int32(cell)}, state, func(i int) sudoku.Candidate {
			return sudoku.Candidate{Cell: cell, Digit: i + 1}
		})
	}
}

// eachHouseAndDigit states a constraint over the places of each digit in each house of a kind.
func (b *builder) eachHouseAndDigit(kind sudoku.HouseKind, state func(subject, []cnf.Lit)) {
	for h, house := range b.houses.Houses {
		if house.Kind == kind {
			b.eachDigit(h, state)
		}
	}
}

// eachDigit states a constraint over the places of each digit in one house.
func (b *builder) eachDigit(h int, state func(subject, []cnf.Lit)) {
	cells := b.houses.Houses[h].Cells
	for digit := 1; digit <= len(cells); digit++ {
		b.over(subject{house: int32(h), cell: -1, digit: int32(digit)}, state, func(i int) sudoku.Candidate {
			return sudoku.Candidate{Cell: cells[i], Digit: digit}
		})
	}
}

// over states a constraint over those of its n members that have a variable.
func (b *builder) over(s subject, state func(subject, []cnf.Lit), member func(i int) sudoku.Candidate) {
	if b.open.settles(s) || b.full() {
		return
	}
	n := b.shape.Size()
	if len(b.spare) < n {
		b.spare = make([]cnf.Lit, 64*n)
	}
	lits := b.spare[:0]
	for i := range n {
		if v, ok := b.vars.lookup(member(i)); ok {
			lits = append(lits, v.Pos())
		}
	}
	b.spare = b.spare[len(lits):]
	state(s, lits[:len(lits):len(lits)])
}

// atLeastOne adds the clause of lits.
func (b *builder) atLeastOne(s subject, lits []cnf.Lit) {
	if c := (constraint{family: b.family, subject: s, lits: lits}); !b.repeatsClause(&c) {
		b.rules.add(c, 1)
	}
}

// atMostOne adds the clauses of the chosen at-most-one form over lits.
func (b *builder) atMostOne(s subject, lits []cnf.Lit) {
	if len(lits) < 2 {
		return
	}
	for len(b.patterns) <= len(lits) {
		b.patterns = append(b.patterns, nil)
	}
	p := b.patterns[len(lits)]
	if p == nil {
		p = atMostOnePattern(b.form, len(lits))
		b.patterns[len(lits)] = p
	}
	if p.pairwise && s == noSubject && repeatsVariable(lits) {
		ungrouped := *p // a solver's group takes each variable once
		ungrouped.pairwise, p = false, &ungrouped
	}
	c := constraint{family: b.family, subject: s, lits: lits, pattern: p}
	if len(p.covers) > 0 {
		c.firstAux = b.vars.addAuxiliaries(len(p.covers), func(_ *Formula, i int) auxiliary {
			aux := auxiliary{letter: p.letter}
			for _, input := range p.covers[i] {
				aux.members = append(aux.members, lits[input])
			}
			return aux
		})
	}
	count := p.clauses.NumClauses()
	// Rows and columns come first and share no two cells, so only later houses, and cages, can repeat a pair.
	inCage := s == noSubject && b.family.Line == 0
	if c.skipRepeats = b.open != nil && (int(s.house) >= 2*b.shape.Size() || inCage); c.skipRepeats {
		count -= b.countRepeats(&c)
	}
	b.rules.add(c, count)
}
