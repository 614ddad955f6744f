package compare

import (
	"iter"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// sizedPuzzles bounds the puzzles whose formulas are measured, since
// simplifying one takes far longer than a fast engine takes to solve it.
const sizedPuzzles = 100

// sizes adds up the formulas of the puzzles so far.
type sizes struct {
	puzzles  int
	formulas []*formulaSize
}

// A formulaSize is the running total for one encoding and at-most-one form.
type formulaSize struct {
	options encode.Options
	last    *encode.Formula // lends its rules to the next puzzle
	puzzles int
	total   Size
}

// wants reports whether the puzzle is among the evenly spread ones to measure.
func (s *sizes) wants(index int, puzzles []format.Puzzle) bool {
	return index*sizedPuzzles%len(puzzles) < sizedPuzzles
}

// add measures the puzzle under each formula that the contestants use.
func (s *sizes) add(puzzle sudoku.Grid, contestants []*contestant) {
	s.puzzles++
	var seen []*formulaSize
	for _, l := range contestants {
		if l.refused != "" || l.choice.Direct() {
			continue
		}
		if size := s.of(l.choice); !slices.Contains(seen, size) {
			size.add(puzzle)
			seen = append(seen, size)
		}
	}
}

func (s *sizes) of(c Choice) *formulaSize {
	for _, size := range s.formulas {
		if size.options == c.options() {
			return size
		}
	}
	s.formulas = append(s.formulas, &formulaSize{options: c.options()})
	return s.formulas[len(s.formulas)-1]
}

func (s *formulaSize) add(puzzle sudoku.Grid) {
	var f *encode.Formula
	var err error
	if s.last == nil {
		f, err = encode.New(puzzle, s.options)
	} else {
		f, err = s.last.For(puzzle)
	}
	if err != nil {
		return // hybrid may solve a puzzle whose whole formula is too large to measure
	}
	s.last = f
	s.puzzles++
	variablesLeft, clausesLeft := simplify(f)
	s.total.Variables += float64(f.NumVars())
	s.total.Clauses += float64(f.NumClauses())
	s.total.VariablesLeft += float64(variablesLeft)
	s.total.ClausesLeft += float64(clausesLeft)
	for _, share := range f.Families() {
		family := share.Family
		i := slices.IndexFunc(s.total.Families, func(size FamilySize) bool { return size.ID == family.ID })
		if i < 0 {
			i = len(s.total.Families)
			s.total.Families = append(s.total.Families, FamilySize{ID: family.ID, Name: family.Name, Colour: family.Colour})
		}
		s.total.Families[i].Clauses += float64(share.Clauses)
	}
}

// mean is the zero Size unless every one of so many puzzles was measured.
func (s *formulaSize) mean(puzzles int) Size {
	if puzzles == 0 || s.puzzles != puzzles {
		return Size{}
	}
	n, t := float64(puzzles), s.total
	mean := Size{t.Variables / n, t.Clauses / n, t.VariablesLeft / n, t.ClausesLeft / n, slices.Clone(t.Families)}
	for i := range mean.Families {
		mean.Families[i].Clauses /= n
	}
	return mean
}

// simplify counts what is left of a formula once the givens are set. It
// propagates them, but places no further digit: that would be solving.
func simplify(f *encode.Formula) (variables, clauses int) {
	holds := make([]bool, 2*f.NumVars()) // by literal
	for _, lit := range f.Givens(f.Puzzle(), nil) {
		holds[lit] = true
	}
	occurs := make([]bool, f.NumVars())
	for pass, changed := 0, true; changed; pass++ {
		changed, clauses = false, 0
		clear(occurs)
		order := f.All()
		if pass > 0 && pass%2 == 0 {
			order = backwards(f) // or a sequential chain would take a pass for each link
		}
		for _, clause := range order {
			if slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return holds[lit] }) {
				continue
			}
			open, last := 0, cnf.Lit(0)
			for _, lit := range clause {
				if !holds[lit.Not()] {
					open, last, occurs[lit.Var()] = open+1, lit, true
				}
			}
			clauses++
			if open != 1 {
				continue
			}
			if _, candidate := f.Candidate(last.Var()); last.Negative() || !candidate {
				holds[last], changed = true, true
			}
		}
	}
	for _, left := range occurs {
		if left {
			variables++
		}
	}
	return variables, clauses
}

func backwards(f cnf.Formula) iter.Seq2[int, []cnf.Lit] {
	return func(yield func(int, []cnf.Lit) bool) {
		var clause []cnf.Lit
		for k := f.NumClauses() - 1; k >= 0; k-- {
			if clause = f.Clause(k, clause[:0]); !yield(k, clause) {
				return
			}
		}
	}
}
