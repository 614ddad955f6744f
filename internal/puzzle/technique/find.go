package technique

import (
	"math"
	"slices"
)

// mostCandidates bounds the positions in which the techniques past triples are
// tried. They keep a table of every candidate against every other.
const mostCandidates = 8192

// A finding is a step that has not been put in words, since most never are.
// It is good only during the call that offers it.
type finding struct {
	removes  []Candidate
	size     int // what there is to read, where that varies within a technique
	describe func(*draft)
}

// A search looks for the steps of one technique.
type search struct {
	*Position
	technique Technique
	// offer takes a finding, and reports whether it wants more.
	offer func(finding) bool
	bound int // findings of this size or more are of no use
}

// report offers a finding, unless it removes nothing.
func (s *search) report(removes []Candidate, size int, describe func(*draft)) bool {
	return len(removes) == 0 || s.offer(finding{removes, size, describe})
}

func (s *search) run() {
	t := s.technique
	if s.live > mostCandidates && (t > HiddenTriple || t == CommonConflict || t == RequiredDigit) || !t.Classic() && s.primitives.OnlyHouses() {
		return
	}
	if t > NakedSingle && s.rules == nil {
		s.rules = newRules(s.Position)
	}
	switch t {
	case LastCell, HiddenSingle, NakedSingle:
		s.singles()
	case AllowedDigits, NeighbourBounds, CageCombinations, SumCombinations, ClueOptions, RuleOf45:
		s.unsupported()
	case RequiredDigit:
		s.requiredDigits()
	case CommonConflict:
		s.commonConflicts()
	case LockedCandidates:
		s.locked()
	case NakedPair, NakedTriple, NakedQuad, HiddenPair, HiddenTriple, HiddenQuad:
		s.subsets()
	case XWing, Swordfish, Jellyfish, FinnedXWing, FinnedSwordfish, FinnedJellyfish, SashimiXWing, SashimiSwordfish, SashimiJellyfish:
		s.fish()
	case UniqueRectangle, AvoidableRectangle:
		s.rectangles()
	case BUGPlusOne:
		s.bugPlusOne()
	case SimpleColouring:
		s.colours()
	case Contradiction:
		s.contradictions()
	case NestedContradiction:
		s.nestedContradictions()
	case Solver: // the caller's to ask: see Concede
	default:
		s.chains(chainKinds[t], func(named Technique) bool { return named == t })
	}
}

func (s *search) draft(f finding) draft {
	d := draft{Technique: s.technique, Removes: slices.Clone(f.removes), Position: s.Position}
	sortCandidates(d.Removes)
	f.describe(&d)
	return d
}

// sortCandidates takes the stable sort since that adds half as much to the page's download.
func sortCandidates(candidates []Candidate) { slices.SortStableFunc(candidates, compareCandidates) }

func compareCandidates(a, b Candidate) int {
	if a.Cell != b.Cell {
		return a.Cell - b.Cell
	}
	return a.Digit - b.Digit
}

// Find lists a technique's steps in the position, the shortest first, and of
// those with the same effect only one.
func (p *Position) Find(t Technique) []Step {
	type sized struct {
		Step
		size int
	}
	var found []sized
	s := search{Position: p, technique: t, bound: math.MaxInt}
	s.offer = func(f finding) bool {
		sortCandidates(f.removes)
		i := slices.IndexFunc(found, func(o sized) bool { return len(f.removes) > 0 && slices.Equal(o.Removes, f.removes) })
		if i < 0 {
			found = append(found, sized{s.draft(f).Step, f.size})
		} else if f.size < found[i].size {
			found[i] = sized{s.draft(f).Step, f.size}
		}
		return !p.stopped()
	}
	s.run()
	slices.SortStableFunc(found, func(a, b sized) int { return a.size - b.size })
	return mapped(found, func(s sized) Step { return s.Step })
}

const (
	// detour is how much longer a step may be, in candidates named, and still be
	// preferred for leaving a single.
	detour = 3
	// mostCompared bounds the look among steps of one size for one that does.
	mostCompared = 50
)

// best finds the shortest step of a technique, preferring one that leaves a single.
func (p *Position) best(t Technique) (best draft, found bool) {
	s, compared := search{Position: p, technique: t, bound: math.MaxInt}, 0
	s.offer = func(f finding) bool {
		cost := f.size
		if cost < s.bound && len(f.removes) > 0 && !p.leavesSingle(f.removes) {
			cost += detour
		}
		if cost < s.bound {
			best, found, s.bound = s.draft(f), true, cost
		}
		compared++
		return f.size > 0 || cost > 0 && compared < mostCompared
	}
	s.run()
	return best, found
}

// leavesSingle reports whether some choice would have one candidate left.
func (p *Position) leavesSingle(removes []Candidate) bool {
	flip := func(change func(*mask, int)) (single bool) {
		for _, c := range removes {
			for ch, slot := range p.choicesOf(c) {
				change(&p.open[ch], slot)
				single = single || p.open[ch].len() == 1
			}
		}
		return single
	}
	defer flip((*mask).add)
	return flip((*mask).drop)
}

func (p *Position) stopped() bool { return p.Stop != nil && p.Stop() }
