package cli

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// defaultExplainTime bounds the details, which on a large grid can take far
// longer than the verdict that is printed before them.
const defaultExplainTime = time.Minute

func newExplainCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "explain [FILE...]",
		Short: "Say why a puzzle has no solution or several, or how to solve it by hand",
		Long: `Say whether each puzzle has no solution, exactly one, or several, and why.

  none      a minimal set of givens and rules that cannot hold together, and
            each one whose removal makes the puzzle solvable: the likely typo
  several   two of the solutions, and the digits that each open cell can take
  one       the givens and rules that are redundant

--hint, --path, --rate and --technique explain the way to the solution instead.

No solution, or running out of time, gives exit status 1.`,
		Example: `  sudokusat explain puzzle.txt
  sudokusat explain --hint half-done.txt
  sudokusat explain --path puzzle.txt
  sudokusat explain --rate collection.sdm
  sudokusat explain --proof broken.drup broken.txt`,
	}
	x := explainer{s: s, timeout: defaultExplainTime}
	reader := addReaderFlags(cmd)
	addTimeoutFlag(cmd, &x.timeout, "give up on a puzzle after this long; 0 for never")
	cmd.Flags().BoolVar(&x.hint, "hint", false, "give the easiest next placement, and nothing of the solution besides")
	cmd.Flags().StringVar(&x.proofPath, "proof", "", "where the one puzzle has no solution, write a DRUP proof to `FILE`")
	paths := addPathFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx := cmd.Context()
		if paths.wanted() {
			return paths.run(ctx, &x, args, *reader)
		}
		if x.proofPath != "" {
			puzzle, err := s.onePuzzle(ctx, args, *reader)
			if err != nil {
				return err
			}
			return x.explain(ctx, entry{Grid: puzzle, path: inputPaths(args)[0]})
		}
		// Only one of several puzzles needs a heading, so the first waits for the second.
		var held *entry
		for e := range s.puzzles(ctx, args, *reader) {
			if held != nil {
				x.headings = true
				if err := x.explain(ctx, *held); err != nil {
					return err
				}
				fmt.Fprintln(s.out)
			}
			held = &e
		}
		if held == nil {
			return nil
		}
		return x.explain(ctx, *held)
	}
	return cmd
}

// An explainer prints each finding as soon as it has it.
type explainer struct {
	s         *session
	inquiry   explain.Session
	timeout   time.Duration
	proofPath string
	hint      bool
	headings  bool
}

// say prints the lines that are not empty. The session reports any failure to write.
func (x *explainer) say(lines ...string) {
	for _, line := range lines {
		if line != "" {
			fmt.Fprintln(x.s.out, printable(line))
		}
	}
}

// explain reports a puzzle's own failures, and returns only what ends the command.
func (x *explainer) explain(ctx context.Context, e entry) error {
	if x.headings {
		x.say(e.place())
	}
	limited, cancel := withTimeout(ctx, x.timeout)
	defer cancel()
	switch err := x.findings(limited, e); {
	case errors.Is(err, context.DeadlineExceeded):
		x.s.failf(exitUnsolved, "%s: out of time after %v; --timeout allows more", e.place(), x.timeout)
	case err != nil && ctx.Err() == nil:
		x.s.failf(exitBadInput, "%s: %v", e.place(), err)
	}
	return ctx.Err()
}

func (x *explainer) findings(ctx context.Context, e entry) error {
	puzzle := e.Grid
	verdict, err := x.inquiry.Verdict(ctx, puzzle)
	if err != nil {
		return err
	}
	x.say(verdict.Text + ".")
	x.s.warnOfMissingRules(e, map[explain.Kind]int{explain.One: 1, explain.Several: 2}[verdict.Kind])
	if verdict.Kind == explain.None {
		if !puzzle.Classic() && len(puzzle.Clashes()) == 0 { // a clash is the diagnosis too
			x.say(verdict.Detail)
		}
		x.s.raise(exitUnsolved)
		return x.none(ctx, puzzle)
	}
	if x.proofPath != "" {
		x.s.notef("%s is not written: the puzzle has a solution", x.proofPath)
	}
	switch {
	case x.hint:
		return x.nextStep(ctx, puzzle)
	case verdict.Kind == explain.Several:
		return x.several(ctx, puzzle, verdict)
	}
	redundancy, err := x.inquiry.Redundant(ctx, puzzle)
	x.say(redundancy.Text, redundancy.FullList)
	return err
}

func (x *explainer) none(ctx context.Context, puzzle sudoku.Grid) error {
	if x.proofPath != "" {
		if err := x.prove(ctx, puzzle); err != nil {
			return err
		}
	}
	d, err := x.inquiry.Diagnose(ctx, puzzle)
	if d.Text != "" {
		x.say(d.Text, d.FullList)
		if core := d.Core(puzzle); core.Filled() > 0 || puzzle.Classic() {
			x.draw(core)
		}
	}
	x.say(d.RepairsText)
	for _, repair := range d.Repairs {
		x.say("  " + repair.Text)
	}
	return err
}

// prove writes the file only once the proof is whole.
func (x *explainer) prove(ctx context.Context, puzzle sudoku.Grid) error {
	var drup bytes.Buffer
	proof, err := x.inquiry.Prove(ctx, puzzle, &drup)
	if err != nil {
		return err
	}
	if err := os.WriteFile(x.proofPath, drup.Bytes(), 0o666); err != nil {
		return fileError("write", x.proofPath, err)
	}
	x.say(proof.Text)
	return nil
}

func (x *explainer) several(ctx context.Context, puzzle sudoku.Grid, verdict explain.Verdict) error {
	x.say(verdict.Detail)
	x.draw(verdict.Solution, verdict.Other)
	possible, err := x.inquiry.Possible(ctx, puzzle)
	if err != nil {
		return err
	}
	x.say(possible.Text)
	for _, cell := range possible.Open {
		x.say("  " + possible.Describe(puzzle, cell))
	}
	return nil
}

func (x *explainer) nextStep(ctx context.Context, puzzle sudoku.Grid) error {
	hint, err := x.inquiry.Hint(ctx, puzzle, nil)
	if err != nil {
		return err
	}
	for _, step := range hint.Steps {
		x.say(stepLines(step, "")...)
	}
	if len(hint.Steps) == 0 {
		x.say(hint.Text)
	}
	return nil
}

// largestDrawn is the size past which a grid would drown the sentences around it.
const largestDrawn = 25

// draw prints grids between empty lines.
func (x *explainer) draw(grids ...sudoku.Grid) {
	if grids[0].Shape.Size() > largestDrawn {
		return
	}
	var text []byte
	for _, g := range grids {
		g.Excluded, g.Rules = nil, nil
		text = format.Append(append(text, '\n'), g, format.Grid)
	}
	x.say(string(text))
}
