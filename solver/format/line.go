package format

import (
	"cmp"
	"slices"
	"strings"

	"sudokusat/solver/internal/textin"
	"sudokusat/solver/sudoku"
)

// A kind is what a line can be, judged on its own.
type kind uint8

const (
	endOfInput kind = iota
	gap             // empty, or a comment
	rule            // a drawn line
	prose           // a title or remark, or the end of a JSON or XML element
	row             // cells: a row, a whole puzzle, or any part of one
	record          // a whole puzzle among other things
)

// A line is a line of plain text, or a value in JSON or XML put as one.
type line struct {
	kind   kind
	number int
	raw    string // all of it; empty in the later rows of one line
	text   string // of a record, only the puzzle
	name   string // the comment or other text beside it
	tally  tally

	// wordy marks a row that could be prose, since it has words in it.
	wordy bool
	// framed marks a row that has words or code around it, and may be only a
	// number in a sentence.
	framed bool
	fault  string // why a record is no puzzle
	// hollow is set where a row could be a drawn line, since it has nothing but
	// one kind of dash or the like. It is that character, or a space where the
	// row has only separators.
	hollow rune
	// list marks a row whose cells JSON or HTML has told apart.
	list bool

	// asRow is set for a record that may instead be part of a puzzle with spaces
	// scattered in it.
	asRow *line
	bare  *line // the row without its label

	facts
	excluded []sudoku.Candidate

	cuts   [styles][]cell
	wasCut [styles]bool
}

// Facts are what JSON or XML says about a grid.
type facts struct {
	size  int
	box   sudoku.Shape
	order order
	rule  string // the key of a list of cages or the like
	note  string // on what else it held
}

// cells returns the line cut in one style, or nil where that does not apply.
func (l *line) cells(s style) []cell {
	if !l.wasCut[s] {
		l.wasCut[s] = true
		switch {
		case l.list && s != byWord:
		case s >= byWord && l.tally.blanks() == 0 && l.hasEmptyField():
			// These styles would lose the only blanks there are.
		default:
			l.cuts[s] = s.cut(l.text)
		}
	}
	return l.cuts[s]
}

func (l *line) hasEmptyField() bool {
	fields := l.cells(byField)
	return len(fields) > 4 && slices.Contains(fields[1:len(fields)-1], emptyCell)
}

// isSolid reports a row that is no drawn line.
func (l *line) isSolid() bool { return l.kind == row && l.hollow == 0 }

// isRemark reports a few figures in a sentence.
func (l *line) isRemark() bool { return l.framed && l.tally.letters > 0 && l.tally.cells() < 9 }

// isDivider reports a line that may stand between the rows of a grid.
func (l *line) isDivider() bool { return l.kind == gap || l.kind == rule || l.hollow != 0 }

// listLine makes a row of cells that are already told apart.
func listLine(number int, commaSeparated string) *line {
	text := textin.Plain(commaSeparated)
	return &line{kind: row, number: number, raw: text, text: text, tally: tallyOf(text), list: true}
}

func lineOfCells(number int, cells []cell) *line {
	var text []byte
	for _, c := range cells {
		text = append(append(text, c.String()...), ',')
	}
	return listLine(number, string(text))
}

// classify appends what one line of text holds: one line, or a line for each
// puzzle or row in it.
func classify(lines []*line, number int, text string) []*line {
	l := &line{kind: row, number: number, raw: textin.Plain(text)}
	if len(text) == 9 && strings.Trim(text, ".0123456789") == "" {
		l.text, l.tally, l.wasCut = text, tallyOf(text), [styles]bool{true, true, true} // by far the commonest row
		return append(lines, l)
	}
	comment, isComment := cutComment(strings.TrimSpace(l.raw))
	if isComment && (strings.Contains(l.raw, " ") || !isSpoiltRow(l.raw)) {
		l.kind, l.name = gap, comment
		return append(lines, l)
	}
	text, ok := plainNumbers(l.raw)
	if !ok {
		l.kind, l.fault = record, "a spreadsheet has rounded the puzzles to numbers such as 5.3E+80: use the original file, or import its columns as text"
		return append(lines, l)
	}
	l.text, l.name = cutRemark(text)
	l.raw, l.text = text, withoutMarkup(l.text)
	if l.tally = tallyOf(l.text); l.classifyDrawing() {
		return append(lines, l)
	}
	puzzles := findPuzzles(l.text)
	if l.isRecord(puzzles) {
		return appendRecords(lines, l, puzzles)
	}
	if l.framed = !l.tally.onlyFigures() && isSpoiltRow(l.text); l.framed {
		if l.tally.digits == 0 {
			l.kind = prose
		}
		return append(lines, l)
	}
	rows, said := unwrap(l)
	if said != "" && strings.ContainsAny(l.text[len(strings.TrimRight(l.text, " "))-1:], "[({") {
		rows, l.kind = nil, prose // the cells come after the bracket
	}
	isCode := rows != nil && strings.ContainsAny(l.text, "[{(")
	for _, text := range rows {
		if isCode && len(cutWords(text)) > strings.Count(text, ",")-2 {
			text = strings.TrimRight(strings.TrimPrefix(text, ","), ", ") // in code, these stand for no blank
		}
		part := &line{kind: row, number: number, raw: l.raw, text: text, tally: tallyOf(text), name: cmp.Or(l.name, said), framed: said != ""}
		if part.classifyDrawing() && (len(said) == 1 || isCode && strings.Count(text, ",") > 2) {
			part.hollow = 0 // a drawn line has no label, and no commas
		}
		lines, l.raw = append(lines, part), "" // the first part speaks for the line
	}
	if rows != nil {
		return lines
	} else if l.kind == row && (len(puzzles) == 0 || len(puzzles[0]) < l.tally.cells()) {
		l.classifyWords()
	}
	return append(lines, l)
}

// classifyDrawing classifies a line without symbols, and reports whether it was one.
func (l *line) classifyDrawing() bool {
	if l.tally.digits+l.tally.letters > 0 || strings.ContainsAny(l.text, "xX?") {
		return false
	}
	drawn := strings.TrimFunc(l.text, isSeparator)
	first := rune((drawn + " ")[0])
	uniform := strings.Count(drawn, string(first)) == l.tally.marks
	switch {
	case len(l.text) < 8 && strings.Trim(l.text, " ") == "":
		l.kind = gap
	case uniform && strings.HasPrefix(strings.TrimSpace(l.text), "[") && len(cutWords(drawn)) > 3, !uniform && 2*(strings.Count(drawn, ".")+strings.Count(drawn, ",")) > l.tally.marks:
		return false
	case l.tally.others > 0 && strings.ContainsAny(drawn, "=~-_"), !uniform && strings.ContainsAny(drawn, "-_+"):
		l.kind = rule
	case uniform && first != '.' && l.tally.others == 0:
		l.kind, l.hollow = row, first
	default:
		return false
	}
	return true
}
