package audit

import (
	"bytes"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A pupil is a made-up encoder. It shares no code with package encode.
type pupil struct {
	puzzle                        sudoku.Grid
	numbers, atMost, some, givens string
	rules                         []rule
	slip                          string

	random  *rand.Rand
	linear  numbering.Linear
	clauses [][]int // a candidate is 1 + its index until the clauses are written
	vars    int
}

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

func newPupil(seed int) *pupil {
	random := rand.New(rand.NewPCG(uint64(seed), 12))
	p := &pupil{
		random:  random,
		numbers: pick(random, "usual", "linear", "linear", "linear", "first use", "shuffled"),
		atMost:  pick(random, "pairs", "pairs", "counter", "commander", "bits", "ladder", "gates", "selector", "totalizer"),
		some:    pick(random, "clause", "clause", "clause", "threes"),
		givens:  pick(random, "units", "units", "exclusions", "both", "guarded", "padded"),
	}
	shape := pick(random, box(2, 2), box(2, 2), box(2, 2), box(2, 3), box(2, 3), box(3, 2), box(2, 4), box(3, 3), box(3, 3))
	if seed%200 == 199 {
		shape = pick(random, box(3, 4), box(4, 4), box(2, 5))
	}
	p.puzzle = pick(random, patternGrids(shape)...).Clone()
	for cell := range p.puzzle.Cells {
		if random.IntN(5) > 1 {
			p.puzzle.Cells[cell] = 0
		}
	}
	// The minimal encoding or its dual, and any of the other four rules.
	dual := random.IntN(5) == 0
	for i, r := range rules {
		if i < 4 != dual || random.IntN(2) == 0 {
			p.rules = append(p.rules, r)
		}
	}
	if p.numbers == "first use" || p.numbers == "shuffled" {
		p.some = "clause"
	}
	n := shape.Size()
	p.linear = pick(random, numbering.Usual(n)[:4]...)
	if p.numbers == "linear" {
		mid := n + pick(random, 0, 0, 1, 2, 7, 100-n)
		high := mid * (n + pick(random, 0, 0, 1, 3, mid-n))
		p.linear = pick(random, numbering.Linear{N: n, Strides: [3]int{high, mid, 1}, First: pick(random, 1, 1, high+mid+1, mid+1, 1000)}.Orientations()...)
	}
	return p
}

func (p *pupil) String() string {
	return fmt.Sprintf("%v, %s %s, %s, %s, %s, %d rules, %s", p.puzzle.Shape, p.numbers, p.linear.Expression(), p.atMost, p.some, p.givens, len(p.rules), p.slip)
}

func (p *pupil) add(lits ...int) { p.clauses = append(p.clauses, slices.Clone(lits)) }
func (p *pupil) fresh() int      { p.vars++; return p.vars }

func (p *pupil) atLeastOne(xs []int) {
	for p.some == "threes" && len(xs) > 3 {
		link := p.fresh()
		p.add(xs[0], xs[1], link)
		xs = append([]int{-link}, xs[2:]...)
	}
	for p.some == "tree" && len(xs) > 1 {
		xs = append(slices.Clone(xs[2:]), p.or(xs[0], xs[1]))
	}
	p.add(xs...)
}

// or is Tseitin's gate.
func (p *pupil) or(xs ...int) int {
	out := p.fresh()
	p.add(append([]int{-out}, xs...)...)
	for _, x := range xs {
		p.add(out, -x)
	}
	return out
}

func eachPair(xs []int, visit func(a, b int)) {
	for i, a := range xs {
		for _, b := range xs[i+1:] {
			visit(a, b)
		}
	}
}

func (p *pupil) atMostOne(xs []int) {
	switch p.atMost {
	case "counter", "ladder":
		for i, passed := 0, 0; i < len(xs); i++ {
			next := p.fresh()
			if p.add(-xs[i], next); i > 0 {
				p.add(-passed, next)
				p.add(-passed, -xs[i])
			}
			if p.atMost == "ladder" && i > 0 {
				p.add(-next, passed, xs[i])
			}
			passed = next
		}
	case "commander":
		var commanders []int
		for group := range slices.Chunk(xs, 2+len(xs)/8) {
			c := p.fresh()
			commanders = append(commanders, c)
			p.add(append([]int{-c}, group...)...)
			eachPair(group, func(a, b int) { p.add(-c, -a, -b) })
			for _, x := range group {
				p.add(c, -x)
			}
		}
		eachPair(commanders, func(a, b int) { p.add(-a, -b) })
	case "bits":
		for bit := range bits.Len(uint(len(xs) - 1)) {
			b := p.fresh()
			for i, x := range xs {
				p.add(-x, b*(i>>bit&1*2-1))
			}
		}
	case "gates":
		eachPair(xs, func(a, b int) {
			both := p.fresh()
			p.clauses = append(p.clauses, []int{-both, a}, []int{-both, b}, []int{both, -a, -b}, []int{-both})
		})
	case "selector":
		on := p.fresh()
		p.add(on)
		eachPair(xs, func(a, b int) { p.add(-on, -a, -b) })
	case "network": // it sorts the two highest to the front
		xs = slices.Clone(xs)
		for front := range 2 {
			for i := len(xs) - 1; i > front; i-- {
				a, b := xs[i-1], xs[i]
				either, both := p.or(a, b), p.fresh()
				p.clauses = append(p.clauses, []int{both, -a, -b}, []int{-both, a}, []int{-both, b})
				xs[i-1], xs[i] = either, both
			}
		}
		p.add(-xs[1])
	case "totalizer":
		one, two := xs[0], 0
		for _, x := range xs[1:] {
			nextOne, nextTwo := p.fresh(), p.fresh()
			if p.clauses = append(p.clauses, []int{-x, nextOne}, []int{-one, nextOne}, []int{-one, -x, nextTwo}); two != 0 {
				p.add(-two, nextTwo)
			}
			one, two = nextOne, nextTwo
		}
		p.add(-two)
	default:
		eachPair(xs, func(a, b int) {
			if p.slip == "minus" && a%7 == 0 {
				b = -b
			}
			p.add(-a, -b)
		})
	}
}

// group lists the candidates that two loop counters select.
func (p *pupil) group(r rule, a, b int) (xs []int) {
	shape, n := p.puzzle.Shape, p.puzzle.Shape.Size()
	h, w := shape.BoxRows, shape.BoxCols
	for i := range n {
		at := [kinds][3]int{{a, b, i}, {a, i, b}, {i, a, b}, {a/h*h + i/w, a%h*w + i%w, b}}[r.kind]
		if r.kind == boxKind && p.slip == "box origin" {
			at = [3]int{a/h + i/w, a%h + i%w, b}
		}
		if i < n-1 || p.slip != r.id+" short" {
			xs = append(xs, (at[0]*n+at[1])*n+at[2]+1)
		}
	}
	return xs
}

func (p *pupil) stateGivens() {
	n := p.puzzle.Shape.Size()
	for cell, given := range p.puzzle.Cells {
		for digit := 1; digit <= n && given != 0; digit++ {
			switch x := cell*n + digit; {
			case digit != int(given) && (p.givens == "exclusions" || p.givens == "both"):
				p.add(-x)
			case digit == int(given) && p.givens == "padded":
				p.add(x, x, x)
			case digit == int(given) && p.givens == "guarded":
				on := p.fresh()
				p.clauses = append(p.clauses, []int{on}, []int{x, -on})
			case digit == int(given) && p.givens != "exclusions":
				p.add(x)
			}
		}
	}
}

// write gives the file, by way of its text.
func (p *pupil) write(t *testing.T) *cnf.File {
	n := p.puzzle.Shape.Size()
	p.vars = n * n * n
	p.stateGivens()
	for _, r := range p.rules {
		for i := 0; i < n*n && p.slip != r.id+" absent"; i++ {
			[]func([]int){p.atLeastOne, p.atMostOne}[r.side](p.group(r, i/n, i%n))
		}
	}
	if p.slip == "blocking" {
		var clause []int
		for cell, digit := range patternGrids(p.puzzle.Shape)[3].Cells {
			clause = append(clause, -cell*n-int(digit))
		}
		p.add(clause...)
	}
	if p.slip == "" && p.random.IntN(3) == 0 {
		p.random.Shuffle(len(p.clauses), func(i, j int) { p.clauses[i], p.clauses[j] = p.clauses[j], p.clauses[i] })
	}
	names, shuffled := map[int]int{}, p.random.Perm(p.vars)
	name := func(v int) int {
		switch {
		case p.numbers == "shuffled":
			return shuffled[v-1] + 1
		case p.numbers == "first use" && names[v] == 0:
			names[v] = len(names) + 1
			fallthrough
		case p.numbers == "first use":
			return names[v]
		case v <= n*n*n:
			return int(p.linear.Variable(v-1)) + 1
		}
		return p.linear.Last() + v - n*n*n
	}
	var text bytes.Buffer
	for k, clause := range p.clauses {
		for _, lit := range clause {
			fmt.Fprint(&text, name(max(lit, -lit))*max(-1, min(lit, 1)), " ")
		}
		if p.slip != "lost 0" || len(clause) != n || k%5 != 0 {
			text.WriteString("0\n")
		}
	}
	file, err := cnf.ReadDIMACS(&text)
	if err != nil {
		t.Fatal(err)
	}
	return file
}
