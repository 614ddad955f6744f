package site

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"sudokusat/web/site/internal/shrink"
)

// hotPackages hold the solvers' inner loops, and what those call. Inlining is
// off everywhere else, which takes a seventh off the download.
var hotPackages = []string{
	"math/bits", "github.com/crillab/gophersat/...",
	"sudokusat/solver/cnf", "sudokusat/solver/encode", "sudokusat/solver/sudoku", "sudokusat/solver/rules/...",
}

// heapSlices stops the compiler from giving each growing slice a first buffer
// on the stack, which costs code at every append.
const heapSlices = "-d=variablemakehash=qn"

// uncheckedSolver drops cdcl's bounds checks, which cost wasm a sixth of its
// speed. The native build keeps them, and the solver's random tests run there.
const uncheckedSolver = "-gcflags=sudokusat/solver/cdcl=-B " + heapSlices

// compile builds the wasm: for size, unless debug is set.
func compile(root string, debug bool) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "sudokusat-wasm")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	out := filepath.Join(scratch, "app.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-o", out}
	if !debug {
		args = append(args, "-ldflags=-s -w -buildid=", "-gcflags=all=-l "+heapSlices)
		for _, pattern := range hotPackages {
			args = append(args, "-gcflags="+pattern+"="+heapSlices)
		}
		args = append(args, uncheckedSolver)
	}
	build := exec.Command("go", append(args, "./wasm")...)
	build.Dir = root
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("compiling the wasm: %w\n%s", err, output)
	}
	wasm, err := os.ReadFile(out)
	if err != nil || debug {
		return wasm, err
	}
	return shrink.Wasm(wasm)
}
