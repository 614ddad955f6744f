package answer

import (
	"context"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/course/numbering"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// validGrid follows the usual shifting pattern, which suits its own box shape alone.
func validGrid(rows, cols int) sudoku.Grid {
	grid, n := sudoku.Empty(sudoku.Shape{BoxRows: rows, BoxCols: cols}), rows*cols
	for cell := range grid.Cells {
		grid.Cells[cell] = uint8((cell/n%rows*cols+cell/n/rows+cell%n+1)%n + 1)
	}
	return grid
}

// modelOf solves a puzzle, and lists a literal for each variable.
func modelOf(t testing.TB, puzzle sudoku.Grid, o encode.Options) (lits []cnf.Lit) {
	t.Helper()
	f, err := encode.New(puzzle, o)
	if err != nil {
		t.Fatal(err)
	}
	result, err := engine.SolveFormula(context.Background(), engine.CDCL, f, nil)
	if err != nil || result.Status != engine.Solved {
		t.Fatal(result.Status, err)
	}
	for v := range cnf.Var(f.NumVars()) {
		if lits = append(lits, v.Pos()); !result.Model.Holds(v.Pos()) {
			lits[v] = v.Neg()
		}
	}
	return lits
}

func miniSat(lits []cnf.Lit) string { return "SAT\n" + string(cnf.AppendClause(nil, lits)) + "\n" }

func TestSizeAndNumberingAreInferred(t *testing.T) {
	for _, want := range []sudoku.Grid{validGrid(2, 2), validGrid(2, 3), validGrid(3, 2), validGrid(2, 4), validGrid(3, 3), validGrid(4, 3), validGrid(4, 4)} {
		for i, amo := range encode.AMOs() {
			for _, kind := range []encode.Numbering{encode.Dense, encode.Decimal} {
				if kind == encode.Decimal && want.Shape.Size() > 9 {
					continue
				}
				o := encode.Options{Encoding: []encode.Encoding{encode.Minimal, encode.Triad}[i%2], AMO: amo, Numbering: kind}
				all := modelOf(t, want, o)
				trues := slices.DeleteFunc(slices.Clone(all), cnf.Lit.Negative)
				for _, lits := range [][]cnf.Lit{all, trues, all[:trues[len(trues)-1].Var()+1]} {
					got, err := Decode(strings.NewReader(miniSat(lits)), Options{})
					if err != nil || got.Solution.Shape != want.Shape || !slices.Equal(got.Solution.Cells, want.Cells) {
						t.Errorf("%v %v, %d literals: %v, %v", want.Shape, o, len(lits), got, err)
					}
				}
			}
		}
	}
}

// A solver may do what it likes with the variables that decimal numbering leaves unused.
func TestUnusedVariablesDoNotMatter(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 60 {
		want := []sudoku.Grid{validGrid(2, 2), validGrid(2, 3), validGrid(3, 3)}[round%3]
		lits, n := modelOf(t, want, encode.Options{Numbering: encode.Decimal}), want.Shape.Size()
		for v := range lits {
			figures := []int{(v + 1) / 100, (v + 1) / 10 % 10, (v + 1) % 10}
			if (slices.Min(figures) == 0 || slices.Max(figures) > n) && random.IntN(59) < round {
				lits[v] = cnf.Var(v).Pos()
			}
		}
		if got, err := Decode(strings.NewReader(miniSat(lits)), Options{}); err != nil || !slices.Equal(got.Solution.Cells, want.Cells) {
			t.Errorf("round %d: %v, %v", round, got, err)
		}
	}
}

func TestAuxiliariesThatLookLikeALatinSquare(t *testing.T) {
	want, l := validGrid(2, 2), numbering.Linear{N: 4, Strides: [3]int{40, 10, 1}, First: 11}
	var lits []cnf.Lit
	for cell, digit := range want.Cells {
		lits = append(lits, l.Variable(4*cell+int(digit)-1).Pos())
	}
	for v := cnf.Var(l.Last()); v < 550; v += 4 {
		lits = append(lits, v.Pos())
	}
	if got, err := Decode(strings.NewReader(miniSat(lits)), Options{}); err != nil || !slices.Equal(got.Solution.Cells, want.Cells) {
		t.Errorf("%v, %v", got, err)
	}
}

func TestCompactIsFoundFromThePuzzle(t *testing.T) {
	for _, line := range []string{testkit.Easy, testkit.EasySolution} {
		puzzle := testkit.Grid(line)
		for _, amo := range encode.AMOs() {
			for _, kind := range []encode.Numbering{encode.Dense, encode.Decimal} {
				text := miniSat(modelOf(t, puzzle, encode.Options{Encoding: encode.Compact, AMO: amo, Numbering: kind}))
				got, err := Decode(strings.NewReader(text), Options{Puzzle: &puzzle})
				if err != nil || !slices.Equal(got.Solution.Cells, testkit.Grid(testkit.EasySolution).Cells) {
					t.Errorf("%s %s: %v, %v", amo, kind, got, err)
				}
				if _, err := Decode(strings.NewReader(text), Options{}); err == nil || !strings.Contains(err.Error(), "--puzzle") {
					t.Errorf("%s %s without the puzzle: %v", amo, kind, err)
				}
			}
		}
	}
}

func TestEveryCutIsCalledTruncated(t *testing.T) {
	puzzle := testkit.Grid(testkit.Easy)
	for _, o := range []encode.Options{{}, {Numbering: encode.Decimal}, {Encoding: encode.Compact}} {
		text := miniSat(modelOf(t, puzzle, o))
		for cut := 6; cut < len(text)-60; cut += 47 {
			for _, known := range []Options{{}, {Puzzle: &puzzle}, {Puzzle: &puzzle, Encode: o}} {
				if _, err := Decode(strings.NewReader(text[:cut]), known); err == nil || !strings.Contains(err.Error(), "truncated") {
					t.Fatalf("%v cut at %d, puzzle %v: %v", o, cut, known.Puzzle != nil, err)
				}
			}
		}
	}
}

func TestWhatIsWrongIsSaid(t *testing.T) {
	easy, gentle := testkit.Grid(testkit.Easy), testkit.Grid(testkit.Gentle)
	full := testkit.Grid(testkit.GentleSolution)
	good := modelOf(t, easy, encode.Options{})
	flip := func(variables ...int) string {
		lits := slices.Clone(good)
		for _, v := range variables {
			lits[v-1] = lits[v-1].Not()
		}
		return miniSat(lits)
	}
	compact := encode.Options{Encoding: encode.Compact}
	for _, c := range []struct {
		text string
		o    Options
		want string
	}{
		{"", Options{}, "no model here"},
		{"SATISFIABLE\n", Options{}, "no model in this output"},
		{"INDET\n", Options{}, "gave up"},
		{"SAT\n1 -2 3 0\n", Options{}, "spells no Sudoku grid"},
		{"SAT\n20000000 0\n", Options{}, "spells no Sudoku grid"},
		{flip(1), Options{}, "r1c1 both 1 and 9"},
		{flip(9), Options{}, "gives r1c1 no digit"},
		{flip(9, 6), Options{}, "r1c1 and r1c2 are both 6 in row 1"},
		{flip(), Options{Puzzle: &gentle}, "another puzzle: r1c1 is 9, but the puzzle gives 1"},
		{flip(), Options{Puzzle: &full}, "another puzzle"},
		{flip(), Options{Size: 4}, "it is for a 9×9 grid, not 4×4"},
		{flip(), Options{Encode: encode.Options{Numbering: encode.Decimal}}, "in decimal numbering"},
		{flip(), Options{Encode: compact}, "needs the puzzle"},
		{miniSat(modelOf(t, easy, compact)), Options{Puzzle: &gentle, Encode: compact}, "another puzzle"},
		{miniSat(modelOf(t, easy, compact)), Options{Puzzle: &gentle}, "another puzzle"},
		{miniSat(modelOf(t, validGrid(2, 2), encode.Options{})), Options{Puzzle: &easy}, "it is for a 4×4 grid, not 9×9"},
		{miniSat(modelOf(t, validGrid(3, 2), encode.Options{})), Options{Box: sudoku.Shape{BoxRows: 2, BoxCols: 3}, Encode: encode.Options{Numbering: encode.Dense}}, "in box"},
	} {
		if _, err := Decode(strings.NewReader(c.text), c.o); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.30q: got %v, want %q", c.text, err, c.want)
		}
	}
}

func TestPublicModels(t *testing.T) {
	const venturato = "185239647749658132362714859931847526654392718827561394296183475573426981418975263"
	expected, err := os.ReadFile(testkit.Data(t, "models/minisat_result_decimal999.expected.csv"))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"minisat_result_decimal999": strings.NewReplacer(",", "", "\n", "").Replace(string(expected)),
		"minisat_result_venturato":  venturato,
		"stdout_cadical_sat":        venturato,
		"stdout_picosat_sat":        venturato,
		"stdout_cadical_unsat":      "",
	} {
		text, err := os.ReadFile(testkit.Data(t, "models/"+name+".txt"))
		if err != nil {
			t.Fatal(err)
		}
		got, err := Decode(strings.NewReader(string(text)), Options{})
		if err != nil || got.Satisfiable != (want != "") || want != "" && !slices.Equal(got.Solution.Cells, testkit.Grid(want).Cells) {
			t.Errorf("%s: %v, %v", name, got, err)
		}
	}
}

// FuzzDecode requires that no text yields an invalid grid.
func FuzzDecode(f *testing.F) {
	for _, kind := range []encode.Numbering{encode.Dense, encode.Decimal} {
		f.Add(miniSat(slices.DeleteFunc(modelOf(f, validGrid(2, 2), encode.Options{Numbering: kind}), cnf.Lit.Negative)))
	}
	f.Fuzz(func(t *testing.T, text string) {
		puzzle := testkit.Grid("2...........1...")
		for _, o := range []Options{{}, {Puzzle: &puzzle}} {
			if got, err := Decode(strings.NewReader(text), o); err == nil && got.Satisfiable && sudoku.Empty(got.Solution.Shape).Check(got.Solution) != nil {
				t.Fatalf("invalid grid %v", got.Solution)
			}
		}
	})
}
