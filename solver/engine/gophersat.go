package engine

import (
	"fmt"
	"io"
	"runtime"
	"time"

	gophersat "github.com/crillab/gophersat/solver"

	"sudokusat/solver/cnf"
)

// gophersatTurn is held during a search, since all of gophersat's solvers learn
// clauses in one package-level buffer.
var gophersatTurn = make(chan struct{}, 1)

// runGophersat hands gophersat the formula just as it is, clause by clause.
func runGophersat(f cnf.Formula, proof io.Writer, limit *limit) (FormulaResult, error) {
	if err := Gophersat.Accepts(f.NumClauses()); err != nil {
		return FormulaResult{}, err
	}
	result := FormulaResult{Status: Timeout, Stats: Stats{Propagations: NotReported}}
	solver := loadGophersat(f, limit)
	if solver == nil || !awaitTurn(limit) {
		return result, nil
	}
	defer func() { <-gophersatTurn }()

	status, err := searchGophersat(solver, proof, limit)
	if err != nil {
		return FormulaResult{}, err
	}
	stats := solver.Stats
	result.Stats = Stats{
		Decisions: int64(stats.NbDecisions), Conflicts: int64(stats.NbConflicts), Propagations: NotReported,
		Restarts: int64(stats.NbRestarts), Learned: int64(stats.NbLearned + stats.NbUnitLearned),
	}
	switch status {
	case gophersat.Sat:
		result.Status, result.Model = Solved, solver.Model()
	case gophersat.Unsat:
		result.Status = Unsolvable
	}
	return result, nil
}

// loadGophersat returns a solver for f, or nil if the limit is reached first.
// Loading cannot be interrupted, so it is then left to finish by itself.
func loadGophersat(f cnf.Formula, limit *limit) *gophersat.Solver {
	loaded := make(chan *gophersat.Solver, 1)
	go func() {
		clauses := make([][]int, 0, f.NumClauses())
		var room []int // shared by many clauses, to save allocations
		for _, lits := range f.All() {
			if len(room) < len(lits) {
				room = make([]int, max(len(lits), 4096))
			}
			for i, lit := range lits {
				room[i] = lit.DIMACS()
			}
			clauses, room = append(clauses, room[:len(lits)]), room[len(lits):]
		}
		loaded <- gophersat.New(gophersat.ParseSliceNb(clauses, f.NumVars()))
	}()
	select {
	case solver := <-loaded:
		if !limit.reached() {
			return solver
		}
	case <-limit.ctx.Done():
	case <-time.After(limit.remaining()):
	}
	return nil
}

// awaitTurn takes gophersatTurn, unless the context ends first.
func awaitTurn(limit *limit) bool {
	start := now()
	defer func() { limit.excuse(now() - start) }()
	select {
	case gophersatTurn <- struct{}{}:
		return true
	case <-limit.ctx.Done():
		return false
	}
}

// searchGophersat runs the solver until it has an answer or the limit is
// reached, which gives Indet. Either way its goroutine has ended.
func searchGophersat(solver *gophersat.Solver, proof io.Writer, limit *limit) (status gophersat.Status, err error) {
	// In WebAssembly, waiting to send a learned clause is the only way in which
	// the search lets this goroutine look at the clock.
	learned := make(chan string, pollEvery)
	solver.Certified, solver.CertChan = proof != nil || runtime.GOARCH == "wasm", learned
	var crash any
	go func() {
		defer close(learned)
		defer func() { crash = recover() }()
		status = solver.Solve()
	}()

	var proofErr error
	write := func(line string) {
		if proof != nil && proofErr == nil {
			_, proofErr = io.WriteString(proof, line+"\n")
		}
	}
	timeUp := time.After(limit.remaining())
	for running := true; running && proofErr == nil && !limit.reached(); {
		var line string
		select {
		case line, running = <-learned:
		case <-limit.ctx.Done():
		case <-timeUp:
		}
		if line != "" && line != "0" {
			write(line)
		}
	}
	interrupted := limit.reached() || proofErr != nil
	interrupt(solver)
	for line := range learned {
		if line != "0" {
			write(line)
		}
	}
	if status == gophersat.Unsat {
		write("0") // gophersat leaves it out if loading already found the contradiction
	}
	switch {
	case proofErr != nil:
		return status, fmt.Errorf("writing the proof: %w", proofErr)
	case crash != nil && !interrupted:
		return status, fmt.Errorf("gophersat failed: %v", crash)
	}
	return status, nil
}

// deadEnd is a closed channel.
var deadEnd = func() chan string {
	c := make(chan string)
	close(c)
	return c
}()

// interrupt ends a search at its next conflict. gophersat has no way to be told
// to stop, so it is made to send the clause it learns to a closed channel, and
// the panic unwinds it.
//
// The search reads both fields without a lock. Each is a single word, and it
// works correctly with either value, so the race is harmless.
//
//go:norace
func interrupt(solver *gophersat.Solver) { solver.CertChan, solver.Certified = deadEnd, true }
