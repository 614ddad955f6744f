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

	housesOf [][]int // by cell
}

// Primitives lowers the rules of a valid grid. For a classic grid that is a
// look-up. For any other it is work, so keep the result.
func (g Grid) Primitives() *Primitives {
	if g.Classic() {
		return classicPrimitives(g.Shape)
	}
	p := &Primitives{Houses: slices.Clone(g.linesAndRegions())}
	for _, r := range g.Rules {
		r.kind().lower(r, g.Shape, p)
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

// addHouses adds those that an earlier rule has not.
func (p *Primitives) addHouses(houses ...House) {
	for _, house := range houses {
		if !slices.ContainsFunc(p.Houses, func(h House) bool { return h.Kind == house.Kind && slices.Equal(h.Cells, house.Cells) }) {
			p.Houses = append(p.Houses, house)
		}
	}
}

func (p *Primitives) indexed(shape Shape) *Primitives {
	p.housesOf = make([][]int, shape.Cells())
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
