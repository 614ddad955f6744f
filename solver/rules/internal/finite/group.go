package finite

// A group is peers whose values together make up one of a few sets, its mixes.
// A house has one mix, and a cage of 6 in two cells has {1,5} and {2,4}. Which
// of several it is, is a variable of its own, so that clauses can be learned
// about it: "this cage has a 5" is a set of mixes.
type group struct {
	vars    []Var
	outside []uint64 // a row of bits: the variables that are not in it
	common  []uint64 // scratch for point
	mixes   []Set
	mix     Var   // the variable, if there are several
	with    []Set // by value: the mixes that have it
}

// The inferences of a group, as the details of their causes.
const (
	mixFails  = iota // a mix has a value with no place, or no value for some variable
	noMixHas         // no mix that is left has the value
	onlyPlace        // every mix has the value, and it has one place
	pointedAt        // every mix has the value, and its places share a peer
)

// AddGroup says that the values of some peers make up one of at most MaxValues
// sets, each as large as the group. With several, it returns the variable that
// tells which.
func (s *Solver) AddGroup(vars []Var, mixes []Set) Var {
	words := s.apart.words
	rows := make([]uint64, 2*words)
	g := &group{vars: vars, mixes: mixes, outside: rows[:words], common: rows[words:], mix: -1}
	for w := range g.outside {
		g.outside[w] = ^uint64(0)
	}
	possible := union(mixes, Below(len(mixes)))
	for _, v := range vars {
		g.outside[v>>6] &^= 1 << (v & 63)
		s.vars[v].all &= possible
	}
	if len(mixes) > 1 {
		g.mix, g.with = s.NewVar(Below(len(mixes))), make([]Set, MaxValues)
		for i, mix := range mixes {
			for ; mix != 0; mix &= mix - 1 {
				g.with[mix.Min()] |= 1 << i
			}
		}
		vars = append(vars[:len(vars):len(vars)], g.mix)
	}
	if len(mixes) > 0 {
		s.add(g, false, vars)
	}
	return g.mix
}

func (g *group) propagate(s *Solver, self int32) bool {
	var once, twice, thrice, often, fixed Set // the values with at least so many places
	for _, v := range g.vars {
		left := s.left[v]
		often |= thrice & left
		thrice |= twice & left
		twice |= once & left
		once |= left
		if left.single() {
			fixed |= left
		}
	}
	needed, pointing := g.mixes[0], s.agenda.entries[self].lost&^often
	if g.mix >= 0 {
		var possible, failing Set
		needed, pointing = ^Set(0), ^Set(0)
		for rest := s.left[g.mix]; rest != 0; rest &= rest - 1 {
			if mix := g.mixes[rest.Min()]; mix&^once != 0 || fixed&^mix != 0 || g.misses(s, mix) {
				failing |= rest & -rest
			} else {
				possible, needed = possible|mix, needed&mix
			}
		}
		if !s.narrow(g.mix, ^failing, cause{self, mixFails}) {
			return false
		}
		if unused := once &^ possible; unused != 0 {
			for _, v := range g.vars {
				s.narrow(v, ^(unused & s.left[v]), cause{self, noMixHas}) // it shares a value with each mix
			}
		}
	} else if missing := needed &^ once; missing != 0 {
		return s.narrow(g.vars[0], missing&-missing, cause{self, onlyPlace})
	}
	needed &^= fixed
	for rest := needed &^ twice; rest != 0; rest &= rest - 1 {
		value, place := rest&-rest, g.vars[0] // with no place left, any will fail
		for _, v := range g.vars {
			if s.left[v]&value != 0 {
				place = v
			}
		}
		if !s.narrow(place, value, cause{self, onlyPlace}) {
			return false
		}
	}
	for rest := needed & twice & pointing; rest != 0; rest &= rest - 1 {
		if !g.point(s, self, rest&-rest) {
			return false
		}
	}
	return true
}

// misses reports whether some variable has no value of a mix.
func (g *group) misses(s *Solver, mix Set) bool {
	for _, v := range g.vars {
		if s.left[v]&mix == 0 {
			return true
		}
	}
	return false
}

// point takes a value that the group needs from the peers of all its places.
func (g *group) point(s *Solver, self int32, value Set) bool {
	common := g.common
	copy(common, g.outside)
	var any uint64
	for _, v := range g.vars {
		if s.left[v]&value != 0 {
			any = 0
			for w, word := range s.apart.row(v) {
				common[w] &= word
				any |= common[w]
			}
			if any == 0 {
				return true
			}
		}
	}
	if any == 0 { // it has just lost its last place, which the group's next turn will see
		return true
	}
	for peer := range members(common) {
		if s.left[peer]&value != 0 && !s.narrow(peer, ^value, cause{self, pointedAt}) {
			return false
		}
	}
	return true
}

func (g *group) explain(s *Solver, at int32, values Set) {
	e := &s.trail[at]
	value := e.keep
	switch e.detail {
	case mixFails:
		g.explainMixes(s, at, values)
		return
	case noMixHas:
		s.because(g.mix, union(g.with, values))
		return
	case pointedAt:
		value = ^value
	}
	if g.mix >= 0 {
		s.because(g.mix, ^g.with[value.Min()])
	}
	for _, v := range g.vars {
		if v != e.v && (e.detail == onlyPlace || !s.Apart(v, e.v)) {
			s.because(v, value)
		}
	}
}

func (g *group) explainMixes(s *Solver, at int32, mixes Set) {
	var then [MaxValues]Set
	var once Set
	for i, v := range g.vars {
		then[i] = s.leftAt(v, at)
		once |= then[i]
	}
	for mixes != 0 {
		mix := g.mixes[mixes.Min()]
		best, most := -1, 0
		var bestCovers Set
		for i := range g.vars {
			if then[i]&mix == 0 {
				covers := mixes &^ union(g.with, then[i])
				if covers.Len() > most {
					best, most, bestCovers = i, covers.Len(), covers
				}
			}
		}
		if best >= 0 {
			s.because(g.vars[best], union(g.mixes, bestCovers))
			mixes &^= bestCovers
			continue
		}
		absent := mix &^ once
		absent &= -absent
		for _, v := range g.vars {
			s.because(v, absent)
		}
		mixes &^= g.with[absent.Min()]
	}
}
