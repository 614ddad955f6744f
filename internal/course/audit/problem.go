package audit

import (
	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A problem is a file in standard form, with its givens told from its rules.
type problem struct {
	file       cnf.Formula
	line       func(clause int) int
	reading    numbering.Reading
	shape      sudoku.Shape
	n          int
	candidates int // n³
	groups     *groups

	// clauses are the file's, in its order, each sorted and without repeats. The
	// variable of a candidate is its index, and the auxiliary variables follow.
	clauses cnf.Clauses
	isGiven []bool // by clause: it was written as one literal, of a candidate
	guarded bool   // some have lost their guards
	trusted int    // so many of the first clauses are known to hold in every solution

	wanted  *sudoku.Grid // the puzzle that the user named, or nil
	variant bool         // it has regions or further rules
	puzzle  sudoku.Grid  // the one that the unit clauses state, or that the numbering builds in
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

func newProblem(file cnf.Formula, line func(int) int, reading numbering.Reading, wanted *sudoku.Grid) *problem {
	n := reading.Size()
	p := &problem{file: file, line: line, reading: reading, shape: reading.Shape, n: n, candidates: n * n * n, wanted: wanted}
	p.puzzle = sudoku.Empty(p.shape)
	p.variant, p.groups = !p.intended().Classic(), newGroups(p.intended())
	p.translate()
	p.recoverGivens()
	return p
}

// translate fills in the clauses. It drops the guards: literals of auxiliary variables that a unit clause makes false.
func (p *problem) translate() {
	guards := map[cnf.Lit]bool{}
	for _, clause := range p.file.All() {
		if len(clause) == 1 {
			guards[clause[0].Not()] = true
		}
	}
	p.isGiven = make([]bool, p.file.NumClauses())
	p.clauses.Declare(p.candidates)
	auxiliary := map[cnf.Var]int{}
	var standard []cnf.Lit
	for k, clause := range p.file.All() {
		standard = standard[:0]
		for i, lit := range clause {
			v, ok := p.reading.Candidate(lit.Var())
			if !ok && guards[lit] && (len(standard) > 0 || i < len(clause)-1) {
				p.guarded = true
				continue
			} else if !ok {
				if v, ok = auxiliary[lit.Var()]; !ok {
					v = p.candidates + len(auxiliary)
					auxiliary[lit.Var()] = v
				}
			}
			standard = append(standard, signed(cnf.Var(v), !lit.Negative()))
		}
		written := len(standard)
		standard = distinct(standard)
		// A given may be padded to three literals, but a repeated negative one is a slip.
		p.isGiven[k] = len(standard) == 1 && !p.isAuxiliary(standard[0]) && (written == 1 || !standard[0].Negative())
		p.clauses.Add(standard...)
	}
}

func (p *problem) recoverGivens() {
	inRules, inUnits := make([]bool, p.clauses.NumVars()), make([]bool, p.candidates)
	for k, clause := range p.clauses.All() {
		if !p.isGiven[k] {
			for _, lit := range clause {
				inRules[lit.Var()] = true
			}
			continue
		}
		p.units, inUnits[clause[0].Var()] = append(p.units, clause[0]), true
	}
	p.puzzle = numbering.Givens(p.units, numbering.Reading{Numbering: numbering.Dense(p.n), Shape: p.shape})
	if table, ok := p.reading.Numbering.(*numbering.Table); ok && table.Compact {
		p.simplified, p.puzzle = true, p.wanted.Clone()
	} else if p.variant {
		p.puzzle.Regions, p.puzzle.Rules = p.wanted.Regions, p.wanted.Rules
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
	for cell, open := range puzzle.Candidates(puzzle.Houses()) {
		for digit := range p.n {
			settled[cell*p.n+digit] = puzzle.Cells[cell] != 0 || !open.Has(digit+1)
		}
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
