package cli

import (
	"cmp"
	"errors"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/solver/engine"
	"sudokusat/solver/words"
)

func newSolveCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve [FILE...]",
		Short: "Solve each puzzle",
		Long: `Solve each puzzle, and check each solution against the rules and the givens.
By default the fastest SAT engine and encoding for the size are used, and for a
variant the rules engine.

Without --format, one puzzle prints as a grid and several as lines. In place of
a solution there may stand "unsolvable", "timeout" or "invalid", with the reason
on standard error. Whether a solution is the only one, the count command tells.

With --without or --add, a SAT engine answers for exactly the clauses that are
left. A model that is no solution is an "invalid-model", shown on standard error.`,
		Example: `  sudokusat solve puzzle.txt
  echo 1.3..4..2.4....1 | sudokusat solve
  sudokusat solve --engine gophersat --encoding minimal --format json top95.txt
  sudokusat solve --jobs 4 --timeout 10s --stats 25x25/*.txt`,
	}
	var options engine.Options
	reader := addReaderFlags(cmd)
	addChoiceFlag(cmd, &options.Engine, "engine", "the solver", engine.Names())
	addEncodingFlags(cmd, &options.Encode)
	s.addChangeFlags(cmd, &options.Encode)
	addTimeoutFlag(cmd, &options.Timeout, "give up on a puzzle after this long, such as 10s")
	jobs := addJobsFlag(cmd)
	chosen := addFormatFlag(cmd)
	stats := cmd.Flags().Bool("stats", false, "end with a summary on standard error")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := options.Validate(); err != nil {
			return err
		}
		out := s.newResultPrinter(*chosen)
		sum := summary{start: time.Now()}
		err := batch[engine.Result]{
			args: args, reader: *reader, jobs: *jobs,
			newWorker: func() (worker[engine.Result], error) {
				solver, err := engine.New(options)
				if err != nil {
					return nil, err
				}
				return punctual(solver.Solve, options, engine.Result{Status: engine.Timeout}), nil
			},
			emit: func(e entry, result engine.Result) error {
				sum.add(&result)
				if result.Status != engine.Solved {
					s.failf(exitUnsolved, "%s: %s", e.place(), whyUnsolved(e, &result, options))
				}
				if e.mayLackRules() && result.Status != engine.Timeout && !options.Encode.Changed() {
					// The warning is a courtesy, and not worth a long search.
					patience := engine.Options{Timeout: min(cmp.Or(options.Timeout, time.Second), time.Second)}
					if t, err := newCounter(2, patience, nil)(cmd.Context(), e.Grid); err == nil && !t.timedOut {
						s.warnOfMissingRules(e, t.Solutions)
					}
				}
				return out.result(e.Grid, &result)
			},
			skip: out.invalid,
		}.run(cmd.Context(), s)
		err = errors.Join(err, out.close())
		if *stats {
			s.notef("%v", sum)
		}
		return err
	}
	return cmd
}

func whyUnsolved(e entry, result *engine.Result, options engine.Options) string {
	switch {
	case result.Status == engine.Timeout:
		return "out of time after " + options.Timeout.String()
	case result.Status == engine.Invalid:
		return "the changed formula accepts this grid, which is no solution: " + result.Fault + acceptedText(e.Grid, result.Accepted)
	case options.Encode.Changed():
		return "the changed formula has no model"
	}
	if clashes := e.Grid.Clashes(); len(clashes) > 0 {
		return "no solution: " + e.Grid.Describe(clashes[0])
	}
	return "no solution; 'sudokusat explain' tells why"
}

// A summary adds up the results of a run.
type summary struct {
	start                                time.Time
	solved, unsolvable, timeout, invalid int
	decisions, conflicts                 int64
}

func (sum *summary) add(result *engine.Result) {
	switch result.Status {
	case engine.Solved:
		sum.solved++
	case engine.Unsolvable:
		sum.unsolvable++
	case engine.Invalid:
		sum.invalid++
	default:
		sum.timeout++
	}
	// An engine reports a figure always or never, so a total stays negative where it is not reported.
	sum.decisions += result.Stats.Decisions
	sum.conflicts += result.Stats.Conflicts
}

func (sum summary) String() string {
	text := words.Int(sum.solved) + " solved, " + words.Int(sum.unsolvable) + " unsolvable, " +
		words.Int(sum.timeout) + " timed out in " + words.Duration(time.Since(sum.start))
	if sum.invalid > 0 {
		text += "; " + words.Int(sum.invalid) + " invalid"
	}
	if sum.decisions >= 0 {
		text += "; " + words.Count(sum.decisions, "decision")
	}
	if sum.conflicts >= 0 {
		text += ", " + words.Count(sum.conflicts, "conflict")
	}
	return text
}
