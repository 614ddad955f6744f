package trace

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Choice is a decision that the user takes in the solver's place.
type Choice struct {
	Decision  int // which of the run's decisions, from 0
	Candidate sudoku.Candidate
}

// Choices are the user's decisions, in ascending order of Decision.
type Choices []Choice

// Text writes the choices for a link. "1-r4c7-5.3-r1c2-9" makes the first
// decision "r4c7 is 5" and the third "r1c2 is 9". Digits are always numbers.
func (cs Choices) Text(shape sudoku.Shape) string {
	parts := make([]string, len(cs))
	for i, c := range cs {
		parts[i] = strconv.Itoa(c.Decision+1) + "-" + shape.CellName(c.Candidate.Cell) + "-" + strconv.Itoa(c.Candidate.Digit)
	}
	return strings.Join(parts, ".")
}

// ParseChoices reads what Text writes.
func ParseChoices(text string, shape sudoku.Shape) (Choices, error) {
	if text == "" {
		return nil, nil
	}
	var choices Choices
	n := shape.Size()
	for part := range strings.SplitSeq(text, ".") {
		rest, numbers := part, [4]int{}
		for i, separator := range []string{"-r", "c", "-", "."} {
			var field string
			field, rest, _ = strings.Cut(rest, separator)
			number, err := strconv.ParseUint(field, 10, 31)
			if err != nil || number == 0 {
				return nil, fmt.Errorf("%q is not a choice: write the decision's number, a cell and a digit, such as 1-r4c7-5", part)
			}
			numbers[i] = int(number)
		}
		decision, row, column, digit := numbers[0]-1, numbers[1], numbers[2], numbers[3]
		if max(row, column, digit) > n {
			return nil, fmt.Errorf("the choice %s lies outside the %d×%d grid", part, n, n)
		}
		if len(choices) > 0 && decision <= choices[len(choices)-1].Decision {
			return nil, fmt.Errorf("the choice %s is out of order: each must be for a later decision than the one before", part)
		}
		choices = append(choices, Choice{decision, sudoku.Candidate{Cell: (row-1)*n + column - 1, Digit: digit}})
	}
	return choices, nil
}

// Turn returns the step of the decision that a choice made at this step would
// take over: the step itself if it is the solver's own guess, and else the next
// decision. The candidates on offer are those open in the state before it.
func (v *View) Turn(step int) (turn int, ok bool) {
	if v.Kind(step) == Decision {
		return v.Clamp(step), true
	}
	return v.Next(step, AnyDecision)
}

// Choose returns the choices for a run that is this one up to Turn(step), and
// there guesses c. Earlier choices are kept and later ones dropped. The new
// choice is the last, and will land on that very step. The error says, in words
// for the user, why c cannot be chosen.
func (v *View) Choose(step int, c sudoku.Candidate) (Choices, error) {
	turn, ok := v.Turn(step)
	switch {
	case !ok && v.recording.Outcome() == CutShort:
		return nil, errors.New("the recording ends before the next decision")
	case !ok && len(v.recording.Decisions) == 0:
		return nil, errors.New("there is nothing to decide: propagation settles this formula without a guess")
	case !ok:
		return nil, errors.New("there is nothing left to decide: from here propagation runs to the end, so go back to a decision")
	}
	if err := v.At(turn-1).checkOpen(c, v.Clamp(step)); err != nil {
		return nil, err
	}
	var choices Choices
	for i, landed := range v.recording.Landed {
		if landed >= 0 && int(landed) < turn {
			choices = append(choices, v.recording.Choices[i])
		}
	}
	return append(choices, Choice{upTo(v.recording.Decisions, turn-1), c}), nil
}

// checkOpen reports why c cannot be guessed in this state, to a user who is looking at an earlier step.
func (s *State) checkOpen(c sudoku.Candidate, looking int) error {
	puzzle := s.formula.Puzzle()
	if !within(puzzle.Shape, c) {
		return errors.New("that candidate lies outside the grid")
	}
	v, ok := s.formula.Var(c)
	if !ok {
		return errors.New("the givens already settle whether " + s.sayCandidate(c, true))
	}
	f := s.factOf(v)
	switch {
	case f == nil:
		return nil
	case int(f.step) > looking:
		return fmt.Errorf("before the next decision, step %s settles that %s", words.Int(f.step), s.formula.Phrase(f.lit))
	}
	return fmt.Errorf("step %s has already settled that %s", words.Int(f.step), s.formula.Phrase(f.lit))
}

func within(shape sudoku.Shape, c sudoku.Candidate) bool {
	return c.Cell >= 0 && c.Cell < shape.Cells() && c.Digit >= 1 && c.Digit <= shape.Size()
}
