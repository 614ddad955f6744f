package finite

import "math/bits"

// propagate narrows the variables until nothing more follows, and reports false
// on a conflict. The cheap inferences come first, so that a constraint sees many
// changes at one look.
func (s *Solver) propagate() bool {
	turn := 0 // the cheap constraints take turns; the diagrams wait until those are done
	for {
		for ; s.head < len(s.trail); s.head++ {
			e := &s.trail[s.head]
			v, lost, left := e.v, e.before&^e.keep, e.before&e.keep
			if left.single() && !s.tellPeers(v, left) || s.learning && !s.tellClauses(v, lost) {
				return false
			}
			if s.latest[v] != int32(s.head) { // a later event will do the rest
				continue
			}
			if arcs := s.vars[v].arcs; arcs != nil && !s.tellArcs(arcs, left) {
				return false
			}
			for w, word := range s.concerns.row(v) {
				s.agenda[w] |= word
			}
		}
		c := s.next(turn, s.cheap)
		if c < 0 {
			c = s.next(0, turn)
		}
		if c >= 0 {
			turn = c + 1
		} else if c = s.next(s.cheap, len(s.constraints)); c < 0 {
			return true
		}
		if !s.constraints[c].propagate(s, int32(c)) {
			return false
		}
	}
}

// next takes the first constraint in a range of positions off the agenda, or gives -1.
func (s *Solver) next(from, to int) int {
	for ; from < to; from = from | 63 + 1 {
		if word := s.agenda[from>>6] >> (from & 63); word != 0 {
			if c := from + bits.TrailingZeros64(word); c < to {
				s.agenda[c>>6] &^= 1 << (c & 63)
				return c
			}
		}
	}
	return -1
}
