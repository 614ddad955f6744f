package encode

import (
	"fmt"
	"io"

	"sudokusat/solver/cnf"
)

// WriteCommented writes the formula as DIMACS, with a preamble and each
// clause's meaning as comments. For plain DIMACS use cnf.WriteDIMACS.
func (f *Formula) WriteCommented(w io.Writer) error {
	n := f.puzzle.Shape.Size()
	numbering := fmt.Sprintf("row i, column j, digit k is variable %d(i-1) + %d(j-1) + k", n*n, n)
	switch {
	case f.options.Numbering == Decimal:
		numbering = "row i, column j, digit k is variable 100i + 10j + k"
	case f.options.Encoding == Compact:
		numbering = "the candidates that the givens leave open are numbered by row, then column, then digit"
	}
	boxes := f.puzzle.Shape.String() + " boxes"
	if len(f.puzzle.Regions) > 0 {
		boxes = "no boxes"
	}
	_, err := fmt.Fprintf(w, "c %dx%d Sudoku with %s, %s encoding, %s at-most-one form\nc %s\n",
		n, n, boxes, f.options.Encoding, f.options.AMO, numbering)
	if err == nil && f.options.Without != "" {
		_, err = fmt.Fprintf(w, "c without %s\n", f.options.Without)
	}
	if err != nil {
		return err
	}
	return cnf.WriteDIMACS(w, f, func(k int) string {
		m := f.Explain(k)
		return m.Family.ID + ": " + m.Text
	})
}
