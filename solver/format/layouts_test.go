package format_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
)

// layouts are ways in which people and programs write a 9×9 puzzle.
var layouts = withCode(map[string]func(p string) string{
	"line":              func(p string) string { return p + "\n" },
	"line of zeros":     func(p string) string { return draw(p, joined(81, ""), "0", "") },
	"line of stars":     func(p string) string { return draw(p, joined(81, ""), "*", "") },
	"line of dashes":    func(p string) string { return draw(p, joined(81, ""), "-", "") },
	"line of x":         func(p string) string { return draw(p, joined(81, ""), "x", "") },
	"line of spaces":    func(p string) string { return draw(p, joined(81, ""), " ", "") },
	"line of numbers":   func(p string) string { return draw(p, joined(81, " "), "0", "") },
	"line of fields":    func(p string) string { return draw(p, joined(81, ","), "", "") },
	"line in groups":    func(p string) string { return draw(p, strings.Repeat("ccccccccc ", 9), "0", "") },
	"line with slashes": func(p string) string { return draw(p, strings.Repeat("ccccccccc/", 9), ".", "") },
	"titled numbers":    func(p string) string { return "Puzzle: " + draw(p, joined(81, " "), "0", "") },
	"rated line":        func(p string) string { return p + " ED=11.9/1.2/1.2\n" },
	"numbered line":     func(p string) string { return "12. " + p + "  # by somebody\n" },
	"quoted CSV":        func(p string) string { return `"7","` + p + `","` + testkit.EasySolution + "\",\"Easy, really\"\n" },
	"solution first":    func(p string) string { return testkit.EasySolution + "," + p + "\n" },
	"beside a hash":     func(p string) string { return strings.Repeat("9f86d081884c7d65", 4) + " " + p + "\n" },
	"link":              func(p string) string { return "https://example.org/sudoku.htm?bd=" + p + "&x=1\n" },
	"bare link":         func(p string) string { return "See https://example.org/play?" + p + " today\n" },
	"link to a page":    func(p string) string { return "https://example.org/" + p + ".html\n" },
	"saved moves": func(p string) string {
		return draw(p, "ccc|ccc|ccc", ".", "-----------\n") + "\nI009\nE0212\nI023\nI042\nI068\nI081\n"
	},
	"serial number":      func(p string) string { return "#12 " + p + "\n" },
	"tagged line":        func(p string) string { return p + ` tags: ["hard"]` + "\n" },
	"title like a tag":   func(p string) string { return "<untitled>\n" + rows(p) },
	"own link":           func(p string) string { return "http://localhost:8000/#p=" + p + "&e=extended\n" },
	"rows":               rows,
	"titled rows":        func(p string) string { return "Grid 01\n" + draw(p, "ccccccccc", "0", "") },
	"title of nine":      func(p string) string { return "SUDOKU 001\n" + rows(p) },
	"title of eight":     func(p string) string { return "puzzle 01\n" + rows(p) },
	"dated rows":         func(p string) string { return "2024-01-31\n" + rows(p) },
	"banner":             func(p string) string { return "----- EASY -----\n" + rows(p) },
	"underlined title":   func(p string) string { return "Easy grid\n---------\n" + rows(p) },
	"size header":        func(p string) string { return "9 9\n" + draw(p, joined(9, " "), "0", "") },
	"rows of dashes":     func(p string) string { return draw(p, "ccccccccc", "-", "") },
	"rows of stars":      func(p string) string { return draw(p, "ccccccccc", "*", "") },
	"rows of queries":    func(p string) string { return draw(p, "ccccccccc", "?", "") },
	"spaced underscores": func(p string) string { return draw(p, joined(9, " "), "_", "") },
	"minus one":          func(p string) string { return draw(p, joined(9, "\t"), "-1", "") },
	"boxes by spaces":    func(p string) string { return draw(p, "ccc ccc ccc", ".", "\n") },
	"double spaced":      func(p string) string { return draw(p, "ccccccccc\n", ".", "") },
	"dashes and rules":   func(p string) string { return draw(p, "c c c | c c c | c c c", "-", "------+-------+------\n") },
	"remarks":            func(p string) string { return draw(p, "ccc|ccc|ccc  see this row", "_", "---+---+--- and this line\n") },
	"bar for each cell":  func(p string) string { return draw(p, joined(9, "|"), ".", "") },
	"underscores":        func(p string) string { return draw(p, "ccccccccc", "_", "") },
	"bangs":              func(p string) string { return draw(p, "ccc!ccc!ccc", ".", "---!---!---\n") },
	"starred frame": func(p string) string {
		return " *-----------*\n" + draw(p, " |ccc|ccc|ccc|", ".", " |---+---+---|\n") + " *-----------*\n"
	},
	"box drawing": func(p string) string {
		return "╔═══════╤═══════╤═══════╗\n" + draw(p, "║ c c c │ c c c │ c c c ║", "·", "╟───────┼───────┼───────╢\n") + "╚═══════╧═══════╧═══════╝\n"
	},
	"box for each cell": func(p string) string {
		return draw(p, "║ c │ c │ c ║ c │ c │ c ║ c │ c │ c ║\n╟"+strings.Repeat("───┼", 8)+"───╢", " ", "")
	},
	"spaces in a frame": func(p string) string {
		const rule = "+-------+-------+-------+\n"
		return rule + draw(p, "| c c c | c c c | c c c |", " ", rule) + rule
	},
	"spaces between bars": func(p string) string { return trimmed(draw(p, "ccc|ccc|ccc", " ", "---+---+---\n"), " ") },
	"spaces for blanks":   func(p string) string { return draw(p, "ccccccccc", " ", "") },
	"spaced with spaces":  func(p string) string { return draw(p, joined(9, " "), " ", "") },
	"markdown": func(p string) string {
		return strings.Repeat("|   ", 9) + "|\n" + strings.Repeat("|:-:", 9) + "|\n" + draw(p, "| "+joined(9, " | ")+" |", " ", "")
	},
	"lettered rows": func(p string) string {
		return "    1 2 3   4 5 6   7 8 9\n  +-------+-------+-------+\n" + draw(p, "@ | c c c | c c c | c c c |", ".", "  +-------+-------+-------+\n")
	},
	"numbered rows": func(p string) string { return "  A B C D E F G H I\n" + draw(p, "# "+joined(9, " "), "0", "") },
	"numbered both ways": func(p string) string {
		return "  123 456 789\n" + draw(p, "# ccc ccc ccc #", ".", "\n") + "  123 456 789\n"
	},
	"row labels alone":  func(p string) string { return draw(p, "r#: ccccccccc", ".", "") },
	"worded row labels": func(p string) string { return draw(p, "Row #: "+joined(9, " "), "0", "") },
	"column labels":     func(p string) string { return "1,2,3,4,5,6,7,8,9\n" + draw(p, joined(9, ","), "0", "") },
	"labelled sheet":    func(p string) string { return "\tA\tB\tC\tD\tE\tF\tG\tH\tI\n" + draw(p, "#\t"+joined(9, "\t"), "", "") },
	"CSV":               func(p string) string { return draw(p, joined(9, ","), "", "") },
	"CSV with a header": func(p string) string { return "c1,c2,c3,c4,c5,c6,c7,c8,c9\n" + draw(p, joined(9, ","), "", "") },
	"CSV of strings":    func(p string) string { return draw(p, `"`+joined(9, `";"`)+`"`, "", "") },
	"NumPy's savetxt":   func(p string) string { return draw(p, strings.Repeat("c.000000000000000000e+00 ", 9), "0", "") },
	"CSV of floats":     func(p string) string { return draw(p, joined(9, ".0,")+".0", "0", "") },
	"closed CSV":        func(p string) string { return draw(p, joined(9, ",")+",", "0", "") },
	"spreadsheet":       func(p string) string { return draw(p, joined(9, "\t"), "", "") },
	"full width": func(p string) string {
		return strings.Map(func(r rune) rune {
			if r > ' ' {
				return r - '0' + '０'
			}
			return r
		}, strings.ReplaceAll(draw(p, joined(9, " "), "0", ""), " ", "\t"))
	},
	"no-break spaces": func(p string) string { return draw(p, joined(9, "\u00a0"), "–", "") },
	"three lines":     func(p string) string { return draw(p, joined(27, ""), "0", "") },
	"one cell a line": func(p string) string { return draw(p, "c", "0", "") },
	"wrapped":         func(p string) string { return p[:80] + "\n" + p[80:] + "\n" },
	"sdk": func(p string) string {
		return "#DA puzzle\n[Puzzle]\n" + rows(p) + "[State]\n" + rows(testkit.EasySolution)
	},
	"JSON table": func(p string) string {
		return "[\n" + strings.TrimSuffix(draw(p, "["+joined(9, ",")+"],", "null", ""), ",\n") + "\n]\n"
	},
	"JSON list":    func(p string) string { return draw(p, "["+joined(81, ", ")+"]", "0", "") },
	"JSON strings": func(p string) string { return "[" + draw(p, `["`+joined(9, `","`)+`"],`, "", "") + "]\n" },
	"JSON rows":    func(p string) string { return `{"rows": [` + draw(p, `"ccccccccc",`, ".", "") + "]}\n" },
	"JSON record": func(p string) string {
		return draw(p, `{"size":9,"puzzle":[`+joined(81, ",")+`],"status":"solved","solution":[`, "0", "") +
			draw(testkit.EasySolution, joined(81, ","), "", "") + `],"stats":{"decisions":0}}` + "\n"
	},
	"JSON from an API": func(p string) string {
		return `{"newboard":{"grids":[{"solution":"` + testkit.EasySolution + `","value":[` + draw(p, "["+joined(9, ",")+"],", "0", "") +
			`],"date":"2024-01-31","id":"123456789012","tags":[1,2,3,4,5]}],"results":1}}` + "\n"
	},
	"JSON string":  func(p string) string { return `{"id":7,"mission":"` + p + `","win_rate":41.5}` + "\n" },
	"JSON newline": func(p string) string { return `{"text":"` + strings.ReplaceAll(rows(p), "\n", `\n`) + "\"}\n" },
	"Python":       func(p string) string { return "board = [" + draw(p, "['"+joined(9, "', '")+"'],", ".", "") + "]\n" },
	"Python rows":  func(p string) string { return draw(p, "["+joined(9, ", ")+"]", "None", "") },
	"NumPy":        func(p string) string { return "[" + draw(p, " ["+joined(9, " ")+"]", "0", "") + "]\n" },
	"C": func(p string) string {
		return "int grid[9][9] = {\n" + draw(p, "{"+joined(9, ", ")+"}, // row", "0", "") + "};\n"
	},
	"forum code": func(p string) string { return "[code]\n" + rows(p) + "[/code]\n" },
	"XML": func(p string) string {
		return "<?xml version='1.0'?>\n<set><id>1234567890</id><game\ndata='" + p + "'/></set>\n"
	},
	"XML elements": func(p string) string {
		return "<sudoku><!-- <b>x</b> --><grid>" + draw(p, "<row>ccccccccc</row>", "0", "") + "</grid><solution>" + testkit.EasySolution + "</solution></sudoku>\n"
	},
	"HTML table": func(p string) string {
		return "<table>" + draw(p, "<tr>"+strings.Repeat("<td><b>c</b></td>", 9)+"</tr>", "&nbsp;", "") + "</table>\n"
	},
	"saved OpenSudoku game": func(p string) string {
		var cells string
		for _, r := range p {
			cells += map[bool]string{true: "4|-|1|", false: string(r) + "|-|0|"}[r == '.']
		}
		return `<opensudoku version="2"><game created="1262304000000" data="version: 1&#10;` + cells + "\" /></opensudoku>\n"
	},
})

func expect(t *testing.T, name, text string, want ...string) {
	t.Helper()
	if got := transcript(text, format.Options{}); !slices.Equal(got, want) {
		t.Errorf("%s:\n%s\ngot  %q\nwant %q", name, text, got, want)
	}
}

func TestLayouts(t *testing.T) {
	for name, layout := range layouts {
		for _, puzzle := range []string{easy, gentle, seventeen, holed} {
			expect(t, name, layout(puzzle), puzzle)
		}
		if _, said := hear(layout(easy)); said != "" && name != "under a number" {
			t.Errorf("%s has the message %q", name, said)
		}
		expect(t, name+" without a final newline", strings.TrimSuffix(layout(easy), "\n"), easy)
		expect(t, name+" with CRLF", strings.ReplaceAll(layout(easy), "\n", "\r\n"), easy)
		expect(t, name+" among prose", "My favourite puzzle:\n\n"+layout(easy)+"\nGood luck!\n", easy)
	}
}

func TestBatches(t *testing.T) {
	for name, layout := range layouts {
		for _, between := range []string{"", "\n", "\n\n# next\n"} {
			if between == "" && (name == "wrapped" || name == "one cell a line") {
				continue // nothing shows where one puzzle ends
			}
			expect(t, name, layout(easy)+between+layout(seventeen)+between+layout(gentle), easy, seventeen, gentle)
		}
	}
}

func TestSpreadsheetEdges(t *testing.T) {
	sheet := draw(easy, joined(9, "\t"), "", "")
	expect(t, "trimmed rows", trimmed(sheet, "\t"), easy)
	expect(t, "trimmed at the end", strings.TrimRight(sheet, "\t\n"), easy)
	expect(t, "a column too wide", draw(easy, joined(9, ",")+",", "", ""), easy)
	expect(t, "a row and a column too many", draw(easy, joined(9, ",")+",", "", "")+",,,,,,,,,\n", easy)
	expect(t, "from B2", ",,,,,,,,,\n"+draw(easy, ","+joined(9, ","), "", ""), easy)
	expect(t, "many columns too wide", "Title,,,,,,,,,,,\n"+draw(easy, joined(9, ",")+",,,", "", ""), easy)
	expect(t, "empty rows between", sheet+"\t\t\t\t\t\t\t\t\n"+sheet, easy, easy)
	expect(t, "margins and leading zeros", strings.ReplaceAll(draw(easy, ",0"+joined(9, ",0")+",", "", ""), "0,", ","), easy)
	expect(t, "spaces under a size", "9\n"+draw(easy, "ccccccccc", " ", ""), easy)
	expect(t, "trimmed spaces", trimmed(draw(easy, "ccccccccc", " ", ""), " "), easy)
}

func TestFirstRowOrColumnInOrder(t *testing.T) {
	const solved = "123456789456789123789123456214365897365897214897214365531642978642978531978531642"
	turned := make([]byte, 81)
	for i := range turned {
		turned[i] = solved[i%9*9+i/9]
	}
	for _, puzzle := range []string{solved, string(turned), solved[:9] + strings.Repeat(".", 72), string(turned[:72]) + "." + string(turned[73:])} {
		for _, pattern := range []string{"ccccccccc", joined(9, " "), joined(9, ","), "ccc|ccc|ccc"} {
			text := draw(puzzle, pattern, ".", "")
			expect(t, pattern, text, puzzle)
			expect(t, pattern, text+text+"\n"+text, puzzle, puzzle, puzzle)
		}
	}
}

func TestWhitespaceAnywhere(t *testing.T) {
	expect(t, "like a clause", "1638 0\n\n"+testkit.Gentle[5:], gentle)
	random := rand.New(rand.NewPCG(3, 4))
	for range 3000 {
		puzzle := []string{easy, gentle, seventeen}[random.IntN(3)]
		blanks := []string{"0", ".", "*", "?", "0.*?"}[random.IntN(5)]
		chance := []float64{0.02, 0.1, 0.3, 0.9}[random.IntN(4)]
		var text []byte
		for _, b := range []byte(puzzle) {
			if b == '.' {
				b = blanks[random.IntN(len(blanks))]
			}
			text = append(text, b)
			for range 2 {
				if random.Float64() < chance {
					text = append(text, "   \t\n\n"[random.IntN(6)])
				}
			}
		}
		expect(t, "scattered", string(text), puzzle)
	}
}

func TestLargerGridsWrappedOrLabelled(t *testing.T) {
	puzzle := sample(4, 4, "")
	numbers := string(format.Append(nil, testkit.Grid(puzzle), format.Numbers))
	var wrapped string
	for line := range slices.Chunk(strings.Fields(numbers), 20) {
		wrapped += strings.Join(line, " ") + "\n"
	}
	expect(t, "wrapped", wrapped, puzzle)
	labelled := "  0 1 2 3 4 5 6 7 8 9 A B C D E F\n"
	for row, label := range "0123456789ABCDEF" {
		labelled += string(label) + " " + draw(puzzle[16*row:][:16], joined(16, " "), ".", "")
	}
	expect(t, "labelled", labelled, puzzle)
}

func TestSpacesForBlanksWhereXIsASymbol(t *testing.T) {
	puzzle := sample(5, 5, "ABCDEFGHIJKLMNOPQRSTUVWXY")
	expect(t, "spaced", draw(puzzle, joined(25, " "), " ", ""), puzzle)
	expect(t, "trimmed fields", trimmed(draw(puzzle, joined(25, "\t"), "", ""), "\t"), puzzle)
}

func TestOtherSizesAndAlphabets(t *testing.T) {
	for _, c := range []struct {
		boxRows, boxCols int
		symbols          string
	}{
		{2, 2, ""}, {2, 2, "ABCD"}, {2, 3, ""}, {2, 4, ""}, {3, 3, "abcdefghi"}, {2, 5, "0123456789"}, {3, 4, "123456789ABC"},
		{4, 4, "123456789ABCDEFG"}, {4, 4, "0123456789abcdef"}, {4, 4, "ABCDEFGHIJKLMNOP"},
		{5, 5, "abcdefghijklmnopqrstuvwxy"}, {5, 5, "123456789ABCDEFGHIJKLMNOP"}, {6, 6, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
	} {
		puzzle, n := sample(c.boxRows, c.boxCols, c.symbols), c.boxRows*c.boxCols
		for _, blank := range []string{".", "-", "*", "_", "0", "x", ""} {
			if blank != "" && strings.Contains(strings.ToLower(c.symbols), blank) {
				continue
			}
			for _, separator := range []string{"", " ", ",", "\t"} {
				if blank == "" && (separator == "" || separator == " ") {
					continue
				}
				text := draw(puzzle, joined(n, separator), blank, "")
				expect(t, c.symbols, text, puzzle)
				expect(t, c.symbols, "Grid 1\n"+text+text, puzzle, puzzle)
				text = draw(puzzle, joined(n*n, separator), blank, "")
				expect(t, c.symbols, text+text, puzzle, puzzle)
			}
		}
	}
}
