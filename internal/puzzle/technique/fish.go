package technique

import (
	"fmt"
	"slices"
)

// fishes has the plain, the finned and the sashimi fish of each size from 2.
var fishes = [][]Technique{
	{XWing, FinnedXWing, SashimiXWing},
	{Swordfish, FinnedSwordfish, SashimiSwordfish},
	{Jellyfish, FinnedJellyfish, SashimiJellyfish},
}

// A fish is k base lines whose places for a digit lie, but for the fins, in k
// cover lines that cross them.
type fish struct {
	digit, size   int
	base, cover   int    // the first house of each direction
	places        []mask // by line of the base's direction
	bases, covers mask
}

func (s *search) fish() {
	kind := slices.IndexFunc(fishes, func(f []Technique) bool { return slices.Contains(f, s.technique) })
	f := fish{size: kind + 2, places: make([]mask, s.n)}
	inside, outside := make([]mask, s.n), make([]mask, s.n)
	for f.digit = 1; f.digit <= s.n; f.digit++ {
		for _, f.base = range []int{0, s.n} {
			f.cover = s.n - f.base
			lines := 0
			for i := range f.places {
				if f.places[i] = s.open[s.inHouse(f.base+i, f.digit)]; !f.places[i].empty() {
					lines++
				}
			}
			if lines <= f.size {
				continue
			}
			if s.technique == fishes[kind][0] {
				if !subsets(f.places, f.size, f.size, func(bases, covers mask) bool {
					f.bases, f.covers = bases, covers
					return s.reportFish(f, f.places)
				}) {
					return
				}
				continue
			}
			for region := 2 * s.n; region < len(s.houses); region++ {
				if !s.finned(f, region, s.technique == fishes[kind][2], inside, outside) {
					return
				}
			}
		}
	}
}

// finned offers the fish whose fins lie in a region. They remove only there.
// inside and outside are room for each line's places in the region and out of it.
func (s *search) finned(f fish, region int, sashimi bool, inside, outside []mask) bool {
	ch := s.inHouse(region, f.digit)
	if s.open[ch].len() < 2 {
		return true
	}
	clear(inside)
	copy(outside, f.places)
	var crossing, holding mask // the lines of each direction in which the region has a place
	for slot := range s.open[ch].all {
		cell := s.houses[region].Cells[slot]
		line, across := cell/s.n, cell%s.n
		if f.base != 0 {
			line, across = across, line
		}
		inside[line].add(across)
		outside[line].drop(across)
		holding.add(line)
		crossing.add(across)
	}
	return subsets(outside, f.size, f.size, func(bases, forced mask) bool {
		if bases.and(holding).empty() || holding.except(bases).empty() {
			return true
		}
		var spare []mask
		for line := range crossing.except(forced).all {
			spare = append(spare, maskOf(line))
		}
		return subsets(spare, f.size-forced.len(), f.size, func(_, more mask) bool {
			f.bases, f.covers = bases, forced.or(more)
			fewest, fins := s.n, false
			for i := range bases.all {
				fewest, fins = min(fewest, f.places[i].and(f.covers).len()), fins || !inside[i].except(f.covers).empty()
			}
			return !fins || fewest == 0 || sashimi != (fewest == 1) || s.reportFish(f, inside)
		})
	})
}

// reportFish offers to remove from the cover lines those of targets that are not in the base.
func (s *search) reportFish(f fish, targets []mask) bool {
	var removes []Candidate
	for i, places := range targets {
		if !f.bases.has(i) {
			removes = s.among(removes, s.inHouse(f.base+i, f.digit), places.and(f.covers))
		}
	}
	return s.report(removes, 0, func(d *draft) {
		var bases, covers []int
		for i := range f.bases.all {
			ch := d.inHouse(f.base+i, f.digit)
			bases = append(bases, f.base+i)
			d.premise(ch)
			d.Pattern, d.Contrast = d.among(d.Pattern, ch, f.covers), d.among(d.Contrast, ch, d.open[ch].except(f.covers))
		}
		for i := range f.covers.all {
			covers = append(covers, f.cover+i)
		}
		d.look(d.theDigits(f.digit)+" in "+d.houseList(bases), d.cellsIn(bases))
		fit := fmt.Sprintf("in %s the digit %s fits only in %s", d.houseList(bases), d.symbol(f.digit), d.houseList(covers))
		if len(d.Contrast) == 0 {
			d.conclude(fmt.Sprintf("%s, so it is nowhere else in those %ss", fit, d.houses[f.cover].Kind))
		} else {
			d.conclude(fmt.Sprintf("%s, unless %s. Either way it goes from the cells of those %ss that see %s",
				fit, d.is(d.Contrast...), d.houses[f.cover].Kind, d.cellList(cellsOf(d.Contrast), "and")))
		}
	})
}
