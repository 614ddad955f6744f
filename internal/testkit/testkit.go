// Package testkit gives tests the worked examples, the public data sets and
// the peer solvers.
package testkit

import (
	"cmp"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"sudokusat/solver/sudoku"
)

// Worked examples, in line format.
const (
	Easy              = "060104050008305600200000001800407006006000300700901004500000002007206900040508070"
	EasySolution      = "963174258178325649254689731821437596496852317735961824589713462317246985642598173"
	Gentle            = "163805070008040065005007008450082039301000040700000000839050000604200590000093081"
	GentleSolution    = "163825974278941365945637218456782139381569742792314856839156427614278593527493681"
	Seventeen         = "000000081230000000040700000000600370005300000100000000400000200000058000000010000"
	SeventeenSolution = "769532481238164597541789623984621375625397814173845962416973258397258146852416739"
	// Freezer and SlowToBacktrack have many solutions.
	Freezer         = "001000000200000000003000000400000005005000600600000040007103000800000000009020000"
	SlowToBacktrack = ".....6....59.....82....8....45........3........6..3.54...325..6.................."
	// Impossible has no solution, though no two givens clash.
	Impossible = ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4........."
)

// Puzzles whose runs are short enough to follow by hand. Each has one solution.
const (
	// Tiny is a 4×4 that propagation solves, under minimal as under extended.
	Tiny = "1.....2..3.....4"
	// Stalls is a 6×6 that propagation solves under extended. Under minimal it places eight digits and stalls.
	Stalls = "....5.2...4..1.3....5..2..3........1"
	// WrongGuess, for trace.ParseChoices, is "r1c6 is 3" at that stall. It forces r2c6=6, the first UIP, and
	// then a cell is left without a digit. The solver learns "r2c6 is not 6", and needs no further guess.
	WrongGuess = "1-r1c6-3"
)

// Grid reads a line of the symbols 1-9A-Z, with 0 or . for a blank. It is
// independent of the product's reader, and panics on a malformed line.
func Grid(line string) sudoku.Grid {
	shape, err := sudoku.ShapeOf(int(math.Sqrt(float64(len(line)))))
	if err != nil {
		panic(err)
	}
	g := sudoku.Empty(shape)
	for cell, symbol := range line {
		g.Cells[cell] = uint8(strings.IndexRune("123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", symbol) + 1)
	}
	return g
}

// Root is the folder that holds go.mod.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..")
}

// Data returns the path of a file, a folder or a pattern among the public data
// sets, which lie in ../shared/data or in $SUDOKUSAT_DATA. See Missing.
func Data(tb testing.TB, name string) string {
	tb.Helper()
	dir := cmp.Or(os.Getenv("SUDOKUSAT_DATA"), filepath.Join(Root(), "..", "shared", "data"))
	if found, _ := fs.Glob(os.DirFS(dir), path.Clean(name)); len(found) == 0 { // a bad pattern finds nothing
		Missing(tb, filepath.Join(dir, name)+" is missing: set SUDOKUSAT_DATA to the folder of the public data sets")
	}
	return filepath.Join(dir, name)
}

// Tool returns the path of a peer program. See Missing.
func Tool(tb testing.TB, name string) string {
	tb.Helper()
	program, err := exec.LookPath(name)
	if err != nil {
		Missing(tb, name+" is not installed")
	}
	return program
}

// Missing ends a test that lacks something: as skipped, or where CI is set as failed.
func Missing(tb testing.TB, why string) {
	tb.Helper()
	if os.Getenv("CI") != "" {
		tb.Fatal(why)
	}
	tb.Skip(why)
}
