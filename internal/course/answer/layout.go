package answer

import (
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A layout is a guess at the formula behind a model: the side of its grid,
// and a numbering that gives every candidate a variable.
type layout struct {
	n       int
	decimal bool
}

// layouts lists those that the model is long enough to say something about, smallest first.
func layouts(numbering encode.Numbering, highest int) []layout {
	var all []layout
	for n := 4; n <= sudoku.MaxSize; n++ {
		if _, err := sudoku.ShapeOf(n); err != nil {
			continue
		}
		if numbering != encode.Decimal && (n <= 9 || n*n <= highest) {
			all = append(all, layout{n: n})
		}
		if numbering != encode.Dense && n <= 9 {
			all = append(all, layout{n: n, decimal: true})
		}
	}
	return all
}

// variable is the DIMACS number of a digit in a cell.
func (l layout) variable(cell, digit int) int {
	if l.decimal {
		return 100*(cell/l.n+1) + 10*(cell%l.n+1) + digit
	}
	return cell*l.n + digit
}

// last is the highest variable of a candidate.
func (l layout) last() int { return l.variable(l.n*l.n-1, l.n) }

// eachCell visits the cells that start at or before variable highest, each
// with its true variables. trues must ascend.
func (l layout) eachCell(trues []int, highest int, visit func(cell int, trues []int)) {
	for cell := 0; cell < l.n*l.n && l.variable(cell, 1) <= highest; cell++ {
		first := l.variable(cell, 1)
		for len(trues) > 0 && trues[0] < first {
			trues = trues[1:]
		}
		count := 0
		for count < len(trues) && trues[count] < first+l.n {
			count++
		}
		visit(cell, trues[:count])
		trues = trues[count:]
	}
}

// A fit says how well a layout explains a model.
type fit struct {
	good, bad int // cells with exactly one digit, and with none or several
	repeats   int // good cells that repeat a digit of their row
}

func (l layout) fit(trues []int, highest int) fit {
	var f fit
	var lastRow [sudoku.MaxSize + 1]int // by digit: 1 + the last row that held it
	l.eachCell(trues, highest, func(cell int, held []int) {
		if len(held) != 1 {
			f.bad++
			return
		}
		f.good++
		digit, row := held[0]-l.variable(cell, 0), cell/l.n+1
		if lastRow[digit] == row {
			f.repeats++
		}
		lastRow[digit] = row
	})
	return f
}

// score ranks fits. A wrong layout still finds one digit in about half of its
// cells by chance, so a bad cell must weigh more than a good one.
func (f fit) score() int { return 2*f.good - 6*f.bad - f.repeats }

// convincing reports whether the fit is too good for chance. A compact model
// has one true variable in every few, which roughly suits some small grid.
func (f fit) convincing() bool { return f.score() > 0 && 8*f.bad <= f.good && 4*f.repeats <= f.good }

// trueVariables lists the DIMACS numbers that the model makes true.
func trueVariables(lits []cnf.Lit) []int {
	var trues []int
	for _, lit := range lits {
		if !lit.Negative() {
			trues = append(trues, lit.DIMACS())
		}
	}
	return trues
}
