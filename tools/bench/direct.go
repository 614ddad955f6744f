package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// manySolutions has far more than are counted of it.
const (
	manySolutions = "..1......2..........3......4.......5..5...6..6......4...71.3...8..........9.2...."
	mostCounted   = 2_000_000
)

// direct times the 9×9 core beside qqwing and the further peers.
func (b *bench) direct() error {
	for _, source := range []struct {
		name, file     string
		puzzles, times int
	}{
		{"The 17-clue puzzles", seventeenFile, seventeenCount, 4},
		{"top1465", "sets/top1465.sdm", 1465, 40},
		{"The 375 hardest", hardestFile, hardestCount, 24},
	} {
		path := filepath.Join(b.data, source.file)
		s, err := b.newSet(path, 1, source.times*source.puzzles)
		if err != nil {
			return err
		}
		const stride = 5
		some, err := b.newSet(path, stride, source.puzzles/stride)
		if err != nil {
			return err
		}
		title := fmt.Sprintf("%s, %d times over (qqwing: every 5th, once)", source.name, source.times)
		if err := b.raceAndReport(title, append(b.solvers(s), qqwing(some)), b.counters(s, 2, 1)); err != nil {
			return err
		}
	}
	many := set{filepath.Join(b.temp, "many"), 1}
	if err := os.WriteFile(many.path, []byte(manySolutions+"\n"), 0o644); err != nil {
		return err
	}
	counters := b.counters(many, mostCounted, mostCounted)
	for _, c := range counters {
		c.puzzles = mostCounted
	}
	return b.raceAndReport("The solutions of one puzzle", counters)
}

// raceAndReport sets the first of each field against the rest of it.
func (b *bench) raceAndReport(title string, fields ...[]*contestant) error {
	var matches []match
	for _, field := range fields {
		if err := b.race(field...); err != nil {
			return err
		}
		for _, peer := range field[1:] {
			matches = append(matches, match{field[0], peer})
		}
		if len(field) == 1 {
			matches = append(matches, match{ours: field[0]})
		}
	}
	b.report(title, matches...)
	return nil
}

// solvers gives ours, and then the further peers.
func (b *bench) solvers(s set) []*contestant {
	return b.withPeers(b.engine("rules", s), s)
}

// counters are the same for counting up to limit, where each puzzle must give want.
func (b *bench) counters(s set, limit, want int) []*contestant {
	most := strconv.Itoa(limit)
	commands := []command{{args: []string{b.binary, "count", "--jobs", "1", "--limit", most, s.path}}}
	return b.withPeers(&contestant{name: "count --limit " + most, commands: commands, puzzles: s.puzzles, check: counts(s.puzzles, want)}, s, most)
}

func (b *bench) withPeers(ours *contestant, s set, args ...string) []*contestant {
	field := []*contestant{ours}
	for _, peer := range b.peers {
		commands := []command{{args: append([]string{peer}, args...), stdin: s.path}}
		field = append(field, &contestant{name: filepath.Base(peer), commands: commands, puzzles: s.puzzles, check: ours.check})
	}
	return field
}

// counts returns the check that an output gives so many puzzles the same count.
func counts(puzzles, want int) func(output string) error {
	return func(output string) error {
		text, err := os.ReadFile(output)
		if err == nil && string(text) != strings.Repeat(strconv.Itoa(want)+"\n", puzzles) {
			err = fmt.Errorf("the output is not %d lines that say %d", puzzles, want)
		}
		return err
	}
}
