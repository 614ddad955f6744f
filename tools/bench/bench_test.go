package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

func write(t *testing.T, lines ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "grids")
	if err := os.WriteFile(path, []byte(strings.Join(lines, "\n")+"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestOnlyRightSolutionsPass(t *testing.T) {
	b := &bench{temp: t.TempDir()}
	s, err := b.newSet(write(t, testkit.Easy, testkit.Gentle), 1, 3)
	if err != nil {
		t.Fatal(err)
	}
	easy, gentle := testkit.EasySolution, testkit.GentleSolution
	if err := solves(s.path)(write(t, easy, gentle, easy)); err != nil {
		t.Error(err)
	}
	for _, output := range [][]string{{easy, gentle}, {easy, easy, easy}, {easy, gentle, testkit.Easy}} {
		if solves(s.path)(write(t, output...)) == nil {
			t.Errorf("%v passed", output)
		}
	}
}

func TestReportComparesRunByRun(t *testing.T) {
	var out strings.Builder
	ours := &contestant{name: "ours", times: sample{10e-6, 20e-6, 40e-6}}
	peer := &contestant{name: "peer", times: sample{1e-3, 4e-3, 2e-3}}
	(&bench{out: &out}).report("Title", match{ours, peer})
	if !strings.HasSuffix(out.String(), "|---|---|---|---|---|\n| ours | 20.0 µs (10.0–40.0) | peer | 2.0 ms (1.0–4.0) | 100× (50–200) |\n") {
		t.Errorf("got\n%s", out.String())
	}
}

func TestMissingDataFailsInCI(t *testing.T) {
	for _, ci := range []string{"", "true"} {
		t.Setenv("CI", ci)
		var out strings.Builder
		err := (&bench{data: "nowhere", runs: 1, out: &out}).run([]string{"read"})
		if failed := err != nil; failed != (ci != "") || failed == strings.Contains(out.String(), "Skipped") {
			t.Errorf("CI=%s: %v, %s", ci, err, out.String())
		}
	}
}
