// Package link reads and writes the name=value fields that links and stored work share.
package link

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/app/internal/sheet"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// Version is the newest version of the fields. Links leave out "v=1".
const Version = 2

// sinceVersion2 lists the fields without which a release of version 1 would show something else.
var sinceVersion2 = []string{"sums", "without", "add", "regions", "rules", "ignored", "cnf", "example", "textbook"}

// Versioned puts the version before fields that need more than the first.
func Versioned(fields string) string {
	if slices.ContainsFunc(sinceVersion2, func(name string) bool { return strings.Contains(fields, "&"+name+"=") }) {
		return "v=2&" + fields
	}
	return fields
}

// MaxLength bounds a link, in bytes. It is Chromium's limit on an address.
const MaxLength = 2 << 20

// Fields are the name=value pairs of a link.
type Fields map[string]string

// Parse splits a link. Of a repeated field, the last one counts.
func Parse(text string) Fields {
	parsed := Fields{}
	for pair := range strings.SplitSeq(text, "&") {
		if name, value, ok := strings.Cut(pair, "="); ok {
			parsed[name] = unescape(value)
		}
	}
	return parsed
}

// unescape undoes percent-encoding, which chat programs add to links.
func unescape(text string) string {
	var plain []byte
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b == '%' && i+2 < len(text) {
			if code, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
				b, i = byte(code), i+2
			}
		}
		plain = append(plain, b)
	}
	return string(plain)
}

// Field writes "&name=value", or nothing where value is the default.
func Field[T ~string](name string, value, byDefault T) string {
	if value == byDefault {
		return ""
	}
	return "&" + name + "=" + string(value)
}

// Number reads a field as an integer. Anything else is -1.
func (f Fields) Number(name string) int {
	n, err := strconv.Atoi(f[name])
	if err != nil {
		return -1
	}
	return n
}

// FromTheFuture reports whether a later release wrote the fields.
func (f Fields) FromTheFuture() bool { return f.Number("v") > Version }

// Puzzle writes a puzzle so that Fields.Puzzle reads exactly the same one.
func Puzzle(puzzle sudoku.Grid) string {
	n := puzzle.Shape.Size()
	usual, _ := sudoku.ShapeOf(n)
	box := ""
	if puzzle.Shape != usual || n > 9 {
		box = puzzle.Shape.String()
	}
	var excluded []string
	for _, c := range puzzle.Excluded {
		excluded = append(excluded, strconv.Itoa(c.Cell*n+c.Digit))
	}
	if puzzle.Shape.BoxRows == 1 {
		puzzle.Symbols = ""
	}
	symbols, digits := puzzle.Symbols, sudoku.Grid{Shape: puzzle.Shape, Cells: puzzle.Cells, Symbols: puzzle.Symbols}
	if symbols == "" && n > 9 {
		symbols = numberSymbols
	}
	return "p=" + strings.TrimSpace(string(format.Append(nil, digits, format.Line))) +
		Field("b", box, "") + Field("s", symbols, "") + Field("x", strings.Join(excluded, "."), "") + variantFields(puzzle)
}

// numberSymbols is the value of the field s for a grid that is shown in numbers.
const numberSymbols = "n"

// Puzzle reads the puzzle, which must be one that the page can show.
func (f Fields) Puzzle() (sudoku.Grid, error) {
	puzzle, err := f.digits()
	if err != nil {
		return puzzle, errors.New(strings.TrimPrefix(err.Error(), "line 1: "))
	}
	if err := sheet.Fits(puzzle.Shape); err != nil {
		return puzzle, err
	}
	if f["s"] == numberSymbols {
		puzzle.Symbols = ""
	}
	if puzzle.Excluded, err = parseExcluded(f["x"], puzzle.Shape.Size()); err != nil {
		return puzzle, err
	}
	if !puzzle.Classic() && f["b"]+f["regions"]+f["rules"] == "" { // p holds another program's text
		return puzzle, nil
	}
	err = f.readVariant(&puzzle)
	return puzzle, err
}

func (f Fields) digits() (sudoku.Grid, error) {
	if side, ok := strings.CutPrefix(f["b"], "1x"); ok {
		return readBoxless(side, f["p"])
	}
	options, err := f.readerOptions()
	if err != nil {
		return sudoku.Grid{}, err
	}
	return format.Parse(f["p"], options)
}

// parseExcluded reads the numbers of candidates. Repeats count once, as each would be a clause.
func parseExcluded(list string, n int) (excluded []sudoku.Candidate, err error) {
	seen := map[int]bool{}
	for text := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == '.' }) {
		variable, err := strconv.Atoi(text)
		if err != nil || variable < 1 || variable > n*n*n {
			return nil, fmt.Errorf("%.20q is no candidate of a %d×%d grid", text, n, n)
		}
		if !seen[variable] {
			seen[variable] = true
			excluded = append(excluded, sudoku.Candidate{Cell: (variable - 1) / n, Digit: (variable-1)%n + 1})
		}
	}
	return excluded, nil
}

func (f Fields) readerOptions() (options format.Options, err error) {
	if f["b"] != "" {
		options.Box, err = sudoku.ParseShape(f["b"])
	}
	if options.Symbols = f["s"]; options.Symbols == numberSymbols {
		options.Symbols = ""
		if n := options.Box.Size(); n <= len(sheet.DefaultSymbols) {
			options.Symbols = sheet.DefaultSymbols[:n]
		}
	}
	return options, err
}
