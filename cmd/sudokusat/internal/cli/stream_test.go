//go:build unix

package cli

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"sudokusat/internal/testkit"
)

// A running program has pipes that the test holds open.
type running struct {
	*exec.Cmd
	in     io.WriteCloser
	pipe   io.ReadCloser
	out    *bufio.Reader
	stderr bytes.Buffer
}

func start(t *testing.T, args ...string) *running {
	t.Helper()
	// The limit only turns a hang into a failure.
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	r := &running{Cmd: exec.CommandContext(ctx, "sudokusat", args...)}
	r.Stderr = &r.stderr
	var err error
	if r.in, err = r.StdinPipe(); err != nil {
		t.Fatal(err)
	}
	if r.pipe, err = r.StdoutPipe(); err != nil {
		t.Fatal(err)
	}
	if err := r.Start(); err != nil {
		t.Fatal(err)
	}
	r.out = bufio.NewReader(r.pipe)
	return r
}

// ask sends a puzzle, and waits for its solution with the input still open.
func (r *running) ask(t *testing.T, puzzle, solution string) {
	t.Helper()
	if _, err := io.WriteString(r.in, puzzle+"\n"); err != nil {
		t.Fatal(err)
	}
	if line, err := r.out.ReadString('\n'); line != solution+"\n" {
		t.Fatalf("got %q, %v", line, err)
	}
}

func (r *running) endsQuietlyWith(t *testing.T, status int) {
	t.Helper()
	if err := r.Wait(); r.ProcessState.ExitCode() != status || r.stderr.Len() > 0 {
		t.Errorf("%v, want status %d; standard error: %s", err, status, &r.stderr)
	}
}

func TestSlowPipeAndInterrupt(t *testing.T) {
	for _, jobs := range []string{"1", "3"} {
		r := start(t, "solve", "--format", "line", "--jobs", jobs)
		for range 3 {
			r.ask(t, testkit.Easy, testkit.EasySolution)
			r.ask(t, testkit.Gentle, testkit.GentleSolution)
		}
		if err := r.Process.Signal(os.Interrupt); err != nil {
			t.Fatal(err)
		}
		r.endsQuietlyWith(t, exitInterrupted)
	}
}

func TestClosedPipe(t *testing.T) {
	for _, jobs := range []string{"1", "3"} {
		r := start(t, "solve", "--format", "line", "--jobs", jobs)
		r.ask(t, testkit.Easy, testkit.EasySolution)
		r.pipe.Close()
		if _, err := io.WriteString(r.in, testkit.Easy+"\n"); err != nil {
			t.Fatal(err)
		}
		r.endsQuietlyWith(t, exitClosedPipe)
	}
}

func TestManyPuzzlesKeepTheirOrder(t *testing.T) {
	var puzzles, want strings.Builder
	for i := range 3000 {
		pair := [][2]string{{testkit.Easy, testkit.EasySolution}, {testkit.Gentle, testkit.GentleSolution}}[i*i/7%2]
		puzzles.WriteString(pair[0] + "\n")
		want.WriteString(pair[1] + "\n")
	}
	cmd := exec.Command("sudokusat", "solve", "--jobs", "4")
	cmd.Stdin = strings.NewReader(puzzles.String())
	if got, err := cmd.Output(); err != nil || string(got) != want.String() {
		t.Errorf("%d bytes of %d, %v", len(got), want.Len(), err)
	}
}

func TestProgramName(t *testing.T) {
	for path, want := range map[string]string{"bin/sud2sat2": "sud2sat2", "SAT2SUD.EXE": "sat2sud", "/opt/sudokusat-1.0": "sudokusat"} {
		if got := programName(path); got != want {
			t.Errorf("%s is %s, want %s", path, got, want)
		}
	}
}
