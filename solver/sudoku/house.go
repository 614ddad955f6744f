package sudoku

import (
	"strconv"
	"sync"
)

// A HouseKind is a kind of house, named as a sentence would name it.
type HouseKind string

// The kinds of house in a classic Sudoku.
const (
	Row    HouseKind = "row"
	Column HouseKind = "column"
	Box    HouseKind = "box"
)

// A House is a set of cells that holds every digit exactly once.
type House struct {
	Kind  HouseKind
	Index int   // among the houses of its kind, from 0
	Cells []int // in reading order
}

// String names the house, counting from 1: "row 4".
func (h House) String() string { return string(h.Kind) + " " + strconv.Itoa(h.Index+1) }

var housesByShape sync.Map

// Houses lists the rows, then the columns, then the boxes.
// Callers share the result and must not change it.
func (s Shape) Houses() []House {
	if houses, ok := housesByShape.Load(s); ok {
		return houses.([]House)
	}
	n := s.Size()
	houses := make([]House, 0, 3*n)
	for _, kind := range []HouseKind{Row, Column, Box} {
		for index := range n {
			houses = append(houses, House{kind, index, make([]int, 0, n)})
		}
	}
	for cell := range s.Cells() {
		for _, h := range s.HousesOf(cell) {
			houses[h].Cells = append(houses[h].Cells, cell)
		}
	}
	housesByShape.Store(s, houses)
	return houses
}

// HousesOf gives the positions in Houses of a cell's row, column and box.
func (s Shape) HousesOf(cell int) []int {
	// Kept small enough to be inlined, which leaves the slice on the caller's stack.
	houses := s.housesOf(cell)
	return houses[:]
}

func (s Shape) housesOf(cell int) [3]int {
	n := s.Size()
	return [...]int{s.Row(cell), n + s.Col(cell), 2*n + s.Box(cell)}
}
