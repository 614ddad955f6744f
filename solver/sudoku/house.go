package sudoku

import "strconv"

// A HouseKind is a kind of house, named as a sentence would name it.
type HouseKind string

// The kinds of house that need no rule. A grid has boxes or regions, never both.
const (
	Row    HouseKind = "row"
	Column HouseKind = "column"
	Box    HouseKind = "box"
	Region HouseKind = "region"
)

// A House is a set of cells that holds every digit exactly once.
type House struct {
	Kind  HouseKind
	Index int    // among the houses of its kind, from 0
	Cells []int  // in reading order
	Name  string // where its kind and number would say too little
}

// String names the house, counting from 1: "row 4".
func (h House) String() string {
	if h.Name != "" {
		return h.Name
	}
	return string(h.Kind) + " " + strconv.Itoa(h.Index+1)
}

// Houses lists the grid's houses, as Primitives.Houses does.
func (g Grid) Houses() []House { return g.Primitives().Houses }

// Houses lists the houses of a classic grid: the rows, then the columns, then
// the boxes. For any grid use Grid.Houses. Callers share the result and must
// not change it.
func (s Shape) Houses() []House { return classicPrimitives(s).Houses }

// HousesOf gives the positions in Houses of a cell's row, column and box.
func (s Shape) HousesOf(cell int) []int {
	return []int{s.Row(cell), s.Size() + s.Col(cell), 2*s.Size() + s.Box(cell)}
}

// partition returns the houses of a kind, given each cell's index among them, or -1.
func (s Shape) partition(kind HouseKind, indexOf func(cell int) int) []House {
	var houses []House
	for cell := range s.Cells() {
		index := indexOf(cell)
		for len(houses) <= index {
			houses = append(houses, House{Kind: kind, Index: len(houses), Cells: make([]int, 0, s.Size())})
		}
		if index >= 0 {
			houses[index].Cells = append(houses[index].Cells, cell)
		}
	}
	return houses
}
