package work

import (
	"context"
	"strings"

	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/trace"
	"sudokusat/internal/trace/plain"
)

// Record asks for a Run. Of a long one on any CNF, it gets a preview first.
type Record struct {
	Source Source // or, with AnyCNF, the clauses in Text
	AnyCNF bool
	Text   string

	DPLL, Textbook bool
	Choices        string
}

// A Run is a recorded search.
type Run struct {
	Recording trace.Recording
	Formula   *plain.Formula // where it is no puzzle's
	Preview   bool           // it is the start of the run that follows
	Unread    string         // why the choices were left out, if they were
}

// previewEvents take a few milliseconds to record, however hard the formula is.
const previewEvents = 5000

func (r Record) run(ctx context.Context, w *Worker) (any, error) {
	var run Run
	var words trace.Vocabulary
	limits := []int{trace.MaxEvents}
	if r.AnyCNF {
		var err error
		if run.Formula, err = plain.Read(strings.NewReader(r.Text)); err != nil {
			return nil, err
		}
		words, limits = run.Formula, []int{previewEvents, trace.MaxEvents}
	} else if formula, err := r.Source.Formula(); err != nil {
		return nil, err
	} else {
		words = vocabulary.Of(formula)
	}
	choices, err := trace.ParseChoices(r.Choices, words)
	if err != nil {
		run.Unread = err.Error()
	}
	for _, limit := range limits {
		recording, err := trace.Record(ctx, words, trace.Options{DPLL: r.DPLL, Textbook: r.Textbook, Choices: choices, Limit: limit})
		if err != nil {
			return nil, err
		}
		run.Recording, run.Preview = *recording, limit < trace.MaxEvents && recording.Outcome() == trace.CutShort
		if !run.Preview {
			break
		}
		w.send(run)
	}
	return run, nil
}
