// Package simplify shrinks a formula before a search, as SatELite does (Eén and
// Biere, 2005): it propagates unit clauses, drops clauses that others subsume,
// and eliminates variables by resolution. The result is satisfiable just if the
// formula is, and Extend turns a model of it into one of the formula.
//
// Every clause that it derives follows by unit propagation, so its steps can
// open a DRUP proof that the search then finishes.
package simplify

import (
	"bufio"
	"io"
	"slices"

	"sudokusat/solver/cnf"
)

// A Result is a simplified formula. It keeps the original's variable numbers.
type Result struct {
	cnf.Clauses
	// undo lists what a model of the rest must be mended to satisfy, in the order
	// of removal. The first literal of each clause is the one that may be flipped.
	undo cnf.Clauses
}

// Extend turns a model of the simplified formula into one of the original, in place.
func (r *Result) Extend(model cnf.Model) {
	var lits []cnf.Lit
	for k := r.undo.NumClauses() - 1; k >= 0; k-- {
		if lits = r.undo.Clause(k, lits[:0]); !slices.ContainsFunc(lits, model.Holds) {
			model[lits[0].Var()] = !lits[0].Negative()
		}
	}
}

// Formula simplifies f, and writes its steps to proof unless that is nil. It
// calls stop now and then, and once that is true returns what it has so far.
// The error is the proof's.
func Formula(f cnf.Formula, proof io.Writer, stop func() bool) (*Result, error) {
	s := &simplifier{result: new(Result), stop: stop}
	if proof != nil {
		s.proof = bufio.NewWriterSize(proof, 64<<10)
	}
	s.load(f)
	s.budget = baseEffort + effortPerLiteral*int64(len(s.lits))
	s.propagate()
	s.subsumeQueued()
	for s.eliminateRound() {
		continue
	}

	s.result.Declare(f.NumVars())
	if s.refuted {
		s.result.Add()
	}
	for lit, holds := range s.holds {
		if holds {
			s.result.Add(cnf.Lit(lit))
		}
	}
	for id := range s.clauses {
		if lits := s.litsOf(clauseID(id)); len(lits) > 0 && !s.refuted {
			s.result.Add(lits...)
		}
	}
	if s.proof != nil {
		return s.result, s.proof.Flush()
	}
	return s.result, nil
}

// The work is bounded by a count of clauses and literals visited, not by time,
// so that the result is the same on every machine.
const (
	baseEffort       = 20_000_000
	effortPerLiteral = 50
)

type clauseID int32

// A clause is a stretch of simplifier.lits. It is gone if its size is 0.
type clause struct {
	start, size int32
	// signature has a bit for each of its variables, modulo 32. Where another
	// clause lacks one of these bits, this one cannot subsume it.
	signature uint32
	queued    bool // it is in simplifier.queue
}

type simplifier struct {
	clauses []clause
	lits    []cnf.Lit
	occurs  [][]clauseID // by literal: the clauses that have it, and some that are gone
	holds   []bool       // by literal: a unit clause says so
	units   []cnf.Lit    // those of them that are still to be propagated
	refuted bool

	queue   []clauseID // new or shortened, so perhaps subsuming others
	touched []bool     // by variable: it has lost a clause since it was last tried
	marked  []bool     // by literal: scratch space, all false between uses
	elimination

	budget int64
	stop   func() bool
	proof  *bufio.Writer
	result *Result
}

// load takes in the clauses, without tautologies and repeated literals.
func (s *simplifier) load(f cnf.Formula) {
	n := f.NumVars()
	s.occurs, s.holds, s.marked, s.touched = make([][]clauseID, 2*n), make([]bool, 2*n), make([]bool, 2*n), make([]bool, n)
	counts, total := make([]int32, 2*n), 0
	for _, lits := range f.All() {
		total += len(lits)
		for _, lit := range lits {
			counts[lit]++
		}
	}
	s.clauses, s.lits = make([]clause, 0, f.NumClauses()*3/2), make([]cnf.Lit, 0, total*2)
	room := make([]clauseID, total)
	for lit, count := range counts {
		s.occurs[lit], room = room[:0:count], room[count:]
		s.touched[lit/2] = true
	}
	var distinct []cnf.Lit
	for _, lits := range f.All() {
		distinct = distinct[:0]
		tautology := false
		for _, lit := range lits {
			if tautology = tautology || s.marked[lit.Not()]; !s.marked[lit] {
				s.marked[lit], distinct = true, append(distinct, lit)
			}
		}
		if s.mark(distinct, false); !tautology {
			s.add(distinct)
		}
	}
}

func (s *simplifier) mark(lits []cnf.Lit, to bool) {
	for _, lit := range lits {
		s.marked[lit] = to
	}
}

// exhausted reports whether to leave the formula as it is.
func (s *simplifier) exhausted() bool {
	if s.budget > 0 && s.stop() {
		s.budget = 0
	}
	return s.refuted || s.budget <= 0
}

// litsOf returns a clause's own literals, not a copy.
func (s *simplifier) litsOf(id clauseID) []cnf.Lit {
	c := &s.clauses[id]
	return s.lits[c.start : c.start+c.size]
}

// clausesWith lists the clauses that have a literal.
func (s *simplifier) clausesWith(lit cnf.Lit) []clauseID {
	s.budget -= int64(len(s.occurs[lit]))
	s.occurs[lit] = slices.DeleteFunc(s.occurs[lit], func(id clauseID) bool { return s.clauses[id].size == 0 })
	return s.occurs[lit]
}

// add stores a copy of a clause, or notes it as a unit or as a refutation.
func (s *simplifier) add(lits []cnf.Lit) {
	switch len(lits) {
	case 0:
		s.refuted = true
	case 1:
		s.assign(lits[0])
	default:
		id := clauseID(len(s.clauses))
		s.clauses = append(s.clauses, clause{start: int32(len(s.lits)), size: int32(len(lits))})
		s.lits = append(s.lits, lits...)
		for _, lit := range lits {
			s.occurs[lit] = append(s.occurs[lit], id)
		}
		s.enqueue(id)
	}
}

// enqueue follows each change of a clause's literals.
func (s *simplifier) enqueue(id clauseID) {
	c := &s.clauses[id]
	c.signature = 0
	for _, lit := range s.litsOf(id) {
		c.signature |= 1 << (lit.Var() & 31)
	}
	if !c.queued {
		c.queued, s.queue = true, append(s.queue, id)
	}
}

func (s *simplifier) remove(id clauseID) {
	s.writeProof("d ", s.litsOf(id))
	for _, lit := range s.litsOf(id) {
		s.touched[lit.Var()] = true
	}
	s.clauses[id].size = 0
}

// strengthen takes a literal out of a clause. It leaves s.occurs[lit] to the caller.
func (s *simplifier) strengthen(id clauseID, lit cnf.Lit) {
	lits := s.litsOf(id)
	last := len(lits) - 1
	lits[slices.Index(lits, lit)], lits[last] = lits[last], lit
	s.writeProof("", lits[:last])
	s.writeProof("d ", lits)
	s.touched[lit.Var()] = true
	s.budget -= int64(len(lits))
	if last == 1 {
		s.clauses[id].size = 0
		s.assign(lits[0])
	} else {
		s.clauses[id].size--
		s.enqueue(id)
	}
}

func (s *simplifier) assign(lit cnf.Lit) {
	if s.holds[lit.Not()] {
		s.refuted = true
	} else if !s.holds[lit] {
		s.holds[lit], s.units = true, append(s.units, lit)
	}
}

// propagate applies the units. Afterwards no clause has an assigned variable, unless the simplifier is exhausted.
func (s *simplifier) propagate() {
	for len(s.units) > 0 && !s.exhausted() {
		lit := s.units[len(s.units)-1]
		s.units = s.units[:len(s.units)-1]
		for _, id := range s.clausesWith(lit) {
			s.remove(id)
		}
		for _, id := range s.clausesWith(lit.Not()) {
			s.strengthen(id, lit.Not())
		}
		s.occurs[lit], s.occurs[lit.Not()] = nil, nil
	}
}

// writeProof writes a clause that is derived, or after the prefix "d " deleted.
func (s *simplifier) writeProof(prefix string, lits []cnf.Lit) {
	if s.proof != nil {
		line := append(s.proof.AvailableBuffer(), prefix...)
		_, _ = s.proof.Write(append(cnf.AppendClause(line, lits), '\n')) // Flush reports any error
	}
}
