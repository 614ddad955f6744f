package sudoku

import "strconv"

var disjoint = &Kind{
	ID: "disjoint", Name: "Disjoint groups", noun: "disjoint groups rule",
	Words:    "Cells in the same place of their boxes differ",
	Notation: "⋀p=1..n ⋀A<B∈boxes v_Ap ≠ v_Bp",
	Entry:    Entry{Cells: WholeGrid},
	offenders: func(c clue, digits []uint8) []int {
		passed := map[int]int{}    // by region
		holder := map[[2]int]int{} // by place and digit
		for cell, digit := range digits {
			if region := c.regionOf(cell); region != 0 {
				key := [2]int{passed[region], int(digit)}
				if other, taken := holder[key]; taken {
					return []int{other, cell}
				}
				holder[key] = cell
				passed[region]++
			}
		}
		return nil
	},
	lower: func(l lowering) {
		for place := range l.n {
			var cells []int
			for _, house := range l.to.Houses {
				if house.Kind == Box || house.Kind == Region {
					cells = append(cells, house.Cells[place])
				}
			}
			l.distinctAs("disjoint group "+strconv.Itoa(place+1), cells)
		}
	},
}
