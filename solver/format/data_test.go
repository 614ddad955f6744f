package format_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func readData(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(testkit.Data(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// The 16×16 puzzles in this file are written in 0-F with dots for blanks. Its
// listed hash takes their 0s for blanks too, which costs each puzzle givens and
// its unique solution. The reader keeps them.
const mixedSizes = "sets/mixed_6x6_12x12_16x16.txt"

// dropZeros turns a grid read as 0-F into what the listed hash of mixedSizes covers.
func dropZeros(t *testing.T, g sudoku.Grid) {
	t.Helper()
	if g.Symbols != "0123456789ABCDEF" || !slices.Contains(g.Cells, 1) {
		t.Errorf("%s: the symbols are %q, want 0-F with 0 as a given", mixedSizes, g.Symbols)
	}
	for i, digit := range g.Cells {
		g.Cells[i] = max(digit, 1) - 1
	}
}

func TestPublicFilesReadToTheirHashes(t *testing.T) {
	for _, entry := range strings.Split(strings.TrimSpace(readData(t, "expected.tsv")), "\n")[1:] {
		fields := strings.Split(entry, "\t")
		name, wantCount, wantHash := fields[0], fields[1], fields[4]
		hash, count := sha256.New(), 0
		for puzzle, err := range format.Read(strings.NewReader(readData(t, name)), format.Options{}) {
			if err != nil {
				t.Errorf("%s: %v", name, err)
				continue
			}
			if shape := puzzle.Grid.Shape; shape.BoxRows > shape.BoxCols {
				t.Errorf("%s: the boxes are %v", name, shape)
			}
			if name == mixedSizes && puzzle.Grid.Shape.Size() == 16 {
				dropZeros(t, puzzle.Grid)
			}
			fmt.Fprintln(hash, strings.Trim(fmt.Sprintf("%d", puzzle.Grid.Cells), "[]"))
			count++
		}
		if got := fmt.Sprintf("%x", hash.Sum(nil)); got != wantHash {
			t.Errorf("%s: %d puzzles with hash %s, want %s with %s", name, count, got, wantCount, wantHash)
		}
	}
}

func TestPublicPencilMarks(t *testing.T) {
	text := readData(t, "candidates/pencilmark_grid.txt")
	g, err := format.Parse(text, format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	givens := strings.Count(text, "<")
	marks := len(strings.Map(func(r rune) rune {
		if r >= '1' && r <= '9' {
			return r
		}
		return -1
	}, text)) - givens
	if want := 9*(81-givens) - marks; g.Filled() != givens || len(g.Excluded) != want {
		t.Errorf("%d givens and %d excluded, want %d and %d", g.Filled(), len(g.Excluded), givens, want)
	}
}

func TestPublicFormulasAndAnswersAreNamed(t *testing.T) {
	for dir, want := range map[string]string{"dimacs": "DIMACS", "models": "solver's answer"} {
		files, err := os.ReadDir(testkit.Data(t, dir))
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range files {
			if strings.HasSuffix(file.Name(), ".csv") {
				continue
			}
			if _, err := format.Parse(readData(t, dir+"/"+file.Name()), format.Options{}); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want a word of %s", file.Name(), err, want)
			}
		}
	}
}
