package explain

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"sudokusat/solver/sudoku"
)

// A Crew is the cores that sessions share for long counts. It holds a token for each that is busy.
type Crew chan struct{}

// NewCrew returns a crew of so many cores.
func NewCrew(cores int) Crew { return make(Crew, cores) }

// A count starts again in parts once it has run this long and found this many
// solutions. A search that is long for want of solutions gains little by it,
// since each part would have to learn the same clauses.
const (
	aloneFor   = 10 * time.Millisecond
	aloneUntil = 100
	// Parts differ widely in size, so there are many.
	partsPerCore = 64
)

// errLong ends a count that is worth sharing out.
var errLong = errors.New("the count is a long one")

// A sharedCount is the count of one puzzle's parts by several goroutines.
type sharedCount struct {
	ctx   context.Context
	end   context.CancelCauseFunc
	parts chan sudoku.Grid
	limit int
	total atomic.Int64 // never more than the puzzle has
}

// errEnough ends a shared count that has passed its limit.
var errEnough = errors.New("the count has passed its limit")

// countInParts works through the parts of a puzzle, with the help of each core of the crew that is idle.
func (s *Session) countInParts(ctx context.Context, puzzle sudoku.Grid, limit int) (Count, error) {
	parts, err := s.split(puzzle, partsPerCore*cap(s.Crew))
	if err != nil {
		return Count{}, err
	}
	c := &sharedCount{parts: make(chan sudoku.Grid, len(parts)), limit: limit}
	c.ctx, c.end = context.WithCancelCause(ctx)
	defer c.end(nil)
	for _, part := range parts {
		c.parts <- part
	}
	close(c.parts)

	// This goroutine works with or without a token, so that no puzzle's time runs out while it waits.
	release := func() {}
	select {
	case s.Crew <- struct{}{}:
		release = func() { <-s.Crew }
	default:
	}
	var helpers sync.WaitGroup
	allTaken := make(chan struct{})
	for range cap(s.Crew) - 1 {
		helpers.Go(func() {
			select {
			case s.Crew <- struct{}{}:
				c.work(func() {})
				<-s.Crew
			case <-allTaken:
			}
		})
	}
	c.work(func() {
		s.progress.Done = int(c.total.Load())
		_ = s.poll() // for its report: the parts see the same context
	})
	close(allTaken)
	release()
	helpers.Wait()

	if total := int(c.total.Load()); limit > 0 && total > limit {
		return newCount(limit, true), nil
	} else if err := context.Cause(c.ctx); err != nil {
		return Count{}, err
	}
	return newCount(int(c.total.Load()), false), nil
}

// work counts parts until none is left, and calls tick whenever it has added to the total.
func (c *sharedCount) work(tick func()) {
	added := 0 // for the part in hand
	reach := func(solutions int) {
		news := max(0, solutions-added) // a count that starts again falls back
		if total := c.total.Add(int64(news)); c.limit > 0 && total > int64(c.limit) {
			c.end(errEnough)
		}
		added += news
		tick()
	}
	s := Session{Progress: func(p Progress) { reach(p.Done) }}
	for part := range c.parts {
		added = 0
		wanted := 0
		if c.limit > 0 {
			wanted = max(1, c.limit-int(c.total.Load()))
		}
		count, err := s.Count(c.ctx, part, wanted)
		if err != nil {
			c.end(err)
			return
		} else if count.More {
			count.Solutions++
		}
		reach(count.Solutions)
	}
}

// split cuts a puzzle into about so many whose solutions are together its own,
// each time on a cell with fewest candidates.
func (s *Session) split(puzzle sudoku.Grid, wanted int) (parts []sudoku.Grid, err error) {
	todo := []sudoku.Grid{puzzle}
	for len(todo) > 0 && len(todo)+len(parts) < wanted {
		if err := s.poll(); err != nil {
			return nil, err
		}
		part := todo[0]
		todo = todo[1:]
		rest, ok := s.direct.Deduce(part)
		if !ok {
			continue
		}
		cell, digits := fewestCandidates(rest)
		if digits == nil {
			parts = append(parts, part)
		}
		for _, digit := range digits {
			child := part.Clone()
			child.Cells[cell] = uint8(digit)
			todo = append(todo, child)
		}
	}
	return append(parts, todo...), nil
}

// fewestCandidates finds the blank cell that has fewest. A full grid gives no digits.
func fewestCandidates(g sudoku.Grid) (cell int, digits []int) {
	for c, candidates := range g.Candidates(g.Houses()) {
		if g.Cells[c] != 0 {
			continue
		}
		if list := slices.Collect(candidates.All); digits == nil || len(list) < len(digits) {
			cell, digits = c, list
		}
	}
	return cell, digits
}
