package encode

import (
	"slices"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// houses are a puzzle's, with what the formula says of each.
type houses struct {
	*sudoku.Primitives
	apart []bool // by house: the formula has its at-most-one clauses
}

func housesOf(puzzle sudoku.Grid, options Options) *houses {
	h := &houses{Primitives: puzzle.Primitives()}
	h.apart = make([]bool, len(h.Houses))
	for i, house := range h.Houses {
		h.apart[i] = options.Without == "" || options.keeps(familiesOfKind(house.Kind).once)
	}
	return h
}

// isRegion reports whether a house is a box, or stands in the place of one.
func isRegion(house sudoku.House) bool {
	return house.Kind == sudoku.Box || house.Kind == sudoku.Region
}

// houseFamilies are the two families of one kind of house.
type houseFamilies struct{ once, some *Family }

// familiesOfKind gives a kind of house its families. Rows, columns and boxes
// have the textbook's, and any other kind has the like of the boxes'.
func familiesOfKind(kind sudoku.HouseKind) houseFamilies {
	name, colour := string(kind), [2]int{12, 13}
	switch kind {
	case sudoku.Row:
		return houseFamilies{oncePerRow, rowHasDigit}
	case sudoku.Column:
		return houseFamilies{oncePerColumn, columnHasDigit}
	case sudoku.Box:
		return houseFamilies{oncePerBox, boxHasDigit}
	case sudoku.Region:
		colour = [2]int{oncePerBox.Colour, boxHasDigit.Colour}
	}
	return houseFamilies{
		once: &Family{
			ID: name + "-once", Name: words.Capital(name) + " ≤ 1", Colour: colour[0],
			Words:    "Each digit is at most once in a " + name,
			Notation: "⋀H∈" + name + "s ⋀k=1..n ⋀c<d∈H ( ¬ x_ck ∨ ¬ x_dk )",
			build:    func(b *builder) { b.eachHouseAndDigit(kind, b.atMostOne) },
		},
		some: &Family{
			ID: name + "-some", Name: words.Capital(name) + " ≥ 1", Colour: colour[1],
			Words:    "Each digit is at least once in a " + name,
			Notation: "⋀H∈" + name + "s ⋀k=1..n ⋁c∈H x_ck",
			build:    func(b *builder) { b.eachHouseAndDigit(kind, b.atLeastOne) },
		},
	}
}

// families lists the encoding's rule families for these houses, in clause order.
func (e Encoding) families(houses []sudoku.House) []*Family {
	var once, some []*Family
	var kinds []sudoku.HouseKind
	for _, house := range houses {
		if !slices.Contains(kinds, house.Kind) {
			f := familiesOfKind(house.Kind)
			kinds, once, some = append(kinds, house.Kind), append(once, f.once), append(some, f.some)
		}
	}
	minimal := append([]*Family{cellHasDigit}, once...)
	switch e {
	case Minimal:
		return minimal
	case Efficient:
		return append(minimal, cellHasOneDigit)
	case Triad:
		return slices.Concat(minimal, []*Family{cellHasOneDigit}, some, []*Family{triadDefinition, triadPerLine, triadPerBox})
	default:
		return slices.Concat(minimal, []*Family{cellHasOneDigit}, some)
	}
}
