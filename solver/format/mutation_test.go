package format_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/solver/format"
)

// TestSlipsAreNeverSilent loses, doubles or mistypes one given in every layout
// that marks its blanks. The slip must be reported, and the next puzzle read.
func TestSlipsAreNeverSilent(t *testing.T) {
	for name, layout := range layouts {
		if name == "wrapped" {
			continue // a cell too many fills the first line, and the second is too short to notice
		}
		good := layout(easy)
		for cell, symbol := range easy {
			if symbol == '.' {
				continue
			}
			other := layout(easy[:cell] + string('1'+(symbol-'0')%9) + easy[cell+1:])
			at := 0
			for other[at] == good[at] {
				at++
			}
			slips := []string{"Q", good[at:at+1] + "0"}
			// An empty field is a blank, and so is a space where nothing marks them.
			if !strings.ContainsAny(good[at+1:][:1], ",;\t|\"'<") && !strings.Contains(good, "&") && !strings.Contains(good, "<td>") && !strings.ContainsAny(good[max(at, 1)-1:at], ",;\t|") && !slices.Contains(unmarked, name) {
				slips = append(slips, "")
			}
			for _, slip := range slips {
				text := good[:at] + slip + good[at+1:] + "\nNext\n" + gentle + "\n"
				got := transcript(text, format.Options{})
				if !strings.HasPrefix(got[0], "! line") || got[len(got)-1] != gentle || slices.ContainsFunc(got[:len(got)-1], isPuzzle) {
					t.Errorf("%s:\n%s\ngot %q", name, text, got)
				}
			}
		}
	}
}

func isPuzzle(result string) bool { return !strings.HasPrefix(result, "!") }

var unmarked = []string{"TikZ", "YAML nested", "box for each cell", "markdown", "spaces in a frame", "spaces between bars", "spaces for blanks", "spaced with spaces", "line of spaces"}

// TestSplicedInputsNeverPanic cuts the layouts up and joins the pieces at random.
func TestSplicedInputsNeverPanic(t *testing.T) {
	var texts []string
	for _, name := range slices.Sorted(maps.Keys(layouts)) {
		texts = append(texts, layouts[name](easy), layouts[name](holed))
	}
	random := rand.New(rand.NewPCG(11, 12))
	for range 10000 {
		var text string
		for range 1 + random.IntN(4) {
			source := texts[random.IntN(len(texts))]
			start := random.IntN(len(source)) * random.IntN(2)
			text += strings.Repeat(source[start:][:1+random.IntN(len(source)-start)], 1+random.IntN(2)) + "\n"[random.IntN(2):]
		}
		o := format.Options{Size: []int{0, 0, 4, 9}[random.IntN(4)]}
		yielded := false
		for puzzle, err := range format.Read(strings.NewReader(text), o) {
			if yielded = true; err == nil && puzzle.Grid.Validate() != nil {
				t.Fatalf("%v:\n%s", puzzle.Grid.Validate(), text)
			}
		}
		if !yielded {
			t.Fatalf("nothing comes of\n%s", text)
		}
	}
}
