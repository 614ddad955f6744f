package lab

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/course/audit"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

var rounds = flag.Int("rounds", 60, "how many random changes are held to CaDiCaL")

func judge(t *testing.T, puzzle sudoku.Grid, options encode.Options) Effect {
	t.Helper()
	e, err := Judge(context.Background(), puzzle, options)
	if err != nil {
		t.Fatal(options, err)
	}
	return e
}

func TestFromCounterexampleToCorrect(t *testing.T) {
	options := encode.Options{Without: "all"}
	for _, step := range [][2]string{
		{"", "has no digit"},
		{"for r, c: some d: x(r,c,d)", "in row"},
		{"for r, d, c, e if c < e: not x(r,c,d) or not x(r,e,d)", "in column"},
		{"for c, d: at most one r: x(r,c,d)", "in box"},
		{"for d, a in 0..2, b in 0..2: at most one i in 1..3, j in 1..3: x(3*a+i, 3*b+j, d)", "Your rules are a correct encoding"},
		{"for d: exactly one i: x(i, n+1-i, d)", "Makes a variant"},
	} {
		options.Add += step[0] + "\n"
		if e := judge(t, testkit.Grid(testkit.Easy), options); !strings.Contains(e.Headline+e.Text, step[1]) {
			t.Errorf("after %q: %s: %s", step[0], e.Headline, e.Text)
		}
	}
}

func TestRedundantFamiliesHaveAPrice(t *testing.T) {
	e := judge(t, testkit.Grid(testkit.Seventeen), encode.Options{Without: "row-some,column-some,box-some"})
	if e.Headline != "Still exactly Sudoku" || e.Text != "The other clauses imply Row ≥ 1, Column ≥ 1 and Box ≥ 1." ||
		e.Changed.Stats.Conflicts <= e.Unchanged.Stats.Conflicts || !strings.Contains(e.Cost, fmt.Sprint(e.Unchanged.Stats.Decisions, " decision")) {
		t.Errorf("%s: %s %s", e.Headline, e.Text, e.Cost)
	}
}

func TestNotThisProvesUniqueness(t *testing.T) {
	for line, solutions := range map[string]int{testkit.Easy: 1, testkit.EasySolution: 1, "1234341221.34...": 1, "12343412........": 4} {
		puzzle, options, found := testkit.Grid(line), encode.Options{}, 0
		e := judge(t, puzzle, options)
		for ; e.Changed.Status == engine.Solved && found < 9; found++ {
			options.Add += NotThis(puzzle, e.Changed.Solution) + "\n"
			e = judge(t, puzzle, options)
		}
		if found != solutions || e.Headline != "No other solution" {
			t.Errorf("%s: %d solutions, and then %s: %s", line, found, e.Headline, e.Text)
		}
	}
}

func TestFlaws(t *testing.T) {
	digits := [][]int{{1}, {2}, {3}, {4}, {3}, {4}, {1, 2}, {2}, {2}, {1}, {4}, {3}, {}, {3}, {2}, {3}}
	if got := Flaws(testkit.Grid("................"), digits); !slices.Equal(got, []int{6, 11, 12, 13, 15}) {
		t.Errorf("got %v", got)
	}
}

// satisfiable asks CaDiCaL about a formula with some more clauses.
func satisfiable(t *testing.T, f cnf.Formula, more ...[]cnf.Lit) bool {
	var all cnf.Clauses
	for _, clause := range f.All() {
		all.Add(clause...)
	}
	for _, clause := range more {
		all.Add(clause...)
	}
	var dimacs bytes.Buffer
	if err := cnf.WriteDIMACS(&dimacs, &all, nil); err != nil {
		t.Fatal(err)
	}
	peer := exec.Command(testkit.Tool(t, "cadical"), "-q")
	peer.Stdin = &dimacs
	_ = peer.Run() // the verdict is its exit status
	return peer.ProcessState.ExitCode() == 10
}

// spell gives a literal for each candidate of a 4×4 grid: true where the cell holds the digit, or with negated the opposite.
func spell(holds func(cell, digit int) bool, negated bool) (lits []cnf.Lit) {
	for v := range cnf.Var(64) {
		if lits = append(lits, v.Pos()); holds(int(v)/4, int(v)%4+1) == negated {
			lits[v] = v.Neg()
		}
	}
	return lits
}

// On a 4×4 CaDiCaL can tell whether a formula has a model besides the valid grids, and each added rule has a plain test.
func TestAgainstCaDiCaL(t *testing.T) {
	random, seen := rand.New(rand.NewPCG(13, 13)), map[string]int{}
	added := map[string]func(c []uint8) bool{
		"":                                func([]uint8) bool { return true },
		"for d, c: some r: x(r,c,d)":      func([]uint8) bool { return true },
		"for d: at most one c: x(1,c,d)":  func([]uint8) bool { return true },
		"r1c1=2":                          func(c []uint8) bool { return c[0] == 2 },
		"at most one i in 2..3: x(i,i,1)": func(c []uint8) bool { return c[5] != 1 || c[10] != 1 },
	}
	rules := []string{"", "", "for d, c: some r: x(r,c,d)", "for d: at most one c: x(1,c,d)", "r1c1=2", "at most one i in 2..3: x(i,i,1)"}
	for range *rounds {
		puzzle := testkit.Grid([]string{"................", "2.....1..3.....4"}[random.IntN(2)])
		options := encode.Options{Encoding: encode.Encodings()[random.IntN(5)], AMO: encode.AMOs()[max(0, random.IntN(8)-3)], Add: rules[random.IntN(len(rules))]}
		whole, _ := encode.New(puzzle, options)
		var without []string
		for _, family := range whole.Offered() {
			if family.Line == 0 && random.IntN(4) == 0 {
				without = append(without, family.ID)
			}
		}
		options.Without = strings.Join(without, ",")
		e := judge(t, puzzle, options)
		seen[e.Headline]++

		if options.Encoding == encode.Compact {
			options.Encoding = encode.Extended
		}
		f, _ := encode.New(puzzle.Blank(), options)
		var notValid [][]cnf.Lit
		strong := false
		for _, square := range testkit.LatinSquares() {
			if puzzle.Blank().Check(square) == nil {
				notValid = append(notValid, spell(func(cell, digit int) bool { return int(square.Cells[cell]) == digit }, true))
				strong = strong || !added[options.Add](square.Cells)
			}
		}
		weak := satisfiable(t, f, notValid...)
		if weak != (e.Accepted != nil) || strong != (e.Excluded != nil) || (e.Verdict == audit.Correct) == (weak || strong) {
			t.Fatalf("%+v: too weak %v, too strong %v, but %s: %s", options, weak, strong, e.Headline, e.Text)
		}
		if weak {
			model := spell(func(cell, digit int) bool { return slices.Contains(e.Accepted.Digits[cell], digit) }, false)
			if !satisfiable(t, f, slices.Collect(slices.Chunk(model, 1))...) || len(Flaws(puzzle, e.Accepted.Digits)) == 0 {
				t.Fatalf("%+v: %v is no model, or has no flaw", options, e.Accepted.Digits)
			}
		}
		if strong && (puzzle.Blank().Check(*e.Excluded) != nil || added[options.Add](e.Excluded.Cells)) {
			t.Fatalf("%+v: %v is not valid, or not excluded", options, e.Excluded.Cells)
		}
	}
	if len(seen) != 3 {
		t.Errorf("these came up: %v", seen)
	}
}
