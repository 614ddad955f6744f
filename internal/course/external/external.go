// Package external runs a SAT solver that is a program of its own.
package external

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"sudokusat/solver/cnf"
)

// A Solver is an executable. It is safe for concurrent use.
type Solver struct {
	// Name is the file name, without folder or .exe.
	Name string

	path    string
	options []string    // go before the formula when the solver prints its model
	prints  atomic.Bool // it is called as SOLVER CNF, and not as SOLVER CNF MODEL
}

// printers print their model. They would take a second argument for a proof
// file or a second formula. Each is listed by how its name starts, with the
// options that make it read DIMACS and print its statistics.
var printers = map[string][]string{
	"cadical": nil, "kissat": nil, "lingeling": nil, "cryptominisat": nil,
	"picosat": {"-v"},
	"z3":      {"-dimacs", "-st"}, // without -dimacs it goes by the file's name
}

// A Result is one run of a solver.
type Result struct {
	// Answer is Sat with a model, which is not checked, or Unsat.
	Answer cnf.Answer
	// Output is all that the solver printed to standard output.
	Output []byte
	Stats  Stats
	// Elapsed is the wall time of the whole process, and CPU its user and system time.
	Elapsed, CPU time.Duration
}

// Find looks up a solver by its path, or by its name on the PATH.
func Find(name string) (*Solver, error) {
	path, err := exec.LookPath(name)
	if err != nil {
		return nil, notRunnable(name, err)
	}
	s := &Solver{Name: strings.TrimSuffix(filepath.Base(name), ".exe"), path: path}
	for prefix, options := range printers {
		if strings.HasPrefix(strings.ToLower(s.Name), prefix) {
			s.prints.Store(true)
			s.options = options
		}
	}
	return s, nil
}

func notRunnable(name string, err error) error {
	info, statErr := os.Stat(name)
	onDisk, bare := statErr == nil, filepath.Base(name) == name
	switch {
	case onDisk && info.IsDir():
		return fmt.Errorf("the solver %q is a folder, not a program", name)
	case onDisk && bare:
		return fmt.Errorf("the solver %q was not found on the PATH: for the file in this folder, write .%c%s", name, filepath.Separator, name)
	case bare:
		return fmt.Errorf("the solver %q was not found on the PATH: install it, or give its path", name)
	case errors.Is(err, fs.ErrPermission):
		return fmt.Errorf("the solver %q is not executable", name)
	}
	return fmt.Errorf("the solver %q was not found: there is no such program", name)
}

// Solve runs the solver on a formula, through temporary files.
func (s *Solver) Solve(ctx context.Context, f cnf.Formula) (Result, error) {
	dir, err := os.MkdirTemp("", "sudokusat-")
	if err != nil {
		return Result{}, err
	}
	defer os.RemoveAll(dir)
	formula := filepath.Join(dir, "formula.cnf")
	if err := WriteFormula(ctx, formula, f); err != nil {
		return Result{}, err
	}
	return s.Run(ctx, formula, filepath.Join(dir, "model.txt"))
}

// WriteFormula writes f to a file as DIMACS. It gives up when ctx ends, which
// leaves time to remove a temporary file.
func WriteFormula(ctx context.Context, path string, f cnf.Formula) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	// Closing the file is what stops the writing.
	defer context.AfterFunc(ctx, func() { file.Close() })()
	if err := cmp.Or(cnf.WriteDIMACS(file, f, nil), file.Close()); err != nil {
		return cmp.Or(ctx.Err(), err)
	}
	return nil
}

// Run solves the DIMACS file formula, and leaves the solver's answer in the
// file model, whether the solver wrote it there or printed it. What that file
// held before is never read. When ctx ends, the solver is killed and the error
// wraps ctx.Err().
//
// A solver that gives no verdict when called one way is tried the other way,
// and the way that worked is remembered.
func (s *Solver) Run(ctx context.Context, formula, model string) (Result, error) {
	prints := s.prints.Load()
	result, err := s.attempt(ctx, formula, model, prints)
	if !errors.Is(err, errNoVerdict) {
		return result, err
	}
	second, secondErr := s.attempt(ctx, formula, model, !prints)
	if secondErr != nil && ctx.Err() == nil {
		return result, err
	}
	if secondErr == nil {
		s.prints.Store(!prints)
	}
	return second, secondErr
}

var errNoVerdict = errors.New("gave no answer")

func (s *Solver) attempt(ctx context.Context, formula, model string, prints bool) (Result, error) {
	if info, err := os.Stat(model); err == nil && !info.Mode().IsRegular() {
		return Result{}, fmt.Errorf("%s cannot hold the model: it is not an ordinary file", model)
	}
	if err := os.WriteFile(model, nil, 0o666); err != nil {
		return Result{}, err
	}
	args := []string{operand(formula), operand(model)}
	if prints {
		args = append(slices.Clone(s.options), operand(formula))
	}
	p, err := execute(ctx, s.path, args)
	if err != nil {
		return Result{}, fmt.Errorf("the solver %s %w", s.Name, err)
	}
	result := Result{Output: p.stdout, Stats: readStats(p.stdout), Elapsed: p.elapsed, CPU: p.state.UserTime() + p.state.SystemTime()}
	if !p.endedWell() {
		return result, fmt.Errorf("the solver %s failed and %w (%v)%s", s.Name, errNoVerdict, p.state, p.lastWords())
	}

	printed, printedErr := cnf.ReadAnswer(bytes.NewReader(p.stdout))
	written, writtenErr := readAnswerFile(model)
	// A solver that prints "s UNSATISFIABLE" or a model may have filled its
	// second argument with a proof, and a line of a proof looks like a model.
	trustPrinted := printed.Verdict == cnf.Unsat && written.Verdict != cnf.Unsat ||
		printed.HasModel() && (!settled(written) || bytes.Contains(p.stdout, []byte("\nv ")))
	switch {
	case trustPrinted:
		result.Answer = printed
		return result, os.WriteFile(model, p.stdout, 0o666)
	case settled(written):
		result.Answer = written
		return result, nil
	case printed.Verdict == cnf.Undecided || written.Verdict == cnf.Undecided:
		return result, fmt.Errorf("the solver %s gave up before it had an answer", s.Name)
	case writtenErr != nil || printedErr != nil:
		return result, fmt.Errorf("the solver %s %w that can be read: %w", s.Name, errNoVerdict, cmp.Or(writtenErr, printedErr))
	}
	return result, fmt.Errorf("the solver %s %w: it neither wrote a model nor printed one (%v)%s", s.Name, errNoVerdict, p.state, p.lastWords())
}

func settled(a cnf.Answer) bool { return a.Verdict == cnf.Unsat || a.HasModel() }

func readAnswerFile(path string) (cnf.Answer, error) {
	file, err := os.Open(path)
	if err != nil {
		return cnf.Answer{}, err
	}
	defer file.Close()
	return cnf.ReadAnswer(file)
}

// operand keeps a file name from being taken for an option.
func operand(path string) string {
	if strings.HasPrefix(path, "-") {
		return "." + string(filepath.Separator) + path
	}
	return path
}
