package technique

import "slices"

// A linkKind is a source of strong links, or a set of them.
type linkKind uint8

const (
	inHouse  linkKind = 1 << iota // a digit has two places in a house
	inCell                        // a cell has two candidates
	grouped                       // a digit's places in a house lie in two other houses
	twoCells                      // two cells of a house have three candidates: an almost locked set
	inSet                         // a larger almost locked set

	almostLocked = twoCells | inSet
)

// largestNode is the most candidates in a node, and so the most cells in an
// almost locked set. Past 9×9 a house has too many sets of that size.
const (
	largestNode     = 8
	largestSetPast9 = 4
)

// A net is what chains are made of.
type net struct {
	*graph
	nodes []node

	// While it is built.
	single []int                      // by candidate: its own node plus 1, or 0
	groups map[[largestNode]int16]int // by members, each plus 1
	links  []link                     // each one way only
	room   []int                      // for the nodes' members
}

// A node is one digit in one or more cells. It is true if one of them holds it.
type node struct {
	members []int
	digit   int
	foes    bitset // the candidates that are false if it is true
	strong  []link // to the nodes that are true if it is false
	weak    []int  // the nodes that are false if it is true
}

// A link is strong: one of its nodes is true.
type link struct {
	from, to int
	kind     linkKind
	choice   choice     // that makes it so, unless set does
	set      *almostSet // for the kinds that are almostLocked
}

// An almostSet is k cells of a house with k+1 digits between them. It can lack
// only one, so any two of its digits are strongly linked.
type almostSet struct {
	cells  []int
	digits mask
	nodes  []int // for those of its digits that have foes
}

// net returns the net with some kinds of strong link. Without links in cells,
// its weak links keep to one digit too.
func (g *graph) net(kinds linkKind) *net {
	if n := g.nets[kinds]; n != nil {
		return n
	}
	size := len(g.candidates)
	n := &net{graph: g, single: make([]int, size), groups: map[[largestNode]int16]int{}}
	switch { // what such nets come to, since growing them takes as long as the search
	case kinds&inSet != 0:
		n.nodes, n.links = make([]node, 0, 4*size), make([]link, 0, 10*size)
	case kinds&grouped != 0:
		n.nodes, n.links = make([]node, 0, 2*size), make([]link, 0, 2*size)
	case kinds&inHouse != 0:
		n.nodes, n.links = make([]node, 0, size), make([]link, 0, size/2)
	}
	for i, slots := range g.open {
		ch, kind := choice(i), inHouse
		if i < len(g.cells) {
			kind = inCell
		}
		if count := slots.len(); count == 2 && kinds&kind != 0 {
			n.split(ch, maskOf(slots.first()), kind)
		} else if count > 2 && kind == inHouse && kinds&grouped != 0 {
			n.linkGroups(ch)
		}
	}
	if kinds&almostLocked != 0 {
		n.linkSets(kinds)
	}
	n.linkStrongly()
	n.linkWeakly(kinds&inCell == 0)
	g.nets[kinds] = n
	return n
}

// node finds or makes the node of some candidates. It gives none for one that
// would be in conflict with nothing, since no chain can use that.
func (n *net) node(members []int) int {
	add := func(foes bitset) int {
		n.room = append(n.room, members...)
		n.nodes = append(n.nodes, node{members: slices.Clip(n.room[len(n.room)-len(members):]), digit: n.candidates[members[0]].Digit, foes: foes})
		return len(n.nodes) - 1
	}
	if id := members[0]; len(members) == 1 {
		if n.single[id] == 0 {
			n.single[id] = add(n.foes.row(id)) + 1
		}
		return n.single[id] - 1
	} else if len(members) > largestNode {
		return none
	}
	var key [largestNode]int16
	for i, id := range members {
		key[i] = int16(id + 1)
	}
	i, known := n.groups[key]
	if !known {
		i = none
		if foes := n.commonFoes(members); foes.meets(foes) {
			i = add(foes)
		}
		n.groups[key] = i
	}
	return i
}

func (n *net) join(l link) {
	if l.from != none && l.to != none {
		n.links = append(n.links, l)
	}
}

// linkStrongly hands each link to both its nodes.
func (n *net) linkStrongly() {
	degree, room := make([]int, len(n.nodes)), make([]link, 2*len(n.links))
	for _, l := range n.links {
		degree[l.from]++
		degree[l.to]++
	}
	for i, count := range degree {
		n.nodes[i].strong, room = room[:0:count], room[count:]
	}
	for _, l := range n.links {
		n.nodes[l.from].strong = append(n.nodes[l.from].strong, l)
		l.from, l.to = l.to, l.from
		n.nodes[l.from].strong = append(n.nodes[l.from].strong, l)
	}
}

// split links some of a choice's candidates with the rest.
func (n *net) split(ch choice, part mask, kind linkKind) {
	var room [largestNode]int
	from := n.node(n.ids(room[:0], ch, part))
	n.join(link{from: from, to: n.node(n.ids(room[:0], ch, n.open[ch].except(part))), kind: kind, choice: ch})
}

// linkGroups splits a digit's places in a house into those in a second house
// and the rest, wherever the rest lie in a third.
func (n *net) linkGroups(ch choice) {
	house, _, _ := n.houseDigit(ch)
	parts, done, seconds := make([]mask, 0, 16), make([]mask, 0, 16), make([]int, 0, 16)
	for slot := range n.open[ch].all {
		for _, second := range n.primitives.HousesOf(n.houses[house].Cells[slot]) {
			if second == house {
				continue
			}
			i := slices.Index(seconds, second)
			if i < 0 {
				i, seconds, parts = len(seconds), append(seconds, second), append(parts, mask{})
			}
			parts[i].add(slot)
		}
	}
	for _, part := range parts {
		rest := n.open[ch].except(part)
		if !rest.empty() && !slices.Contains(done, part) && slices.ContainsFunc(parts, func(third mask) bool { return rest.except(third).empty() }) {
			n.split(ch, part, grouped)
			done = append(done, part, rest)
		}
	}
}

func (n *net) linkSets(kinds linkKind) {
	largest := 2
	if kinds&inSet != 0 {
		if largest = largestNode; n.n > 9 {
			largest = largestSetPast9
		}
	}
	options := make([]mask, n.n)
	for size := 2; size <= largest; size++ {
		for h, house := range n.houses {
			if n.blanks(h) <= size {
				continue
			}
			for i, cell := range house.Cells {
				options[i] = n.open[cell]
			}
			subsets(options, size, size+1, func(slots, digits mask) bool {
				if digits.len() == size+1 {
					n.linkSet(h, slots, digits)
				}
				return true
			})
		}
	}
}

func (n *net) linkSet(house int, slots, digits mask) {
	set, kind := &almostSet{digits: digits, cells: make([]int, 0, slots.len()), nodes: make([]int, 0, digits.len())}, inSet
	for slot := range slots.all {
		set.cells = append(set.cells, n.houses[house].Cells[slot])
	}
	if len(set.cells) == 2 {
		kind = twoCells
	}
	var room [largestNode]int
	for digit := range digits.all {
		ch := n.inHouse(house, digit+1)
		i := n.node(n.ids(room[:0], ch, n.open[ch].and(slots)))
		if i < 0 {
			continue
		}
		for _, other := range set.nodes {
			n.join(link{from: other, to: i, kind: kind, set: set})
		}
		set.nodes = append(set.nodes, i)
	}
}

func (n *net) linkWeakly(oneDigit bool) {
	// Nodes with the same first member form a list.
	head, next := slices.Repeat([]int{none}, len(n.candidates)), make([]int, len(n.nodes))
	for i, b := range slices.Backward(n.nodes) {
		next[i], head[b.members[0]] = head[b.members[0]], i
	}
	room := make([]int, 0, 6*len(n.nodes))
	for i := range n.nodes {
		a, first := &n.nodes[i], len(room)
		for foe := range a.foes.all {
			for j := head[foe]; j != none; j = next[j] {
				if (!oneDigit || n.nodes[j].digit == a.digit) && n.excludes(i, j) {
					room = append(room, j)
				}
			}
		}
		a.weak = room[first:]
	}
}

// excludes reports whether two nodes cannot both be true.
func (n *net) excludes(a, b int) bool {
	for _, id := range n.nodes[b].members {
		if !n.nodes[a].foes.has(id) {
			return false
		}
	}
	return true
}
