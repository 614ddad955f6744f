package technique

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// A Position is a grid's candidates, as steps narrow them.
type Position struct {
	primitives *sudoku.Primitives
	order      []sudoku.House // regions first: people scan them more readily than lines
	digits     [][]int        // by cell; none where it is filled
}

// NewPosition sets out a valid grid that has a solution.
func NewPosition(grid sudoku.Grid) *Position {
	p := &Position{primitives: grid.Primitives(), digits: make([][]int, len(grid.Cells))}
	houses, lines := p.primitives.Houses, 2*grid.Shape.Size()
	p.order = slices.Concat(houses[lines:], houses[:lines])
	for cell, digits := range grid.Candidates(houses) {
		if grid.Cells[cell] == 0 {
			p.digits[cell] = slices.Collect(digits.All)
		}
	}
	return p
}

// Count is the number of candidates that a blank cell has left.
func (p *Position) Count(cell int) int { return len(p.digits[cell]) }

// Apply takes the candidates that a step removes.
func (p *Position) Apply(step Step) {
	for _, c := range step.Removes {
		p.digits[c.Cell] = slices.DeleteFunc(p.digits[c.Cell], func(digit int) bool { return digit == c.Digit })
	}
}

// Easiest finds the easiest step that places a digit or removes a candidate.
func (p *Position) Easiest() (Step, bool) {
	for t := LastCell; t <= HiddenTriple; t++ {
		houses := p.order
		if t.Naked() {
			houses = p.primitives.Houses // in reading order
		}
		for _, house := range houses {
			if step, ok := p.find(t, house); ok {
				return step, true
			}
		}
	}
	return Step{}, false
}

// A view is a house seen from one side: by cell its digits, or by digit its cells.
type view []entry

type entry struct {
	member  int
	options []int
}

// view leaves out what is filled or placed.
func (p *Position) view(house sudoku.House, byCell bool) view {
	v := make(view, len(house.Cells))
	for i, cell := range house.Cells {
		if byCell {
			v[i] = entry{cell, p.digits[cell]}
			continue
		}
		for _, digit := range p.digits[cell] {
			v[digit-1] = entry{digit, append(v[digit-1].options, cell)}
		}
	}
	return slices.DeleteFunc(v, func(e entry) bool { return len(e.options) == 0 })
}

func (p *Position) find(t Technique, house sudoku.House) (Step, bool) {
	v := p.view(house, t.Naked())
	switch {
	case t == LastCell && len(v) != 1:
		return Step{}, false
	case t == LockedCandidates:
		return p.findLock(house, v)
	case t.Places():
		return v.findSubset(Step{Technique: t, House: house}, 1, nil, nil)
	}
	return v.findSubset(Step{Technique: t, House: house}, 2+int(t-NakedPair)/2, nil, nil)
}

// findSubset extends members, which have the options taken, to size members with
// size options between them. The house's other members lose those options.
func (v view) findSubset(step Step, size int, members, taken []int) (Step, bool) {
	if len(members) == size {
		return v.describe(step, members, taken)
	}
	for _, e := range v {
		if len(e.options) > size || len(members) > 0 && e.member <= members[len(members)-1] {
			continue
		}
		if union := slices.Compact(slices.Sorted(slices.Values(slices.Concat(taken, e.options)))); len(union) <= size {
			if found, ok := v.findSubset(step, size, append(slices.Clip(members), e.member), union); ok {
				return found, true
			}
		}
	}
	return Step{}, false
}

// describe completes the step for a subset, and reports whether it achieves anything.
func (v view) describe(step Step, members, taken []int) (Step, bool) {
	candidate := func(cell, digit int) sudoku.Candidate { return sudoku.Candidate{Cell: cell, Digit: digit} }
	if step.Cells, step.Digits = members, taken; !step.Technique.Naked() {
		step.Cells, step.Digits = taken, members
		candidate = func(digit, cell int) sudoku.Candidate { return sudoku.Candidate{Cell: cell, Digit: digit} }
	}
	if step.Technique.Places() {
		return step, true
	}
	for _, option := range taken {
		for _, e := range v {
			if !slices.Contains(members, e.member) && slices.Contains(e.options, option) {
				step.Removes = append(step.Removes, candidate(e.member, option))
			}
		}
	}
	return step, len(step.Removes) > 0
}

// findLock looks for a digit whose places in the house all lie in a second house
// too. It then leaves the rest of the second.
func (p *Position) findLock(house sudoku.House, byDigit view) (Step, bool) {
	for _, e := range byDigit {
		for _, h := range p.primitives.HousesOf(e.options[0]) {
			if slices.ContainsFunc(e.options, func(cell int) bool { return !slices.Contains(p.primitives.HousesOf(cell), h) }) {
				continue
			}
			step := Step{Technique: LockedCandidates, House: house, Crossing: p.primitives.Houses[h], Cells: e.options, Digits: []int{e.member}}
			for _, cell := range step.Crossing.Cells {
				if !slices.Contains(e.options, cell) && slices.Contains(p.digits[cell], e.member) {
					step.Removes = append(step.Removes, sudoku.Candidate{Cell: cell, Digit: e.member})
				}
			}
			if len(step.Removes) > 0 {
				return step, true
			}
		}
	}
	return Step{}, false
}
