package sudoku

import (
	"errors"
	"strconv"
)

// Windows have the shape of the boxes, and a gap of one cell all round.
var windoku = &Kind{
	ID: "windoku", Name: "Windoku", noun: "windoku rule",
	Words:    "No digit repeats in a shaded window",
	Notation: "⋀W∈windows ⋀c<d∈W v_c ≠ v_d",
	Entry:    Entry{Cells: WholeGrid},
	validate: func(c clue) error {
		if len(c.windows()) == 0 {
			return errors.New("needs a grid whose side allows boxes")
		}
		return nil
	},
	draw: func(c clue) (marks []Mark) {
		for _, cells := range c.windows() {
			marks = append(marks, Mark{Figure: Shade, Cells: cells, Colour: Grey})
		}
		return marks
	},
	offenders: twins(func(c clue, a, b int) bool {
		together := func(i, j, size int) bool {
			step := size + 1
			return i%step != 0 && j%step != 0 && i/step == j/step && (i/step+1)*step < c.n
		}
		s := c.shape
		return together(s.Row(a), s.Row(b), s.BoxRows) && together(s.Col(a), s.Col(b), s.BoxCols)
	}),
	lower: func(l lowering) {
		for i, cells := range l.windows() {
			l.distinctAs("window "+strconv.Itoa(i+1), cells)
		}
	},
}

func (c clue) windows() (windows [][]int) {
	high, wide := c.shape.BoxRows, c.shape.BoxCols
	for top := 1; top+high < c.n; top += high + 1 {
		for left := 1; left+wide < c.n; left += wide + 1 {
			cells := make([]int, c.n)
			for i := range cells {
				cells[i] = (top+i/wide)*c.n + left + i%wide
			}
			windows = append(windows, cells)
		}
	}
	return windows
}
