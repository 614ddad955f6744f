package compare

import (
	"context"
	"errors"
	"fmt"

	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// verify checks an answer against the rules, the givens, and the status that
// the same engine gave earlier, if any.
func verify(puzzle sudoku.Grid, result engine.Result, earlier engine.Status) error {
	if result.Status == engine.Solved {
		if err := puzzle.Check(result.Solution); err != nil {
			return fmt.Errorf("the solution is wrong: %w", err)
		}
	}
	if earlier != "" && result.Status != engine.Timeout && result.Status != earlier {
		return errors.New("the solver found a solution in one run and none in another")
	}
	return nil
}

// crossCheck makes sure of each "no solution" in a batch. A solution checks
// itself, but its absence takes the word of two different solvers.
func (e *experiment) crossCheck(ctx context.Context, b *batch) error {
	unconfirmed := 0
	for i, puzzle := range b.puzzles {
		var finder, denier Choice
		seconded := false
		for k, l := range e.contestants {
			switch status := b.trials[k][i].point.Status; {
			case l.refused != "", l.choice.Add != "" && status == engine.Unsolvable: // added rules may well exclude the solution
			case status == engine.Solved:
				finder = l.choice
			case status == engine.Unsolvable:
				seconded = seconded || denier != Choice{} && denier.Solver() != l.choice.Solver()
				denier = l.choice
			}
		}
		if denier == (Choice{}) {
			continue
		}
		if finder == (Choice{}) && !seconded && len(puzzle.Grid.Clashes()) == 0 {
			referee, status := e.secondOpinion(ctx, puzzle.Grid, denier)
			if status == engine.Solved {
				finder = referee
			} else if status != engine.Unsolvable {
				unconfirmed++
			}
		}
		if finder != (Choice{}) {
			return fmt.Errorf("the engines disagree on %s: %s finds no solution, but %s finds one",
				e.name(b.first+i), denier.Label(), finder.Label())
		}
	}
	if err := stopped(ctx); err != nil {
		return err
	}
	e.unconfirmed += unconfirmed
	return nil
}

// secondOpinion solves a puzzle off the clock, with an engine that shares no
// search code with the first. The status is empty if that engine fails.
func (e *experiment) secondOpinion(ctx context.Context, puzzle sudoku.Grid, first Choice) (Choice, engine.Status) {
	referee := Choice{Engine: engine.CDCL, Encoding: encode.Compact}
	if first.Engine == engine.CDCL || first.Engine == engine.Hybrid {
		referee.Engine = engine.Gophersat
	}
	solver, err := e.open(referee)
	if err != nil {
		return referee, ""
	}
	result, err := solver.Solve(ctx, puzzle)
	if err != nil {
		return referee, ""
	}
	return referee, result.Status
}
