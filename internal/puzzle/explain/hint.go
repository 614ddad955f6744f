package explain

import (
	"context"
	"slices"

	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A HintKind says what a hint offers.
type HintKind string

// The kinds of hint. The first three come with a placement.
const (
	Deduced  HintKind = "deduced"  // a technique places the digit
	Searched HintKind = "searched" // the digit is certain, but only search shows it
	Chosen   HintKind = "chosen"   // no blank is settled; the digit is one that works
	Mistake  HintKind = "mistake"  // the entries in Cells must be put right first
	Finished HintKind = "finished" // nothing is left to place
	Hopeless HintKind = "hopeless" // the givens have no solution
)

// A Hint is the next thing to do.
type Hint struct {
	Kind      HintKind
	Place     sudoku.Candidate // its Digit is 0 where there is no placement
	Technique string           // where Deduced: "hidden single"
	Cells     []int            // the cells to look at: the placement's house, or the mistake
	Because   []int            // the filled cells that rule out the alternatives
	// Eliminations come first, in this order. Only those that the placement
	// needs are listed.
	Eliminations []Elimination
	Text         string
}

// An Elimination is a step that removes candidates.
type Elimination struct {
	Technique string // such as "naked pair"
	Cells     []int  // the cells of the pattern
	Digits    []int  // its digits
	Removes   []sudoku.Candidate
	Text      string
}

// Hint finds the easiest next placement, given the entries as for
// CheckEntries. If an entry is wrong it points at that instead.
func (s *Session) Hint(ctx context.Context, puzzle sudoku.Grid, entries []uint8) (Hint, error) {
	review, err := s.CheckEntries(ctx, puzzle, entries)
	switch {
	case err != nil:
		return Hint{}, err
	case review.Unsolvable:
		return Hint{Kind: Hopeless, Text: review.Text}, nil
	case review.Complete:
		return Hint{Kind: Finished, Text: review.Text}, nil
	case len(review.Wrong) > 0:
		return Hint{Kind: Mistake, Cells: review.Wrong[:1], Text: Review{Wrong: review.Wrong[:1]}.describe(puzzle) + " Clear it first."}, nil
	case len(review.Conflicting) > 0:
		return Hint{Kind: Mistake, Cells: review.Conflicting, Text: review.Text + " Change one first."}, nil
	}

	s.progress.Task = "Looking for the easiest step"
	grid, _, _ := enter(puzzle, entries)
	position := technique.NewPosition(grid)
	var eliminations []technique.Step
	for step, ok := position.Easiest(); ok; step, ok = position.Easiest() {
		if step.Technique.Places() {
			return deducedHint(grid, neededFor(step, eliminations), step), nil
		}
		if err := s.poll(); err != nil {
			return Hint{}, err
		}
		position.Apply(step)
		eliminations = append(eliminations, step)
	}
	return s.searchedHint(grid, blanksByCandidates(grid, position))
}

// neededFor keeps the eliminations on which a placement rests, directly or not.
func neededFor(placement technique.Step, eliminations []technique.Step) []technique.Step {
	needed := []technique.Step{placement}
	for _, step := range slices.Backward(eliminations) {
		if slices.ContainsFunc(needed, func(later technique.Step) bool {
			return slices.ContainsFunc(step.Removes, later.RestsOn)
		}) {
			needed = append(needed, step)
		}
	}
	slices.Reverse(needed)
	return needed[:len(needed)-1]
}

func deducedHint(grid sudoku.Grid, eliminations []technique.Step, placement technique.Step) Hint {
	h := Hint{
		Kind:      Deduced,
		Place:     sudoku.Candidate{Cell: placement.Cells[0], Digit: placement.Digits[0]},
		Technique: placement.Technique.String(),
		Cells:     placement.Cells,
		Because:   witnesses(grid, placement),
		Text:      describePlacement(grid, placement, eliminations),
	}
	if !placement.Technique.Naked() {
		h.Cells = slices.Clone(placement.House.Cells)
	}
	for _, step := range eliminations {
		h.Eliminations = append(h.Eliminations,
			Elimination{step.Technique.String(), step.Cells, step.Digits, step.Removes, describeElimination(grid, step)})
	}
	return h
}

// witnesses picks, for each alternative to a placement that a filled cell rules
// out, one such cell.
func witnesses(grid sudoku.Grid, placement technique.Step) (cells []int) {
	primitives := grid.Primitives()
	witness := func(c sudoku.Candidate) {
		var seen []int
		for peer := range primitives.Peers(c.Cell) {
			if int(grid.Cells[peer]) == c.Digit {
				seen = append(seen, peer)
			}
		}
		if len(seen) > 0 && !slices.ContainsFunc(seen, func(cell int) bool { return slices.Contains(cells, cell) }) {
			cells = append(cells, seen[0])
		}
	}
	for i := range grid.Shape.Size() {
		if placement.Technique.Naked() {
			witness(sudoku.Candidate{Cell: placement.Cells[0], Digit: i + 1})
		} else if cell := placement.House.Cells[i]; grid.Cells[cell] == 0 {
			witness(sudoku.Candidate{Cell: cell, Digit: placement.Digits[0]})
		}
	}
	slices.Sort(cells)
	return cells
}

// blanksByCandidates lists the blank cells, those with fewest candidates first.
func blanksByCandidates(grid sudoku.Grid, position *technique.Position) []int {
	byCount := make([][]int, grid.Shape.Size()+1)
	for cell, digit := range grid.Cells {
		if digit == 0 {
			count := position.Count(cell)
			byCount[count] = append(byCount[count], cell)
		}
	}
	return slices.Concat(byCount...)
}

// searchedHint gives the first of the blanks that is the same in every solution.
func (s *Session) searchedHint(grid sudoku.Grid, blanks []int) (Hint, error) {
	q, solution, _, err := s.solve(grid)
	if err != nil {
		return Hint{}, err
	}
	varies := make([]bool, len(grid.Cells))
	for _, cell := range blanks {
		if varies[cell] {
			continue
		}
		place := at(solution, cell)
		other, found, err := q.solveWith(place, false)
		if err != nil {
			return Hint{}, err
		} else if !found {
			return Hint{Kind: Searched, Place: place, Cells: []int{cell}, Text: statement(grid, place) +
				", but only search shows it: every other digit there leads to a contradiction." +
				" Singles, locked candidates, pairs and triples place nothing here."}, nil
		}
		for _, cell := range differences(solution, other) {
			varies[cell] = true
		}
	}
	place := at(solution, blanks[0])
	return Hint{Kind: Chosen, Place: place, Cells: blanks[:1], Text: "Nothing is forced: each of the " +
		words.Int(len(blanks)) + " blank cells differs between solutions. In one of them " + statement(grid, place) + "."}, nil
}
