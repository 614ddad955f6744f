package technique

import (
	"fmt"
	"slices"
)

// locked offers each digit whose places in a house all lie in a second house too.
func (s *search) locked() {
	for _, house := range s.scanOrder {
		for digit := 1; digit <= s.n; digit++ {
			ch := s.inHouse(house, digit)
			if s.open[ch].len() < 2 {
				continue
			}
			for _, second := range s.primitives.HousesOf(s.member(ch, s.open[ch].first()).Cell) {
				slots, ok := s.within(second, house, s.open[ch])
				if !ok {
					continue
				}
				other := s.inHouse(second, digit)
				if !s.report(s.among(nil, other, s.open[other].except(slots)), 0, func(d *draft) {
					d.Pattern = d.premise(ch)
					d.look(d.theDigits(digit)+" in "+d.houses[house].String(), d.area(ch))
					d.conclude(fmt.Sprintf("the digit %s fits in %v only at %s, so it is nowhere else in %v",
						d.symbol(digit), d.houses[house], d.cellList(cellsOf(d.Pattern), "and"), d.houses[second]))
				}) {
					return
				}
			}
		}
	}
}

// within gives the slots in a second house of some cells of another, if it has them all.
func (l *layout) within(second, house int, slots mask) (there mask, ok bool) {
	for slot := range slots.all {
		i := l.slotIn(second, l.houses[house].Cells[slot])
		if i < 0 || second == house {
			return there, false
		}
		there.add(i)
	}
	return there, true
}

// subsets offers each k choices of a house that have only k options between
// them: cells with their digits (naked), or digits with their cells (hidden).
// The house's other choices of that kind lose those options.
func (s *search) subsets() {
	size, naked := 2, s.technique == NakedPair || s.technique == NakedTriple || s.technique == NakedQuad
	if s.technique >= NakedQuad {
		size = 4
	} else if s.technique >= NakedTriple {
		size = 3
	}
	choices, options := make([]choice, s.n), make([]mask, s.n)
	for _, house := range s.scanOrder {
		if s.blanks(house) <= size {
			continue
		}
		for i, cell := range s.houses[house].Cells {
			if choices[i] = choice(cell); !naked {
				choices[i] = s.inHouse(house, i+1)
			}
			options[i] = s.open[choices[i]]
		}
		if !subsets(options, size, size, func(chosen, taken mask) bool {
			var removes []Candidate
			for i, ch := range choices {
				if !chosen.has(i) {
					removes = s.among(removes, ch, taken)
				}
			}
			return s.report(removes, 0, func(d *draft) {
				for i := range chosen.all {
					d.Pattern = append(d.Pattern, d.premise(choices[i])...)
				}
				d.subset(house, naked)
			})
		}) {
			return
		}
	}
}

func (d *draft) subset(h int, naked bool) {
	house, cells, digits := d.houses[h], d.cellList(cellsOf(d.Pattern), "and"), d.digitList(digitsOf(d.Pattern), "and")
	d.look(house.String(), slices.Clone(house.Cells))
	if naked {
		d.conclude(fmt.Sprintf("%s can hold only %s, so no other cell of %v has those digits", cells, digits, house))
	} else {
		d.conclude(fmt.Sprintf("the digits %s fit in %v only at %s, so those cells hold nothing else", digits, house, cells))
	}
}
