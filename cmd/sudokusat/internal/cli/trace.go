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

	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/trace"
	"sudokusat/internal/trace/plain"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func newTraceCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace [FILE]",
		Short: "Show the solver's search on a puzzle or any CNF, step by step",
		Long: `Show the search of the cdcl engine: the steps of the page's Steps tab, with the
same numbers. Each line has the step, its decision level, its kind, and a sentence
on what happened and why. Clauses are numbered from 1.

FILE holds one puzzle, a DIMACS formula, or clauses such as "a or not b", one a
line. In a puzzle, routine eliminations fold under the placement that caused them.
In a formula, each assignment is a step.

Steps are written as they happen, so a run of any length takes little memory.`,
		Example: `  sudokusat trace puzzle.txt
  sudokusat trace --encoding minimal --dpll --eliminations puzzle.txt | less
  sudokusat trace --choose 1-r4c7-5 puzzle.txt
  sudokusat trace --format json formula.cnf | jq -c 'select(.kind == "backjump") | .literals'
  sudokusat trace --example conflict --inside
  sudokusat trace --example backjump --dot 0 | dot -Tsvg > conflict.svg`,
		Args: cobra.MaximumNArgs(1),
	}
	t := &tracer{out: s.out, format: "text"}
	source := s.addTraceSourceFlags(cmd)
	addChoiceFlag(cmd, &t.format, "format", "sentences, or one JSON object a line", []string{"text", "json"})
	addTimeoutFlag(cmd, &t.timeout, "stop after this long, such as 10s (default: no limit)")
	flags := cmd.Flags()
	flags.BoolVar(&t.options.DPLL, "dpll", false, "learn nothing: at a conflict, undo the last guess and try its opposite")
	flags.BoolVar(&t.options.Textbook, "textbook", false, "watch every clause of a puzzle, and decide by activity alone, as on any other formula")
	flags.BoolVar(&t.unfold, "eliminations", false, "list the eliminations and auxiliary variables under each placement")
	choose := flags.String("choose", "", "take decisions yourself: the `list` 1-r4c7-5.3-r1c2-9 makes the first r4c7=5 and the third r1c2=9; in a formula, 1-a.3-not-b")
	inside := flags.Bool("inside", false, "also show watches, activities, resolution, and the clauses that a proof uses")
	dot := flags.Int("dot", 0, "write only the implication graph of the conflict at or after this `step`, for Graphviz")
	core := flags.Bool("core", false, "write only the clauses that the proof uses, as DIMACS")
	cmd.MarkFlagsMutuallyExclusive("dot", "core", "inside")
	cmd.MarkFlagsMutuallyExclusive("dot", "core", "format")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		ctx, cancel := withTimeout(cmd.Context(), t.timeout)
		defer cancel()
		if err := source.load(ctx, args, t); err != nil {
			return err
		}
		if t.options.Choices, err = trace.ParseChoices(*choose, t.formula); err != nil {
			return fmt.Errorf("--choose: %w", err)
		}
		if *inside || *core || flags.Changed("dot") {
			if err := t.record(ctx); err != nil {
				return err
			}
		}
		switch {
		case *core:
			return t.writeCore(s)
		case flags.Changed("dot"):
			return t.writeGraph(*dot)
		}
		return t.run(ctx, s)
	}
	return cmd
}

// A tracer writes the steps of one run.
type tracer struct {
	out     io.Writer
	options trace.Options
	format  string
	unfold  bool
	timeout time.Duration

	formula trace.Vocabulary // which is one of these two:
	grid    vocabulary.Sudoku
	plain   *plain.Formula
	view    *trace.View // of the same run, where a flag needs it

	last    trace.Step
	invalid bool          // the model of a changed formula is no solution
	missed  trace.Choices // those that have not been made so far
}

// A traceSource is the flags that say what to trace.
type traceSource struct {
	*session
	cmd     *cobra.Command
	reader  *format.Options
	options *encode.Options
	example string
	isCNF   bool
}

func (s *session) addTraceSourceFlags(cmd *cobra.Command) *traceSource {
	source := &traceSource{session: s, cmd: cmd, reader: addReaderFlags(cmd)}
	source.options = addEncodeFlags(cmd, encode.Options{Encoding: encode.Extended, AMO: encode.Pairwise, Numbering: encode.Dense})
	s.addChangeFlags(cmd, source.options)
	var ids []string
	for _, example := range plain.Examples() {
		ids = append(ids, example.ID)
	}
	addChoiceFlag(cmd, &source.example, "example", "trace a small formula in place of a file", ids)
	cmd.Flags().BoolVar(&source.isCNF, "cnf", false, "read the input as a formula, whatever it looks like")
	return source
}

// load reads a formula, or reads and encodes a puzzle.
func (s *traceSource) load(ctx context.Context, args []string, t *tracer) (err error) {
	path := inputPaths(args)[0]
	if s.example != "" {
		if len(args) > 0 {
			return errors.New("give a file or --example, not both")
		}
		example, _ := plain.Find(s.example) // the flag has checked it
		t.plain, err = plain.Read(strings.NewReader(example.Text))
	} else if head, peekErr := s.peek(ctx, path, "a puzzle or a formula", plain.Head); peekErr != nil {
		return peekErr
	} else if s.isCNF || plain.Recognise(head) || strings.HasSuffix(path, ".cnf") {
		t.plain, err = readInput(ctx, s.session, path, "a formula", plain.Read)
	} else {
		return s.loadPuzzle(ctx, args, t)
	}
	if err != nil {
		return err
	}
	for _, name := range []string{"encoding", "amo", "numbering", "without", "add", "box", "size", "symbols", "rules", "sums"} {
		if s.cmd.Flags().Changed(name) {
			return fmt.Errorf("--%s is for a puzzle, and this is a formula already", name)
		}
	}
	for _, warning := range t.plain.Warnings {
		s.notef("warning: %s: %s", inputName(path), warning)
	}
	t.formula, t.options.Textbook = t.plain, true
	return nil
}

func (s *traceSource) loadPuzzle(ctx context.Context, args []string, t *tracer) error {
	puzzle, err := s.onePuzzle(ctx, args, *s.reader)
	if err != nil {
		return err
	}
	formula, err := encodeWithin(ctx, puzzle, *s.options)
	t.grid = vocabulary.Of(formula)
	t.formula = t.grid
	return err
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
	case t.last.Kind == trace.Unsolvable, t.invalid:
		s.raise(exitUnsolved)
	}
	if len(t.missed) > 0 {
		s.notef("--choose %s was not used: the run has no such decision, or the variable was settled by then", t.missed.Text(t.formula))
	}
	if t.view != nil && t.view.Recording().Outcome() == trace.CutShort {
		s.notef("--inside covers the steps before %d, where the recording reaches its limit", t.view.Last())
	}
	return nil
}

// An ending is what a Solved step has found: a puzzle's solution, or a formula's model.
type ending struct {
	solution sudoku.Grid
	model    []cnf.Lit
}

// write writes the step that led to a state.
func (t *tracer) write(state *trace.State) (err error) {
	t.last = state.Step()
	var end ending
	switch t.last.Kind {
	case trace.Solved:
		if end, err = t.ending(state); err != nil {
			return err
		}
	case trace.Chosen:
		t.missed = slices.DeleteFunc(t.missed, func(c trace.Choice) bool { return c.Decision == state.Totals().Decisions-1 })
	}
	if t.format == "json" {
		return json.NewEncoder(t.out).Encode(t.toJSON(state, end))
	}
	_, err = t.out.Write(t.toText(state, end))
	return err
}

func (t *tracer) ending(state *trace.State) (end ending, err error) {
	if t.plain == nil {
		end.solution, err = t.grid.Decode(state.Model())
		t.invalid = err != nil // the step's sentence says why
		return end, nil
	}
	end.model = []cnf.Lit{}
	for v := range cnf.Var(t.plain.NumVars()) {
		end.model = append(end.model, state.Fact(v).Lit)
	}
	return end, state.Model().Check(t.plain)
}

// kind never calls a model solved that is no solution.
func (t *tracer) kind(step trace.Step) string {
	if step.Kind == trace.Solved && t.invalid {
		return "invalid"
	}
	return step.Kind.String()
}

func (t *tracer) toText(state *trace.State, end ending) []byte {
	const columns = "%6v %5v  %-10v %s"
	var text []byte
	below := func(line string) { text = fmt.Appendf(text, columns+"\n", "", "", "", line) }
	step := t.last
	if step.Number == 0 {
		text = fmt.Appendf(text, columns+"\n", "step", "level", "kind", "what happened")
	}
	text = fmt.Appendf(text, columns, step.Number, step.Level, t.kind(step), step.Text)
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
			below("= " + lesson)
		}
	}
	if t.unfold {
		for _, each := range state.Folded(0) {
			below("- " + each.Text)
		}
	}
	for _, line := range t.inside(step).lines {
		below("> " + line)
	}
	if end.solution.Cells != nil {
		text = format.Append(append(text, '\n'), end.solution, format.Grid)
	}
	if len(end.model) > 0 {
		text = append(text, '\n')
		for _, lit := range end.model {
			text = append(append(text, t.formula.Name(lit)...), ' ')
		}
		text[len(text)-1] = '\n'
	}
	return text
}
