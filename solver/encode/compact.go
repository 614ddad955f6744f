package encode

import (
	"iter"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// openCandidates knows what the givens leave open. The compact encoding (Kwon
// and Jain, 2006) writes only that, so the full formula is never built.
// A nil *openCandidates leaves everything open.
type openCandidates struct {
	puzzle   sudoku.Grid
	placed   [][]bool // by house, then digit: a given holds it
	excluded map[sudoku.Candidate]bool
}

func openIn(puzzle sudoku.Grid) *openCandidates {
	open := &openCandidates{puzzle: puzzle, excluded: map[sudoku.Candidate]bool{}}
	for _, house := range puzzle.Shape.Houses() {
		placed := make([]bool, puzzle.Shape.Size()+1)
		for _, cell := range house.Cells {
			placed[puzzle.Cells[cell]] = true
		}
		open.placed = append(open.placed, placed)
	}
	for _, c := range puzzle.Excluded {
		open.excluded[c] = true
	}
	return open
}

// digits yields the digits that a cell may still take.
func (o *openCandidates) digits(cell, n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		if o.settles(subject{house: -1, cell: int32(cell)}) {
			return
		}
		var houses []int
		if o != nil {
			houses = o.puzzle.Shape.HousesOf(cell)
		}
		for digit := 1; digit <= n; digit++ {
			taken := slices.ContainsFunc(houses, func(h int) bool { return o.placed[h][digit] }) ||
				o != nil && o.excluded[sudoku.Candidate{Cell: cell, Digit: digit}]
			if !taken && !yield(digit) {
				return
			}
		}
	}
}

// settles reports whether a given already satisfies the constraints on s.
func (o *openCandidates) settles(s subject) bool {
	switch {
	case o == nil:
		return false
	case s.house >= 0:
		return o.placed[s.house][s.digit]
	default:
		return o.puzzle.Cells[s.cell] != 0
	}
}

// repeatsClause reports whether an earlier at-least-one clause has the same
// literals, and if not remembers this one as the next constraint. With few candidates left, a box and
// a row often need a digit in the very same cells.
func (b *builder) repeatsClause(lits []cnf.Lit) bool {
	if b.open == nil || len(lits) == 0 {
		return false
	}
	earlier := &b.clausesFrom[lits[0].Var()]
	for i, position := range earlier {
		if position == 0 {
			earlier[i] = int32(len(b.rules.constraints) + 1)
			break
		}
		if slices.Equal(b.rules.constraints[position-1].lits, lits) {
			return true
		}
	}
	return false
}

// repeatsPair reports whether a clause of c only keeps a digit out of two
// cells that an earlier house already keeps apart.
func (vs *variables) repeatsPair(shape sudoku.Shape, c *constraint, clause []cnf.Lit) bool {
	if !c.skipRepeats || len(clause) != 2 {
		return false
	}
	a, okA := vs.candidate(clause[0].Var())
	b, okB := vs.candidate(clause[1].Var())
	if !okA || !okB {
		return false
	}
	housesOfB := shape.HousesOf(b.Cell)
	for _, h := range shape.HousesOf(a.Cell) {
		if h < int(c.subject.house) && slices.Contains(housesOfB, h) {
			return true
		}
	}
	return false
}

// countRepeats counts the clauses of c that repeatsPair leaves out.
func (b *builder) countRepeats(c *constraint) int {
	if !c.pattern.pairwise {
		repeats := c.pattern.clauses.NumClauses()
		b.vars.expand(b.shape, c, func([]cnf.Lit) bool { repeats--; return true })
		return repeats
	}
	// Without going through the pairs: each member repeats one with every
	// member before it in the same earlier house.
	repeats := 0
	var members [3 * sudoku.MaxSize]uint8 // by house
	for _, lit := range c.lits {
		candidate, _ := b.vars.candidate(lit.Var())
		for _, h := range b.shape.HousesOf(candidate.Cell) {
			if h < int(c.subject.house) {
				repeats += int(members[h])
				members[h]++
			}
		}
	}
	return repeats
}
