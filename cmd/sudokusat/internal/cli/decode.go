package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/numbering"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func newDecodeCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "decode [FILE]",
		Short: "Turn a SAT solver's output into a checked grid",
		Long: `Turn a SAT solver's output into a grid, and check it against the rules.

It reads MiniSat's result file, s and v lines (CaDiCaL, Kissat, PicoSAT), Z3's
output and bare literals. Size and numbering are found from the model: row, column
and digit may count in any order and any radix. Where several fit, --puzzle or
--numbering settles it. With --cnf, any numbering that check accepts is read.

With --puzzle the givens and a variant's rules are checked too; the compact
encoding needs it.

For UNSAT the exit status is 1.`,
		Example: `  minisat puzzle.cnf answer.txt; sudokusat decode answer.txt
  sudokusat encode puzzle.txt | cadical | sudokusat decode --format line
  sudokusat encode --encoding compact puzzle.txt | picosat | sudokusat decode --puzzle puzzle.txt
  sudokusat decode --numbering '81(k-1) + 9(i-1) + j' answer.txt`,
		Args: cobra.MaximumNArgs(1),
	}
	reader := addReaderFlags(cmd)
	var encoding encode.Options
	addEncodingFlags(cmd, &encoding)
	named := addNumberingFlag(cmd)
	formulaPath := cmd.Flags().String("cnf", "", "the `FILE` with the formula that was solved, to take the numbering from")
	chosen := addFormatFlag(cmd)
	puzzlePath := cmd.Flags().String("puzzle", "", "the `FILE` with the puzzle that was encoded")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, path := cmd.Context(), inputPaths(args)[0]
		puzzle, err := s.puzzleBeside(ctx, path, *puzzlePath, *reader)
		if err != nil {
			return err
		}
		options := answer.Options{Puzzle: puzzle, Box: reader.Box, Size: reader.Size, Encode: encoding, Linear: named.expression}
		if options.Encode.Numbering = named.name; *formulaPath == stdinPath && (path == stdinPath || *puzzlePath == stdinPath) {
			return errors.New("standard input can be read only once: name a file for --cnf")
		} else if *formulaPath != "" {
			if options.Formula, err = s.readFormula(ctx, *formulaPath); err != nil {
				return err
			}
		}
		result, err := readInput(ctx, s, path, "a SAT solver's output", func(r io.Reader) (answer.Result, error) {
			return answer.Decode(r, options)
		})
		if err != nil {
			return err
		}
		if reader.Symbols != "" && result.Satisfiable {
			// The reader knows how to spell out ranges such as 0-9A-F, and checks the count.
			blank, err := format.Parse(strings.Repeat(".", len(result.Solution.Cells)), *reader)
			if err != nil {
				return fmt.Errorf("--symbols does not fit the %d×%[1]d grid in the model: %w", result.Solution.Shape.Size(), err)
			}
			result.Solution.Symbols = blank.Symbols
		}
		if puzzle == nil {
			puzzle = new(sudoku.Grid)
		}
		return s.printDecoded(*puzzle, result, *chosen)
	}
	return cmd
}

// A namedNumbering is what --numbering gives: one of encode's names, an expression, or neither.
type namedNumbering struct {
	name       encode.Numbering
	expression *numbering.Linear
}

// linear is the numbering as an expression, or nil.
func (n namedNumbering) linear() *numbering.Linear {
	switch n.name {
	case encode.Dense:
		return new(numbering.Linear)
	case encode.Decimal:
		return new(numbering.Decimal(0))
	}
	return n.expression
}

func addNumberingFlag(cmd *cobra.Command) *namedNumbering {
	named := new(namedNumbering)
	usage := "dense, decimal, or the variable for row i, column j, digit k, such as 289i+17j+k (default: found from the input)"
	addFlag(cmd, "numbering", usage, &parsedFlag{"name", "", func(text string) error {
		if *named = (namedNumbering{name: encode.Numbering(strings.ToLower(text))}); named.name == encode.Dense || named.name == encode.Decimal {
			return nil
		}
		l, err := numbering.Parse(text)
		if *named = (namedNumbering{expression: &l}); err != nil {
			return fmt.Errorf("%w; choose dense, decimal, or an expression such as 289i+17j+k", err)
		}
		return nil
	}}, "dense", "decimal")
	return named
}

func (s *session) printDecoded(puzzle sudoku.Grid, decoded answer.Result, chosen format.Format) error {
	for _, note := range decoded.Notes {
		s.notef("%s", note)
	}
	const none = engine.NotReported
	result := engine.Result{Status: engine.Solved, Solution: decoded.Solution,
		Stats: engine.Stats{Decisions: none, Conflicts: none, Propagations: none, Restarts: none, Learned: none}}
	if !decoded.Satisfiable {
		result.Status = engine.Unsolvable
		s.failf(exitUnsolved, "the solver says UNSAT: the puzzle has no solution")
	}
	out := s.newResultPrinter(chosen)
	return errors.Join(out.result(puzzle, &result), out.close())
}
