package audit

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// Rows, columns and cells look alike in the cube of candidates. Only the boxes
// show which figure of a variable is the digit, and what shape they have.

// probes is how many candidates are tried to find the boxes.
const probes = 200

// A link is two candidates that a rule ties together, though no line of the cube holds both.
type link [2]int

// links finds the boxes in the formula's own terms: as long clauses, or by
// what a candidate rules out, which sees through auxiliary variables.
func (p *problem) links() []link {
	var links []link
	add := func(a, b int) {
		if differing, _ := p.compare(a, b); differing == 2 {
			links = append(links, link{a, b})
		}
	}
	for _, clause := range p.clauses.All() {
		if len(clause) == p.n && len(links) < probes*p.n && !slices.ContainsFunc(clause, p.isAuxiliary) {
			for _, lit := range clause {
				add(int(clause[0].Var()), int(lit.Var()))
			}
		}
	}
	// Wrong clauses could make anything follow, so only those take part that an
	// at-most-one rule could have.
	prop := newPropagator(&p.clauses, func(_ int, clause []cnf.Lit) bool {
		return len(clause) > 1 && (slices.ContainsFunc(clause, p.isAuxiliary) ||
			len(clause) == 2 && clause[0].Negative() && clause[1].Negative())
	})
	for i := range probes {
		index := i * 7919 % p.candidates // a prime scatters the probes
		start := prop.mark()
		if prop.assume(cnf.Var(index).Pos()) {
			for _, lit := range prop.trail[start:] {
				if !p.isAuxiliary(lit) {
					add(index, int(lit.Var()))
				}
			}
		}
		prop.undo(start)
	}
	return links
}

// compare counts the coordinates in which two candidates differ, and names one in which they agree.
func (p *problem) compare(a, b int) (differing, same int) {
	for axis := 2; axis >= 0; axis-- {
		if a%p.n != b%p.n {
			differing++
		} else {
			same = axis
		}
		a, b = a/p.n, b/p.n
	}
	return differing, same
}

// digitPlace is the coordinate that stays the same along most links. The last is the usual one.
func (p *problem) digitPlace(links []link) int {
	var votes [3]int
	for _, l := range links {
		_, same := p.compare(l[0], l[1])
		votes[same]++
	}
	for place := range 2 {
		if votes[place] > 2*(len(links)-votes[place]) {
			return place
		}
	}
	return 2
}

// boxShape is the usual shape, unless another holds the links far better: a
// wrong box offset should be reported as that, and not as an odd shape.
func (p *problem) boxShape(links []link) sudoku.Shape {
	outside := func(shape sudoku.Shape) (count int) {
		for _, l := range links {
			if shape.Box(l[0]/p.n) != shape.Box(l[1]/p.n) {
				count++
			}
		}
		return count
	}
	best, _ := sudoku.ShapeOf(p.n) // detect has checked the size
	fewest := (outside(best) + 3) / 4
	for rows := 2; rows <= p.n/2; rows++ {
		if shape := (sudoku.Shape{BoxRows: rows, BoxCols: p.n / rows}); p.n%rows == 0 && outside(shape) < fewest {
			best, fewest = shape, outside(shape)
		}
	}
	return best
}
