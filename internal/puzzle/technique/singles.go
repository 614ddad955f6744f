package technique

import (
	"slices"

	"sudokusat/solver/words"
)

// singles offers the choices that have one candidate left.
func (s *search) singles() {
	try := func(ch choice) bool {
		return s.open[ch].len() != 1 || s.offer(finding{describe: func(d *draft) { d.single(ch) }})
	}
	if s.technique == NakedSingle {
		for cell := range s.cells {
			if !try(choice(cell)) {
				return
			}
		}
		return
	}
	for _, house := range s.scanOrder {
		if s.technique == LastCell && s.blanks(house) != 1 {
			continue
		}
		for digit := 1; digit <= s.n; digit++ {
			if !try(s.inHouse(house, digit)) {
				return
			}
		}
	}
}

func (p *Position) blanks(house int) (blanks int) {
	for _, cell := range p.houses[house].Cells {
		if p.cells[cell] == 0 {
			blanks++
		}
	}
	return blanks
}

// single describes the placing of a choice's last candidate. Its premise has
// the candidates that filled cells rule out too, since those are the argument.
func (d *draft) single(ch choice) {
	d.Place = d.member(ch, d.open[ch].first())
	d.rests(ch)
	premise, plain := Clause{Why: d.demand(ch)}, true
	for slot := range d.n {
		if c := d.member(ch, slot); d.cells[c.Cell] == 0 {
			premise.Yes = append(premise.Yes, c)
			plain = (c == d.Place || d.witness(c)) && plain
		}
	}
	d.Premises = []Clause{premise}
	sortCandidates(d.Because)

	house, _, hidden := d.houseDigit(ch)
	var reason string
	switch {
	case d.Technique == LastCell:
		reason = "it is the last free cell in " + d.houses[house].String()
	case hidden:
		reason = "it is the only place left for " + d.symbol(d.Place.Digit) + " in " + d.houses[house].String()
	case !plain:
		reason = "no other digit is left for that cell"
	case len(d.apart[d.Place.Cell]) > 0:
		reason = "every other digit is already in a cell that must differ from it"
	default:
		kinds := mapped(d.primitives.HousesOf(d.Place.Cell), func(h int) string { return string(d.houses[h].Kind) })
		reason = "every other digit is already in its " + words.List(slices.Compact(kinds), "or")
	}
	d.Text = d.is(d.Place) + ": " + reason + "."
	if hidden {
		d.look(d.houses[house].String(), d.area(ch))
	} else {
		d.look(d.cellName(d.Place.Cell), d.area(ch))
	}
}

// witness makes sure that Because has a filled cell that rules c out, if there is one.
func (d *draft) witness(c Candidate) bool {
	if slices.ContainsFunc(d.Because, func(w Candidate) bool { return w.Digit == c.Digit && d.sees(w.Cell, c.Cell) }) {
		return true
	}
	for peer := range d.peers(c.Cell) {
		if int(d.cells[peer]) == c.Digit {
			d.Because = append(d.Because, Candidate{Cell: peer, Digit: c.Digit})
			return true
		}
	}
	return false
}
