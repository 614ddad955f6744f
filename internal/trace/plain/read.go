package plain

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"sudokusat/solver/cnf"
)

// Head is how much of a text tells what it is.
const Head = 64 << 10

// MaxText is the longest text of readable clauses, in bytes. DIMACS has the limits of package cnf.
const MaxText = 16 << 20

// Read reads DIMACS, or clauses as people write them: "a or not b". Errors name their line.
func Read(r io.Reader) (*Formula, error) {
	buffered := bufio.NewReaderSize(r, Head)
	head, err := buffered.Peek(Head)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if isDIMACS(head) {
		file, err := cnf.ReadDIMACS(buffered)
		if err != nil {
			return nil, err
		}
		f := FromDIMACS(file)
		f.Warnings = file.Warnings
		return f, nil
	}
	text, err := io.ReadAll(io.LimitReader(buffered, MaxText+1))
	if err != nil {
		return nil, err
	}
	if len(text) > MaxText {
		return nil, fmt.Errorf("the text is past the limit of %d MB for clauses with names: write DIMACS", MaxText>>20)
	}
	return parse(text)
}

// lines cuts a text at any of the three kinds of line end. Windows may have saved it as UTF-16.
func lines(raw []byte) []string {
	text := string(raw)
	for mark, order := range map[string]binary.ByteOrder{"\xff\xfe": binary.LittleEndian, "\xfe\xff": binary.BigEndian} {
		if bytes.HasPrefix(raw, []byte(mark)) {
			units := make([]uint16, len(raw)/2)
			for i := range units {
				units[i] = order.Uint16(raw[2*i:])
			}
			text = string(utf16.Decode(units))
		}
	}
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(text, "\ufeff")), "\n")
}

// headLines returns the words of the whole lines that start a text, but for those that are blank or DIMACS comments.
func headLines(head []byte) (lined [][]string) {
	if len(head) >= Head {
		head = head[:max(0, bytes.LastIndexAny(head[:Head], "\r\n"))]
	}
	for _, line := range lines(head) {
		if words := strings.Fields(line); len(words) > 0 && words[0] != "c" {
			lined = append(lined, words)
		}
	}
	return lined
}

// isDIMACS reports whether a text has a header, or has numbers and no names where its clauses start.
func isDIMACS(head []byte) bool {
	if cnf.KindOf(head) != "" {
		return true
	}
	lined := headLines(head)
	if len(lined) == 0 {
		return len(head) >= Head && !Recognise(head)
	}
	isNumber := func(word string) bool { _, err := strconv.Atoi(word); return err == nil }
	first := lined[0]
	return len(first) > 1 && first[0] == "p" && strings.HasSuffix(first[1], "cnf") ||
		isNumber(first[0]) && (len(first) == 1 || isNumber(first[1]))
}

// Recognise reports whether a text, of which it needs only the Head, is surely a
// formula and no puzzle.
func Recognise(head []byte) bool {
	head = head[:min(len(head), Head)]
	return cnf.KindOf(head) == cnf.FormulaFile || looksNumbered(headLines(head)) || looksReadable(lines(head))
}

// looksNumbered reports whether every line is numbers that end in 0, and they
// have a literal or a layout that no grid has.
func looksNumbered(lined [][]string) bool {
	negative, blanks, ragged := false, false, false
	for _, words := range lined {
		for i, word := range words {
			n, err := strconv.Atoi(word)
			if last := i == len(words)-1; err != nil || last && word != "0" {
				return false
			} else if !last {
				negative, blanks = negative || n < -1, blanks || n == 0 || n == -1 // some grids have -1 for a blank
			}
		}
		ragged = ragged || len(words) != len(lined[0]) || len(words) == 2 || len(words) == 3
	}
	return negative || ragged && !blanks
}

// looksReadable reports whether most lines are clauses, and one of them has an
// operator that no grid is drawn with. A slip in a clause leaves it a formula.
func looksReadable(lines []string) bool {
	clauses, others, operator := 0, 0, false
	for _, line := range lines {
		p := newParser()
		switch err := p.line(line); {
		case err != nil && !strings.Contains(line, " or ") && !strings.Contains(line, "∨"):
			others++
		case err == nil && p.formula.NumClauses() > 0:
			lits := p.formula.Lits
			joined := len(lits) > 1 && (!strings.Contains(line, "|") || slices.ContainsFunc(lits, cnf.Lit.Negative))
			clauses, operator = clauses+1, operator || joined || strings.Contains(line, "¬") || strings.Contains(line, "not ")
		}
	}
	return operator && clauses > others
}

// parse reads clauses with named variables.
func parse(text []byte) (*Formula, error) {
	p := newParser()
	for i, line := range lines(text) {
		if err := p.line(line); err != nil {
			return nil, fmt.Errorf("line %d, %w", i+1, err)
		}
	}
	f := p.formula
	if f.NumClauses() == 0 {
		return nil, errors.New(`there is no clause here: write one a line, such as "a or not b"`)
	}
	f.Names = p.names
	slices.SortStableFunc(f.Names, compareNames) // the other sort would add twice as much to the page's download
	sorted := make([]cnf.Var, len(p.names))
	for v, name := range f.Names {
		sorted[p.vars[name]] = cnf.Var(v)
	}
	for i, lit := range f.Lits {
		f.Lits[i] = signed(sorted[lit.Var()], lit.Negative())
	}
	return f, nil
}

// compareNames puts x2 before x10.
func compareNames(a, b string) int {
	stemA, stemB := strings.TrimRightFunc(a, unicode.IsDigit), strings.TrimRightFunc(b, unicode.IsDigit)
	return cmp.Or(strings.Compare(stemA, stemB), len(a)-len(b), strings.Compare(a, b))
}
