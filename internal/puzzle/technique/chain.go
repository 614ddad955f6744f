package technique

import "slices"

// A chain is strong links, each joined to the next by a weak one. If its first
// node is false its last is true, so what is in conflict with both goes.
type chain []link

// A chainKind narrows the one search for chains to where a technique's are.
type chainKind struct {
	links   linkKind
	longest int        // in strong links
	order   []linkKind // unless nil, the kind of each link
	loops   bool       // whether to use a last node's conflict with the first
}

var chainKinds = [...]chainKind{
	Skyscraper:       {links: inHouse, longest: 2},
	TwoStringKite:    {links: inHouse, longest: 2},
	TurbotFish:       {links: inHouse, longest: 2},
	EmptyRectangle:   {links: inHouse | grouped, longest: 2, order: []linkKind{inHouse, inHouse | grouped}},
	XYWing:           {links: inCell, longest: 3},
	XYZWing:          {links: inCell | twoCells, longest: 2, order: []linkKind{inCell, twoCells}},
	WWing:            {links: inCell | inHouse, longest: 3, order: []linkKind{inCell, inHouse, inCell}},
	XChain:           {links: inHouse, longest: 12},
	XYChain:          {links: inCell, longest: 12},
	AlternatingChain: {links: inCell | inHouse, longest: 12, loops: true},
	GroupedChain:     {links: inCell | inHouse | grouped, longest: 12, loops: true},
	ALSXZ:            {links: inCell | almostLocked, longest: 2, loops: true},
	ALSXYWing:        {links: inCell | almostLocked, longest: 3},
	ALSChain:         {links: inCell | inHouse | grouped | almostLocked, longest: 7, loops: true},
}

// chains offers the chains of a kind whose shape has a wanted name.
//
// Few nodes start a chain that removes anything. To find those without a search
// from each, it works out for all nodes at once, one link further each round,
// which candidates are false if the node is.
func (s *search) chains(kind chainKind, wanted func(Technique) bool) {
	links := kind.links
	if links&inSet != 0 { // the sets are the costly part, so all that use them share a net
		links |= inHouse | grouped
	}
	n := s.conflicts().net(links)
	ifFalse, ifTrue := newTable(len(n.nodes), s.live), newTable(len(n.nodes), s.live)
	for i := range n.nodes {
		copy(ifTrue.row(i), n.nodes[i].foes)
	}
	w := walker{search: s, net: n, kind: kind, wanted: wanted, reached: make([]int, len(n.nodes)), left: make([]bool, len(n.nodes))}
	searched := make([]bool, len(n.nodes))
	for length, grew := 1, true; grew && w.worthwhile(length); length++ {
		grew = false
		for i := range n.nodes {
			for _, l := range n.nodes[i].strong {
				grew = l.kind&kind.links != 0 && ifFalse.row(i).unite(ifTrue.row(l.to)) || grew
			}
		}
		for i := range n.nodes {
			a := &n.nodes[i]
			for _, j := range a.weak {
				ifTrue.row(i).unite(ifFalse.row(j))
			}
			if !searched[i] && w.worthwhile(length) && a.foes.meets(ifFalse.row(i)) {
				if searched[i] = true; s.stopped() || !w.from(i) {
					return
				}
			}
		}
	}
}

// A walker searches breadth first for the chains from one node.
type walker struct {
	search *search
	net    *net
	kind   chainKind
	wanted func(Technique) bool

	hops    []hop
	reached []int  // by node: the length of the first chain that made it true, or 0
	left    []bool // by node: whether its strong links have been followed
	chain   chain
}

// A hop is the last link of a chain.
type hop struct {
	link   *link
	before int // position in hops, or none
}

func (w *walker) worthwhile(length int) bool {
	return length <= w.kind.longest && 2*length < w.search.bound
}

func (w *walker) from(start int) bool {
	clear(w.reached)
	clear(w.left)
	w.hops = w.hops[:0]
	if !w.follow(start, start, none, 1) {
		return false
	}
	for length, first := 2, 0; first < len(w.hops) && w.worthwhile(length); length++ {
		for last := len(w.hops); first < last; first++ {
			for _, next := range w.net.nodes[w.hops[first].link.to].weak {
				if !w.left[next] && !w.follow(start, next, first, length) {
					return false
				}
			}
		}
	}
	return true
}

// follow extends a chain by each strong link of a node that it makes false.
func (w *walker) follow(start, from, before, length int) bool {
	// A shape of two or three links must not be hidden by another as short.
	w.left[from] = w.kind.longest > 2 && w.kind.order == nil
	nodes, links := w.net.nodes, w.kind.links
	if w.kind.order != nil {
		links = w.kind.order[length-1]
	}
	for i := range nodes[from].strong {
		l := &nodes[from].strong[i]
		first := w.reached[l.to] == 0 || w.kind.order != nil
		if l.kind&links == 0 || !first && w.reached[l.to] < length {
			continue
		}
		if first {
			w.reached[l.to] = length
			w.hops = append(w.hops, hop{l, before})
		}
		if length > 1 && nodes[start].foes.meets(nodes[l.to].foes) && !w.report(hop{l, before}) {
			return false
		}
	}
	return true
}

func (w *walker) report(last hop) bool {
	w.chain = append(w.chain[:0], *last.link)
	for at := last.before; at != none; at = w.hops[at].before {
		w.chain = append(w.chain, *w.hops[at].link)
	}
	c := w.chain
	slices.Reverse(c)
	n, size := w.net, w.net.size(c)
	if size >= w.search.bound || !w.wanted(n.name(c)) {
		return true
	}
	first, end := c[0].from, c[len(c)-1].to
	removes := n.newSet()
	removes.uniteCommon(n.nodes[first].foes, n.nodes[end].foes)
	loop := w.kind.loops && n.excludes(end, first) && n.closeLoop(c, removes)
	return w.search.report(n.listed(removes), size, func(d *draft) { d.chain(n, c, loop) })
}

// size counts what a reader has to take in.
func (n *net) size(c chain) (size int) {
	for _, l := range c {
		if l.set != nil {
			size += len(l.set.cells) + 1
		} else {
			size += len(n.nodes[l.from].members) + len(n.nodes[l.to].members)
		}
	}
	return size
}

// closeLoop adds what goes because a chain's ends are weakly linked, and reports
// whether that is more. Every link then has exactly one true side, so each weak
// link works as the ends do, and each almost locked set holds its other digits.
func (n *net) closeLoop(c chain, removes bitset) bool {
	more := n.newSet()
	for i, l := range c {
		if i > 0 {
			more.uniteCommon(n.nodes[c[i-1].to].foes, n.nodes[l.from].foes)
		}
		if l.set == nil {
			continue
		}
		for _, other := range l.set.nodes {
			if other != l.from && other != l.to {
				more.unite(n.nodes[other].foes)
			}
		}
	}
	return removes.unite(more)
}
