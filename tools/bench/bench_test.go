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

func TestOnlyRightCountsPass(t *testing.T) {
	for output, right := range map[string]bool{"1,1": true, "1": false, "1,2": false, "1,1,1": false} {
		if err := counts(2, 1)(write(t, strings.Split(output, ",")...)); (err == nil) != right {
			t.Errorf("%s: %v", output, err)
		}
	}
}

func TestAPeerIsRunAndChecked(t *testing.T) {
	peer := filepath.Join(t.TempDir(), "peer")
	script := "#!/bin/sh\nwhile read puzzle; do if [ $# = 1 ]; then echo $1; else echo " + testkit.EasySolution + "; fi; done\n"
	if err := os.WriteFile(peer, []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	b := &bench{temp: t.TempDir(), runs: 1, peers: []string{peer}}
	easy := set{write(t, testkit.Easy), 1}
	if err := b.race(b.solvers(easy)[1]); err != nil {
		t.Error(err)
	}
	if err := b.race(b.counters(easy, 2, 1)[1]); err == nil || !strings.Contains(err.Error(), "peer: ") {
		t.Errorf("a peer that counts two solutions for one gave %v", err)
	}
	if err := (&bench{runs: 1, peers: []string{peer + "-missing"}}).run(nil); err == nil {
		t.Error("a missing peer was accepted")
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
