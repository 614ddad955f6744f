package format

import (
	"bytes"
	"strings"
)

// unwrap finds the cells that stand in a line among words or code. Words, signs
// of assignment, and brackets or quotes around several cells cut the line into
// pieces. The long pieces are rows, and the rest is what was said about them. It
// returns no rows where the line is best taken as it stands.
func unwrap(l *line) (rows []string, rest string) {
	if l.tally.onlyFigures() && !strings.ContainsAny(l.text, "[](){}\"'`;\\") || l.tally.cells() < 12 && l.tally.digits+l.tally.marks < 4 && delimiterOf(l.text) == "" ||
		l.tally.digits == 4 && isAny(gistOf(l.text), " no 9 ", " nr 9 ", " puzzle 9 ", " sudoku 9 ", " grid 9 ") {
		return nil, ""
	}
	text := []byte(l.text)
	hasWords := !mayBeSymbols(l) && cutAtWords(text)
	if !hasWords && l.tally.marks == 0 && len(pencilMarks(l)) == 9 && !l.hasEmptyField() && strings.Count(l.text, `"`) != 2 {
		return nil, ""
	}
	cutAtBrackets(text)
	pieces := strings.Split(string(text), cutMark)
	longest, dropped, at := 0, 0, 0
	for _, piece := range pieces {
		longest = max(longest, rowLength(piece))
	}
	said := []byte(l.text)
	for _, piece := range pieces {
		if length := rowLength(piece); length < 4 || 4*length < 3*longest {
			dropped += tallyOf(piece).cells()
		} else if clear(said[at:][:len(piece)]); rows == nil && at < maxCharRow {
			rows = append(rows, strings.Repeat(" ", at)+piece) // where spaces are blanks, columns count
		} else {
			rows = append(rows, piece)
		}
		at += len(piece) + 1
	}
	// Without a word, brackets may be those of boxes or of pencil marks.
	if len(pieces) == 1 || !hasWords && (2*dropped > longest+2*len(rows) || len(rows) > 1 && !strings.ContainsAny(l.text, ",;\"'\\") && len(rows) < longest) {
		return nil, ""
	}
	rest = shorten(strings.TrimFunc(strings.ReplaceAll(string(said), "\x00", ""), func(r rune) bool { return isSeparator(r) || r == '=' }))
	if label, _ := cutLabel(l.text); !hasWords && len(rows) == 1 && rest == label && len(label) == 1 && isLetter(rune(label[0])) {
		return nil, "" // readLabelled checks the series
	}
	return rows, rest
}

// cutMark overwrites whatever ends a piece. No line holds it.
const cutMark = "\n"

// mayBeSymbols reports letters that only look like words, as in "abcd .ef. ...g hijk":
// they are of one case, none repeats, and no row of figures stands beside them; or
// else their groups are all of one length.
func mayBeSymbols(l *line) bool {
	groups := strings.FieldsFunc(l.text, isSeparator)
	if len(groups) > 2 && len(groups[0]) > 1 && l.tally.others == 0 && count(groups, func(group string) bool { return len(group) == len(groups[0]) }) == len(groups) {
		return true
	}
	var seen [128]bool
	first, last := len(l.text), 0
	for i, r := range l.text {
		if r >= 128 || strings.ContainsRune(`=:(\`, r) || isLetter(r) && !isX(r) && (seen[r] || first < i && isUpper(r) != isUpper(rune(l.text[first]))) {
			return false
		} else if isLetter(r) && !isX(r) {
			seen[r], first, last = true, min(first, i), i+1
		}
	}
	isSymbol := func(r rune) bool { return !isSeparator(r) }
	before, after := strings.TrimRightFunc(l.text[:first], isSymbol), strings.TrimLeftFunc(l.text[last:], isSymbol)
	return (l.tally.cells() >= 12 || strings.Contains(l.text, "  ") || strings.Count(l.text, "|") > 1) && rowLength(before) != 9 && rowLength(after) != 9 &&
		len(cutWords(before+after)) < 12 && !strings.ContainsAny(before, "]}") && !strings.ContainsAny(after, "[{")
}

// cutAtWords cuts out the words, and reports whether there were any.
func cutAtWords(text []byte) (found bool) {
	following := false // the word to the right was cut out
	for end := len(text); end > 0; end-- {
		start := end
		for start > 0 && !isSeparator(rune(text[start-1])) && text[start-1] != '=' {
			start--
		}
		word, after := string(text[start:end]), string(text[end:min(end+8, len(text))])
		t := tallyOf(word)
		_, isCell := parseCell(word)
		opens := strings.IndexAny(strings.TrimLeft(after, "!"), "([{") == 0
		inside, _, _ := strings.Cut(strings.Map(asParenthesis, after), ")")
		switch {
		case word == "":
		case t.letters > 1 && opens && len(inside) < min(len(after), 4) && len(inside) > 1, isAny(word, "Just", "Some"), t.letters > 1 && strings.HasPrefix(after, "::"):
			copy(text[start:], strings.Repeat(" ", len(word))) // around one cell: Some(5), \textbf{5}
			if found = true; strings.HasPrefix(after, "::") {
				copy(text[end:], "  ")
			}
		case t.letters > 1 && opens, t.letters > 0 && strings.IndexAny(after, ":(") == 0,
			!isCell && isWord(word, t), len(word) == 10 && isDateOrMove(word),
			following && isAny(word, "I", "a", "A", "-", "--", "#", "%", "*") && !bytes.ContainsAny(text[:start], word+"BCDEF"[:5*t.letters]):
			copy(text[start:], strings.Repeat(cutMark, len(word)))
			found, following = true, true
		default:
			following = false
		}
		if start > 0 && text[start-1] == '=' {
			text[start-1], found = cutMark[0], true
		}
		end = start
	}
	return found
}

// isWord tells a word from a run of cells, in which blanks or figures lie among the letters.
func isWord(word string, t tally) bool {
	inner := strings.Trim(word, blankMarks)
	return t.longestWord+t.others > 1 && 2*(t.letters+t.others) > len([]rune(inner)) && t.cells()-len([]rune(inner)) < 4 &&
		!strings.ContainsAny(inner, ".*?+") && (t.others > 1 || word != strings.ToUpper(word) || t.letters == len(word))
}

// asParenthesis makes all brackets round.
func asParenthesis(r rune) rune {
	if at := strings.IndexRune("[]{}", r); at >= 0 {
		return rune("()"[at%2])
	}
	return r
}

// cutAtBrackets cuts at brackets and quotes, but for pairs around a cell or two,
// and at the signs that end a row in MATLAB, LaTeX and strings.
func cutAtBrackets(text []byte) {
	open, piece := -1, 0 // where the last bracket opened, and the last piece began
	for i, b := range text {
		r := asParenthesis(rune(b))
		isQuote := strings.ContainsRune("\"'`", r)
		switch {
		case open >= 0 && (r == ')' && asParenthesis(rune(text[open])) == '(' || isQuote && b == text[open]) && open >= piece && i-open < 12 && rowLength(string(text[open+1:i])) < 3:
			open = -1
		case r == '(' || isQuote && (open < 0 || b != text[open]):
			if open >= 0 {
				text[open], piece = cutMark[0], open+1
			}
			open = i
		case r == ')' || isQuote || b == cutMark[0], (b == ';' || b == '\\' || b == ':') && endsPiece(text, piece, i):
			if open >= 0 {
				text[open] = cutMark[0]
			}
			text[i], open, piece = cutMark[0], -1, i+1
			if b == '\\' && i+1 < len(text) && text[i+1] == 'n' {
				text[i+1] = cutMark[0]
			}
		}
	}
	if open >= 0 {
		text[open] = cutMark[0]
	}
}

// endsPiece reports a sign at i that ends a row, or a colon that ends a title.
func endsPiece(text []byte, start, i int) bool {
	before := string(text[max(start, i-4*maxCharRow):i])
	switch text[i] {
	case '\\':
		return i+1 < len(text) && (text[i+1] == '\\' || text[i+1] == 'n')
	case ':':
		return start > 0 && rowLength(before) < 4
	}
	return !strings.Contains(before, ";") && strings.ContainsAny(strings.TrimSpace(before), " ,") && rowLength(before) >= 4
}

// rowLength is about the number of cells in a piece, or 0 if it is no row.
func rowLength(piece string) int {
	t, words := tallyOf(piece), len(cutWords(piece))
	fields := 0
	if delimiter := delimiterOf(piece); delimiter != "" {
		fields = strings.Count(piece, delimiter) + 1
	}
	switch {
	case words > 3 && t.digits+t.marks == 0 && words >= fields-2 && t.longestWord < 2, words == 0 && t.letters > 1 && t.blanks() == 0, isDateOrMove(piece):
		return 0 // letters alone: "|c|c|c|c|"
	case words > 3 || words == 1:
		return max(words, fields)
	}
	return max(t.cells(), fields)
}
