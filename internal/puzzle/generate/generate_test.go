package generate

import (
	"context"
	"errors"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func box(rows, cols int) sudoku.Shape { return sudoku.Shape{BoxRows: rows, BoxCols: cols} }

func mustGenerate(tb testing.TB, o Options) sudoku.Grid {
	tb.Helper()
	puzzle, err := Puzzle(tb.Context(), o)
	if err != nil {
		tb.Fatalf("%+v: %v", o, err)
	}
	return puzzle
}

func TestEveryOfferIsMet(t *testing.T) {
	var session explain.Session
	for _, shape := range []sudoku.Shape{box(2, 2), box(2, 3), box(3, 2), box(2, 4), box(3, 3), box(5, 2), box(3, 4), box(2, 7), box(4, 4)} {
		for i, difficulty := range Offered(shape) {
			if difficulty == Master || difficulty == Extreme {
				continue // see TestPuzzlesHaveTheHardestStepAskedFor
			}
			symmetries := Symmetries()
			if shape.Size() > 9 {
				symmetries = symmetries[i : i+1]
			} else if shape.Size() == 6 && difficulty == Hard {
				symmetries = symmetries[:1] // they are rare, and rarer with symmetry
			}
			for _, symmetry := range symmetries {
				o := Options{Shape: shape, Difficulty: difficulty, Symmetry: symmetry, Seed: 7}
				puzzle := mustGenerate(t, o)
				if verdict, err := session.Verdict(t.Context(), puzzle); verdict.Kind != explain.One || Grade(puzzle) != difficulty {
					t.Errorf("%+v: %s, %s, %v", o, verdict.Text, Grade(puzzle), err)
				}
				for cell, digit := range puzzle.Cells {
					if digit != 0 && puzzle.Cells[symmetry.partner(shape, cell)] == 0 {
						t.Errorf("%+v: %s has no partner", o, shape.CellName(cell))
					}
				}
			}
		}
	}
}

// qqwing knows singles, locked candidates and pairs, but not triples.
func TestQQWingAgrees(t *testing.T) {
	qqwing := testkit.Tool(t, "qqwing")
	ratings := map[Difficulty][]string{Easy: {"Simple", "Easy"}, Medium: {"Intermediate"}, Hard: {"Intermediate", "Expert"}, Expert: {"Expert"}}
	const each = 40
	for difficulty, want := range ratings {
		var lines []byte
		for i := range each {
			o := Options{Shape: box(3, 3), Difficulty: difficulty, Symmetry: Symmetries()[i%4], Index: i}
			lines = format.Append(lines, mustGenerate(t, o), format.Line)
		}
		cmd := exec.Command(qqwing, "--solve", "--count-solutions", "--stats", "--one-line")
		cmd.Stdin = strings.NewReader(string(lines))
		out, err := cmd.Output()
		rated := 0
		for _, rating := range want {
			rated += strings.Count(string(out), "Difficulty: "+rating)
		}
		if unique := strings.Count(string(out), "The solution to the puzzle is unique."); err != nil || unique != each || rated != each {
			t.Errorf("%s: of %d, qqwing finds %d unique and rates %d as %v (%v)", difficulty, each, unique, rated, want, err)
		}
	}
}

func TestSeedsDiffer(t *testing.T) {
	var seen []string
	for i := range 20 {
		puzzle := mustGenerate(t, Options{Shape: box(3, 3), Seed: uint64(i / 5), Index: i % 5})
		if slices.Contains(seen, string(puzzle.Cells)) {
			t.Fatalf("seed %d, index %d repeats a puzzle", i/5, i%5)
		}
		seen = append(seen, string(puzzle.Cells))
	}
}

func TestRefusals(t *testing.T) {
	for want, o := range map[string]Options{
		"no 4×4 puzzle is hard":     {Shape: box(2, 2), Difficulty: Hard},
		"up to 25×25":               {Shape: box(6, 6)},
		"too thin":                  {},
		`unknown difficulty "evil"`: {Shape: box(3, 3), Difficulty: "evil"},
		`unknown symmetry "spiral"`: {Shape: box(3, 3), Symmetry: "spiral"},
	} {
		if _, err := Puzzle(t.Context(), o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", o, err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Puzzle(ctx, Options{Shape: box(3, 3)}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}

func BenchmarkPuzzle(b *testing.B) {
	for _, shape := range []sudoku.Shape{box(2, 3), box(3, 3), box(4, 4), box(5, 5)} {
		for _, difficulty := range Offered(shape) {
			b.Run(shape.String()+"/"+string(difficulty), func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					mustGenerate(b, Options{Shape: shape, Difficulty: difficulty, Index: i})
				}
			})
		}
	}
}

// Seeds are shared in links and scripts, so a change here breaks a promise.
func TestSeedsAreStable(t *testing.T) {
	for want, o := range map[string]Options{
		"...5212...36..1...5.2..3.54...6.315.":                                              {Shape: box(2, 3), Difficulty: Easy, Seed: 1},
		"..971.4..81.......4..36.8.1......59.5.......6.43......2.8.95..3.......52..4.739..": {Shape: box(3, 3), Difficulty: Expert, Symmetry: Rotational, Seed: 1 << 40, Index: 2},
	} {
		if got := strings.TrimSpace(string(format.Append(nil, mustGenerate(t, o), format.Line))); got != want {
			t.Errorf("%+v: got %s", o, got)
		}
	}
}

// Every 4×4 puzzle holds a minimal one, and up to the names of its digits its
// solution starts 1234. So these are all the cases.
func TestEvery4x4IsEasy(t *testing.T) {
	listing, err := new(explain.Session).Solutions(t.Context(), testkit.Grid("1234............"), 0)
	if err != nil || len(listing.Solutions) != 12 {
		t.Fatal(listing.Count, err)
	}
	all, _ := new(explain.Session).Solutions(t.Context(), sudoku.Empty(box(2, 2)), 0)
	for _, solution := range listing.Solutions {
		var loose [1 << 16]bool // by set of given cells: another solution fits too
		for _, other := range all.Solutions {
			same := 0
			for cell, digit := range other.Grid.Cells {
				if digit == solution.Grid.Cells[cell] {
					same |= 1 << cell
				}
			}
			for givens := same; givens != 0 && same != len(loose)-1; givens = (givens - 1) & same {
				loose[givens] = true
			}
		}
		for givens := 1; givens < len(loose); givens++ {
			minimal := !loose[givens]
			for cell := 0; cell < 16 && minimal; cell++ {
				minimal = givens>>cell&1 == 0 || loose[givens&^(1<<cell)]
			}
			if !minimal {
				continue
			}
			puzzle := solution.Grid.Clone()
			for cell := range puzzle.Cells {
				puzzle.Cells[cell] *= uint8(givens >> cell & 1)
			}
			if grade := Grade(puzzle); grade != Easy {
				t.Fatalf("%v is %s", puzzle.Cells, grade)
			}
		}
	}
}
