package encode_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	gophersat "github.com/crillab/gophersat/solver"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func must(t testing.TB, puzzle sudoku.Grid, options encode.Options) *encode.Formula {
	t.Helper()
	f, err := encode.New(puzzle, options)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func blank(size int) sudoku.Grid { return testkit.Grid(strings.Repeat(".", size*size)) }

// everyOption runs a test under each encoding and at-most-one form.
func everyOption(t *testing.T, test func(*testing.T, encode.Options)) {
	for _, encoding := range encode.Encodings() {
		for _, amo := range encode.AMOs() {
			t.Run(fmt.Sprint(encoding, "/", amo), func(t *testing.T) { test(t, encode.Options{Encoding: encoding, AMO: amo}) })
		}
	}
}

// solutions decodes every solution that gophersat finds, blocking each in turn.
func solutions(t *testing.T, f *encode.Formula) []sudoku.Grid {
	t.Helper()
	var clauses [][]int
	for _, lits := range f.All() {
		clause := []int{}
		for _, lit := range lits {
			clause = append(clause, lit.DIMACS())
		}
		clauses = append(clauses, clause)
	}
	var grids []sudoku.Grid
	for {
		solver := gophersat.New(gophersat.ParseSliceNb(clauses, f.NumVars()))
		if solver.Solve() != gophersat.Sat {
			return grids
		}
		grid, err := f.Decode(solver.Model())
		if err != nil {
			t.Fatal(err)
		}
		grids = append(grids, grid)
		var blocking []int
		for cell, digit := range grid.Cells {
			if v, ok := f.Var(sudoku.Candidate{Cell: cell, Digit: int(digit)}); ok {
				blocking = append(blocking, v.Neg().DIMACS())
			}
		}
		clauses = append(clauses, blocking)
	}
}

func TestTextbookCounts(t *testing.T) {
	for encoding, counts := range map[encode.Encoding][]int{
		encode.Minimal:   {304, 8829, 92416, 563125},
		encode.Efficient: {400, 11745, 123136, 750625},
		encode.Extended:  {448, 11988, 123904, 752500},
	} {
		for i, n := range []int{4, 9, 16, 25} {
			f := must(t, blank(n), encode.Options{Encoding: encoding})
			if f.NumClauses() != counts[i] || f.NumVars() != n*n*n {
				t.Errorf("%s %d×%d: %d variables, %d clauses; want %d clauses", encoding, n, n, f.NumVars(), f.NumClauses(), counts[i])
			}
		}
	}
}

func TestClauseOrderAndMeaning(t *testing.T) {
	for _, test := range []struct {
		options encode.Options
		number  int
		want    string
	}{
		{encode.Options{}, 1, "72 0 | givens | r1c8 is 9 (given)"},
		{encode.Options{}, 2, "1 2 3 4 5 6 7 8 9 0 | cell-some | r1c1 has a digit"},
		{encode.Options{}, 83, "-1 -10 0 | row-once | r1c1 and r1c2 are not both 1"},
		{encode.Options{}, 84, "-1 -19 0 | row-once | r1c1 and r1c3 are not both 1"},
		{encode.Options{}, 83 + 36, "-2 -11 0 | row-once | r1c1 and r1c2 are not both 2"},
		{encode.Options{}, 83 + 2916, "-1 -82 0 | column-once | r1c1 and r2c1 are not both 1"},
		{encode.Options{}, 85 + 2*2916, "-1 -82 0 | box-once | r1c1 and r2c1 are not both 1"},
		{encode.Options{}, 83 + 3*2916, "-1 -2 0 | cell-once | r1c1 is not both 1 and 2"},
		{encode.Options{}, 11989, "549 558 567 630 639 648 711 720 729 0 | box-some | 9 is somewhere in box 9"},
		{encode.Options{Numbering: encode.Decimal}, 83, "-111 -121 0 | row-once | r1c1 and r1c2 are not both 1"},
		{encode.Options{Encoding: encode.Compact}, 1, "1 2 3 4 5 6 7 8 0 | cell-some | r1c1 is 1, 2, 3, 4, 5, 6, 7 or 8"},
		{encode.Options{AMO: encode.Sequential}, 83, "-1 730 0 | row-once | if r1c1 is 1, then s730 (r1c1 is 1)"},
		{encode.Options{AMO: encode.Commander}, 86, "-1 730 0 | row-once | if r1c1 is 1, then c730 (1 is in r1c1, r1c2 or r1c3)"},
		{encode.Options{Encoding: encode.Triad}, 11990, "-1 730 0 | triad | if r1c1 is 1, then t730 (1 is in row 1 of box 1)"},
	} {
		f := must(t, testkit.Grid(".......9"+strings.Repeat(".", 73)), test.options)
		m := f.Explain(test.number - 1)
		if got := fmt.Sprintf("%s | %s | %s", cnf.AppendClause(nil, f.Clause(test.number-1, nil)), m.Family.ID, m.Text); got != test.want {
			t.Errorf("%v clause %d:\n got %s\nwant %s", test.options, test.number, got, test.want)
		}
	}
}

func TestEveryFormulaHasExactlyThePuzzlesSolutions(t *testing.T) {
	pencilled := testkit.Grid("1234............") // 12 solutions, half of them with r2c1 = 3
	pencilled.Excluded = []sudoku.Candidate{{Cell: 4, Digit: 3}}
	excludedGiven := testkit.Grid("1...............")
	excludedGiven.Excluded = []sudoku.Candidate{{Cell: 0, Digit: 1}}
	everyOption(t, func(t *testing.T, options encode.Options) {
		for _, test := range []struct {
			puzzle sudoku.Grid
			want   int
		}{
			{testkit.Grid("12.............."), 24},
			{pencilled, 6},
			{excludedGiven, 0},
			{testkit.Grid("11.............."), 0},
			{testkit.Grid("123....4........"), 0},
			{testkit.Grid("1234341221434321"), 1},
			{testkit.Grid(testkit.Gentle), 1},
		} {
			if got := len(solutions(t, must(t, test.puzzle, options))); got != test.want {
				t.Errorf("%v: %d solutions, want %d", test.puzzle.Cells, got, test.want)
			}
		}
	})
}

// randomPuzzle scatters digits, clashing or not, over a small grid of any box shape.
func randomPuzzle(random *rand.Rand) sudoku.Grid {
	shapes := []sudoku.Shape{{BoxRows: 2, BoxCols: 2}, {BoxRows: 2, BoxCols: 3}, {BoxRows: 3, BoxCols: 2}}
	g := sudoku.Empty(shapes[random.IntN(len(shapes))])
	for range random.IntN(8) {
		g.Cells[random.IntN(len(g.Cells))] = uint8(1 + random.IntN(g.Shape.Size()))
	}
	return g
}

func key(lits ...cnf.Lit) string { return fmt.Sprint(slices.Sorted(slices.Values(lits))) }

func TestEveryViewOfAFormulaAgrees(t *testing.T) {
	everyOption(t, func(t *testing.T, options encode.Options) {
		random := rand.New(rand.NewPCG(1, 2))
		for range 3 {
			f := must(t, randomPuzzle(random), options)
			first := map[string]int{}
			inFamily := map[*encode.Family]int{}
			for k, lits := range f.All() {
				if got := f.Clause(k, nil); !slices.Equal(got, lits) {
					t.Fatalf("Clause(%d) = %v, All gives %v", k, got, lits)
				}
				if _, seen := first[key(lits...)]; !seen {
					first[key(lits...)] = k
				} else if options.Encoding == encode.Compact && len(lits) > 0 {
					t.Fatalf("compact repeats %v", lits)
				}
				if found, ok := f.Find(lits...); !ok || found != first[key(lits...)] {
					t.Fatalf("Find(%v) = %d, %v; want %d", lits, found, ok, first[key(lits...)])
				}
				m := f.Explain(k)
				if inFamily[m.Family]++; m.Text == "" || strings.Contains(m.Text, "()") || strings.Contains(m.Text, "variable") {
					t.Fatalf("clause %d is not explained: %q", k, m.Text)
				}
			}
			for _, share := range f.Families() {
				if inFamily[share.Family] != share.Clauses {
					t.Errorf("%s claims %d clauses and has %d", share.Family.ID, share.Clauses, inFamily[share.Family])
				}
			}
			checkGroups(t, f, first)
			checkSelection(t, f, random)
		}
	})
}

// checkGroups unfolds the constraints, which must give the formula's clauses and no others.
func checkGroups(t *testing.T, f *encode.Formula, clauses map[string]int) {
	t.Helper()
	unfolded := map[string]bool{}
	for c := range f.Constraints() {
		if !c.AtMostOne {
			unfolded[key(c.Lits...)] = true
			continue
		}
		for i, a := range c.Lits {
			for _, b := range c.Lits[:i] {
				unfolded[key(a.Not(), b.Not())] = true
			}
		}
	}
	for clause := range unfolded {
		if _, ok := clauses[clause]; !ok {
			t.Fatalf("the groups add the clause %s", clause)
		}
	}
	if len(unfolded) != len(clauses) {
		t.Fatalf("the groups hold %d distinct clauses of %d", len(unfolded), len(clauses))
	}
}

func checkSelection(t *testing.T, f *encode.Formula, random *rand.Rand) {
	t.Helper()
	shape := f.Puzzle().Shape
	for range 6 {
		filter := encode.Filter{Digit: random.IntN(2) * (1 + random.IntN(shape.Size()))}
		if random.IntN(2) == 0 {
			filter.Cells = []int{random.IntN(shape.Cells())}
		}
		if families := f.Families(); random.IntN(2) == 0 {
			filter.Family = families[random.IntN(len(families))].Family.ID
		}
		var want, got []int
		for k, lits := range f.All() {
			mentions := filter.Cells == nil && (filter.Digit == 0 || f.Explain(k).Digit == filter.Digit)
			for _, lit := range lits {
				for _, c := range f.Candidates(lit.Var()) {
					mentions = mentions || (filter.Digit == 0 || c.Digit == filter.Digit) && (filter.Cells == nil || c.Cell == filter.Cells[0])
				}
			}
			if mentions && (filter.Family == "" || f.FamilyOf(k).ID == filter.Family) {
				want = append(want, k)
			}
		}
		selection := f.Select(filter)
		for i := range selection.Len() {
			got = append(got, selection.At(i))
			if position, ok := selection.Position(got[i]); !ok || position != i {
				t.Fatalf("Position(%d) = %d, %v; want %d", got[i], position, ok, i)
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%+v selects\n%v, want\n%v", filter, got, want)
		}
	}
}

func TestLimits(t *testing.T) {
	for _, box := range []int{9, 15} {
		_, err := encode.New(sudoku.Empty(sudoku.Shape{BoxRows: box, BoxCols: box}), encode.Options{})
		if !errors.Is(err, encode.ErrTooLarge) || !strings.Contains(err.Error(), "compact") {
			t.Errorf("%d×%d boxes: got %v", box, box, err)
		}
	}
	if f := must(t, sudoku.Empty(sudoku.Shape{BoxRows: 8, BoxCols: 8}), encode.Options{}); f.NumClauses() != 33_046_528 {
		t.Errorf("64×64 has %d clauses", f.NumClauses())
	}
	for _, options := range []encode.Options{{Numbering: encode.Decimal}, {Encoding: "tiny"}, {AMO: "ladder"}} {
		if _, err := encode.New(blank(16), options); err == nil {
			t.Errorf("%v is accepted at 16×16", options)
		}
	}
}

func TestDecodeRefusesWrongModels(t *testing.T) {
	f := must(t, testkit.Grid("1..............."), encode.Options{})
	model := func(line string, extra ...int) cnf.Model {
		m := make(cnf.Model, 64)
		for cell, digit := range testkit.Grid(line).Cells {
			if digit != 0 {
				m[cell*4+int(digit)-1] = true
			}
		}
		for _, n := range extra {
			m[n-1] = true
		}
		return m
	}
	for want, m := range map[string]cnf.Model{
		"r1c1 both 1 and 2":                 model("1234341221434321", 2),
		"r4c4 has no digit":                 model("123434122143432."),
		"r1c1 is 2, but the puzzle gives 1": model("2134342112434312"),
		"are both":                          model("1234123412341234"),
	} {
		if _, err := f.Decode(m); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestASolutionSatisfiesEveryClause(t *testing.T) {
	everyOption(t, func(t *testing.T, options encode.Options) {
		f := must(t, testkit.Grid(testkit.Seventeen), options)
		solution := testkit.Grid(testkit.SeventeenSolution)
		model := make(cnf.Model, f.NumVars())
		for v := range model {
			model[v], _ = f.Value(cnf.Var(v), solution)
		}
		if err := model.Check(f); err != nil {
			t.Error(err)
		}
	})
}

func TestAdoptRecoversFamiliesAndGivens(t *testing.T) {
	puzzle := testkit.Grid(testkit.Easy)
	own := must(t, puzzle, encode.Options{Numbering: encode.Decimal})
	adopted := encode.Adopt(puzzle.Shape, own, func(c sudoku.Candidate) cnf.Var { v, _ := own.Var(c); return v })
	if !slices.Equal(adopted.Puzzle().Cells, puzzle.Cells) {
		t.Errorf("recovered %v", adopted.Puzzle().Cells)
	}
	if got, want := adopted.Families(), own.Families(); !slices.Equal(got, want) {
		t.Errorf("families %v, want %v", got, want)
	}
}
