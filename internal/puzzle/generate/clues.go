package generate

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// neighbours lists the cells that share an edge with a cell.
func neighbours(shape sudoku.Shape, cell int) (cells []int) {
	for _, step := range [][2]int{{-1, 0}, {0, -1}, {0, 1}, {1, 0}} {
		if next, ok := move(shape, cell, step[0], step[1]); ok {
			cells = append(cells, next)
		}
	}
	return cells
}

// move reports false for a step off the grid.
func move(shape sudoku.Shape, cell, down, right int) (int, bool) {
	row, col := shape.Row(cell)+down, shape.Col(cell)+right
	return row*shape.Size() + col, min(row, col) >= 0 && max(row, col) < shape.Size()
}

// edges lists each two neighbours once.
func edges(shape sudoku.Shape) (pairs [][2]int) {
	for cell := range shape.Cells() {
		for _, next := range neighbours(shape, cell) {
			if next > cell {
				pairs = append(pairs, [2]int{cell, next})
			}
		}
	}
	return pairs
}

// kropkiDots gives every dot of a full grid, and says that there are no others.
func kropkiDots(full sudoku.Grid) (dots []sudoku.Rule) {
	for _, edge := range edges(full.Shape) {
		a, b := full.Cells[edge[0]], full.Cells[edge[1]]
		if low, high := min(a, b), max(a, b); high == 2*low {
			dots = append(dots, sudoku.Rule{Kind: "ratio", Cells: edge[:]})
		} else if high == low+1 {
			dots = append(dots, sudoku.Rule{Kind: "difference", Cells: edge[:]})
		}
	}
	return append(dots, sudoku.Rule{Kind: "nodifference"}, sudoku.Rule{Kind: "noratio"})
}

// xvLetters gives every X and V of a full grid, and says that there are no others.
func xvLetters(full sudoku.Grid) (letters []sudoku.Rule) {
	for _, edge := range edges(full.Shape) {
		if sum := sumOf(full, edge[:]); sum == 5 || sum == 10 {
			letters = append(letters, sudoku.Rule{Kind: "xv", Cells: edge[:], Numbers: []int{sum}})
		}
	}
	return append(letters, sudoku.Rule{Kind: "noxv"})
}

// sandwiches gives the clue of every row and column.
func sandwiches(full sudoku.Grid) (clues []sudoku.Rule) {
	n := full.Shape.Size()
	for _, line := range full.Houses()[:2*n] {
		placeOf := func(digit int) int {
			return slices.IndexFunc(line.Cells, func(cell int) bool { return int(full.Cells[cell]) == digit })
		}
		between := line.Cells[min(placeOf(1), placeOf(n))+1 : max(placeOf(1), placeOf(n))]
		clues = append(clues, sudoku.Rule{Kind: "sandwich", Cells: slices.Clone(line.Cells), Numbers: []int{sumOf(full, between)}})
	}
	return clues
}

func sumOf(full sudoku.Grid, cells []int) (sum int) {
	for _, cell := range cells {
		sum += int(full.Cells[cell])
	}
	return sum
}

// A lineStyle says which runs of digits make a line of some kind.
type lineStyle struct {
	// mayGrow reports whether the digits could start a line, and isWhole whether they are one.
	mayGrow, isWhole func(digits []int, n int) bool
	percent          int // of the cells, that lines should cover
}

var lineStyles = map[Variant]lineStyle{
	Thermo:  {rises, rises, 50},
	Whisper: {whispers, whispers, 50},
	Arrow: {
		func(digits []int, _ int) bool { return shaftLeft(digits) >= 0 },
		func(digits []int, _ int) bool { return shaftLeft(digits) == 0 }, 50,
	},
	Renban: {
		func(digits []int, _ int) bool {
			last := len(digits) - 1
			return !slices.Contains(digits[:last], digits[last]) && slices.Max(digits)-slices.Min(digits) < 5
		},
		func(digits []int, _ int) bool { return slices.Max(digits)-slices.Min(digits) == len(digits)-1 }, 55,
	},
}

func rises(digits []int, _ int) bool { return digits[len(digits)-1] > digits[len(digits)-2] }

func whispers(digits []int, n int) bool {
	step := digits[len(digits)-1] - digits[len(digits)-2]
	return max(step, -step) >= (n+1)/2
}

// shaftLeft is what the rest of an arrow must still add.
func shaftLeft(digits []int) int {
	left := digits[0]
	for _, digit := range digits[1:] {
		left -= digit
	}
	return left
}

// A pen draws lines that neither touch nor cross, nor turn sharply.
type pen struct {
	lineStyle
	full    sudoku.Grid
	used    []bool // by cell
	crossed []bool // by the top left cell of a 2×2 square: a line cuts it diagonally

	cells, digits []int // of the line so far
	best          []int
	bestScore     int
	dice          func(n int) int
}

const shortestLine, longestLine = 3, 6

// drawLines adds the handsomest of some random lines, until they cover enough.
func (g *generator) drawLines(full sudoku.Grid, style lineStyle) (lines []sudoku.Rule) {
	p := pen{lineStyle: style, full: full, used: make([]bool, len(full.Cells)), crossed: make([]bool, len(full.Cells)), dice: g.random.IntN}
	for covered := 0; 100*covered < style.percent*len(full.Cells); covered += len(p.best) {
		p.best = nil
		for _, start := range g.random.Perm(len(full.Cells)) {
			if !p.used[start] {
				p.extend(start, [2]int{}, 0)
			}
		}
		if p.best == nil {
			break
		}
		for i, cell := range p.best {
			p.used[cell] = true
			if square, ok := p.squareCut(p.best[max(i-1, 0)], cell); ok {
				p.crossed[square] = true
			}
		}
		lines = append(lines, sudoku.Rule{Kind: string(g.Variant), Cells: p.best})
	}
	return lines
}

// squareCut gives the square that a diagonal step passes through.
func (p *pen) squareCut(from, to int) (square int, isDiagonal bool) {
	s := p.full.Shape
	return min(s.Row(from), s.Row(to))*s.Size() + min(s.Col(from), s.Col(to)), s.Row(from) != s.Row(to) && s.Col(from) != s.Col(to)
}

// extend tries every line that goes on to a cell. A line scores for its length, and loses for its bends.
func (p *pen) extend(cell int, heading [2]int, score int) {
	p.cells, p.digits = append(p.cells, cell), append(p.digits, int(p.full.Cells[cell]))
	defer func() { p.cells, p.digits = p.cells[:len(p.cells)-1], p.digits[:len(p.digits)-1] }()
	n := p.full.Shape.Size()
	if len(p.cells) > 1 && !p.mayGrow(p.digits, n) {
		return
	}
	if len(p.cells) >= shortestLine && p.isWhole(p.digits, n) {
		if luck := score + p.dice(4); p.best == nil || luck > p.bestScore {
			p.best, p.bestScore = slices.Clone(p.cells), luck
		}
	}
	for way := 0; way < 9 && len(p.cells) < longestLine; way++ {
		step := [2]int{way/3 - 1, way%3 - 1}
		next, ok := move(p.full.Shape, cell, step[0], step[1])
		if !ok || p.used[next] || slices.Contains(p.cells, next) || step[0]*heading[0]+step[1]*heading[1] < 0 {
			continue
		}
		gain := 4
		if square, isDiagonal := p.squareCut(cell, next); isDiagonal && p.crossed[square] {
			continue
		} else if isDiagonal {
			gain--
		}
		if len(p.cells) > 1 && step != heading {
			gain -= 2
		}
		p.extend(next, step, score+gain)
	}
}
