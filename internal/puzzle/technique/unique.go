package technique

import (
	"fmt"
	"slices"
)

// arguesFromUniqueness reports whether swapping digits so that every house stays
// whole would give a second solution, and the puzzle has none.
func (p *Position) arguesFromUniqueness() bool { return p.Unique && p.primitives.OnlyHouses() }

// A rectangle is four cells, none a given, that cannot all be one of two digits:
// the two could then swap.
type rectangle struct {
	corners [4]int // going round
	pair    mask
	roof    []int       // the corners that have other candidates
	guards  []Candidate // those candidates, of which one is true
}

func (s *search) rectangles() {
	if !s.arguesFromUniqueness() {
		return
	}
	// Every type has a corner with no other candidate. Start from that one.
	for cell := range s.cells {
		if s.puzzle.Cells[cell] != 0 || s.Count(cell) > 2 || s.technique == UniqueRectangle && s.cells[cell] != 0 {
			continue
		}
		for _, beside := range s.houses[cell/s.n].Cells {
			if beside == cell || s.puzzle.Cells[beside] != 0 || s.technique == UniqueRectangle && s.open[cell].and(s.open[beside]).empty() {
				continue
			}
			for _, below := range s.houses[s.n+cell%s.n].Cells {
				if below != cell && !s.rectangleAt([4]int{cell, beside, below + beside - cell, below}) {
					return
				}
			}
		}
	}
}

func (s *search) rectangleAt(corners [4]int) bool {
	r, placed := rectangle{corners: corners, pair: s.open[corners[0]]}, false
	for _, cell := range corners {
		if s.puzzle.Cells[cell] != 0 {
			return true
		} else if s.cells[cell] != 0 {
			r.pair, placed = r.pair.or(s.domain(cell)), true
		}
	}
	if r.pair.len() != 2 || placed != (s.technique == AvoidableRectangle) ||
		slices.ContainsFunc(corners[:], func(cell int) bool { return s.domain(cell).and(r.pair).empty() }) || !s.canSwap(r) {
		return true
	}
	for _, cell := range corners {
		if others := s.open[cell].except(r.pair); !others.empty() {
			r.roof, r.guards = append(r.roof, cell), s.among(r.guards, choice(cell), others)
		}
	}
	return len(r.roof) == 0 || s.byGuards(r) && s.bySubset(r) && s.byStrongLinks(r)
}

// canSwap reports whether the houses and the puzzle's own pencil marks would allow the swap.
func (l *layout) canSwap(r rectangle) bool {
	for _, cell := range r.corners {
		for _, house := range l.primitives.HousesOf(cell) {
			balance := 0
			for i, corner := range r.corners {
				if l.slotIn(house, corner) >= 0 {
					balance += 1 - i%2*2
				}
			}
			if balance != 0 {
				return false
			}
		}
	}
	return !slices.ContainsFunc(l.puzzle.Excluded, func(c Candidate) bool { return r.pair.has(c.Digit-1) && slices.Contains(r.corners[:], c.Cell) })
}

// byGuards has types 1, 2 and 5: what is in conflict with every guard goes.
func (s *search) byGuards(r rectangle) bool {
	if len(r.roof) == 1 {
		return s.reportRectangle(r, s.among(nil, choice(r.roof[0]), r.pair), nil, func() string { return "So " + s.cellName(r.roof[0]) + " holds something else" })
	}
	return len(digitsOf(r.guards)) > 1 ||
		s.reportRectangle(r, s.conflicts().ruledOutByAll(r.guards), nil, func() string { return "So " + s.is(r.guards...) })
}

// bySubset has type 3: the guards of two corners count as one cell of a naked subset.
func (s *search) bySubset(r rectangle) bool {
	if len(r.roof) != 2 {
		return true
	}
	guards := s.open[r.roof[0]].or(s.open[r.roof[1]]).except(r.pair)
	for _, house := range s.primitives.HousesOf(r.roof[0]) {
		if s.slotIn(house, r.roof[1]) < 0 {
			continue
		}
		cells := slices.DeleteFunc(slices.Clone(s.houses[house].Cells), func(cell int) bool { return s.cells[cell] != 0 || slices.Contains(r.roof, cell) })
		options := mapped(cells, func(cell int) mask { return s.open[cell].or(guards) })
		for size := 1; size <= 4; size++ {
			if !subsets(options, size, size+1, func(chosen, digits mask) bool {
				var removes []Candidate
				var subset []choice
				for i, cell := range cells {
					if chosen.has(i) {
						subset = append(subset, choice(cell))
					} else {
						removes = s.among(removes, choice(cell), digits)
					}
				}
				return s.reportRectangle(r, removes, subset, func() string {
					return fmt.Sprintf("So %s is %s, and with %s that uses up %s in %v", s.cellList(r.roof, "or"), s.digitList(digitsIn(guards), "or"),
						s.cellList(mapped(subset, func(ch choice) int { return int(ch) }), "and"), s.digitList(digitsIn(digits), "and"), s.houses[house])
				})
			}) {
				return false
			}
		}
	}
	return true
}

// byStrongLinks has types 4 and 6 and the hidden rectangle, in which some houses
// have one of the digits only in the corners.
func (s *search) byStrongLinks(r rectangle) bool {
	for digit := range r.pair.all {
		one := maskOf(digit)
		try := func(houses []int, cells []int, digits mask) bool {
			choices := mapped(houses, func(h int) choice { return s.inHouse(h, digit+1) })
			for _, ch := range choices {
				if s.open[ch].empty() || slices.ContainsFunc(s.members(ch), func(c Candidate) bool { return !slices.Contains(r.corners[:], c.Cell) }) {
					return true
				}
			}
			var removes []Candidate
			for _, cell := range cells {
				removes = s.among(removes, choice(cell), digits)
			}
			return s.reportRectangle(r, removes, choices, func() string {
				return fmt.Sprintf("In %s the digit %s fits only in these cells, so %s in %s would bring that about",
					s.houseList(houses), s.symbol(digit+1), s.symbol(digits.first()+1), s.cellList(cells, "or"))
			})
		}
		linesOf := func(cell int) []int { return s.primitives.HousesOf(cell)[:2] }
		if far := r.corners[2]; len(r.roof) > 1 && !try(linesOf(far), []int{far}, r.pair.except(one)) {
			return false
		}
		if len(r.roof) != 2 {
			continue
		}
		for _, house := range s.primitives.HousesOf(r.roof[0]) {
			if s.slotIn(house, r.roof[1]) >= 0 && !try([]int{house}, r.roof, r.pair.except(one)) {
				return false
			}
		}
		for direction := range 2 {
			if diagonal := !slices.Contains(r.roof, r.corners[2]); diagonal &&
				!try([]int{linesOf(r.roof[0])[direction], linesOf(r.roof[1])[direction]}, r.roof, one) {
				return false
			}
		}
	}
	return true
}

// reportRectangle offers a step that argues from the corners and some more choices.
func (s *search) reportRectangle(r rectangle, removes []Candidate, more []choice, reason func() string) bool {
	return s.report(removes, len(r.roof)+len(more), func(d *draft) {
		corners, pair := sortedSet(r.corners[:]), digitsIn(r.pair)
		for _, cell := range corners {
			if d.cells[cell] != 0 {
				d.Because = append(d.Because, Candidate{Cell: cell, Digit: int(d.cells[cell])})
			} else {
				d.premise(choice(cell))
				d.Pattern = d.among(d.Pattern, choice(cell), r.pair)
			}
		}
		d.Contrast = slices.Clone(r.guards)
		for _, ch := range more {
			if members := d.premise(ch); int(ch) < len(d.cells) {
				d.Contrast = append(d.Contrast, members...)
			} else if len(members) == 2 {
				d.Links = append(d.Links, Link{From: members[:1], To: members[1:], Strong: true})
			}
		}
		for turn := range 2 {
			deadly := Clause{Why: "these four could swap, and the puzzle has one solution"}
			for i, cell := range r.corners {
				deadly.No = append(deadly.No, Candidate{Cell: cell, Digit: pair[(i+turn)%2]})
			}
			d.Premises = append(d.Premises, deadly)
		}
		d.look(d.cellList(corners, "and"), corners)
		d.conclude(fmt.Sprintf("if %s held only %s, the two could swap and the puzzle would have a second solution. %s",
			d.cellList(corners, "and"), d.digitList(pair, "and"), reason()))
	})
}

// bugPlusOne looks for the one candidate without which every choice would have
// exactly two. Taking the other of each would then turn a solution into a second.
func (s *search) bugPlusOne() {
	cell := slices.IndexFunc(s.open[:len(s.cells)], func(m mask) bool { return m.len() == 3 })
	if cell < 0 || !s.arguesFromUniqueness() {
		return
	}
	uneven := 0
	for _, slots := range s.open {
		if !slots.empty() && slots.len() != 2 {
			uneven++
		}
	}
	for _, extra := range s.members(choice(cell)) {
		triples := 0
		for ch := range s.choicesOf(extra) {
			if s.open[ch].len() == 3 {
				triples++
			}
		}
		if triples == uneven && triples == 1+len(s.slots[cell]) {
			s.report(s.among(nil, choice(cell), s.open[cell].except(maskOf(extra.Digit-1))), 0, func(d *draft) {
				for blank := range d.cells {
					d.rests(choice(blank))
				}
				d.Pattern = []Candidate{extra}
				d.Premises = []Clause{{Yes: d.Pattern, Why: "without it solutions would come in pairs"}}
				d.look("the one cell that has three candidates", []int{cell})
				d.conclude("without the " + d.symbol(extra.Digit) + " in " + d.cellName(cell) +
					", every blank would have two candidates and every digit two places in each house, so solutions would come in pairs. So " + d.is(extra))
			})
		}
	}
}
