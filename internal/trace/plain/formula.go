// Package plain is any CNF, with no meaning but its variables' names. It reads
// DIMACS and clauses as people write them, and is their trace.Vocabulary.
package plain

import (
	"errors"
	"fmt"
	"iter"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
)

// A Formula is flat columns, which cross from a worker to the page quickly. Its
// variables are just those that its clauses mention, in order of number or name.
type Formula struct {
	Lits []cnf.Lit // every clause, end to end
	Ends []int32   // by clause: where it ends in Lits

	// By variable. One of the two is empty.
	Numbers []int32  // as its DIMACS file has it
	Names   []string // as it was typed

	Warnings []string // the faults that did not stop the reading
}

// FromDIMACS closes the gaps between a formula's variables, and keeps their
// numbers as their names. A solver needs memory for every number up to the
// highest, and a one-line file may mention variable ten million.
func FromDIMACS(clauses cnf.Formula) *Formula {
	used, size := make([]uint64, clauses.NumVars()/64+1), 0
	for _, clause := range clauses.All() {
		for _, lit := range clause {
			used[lit.Var()/64] |= 1 << (lit.Var() % 64)
		}
		size += len(clause)
	}
	f := &Formula{Lits: make([]cnf.Lit, 0, size), Ends: make([]int32, 0, clauses.NumClauses())}
	before := make([]int32, len(used)) // by word of used: the variables in the words before it
	for i, word := range used {
		before[i] = int32(len(f.Numbers))
		for ; word != 0; word &= word - 1 {
			f.Numbers = append(f.Numbers, int32(64*i+bits.TrailingZeros64(word)+1))
		}
	}
	for _, clause := range clauses.All() {
		for _, lit := range clause {
			word, bit := lit.Var()/64, lit.Var()%64
			f.Lits = append(f.Lits, signed(cnf.Var(before[word])+cnf.Var(bits.OnesCount64(used[word]&(1<<bit-1))), lit.Negative()))
		}
		f.Ends = append(f.Ends, int32(len(f.Lits)))
	}
	return f
}

func signed(v cnf.Var, negative bool) cnf.Lit {
	if negative {
		return v.Neg()
	}
	return v.Pos()
}

// NumVars is the number of variables that the clauses mention.
func (f *Formula) NumVars() int { return len(f.Numbers) + len(f.Names) }

// NumClauses is the number of clauses.
func (f *Formula) NumClauses() int { return len(f.Ends) }

func (f *Formula) clause(k int) []cnf.Lit {
	if k == 0 {
		return f.Lits[:f.Ends[0]]
	}
	return f.Lits[f.Ends[k-1]:f.Ends[k]]
}

// Clause appends the literals of clause k to buf.
func (f *Formula) Clause(k int, buf []cnf.Lit) []cnf.Lit { return append(buf, f.clause(k)...) }

// All yields every clause in order.
func (f *Formula) All() iter.Seq2[int, []cnf.Lit] {
	return func(yield func(int, []cnf.Lit) bool) {
		for k := 0; k < len(f.Ends) && yield(k, f.clause(k)); {
			k++
		}
	}
}

// DIMACS is a literal as its file has it. Named variables count from 1, in the order of their names.
func (f *Formula) DIMACS(lit cnf.Lit) int {
	if len(f.Names) > 0 {
		return lit.DIMACS()
	}
	return signed(cnf.Var(f.Numbers[lit.Var()]-1), lit.Negative()).DIMACS()
}

func (f *Formula) variable(v cnf.Var) string {
	if len(f.Names) > 0 {
		return f.Names[v]
	}
	return "x" + strconv.Itoa(int(f.Numbers[v]))
}

// Name writes a literal briefly: "a", "¬x12".
func (f *Formula) Name(lit cnf.Lit) string {
	if lit.Negative() {
		return "¬" + f.variable(lit.Var())
	}
	return f.variable(lit.Var())
}

// Phrase words a literal: "a is true", "x12 is false".
func (f *Formula) Phrase(lit cnf.Lit) string {
	return f.variable(lit.Var()) + " is " + strconv.FormatBool(!lit.Negative())
}

// Token writes a choice: "a", "not-x12".
func (f *Formula) Token(lit cnf.Lit) string {
	switch {
	case f.NumVars() == 0:
		return "a" // only an example can be asked for
	case lit.Negative():
		return "not-" + f.variable(lit.Var())
	}
	return f.variable(lit.Var())
}

// ParseToken reads what Token writes, and a DIMACS literal such as -12.
func (f *Formula) ParseToken(token string) (cnf.Lit, error) {
	name, negative := strings.CutPrefix(token, "not-")
	if !negative {
		name, negative = strings.CutPrefix(token, "-")
	}
	v, found := slices.BinarySearchFunc(f.Names, name, compareNames)
	if number, err := strconv.ParseInt(strings.TrimPrefix(name, "x"), 10, 32); err == nil && len(f.Names) == 0 {
		v, found = slices.BinarySearch(f.Numbers, int32(number))
	}
	switch {
	case name == "":
		return trace.NoLit, errors.New("a variable must follow the number, as in 1-" + f.Token(0) + " or 1-not-" + f.Token(0))
	case !found:
		return trace.NoLit, fmt.Errorf("no clause has the variable %.40s", name)
	}
	return signed(cnf.Var(v), negative), nil
}

// Given reports whether a clause has one literal, however often.
func (f *Formula) Given(k int) bool {
	clause := f.clause(k)
	return len(clause) > 0 && !slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return lit != clause[0] })
}

// Rank makes a step of every assignment.
func (*Formula) Rank(cnf.Lit) trace.Rank { return trace.Notable }

// Insight is never asked for, as nothing is an elimination.
func (*Formula) Insight(cnf.Lit, func(cnf.Var) trace.Ref) (cnf.Lit, bool) { return trace.NoLit, false }

// Omitted is empty: the clauses are whole.
func (*Formula) Omitted(int) []trace.Omission { return nil }

// SayForced words why a clause forced a fact.
func (f *Formula) SayForced(s *trace.State, fact *trace.Fact) (string, trace.Technique) {
	if f.Given(int(fact.Reason)) {
		return fact.Reason.String() + " has this one literal", ""
	}
	return f.cite(fact.Reason) + " forces it, because " + s.SayCauses(fact), ""
}

// SayEvent spells out the clause of a conflict.
func (f *Formula) SayEvent(s *trace.State) string {
	if _, kind, clause := s.Event(); kind == trace.Conflict {
		return s.SayConflict(f.cite(clause))
	}
	return ""
}

// cite names a clause, and spells it out if it is short: "clause 2 (¬a ∨ b)".
func (f *Formula) cite(clause trace.Ref) string {
	if k, ok := clause.CNF(); ok && len(f.clause(k)) > 0 && len(f.clause(k)) <= trace.MostSpelt+1 {
		return clause.String() + " (" + trace.Write(f, f.clause(k), trace.MostSpelt+1) + ")"
	}
	return clause.String()
}
