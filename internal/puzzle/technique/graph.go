package technique

import "math/bits"

// A graph numbers the candidates that a position has left, and knows which of
// them are in conflict.
type graph struct {
	*Position
	candidates []Candidate
	firstID    []int // by cell
	foes       table // by candidate: those that cannot hold with it
	nets       map[linkKind]*net
}

// conflicts returns the graph of the position as it stands.
func (p *Position) conflicts() *graph {
	if p.graph != nil {
		return p.graph
	}
	g := &graph{
		Position: p, candidates: make([]Candidate, 0, p.live), firstID: make([]int, len(p.cells)),
		foes: newTable(p.live, p.live), nets: map[linkKind]*net{},
	}
	for cell := range p.cells {
		g.firstID[cell] = len(g.candidates)
		g.candidates = p.among(g.candidates, choice(cell), p.open[cell])
	}
	var ids []int
	for ch := range p.open {
		ids = g.ids(ids[:0], choice(ch), p.open[ch])
		for i, a := range ids {
			for _, b := range ids[:i] {
				g.foes.row(a).add(b)
				g.foes.row(b).add(a)
			}
		}
	}
	for id, c := range g.candidates {
		for _, t := range p.apart[c.Cell] {
			if foe := (Candidate{Cell: t.cell, Digit: c.Digit}); p.Has(foe) {
				g.foes.row(id).add(g.id(foe))
			}
		}
		for _, t := range p.tied[c.Cell] {
			for _, foe := range g.ids(ids[:0], choice(t.cell), p.open[t.cell].except(mask{uint64(t.table[c.Digit-1])})) {
				g.foes.row(id).add(foe)
			}
		}
	}
	p.graph = g
	return g
}

// id is the number of a candidate that is left.
func (g *graph) id(c Candidate) int {
	id, slot := g.firstID[c.Cell], c.Digit-1
	for _, word := range g.open[c.Cell][:slot>>6] {
		id += bits.OnesCount64(word)
	}
	return id + bits.OnesCount64(g.open[c.Cell][slot>>6]&(1<<(slot&63)-1))
}

// ids appends the numbers of the candidates in some open slots of a choice.
func (g *graph) ids(list []int, ch choice, slots mask) []int {
	for slot := range slots.all {
		list = append(list, g.id(g.member(ch, slot)))
	}
	return list
}

func (g *graph) newSet() bitset { return make(bitset, (len(g.candidates)+63)/64) }

func (g *graph) named(ids []int) []Candidate {
	return mapped(ids, func(id int) Candidate { return g.candidates[id] })
}

func (g *graph) listed(set bitset) (list []Candidate) {
	for id := range set.all {
		list = append(list, g.candidates[id])
	}
	return list
}

// commonFoes is what goes if any one of some candidates holds.
func (g *graph) commonFoes(ids []int) bitset {
	set := append(bitset(nil), g.foes.row(ids[0])...)
	for _, id := range ids[1:] {
		set.intersect(g.foes.row(id))
	}
	return set
}

// ruledOutByAll lists what goes if any one of some candidates holds.
func (g *graph) ruledOutByAll(candidates []Candidate) []Candidate {
	return g.listed(g.commonFoes(mapped(candidates, g.id)))
}
