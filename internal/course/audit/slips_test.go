package audit

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/course/numbering"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A student writes the minimal encoding of a 9×9 as the textbook's loops. Each field is a slip.
type student struct {
	digits     int  // how many a cell's clause lists
	lastInner  int  // where the inner loop over a line's cells stops
	selfPairs  bool // that loop starts at the outer loop's cell
	rowsTwice  bool
	boxStep    int // the distance between the corners of boxes
	lostMinus  bool
	skipLastIn string // this family's last house is left out
}

var careful = student{digits: 9, lastInner: 9, boxStep: 3}

func (s student) encode(puzzle sudoku.Grid) *cnf.Clauses {
	f := new(cnf.Clauses)
	x := func(cell, digit int) cnf.Lit { return cnf.Var(9*cell + digit).Pos() }
	for cell, digit := range puzzle.Cells {
		if digit != 0 {
			f.Add(x(cell, int(digit)-1))
		}
	}
	for cell := range 81 {
		var clause []cnf.Lit
		for digit := range s.digits {
			clause = append(clause, x(cell, digit))
		}
		f.Add(clause...)
	}
	once := func(family string, cell func(house, i int) int) {
		for loop := range 9 * 9 * 9 {
			house, digit, i := loop/81, loop/9%9, loop%9
			for j := i; j < s.lastInner && (house < 8 || family != s.skipLastIn); j++ {
				if second := x(cell(house, j), digit); s.lostMinus && family == "column" && j > i {
					f.Add(x(cell(house, i), digit).Not(), second)
				} else if j > i || s.selfPairs {
					f.Add(x(cell(house, i), digit).Not(), second.Not())
				}
			}
		}
	}
	row := func(house, i int) int { return 9*house + i }
	once("row", row)
	if s.rowsTwice {
		once("row", row)
	} else {
		once("column", func(house, i int) int { return row(i, house) })
	}
	once("box", func(house, i int) int { return row(house/3*s.boxStep+i/3, house%3*s.boxStep+i%3) })
	return f
}

func TestTypicalSlips(t *testing.T) {
	for _, c := range []struct {
		name     string
		slip     func(*student)
		statuses string
		faulty   int
		says     string
	}{
		{"none", func(*student) {}, "ssssiiii", 0, "correct encoding of 9×9 Sudoku: the minimal"},
		{"last box left out", func(s *student) { s.skipLastIn = "box" }, "sssiiiii", 0, "This is a correct"},
		{"digits stop short", func(s *student) { s.digits = 8 }, "asssaaaa", 81, "does a loop stop one short?"},
		{"inner loop stops short", func(s *student) { s.lastInner = 8 }, "spppaaaa", 0, "leave out column 9"},
		{"inner loop starts early", func(s *student) { s.selfPairs = true }, "ssssiiii", 2187, "names one variable twice"},
		{"rows twice", func(s *student) { s.rowsTwice = true }, "ssasiiai", 0, "in column"},
		{"wrong box offset", func(s *student) { s.boxStep = 2 }, "ssspiiia", 1008, "share no row, column or box"},
		{"lost minus", func(s *student) { s.lostMinus = true }, "ssasiiai", 2916, "Is a minus sign missing?"},
	} {
		for _, puzzle := range []sudoku.Grid{testkit.Grid(testkit.Gentle), sudoku.Empty(box(3, 3))} {
			s := careful
			c.slip(&s)
			f := s.encode(puzzle)
			r := check(t, f, Options{})
			text := r.Summary
			if len(r.Faults) > 0 {
				text += r.Faults[0].Text
			} else if r.Accepted != nil {
				text += r.Accepted.Text
			}
			if statuses(r) != c.statuses || len(r.FaultyClauses) != c.faulty || !strings.Contains(text, c.says) || len(r.Open) > 0 {
				t.Errorf("%s: %s, %d at fault: %s %v", c.name, statuses(r), len(r.FaultyClauses), text, r.Open)
			}
			verifyEvidence(t, f, r)
		}
	}
}

// decimalLoops writes the minimal encoding in decimal numbering. The loops over
// lines and digits run from first to last, and those over boxes are right.
func decimalLoops(first, last int) *cnf.Clauses {
	f := new(cnf.Clauses)
	x := func(i, j, k int) cnf.Lit { return cnf.FromDIMACS(max(1, 100*i+10*j+k)) }
	for i := first; i <= last; i++ {
		for j := first; j <= last; j++ {
			var digits []cnf.Lit
			for k := first; k <= last; k++ {
				digits = append(digits, x(i, j, k))
				for l := j + 1; l <= last; l++ {
					f.Add(x(i, j, k).Not(), x(i, l, k).Not())
					f.Add(x(j, i, k).Not(), x(l, i, k).Not())
				}
			}
			f.Add(digits...)
		}
	}
	for k := first; k <= last; k++ {
		for a := range 81 {
			for b := range a {
				if box(3, 3).Box(a) == box(3, 3).Box(b) {
					f.Add(x(a/9+1, a%9+1, k).Not(), x(b/9+1, b%9+1, k).Not())
				}
			}
		}
	}
	return f
}

func TestLoopsThatAreOffByOneKeepTheSize(t *testing.T) {
	for _, bounds := range [][2]int{{1, 8}, {0, 9}, {1, 10}} {
		r := check(t, decimalLoops(bounds[0], bounds[1]), Options{})
		if r.Verdict != Wrong || r.Puzzle.Shape != box(3, 3) || !strings.HasPrefix(r.Numbering, "Decimal") {
			t.Errorf("from %d to %d: %s %s", bounds[0], bounds[1], r.Summary, r.Numbering)
		}
	}
}

func TestClausesOffTheGridAreNoted(t *testing.T) {
	f := decimalLoops(1, 9)
	f.Add(cnf.FromDIMACS(16))                         // row 0, column 1
	f.Add(cnf.FromDIMACS(-200))                       // an unused variable, tidied away
	f.Add(cnf.FromDIMACS(-191), cnf.FromDIMACS(-201)) // row 1, column 10
	r := check(t, f, Options{})
	if r.Verdict != Correct || len(r.Notes) != 1 || !strings.Contains(r.Notes[0], "(lines 8831 and 8833) have no effect") {
		t.Errorf("%s %q", r.Summary, r.Notes)
	}
}

func TestOneLostMinusIsFoundByLine(t *testing.T) {
	for _, amo := range encode.AMOs() {
		f := encoded(t, testkit.Grid(testkit.Easy), encode.Options{Encoding: encode.Triad, AMO: amo})
		for _, at := range []int{500, 9000} {
			for first := f.Clause(at, nil)[0]; !first.Negative() || first.Var() >= 729; first = f.Clause(at, nil)[0] {
				at--
			}
			slipped := rewrite(f, func(k int, clause []cnf.Lit) []cnf.Lit {
				if k == at {
					clause[0] = clause[0].Not()
				}
				return clause
			})
			r := check(t, slipped, Options{})
			if r.Verdict != Wrong || !slices.ContainsFunc(r.Faults, func(f Fault) bool { return slices.Contains(f.Lines, at+2) }) {
				t.Errorf("%s, line %d: %s %v", amo, at+2, r.Summary, r.Faults)
			}
			verifyEvidence(t, slipped, r)
		}
	}
}

func TestGivensAreHeldToThePuzzle(t *testing.T) {
	puzzle := testkit.Grid(testkit.Easy)
	shifted := puzzle.Clone()
	shifted.Cells[0], shifted.Cells[1] = puzzle.Cells[1], 0
	r := check(t, careful.encode(shifted), Options{Puzzle: &puzzle})
	if r.Verdict != Wrong || len(r.Faults) < 2 || r.Faults[0].Lines[0] != 2 ||
		r.Faults[len(r.Faults)-1].Text != "No clause states that r1c2 is 6, as the puzzle does." {
		t.Errorf("%s %v", r.Summary, r.Faults)
	}
	renamed := puzzle.Clone()
	for cell, digit := range renamed.Cells {
		renamed.Cells[cell] = min(digit, 1) * (digit%9 + 1)
	}
	// A numbering that is named leaves no room for another order.
	if r := check(t, careful.encode(renamed), Options{Puzzle: &puzzle, Linear: new(numbering.Dense(9))}); r.Verdict != Wrong || !strings.Contains(strings.Join(r.Notes, ""), "in another order") {
		t.Errorf("%s %v", r.Summary, r.Notes)
	}
	twice := careful.encode(puzzle)
	twice.Add(cnf.FromDIMACS(10))
	if r := check(t, twice, Options{}); r.Verdict != Wrong || !strings.Contains(r.Faults[0].Text, "give r1c2 two different digits") {
		t.Errorf("%s %v", r.Summary, r.Faults)
	}
}

// literalsOf fixes every candidate of a densely numbered formula.
func literalsOf(n int, isTrue func(cell, digit int) bool) (lits []cnf.Lit) {
	for v := range n * n * n {
		lits = append(lits, signed(cnf.Var(v), isTrue(v/n, v%n+1)))
	}
	return lits
}

func spell(grid sudoku.Grid) []cnf.Lit {
	return literalsOf(grid.Shape.Size(), func(cell, digit int) bool { return int(grid.Cells[cell]) == digit })
}

// verifyEvidence holds the report's two grids against the formula itself.
func verifyEvidence(t *testing.T, f cnf.Formula, r Report) {
	t.Helper()
	n := r.Puzzle.Shape.Size()
	solve := func(givens bool, lits []cnf.Lit) cdcl.Status {
		return cdcl.New(rewrite(f, func(_ int, clause []cnf.Lit) []cnf.Lit {
			if !givens && len(clause) == 1 && int(clause[0].Var()) < n*n*n {
				return nil
			}
			return clause
		}), cdcl.Options{}).Solve(lits...)
	}
	if len(r.FaultyClauses) > 0 && (r.Rejected == nil || sudoku.Empty(r.Puzzle.Shape).Check(*r.Rejected) != nil ||
		solve(false, spell(*r.Rejected)) != cdcl.Unsatisfiable) {
		t.Errorf("%s No valid grid is shown that the formula rejects: %v", r.Summary, r.Rejected)
	}
	if r.Accepted == nil {
		if r.Verdict == Wrong && len(r.Faults) == 0 {
			t.Errorf("%s No grid is shown", r.Summary)
		}
		return
	}
	grid := sudoku.Empty(r.Puzzle.Shape)
	for cell, digits := range r.Accepted.Digits {
		if len(digits) == 1 {
			grid.Cells[cell] = uint8(digits[0])
		}
	}
	lits := literalsOf(n, func(cell, digit int) bool { return slices.Contains(r.Accepted.Digits[cell], digit) })
	if sudoku.Empty(grid.Shape).Check(grid) == nil || solve(r.Accepted.KeepsGivens, lits) != cdcl.Satisfiable {
		t.Errorf("%s But it is valid, or not accepted: %v", r.Accepted.Text, r.Accepted.Digits)
	}
}

// TestAgainstEnumeration damages 4×4 formulas at random. There, the truth is
// to be had by trying all 288 valid grids, and then asking for another model.
func TestAgainstEnumeration(t *testing.T) {
	shape := box(2, 2)
	var valid [][]cnf.Lit
	for all := cdcl.New(encoded(t, sudoku.Empty(shape), encode.Options{}), cdcl.Options{}); all.Solve() == cdcl.Satisfiable; {
		model := all.Model()
		valid = append(valid, literalsOf(4, func(cell, digit int) bool { return model[4*cell+digit-1] }))
		all.AddClause(negated(valid[len(valid)-1])...)
	}
	random := rand.New(rand.NewPCG(5, 5))
	seen := map[Verdict]int{}
	for round := range 300 {
		o := encode.Options{Encoding: encode.Encodings()[[]int{0, 1, 2, 4}[round%4]], AMO: encode.AMOs()[round%5]}
		f := damage(encoded(t, sudoku.Empty(shape), o), random)
		solver := cdcl.New(f, cdcl.Options{})
		tooStrong := slices.ContainsFunc(valid, func(grid []cnf.Lit) bool { return solver.Solve(grid...) != cdcl.Satisfiable })
		for _, grid := range valid {
			solver.AddClause(negated(grid)...)
		}
		tooWeak := solver.Solve() == cdcl.Satisfiable

		r := check(t, f, Options{})
		if seen[r.Verdict]++; r.Verdict == Undecided && !tooStrong && !tooWeak {
			continue
		}
		if (r.Verdict == Correct) != (!tooStrong && !tooWeak) || len(r.FaultyClauses) > 0 && !tooStrong ||
			!tooStrong && tooWeak != (r.Accepted != nil) || tooStrong && len(r.Faults)+len(r.Open) == 0 {
			t.Fatalf("round %d, %v: too strong %v, too weak %v, but: %s", round, o, tooStrong, tooWeak, r.Summary)
		}
		verifyEvidence(t, f, r)
	}
	if len(valid) != 288 || seen[Correct] < 30 || seen[Wrong] < 30 || seen[Undecided] > 6 {
		t.Errorf("%d valid grids; verdicts %v", len(valid), seen)
	}
}

// damage drops a run of clauses, or changes a literal or two.
func damage(f cnf.Formula, random *rand.Rand) *cnf.Clauses {
	kind, from := random.IntN(4), random.IntN(f.NumClauses())
	length := 1 + random.IntN([]int{150, 2, 2, 2}[kind])
	return rewrite(f, func(k int, clause []cnf.Lit) []cnf.Lit {
		switch at := random.IntN(len(clause)); {
		case k < from || k >= from+length:
		case kind == 0:
			return nil
		case kind == 1:
			clause[at] = clause[at].Not()
		case kind == 2:
			clause[at] = cnf.Lit(random.IntN(2 * f.NumVars()))
		default:
			clause = append(clause, cnf.Lit(random.IntN(2*f.NumVars())))
		}
		return clause
	})
}
