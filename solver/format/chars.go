package format

import "strings"

const (
	// blankMarks stand for an empty cell. So do 0 and x, where they are not symbols.
	blankMarks = ".*?_-+"
	// separators stand between cells and are never cells themselves.
	separators = " \t,;|:!/\\\"'`<>()[]{}"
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
	return strings.Map(plainRune, strings.ReplaceAll(text, "…", "..."))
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

func tallyOf(text string) (t tally) {
	word := 0
	for _, r := range text {
		word++
		switch {
		case r == '0':
			t.zeros++
			t.digits++
		case isDigit(r):
			t.digits++
		case isBlankMark(r), isX(r):
			t.marks++
		case isLetter(r):
			t.letters++
			t.longestWord = max(t.longestWord, word)
			continue
		case !isSeparator(r):
			t.others++
		}
		word = 0
	}
	return t
}

func (t tally) cells() int  { return t.digits + t.marks + t.letters + t.others }
func (t tally) blanks() int { return t.marks + t.zeros }

// onlyFigures reports that the text holds nothing but digits, blanks and separators.
func (t tally) onlyFigures() bool { return t.letters+t.others == 0 }
