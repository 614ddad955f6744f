package work

import (
	"context"
	"time"

	"sudokusat/internal/course/lab"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// TryRules asks for the Tried of the rules in Options.Add. A fault in them is a Failure.
type TryRules struct {
	Puzzle  sudoku.Grid
	Options encode.Options
}

// Tried is what some rules come to.
type Tried struct {
	Rules   []TriedRule
	Clauses int
	Slow    bool // spelling them out on the page would be felt between two keystrokes
}

// A TriedRule is one line.
type TriedRule struct{ ID, Source string }

const slow = 250 * time.Millisecond

func (r TryRules) run(context.Context, *Worker) (any, error) {
	r.Options.Without = "all"
	start := time.Now()
	formula, err := encode.New(r.Puzzle, r.Options)
	if err != nil {
		return nil, err
	}
	var tried Tried
	// A new worker is slow at first, and a busy machine now and then.
	for tries := 0; time.Since(start) > slow && !tried.Slow; tries++ {
		if tried.Slow, start = tries == 2, time.Now(); !tried.Slow {
			_, _ = encode.New(r.Puzzle, r.Options) // for its time alone
		}
	}
	for _, share := range formula.Families()[1:] {
		tried.Rules, tried.Clauses = append(tried.Rules, TriedRule{share.Family.ID, share.Family.Source}), tried.Clauses+share.Clauses
	}
	return tried, nil
}

// JudgeChange asks for the lab.Effect of Options.Without and Options.Add.
type JudgeChange struct {
	Puzzle  sudoku.Grid
	Options encode.Options
}

func (r JudgeChange) run(ctx context.Context, _ *Worker) (any, error) {
	return lab.Judge(ctx, r.Puzzle, r.Options)
}
