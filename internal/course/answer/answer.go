// Package answer turns the output of any SAT solver into a checked grid.
package answer

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"sudokusat/internal/course/numbering"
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
	// These count only without Puzzle. Size leaves the shape of the boxes open.
	Box  sudoku.Shape
	Size int
	// Linear names a numbering that Encode cannot.
	Linear *numbering.Linear
	Encode encode.Options
	// Formula, if not nil, shows the numbering, whatever that is.
	Formula cnf.Formula
}

func (o Options) known() numbering.Known {
	return numbering.Known{Box: o.Box, Size: o.Size, Puzzle: o.Puzzle, Linear: o.Linear}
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
	known, err := o.known().Settle()
	if err = cmp.Or(err, o.Encode.Validate()); err != nil {
		return Result{}, err
	}
	o.Box, o.Size = known.Box, known.Size
	m := newModel(answer)
	switch {
	case o.Encode.Encoding == encode.Compact && o.Puzzle == nil:
		return Result{}, errors.New("the compact encoding numbers its variables by the givens, so decoding needs the puzzle (--puzzle FILE)")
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
		return m.decodeCompact(*o.Puzzle, o.Encode.Numbering)
	case o.Formula != nil:
		return m.decodeBeside(o)
	}
	result, err := m.decodeDirect(o)
	if err == nil || o.Puzzle == nil || o.Encode.Encoding != "" || o.Linear != nil || m.spellsGivens(o) {
		return result, err
	}
	// Only the puzzle can tell whether this is a model of a compact formula.
	if compact, compactErr := m.decodeCompact(*o.Puzzle, o.Encode.Numbering); compactErr == nil {
		return compact, nil
	}
	var others []numbering.Numbering
	if o.Size <= numbering.MaxSize && !o.named() {
		for _, table := range numbering.Compacts(*o.Puzzle) {
			others = append(others, table)
		}
		for _, l := range o.layoutsOfSize(o.Size) {
			for _, turned := range l.Orientations() {
				others = append(others, numbering.Open(turned, *o.Puzzle))
			}
		}
	}
	for _, numbers := range others {
		if compact, compactErr := m.decode(numbers, o); compactErr == nil {
			return compact, nil
		}
	}
	return result, err
}

// decodeBeside takes the numbering from the formula.
func (m model) decodeBeside(o Options) (result Result, err error) {
	readings, err := numbering.Detect(o.Formula, o.known())
	for _, reading := range readings {
		o.Box = reading.Shape
		result, readingErr := m.decode(reading, o)
		if _, renamed := reading.Numbering.(*numbering.Renamed); renamed {
			result.Notes = append(result.Notes, reading.String())
		}
		if readingErr == nil {
			return result, nil
		} else if o.Puzzle != nil && !m.spellsGivens(o) { // the formula may leave out what the givens settle
			if result, err := m.decode(numbering.Open(reading, *o.Puzzle), o); err == nil {
				return result, nil
			}
		}
		err = cmp.Or(err, readingErr)
	}
	return Result{}, err
}

// spellsGivens reports whether the model has a digit for more cells than a
// compact formula would leave open. Read as compact, its faults in the given
// cells would go unseen.
func (m model) spellsGivens(o Options) bool {
	return slices.ContainsFunc(o.layoutsOfSize(o.Size), func(l numbering.Linear) bool {
		spelt := 0
		for cell := range o.Puzzle.Cells {
			if count, _ := m.count(int(l.Variable(cell*l.N))+1, l.Strides[numbering.Digit], l.N); count == 1 {
				spelt++
			}
		}
		return spelt >= len(o.Puzzle.Cells)-o.Puzzle.Filled()/2
	})
}

func (m model) decodeCompact(puzzle sudoku.Grid, kind encode.Numbering) (Result, error) {
	// Auxiliary variables follow the candidates, so the at-most-one form does
	// not matter, and a linear one keeps the largest grids within the limit.
	f, err := encode.New(puzzle, encode.Options{Encoding: encode.Compact, AMO: encode.Sequential, Numbering: kind})
	if errors.Is(err, encode.ErrTooLarge) {
		f, err = encode.New(puzzle, encode.Options{Encoding: encode.Compact, AMO: encode.Product, Numbering: kind})
	}
	if err != nil {
		return Result{}, err
	}
	solution, err := f.Decode(m.Model(f.NumVars()))
	if err == nil {
		return Result{Satisfiable: true, Solution: solution}, nil
	}
	if _, more := f.Candidate(cnf.Var(m.highest)); more && !m.Closed {
		return Result{}, m.truncated("the formula has more")
	}
	return Result{}, fmt.Errorf("%w; it may answer another puzzle or another encoding", err)
}

func (m model) truncated(need string) error {
	return fmt.Errorf("the model is truncated: it stops at variable %s, but %s", words.Int(m.highest), need)
}
