package link

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/app/internal/sheet"
	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func TestEveryPuzzleSurvivesItsLink(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, shape := range []string{"2x2", "3x2", "3x3", "2x5", "4x3", "4x4", "5x5", "5x7", "6x6", "7x7", "8x8"} {
		box, _ := sudoku.ParseShape(shape)
		n := box.Size()
		for _, alphabet := range []string{"", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", sheet.DefaultSymbols} {
			for _, givens := range []int{0, 1, n * n / 2, 9 * n * n} {
				puzzle := sudoku.Empty(box)
				if len(alphabet) >= n && (n > 9 || alphabet != sheet.DefaultSymbols) {
					puzzle.Symbols = alphabet[:n]
				}
				for range givens {
					puzzle.Cells[random.IntN(n*n)] = uint8(1 + random.IntN(n))
				}
				text := Puzzle(puzzle)
				if got, err := Parse(text).Puzzle(); err != nil || !sheet.SamePuzzle(got, puzzle) {
					t.Errorf("%s %q with %d givens comes back as %v %q (%v)", shape, puzzle.Symbols, givens, got.Shape, got.Symbols, err)
				}
			}
		}
	}
}

func TestEveryVariantSurvivesItsLink(t *testing.T) {
	large, _ := sudoku.Boxless(37)
	large.Cells[5], large.About = 36, sudoku.About{Title: "50% & more=#1 ✅", Prose: "a\nb", Ignored: []string{"x, y", "z"}}
	puzzles := []sudoku.Grid{large}
	for _, v := range testkit.SharedVariants(t) {
		if puzzle, err := format.Parse(v.Text, format.Options{IgnoreUnknown: true}); err == nil {
			puzzles = append(puzzles, puzzle)
		}
	}
	for _, puzzle := range puzzles {
		text := Versioned(Puzzle(puzzle))
		got, err := Parse(text).Puzzle()
		if err != nil || !sheet.New(got).Equal(sheet.New(puzzle)) || strings.ContainsAny(text, " #\n") {
			t.Errorf("%s comes back as %v (%v)", text, got, err)
		}
		if isOld := puzzle.Classic() && len(puzzle.About.Ignored) == 0; strings.HasPrefix(text, "v=2&") == isOld {
			t.Errorf("%s has the wrong version", text)
		}
	}
}

func TestARepeatedExclusionCountsOnce(t *testing.T) {
	puzzle, err := Parse("p=1...............&x=" + strings.Repeat("6.63.", 200_000)).Puzzle()
	if want := []sudoku.Candidate{{Cell: 1, Digit: 2}, {Cell: 15, Digit: 3}}; err != nil || !slices.Equal(puzzle.Excluded, want) {
		t.Errorf("%d exclusions, %v", len(puzzle.Excluded), err)
	}
}

// Whatever a link opens must come back the same from the link that the page then writes.
func FuzzPuzzle(f *testing.F) {
	for _, seed := range []string{"p=A.....B..C.....D&s=ABCD&x=6.63", "p=" + strings.Repeat(".", 36) + "&b=3x2", "p=%31...............&s=n",
		"p=1........&b=1x3&regions=1.1.2.1.2.2.3.3.3&rules=antiking,killer~0.1~3,~2&title=a%20b"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		puzzle, err := Parse(text).Puzzle()
		if err != nil {
			return
		}
		if again, err := Parse(Puzzle(puzzle)).Puzzle(); err != nil || !sheet.SamePuzzle(again, puzzle) {
			t.Errorf("%q becomes %q, which gives %v (%v)", text, Puzzle(puzzle), again, err)
		}
	})
}
