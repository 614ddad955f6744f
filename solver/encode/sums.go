package encode

import (
	"slices"
	"strconv"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// maxCombinations is more than any cage has up to 16×16. A sum with more is a diagram.
const maxCombinations = 1000

// sum writes a sum in the chosen form. Only different digits have combinations,
// so a sum whose digits may repeat, or that has weights, is a diagram in any form.
func (b *builder) sum(s sudoku.Sum) {
	a := s.Automaton(b.shape)
	if len(s.Cells) > b.shape.Size() {
		a = b.houseByHouse(s)
	}
	b.draft(Part{Source: s.Source, Cells: a.Cells, primitive: s}, func(d *draft) {
		var sets []sudoku.DigitSet
		listed := b.sums != Diagram && s.Plain() && (s.Distinct || b.houses.InOneHouse(s.Cells))
		if listed {
			sets = combinations(nil, 0, len(s.Cells), s.Total, d.n)
			listed = len(sets) <= maxCombinations
		}
		if name := s.Name; listed {
			if s.Rule < 0 {
				name = "what is left of " + name
			}
			d.oneOf(sets, name)
		}
		if !listed || b.sums != Combinations {
			d.diagram(a)
		}
	})
}

// houseByHouse reads a long sum in runs of cells that share a house. As k such
// cells sum to at least 1 + … + k, far fewer sums so far can lead to the total.
func (b *builder) houseByHouse(s sudoku.Sum) sudoku.Automaton {
	n, weights := b.shape.Size(), make([]int, b.shape.Cells())
	for i, cell := range s.Cells {
		weights[cell] = s.Weights[i]
	}
	cells := s.Cells
	s.Cells, s.Weights = nil, nil
	var before, after []int // by position: how many cells of its run come before it, and after
	for len(s.Cells) < len(cells) {
		first := slices.IndexFunc(cells, func(cell int) bool { return weights[cell] != 0 })
		run := cells[first : first+1]
		for _, house := range b.houses.Houses {
			if shared := slices.DeleteFunc(slices.Clone(house.Cells), func(cell int) bool { return weights[cell] != 1 }); len(shared) > len(run) {
				run = shared
			}
		}
		for i, cell := range run {
			s.Cells, s.Weights, weights[cell] = append(s.Cells, cell), append(s.Weights, weights[cell]), 0
			before, after = append(before, i), append(after, len(run)-1-i)
		}
	}
	reach := func(weights, others []int) (least, most int) {
		for i, w := range weights {
			least, most = least+min(w*(1+others[i]), w*n), most+max(w*(n-others[i]), w)
		}
		return least, most
	}
	least, most := make([]int, len(cells)), make([]int, len(cells)) // of the sum up to each cell
	for i := range cells {
		low, high := reach(s.Weights[:i+1], before)
		restLow, restHigh := reach(s.Weights[i+1:], after[i+1:])
		least[i], most[i] = max(low, s.Total-restHigh), min(high, s.Total-restLow)
	}
	a := s.Automaton(b.shape)
	a.Next = func(i, sum, digit int) int {
		if sum += s.Weights[i] * digit; sum < least[i] || sum > most[i] {
			return sudoku.Stuck
		}
		return sum
	}
	return a
}

// combinations appends each way to add to chosen count different digits, up to
// highest, that sum to total. It stops once there are too many.
func combinations(sets []sudoku.DigitSet, chosen sudoku.DigitSet, count, total, highest int) []sudoku.DigitSet {
	least := count * (count + 1) / 2
	switch {
	case total < least || total > least+count*(highest-count) || count > highest || len(sets) > maxCombinations:
		return sets
	case count == 0:
		return append(sets, chosen)
	}
	sets = combinations(sets, chosen|1<<(highest-1), count-1, total-highest, highest-1)
	return combinations(sets, chosen, count, total, highest-1)
}

// oneOf says that the cells hold exactly one of some sets of digits, each as
// large as there are cells. It has a variable for each set, and one for each
// digit that some sets have and some lack.
func (d *draft) oneOf(sets []sudoku.DigitSet, name string) {
	places := make([][]cnf.Lit, d.n+1) // by digit
	for digit := 1; digit <= d.n; digit++ {
		for i := range d.cells {
			if lit := d.is(i, digit); lit != never {
				places[digit] = append(places[digit], lit)
			}
		}
		given, absent := slices.Contains(places[digit], always), len(places[digit]) == 0
		sets = slices.DeleteFunc(sets, func(set sudoku.DigitSet) bool { return set.Has(digit) && absent || !set.Has(digit) && given })
	}
	if len(sets) == 0 {
		d.implies(always)
		return
	}
	chosen := []cnf.Lit{always}
	if len(sets) > 1 {
		chosen = nil
		for _, set := range sets {
			chosen = append(chosen, d.variable(func() auxiliary { return d.holding("k", name, set) }))
		}
	}
	d.implies(always, chosen...)
	for digit := 1; digit <= d.n; digit++ {
		var with, without []cnf.Lit
		for k, set := range sets {
			if set.Has(digit) {
				with = append(with, chosen[k])
			} else {
				without = append(without, chosen[k])
			}
		}
		held := d.heldBy(digit, name, with, without)
		d.implies(held, places[digit]...)
		for _, place := range places[digit] {
			d.implies(place, held)
		}
	}
}

// heldBy gives the literal "the cells hold this digit", tied to the sets with it and those without.
func (d *draft) heldBy(digit int, name string, with, without []cnf.Lit) cnf.Lit {
	if len(with) == 0 {
		return never
	} else if len(without) == 0 {
		return always
	}
	held := d.variable(func() auxiliary { return d.holding("h", name, 1<<(digit-1)) })
	for _, set := range with {
		d.implies(set, held)
	}
	for _, set := range without {
		d.implies(set, held.Not())
	}
	d.implies(held, with...)
	d.implies(held.Not(), without...)
	return held
}

// holding says that the cells hold all of some digits.
func (d *draft) holding(letter, name string, digits sudoku.DigitSet) auxiliary {
	what := digitList(digits, "and")
	if digits.Len() == 1 {
		what = aDigit(slices.Collect(digits.All)[0])
	}
	return auxiliary{
		letter: letter, sense: name + " holds " + what, denial: name + " does not hold " + what,
		cells: d.cells, candidates: candidates(digits, d.cells...),
		holds: func(solution []uint8) bool {
			missing := digits
			for _, cell := range d.cells {
				missing &^= 1 << (solution[cell] - 1)
			}
			return missing == 0
		},
	}
}

// aDigit writes a number up to 32 with its article: "a 5", "an 8".
func aDigit(digit int) string {
	if digit == 8 || digit == 11 || digit == 18 {
		return "an " + strconv.Itoa(digit)
	}
	return "a " + strconv.Itoa(digit)
}
