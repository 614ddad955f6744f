package cli

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// defaultLimit lets a nearly empty grid answer at once.
const defaultLimit = 10_000

// A tally is a puzzle's count, unless time ran out.
type tally struct {
	explain.Count
	timedOut bool
}

func newCountCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "count [FILE...]",
		Short: "Count each puzzle's solutions",
		Long: `Print one number for each puzzle: its solutions, up to --limit. To tell whether
a puzzle is unique, --limit 2 is enough. A long count is shared among the cores.

Where the default limit cuts a count short, standard error says so. In place of
a number there may stand "timeout" or "invalid". A count of 0 gives exit status 1.

With --without or --add it counts the ways to set the cells' variables that the
changed formula accepts, valid grids or not.`,
		Example: `  sudokusat count puzzle.txt
  sudokusat count --limit 2 collection.sdm
  echo ................ | sudokusat count --limit 0`,
	}
	var options engine.Options
	reader := addReaderFlags(cmd)
	addChoiceFlag(cmd, &options.Engine, "engine", "the SAT solver", []engine.Name{engine.CDCL, engine.Gophersat, engine.Hybrid})
	addEncodingFlags(cmd, &options.Encode)
	s.addChangeFlags(cmd, &options.Encode)
	limit := addNumberFlag(cmd, "limit", "stop counting at this many; 0 for no limit", defaultLimit, 0)
	addTimeoutFlag(cmd, &options.Timeout, "give up on a puzzle after this long, such as 10s")
	jobs := addJobsFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		counted := "solution"
		if options.Encode.Changed() {
			counted = "model"
		}
		var line []byte
		crew := explain.NewCrew(*jobs)
		return batch[tally]{
			args: args, reader: *reader, jobs: *jobs,
			newWorker: func() (worker[tally], error) {
				return punctual(newCounter(*limit, options, crew), options, tally{timedOut: true}), nil
			},
			emit: func(e entry, t tally) error {
				result := strconv.Itoa(t.Solutions)
				switch {
				case t.timedOut:
					result = "timeout"
					s.failf(exitUnsolved, "%s: out of time after %v", e.place(), options.Timeout)
				case t.Solutions == 0:
					s.raise(exitUnsolved)
				case t.More && !cmd.Flags().Changed("limit"):
					s.notef("%s: more than %s; --limit counts further", e.place(), words.Count(t.Solutions, counted))
				}
				if !t.timedOut && !options.Encode.Changed() {
					s.warnOfMissingRules(e, t.Solutions)
				}
				line = append(append(line[:0], result...), '\n')
				_, err := s.out.Write(line)
				return err
			},
			skip: func(entry) error {
				_, err := fmt.Fprintln(s.out, invalidWord)
				return err
			},
		}.run(cmd.Context(), s)
	}
	return cmd
}

func newCounter(limit int, options engine.Options, crew explain.Crew) worker[tally] {
	inquiry := explain.Session{Crew: crew}
	return func(ctx context.Context, puzzle sudoku.Grid) (tally, error) {
		if options.Timeout > 0 { // a context costs a tenth of an easy puzzle
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(ctx, options.Timeout)
			defer cancel()
		}
		var count explain.Count
		var err error
		if options.Engine == "" && options.Encode == (encode.Options{}) {
			count, err = inquiry.Count(ctx, puzzle, limit)
		} else {
			count, err = inquiry.CountModels(ctx, puzzle, options, limit)
		}
		if errors.Is(err, context.DeadlineExceeded) {
			return tally{timedOut: true}, nil
		}
		return tally{Count: count}, err
	}
}

// addNumberFlag adds a flag that takes a whole number from least up.
func addNumberFlag(cmd *cobra.Command, name, usage string, value, least int) *int {
	addFlag(cmd, name, usage, &parsedFlag{"N", strconv.Itoa(value), func(text string) (err error) {
		if value, err = strconv.Atoi(text); err != nil || value < least {
			return fmt.Errorf("give a whole number from %d up", least)
		}
		return nil
	}})
	return &value
}
