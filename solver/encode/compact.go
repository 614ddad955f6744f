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
	puzzle sudoku.Grid
	digits []sudoku.Digits // by cell
	placed [][]bool        // by house, then digit: a given holds it
	// crowded says that a given's cell may hold further digits.
	crowded bool
}

// openIn lets a given rule a candidate out only by a family that the formula has.
func openIn(puzzle sudoku.Grid, houses *houses, options Options) *openCandidates {
	open := &openCandidates{puzzle: puzzle, crowded: !options.keeps(cellHasOneDigit)}
	var apart []sudoku.House
	for h, house := range houses.Houses {
		placed := make([]bool, puzzle.Shape.Size()+1)
		for _, cell := range house.Cells {
			placed[puzzle.Cells[cell]] = true
		}
		if open.placed = append(open.placed, placed); houses.apart[h] {
			apart = append(apart, house)
		}
	}
	open.digits = puzzle.Candidates(apart)
	return open
}

// of yields the open digits of a cell, in a grid of size n.
func (o *openCandidates) of(cell, n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		if o == nil {
			for digit := range n {
				if !yield(digit + 1) {
					return
				}
			}
		} else if given := int(o.puzzle.Cells[cell]); given == 0 || o.crowded {
			o.digits[cell].All(func(digit int) bool { return digit == given || yield(digit) })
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
// literals, and if not remembers this one as the next constraint. With few
// candidates left, a box and a row often need a digit in the very same cells.
func (b *builder) repeatsClause(c *constraint) bool {
	if b.open == nil || len(c.lits) == 0 {
		return false
	}
	latest := &b.latestFrom[c.lits[0].Var()]
	for position := *latest; position != 0; position = b.rules.constraints[position-1].sameStart {
		if slices.Equal(b.rules.constraints[position-1].lits, c.lits) {
			return true
		}
	}
	c.sameStart, *latest = *latest, int32(len(b.rules.constraints)+1)
	return false
}

// repeatsPair reports whether a clause of c only keeps a digit out of two
// cells that an earlier house already keeps apart.
func (vs *variables) repeatsPair(houses *houses, c *constraint, clause []cnf.Lit) bool {
	if !c.skipRepeats || len(clause) != 2 {
		return false
	}
	a, okA := vs.candidate(clause[0].Var())
	b, okB := vs.candidate(clause[1].Var())
	earlier := int(c.subject.house)
	if earlier < 0 {
		earlier = len(houses.Houses)
	}
	return okA && okB && houses.keepApart(a.Cell, b.Cell, earlier)
}

// isRegionsPairs reports whether c forbids each two places of a digit in a box or
// region. Only a row or a column can have kept two of those apart already.
func (c *constraint) isRegionsPairs(houses *houses) bool {
	return c.skipRepeats && c.pattern.pairwise && c.subject.house >= 0 && isRegion(houses.Houses[c.subject.house])
}

// countRepeats counts the clauses of c that repeatsPair leaves out.
func (b *builder) countRepeats(c *constraint) int {
	if !c.isRegionsPairs(b.houses) {
		repeats := c.pattern.clauses.NumClauses()
		b.vars.expand(b.houses, c, func([]cnf.Lit) bool { repeats--; return true })
		return repeats
	}
	// Without going through the pairs: two cells share one line at most, so each
	// member repeats a pair with every member before it in the same line.
	repeats := 0
	var members [2 * sudoku.MaxSize]uint8 // by line
	for _, lit := range c.lits {
		candidate, _ := b.vars.candidate(lit.Var())
		for _, line := range b.houses.HousesOf(candidate.Cell)[:2] {
			if b.houses.apart[line] {
				repeats += int(members[line])
				members[line]++
			}
		}
	}
	return repeats
}
