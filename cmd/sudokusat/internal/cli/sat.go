package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/solver/cnf"
	"sudokusat/solver/engine"
)

func newSatCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sat [FILE]",
		Short: "Solve any DIMACS formula",
		Long: `Solve any DIMACS formula, packed or not, and answer as in the SAT competition:
an s line with the verdict, and v lines with the model, which is checked first.

Exit status: 10 satisfiable; 20 unsatisfiable; 1 out of time; 2 bad input.`,
		Example: `  sudokusat sat formula.cnf
  sudokusat sat --proof refutation.drup impossible.cnf
  sudokusat encode puzzle.txt | sudokusat sat | sudokusat decode`,
		Args: cobra.MaximumNArgs(1),
	}
	name := engine.CDCL
	addChoiceFlag(cmd, &name, "engine", "the solver", []engine.Name{engine.CDCL, engine.Gophersat})
	var timeout time.Duration
	addTimeoutFlag(cmd, &timeout, "give up after this long, reading included, such as 10s")
	proofPath := cmd.Flags().String("proof", "", "write a DRUP proof to this `FILE`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		path := inputPaths(args)[0]
		if *proofPath != "" && sameFile(path, *proofPath) {
			return fmt.Errorf("the proof would overwrite the formula %s", inputName(path))
		}
		ctx, cancel := withTimeout(cmd.Context(), timeout)
		defer cancel()
		err := s.solveFormula(ctx, path, name, *proofPath)
		if errors.Is(err, context.DeadlineExceeded) {
			fmt.Fprintln(s.out, "s UNKNOWN")
		}
		return err
	}
	return cmd
}

func (s *session) solveFormula(ctx context.Context, path string, name engine.Name, proofPath string) error {
	file, err := s.readFormula(ctx, path)
	if err != nil {
		return err
	}
	var packed *packedFormula
	result, err := await(ctx, searchWindUp, func() (engine.FormulaResult, error) {
		packed = pack(file)
		return solveWithProof(ctx, name, packed, proofPath)
	})
	if err != nil {
		return err
	}
	return s.printVerdict(result, packed, max(file.NumVars(), file.DeclaredVars))
}

// readFormula reads a DIMACS file, and reports its warnings.
func (s *session) readFormula(ctx context.Context, path string) (*cnf.File, error) {
	file, err := readInput(ctx, s, path, "a DIMACS formula", cnf.ReadDIMACS)
	if err != nil {
		return nil, err
	}
	for _, warning := range file.Warnings {
		s.notef("warning: %s: %s", inputName(path), warning)
	}
	return file, nil
}

func solveWithProof(ctx context.Context, name engine.Name, f *packedFormula, proofPath string) (engine.FormulaResult, error) {
	if proofPath == "" {
		return engine.SolveFormula(ctx, name, f.Formula, nil)
	}
	file, err := os.Create(proofPath)
	if err != nil {
		return engine.FormulaResult{}, fileError("write", proofPath, err)
	}
	proof := bufio.NewWriter(file)
	result, err := engine.SolveFormula(ctx, name, f.Formula, f.unpackProof(proof))
	if writeErr := cmp.Or(proof.Flush(), file.Close()); writeErr != nil {
		return result, fileError("write", proofPath, writeErr)
	}
	return result, err
}

func (s *session) printVerdict(result engine.FormulaResult, f *packedFormula, vars int) error {
	for _, figure := range []struct {
		name  string
		value int64
	}{
		{"decisions", result.Stats.Decisions}, {"conflicts", result.Stats.Conflicts},
		{"propagations", result.Stats.Propagations}, {"restarts", result.Stats.Restarts}, {"learned", result.Stats.Learned},
	} {
		if figure.value != engine.NotReported {
			fmt.Fprintf(s.out, "c %s: %d\n", figure.name, figure.value)
		}
	}
	switch result.Status {
	case engine.Solved:
		if err := result.Model.Check(f); err != nil {
			return fmt.Errorf("the engine is at fault: %w", err)
		}
		s.raise(exitSat)
		fmt.Fprintln(s.out, "s SATISFIABLE")
		return writeModel(s.out, f.unpackModel(result.Model), vars)
	case engine.Unsolvable:
		s.raise(exitUnsat)
		fmt.Fprintln(s.out, "s UNSATISFIABLE")
	default:
		s.raise(exitUnsolved)
		fmt.Fprintln(s.out, "s UNKNOWN")
	}
	return nil
}

// writeModel writes v lines of at most 80 characters for the first vars variables.
func writeModel(w io.Writer, holds func(cnf.Lit) bool, vars int) error {
	line := []byte("v")
	for v := range cnf.Var(vars) {
		lit := v.Pos()
		if !holds(lit) {
			lit = v.Neg()
		}
		if line = strconv.AppendInt(append(line, ' '), int64(lit.DIMACS()), 10); len(line) > 68 {
			if _, err := w.Write(append(line, '\n')); err != nil {
				return err
			}
			line = line[:1]
		}
	}
	_, err := w.Write(append(line, " 0\n"...))
	return err
}
