package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"sudokusat/solver/encode"
)

// filters are the programs that SAT courses ask for. The binary is one of
// them when its file has that name.
var filters = map[string]func(*session) *cobra.Command{
	"sud2sat":  encodeFilter("sud2sat", encode.Minimal),
	"sud2sat2": encodeFilter("sud2sat2", encode.Efficient),
	"sud2sat3": encodeFilter("sud2sat3", encode.Extended),
	"sat2sud": func(s *session) *cobra.Command {
		cmd := newDecodeCommand(s)
		cmd.Use, cmd.Example = "sat2sud [FILE]", coursePipeline("sud2sat")
		return cmd
	},
}

func encodeFilter(name string, encoding encode.Encoding) func(*session) *cobra.Command {
	return func(s *session) *cobra.Command {
		cmd := newEncodeCommand(s, encoding)
		cmd.Use, cmd.Example = name+" [FILE]", coursePipeline(name)
		return cmd
	}
}

func coursePipeline(encoder string) string {
	return fmt.Sprintf(`  %s < puzzle.txt > puzzle.cnf
  minisat puzzle.cnf answer.txt
  sat2sud < answer.txt`, encoder)
}
