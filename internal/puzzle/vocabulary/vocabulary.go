// Package vocabulary tells a search in the words of Sudoku: cells, digits,
// houses and the techniques that people have names for.
package vocabulary

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// The families that the steps treat specially.
const (
	givensFamily = "givens"
	triadFamily  = "triad"
)

// Sudoku is the trace.Vocabulary of an encoded puzzle. It gives every candidate
// a variable: one past the formula's own, where the compact encoding has none.
type Sudoku struct{ *encode.Formula }

// Of returns the vocabulary of a formula.
func Of(f *encode.Formula) Sudoku { return Sudoku{f} }

func (v Sudoku) shape() sudoku.Shape { return v.Puzzle().Shape }

// builtIn reports whether the givens are built into the formula, and have no variables.
func (v Sudoku) builtIn() bool { return v.Options().Encoding == encode.Compact }

// Lit returns the literal that says that c holds, unless c lies outside the grid.
func (v Sudoku) Lit(c sudoku.Candidate) (cnf.Lit, bool) {
	n := v.shape().Size()
	if c.Cell < 0 || c.Cell >= n*n || c.Digit < 1 || c.Digit > n {
		return trace.NoLit, false
	}
	variable, ok := v.Var(c)
	if !ok {
		variable = cnf.Var(v.NumVars() + c.Cell*n + c.Digit - 1)
	}
	return variable.Pos(), true
}

// Candidate returns the candidate that a variable stands for, unless it is auxiliary or unused.
func (v Sudoku) Candidate(variable cnf.Var) (sudoku.Candidate, bool) {
	if index := int(variable) - v.NumVars(); index >= 0 {
		n := v.shape().Size()
		return sudoku.Candidate{Cell: index / n, Digit: index%n + 1}, index < n*n*n
	}
	return v.Formula.Candidate(variable)
}

// Candidates returns, once each, the candidates that some literals speak of.
func (v Sudoku) Candidates(lits ...cnf.Lit) []sudoku.Candidate {
	var candidates []sudoku.Candidate
	seen := map[sudoku.Candidate]bool{}
	for _, lit := range lits {
		if lit == trace.NoLit {
			continue
		}
		own := v.Formula.Candidates(lit.Var())
		if c, ok := v.Candidate(lit.Var()); ok {
			own = append(own[:0], c)
		}
		for _, c := range own {
			if !seen[c] {
				candidates, seen[c] = append(candidates, c), true
			}
		}
	}
	return candidates
}

func (v Sudoku) isCandidate(lit cnf.Lit) bool {
	_, ok := v.Candidate(lit.Var())
	return ok
}

// Phrase words a literal, also one that the formula has left out.
func (v Sudoku) Phrase(lit cnf.Lit) string {
	c, ok := v.Candidate(lit.Var())
	switch {
	case !ok:
		return v.Formula.Phrase(lit)
	case lit.Negative():
		return v.shape().CellName(c.Cell) + " is not " + v.Puzzle().Symbol(c.Digit)
	}
	return v.shape().CellName(c.Cell) + " is " + v.Puzzle().Symbol(c.Digit)
}

// Token writes the choice "r4c7 is 5" as "r4c7-5". Digits are always numbers.
func (v Sudoku) Token(lit cnf.Lit) string {
	c, ok := v.Candidate(lit.Var())
	if !ok {
		c.Digit = 1 // a choice is always a candidate, so only an example is asked for
	}
	return v.shape().CellName(c.Cell) + "-" + strconv.Itoa(c.Digit)
}

// ParseToken reads what Token writes.
func (v Sudoku) ParseToken(token string) (cnf.Lit, error) {
	rest, ok := strings.CutPrefix(token, "r")
	var numbers [3]int
	for i, separator := range []string{"c", "-", "."} {
		var field string
		field, rest, _ = strings.Cut(rest, separator)
		number, err := strconv.ParseUint(field, 10, 31)
		if numbers[i] = int(number); !ok || err != nil || number == 0 {
			return trace.NoLit, errors.New("write the decision's number, a cell and a digit, such as 1-r4c7-5")
		}
	}
	n := v.shape().Size()
	if slices.Max(numbers[:]) > n {
		return trace.NoLit, fmt.Errorf("it lies outside the %d×%d grid", n, n)
	}
	lit, _ := v.Lit(sudoku.Candidate{Cell: (numbers[0]-1)*n + numbers[1] - 1, Digit: numbers[2]})
	return lit, nil
}

// Given reports whether a clause states a given or a pencil mark.
func (v Sudoku) Given(k int) bool { return v.FamilyOf(k).ID == givensFamily }

// Rank makes a step of each digit that is placed.
func (v Sudoku) Rank(lit cnf.Lit) trace.Rank {
	switch {
	case !v.isCandidate(lit):
		return trace.Auxiliary
	case lit.Negative():
		return trace.Elimination
	}
	return trace.Notable
}

// Insight reports whether an elimination is a locked candidate: it follows,
// through auxiliary variables alone, from a triad that is the last in its house
// that can hold the digit. It returns that triad's literal.
func (v Sudoku) Insight(lit cnf.Lit, reasonOf func(cnf.Var) trace.Ref) (triad cnf.Lit, ok bool) {
	if v.Options().Encoding != encode.Triad {
		return trace.NoLit, false
	}
	var buf [8]cnf.Lit
	for throughTriad := false; ; throughTriad = true {
		k, original := reasonOf(lit.Var()).CNF()
		if !original || !throughTriad && v.FamilyOf(k).ID != triadFamily {
			return trace.NoLit, false
		}
		clause := v.Clause(k, buf[:0])
		if !slices.ContainsFunc(clause, cnf.Lit.Negative) {
			return lit, true
		}
		if len(clause) != 2 {
			return trace.NoLit, false
		}
		if lit = (clause[0] ^ clause[1] ^ lit).Not(); v.isCandidate(lit) {
			return trace.NoLit, false
		}
	}
}
