package sudoku

import "slices"

// A Breach is a part of a rule that the digits in a grid already break, whatever the blanks hold.
type Breach struct {
	Source
	Cells     []int  // the filled cells that are to blame
	Statement string // what should hold: "r1c1 + r1c2 = 7"
}

// String says what is broken: "the cage of 7 at r1c1 requires that r1c1 + r1c2 = 7".
func (b Breach) String() string { return b.Name + " requires that " + b.Statement }

// Broken lists the primitives that digits break, each on its own; 0 is a blank.
// Repeats in a row, a column, a box or a region are left to Grid.Clashes.
func (p *Primitives) Broken(digits []uint8) []Breach {
	var breaches []Breach
	add := func(source Source, statement string, cells ...int) {
		filled := slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return digits[cell] == 0 })
		breaches = append(breaches, Breach{source, filled, statement})
	}
	repeats := func(source Source, cells []int) {
		for i, cell := range cells {
			if j := slices.IndexFunc(cells[:i], func(other int) bool { return digits[other] == digits[cell] }); j >= 0 && digits[cell] != 0 {
				add(source, Distinct{Cells: []int{cells[j], cell}}.Statement(p.shape), cells[j], cell)
			}
		}
	}
	for h, house := range p.Houses {
		if rule := p.HouseRule(h); rule >= 0 {
			repeats(Source{rule, house.String()}, house.Cells)
		}
	}
	if p.OnlyHouses() {
		return breaches
	}
	n := p.shape.Size()
	open := make([]DigitSet, len(digits))
	for cell, digit := range digits {
		open[cell] = digitsWhere(n, func(d int) bool { return digit == 0 || d == int(digit) })
	}
	for _, a := range p.Allowed {
		if a.Digits&open[a.Cell] == 0 {
			add(a.Source, a.Statement(p.shape), a.Cell)
		}
	}
	for _, d := range p.Distinct {
		repeats(d.Source, d.Cells)
	}
	for _, pair := range p.Pairs {
		var partners DigitSet
		for digit := range open[pair.A].All {
			partners |= pair.Forward[digit-1]
		}
		if partners&open[pair.B] == 0 {
			add(pair.Source, pair.Statement(p.shape), pair.A, pair.B)
		}
	}
	for _, s := range p.Sums {
		if least, most := s.reach(digits, n); s.Total < least || s.Total > most {
			add(s.Source, s.Statement(p.shape), s.Cells...)
		}
	}
	for _, a := range p.Automata {
		if len(a.Diagram(n, open)[0]) == 0 {
			add(a.Source, a.statement, a.Cells...)
		}
	}
	return breaches
}

// reach bounds what a sum can come to, once its blanks are filled.
func (s Sum) reach(digits []uint8, n int) (least, most int) {
	apart := s.Distinct && s.Plain()
	free := digitsWhere(n, func(digit int) bool {
		return !apart || !slices.ContainsFunc(s.Cells, func(cell int) bool { return int(digits[cell]) == digit })
	})
	lows, highs := free, free
	for i, cell := range s.Cells {
		low, high := int(digits[cell]), int(digits[cell])
		if low == 0 {
			low, _ = lows.ends()
			if _, high = highs.ends(); apart && high > 0 {
				lows, highs = lows&^(1<<(low-1)), highs&^(1<<(high-1))
			}
		}
		w := s.Weights[i]
		least, most = least+min(w*low, w*high), most+max(w*low, w*high)
	}
	return least, most
}
