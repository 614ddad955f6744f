package cli

import (
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// A printer writes grids in a format. Given none, it writes one grid as a grid
// and several as lines, so it holds the first back until it knows.
type printer struct {
	s       *session
	format  format.Format
	export  *format.Writer // for the formats of other programs, which may have a head and a foot
	held    *printed
	guessed bool // no format was named, so a variant may print as JSON
	grids   int  // offered
	count   int  // written
	text    []byte
}

// A printed is a grid, or a word in its place.
type printed struct {
	grid sudoku.Grid
	word string
}

// invalidWord stands in for a puzzle that could not be read.
const invalidWord = "invalid"

// newPrinter prints to the session's output. The caller must call close.
func (s *session) newPrinter(f format.Format) *printer {
	p := &printer{s: s, format: f, guessed: f == ""}
	if f != "" && f != format.Line && f != format.Grid && f != format.Numbers {
		p.export = format.NewWriter(s.out, f)
	}
	return p
}

// grid prints a puzzle or a solution. One that the format cannot hold is
// reported and left out.
func (p *printer) grid(g sudoku.Grid) error {
	p.grids++
	if !p.guessed {
		if err := p.format.Check(g); err != nil {
			p.s.failf(exitBadInput, "grid %d is left out: %v", p.grids, err)
			return nil
		}
	}
	if p.export == nil {
		return p.print(printed{grid: g})
	}
	return p.export.Write(g)
}

// word takes the place of a grid, so that results stay in step with the
// input. Another program's format has no place for it.
func (p *printer) word(word string) error {
	if p.export != nil {
		return nil
	}
	return p.print(printed{word: word})
}

func (p *printer) print(next printed) error {
	if p.format == "" && p.held == nil {
		p.held = &printed{next.grid, next.word}
		return nil
	}
	if p.format == "" {
		p.format = format.Line
		if err := p.write(*p.held); err != nil {
			return err
		}
	}
	return p.write(next)
}

func (p *printer) write(next printed) error {
	p.text = p.text[:0]
	if p.count++; p.count > 1 && p.format != format.Line {
		p.text = append(p.text, '\n')
	}
	if next.word != "" {
		p.text = append(append(p.text, next.word...), '\n')
	} else {
		p.text = format.Append(p.text, next.grid, p.format)
	}
	_, err := p.s.out.Write(p.text)
	return err
}

// close prints what was held back, and the foot of the format.
func (p *printer) close() error {
	if p.export != nil {
		return p.export.Close()
	}
	// A lone bad puzzle has had its message, and there is nothing to stay in step with.
	if p.format != "" || p.held == nil || p.held.word == invalidWord {
		return nil
	}
	p.format = format.Grid
	return p.write(*p.held)
}
