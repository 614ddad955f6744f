package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/external"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func newRunCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run IN OUT SOLVER [CNF MODEL]",
		Short: "Solve one puzzle with an external SAT solver",
		Long: `Encode the puzzle in IN, call the executable SOLVER as "SOLVER CNF MODEL", decode
and check its answer, and write OUT in the numbers format, or NO where there is no
solution. CNF and MODEL are kept where they are named. IN and OUT may be "-".

Solvers that print their model, such as CaDiCaL and PicoSAT, are called as
"SOLVER CNF", and what they print becomes MODEL.`,
		Example: `  sudokusat run puzzle.txt solution.txt minisat puzzle.cnf answer.txt
  sudokusat run --encoding compact --timeout 1m giant.txt - cadical`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 3 && len(args) != 5 {
				return fmt.Errorf("run takes IN OUT SOLVER, or IN OUT SOLVER CNF MODEL, not %d arguments", len(args))
			}
			return nil
		},
	}
	reader := addReaderFlags(cmd)
	options := addEncodeFlags(cmd, encode.Options{Encoding: encode.Extended, AMO: encode.Pairwise, Numbering: encode.Dense})
	var timeout time.Duration
	addTimeoutFlag(cmd, &timeout, "give up after this long, reading and encoding included, such as 10s")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := distinctFiles(args); err != nil {
			return err
		}
		solver, err := external.Find(args[2])
		if err != nil {
			return err
		}
		ctx, cancel := withTimeout(cmd.Context(), timeout)
		defer cancel()
		puzzle, err := s.onePuzzle(ctx, args[:1], *reader)
		if err != nil {
			return err
		}
		f, err := encodeWithin(ctx, puzzle, *options)
		if err != nil {
			return err
		}
		result, err := solveOutside(ctx, solver, f, args[3:])
		if errors.Is(err, context.DeadlineExceeded) {
			s.failf(exitUnsolved, "%s ran out of time after %v", solver.Name, timeout)
			return nil
		} else if err != nil {
			return err
		}
		return s.writeRunResult(args[1], result)
	}
	return cmd
}

// encodeWithin is encode.New, which on the largest grids takes seconds, for no longer than ctx lasts.
func encodeWithin(ctx context.Context, puzzle sudoku.Grid, options encode.Options) (*encode.Formula, error) {
	return await(ctx, 0, func() (*encode.Formula, error) { return encode.New(puzzle, options) })
}

// solveOutside goes through the files CNF and MODEL in keep, or else through temporary ones.
func solveOutside(ctx context.Context, solver *external.Solver, f *encode.Formula, keep []string) (answer.Result, error) {
	var run external.Result
	var err error
	if len(keep) == 0 {
		run, err = solver.Solve(ctx, f)
	} else if err = external.WriteFormula(ctx, keep[0], f); err != nil {
		err = fileError("write", keep[0], err)
	} else {
		run, err = solver.Run(ctx, keep[0], keep[1])
	}
	if err != nil {
		return answer.Result{}, err
	}
	puzzle := f.Puzzle()
	result, err := answer.Interpret(run.Answer, answer.Options{Puzzle: &puzzle, Encode: f.Options()})
	if err != nil {
		err = fmt.Errorf("the solver %s gave a wrong answer: %w", solver.Name, err)
	}
	return result, err
}

func (s *session) writeRunResult(path string, result answer.Result) error {
	text := []byte("NO\n")
	if result.Satisfiable {
		text = format.Append(nil, result.Solution, format.Numbers)
	} else {
		s.failf(exitUnsolved, "the solver says UNSAT: the puzzle has no solution")
	}
	if path == "-" {
		_, err := s.out.Write(text)
		return err
	}
	if err := os.WriteFile(path, text, 0o666); err != nil {
		return fileError("write", path, err)
	}
	return nil
}

// distinctFiles refuses arguments by which one file would overwrite another.
func distinctFiles(args []string) error {
	roles := []string{"IN", "OUT", "SOLVER", "CNF", "MODEL"}
	for i, first := range args {
		for j, second := range args[:i] {
			if (i > 1 || first != "-") && sameFile(first, second) {
				return fmt.Errorf("%s and %s are both %s, and one would overwrite the other", roles[j], roles[i], first)
			}
		}
	}
	return nil
}

// sameFile reports whether two paths name one ordinary file, existing or not.
func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
	}
	return filepath.Clean(a) == filepath.Clean(b)
}
