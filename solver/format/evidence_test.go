package format_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func first(t *testing.T, text string) format.Puzzle {
	t.Helper()
	for puzzle, err := range format.Read(strings.NewReader(text), format.Options{}) {
		if err != nil {
			t.Errorf("%v\n%s", err, text)
		}
		return puzzle
	}
	panic("Read yielded nothing")
}

func TestNamesAndLines(t *testing.T) {
	for _, c := range []struct {
		text, name string
		line       int
	}{
		{"Grid 07\n" + rows(easy), "Grid 07", 2},
		{"# Tough one\n\n" + easy, "Tough one", 3},
		{easy + "  # Café ☕", "Café ☕", 1},
		{easy + " no solution", "no solution", 1},
		{"puzzle,solution\n" + easy + "," + testkit.EasySolution, "", 2},
		{"#ASomebody\n#DA walk\n#LEasy\n[Puzzle]\n" + rows(easy), "A walk", 5},
		{"{\n\"puzzle\": \"" + easy + "\",\n\"name\": \"No. 1\"}", "No. 1", 2},
	} {
		if got := first(t, c.text); got.Name != c.name || got.Line != c.line {
			t.Errorf("%s\ngot %q at line %d, want %q at %d", c.text, got.Name, got.Line, c.name, c.line)
		}
	}
}

func TestBoxesFromEvidence(t *testing.T) {
	tall, empty := sample(3, 2, ""), strings.Repeat(".", 36)
	for _, c := range []struct{ text, box, note string }{
		{draw(empty, "cccccc", ".", ""), "2x3", ""},
		{"3\n2\n" + draw(empty, "cccccc", ".", ""), "3x2", ""},
		{"box size: 3×2\n" + draw(empty, "cccccc", ".", ""), "3x2", ""},
		{"2 3\n" + draw(tall, "cccccc", ".", ""), "3x2", ""},
		{draw(empty, "c c | c c | c c", ".", "----+-----+----\n"), "3x2", ""},
		{`{"puzzle":"` + empty + `","box":[3,2]}`, "3x2", ""},
		{draw(tall, "cccccc", ".", ""), "2x3", "--box 3x2"},
	} {
		if got := first(t, c.text); got.Grid.Shape.String() != c.box || !strings.Contains(got.Note, c.note) || c.note == "" && got.Note != "" {
			t.Errorf("%s\ngot %v boxes and the note %q", c.text, got.Grid.Shape, got.Note)
		}
	}
}

func TestAlphabetWithoutEitherEnd(t *testing.T) {
	const hex = "0123456789ABCDEF"
	either := strings.ReplaceAll(sample(4, 4, hex), "0", ".")
	if got := first(t, either); got.Grid.Symbols != "123456789ABCDEFG" || !strings.Contains(got.Note, "--symbols") {
		t.Errorf("alone: got %q and the note %q", got.Grid.Symbols, got.Note)
	}
	for puzzle, err := range format.Read(strings.NewReader(sample(4, 4, hex)+"\n"+either), format.Options{}) {
		if err != nil || puzzle.Grid.Symbols != hex || puzzle.Note != "" {
			t.Errorf("after 0-F: got %q and the note %q, %v", puzzle.Grid.Symbols, puzzle.Note, err)
		}
	}
	if g, err := format.Parse(either, format.Options{Symbols: "0-9A-F"}); err != nil || g.Symbols != hex {
		t.Errorf("with the option: got %q, %v", g.Symbols, err)
	}
}

func TestFiguresAsSymbolsHoldInEveryLayout(t *testing.T) {
	want := []uint8{4, 3, 0, 0, 0, 0, 4, 3, 3, 0, 0, 0, 0, 0, 0, 2}
	for _, text := range []string{
		"1200001220000003",
		"1 2 0 0\n0 0 1 2\n2 0 0 0\n0 0 0 3",
		"1 2 . .\n. . 1 2\n2 . . .\n. . . 3",
		"1,2,0,0\n0,0,1,2\n2,0,0,0\n0,0,0,3",
	} {
		if g, err := format.Parse(text, format.Options{Symbols: "4321"}); err != nil || !slices.Equal(g.Cells, want) {
			t.Errorf("%q: got %v, %v", text, g.Cells, err)
		}
	}
}

func TestSymbolsAreNotOverruledSilently(t *testing.T) {
	numbers := strings.NewReader("1 2 0 0\n0 0 1 2\n2 0 0 0\n0 0 0 3")
	for puzzle, err := range format.Read(numbers, format.Options{Symbols: "0123"}) {
		if err != nil || puzzle.Grid.Filled() != 6 || !strings.Contains(puzzle.Note, "--symbols") {
			t.Errorf("got %v and the note %q, %v", puzzle.Grid.Cells, puzzle.Note, err)
		}
	}
}

func TestQueryAsThirtySixthSymbol(t *testing.T) {
	const symbols = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ?"
	puzzle := sample(6, 6, symbols)
	expect(t, "36×36", "6\n6\n"+draw(puzzle, joined(36, ""), ".", ""), puzzle)
	if g, err := format.Parse(puzzle, format.Options{Symbols: symbols}); err != nil || lineOf(g) != puzzle {
		t.Errorf("with the option: %v", err)
	}
}

func TestPencilMarks(t *testing.T) {
	// Each blank keeps its true digit and the next.
	want := testkit.Grid(easy)
	var marks []string
	for cell, symbol := range testkit.EasySolution {
		digit, set := int(symbol-'0'), ""
		for d := 1; d <= 9; d++ {
			if d == digit || want.Cells[cell] == 0 && d == digit%9+1 {
				set += string(rune('0' + d))
			} else if want.Cells[cell] == 0 {
				want.Excluded = append(want.Excluded, sudoku.Candidate{Cell: cell, Digit: d})
			}
		}
		marks = append(marks, set)
	}
	fill := func(pattern, rule string, decorate func(set string) string) string {
		text := draw(strings.Repeat("$", 81), pattern, "", rule)
		for _, set := range marks {
			text = strings.Replace(text, "$", decorate(set), 1)
		}
		return text
	}
	padded := func(set string) string { return (set + "    ")[:4] }
	line := string(format.Append(nil, want, format.Candidates))
	var drawn string
	for row := range 27 {
		for col := range 9 {
			drawn += line[(row/3*9+col)*9+row%3*3:][:3] + " "
		}
		drawn += "\n"
	}
	const top, middle = ".--------------.--------------.--------------.\n", ":--------------+--------------+--------------:\n"
	for name, text := range map[string]string{
		"HoDoKu":     top + fill("| ccc | ccc | ccc |", middle, padded) + strings.ReplaceAll(top, ".", "'"),
		"bare":       fill("ccccccccc", "", padded),
		"labelled":   "  1 2 3 4 5 6 7 8 9\n" + fill("@ | ccc | ccc | ccc |", "", padded),
		"decorated":  fill("| c c c | c c c | c c c |", middle, func(set string) string { return map[int]string{1: "<" + set + ">", 2: "a" + set + "*"}[len(set)] }),
		"string":     line,
		"with zeros": strings.ReplaceAll(line, ".", "0"),
		"binary":     strings.NewReplacer(".", "0", "2", "1", "3", "1", "4", "1", "5", "1", "6", "1", "7", "1", "8", "1", "9", "1").Replace(line),
		"nine lines": draw(line[:729], joined(81, ""), ".", ""),
		"drawn":      drawn,
	} {
		if got, err := format.Parse(text, format.Options{}); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v\n%s", name, err, text)
		}
	}
	got := first(t, ":0100:9:+9"+easy[1:]+":713 213::").Grid
	if got.Cells[0] != 9 || !reflect.DeepEqual(got.Excluded, []sudoku.Candidate{{Cell: 2, Digit: 7}, {Cell: 2, Digit: 2}}) {
		t.Errorf("library format: got %v", got)
	}
}
