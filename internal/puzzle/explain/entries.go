package explain

import (
	"context"
	"fmt"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Review judges the digits that a person has entered.
type Review struct {
	Unsolvable bool  // the givens alone have no solution, so no entry was judged
	Wrong      []int // the cells whose entry is in no solution
	// Conflicting are other entries that each fit some solution, but no one
	// solution together. Only a puzzle with several solutions can have any.
	Conflicting []int
	Complete    bool // every cell is filled, and all is right
	Text        string
}

// CheckEntries judges entries, which holds a digit or 0 for each cell. Entries
// in the cells of givens are ignored, and nil stands for none.
func (s *Session) CheckEntries(ctx context.Context, puzzle sudoku.Grid, entries []uint8) (Review, error) {
	if err := s.begin(ctx, "Checking the entries", puzzle); err != nil {
		return Review{}, err
	}
	both, own, err := enter(puzzle, entries)
	if err != nil {
		return Review{}, err
	}
	if _, _, found, err := s.solve(both); err != nil {
		return Review{}, err
	} else if !found {
		return s.findMistakes(puzzle, own)
	}
	switch blanks := len(both.Cells) - both.Filled(); {
	case blanks == 0:
		return Review{Complete: true, Text: "The grid is complete and correct."}, nil
	case len(own) == 0:
		return Review{Text: "There are no entries to check yet."}, nil
	default:
		return Review{Text: "No entry is wrong so far, with " + words.Count(blanks, "cell") + " to go."}, nil
	}
}

// enter returns the puzzle with the entries written in, and those entries.
func enter(puzzle sudoku.Grid, entries []uint8) (both sudoku.Grid, own []sudoku.Candidate, err error) {
	if len(entries) != 0 && len(entries) != len(puzzle.Cells) {
		return both, nil, fmt.Errorf("the entries cover %d cells, but the grid has %d", len(entries), len(puzzle.Cells))
	}
	both = puzzle.Clone()
	for cell, digit := range entries {
		if digit != 0 && puzzle.Cells[cell] == 0 {
			both.Cells[cell] = digit
			own = append(own, at(both, cell))
		}
	}
	return both, own, both.Validate()
}

// findMistakes reviews entries that are known to lead to no solution.
func (s *Session) findMistakes(puzzle sudoku.Grid, entries []sudoku.Candidate) (Review, error) {
	q, solution, found, err := s.solve(puzzle)
	if err != nil {
		return Review{}, err
	} else if !found {
		return Review{Unsolvable: true, Text: "The givens themselves have no solution."}, nil
	}
	var r Review
	var plausible []cnf.Lit
	s.progress.Total = len(entries)
	for _, entry := range entries {
		fits := at(solution, entry.Cell) == entry
		if !fits {
			if _, fits, err = q.solveWith(entry, true); err != nil {
				return Review{}, err
			}
		}
		if v, open := q.formula.Var(entry); !fits {
			r.Wrong = append(r.Wrong, entry.Cell)
		} else if open {
			plausible = append(plausible, v.Pos())
		}
		s.progress.Done++
	}
	if _, found, err = q.solve(plausible...); !found && err == nil {
		plausible, _, err = q.core(plausible)
		for _, lit := range plausible {
			c, _ := q.formula.Candidate(lit.Var())
			r.Conflicting = append(r.Conflicting, c.Cell)
		}
		slices.Sort(r.Conflicting)
	}
	if err != nil {
		return Review{}, err
	}
	r.Text = r.describe(puzzle)
	return r, nil
}

func (r Review) describe(puzzle sudoku.Grid) (text string) {
	if len(r.Wrong) == 1 {
		text = "The entry in " + cellNames(puzzle, r.Wrong) + " is wrong."
	} else if len(r.Wrong) > 1 {
		text = words.Int(len(r.Wrong)) + " entries are wrong: " + cellNames(puzzle, r.Wrong) + "."
	}
	if len(r.Conflicting) == 0 {
		return text
	}
	if text != "" {
		text += " "
	}
	return text + "The entries in " + cellNames(puzzle, r.Conflicting) + " each fit some solution, but no solution has them together."
}
