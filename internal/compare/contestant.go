package compare

import (
	"context"
	"runtime"
	"time"

	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// A contestant is one choice with its engine and all that has been measured of it.
type contestant struct {
	choice  Choice
	engine  engine.Engine
	refused string

	trivial sudoku.Grid   // a puzzle with the rules that the engine has loaded, and next to nothing to solve
	quick   bool          // solving it costs too little to matter
	setup   time.Duration // the longest load
	memory  int64         // the most bytes allocated by a load

	points    []Point       // by puzzle
	total     time.Duration // of points
	slowest   time.Duration // among them
	noise     time.Duration // over the repeated puzzles: the sum of their half ranges,
	repeated  time.Duration // and of their times
	allocated int64         // bytes, over
	calls     int64         // this many solves

	// The engine's own readings over all solves too short for the clock. Each is
	// 0 or a tick, but together they sample where the time goes, as a profiler does.
	sampledEncoding, sampledTotal time.Duration
}

// A timing is one measurement of one puzzle.
type timing struct {
	total, encoding time.Duration
	calls           int
}

// load has the engine load the rules of a puzzle, so that no timed solve pays for that.
func (l *contestant) load(ctx context.Context, watch stopwatch, puzzle sudoku.Grid) error {
	switch {
	case !puzzle.Classic(): // no solution is at hand, but a clash is as quick
		l.trivial = puzzle.Blank()
		l.trivial.Cells[0], l.trivial.Cells[1] = 1, 1
	case l.choice.Direct():
		l.trivial = withBlankRows(puzzle.Shape, 1)
	default:
		l.trivial = withBlankRows(puzzle.Shape, 2)
	}
	before, start := allocatedBytes(), watch.now()
	_, err := l.engine.Solve(ctx, l.trivial)
	l.setup = max(l.setup, watch.now()-start)
	l.memory = max(l.memory, allocatedBytes()-before)
	l.quick = l.choice.External == ""
	return err
}

// leadIn brings a quick engine back into the processor's caches. Without it,
// the first puzzle of a turn would pay for whichever engine ran before.
func (l *contestant) leadIn(ctx context.Context, watch stopwatch) error {
	if !l.quick {
		return nil
	}
	start := watch.now()
	_, err := l.engine.Solve(ctx, l.trivial)
	l.quick = watch.now()-start < 5*time.Millisecond
	return err
}

// time solves a puzzle on the clock.
func (l *contestant) time(ctx context.Context, watch stopwatch, puzzle sudoku.Grid) (result engine.Result, t timing, err error) {
	var encoding, total time.Duration
	t.total, t.calls = watch.time(func() bool {
		result, err = l.engine.Solve(ctx, puzzle)
		encoding += result.Encoding
		total += result.Encoding + result.Solving
		return err == nil && result.Status != engine.Timeout
	})
	if t.calls == 1 {
		t.encoding = min(encoding, t.total)
		return result, t, err
	}
	l.sampledEncoding += encoding
	l.sampledTotal += total
	if l.sampledTotal > 0 {
		t.encoding = time.Duration(float64(t.total) * float64(l.sampledEncoding) / float64(l.sampledTotal))
	}
	return result, t, err
}

// record adds the next puzzle, given its timings.
func (l *contestant) record(point Point, timings []timing) {
	sortFew(timings, func(a, b timing) bool { return a.total < b.total })
	last := len(timings) - 1
	// Of two middle timings take the lower: disturbances only ever add time.
	point.Time, point.Encoding = timings[last/2].total, timings[last/2].encoding
	if last > 0 {
		// The cap keeps one interrupted timing, which the median has shed, from outweighing many puzzles.
		l.noise += min((timings[last-last/4].total-timings[last/4].total)/2, point.Time)
		l.repeated += point.Time
	}
	l.total += point.Time
	l.slowest = max(l.slowest, point.Time)
	l.points = append(l.points, point)
}

// withBlankRows is a patterned solution without its first rows. One blank row
// is trivial even for brute force. Two can be swapped, which takes hybrid past
// its rules and on to its formula.
func withBlankRows(shape sudoku.Shape, rows int) sudoku.Grid {
	g, n := sudoku.Empty(shape), shape.Size()
	for cell := rows * n; cell < len(g.Cells); cell++ {
		row := shape.Row(cell)
		g.Cells[cell] = uint8((row%shape.BoxRows*shape.BoxCols+row/shape.BoxRows+shape.Col(cell))%n + 1)
	}
	return g
}

func allocatedBytes() int64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.TotalAlloc)
}
