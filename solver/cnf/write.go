package cnf

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
)

// AppendClause appends a clause as DIMACS writes it, closing 0 included.
func AppendClause(text []byte, lits []Lit) []byte {
	for _, lit := range lits {
		text = append(strconv.AppendInt(text, int64(lit.DIMACS()), 10), ' ')
	}
	return append(text, '0')
}

// WriteDIMACS writes the header and then one clause a line. Where comment is
// not nil, the single line that it gives for a clause goes above that clause.
func WriteDIMACS(w io.Writer, f Formula, comment func(clause int) string) error {
	out := bufio.NewWriterSize(w, 64<<10)
	line := fmt.Appendf(nil, "p cnf %d %d\n", f.NumVars(), f.NumClauses())
	for k, lits := range f.All() {
		if comment != nil {
			if text := comment(k); text != "" {
				line = append(append(append(line, "c "...), text...), '\n')
			}
		}
		line = append(AppendClause(line, lits), '\n')
		if _, err := out.Write(line); err != nil {
			return err
		}
		line = line[:0]
	}
	if _, err := out.Write(line); err != nil { // the header, if there was no clause
		return err
	}
	return out.Flush()
}
