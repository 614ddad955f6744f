package generate

import (
	"errors"
	"fmt"
	"slices"

	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// The sizes at which puzzles are made to a hardest step. Smaller grids are
// hardly ever hard enough, and larger ones take too long to rate.
const (
	leastGraded = 9
	mostGraded  = 16
)

// mostRated bounds the puzzles tried for one, since some techniques are hardly ever needed.
const mostRated = 200_000

func graded(shape sudoku.Shape) bool {
	return shape.Size() >= leastGraded && shape.Size() <= mostGraded
}

func (o Options) validateTechnique() error {
	t, err := technique.Parse(o.Technique)
	switch {
	case err != nil:
		return fmt.Errorf("unknown technique %q: %w", o.Technique, err)
	case o.Difficulty != "":
		return errors.New("ask for a difficulty or for a technique, not for both")
	case !graded(o.Shape):
		return fmt.Errorf("puzzles for a technique are generated from %d×%[1]d to %d×%[2]d", leastGraded, mostGraded)
	case t == technique.LastCell || t > technique.Contradiction || !t.Classic():
		return fmt.Errorf("no puzzle is generated for %v: choose a classic technique from hidden single to contradiction", t)
	}
	return nil
}

// hardestStep gives the range that valid options ask of the hardest technique on
// the puzzle's path, if they ask for one.
func (o Options) hardestStep() (least, most technique.Technique, ok bool) {
	if o.Technique != "" {
		t, _ := technique.Parse(o.Technique)
		return t, t, true
	}
	grades := technique.Grades()
	if i := slices.IndexFunc(grades, func(g technique.Grade) bool { return g.Name == string(o.Difficulty) }); o.Difficulty == Master || o.Difficulty == Extreme {
		return grades[i-1].Hardest + 1, min(grades[i].Hardest, technique.NestedContradiction), true
	}
	return 0, 0, false
}

// withHardestStep digs puzzles until one has its hardest step in a range. One
// that is too hard is tried again with each of its blanks filled.
func (g *generator) withHardestStep(least, most technique.Technique) (sudoku.Grid, error) {
	for rated := 0; rated < mostRated; {
		solution, err := g.fill()
		if err != nil {
			return sudoku.Grid{}, err
		}
		puzzle, err := g.dig(solution)
		if err != nil {
			return sudoku.Grid{}, err
		}
		rated++
		hardest, open := g.rate(puzzle, solution, most)
		if open == nil && hardest >= least {
			return puzzle, nil
		}
		for _, cell := range open {
			eased, partner := puzzle.Clone(), g.Symmetry.partner(g.Shape, cell)
			eased.Cells[cell], eased.Cells[partner] = solution.Cells[cell], solution.Cells[partner]
			rated++
			if hardest, open := g.rate(eased, solution, most); open == nil && hardest >= least {
				return eased, nil
			}
		}
	}
	return sudoku.Grid{}, fmt.Errorf("none of %s had %v as its hardest step: try another seed", words.Count(mostRated, "puzzle"), most)
}

// rate follows a puzzle's path with the techniques up to most. It gives the
// hardest that it took, or else the cells that they leave open.
func (g *generator) rate(puzzle, solution sudoku.Grid, most technique.Technique) (hardest technique.Technique, open []int) {
	if most > technique.HiddenTriple && g.solver.Solves(puzzle, Hard.hardest()) { // far quicker, and mostly so
		return technique.HiddenTriple, nil
	}
	p := technique.NewPosition(puzzle)
	p.Unique, p.Solution, p.Stop = true, solution.Cells, func() bool { return g.poll() != nil }
	for p.Advance(most) {
	}
	for cell := range puzzle.Cells {
		if p.Count(cell) > 0 {
			open = append(open, cell)
		}
	}
	if uses := technique.Uses(p.Steps()); len(uses) > 0 {
		hardest = uses[len(uses)-1].Technique
	}
	return hardest, open
}
