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

// The kinds of hint. The first two come with a placement.
const (
	Deduced  HintKind = "deduced"  // Steps lead to the digit
	Chosen   HintKind = "chosen"   // no blank is settled; the digit is one that works
	Mistake  HintKind = "mistake"  // the entries or the pencil marks in Cells must be put right first
	Finished HintKind = "finished" // nothing is left to place
	Hopeless HintKind = "hopeless" // the givens have no solution
)

// A Hint is the next thing to do.
type Hint struct {
	Kind  HintKind
	Place sudoku.Candidate // its Digit is 0 where there is no placement
	// Steps has the eliminations that the placement needs, and then the placement.
	Steps []technique.Step
	Cells []int // those of a mistake, or the one chosen
	Marks bool  // the mistake is in their pencil marks
	Text  string
}

// Hint finds the easiest next placement, given the entries as for CheckEntries
// and the pencil marks that the player has removed. If any of those is wrong it
// points at that instead.
func (s *Session) Hint(ctx context.Context, puzzle sudoku.Grid, entries []uint8, removed ...sudoku.Candidate) (Hint, error) {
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
	grid, own, _ := enter(puzzle, entries)
	removed = slices.DeleteFunc(slices.Clone(removed), func(c sudoku.Candidate) bool {
		return c.Cell >= 0 && c.Cell < len(grid.Cells) && grid.Cells[c.Cell] != 0
	})
	if hint, err := s.checkMarks(grid, removed); err != nil || hint.Kind == Mistake {
		return hint, err
	}

	g := s.newGuide(puzzle)
	for _, c := range own {
		g.Fill(c)
	}
	for _, c := range removed {
		g.Remove(c)
	}
	if placed, err := g.advance(); err != nil {
		return Hint{}, err
	} else if !placed {
		return Hint{Kind: Chosen, Place: g.suggestion, Cells: []int{g.suggestion.Cell},
			Text: g.nothingForced() + " In one of them " + statement(grid, g.suggestion) + "."}, nil
	}
	steps := g.Steps()
	last := steps[len(steps)-1]
	return Hint{Kind: Deduced, Place: last.Place, Steps: steps, Text: last.Text}, nil
}

// checkMarks gives a Mistake if removing some candidates leaves a grid that has
// a solution with none.
func (s *Session) checkMarks(grid sudoku.Grid, removed []sudoku.Candidate) (Hint, error) {
	if len(removed) == 0 {
		return Hint{}, nil
	}
	marked := grid
	marked.Excluded = slices.Concat(grid.Excluded, removed)
	if err := marked.Validate(); err != nil {
		return Hint{}, err
	}
	if _, _, found, err := s.solve(marked); err != nil || found {
		return Hint{}, err
	}
	_, solution, _, err := s.solve(grid)
	if err != nil {
		return Hint{}, err
	}
	hint := Hint{Kind: Mistake, Marks: true}
	for cell := range grid.Cells {
		if slices.Contains(removed, at(solution, cell)) {
			hint.Cells = append(hint.Cells, cell)
		}
	}
	hint.Text = "The pencil marks in " + cellNames(grid, hint.Cells) + " leave out the digit that belongs there."
	return hint, nil
}

// A guide takes a position from one placement to the next. It asks the solver
// about the puzzle only once the simple techniques are stuck.
type guide struct {
	*technique.Position
	session    *Session
	puzzle     sudoku.Grid
	verdict    Verdict          // once asked for
	suggestion sudoku.Candidate // where no blank is forced: a digit that works
	err        error            // why the position was told to stop
}

func (s *Session) newGuide(puzzle sudoku.Grid) *guide {
	g := &guide{Position: technique.NewPosition(puzzle), session: s, puzzle: puzzle}
	g.Stop = func() bool {
		if g.err == nil {
			g.err = s.poll()
		}
		return g.err != nil
	}
	return g
}

// advance places one digit, unless every blank differs between solutions.
func (g *guide) advance() (placed bool, err error) {
	g.session.progress.Task = "Looking for the easiest step"
	if g.Advance(technique.HiddenTriple) || g.err != nil {
		return true, g.err
	}
	if g.verdict.Kind == "" {
		if g.verdict, err = g.session.Verdict(g.session.ctx, g.puzzle); err != nil {
			return false, err
		}
	}
	blanks := g.blanks()
	var forced sudoku.Candidate
	if g.Unique = g.verdict.Kind == One; g.Unique {
		g.Solution, forced = g.verdict.Solution.Cells, at(g.verdict.Solution, blanks[0])
	} else if forced, err = g.firstForced(blanks); err != nil || forced.Digit == 0 {
		return false, err
	}
	g.session.progress.Task = "Looking for the easiest step"
	if !g.Advance(technique.NestedContradiction) && g.err == nil {
		g.Concede(forced)
	}
	return true, g.err
}

// blanks lists the blank cells, those with fewest candidates first.
func (g *guide) blanks() (cells []int) {
	for cell := range g.puzzle.Cells {
		if g.Count(cell) > 0 {
			cells = append(cells, cell)
		}
	}
	slices.SortStableFunc(cells, func(a, b int) int { return g.Count(a) - g.Count(b) })
	return cells
}

// firstForced gives the first of the blanks that is the same in every solution, if one is.
func (g *guide) firstForced(blanks []int) (sudoku.Candidate, error) {
	q, solution, _, err := g.session.solve(g.Grid())
	if err != nil {
		return sudoku.Candidate{}, err
	}
	g.Solution, g.suggestion = solution.Cells, at(solution, blanks[0])
	varies := make([]bool, len(solution.Cells))
	for _, cell := range blanks {
		if varies[cell] {
			continue
		}
		other, found, err := q.solveWith(at(solution, cell), false)
		if err != nil || !found {
			return at(solution, cell), err
		}
		for _, cell := range differences(solution, other) {
			varies[cell] = true
		}
	}
	return sudoku.Candidate{}, nil
}

func (g *guide) nothingForced() string {
	return "Nothing is forced: each of the " + words.Int(len(g.blanks())) + " blank cells differs between solutions."
}
