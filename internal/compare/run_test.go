package compare

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

const small = "1...........3..2"

func puzzlesOf(lines ...string) []format.Puzzle {
	var puzzles []format.Puzzle
	for _, line := range lines {
		puzzles = append(puzzles, format.Puzzle{Grid: testkit.Grid(line)})
	}
	return puzzles
}

func mustRun(t *testing.T, plan Plan, puzzles []format.Puzzle) Report {
	t.Helper()
	r, err := Run(t.Context(), plan, puzzles, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestCross(t *testing.T) {
	var got []string
	for _, c := range Cross([]engine.Name{engine.Rules, engine.CDCL, engine.Rules}, []encode.Encoding{encode.Minimal, encode.Triad},
		[]encode.AMO{encode.Pairwise, encode.Binary}, "z3") {
		got = append(got, c.Label())
	}
	want := []string{
		"rules", "cdcl minimal", "cdcl minimal/binary", "cdcl triad", "cdcl triad/binary",
		"z3 minimal", "z3 minimal/binary", "z3 triad", "z3 triad/binary",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestBadPlans(t *testing.T) {
	easy, one := puzzlesOf(testkit.Easy), []Choice{rules}
	for _, test := range []struct {
		plan    Plan
		puzzles []format.Puzzle
		want    string
	}{
		{Plan{}, easy, "nothing to compare"},
		{Plan{Choices: one}, nil, "no puzzles"},
		{Plan{Choices: one}, []format.Puzzle{{Name: "Grid 9"}}, "Grid 9: "},
		{Plan{Choices: one, Repeats: 1001}, easy, "repeats run from 1 to 1000"},
		{Plan{Choices: one, Timeout: -1}, easy, "negative"},
		{Plan{Choices: []Choice{{Engine: engine.CDCL}}}, easy, "cdcl needs an encoding"},
		{Plan{Choices: []Choice{{Engine: "fast", Encoding: encode.Triad}}}, easy, `unknown engine "fast"`},
		{Plan{Choices: []Choice{{External: "z3", Encoding: encode.Triad}}}, easy, "z3 is not available"},
	} {
		if _, err := Run(t.Context(), test.plan, test.puzzles, nil); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %s", err, test.want)
		}
	}
}

func TestEveryEngineOnMixedSizes(t *testing.T) {
	puzzles := puzzlesOf(testkit.Easy, small, "11"+testkit.Easy[2:], testkit.Gentle, "12....3...4.....")
	plan := Plan{Choices: Cross(engine.Names(), []encode.Encoding{encode.Minimal, encode.Compact}, nil), Repeats: 2}
	r := mustRun(t, plan, puzzles)
	for _, result := range r.Results {
		label := result.Choice.Label()
		if result.Solved != 3 || result.Unsolvable != 2 || len(result.Points) != 5 || r.Unconfirmed != 0 {
			t.Errorf("%s: %d solved, %d unsolvable, %d points", label, result.Solved, result.Unsolvable, len(result.Points))
		}
		if (result.Size.Clauses == 0) != result.Choice.Direct() {
			t.Errorf("%s: %v clauses", label, result.Size.Clauses)
		}
		solver, err := engine.New(engine.Options{Engine: result.Choice.Engine, Encode: result.Choice.options()})
		if err != nil {
			t.Fatal(err)
		}
		for i, point := range result.Points {
			alone, err := solver.Solve(t.Context(), puzzles[i].Grid)
			if err != nil || point.Status != alone.Status || point.Decisions != alone.Stats.Decisions || point.Propagations != alone.Stats.Propagations {
				t.Errorf("%s: got %+v, but alone %+v (%v)", label, point, alone.Stats, err)
			}
		}
	}
}

func TestALoneNoSolutionGetsASecondOpinion(t *testing.T) {
	r := mustRun(t, Plan{Choices: []Choice{extended}}, puzzlesOf("12....3...4....."))
	if r.Results[0].Unsolvable != 1 || r.Unconfirmed != 0 {
		t.Errorf("%d unsolvable, %d unconfirmed", r.Results[0].Unsolvable, r.Unconfirmed)
	}
}

func TestARefusedChoiceLeavesTheRest(t *testing.T) {
	puzzles := append(puzzlesOf(testkit.Easy), format.Puzzle{Grid: withBlankRows(sudoku.Shape{BoxRows: 9, BoxCols: 9}, 1)})
	r := mustRun(t, Plan{Choices: Cross([]engine.Name{engine.CDCL}, []encode.Encoding{encode.Extended, encode.Compact}, nil)}, puzzles)
	refused, ran := r.Results[0], r.Results[1]
	if !strings.Contains(refused.Refused, "81×81") || refused.Solved != 0 || ran.Solved != 2 || !slices.Equal(r.Ran(), []int{1}) {
		t.Errorf("refused %q with %d solved; the other solved %d", refused.Refused, refused.Solved, ran.Solved)
	}
	if text := r.Text(); !strings.Contains(text, "Refused cdcl extended: the formula is too large") || !strings.Contains(text, "cdcl compact takes") {
		t.Error(text)
	}
}

func TestTimeOuts(t *testing.T) {
	r := mustRun(t, Plan{Choices: []Choice{brute}, Repeats: 3, Timeout: time.Millisecond}, puzzlesOf(testkit.Impossible))
	if got := r.Results[0]; got.TimedOut != 1 || got.Decisions.Reported || len(got.Curve) != 0 {
		t.Errorf("%+v", got)
	}
	if want := "On 1 puzzle, backtrack finished 0 within 1.0 ms."; r.Finding() != want {
		t.Error(r.Finding())
	}
}

func TestSizes(t *testing.T) {
	r := mustRun(t, Plan{Choices: []Choice{minimal, extended}}, puzzlesOf(testkit.Seventeen, testkit.Easy))
	const givens = (17 + 30) / 2.0
	for i, rules := range []float64{8829, 11988} {
		size, sum := r.Results[i].Size, 0.0
		for _, family := range size.Families {
			sum += family.Clauses
		}
		if size.Variables != 729 || size.Clauses != rules+givens || sum != size.Clauses || size.Families[0].Clauses != givens {
			t.Errorf("%+v", size)
		}
	}
}

// The counts are worked out from the grid alone: a candidate is open if its cell is blank and no peer holds its digit.
func TestSimplifyingLeavesTheOpenCandidates(t *testing.T) {
	for _, line := range []string{small, testkit.Easy, testkit.Seventeen, testkit.Freezer} {
		puzzle := testkit.Grid(line)
		open := func(cell, digit int) bool {
			tried := puzzle.Clone()
			tried.Cells[cell] = uint8(digit)
			return puzzle.Cells[cell] == 0 && len(tried.Clashes()) == 0
		}
		var groups []int // the open candidates of each cell, and of each house and digit
		n, variables, clauses := puzzle.Shape.Size(), 0, 0
		count := func(isOpen func(i int) bool) int {
			members := 0
			for i := range n {
				if isOpen(i) {
					members++
				}
			}
			groups = append(groups, members)
			return members
		}
		for cell := range puzzle.Cells {
			variables += count(func(i int) bool { return open(cell, i+1) })
		}
		for _, house := range puzzle.Shape.Houses() {
			for digit := 1; digit <= n; digit++ {
				count(func(i int) bool { return open(house.Cells[i], digit) })
			}
		}
		for _, members := range groups {
			clauses += min(members, 1) + members*(members-1)/2
		}
		for _, form := range encode.AMOs() {
			f, err := encode.New(puzzle, encode.Options{AMO: form})
			if err != nil {
				t.Fatal(err)
			}
			v, c := simplify(f)
			if form == encode.Pairwise && (v != variables || c != clauses) || v < variables || v >= f.NumVars() || c >= f.NumClauses() {
				t.Errorf("%s, %s: %d variables and %d clauses left; pairwise should leave %d and %d", line, form, v, c, variables, clauses)
			}
		}
	}
}

// A worker can send the page only exported fields of simple kinds.
func TestReportIsPlainData(t *testing.T) {
	var check func(reflect.Type)
	check = func(typ reflect.Type) {
		switch typ.Kind() {
		case reflect.Bool, reflect.Int, reflect.Int64, reflect.Float64, reflect.String:
		case reflect.Slice:
			check(typ.Elem())
		case reflect.Struct:
			for field := range typ.Fields() {
				if check(field.Type); !field.IsExported() {
					t.Errorf("%v.%s is not exported", typ, field.Name)
				}
			}
		default:
			t.Errorf("%v is not plain data", typ)
		}
	}
	check(reflect.TypeFor[Report]())
}
