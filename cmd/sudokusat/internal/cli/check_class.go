package cli

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"sudokusat/internal/compare"
	"sudokusat/internal/course/audit"
	"sudokusat/solver/cnf"
)

// checkClass writes a row for each file as soon as it is judged. No file stops the others.
func (s *session) checkClass(ctx context.Context, paths []string, known audit.Options, budget time.Duration, csv bool) error {
	width := len("file")
	for _, path := range paths {
		width = max(width, utf8.RuneCountInString(path))
	}
	write := func(row ...string) {
		for i, text := range row {
			if row[i] = strings.ReplaceAll(printable(text), "\n", " "); csv {
				row[i] = compare.CSVText(row[i])
			}
		}
		if csv {
			fmt.Fprintln(s.out, strings.Join(row, ","))
		} else {
			fmt.Fprintln(s.out, strings.TrimRight(fmt.Sprintf("%-*s  %-10s  %4s  %-9s  %9s  %8s  %6s  %s", width, row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]), " "))
		}
	}
	write("file", "verdict", "size", "encoding", "variables", "clauses", "givens", "finding")
	for _, path := range paths {
		var warnings []string
		r := s.check(ctx, path, known, budget, func(ctx context.Context, path string) (*cnf.File, error) {
			file, err := readInput(ctx, s, path, "a DIMACS formula", cnf.ReadDIMACS)
			if err == nil {
				warnings = file.Warnings
			}
			return file, err
		})
		if ctx.Err() != nil {
			return ctx.Err()
		}
		finding := strings.TrimPrefix(r.Finding(), inputName(path)+": ")
		if finding == "" && len(warnings) > 0 {
			finding = "Warning: " + warnings[0] + "."
		}
		figures := make([]string, 5)
		if r.Numbering != "" {
			figures = []string{strconv.Itoa(r.Puzzle.Shape.Size()), r.Encoding, strconv.Itoa(r.Variables), strconv.Itoa(r.Clauses), strconv.Itoa(r.Puzzle.Filled())}
		}
		write(slices.Concat([]string{path, string(r.Verdict)}, figures, []string{finding})...)
	}
	return nil
}
