package cdcl

import "sudokusat/solver/cnf"

// An arena holds clauses end to end, each as a header and then its literals.
// One flat slice is kind to the cache, and gives the garbage collector nothing
// to trace.
type arena []cnf.Lit

// A clauseRef is where a clause starts in the arena.
type clauseRef int32

const (
	// noClause is the reason of a decision, and what propagate returns if all is well.
	noClause clauseRef = 0
	// pairClause is scratch space for one of the clauses (¬a ∨ ¬b) that a group
	// stands for. It is written when needed.
	pairClause clauseRef = 1
)

// The words of a clause's header.
const (
	numberWord = iota // its number among the clauses of its kind
	kindWord          // its Kind
	lbdWord           // if learned: how many decision levels it spans
	usedWord          // if learned: the number of the latest conflict it took part in
	sizeWord          // how many literals follow
	headerSize
)

// A clause is a view of the arena from a clause's header on. It is valid until
// the next clause is added.
type clause []cnf.Lit

// newArena returns an arena that holds only pairClause. No clause starts at noClause.
func newArena(capacity int) arena {
	a := make(arena, pairClause, capacity)
	a.add(Original, -1, make([]cnf.Lit, 2))
	return a
}

// add stores a copy of lits, and does not watch it.
func (a *arena) add(kind Kind, number int, lits []cnf.Lit) clauseRef {
	ref := clauseRef(len(*a))
	*a = append(append(*a, cnf.Lit(number), cnf.Lit(kind), 0, 0, cnf.Lit(len(lits))), lits...)
	return ref
}

// at returns the clause that starts at ref.
func (a arena) at(ref clauseRef) clause { return clause(a[ref:]) }

// next returns the clause after ref, or len(a) after the last.
func (a arena) next(ref clauseRef) clauseRef { return ref + headerSize + clauseRef(a[ref+sizeWord]) }

// setPair makes pairClause the clause (first ∨ second), and returns it.
func (a arena) setPair(first, second cnf.Lit) clauseRef {
	a[pairClause+headerSize], a[pairClause+headerSize+1] = first, second
	return pairClause
}

// lits are the clause's own literals, not a copy. If it is watched, it is by the first two.
func (c clause) lits() []cnf.Lit { return c[headerSize : headerSize+c[sizeWord]] }

// number is the clause's place among those of its kind, as an Observer knows it.
func (c clause) number() int { return int(c[numberWord]) }

// kind is Original, Added or Learned.
func (c clause) kind() Kind { return Kind(c[kindWord]) }

// A watcher is an entry in a literal's watch list.
type watcher struct {
	// clause has the literal in one of its first two places. It is negated if
	// it has just two literals, since the blocker is then all there is to know.
	clause clauseRef
	// blocker is another literal of the clause. While it is true the clause is
	// satisfied, and need not be fetched from memory.
	blocker cnf.Lit
}

// binary reports whether the clause has just two literals.
func (w watcher) binary() bool { return w.clause < 0 }

// ref is the clause, whatever its length.
func (w watcher) ref() clauseRef { return max(w.clause, -w.clause) }

// attach watches the first two literals of a clause, if it has two. Where one of
// them is false, the caller sees to what the clause forces.
func (s *Solver) attach(ref clauseRef) {
	if lits := s.arena.at(ref).lits(); len(lits) >= 2 {
		if len(lits) == 2 {
			ref = -ref
		}
		s.watches[lits[0]] = append(s.watches[lits[0]], watcher{ref, lits[1]})
		s.watches[lits[1]] = append(s.watches[lits[1]], watcher{ref, lits[0]})
	}
}

// attachAll watches every clause but those that groups stand for. The watch
// lists must be empty.
func (s *Solver) attachAll() {
	for ref := s.initial.firstWatched; int(ref) < len(s.arena); ref = s.arena.next(ref) {
		s.attach(ref)
	}
}

// detachAll empties the watch lists, in time proportional to the clauses.
func (s *Solver) detachAll() {
	for ref := s.initial.firstWatched; int(ref) < len(s.arena); ref = s.arena.next(ref) {
		if lits := s.arena.at(ref).lits(); len(lits) >= 2 {
			s.watches[lits[0]] = s.watches[lits[0]][:0]
			s.watches[lits[1]] = s.watches[lits[1]][:0]
		}
	}
}
