package cdcl

import "sudokusat/solver/cnf"

// An Observer is told of each step as it happens, level 0 included. Slices are
// only lent, and it must not call the Solver, except for Stats.
//
// A conflict above level 0 is told in this order: Conflict, any number of
// Resolve, any number of Minimize, Learn, Backjump, and the Assign that the
// learned clause forces. Under DPLL it is Conflict, Backjump, and an Assign of
// the kind Flipped. A Conflict at level 0 ends the search.
type Observer interface {
	// Assign says that lit became true. Where the reason is a clause, all its
	// other literals are false.
	Assign(lit cnf.Lit, level int, reason Reason)
	// Conflict says that every literal of the clause is false.
	Conflict(clause Reason)
	// Resolve says that the clause being learned, which starts as the conflict,
	// gives up ¬pivot for the other literals of pivot's reason. Literals that
	// are false at level 0 are left out throughout. The pivots of the conflict's
	// level come first, latest first. Once the search has restarted, pivots of
	// earlier levels may follow: literals that a group excluded.
	Resolve(pivot cnf.Lit, reason Reason)
	// Minimize says that the clause being learned drops lit, because the
	// falsity of its other literals makes lit false anyway.
	Minimize(lit cnf.Lit)
	// Learn gives the finished clause and its number, counted from 0. Its first
	// literal is the negation of the first unique implication point.
	Learn(number int, lits []cnf.Lit)
	// Backjump says that every assignment above the level is undone.
	Backjump(level int)
	// Restart says that the Backjump which follows is a restart.
	Restart()
	// Delete says that the learned clause of this number is forgotten.
	Delete(number int)
}

// A Reason is why a literal is true, or the clause of a conflict.
type Reason struct {
	// Kind says whether it is a clause, and whose.
	Kind Kind
	// Number says which clause of its kind it is, from 0. It is -1 for the
	// kinds that are not clauses.
	Number int
	// Lits are the clause's literals, in any order and without repeats.
	Lits []cnf.Lit
}

// A Kind is a kind of Reason.
type Kind uint8

// The kinds of Reason. The last three are clauses.
const (
	Decision   Kind = iota // a guess, by the solver or by Options.Decide
	Assumption             // an argument of Solve
	Flipped                // under DPLL, the opposite of a decision that failed
	Original               // a clause of the formula
	Added                  // a clause given to AddClause
	Learned                // a clause learned from a conflict
)

// describe gives a clause as an Observer sees it. Its literals are only lent.
func (s *Solver) describe(ref clauseRef) Reason {
	c := s.arena.at(ref)
	reason := Reason{Kind: c.kind(), Number: c.number(), Lits: c.lits()}
	if ref == pairClause {
		// Groups do not know the numbers of their pairs, and only an observer asks.
		reason.Number, _ = s.formula.(cnf.Grouped).Find(reason.Lits...)
	}
	return reason
}

// reportAssignments tells the observer of the assignments from trail[from] on.
// There must be an observer, and they must be of the current level.
func (s *Solver) reportAssignments(from int) {
	// Describing a pair overwrites the scratch clause, which may hold a conflict.
	conflict := [2]cnf.Lit(s.arena.at(pairClause).lits())
	for i := from; i < len(s.trail); i++ {
		s.options.Observer.Assign(s.trail[i], s.decisionLevel(), s.describeAssignment(i))
	}
	s.arena.setPair(conflict[0], conflict[1])
}

// describeAssignment gives the reason for trail[i], which is on the current level.
func (s *Solver) describeAssignment(i int) Reason {
	lit, level := s.trail[i], s.decisionLevel()
	switch ref := s.reasonFor(lit); {
	case ref != noClause:
		return s.describe(ref)
	case level > len(s.assumptions) && i == s.trailLim[level-1]:
		return Reason{Kind: Decision, Number: -1}
	case level > 0 && level <= len(s.assumptions) && lit == s.assumptions[level-1]:
		return Reason{Kind: Assumption, Number: -1}
	}
	return Reason{Kind: Flipped, Number: -1}
}
