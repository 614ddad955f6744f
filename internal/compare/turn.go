package compare

import (
	"context"
	"fmt"
	"time"
)

// warmUp readies a contestant for the batch's rules. Before the first batch it also
// solves off the clock for a while, which lets a browser optimise the code.
func (e *experiment) warmUp(ctx context.Context, l *contestant, b *batch, _ []trial) error {
	if puzzle := b.puzzles[0].Grid; !puzzle.SameRules(l.trivial) {
		if err := l.load(ctx, e.watch, puzzle); err != nil {
			return err
		}
	}
	if b.first > 0 || l.setup > 10*warmUpTime {
		return nil
	}
	brief, cancel := context.WithTimeout(ctx, 5*warmUpTime)
	defer cancel()
	for i, end := 0, e.watch.now()+warmUpTime; e.watch.now() < end; i++ {
		puzzle := e.puzzles[i%len(e.puzzles)].Grid
		if !puzzle.SameRules(l.trivial) {
			puzzle = b.puzzles[0].Grid
		}
		if _, err := l.engine.Solve(brief, puzzle); err != nil {
			break // if it is more than the warm-up ending, the timed solve meets it again
		}
	}
	return nil
}

// turn times each puzzle of the batch once more, and checks the answers.
func (e *experiment) turn(ctx context.Context, l *contestant, b *batch, trials []trial) error {
	if err := l.leadIn(ctx, e.watch); err != nil {
		return err
	}
	before := allocatedBytes()
	for i := range trials {
		if trials[i].point.TimedOut() {
			continue // a second wait would tell nothing new
		}
		if err := e.try(ctx, l, b.first+i, &trials[i]); err != nil {
			return err
		}
		if e.reportDue() {
			l.allocated += allocatedBytes() - before
			e.tell()
			before = allocatedBytes()
		}
	}
	l.allocated += allocatedBytes() - before
	return nil
}

// confirmOutliers times again each puzzle that, on one timing alone, would become
// the contestant's worst or lie far above its mean. Among thousands of short solves the
// longest are otherwise just those that the operating system interrupted.
func (e *experiment) confirmOutliers(ctx context.Context, l *contestant, b *batch, trials []trial) error {
	const longestHiccup = time.Second
	far := 8 * l.total / time.Duration(max(len(l.points), 1))
	worst, before := l.slowest, allocatedBytes()
	for i := range trials {
		t := &trials[i]
		if took := t.timings[0].total; took > min(worst, far) && took < longestHiccup && !t.point.TimedOut() {
			if err := e.try(ctx, l, b.first+i, t); err != nil {
				return err
			}
			if t.timings[1].total < took {
				t.timings[0] = t.timings[1]
			}
			t.timings = t.timings[:1]
		}
		worst = max(worst, t.timings[0].total)
	}
	l.allocated += allocatedBytes() - before
	return nil
}

// try adds one timing to a trial. The first also gives its status and statistics.
func (e *experiment) try(ctx context.Context, l *contestant, index int, t *trial) error {
	puzzle := e.puzzles[index].Grid
	result, took, err := l.time(ctx, e.watch, puzzle)
	if err == nil {
		err = stopped(ctx)
	}
	if err == nil {
		err = verify(puzzle, result, t.point.Status)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", e.name(index), err)
	}
	if len(t.timings) == 0 {
		stats := result.Stats
		t.point = Point{
			Puzzle: index, Status: result.Status,
			Conflicts: stats.Conflicts, Decisions: stats.Decisions, Propagations: stats.Propagations, Restarts: stats.Restarts,
		}
	}
	t.timings = append(t.timings, took)
	l.calls += int64(took.calls)
	return nil
}
