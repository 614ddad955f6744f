package testkit

import (
	"cmp"
	"testing"
)

// An ending records how a test would first have ended.
type ending struct {
	testing.TB
	how string
}

func (e *ending) Fatal(...any) { e.how = cmp.Or(e.how, "failed") }
func (e *ending) Skip(...any)  { e.how = cmp.Or(e.how, "skipped") }

func TestWhatIsMissingFailsInCI(t *testing.T) {
	for ci, want := range map[string]string{"": "skipped", "true": "failed"} {
		t.Setenv("CI", ci)
		for _, c := range [][3]string{{".", "", ""}, {".", "*.go", ""}, {".", "testkit.go", ""}, {".", "*.cnf", want}, {".", "none", want}, {"none", "", want}} {
			t.Setenv("SUDOKUSAT_DATA", c[0])
			e := &ending{TB: t}
			if Data(e, c[1]); e.how != c[2] {
				t.Errorf("CI=%s, %q: %q", ci, c, e.how)
			}
		}
		e := &ending{TB: t}
		if Tool(e, "./no-such-program"); e.how != want {
			t.Errorf("CI=%s, a tool: %q", ci, e.how)
		}
	}
}
