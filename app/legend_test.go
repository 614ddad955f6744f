package app

import (
	"encoding/xml"
	"math/rand/v2"
	"strings"
	"testing"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/grid"
	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

func cagedAndHeated() string {
	puzzle := testkit.Variant(testkit.Grid(strings.Repeat(".", 81)), "",
		sudoku.Rule{Kind: "killer", Cells: []int{0, 1, 2}, Numbers: []int{7}}, sudoku.Rule{Kind: "thermo", Cells: []int{2, 3}})
	puzzle.About = sudoku.About{Title: "<i>Hot</i>", Prose: "<script>"}
	return string(format.Append(nil, puzzle, format.JSON))
}

func TestAVariantIsSpokenAndItsWordsStayText(t *testing.T) {
	v := start(t, "", nil)
	if strings.Contains(v.html(), `id="about"`) || strings.Contains(v.html(), "has-rules") {
		t.Error("a classic puzzle shows rules")
	}
	v.paste(cagedAndHeated())
	v.shows("&lt;i&gt;Hot", "&lt;script&gt;", "Digits in a cage do not repeat",
		"Row 1, column 3: blank; the cage of 7 at r1c1; the thermometer from r1c3 to r1c4")
}

func TestAnEntryThatBreaksARuleIsMarked(t *testing.T) {
	v := start(t, "", nil)
	v.paste(cagedAndHeated())
	v.write(grid.Entries, 0, 5) // 5 + 1 + 2 is too much
	v.shows("Row 1, column 1: 5, your entry, wrong", `class="broken"`, "The cage of 7 at r1c1 requires that r1c1 + r1c2 + r1c3 = 7.")
	v.write(grid.Entries, 0, 4)
	if strings.Contains(v.html(), `class="broken"`) || strings.Contains(v.html(), ", wrong") {
		t.Error("a 4 fits the cage, and is marked")
	}
}

func TestASelectedCellOffersItsRulesClauses(t *testing.T) {
	v := start(t, "", nil)
	v.paste(cagedAndHeated())
	v.do("grid.clickCell 2", "page.SelectedRule 1")
	v.shows("18 clauses", "if r1c3 is 7, then r1c4 is 8 or 9, by the thermometer from r1c3 to r1c4", `class="lit"`)
}

func TestEveryKindHasAPictureOfItsOwnWithoutColour(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 1))
	blank := testkit.Grid(strings.Repeat(".", 81))
	drawnBy := map[string]string{}
	for _, kind := range sudoku.Kinds() {
		for round := range 10 {
			rule, _ := testkit.RandomRule(random, blank, kind)
			if alike := (sudoku.Rule{Kind: kind, Cells: []int{0, 1, 2, 3}}); round == 0 && alike.Validate(blank) == nil {
				rule = alike
			}
			picture := board.PictureOf(testkit.Variant(blank, "", rule), nil)
			if err := xml.Unmarshal([]byte(picture), new(struct{})); err != nil || strings.Contains(picture, "922337") { // what NaN rounds to
				t.Fatalf("%v: %v in %s", rule, err, picture)
			}
			marks := rule.Marks(blank)
			for i := range marks {
				marks[i].Colour = ""
			}
			look, _ := xml.Marshal(marks)
			if other := drawnBy[string(look)]; other != "" && other != kind && len(marks) > 0 && round == 0 {
				t.Errorf("%s and %s differ only in colour", kind, other)
			}
			drawnBy[string(look)] = kind
		}
	}
}
