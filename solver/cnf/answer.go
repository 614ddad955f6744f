package cnf

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"sudokusat/solver/words"
)

// A Verdict is what a solver says of a formula.
type Verdict int

// The verdicts.
const (
	NoVerdict Verdict = iota // the text holds neither a verdict nor a model
	Sat
	Unsat
	Undecided // the solver gave up
)

// An Answer is what a SAT solver wrote.
type Answer struct {
	Verdict Verdict
	// Lits is the model in variable order, each variable at most once. Some
	// solvers list only the true ones.
	Lits []Lit
	// Closed says that a 0 ends the model, or that it is Z3's empty v line. Z3
	// writes no 0; from other solvers, its absence means that the text was cut short.
	Closed bool
}

// HasModel reports whether a model came with the verdict.
func (a Answer) HasModel() bool { return a.Closed || len(a.Lits) > 0 }

// Model gives values to the first vars variables. Those left out are false.
func (a Answer) Model(vars int) Model {
	model := make(Model, vars)
	for _, lit := range a.Lits {
		if int(lit.Var()) < vars {
			model[lit.Var()] = !lit.Negative()
		}
	}
	return model
}

// ReadAnswer reads a solver's output: MiniSat's result file, the competition's
// s and v lines, Z3's lower-case form, or bare literals, also as a list in
// brackets or as unit clauses. Banners and statistics are passed over. Of several
// models, the first counts.
func ReadAnswer(r io.Reader) (Answer, error) {
	a := answerReader{scanner: newScanner(r, ",[]")}
	for !a.ended && a.nextLine() {
		if err := a.readLine(); err != nil {
			return Answer{}, err
		}
	}
	if err := a.failure(); err != nil {
		return Answer{}, err
	}
	return a.finish()
}

type answerReader struct {
	*scanner
	answer Answer
	zeros  int  // more than one only where each literal is a unit clause
	bare   bool // a whole v line had no literals
	ended  bool // a verdict has followed a whole model
}

func verdictOf(word []byte) Verdict {
	if word[0] < 'A' || len(word) < len("SAT") {
		return NoVerdict
	}
	switch strings.ToUpper(string(word)) {
	case "SAT", "SATISFIABLE":
		return Sat
	case "UNSAT", "UNSATISFIABLE":
		return Unsat
	case "INDET", "INDETERMINATE", "UNKNOWN", "TIMEOUT":
		return Undecided
	}
	return NoVerdict
}

func (a *answerReader) readLine() error {
	if !a.nextWord() {
		return nil
	}
	if _, ok := a.number(); ok {
		return a.readLiterals(true)
	}
	switch string(a.word) {
	case "v", "V":
		if a.nextWord() {
			return a.readLiterals(false)
		}
		a.bare = a.at < len(a.text) // or else the text was cut short here
	case "p":
		if a.nextWord() && string(a.word) == "cnf" {
			return a.errorf("this is a formula, not a solver's answer: run a SAT solver on it first")
		}
	case "s", "S":
		if a.nextWord() {
			return a.readVerdict()
		}
	default:
		return a.readVerdict()
	}
	return nil
}

// readVerdict takes the word as a verdict, if it is one and no prose follows.
func (a *answerReader) readVerdict() error {
	verdict := verdictOf(a.word)
	if verdict == NoVerdict {
		return nil
	}
	more := a.nextWord()
	if _, ok := a.number(); more && !ok {
		return nil
	}
	switch {
	case a.answer.Closed && a.answer.Verdict == Sat:
		a.ended = true
		return nil
	case a.answer.Verdict != NoVerdict && a.answer.Verdict != verdict:
		return a.errorf("this verdict contradicts an earlier one: give the output of one run")
	}
	a.answer.Verdict = verdict
	if more {
		return a.readLiterals(false)
	}
	return nil
}

// readLiterals reads the word and the rest of its line. A bare line may prove
// to be a statistic, such as "12 restarts", which is passed over.
func (a *answerReader) readLiterals(bare bool) error {
	n, err := a.literal()
	more := a.nextWord()
	if bare && more && a.word[0] >= 'A' {
		return nil
	}
	for err == nil {
		switch {
		case n == 0 && !a.answer.Closed:
			a.answer.Closed = true
			a.zeros++
		case n == 0, a.zeros > 0 && a.zeros != len(a.answer.Lits):
			return a.errorf("more numbers follow the 0 that closes the model, so this is not a solver's answer")
		case len(a.answer.Lits) == maxVars:
			return a.errorf("the model is past the limit of %s literals", words.Int(maxVars))
		default:
			a.answer.Lits, a.answer.Closed = append(a.answer.Lits, FromDIMACS(n)), false
		}
		if !more || string(a.word) == "-" && a.atEnd() {
			return nil
		}
		n, err = a.literal()
		more = a.nextWord()
	}
	return err
}

func (a *answerReader) finish() (Answer, error) {
	answer := a.answer
	if answer.Verdict == Unsat || answer.Verdict == Undecided {
		return Answer{Verdict: answer.Verdict}, nil
	}
	if a.bare && answer.Verdict == Sat && len(answer.Lits) == 0 {
		answer.Closed = true
	}
	if answer.HasModel() {
		answer.Verdict = Sat
	}
	if !answer.Closed && endsInStump(answer.Lits) {
		answer.Lits = answer.Lits[:len(answer.Lits)-1]
	}
	slices.Sort(answer.Lits)
	answer.Lits = slices.Compact(answer.Lits)
	for i := 1; i < len(answer.Lits); i++ {
		if lit := answer.Lits[i-1]; lit.Not() == answer.Lits[i] {
			return Answer{}, fmt.Errorf("the model makes variable %v both true and false", lit)
		}
	}
	return answer, nil
}

// endsInStump reports whether the list was cut inside a number, which then
// names an earlier variable again: "-727 -728 -72".
func endsInStump(lits []Lit) bool {
	last := len(lits) - 1
	return last > 0 && lits[last].Var() < lits[last-1].Var() &&
		slices.ContainsFunc(lits[:last], func(lit Lit) bool { return lit.Var() == lits[last].Var() })
}
