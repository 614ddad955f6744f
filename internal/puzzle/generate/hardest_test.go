package generate

import (
	"testing"

	"sudokusat/internal/puzzle/explain"
)

func TestPuzzlesHaveTheHardestStepAskedFor(t *testing.T) {
	for _, o := range []Options{
		{Difficulty: Master}, {Difficulty: Master, Symmetry: Mirror}, {Difficulty: Extreme},
		{Technique: "naked single"}, {Technique: "x-wing"}, {Technique: "w-wing", Symmetry: Rotational}, {Technique: "als-xz"},
	} {
		o.Shape = box(3, 3)
		path, err := new(explain.Session).Path(t.Context(), mustGenerate(t, o))
		if err != nil || path.Kind != explain.One || path.Hardest().Grade() != string(o.Difficulty) && path.Hardest().String() != o.Technique {
			t.Errorf("%+v: %s, %v", o, path.Text, err)
		}
	}
	for _, o := range []Options{
		{Shape: box(2, 3), Difficulty: Master}, {Shape: box(5, 5), Technique: "x-wing"}, {Shape: box(3, 3), Technique: "guess"},
		{Shape: box(3, 3), Technique: "rule of 45"}, {Shape: box(3, 3), Technique: "x-wing", Difficulty: Hard},
	} {
		if o.Validate() == nil {
			t.Errorf("%+v passes", o)
		}
	}
}
