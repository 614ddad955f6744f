// Command bench times the command line beside other solvers, and prints the
// figures of docs/performance.md. Run it with "make bench".
//
// Each argument is the executable of a further 9×9 solver. It is given puzzles
// on standard input, one a line with dots for blanks, and writes a line for
// each: the solution, or if it has an argument N, the number of solutions up to N.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// A bench is one run of the benchmark.
type bench struct {
	binary   string // sudokusat
	data     string // the folder of the public data sets
	temp     string // a folder for inputs and outputs
	runs     int
	peers    []string // further 9×9 solvers
	formulas string   // a pattern for the CNF files, or empty for the usual ones
	out      io.Writer
}

// A row is a part of the benchmark that can be run alone.
type row struct {
	name string
	run  func(*bench) error
}

// rows has those that measure memory first, while this process is still small:
// Linux starts a child's peak at its parent's.
var rows = []row{
	{"large", (*bench).large},
	{"read", (*bench).read},
	{"17-clue", (*bench).seventeen},
	{"hardest", (*bench).hardest},
	{"direct", (*bench).direct},
	{"25x25", (*bench).twentyFive},
	{"cnf", (*bench).anyFormula},
}

func main() {
	var names []string
	for _, r := range rows {
		names = append(names, r.name)
	}
	b := &bench{out: os.Stdout}
	flag.StringVar(&b.binary, "binary", "bin/sudokusat", "the program to measure")
	flag.StringVar(&b.data, "data", cmp.Or(os.Getenv("SUDOKUSAT_DATA"), "../shared/data"), "the folder of the public data sets")
	flag.IntVar(&b.runs, "runs", 5, "how often to run each command")
	chosen := flag.String("rows", strings.Join(names, ","), "which parts to run")
	flag.StringVar(&b.formulas, "formulas", "", "a `pattern` for the files of the row cnf (default: eight from gophersat's module)")
	flag.Parse()
	b.peers = flag.Args()
	if err := b.run(strings.Split(*chosen, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(chosen []string) (err error) {
	for _, name := range chosen {
		if !slices.ContainsFunc(rows, func(r row) bool { return r.name == name }) {
			return fmt.Errorf("there is no row %q: see -help", name)
		}
	}
	if b.runs < 1 {
		return errors.New("-runs must be at least 1")
	}
	for _, peer := range b.peers {
		if _, err := exec.LookPath(peer); err != nil {
			return fmt.Errorf("a further peer cannot be run: %w", err)
		}
	}
	if _, err := os.Stat(b.data); err != nil {
		return b.skip(fmt.Errorf("the public data sets are not in %s: set SUDOKUSAT_DATA to their folder", b.data))
	}
	if _, err := exec.LookPath(b.binary); err != nil {
		return fmt.Errorf(`%w; run "make build" first`, err)
	}
	if b.temp, err = os.MkdirTemp("", "bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.temp)

	fmt.Fprintf(b.out, "User and system CPU time of whole processes: the median of %d interleaved runs (least–most).\n", b.runs)
	for _, r := range rows {
		if !slices.Contains(chosen, r.name) {
			continue
		}
		err := r.run(b)
		if errors.Is(err, exec.ErrNotFound) {
			err = b.skip(fmt.Errorf("%s: %w", r.name, err))
		} else if err != nil {
			err = fmt.Errorf("%s: %w", r.name, err)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// skip says what is missing. Where CI is set, that is an error.
func (b *bench) skip(missing error) error {
	if os.Getenv("CI") != "" {
		return missing
	}
	fmt.Fprintf(b.out, "\nSkipped: %v\n", missing)
	return nil
}
