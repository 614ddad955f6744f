package work

import (
	"context"
	"slices"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/generate"
	"sudokusat/solver/sudoku"
)

// Judge asks for a Judgement. Like every question here, it may get explain.Progress first.
type Judge struct {
	Puzzle sudoku.Grid
	Filled sudoku.Grid // the puzzle with the user's entries
}

// A Judgement is the verdict on the givens, and on all that is on the grid.
type Judgement struct {
	Givens, Filled explain.Verdict
}

func (r Judge) run(ctx context.Context, w *Worker) (any, error) {
	givens, err := w.session.Verdict(ctx, r.Puzzle)
	if err != nil || givens.Kind == explain.None || slices.Equal(r.Puzzle.Cells, r.Filled.Cells) ||
		givens.Kind == explain.One && r.Filled.Check(givens.Solution) == nil {
		return Judgement{givens, givens}, err
	}
	if givens.Kind == explain.One {
		return Judgement{givens, explain.Verdict{Kind: explain.None}}, nil
	}
	filled, err := w.session.Verdict(ctx, r.Filled)
	return Judgement{givens, filled}, err
}

// Hint asks for an explain.Hint.
type Hint struct {
	Puzzle  sudoku.Grid
	Entries []uint8
	Removed []sudoku.Candidate // from the user's pencil marks
}

func (r Hint) run(ctx context.Context, w *Worker) (any, error) {
	return w.session.Hint(ctx, r.Puzzle, r.Entries, r.Removed...)
}

// Path asks for an explain.Path.
type Path struct{ Puzzle sudoku.Grid }

func (r Path) run(ctx context.Context, w *Worker) (any, error) { return w.session.Path(ctx, r.Puzzle) }

// Review asks for an explain.Review of the entries.
type Review Hint

func (r Review) run(ctx context.Context, w *Worker) (any, error) {
	return w.session.CheckEntries(ctx, r.Puzzle, r.Entries)
}

// List asks for an explain.Listing of the first solutions, and then an explain.Count up to Limit.
type List struct {
	Puzzle sudoku.Grid
	Limit  int
}

// listedCells bounds a Listing: 1,000 solutions of a 9×9, and fewer of a larger grid.
const listedCells = 81_000

func (r List) run(ctx context.Context, w *Worker) (any, error) {
	listed := min(r.Limit, 1000, listedCells/r.Puzzle.Shape.Cells())
	listing, err := w.session.Solutions(ctx, r.Puzzle, listed)
	if err != nil {
		return nil, err
	}
	if w.send(listing); !listing.Count.More || listed == r.Limit {
		return listing.Count, nil
	}
	return w.session.Count(ctx, r.Puzzle, r.Limit)
}

// Possible asks for the explain.Possibilities of each cell.
type Possible struct{ Puzzle sudoku.Grid }

func (r Possible) run(ctx context.Context, w *Worker) (any, error) {
	return w.session.Possible(ctx, r.Puzzle)
}

// Diagnose asks for an explain.Diagnosis.
type Diagnose struct{ Puzzle sudoku.Grid }

func (r Diagnose) run(ctx context.Context, w *Worker) (any, error) {
	return w.session.Diagnose(ctx, r.Puzzle)
}

// Redundant asks for an explain.Redundancy.
type Redundant struct{ Puzzle sudoku.Grid }

func (r Redundant) run(ctx context.Context, w *Worker) (any, error) {
	return w.session.Redundant(ctx, r.Puzzle)
}

// Survey asks what a setter wants to know. Of a unique puzzle that is the
// explain.Redundancy; of another, perhaps the explain.Possibilities, and then an explain.Count.
type Survey struct {
	Puzzle               sudoku.Grid
	IsUnique, Candidates bool
}

func (r Survey) run(ctx context.Context, w *Worker) (any, error) {
	const limit = 1000
	if r.IsUnique {
		return w.session.Redundant(ctx, r.Puzzle)
	}
	if r.Candidates {
		possible, err := w.session.Possible(ctx, r.Puzzle)
		if err != nil {
			return nil, err
		}
		w.send(possible)
	}
	return w.session.Count(ctx, r.Puzzle, limit)
}

// Generate asks for a Generated puzzle.
type Generate struct{ Options generate.Options }

// Generated is a new puzzle, with the options that make it again.
type Generated struct {
	Puzzle  sudoku.Grid
	Options generate.Options
}

func (r Generate) run(ctx context.Context, _ *Worker) (any, error) {
	puzzle, err := generate.Puzzle(ctx, r.Options)
	return Generated{puzzle, r.Options}, err
}
