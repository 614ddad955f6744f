package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"sudokusat/solver/words"
)

const (
	seventeenFile, seventeenCount = "sets/sudoku17_49151.txt", 49_151
	hardestFile, hardestCount     = "sets/forum_hardest_1106.txt", 375
)

// solving is the command that solves the files on one core.
func (b *bench) solving(flags []string, files ...string) []command {
	return []command{{args: slices.Concat([]string{b.binary, "solve", "--jobs", "1"}, flags, files)}}
}

func (b *bench) engine(name string, s set, flags ...string) *contestant {
	commands := b.solving(append(flags, "--engine", name), s.path)
	return &contestant{name: name, commands: commands, puzzles: s.puzzles, check: solves(s.path)}
}

func qqwing(s set) *contestant {
	commands := []command{{args: []string{"qqwing", "--solve", "--one-line"}, stdin: s.path}}
	return &contestant{name: "qqwing", commands: commands, puzzles: s.puzzles, check: solves(s.path)}
}

// A match sets one of our engines against a peer, if there is one.
type match struct{ ours, peer *contestant }

func (b *bench) report(title string, matches ...match) {
	fmt.Fprintf(b.out, "\n%s\n\n| Ours | Time for one | Peer | Time for one | Times as fast |\n|---|---|---|---|---|\n", title)
	for _, m := range matches {
		if m.peer == nil {
			fmt.Fprintf(b.out, "| %s | %s | | | |\n", m.ours.name, m.ours.times.seconds())
			continue
		}
		fmt.Fprintf(b.out, "| %s | %s | %s | %s | %s |\n",
			m.ours.name, m.ours.times.seconds(), m.peer.name, m.peer.times.seconds(), m.peer.times.over(m.ours.times).spread(1, "×"))
	}
}

func (b *bench) seventeen() error {
	source := filepath.Join(b.data, seventeenFile)
	all, err := b.newSet(source, 1, seventeenCount)
	if err != nil {
		return err
	}
	repeated, err := b.newSet(source, 1, 4*seventeenCount)
	if err != nil {
		return err
	}
	const stride = 50 // gophersat would take minutes over them all
	some, err := b.newSet(source, stride, seventeenCount/stride)
	if err != nil {
		return err
	}
	peer, gophersat := qqwing(all), b.engine("gophersat", some, "--encoding", "extended")
	cdcl, hybrid := b.engine("cdcl", all), b.engine("hybrid", repeated)
	if err := b.race(peer, cdcl, hybrid, gophersat); err != nil {
		return err
	}
	b.report("The 49,151 17-clue puzzles (hybrid: four times over; gophersat: extended, every 50th)",
		match{cdcl, peer}, match{cdcl, gophersat}, match{hybrid, peer})
	return nil
}

func (b *bench) hardest() error {
	source := filepath.Join(b.data, hardestFile)
	once, err := b.newSet(source, 1, hardestCount)
	if err != nil {
		return err
	}
	repeated, err := b.newSet(source, 1, 8*hardestCount)
	if err != nil {
		return err
	}
	peer, cdcl, hybrid := qqwing(once), b.engine("cdcl", repeated), b.engine("hybrid", repeated)
	if err := b.race(peer, cdcl, hybrid); err != nil {
		return err
	}
	b.report("The 375 hardest (ours: eight times over)", match{cdcl, peer}, match{hybrid, peer})
	return nil
}

// files lists the puzzle files in a folder of the data sets.
func (b *bench) files(folder string) ([]string, error) {
	files, err := filepath.Glob(filepath.Join(b.data, folder, "*.txt"))
	if err == nil && len(files) == 0 {
		err = fmt.Errorf("%s holds no puzzle files", filepath.Join(b.data, folder))
	}
	return files, err
}

func (b *bench) twentyFive() error {
	files, err := b.files("25x25")
	if err != nil {
		return err
	}
	trivial := filepath.Join(b.temp, "trivial.cnf")
	if err := os.WriteFile(trivial, []byte("p cnf 1 1\n1 0\n"), 0o644); err != nil {
		return err
	}
	formulas := make([]string, len(files))
	for i, file := range files {
		formulas[i] = filepath.Join(b.temp, strconv.Itoa(i)+".cnf")
		if _, err := (command{args: []string{b.binary, "encode", "--encoding", "compact", file}}).run(formulas[i]); err != nil {
			return err
		}
	}
	// A peer takes one formula a process, and cdcl all in one, so the peer is not charged for starting.
	peer := func(name string, args ...string) *contestant {
		c := &contestant{name: name, puzzles: len(files)}
		for _, formula := range formulas {
			c.commands = append(c.commands, command{args: append(slices.Clip(args), formula), exit: satisfiable})
			c.idle = append(c.idle, command{args: append(slices.Clip(args), trivial), exit: satisfiable})
		}
		return c
	}
	minisat, cadical := peer("MiniSat", "minisat", "-verb=0"), peer("CaDiCaL", "cadical", "-q", "-n")
	commands := b.solving([]string{"--engine", "cdcl", "--format", "numbers"}, files...)
	cdcl := &contestant{name: "cdcl", commands: commands, puzzles: len(files), check: solves(files...)}
	if err := b.race(minisat, cdcl, cadical); err != nil {
		return err
	}
	b.report("The 25×25 set (cdcl reads and encodes; the peers read its compact CNF, and their start-up is taken off)",
		match{cdcl, minisat}, match{cdcl, cadical})
	return nil
}

func megabytes(bytes int64) string { return strconv.FormatInt((bytes+500_000)/1_000_000, 10) + " MB" }

func (b *bench) large() error {
	files, err := b.files("large")
	if err != nil {
		return err
	}
	fmt.Fprint(b.out, "\nLarge grids, with the default engine\n\n| File | Answer | Time | Peak memory |\n|---|---|---|---|\n")
	for _, file := range files {
		c := &contestant{name: filepath.Base(file), commands: b.solving([]string{"--format", "numbers"}, file), puzzles: 1, check: solves(file)}
		answer := "solved"
		for puzzle, err := range grids(file) {
			if err == nil && len(puzzle.Clashes()) > 0 {
				answer, c.commands[0].exit, c.check = "givens clash", 1, nil
			}
		}
		if err := b.race(c); err != nil {
			return err
		}
		fmt.Fprintf(b.out, "| %s | %s | %s | %s |\n", c.name, answer, c.times.seconds(), megabytes(c.peak))
	}
	return nil
}

func (b *bench) read() error {
	fmt.Fprint(b.out, "\nReading and writing 9×9 puzzles with convert\n\n| Puzzles | Time a puzzle | Peak memory |\n|---|---|---|\n")
	for _, puzzles := range []int{50_000, 500_000} {
		s, err := b.newSet(filepath.Join(b.data, seventeenFile), 1, puzzles)
		if err != nil {
			return err
		}
		c := &contestant{name: "convert", commands: []command{{args: []string{b.binary, "convert", s.path}}}, puzzles: puzzles}
		if err := b.race(c); err != nil {
			return err
		}
		fmt.Fprintf(b.out, "| %s | %s | %s |\n", words.Int(puzzles), c.times.seconds(), megabytes(c.peak))
	}
	return nil
}
