package nine

import (
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

// agree propagates a board by both twins. Without AVX2 they are one, and only the triads' check can fail.
func agree(t *testing.T, b *board) (got triads, ok bool) {
	t.Helper()
	before, plain := *b, *b
	var want triads
	ok = b.propagate(&got)
	if plainOK := plain.propagateGo(&want); ok != plainOK || ok && (*b != plain || got != want) {
		t.Fatalf("from %x\nnative: %v %x %x\n plain: %v %x %x", before, ok, *b, got, plainOK, plain, want)
	}
	var fromCells triads
	for cell, marks := range b.marks() {
		row, col := cell/9, cell%9
		fromCells[0][row%3][row/3] |= uint64(marks) << (col / 3 * laneBits)
		fromCells[1][col%3][col/3] |= uint64(marks) << (row / 3 * laneBits)
	}
	if ok && got != fromCells {
		t.Fatalf("from %x\nthe triads are %x, and the cells give %x", before, got, fromCells)
	}
	return got, ok
}

// Both twins see every board of the search: of all puzzles with TWINS=all, and else of a sample.
func TestTwinsAgreeOnPublicSets(t *testing.T) {
	for name, stride := range map[string]int{"sudoku17_49151.txt": 10, "top1465.sdm": 3, "top95.txt": 1, "forum_hardest_1106.txt": 5} {
		text, err := os.ReadFile(testkit.Data(t, "sets/"+name))
		if err != nil {
			t.Fatal(err)
		}
		for i, line := range strings.Split(string(text), "\n") {
			if len(line) < 81 || line[0] == '#' || i%stride != 0 && os.Getenv("TWINS") != "all" {
				continue
			}
			var s Search
			solutions := 0
			for s.Start(testkit.Grid(line[:81])); len(s.open) > 0; {
				triads, ok := agree(t, &s.open[len(s.open)-1])
				if direction, chute, open := triads.tightest(); ok && open {
					s.guess(&triads[direction], direction, chute)
					continue
				} else if ok {
					solutions++
				}
				s.open = s.open[:len(s.open)-1]
			}
			if solutions != 1 {
				t.Fatalf("%s has %d solutions", line, solutions)
			}
		}
	}
}

// Striking out candidates at random reaches positions and contradictions that no givens do.
func TestTwinsAgreeOnRandomMarks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		var b board
		b.load(testkit.Grid(strings.Repeat(".", 81)))
		for ok := true; ok && !b.solved(); _, ok = agree(t, &b) {
			for range 1 + random.IntN(40) {
				b.remove(random.IntN(81), 1<<random.IntN(9))
			}
		}
	}
}
