package encode

import (
	"slices"

	"sudokusat/solver/sudoku"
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
		h.apart[i] = options.keepsApart(house.Kind)
	}
	return h
}

// keepsApart reports whether the formula has the at-most-one clauses of a kind of house.
func (o Options) keepsApart(kind sudoku.HouseKind) bool {
	if families, ok := familiesOfKind[kind]; ok {
		return o.keeps(families.once)
	}
	return o.keeps(&Family{ID: string(kind)}) // a rule's houses have its kind
}

// keepApart reports whether one of the first so many houses keeps two cells from holding one digit.
func (h *houses) keepApart(a, b, first int) bool {
	return slices.ContainsFunc(h.HousesOf(a), func(house int) bool {
		return house < first && h.apart[house] && slices.Contains(h.HousesOf(b), house)
	})
}

// isRegion reports whether a house is a box, or stands in the place of one.
func isRegion(house sudoku.House) bool {
	return house.Kind == sudoku.Box || house.Kind == sudoku.Region
}

// houseFamilies are the two families of one kind of house.
type houseFamilies struct{ once, some *Family }

// familiesOfKind has the houses that need no rule. A jigsaw's regions are like boxes.
var familiesOfKind = map[sudoku.HouseKind]houseFamilies{
	sudoku.Row:    {oncePerRow, rowHasDigit},
	sudoku.Column: {oncePerColumn, columnHasDigit},
	sudoku.Box:    {oncePerBox, boxHasDigit},
	sudoku.Region: {
		once: &Family{
			ID: "region-once", Name: "Region ≤ 1", Colour: oncePerBox.Colour,
			Words:    "Each digit is at most once in a region",
			Notation: "⋀H∈regions ⋀k=1..n ⋀c<d∈H ( ¬ x_ck ∨ ¬ x_dk )",
			build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Region, b.atMostOne) },
		},
		some: &Family{
			ID: "region-some", Name: "Region ≥ 1", Colour: boxHasDigit.Colour,
			Words:    "Each digit is at least once in a region",
			Notation: "⋀H∈regions ⋀k=1..n ⋁c∈H x_ck",
			build:    func(b *builder) { b.eachHouseAndDigit(sudoku.Region, b.atLeastOne) },
		},
	},
}

// families lists the encoding's rule families for these houses, in clause order.
func (e Encoding) families(houses []sudoku.House) []*Family {
	var once, some []*Family
	var kinds []sudoku.HouseKind
	for _, house := range houses {
		if slices.Contains(kinds, house.Kind) {
			continue
		}
		if f, ok := familiesOfKind[house.Kind]; ok {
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
