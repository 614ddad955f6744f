package trace_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// hard needs search under every encoding. It is Arto Inkala's puzzle of 2012.
const hard = "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4.."

func formulaOf(tb testing.TB, puzzle sudoku.Grid, o encode.Options) vocabulary.Sudoku {
	tb.Helper()
	f, err := encode.New(puzzle, o)
	if err != nil {
		tb.Fatal(err)
	}
	return vocabulary.Of(f)
}

// gridOf is the vocabulary of a view of a puzzle.
func gridOf(v *trace.View) vocabulary.Sudoku { return v.Formula().(vocabulary.Sudoku) }

// candidate is the literal of a digit in a cell.
func candidate(v *trace.View, cell, digit int) cnf.Lit {
	lit, _ := gridOf(v).Lit(sudoku.Candidate{Cell: cell, Digit: digit})
	return lit
}

func record(tb testing.TB, f trace.Vocabulary, o trace.Options) *trace.View {
	tb.Helper()
	r, err := trace.Record(tb.Context(), f, o)
	if err != nil {
		tb.Fatal(err)
	}
	return trace.NewView(f, r)
}

func viewOf(tb testing.TB, puzzle string, encoding encode.Encoding, o trace.Options) *trace.View {
	tb.Helper()
	return record(tb, formulaOf(tb, testkit.Grid(puzzle), encode.Options{Encoding: encoding}), o)
}

// randomPuzzle keeps a share of a shuffled solution. With spoil it also adds a
// digit and some pencil marks at random, which often leaves no solution.
func randomPuzzle(rng *rand.Rand, shape sudoku.Shape, share float64, spoil bool) sudoku.Grid {
	n, g := shape.Size(), sudoku.Empty(shape)
	digits := rng.Perm(n)
	for cell := range g.Cells {
		if row := shape.Row(cell); rng.Float64() < share {
			g.Cells[cell] = uint8(digits[(row*shape.BoxCols+row/shape.BoxRows+shape.Col(cell))%n] + 1)
		}
	}
	if spoil {
		g.Cells[rng.IntN(n*n)] = uint8(rng.IntN(n) + 1)
		for range rng.IntN(n) {
			g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: rng.IntN(n * n), Digit: rng.IntN(n) + 1})
		}
	}
	return g
}

// adopt passes f off as a student's CNF, with each clause as edit leaves it; nil drops it.
func adopt(f vocabulary.Sudoku, edit func(k int, clause []cnf.Lit) []cnf.Lit) vocabulary.Sudoku {
	var clauses cnf.Clauses
	for k := range f.NumClauses() {
		if clause := edit(k, f.Clause(k, nil)); clause != nil {
			clauses.Add(clause...)
		}
	}
	return vocabulary.Of(encode.Adopt(f.Puzzle().Shape, &clauses, func(c sudoku.Candidate) cnf.Var {
		v, _ := f.Var(c)
		return v
	}))
}

// unwatched solves f with no observer.
func unwatched(f cnf.Formula, o trace.Options) (cdcl.Status, cdcl.Stats) {
	s := cdcl.New(f, cdcl.Options{DPLL: o.DPLL, Textbook: o.Textbook})
	status := s.Solve()
	return status, s.Stats()
}

// A naive is a CNF with naive unit propagation, which shares nothing with the solver.
type naive struct {
	clauses [][]cnf.Lit
	with    map[cnf.Lit][]int
	units   []cnf.Lit
}

func naiveOf(f cnf.Formula) *naive {
	p := &naive{with: map[cnf.Lit][]int{}}
	for k := range f.NumClauses() {
		p.add(f.Clause(k, nil))
	}
	return p
}

func (p *naive) add(clause []cnf.Lit) {
	for _, lit := range clause {
		p.with[lit] = append(p.with[lit], len(p.clauses))
	}
	if _, open := openLits(clause, nil); len(open) == 1 {
		p.units = append(p.units, open[0])
	}
	p.clauses = append(p.clauses, clause)
}

// An assigned is the set of true literals, indexed by literal.
type assigned []bool

func (a assigned) holds(lit cnf.Lit) bool { return int(lit) < len(a) && a[lit] }

func openLits(clause []cnf.Lit, a assigned) (satisfied bool, open []cnf.Lit) {
	for _, lit := range clause {
		if a.holds(lit) {
			return true, nil
		}
		if !a.holds(lit.Not()) && !slices.Contains(open, lit) {
			open = append(open, lit)
		}
	}
	return false, open
}

// implies reports whether denying the clause leads to a conflict by propagation.
func (p *naive) implies(clause []cnf.Lit, vars int) bool {
	a, queue := make(assigned, 2*vars), slices.Clone(p.units)
	for _, lit := range clause {
		queue = append(queue, lit.Not())
	}
	for ; len(queue) > 0; queue = queue[1:] {
		lit := queue[0]
		if a[lit.Not()] {
			return true
		}
		if a[lit] {
			continue
		}
		a[lit] = true
		for _, k := range p.with[lit.Not()] {
			if satisfied, open := openLits(p.clauses[k], a); !satisfied && len(open) == 0 {
				return true
			} else if len(open) == 1 {
				queue = append(queue, open[0])
			}
		}
	}
	return false
}
