package explain

import (
	"context"
	"errors"
	"io"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A Proof names the formula that a DRUP proof refutes.
type Proof struct {
	Encode  encode.Options // give these and the puzzle to encode.New
	Command string         // writes the same formula, given the puzzle
	Text    string
}

// Prove writes a DRUP proof that a puzzle has no solution. For a puzzle that
// has one it returns ErrSolvable. After any error, what was written is no proof.
func (s *Session) Prove(ctx context.Context, puzzle sudoku.Grid, w io.Writer) (Proof, error) {
	if err := s.begin(ctx, "Writing the proof", puzzle); err != nil {
		return Proof{}, err
	}
	q, err := s.newSearch(puzzle, encode.Extended, cdcl.Options{Proof: w})
	if errors.Is(err, encode.ErrTooLarge) {
		q, err = s.newSearch(puzzle, encode.Compact, cdcl.Options{Proof: w})
	}
	if err != nil {
		return Proof{}, err
	}
	if _, found, err := q.solve(); err != nil {
		return Proof{}, err
	} else if found {
		return Proof{}, ErrSolvable
	} else if err := q.solver.ProofError(); err != nil {
		return Proof{}, err
	}
	options := q.formula.Options()
	command := "sudokusat encode --encoding " + string(options.Encoding)
	if usual, _ := sudoku.ShapeOf(puzzle.Shape.Size()); usual != puzzle.Shape {
		command += " --box " + puzzle.Shape.String()
	}
	return Proof{options, command, "The DRUP proof refutes the CNF that `" + command + "` writes for this puzzle."}, nil
}
