package format_test

import (
	"reflect"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func TestRegionsAndRulesReadBack(t *testing.T) {
	const (
		puzzle  = `"puzzle":[1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,2]`
		regions = `"regions":[1,1,1,2,1,2,2,2,3,3,4,4,3,3,4,4]`
		rules   = `"rules":[{"kind":"diagonal"},{"numbers":[-1],"kind":"diagonal"}]`
		solved  = `"status":"solved","solution":[1,2,3,4,4,3,2,1,2,1,4,3,3,4,1,2],"stats":{"decisions":0}`
	)
	want := testkit.Grid("1..............2")
	want.Regions = []int{1, 1, 1, 2, 1, 2, 2, 2, 3, 3, 4, 4, 3, 3, 4, 4}
	want.Rules = []sudoku.Rule{{Kind: "diagonal"}, {Kind: "diagonal", Numbers: []int{-1}}}
	pretty := strings.NewReplacer(",", ",\n  ", "[", "[\n  ", "]", "\n]", "{", "{\n  ", ":", ": ")
	for _, keys := range [][]string{{`"size":4`, puzzle, regions, rules}, {rules, solved, regions, puzzle}, {regions, puzzle, solved, rules}} {
		text := "{" + strings.Join(keys, ",") + "}\n"
		for _, text := range []string{text, pretty.Replace(text), `{"puzzles":[` + text + "]}"} {
			if got, err := format.Parse(text, format.Options{}); err != nil || !reflect.DeepEqual(got, want) {
				t.Errorf("%s\ngot %v, %v", text, got, err)
			}
		}
	}
	for bad, message := range map[string]string{
		`"rules":[{"kind":"spiral"}]`:                 `not supported: the rule "spiral"`,
		`"rules":[{"kind":"diagonal","cells":["a"]}]`: "rules[0].cells[0] must be a whole number",
		`"regions":[1,1,2]`:                           "the regions cover 3 cells",
		strings.Replace(regions, "2", "1", 1):         "has 5 cells, but needs 4",
	} {
		got := transcript("{"+puzzle+"}\n{"+puzzle+","+bad+"}\n{"+puzzle+"}\n", format.Options{})
		if len(got) != 3 || !isPuzzle(got[0]) || !strings.HasPrefix(got[1], "! line 2: ") || !strings.Contains(got[1], message) || !isPuzzle(got[2]) {
			t.Errorf("%s: got %q", bad, got)
		}
	}
}
