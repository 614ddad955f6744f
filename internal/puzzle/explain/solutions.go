package explain

import (
	"context"
	"errors"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Count is a number of solutions.
type Count struct {
	Solutions int
	More      bool   // the limit was reached, and there is another solution past it
	Text      string // with no full stop: "332 solutions", "More than 1,000 solutions"
}

func newCount(solutions int, more bool) Count {
	text := words.Count(solutions, "solution")
	switch {
	case more:
		text = "More than " + text
	case solutions == 0:
		text = "No solution"
	case solutions == 1:
		text = "Exactly one solution"
	}
	return Count{solutions, more, text}
}

// A Solution is one in a list of a puzzle's solutions.
type Solution struct {
	Grid    sudoku.Grid
	Differs []int // the cells that changed from the solution before
	// Blocking is the clause that was added to rule this solution out, and so
	// to find the next: not all of these candidates hold.
	Blocking     []sudoku.Candidate
	BlockingText string // the clause with readable literals: "r1c1≠4 ∨ r1c3≠7 ∨ …"
}

// A Listing is the first solutions of a puzzle.
type Listing struct {
	Solutions []Solution
	Count     Count
}

// Solutions lists up to limit solutions, or all where limit is 0. The order is
// fixed, so a higher limit gives a longer list with the same beginning.
func (s *Session) Solutions(ctx context.Context, puzzle sudoku.Grid, limit int) (Listing, error) {
	if err := s.begin(ctx, "Listing solutions", puzzle); err != nil {
		return Listing{}, err
	}
	s.progress.Total = max(limit, 0)
	var list []Solution
	add := func(grid sudoku.Grid, blocking []sudoku.Candidate) {
		next := Solution{Grid: grid, Blocking: blocking, BlockingText: clauseText(puzzle, blocking)}
		if len(list) > 0 {
			next.Differs = differences(list[len(list)-1].Grid, grid)
		}
		list = append(list, next)
		s.progress.Done++
	}
	if isDirectVariant(puzzle) { // the direct solver needs no such clause, but it tells what is ruled out
		grids, err := s.listDirectly(puzzle, min(limit, 1)+max(limit, 0))
		for i := 0; i < len(grids) && (limit <= 0 || i < limit); i++ {
			add(grids[i], filled(without(grids[i], filled(puzzle)...)))
		}
		return Listing{list, newCount(len(list), len(grids) > len(list))}, err
	}
	q, grid, found, err := s.solve(puzzle)
	for ; found && (limit <= 0 || len(list) < limit); grid, found, err = q.solve() {
		add(grid, q.block(grid))
	}
	if err != nil {
		return Listing{}, err
	}
	return Listing{list, newCount(len(list), found)}, nil
}

func clauseText(puzzle sudoku.Grid, negated []sudoku.Candidate) string {
	if len(negated) == 0 {
		return "the empty clause"
	}
	literals := make([]string, len(negated))
	for i, c := range negated {
		literals[i] = strings.Replace(digitName(puzzle, c), "=", "≠", 1)
	}
	return strings.Join(literals, " ∨ ")
}

// Count counts solutions up to limit, or all where limit is 0. Its time is
// linear in their number, and its memory hardly grows.
func (s *Session) Count(ctx context.Context, puzzle sudoku.Grid, limit int) (Count, error) {
	if err := s.begin(ctx, "Counting solutions", puzzle); err != nil {
		return Count{}, err
	}
	s.progress.Total = max(limit, 0)
	if cap(s.Crew) > 1 {
		s.shareAt = s.reported + aloneFor
	}
	more, err := s.count(puzzle, nil)
	if s.shareAt = 0; errors.Is(err, errLong) {
		return s.countInParts(ctx, puzzle, s.progress.Total)
	} else if err != nil {
		return Count{}, err
	}
	return newCount(s.progress.Done, more), nil
}

// mostBlocked bounds the blocking clauses in one search, each of which slows
// the finding of every later solution.
const mostBlocked = 128

// count adds to the progress the puzzle's solutions other than those known,
// and reports whether it met one past the limit. Where the SAT solver finds
// many it splits the puzzle in two on a candidate, and counts each part afresh.
func (s *Session) count(puzzle sudoku.Grid, known []sudoku.Grid) (more bool, err error) {
	if more, err = s.countDirectly(puzzle, len(known)); !errors.Is(err, errNotDirect) {
		return more, err
	}
	q, err := s.open(puzzle)
	if err != nil {
		return false, err
	}
	for _, solution := range known {
		q.block(solution)
	}
	for len(known) < mostBlocked {
		solution, found, err := q.solve()
		if !found || s.progress.Total > 0 && s.progress.Done == s.progress.Total {
			return found, err
		}
		s.progress.Done++
		known = append(known, solution)
		q.block(solution)
	}

	digits := make([][]uint8, len(known))
	for i, solution := range known {
		digits[i] = solution.Cells
	}
	c := at(known[0], evenestSplit(digits))
	with, barred := puzzle.Clone(), puzzle.Clone()
	with.Cells[c.Cell] = uint8(c.Digit)
	barred.Excluded = append(barred.Excluded, c)
	var knownWith, knownBarred []sudoku.Grid
	for _, solution := range known {
		if at(solution, c.Cell) == c {
			knownWith = append(knownWith, solution)
		} else {
			knownBarred = append(knownBarred, solution)
		}
	}
	if more, err = s.count(with, knownWith); more || err != nil {
		return more, err
	}
	return s.count(barred, knownBarred)
}

// evenestSplit finds the position whose value in the first list comes nearest to
// being in just half of them. The lists are distinct, so it is not in all.
func evenestSplit[T comparable](lists [][]T) (best int) {
	bestSmaller := 0
	for position, value := range lists[0] {
		same := 0
		for _, list := range lists {
			if list[position] == value {
				same++
			}
		}
		if smaller := min(same, len(lists)-same); smaller > bestSmaller {
			best, bestSmaller = position, smaller
		}
	}
	return best
}
