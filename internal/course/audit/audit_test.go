package audit

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"sudokusat/internal/course/answer"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// fileOf passes a formula through DIMACS text, so that clause k is on line k+2.
func fileOf(tb testing.TB, f cnf.Formula) *cnf.File {
	tb.Helper()
	var text bytes.Buffer
	if err := cnf.WriteDIMACS(&text, f, nil); err != nil {
		tb.Fatal(err)
	}
	file, err := cnf.ReadDIMACS(&text)
	if err != nil {
		tb.Fatal(err)
	}
	return file
}

func encoded(tb testing.TB, puzzle sudoku.Grid, o encode.Options) *encode.Formula {
	tb.Helper()
	f, err := encode.New(puzzle, o)
	if err != nil {
		tb.Fatal(err)
	}
	return f
}

func check(tb testing.TB, f cnf.Formula, o Options) Report {
	tb.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	report, err := Check(ctx, fileOf(tb, f), o)
	if err != nil {
		tb.Fatal(err)
	}
	return report
}

// statuses gives the first letter of each family's status.
func statuses(r Report) (letters string) {
	for _, family := range r.Families {
		letters += string(family.Status[:1])
	}
	return letters
}

// puzzleOf keeps about two cells in five of a valid grid.
func puzzleOf(shape sudoku.Shape) sudoku.Grid {
	puzzle := patternGrids(shape)[0]
	for cell := range puzzle.Cells {
		if cell*cell%13 > 3 || cell%7 == 0 {
			puzzle.Cells[cell] = 0
		}
	}
	return puzzle
}

func box(rows, cols int) sudoku.Shape { return sudoku.Shape{BoxRows: rows, BoxCols: cols} }

func TestOurEncodingsPass(t *testing.T) {
	textbook := map[encode.Encoding]string{encode.Minimal: "minimal", encode.Efficient: "efficient"}
	for _, shape := range []sudoku.Shape{box(2, 2), box(3, 2), box(3, 3)} {
		for k, encoding := range encode.Encodings() {
			for i, amo := range encode.AMOs() {
				for j, numbering := range []encode.Numbering{encode.Dense, encode.Decimal} {
					// The small grids try every combination, and 9×9 every pair of options.
					if shape.Size() == 9 && (i+j+k)%2 == 1 {
						continue
					}
					puzzle, o := puzzleOf(shape), Options{}
					if encoding == encode.Compact {
						o.Puzzle = &puzzle
					} else if (i+j+shape.BoxRows)%2 == 0 {
						puzzle = sudoku.Empty(shape)
					}
					r := check(t, encoded(t, puzzle, encode.Options{Encoding: encoding, AMO: amo, Numbering: numbering}), o)
					if r.Verdict != Correct || r.Puzzle.Shape != shape || !slices.Equal(r.Puzzle.Cells, puzzle.Cells) ||
						r.Encoding != cmp.Or(textbook[encoding], "extended") || len(r.Notes) > 0 {
						t.Errorf("%v %s %s %s: %s %v %s %v %v", shape, encoding, amo, numbering, r.Summary, r.Puzzle.Shape, statuses(r), r.Open, r.Notes)
					}
				}
			}
		}
	}
}

func TestLargerGridsPass(t *testing.T) {
	for shape, o := range map[sudoku.Shape]encode.Options{
		box(3, 4): {Encoding: encode.Triad, AMO: encode.Binary},
		box(5, 2): {Encoding: encode.Efficient, AMO: encode.Product},
		box(2, 4): {AMO: encode.Commander, Numbering: encode.Decimal},
		box(4, 4): {Encoding: encode.Minimal},
	} {
		if r := check(t, encoded(t, puzzleOf(shape), o), Options{}); r.Verdict != Correct || r.Puzzle.Shape != shape {
			t.Errorf("%v %v: %s, with %v boxes", shape, o, r.Summary, r.Puzzle.Shape)
		}
	}
}

func TestOtherNumberings(t *testing.T) {
	for want, variable := range map[string]func(i, j, k int) int{
		"81(k−1) + 9(i−1) + j":     func(i, j, k int) int { return 81*(k-1) + 9*(i-1) + j },
		"81(i−1) + 9(k−1) + j":     func(i, j, k int) int { return 81*(i-1) + 9*(k-1) + j },
		"81i + 9j + k":             func(i, j, k int) int { return 81*i + 9*j + k },
		"100(i−1) + 10(j−1) + k":   func(i, j, k int) int { return 100*(i-1) + 10*(j-1) + k },
		"100k + 10i + j":           func(i, j, k int) int { return 100*k + 10*i + j },
		"81(i−1) + 9(j−1) + k + 1": func(i, j, k int) int { return 81*(i-1) + 9*(j-1) + k + 1 },
	} {
		for _, amo := range []encode.AMO{encode.Pairwise, encode.Sequential} {
			puzzle := testkit.Grid(testkit.Easy)
			f := rewrite(encoded(t, puzzle, encode.Options{Encoding: encode.Minimal, AMO: amo}), func(_ int, clause []cnf.Lit) []cnf.Lit {
				for at, lit := range clause {
					v := int(lit.Var())
					if number := 1000 + v; v < 729 {
						clause[at] = signed(cnf.Var(variable(v/81+1, v/9%9+1, v%9+1)-1), !lit.Negative())
					} else {
						clause[at] = signed(cnf.Var(number), !lit.Negative())
					}
				}
				return clause
			})
			r := check(t, f, Options{})
			if r.Verdict != Correct || !strings.HasSuffix(r.Numbering, want+".") || !slices.Equal(r.Puzzle.Cells, puzzle.Cells) {
				t.Errorf("%s, %s: %s %s", want, amo, r.Summary, r.Numbering)
			}
			opened, err := Open(fileOf(t, f), nil)
			if err != nil || !slices.Equal(opened.Puzzle().Cells, puzzle.Cells) {
				t.Errorf("%s, %s: Open does not find the givens: %v", want, amo, err)
			}
		}
	}
}

// rewrite maps the clauses of f, and drops those for which change returns nil.
func rewrite(f cnf.Formula, change func(k int, clause []cnf.Lit) []cnf.Lit) *cnf.Clauses {
	out := new(cnf.Clauses)
	for k, clause := range f.All() {
		if clause = change(k, slices.Clone(clause)); clause != nil {
			out.Add(clause...)
		}
	}
	return out
}

func TestLeavingOutWhatTheGivensSettle(t *testing.T) {
	puzzle := testkit.Grid(testkit.Seventeen)
	full := encoded(t, puzzle, encode.Options{Encoding: encode.Minimal})
	givens := full.Givens(puzzle, nil)
	settled := (&problem{shape: puzzle.Shape, n: 9, candidates: 729}).settledBy(puzzle)
	for name, change := range map[string]func(int, []cnf.Lit) []cnf.Lit{
		"satisfied clauses": func(_ int, clause []cnf.Lit) []cnf.Lit {
			if len(clause) == 9 && slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return slices.Contains(givens, lit) }) {
				return nil
			}
			return clause
		},
		"settled variables": func(_ int, clause []cnf.Lit) []cnf.Lit {
			open := slices.DeleteFunc(slices.Clone(clause), func(lit cnf.Lit) bool { return settled[lit.Var()] })
			if len(clause) == 1 {
				return clause
			} else if len(open) == 0 || len(clause) == 2 && len(open) < 2 {
				return nil
			}
			return open
		},
	} {
		if name == "settled variables" {
			testWithoutGivens(t, rewrite(rewrite(full, change), func(k int, clause []cnf.Lit) []cnf.Lit {
				if k < len(givens) {
					return nil
				}
				return clause
			}), puzzle)
		}
		if r := check(t, rewrite(full, change), Options{}); r.Verdict != Correct || !strings.Contains(r.Summary, "minimal encoding, without what the givens settle") {
			t.Errorf("%s: %s %s", name, r.Summary, statuses(r))
		}
	}
}

// A formula that leaves out the givens themselves is neither right nor wrong without its puzzle.
func testWithoutGivens(t *testing.T, f cnf.Formula, puzzle sudoku.Grid) {
	if alone, beside := check(t, f, Options{}), check(t, f, Options{Puzzle: &puzzle}); alone.Verdict != Undecided || beside.Verdict != Correct {
		t.Errorf("alone: %s Beside its puzzle: %s", alone.Summary, beside.Summary)
	}
	for _, o := range []answer.Options{{Puzzle: &puzzle}, {Puzzle: &puzzle, Formula: f}} {
		if got, err := answer.Interpret(modelOf(t, f), o); err != nil || puzzle.Check(got.Solution) != nil {
			t.Errorf("decoded %v, %v", got, err)
		}
	}
}

// In a logarithmic encoding a cell's digit is spelt in bits, and peers differ in some bit.
func TestAuxiliariesThatTieTwoCells(t *testing.T) {
	for _, broken := range []bool{false, true} {
		shape := box(2, 2)
		f := rewrite(encoded(t, sudoku.Empty(shape), encode.Options{Encoding: encode.Minimal}), func(_ int, clause []cnf.Lit) []cnf.Lit {
			if len(clause) == 2 {
				return nil
			}
			return clause
		})
		bit := func(cell, b int) cnf.Var { return cnf.Var(64 + 2*cell + b) }
		for v := range 2 * 64 {
			f.Add(cnf.Var(v/2).Neg(), signed(bit(v/8, v%2), v/2%4>>(v%2)&1 == 1))
		}
		for pair := range 16 * 16 {
			a, b := pair/16, pair%16
			peers := shape.Row(a) == shape.Row(b) || shape.Col(a) == shape.Col(b) || shape.Box(a) == shape.Box(b)
			if a < b && (peers || broken && a == 0 && b == 15) {
				differs := cnf.Var(f.NumVars())
				f.Add(differs.Pos(), (differs + 1).Pos())
				for i := range 2 {
					f.Add((differs + cnf.Var(i)).Neg(), bit(a, i).Pos(), bit(b, i).Pos())
					f.Add((differs + cnf.Var(i)).Neg(), bit(a, i).Neg(), bit(b, i).Neg())
				}
			}
		}
		if r := check(t, f, Options{}); (r.Verdict == Wrong) != broken || r.Verdict == Undecided {
			t.Errorf("broken %v: %s %v", broken, r.Summary, r.Open)
		}
	}
}

func TestPublicFormulas(t *testing.T) {
	for name, want := range map[string]string{
		"decimal999_float_header": "wrong 18 ssssiiii 9", // it ends by blocking the rows of a solution
		"decimal999_vu_sudoku1":   "correct 36 ssssiiii 0",
		"dense729_gophersat":      "correct 30 siiissss 0",
		"dense729_venturato":      "correct 25 ssssiiii 0",
		"vu_givens_no_header":     "wrong 18 aaaaaaaa 0",
		"satlib_uf100-01":         "",
		"satlib_uf20-01":          "",
	} {
		text, err := os.ReadFile(testkit.Data(t, "dimacs/"+name+".cnf"))
		if err != nil {
			t.Fatal(err)
		}
		file, err := cnf.ReadDIMACS(bytes.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		r, err := Check(context.Background(), file, Options{})
		got := fmt.Sprint(r.Verdict, " ", r.Puzzle.Filled(), " ", statuses(r), " ", len(r.FaultyClauses))
		if errors.Is(err, ErrNotSudoku) != (want == "") || want != "" && got != want {
			t.Errorf("%s: %s, %v; want %s", name, got, err, want)
		}
	}
}

func readFile(t *testing.T, path string) (*cnf.File, error) {
	packed, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if text, err := gzip.NewReader(bytes.NewReader(packed)); err == nil {
		return cnf.ReadDIMACS(text)
	}
	return cnf.ReadDIMACS(bytes.NewReader(packed))
}

// Those that were given the Easy puzzle are held to it too.
func TestPublicEncoders(t *testing.T) {
	table, err := os.ReadFile(testkit.Data(t, "encoders/expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	easy := testkit.Grid(testkit.Easy)
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		fields := strings.Split(row, "\t")
		file, err := readFile(t, testkit.Data(t, "encoders/"+fields[0]))
		if (err != nil) != (fields[1] == "2") {
			t.Errorf("%s: %v", fields[0], err)
		}
		if err != nil || file.NumClauses() > 500**classSize {
			continue
		}
		o := Options{}
		if strings.Contains(fields[2], "column-first") || strings.Contains(fields[2], "negative units") || fields[0] == "Baorlog9.cnf.gz" {
			o.Puzzle = &easy
		}
		if r, err := Check(context.Background(), file, o); r.Verdict != map[string]Verdict{"0": Correct, "1": Wrong}[fields[1]] {
			t.Errorf("%s is %s, but: %s %v", fields[0], fields[2], r.Summary, err)
		}
	}
}

func TestCases(t *testing.T) {
	for name, want := range map[string]string{
		"long-clause-correct-4": "correct Dense ",
		"commander-guarded-4":   "correct Dense ",
		"long-clause-minimal-4": "wrong Dense Line 2, .* run together",
		"blocking-clause":       "wrong Dense Line 458, .* excludes one whole grid",
		"blocking-clause-9":     "wrong Dense Line 11990, .* excludes one whole grid",
		"glued-line":            "wrong Dense Line 305, .* newline",
		"zero-based-9":          "wrong Custom Variables start at 1, but this file counts from 0, as on line 32",
		"box-origin-9":          "wrong Dense Line 801, .* boxes start in the wrong place",
		"row-loop-short-9":      "wrong Decimal .* in a row”, from line 115, leave out column 9",
		"cells-only-9":          "wrong Dense .* are both",
	} {
		file, _ := readFile(t, testkit.Data(t, "encoders/cases/"+name+".cnf"))
		r, err := Check(context.Background(), file, Options{})
		kind, _, _ := strings.Cut(r.Numbering, " ")
		if got := fmt.Sprint(r.Verdict, " ", kind, " ", r.Finding()); !regexp.MustCompile(want).MatchString(got) || len(r.Faults) > 1 {
			t.Errorf("%s: %s, %d faults, %v", name, got, len(r.Faults), err)
		}
		if name == "cells-only-9" && slices.ContainsFunc(r.Accepted.Digits, func(digits []int) bool { return len(digits) != 1 }) {
			t.Errorf("%s: the example is %v", name, r.Accepted.Digits)
		}
	}
}

// The truth about a 4×4 variant is to be had by trying every Latin square.
func TestVariants(t *testing.T) {
	for name, puzzle := range testkit.SmallVariants() {
		if r := check(t, encoded(t, puzzle, encode.Options{}), Options{Puzzle: &puzzle}); r.Verdict != Correct {
			t.Errorf("%s: %s %s", name, r.Summary, r.Finding())
		}
		classic := sudoku.Empty(puzzle.Shape)
		differs := slices.ContainsFunc(testkit.LatinSquares(), func(square sudoku.Grid) bool {
			return (puzzle.Check(square) == nil) != (classic.Check(square) == nil)
		})
		if r := check(t, encoded(t, classic, encode.Options{}), Options{Puzzle: &puzzle}); (r.Verdict == Wrong) != differs || r.Verdict == Undecided {
			t.Errorf("%s without its rules: %s %s", name, r.Summary, r.Finding())
		}
	}
}

// With too many solutions to list, a variant's rules are judged one by one.
func TestVariantsWithManySolutions(t *testing.T) {
	for _, pair := range [][2]sudoku.Rule{
		{{Kind: "killer", Cells: []int{0, 1, 2}, Numbers: []int{7}}, {Kind: "distinct", Cells: []int{0, 1, 2}}},
		{{Kind: "thermo", Cells: []int{0, 7, 14}}, {Kind: "slowthermo", Cells: []int{0, 7, 14}}},
		{{Kind: "diagonal"}, {Kind: "diagonal", Numbers: []int{1}}},
		{{Kind: "odd", Cells: []int{3}}, {Kind: "distinct", Cells: []int{3, 4}}},
	} {
		strict, lax := sudoku.Empty(box(2, 3)), sudoku.Empty(box(2, 3))
		strict.Rules, lax.Rules = pair[:1], pair[1:]
		f := encoded(t, strict, encode.Options{Encoding: encode.Minimal})
		same, strong, weak := check(t, f, Options{Puzzle: &strict}), check(t, f, Options{Puzzle: &lax}), check(t, encoded(t, lax, encode.Options{}), Options{Puzzle: &strict})
		if same.Verdict != Correct || strong.Verdict != Wrong || weak.Accepted == nil {
			t.Errorf("%s: %s %s %s", pair[0].Kind, same.Summary, strong.Summary, weak.Summary)
		}
	}
}

func TestCompactNeedsItsOwnPuzzle(t *testing.T) {
	other := testkit.Grid(testkit.Gentle)
	for _, line := range []string{testkit.Easy, testkit.Seventeen} {
		for _, amo := range encode.AMOs() {
			file := fileOf(t, encoded(t, testkit.Grid(line), encode.Options{Encoding: encode.Compact, AMO: amo}))
			if r, err := Check(context.Background(), file, Options{}); !errors.Is(err, ErrNotSudoku) {
				t.Errorf("%s without a puzzle: %s, %v", amo, r.Summary, err)
			}
			if r, err := Check(context.Background(), file, Options{Puzzle: &other}); err == nil && r.Verdict != Wrong {
				t.Errorf("%s beside another puzzle: %s", amo, r.Summary)
			}
		}
	}
}

func TestCompactOfExtremePuzzles(t *testing.T) {
	for _, line := range []string{testkit.EasySolution, "." + testkit.EasySolution[1:], testkit.Impossible, "11" + testkit.Easy[2:]} {
		puzzle := testkit.Grid(line)
		if r := check(t, encoded(t, puzzle, encode.Options{Encoding: encode.Compact}), Options{Puzzle: &puzzle}); r.Verdict != Correct {
			t.Errorf("%s: %s %v", line, r.Summary, r.Faults)
		}
	}
}

func TestTimeAndCancellation(t *testing.T) {
	file := fileOf(t, encoded(t, testkit.Grid(testkit.Easy), encode.Options{AMO: encode.Sequential}))
	late, stop := context.WithTimeout(context.Background(), time.Nanosecond)
	defer stop()
	r, err := Check(late, file, Options{})
	if err != nil || r.Verdict != Undecided || len(r.Open) != 2 || r.Puzzle.Filled() != 30 {
		t.Errorf("out of time: %s %v, %v", r.Summary, r.Open, err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := Check(ctx, file, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestOneFarVariable(t *testing.T) {
	f := rewrite(encoded(t, sudoku.Empty(box(2, 2)), encode.Options{}), func(_ int, clause []cnf.Lit) []cnf.Lit { return clause })
	f.Add(cnf.FromDIMACS(20_000_000))
	if r := check(t, f, Options{}); r.Verdict != Correct {
		t.Error(r.Summary)
	}
	if _, err := Open(fileOf(t, f), nil); err == nil || !strings.Contains(err.Error(), "20,000,000") {
		t.Errorf("Open: %v", err)
	}
}

func BenchmarkCheck(b *testing.B) {
	file := fileOf(b, encoded(b, testkit.Grid(testkit.Easy), encode.Options{Encoding: encode.Minimal}))
	for b.Loop() {
		if _, err := Check(context.Background(), file, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
