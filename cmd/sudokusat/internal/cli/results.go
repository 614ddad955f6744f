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
		return p.grid(result.Solution)
	}
	return p.word(string(result.Status))
}

// invalid marks the place of a bad puzzle. A JSON result needs no marker, as
// it carries its puzzle.
func (p resultPrinter) invalid(entry) error {
	if p.format == format.JSON {
		return nil
	}
	return p.word(invalidWord)
}
