package cli

import (
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// A resultPrinter prints solutions, with a word in place of one that is
// missing. In JSON it prints whole results.
type resultPrinter struct{ *printer }

func (s *session) newResultPrinter(f format.Format) resultPrinter {
	if f == format.JSON {
		return resultPrinter{&printer{s: s, format: f}}
	}
	return resultPrinter{s.newPrinter(f)}
}

func (p resultPrinter) result(puzzle sudoku.Grid, result *engine.Result) error {
	switch {
	case p.format == format.JSON:
		p.text = appendResultJSON(p.text[:0], puzzle, result)
		_, err := p.s.out.Write(p.text)
		return err
	case result.Status == engine.Solved:
		return p.grid(p.dressed(result.Solution, puzzle))
	}
	return p.word(string(result.Status))
}

// dressed gives a solution as much of its puzzle as a link can show.
func (p resultPrinter) dressed(solution, puzzle sudoku.Grid) sudoku.Grid {
	if p.format != format.FPuzzles && p.format != format.SudokuPad && p.format != format.ISS {
		return solution
	}
	solution.Regions, solution.Rules, solution.About = puzzle.Regions, puzzle.Rules, puzzle.About
	if p.format.Check(solution) != nil {
		solution.Rules = nil
	}
	return solution
}

// invalid marks the place of a bad puzzle. A JSON result needs no marker, as
// it carries its puzzle.
func (p resultPrinter) invalid(entry) error {
	if p.format == format.JSON {
		return nil
	}
	return p.word(invalidWord)
}
