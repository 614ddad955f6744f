package cnf

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"sudokusat/solver/internal/textin"
)

// A FileKind is one of the two kinds of file that this package reads.
type FileKind string

// The kinds of file.
const (
	FormulaFile FileKind = "formula"
	AnswerFile  FileKind = "answer"
)

// KindOf recognises a DIMACS file by its header, and a solver's output by its
// verdict. It looks at the first 64 kB of text, and returns "" if neither is there.
func KindOf(file []byte) FileKind {
	head, _ := io.ReadAll(io.LimitReader(textin.NewReader(bytes.NewReader(file)), 64<<10)) // what can be read is enough
	for line := range strings.Lines(strings.ToLower(string(head))) {
		verdict := strings.TrimPrefix(strings.TrimSpace(line), "s ")
		if strings.HasPrefix(line, "p cnf") {
			return FormulaFile
		} else if slices.Contains([]string{"sat", "unsat", "satisfiable", "unsatisfiable"}, verdict) {
			return AnswerFile
		}
	}
	return ""
}
