package encode

import (
	"context"
	"fmt"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

const noVar cnf.Var = -1

// variables maps candidates to variables and back. A candidate's index is
// cell·n + digit − 1.
type variables struct {
	n     int
	count int // all variables, auxiliary ones included

	// Both are nil under the plain dense numbering, where the index is the variable.
	varOf   []cnf.Var // by index
	indexOf []int32   // by variable; -1 where it is no candidate

	auxiliaries []auxiliaries // in variable order
}

// auxiliaries is a run of variables that one constraint or family added.
type auxiliaries struct {
	first cnf.Var
	// describe explains variable first+i.
	describe func(f *Formula, i int) auxiliary
}

// An auxiliary is a variable that stands for "one of these is true", or for
// something that a part of a variant's rule keeps track of.
type auxiliary struct {
	letter  string    // its name is this letter and its DIMACS number
	members []cnf.Lit // what it stands for
	where   string    // the members' place in words, where a list would say less

	// A part's variable has these in place of members.
	source        *sudoku.Source
	sense, denial string // what it says if true, and perhaps if false
	cells         []int
	candidates    []sudoku.Candidate
	holds         func(solution []uint8) bool
}

// numberCandidates gives a variable to each candidate that open admits, or to
// all where open is nil. It asks ctx.Err before each row.
func numberCandidates(ctx context.Context, shape sudoku.Shape, numbering Numbering, open *openCandidates) (*variables, error) {
	n := shape.Size()
	vars := &variables{n: n}
	if numbering == Decimal && n > 9 {
		return nil, fmt.Errorf("decimal numbering (111…999) ends at 9×9, and this grid is %d×%d: use dense", n, n)
	}
	if numbering == Dense && open == nil {
		vars.count = n * n * n
		return vars, nil
	}
	vars.clear(shape)
	for cell := range shape.Cells() {
		if cell%n == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		for digit := range open.of(cell, n) {
			v := cnf.Var(vars.count)
			if numbering == Decimal {
				v = cnf.FromDIMACS(100*(shape.Row(cell)+1) + 10*(shape.Col(cell)+1) + digit).Var()
			}
			vars.bind(sudoku.Candidate{Cell: cell, Digit: digit}, v)
		}
	}
	return vars, nil
}

// clear leaves every candidate without a variable.
func (vs *variables) clear(shape sudoku.Shape) {
	vs.varOf = slices.Repeat([]cnf.Var{noVar}, shape.Cells()*shape.Size())
}

func (vs *variables) bind(c sudoku.Candidate, v cnf.Var) {
	index := c.Cell*vs.n + c.Digit - 1
	vs.varOf[index] = v
	for len(vs.indexOf) <= int(v) {
		vs.indexOf = append(vs.indexOf, -1)
	}
	vs.indexOf[v] = int32(index)
	vs.count = len(vs.indexOf)
}

// addAuxiliaries makes count new variables and returns the first.
func (vs *variables) addAuxiliaries(count int, describe func(*Formula, int) auxiliary) cnf.Var {
	first := cnf.Var(vs.count)
	vs.auxiliaries = append(vs.auxiliaries, auxiliaries{first, describe})
	vs.count += count
	return first
}

func (vs *variables) lookup(c sudoku.Candidate) (cnf.Var, bool) {
	index := c.Cell*vs.n + c.Digit - 1
	if vs.varOf == nil {
		return cnf.Var(index), true
	}
	return vs.varOf[index], vs.varOf[index] != noVar
}

func (vs *variables) candidate(v cnf.Var) (sudoku.Candidate, bool) {
	index := int(v)
	switch {
	case vs.varOf == nil && index < vs.n*vs.n*vs.n:
	case index < len(vs.indexOf) && vs.indexOf[v] >= 0:
		index = int(vs.indexOf[v])
	default:
		return sudoku.Candidate{}, false
	}
	return sudoku.Candidate{Cell: index / vs.n, Digit: index%vs.n + 1}, true
}

// Var returns the variable of a candidate. Under Compact, a candidate that
// the givens settle has none.
func (f *Formula) Var(c sudoku.Candidate) (v cnf.Var, ok bool) { return f.vars.lookup(c) }

// Candidate returns the candidate that v stands for, unless v is auxiliary or unused.
func (f *Formula) Candidate(v cnf.Var) (c sudoku.Candidate, ok bool) { return f.vars.candidate(v) }

// Candidates returns the candidates that v speaks of: its own, or for an
// auxiliary variable those that it sums up. If it is true, so is one of them.
func (f *Formula) Candidates(v cnf.Var) []sudoku.Candidate {
	if c, ok := f.Candidate(v); ok {
		return []sudoku.Candidate{c}
	}
	aux, _ := f.auxiliary(v)
	candidates := aux.candidates
	for _, member := range aux.members {
		candidates = append(candidates, f.Candidates(member.Var())...)
	}
	return candidates
}

// Cells returns the cells that v speaks of. For a sum so far that is all the
// cells summed, where Candidates has only the last.
func (f *Formula) Cells(v cnf.Var) []int {
	if aux, _ := f.auxiliary(v); aux.source != nil {
		return aux.cells
	}
	var cells []int
	for _, c := range f.Candidates(v) {
		cells = append(cells, c.Cell)
	}
	return slices.Compact(cells)
}

// SourceOf returns the rule of a variant whose auxiliary variable v is, or nil.
func (f *Formula) SourceOf(v cnf.Var) *sudoku.Source {
	aux, _ := f.auxiliary(v)
	return aux.source
}

func (f *Formula) auxiliary(v cnf.Var) (auxiliary, bool) {
	runs := f.vars.auxiliaries
	i, found := slices.BinarySearchFunc(runs, v, func(run auxiliaries, v cnf.Var) int { return int(run.first - v) })
	if !found {
		i--
	}
	if i < 0 || int(v) >= f.vars.count {
		return auxiliary{}, false
	}
	return runs[i].describe(f, int(v-runs[i].first)), true
}
