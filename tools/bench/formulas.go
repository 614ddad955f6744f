package main

import (
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"strings"
)

// usualFormulas come with gophersat's module. All are unsatisfiable.
var usualFormulas = []string{
	"250", "10-pigeons", "hoons-vbmc-lucky7", "manol-pipe-c9", "hsat_vc11803", "xinetd_vc56703", "gus-md5-04", "smulo016",
}

func (b *bench) formulaFiles() (files []string, err error) {
	if b.formulas != "" {
		if files, err = filepath.Glob(b.formulas); err == nil && len(files) == 0 {
			err = fmt.Errorf("no file matches %s", b.formulas)
		}
		return files, err
	}
	module, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/crillab/gophersat").Output()
	if err != nil {
		return nil, fmt.Errorf("looking for gophersat's module: %w", err)
	}
	for _, name := range usualFormulas {
		files = append(files, filepath.Join(strings.TrimSpace(string(module)), "solver", "testcnf", name+".cnf"))
	}
	return files, nil
}

// anyFormula times the sat command beside MiniSat.
func (b *bench) anyFormula() error {
	files, err := b.formulaFiles()
	if err != nil {
		return err
	}
	var matches []match
	logs := 0.0
	for _, file := range files {
		solver := func(name string, args ...string) *contestant {
			return &contestant{name: name, commands: []command{{args: append(args, file), exit: anyVerdict}}, puzzles: 1}
		}
		m := match{solver(filepath.Base(file), b.binary, "sat"), solver("MiniSat", "minisat", "-verb=0")}
		if err := b.race(m.peer, m.ours); err != nil {
			return err
		} else if m.ours.exit != m.peer.exit {
			return fmt.Errorf("%s: we end with status %d, and MiniSat with %d", file, m.ours.exit, m.peer.exit)
		}
		matches = append(matches, m)
		logs += math.Log(m.peer.times.over(m.ours.times).median())
	}
	b.report("Formulas that are no Sudoku", matches...)
	fmt.Fprintf(b.out, "\nGeometric mean: %.2f× as fast\n", math.Exp(logs/float64(len(files))))
	return nil
}
