package cli

import (
	"github.com/spf13/cobra"
)

func newConvertCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert [FILE...]",
		Short: "Write puzzles in another format, without solving",
		Long: `Read puzzles in any format and write them in --format, without solving.

Without --format, one puzzle prints as a grid and several as lines. A bad puzzle
is reported and left out.`,
		Example: `  sudokusat convert --format line collection.opensudoku
  sudokusat convert --box 3x2 --format json tall-boxes.txt`,
	}
	reader := addReaderFlags(cmd)
	chosen := addFormatFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		out := s.newPrinter(*chosen)
		for puzzle := range s.puzzles(cmd.Context(), args, *reader) {
			if err := out.grid(puzzle.Grid); err != nil {
				return err
			}
		}
		return out.close()
	}
	return cmd
}
