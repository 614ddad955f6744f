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
	"sudokusat/internal/course/lab"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// addChangeFlags adds --without and --add, which change the formula. Both may be repeated.
func (s *session) addChangeFlags(cmd *cobra.Command, options *encode.Options) {
	addFlag(cmd, "without", "leave out these families of clauses, such as row-once,box-once, or all", &parsedFlag{"names", "", func(text string) error {
		ids := strings.FieldsFunc(options.Without+","+strings.ToLower(text), func(r rune) bool { return r == ',' || r == ' ' })
		options.Without = strings.Join(ids, ",")
		return nil
	}}, "all", "cell-some", "cell-once", "row-some", "row-once", "column-some", "column-once", "box-some", "box-once", "triad", "triad-line", "triad-box")
	cmd.Flags().Var(&parsedFlag{"file", "", func(path string) (err error) {
		if s.rulesPath != "" {
			return errors.New("put all the rules in one file")
		}
		s.rulesPath = path
		return nil
	}}, "add", "add the rules that a file states, one a line, such as: for d: exactly one i: x(i,i,d)")
	cmd.PreRunE = func(cmd *cobra.Command, args []string) (err error) {
		if s.rulesPath == "" {
			return nil
		}
		if s.rulesPath == stdinPath && cmd.Name() != "check" && slices.Contains(inputPaths(args), stdinPath) {
			return errors.New("standard input can be read only once: name a file for the puzzle or for --add")
		}
		ctx, cancel := withTimeout(cmd.Context(), s.timeout)
		defer cancel()
		options.Add, err = readInput(ctx, s, s.rulesPath, "rules", func(r io.Reader) (string, error) {
			text, err := io.ReadAll(io.LimitReader(r, 2<<20)) // past the limit, so that too much is refused and never cut
			return string(text), err
		})
		return err
	}
}

// checkChange says what a change does to the formula of a puzzle, or of an empty grid.
func (s *session) checkChange(ctx context.Context, puzzlePath string, reader format.Options, change encode.Options, budget time.Duration) error {
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(budget, forEver))
	defer cancel()
	named, err := s.puzzleBeside(ctx, s.rulesPath, puzzlePath, reader)
	if err != nil {
		return err
	}
	puzzle := cmp.Or(named, new(sudoku.Empty(cmp.Or(shapeOf(reader), sudoku.Shape{BoxRows: 3, BoxCols: 3}))))
	effect, err := lab.Judge(ctx, *puzzle, change)
	if err != nil {
		return s.blameRules(err)
	}
	if fmt.Fprintln(s.out, strings.TrimSpace(effect.Headline+". "+effect.Text)); effect.Accepted != nil {
		fmt.Fprint(s.out, drawInvalid(effect.Accepted.Digits, lab.Flaws(*puzzle, effect.Accepted.Digits), puzzle.Shape))
	}
	if effect.Exclusion != "" {
		fmt.Fprintln(s.out, effect.Exclusion)
	}
	if effect.Excluded != nil {
		fmt.Fprintf(s.out, "%s", format.Append(nil, *effect.Excluded, format.Grid))
	}
	if fmt.Fprintln(s.out, effect.Cost); effect.Verdict != audit.Correct {
		s.raise(exitUnsolved)
	}
	return nil
}

// blameRules words a fault in the added rules as one of their file, not of the puzzle that met it.
func (s *session) blameRules(err error) error {
	if fault, ok := errors.AsType[*encode.RuleError](err); ok {
		return fmt.Errorf("%s: %w", inputName(s.rulesPath), fault)
	}
	return err
}

// acceptedText lays out a model that is no solution. A cell shows all its digits, or a dot.
func acceptedText(puzzle sudoku.Grid, accepted [][]int) string {
	cells, width := make([]string, len(accepted)), 1
	for cell, digits := range accepted {
		var symbols []string
		for _, digit := range digits {
			symbols = append(symbols, puzzle.Symbol(digit))
		}
		cells[cell] = cmp.Or(strings.Join(symbols, "+"), ".")
		width = max(width, len(cells[cell]))
	}
	var text strings.Builder
	for row := range slices.Chunk(cells, puzzle.Shape.Size()) {
		text.WriteString("\n ")
		for _, cell := range row {
			fmt.Fprintf(&text, " %*s", width, cell)
		}
	}
	return text.String()
}
