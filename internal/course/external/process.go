package external

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"
)

// maxOutput bounds what a solver may print. The largest model is smaller.
const maxOutput = 256 << 20

// A process is a program that has ended.
type process struct {
	stdout, stderr []byte
	state          *os.ProcessState
	elapsed        time.Duration
}

// execute runs a program to its end, whatever its exit status. The error
// continues a sentence that starts with the program's name.
func execute(parent context.Context, path string, args []string) (process, error) {
	ctx, cancel := context.WithCancel(parent)
	defer cancel()
	stdout, stderr := &capture{overflow: cancel}, &capture{overflow: cancel}
	cmd := exec.CommandContext(ctx, path, args...)
	cmd.Stdout, cmd.Stderr = stdout, stderr
	cmd.WaitDelay = time.Second // a child of the solver may hold the pipes open
	killWithChildren(cmd)
	start := time.Now()
	err := cmd.Run()
	switch {
	case parent.Err() != nil:
		return process{}, fmt.Errorf("was stopped: %w", parent.Err())
	case ctx.Err() != nil:
		return process{}, fmt.Errorf("was stopped: it printed over %d MB", maxOutput>>20)
	case cmd.ProcessState == nil:
		return process{}, fmt.Errorf("could not be started: %w", err)
	}
	return process{bytes.Join(stdout.pieces, nil), bytes.Join(stderr.pieces, nil), cmd.ProcessState, time.Since(start)}, nil
}

// endedWell reports whether the exit status is one that solvers use for an
// answer: 10 for satisfiable, 20 for unsatisfiable, 30 for all models found.
func (p process) endedWell() bool {
	status := p.state.ExitCode()
	return status == 0 || status == 10 || status == 20 || status == 30
}

// lastWords quotes the last line that the program printed, after a colon.
func (p process) lastWords() string {
	text := bytes.TrimSpace(p.stderr)
	if len(text) == 0 {
		text = bytes.TrimSpace(p.stdout)
	}
	if len(text) == 0 {
		return ""
	}
	line := strings.TrimSpace(string(text[bytes.LastIndexByte(text, '\n')+1:]))
	return fmt.Sprintf("; it said %.200q", line)
}

// A capture collects output up to maxOutput.
type capture struct {
	pieces   [][]byte // one growing slice would need twice the memory
	size     int
	overflow func()
}

func (c *capture) Write(text []byte) (int, error) {
	if c.size += len(text); c.size > maxOutput {
		c.overflow()
		return 0, errors.New("too much output")
	}
	c.pieces = append(c.pieces, bytes.Clone(text))
	return len(text), nil
}
