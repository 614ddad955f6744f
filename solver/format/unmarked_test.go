package format_test

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/solver/sudoku"
)

var rounds = flag.Int("rounds", 4000, "how many inputs TestUnmarkedBlanksAreNeverMisreadSilently makes")

// unmarkedInput writes one or two random puzzles with spaces or empty fields for blanks.
func unmarkedInput(random *rand.Rand) (text string, puzzles []string) {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	box := [][2]int{{2, 2}, {2, 3}, {2, 4}, {3, 3}, {3, 3}, {3, 3}, {3, 4}, {4, 4}}[random.IntN(8)]
	shape := sudoku.Shape{BoxRows: box[0], BoxCols: box[1]}
	n, between := shape.Size(), pick("", " ", " ", ",", ";", "\t", "|", " | ")
	pattern, rule, ruler := joined(n, between), "", ""
	switch random.IntN(6) {
	case 0:
		if strings.Trim(between, " ") == "" {
			pattern = strings.Repeat(between+"|"+between+joined(box[1], between), box[0])[1+2*len(between):]
			rule = strings.Repeat("-", len(pattern)) + "\n"
		}
	case 1:
		pattern = "|" + pattern + "|"
	case 2:
		if n <= 9 && between != "" {
			pattern = pick("#", "@") + between + pattern
			ruler = pick("", " "[min(1, len(strings.Trim(between, " |"))):]+between+draw(pick("123456789", "ABCDEFGHI")[:n], joined(n, between), "", ""))
		}
	}
	blank := " "
	if strings.ContainsAny(between, ",;\t") {
		blank = ""
	}
	text = pick("", "", "Puzzle 7\n", "My puzzle:\n\n")
	for i := range 1 + random.IntN(4)/3 {
		g := randomGrid(random, shape, 0.25+0.4*random.Float64())
		for g.Filled() < n || g.Filled() > n*n-n {
			g = randomGrid(random, shape, 0.4)
		}
		puzzles, text = append(puzzles, lineOf(g)), text+"\n"[1-i:]+ruler
		for row, line := range strings.SplitAfter(draw(lineOf(g), pattern, blank, ""), "\n")[:n] {
			if row > 0 && row%box[0] == 0 {
				text += rule
			}
			text += line
		}
	}
	return trimmed(text, pick("", " ", " \t")) + pick("", "", "\nGood luck!\n"), puzzles
}

func TestUnmarkedBlanksAreNeverMisreadSilently(t *testing.T) {
	random := rand.New(rand.NewPCG(21, 22))
	right, doubted, wrong := 0, 0, 0
	for range *rounds {
		text, want := unmarkedInput(random)
		switch got, said := hear(text); {
		case !slices.Equal(got, want) && said == "":
			wrong++
			t.Errorf("%q\ngot  %q\nwant %q", text, got, want)
		case slices.Equal(got, want):
			right++
			doubted += min(1, len(said))
		}
	}
	if t.Logf("of %d: %d right, %d of them with a note; %d silently wrong", *rounds, right, doubted, wrong); 8*right < 7**rounds {
		t.Error("too many are refused")
	}
}

func TestLabelledTableWithOneGiven(t *testing.T) {
	for _, between := range []string{";", ",", "\t", "|"} {
		for cell := range 16 {
			puzzle := strings.Repeat(".", cell) + "3" + strings.Repeat(".", 15-cell)
			for _, c := range [][2]string{{"ABCD", "#"}, {"1234", "@"}, {"1234", "#"}} {
				ruler := draw(c[0], between+joined(4, between), "", "")
				expect(t, between, ruler+draw(puzzle, c[1]+between+joined(4, between), "", ""), puzzle)
			}
		}
	}
}

func TestSmallGridsThatLookLikeSomethingElse(t *testing.T) {
	const counting, sparse, six = "1324241332414132", "4.....41......12", "..........2..1.........2....3......."
	for _, pattern := range []string{joined(4, " | "), "|c|c|c|c|", "[c|c|c|c],"} {
		expect(t, "a first column that counts", draw(counting, pattern, ".", ""), counting)
	}
	expect(t, "zeros like a region", "2 4 3 1\n3 0 0 4\n4 0 0 0\n1 0 0 0\n", "24313..44...1...")
	expect(t, "rows like a size", "|2x43|\n|4321|\n|1x32|\n|32x4|\n26134x\n345261\n613452\n4x2613\n1x4x26\n5x6134\n", "2.4343211.3232.4", "26134.3452616134524.26131.4.265.6134")
	expect(t, "an underlined heading", "Sudoku\n------\nSUDOKU 001\n"+rows(easy), easy)
	corner := "........." + "8....7..." + "...3....." + strings.Repeat(".", 36) + "6.4.3...." + "........."
	expect(t, "an 8×8 with margins", draw(corner, joined(9, ","), "", ""), corner)
	expect(t, "stars at both ends", draw(six, joined(6, " "), "*", ""), six)
	expect(t, "an empty row in code", strings.Repeat(literals["Prolog on one line"].write(sparse), 2), sparse, sparse)
	expect(t, "a serial number", "No. 1234\n"+literals["Lisp"].write(sparse), sparse)
}
