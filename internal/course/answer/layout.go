package answer

import (
	"cmp"
	"slices"

	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A model is a solver's answer, to be looked at under one numbering after another.
type model struct {
	cnf.Answer
	values  cnf.Model
	highest int // the DIMACS number of the last variable that it mentions
}

func newModel(answer cnf.Answer) model {
	m := model{Answer: answer}
	if len(answer.Lits) > 0 {
		m.highest = int(answer.Lits[len(answer.Lits)-1].Var()) + 1
	}
	m.values = answer.Model(m.highest)
	return m
}

// layouts lists the numberings to try first, the largest grid first.
func (m model) layouts(o Options) (all []numbering.Linear) {
	for _, n := range slices.Backward(numbering.Known{}.Sizes(sudoku.MaxSize)) {
		if n != o.Size && (n <= 9 || n*n <= m.highest) {
			all = append(all, o.layoutsOfSize(n)...)
		}
	}
	if o.Size != 0 {
		all = append(o.layoutsOfSize(o.Size), all...)
	}
	return all
}

func (o Options) layoutsOfSize(n int) []numbering.Linear {
	all := []numbering.Linear{numbering.Dense(n)}
	switch {
	case o.Linear != nil:
		all[0] = o.Linear.Sized(n)
	case o.Encode.Numbering == encode.Decimal:
		all[0] = numbering.Decimal(n)
	case o.Encode.Numbering == "" && n <= numbering.MaxSize:
		all = numbering.Usual(n)
	}
	return slices.DeleteFunc(all, func(l numbering.Linear) bool { return !l.Nested() })
}

// named reports whether the user has said which numbering it is.
func (o Options) named() bool { return o.Linear != nil || o.Encode.Numbering != "" }

// count counts the true ones among n variables a stride apart, and gives the position of the last.
func (m model) count(first, stride, n int) (count, last int) {
	for i := range n {
		if v := first - 1 + i*stride; v < len(m.values) && m.values[v] {
			count, last = count+1, i
		}
	}
	return count, last
}

// latin reports whether every line of the cube has one true variable, as far as so many planes go.
func (m model) latin(l numbering.Linear, planes int) bool {
	high, mid, low := l.Strides[0], l.Strides[1], l.Strides[2]
	one := func(first, stride int) bool { count, _ := m.count(l.First+first, stride, l.N); return count == 1 }
	for i := range planes * l.N {
		if a, b := i/l.N, i%l.N; !one(a*high+b*mid, low) || !one(a*high+b*low, mid) || planes > 1 && !one(a*mid+b*low, high) {
			return false
		}
	}
	return true
}

// The bounds of search.
const (
	maxTries = 3_000_000
	maxRadix = 1024
)

// search looks for a Latin square in any radix and at any offset. It finds a plane, and then the distance to the next.
// Auxiliary variables that repeat a pattern make such squares too, so it prefers one that is valid.
func (m model) search(sizes []int, valid func(numbering.Linear) bool) (square numbering.Linear, found bool) {
	tries := 0
	for low := 1; low <= numbering.MaxStep; low++ {
		for _, n := range sizes {
			var starts []int // of lines with one true variable
			for first := 1; first+(n-1)*n*n*low <= m.highest && len(starts) < 2000 && tries < maxTries; first, tries = first+1, tries+1 {
				if count, _ := m.count(first, low, n); count == 1 {
					starts = append(starts, first)
				}
			}
			for mid := (n-1)*low + 1; mid <= maxRadix && (n-1)*(n-1)*mid < m.highest; mid++ {
				for _, first := range starts {
					l := numbering.Linear{N: n, Strides: [3]int{(n-1)*(mid+low) + 1, mid, low}, First: first}
					if tries++; tries >= maxTries || !m.latin(l, 1) {
						continue
					}
					for ; first+(n-1)*l.Strides[0] <= m.highest && tries < maxTries; l.Strides[0], tries = l.Strides[0]+1, tries+1 {
						if !m.latin(l, n) {
							continue
						} else if valid(l) {
							return l, true
						}
						square, found, tries = cmp.Or(square, l), true, tries+n*n*n*n
						break
					}
				}
			}
		}
	}
	return square, found
}

// A fit says how well a layout explains a faulty model.
type fit struct {
	good, bad int // cells with exactly one digit, and with none or several
	repeats   int // good cells that repeat a digit of their row
}

// maxCellsFitted is enough to tell one layout from another.
const maxCellsFitted = 1024

func (m model) fit(l numbering.Linear) fit {
	var f fit
	var lastRow [sudoku.MaxSize]int // by digit: 1 + the last row that held it
	for cell := range min(l.N*l.N, maxCellsFitted) {
		first := int(l.Variable(cell*l.N)) + 1
		switch count, digit := m.count(first, l.Strides[numbering.Digit], l.N); {
		case first > m.highest:
		case count != 1:
			f.bad++
		default:
			if f.good++; lastRow[digit] == cell/l.N+1 {
				f.repeats++
			}
			lastRow[digit] = cell/l.N + 1
		}
	}
	return f
}

// score ranks fits. A wrong layout still finds one digit in about half of its
// cells by chance, so a bad cell must weigh more than a good one.
func (f fit) score() int { return 2*f.good - 6*f.bad - f.repeats }

// convincing reports whether the fit is too good for chance. A compact model
// has one true variable in every few, which roughly suits some small grid.
func (f fit) convincing() bool { return f.score() > 0 && 8*f.bad <= f.good && 4*f.repeats <= f.good }
