package format_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
)

func readData(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(testkit.Data(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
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
