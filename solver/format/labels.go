package format

import (
	"strconv"
	"strings"
)

// isLabel reports whether word is the label at this place, from 0, in a series that
// starts with first. Series are 1 2 3, 0 1 2, 8 9 A, A B C and r1 r2 r3.
func isLabel(word, first string, place int) bool {
	prefix := strings.TrimRight(first, "01")
	switch start := first[len(prefix):]; {
	case first == "-" || first == "*":
		return word == first // bullets
	case first == "A" || first == "a":
		// Many grids go from H to J, since I looks like 1.
		return len(word) == 1 && (int(word[0]-first[0]) == place || place == 8 && word[0]-first[0] == 9)
	case start == "" || len(start) > 2 || start[0] == '1' && len(start) > 1 || tallyOf(prefix).letters != len(prefix):
		return false
	case prefix == "" && len(word) == 1 && isLetter(rune(word[0])):
		return strings.IndexRune(symbolsFromZero, toUpper(rune(word[0]))) == place+int(start[len(start)-1]-'0')
	default:
		number, err := strconv.Atoi(strings.TrimPrefix(word, prefix))
		return err == nil && strings.HasPrefix(word, prefix) && number == place+int(start[len(start)-1]-'0')
	}
}

// rulerLength returns the number of labels in a line that holds nothing but a
// series of them, or 0.
func rulerLength(l *line) int {
	if l.kind != row || l.tally.marks > 1 || 4*l.tally.zeros > l.tally.cells() {
		return 0
	}
	labels := strings.FieldsFunc(l.text, isSeparator)
	if len(labels) < 4 {
		labels = strings.Split(strings.Join(labels, ""), "")
	}
	for place, word := range labels {
		if !isLabel(word, labels[0], place) {
			return 0
		}
	}
	if !isSize(len(labels)) {
		return 0
	}
	return len(labels)
}

// cutLabel splits off the first word of a row, which may follow the word "row".
// The rest keeps its columns.
func cutLabel(text string) (label, rest string) {
	start := len(text) - len(strings.TrimLeft(text, " |\""))
	if len(text) > start+4 && strings.EqualFold(text[start:start+4], "row ") {
		start += 4
	}
	length := strings.IndexFunc(text[start:], isSeparator)
	if length <= 0 {
		return "", text
	}
	end := start + length
	label = strings.TrimSuffix(text[start:end], ".")
	for _, follower := range [...]string{`"`, ",;\t:)"} {
		if end < len(text) && strings.IndexByte(follower, text[end]) >= 0 {
			end++
		}
	}
	return label, strings.Repeat(" ", end) + text[end:]
}

// labelledRows returns the rows from this place on that start with a series of
// labels, and the same rows without them.
func (p *parser) labelledRows(i int) (rows, bare []*line) {
	first := ""
	for skipped := 0; skipped <= maxDividers; i++ {
		l := p.at(i)
		if l.isDivider() && (first != "*" && first != "-" || l.name == "" && l.kind != gap) {
			skipped++
			continue
		}
		label, rest := cutLabel(l.text)
		if first == "" {
			first = label
		}
		if l.kind != row && l.kind != prose || label == "" || !isLabel(label, first, len(rows)) || len(rows) > 0 && rulerLength(l) > 0 {
			break
		}
		stripped := &line{kind: row, number: l.number, text: rest, tally: tallyOf(rest), list: l.list}
		rows, bare, skipped = append(rows, l), append(bare, stripped), 0
		if len(rows) == 1 && stripped.tally.cells() < 4 && delimiterOf(rest) == "" {
			break
		}
	}
	return rows, bare
}

// isEmptyHeader reports the first line of a Markdown table without labels: it is
// underlined, and the row after it is not.
func (p *parser) isEmptyHeader() bool {
	isRow := func(l *line) bool { return l.isSolid() || l.hollow == ' ' }
	return p.at(0).hollow == ' ' && strings.Contains(p.at(0).text, "|") && p.at(1).hollow == '-' && isRow(p.at(2)) && isRow(p.at(3))
}

// removeLabels strips the row labels from a grid that starts here. It reports
// true if the first line is a ruler of column labels, and so no row.
func (p *parser) removeLabels() (isRuler bool) {
	l := p.at(0)
	if l.kind != row && (l.kind != prose || !strings.HasPrefix(l.text, "Row ")) {
		return false
	}
	columns := rulerLength(l)
	switch {
	case columns == 0:
		if l.hollow == 0 && l.tally.cells() < 81 {
			p.stripRowLabels(0, 0)
		}
		return false
	case p.stripRowLabels(1, columns), l.text == p.ruler, p.headsGrid(columns):
		p.ruler = l.text
		return true
	}
	return false
}

// headsGrid tells a ruler from a real first row, which can run 1 2 3… as well.
func (p *parser) headsGrid(columns int) bool {
	with, _ := p.readRows(0)
	without, _ := p.readRows(1)
	if without == nil {
		return p.paragraphLength(1) == columns
	}
	if without.err == nil && without.Grid.Shape.Size() != columns {
		return false
	}
	if with != nil && p.endsParagraph(with.end) && p.at(with.end).kind != rule {
		return false
	}
	return with == nil || p.endsParagraph(without.end) || p.clashes(with) && !p.clashes(without)
}

// stripRowLabels does so where n labelled rows start at this place and are n
// wide, either by their own cells or by a ruler of that many columns.
func (p *parser) stripRowLabels(start, columns int) bool {
	rows, bare := p.labelledRows(start)
	n := len(rows)
	if !isSize(n) {
		return false
	}
	closed := true // labelled on the right as well
	for i, l := range bare {
		label, _ := cutLabel(rows[i].text)
		before, ok := strings.CutSuffix(strings.TrimRight(l.text, " "), label)
		closed = closed && ok && before != "" && isSeparator(rune(before[len(before)-1]))
	}
	fitting, tooShort := 0, 0
	for i, l := range bare {
		if closed {
			text := strings.TrimRightFunc(strings.TrimRight(l.text, " "), func(r rune) bool { return !isSeparator(r) })
			l = &line{kind: row, number: l.number, text: text, tally: tallyOf(text)}
			bare[i] = l
		}
		if hasWidth(l, n) {
			fitting++
		} else if hasWidth(rows[i], n) {
			tooShort++
		}
	}
	if 2*fitting <= n && (columns != n || 2*tooShort > n) {
		return false
	}
	// The first column of a larger grid can run 1 2 3… for a while.
	last := start
	for p.queue[last] != rows[n-1] {
		last++
	}
	if next := p.nextSolid(last + 1); columns != n && next.kind == row && hasWidth(next, n+1) && hasWidth(rows[0], n+1) && isSize(n+1) {
		if again, _ := p.labelledRows(last + 1); len(again) != n {
			return false
		}
	}
	for i, l := range rows {
		bare[i].raw = l.raw
		*l = *bare[i]
	}
	return true
}

func hasWidth(l *line, n int) bool {
	for s := range styles {
		if len(l.cells(s)) == n {
			return true
		}
	}
	return len(pencilMarks(l)) == n
}
