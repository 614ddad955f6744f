package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/internal/course/audit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

func newCheckCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [FILE]",
		Short: "Say whether a DIMACS formula is a correct Sudoku encoding",
		Long: `Say whether a DIMACS formula is a correct Sudoku encoding. It is judged by
meaning, so any correct encoding passes, with or without auxiliary variables.

Size, numbering and givens are found from the formula. The report tells which
families of clauses are stated, implied, partial or absent, which clauses rule out
a valid grid, and shows an invalid grid where the formula accepts one.

With --puzzle the givens are checked too; a compact formula needs it.

Exit status: 0 correct; 1 wrong, or not proved correct in time; 2 bad input.`,
		Example: `  ./my-sud2sat < puzzle.txt > mine.cnf; sudokusat check mine.cnf
  sudokusat encode --encoding compact puzzle.txt | sudokusat check --puzzle puzzle.txt`,
		Args: cobra.MaximumNArgs(1),
	}
	reader := addReaderFlags(cmd)
	puzzlePath := cmd.Flags().String("puzzle", "", "the `FILE` with the puzzle that was encoded")
	budget := audit.DefaultBudget
	addTimeoutFlag(cmd, &budget, "stop after this long, and say what stayed undecided")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, path := cmd.Context(), inputPaths(args)[0]
		start := time.Now()
		reading, cancel := withTimeout(ctx, s.timeout)
		defer cancel()
		puzzle, err := s.puzzleBeside(reading, path, *puzzlePath, *reader)
		if err != nil {
			return err
		}
		file, err := s.readFormula(reading, path)
		if errors.Is(err, context.DeadlineExceeded) {
			fmt.Fprintln(s.out, "Undecided: Time ran out before the formula was read.")
		}
		if err != nil {
			return err
		}
		if budget == 0 {
			budget = 365 * 24 * time.Hour
		} else if s.timeout > 0 {
			budget = max(budget-time.Since(start), 1)
		}
		report, err := await(reading, reportWindUp, func() (audit.Report, error) {
			return audit.Check(ctx, file, audit.Options{Box: reader.Box, Size: reader.Size, Puzzle: puzzle, Budget: budget})
		})
		if errors.Is(err, audit.ErrNotSudoku) {
			s.raise(exitUnsolved)
			if puzzle == nil {
				err = fmt.Errorf("%w (--puzzle FILE)", err)
			}
			fmt.Fprintln(s.out, words.Capital(err.Error())+".")
			return nil
		} else if err != nil {
			return err
		}
		if report.Verdict != audit.Correct {
			s.raise(exitUnsolved)
		}
		writeReport(s.out, report, file)
		return nil
	}
	return cmd
}

// reportWindUp lets a check that has used up its time say what it found.
const reportWindUp = 2 * time.Second

// faultsInFull is how many faults get a sentence each. The rest get their line numbers.
const faultsInFull = 10

func writeReport(w io.Writer, r audit.Report, file *cnf.File) {
	fmt.Fprintf(w, "%s\n\nThe grid is %d×%[2]d, with %v boxes; %s and %s.\n%s\n", r.Summary, r.Puzzle.Shape.Size(), r.Puzzle.Shape,
		words.Count(r.Variables, "variable"), words.Count(r.Clauses, "clause"), r.Numbering)
	if givens := r.Puzzle.Filled(); givens == 0 {
		fmt.Fprintln(w, "No givens.")
	} else {
		fmt.Fprintf(w, "%s: %s", words.Count(givens, "given"), format.Append(nil, r.Puzzle, format.Line))
	}
	if len(r.Families) > 0 {
		fmt.Fprintln(w)
	}
	for _, family := range r.Families {
		fmt.Fprintf(w, "  %-10s  %-7s  %s. %s\n", family.Name, family.Status, family.Words, family.Text)
	}
	if len(r.Faults) > 0 {
		writeFaults(w, r, file)
	}
	if r.Accepted != nil {
		fmt.Fprintf(w, "\n%s\n%s", r.Accepted.Text, drawInvalid(r.Accepted, r.Puzzle.Shape))
	}
	for _, sentence := range r.Open {
		fmt.Fprintf(w, "\nUndecided: %s\n", sentence)
	}
	for _, note := range r.Notes {
		fmt.Fprintf(w, "\nNote: %s\n", note)
	}
}

func writeFaults(w io.Writer, r audit.Report, file *cnf.File) {
	fmt.Fprintln(w)
	var told []int
	for i, fault := range r.Faults {
		if i < faultsInFull || len(fault.Clauses) == 0 {
			fmt.Fprintln(w, fault.Text)
			told = append(told, fault.Clauses...)
		}
	}
	var lines []int
	for _, k := range r.FaultyClauses {
		if !slices.Contains(told, k) {
			lines = append(lines, file.Line(k))
		}
	}
	if len(lines) > 0 {
		fmt.Fprintf(w, "Also at fault: %s, on lines %s.\n", words.Count(len(lines), "more clause"), ranges(slices.Compact(lines)))
	}
	if r.Rejected != nil {
		fmt.Fprintf(w, "\nA valid grid that the first of these rules out:\n%s", format.Append(nil, *r.Rejected, format.Grid))
	}
}

// ranges writes ascending numbers with their runs folded: "4-7, 9".
func ranges(numbers []int) string {
	var parts []string
	for len(numbers) > 0 {
		run := 1
		for run < len(numbers) && numbers[run] == numbers[0]+run {
			run++
		}
		part := strconv.Itoa(numbers[0])
		if run > 1 {
			part += "-" + strconv.Itoa(numbers[run-1])
		}
		parts, numbers = append(parts, part), numbers[run:]
	}
	return strings.Join(parts, ", ")
}

// drawInvalid draws a grid whose cells may hold no digit (.) or several (1/5),
// with a star on those that break the rule.
func drawInvalid(grid *audit.InvalidGrid, shape sudoku.Shape) string {
	n := shape.Size()
	texts, widths := make([]string, len(grid.Digits)), make([]int, n)
	for cell, digits := range grid.Digits {
		texts[cell] = cmp.Or(strings.ReplaceAll(strings.Trim(fmt.Sprint(digits), "[]"), " ", "/"), ".")
		widths[cell%n] = max(widths[cell%n], len(texts[cell]))
	}
	var drawing strings.Builder
	for row := range n {
		line := ""
		for col := range n {
			cell, mark := row*n+col, " "
			if slices.Contains(grid.Cells, cell) {
				mark = "*"
			}
			if col > 0 && col%shape.BoxCols == 0 {
				line += " "
			}
			line += fmt.Sprintf("%*s%s", widths[col], texts[cell], mark)
		}
		drawing.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return drawing.String()
}
