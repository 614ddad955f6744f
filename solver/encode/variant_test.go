package encode_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

var effort = flag.Int("effort", 1, "multiplies the random cases of each kind of rule")

var withoutNumbers = regexp.MustCompile(`([a-z])\d+ \(`)

// eachModel yields a model for each grid that the formula admits.
func eachModel(t *testing.T, f *encode.Formula) func(func(cnf.Model, sudoku.Grid) bool) {
	return func(yield func(cnf.Model, sudoku.Grid) bool) {
		for solver := cdcl.New(f, cdcl.Options{}); solver.Solve() == cdcl.Satisfiable; {
			grid, err := f.Decode(solver.Model())
			if err != nil {
				t.Fatalf("%v, %v: %v", f.Puzzle(), f.Options(), err)
			}
			if !yield(solver.Model(), grid) {
				return
			}
			solver.AddClause(blocking(f, grid)...)
		}
	}
}

// blocking is the clause that rules a solution out.
func blocking(f *encode.Formula, solution sudoku.Grid) []cnf.Lit {
	clause := f.Givens(solution, nil)
	for i, lit := range clause {
		clause[i] = lit.Not()
	}
	return clause
}

// randomVariant makes a small puzzle with a rule or two of a kind, perhaps among
// dots, and lists the grids that obey its givens and regions.
func randomVariant(random *rand.Rand, kind string, round int) (puzzle sudoku.Grid, grids []sudoku.Grid) {
	puzzle, _ = sudoku.Boxless([]int{4, 4, 5, 6}[round%4])
	if round%4 == 1 {
		puzzle.Regions = nil
	}
	direct := rules.New(puzzle.Shape)
	full := direct.Random(puzzle, random.IntN).Solution
	if round%4 == 3 {
		full = testkit.RandomJigsaw(random, puzzle.Shape)
		puzzle, full.Regions = full.Blank(), nil
	}
	for _, cell := range random.Perm(len(full.Cells))[:[]int{1, 1, 7, 10}[round%4]] {
		puzzle.Cells[cell] = full.Cells[cell]
	}
	for grid := range direct.Solutions(puzzle, nil) {
		grids = append(grids, grid.Clone())
	}
	kinds := []string{kind, kind}[:1+random.IntN(2)]
	if sudoku.KindOf(kind).Entry.Cells == sudoku.WholeGrid {
		kinds = []string{"difference", "ratio", "xv", kind}[3*random.IntN(2):]
	}
	for _, kind := range kinds {
		rule, ok := testkit.RandomRuleFor(random, puzzle, full, kind)
		if !ok || random.IntN(5) == 0 {
			rule, ok = testkit.RandomRule(random, puzzle, kind)
		}
		if ok {
			puzzle.Rules = append(puzzle.Rules, rule)
		}
	}
	return puzzle, grids
}

func randomOptions(random *rand.Rand) encode.Options {
	return encode.Options{
		Encoding: encode.Encodings()[random.IntN(5)], AMO: encode.AMOs()[max(0, random.IntN(10)-5)], Sums: encode.SumForms()[random.IntN(3)],
	}
}

func TestEachKindHasTheSameSolutionsAsClausesAsInTheDirectSolverAndByItsPlainTest(t *testing.T) {
	for i, kind := range sudoku.Kinds() {
		random := rand.New(rand.NewPCG(14, uint64(i)))
		admitted, refused := 0, 0
		for round := range 8 * *effort {
			puzzle, grids := randomVariant(random, kind, round)
			var plain, direct, clauses []string
			for _, grid := range grids {
				if puzzle.Check(grid) == nil {
					plain = append(plain, string(grid.Cells))
				}
			}
			for grid := range rules.New(puzzle.Shape).Solutions(puzzle, nil) {
				direct = append(direct, string(grid.Cells))
			}
			f := must(t, puzzle, randomOptions(random))
			for model, grid := range eachModel(t, f) {
				if clauses = append(clauses, string(grid.Cells)); len(clauses) <= 2 {
					checkAuxiliaries(t, f, model, grid)
				}
			}
			for name, got := range map[string][]string{"formula": clauses, "direct solver": direct} {
				if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(plain))) {
					t.Fatalf("%v, %v: the %s has %d solutions, the plain test %d", puzzle, f.Options(), name, len(got), len(plain))
				}
			}
			checkMeanings(t, f, random)
			admitted, refused = admitted+len(plain), refused+len(grids)-len(plain)
		}
		if admitted == 0 && sudoku.KindOf(kind).Entry.Cells != sudoku.WholeGrid || refused == 0 {
			t.Errorf("%s: the cases are lopsided: %d grids admitted, %d refused", kind, admitted, refused)
		}
	}
}

// checkAuxiliaries requires that each variable of a rule is true exactly when what it says is.
func checkAuxiliaries(t *testing.T, f *encode.Formula, model cnf.Model, grid sudoku.Grid) {
	t.Helper()
	for v := range cnf.Var(f.NumVars()) {
		if f.SourceOf(v) == nil {
			continue
		}
		shown := slices.ContainsFunc(f.Candidates(v), func(c sudoku.Candidate) bool { return int(grid.Cells[c.Cell]) == c.Digit })
		if value, known := f.Value(v, grid); !known || value != model[v] || value && !shown || len(f.Cells(v)) == 0 {
			t.Fatalf("%v, %v: %s is %v in %v", f.Puzzle(), f.Options(), f.Phrase(v.Pos()), model[v], grid.Cells)
		}
	}
}

// checkMeanings requires of some of the rules' clauses that they name their rule, and can be found.
func checkMeanings(t *testing.T, f *encode.Formula, random *rand.Rand) {
	t.Helper()
	for i, rule := range f.Puzzle().Rules {
		selection := f.Select(encode.Filter{Rules: []int{i}})
		for range min(selection.Len(), 8) {
			k := selection.At(random.IntN(selection.Len()))
			m := f.Explain(k)
			_, found := f.Find(f.Clause(k, nil)...)
			if m.Family.ID != rule.Kind || m.Part.Rule != i || !strings.Contains(m.Text, m.Part.Name) || f.Statement(m.Part) == "" || !found {
				t.Fatalf("%v, %v: clause %d means %+v, and is found: %v", f.Puzzle(), f.Options(), k, m, found)
			}
		}
	}
}

// Whichever digits are ruled out, propagation on a diagram leaves just those that some path reads.
func TestPropagationOnADiagramRemovesEveryUnsupportedDigit(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 2))
	for round := range 120 {
		puzzle := blank(6)
		rule, _ := testkit.RandomRule(random, puzzle, []string{"sum", "arrow", "sandwich", "skyscraper", "xsum", "between", "quadruple"}[round%7])
		puzzle.Rules = []sudoku.Rule{rule}
		p := puzzle.Primitives()
		automata := p.Automata
		for _, s := range p.Sums {
			automata = append(automata, s.Automaton(puzzle.Shape))
		}
		if len(automata) == 0 || len(automata[0].Cells) > 6 { // a longer sum's diagram knows the houses too
			continue
		}
		left, want := make([]sudoku.DigitSet, 36), map[sudoku.Candidate]bool{}
		for _, cell := range automata[0].Cells {
			left[cell] = sudoku.DigitSet(random.IntN(64) | random.IntN(64))
			for digit := range (63 &^ left[cell]).All {
				puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
			}
		}
		for i, layer := range automata[0].Diagram(6, left) {
			for _, node := range layer {
				for _, e := range node.Edges {
					want[sudoku.Candidate{Cell: automata[0].Cells[i], Digit: int(e.Digit)}] = true
				}
			}
		}
		f := must(t, puzzle, encode.Options{Encoding: encode.Minimal, Sums: encode.Diagram, Without: "cell-some,row-once,column-once,box-once"})
		forced, conflict := unitPropagation(f)
		if conflict != (len(want) == 0) {
			t.Fatalf("%v: conflict %v, with %d digits supported", puzzle, conflict, len(want))
		}
		for _, cell := range automata[0].Cells {
			for digit := 1; digit <= 6 && !conflict; digit++ {
				c := sudoku.Candidate{Cell: cell, Digit: digit}
				if v, _ := f.Var(c); forced[v.Neg()] == want[c] {
					t.Fatalf("%v: %v is supported: %v", puzzle, c, want[c])
				}
			}
		}
	}
}

func unitPropagation(f cnf.Formula) (forced map[cnf.Lit]bool, conflict bool) {
	forced = map[cnf.Lit]bool{}
	for before := -1; before < len(forced); {
		before = len(forced)
		for _, clause := range f.All() {
			switch open := slices.DeleteFunc(slices.Clone(clause), func(lit cnf.Lit) bool { return forced[lit.Not()] }); len(open) {
			case 0:
				return forced, true
			case 1:
				forced[open[0]] = true
			}
		}
	}
	return forced, false
}

func TestAVariantsClausesSpeakOfItsRules(t *testing.T) {
	puzzle := testkit.Variant(blank(9), "",
		sudoku.Rule{Kind: "killer", Cells: []int{0, 1, 2}, Numbers: []int{7}},
		sudoku.Rule{Kind: "killer", Cells: []int{9, 10, 11, 18}, Numbers: []int{23}},
		sudoku.Rule{Kind: "thermo", Cells: []int{40, 41}},
		sudoku.Rule{Kind: "arrow", Cells: []int{80, 79, 78, 77}},
		sudoku.Rule{Kind: "antiknight"},
	)
	f := must(t, puzzle, encode.Options{Sums: encode.Both})
	said := map[string]bool{}
	for k := 11988; k < f.NumClauses(); k++ {
		m := f.Explain(k)
		said[fmt.Sprint(m.Family.ID, " | ", withoutNumbers.ReplaceAllString(m.Text, "$1 ("))] = true
	}
	for _, want := range []string{
		"antiknight | r1c1 and r2c3 are not both 1, by the anti-knight rule",
		"killer | the cage of 7 at r1c1 cannot hold a 5 in r1c2",
		"killer | 4 is in r1c1, r1c2 or r1c3, by the cage of 7 at r1c1",
		"killer | if k (the cage of 23 at r2c1 holds 1, 5, 8 and 9), then h (the cage of 23 at r2c1 holds an 8)",
		"killer | if e (r2c1 + r2c2 = 14, and r2c3 is 2), then q (r2c1 + r2c2 + r2c3 = 16), by the cage of 23 at r2c1",
		"thermo | if r5c5 is 7, then r5c6 is 8 or 9, by the thermometer from r5c5 to r5c6",
		"arrow | the arrow from r9c9 to r9c6 cannot hold a 2 in r9c9",
		"implied-sums | if r3c2 is 6, then r3c3 is 9, by the total of box 1",
	} {
		if !said[want] {
			t.Errorf("no clause says %q", want)
		}
	}
}
