package format

import (
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// classifyWords tells a row from prose. In doubt it leaves a wordy row, which
// its neighbours will settle.
func (l *line) classifyWords() {
	t, text := l.tally, strings.TrimSpace(l.text)
	isSentence := strings.Contains(text, ":") || strings.Contains(text, " ") && strings.ContainsFunc(text, isUpper) && strings.ContainsFunc(text, func(r rune) bool { return isLower(r) && r != 'x' })
	switch cells := t.cells(); {
	case isDateOrMove(text), len(text) < 99 && holdsAny(text, "r", "R") && 12*strings.Count(gistOf(text), "@") > len(text), t.letters > 0 && strings.Contains(text, "="), (len(text) == 3 || len(text) == 5) && text[len(text)/2] == 'x' && t.digits == len(text)-1, strings.HasPrefix(text, "```") && t.blanks()+t.digits == 0:
		l.kind = prose
	case strings.HasPrefix(text, `\`):
		l.kind = rule // as LaTeX draws them
	case t.onlyFigures():
		// A banner such as "--- 12 ---".
		l.wordy = strings.HasPrefix(text, "--- ") && strings.HasSuffix(text, " ---") && cells < 16
	case t.digits >= 17 && t.digits+t.marks >= 72 && 4*t.letters < cells:
		// Too like a puzzle to pass over, whatever words it has.
	case (len(l.cells(byWord)) >= 4 || len(l.cells(byField)) >= 4) && t.others <= cells/2:
	case t.others > 1+cells/8, t.longestWord > 2 && isSentence && !mayBeSymbols(l):
		l.kind = prose
	default:
		l.wordy = t.longestWord > 1 || 2*(t.letters+t.others) > cells
	}
}

// isDateOrMove reports text that starts like 2024-01-31, 12:30:00 or v1.2.3, or is like "I361"
// or "E0412", with which Simple Sudoku saves the player's progress.
func isDateOrMove(text string) bool {
	pattern := []byte(text[:min(len(text), 10)])
	for i, b := range pattern {
		if isDigit(rune(b)) {
			pattern[i] = '9'
		}
	}
	return len(text) <= 25 && slices.Contains([]string{"9999-99-99", "9999/99/99", "99/99/9999", "99-99-9999", "99.99.9999", "99:99:99", "v9.9.9", "I999", "E999", "I9999", "E9999"}, string(pattern))
}

// cutComment reports whether the whole line is a comment, and returns what it says.
func cutComment(text string) (comment string, ok bool) {
	// Not the end of a link, nor a number such as "#12" before a puzzle.
	serial, rest, _ := strings.Cut(text, " ")
	if strings.HasPrefix(text, "#p=") || len(serial) < 9 && tallyOf(serial).digits > 0 && longestWord(rest) > maxCharRow && !strings.Contains(rest, "/") {
		return "", false
	}
	comment = strings.TrimLeft(text, "#%")
	if strings.HasPrefix(text, "//") || strings.HasPrefix(text, "/*") || text == "*/" {
		comment = text[2:]
	}
	// Of the fields of an .sdk header, such as "#LEasy", only the description, #D, names the puzzle.
	if len(text) > 2 && text[0] == '#' && strings.IndexByte("ABCDHLNSU", text[1]) >= 0 && (!isLower(rune(text[2])) || strings.HasPrefix(text[2:], "http")) {
		if comment = ""; text[1] == 'D' {
			comment = text[2:]
		}
	}
	return strings.TrimSpace(comment), len(comment) < len(text)
}

// cutRemark splits off a comment at the end of a line.
func cutRemark(text string) (before, remark string) {
	for _, mark := range [...]string{" # ", "\t#", " //", "\t//", " /*", " <-"} {
		if before, remark, ok := strings.Cut(text, mark); ok && (tallyOf(remark).letters > 0 || mark[1] == '/') && tallyOf(before).cells() > 3 {
			return before, strings.TrimSpace(remark)
		}
	}
	return text, ""
}

var emptyBrackets = strings.NewReplacer("{ }", "{.}", "{}", "{.}", "[ ]", "[.]", "[]", "[.]")

// withoutMarkup takes out the signs that would pass for cells, and marks the blanks
// of a row that has brackets around each cell.
func withoutMarkup(text string) string {
	item := strings.TrimPrefix(strings.TrimPrefix(strings.TrimLeft(text, " "), "- "), "- ")
	switch bare := strings.TrimRight(text, " \t"); {
	case strings.Count(text, "|") > 9 && (strings.Contains(text, "**") && !holdsAny(text, "|**|", " ** ", "***") || strings.Count(text, " || ") > 7):
		return strings.ReplaceAll(strings.ReplaceAll(text, "**", ""), " || ", " | ") // a table in Markdown or a wiki
	case strings.Count(text, "&") > 2 && strings.ContainsAny(text, `$\`):
		return withoutCommands(text)
	case strings.ContainsAny(text, "[{") && (strings.Count(text, "}{")+strings.Count(text, "][")+strings.Count(text, "] [") > 2 || strings.Contains(text, "{},")):
		return emptyBrackets.Replace(text)
	case strings.HasSuffix(bare, ".") && strings.Count(text, ".") == 1 && (strings.HasSuffix(bare, "|.") && strings.IndexAny(item, `|\`) == 0 || strings.Count(text, "0") > 1 && tallyOf(text).digits%72 == 9 && tallyOf(text).marks == 1):
		return bare[:len(bare)-1] // a full stop, as LaTeX's sudoku package has after each row
	case len(item) < 5 && strings.Contains(text, "- ") && len(cutWords(item)) == 1 && !strings.Contains(item, "-"):
		return item // of a YAML list
	}
	return strings.Replace(strings.Replace(text, " => ", "    ", 1), " -> ", "    ", 1)
}

// withoutCommands leaves of LaTeX only the ends of rows, and the arguments that are numbers.
func withoutCommands(text string) string {
	parts := strings.Split(strings.NewReplacer("$", "", "~", "", `\\`, "\n", `\cr`, "\n", `\phantom{`, `\phantom{x`).Replace(text), `\`)
	for i := 1; i < len(parts); i++ {
		rest := strings.TrimLeftFunc(parts[i][min(1, len(parts[i])):], isLetter)
		for strings.IndexAny(rest, "{[") == 0 && (len(rest) < 2 || !isDigit(rune(rest[1])) || strings.Contains(rest[:min(3, len(rest))], "-")) {
			_, rest, _ = strings.Cut(rest, string(rest[0]+']'-'['))
		}
		parts[i] = rest
	}
	return strings.NewReplacer("\n", `\\`, "{", "", "}", "", " &", "&").Replace(strings.Join(parts, ""))
}

// isSpoiltRow reports the fields of a table's row, of which one or two are no cells.
func isSpoiltRow(text string) bool {
	delimiter, bad, good := delimiterOf(text), 0, 0
	if delimiter == "" || delimiter == "|" || strings.Count(text, delimiter) > sudoku.MaxSize || strings.ContainsAny(text, "[]{}(=\\") || delimiter == "," && strings.Contains(text, ";") {
		return false
	}
	for field := range strings.SplitSeq(text, delimiter) {
		if _, ok := parseField(field); ok {
			good++
		} else if bad++; good == 0 && len(cutWords(field[strings.LastIndexAny(field, " :")+1:])) == 1 {
			return false // a sentence, and then the first cell
		}
	}
	return bad > 0 && good > 3*bad && good < maxCharRow
}

// plainNumbers writes 12 for each 1.200e+01, 12., 12u8, 12L or 0x0C, as programs may
// save it. It reports false at a number such as 5.3007E+80, which was once a puzzle.
func plainNumbers(text string) (string, bool) {
	if !holdsAny(text, "e+", "E+") && (strings.Count(text, ",") < 3 || !strings.ContainsAny(text, "uiLfx") && (strings.Count(text, ".,") < strings.Count(text, ",")-1 || tallyOf(text).digits < 4)) {
		return text, true
	}
	var rewritten []byte
	for word := range strings.FieldsFuncSeq(text, isSeparator) {
		var before string
		before, text, _ = strings.Cut(text, word)
		if word = plainNumber(word); word == "" {
			return "", false
		}
		rewritten = append(append(rewritten, before...), word...)
	}
	return string(rewritten) + text, true
}

// plainNumber does so for one word. It returns "" for a rounded puzzle, and any other word as it is.
func plainNumber(word string) string {
	suffix := strings.TrimLeftFunc(word, isDigit)
	if digits := len(word) - len(suffix); suffix == "" || digits == 0 && !strings.Contains(word, "+") || digits > 2 {
		return word
	} else if isAny(strings.TrimPrefix(suffix, "_"), "u8", "u16", "u32", "u64", "usize", "i8", "i16", "i32", "i64", "u", "uy", "L", "f", ".0f", ".") {
		return word[:digits]
	} else if number, err := strconv.ParseUint(word, 0, 8); err == nil && suffix[0] == 'x' {
		return strconv.Itoa(int(number))
	}
	switch number, err := strconv.ParseFloat(word, 64); {
	case err != nil || !strings.Contains(word, "+") || strings.IndexByte(word, '.') != 1 && word[0] != '-' && strings.Index(word, "+0") != 2:
	case number > 1e12:
		return ""
	case number == float64(int(number)):
		return strconv.Itoa(int(number))
	}
	return word
}
