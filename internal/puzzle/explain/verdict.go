package explain

import (
	"context"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Kind says how many solutions a puzzle has. The empty Kind is no answer.
type Kind string

// The kinds of puzzle.
const (
	None    Kind = "none"
	One     Kind = "one"
	Several Kind = "several"
)

// A Verdict says whether a puzzle has no solution, one, or several.
type Verdict struct {
	Kind     Kind
	Solution sudoku.Grid // unless None
	Other    sudoku.Grid // a second solution, where Several
	Differs  []int       // the cells in which the two disagree
	Text     string      // a few words, with no full stop: "Exactly one solution"
	Detail   string      // a sentence on the clash or the two solutions; may be empty
}

// Verdict looks for two solutions.
func (s *Session) Verdict(ctx context.Context, puzzle sudoku.Grid) (Verdict, error) {
	if err := s.begin(ctx, "Looking for a solution", puzzle); err != nil {
		return Verdict{}, err
	}
	if clashes := puzzle.Clashes(); len(clashes) > 0 {
		return Verdict{Kind: None, Text: "No solution", Detail: puzzle.Describe(clashes[0]) + "."}, nil
	}
	solutions, err := s.firstSolutions(puzzle, 2)
	switch {
	case err != nil:
		return Verdict{}, err
	case len(solutions) == 0:
		none := Verdict{Kind: None, Text: "No solution"}
		if broken := puzzle.Primitives().Broken(puzzle.Cells); len(broken) > 0 {
			none.Detail = words.Capital(broken[0].String()) + "."
		}
		return none, nil
	case len(solutions) == 1:
		return Verdict{Kind: One, Solution: solutions[0], Text: "Exactly one solution"}, nil
	}
	first, second := solutions[0], solutions[1]
	differs := differences(first, second)
	return Verdict{
		Kind: Several, Solution: first, Other: second, Differs: differs, Text: "Several solutions",
		Detail: "Two of them differ in " + words.Count(len(differs), "cell") + ": " + cellNames(puzzle, differs) + ".",
	}, nil
}
