package cli

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

func newEncodeCommand(s *session, encoding encode.Encoding) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "encode [FILE]",
		Short: "Write one puzzle as a DIMACS formula",
		Long: `Write one puzzle as a DIMACS formula: the givens as unit clauses, then the rules.

Row i, column j, digit k is variable n²(i−1) + n(j−1) + k, or with decimal
numbering 100i + 10j + k. The compact encoding numbers only the candidates that
the givens leave open, so its models are decoded with --puzzle.`,
		Example: `  sudokusat encode puzzle.txt > puzzle.cnf
  sudokusat encode --encoding minimal --numbering decimal --comments puzzle.txt | less
  sudokusat encode --encoding compact --amo sequential giant.txt | cadical
  sudokusat encode --without box-once,box-some --add diagonals.txt puzzle.txt`,
		Args: cobra.MaximumNArgs(1),
	}
	reader := addReaderFlags(cmd)
	options := addEncodeFlags(cmd, encode.Options{Encoding: encoding, AMO: encode.Pairwise, Numbering: encode.Dense})
	s.addChangeFlags(cmd, options)
	comments := cmd.Flags().Bool("comments", false, "put each clause's meaning above it")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		puzzle, err := s.onePuzzle(cmd.Context(), args, *reader)
		if err != nil {
			return err
		}
		f, err := encode.New(puzzle, *options)
		if err != nil {
			return err
		}
		out := interruptible{cmd.Context(), s.out}
		if *comments {
			return f.WriteCommented(out)
		}
		return cnf.WriteDIMACS(out, f, nil)
	}
	return cmd
}

// An interruptible writer fails once its context has ended.
type interruptible struct {
	ctx context.Context
	out io.Writer
}

func (w interruptible) Write(text []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.out.Write(text)
}
