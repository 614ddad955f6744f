package cdcl

import (
	"bufio"
	"slices"

	"sudokusat/solver/cnf"
)

// minGroupedClause is the length from which a clause of positive literals is held as a
// group even without at-most-one clauses, so that decisions can be taken in it.
const minGroupedClause = 4

// New returns a solver for f, which must not change afterwards. Nothing is
// propagated before the first Solve.
func New(f cnf.Formula, o Options) *Solver {
	s := &Solver{options: o, formula: f}
	s.inspector, _ = o.Observer.(Inspector)
	if o.Textbook {
		s.formula = ungrouped{f}
	}
	if o.Proof != nil {
		s.proof = bufio.NewWriterSize(o.Proof, 64<<10)
	}
	s.setVars(f.NumVars())
	l := newLoader(s)

	// Groups come first, so that each clause can look for the one it completes.
	for c := range cnf.Constraints(s.formula) {
		if c.AtMostOne {
			l.addAtMostOne(c.Lits)
		}
	}
	for c := range cnf.Constraints(s.formula) {
		if !c.AtMostOne {
			l.addClause(c.Clause, c.Lits)
		}
	}
	s.indexMemberships()
	s.takeSnapshot(l.watched)
	s.reserveWatches(l.watched)
	s.Reset()
	s.reportWatches()
	return s
}

// ungrouped hides the groups of a formula.
type ungrouped struct{ cnf.Formula }

// A loader sorts a formula's constraints into groups and watched clauses.
type loader struct {
	*Solver                    // the one being filled
	byMembers map[uint64]int32 // the groups, by fingerprint
	watched   arena            // the other clauses
}

// newLoader makes room for the whole formula at once. Growing step by step
// would take longer than solving an easy one.
func newLoader(s *Solver) *loader {
	var groups, groupWords, clauseWords int
	for c := range cnf.Constraints(s.formula) {
		if c.AtMostOne {
			groups, groupWords = groups+1, groupWords+headerSize+len(c.Lits)
		} else {
			clauseWords += headerSize + len(c.Lits)
		}
	}
	s.arena, s.group = newArena(groupWords+1024), make([]group, 0, groups)
	s.usedVars, s.trail = make([]cnf.Var, 0, len(s.vars)), make([]cnf.Lit, 0, len(s.vars))
	return &loader{Solver: s, byMembers: make(map[uint64]int32, groups), watched: make(arena, 0, clauseWords)}
}

// addAtMostOne makes groups that let at most one of lits be true. Their
// variables must be distinct.
func (l *loader) addAtMostOne(lits []cnf.Lit) {
	if len(lits) <= maxGroup {
		if len(lits) >= 2 {
			l.declare(lits)
			l.groupOf(lits, true).atMostOne = true
		}
		return
	}
	// Too many for one mask. Cut into halves of a mask, every two members still
	// meet in the group made of their two pieces.
	const piece = maxGroup / 2
	for i := 0; i < len(lits); i += piece {
		for j := i + piece; j < len(lits); j += piece {
			l.addAtMostOne(slices.Concat(lits[i:i+piece], lits[j:min(j+piece, len(lits))]))
		}
	}
}

// addClause makes a clause the at-least-one half of a group if it can, and else a watched clause.
func (l *loader) addClause(number int, lits []cnf.Lit) {
	lits, tautology := l.normalise(lits)
	if tautology {
		return
	}
	choice := !l.options.Textbook && len(lits) >= minGroupedClause && len(lits) <= maxGroup && !slices.ContainsFunc(lits, cnf.Lit.Negative)
	if g := l.groupOf(lits, choice); g == nil {
		l.watched.add(Original, number, lits)
	} else if !g.atLeastOne {
		g.atLeastOne = true
		l.arena.at(g.members)[numberWord] = cnf.Lit(number)
	}
}

// groupOf returns the group of exactly these members. If there is none it
// creates one, or returns nil. The pointer lasts until the next is created.
func (l *loader) groupOf(lits []cnf.Lit, create bool) *group {
	if !create && len(l.group) == 0 {
		return nil
	}
	var fingerprint uint64 // a sum, so that order does not matter
	for _, lit := range lits {
		mixed := uint64(lit+1) * 0x9e3779b97f4a7c15
		fingerprint += (mixed ^ mixed>>29) * mixed
	}
	if i, ok := l.byMembers[fingerprint]; ok && sameMembers(l.arena.at(l.group[i].members).lits(), lits) {
		return &l.group[i]
	}
	if !create {
		return nil
	}
	l.byMembers[fingerprint] = int32(len(l.group))
	l.group = append(l.group, group{members: l.arena.add(Original, -1, lits)})
	return &l.group[len(l.group)-1]
}

// sameMembers reports whether two lists without repeats differ at most in order.
func sameMembers(a, b []cnf.Lit) bool {
	return slices.Equal(a, b) ||
		len(a) == len(b) && !slices.ContainsFunc(b, func(lit cnf.Lit) bool { return !slices.Contains(a, lit) })
}

// indexMemberships lists each literal's memberships, in the order of the groups,
// and opens every member. No group can be added afterwards.
func (s *Solver) indexMemberships() {
	if len(s.group) > 0 {
		s.spans = make([]span, len(s.values))
	}
	for _, g := range s.group {
		for _, lit := range s.arena.at(g.members).lits() {
			s.spans[lit].to++
		}
	}
	total := uint32(0)
	for lit, counted := range s.spans {
		if counted.to > 0 {
			s.spans[lit] = span{total, total} // grows as it is filled
			total += counted.to
		}
	}
	s.memberships, s.open = make([]membership, total), make([]uint64, len(s.group))
	for i, g := range s.group {
		for bit, lit := range s.arena.at(g.members).lits() {
			s.memberships[s.spans[lit].to] = membership{uint32(i), uint32(bit)}
			s.spans[lit].to++
			s.open[i] |= 1 << bit
		}
	}
	// A group is queued when one member is left, and again when none is.
	s.narrowed = make([]uint32, 2*len(s.group)+1)
}

// reserveWatches cuts the watch lists from one block, each with room for its first watchers.
func (s *Solver) reserveWatches(clauses arena) {
	if len(clauses) == 0 {
		return
	}
	counts, total := make([]int32, len(s.watches)), 0
	for ref := clauseRef(0); int(ref) < len(clauses); ref = clauses.next(ref) {
		if lits := clauses.at(ref).lits(); len(lits) >= 2 {
			counts[lits[0]]++
			counts[lits[1]]++
			total += 2
		}
	}
	block := make([]watcher, total)
	for lit, count := range counts {
		s.watches[lit], block = block[:0:count], block[count:]
	}
}

// normalise returns a clause without repeated literals, in scratch space, and
// whether it holds a literal and its negation.
func (s *Solver) normalise(lits []cnf.Lit) (distinct []cnf.Lit, tautology bool) {
	s.declare(lits)
	distinct = s.learnt[:0]
	for _, lit := range lits {
		// The marks are borrowed here to record the sign that a variable first had.
		switch sign := 1 + mark(lit&1); s.marks[lit.Var()] {
		case unmarked:
			s.marks[lit.Var()] = sign
			distinct = append(distinct, lit)
		case sign:
		default:
			tautology = true
		}
	}
	for _, lit := range distinct {
		s.marks[lit.Var()] = unmarked
	}
	s.learnt = distinct
	return distinct, tautology
}
