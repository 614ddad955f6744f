package finite

import (
	"math/bits"
	"slices"
)

// MaxMixes is the most mixes that a group can have.
const MaxMixes = 128

// A mixSet has a bit for each mix of a group.
type mixSet struct{ low, high uint64 }

func (a mixSet) or(b mixSet) mixSet      { return mixSet{a.low | b.low, a.high | b.high} }
func (a mixSet) and(b mixSet) mixSet     { return mixSet{a.low & b.low, a.high & b.high} }
func (a mixSet) without(b mixSet) mixSet { return mixSet{a.low &^ b.low, a.high &^ b.high} }
func (a mixSet) size() int               { return bits.OnesCount64(a.low) + bits.OnesCount64(a.high) }

// bit is 1 if there is any mix, and otherwise 0.
func (a mixSet) bit() Set { return Set(min(1, a.low|a.high)) }

// unite joins the sets at some positions of a table.
func unite(table []mixSet, positions Set) (all mixSet) {
	for ; positions != 0; positions &= positions - 1 {
		all = all.or(table[positions.Min()])
	}
	return all
}

// meeting gives the positions of a table whose sets have any of some mixes.
func meeting(table []mixSet, mixes mixSet) (positions Set) {
	for i := len(table) - 1; i >= 0; i-- {
		positions = positions<<1 | table[i].and(mixes).bit()
	}
	return positions
}

// A Menu lists the sets of values, or mixes, that a group may hold: a cage of 6
// in two cells has {1,5} and {2,4}. Each mix has a tag, such as its sum. Groups
// may share a menu.
type Menu struct {
	all    mixSet
	with   []mixSet // by value: the mixes that have it
	tagged []mixSet // by tag
	// withAny has, for each 5 values and each set of them, the mixes that have any.
	withAny [][32]mixSet
}

// NewMenu takes at least one mix and at most MaxMixes, and their tags, which are values.
func NewMenu(mixes []Set, tags []int) *Menu {
	var values Set
	for _, mix := range mixes {
		values |= mix
	}
	chunks := values.Max()/5 + 1
	m := &Menu{with: make([]mixSet, values.Max()+1, 5*chunks), tagged: make([]mixSet, slices.Max(tags)+1), withAny: make([][32]mixSet, chunks)}
	for i, mix := range mixes {
		one := mixSet{1 << i, 1 << uint(i-64)}
		m.all, m.tagged[tags[i]] = m.all.or(one), m.tagged[tags[i]].or(one)
		for ; mix != 0; mix &= mix - 1 {
			m.with[mix.Min()] = m.with[mix.Min()].or(one)
		}
	}
	for chunk := range m.withAny {
		for set := Set(1); set < 32; set++ {
			m.withAny[chunk][set] = m.withAny[chunk][set&(set-1)].or(m.with[:5*chunks][5*chunk+set.Min()])
		}
	}
	return m
}

// having gives the mixes that have any of some values.
func (m *Menu) having(values Set) (mixes mixSet) {
	for i := range m.withAny {
		mixes, values = mixes.or(m.withAny[i][values&31]), values>>5
	}
	return mixes
}

// A group is peers whose values together make up a mix of a menu, and a variable
// that has the tag of that mix. Clauses can then be learned about the whole:
// "this cage has a 5", "these cells add up to less than 12".
type group struct {
	house // it needs what all the mixes left have
	*Menu
	tag Var

	// What it worked out last, which often serves again.
	tags                Set
	allowed, mixes      mixSet // by those tags, and by the variables too
	supported, possible Set    // the tags and the values of those mixes
	odd, open           Set    // the values with an odd number of places, and those needed but not fixed
}

// Tags gives those that some mix has.
func (m *Menu) Tags() Set { return meeting(m.tagged, m.all) }

// AddGroup adds a group of peers, as many as a mix has values. The tag is not one of them.
func (s *Solver) AddGroup(vars []Var, menu *Menu, tag Var) {
	s.vars[tag].all &= menu.Tags()
	g := &group{house: s.newHouse(vars, 0), Menu: menu, tag: tag}
	s.add(g, append(vars[:len(vars):len(vars)], tag))
}

func (g *group) reset() { g.odd, g.open = 0, 0 }

func (g *group) propagate(s *Solver, self int32) bool {
	var once, twice, odd, fixed Set
	lefts := s.left
	if tags := lefts[g.tag]; tags != g.tags {
		g.tags, g.allowed = tags, unite(g.tagged, tags)
	}
	mixes := g.allowed
	for _, v := range g.vars {
		left := lefts[v]
		twice |= once & left
		once |= left
		odd ^= left
		fixed |= left.ifSingle()
		mixes = mixes.and(g.having(left))
	}
	if mixes = mixes.without(g.having(^once)); mixes != g.mixes {
		var possible, avoidable Set
		for i := len(g.with) - 1; i >= 0; i-- {
			possible, avoidable = possible<<1|mixes.and(g.with[i]).bit(), avoidable<<1|mixes.without(g.with[i]).bit()
		}
		g.mixes, g.supported, g.possible, g.needed = mixes, meeting(g.tagged, mixes), possible, possible&^avoidable
	}
	if useless := g.tags &^ g.supported; useless != 0 && !s.narrow(g.tag, ^useless, cause{self, noMixLeft}) {
		return false
	}
	if unused := once &^ g.possible; unused != 0 {
		for _, v := range g.vars {
			s.narrow(v, ^(unused & lefts[v]), cause{self, noMixHas}) // it shares a value with each mix, so one is left
		}
	}
	needed := g.needed &^ fixed
	pointing := needed & twice & (odd ^ g.odd | ^g.open) // those that are new, or have lost a place
	g.odd, g.open = odd, needed
	return needed&^twice|pointing == 0 || g.place(s, self, needed&^twice, pointing)
}

func (g *group) explain(s *Solver, at int32, values Set) {
	switch e := &s.trail[at]; e.detail {
	case noMixLeft:
		g.ruleOut(s, at, unite(g.tagged, values))
	case noMixHas:
		g.ruleOut(s, at, g.having(values))
	default:
		g.house.explain(s, at, values)
		g.ruleOut(s, at, g.all.without(g.having(e.subject())))
	}
}

// ruleOut says why some mixes were impossible before an event. A mix fails by its
// tag, by having no value for some variable, or by a value that has no place.
func (g *group) ruleOut(s *Solver, at int32, mixes mixSet) {
	if lost := meeting(g.tagged, mixes) &^ s.leftAt(g.tag, at); lost != 0 {
		s.because(g.tag, lost)
		mixes = mixes.without(unite(g.tagged, lost))
	}
	if mixes.bit() == 0 {
		return
	}
	var then [MaxValues]Set
	var once Set
	for i, v := range g.vars {
		then[i] = s.leftAt(v, at)
		once |= then[i]
	}
	for mixes.bit() != 0 {
		best, most := -1, mixSet{}
		for i := range g.vars {
			if missed := mixes.without(g.having(then[i])); missed.size() > most.size() {
				best, most = i, missed
			}
		}
		if best >= 0 {
			s.because(g.vars[best], meeting(g.with, most))
			mixes = mixes.without(most)
			continue
		}
		absent := meeting(g.with, mixes) &^ once
		absent &= -absent
		for _, v := range g.vars {
			s.because(v, absent)
		}
		mixes = mixes.without(g.having(absent))
	}
}
