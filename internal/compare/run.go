package compare

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
)

const (
	warmUpTime     = 20 * time.Millisecond  // for each choice
	roundTime      = 100 * time.Millisecond // batches grow until one round takes about this long
	largestBatch   = 256                    // puzzles
	reportInterval = 250 * time.Millisecond // between calls of progress
)

// Run carries out the plan. It calls progress, unless that is nil, a few times
// a second between solves. Externals must hold each one that the plan names.
//
// A wrong solution is an error, and so are engines that disagree on whether
// there is one. With any error, that of ctx included, comes the report on the
// puzzles before it.
func Run(ctx context.Context, plan Plan, puzzles []format.Puzzle, progress func(Report), externals ...External) (Report, error) {
	start := time.Now()
	e := &experiment{plan: plan, puzzles: puzzles, progress: progress}
	e.open = func(c Choice) (engine.Engine, error) {
		options := engine.Options{Engine: c.Engine, Encode: c.options(), Timeout: plan.Timeout}
		if c.External == "" {
			return engine.New(options)
		}
		for _, external := range externals {
			if external.Name() == c.External {
				return external.Engine(options), nil
			}
		}
		return nil, fmt.Errorf("the external solver %s is not available here", c.Solver())
	}
	return e.run(ctx, func() time.Duration { return time.Since(start) })
}

// An experiment is a run in progress.
type experiment struct {
	plan     Plan
	puzzles  []format.Puzzle
	progress func(Report)
	open     func(Choice) (engine.Engine, error)

	watch       stopwatch
	order       *rand.Rand    // shuffles the contestants
	contestants []*contestant // by choice
	sizes       sizes
	done        int           // puzzles recorded in every contestant
	spent       time.Duration // on repeats
	nextReport  time.Duration

	repeated, repeats, unconfirmed int // as in Report
}

// A batch is the few puzzles, all with the same rules, that are being measured.
type batch struct {
	first   int // the index of puzzles[0]
	puzzles []format.Puzzle
	trials  [][]trial // by contestant, then puzzle
}

// A trial is one choice at work on one puzzle.
type trial struct {
	point   Point
	timings []timing
}

func (e *experiment) run(ctx context.Context, now func() time.Duration) (Report, error) {
	if err := e.prepare(now); err != nil {
		return Report{}, err
	}
	for size := 1; e.done < len(e.puzzles); {
		b := e.nextBatch(size)
		took, err := e.measure(ctx, b)
		if err != nil {
			return e.report(), err
		}
		fitting := int(roundTime * time.Duration(len(b.puzzles)) / max(took, 1))
		size = max(1, min(fitting, 4*size, largestBatch))
		e.tell()
	}
	return e.report(), nil
}

func (e *experiment) prepare(now func() time.Duration) error {
	if err := e.plan.Validate(); err != nil {
		return err
	}
	if len(e.puzzles) == 0 {
		return errors.New("there are no puzzles to compare on")
	}
	for i, puzzle := range e.puzzles {
		if err := puzzle.Grid.Validate(); err != nil {
			return fmt.Errorf("%s: %w", e.name(i), err)
		}
	}
	for _, choice := range e.plan.Choices {
		solver, err := e.open(choice)
		if err != nil {
			return err
		}
		e.contestants = append(e.contestants, &contestant{choice: choice, engine: solver})
	}
	e.plan.Set, e.plan.Repeats = plain(e.plan.Set), max(e.plan.Repeats, 1)
	e.watch = newStopwatch(now, len(e.puzzles)*len(e.contestants))
	e.order = rand.New(rand.NewPCG(1, 2))
	e.nextReport = now() + reportInterval
	return nil
}

func (e *experiment) nextBatch(size int) *batch {
	end := e.done + 1
	for end < min(e.done+size, len(e.puzzles)) && e.puzzles[end].Grid.SameRules(e.puzzles[e.done].Grid) {
		end++
	}
	b := &batch{first: e.done, puzzles: e.puzzles[e.done:end]}
	for range e.contestants {
		b.trials = append(b.trials, make([]trial, len(b.puzzles)))
	}
	return b
}

// measure takes a batch through all its rounds and records it. It returns how
// long the first round took.
func (e *experiment) measure(ctx context.Context, b *batch) (time.Duration, error) {
	if err := e.eachContestant(ctx, b, e.warmUp); err != nil {
		return 0, err
	}
	start := e.watch.now()
	if err := e.eachContestant(ctx, b, e.turn); err != nil {
		return 0, err
	}
	took, rounds := e.watch.now()-start, 1
	for ; rounds < e.plan.Repeats && (e.plan.Budget == 0 || e.spent < e.plan.Budget); rounds++ {
		start = e.watch.now()
		if err := e.eachContestant(ctx, b, e.turn); err != nil {
			return 0, err
		}
		e.spent += e.watch.now() - start
	}
	if rounds == 1 {
		if err := e.eachContestant(ctx, b, e.confirmOutliers); err != nil {
			return 0, err
		}
	}
	if err := e.crossCheck(ctx, b); err != nil {
		return 0, err
	}
	e.record(b, rounds)
	return took, nil
}

func (e *experiment) record(b *batch, rounds int) {
	for i, puzzle := range b.puzzles {
		for k, l := range e.contestants {
			if l.refused == "" {
				l.record(b.trials[k][i].point, b.trials[k][i].timings)
			}
		}
		if e.sizes.wants(b.first+i, e.puzzles) {
			e.sizes.add(puzzle.Grid, e.contestants)
		}
	}
	e.done += len(b.puzzles)
	if rounds > 1 {
		e.repeated += len(b.puzzles)
		e.repeats += len(b.puzzles) * (rounds - 1)
	}
}

// eachContestant has every contestant do a job, in a fresh random order. A contestant whose
// formula is too large drops out of the whole run, since its figures would no
// longer cover the same puzzles as the others'.
func (e *experiment) eachContestant(ctx context.Context, b *batch, job func(context.Context, *contestant, *batch, []trial) error) error {
	for _, k := range e.order.Perm(len(e.contestants)) {
		l := e.contestants[k]
		if l.refused != "" {
			continue
		}
		err := job(ctx, l, b, b.trials[k])
		switch {
		case stopped(ctx) != nil:
			return stopped(ctx)
		case errors.Is(err, encode.ErrTooLarge):
			*l = contestant{choice: l.choice, refused: err.Error()}
		case err != nil:
			return fmt.Errorf("%s: %w", l.choice.Label(), err)
		}
		e.tell()
	}
	return nil
}

func (e *experiment) reportDue() bool { return e.progress != nil && e.watch.now() >= e.nextReport }

// tell calls progress if it is time, keeping reports to a tenth of the run.
func (e *experiment) tell() {
	if !e.reportDue() {
		return
	}
	start := e.watch.now()
	e.progress(e.report())
	end := e.watch.now()
	e.nextReport = end + max(reportInterval, 9*(end-start))
}

func (e *experiment) name(index int) string { return caseName(index, e.puzzles[index].Name) }

// stopped is ctx.Err, but also sees a deadline whose timer has had no chance
// to fire, as on a browser's single thread.
func stopped(ctx context.Context) error {
	if deadline, ok := ctx.Deadline(); ok && ctx.Err() == nil && !time.Now().Before(deadline) {
		return context.DeadlineExceeded
	}
	return ctx.Err()
}
