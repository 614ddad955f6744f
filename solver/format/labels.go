package format

import (
	"strconv"
	"strings"
)

// isLabel reports whether word is the label at this place, from 0, in a series that
// starts with first. Series are 1 2 3, 0 1 2, 8 9 A, A B C, r1 r2 r3 and bullets.
func isLabel(word, first string, place int) bool {
	prefix := strings.TrimRight(first, "01")
	switch start := first[len(prefix):]; {
	case first == "-" || first == "*":
		return word == first
	case first == "A" || first == "a":
		// Many grids go from H to J, since I looks like 1.
		return len(word) == 1 && (int(word[0]-first[0]) == place || place == 8 && word[0]-first[0] == 9)
	case start != "0" && start != "1" && start != "00" && start != "01" || tallyOf(prefix).letters != len(prefix):
		return false
	default:
		number, err := strconv.ParseInt(strings.TrimPrefix(word, prefix), 10+26*(1/max(1, len(word))), 0)
		return err == nil && strings.HasPrefix(word, prefix) && int(number) == place+int(start[len(start)-1]-'0')
	}
}

// rulerLength returns the number of labels in a line that holds nothing but a
// series of them, or 0.
func rulerLength(l *line) int {
	if l.kind != row || l.tally.marks > 1 || 4*l.tally.zeros > l.tally.cells() {
		return 0
	}
	labels := strings.FieldsFunc(l.text, isSeparator)
	if l.list && strings.HasPrefix(l.text, ".,") {
		labels = labels[1:] // the corner of a table
	} else if len(labels) < 4 {
		labels = strings.Split(strings.Join(labels, ""), "")
	}
	for place, word := range labels {
		if !isLabel(word, labels[0], place) || !isSize(len(labels)) {
			return 0
		}
	}
	return len(labels)
}

// cutLabel splits off the first word of a row. The rest keeps its columns.
func cutLabel(text string) (label, rest string) {
	start := len(text) - len(strings.TrimLeft(text, " |\"["))
	end := start + strings.IndexFunc(text[start:], isSeparator)
	if end <= start {
		return "", text
	}
	label = strings.TrimSuffix(text[start:end], ".")
	for _, follower := range [...]string{`"`, ",;&\t:)"} {
		if end < len(text) && strings.IndexByte(follower, text[end]) >= 0 {
			end++
		}
	}
	return label, strings.Repeat(" ", end) + text[end:]
}

// readLabelled reads rows that start with a series of labels, and may end with it too.
func (p *parser) readLabelled() *reading {
	first, _ := cutLabel(p.at(0).text)
	if first == "" || !isLabel(first, first, 0) {
		return nil
	}
	isBullet := first == "-" || first == "*"
	n, closed := 0, !isBullet
	var previous, doubled *line
	rows, end := p.solidRows(0, maxCharRow, func(l *line) bool {
		label, rest := cutLabel(l.text)
		if !l.isSolid() {
			return false
		}
		if !isBullet && doubled == nil && n > 0 && l.text == previous.text {
			doubled = l
			return false
		} else if previous = l; !isLabel(label, first, n) || n > 0 && rulerLength(l) > 0 {
			return true
		}
		before, ok := strings.CutSuffix(strings.TrimRight(rest, " "), label)
		n, closed = n+1, closed && ok && before != "" && isSeparator(rune(before[len(before)-1]))
		return false
	})
	if n < 4 {
		return nil
	}
	for _, l := range rows {
		label, text := cutLabel(l.text)
		if strings.Count(text, "|") == n {
			text = strings.Replace(text, "|", " ", 1) // it ends the label
		}
		if closed && len(cutWords(text)) != n {
			text = strings.TrimSuffix(strings.TrimRight(text, " "), label)
		}
		l.bare = &line{kind: row, number: l.number, text: text, tally: tallyOf(text), list: l.list}
	}
	if doubled != nil && widthIn(doubled.bare, naturalStyle(doubled.bare)) == n {
		return &reading{err: &Error{doubled.number, "this row repeats the one before it, label and all"}, end: end, settled: true}
	}
	// What is left may be the rest of a grid whose first column happens to count.
	plain, unmarked := p.readRows(), p.readUnmarked()
	p.bare = true
	r := better(p.readRows(), p.readPencilMarks())
	if r == nil && (plain == nil || plain.end > end) && (p.ruler != "" || first > "1" || unmarked == nil || p.clashes(unmarked)) {
		r = p.readUnmarked()
	}
	p.bare = false
	if r == nil || r.end != end && !isBullet || plain != nil && !p.clashes(plain) && (plain.end > end && len(plain.rows) == 9 || plain.end >= end && (isBullet || !plain.unmarked && r.unmarked)) {
		return nil
	}
	return r
}
