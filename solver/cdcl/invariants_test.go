package cdcl

import (
	"cmp"
	"fmt"
	"math/bits"
	"os"
	"slices"
	"testing"

	"sudokusat/solver/cnf"
)

// wordsPerStep keeps the tests quick: a solver whose clauses and variables take
// k times as many words is checked at every kth decision or conflict.
const wordsPerStep = 500

func TestMain(m *testing.M) {
	checkInvariants = func(s *Solver, conflict clauseRef) {
		if (s.stats.Decisions+s.stats.Conflicts)%int64(1+(len(s.arena)+len(s.values))/wordsPerStep) != 0 {
			return
		}
		if err := s.brokenInvariant(conflict); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// brokenInvariant returns what is wrong with the state just after propagate, or nil.
func (s *Solver) brokenInvariant(conflict clauseRef) error {
	err := cmp.Or(s.checkTrail(), s.checkWatches(), s.checkGroups(), s.checkHeap(), s.checkReasons())
	switch {
	case err != nil:
		return err
	case slices.ContainsFunc(s.marks, func(m mark) bool { return m != unmarked }):
		return fmt.Errorf("marks: some are left from the last analysis: %v", s.marks)
	case conflict == noClause:
		return s.checkNothingIsForced()
	case slices.ContainsFunc(s.arena.at(conflict).lits(), func(lit cnf.Lit) bool { return s.values[lit] != isFalse }):
		return fmt.Errorf("conflict: %v is not false", s.arena.at(conflict).lits())
	}
	return nil
}

// The trail has each true literal once, and a variable's level is that of its place there.
func (s *Solver) checkTrail() error {
	if !slices.IsSorted(slices.Concat(s.trailLim, []int{s.qhead, len(s.trail)})) {
		return fmt.Errorf("trail: levels start at %v and qhead is %d, of %d", s.trailLim, s.qhead, len(s.trail))
	}
	values, level := make([]value, len(s.values)), 0
	for i, lit := range s.trail {
		for level < len(s.trailLim) && s.trailLim[level] <= i {
			level++
		}
		if values[lit] != unassigned || !s.inUse[lit.Var()] || s.level(lit) != level {
			return fmt.Errorf("trail: %v comes twice, is not in use, or has level %d for %d", lit, s.level(lit), level)
		}
		values[lit], values[lit.Not()] = isTrue, isFalse
	}
	if !slices.Equal(values, s.values) {
		return fmt.Errorf("trail: %v does not give the values %v", s.trail, s.values)
	}
	return nil
}

// A literal that does not open a level was forced: by a clause whose other
// literals were false before it, or by a rival that was true. Only DPLL's flips have no reason.
func (s *Solver) checkReasons() error {
	earlier := make([]bool, len(s.values))
	for i, lit := range s.trail {
		var ok bool
		switch ref := s.vars[lit.Var()].reason; {
		case ref == noClause:
			ok = s.options.DPLL || s.level(lit) > 0 && s.trailLim[s.level(lit)-1] == i
		case ref < 0:
			ok = earlier[ref.excluder()] && slices.ContainsFunc(s.membershipsOf(lit.Not()), func(m membership) bool {
				g := s.group[m.group]
				return g.atMostOne && slices.Contains(s.arena.at(g.members).lits(), ref.excluder())
			})
		case int(ref) < len(s.arena):
			lits := s.arena.at(ref).lits()
			at := slices.Index(lits, lit)
			ok = at >= 0 && (at < 2 || ref < s.initial.firstWatched) && // as locked expects
				!slices.ContainsFunc(lits, func(other cnf.Lit) bool { return other != lit && !earlier[other.Not()] })
		}
		if !ok {
			return fmt.Errorf("reasons: %v was not forced by its reason", lit)
		}
		earlier[lit] = true
	}
	return nil
}

// Each clause is in the watch lists of its first two literals, once, and in no
// other. A blocker is another of its literals.
func (s *Solver) checkWatches() error {
	watched := make([][2]uint8, len(s.arena)) // by clause and place: how often
	total := 0
	for lit, watchers := range s.watches {
		for _, w := range watchers {
			lits := s.arena.at(w.ref()).lits()
			at := slices.Index(lits, cnf.Lit(lit))
			if at != 0 && at != 1 || !slices.Contains(lits, w.blocker) || w.blocker == cnf.Lit(lit) || w.binary() != (len(lits) == 2) {
				return fmt.Errorf("watches: %v is watched by %v with the blocker %v", lits, cnf.Lit(lit), w.blocker)
			}
			watched[w.ref()][at]++
			total++
		}
	}
	for ref := s.initial.firstWatched; int(ref) < len(s.arena); ref = s.arena.next(ref) {
		if lits := s.arena.at(ref).lits(); len(lits) >= 2 {
			if total -= 2; watched[ref] != [2]uint8{1, 1} {
				return fmt.Errorf("watches: the first two of %v are watched %v times", lits, watched[ref])
			}
		}
	}
	if total != 0 {
		return fmt.Errorf("watches: %d are of no clause", total)
	}
	return nil
}

// A group's open members are those that are not false, and each member knows its place.
func (s *Solver) checkGroups() error {
	for i, g := range s.group {
		var open uint64
		for bit, lit := range s.arena.at(g.members).lits() {
			open |= uint64(oneIf(s.values[lit] != isFalse)) << bit
			if !slices.Contains(s.membershipsOf(lit), membership{uint32(i), uint32(bit)}) {
				return fmt.Errorf("groups: %v does not know that it is member %d of group %d", lit, bit, i)
			}
		}
		if open != s.open[i] {
			return fmt.Errorf("groups: %d has the open members %b, but the mask %b", i, open, s.open[i])
		}
	}
	return nil
}

// Once built, the heap has every unassigned variable in use, and none is more active than its parent.
func (s *Solver) checkHeap() error {
	o := &s.order
	if !o.built {
		return nil
	}
	for i, v := range o.heap {
		if int(o.position[v]) != i+1 || o.activity[v] > o.activity[o.heap[max(i-1, 0)/2]] {
			return fmt.Errorf("heap: variable %v is out of place at %d", v.Pos(), i)
		}
	}
	for _, v := range s.usedVars {
		if at := int(o.position[v]); at == 0 && s.values[v.Pos()] == unassigned || at > len(o.heap) || at > 0 && o.heap[at-1] != v {
			return fmt.Errorf("heap: variable %v is missing", v.Pos())
		}
	}
	return nil
}

// Without a conflict, nothing is queued and nothing is left to infer. A watch is
// false only beside a true literal of no later level, so that this stays so after any backjump.
func (s *Solver) checkNothingIsForced() error {
	if s.qhead < len(s.trail) || len(s.units) > 0 || s.narrowedTail > 0 {
		return fmt.Errorf("propagation: %v, %v and %d groups are still queued", s.trail[s.qhead:], s.units, s.narrowedTail)
	}
	for ref := s.initial.firstWatched; int(ref) < len(s.arena); ref = s.arena.next(ref) {
		lits := s.arena.at(ref).lits()
		for _, watch := range lits[:min(2, len(lits))] {
			excuses := func(lit cnf.Lit) bool { return s.values[lit] == isTrue && s.level(lit) <= s.level(watch) }
			if (s.values[watch] == isFalse || len(lits) == 1) && !slices.ContainsFunc(lits, excuses) {
				return fmt.Errorf("propagation: the clause %v was passed over", lits)
			}
		}
	}
	for i, g := range s.group {
		members, open := s.arena.at(g.members).lits(), bits.OnesCount64(s.open[i])
		satisfied := slices.ContainsFunc(members, func(lit cnf.Lit) bool { return s.values[lit] == isTrue })
		if g.atMostOne && satisfied && open > 1 || g.atLeastOne && !satisfied && open < 2 {
			return fmt.Errorf("propagation: the group %v was passed over", members)
		}
	}
	return nil
}
