// Sudokusat solves Sudokus through SAT, and shows the formulas on the way.
// Under the names sud2sat, sud2sat2, sud2sat3 and sat2sud it is one of the
// course filters. Run it with --help for the commands.
package main

import (
	"os"

	"sudokusat/cmd/sudokusat/internal/cli"
)

// version is set at release, by -ldflags "-X main.version=…".
var version string

func main() { os.Exit(cli.Main(version)) }
