package cnf

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
)

// CheckProof reports why a DRUP proof fails to show that f is unsatisfiable, or
// nil. Each line is a clause in DIMACS, which must follow from the formula and
// the earlier lines by unit propagation; "d" before a clause deletes it. The
// last clause is the empty one. A proof has the same limits as a formula.
//
// It shares no code with any solver, so that it is a check on them.
func CheckProof(f Formula, proof io.Reader) error {
	c := checker{holds: make([]bool, 2*f.NumVars()), watches: make([][]*proofClause, 2*f.NumVars()), live: map[string]*proofClause{}}
	for _, lits := range f.All() {
		c.add(lits)
	}
	p := proofReader{scanner: newScanner(proof, ""), vars: f.NumVars()}
	for p.nextLine() {
		if !p.nextWord() || p.word[0] == 'c' {
			continue
		}
		deletion, err := p.readStep()
		switch {
		case err != nil:
			return fmt.Errorf("reading the proof: %w", err)
		case deletion:
			c.remove(p.lits)
		case !c.implies(p.lits):
			return fmt.Errorf("line %d of the proof does not follow by unit propagation: %.200s", p.line, AppendClause(nil, p.lits))
		case len(p.lits) == 0:
			return nil
		default:
			c.add(p.lits)
		}
	}
	if err := p.failure(); err != nil {
		return fmt.Errorf("reading the proof: %w", err)
	}
	return errors.New("the proof ends without the empty clause")
}

type proofReader struct {
	*scanner
	vars int
	size size
	lits []Lit // of the latest step
}

// readStep reads the word and the rest of its line.
func (p *proofReader) readStep() (deletion bool, err error) {
	p.word, deletion = bytes.CutPrefix(p.word, []byte("d"))
	p.lits = p.lits[:0]
	for more := len(p.word) > 0 || p.nextWord(); more; more = p.nextWord() {
		n, err := p.literal()
		switch {
		case err != nil:
			return false, err
		case n > p.vars || n < -p.vars || n == 0 && p.nextWord():
			return false, p.errorf(`"%d" is not a literal of the formula`, n)
		case !p.size.admit(n):
			return false, p.errorf("it is %s", p.size.excess())
		case n == 0:
			return deletion, nil
		}
		p.lits = append(p.lits, FromDIMACS(n))
	}
	return false, p.errorf("the clause does not end in 0")
}

// A checker does unit propagation over the clauses accepted so far. What they
// force stays true even if they are deleted: it still follows from the formula.
type checker struct {
	holds   []bool                  // by literal
	trail   []Lit                   // the literals that hold
	watches [][]*proofClause        // by literal: the clauses that have it in their first two places
	live    map[string]*proofClause // by text, with the literals sorted
	refuted bool                    // propagation alone finds a conflict
}

type proofClause struct {
	lits   []Lit
	copies int // 0 once it is deleted
}

func canonical(lits []Lit) (sorted []Lit, text string) {
	sorted = slices.Clone(lits)
	slices.Sort(sorted)
	sorted = slices.Compact(sorted)
	return sorted, string(AppendClause(nil, sorted))
}

func (c *checker) add(lits []Lit) {
	lits, text := canonical(lits)
	lits = slices.DeleteFunc(lits, func(lit Lit) bool { return c.holds[lit.Not()] })
	if len(lits) < 2 {
		c.refuted = c.refuted || len(lits) == 0 || !c.propagate(lits[0])
		return
	}
	if clause := c.live[text]; clause != nil {
		clause.copies++
		return
	}
	clause := &proofClause{lits: lits, copies: 1}
	c.live[text] = clause
	c.watches[lits[0]] = append(c.watches[lits[0]], clause)
	c.watches[lits[1]] = append(c.watches[lits[1]], clause)
}

func (c *checker) remove(lits []Lit) {
	_, text := canonical(lits)
	if clause := c.live[text]; clause != nil {
		if clause.copies--; clause.copies == 0 {
			delete(c.live, text)
		}
	}
}

// implies reports whether making every literal false propagates to a conflict.
func (c *checker) implies(lits []Lit) bool {
	before := len(c.trail)
	conflict := c.refuted || slices.ContainsFunc(lits, func(lit Lit) bool { return !c.propagate(lit.Not()) })
	for _, lit := range c.trail[before:] {
		c.holds[lit] = false
	}
	c.trail = c.trail[:before]
	return conflict
}

// assign makes lit hold, and reports false if its negation already does.
func (c *checker) assign(lit Lit) bool {
	if !c.holds[lit] && !c.holds[lit.Not()] {
		c.holds[lit] = true
		c.trail = append(c.trail, lit)
	}
	return c.holds[lit]
}

// propagate assigns lit and all that follows, and reports false at a conflict.
func (c *checker) propagate(lit Lit) bool {
	next := len(c.trail)
	ok := c.assign(lit)
	for ; ok && next < len(c.trail); next++ {
		failed := c.trail[next].Not()
		c.watches[failed] = slices.DeleteFunc(c.watches[failed], func(clause *proofClause) bool {
			if clause.copies == 0 || c.rewatch(clause, failed) {
				return true
			}
			ok = ok && c.assign(clause.lits[0])
			return false
		})
	}
	return ok
}

// rewatch moves a clause's watch from a false literal to one that is not, if it
// has one. The other watched literal is left in first place.
func (c *checker) rewatch(clause *proofClause, failed Lit) bool {
	lits := clause.lits
	if lits[0] == failed {
		lits[0], lits[1] = lits[1], lits[0]
	}
	for k := 2; k < len(lits); k++ {
		if !c.holds[lits[k].Not()] {
			lits[1], lits[k] = lits[k], lits[1]
			c.watches[lits[1]] = append(c.watches[lits[1]], clause)
			return true
		}
	}
	return false
}
