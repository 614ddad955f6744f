package technique

import (
	"iter"
	"slices"

	"sudokusat/solver/sudoku"
)

// A layout is what no step changes: the puzzle, its choices, and which
// candidates are in conflict.
type layout struct {
	puzzle     sudoku.Grid
	n          int
	primitives *sudoku.Primitives
	houses     []sudoku.House
	scanOrder  []int   // of houses, regions first: people scan them more readily than lines
	slots      [][]int // by cell: its position in each of its houses
	apart      [][]tie // by cell: those that a variant's rule keeps different from it
	tied       [][]tie // by cell: those with which it has a table of pairs
}

// A tie is the other cell of a rule.
type tie struct {
	cell  int
	name  string            // of the rule
	table []sudoku.DigitSet // at d−1, the digits that the other cell may hold when this one holds d
}

func newLayout(puzzle sudoku.Grid) *layout {
	cells := len(puzzle.Cells)
	l := &layout{
		puzzle: puzzle, n: puzzle.Shape.Size(), primitives: puzzle.Primitives(),
		slots: make([][]int, cells), apart: make([][]tie, cells), tied: make([][]tie, cells),
	}
	l.houses = l.primitives.Houses
	for h, house := range l.houses {
		l.scanOrder = append(l.scanOrder, (h+2*l.n)%len(l.houses))
		for slot, cell := range house.Cells {
			l.slots[cell] = append(l.slots[cell], slot)
		}
	}
	keepApart := func(a, b int, name string) {
		if a != b && !l.sees(a, b) {
			l.apart[a] = append(l.apart[a], tie{cell: b, name: name})
			l.apart[b] = append(l.apart[b], tie{cell: a, name: name})
		}
	}
	for _, distinct := range l.primitives.Distinct {
		for i, a := range distinct.Cells {
			for _, b := range distinct.Cells[:i] {
				keepApart(a, b, distinct.Name)
			}
		}
	}
	for _, pair := range l.primitives.Pairs {
		if pair.Differ {
			keepApart(pair.A, pair.B, pair.Name)
		}
		if !onlyDiffer(pair.Table) {
			l.tied[pair.A] = append(l.tied[pair.A], tie{pair.B, pair.Name, pair.Forward})
			l.tied[pair.B] = append(l.tied[pair.B], tie{pair.A, pair.Name, pair.Backward})
		}
	}
	return l
}

// onlyDiffer reports whether a table asks no more than that its cells differ.
func onlyDiffer(t *sudoku.Table) bool {
	return t.Differ && !slices.ContainsFunc(t.Forward, func(allowed sudoku.DigitSet) bool { return allowed.Len() < len(t.Forward)-1 })
}

// inHouse is the choice of a place for a digit in a house.
func (l *layout) inHouse(house, digit int) choice { return choice(l.n*l.n + house*l.n + digit - 1) }

// houseDigit undoes inHouse. For a cell's choice ok is false.
func (l *layout) houseDigit(ch choice) (house, digit int, ok bool) {
	i := int(ch) - l.n*l.n
	return i / l.n, i%l.n + 1, i >= 0
}

func (l *layout) member(ch choice, slot int) Candidate {
	if house, digit, ok := l.houseDigit(ch); ok {
		return Candidate{Cell: l.houses[house].Cells[slot], Digit: digit}
	}
	return Candidate{Cell: int(ch), Digit: slot + 1}
}

// area is the cells that a choice is made among.
func (l *layout) area(ch choice) []int {
	if house, _, ok := l.houseDigit(ch); ok {
		return l.houses[house].Cells
	}
	return []int{int(ch)}
}

// choicesOf yields the choices that can take a candidate, each with its slot there.
func (l *layout) choicesOf(c Candidate) iter.Seq2[choice, int] {
	return func(yield func(choice, int) bool) {
		if !yield(choice(c.Cell), c.Digit-1) {
			return
		}
		for i, house := range l.primitives.HousesOf(c.Cell) {
			if !yield(l.inHouse(house, c.Digit), l.slots[c.Cell][i]) {
				return
			}
		}
	}
}

// slotIn is a cell's position in a house, or -1.
func (l *layout) slotIn(house, cell int) int {
	if i := slices.Index(l.primitives.HousesOf(cell), house); i >= 0 {
		return l.slots[cell][i]
	}
	return -1
}

// peers yields the cells that must differ from cell, some of them twice.
func (l *layout) peers(cell int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for peer := range l.primitives.Peers(cell) {
			if !yield(peer) {
				return
			}
		}
		for _, other := range l.apart[cell] {
			if !yield(other.cell) {
				return
			}
		}
	}
}

// sees reports whether two different cells must hold different digits.
func (l *layout) sees(a, b int) bool {
	return l.shareHouse(a, b) || slices.ContainsFunc(l.apart[a], func(t tie) bool { return t.cell == b })
}

func (l *layout) shareHouse(a, b int) bool {
	return slices.ContainsFunc(l.primitives.HousesOf(a), func(house int) bool { return l.slotIn(house, b) >= 0 })
}

// ruleAgainst names the variant's rule that sets two candidates against each other, if one does.
func (l *layout) ruleAgainst(a, b Candidate) (name string, ok bool) {
	for _, t := range l.apart[a.Cell] {
		if t.cell == b.Cell && a.Digit == b.Digit {
			return t.name, true
		}
	}
	for _, t := range l.tied[a.Cell] {
		if t.cell == b.Cell && !t.table[a.Digit-1].Has(b.Digit) {
			return t.name, true
		}
	}
	return "", false
}
