package format_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// named are the grids of testdata/pastes, whose README gives the notation.
var named = map[string]string{
	"easy": easy, "gentle": gentle, "sparse": seventeen, "holed": holed,
	"solved":  testkit.EasySolution,
	"played":  testkit.EasySolution[:20] + easy[20:],
	"wrong":   "3" + easy[1:80] + "9",
	"empty":   strings.Repeat(".", 81),
	"regions": "111222333111222333111252333444455666444555666744555666747888999777888999777888999",
	"cages":   "aabbbcdeeffggccdhhffggijjhkllmmijnnkolpmiqrrkoppsttuuvowxssyyuvwwxzzAABBCCxDDEEBB",
	"columns": reorder(easy, func(i int) int { return i%9*9 + i/9 }),
	"boxes":   reorder(easy, func(i int) int { return i/27*27 + i%9/3*9 + i/9%3*3 + i%3 }),
	"four":    "1..4..1..1..4..1", "six": sample(2, 3, ""), "sixteen": sample(4, 4, ""),
}

func reorder(puzzle string, from func(int) int) (text string) {
	for i := range puzzle {
		text += puzzle[from(i):][:1]
	}
	return text
}

var macro = regexp.MustCompile(`«[^»]*»`)

// expand writes out one «grids¦between cells¦between rows¦blank¦given¦between grids».
func expand(call string) (text string) {
	parts := []string{"", "", "", ".", "$d", ""}
	copy(parts, strings.Split(strings.ReplaceAll(strings.Trim(call, "«»"), "⏎", "\n"), "¦"))
	names := strings.Fields(parts[0])
	shape, _ := sudoku.ShapeOf(int(math.Sqrt(float64(len(named[names[0]])))))
	between := func(part string, atBox bool) string {
		usual, special, ok := strings.Cut(part, "‖")
		return map[bool]string{false: usual, true: special}[ok && atBox]
	}
	n, before := shape.Size(), ""
	for at := range n * n * len(names) {
		row, tile, col := at/n/len(names), at/n%len(names), at%n
		i := row*n + col
		digit, pattern := named[names[tile]][i:i+1], parts[4]
		if digit == "." {
			pattern = parts[3]
		} else if n > 9 {
			number, _ := strconv.ParseInt(digit, 36, 0)
			digit = fmt.Sprint(number)
		}
		if pattern == "∅" {
			continue
		}
		if before = between(parts[1], col%shape.BoxCols == 0); text == "" && (at == 0 || parts[3] == "∅") {
			before = ""
		} else if col == 0 && tile > 0 {
			before = parts[5]
		} else if col == 0 && parts[3] != "∅" {
			before = between(parts[2], row%shape.BoxRows == 0)
		}
		text += strings.NewReplacer("$d", digit, "$r", fmt.Sprint(row+1), "$c", fmt.Sprint(col+1), "$y", fmt.Sprint(row), "$x", fmt.Sprint(col),
			"$i", fmt.Sprint(i), "$R", string(rune('A'+row)), "$s", named["solved"][i%81:][:1], "$p", strings.Replace(named["played"][i%81:][:1], ".", "0", 1)).Replace(before + pattern)
	}
	return text
}

// hear returns the puzzles of a text, and all that was said about them.
func hear(text string) (puzzles []string, said string) {
	for puzzle, err := range format.Read(strings.NewReader(text), format.Options{}) {
		if said += puzzle.Note; err != nil {
			said += err.Error()
		} else {
			puzzles = append(puzzles, lineOf(puzzle.Grid))
		}
	}
	return puzzles, said
}

func TestOwnPastes(t *testing.T) {
	files, _ := filepath.Glob("testdata/pastes/*.txt")
	if len(files) == 0 {
		t.Fatal("no pastes")
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		line := 1
		for _, paste := range strings.Split("\n"+string(data), "\n=== ")[1:] {
			head, text, _ := strings.Cut(paste, "\n")
			head, mayRefuse := strings.CutSuffix(head, " or refused")
			names, message, _ := strings.Cut(head, "! ")
			var want []string
			for name := range strings.FieldsSeq(names) {
				want = append(want, named[name])
			}
			got, said := hear(macro.ReplaceAllStringFunc(text, expand) + "\n")
			isRight := slices.Equal(got, want) && strings.Contains(said, message) && (message == "") == (said == "")
			if !isRight && (!mayRefuse || got != nil) {
				t.Errorf("%s:%d: got %q and the message %q, want %s", file, line, got, said, head)
			}
			line += strings.Count(paste, "\n") + 1
		}
	}
}
