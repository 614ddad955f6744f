package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func newTraceCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace [FILE]",
		Short: "Show the solver's search on one puzzle, step by step",
		Long: `Show the search of the cdcl engine on one puzzle: the steps of the page's Steps
tab, with the same numbers. Each line has the step, its decision level, its kind,
and a sentence on what happened and why. Clauses are numbered from 1, as encode
writes them. Routine eliminations fold under the placement that caused them.

Steps are written as they happen, so a run of any length takes little memory.`,
		Example: `  sudokusat trace puzzle.txt
  sudokusat trace --encoding minimal --dpll --eliminations puzzle.txt | less
  sudokusat trace --choose 1-r4c7-5 puzzle.txt
  sudokusat trace --format json puzzle.txt | jq -c 'select(.kind == "backjump") | .literals'`,
		Args: cobra.MaximumNArgs(1),
	}
	reader := addReaderFlags(cmd)
	options := addEncodeFlags(cmd, encode.Options{Encoding: encode.Extended, AMO: encode.Pairwise, Numbering: encode.Dense})
	s.addChangeFlags(cmd, options)
	t := &tracer{out: s.out, format: "text"}
	addChoiceFlag(cmd, &t.format, "format", "sentences, or one JSON object a line", []string{"text", "json"})
	addTimeoutFlag(cmd, &t.timeout, "stop after this long, such as 10s (default: no limit)")
	cmd.Flags().BoolVar(&t.options.DPLL, "dpll", false, "learn nothing: at a conflict, undo the last guess and try its opposite")
	cmd.Flags().BoolVar(&t.unfold, "eliminations", false, "list the eliminations and auxiliary variables under each placement")
	choose := cmd.Flags().String("choose", "", "take decisions yourself: the `list` 1-r4c7-5.3-r1c2-9 makes the first r4c7=5 and the third r1c2=9")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, cancel := withTimeout(cmd.Context(), t.timeout)
		defer cancel()
		puzzle, err := s.onePuzzle(ctx, args, *reader)
		if err != nil {
			return err
		}
		if t.options.Choices, err = trace.ParseChoices(*choose, puzzle.Shape); err != nil {
			return fmt.Errorf("--choose: %w", err)
		}
		if t.formula, err = encodeWithin(ctx, puzzle, *options); err != nil {
			return err
		}
		return t.run(ctx, s)
	}
	return cmd
}

// A tracer writes the steps of one run.
type tracer struct {
	out     io.Writer
	formula *encode.Formula
	options trace.Options
	format  string
	unfold  bool
	timeout time.Duration

	last   trace.Step
	missed trace.Choices // those that have not been made so far
}

func (t *tracer) run(ctx context.Context, s *session) error {
	t.missed = slices.Clone(t.options.Choices)
	_, err := await(ctx, searchWindUp, func() (any, error) { return nil, trace.Stream(ctx, t.formula, t.options, t.write) })
	switch {
	case errors.Is(err, lateInput{}):
		return err
	case errors.Is(err, context.DeadlineExceeded):
		s.failf(exitUnsolved, "out of time after %v, at step %d", t.timeout, t.last.Number)
		return nil
	case err != nil:
		return err
	case t.last.Kind == trace.Unsolvable:
		s.raise(exitUnsolved)
	}
	if len(t.missed) > 0 {
		s.notef("--choose %s was not used: the run has no such decision, or the candidate was settled by then",
			t.missed.Text(t.formula.Puzzle().Shape))
	}
	return nil
}

// write writes the step that led to a state.
func (t *tracer) write(state *trace.State) (err error) {
	t.last = state.Step()
	var solution sudoku.Grid
	switch t.last.Kind {
	case trace.Solved:
		if solution, err = state.Solution(); err != nil {
			return err
		}
	case trace.Chosen:
		t.missed = slices.DeleteFunc(t.missed, func(c trace.Choice) bool { return c.Decision == state.Totals().Decisions-1 })
	}
	if t.format == "json" {
		return json.NewEncoder(t.out).Encode(t.toJSON(state, solution))
	}
	_, err = t.out.Write(t.toText(state, solution))
	return err
}

func (t *tracer) toText(state *trace.State, solution sudoku.Grid) []byte {
	const columns = "%6v %5v  %-10v %s"
	var text []byte
	step := t.last
	if step.Number == 0 {
		text = fmt.Appendf(text, columns+"\n", "step", "level", "kind", "what happened")
	}
	text = fmt.Appendf(text, columns, step.Number, step.Level, step.Kind, step.Text)
	if step.Technique != "" {
		text = fmt.Appendf(text, " [%s]", step.Technique)
	}
	if folded := step.FoldedText(); folded != "" {
		text = fmt.Appendf(text, " (+%s)", folded)
	}
	text = append(text, '\n')
	if step.Kind == trace.Backjump && step.Clause != trace.NoClause {
		// The sentence spells out only a short clause.
		if lesson := trace.SayLearned(t.formula, state.Clause(step.Clause)); !strings.Contains(step.Text, lesson) {
			text = fmt.Appendf(text, columns+"\n", "", "", "", "= "+lesson)
		}
	}
	if t.unfold {
		for _, each := range state.Folded() {
			text = fmt.Appendf(text, columns+"\n", "", "", "", "- "+each.Text)
		}
	}
	if step.Kind == trace.Solved {
		text = format.Append(append(text, '\n'), solution, format.Grid)
	}
	return text
}

// A jsonStep is one line of --format json.
type jsonStep struct {
	Step  int `json:"step"`
	Level int `json:"level"`
	jsonFact
	Eliminations int        `json:"eliminations,omitzero"`
	Auxiliaries  int        `json:"auxiliaries,omitzero"`
	Folded       []jsonFact `json:"folded,omitzero"`
	Solution     []int      `json:"solution,omitzero"`
	Stats        *jsonTotal `json:"stats,omitzero"`
}

// A jsonFact is what a step and a folded assignment have in common. Numbers count from 1.
type jsonFact struct {
	Kind      string          `json:"kind"`
	Text      string          `json:"text"`
	Technique trace.Technique `json:"technique,omitzero"`
	Literal   int             `json:"literal,omitzero"`
	Row       int             `json:"row,omitzero"`
	Column    int             `json:"column,omitzero"`
	Digit     int             `json:"digit,omitzero"`
	Clause    int             `json:"clause,omitzero"`
	Learned   int             `json:"learned,omitzero"`
	Literals  []int           `json:"literals,omitzero"`
}

type jsonTotal struct {
	Decisions   int `json:"decisions"`
	Conflicts   int `json:"conflicts"`
	Learned     int `json:"learned"`
	Restarts    int `json:"restarts"`
	Assignments int `json:"assignments"`
}

func (t *tracer) toJSON(state *trace.State, solution sudoku.Grid) jsonStep {
	step := t.last
	line := jsonStep{
		Step: step.Number, Level: step.Level, jsonFact: t.factJSON(state, step),
		Eliminations: step.Eliminations, Auxiliaries: step.Auxiliaries,
	}
	if t.unfold {
		for _, each := range state.Folded() {
			line.Folded = append(line.Folded, t.factJSON(state, each))
		}
	}
	for _, digit := range solution.Cells {
		line.Solution = append(line.Solution, int(digit))
	}
	if step.Kind == trace.Solved || step.Kind == trace.Unsolvable {
		totals := jsonTotal(state.Totals())
		line.Stats = &totals
	}
	return line
}

func (t *tracer) factJSON(state *trace.State, step trace.Step) jsonFact {
	fact := jsonFact{Kind: step.Kind.String(), Text: step.Text, Technique: step.Technique}
	if step.Kind.Places() {
		fact.Literal = step.Lit.DIMACS()
		if c, ok := t.formula.Candidate(step.Lit.Var()); ok {
			shape := t.formula.Puzzle().Shape
			fact.Row, fact.Column, fact.Digit = shape.Row(c.Cell)+1, shape.Col(c.Cell)+1, c.Digit
		}
	}
	if k, ok := step.Clause.CNF(); ok {
		fact.Clause = k + 1
	} else if id, ok := step.Clause.Learned(); ok {
		fact.Learned = id + 1
	}
	if step.Clause != trace.NoClause {
		fact.Literals = dimacsOf(state.Clause(step.Clause))
	}
	return fact
}

func dimacsOf(clause []cnf.Lit) []int {
	numbers := make([]int, len(clause))
	for i, lit := range clause {
		numbers[i] = lit.DIMACS()
	}
	return numbers
}
