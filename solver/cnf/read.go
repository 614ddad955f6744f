package cnf

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"

	"sudokusat/solver/words"
)

// A File is a formula read from DIMACS text. Its NumVars is the highest
// variable that a clause mentions: a header's claim alone costs nothing.
type File struct {
	Clauses
	// DeclaredVars is the header's count of variables, or 0.
	DeclaredVars int
	// Warnings lists the faults that did not stop the reading, such as a wrong header.
	Warnings []string

	lines lineIndex
}

// Line is the line of the text, from 1, on which a clause starts.
// It is 0 for a clause that was added afterwards.
func (f *File) Line(clause int) int { return f.lines.at(clause) }

// ReadDIMACS reads a formula. Clauses may share a line or run over several,
// and a line starting with % ends the text, as in SATLIB. A wrong or missing
// header gives a warning. Errors name their line, and any limit that is passed.
func ReadDIMACS(r io.Reader) (*File, error) {
	d := dimacsReader{scanner: newScanner(r, ""), file: new(File)}
	for !d.ended && d.nextLine() {
		if err := d.readLine(); err != nil {
			return nil, err
		}
	}
	if err := d.failure(); err != nil {
		return nil, err
	}
	if err := d.finish(); err != nil {
		return nil, err
	}
	return d.file, nil
}

type dimacsReader struct {
	*scanner
	file  *File
	size  size
	ended bool // SATLIB's % has been met

	headerLine      int // 0 until the header is read
	declaredClauses int

	clause      []Lit // read, but not yet closed by a 0
	first, last int   // the lines of its first and last literal
	firstRunOn  int   // where the first clause that spans lines starts, or 0

	padded, firstPadded int // how many literals start with a 0, and the line of the first
}

func (d *dimacsReader) readLine() error {
	for start := true; ; start = false {
		if n, ok := d.plainLiteral(); ok {
			if err := d.take(n); err != nil {
				return err
			}
			continue
		}
		switch {
		case !d.nextWord():
			return nil
		case d.word[0] <= '9' && d.word[0] != '%': // the usual word, which can be no keyword
		case d.word[0] == 'c' && (start || len(d.clause) == 0):
			return nil
		case d.word[0] == '%' && start:
			d.ended = true
			return nil
		case string(d.word) == "p" && start:
			return d.readHeader()
		case start && (string(d.word) == "s" || verdictOf(d.word) != NoVerdict):
			return d.errorf("this is a solver's answer, not a formula")
		}
		n, err := d.literal()
		if err != nil {
			return err
		}
		if d.word[0] == '0' && n != 0 {
			d.padded, d.firstPadded = d.padded+1, cmp.Or(d.firstPadded, d.line)
		}
		if err := d.take(n); err != nil {
			return err
		}
	}
}

// take adds a literal to the open clause, or closes it with 0.
func (d *dimacsReader) take(n int) error {
	if len(d.clause) == 0 {
		d.first = d.line
	}
	if !d.size.admit(n) {
		return d.errorf("the formula is %s", d.size.excess())
	}
	if n != 0 {
		d.clause, d.last = append(d.clause, FromDIMACS(n)), d.line
		return nil
	}
	if d.firstRunOn == 0 && d.last > d.first {
		d.firstRunOn = d.first
	}
	d.file.Add(d.clause...)
	d.file.lines.add(d.first)
	d.clause = d.clause[:0]
	return nil
}

// readHeader reads what follows the "p" of "p cnf VARIABLES CLAUSES".
func (d *dimacsReader) readHeader() error {
	switch {
	case d.headerLine > 0:
		return d.errorf("a second header follows the one on line %d: a file holds one formula", d.headerLine)
	case !d.nextWord() || !bytes.EqualFold(d.word, []byte("cnf")):
		return d.errorf(`the header must start "p cnf": no other kind of problem is read`)
	case d.file.NumClauses() > 0 || len(d.clause) > 0:
		d.warn("line %d: the header should come before the clauses", d.line)
	}
	d.headerLine = d.line
	var err error
	if d.file.DeclaredVars, err = d.readCount("variables", maxVars); err != nil {
		return err
	}
	d.declaredClauses, err = d.readCount("clauses", MaxClauses)
	if err == nil && d.nextWord() && d.word[0] != 'c' && string(d.word) != "0" {
		// Passing over it could lose a clause.
		return d.errorf("%s follows the header's two counts: start the clauses on a new line", d.quoted())
	}
	return err
}

// readCount reads one of the header's counts. One that is missing or
// unreadable counts as 0.
func (d *dimacsReader) readCount(what string, limit int64) (int, error) {
	if !d.nextWord() {
		d.warn("line %d: the header gives no number of %s", d.line, what)
		return 0, nil
	}
	written := d.quoted()
	// Python's division writes a count as 12006.0.
	whole, _, fraction := bytes.Cut(d.word, []byte("."))
	d.word = whole
	n, ok := d.number()
	if n > limit {
		return 0, d.errorf("the header claims %s %s, past the limit of %s", whole, what, words.Int(limit))
	}
	if !ok || fraction || n < 0 {
		d.warn("line %d: the header's number of %s, %s, is not a whole number", d.line, what, written)
	}
	return int(max(n, 0)), nil
}

// finish closes the last clause, and holds the header against what was read.
func (d *dimacsReader) finish() error {
	if len(d.clause) > 0 {
		if d.last > d.first {
			return fmt.Errorf("line %d: no 0 closes the clause that starts here and runs to line %d: end each clause with 0", d.first, d.last)
		}
		d.warn("line %d: the last clause has no closing 0, so the file may be cut short", d.first)
		if err := d.take(0); err != nil {
			return err
		}
	}
	vars, clauses := d.file.NumVars(), d.file.NumClauses()
	if d.padded > 0 && (d.padded == 1 || clauses < d.declaredClauses) { // some files pad every number
		d.warn(`line %d: a number starts with 0: if a newline is lost there, as when "0" and "1" become "01", two clauses have become one`, d.firstPadded)
	}
	if d.headerLine == 0 {
		if clauses == 0 {
			return errors.New("there is no formula here: no header and no clause")
		}
		d.warn(`the header is missing: it should be "p cnf %d %d"`, vars, clauses)
		return nil
	}
	if vars > d.file.DeclaredVars {
		d.warn("line %d: the header declares %s, but the clauses use variable %d",
			d.headerLine, words.Count(d.file.DeclaredVars, "variable"), vars)
	}
	if clauses != d.declaredClauses {
		d.warn("line %d: the header declares %s, but the file holds %s",
			d.headerLine, words.Count(d.declaredClauses, "clause"), words.Int(clauses))
	}
	if clauses < d.declaredClauses && d.firstRunOn > 0 {
		d.warn("line %d: a clause runs on to the next line, so a closing 0 may be missing", d.firstRunOn)
	}
	return nil
}

func (d *dimacsReader) warn(format string, args ...any) {
	d.file.Warnings = append(d.file.Warnings, fmt.Sprintf(format, args...))
}
