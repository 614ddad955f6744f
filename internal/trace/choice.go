package trace

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// A Choice is a decision that the user takes in the solver's place.
type Choice struct {
	Decision int // which of the run's decisions, from 0
	Lit      cnf.Lit
}

// Choices are the user's decisions, in ascending order of Decision.
type Choices []Choice

// Text writes the choices for a link. "1-a.3-not-b" makes the first decision a
// and the third ¬b, where those are the vocabulary's tokens.
func (cs Choices) Text(f Vocabulary) string {
	parts := make([]string, len(cs))
	for i, c := range cs {
		parts[i] = strconv.Itoa(c.Decision+1) + "-" + f.Token(c.Lit)
	}
	return strings.Join(parts, ".")
}

// ParseChoices reads what Text writes.
func ParseChoices(text string, f Vocabulary) (Choices, error) {
	if text == "" {
		return nil, nil
	}
	var choices Choices
	for part := range strings.SplitSeq(text, ".") {
		field, token, _ := strings.Cut(part, "-")
		number, err := strconv.ParseUint(field, 10, 31)
		if err != nil || number == 0 {
			return nil, fmt.Errorf("%.60q is not a choice: start with the decision's number, as in 1-%s", part, f.Token(0))
		}
		lit, err := f.ParseToken(token)
		if err != nil {
			return nil, fmt.Errorf("%.60q is not a choice: %w", part, err)
		}
		if len(choices) > 0 && int(number)-1 <= choices[len(choices)-1].Decision {
			return nil, fmt.Errorf("the choice %s is out of order: each must be for a later decision than the one before", part)
		}
		choices = append(choices, Choice{int(number) - 1, lit})
	}
	return choices, nil
}

// Turn returns the step of the decision that a choice made at this step would
// take over: the step itself if it is the solver's own guess, and else the next
// decision. The variables on offer are those open in the state before it.
func (v *View) Turn(step int) (turn int, ok bool) {
	if v.Kind(step) == Decision {
		return v.Clamp(step), true
	}
	return v.Next(step, AnyDecision)
}

// Choose returns the choices for a run that is this one up to Turn(step), and
// there guesses lit. Earlier choices are kept and later ones dropped. The new
// choice is the last, and will land on that very step. The error says, in words
// for the user, why lit cannot be chosen.
func (v *View) Choose(step int, lit cnf.Lit) (Choices, error) {
	turn, ok := v.Turn(step)
	switch {
	case !ok && v.recording.Outcome() == CutShort:
		return nil, errors.New("the recording ends before the next decision")
	case !ok && len(v.recording.Decisions) == 0:
		return nil, errors.New("there is nothing to decide: propagation settles this formula without a guess")
	case !ok:
		return nil, errors.New("there is nothing left to decide: from here propagation runs to the end, so go back to a decision")
	}
	if err := v.At(turn-1).checkOpen(lit.Var(), v.Clamp(step)); err != nil {
		return nil, err
	}
	var choices Choices
	for i, landed := range v.recording.Landed {
		if landed >= 0 && int(landed) < turn {
			choices = append(choices, v.recording.Choices[i])
		}
	}
	return append(choices, Choice{upTo(v.recording.Decisions, turn-1), lit}), nil
}

// checkOpen reports why v cannot be guessed in this state, to a user who is looking at an earlier step.
func (s *State) checkOpen(v cnf.Var, looking int) error {
	if int(v) >= s.formula.NumVars() {
		return errors.New("the givens already settle whether " + s.formula.Phrase(v.Pos()))
	}
	f := s.Fact(v)
	switch {
	case f == nil:
		return nil
	case int(f.Step) > looking:
		return fmt.Errorf("before the next decision, step %s settles that %s", words.Int(f.Step), s.formula.Phrase(f.Lit))
	}
	return fmt.Errorf("step %s has already settled that %s", words.Int(f.Step), s.formula.Phrase(f.Lit))
}
