package notation

import (
	"slices"
	"strings"
	"unicode"
)

// A token is a word, a number or a sign.
type token struct {
	text    string // in its plain spelling
	written string
	column  int
}

// end is the text of the token after the last.
const end = ""

var (
	keywords = []string{"for", "in", "if", "some", "at", "most", "least", "exactly", "one", "not", "and", "or", "abs"}
	// Of two signs that start alike, the longer comes first.
	signs = []string{"..", "==", "!=", "<>", "<=", ">=", "=>", "->", "&&", "||", "+", "-", "*", "/", "%", "(", ")", ",", ":", "=", "<", ">", "!"}
	// spellings gives the plain one for each other.
	spellings = map[string]string{
		"¬": "not", "!": "not", "∨": "or", "||": "or", "∧": "and", "&&": "and", "∀": "for", "∃": "some", "∈": "in", "…": "..",
		"==": "=", "≠": "!=", "<>": "!=", "≤": "<=", "≥": ">=", "−": "-", "×": "*", "·": "*", "=>": "->", "→": "->",
	}
)

func tokenize(line string) (tokens []token) {
	runes, last := []rune(line), 0
	for i := 0; i < len(runes); {
		length := tokenLength(runes[i:])
		written := string(runes[i : i+length])
		text, lower := written, strings.ToLower(written)
		switch {
		case unicode.IsSpace(runes[i]):
			i++
			continue
		case spellings[written] != "":
			text = spellings[written]
		case slices.Contains(keywords, lower):
			text = lower
		}
		tokens = append(tokens, token{text, written, i + 1})
		i += length
		last = i
	}
	return append(tokens, token{text: end, column: last + 1})
}

func tokenLength(runes []rune) int {
	var continues func(rune) bool
	switch {
	case isDigit(runes[0]):
		continues = isDigit
	case unicode.IsLetter(runes[0]):
		continues = func(r rune) bool { return unicode.IsLetter(r) || isDigit(r) || r == '_' }
	default:
		ahead := string(runes[:min(2, len(runes))])
		if i := slices.IndexFunc(signs, func(sign string) bool { return strings.HasPrefix(ahead, sign) }); i >= 0 {
			return len(signs[i])
		}
		return 1
	}
	if length := slices.IndexFunc(runes, func(r rune) bool { return !continues(r) }); length >= 0 {
		return length
	}
	return len(runes)
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func (t token) isNumber() bool { return t.text != end && isDigit(rune(t.text[0])) }

func (t token) isName() bool {
	return t.text != end && unicode.IsLetter([]rune(t.text)[0]) && !slices.Contains(keywords, t.text)
}

// cell splits a name such as r4c7 into its two numbers.
func (t token) cell() (row, column string, ok bool) {
	rest, isRow := strings.CutPrefix(strings.ToLower(t.text), "r")
	row, column, _ = strings.Cut(rest, "c")
	return row, column, isRow && row != "" && column != "" && strings.Trim(row+column, "0123456789") == ""
}

// String describes the token for an error.
func (t token) String() string {
	if t.text == end {
		return "the end of the line"
	}
	shown := []rune(strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return unicode.ReplacementChar
		}
		return r
	}, t.written))
	return "“" + string(shown[:min(len(shown), 30)]) + "”"
}
