package audit

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

var classSize = flag.Int("class", 36, "how many made-up encoders each test tries")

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

func modelOf(t *testing.T, f cnf.Formula) cnf.Answer {
	solver := cdcl.New(f, cdcl.Options{})
	if solver.Solve() != cdcl.Satisfiable {
		t.Fatal("there is no model")
	}
	model := cnf.Answer{Verdict: cnf.Sat, Closed: true}
	for v := range cnf.Var(f.NumVars()) {
		model.Lits = append(model.Lits, signed(v, solver.Holds(v.Pos())))
	}
	return model
}

func TestEveryCorrectEncoderPasses(t *testing.T) {
	seeds := []int{218, 247, 279, 282, 319, 375, 413} // tall boxes that only auxiliary variables state
	seeds = append(seeds, 405)                        // split clauses alone show the digits
	for seed := range *classSize {
		seeds = append(seeds, seed)
	}
	for _, seed := range seeds {
		p := newPupil(seed)
		file := p.write(t)
		for _, puzzle := range []*sudoku.Grid{nil, &p.puzzle} {
			if r, err := Check(context.Background(), file, Options{Puzzle: puzzle}); r.Verdict != Correct || r.Puzzle.Filled() != p.puzzle.Filled() {
				t.Errorf("seed %d (%v), puzzle %v: %s %s %s %v", seed, p, puzzle != nil, r.Summary, r.Numbering, r.Finding(), err)
			}
		}
		// Whatever check accepts, decode reads: from the model alone where an expression numbers it.
		model := modelOf(t, file)
		ways := []answer.Options{{Puzzle: &p.puzzle, Formula: file}, {Puzzle: &p.puzzle}, {Linear: &p.linear}}
		if p.numbers == "first use" || p.numbers == "shuffled" {
			ways = ways[:1]
		}
		for i, o := range ways {
			got, err := answer.Interpret(model, o)
			if got.Solution.Shape = p.puzzle.Shape; err != nil || p.puzzle.Check(got.Solution) != nil {
				t.Errorf("seed %d (%v), way %d: %v, %v", seed, p, i, got, err)
			}
		}
	}
}

func TestSplitClausesInAnyNumbering(t *testing.T) {
	for _, some := range []string{"threes", "tree"} {
		for _, atMost := range []string{"pairs", "counter", "commander"} {
			p := newPupil(1)
			p.puzzle, p.numbers, p.some, p.atMost, p.givens, p.rules = puzzleOf(box(2, 3)), "shuffled", some, atMost, "units", rules[:]
			if r, err := Check(context.Background(), p.write(t), Options{Puzzle: &p.puzzle}); r.Verdict != Correct {
				t.Errorf("%v: %s %v", p, r.Summary, err)
			}
		}
	}
}

// Here the gates that follow the candidates look like a tenth row.
func TestADoubtfulNumberingIsNeverCalledWrong(t *testing.T) {
	p := newPupil(1)
	p.puzzle, p.numbers, p.some, p.atMost, p.givens, p.rules = puzzleOf(box(3, 3)), "linear", "clause", "network", "units", rules[:4]
	p.linear = numbering.Linear{N: 9, Strides: [3]int{100, 10, 1}, First: 110}
	r, err := Check(context.Background(), p.write(t), Options{})
	t.Log(err)
	if r.Verdict != Correct && !errors.Is(err, ErrNotSudoku) {
		t.Errorf("%s %s %v", r.Summary, r.Numbering, err)
	}
}

func TestEverySlipIsNamedOnce(t *testing.T) {
	slips := [][2]string{
		{"row-once short", "leave out column N: does a loop stop one short?"},
		{"column-once short", "leave out row N: does a loop stop one short?"},
		{"cell-some short", "It lacks digit N: does a loop stop one short?"},
		{"box origin", "Do the boxes start in the wrong place?"},
		{"minus", "Is a minus sign missing?"},
		{"blocking", "It excludes one whole grid"},
		{"lost 0", "is several clauses run together"},
		{"from 0", "this file counts from 0"},
		{"box-once absent", "accepts a grid in which"},
	}
	for seed := range *classSize {
		p, slip := newPupil(seed), slips[seed%len(slips)]
		if p.slip, p.rules, p.some = slip[0], rules[:4], "clause"; p.numbers != "usual" {
			p.numbers = "linear"
		}
		if !strings.Contains(p.slip, "-once") {
			p.atMost = "pairs"
		}
		if p.slip == "from 0" {
			p.linear.First, p.givens = 0, "units"
		}
		r, err := Check(context.Background(), p.write(t), Options{Puzzle: &p.puzzle})
		want := strings.Replace(slip[1], "N", fmt.Sprint(p.puzzle.Shape.Size()), 1)
		if r.Verdict != Wrong || len(r.Faults) > 1 || !strings.Contains(r.Finding(), want) {
			t.Errorf("seed %d (%v): %s %s %d faults: %s %v", seed, p, r.Summary, r.Numbering, len(r.Faults), r.Finding(), err)
		}
	}
}

func TestOtherProblemsAreNotSudoku(t *testing.T) {
	problems := map[string]*pupil{}
	start := func(name string, args ...any) *pupil {
		problems[fmt.Sprint(name, args)] = new(pupil)
		return problems[fmt.Sprint(name, args)]
	}
	line := func(first, stride, count int) (xs []int) {
		for i := range count {
			xs = append(xs, first+i*stride)
		}
		return xs
	}
	random := rand.New(rand.NewPCG(3, 3))
	for holes := 2; holes <= 6+*classSize/10 && holes <= 30; holes++ {
		for _, pigeons := range []int{holes, holes + 1, 2 * holes, 16} {
			for _, strides := range [][2]int{{holes, 1}, {1, pigeons}, {100, 1}} {
				p := start("pigeonhole", pigeons, holes, strides)
				for pigeon := range pigeons {
					p.add(line(1+pigeon*strides[0], strides[1], holes)...)
				}
				for hole := range holes {
					p.atMostOne(line(1+hole*strides[1], strides[0], pigeons))
				}
			}
		}
		n, queens := holes+2, start("queens", holes+2)
		eachPair(line(0, 1, n*n), func(a, b int) {
			if rows, columns := b/n-a/n, b%n-a%n; rows*columns == 0 || rows*rows == columns*columns {
				queens.add(-a-1, -b-1)
			}
		})
		colouring := start("colouring", n)
		for i := range n {
			queens.add(line(1+i*n, 1, n)...)
		}
		for node := range 6 * n {
			colouring.add(line(1+4*node, 1, 4)...)
			for _, other := range random.Perm(6 * n)[:4] {
				for colour := 1; colour <= 4 && other != node; colour++ {
					colouring.add(-4*node-colour, -4*other-colour)
				}
			}
		}
	}
	for _, colours := range []int{4, 6, 9, 16} {
		nodes := colours * colours // as many as the grid has cells
		for graph, neighbour := range map[string]func(node int) int{
			"random": func(int) int { return random.IntN(nodes) },
			"ring":   func(node int) int { return (node + 1) % nodes },
			"star":   func(int) int { return 0 },
		} {
			p := start("colouring", graph, colours)
			for node := range nodes {
				p.add(line(1+colours*node, 1, colours)...)
				p.atMostOne(line(1+colours*node, 1, colours))
				for colour, other := 1, neighbour(node); colour <= colours && other != node; colour++ {
					p.add(-colours*node-colour, -colours*other-colour)
				}
			}
		}
	}
	// Mycielski's graphs, the smallest of the usual benchmarks.
	for nodes, edges, colours := 2, [][2]int{{0, 1}}, 3; colours <= 6; nodes, colours = 2*nodes+1, colours+1 {
		for _, e := range edges {
			edges = append(edges, [2]int{e[0], nodes + e[1]}, [2]int{e[1], nodes + e[0]})
		}
		for node := range nodes {
			edges = append(edges, [2]int{nodes + node, 2 * nodes})
		}
		p := start("Mycielski", colours)
		for node := range 2*nodes + 1 {
			p.add(line(1+colours*node, 1, colours)...)
			p.atMostOne(line(1+colours*node, 1, colours))
		}
		for i := range colours * len(edges) {
			p.add(-colours*edges[i/colours][0]-i%colours-1, -colours*edges[i/colours][1]-i%colours-1)
		}
	}
	for name, p := range problems {
		var f cnf.Clauses
		for _, clause := range p.clauses {
			var lits []cnf.Lit
			for _, lit := range clause {
				lits = append(lits, cnf.FromDIMACS(lit))
			}
			f.Add(lits...)
		}
		if readings, err := numbering.Detect(&f, Options{}); !errors.Is(err, ErrNotSudoku) {
			t.Errorf("%s: %v", name, readings[0])
		}
	}
}
