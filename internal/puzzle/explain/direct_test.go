package explain

import (
	"context"
	"errors"
	"strings"
	"sync"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

// decoyed has five cells of the last row share four digits. A search that learns
// nothing meets that again after every guess that it has made in tighter chutes.
func decoyed() sudoku.Grid {
	puzzle := testkit.Grid(".12.3.4.." + ".5..6..7." + strings.Repeat(".", 63))
	for _, cell := range []int{72, 73, 75, 78, 79} {
		for digit := 5; digit <= 9; digit++ {
			puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
		}
	}
	return puzzle
}

func TestSATTakesOverFromALostSearch(t *testing.T) {
	puzzle, guesses := decoyed(), 0
	if _, complete := new(rules.Solver).Count(puzzle, 1, func(int) bool { guesses++; return guesses > 2*patience }); complete {
		t.Fatal("the direct solver has no trouble with this puzzle")
	}
	var s Session
	if v, err := s.Verdict(t.Context(), puzzle); v.Kind != None || err != nil {
		t.Errorf("verdict: %v, %v", v.Kind, err)
	}
	if count, err := s.Count(t.Context(), puzzle, 0); count != newCount(0, false) || err != nil {
		t.Errorf("count: %v, %v", count, err)
	}
	if _, err := s.Possible(t.Context(), puzzle); !errors.Is(err, ErrUnsolvable) {
		t.Errorf("possible: %v", err)
	}
	// With a fifth digit in r9c1 there are solutions, but none in which another cell of the row has a digit up to 4.
	puzzle.Excluded = puzzle.Excluded[1:]
	if p, err := s.Possible(t.Context(), puzzle); err != nil || p.Describe(puzzle, 72) != "r9c1 can be 5" || p.Describe(puzzle, 80) != "r9c9 can be 6, 7, 8 or 9" {
		t.Errorf("possible: %v, %v", p.Digits, err)
	}
}

func TestPartsAddUp(t *testing.T) {
	thinned := testkit.Grid(testkit.Seventeen)
	thinned.Cells[7] = 0
	for _, puzzle := range []sudoku.Grid{thinned, testkit.Grid(testkit.Seventeen), testkit.Grid(testkit.Impossible), sudoku.Empty(sudoku.Shape{BoxRows: 2, BoxCols: 2})} {
		all, err := new(Session).Count(t.Context(), puzzle, 0)
		if err != nil {
			t.Fatal(err)
		}
		crew := NewCrew(3)
		var sessions sync.WaitGroup
		for _, limit := range []int{0, all.Solutions / 2, max(0, all.Solutions-1), all.Solutions, all.Solutions + 1} {
			sessions.Go(func() {
				want := all
				if limit > 0 && limit < all.Solutions {
					want = newCount(limit, true)
				}
				s := Session{Crew: crew, ctx: t.Context()}
				if got, err := s.countInParts(t.Context(), puzzle, limit); got != want || err != nil {
					t.Errorf("%v, limit %d: got %v, %v; want %v", puzzle, limit, got, err, want)
				}
			})
		}
		if sessions.Wait(); len(crew) > 0 {
			t.Errorf("%d cores stay busy", len(crew))
		}
	}
}

func TestSharedCountEnds(t *testing.T) {
	s, endless := Session{Crew: NewCrew(2)}, testkit.Grid(testkit.Freezer)
	if got, err := s.Count(t.Context(), endless, 500_000); got != newCount(500_000, true) || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*aloneFor)
	defer cancel()
	if got, err := s.Count(ctx, endless, 0); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v, %v", got, err)
	}
}
