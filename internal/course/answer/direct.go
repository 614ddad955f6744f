package answer

import (
	"cmp"
	"errors"
	"fmt"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// decodeDirect reads a model in which every candidate has a variable.
func decodeDirect(answer cnf.Answer, o Options) (Result, error) {
	trues := trueVariables(answer.Lits)
	shape, symbols := o.Box, ""
	if o.Puzzle != nil {
		shape, symbols = o.Puzzle.Shape, o.Puzzle.Symbols
	}
	l, err := chooseLayout(answer, trues, cmp.Or(shape.Size(), o.Size), o.Encode.Numbering)
	if err != nil {
		return Result{}, err
	}
	result := Result{Satisfiable: true}
	if result.Solution, err = l.read(answer, trues); err != nil {
		return Result{}, err
	}
	if shape == (sudoku.Shape{}) {
		usual := result.Solution.Shape
		if shape = fittingShape(result.Solution); shape != usual {
			result.Notes = append(result.Notes, fmt.Sprintf("The grid is valid with %v boxes, not with the usual %v.", shape, usual))
		}
	}
	result.Solution.Shape, result.Solution.Symbols = shape, symbols
	if err := sudoku.Empty(shape).Check(result.Solution); err != nil {
		return Result{}, fmt.Errorf("the model is no valid Sudoku: %w; the formula lacks a rule, or numbers its variables in another order", err)
	}
	if o.Puzzle != nil {
		if err := o.Puzzle.Check(result.Solution); err != nil {
			return Result{}, fmt.Errorf("the model answers another puzzle: %w", err)
		}
	}
	if !answer.Closed && highest(answer) < l.last() && len(trues) < len(answer.Lits) {
		result.Notes = append(result.Notes, "The model looks truncated, but every cell has its digit.")
	}
	return result, nil
}

// maxSpread is how many times its candidates a formula's variables may be,
// auxiliary ones included, for a faulty model to be blamed on that grid.
const maxSpread = 12

// chooseLayout returns the layout that explains the model best. Where size is
// not 0, it must have that size.
func chooseLayout(answer cnf.Answer, trues []int, size int, numbering encode.Numbering) (layout, error) {
	var best, whole layout // whole: the largest that finds one digit in every cell
	var bestFit fit
	for _, l := range layouts(numbering, max(highest(answer), size*size)) {
		f := l.fit(trues, highest(answer))
		if f.good == l.n*l.n && f.score() > 0 {
			whole = l
		} else if size == 0 && highest(answer) > maxSpread*l.last() {
			continue // a chance likeness in a corner of the model
		}
		if (size == 0 || l.n == size) && (best.n == 0 || f.score() > bestFit.score()) {
			best, bestFit = l, f
		}
	}
	switch {
	case size != 0 && bestFit.good < size*size && whole.n != 0 && whole.n != size:
		return layout{}, fmt.Errorf("the model answers another puzzle: it is for a %d×%d grid, not %d×%d", whole.n, whole.n, size, size)
	case best.n == 0 && size != 0:
		return layout{}, fmt.Errorf("decimal numbering (111…999) ends at 9×9, and this grid is %d×%d", size, size)
	case bestFit.convincing(), bestFit.score() > 0 && (size != 0 || bestFit.good >= 64):
		return best, nil
	}
	return bySize(answer, trues, size, numbering)
}

// bySize serves for a model that looks like no grid. If it has exactly the
// variables of one, its faults are still best told in that grid's terms.
func bySize(answer cnf.Answer, trues []int, size int, numbering encode.Numbering) (layout, error) {
	for _, l := range layouts(numbering, highest(answer)) {
		if answer.Closed && l.last() == highest(answer) && (size == 0 || l.n == size) {
			return l, nil
		}
	}
	problem := fmt.Sprintf("the model (%s, %s true) spells no Sudoku grid",
		words.Count(highest(answer), "variable"), words.Int(len(trues)))
	if numbering != "" {
		problem += " in " + string(numbering) + " numbering"
	}
	if size != 0 {
		return layout{}, fmt.Errorf("%s of %d×%d: it is truncated, or answers another puzzle or another encoding", problem, size, size)
	}
	return layout{}, errors.New(problem + ": it is truncated, answers some other formula, or is of the compact encoding, which needs the puzzle (--puzzle FILE)")
}

// read fills a grid of the usual shape, with exactly one digit in each cell.
func (l layout) read(answer cnf.Answer, trues []int) (sudoku.Grid, error) {
	shape, err := sudoku.ShapeOf(l.n)
	if err != nil {
		return sudoku.Grid{}, err
	}
	grid := sudoku.Empty(shape)
	l.eachCell(trues, l.last(), func(cell int, held []int) {
		base := l.variable(cell, 0)
		switch {
		case err != nil:
		case len(held) == 1:
			grid.Cells[cell] = uint8(held[0] - base)
		case len(held) > 1:
			err = fmt.Errorf("the model makes %s both %d and %d (variables %d and %d); the formula lacks a rule",
				shape.CellName(cell), held[0]-base, held[1]-base, held[0], held[1])
		case base+l.n > highest(answer):
			err = truncated(answer, fmt.Sprintf("a %d×%d grid runs to %s", l.n, l.n, words.Int(l.last())))
		default:
			err = fmt.Errorf("the model gives %s no digit (variables %d to %d are all false)", shape.CellName(cell), base+1, base+l.n)
		}
	})
	return grid, err
}

// fittingShape returns a box shape under which the grid is valid. Its own
// comes first, and is also the answer where there is none.
func fittingShape(grid sudoku.Grid) sudoku.Shape {
	own, n := grid.Shape, grid.Shape.Size()
	if len(grid.Clashes()) == 0 {
		return own
	}
	for rows := n / 2; rows >= 2; rows-- {
		if grid.Shape = (sudoku.Shape{BoxRows: rows, BoxCols: n / rows}); n%rows == 0 && len(grid.Clashes()) == 0 {
			return grid.Shape
		}
	}
	return own
}
