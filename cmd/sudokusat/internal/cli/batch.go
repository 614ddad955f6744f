package cli

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// A batch works through every puzzle of the input in constant memory, on
// several cores, and hands over the results of type R in input order.
type batch[R any] struct {
	args   []string // the files; none means standard input
	reader format.Options
	jobs   int
	// newWorker makes the function that one goroutine applies to its puzzles.
	newWorker func() (worker[R], error)
	// emit takes each result. Its error ends the batch.
	emit func(entry, R) error
	// skip, if set, takes the place of emit for a puzzle that could not be read
	// or that the worker refused. The batch has reported it already.
	skip func(entry) error
}

// A worker's error concerns one puzzle: the batch goes on.
type worker[R any] func(ctx context.Context, puzzle sudoku.Grid) (R, error)

// A task is an entry, and later its result.
type task[R any] struct {
	entry
	result  R
	refusal error
}

// run shows a progress bar, and raises the session's exit status for each bad puzzle.
func (b batch[R]) run(ctx context.Context, s *session) error {
	workers := make([]worker[R], b.jobs)
	for i := range workers {
		var err error
		if workers[i], err = b.newWorker(); err != nil {
			return err
		}
	}
	bar := s.startProgress("puzzles", func() int64 { return countEntries(b.args, b.reader) })
	defer bar.stop()
	deliver := func(t *task[R]) error {
		bar.done.Add(1)
		return b.deliver(ctx, s, t)
	}
	if b.jobs > 1 {
		return b.runParallel(ctx, s, workers, deliver)
	}
	var t task[R]
	for t.entry = range s.entries(ctx, b.args, b.reader, nil) {
		t.perform(ctx, workers[0])
		if err := deliver(&t); err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (t *task[R]) perform(ctx context.Context, work worker[R]) {
	if t.err == nil {
		t.result, t.refusal = work(ctx, t.Grid)
	}
}

func (b batch[R]) deliver(ctx context.Context, s *session, t *task[R]) error {
	switch {
	case ctx.Err() != nil:
		return ctx.Err() // the result may be that of an interrupted search
	case !s.admit(&t.entry):
	case errors.As(t.refusal, new(*encode.RuleError)):
		return t.refusal // every puzzle would meet it
	case t.refusal != nil:
		s.failf(exitBadInput, "%s: %v", t.place(), t.refusal)
	default:
		return b.emit(t.entry, t.result)
	}
	if b.skip == nil || t.err != nil && !t.isBadPuzzle() {
		return nil
	}
	return b.skip(t.entry)
}

// Easy puzzles take less time than passing them between goroutines, so they
// travel in chunks. Hard ones travel alone, or one core would get them all.
const (
	chunkTime     = 2 * time.Millisecond
	maxChunkCells = 256 * 81
	chunksAhead   = 16 // for each worker: how far the others may run ahead of a slow puzzle
)

type chunk[R any] struct {
	tasks []task[R]
	cells int
	done  chan struct{}
}

func (b batch[R]) runParallel(ctx context.Context, s *session, workers []worker[R], deliver func(*task[R]) error) error {
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	defer running.Wait()
	defer cancel()

	todo, inOrder := make(chan *chunk[R], chunksAhead*len(workers)), make(chan *chunk[R], chunksAhead*len(workers))
	var chunkCells atomic.Int64 // how many cells the workers lately got through in chunkTime
	for _, work := range workers {
		running.Go(func() {
			for c := range todo {
				start := time.Now()
				for i := 0; i < len(c.tasks) && ctx.Err() == nil; i++ {
					c.tasks[i].perform(ctx, work)
				}
				chunkCells.Store(min(maxChunkCells, int64(c.cells)*int64(chunkTime)/int64(time.Since(start)+1)))
				close(c.done)
			}
		})
	}
	running.Go(func() {
		defer close(todo)
		defer close(inOrder)
		b.cut(ctx, s, &chunkCells, func(c *chunk[R]) {
			select {
			case inOrder <- c:
				todo <- c
			case <-ctx.Done():
			}
		})
	})
	for c := range inOrder {
		<-c.done
		for i := range c.tasks {
			if err := deliver(&c.tasks[i]); err != nil {
				return err
			}
		}
	}
	return ctx.Err()
}

// cut reads the input into chunks of about chunkCells. A chunk leaves early
// where the input pauses, and where the grids change size, as their speed will.
func (b batch[R]) cut(ctx context.Context, s *session, chunkCells *atomic.Int64, send func(*chunk[R])) {
	var tasks []task[R]
	var cells, lastCells int
	flush := func() {
		if len(tasks) > 0 {
			send(&chunk[R]{tasks, cells, make(chan struct{})})
			tasks, cells = make([]task[R], 0, len(tasks)), 0
		}
	}
	for e := range s.entries(ctx, b.args, b.reader, flush) {
		if size := len(e.Grid.Cells); e.err == nil && size != lastCells {
			lastCells = size
			chunkCells.Store(0)
		}
		tasks = append(tasks, task[R]{entry: e})
		if cells += max(lastCells, 16); int64(cells) >= chunkCells.Load() {
			flush()
		}
	}
	flush()
}
