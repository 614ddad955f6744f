package finite

import "math/bits"

// A house is variables among which each of some values must occur. It finds
// hidden singles and locked candidates.
type house struct {
	vars    []Var
	needed  Set
	outside []uint64 // a row of bits: the variables that are not in it
	// The values with at least three and four places when it last looked: a value
	// is tried for pointing when one of these changes. After a backtrack that
	// misses a few, which costs less than to try them all.
	thrice, often Set
}

// The inferences of a house or a group, as the details of their causes.
const (
	onlyPlace = iota // a needed value has one place
	pointedAt        // the places of a needed value share a peer
	noMixHas         // no mix that is left has the value
	noMixLeft        // no mix is left for the value of the tag
)

// AddHouse says that each of some values occurs among some variables, which are
// of those that Separate takes.
func (s *Solver) AddHouse(vars []Var, needed Set) {
	h := s.newHouse(vars, needed)
	s.houses = append(s.houses, &h)
	s.add(&h, vars)
}

func (s *Solver) newHouse(vars []Var, needed Set) house {
	h := house{vars: vars, needed: needed, outside: make([]uint64, s.apart.words)}
	for w := range h.outside {
		h.outside[w] = ^uint64(0)
	}
	for _, v := range vars {
		h.outside[v>>6] &^= 1 << (v & 63)
	}
	return h
}

func (h *house) reset() { h.thrice, h.often = ^Set(0), ^Set(0) }

func (h *house) propagate(s *Solver, self int32) bool {
	var once, twice, thrice, often, fixed Set // the values with at least so many places
	lefts := s.left
	for _, v := range h.vars {
		left := lefts[v]
		often |= thrice & left
		thrice |= twice & left
		twice |= once & left
		once |= left
		fixed |= left.ifSingle()
	}
	pointing := (thrice ^ h.thrice | often ^ h.often) &^ often & twice
	h.thrice, h.often = thrice, often
	needed := h.needed &^ fixed
	return needed&(^twice|pointing) == 0 || h.place(s, self, needed&^twice, needed&pointing)
}

// place deals with needed values: some that have at most one place, and some that may point.
func (h *house) place(s *Solver, self int32, single, pointing Set) bool {
	for ; single != 0; single &= single - 1 {
		value, place := single&-single, h.vars[0] // with no place left, any will fail
		for _, v := range h.vars {
			if s.left[v]&value != 0 {
				place = v
			}
		}
		if !s.narrow(place, value, cause{self, onlyPlace}) {
			return false
		}
	}
	for ; pointing != 0; pointing &= pointing - 1 {
		if !h.point(s, self, pointing&-pointing) {
			return false
		}
	}
	return true
}

// point takes a needed value from the peers of all its places.
func (h *house) point(s *Solver, self int32, value Set) bool {
	var places Set // by position
	for i, v := range h.vars {
		places |= min(1, s.left[v]&value) << (i & 31)
	}
	if places == 0 { // just now; the next turn will see to it
		return true
	}
	for w, common := range h.outside {
		for rest := places; rest != 0; rest &= rest - 1 {
			common &= s.apart.bits[int(h.vars[rest.Min()])*s.apart.words+w]
		}
		for ; common != 0; common &= common - 1 {
			peer := Var(w<<6 + bits.TrailingZeros64(common))
			if s.left[peer]&value != 0 && !s.narrow(peer, ^value, cause{self, pointedAt}) {
				return false
			}
		}
	}
	return true
}

// subject gives the needed value that an event of place is about.
func (e *event) subject() Set {
	if e.detail == pointedAt {
		return ^e.keep
	}
	return e.keep
}

func (h *house) explain(s *Solver, at int32, _ Set) {
	e := &s.trail[at]
	for _, v := range h.vars {
		if v != e.v && (e.detail == onlyPlace || !s.Apart(v, e.v)) {
			s.because(v, e.subject())
		}
	}
}
