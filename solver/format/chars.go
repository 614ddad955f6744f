package format

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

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

// plain replaces typographic characters by the ASCII that they stand for.
func plain(text string) string {
	for i := range len(text) {
		if b := text[i]; b >= utf8.RuneSelf || b == '\f' || b == '\v' {
			return strings.Map(plainRune, strings.ReplaceAll(text, "…", "..."))
		}
	}
	return text
}

// plainRune returns -1 for a character that takes no room.
func plainRune(r rune) rune {
	switch {
	case r == '\f', r == '\v':
		return ' '
	case r < 0x80:
		return r
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case r >= 0x660 && r <= 0x669, r >= 0x6f0 && r <= 0x6f9: // Arabic and Persian figures
		return '0' + r&15
	case r >= 0x2000 && r <= 0x200a, r == 0x85, r == 0xa0, r == 0x2028, r == 0x202f, r == 0x205f, r == 0x3000:
		return ' '
	case r >= 0x200b && r <= 0x200f, r >= 0x202a && r <= 0x202e, r == 0xad, r == 0x2060:
		return -1
	case strings.ContainsRune("│┃┆┇┊┋╎╏║¦‖", r):
		return '|'
	case r >= '─' && r <= '╿':
		return '='
	case r >= '‐' && r <= '―', r == '−':
		return '-'
	case strings.ContainsRune("·•∙⋅・。□☐◦○", r):
		return '.'
	case strings.ContainsRune("‘’“”„", r):
		return '"'
	case r == '×':
		return 'x'
	case r == '、':
		return ','
	}
	return r
}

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
