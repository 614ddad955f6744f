package cli

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"time"

	"sudokusat/internal/compare"
	"sudokusat/internal/course/external"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// A benchSolver lets an external solver take part in a comparison.
type benchSolver struct {
	name   string
	solver *external.Solver
}

// findBenchSolvers looks up programs. Two builds of one solver are told apart by their paths.
func findBenchSolvers(programs []string) (externals []compare.External, names []string, err error) {
	for _, program := range programs {
		solver, err := external.Find(program)
		if err != nil {
			return nil, nil, err
		}
		name := solver.Name
		if slices.ContainsFunc(programs, func(other string) bool { return other != program && filepath.Base(other) == filepath.Base(program) }) {
			name = program
		}
		externals, names = append(externals, benchSolver{name, solver}), append(names, name)
	}
	return externals, names, nil
}

func (b benchSolver) Name() string { return b.name }

func (b benchSolver) Engine(options engine.Options) engine.Engine {
	return &externalEngine{solver: b.solver, options: options}
}

// An externalEngine counts writing the CNF file as encoding, and the solver's
// whole process as solving.
type externalEngine struct {
	solver  *external.Solver
	options engine.Options
	peak    int64
}

// PeakMemory is the most memory that the solver has said it used.
func (e *externalEngine) PeakMemory() int64 { return e.peak }

func (e *externalEngine) Solve(ctx context.Context, puzzle sudoku.Grid) (result engine.Result, err error) {
	start := time.Now()
	ctx, cancel := withTimeout(ctx, e.options.Timeout)
	defer cancel()
	f, err := encode.New(puzzle, e.options.Encode)
	if err != nil {
		return result, err
	}
	dir, err := os.MkdirTemp("", "sudokusat-")
	if err != nil {
		return result, err
	}
	defer os.RemoveAll(dir)
	formula := filepath.Join(dir, "formula.cnf")
	err = external.WriteFormula(ctx, formula, f)
	result.Encoding = time.Since(start)

	var run external.Result
	if err == nil {
		run, err = e.solver.Run(ctx, formula, filepath.Join(dir, "model.txt"))
	}
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		const none = engine.NotReported
		result.Status, err = engine.Timeout, nil
		run.Stats = external.Stats{Decisions: none, Conflicts: none, Propagations: none, Restarts: none, Learned: none}
	case err != nil:
	case run.Answer.Verdict == cnf.Unsat:
		result.Status = engine.Unsolvable
	default:
		err = result.Decode(f, run.Answer.Model(f.NumVars()))
	}
	stats := run.Stats
	result.Stats = engine.Stats{
		Decisions: stats.Decisions, Conflicts: stats.Conflicts, Propagations: stats.Propagations,
		Restarts: stats.Restarts, Learned: stats.Learned,
	}
	e.peak = max(e.peak, stats.Memory)
	result.Solving = time.Since(start) - result.Encoding
	return result, err
}
