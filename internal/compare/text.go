package compare

import (
	"slices"
	"strings"
	"unicode/utf8"

	"sudokusat/solver/words"
)

// Title names the set and how much of it the report covers: "top95.txt: 95 puzzles".
func (r Report) Title() string {
	if r.Plan.Set == "" {
		return words.Capital(r.scope())
	}
	return r.Plan.Set + ": " + r.scope()
}

// Text writes the report for a terminal: the tables, the notes, and last the
// finding. By default there is a table for each group of columns.
func (r Report) Text(tables ...Table) string {
	var b strings.Builder
	b.WriteString(r.Title() + "\n")
	for _, table := range r.orGroups(tables) {
		b.WriteString("\n")
		lines := table.lines(table.Title, func(text string) string { return text })
		// Headings of two words take two lines, which keeps the tables narrow.
		upper := make([]string, len(lines[0]))
		for k := 1; k < len(upper); k++ {
			if first, rest, ok := strings.Cut(lines[0][k], " "); ok {
				upper[k], lines[0][k] = first, rest
			}
		}
		for _, line := range align(append([][]string{upper}, lines...)) {
			if text := strings.TrimRight(strings.Join(line, "  "), " "); text != "" {
				b.WriteString(text + "\n")
			}
		}
	}
	b.WriteString("\n")
	for _, remark := range r.remarks() {
		b.WriteString(remark + "\n")
	}
	b.WriteString("\n" + r.Finding() + "\n")
	return b.String()
}

// Markdown writes the report as the finding, the tables and the notes. By
// default there is a table for each group of columns.
func (r Report) Markdown(tables ...Table) string {
	var b strings.Builder
	b.WriteString("## " + markdownText(r.Title()) + "\n\n" + markdownText(r.Finding()) + "\n")
	for _, table := range r.orGroups(tables) {
		if table.Title != "" {
			b.WriteString("\n### " + table.Title + "\n")
		}
		b.WriteString("\n" + table.Markdown())
	}
	b.WriteString("\n")
	for _, remark := range r.remarks() {
		b.WriteString("- " + markdownText(remark) + "\n")
	}
	return b.String()
}

func (r Report) orGroups(tables []Table) []Table {
	if len(tables) == 0 {
		whole := r.Table()
		for _, group := range Groups() {
			tables = append(tables, whole.Group(group))
		}
	}
	return tables
}

// Markdown writes the table alone.
func (t Table) Markdown() string {
	var b strings.Builder
	for i, line := range align(t.lines(t.Columns[0].Heading, markdownText)) {
		b.WriteString("| " + strings.Join(line, " | ") + " |\n")
		if i > 0 {
			continue
		}
		b.WriteString("|" + strings.Repeat("-", utf8.RuneCountInString(line[0])+2))
		for _, heading := range line[1:] {
			b.WriteString("|" + strings.Repeat("-", utf8.RuneCountInString(heading)+1) + ":")
		}
		b.WriteString("|\n")
	}
	return b.String()
}

// remarks are the refusals, the slowest puzzles and the notes.
func (r Report) remarks() []string {
	var remarks, slowest []string
	var puzzles []int
	for _, result := range r.Results {
		if result.Refused != "" {
			remarks = append(remarks, "Refused "+result.Choice.Label()+": "+result.Refused+".")
		} else if k := slices.Index(puzzles, result.Time.WorstPuzzle); k >= 0 {
			slowest[k] += ", " + result.Choice.Label()
		} else {
			puzzles = append(puzzles, result.Time.WorstPuzzle)
			slowest = append(slowest, r.Name(result.Time.WorstPuzzle)+" for "+result.Choice.Label())
		}
	}
	if r.Done > 1 && len(slowest) > 0 {
		remarks = append(remarks, "Slowest: "+strings.Join(slowest, "; ")+".")
	}
	return append(remarks, r.Notes()...)
}

// lines returns the headings, with corner as the first, and then the rows.
func (t Table) lines(corner string, escape func(string) string) [][]string {
	lines := [][]string{{corner}}
	for _, column := range t.Columns[1:] {
		lines[0] = append(lines[0], column.Heading)
	}
	for _, row := range t.Rows {
		var line []string
		for _, cell := range row.Cells {
			line = append(line, escape(cell.Text))
		}
		if row.Refused != "" {
			line[1] = "refused"
		}
		lines = append(lines, line)
	}
	return lines
}

// align pads the cells to the width of their column: the first on the right, the others on the left.
func align(lines [][]string) [][]string {
	for k := range lines[0] {
		width := 0
		for _, line := range lines {
			width = max(width, utf8.RuneCountInString(line[k]))
		}
		for _, line := range lines {
			padding := strings.Repeat(" ", width-utf8.RuneCountInString(line[k]))
			if k == 0 {
				line[k] += padding
			} else {
				line[k] = padding + line[k]
			}
		}
	}
	return lines
}

// markdownText escapes whatever could start markup, a link, a formula, HTML or
// a new cell. The text must not open a line.
func markdownText(text string) string {
	var b strings.Builder
	for i, r := range text {
		switch {
		case r == '<':
			b.WriteString("&lt;")
		case r == '>':
			b.WriteString("&gt;")
		case r == '&':
			b.WriteString("&amp;")
		case strings.ContainsRune("\\`*_[]|~#$@{}", r),
			strings.HasPrefix(text[i:], "://"),
			r == '.' && strings.HasSuffix(strings.ToLower(text[max(i-3, 0):i]), "www"):
			b.WriteString(`\` + string(r))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
