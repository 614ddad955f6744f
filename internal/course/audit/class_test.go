package audit

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

var classSize = flag.Int("class", 36, "how many made-up encoders each test tries")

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
