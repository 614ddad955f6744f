package numbering

import (
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"289i+17j+k":               "289i + 17j + k",
		"((r-1)*9 + (c-1))*9 + D":  "81(i−1) + 9(j−1) + k",
		"81(k−1) + 9(i−1) + j + 4": "81(k−1) + 9(i−1) + j + 4",
		"-90 + 81×i + 9·j + k":     "81(i−1) + 9(j−1) + k",
		"":                         "missing at the end",
		"81i + 9j":                 "must each add",
		"i + j + k":                "must each add",
		"100i + 10j + k - 111":     "would be variable 0",
		"100i + 10j + x":           `needed at "x"`,
		"(100i + 10j + k":          "closing bracket",
		"100i + 10j + k)":          `needed at ")"`,
		"99999999999i + 10j + k":   "past the limit",
	} {
		l, err := Parse(text)
		if err == nil && l.Expression() != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %q, %v; want %q", text, l.Expression(), err, want)
		}
	}
}

// FuzzParse requires that whatever is read can be written and read again.
func FuzzParse(f *testing.F) {
	f.Add("81(k-1) + 9*(i-1) + j")
	f.Fuzz(func(t *testing.T, text string) {
		if l, err := Parse(text); err == nil {
			if again, err := Parse(l.Expression()); again != l {
				t.Fatalf("%q is %v, and then %v, %v", text, l, again, err)
			}
		}
	})
}
