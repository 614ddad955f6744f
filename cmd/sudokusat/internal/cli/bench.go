package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"sudokusat/internal/compare"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/words"
)

const maxBenchPuzzles = 500_000

func newBenchCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "bench [FILE...]",
		Short: "Compare encodings and engines over a set of puzzles",
		Long: `Time each engine under each encoding on the same puzzles, and check every answer.

After a warm-up the choices take turns, a few puzzles at a time. Each puzzle is
timed several times while the budget lasts, and a difference within the noise is
not called a win. Ctrl-C ends the run and reports on the puzzles so far.

--engine, --encoding, --amo and --sums take lists such as minimal,extended, or all, or none.
With --without or --add, each formula competes both unchanged and changed.`,
		Example: `  sudokusat bench p096_sudoku.txt
  sudokusat bench --solver minisat --encoding minimal,efficient,extended p096_sudoku.txt
  sudokusat bench --engine cdcl --encoding extended --amo all --format markdown top95.txt
  sudokusat bench --engine all --timeout 1s --save charts.svg --save table.csv top95.txt`,
	}
	plan := compare.Default()
	engines, encodings, forms := []engine.Name{engine.CDCL, engine.Rules}, encode.Encodings(), []encode.AMO{encode.Pairwise}
	out := benchOutput{format: "table"}
	reader := addReaderFlags(cmd)
	addListFlag(cmd, &engines, "engine", "the solvers", engine.Names())
	addListFlag(cmd, &encodings, "encoding", "the encodings", encode.Encodings())
	addListFlag(cmd, &forms, "amo", "the forms of at-most-one", encode.AMOs())
	sums := encode.SumForms()[:1]
	addListFlag(cmd, &sums, "sums", "the forms of a variant's sums", encode.SumForms())
	var change encode.Options
	s.addChangeFlags(cmd, &change)
	solvers := cmd.Flags().StringArray("solver", nil, "add an external `program`, such as minisat; may be repeated")
	cmd.Flags().IntVar(&plan.Repeats, "repeats", plan.Repeats, "time each puzzle `N` times")
	cmd.Flags().DurationVar(&plan.Budget, "budget", plan.Budget, "spend about this long on repeats, then time each puzzle once; 0 for no bound")
	addTimeoutFlag(cmd, &plan.Timeout, "give up on a puzzle after this long; 0 for never")
	addChoiceFlag(cmd, &out.format, "format", "what to print", []string{"table", "markdown", "csv", "puzzles", "json", "svg"})
	cmd.Flags().StringSliceVar(&out.columns, "columns", nil, "print one table with these `headings`, such as mean,conflicts")
	cmd.Flags().StringSliceVar(&out.scatter, "scatter", nil, "the two `choices` of the SVG's scatter, such as 'cdcl minimal,rules'")
	cmd.Flags().StringArrayVar(&out.files, "save", nil, "also write a `file` ending in .md, .csv, .json or .svg; may be repeated")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		externals, names, err := findBenchSolvers(*solvers)
		if err != nil {
			return err
		}
		choices := compare.WithSums(compare.Cross(engines, encodings, forms, names...), sums)
		plan.Choices, plan.Set = compare.WithChanged(choices, change), setName(args)
		if plan.Repeats < 1 {
			return fmt.Errorf("repeats run from 1 to %d, not %d", compare.MaxRepeats, plan.Repeats)
		}
		if err := errors.Join(plan.Validate(), out.validate(plan, args)); err != nil {
			return err
		}
		var puzzles []format.Puzzle
		cells := 0
		for e := range s.puzzles(cmd.Context(), args, *reader) {
			if cells += max(len(e.Grid.Cells), 81); cells > maxBenchPuzzles*81 {
				return fmt.Errorf("%s: bench holds its puzzles in memory, and these are past the limit of %s of 9×9, or as many cells",
					e.place(), words.Int(maxBenchPuzzles))
			}
			if len(args) > 1 {
				e.Name = strings.TrimSpace(fmt.Sprintf("%s line %d %s", filepath.Base(e.path), e.Line, e.Name))
			}
			puzzles = append(puzzles, e.Puzzle)
		}
		if len(puzzles) == 0 {
			return nil // the reader has said why
		}
		if out.format == "puzzles" {
			plan.Points = len(puzzles)
		}
		bar := s.startProgress("puzzles", func() int64 { return int64(len(puzzles)) })
		report, err := compare.Run(cmd.Context(), plan, puzzles, func(r compare.Report) { bar.done.Store(int64(r.Done)) }, externals...)
		bar.stop()
		if err != nil && (cmd.Context().Err() == nil || report.Done == 0) {
			return err
		}
		s.judge(report)
		return out.write(s, report)
	}
	return cmd
}

// setName names the input for the report's title.
func setName(args []string) string {
	if len(args) > 1 {
		return words.Count(len(args), "file")
	}
	return filepath.Base(inputName(inputPaths(args)[0]))
}

// judge sets the exit status from a report, and passes on its refusals.
func (s *session) judge(report compare.Report) {
	for _, result := range report.Results {
		if result.Refused != "" {
			s.notef("%s is left out: %s", result.Choice.Label(), result.Refused)
		}
		if result.Unsolvable+result.TimedOut+result.Invalid > 0 {
			s.raise(exitUnsolved)
		}
	}
	if len(report.Ran()) == 0 {
		s.raise(exitBadInput)
	}
}

// addListFlag adds a flag that takes some of choices, and may be repeated.
// What target holds is the default.
func addListFlag[T ~string](cmd *cobra.Command, target *[]T, name, usage string, choices []T) {
	spell := func(list []T) (names []string) {
		for _, choice := range list {
			names = append(names, string(choice))
		}
		return names
	}
	list := words.List(spell(choices), "and")
	var given []T
	addFlag(cmd, name, usage+", from "+list, &parsedFlag{"names", strings.Join(spell(*target), ","), func(text string) error {
		for word := range strings.SplitSeq(strings.ToLower(text), ",") {
			switch choice := T(strings.TrimSpace(word)); {
			case choice == "all":
				given = append(given, choices...)
			case slices.Contains(choices, choice):
				given = append(given, choice)
			case choice != "none":
				return errors.New("choose from " + list + ", or all")
			}
		}
		*target = given
		return nil
	}}, append(spell(choices), "all")...)
}
