package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

// A command is one process to run.
type command struct {
	args  []string
	stdin string // a file, or empty
	exit  int    // the status that it should end with, or anyVerdict
}

// The exit statuses of a SAT solver, and what stands for either.
const (
	satisfiable, unsatisfiable = 10, 20
	anyVerdict                 = -2
)

// A contestant is a program with its share of the work.
type contestant struct {
	name     string
	commands []command // their times add up
	idle     []command // do no work, and their times are taken off
	puzzles  int       // how many the commands work on together
	// check is given the file of the last command's output, and may be nil.
	check func(output string) error

	times sample // in seconds a puzzle, by run
	exit  int    // the status of the last command
	peak  int64  // the most memory that any process held, in bytes
}

// race runs the contestants in turn, again and again, so that a change in the
// machine's speed touches them all alike.
func (b *bench) race(contestants ...*contestant) error {
	output := filepath.Join(b.temp, "output")
	for run := range b.runs {
		for _, c := range contestants {
			var total time.Duration
			for i, cmd := range slices.Concat(c.idle, c.commands) {
				state, err := cmd.run(output)
				if err != nil {
					return err
				}
				if spent := state.UserTime() + state.SystemTime(); i < len(c.idle) {
					total -= spent
				} else {
					total += spent
				}
				c.peak, c.exit = max(c.peak, peakMemory(state)), state.ExitCode()
			}
			c.times = append(c.times, total.Seconds()/float64(c.puzzles))
			if run == 0 && c.check != nil {
				if err := c.check(output); err != nil {
					return fmt.Errorf("%s: %w", c.name, err)
				}
			}
		}
	}
	return nil
}

func (c command) run(output string) (*os.ProcessState, error) {
	stdout, err := os.Create(output)
	if err != nil {
		return nil, err
	}
	defer stdout.Close()
	var stderr bytes.Buffer
	cmd := exec.Command(c.args[0], c.args[1:]...)
	cmd.Stdout, cmd.Stderr = stdout, &stderr
	if c.stdin != "" {
		stdin, err := os.Open(c.stdin)
		if err != nil {
			return nil, err
		}
		defer stdin.Close()
		cmd.Stdin = stdin
	}
	if err := cmd.Run(); cmd.ProcessState == nil {
		return nil, err
	}
	if status := cmd.ProcessState.ExitCode(); status != c.exit && (c.exit != anyVerdict || status != satisfiable && status != unsatisfiable) {
		return nil, fmt.Errorf("%v ended with status %d: %s", c.args, status, bytes.TrimSpace(stderr.Bytes()))
	}
	return cmd.ProcessState, nil
}

// A sample is one figure from each run.
type sample []float64

func (s sample) median() float64 {
	sorted := slices.Sorted(slices.Values(s))
	return (sorted[(len(s)-1)/2] + sorted[len(s)/2]) / 2
}

// over divides run by run.
func (s sample) over(other sample) sample {
	ratios := make(sample, len(s))
	for run := range s {
		ratios[run] = s[run] / other[run]
	}
	return ratios
}

// spread writes the median and the range, each multiplied by scale.
func (s sample) spread(scale float64, unit string) string {
	decimals := 0
	if s.median()*scale < 100 {
		decimals = 1
	}
	return fmt.Sprintf("%.[1]*[2]f%[3]s (%.[1]*[4]f–%.[1]*[5]f)", decimals, s.median()*scale, unit, slices.Min(s)*scale, slices.Max(s)*scale)
}

// seconds writes a sample of times in a fitting unit.
func (s sample) seconds() string {
	if s.median() < 1e-6 {
		return s.spread(1e9, " ns")
	} else if s.median() < 1e-3 {
		return s.spread(1e6, " µs")
	}
	return s.spread(1e3, " ms")
}
