package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
)

// A literal is a grid as a language or a post writes it: text before, between and
// after the rows, and between the cells.
type literal struct{ before, cells, rows, after, blank string }

var literals = map[string]literal{
	"MATLAB":             {"B = [", " ", ";\n     ", "];", "0"},
	"MATLAB on one line": {"B2 = [", ", ", "; ", "];", "NaN"},
	"MATLAB continued":   {"M = [ ...\n", ",", "; ...\n", "];", "0"},
	"Julia":              {"grid = [\n  ", " ", "\n  ", "\n]", "0"},
	"R":                  {"m <- matrix(c(", ",", ",\n  ", "), nrow = 9, byrow = TRUE)", "NA"},
	"R by rows":          {"m <- rbind(c(", ", ", "),\n  c(", "))", "0"},
	"Prolog":             {"problem(12, P) :- P = [[", ",", "],\n  [", "]].", "_"},
	"Prolog on one line": {"?- sudoku([[", ",", "],[", "]], Rows).", "_"},
	"Rust":               {"let grid: [[u8; 9]; 9] = [\n    [", ", ", "],\n    [", "],\n];", "0"},
	"Rust with types":    {"let g = [[", ", ", "],\n[", "]];", "0u8"},
	"R's integers":       {"m <- rbind(c(", ", ", "),\nc(", "))", "0L"},
	"Julia's missing":    {"g = [", " ", "\n", "]", "missing"},
	"LaTeX's dots":       {"$", "$ & $", "$ \\\\\n$", "$", `\cdot`},
	"Rust vectors":       {"let g = vec![vec![", ", ", "], vec![", "]];", "0"},
	"Go":                 {"var board = [9][9]int{\n\t{", ", ", "},\n\t{", "},\n}", "0"},
	"Java":               {"int[][] b = new int[][] { new int[] {", ", ", "},\n new int[] {", "} };", "0"},
	"Kotlin":             {"val b = arrayOf(\n  intArrayOf(", ", ", "),\n  intArrayOf(", ")\n)", "0"},
	"C in a function":    {"int main(void)\n{\n  int g[N][N] = { { ", ", ", " }, /* next */\n  { ", " } };\n  return 0;\n}", "0"},
	"C string":           {"const char *s = \"", "", "\\n\"\n  \"", "\\n\";", "."},
	"escaped string":     {"s = '", "", "\\n", "'", "."},
	"Haskell":            {"puzzle :: [[Int]]\npuzzle = [ [", ",", "] -- a row\n         , [", "]\n         ]", "0"},
	"Lisp":               {"(define board '((", " ", ")\n   (", ")))", "0"},
	"Clojure":            {"(def b1 [[", " ", "]\n  [", "]])", "0"},
	"OCaml":              {"let g = [| [|", "; ", "|];\n  [|", "|] |]", "0"},
	"Mathematica":        {"m = {{", ", ", "}, {", "}};", "0"},
	"Fortran":            {"grid = reshape((/ ", ", ", ", &\n  ", " /), (/9, 9/))", "0"},
	"BASIC":              {"DATA ", ",", "\nDATA ", "", "0"},
	"SQL":                {"INSERT INTO board VALUES (", ", ", "),\n(", ");", "NULL"},
	"NumPy's repr":       {"array([[", ", ", "],\n       [", "]], dtype=int8)", "0"},
	"MiniZinc":           {"n = 9;\nx = array2d(1..9, 1..9, [\n", ", ", ",\n", "\n]);", "_"},
	"MiniZinc's bars":    {"start = [|\n", ", ", "|\n", "|];", "0"},
	"Essence":            {"letting clues be [[", ",", "],\n[", "]]", "0"},
	"YAML":               {"size: 9\ngrid:\n  - [", ", ", "]\n  - [", "]\nlevel: 3", "0"},
	"YAML strings":       {"rows:\n- \"", "", "\"\n- \"", "\"", "."},
	"YAML bare":          {"rows:\n  - ", "", "\n  - ", "", "0"},
	"YAML nested":        {"grid:\n- - ", "\n  - ", "\n- - ", "", "0"},
	"rated last row":     {"", "", "\n", " [SE 7.2]", "."},
	"table after words":  {"Here: <table><tr><td>", "</td><td>", "</td></tr><tr><td>", "</td></tr></table>", ""},
	"TOML":               {"[game]\ngrid = [\n  \"", " ", "\",\n  \"", "\",\n]", "."},
	"INI":                {"row=", "", "\nrow=", "", "0"},
	"joined strings":     {"String s = \"", "", "\"\n  + \"", "\";", "0"},
	"template string":    {"const p = `", " ", "\n", "`;", "."},
	"doc comment":        {"/**\n * ", " ", "\n * ", "\n */", "."},
	"LaTeX's sudoku":     {"\\begin{sudoku-block}|", "|", "|. \n|", "|.\n\\end{sudoku-block}", " "},
	"LaTeX table":        {"\\begin{tabular}{|c|c|c|c|c|c|c|c|c|}\n\\hline\n", " & ", " \\\\ \\hline\n", " \\\\\n\\hline\n\\end{tabular}", ""},
	"LaTeX ruled apart":  {"\\begin{array}{ccc|ccc|ccc}\n", "&", "\\\\\n\\hline\n", "\n\\end{array}", "."},
	"LaTeX matrix":       {"$\\begin{pmatrix} ", " & ", " \\\\ ", " \\end{pmatrix}$", "0"},
	"TikZ":               {"\\setrow {", "}{", "}\n\\setrow {", "}", " "},
	"in a sentence":      {"I am stuck on number 12: ", "", "\n", " and I cannot see why.", "."},
	"in German":          {"Hier mein Rätsel ", " ", "\n", " - wer weiß Rat?", "0"},
	"in Russian":         {"Помогите решить ", "", "\n", " спасибо", "0"},
	"with an arrow":      {"", " ", "\n", "  <-- 5 goes here?", "."},
	"under a number":     {"Puzzle 204060801\n", "", "\n", "", "0"},
	"quoted mail":        {"On 3 May, somebody wrote:\n> ", " ", "\n> ", "", "."},
	"fenced":             {"```text\n", "", "\n", "```", "."},
	"forum tags":         {"[quote][code]", " ", "\n", "[/code][/quote]", "."},
	"HTML paragraph":     {"<p>Try this:<br>", " ", "<br>\n", "</p>", "."},
	"HTML without ends":  {"<table border=1><tr><td>", "<td>", "\n<tr><td>", "</table>", ""},
	"HTML inputs":        {"<form><input type=hidden value=7><table><tbody><tr><td><input size=2 value=\"", "\"></td><td><input size=2 value=\"", "\"></td></tr>\n<tr><td><input value=\"", "\"></td></tr></tbody></table></form>", ""},
	"HTML of divs":       {"<div id=app><h1>Daily</h1><div class=grid><div class='cell'>", "</div><div class='cell'>", "</div>\n<div class='cell'>", "</div></div><ul><li>1</li><li>2</li><li>3</li></ul></div>", ""},
	"XML cells":          {"<board><row><cell value='", "'/><cell value='", "'/></row>\n<row><cell value='", "'/></row></board>", "0"},
	"JSON cells":         {`{"rows":[{"cells":[{"digit":`, `},{"digit":`, "}]},\n" + `{"cells":[{"digit":`, "}]}]}", "null"},
	"JavaScript":         {"const game = {\n  level: 2,\n  board: [\n    [", ", ", "],\n    [", "],\n  ],\n};", "0"},
}

func (l literal) write(puzzle string) string {
	n := 4
	for n*n < len(puzzle) {
		n++
	}
	var rows []string
	for row := range slices.Chunk(strings.Split(puzzle, ""), n) {
		for i := range row {
			row[i] = strings.Replace(row[i], ".", l.blank, 1)
		}
		rows = append(rows, strings.Join(row, l.cells))
	}
	return l.before + strings.Join(rows, l.rows) + l.after + "\n"
}

// withCode adds the literals to the other layouts.
func withCode(layouts map[string]func(string) string) map[string]func(string) string {
	for name, l := range literals {
		layouts[name] = l.write
	}
	return layouts
}

func TestLiteralsOfOtherSizes(t *testing.T) {
	for name, l := range literals {
		for _, puzzle := range []string{"1..4..1..1..4..1", sample(2, 3, ""), sample(4, 4, "123456789ABCDEFG")} {
			if name != "YAML nested" { // one cell a line does not show the size
				expect(t, name, l.write(puzzle), puzzle)
			}
		}
	}
}

func TestCellsWithWrappers(t *testing.T) {
	for _, c := range [][2]string{{"Some(%c)", "None"}, {"Just %c", "Nothing"}, {`\textbf{%c}`, "."}, {"%c_i32", "0_i32"}, {"0x0%c", "0x00"}, {"%c.", "0."}, {"%c.0f", "0.0f"},
		{"\x1b[1;32m%c\x1b[0m", "\x1b[2m.\x1b[m"}, {"%c\ufe0f\u20e3", "⬜"}} {
		text := "g = [\n"
		for cell, symbol := range easy {
			word := c[1]
			if symbol != '.' {
				word = fmt.Sprintf(c[0], symbol)
			}
			text += map[int]string{0: "["}[cell%9] + word + map[bool]string{false: ", ", true: "],\n"}[cell%9 == 8]
		}
		expect(t, c[0], text+"]\n", easy)
	}
}

func TestCircledFigures(t *testing.T) {
	expect(t, "circled", "①○○④\n○○①○\n○①○○\n④○○①\n", "1..4..1..1..4..1")
}

func TestPuzzleInASentence(t *testing.T) {
	for _, sentence := range []string{"Why is %s. so hard", "Can you do %s?", "So I tried %s, in vain.", "It is **%s**!", "Look (%s).", "Have a go at `%s`."} {
		for _, puzzle := range []string{easy, gentle} {
			expect(t, sentence, fmt.Sprintf(sentence, puzzle), puzzle)
			expect(t, sentence, fmt.Sprintf(sentence, strings.ReplaceAll(puzzle, ".", "0")), puzzle)
		}
	}
}

// givens writes each given of a puzzle by a pattern that takes row, column and digit.
func givens(puzzle, pattern string, base int) (text string) {
	for cell, symbol := range puzzle {
		if symbol != '.' {
			text += fmt.Sprintf(pattern, cell/9+base, cell%9+base, symbol-'0')
		}
	}
	return text
}

func TestListsOfGivens(t *testing.T) {
	for _, c := range [][3]string{
		{"", "%d %d %d\n", ""},
		{"row,col,value\n", "%d,%d,%d\n", ""},
		{"9\n", "%d\t%d\t%d\n", ""},
		{"%% instance\n#const n=9.\n", "clue(%d,%d,%d). ", "\n"},
		{"givens = [", "(%d, %d, %d), ", "]\n"},
		{"B = [", "%d,%d,%d;\n", "];\n"},
		{"givens = {\n", "  (%d, %d): %d,\n", "}\n"},
		{"", "grid[%d][%d] = %d;\n", ""},
		{"", "r%dc%d=%d ", "\n"},
		{"", "R%dC%d = %d\n", ""},
		{"", "%[3]d at r%[1]dc%[2]d\n", ""},
		{"", "col=%[2]d row=%[1]d val=%[3]d\n", ""},
		{"INSERT INTO g (col, row, val) VALUES\n", "(%[2]d,%[1]d,%[3]d),\n", ""},
		{"", "%d%d%d\n", ""},
		{"", "%d%d=%d\n", ""},
		{"", "x%d%d%d ", "\n"},
		{"[", "%d%d%d, ", "]\n"},
		{"{", `"r%dc%d":%d,`, "}\n"},
		{"[", `{"colIndex":%[2]d,"rowIndex":%[1]d,"value":%[3]d},`, "]\n"},
		{"", "(assert (= x_%d_%d %d))\n", ""},
		{`{"givens":[`, "[%d,%d,%d],", "]}\n"},
		{`{"cells":[`, `{"row":%d,"col":%d,"value":%d},`, `{"row":1,"col":1,"value":9,"given":false}]}` + "\n"},
		{"<puzzle>\n", `<cell row="%d" column="%d">%d</cell>` + "\n", "</puzzle>\n"},
		{"<puzzle>\n", "<cell><row>%d</row><col>%d</col><value>%d</value></cell>\n", "</puzzle>\n"},
	} {
		for base := range 2 {
			text := c[0] + givens(easy, c[1], base) + c[2]
			expect(t, c[1], text, easy)
			expect(t, c[1], text+"\n"+text, easy, easy)
		}
	}
	expect(t, "columns by name", "digit,row,col\n"+givens(easy, "%[3]d,%[1]d,%[2]d\n", 1), easy)
	expect(t, "digit first", givens(easy, "(%[3]d, %[1]d, %[2]d),\n", 1), easy)
	expect(t, "Markdown", "|row|col|val|\n|-|-|-|\n"+givens(easy, "| %d | %d | %d |\n", 1), easy)
	expect(t, "count and end mark", "30\n"+givens(easy, "%d %d %d\n", 1)+"0 0 0\n", easy)
	list := givens(easy, "%d,%d,%d\n", 1)
	for bad, want := range map[string]string{"2,3,5": "! line 6: row 2, column 3, digit 5", "2,14,3": "! line 6: row 2, column 14", "2,4": "! line 6: expected a row", "n/a,4,3": "! line 6: expected a row"} {
		if got := transcript(strings.Replace(list, "2,4,3", bad, 1), format.Options{}); !strings.HasPrefix(got[0], want) || slices.ContainsFunc(got, isPuzzle) {
			t.Errorf("%s: got %q", bad, got)
		}
	}
	if got := transcript("NaN"+list[1:], format.Options{}); len(got) != 1 || !strings.HasPrefix(got[0], "! line 1: expected a row") {
		t.Errorf("a spoilt first line: got %q", got)
	}
	expect(t, "floating point", givens(easy, "%d.0,%d.0,%dE+00\n", 1), easy)
	expect(t, "three cells a line", draw(easy, "c c c", "0", ""), easy)
}

func TestGivensByLetter(t *testing.T) {
	for _, c := range [][3]string{{"", "%c%d=%d\n", ""}, {"", "%c%d %d\n", ""}, {"", "%c%d: %d, ", "\n"}, {"{", `"%c%d":"%d",`, "}\n"}} {
		for _, letters := range []string{"ABCDEFGHI", "abcdefghj"} {
			text := c[0]
			for cell, symbol := range easy {
				if symbol != '.' {
					text += fmt.Sprintf(c[1], letters[cell/9], cell%9+1, symbol-'0')
				}
			}
			if got := first(t, text+c[2]); lineOf(got.Grid) != easy || !strings.Contains(got.Note, "its row, then its column") {
				t.Errorf("%s: got %s and the note %q", text, lineOf(got.Grid), got.Note)
			}
		}
	}
	expect(t, "a full grid in threes", draw(testkit.EasySolution, "ccc", "", ""), testkit.EasySolution)
	expect(t, "three givens a row", "4|3|1| \n2| |3|4\n |2|4|1\n1| |2|3\n", "431.2.34.2411.23")
}

func TestLabelsBesideAnyRow(t *testing.T) {
	const ruler, eight = "  1 2 3 4 5 6 7 8 9\n", ".63174258"
	for _, c := range [][4]string{
		{ruler, `@ "ccc|ccc|ccc"`, "-", holed},
		{"Level 3 - 27 clues\n" + ruler, "@ [" + joined(9, " ") + "],", "_", holed},
		{"", `#,"` + joined(9, ",") + `"`, "", easy[:72] + "642598.73"},
		{"", "# " + joined(9, " "), " ", eight + easy[9:]},
		{",1,2,3,4,5,6,7,8,9\n", "#," + joined(9, ","), "0", easy},
		{"<table><tr><th><th>1<th>2<th>3<th>4<th>5<th>6<th>7<th>8<th>9\n", "<tr><th>@<td>" + joined(9, "<td>"), "", easy},
	} {
		if got := transcript(c[0]+draw(c[3], c[1], c[2], ""), format.Options{}); !slices.Equal(got, []string{c[3]}) {
			t.Errorf("%s: got %q", c[1], got)
		}
	}
	expect(t, "unbroken", strings.Repeat(draw(holed, "# ["+joined(9, " ")+"],", "_", ""), 2), holed, holed)
	expect(t, "in brackets", strings.Repeat(draw(holed, "["+joined(9, " | ")+"],", "*", ""), 2), holed, holed)
	expect(t, "in a log", draw(easy, "2024-01-02 10:11:12 INFO "+joined(9, " "), "0", ""), easy)
	expect(t, "in bold", strings.ReplaceAll(draw(easy, "|**"+joined(9, "**|**")+"**|", "", ""), "****", " "), easy)
	twelve := ".5.492C..BA." + strings.Repeat(".", 120) + "6.8A3B5.9.47"
	expect(t, "letters that look like a word", draw(twelve, "cccc|cccc|cccc", " ", ""), twelve)
	six := sample(2, 3, "")
	expect(t, "under a version", "v1.2.3\n"+draw(six, joined(6, ","), ".", "-----------\n"), six)
	for _, pattern := range []string{"# ", "@ "} {
		lines := strings.SplitAfter(draw(easy, pattern+joined(9, " "), ".", ""), "\n")
		for row := range 9 {
			got := transcript(ruler+strings.Join(slices.Insert(slices.Clone(lines), row, lines[row]), ""), format.Options{})
			if want := fmt.Sprintf("! line %d: this row repeats the one before it, label and all", row+3); !slices.Equal(got, []string{want}) {
				t.Errorf("row %d twice: got %q", row+1, got)
			}
		}
	}
}

// TestDoubtfulReadingsHaveANote wants a note with the given words on the first puzzle.
func TestDoubtfulReadingsHaveANote(t *testing.T) {
	spaces := func(puzzle string) string { return trimmed(draw(puzzle, "ccccccccc", " ", ""), " ") }
	for text, want := range map[string]string{
		spaces(easy[:27]) + "\n" + spaces(easy[27:72]):   "lines 1 to 9 are read as a 9×9 grid",
		spaces(easy) + "\n3  5\n":                        "lines 1 to 9 are read as a 9×9 grid",
		rows(easy[:9] + easy[:9] + easy[:9] + easy[27:]): "so many givens clash",
	} {
		if got := first(t, text); !strings.Contains(got.Note, want) {
			t.Errorf("%s\ngot the note %q", text, got.Note)
		}
	}
	expect(t, "unbroken, and a remark", spaces(easy)+spaces(gentle)+"Solved in 0.003 s\n", easy, gentle)
}

// TestEntriesAreNoGivens writes each cell of a half-played game in one of two ways.
func TestEntriesAreNoGivens(t *testing.T) {
	for _, c := range [][4]string{
		{"[", `{"value":%c,"isGiven":true},`, `{"value":%c,"isGiven":false},`, "]"},
		{"[", `{"v":%c,"type":"clue"},`, `{"v":%c,"type":"user"},`, "]"},
		{"[", `{"value":%c,"hidden":false},`, `{"value":%c,"hidden":true},`, "]"},
		{"[", `{"value":%c,"isPreset":true},`, `{"value":%c,"isPreset":false},`, "]"},
		{"[", `{"num":%c,"editable":false},`, `{"num":%c,"editable":true},`, "]"},
		{"<form>", `<input value="%c" readonly>`, `<input value="%c">`, "</form>"},
		{"<form>", `<td><b>%c</b></td>`, `<td><input value="%c"></td>`, "</form>"},
		{"<div>", `<div class="cell given">%c</div>`, `<div class="cell">%c</div>`, "</div>"},
	} {
		text := c[0]
		for cell, symbol := range testkit.EasySolution {
			text += fmt.Sprintf(c[1+strings.Count(easy[cell:cell+1], ".")], symbol)
		}
		expect(t, c[1], text+c[3], easy)
	}
	flags := strings.Map(func(r rune) rune { return min(r, '1') }, testkit.Easy)
	expect(t, "flags apart", `{"board":"`+testkit.EasySolution+`","fixed":[`+strings.NewReplacer("0", "false,", "1", "true,").Replace(flags)+"]}", easy)
	if got := first(t, literals["HTML inputs"].write(strings.Repeat(".", 81))); !strings.Contains(got.Note, "every cell is empty") {
		t.Errorf("an empty form has the note %q", got.Note)
	}
}

// beside prints texts side by side.
func beside(gap string, texts ...string) (page string) {
	for i := range strings.Count(texts[0], "\n") {
		var parts []string
		for _, text := range texts {
			parts = append(parts, strings.Split(text, "\n")[i])
		}
		page += strings.Join(parts, gap) + "\n"
	}
	return page
}

func TestGridsSideBySide(t *testing.T) {
	for name, gap := range map[string]string{"rows": " ", "box drawing": "   ", "boxes by spaces": "\t", "CSV": ",,", "spreadsheet": "\t\t\t", "dashes and rules": "  ||  ", "rows of stars": " | "} {
		a, b, c := layouts[name](easy), layouts[name](gentle), layouts[name](seventeen)
		expect(t, name, beside(gap, a, b), easy, gentle)
		expect(t, name, "Easy    Hard\n"+beside(gap, a, c)+"\n"+beside(gap, b, a), easy, seventeen, gentle, easy)
		expect(t, name, beside(gap, a, b, c)+beside(gap, c, b, a)+beside(gap, b, a, c), easy, gentle, seventeen, seventeen, gentle, easy, gentle, easy, seventeen)
	}
	for _, c := range []struct {
		puzzle string
		n      int
	}{{"1..4..1..1..4..1", 4}, {sample(2, 3, ""), 6}, {sample(4, 4, ""), 16}} {
		one := draw(c.puzzle, joined(c.n, " "), ".", "")
		expect(t, "two by two", beside("   ", one, one)+"\n"+beside("   ", one, one), slices.Repeat([]string{c.puzzle}, 4)...)
	}
}

// TestWhatIsNotUsedIsNamed wants the puzzle, and a note, warning or error with the given words.
func TestWhatIsNotUsedIsNamed(t *testing.T) {
	const regions = "111222333111222333111252333444455666444555666744555666747888999777888999777888999"
	played, list := testkit.EasySolution[:20]+testkit.Easy[20:], func(p string) string { return draw(p, "["+joined(81, ",")+"]", "0", "") }
	for text, want := range map[string]string{
		rows(easy) + "\ncages:\n15: r1c1 r1c2\n":    `"cages:" on line 11`,
		rows(easy) + "r1c1+r1c2=15\nr1c3+r2c3=11\n": "line 10",
		easy + "\nBoth diagonals hold 1 to 9.\n":    "diagonals",
		"Anti-knight\n" + easy + "\n":               "knight",
		easy + " # windoku\n":                       "windoku",
		rows(easy) + "\n" + rows(regions):           "map of regions",
		rows(easy) + "\n" + rows(strings.NewReplacer("1", "a", "2", "b").Replace(regions)): "map of regions",
		beside("   ", rows(easy), rows(regions)):                                           "map of regions",
		easy + "," + regions + "\n":                                                        "111222333",
		rows(easy) + givens(gentle, "r%dc%d=%d\n", 1):                                      "r1c1=1",
		`{"grid":"` + easy + `","cages":[{"sum":15,"cells":[0,1]}]}`:                       "cages",
		rows(easy) + "\n15 = A1 A2 B1\n":                                                   "15 = A1",
		rows(easy) + "Shaded cells are even.\n":                                            "even",
		"X Sudoku\n" + rows(easy):                                                          "X Sudoku",
		`{"grid":"` + easy + `","dots":[{"a":[0,2],"b":[0,3]}]}`:                           "dots",
		`{"grid":"` + easy + `","variant":"hyper"}`:                                        "hyper",
		`{"board":"1` + strings.Repeat(".", 79) + `3","start":"` + easy + `"}`:             `"board" is left out`,
		`{"grid":"` + easy + `","diagonal":true}`:                                          "diagonal",
		`{"variant":"Killer","grid":"` + easy + `"}`:                                       "Killer",
		`{"grid":"` + easy + `","areas":` + list(regions) + `}`:                            "areas",
		`{"current":"` + played + `","start":` + list(easy) + `}`:                          `"current" is left out`,
		`{"board":"` + played + `","meta":{"original":"` + easy + `"}}`:                    `"board" is left out`,
		`{"entries":` + list(strings.Repeat("0", 81)) + `,"p":"` + easy + `"}`:             `"entries" is left out`,
		`<game><state>` + played + `</state><start>` + easy + `</start></game>`:            `"state" is left out`,
		`<game data="` + easy + `"><cage sum="3"/></game>`:                                 "cage",
		`{"grid":"` + easy + `","diagonal":false,"cages":[],"level":"hard"}`:               "",
		"Stuck at r4c5 after an hour, with 3 or 7 left.\n" + rows(easy):                    "",
	} {
		var puzzles []string
		said := ""
		for puzzle, err := range format.Read(strings.NewReader(text), format.Options{IgnoreUnknown: true}) {
			if said += puzzle.Note; err != nil {
				said += err.Error()
			} else {
				puzzles = append(puzzles, lineOf(puzzle.Grid))
			}
		}
		if !slices.Equal(puzzles, []string{easy}) || !strings.Contains(said, want) || want == "" && said != "" {
			t.Errorf("%s\ngot %q and %q, want a word of %q", text, puzzles, said, want)
		}
	}
	if _, err := format.Parse(`[{"grid":"`+easy+`","cages":[[0,1]]}]`, format.Options{}); err == nil || !strings.Contains(err.Error(), "--ignore-unknown") {
		t.Errorf("cages are dropped without leave: %v", err)
	}
	if _, err := format.Parse(easy+"\nThe diagonal looks odd.\n", format.Options{}); err != nil {
		t.Errorf("Parse fails on a warning: %v", err)
	}
}

func TestPastes(t *testing.T) {
	refusals := map[string]string{"excel-error-a.csv": `! line 1: "#DIV/0!" at r1c2`, "excel-science-a.csv": "a spreadsheet has rounded"}
	for _, entry := range strings.Split(strings.TrimSpace(readData(t, "pastes/expected.tsv")), "\n")[1:] {
		name, want, _ := strings.Cut(entry, "\t")
		text := readData(t, "pastes/"+name)
		if !strings.HasPrefix(want, "error") {
			expect(t, name, text, strings.Fields(want)...)
		} else if got := transcript(text, format.Options{}); refusals[name] == "" || !strings.Contains(got[0], refusals[name]) || slices.ContainsFunc(got, isPuzzle) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}
