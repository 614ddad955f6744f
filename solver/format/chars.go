package format

import (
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

func isBlankMark(r rune) bool { return blankMarkSet.has(r) }
func isSeparator(r rune) bool { return separatorSet.has(r) }

var blankMarkSet, separatorSet = setOf(blankMarks), setOf(separators)

// A charSet is a set of ASCII characters.
type charSet [2]uint64

func setOf(chars string) (set charSet) {
	for _, r := range chars {
		set.add(r)
	}
	return set
}

func (s *charSet) add(r rune)      { s[r>>6&1] |= 1 << (r & 63) }
func (s *charSet) has(r rune) bool { return uint32(r) < 128 && s[r>>6&1]>>(r&63)&1 != 0 }

func toUpper(r rune) rune {
	if isLower(r) {
		return r - 'a' + 'A'
	}
	return r
}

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

// The classes of byte. Each is a shift, so that one sum counts them all.
const (
	digitClass = iota * 12
	zeroClass
	markClass
	letterClass
	otherClass
	classLimit = 1<<12 - 1
)

// classes holds a 1 at the place of each byte's class, if it is in one.
var classes = func() (table [256]uint64) {
	for b := range rune(len(table)) {
		switch {
		case b == '0':
			table[b] = 1 << zeroClass
		case isDigit(b):
			table[b] = 1 << digitClass
		case isBlankMark(b), isX(b):
			table[b] = 1 << markClass
		case isLetter(b):
			table[b] = 1 << letterClass
		case !isSeparator(b) && utf8.RuneStart(byte(b)):
			table[b] = 1 << otherClass
		}
	}
	return table
}()

func tallyOf(text string) (t tally) {
	word := 0
	for text != "" {
		var sum uint64
		part := text[:min(len(text), classLimit)]
		for i := range len(part) {
			class := classes[part[i]]
			sum += class
			word = (word + 1) * int(class>>letterClass&1)
			t.longestWord = max(t.longestWord, word)
		}
		count := func(class int) int { return int(sum >> class & classLimit) }
		t.digits += count(digitClass) + count(zeroClass)
		t.zeros += count(zeroClass)
		t.marks += count(markClass)
		t.letters += count(letterClass)
		t.others += count(otherClass)
		text = text[len(part):]
	}
	return t
}

func (t tally) cells() int  { return t.digits + t.marks + t.letters + t.others }
func (t tally) blanks() int { return t.marks + t.zeros }

// onlyFigures reports that the text holds nothing but digits, blanks and separators.
func (t tally) onlyFigures() bool { return t.letters+t.others == 0 }
