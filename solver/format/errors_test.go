package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func TestCutLineIsHeldToTheSizeBeforeIt(t *testing.T) {
	var messages []string
	for _, err := range format.Read(strings.NewReader(testkit.Easy+"\n"+testkit.Easy[:40]), format.Options{}) {
		if err != nil {
			messages = append(messages, err.Error())
		}
	}
	if len(messages) != 1 || messages[0] != "line 2: this line has 40 cells, but a 9×9 puzzle has 81" {
		t.Errorf("got %q", messages)
	}
}

func TestNumbersWithExponentsMustBeWhole(t *testing.T) {
	want := testkit.Grid(sample(4, 4, "123456789ABCDEFG"))
	var table strings.Builder
	for cell, digit := range want.Cells {
		fmt.Fprintf(&table, "%.2E%c", float64(digit), ",,,,,,,,,,,,,,,\n"[cell%16])
	}
	if got := transcript(table.String(), format.Options{}); !slices.Equal(got, []string{lineOf(want)}) {
		t.Errorf("got %q", got)
	}
	fractional := transcript(strings.Replace(table.String(), "1.20E+01", "1.25E+01", 1), format.Options{})
	if len(fractional) == 0 {
		t.Error("12.5 got no message")
	}
	for _, got := range fractional {
		if !strings.HasPrefix(got, "!") {
			t.Errorf("12.5 was read as a digit: %q", got)
		}
	}
}

func TestASpoiltFirstRowIsNamed(t *testing.T) {
	_, rows, _ := strings.Cut(draw(easy, joined(9, ","), "0", ""), "\n")
	for first, want := range map[string]string{
		"#DIV/0!,6,0,1,0,4,0,5,0":       `! line 1: "#DIV/0!" at r1c1 is not a digit or a blank`,
		"not sure,6,0,1,0,4,0,5,0":      `! line 1: "not sure" at r1c1 is not a digit or a blank`,
		"0,6,0,1,0,4,0,5,n/a":           `! line 1: "n/a" at r1c9 is not a digit or a blank`,
		"here it is: 0,6,0,1,0,4,0,5,0": easy,
		"Grid 01":                       "! line 2: this grid has 8 rows of 9 cells, but needs as many rows as columns",
	} {
		if got := transcript(first+"\n"+rows, format.Options{}); !slices.Equal(got, []string{want}) {
			t.Errorf("under %q: got %q", first, got)
		}
	}
}

func TestMessages(t *testing.T) {
	spaced := draw(easy, joined(9, " "), "0", "")
	sixteen := draw(sample(4, 4, "123456789ABCDEFG"), joined(16, ""), ".", "")
	for _, c := range []struct{ text, want string }{
		{"", "!! the input holds no puzzle: it is empty"},
		{"Dear reader,\nthere is no puzzle today.\n", "!! the input holds no puzzle: expected"},
		{"some\nfour\nword\nlist\n", "!! the input holds no puzzle"},
		{strings.Repeat("--------\n", 100), "!! the input holds no puzzle"},
		{`{"error": "quota"}`, "!! the input holds no puzzle"},
		{"c rules\np cnf 3 1\n1 -2 0\n", "!! line 2: this is a DIMACS formula"},
		{"1 2 3 0\n-1 -2 0\n", "!! line 1: this is a DIMACS formula"},
		{"SAT\n1 -2 0\n", "!! line 1: this is a SAT solver's answer"},
		{"\x7fELF\x02\x01\x01\x00\x00", "!! the input is not text"},
		{"PK\x03\x04\x14", "!! the input is not text: it is a zip"},
		{strings.Repeat("1", 1<<20+1), "!! line 1: the line is longer than the limit"},
		{strings.Repeat("[", 100), "!! line 1: the brackets are nested deeper"},
		{`{"puzzle":[1,2,`, "!! line 1: the bracket opened here is never closed"},
		{strings.Repeat("1", 256*256), "! line 1: this line has 65,536 cells, past the limit"},
		{easy[:80], "! line 1: this line has 80 cells, but a 9×9 puzzle has 81"},
		{"\n" + easy + "1", "! line 2: this line has 82 cells"},
		{easy[:80] + " 7.2", "! line 1: this line has 80 cells"},
		{"9\n" + easy[:80], "! line 2: this line has 80 cells"},
		{easy[:80] + "," + testkit.EasySolution, "! line 1: this line has 80 cells"},
		{testkit.Easy[:30] + "," + testkit.EasySolution, "! line 1: this line has 30 cells"},
		{"https://example.org/?bd=" + testkit.Easy[1:], "! line 1: this line has 80 cells"},
		{`{"puzzle":"` + easy[1:] + `"}`, "! line 1: this line has 80 cells"},
		{`{"size":4,"puzzle":"` + easy + `"}`, `! line 1: this puzzle is 9×9, but its "size" is 4`},
		{draw(easy[:80], joined(80, " "), "0", ""), "! line 1: this line has 80 cells"},
		{easy[:40] + "#" + easy[41:], `! line 1: "#" at r5c5 is out of range`},
		{easy[:40] + "O" + easy[41:] + " hard", `! line 1: "O" at r5c5 is out of range: the digits of this 9×9 grid are 1 to 9`},
		{strings.Replace(spaced, "8 3", "8 13", 1), `! line 2: "13" at r2c4 is out of range`},
		{strings.Replace(spaced, "8 3", "8 3000", 1), `! line 2: "3000" at r2c4 is not a digit or a blank`},
		{strings.Replace(spaced, "8 3", "8", 1), "! line 2: row 2 has 8 cells, but the other rows have 9"},
		{strings.Replace(strings.Replace(rows(easy), "83", "8", 1), "72", "721", 1), "! line 2: row 2 has 8 cells"},
		{strings.Replace(draw(testkit.EasySolution, joined(9, " "), "", ""), " 4\n", "\n", 1), "! line 6: row 6 has 8 cells"},
		{strings.Replace(draw(easy, joined(9, ","), "", ""), "8,3", "8,n/a", 1), `! line 2: "n/a" at r2c4 is not a digit`},
		{strings.Replace(draw(easy, joined(9, ","), "", ""), "8,3", "8,about 3", 1), `! line 2: "about 3" at r2c4 is not a digit`},
		{draw(easy, "ccccccccc", "o", ""), `! line 1: "o" at r1c1 is out of range`},
		{`{"solution":"` + testkit.EasySolution + `"}`, "!! the input holds no puzzle: expected"},
		{rows(easy[:72]), "! line 1: this grid has 8 rows of 9 cells"},
		{rows(easy[:72]) + "---------\n", "! line 1: this grid has 8 rows of 9 cells"},
		{draw(easy[:49], "ccccccc", ".", ""), "! line 1: a 7×7 grid cannot be cut into boxes"},
		{"1...\n..5.\n.2..\n...3\n", `! line 2: "5" at r2c3 is out of range`},
		{sixteen[:17] + "Z" + sixteen[18:], `! line 2: "Z" at r2c1 is out of range: the symbols of this 16×16 grid are 1-9A-G`},
		{sixteen[:17] + "0" + sixteen[18:], "is out of range"},
		{sixteen[1:], "! line 1: row 1 has 15 cells, but the other rows have 16"},
		{easy[:30] + "\n" + easy[30:79], "! line 1: lines 1 to 2 hold 79 cells"},
		{draw(sample(3, 3, "SUDOKWARE"), joined(9, " "), ".", ""), "--symbols"},
	} {
		got := transcript(c.text, format.Options{})
		if len(got) != 1 || !strings.Contains(got[0], c.want) {
			t.Errorf("%.300s\ngot  %q\nwant %q", c.text, got, c.want)
		}
	}
}

// TestBadPuzzleBetweenGoodOnes spoils each cell of a puzzle in turn.
func TestBadPuzzleBetweenGoodOnes(t *testing.T) {
	type layout struct{ puzzle, pattern, blank, rule, between string }
	hex, small := sample(4, 4, "0123456789ABCDEF"), "1..4..1..1..4..1"
	for _, l := range []layout{
		{easy, joined(81, ""), ".", "", ""},
		{easy, joined(81, "") + "," + testkit.EasySolution, "0", "", ""},
		{easy, "ab12ef34ab56 " + joined(81, "") + "  7.2", "0", "", ""},
		{easy, joined(81, " "), "0", "", ""},
		{easy, `{"puzzle":[` + joined(81, ",") + "]}", "0", "", ""},
		{easy, joined(9, ""), "0", "", "Grid 02\n"},
		{easy, joined(9, ""), ".", "", ""},
		{easy, joined(9, ""), ".", "", "\n"},
		{easy, joined(9, " "), "0", "", "\n"},
		{easy, joined(9, ","), "", "", "\n"},
		{easy, joined(9, "\t"), "", "", "\n"},
		{easy, "ccc ccc ccc", ".", "\n", "\n"},
		{easy, "| c c c | c c c | c c c |", ".", "+-------+-------+-------+\n", "\n"},
		{small, joined(16, ""), ".", "", ""},
		{small, joined(16, "") + ";1234341221434321", "0", "", ""},
		{small, joined(4, " "), "0", "", "\n"},
		{sample(2, 3, ""), joined(6, ""), ".", "", "\n"},
		{hex, joined(256, ""), ".", "", ""},
		{hex, joined(16, ""), "-", "", "\n"},
		{sample(4, 4, "ABCDEFGHIJKLMNOP"), joined(16, ""), ".", "", ""},
	} {
		good := draw(l.puzzle, l.pattern, l.blank, l.rule)
		separator := l.pattern[strings.Index(l.pattern, "c")+1:][:1]
		if separator == "c" {
			separator = ""
		}
		for cell := range l.puzzle {
			marked := draw(l.puzzle[:cell]+"$"+l.puzzle[cell+1:], l.pattern, l.blank, l.rule)
			short := strings.Replace(strings.Replace(marked, "$"+separator, "", 1), separator+"$", "", 1)
			for _, bad := range []string{short, strings.Replace(marked, "$", "1"+separator+"2", 1), strings.Replace(marked, "$", "Z", 1)} {
				for place, text := range []string{bad + l.between + good + l.between + good, good + l.between + bad + l.between + good} {
					got := transcript(text, format.Options{})
					if len(got) != 3 || !strings.HasPrefix(got[place], "! line") || got[1-place] != l.puzzle || got[2] != l.puzzle {
						t.Errorf("%s\ngot %q", text, got)
					}
				}
			}
			if t.Failed() && cell > 17 {
				break
			}
		}
	}
}

func TestManyLinesDoNotAddUpToALargeGrid(t *testing.T) {
	got := transcript(strings.Repeat(easy[:80]+"\n", 80), format.Options{})
	if len(got) != 80 || !strings.Contains(got[0], "80 cells") {
		t.Errorf("80 lines of 80: got %d results, the first %.100q", len(got), got[0])
	}
	expect(t, "27 lines of 27", strings.Repeat(draw(gentle, joined(27, ""), ".", ""), 9), slices.Repeat([]string{gentle}, 9)...)
}

func TestADoubledRowIsNoTitle(t *testing.T) {
	got := transcript("4.31\n....\n.31.\n.31.\n14.3\n", format.Options{})
	if !slices.ContainsFunc(got, func(result string) bool { return !isPuzzle(result) }) {
		t.Errorf("got %q", got)
	}
}

func TestMissingRowInABatch(t *testing.T) {
	for _, rule := range []string{"", "\n"} {
		good := draw(easy, "ccc ccc ccc", ".", rule)
		got := transcript(good+"\n"+good[12:]+"\n"+good, format.Options{})
		if len(got) != 3 || got[0] != easy || !strings.Contains(got[1], "8 rows") || got[2] != easy {
			t.Errorf("got %q", got)
		}
	}
}

func TestSixteenRowsOfSixteen(t *testing.T) {
	var either string
	for row := range 16 {
		either += strings.Repeat(".", row) + string(rune('1'+row%4)) + strings.Repeat(".", 15-row) + "\n"
	}
	for _, c := range []struct {
		text    string
		size    int
		results int
		want    string
	}{
		{either, 0, 1, "set the size (--size 16 or --size 4)"},
		{either, 4, 16, "1..............."},
		{either, 16, 1, strings.ReplaceAll(either, "\n", "")},
		{"16\n" + either, 0, 1, strings.ReplaceAll(either, "\n", "")},
		{strings.Replace(either, "4", "5", 1), 0, 1, "5"},
		{strings.Repeat("1..4..1..1..4..1\n", 16), 0, 16, "1..4..1..1..4..1"},
		{either[:17] + strings.Repeat("1..4..1..1..4..1\n", 15), 0, 16, "1..............."},
		{either[:17*3], 0, 3, "1..............."},
		{easy, 16, 1, "this puzzle is 9×9, but the size is set to 16×16"},
	} {
		if got := transcript(c.text, format.Options{Size: c.size}); len(got) != c.results || !strings.Contains(got[0], c.want) {
			t.Errorf("size %d:\n%s\ngot %q\nwant %d results, the first with %q", c.size, c.text, got, c.results, c.want)
		}
	}
}

func TestBadOptions(t *testing.T) {
	for _, o := range []format.Options{
		{Size: 7}, {Size: -4}, {Size: 1 << 30}, {Box: sudoku.Shape{BoxRows: 1, BoxCols: 9}}, {Box: sudoku.Shape{BoxRows: 2, BoxCols: 3}, Size: 9},
		{Symbols: "AABC"}, {Symbols: "12.4"}, {Symbols: "A-P", Size: 9}, {Symbols: "1-7"}, {Symbols: "αβγδ"},
	} {
		if got := transcript(easy, o); len(got) != 1 || !strings.HasPrefix(got[0], "!! ") {
			t.Errorf("%+v: got %q", o, got)
		}
	}
}

func TestParseWantsOnePuzzle(t *testing.T) {
	if _, err := format.Parse(easy+"\n"+gentle, format.Options{}); err == nil || !strings.Contains(err.Error(), "line 2: a second puzzle") {
		t.Errorf("got %v", err)
	}
}
