package format

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"sudokusat/solver/sudoku"
)

const (
	symbolsFromZero = "0" + standardSymbols
	// spareSymbols follow Z where a 36×36 grid has no 0.
	spareSymbols  = "?@$"
	letterSymbols = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

// An alphabet gives the cells of one grid their digits.
type alphabet struct {
	size     int
	symbols  string // empty where cells are numbers
	fromZero bool   // the numbers start at 0
	xIsBlank bool   // even if symbols holds it
	note     string // for Puzzle.Note
}

// digit returns the digit of a cell, 0 for a blank, or -1 where it is neither.
func (a *alphabet) digit(c cell) int {
	r := c.char()
	switch {
	case c.isMark() && (r != '?' || !strings.ContainsRune(a.symbols, r)), a.xIsBlank && isX(r):
		return 0
	case a.symbols == "" && c >= 0:
		if a.fromZero {
			c++
		}
		if int(c) > a.size {
			return -1
		}
		return int(c)
	}
	at := strings.IndexRune(a.symbols, r)
	if at < 0 && isLetter(r) {
		at = strings.IndexRune(a.symbols, r^('a'-'A'))
	}
	if at >= 0 || r == '0' || isX(r) {
		return at + 1
	}
	return -1
}

func (a *alphabet) misfits(cells []cell) int {
	return count(cells, func(c cell) bool { return a.digit(c) < 0 })
}

// String writes the alphabet with ranges: "1-9A-G".
func (a *alphabet) String() string {
	if a.symbols == "" {
		return fmt.Sprintf("1 to %d", a.size)
	}
	var text []byte
	for i := range len(a.symbols) {
		s := a.symbols
		if i == 0 || i == len(s)-1 || s[i-1]+1 != s[i] || s[i]+1 != s[i+1] {
			text = append(text, s[i])
		} else if text[len(text)-1] != '-' {
			text = append(text, '-')
		}
	}
	return string(text)
}

// A census is the evidence that the cells of a grid give about its alphabet.
type census struct {
	cells               []cell
	n                   int
	zeros, marks, xs    int
	upper, lower, large int // letters but x, and numbers past 9
}

func censusOf(cells []cell, n int) census {
	s := census{cells: cells, n: n}
	for _, c := range cells {
		switch r := c.char(); {
		case c == 0:
			s.zeros++
		case c > 9:
			s.large++
		case c > 0:
		case c.isMark():
			s.marks++
		case isX(r):
			s.xs++
		case isUpper(r):
			s.upper++
		case isLower(r):
			s.lower++
		}
	}
	return s
}

// has reports that a symbol occurs, in either case.
func (s *census) has(symbol rune) bool {
	return slices.Contains(s.cells, cellOf(symbol)) || slices.Contains(s.cells, cellOf(unicode.ToLower(symbol)))
}

// zerosFit reports that 0 occurs as a digit would: never twice in a line.
func (s *census) zerosFit() bool {
	var inRow, inCol [sudoku.MaxSize]bool
	for i, c := range s.cells {
		if c == 0 && (inRow[i/s.n] || inCol[i%s.n]) {
			return false
		} else if c == 0 {
			inRow[i/s.n], inCol[i%s.n] = true, true
		}
	}
	return s.zeros > 0
}

// chooseAlphabet finds the alphabet of an n×n grid. Given is the user's choice,
// and previous that of the puzzle before; either may be empty. Where no alphabet
// fits every cell, it returns the nearest.
func chooseAlphabet(cells []cell, n int, given, previous string) alphabet {
	s := censusOf(cells, n)
	if letters := s.upper + s.lower; len(given) == n {
		return s.obey(given)
	} else if letters == 0 && (n < 24 || s.xs == 0 || s.marks+s.zeros == 0 || s.large > 0) || s.large > letters {
		return s.numbers()
	}
	return s.lettered(previous)
}

// obey takes the user's symbols, except for cells that are plainly numbers, as
// the formats Numbers, CSV and JSON write them whatever the symbols.
func (s *census) obey(symbols string) alphabet {
	a := alphabet{size: s.n, symbols: symbols}
	allNumbers := s.upper+s.lower+s.xs == 0 && (s.marks == 0 || s.large > 0)
	switch {
	case allNumbers && a.misfits(s.cells) > 0:
		return alphabet{size: s.n}
	case allNumbers && strings.Contains(symbols, "0") && s.zeros > 0 && (s.zeros != s.n || !s.zerosFit()):
		return alphabet{size: s.n, note: "the cells are read as numbers from 1 and not as the --symbols, since 0 is the only mark for a blank"}
	}
	return a
}

// numbers counts from 1, unless something else marks the blanks and every
// number from 0 to n-1 occurs as a digit would.
func (s *census) numbers() alphabet {
	a := alphabet{size: s.n}
	for number := range cell(s.n) {
		if s.marks+s.xs <= s.zeros || int(slices.Max(s.cells)) != s.n-1 || !slices.Contains(s.cells, number) || number == 0 && !s.zerosFit() {
			return a
		}
	}
	a.note = fmt.Sprintf("0 is read as a digit, since the blanks are marked otherwise and %d does not occur", s.n)
	if a.fromZero = true; s.n <= 10 {
		a.symbols = symbolsFromZero[:s.n]
		a.note += fmt.Sprintf("; --symbols %s makes it a blank", &alphabet{symbols: standardSymbols[:s.n]})
	}
	return a
}

// lettered chooses among 1-9A…, 0-9A… and A….
func (s *census) lettered(previous string) alphabet {
	// A digit occurs at most n times, give or take mistakes; a blank more often.
	otherBlanks := s.marks > 0 || s.xs > s.n
	zeroIsDigit := s.zeros > 0 && s.zeros <= s.n+s.n/2 && otherBlanks || s.zeros == s.n && s.zerosFit()
	standard := standardSymbols
	for _, spare := range spareSymbols {
		if s.n > len(standardSymbols) && s.has(spare) && s.has('.') && s.zeros == 0 {
			standard = standardSymbols + string(spare)
		}
	}
	var fitting []alphabet
	nearest, fewest := alphabet{size: s.n}, len(s.cells)+1
	for _, all := range [...]string{standard, symbolsFromZero, letterSymbols} {
		if len(all) < s.n || all == symbolsFromZero && (s.n < 11 || s.zeros > 0 && !zeroIsDigit) {
			continue
		}
		a := alphabet{size: s.n, symbols: all[:s.n], xIsBlank: s.marks == 0 && s.xs > s.n+s.n/2}
		if s.lower > s.upper {
			a.symbols = strings.ToLower(a.symbols)
		}
		misfits := a.misfits(s.cells)
		if all == standard && s.n > 10 && zeroIsDigit && (otherBlanks || !s.has(rune(all[s.n-1]))) {
			continue
		}
		if misfits == 0 {
			fitting = append(fitting, a)
		} else if misfits < fewest {
			nearest, fewest = a, misfits
		}
	}
	if at := slices.IndexFunc(fitting, func(a alphabet) bool { return a.symbols == previous }); at >= 0 {
		return fitting[at]
	} else if len(fitting) > 1 {
		fitting[0].note = fmt.Sprintf("the symbols are read as %s, but %s would fit too; --symbols chooses", &fitting[0], &fitting[len(fitting)-1])
	}
	return append(fitting, nearest)[0]
}

// ownSymbols returns symbols as a Grid holds them: empty for plain 1-9.
func ownSymbols(symbols string) string {
	if len(symbols) <= 9 && symbols == standardSymbols[:len(symbols)] {
		return ""
	}
	return symbols
}

// describeMisfit says why a cell cannot stand where it does.
func (a *alphabet) describeMisfit(c cell, place string, misfits int) string {
	kind, hint := "symbols", ""
	if ownSymbols(a.symbols) == "" {
		kind, a = "digits", &alphabet{size: a.size}
	}
	if isLetter(c.char()) && (a.size > 9 || misfits > 2) {
		hint = "; --symbols names another alphabet"
	}
	return fmt.Sprintf("%q at %s is out of range: the %s of this %s grid are %s%s", c, place, kind, square(a.size), a, hint)
}

// fitsOneLine reports whether cells could be a whole puzzle, and whether they
// repeat a digit, which one row of a larger grid would not.
func fitsOneLine(cells []cell, symbols string) (fits, repeats bool) {
	n := rootOf(len(cells))
	if n == 0 {
		return false, false
	}
	a := chooseAlphabet(cells, n, symbols, "")
	var seen [sudoku.MaxSize + 1]bool
	for _, c := range cells {
		digit := a.digit(c)
		if digit < 0 {
			return false, false
		}
		repeats, seen[digit] = repeats || digit > 0 && seen[digit], true
	}
	return true, repeats
}
