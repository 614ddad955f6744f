//go:build unix

package external

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
)

func TestRealSolvers(t *testing.T) {
	for _, name := range []string{"minisat", "cadical", "picosat"} {
		// Under another name, how to call it must be found by trying.
		alias := filepath.Join(t.TempDir(), "mysolver")
		if err := os.Symlink(testkit.Tool(t, name), alias); err != nil {
			t.Fatal(err)
		}
		for _, path := range []string{name, alias} {
			solver, err := Find(path)
			if err != nil {
				t.Fatal(err)
			}
			for line, want := range map[string]cnf.Verdict{testkit.Seventeen: cnf.Sat, "1.2......3......": cnf.Sat, "12.....3......3.": cnf.Unsat} {
				f, err := encode.New(testkit.Grid(line), encode.Options{Encoding: encode.Minimal})
				if err != nil {
					t.Fatal(err)
				}
				result, err := solver.Solve(context.Background(), f)
				if err != nil || result.Answer.Verdict != want {
					t.Fatalf("%s as %s on %s: verdict %d, %v", name, path, line, result.Answer.Verdict, err)
				}
				if want == cnf.Sat && result.Answer.Model(f.NumVars()).Check(f) != nil {
					t.Errorf("%s as %s on %s: a false model", name, path, line)
				}
				if stats := result.Stats; path == name && line == testkit.Seventeen && (stats.Propagations < 1 || stats.Conflicts < 1 || stats.Restarts < 0) {
					t.Errorf("%s: statistics %+v", name, stats)
				}
			}
		}
	}
}

// MiniSat's figures depend on the order of the clauses, so they pin it down.
func TestMiniSatReproducesTheReferenceFigures(t *testing.T) {
	solver, err := Find(testkit.Tool(t, "minisat"))
	if err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(testkit.Data(t, "sets/p096_sudoku.txt"))
	if err != nil {
		t.Fatal(err)
	}
	for encoding, want := range map[encode.Encoding]string{
		encode.Minimal: "7.58 15.86 911.98", encode.Efficient: "7.8 15.68 977.5", encode.Extended: "0.26 1.5 741.06",
	} {
		var conflicts, decisions, propagations float64
		for puzzle, err := range format.Read(strings.NewReader(string(text)), format.Options{}) {
			f, encodeErr := encode.New(puzzle.Grid, encode.Options{Encoding: encoding})
			if err := errors.Join(err, encodeErr); err != nil {
				t.Fatal(err)
			}
			result, err := solver.Solve(context.Background(), f)
			if err != nil {
				t.Fatal(err)
			}
			conflicts += float64(result.Stats.Conflicts)
			decisions += float64(result.Stats.Decisions)
			propagations += float64(result.Stats.Propagations)
		}
		if got := fmt.Sprint(conflicts/50, decisions/50, propagations/50); got != want {
			t.Errorf("%s: mean conflicts, decisions and propagations are %s, want %s", encoding, got, want)
		}
	}
}

// runScript runs a shell script as the solver, over a model file left by an earlier run.
func runScript(ctx context.Context, t *testing.T, script string) (result Result, model string, err error) {
	t.Helper()
	dir := t.TempDir()
	path, modelPath := filepath.Join(dir, "fake"), filepath.Join(dir, "model")
	if err := errors.Join(os.WriteFile(path, []byte("#!/bin/sh\n"+script), 0o755), os.WriteFile(modelPath, []byte("SAT\n7 0\n"), 0o644)); err != nil {
		t.Fatal(err)
	}
	solver, err := Find(path)
	if err != nil {
		t.Fatal(err)
	}
	result, err = solver.Run(ctx, filepath.Join(dir, "formula"), modelPath)
	text, _ := os.ReadFile(modelPath)
	return result, string(text), err
}

func TestFailingSolvers(t *testing.T) {
	for script, want := range map[string]string{
		"exit 0":                           "neither wrote a model nor printed one",
		"echo SATISFIABLE; exit 10":        "neither wrote a model nor printed one",
		"echo 'out of memory' >&2; exit 3": `(exit status 3); it said "out of memory"`,
		`echo UNSAT > "$2"; kill -9 $$`:    "signal: killed",
		`echo INDET > "$2"`:                "gave up",
		`echo 'v 1 x' > "${2:-/dev/null}"`: `"x" is not a literal`,
	} {
		if _, _, err := runScript(context.Background(), t, script); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", script, err, want)
		}
	}
}

func TestPrintedModelReplacesAProof(t *testing.T) {
	result, model, err := runScript(context.Background(), t, `echo '-1 0' > "$2"; printf 's SATISFIABLE\nv 1 0\n'`)
	if err != nil || fmt.Sprint(result.Answer.Lits) != "[1]" || model != "s SATISFIABLE\nv 1 0\n" || result.Stats.Conflicts != NotReported {
		t.Errorf("%+v, model file %q, %v", result, model, err)
	}
}

func TestContextKillsTheSolver(t *testing.T) {
	ctx, cancel := context.WithTimeout(context.Background(), 50*time.Millisecond)
	defer cancel()
	if _, _, err := runScript(ctx, t, "sleep 600; true"); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestFindSaysWhyNot(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(os.WriteFile("plain", nil, 0o644), os.Mkdir("folder", 0o755)); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"no-such-solver": "not found on the PATH", "./missing": "no such program",
		"plain": "write ./plain", "./plain": "not executable", "./folder": "is a folder",
	} {
		if _, err := Find(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", name, err, want)
		}
	}
}
