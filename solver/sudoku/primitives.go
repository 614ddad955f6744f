package sudoku

import (
	"iter"
	"slices"
	"sync"
)

// Primitives are what a grid's rules come down to. The encoder, the solvers
// and the hints work on these, and know no kind of rule. They are shared, and
// must not be changed.
type Primitives struct {
	// Houses has the rows, the columns, the boxes or the regions, and then those
	// that the rules add.
	Houses []House
	// The others are in the order of their rules.
	Allowed  []Allowed
	Distinct []Distinct
	Pairs    []Pair
	Sums     []Sum
	Automata []Automaton

	shape      Shape
	housesOf   [][]int // by cell
	houseRules []int   // for the last of Houses: the rule that added each
}

// Primitives lowers the rules of a valid grid. For a classic grid that is a
// look-up. For any other it is work, so keep the result.
func (g Grid) Primitives() *Primitives {
	if g.Classic() {
		return classicPrimitives(g.Shape)
	}
	p := &Primitives{Houses: slices.Clone(g.linesAndRegions())}
	for i, r := range g.Rules {
		c := r.on(g)
		c.kind.lower(lowering{c, Source{i, c.name()}, p})
	}
	return p.indexed(g.Shape)
}

var primitivesByShape sync.Map

func classicPrimitives(s Shape) *Primitives {
	if p, ok := primitivesByShape.Load(s); ok {
		return p.(*Primitives)
	}
	p := &Primitives{Houses: slices.Concat(s.partition(Row, s.Row), s.partition(Column, s.Col), s.partition(Box, s.Box))}
	primitivesByShape.Store(s, p.indexed(s))
	return p
}

// linesAndRegions lists the houses that the grid has without its rules.
func (g Grid) linesAndRegions() []House {
	houses := g.Shape.Houses()
	if len(g.Regions) == 0 {
		return houses
	}
	return slices.Concat(houses[:2*g.Shape.Size()], g.Shape.partition(Region, func(cell int) int { return g.Regions[cell] - 1 }))
}

func (p *Primitives) indexed(shape Shape) *Primitives {
	p.shape, p.housesOf = shape, make([][]int, shape.Cells())
	room := make([]int, 3*shape.Cells()) // for the usual three houses of each cell
	for cell := range p.housesOf {
		p.housesOf[cell] = room[3*cell : 3*cell : 3*cell+3]
	}
	for h, house := range p.Houses {
		for _, cell := range house.Cells {
			p.housesOf[cell] = append(p.housesOf[cell], h)
		}
	}
	return p
}

// HousesOf gives the positions in Houses of a cell's houses, in order.
func (p *Primitives) HousesOf(cell int) []int { return p.housesOf[cell] }

// Peers yields the cells that cannot hold the same digit as cell, each with the
// position of a house that keeps them apart. A peer comes once for each such house.
func (p *Primitives) Peers(cell int) iter.Seq2[int, int] {
	return func(yield func(peer, house int) bool) {
		for _, h := range p.housesOf[cell] {
			for _, peer := range p.Houses[h].Cells {
				if peer != cell && !yield(peer, h) {
					return
				}
			}
		}
	}
}

// OnlyHouses reports whether there is no other primitive.
func (p *Primitives) OnlyHouses() bool {
	return len(p.Allowed)+len(p.Distinct)+len(p.Pairs)+len(p.Sums)+len(p.Automata) == 0
}

// HouseRule gives the position in Grid.Rules of the rule that added Houses[h],
// or -1 for a row, a column, a box or a region.
func (p *Primitives) HouseRule(h int) int {
	if i := h - len(p.Houses) + len(p.houseRules); i >= 0 {
		return p.houseRules[i]
	}
	return -1
}

// Only keeps the primitives of the rules that pass a test. That never loses a
// solution, as taking a rule from the grid may: "no other dots" asks more of a
// grid with fewer dots.
func (p *Primitives) Only(keep func(rule int) bool) *Primitives {
	only := &Primitives{
		Allowed: ofRules(p.Allowed, keep), Distinct: ofRules(p.Distinct, keep), Pairs: ofRules(p.Pairs, keep),
		Sums: ofRules(p.Sums, keep), Automata: ofRules(p.Automata, keep),
	}
	for h, house := range p.Houses {
		if rule := p.HouseRule(h); rule < 0 {
			only.Houses = append(only.Houses, house)
		} else if keep(rule) {
			only.Houses, only.houseRules = append(only.Houses, house), append(only.houseRules, rule)
		}
	}
	return only.indexed(p.shape)
}

func (s Source) rule() int { return s.Rule }

func ofRules[T interface{ rule() int }](all []T, keep func(rule int) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(primitive T) bool { return !keep(primitive.rule()) })
}
