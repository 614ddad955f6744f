package format

import (
	"io"

	"sudokusat/solver/sudoku"
)

// A Writer writes many puzzles as one file. It calls the underlying writer
// once for each, and holds nothing back.
type Writer struct {
	out     io.Writer
	format  Format
	buffer  []byte
	started bool
}

// NewWriter returns a Writer for the format f.
func NewWriter(w io.Writer, f Format) *Writer {
	return &Writer{out: w, format: f}
}

// Write adds a valid grid, after whatever must come between two. Where the
// format cannot hold the grid, it writes nothing and returns the reason.
func (w *Writer) Write(g sudoku.Grid) error {
	if err := w.format.Check(g); err != nil {
		return err
	}
	w.buffer = appendPuzzle(append(w.buffer[:0], w.lead()...), g, w.format)
	_, err := w.out.Write(w.buffer)
	return err
}

// Close ends the file. It does not close the underlying writer.
func (w *Writer) Close() error {
	if w.format != OpenSudoku {
		return nil
	}
	_, err := io.WriteString(w.out, w.lead()+openSudokuFooter)
	return err
}

// lead returns the header the first time, and then the separator.
func (w *Writer) lead() string {
	first := !w.started
	w.started = true
	switch w.format {
	case OpenSudoku:
		if first {
			return openSudokuHeader
		}
	case Grid, Numbers, Bordered, CSV, SDK, SS:
		if !first {
			return "\n"
		}
	}
	return ""
}
