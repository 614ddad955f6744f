package technique

import "slices"

// colours paints each cluster of one digit's strong links in two colours, of
// which exactly one is true.
func (s *search) colours() {
	n := s.conflicts().net(inHouse)
	colour := make([]int, len(n.nodes)) // 1 or 2, once painted
	for start := range n.nodes {
		if colour[start] != 0 {
			continue
		}
		var sides [2][]int
		var links []link
		foes := newTable(2, s.live)
		colour[start] = 1
		for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
			a, side := n.nodes[queue[0]], colour[queue[0]]-1
			sides[side] = append(sides[side], a.members[0])
			foes.row(side).unite(a.foes)
			for _, l := range a.strong {
				if colour[l.to] == 0 {
					colour[l.to], queue, links = 2-side, append(queue, l.to), append(links, l)
				}
			}
		}
		removes, verdict := n.newSet(), "One colour is right, so the digit goes from the cells that see both"
		removes.uniteCommon(foes.row(0), foes.row(1))
		removed := slices.DeleteFunc(n.listed(removes), func(c Candidate) bool { return c.Digit != n.nodes[start].digit })
		for side, ordinal := range []string{"first", "second"} {
			if slices.ContainsFunc(sides[side], foes.row(side).has) {
				removed, verdict = n.named(sides[side]), "Two cells of the "+ordinal+" colour see each other, so that colour is wrong"
			}
		}
		if len(links) > 1 && !s.report(removed, len(links)+1, func(d *draft) {
			d.Pattern, d.Contrast = n.named(sides[0]), n.named(sides[1])
			for _, l := range links {
				ends := d.premise(l.choice)
				d.Links = append(d.Links, Link{From: ends[:1], To: ends[1:], Strong: true})
			}
			digit := d.Pattern[0].Digit
			d.look(d.theDigits(digit)+" that have two places in a house", cellsOf(slices.Concat(d.Pattern, d.Contrast)))
			d.conclude("houses with two places for " + d.symbol(digit) + " give " + d.cellList(cellsOf(d.Pattern), "and") +
				" one colour, and " + d.cellList(cellsOf(d.Contrast), "and") + " the other. " + verdict)
		}) {
			return
		}
	}
}
