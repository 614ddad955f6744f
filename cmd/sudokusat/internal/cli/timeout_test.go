package cli

import (
	"context"
	"testing"
	"time"

	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

func TestAPunctualWorkerAnswersWhileItLoads(t *testing.T) {
	loaded, calls := make(chan struct{}), 0
	work := punctual(func(context.Context, sudoku.Grid) (int, error) {
		<-loaded
		calls++
		return calls, nil
	}, engine.Options{Timeout: time.Nanosecond}, -1)
	if got, err := work(t.Context(), sudoku.Empty(sudoku.Shape{BoxRows: 6, BoxCols: 6})); got != -1 || err != nil {
		t.Errorf("while loading: %d, %v", got, err)
	}
	close(loaded)
	if got, err := work(t.Context(), sudoku.Empty(sudoku.Shape{BoxRows: 3, BoxCols: 3})); got != 2 || err != nil {
		t.Errorf("the next puzzle, which comes after the first: %d, %v", got, err)
	}
}
