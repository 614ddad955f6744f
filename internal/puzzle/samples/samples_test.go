package samples

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/generate"
	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

func TestExamplesAreWhatTheySay(t *testing.T) {
	kinds := map[string]explain.Kind{"many": explain.Several, "slow": explain.Several, "impossible": explain.None}
	var session explain.Session
	for _, example := range append(Examples(), Variants()...) {
		want := kinds[example.ID]
		if want == "" {
			want = explain.One
		}
		if verdict, err := session.Verdict(t.Context(), example.Grid); verdict.Kind != want {
			t.Errorf("%s: %s, %v", example.ID, verdict.Text, err)
		}
		if size, _, _ := strings.Cut(example.ID, "x"); example.ID[0] <= '9' && size != strconv.Itoa(example.Grid.Shape.Size()) {
			t.Errorf("%s has %v boxes", example.ID, example.Grid.Shape)
		}
		if found, ok := Find(example.ID); !ok || found.Title != example.Title {
			t.Errorf("Find(%q) gives %q", example.ID, found.Title)
		}
	}
	for _, difficulty := range []generate.Difficulty{generate.Easy, generate.Medium, generate.Hard, generate.Expert} {
		if example, _ := Find(string(difficulty)); generate.Grade(example.Grid) != difficulty {
			t.Errorf("the %s example is %s", difficulty, generate.Grade(example.Grid))
		}
	}
}

func TestEachVariantShowsItsKind(t *testing.T) {
	for _, example := range Variants() {
		want := cmp.Or(map[string]string{"kropki": "ratio"}[example.ID], example.ID)
		hasKind := slices.ContainsFunc(example.Grid.Rules, func(r sudoku.Rule) bool { return r.Kind == want })
		if !hasKind && (want != "jigsaw" || example.Grid.Regions == nil) || want == "killer" && example.Grid.Filled() > 0 {
			t.Errorf("%s has %d givens and the rules %v", example.ID, example.Grid.Filled(), example.Grid.Rules)
		}
	}
}

func TestSetsAreWhatTheySay(t *testing.T) {
	grades := map[string]generate.Difficulty{"easy": generate.Easy, "hard": generate.Hard, "very-hard": generate.Expert, "16x16": generate.Expert}
	var session explain.Session
	for _, set := range Sets() {
		puzzles := set.Puzzles()
		if len(puzzles) < 20 || !strings.HasSuffix(set.Title, "×"+strconv.Itoa(puzzles[0].Shape.Size())) {
			t.Errorf("%q has %d puzzles", set.Title, len(puzzles))
		}
		var guesses int64
		for i, puzzle := range puzzles {
			if verdict, err := session.Verdict(t.Context(), puzzle); verdict.Kind != explain.One || generate.Grade(puzzle) != grades[set.ID] {
				t.Errorf("%s %d: %s, %s, %v", set.ID, i, verdict.Text, generate.Grade(puzzle), err)
			}
			guesses += rules.New(puzzle.Shape).Solve(puzzle, nil).Guesses
		}
		// An ordinary expert puzzle takes about two.
		if mean := guesses / int64(len(puzzles)); set.ID == "very-hard" && mean < 8 {
			t.Errorf("the very hard puzzles take %d guesses each", mean)
		}
	}
}
