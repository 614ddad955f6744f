package format

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"sudokusat/solver/sudoku"
)

// A cell is what the text puts in one place of a grid, before the alphabet is
// known: a number, or the negative of any other character.
type cell int32

// emptyCell is an empty field, or a space where a symbol could stand.
const emptyCell cell = -' '

func cellOf(r rune) cell {
	if isDigit(r) {
		return cell(r - '0')
	}
	return cell(-r)
}

// char returns the cell's one character, or 0 for a number past 9.
func (c cell) char() rune {
	if c < 0 {
		return rune(-c)
	} else if c <= 9 {
		return '0' + rune(c)
	}
	return 0
}

// isMark reports a blank that no alphabet could take for a symbol.
func (c cell) isMark() bool { return c == emptyCell || c < 0 && isBlankMark(rune(-c)) }

// isBlank reports what is a blank in most alphabets.
func (c cell) isBlank() bool { return c == 0 || c.isMark() || isX(c.char()) }

// String is the cell as a word of a row.
func (c cell) String() string {
	if c >= 0 {
		return strconv.Itoa(int(c))
	}
	return strings.Replace(string(c.char()), " ", ".", 1)
}

// parseCell reads a word that stands for one cell.
func parseCell(word string) (cell, bool) {
	if word == "" {
		return emptyCell, true
	}
	if r, size := utf8.DecodeRuneInString(word); size == len(word) {
		return cellOf(r), !isSeparator(r)
	}
	if !isDigit(rune(word[0])) && len(word) < 10 && isAny(strings.ToLower(word), "-1", "--", "__", "___", "..", "**", "??", "xx", "null", "none", "nan", "np.nan", "nil", "nothing", "missing", "undefined", "empty", "#f") || word == "NA" || word == "False" {
		return -'.', true
	}
	// Tables of floating-point numbers end every one with ".0".
	word = strings.TrimSuffix(word, ".0")
	var number cell
	for _, r := range word {
		if !isDigit(r) || len(word) > 3 {
			return 0, false
		}
		number = 10*number + cell(r-'0')
	}
	return number, word != ""
}

// parseField reads one cell with any padding, quotes and brackets around it.
func parseField(field string) (cell, bool) {
	return parseCell(strings.TrimFunc(field, func(r rune) bool { return r == '~' || isSeparator(r) && !strings.ContainsRune(",;|", r) }))
}

// A style is a way to cut a line into cells.
type style int

const (
	byField       style = iota // between delimiters, where nothing is a blank
	byClosedField              // the same, with a delimiter after the last field
	byWord                     // between separators
	byChar                     // every character but the separators
	styles                     // how many there are
)

// cut returns the cells of text, or nil where the style does not apply.
func (s style) cut(text string) []cell {
	switch s {
	case byChar:
		return cutChars(text)
	case byWord:
		return cutWords(text)
	}
	delimiter := delimiterOf(text)
	if delimiter == "" {
		return nil
	}
	if s == byClosedField {
		var closed bool
		if text, closed = strings.CutSuffix(strings.TrimRight(text, " "), delimiter); !closed {
			return nil
		} else if delimiter == "|" && strings.Contains(text, "| ") {
			text = strings.ReplaceAll(text, "||", "|")
		}
		text = strings.TrimPrefix(strings.TrimLeft(text, " "), "|")
	}
	return cutFields(text, delimiter)
}

func cutChars(text string) []cell {
	cells := make([]cell, 0, len(text))
	for _, r := range text {
		if !isSeparator(r) {
			cells = append(cells, cellOf(r))
		}
	}
	return cells
}

func cutWords(text string) (cells []cell) {
	for word := range strings.FieldsFuncSeq(text, isSeparator) {
		c, ok := parseCell(word)
		if !ok {
			return nil
		}
		cells = append(slices.Grow(cells, len(text)/2+1-len(cells)), c)
	}
	return cells
}

func cutFields(text, delimiter string) []cell {
	cells := make([]cell, 0, strings.Count(text, delimiter)+1)
	for field := range strings.SplitSeq(text, delimiter) {
		c, ok := parseField(field)
		if !ok {
			return nil
		}
		cells = append(cells, c)
	}
	return cells
}

func longestWord(text string) (length int) {
	for word := range strings.FieldsFuncSeq(text, isSeparator) {
		length = max(length, len(word))
	}
	return length
}

// delimiterOf returns the commonest field delimiter in text, or "".
func delimiterOf(text string) string {
	commonest, most := "", 0
	for _, delimiter := range [...]string{",", ";", "\t", "&", "|"} {
		if count := strings.Count(text, delimiter); count > most {
			commonest, most = delimiter, count
		}
	}
	return commonest
}

// isSize reports whether sudoku.ShapeOf accepts n, without the cost of its error.
func isSize(n int) bool {
	for rows := 2; rows*rows <= n && n <= sudoku.MaxSize; rows++ {
		if n%rows == 0 {
			return true
		}
	}
	return false
}

// rootOf returns the side of the grid that has this many cells, or 0.
func rootOf(cells int) int { return sideOf(cells, func(n int) int { return n * n }) }

// cubeRootOf returns the side of the grid that has this many candidates, or 0.
func cubeRootOf(count int) int { return sideOf(count, func(n int) int { return n * n * n }) }

func sideOf(count int, countOf func(side int) int) int {
	for n := 4; countOf(n) <= count; n++ {
		if countOf(n) == count && isSize(n) {
			return n
		}
	}
	return 0
}

const (
	// blankMarks stand for an empty cell. So do 0 and x, where they are not symbols.
	blankMarks = ".*?_-+"
	// separators stand between cells and are never cells themselves.
	separators = " \t,;&|:!/\\\"'`<>()[]{}"
)

func isDigit(r rune) bool  { return r >= '0' && r <= '9' }
func isUpper(r rune) bool  { return r >= 'A' && r <= 'Z' }
func isLower(r rune) bool  { return r >= 'a' && r <= 'z' }
func isLetter(r rune) bool { return isUpper(r) || isLower(r) }
func isX(r rune) bool      { return r == 'x' || r == 'X' }

func isBlankMark(r rune) bool { return uint32(r) < 128 && classes[r] == markClass && !isX(r) }
func isSeparator(r rune) bool { return uint32(r) < 128 && classes[r] == separatorClass }

// A tally counts the kinds of character in some text.
type tally struct {
	digits, letters, others int // letters leaves out x
	marks, zeros            int // marks are blank marks and x; zeros are among the digits
	longestWord             int // the longest run of letters
}

// The classes of byte.
const (
	otherClass = iota
	separatorClass
	digitClass
	zeroClass
	markClass
	letterClass
	trailingClass // not the first of its character
)

var classes = func() (table [256]uint8) {
	for class, chars := range [...]string{1: separators, standardSymbols[:9], "0", blankMarks + "xX", "ABCDEFGHIJKLMNOPQRSTUVWYZabcdefghijklmnopqrstuvwyz"} {
		for _, b := range []byte(chars) {
			table[b] = uint8(class)
		}
	}
	copy(table[0x80:], bytes.Repeat([]byte{trailingClass}, 0x40))
	return table
}()

func tallyOf(text string) tally {
	var counts [8]int
	word, longest := 0, 0
	for i := range len(text) {
		class := classes[text[i]] & 7
		counts[class]++
		if word++; class != letterClass {
			word = 0
		}
		longest = max(longest, word)
	}
	return tally{counts[digitClass] + counts[zeroClass], counts[letterClass], counts[otherClass], counts[markClass], counts[zeroClass], longest}
}

func (t tally) cells() int  { return t.digits + t.marks + t.letters + t.others }
func (t tally) blanks() int { return t.marks + t.zeros }

// onlyFigures reports that the text holds nothing but digits, blanks and separators.
func (t tally) onlyFigures() bool { return t.letters+t.others == 0 }
