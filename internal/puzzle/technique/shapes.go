package technique

import (
	"slices"
	"strings"
)

// name gives the technique that a chain's shape is known as.
func (n *net) name(c chain) Technique {
	var kinds linkKind
	digit, oneDigit := n.nodes[c[0].from].digit, true
	sameDigits := true // across each weak link, which a variant's pairs need not have
	for i, l := range c {
		kinds |= l.kind
		sameDigits = sameDigits && (i == 0 || n.nodes[c[i-1].to].digit == n.nodes[l.from].digit)
		oneDigit = oneDigit && n.nodes[l.from].digit == digit && n.nodes[l.to].digit == digit
	}
	first, last := c[0], c[len(c)-1]
	// A wing's or an XY-chain's two ends are one digit in different cells.
	pincers := sameDigits && n.nodes[last.to].digit == digit && first.from != last.to
	switch {
	case kinds&almostLocked != 0:
		return n.nameWithSets(c, kinds, pincers)
	case oneDigit && len(c) == 2 && n.isEmptyRectangle(first, last):
		return EmptyRectangle
	case kinds&grouped != 0:
		return GroupedChain
	case oneDigit && len(c) == 2:
		return n.nameTurbot(first, last)
	case oneDigit:
		return XChain
	case kinds == inCell && pincers && len(c) == 3:
		return XYWing
	case kinds == inCell && pincers && len(c) > 3:
		return XYChain
	case pincers && len(c) == 3 && first.kind == inCell && c[1].kind == inHouse && last.kind == inCell &&
		n.open[first.choice] == n.open[last.choice]:
		return WWing
	}
	return AlternatingChain
}

func (n *net) nameWithSets(c chain, kinds linkKind, pincers bool) Technique {
	switch {
	case kinds&(inHouse|grouped) != 0 || len(c) > 3 || !pincers:
		return ALSChain
	case len(c) == 3:
		return ALSXYWing
	case c[0].kind == inCell && c[1].kind == twoCells && len(n.nodes[c[1].from].members) == 1 && len(n.nodes[c[1].to].members) == 2 &&
		n.Count(n.candidates[n.nodes[c[1].from].members[0]].Cell) == 3:
		return XYZWing
	}
	return ALSXZ
}

// direction tells a link in a row (0) from one in a column (1) or another house (2).
func (n *net) direction(l link) int {
	house, _, _ := n.houseDigit(l.choice)
	return min(house/n.n, 2)
}

func (n *net) nameTurbot(a, b link) Technique {
	shape := n.puzzle.Shape
	x, y := n.candidates[n.nodes[a.to].members[0]].Cell, n.candidates[n.nodes[b.from].members[0]].Cell
	switch from, to := n.direction(a), n.direction(b); {
	case from == 0 && to == 0 && shape.Col(x) == shape.Col(y), from == 1 && to == 1 && shape.Row(x) == shape.Row(y):
		return Skyscraper
	case from != to && from+to == 1:
		return TwoStringKite
	}
	return TurbotFish
}

// isEmptyRectangle reports whether a line's link leads into a region that has
// its places on a row and a column.
func (n *net) isEmptyRectangle(line, region link) bool {
	if line.kind != inHouse || n.direction(line) == 2 || region.kind != grouped || n.direction(region) != 2 {
		return false
	}
	along, across := n.puzzle.Shape.Row, n.puzzle.Shape.Col
	if n.direction(line) == 1 {
		along, across = across, along
	}
	level := func(node int, position func(int) int) bool {
		return len(sortedSet(mapped(cellsOf(n.named(n.nodes[node].members)), position))) == 1
	}
	return level(region.from, across) && level(region.to, along)
}

// chain describes a chain, or with loop the loop that it closes.
func (d *draft) chain(n *net, c chain, loop bool) {
	members := func(node int) []Candidate { return n.named(n.nodes[node].members) }
	var text strings.Builder
	var area []int
	for i, l := range c {
		from, to := members(l.from), members(l.to)
		d.Contrast, d.Pattern = append(d.Contrast, from...), append(d.Pattern, to...)
		if i == 0 {
			text.WriteString("if " + d.isNot(from...) + ", then ")
		} else {
			d.Links = append(d.Links, Link{From: members(c[i-1].to), To: from})
			text.WriteString("; so " + d.isNot(from...) + d.byRules(members(c[i-1].to), from) + ", and ")
		}
		d.Links = append(d.Links, Link{From: from, To: to, Strong: true})
		text.WriteString(d.strongLink(l, to))
		if area = append(area, cellsOf(slices.Concat(from, to))...); l.set != nil {
			area = append(area, l.set.cells...)
		}
	}
	first, last := members(c[0].from), members(c[len(c)-1].to)
	switch {
	case loop:
		d.Links = append(d.Links, Link{From: last, To: first})
		text.WriteString(". That closes a loop, in which every link has exactly one true side")
	case slices.Equal(first, last):
		text.WriteString(". So " + d.is(first...) + " after all")
	case first[0].Digit == last[0].Digit:
		text.WriteString(". So " + d.is(slices.Concat(first, last)...))
	default:
		text.WriteString(". So " + d.is(first...) + ", or else " + d.is(last...))
	}
	d.conclude(text.String() + d.byRules(slices.Concat(first, last), d.Removes))
	if digits := digitsOf(slices.Concat(d.Pattern, d.Contrast)); len(digits) == 1 {
		d.look(d.theDigits(digits[0])+" in "+d.cellList(sortedSet(area), "and"), area)
	} else {
		d.look(d.cellList(sortedSet(area), "and"), area)
	}
}

// strongLink notes a link's premises, and says that its far side is true.
func (d *draft) strongLink(l link, to []Candidate) string {
	if l.set != nil {
		for _, cell := range l.set.cells {
			d.premise(choice(cell))
		}
		return d.is(to...) + " (since " + d.cellList(l.set.cells, "and") + " have only " + d.digitList(digitsIn(l.set.digits), "and") + ")"
	}
	d.premise(l.choice)
	if house, digit, ok := d.houseDigit(l.choice); ok {
		return d.houses[house].String() + " has its " + d.symbol(digit) + " in " + d.cellList(cellsOf(to), "or")
	}
	return "it is " + d.symbol(to[0].Digit)
}
