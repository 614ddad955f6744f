package audit

import (
	"cmp"
	"fmt"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A problem is a file in standard form, with its givens told from its rules.
type problem struct {
	file       *cnf.File
	numbering  numbering
	shape      sudoku.Shape
	n          int
	candidates int // n³
	literals   int // in the file

	// clauses are the file's, in its order, each sorted and without repeats. The
	// variable of a candidate is its index, and the auxiliary variables follow.
	clauses cnf.Clauses
	isGiven []bool // by clause: it was written as one literal, of a candidate

	wanted *sudoku.Grid // the puzzle that the user named, or nil
	puzzle sudoku.Grid  // the one that the unit clauses state, or that the numbering builds in
	// units holds the given clauses' literals, and the values of the candidates
	// that the file leaves out because the givens settle them.
	units []cnf.Lit
	// settled says by candidate whether the givens fix it, as true or as false.
	settled []bool
	// simplified says that the rules were written for these givens alone.
	simplified bool
	// unmentioned counts the candidates that are in no clause, and not settled.
	unmentioned int
}

func recognise(file *cnf.File, o Options) (*problem, error) {
	if o.Puzzle != nil {
		if err := o.Puzzle.Validate(); err != nil {
			return nil, err
		}
		o.Box = o.Puzzle.Shape
	}
	size := cmp.Or(o.Box.Size(), o.Size)
	if err := checkShape(o.Box, size); err != nil {
		return nil, err
	}
	s := sampleOf(file)
	numbers, err := detect(s, size, o.Puzzle)
	if err != nil {
		return nil, err
	}
	n := numbers.size()
	p := &problem{file: file, shape: o.Box, n: n, candidates: n * n * n, literals: s.literals, wanted: o.Puzzle}
	p.translate(numbers)
	if c, ok := numbers.(cube); ok {
		links := p.links()
		if place := p.digitPlace(links); place != c.digitPlace {
			c.digitPlace = place
			p.translate(c)
			links = p.links()
		}
		if p.shape == (sudoku.Shape{}) {
			p.shape = p.boxShape(links)
		}
	}
	p.recoverGivens()
	return p, nil
}

func checkShape(box sudoku.Shape, size int) (err error) {
	if box != (sudoku.Shape{}) {
		err = box.Validate()
	} else if size != 0 {
		_, err = sudoku.ShapeOf(size)
	}
	if err == nil && size > MaxSize {
		err = fmt.Errorf("a %d×%[1]d grid is past the limit of %d×%[2]d for checking a formula", size, MaxSize)
	}
	return err
}

func (p *problem) translate(numbers numbering) {
	p.numbering, p.clauses, p.isGiven = numbers, cnf.Clauses{}, make([]bool, p.file.NumClauses())
	p.clauses.Declare(p.candidates)
	auxiliary := map[cnf.Var]int{}
	var standard []cnf.Lit
	for k, clause := range p.file.All() {
		standard = standard[:0]
		for _, lit := range clause {
			v, ok := numbers.candidate(lit.Var())
			if p.isGiven[k] = ok && len(clause) == 1; !ok {
				if v, ok = auxiliary[lit.Var()]; !ok {
					v = p.candidates + len(auxiliary)
					auxiliary[lit.Var()] = v
				}
			}
			standard = append(standard, signed(cnf.Var(v), !lit.Negative()))
		}
		slices.Sort(standard)
		p.clauses.Add(slices.Compact(standard)...)
	}
}

func (p *problem) recoverGivens() {
	p.puzzle = sudoku.Empty(p.shape)
	inRules, inUnits := make([]bool, p.clauses.NumVars()), make([]bool, p.candidates)
	for k, clause := range p.clauses.All() {
		if !p.isGiven[k] {
			for _, lit := range clause {
				inRules[lit.Var()] = true
			}
			continue
		}
		p.units, inUnits[clause[0].Var()] = append(p.units, clause[0]), true
		if c := p.candidate(clause[0].Var()); clause[0].Negative() {
			p.puzzle.Excluded = append(p.puzzle.Excluded, c)
		} else if p.puzzle.Cells[c.Cell] == 0 {
			p.puzzle.Cells[c.Cell] = uint8(c.Digit)
		}
	}
	if _, p.simplified = p.numbering.(compactNumbering); p.simplified {
		p.puzzle = p.wanted.Clone()
	}
	givens := p.intended()
	p.settled = p.settledBy(givens)
	leftOut := 0
	for v := range cnf.Var(p.candidates) {
		c := p.candidate(v)
		given := int(givens.Cells[c.Cell]) == c.Digit
		switch {
		case inRules[v]:
			continue
		case given:
			leftOut++
		}
		if !inUnits[v] && p.settled[v] {
			p.units = append(p.units, signed(v, given))
		} else if !inUnits[v] {
			p.unmentioned++
		}
	}
	p.simplified = p.simplified || 2*leftOut > givens.Filled()
}

// unitSet says by literal of a candidate whether it is among the units.
func (p *problem) unitSet() []bool {
	set := make([]bool, 2*p.candidates)
	for _, lit := range p.units {
		set[lit] = true
	}
	return set
}

// intended is the puzzle that the formula is held to.
func (p *problem) intended() sudoku.Grid {
	if p.wanted != nil {
		return *p.wanted
	}
	return p.puzzle
}

// settledBy marks the givens, the candidates that they rule out directly, and the pencil marks.
func (p *problem) settledBy(puzzle sudoku.Grid) []bool {
	settled := make([]bool, p.candidates)
	for cell, digit := range puzzle.Cells {
		if digit == 0 {
			continue
		}
		for other := range p.n {
			settled[cell*p.n+other] = true
		}
		for _, h := range p.shape.HousesOf(cell) {
			for _, peer := range p.shape.Houses()[h].Cells {
				settled[peer*p.n+int(digit)-1] = true
			}
		}
	}
	for _, c := range puzzle.Excluded {
		settled[p.index(c)] = true
	}
	return settled
}

// isGivenDigit reports whether the intended puzzle gives this candidate.
func (p *problem) isGivenDigit(v cnf.Var) bool { return p.holdsIn(p.intended(), v.Pos()) }

// holdsIn reports whether a literal of a candidate is true in a grid.
func (p *problem) holdsIn(grid sudoku.Grid, lit cnf.Lit) bool {
	v := int(lit.Var())
	return (int(grid.Cells[v/p.n]) == v%p.n+1) != lit.Negative()
}

func (p *problem) isAuxiliary(lit cnf.Lit) bool { return int(lit.Var()) >= p.candidates }

func (p *problem) index(c sudoku.Candidate) int { return c.Cell*p.n + c.Digit - 1 }

func (p *problem) candidate(v cnf.Var) sudoku.Candidate {
	return sudoku.Candidate{Cell: int(v) / p.n, Digit: int(v)%p.n + 1}
}

// signed is the literal that gives v the value.
func signed(v cnf.Var, value bool) cnf.Lit {
	if value {
		return v.Pos()
	}
	return v.Neg()
}

func negated(lits []cnf.Lit) []cnf.Lit {
	opposite := make([]cnf.Lit, len(lits))
	for i, lit := range lits {
		opposite[i] = lit.Not()
	}
	return opposite
}
