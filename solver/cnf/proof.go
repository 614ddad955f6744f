package cnf

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// CheckProof reports why a DRUP proof fails to show that f is unsatisfiable, or
// nil. Each line is a clause in DIMACS, which must follow from the formula and
// the earlier lines by unit propagation; "d" before a clause deletes it. The
// last clause is the empty one.
//
// It shares no code with any solver, so that it is a check on them.
func CheckProof(f Formula, proof io.Reader) error {
	c := checker{holds: make([]bool, 2*f.NumVars()), watches: make([][]*proofClause, 2*f.NumVars()), live: map[string][]*proofClause{}}
	for _, lits := range f.All() {
		c.add(lits)
	}
	lines := bufio.NewScanner(proof)
	lines.Buffer(nil, 1<<30)
	for number := 1; lines.Scan(); number++ {
		text := strings.TrimSpace(lines.Text())
		if text == "" || text[0] == 'c' {
			continue
		}
		text, deletion := strings.CutPrefix(text, "d")
		lits, err := parseProofClause(text, f.NumVars())
		switch {
		case err != nil:
			return fmt.Errorf("line %d of the proof: %w", number, err)
		case deletion:
			c.remove(lits)
		case !c.implies(lits):
			return fmt.Errorf("line %d of the proof does not follow by unit propagation: %s", number, text)
		case len(lits) == 0:
			return nil
		default:
			c.add(lits)
		}
	}
	if err := lines.Err(); err != nil {
		return fmt.Errorf("reading the proof: %w", err)
	}
	return errors.New("the proof ends without the empty clause")
}

func parseProofClause(text string, vars int) ([]Lit, error) {
	fields := strings.Fields(text)
	if len(fields) == 0 || fields[len(fields)-1] != "0" {
		return nil, errors.New("the clause does not end in 0")
	}
	lits := make([]Lit, len(fields)-1)
	for i := range lits {
		n, err := strconv.Atoi(fields[i])
		if err != nil || n == 0 || n > vars || n < -vars {
			return nil, fmt.Errorf("%q is not a literal of the formula", fields[i])
		}
		lits[i] = FromDIMACS(n)
	}
	return lits, nil
}

// A checker does unit propagation over the clauses accepted so far. What they
// force stays true even if they are deleted: it still follows from the formula.
type checker struct {
	holds   []bool                    // by literal
	trail   []Lit                     // the literals that hold
	watches [][]*proofClause          // by literal: the clauses that have it in their first two places
	live    map[string][]*proofClause // by text, with the literals sorted
	refuted bool                      // propagation alone finds a conflict
}

type proofClause struct {
	lits    []Lit
	deleted bool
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
	clause := &proofClause{lits: lits}
	c.live[text] = append(c.live[text], clause)
	c.watches[lits[0]] = append(c.watches[lits[0]], clause)
	c.watches[lits[1]] = append(c.watches[lits[1]], clause)
}

func (c *checker) remove(lits []Lit) {
	if _, text := canonical(lits); len(c.live[text]) > 0 {
		c.live[text][0].deleted = true
		c.live[text] = c.live[text][1:]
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
			if clause.deleted || c.rewatch(clause, failed) {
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
