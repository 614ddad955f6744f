package sudoku_test

import (
	"testing"

	"sudokusat/solver/sudoku"
)

// FuzzParseShape requires that whatever is read is a grid within the limit, and is read the same once written.
func FuzzParseShape(f *testing.F) {
	for _, seed := range []string{"2x3", " 15 × 17", "16X16", "4294967296x4294967296", "-2x-2", "x"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		shape, err := sudoku.ParseShape(text)
		if err != nil {
			return
		}
		if again, err := sudoku.ParseShape(shape.String()); err != nil || again != shape || shape.Size() < 4 || shape.Size() > sudoku.MaxSize {
			t.Errorf("%v, then %v, %v", shape, again, err)
		}
	})
}
