package explain

import (
	"context"

	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Path is the way from a puzzle's givens to its solution. If there are
// several solutions it ends where they part, and if none it has no steps.
type Path struct {
	Kind  Kind
	Steps []technique.Step
	Uses  []technique.Use // from the easiest
	Text  string          // the rating, or why the path ends early
}

// Hardest is the technique that rates the path.
func (p Path) Hardest() technique.Technique {
	if len(p.Uses) == 0 {
		return technique.LastCell
	}
	return p.Uses[len(p.Uses)-1].Technique
}

// Path follows hints from the givens for as long as some blank is forced.
func (s *Session) Path(ctx context.Context, puzzle sudoku.Grid) (Path, error) {
	g, err := s.guideFor(ctx, puzzle)
	if err != nil {
		return Path{}, err
	} else if g == nil {
		return Path{Kind: None, Text: "The puzzle has no solution."}, nil
	}
	s.progress.Total = len(puzzle.Cells) - puzzle.Filled()
	for placed := true; placed && !g.Solved(); s.progress.Done++ {
		if placed, err = g.advance(); err != nil {
			return Path{}, err
		}
	}
	path := Path{Kind: g.verdict.Kind, Steps: g.Steps()}
	path.Uses = technique.Uses(path.Steps)
	switch hardest := path.Hardest(); {
	case path.Kind == Several:
		path.Text = "The puzzle has several solutions, so the path ends after " + words.Count(len(path.Steps), "step") + ". " + g.nothingForced()
	case len(path.Steps) == 0:
		path.Text = "The grid is already complete."
	default:
		path.Text = "Solved in " + words.Count(len(path.Steps), "step") + ". Rated " + hardest.Grade() + " by the hardest: " + hardest.Name() + "."
	}
	return path, nil
}

// Find lists the steps of one technique that the puzzle's candidates offer as they stand.
func (s *Session) Find(ctx context.Context, puzzle sudoku.Grid, t technique.Technique) (Path, error) {
	g, err := s.guideFor(ctx, puzzle)
	if err != nil {
		return Path{}, err
	} else if g == nil {
		return Path{Kind: None, Text: "The puzzle has no solution."}, nil
	}
	g.Unique, g.Solution = g.verdict.Kind == One, g.verdict.Solution.Cells
	steps := g.Find(t)
	if g.err != nil {
		return Path{}, g.err
	}
	return Path{Kind: g.verdict.Kind, Steps: steps, Text: words.Capital(t.Name()) + ": " + words.Count(len(steps), "step") + " in this position."}, nil
}

// guideFor sets out a puzzle with its verdict, or gives nil if it has no solution.
func (s *Session) guideFor(ctx context.Context, puzzle sudoku.Grid) (*guide, error) {
	verdict, err := s.Verdict(ctx, puzzle)
	if err != nil || verdict.Kind == None {
		return nil, err
	}
	g := s.newGuide(puzzle)
	g.verdict = verdict
	return g, nil
}
