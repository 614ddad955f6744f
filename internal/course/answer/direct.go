package answer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cnf"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// decodeDirect reads a model in which every candidate has a variable.
func (m model) decodeDirect(o Options) (Result, error) {
	layouts := m.layouts(o)
	l, found := numbering.Linear{}, false
	if at := slices.IndexFunc(layouts, func(l numbering.Linear) bool { return m.latin(l, l.N) }); at >= 0 {
		l, found = layouts[at], true
	} else if !o.named() {
		l, found = m.search(o.known().Sizes(numbering.MaxSize), func(l numbering.Linear) bool {
			_, err := m.decodeAny(l.Orientations(), Options{Box: o.Box})
			return err == nil
		})
	}
	if !found {
		l, err := m.nearestLayout(layouts, o)
		if err != nil {
			return Result{}, err
		}
		return m.decode(l, o)
	}
	if o.Size != 0 && l.N != o.Size {
		return Result{}, fmt.Errorf("the model answers another puzzle: it is for a %d×%[1]d grid, not %d×%[2]d", l.N, o.Size)
	}
	orientations := l.Orientations()
	if o.named() {
		orientations = orientations[:1]
	}
	result, err := m.decodeAny(orientations, o)
	if err != nil && o.Puzzle != nil && !o.named() {
		result, err = m.decodeRenamed(orientations, o, err)
	}
	if err == nil && !m.Closed && m.highest < l.Last() && slices.ContainsFunc(m.Lits, cnf.Lit.Negative) {
		result.Notes = append(result.Notes, "The model looks truncated, but every cell has its digit.")
	}
	return result, err
}

// decodeAny takes the first orientation that gives a solution. Rows, columns and digits
// look alike in a Latin square: only the boxes and the puzzle tell them apart.
func (m model) decodeAny(orientations []numbering.Linear, o Options) (result Result, err error) {
	var chosen numbering.Linear
	for _, l := range orientations {
		other, otherErr := m.decode(l, o)
		switch sameDigit := l.Strides[numbering.Digit] == chosen.Strides[numbering.Digit]; {
		case otherErr != nil:
			if err == nil || errors.Is(otherErr, errOtherPuzzle) && !errors.Is(err, errOtherPuzzle) {
				err = otherErr
			}
		case !result.Satisfiable:
			if result, chosen = other, l; l != orientations[0] {
				result.Notes = append(result.Notes, l.String())
			}
		case !sameDigit && !slices.Equal(other.Solution.Cells, result.Solution.Cells):
			note := "The model fits --numbering '" + strings.ReplaceAll(l.Expression(), "−", "-") + "' too, as another grid"
			if l.N <= 9 {
				note += ": " + strings.TrimSpace(string(format.Append(nil, other.Solution, format.Line)))
			}
			result.Notes = append(result.Notes, note+".")
			return result, nil
		}
	}
	if result.Satisfiable {
		return result, nil
	}
	return result, err
}

// decodeRenamed reads a model whose rows, columns or digits count in another order, or else returns the failure so far.
func (m model) decodeRenamed(orientations []numbering.Linear, o Options, failure error) (Result, error) {
	// A model of another puzzle fits by chance, if the givens are few for so many tries. A 4×4 has but twelve grids to rename.
	n := o.Size
	if n == 4 {
		orientations = orientations[:1]
	}
	renamed := numbering.Rename(orientations, func(l numbering.Linear) sudoku.Grid {
		result, _ := m.decode(l, Options{Box: o.Box})
		return result.Solution
	}, *o.Puzzle)
	if renamed == nil {
		return Result{}, failure
	}
	result, err := m.decode(renamed, o)
	switch {
	case err != nil:
		return Result{}, failure
	case renamed.Doubt != "" || renamed.Changes > 1 && (n == 4 || o.Puzzle.Filled() < n+4):
		return Result{}, fmt.Errorf("%w; or else %s, which only the formula can show (--cnf FILE)", failure, renamed.How)
	}
	result.Notes = append(result.Notes, renamed.String())
	return result, nil
}

var errOtherPuzzle = errors.New("the model answers another puzzle")

// decode reads the grid under one numbering, and checks it.
func (m model) decode(numbers numbering.Numbering, o Options) (Result, error) {
	puzzle := sudoku.Empty(o.Box)
	if o.Puzzle != nil {
		puzzle = *o.Puzzle
	} else if o.Box == (sudoku.Shape{}) {
		usual, _ := sudoku.ShapeOf(numbers.Size()) // it is one of Known.Sizes
		puzzle = sudoku.Empty(usual)
	}
	grid, err := m.read(numbers, puzzle)
	if err != nil {
		return Result{}, err
	}
	result := Result{Satisfiable: true}
	if usual := grid.Shape; o.Box == (sudoku.Shape{}) {
		if grid.Shape = fittingShape(grid); grid.Shape != usual {
			result.Notes = append(result.Notes, fmt.Sprintf("The grid is valid with %v boxes, not with the usual %v.", grid.Shape, usual))
		}
	}
	result.Solution, puzzle.Shape = grid, grid.Shape
	if err := puzzle.Blank().Check(grid); err != nil {
		return Result{}, fmt.Errorf("the model is no valid Sudoku: %w; the formula lacks a rule, or numbers its variables in another way (--cnf FILE)", err)
	}
	if err := puzzle.Check(grid); err != nil {
		return Result{}, fmt.Errorf("%w: %w", errOtherPuzzle, err)
	}
	return result, nil
}

// maxSpread is how many times its candidates a formula's variables may be,
// auxiliary ones included, for a faulty model to be blamed on that grid.
const maxSpread = 12

// nearestLayout returns the layout in whose terms a faulty model's faults are best told.
func (m model) nearestLayout(layouts []numbering.Linear, o Options) (numbering.Linear, error) {
	var best, exact numbering.Linear // exact: it has just the model's variables
	var bestFit fit
	for _, l := range layouts {
		if o.Size != 0 && l.N != o.Size || o.Size == 0 && (m.highest > maxSpread*l.Last() || m.Closed && 2*m.highest < l.Last()) {
			continue // a chance likeness in a corner of the model, or of the grid
		}
		if m.Closed && l.Last() == m.highest {
			if exact = cmp.Or(exact, l); m.fit(l).bad == 0 {
				return l, nil
			}
		}
		for i, turned := range l.Orientations() {
			if f := m.fit(turned); (i == 0 || i%2 == 0 && !o.named() && m.Closed) && (best.N == 0 || f.score() > bestFit.score()+2*i) {
				best, bestFit = turned, f
			}
		}
	}
	switch {
	case best.N == 0 && o.Size != 0:
		return best, fmt.Errorf("decimal numbering (111…999) ends at 9×9, and this grid is %d×%[1]d", o.Size)
	case bestFit.convincing(), bestFit.score() > 0 && (o.Size != 0 || bestFit.good >= 64):
		return best, nil
	case exact.N != 0:
		return exact, nil
	}
	trues, _ := m.count(1, 1, m.highest)
	problem := fmt.Sprintf("the model (%s, %s true) spells no Sudoku grid", words.Count(m.highest, "variable"), words.Int(trues))
	if o.Linear != nil {
		problem += " in that numbering"
	} else if o.named() {
		problem += " in " + string(o.Encode.Numbering) + " numbering"
	}
	if o.Size != 0 {
		return best, fmt.Errorf("%s of %d×%[2]d: it is truncated, answers another puzzle, or is numbered freely, which needs the formula (--cnf FILE)", problem, o.Size)
	}
	return best, errors.New(problem + ": it is truncated, answers some other formula, " +
		"is of the compact encoding, which needs the puzzle (--puzzle FILE), or is numbered freely, which needs the formula (--cnf FILE)")
}

// read fills a grid with exactly one digit in each cell. A given that has no variable stands.
func (m model) read(numbers numbering.Numbering, puzzle sudoku.Grid) (sudoku.Grid, error) {
	grid, n := sudoku.Empty(puzzle.Shape), numbers.Size()
	grid.Symbols = puzzle.Symbols
	for cell, given := range puzzle.Cells {
		variable := func(digit int) int { return int(numbers.Variable(cell*n+digit-1)) + 1 }
		for digit := 1; digit <= n; digit++ {
			if v := variable(digit); v == 0 && digit != int(given) || v != 0 && !m.values.Holds(cnf.FromDIMACS(v)) {
				continue
			}
			if held := int(grid.Cells[cell]); held != 0 {
				return grid, fmt.Errorf("the model makes %s both %d and %d (variables %d and %d); the formula lacks a rule",
					grid.Shape.CellName(cell), held, digit, variable(held), variable(digit))
			}
			grid.Cells[cell] = uint8(digit)
		}
		if grid.Cells[cell] == 0 && variable(n) > m.highest {
			return grid, m.truncated(fmt.Sprintf("a %d×%[1]d grid runs to %s", n, words.Int(int(numbers.Variable(n*n*n-1))+1)))
		} else if grid.Cells[cell] == 0 {
			return grid, fmt.Errorf("the model gives %s no digit: its variables are all false", grid.Shape.CellName(cell))
		}
	}
	return grid, nil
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
