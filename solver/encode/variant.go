package encode

import (
	"slices"

	"sudokusat/solver/internal/notation"
	"sudokusat/solver/sudoku"
)

// A Part is the piece of a variant's rule that some clauses state: one
// primitive, such as a cage's sum or two cells of a thermometer.
type Part struct {
	sudoku.Source
	Cells []int

	primitive  interface{ Statement(sudoku.Shape) string } // nil for a house
	first, end int                                         // its clauses, within the rules' section
}

// The kinds of rule take turns with these colours. They share them with the added rules, which start at the other end.
var kindColours = []int{18, 17, 16, 15, 14, 19, 12}

var impliedSums = &Family{
	ID: "implied-sums", Name: "Implied sums", Colour: 13,
	Words:    "What the sums leave of a house's total falls to its other cells",
	Notation: "⋀H∈houses ∑c∈H∖cages v_c = n · ( n + 1 ) / 2 − ∑C⊂H s_C",
	build: func(b *builder) {
		for _, s := range b.houses.ImpliedSums() {
			if len(s.Cells) <= maxImpliedDiagram || s.Distinct && s.Plain() {
				b.sum(s.Sum)
			}
		}
	},
}

// maxImpliedDiagram bounds the cells of an implied sum that has no combinations.
// Longer ones double a killer's formula, and save hardly a conflict.
const maxImpliedDiagram = 4

// variantFamilies gives each kind of rule in a puzzle its family. The encodings
// that have redundant clauses for houses have the implied sums too.
func (e Encoding) variantFamilies(puzzle sudoku.Grid, p *sudoku.Primitives) (families []*Family) {
	if len(puzzle.Rules) == 0 {
		return nil
	}
	redundant := e != Minimal && e != Efficient
	for _, id := range sudoku.Kinds() {
		var sentences []string
		for _, r := range puzzle.Rules {
			if r.Kind == id {
				sentences = append(sentences, r.Sentence(puzzle))
			}
		}
		if len(sentences) == 0 {
			continue
		}
		kind := sudoku.KindOf(id)
		family := &Family{
			ID: id, Name: kind.Name, Words: kind.Words, Notation: kind.Notation, Colour: kindColours[len(families)%len(kindColours)],
			build: func(b *builder) { b.kind(puzzle, redundant) },
		}
		if len(slices.Compact(sentences)) == 1 {
			family.Words = sentences[0]
		}
		families = append(families, family)
	}
	if redundant && len(p.Sums) > 0 {
		families = append(families, impliedSums)
	}
	return families
}

// kind states the rules of the kind that the family is named for, one rule after another.
func (b *builder) kind(puzzle sudoku.Grid, everyDigit bool) {
	p := b.houses.Primitives
	steps := make([][]func(), len(puzzle.Rules))
	plan := func(rule int, step func()) {
		if rule >= 0 && puzzle.Rules[rule].Kind == b.family.ID {
			steps[rule] = append(steps[rule], step)
		}
	}
	for h := range p.Houses {
		plan(p.HouseRule(h), func() { b.ruleHouse(h, everyDigit) })
	}
	for _, a := range p.Allowed {
		plan(a.Rule, func() { b.allowed(a) })
	}
	for _, d := range p.Distinct {
		plan(d.Rule, func() { b.distinct(d) })
	}
	for _, pair := range p.Pairs {
		plan(pair.Rule, func() { b.pair(pair) })
	}
	for _, s := range p.Sums {
		plan(s.Rule, func() { b.sum(s) })
	}
	for _, a := range p.Automata {
		plan(a.Rule, func() { b.draft(Part{Source: a.Source, Cells: a.Cells, primitive: a}, func(d *draft) { d.diagram(a) }) })
	}
	for _, step := range slices.Concat(steps...) {
		step()
	}
}

// within records that the clauses which state adds belong to a part.
func (b *builder) within(part Part, state func()) {
	if b.full() {
		return
	}
	part.first = b.rules.clauses
	state()
	if part.end = b.rules.clauses; part.end > part.first {
		b.rules.parts = append(b.rules.parts, part)
	}
}

// PartOf returns the part of a variant's rule that clause k states, or nil.
func (f *Formula) PartOf(k int) *Part {
	i, found := slices.BinarySearchFunc(f.rules.parts, k-f.givens.clauses, func(p Part, k int) int {
		if p.end <= k {
			return -1
		}
		return max(p.first-k, 0)
	})
	if !found {
		return nil
	}
	return &f.rules.parts[i]
}

// Statement puts a part of the formula's in words: "r1c1 + r1c2 = 7".
func (f *Formula) Statement(p *Part) string {
	if p.primitive == nil {
		return "no digit repeats in " + p.Name
	}
	return p.primitive.Statement(f.puzzle.Shape)
}

// ruleHouse treats a house that a rule adds as the encoding treats a box.
func (b *builder) ruleHouse(h int, everyDigit bool) {
	house := b.houses.Houses[h]
	b.within(Part{Rule: b.houses.HouseRule(h), Name: house.String(), Cells: house.Cells}, func() {
		if b.eachDigit(h, b.atMostOne); everyDigit {
			b.eachDigit(h, b.atLeastOne)
		}
	})
}

func (b *builder) distinct(d sudoku.Distinct) {
	b.within(Part{Source: d.Source, Cells: d.Cells, primitive: d}, func() {
		places := make([]notation.Literal, len(d.Cells))
		for digit := 1; digit <= b.shape.Size(); digit++ {
			for i, cell := range d.Cells {
				places[i].Candidate = sudoku.Candidate{Cell: cell, Digit: digit}
			}
			b.state(notation.Statement{AtMostOne: true, Literals: places})
		}
	})
}

func (b *builder) allowed(a sudoku.Allowed) {
	b.draft(Part{Source: a.Source, Cells: []int{a.Cell}, primitive: a}, func(d *draft) {
		for digit := 1; digit <= d.n; digit++ {
			if !a.Digits.Has(digit) {
				d.implies(d.is(0, digit))
			}
		}
	})
}

// pair gives each digit of either cell a clause that lists its partners in the
// other, so that propagation removes a digit which has none left. Where all
// digits but one are partners, forbidding that one does as much.
func (b *builder) pair(p sudoku.Pair) {
	b.draft(Part{Source: p.Source, Cells: []int{p.A, p.B}, primitive: p}, func(d *draft) {
		all := sudoku.DigitSet(1)<<d.n - 1
		for side, rows := range [][]sudoku.DigitSet{p.Forward, p.Backward} {
			for digit := 1; digit <= d.n; digit++ {
				partners := rows[digit-1]
				if partners.Len() < d.n-1 {
					d.implies(d.is(side, digit), d.isAny(1-side, partners)...)
					continue
				}
				for other := range (all &^ partners).All {
					stated := side == 1 && p.Forward[other-1].Len() == d.n-1
					if !stated && (other != digit || b.open == nil || !b.houses.keepApart(p.A, p.B, len(b.houses.Houses))) {
						d.implies(d.is(side, digit), d.is(1-side, other).Not())
					}
				}
			}
		}
	})
}
