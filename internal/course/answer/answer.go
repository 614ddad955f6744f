// Package answer turns the output of any SAT solver into a checked grid.
package answer

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Options say what is known of the formula. Whatever is left out is inferred
// from the model.
type Options struct {
	// Puzzle is checked against, and lends its symbols. The compact encoding needs it.
	Puzzle *sudoku.Grid
	Encode encode.Options
	// These count only without Puzzle. Size leaves the shape of the boxes open.
	Box  sudoku.Shape
	Size int
}

// A Result is a solver's answer as a grid.
type Result struct {
	// Satisfiable is false where the solver said UNSAT, which is taken on trust.
	Satisfiable bool
	// Solution obeys the rules, and the givens of Options.Puzzle.
	Solution sudoku.Grid
	// Notes are remarks for the user that do not spoil the answer.
	Notes []string
}

// Decode reads a solver's output. The error says why it holds neither a
// solution nor the verdict that there is none.
func Decode(r io.Reader, o Options) (Result, error) {
	answer, err := cnf.ReadAnswer(r)
	if err != nil {
		return Result{}, err
	}
	return Interpret(answer, o)
}

// Interpret is Decode for an answer that has been read already.
func Interpret(answer cnf.Answer, o Options) (Result, error) {
	if err := o.validate(); err != nil {
		return Result{}, err
	}
	switch {
	case answer.Verdict == cnf.Unsat:
		return Result{}, nil
	case answer.Verdict == cnf.Undecided:
		return Result{}, errors.New("the solver gave up before it had an answer, so there is no model")
	case answer.Verdict == cnf.NoVerdict:
		return Result{}, errors.New("there is no model here, and no verdict: a SAT solver's output holds SAT and a list of literals, or UNSAT")
	case !answer.HasModel():
		return Result{}, errors.New("the solver says satisfiable, but there is no model in this output: " +
			"MiniSat writes it to a second file, as in: minisat puzzle.cnf answer.txt")
	case o.Encode.Encoding == encode.Compact:
		return decodeCompact(answer, *o.Puzzle, o.Encode.Numbering)
	}
	result, err := decodeDirect(answer, o)
	if err == nil || o.Puzzle == nil || o.Encode.Encoding != "" || spellsGivens(answer, *o.Puzzle) {
		return result, err
	}
	// Only the puzzle can tell whether this is a model of its compact formula.
	for _, numbering := range []encode.Numbering{encode.Dense, encode.Decimal} {
		if compact, compactErr := decodeCompact(answer, *o.Puzzle, cmp.Or(o.Encode.Numbering, numbering)); compactErr == nil {
			return compact, nil
		}
	}
	return result, err
}

// spellsGivens reports whether the model has a digit for more cells than a
// compact formula would leave open. Read as compact, its faults in the given
// cells would go unseen.
func spellsGivens(answer cnf.Answer, puzzle sudoku.Grid) bool {
	trues := trueVariables(answer.Lits)
	return slices.ContainsFunc(layouts("", highest(answer)), func(l layout) bool {
		return l.n == puzzle.Shape.Size() && l.fit(trues, highest(answer)).good >= len(puzzle.Cells)-puzzle.Filled()/2
	})
}

func (o Options) validate() error {
	if o.Puzzle != nil {
		return errors.Join(o.Encode.Validate(), o.Puzzle.Validate())
	}
	if o.Encode.Encoding == encode.Compact {
		return errors.New("the compact encoding numbers its variables by the givens, so decoding needs the puzzle (--puzzle FILE)")
	}
	var shapeErr error
	if o.Box != (sudoku.Shape{}) {
		shapeErr = o.Box.Validate()
	} else if o.Size != 0 {
		_, shapeErr = sudoku.ShapeOf(o.Size)
	}
	return errors.Join(o.Encode.Validate(), shapeErr)
}

func decodeCompact(answer cnf.Answer, puzzle sudoku.Grid, numbering encode.Numbering) (Result, error) {
	// Auxiliary variables follow the candidates, so the at-most-one form does
	// not matter, and a linear one keeps the largest grids within the limit.
	f, err := encode.New(puzzle, encode.Options{Encoding: encode.Compact, AMO: encode.Sequential, Numbering: numbering})
	if errors.Is(err, encode.ErrTooLarge) {
		f, err = encode.New(puzzle, encode.Options{Encoding: encode.Compact, AMO: encode.Product, Numbering: numbering})
	}
	if err != nil {
		return Result{}, err
	}
	solution, err := f.Decode(answer.Model(f.NumVars()))
	if err == nil {
		return Result{Satisfiable: true, Solution: solution}, nil
	}
	if _, more := f.Candidate(cnf.Var(highest(answer))); more && !answer.Closed {
		return Result{}, truncated(answer, "the formula has more")
	}
	return Result{}, fmt.Errorf("%w; it may answer another puzzle or another encoding", err)
}

// highest is the number of the last variable that the model mentions.
func highest(answer cnf.Answer) int {
	if len(answer.Lits) == 0 {
		return 0
	}
	return int(answer.Lits[len(answer.Lits)-1].Var()) + 1
}

func truncated(answer cnf.Answer, need string) error {
	return fmt.Errorf("the model is truncated: it stops at variable %s, but %s", words.Int(highest(answer)), need)
}
