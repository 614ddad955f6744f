package sudoku

import (
	"errors"
	"fmt"
	"slices"
)

// The diagonal rule holds on both long diagonals, or on the one that its
// number names by its slope.
var diagonal = &kind{
	name: "diagonal",
	validate: func(r Rule, _ Shape) error {
		if len(r.Cells) > 0 || len(r.Numbers) > 1 || len(r.Numbers) == 1 && diagonalNames[r.Numbers[0]] == "" {
			return errors.New("takes no cells, and at most one number: -1 for the falling diagonal alone, 1 for the rising")
		}
		return nil
	},
	sentence: func(r Rule, _ Shape) string {
		if len(r.Numbers) == 0 {
			return "No digit repeats on a long diagonal"
		}
		return "No digit repeats on " + diagonalNames[r.Numbers[0]]
	},
	draw: func(r Rule, shape Shape) (marks []Mark) {
		for _, house := range diagonalsOf(r, shape) {
			marks = append(marks, Mark{Line, house.Cells})
		}
		return marks
	},
	check: func(r Rule, g Grid) error {
		s := g.Shape
		for slope := falling; slope <= rising; slope += 2 {
			first := map[uint8]int{} // by digit: the cell that holds it
			for cell, digit := range g.Cells {
				on := slope == falling && s.Row(cell) == s.Col(cell) || slope == rising && s.Row(cell)+s.Col(cell) == s.Size()-1
				if !on || slices.Contains(r.Numbers, -slope) {
					continue
				}
				if other, repeated := first[digit]; repeated {
					return fmt.Errorf("%s and %s are both %s in %s", s.CellName(other), s.CellName(cell), g.Symbol(int(digit)), diagonalNames[slope])
				}
				first[digit] = cell
			}
		}
		return nil
	},
	lower: func(r Rule, shape Shape, p *Primitives) { p.addHouses(diagonalsOf(r, shape)...) },
}

const falling, rising = -1, 1

var diagonalNames = map[int]string{falling: "the falling diagonal", rising: "the rising diagonal"}

func diagonalsOf(r Rule, shape Shape) (houses []House) {
	n := shape.Size()
	for index, slope := range []int{falling, rising} {
		if len(r.Numbers) == 0 || r.Numbers[0] == slope {
			house := House{Kind: "diagonal", Index: index, Name: diagonalNames[slope]}
			for row := range n {
				house.Cells = append(house.Cells, index*(n-1)+row*(n-slope))
			}
			houses = append(houses, house)
		}
	}
	return houses
}
