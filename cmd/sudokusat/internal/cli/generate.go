package cli

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"sync"

	"github.com/spf13/cobra"

	"sudokusat/internal/puzzle/generate"
	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func newGenerateCommand(s *session) *cobra.Command {
	long := "Make puzzles that have exactly one solution, from 4×4 to 25×25. The same flags\n" +
		"and seed give the same puzzles on every machine.\n\nA difficulty says what it takes to solve a puzzle. Every 4×4 is easy.\n"
	for _, difficulty := range generate.Difficulties() {
		long += fmt.Sprintf("\n  %-9s%s", difficulty, difficulty.Definition())
	}
	long += "\n\nA variant goes up to 16×16 and to expert, and a jigsaw may also be 5×5 or 7×7.\n" +
		"Where its rules are more than houses, easy, medium and hard need no guess and\n" +
		"have ever fewer clues. Without --format, a variant prints as JSON."
	cmd := &cobra.Command{
		Use:   "generate",
		Short: "Make puzzles that have exactly one solution",
		Long:  long,
		Example: `  sudokusat generate
  sudokusat generate --difficulty expert --symmetry rotational --seed 7
  sudokusat generate --technique xy-wing
  sudokusat generate --size 16 --count 20 --format line > hexadoku.txt
  sudokusat generate --variant killer --rules diagonal --format sudokupad`,
		Args: cobra.NoArgs,
	}
	var size format.Options
	// A short seed is easy to write down, and the index keeps its puzzles apart.
	options := generate.Options{Symmetry: generate.NoSymmetry, Seed: rand.Uint64N(1e9)}
	addShapeFlags(cmd, &size)
	cmd.Flags().Lookup("size").Usage = "side of the grid, such as 16 (default 9)"
	addChoiceFlag(cmd, &options.Difficulty, "difficulty", "what solving takes (default medium, or easy for 4×4)", generate.Difficulties())
	addTechniqueFlag(cmd, "make puzzles whose hardest step is this one, such as x-wing", func(t technique.Technique) { options.Technique = t.String() })
	addChoiceFlag(cmd, &options.Variant, "variant", "clues beside the givens", generate.Variants())
	addRulesFlag(cmd, &options.Rules)
	addChoiceFlag(cmd, &options.Symmetry, "symmetry", "the pattern of the givens", generate.Symmetries())
	addFlag(cmd, "seed", "fixes the puzzles (default: random, and told on standard error)", &parsedFlag{"N", "", func(text string) (err error) {
		if options.Seed, err = strconv.ParseUint(text, 10, 64); err != nil {
			return errors.New("give a whole number from 0 up")
		}
		return nil
	}})
	count := addNumberFlag(cmd, "count", "how many puzzles", 1, 1)
	jobs := addJobsFlag(cmd)
	chosen := addFormatFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if options.Shape = shapeOf(size); options.Shape == (sudoku.Shape{}) {
			options.Shape = sudoku.Shape{BoxRows: 3, BoxCols: 3}
		}
		if err := options.Validate(); err != nil {
			return err
		}
		if !cmd.Flags().Changed("seed") {
			s.notef("using --seed %d", options.Seed)
		}
		bar := s.startProgress("puzzles", func() int64 { return int64(*count) })
		defer bar.stop()
		out := s.newPrinter(*chosen)
		err := generateSeries(cmd.Context(), options, *count, *jobs, func(puzzle sudoku.Grid) error {
			bar.done.Add(1)
			return out.grid(puzzle)
		})
		return errors.Join(err, out.close())
	}
	return cmd
}

// generateSeries hands emit the first count puzzles of a seed, in order. The
// workers take the indexes in turn, each with a queue of its own.
func generateSeries(ctx context.Context, options generate.Options, count, jobs int, emit func(sudoku.Grid) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	var running sync.WaitGroup
	defer running.Wait()
	defer cancel(nil)

	queues := make([]chan sudoku.Grid, min(jobs, count))
	for first := range queues {
		queues[first] = make(chan sudoku.Grid, chunksAhead)
		running.Go(func() {
			own := options
			for own.Index = first; own.Index < count; own.Index += len(queues) {
				puzzle, err := generate.Puzzle(ctx, own)
				if err != nil {
					cancel(err)
					return
				}
				select {
				case queues[first] <- puzzle:
				case <-ctx.Done():
				}
			}
		})
	}
	for index := range count {
		select {
		case puzzle := <-queues[index%len(queues)]:
			if err := emit(puzzle); err != nil {
				return err
			}
		case <-ctx.Done():
			return context.Cause(ctx)
		}
	}
	return nil
}
