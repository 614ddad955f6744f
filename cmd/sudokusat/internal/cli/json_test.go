package cli

import (
	"encoding/json"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// marshalResult is appendResultJSON for classic puzzles, as encoding/json does it.
func marshalResult(text []byte, puzzle sudoku.Grid, result *engine.Result) []byte {
	type stats struct {
		Decisions    *int64 `json:"decisions"`
		Conflicts    *int64 `json:"conflicts"`
		Propagations *int64 `json:"propagations"`
		Restarts     *int64 `json:"restarts"`
		Learned      *int64 `json:"learned"`
	}
	known := func(n *int64) *int64 {
		if *n == engine.NotReported {
			return nil
		}
		return n
	}
	numbers := func(g sudoku.Grid) []int {
		if len(g.Cells) == 0 {
			return nil
		}
		cells := make([]int, len(g.Cells))
		for i, digit := range g.Cells {
			cells[i] = int(digit)
		}
		return cells
	}
	s, size := &result.Stats, int64(max(puzzle.Shape.Size(), result.Solution.Shape.Size()))
	if size == 0 {
		size = engine.NotReported
	}
	line, _ := json.Marshal(struct {
		Size     *int64        `json:"size"`
		Puzzle   []int         `json:"puzzle"`
		Status   engine.Status `json:"status"`
		Solution []int         `json:"solution"`
		Stats    stats         `json:"stats"`
	}{known(&size), numbers(puzzle), result.Status, numbers(result.Solution),
		stats{known(&s.Decisions), known(&s.Conflicts), known(&s.Propagations), known(&s.Restarts), known(&s.Learned)}})
	return append(append(text, line...), '\n')
}

func TestResultJSONIsWhatEncodingJSONWrites(t *testing.T) {
	tall := sudoku.Empty(sudoku.Shape{BoxRows: 17, BoxCols: 15})
	for i := range tall.Cells {
		tall.Cells[i] = uint8(i)
	}
	for _, g := range []sudoku.Grid{testkit.Grid(testkit.Easy), tall} {
		for i, pair := range [][2]sudoku.Grid{{g, g}, {g, {}}, {{}, g}, {}} {
			result := &engine.Result{Status: engine.Solved, Solution: pair[1], Stats: engine.Stats{Conflicts: 1 << 40, Restarts: engine.NotReported, Learned: 7}}
			if got, want := appendResultJSON([]byte("[}\n"), pair[0], result), marshalResult([]byte("[}\n"), pair[0], result); string(got) != string(want) {
				t.Errorf("case %d:\n got %.500s\nwant %.500s", i, got, want)
			}
		}
	}
}

func BenchmarkResultJSON(b *testing.B) {
	puzzle, result := testkit.Grid(testkit.Seventeen), &engine.Result{Status: engine.Solved, Solution: testkit.Grid(testkit.SeventeenSolution)}
	for name, write := range map[string]func([]byte, sudoku.Grid, *engine.Result) []byte{"ours": appendResultJSON, "marshal": marshalResult} {
		b.Run(name, func(b *testing.B) {
			var text []byte
			for b.Loop() {
				text = write(text[:0], puzzle, result)
			}
		})
	}
}
