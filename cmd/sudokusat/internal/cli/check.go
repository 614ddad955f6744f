package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/internal/course/audit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

func newCheckCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [FILE...]",
		Short: "Say whether DIMACS formulas are correct Sudoku encodings",
		Long: `Say whether a DIMACS formula is a correct Sudoku encoding. It is judged by
meaning, so any correct encoding passes, with or without auxiliary variables.

Size, numbering and givens are found from the formula. The report tells which
families of clauses are stated, implied, partial or absent, names the likely slip
with its line, and shows a grid that the formula wrongly accepts or rules out.

With --puzzle the givens are checked too. A compact formula needs it, and so does
a variant's. Several files give a table, with a row for each.

With --without or --add, and no FILE, it says what that change does to our own
formula for --puzzle, or for an empty grid.

Exit status: 0 all correct; 1 wrong, or not proved correct in time; 2 bad input.`,
		Example: `  ./my-sud2sat < puzzle.txt > mine.cnf; sudokusat check mine.cnf
  sudokusat encode --encoding compact puzzle.txt | sudokusat check --puzzle puzzle.txt
  sudokusat check --puzzle puzzle.txt --format csv class/*.cnf > marks.csv
  sudokusat check --without all --add my.rules`,
	}
	reader := addReaderFlags(cmd)
	puzzlePath := cmd.Flags().String("puzzle", "", "the `FILE` with the puzzle that was encoded")
	named := addNumberingFlag(cmd)
	var change encode.Options
	addEncodingFlags(cmd, &change)
	s.addChangeFlags(cmd, &change)
	budget, style := audit.DefaultBudget, ""
	addTimeoutFlag(cmd, &budget, "stop after this long on a file, and say what stayed undecided")
	addChoiceFlag(cmd, &style, "format", "what to print, by default a report for one file and a table for several", []string{"report", "table", "csv"})
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, paths := cmd.Context(), inputPaths(args)
		if changed := change.Changed() || s.rulesPath != ""; changed && len(args) == 0 {
			return s.checkChange(ctx, *puzzlePath, *reader, change, budget)
		} else if changed || change != (encode.Options{}) {
			return errors.New("--without, --add, --encoding and --amo choose our own formula: give --without or --add, and no FILE")
		}
		reading, cancel := withTimeout(ctx, s.timeout)
		defer cancel()
		puzzle, err := s.puzzleBeside(reading, paths[max(0, slices.Index(paths, stdinPath))], *puzzlePath, *reader)
		if err != nil {
			return err
		}
		known := audit.Options{Box: reader.Box, Size: reader.Size, Puzzle: puzzle, Linear: named.linear()}
		if _, err := known.Settle(); err != nil {
			return err
		}
		if style == "" && len(paths) > 1 {
			style = "table"
		}
		if style == "table" || style == "csv" {
			return s.checkClass(ctx, paths, known, budget, style == "csv")
		}
		for i, path := range paths {
			if len(paths) > 1 {
				fmt.Fprintf(s.out, "%s== %s\n", "\n"[:min(i, 1)], printable(inputName(path)))
			}
			switch found := s.check(ctx, path, known, budget, s.readFormula); {
			case ctx.Err() != nil:
				return ctx.Err()
			case found.Verdict == unreadable:
				s.notef("%s", found.Summary)
			default:
				writeReport(s.out, found)
			}
		}
		return nil
	}
	return cmd
}

// The verdicts on a file that gets no report.
const (
	unreadable audit.Verdict = "unreadable"
	notSudoku  audit.Verdict = "not-sudoku"
)

const forEver = 365 * 24 * time.Hour

// reportWindUp lets a check that has used up its time say what it found.
const reportWindUp = 2 * time.Second

// check judges one file, and raises the exit status. A failure is a report with only a verdict and a summary.
func (s *session) check(ctx context.Context, path string, known audit.Options, budget time.Duration,
	read func(context.Context, string) (*cnf.File, error)) audit.Report {
	reading, cancel := withTimeout(ctx, s.timeout) // the default budget leaves out reading, which may wait for a pipe
	defer cancel()
	var report audit.Report
	file, err := read(reading, path)
	if err == nil {
		judging, cancel := context.WithTimeout(reading, cmp.Or(budget, forEver))
		defer cancel()
		report, err = await(judging, reportWindUp, func() (audit.Report, error) { return audit.Check(judging, file, known) })
	}
	switch {
	case errors.Is(err, audit.ErrNotSudoku) && strings.HasSuffix(err.Error(), "beside its puzzle"):
		report = audit.Report{Verdict: notSudoku, Summary: words.Capital(err.Error()) + " (--puzzle FILE)."}
	case errors.Is(err, audit.ErrNotSudoku):
		report = audit.Report{Verdict: notSudoku, Summary: words.Capital(err.Error()) + "."}
	case errors.Is(err, context.DeadlineExceeded):
		report = audit.Report{Verdict: audit.Undecided, Summary: "Undecided: Time ran out before the formula was read."}
	case err != nil:
		report = audit.Report{Verdict: unreadable, Summary: err.Error()}
		s.raise(exitBadInput)
	}
	if report.Verdict != audit.Correct {
		s.raise(exitUnsolved)
	}
	return report
}

func writeReport(w io.Writer, r audit.Report) {
	if fmt.Fprintln(w, r.Summary); r.Numbering == "" {
		return
	}
	boxes := fmt.Sprintf(", with %v boxes", r.Puzzle.Shape)
	if len(r.Puzzle.Regions) > 0 {
		boxes, r.Puzzle.Regions = "", nil
	}
	r.Puzzle.Rules, r.Puzzle.Excluded = nil, nil
	fmt.Fprintf(w, "\nThe grid is %d×%[1]d%s; %s and %s.\n%s\n", r.Puzzle.Shape.Size(), boxes,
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
	for _, fault := range r.Faults {
		fmt.Fprintf(w, "\n%s\n", fault.Text)
	}
	if r.Rejected != nil {
		fmt.Fprintf(w, "\nA valid grid that the first of these rules out:\n%s", format.Append(nil, *r.Rejected, format.Grid))
	}
	if r.Accepted != nil {
		fmt.Fprintf(w, "\n%s\n%s", r.Accepted.Text, drawInvalid(r.Accepted.Digits, r.Accepted.Cells, r.Puzzle.Shape))
	}
	for _, sentence := range r.Open {
		fmt.Fprintf(w, "\nUndecided: %s\n", sentence)
	}
	for _, note := range r.Notes {
		fmt.Fprintf(w, "\nNote: %s\n", note)
	}
}

// drawInvalid draws a grid whose cells may hold no digit (.) or several (1/5),
// with a star on those that break the rule.
func drawInvalid(cells [][]int, starred []int, shape sudoku.Shape) string {
	n := shape.Size()
	texts, widths := make([]string, len(cells)), make([]int, n)
	for cell, digits := range cells {
		texts[cell] = cmp.Or(strings.ReplaceAll(strings.Trim(fmt.Sprint(digits), "[]"), " ", "/"), ".")
		widths[cell%n] = max(widths[cell%n], len(texts[cell]))
	}
	var drawing strings.Builder
	for row := range n {
		line := ""
		for col := range n {
			cell, mark := row*n+col, " "
			if slices.Contains(starred, cell) {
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
