package site

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// hotPackages hold the solvers' inner loops, and the allocator, in which rendering and encoding
// spend a third of their time. Inlining is off everywhere else, which takes a seventh off the download.
var hotPackages = []string{
	"runtime", "internal/runtime/...", "internal/abi", "math/bits",
	"github.com/crillab/gophersat/...", "sudokusat/solver/cdcl", "sudokusat/solver/cnf",
	"sudokusat/solver/rules/internal/nine", "sudokusat/solver/rules/internal/finite", "sudokusat/solver/rules/internal/board",
}

// compile builds a program of the project at root as wasm. Bounds checks and
// the runtime's tables stay, so a panic can be recovered and names its line.
func compile(root, program string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "sudokusat-wasm")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	out := filepath.Join(scratch, "app.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-o", out, "-ldflags=-s -w -buildid=", "-gcflags=all=-l"}
	for _, pattern := range hotPackages {
		args = append(args, "-gcflags="+pattern+"=")
	}
	build := exec.Command("go", append(args, program)...)
	build.Dir = root
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("compiling the wasm: %w\n%s", err, output)
	}
	wasm, err := os.ReadFile(out)
	if err != nil {
		return nil, err
	}
	return mergeSegments(wasm)
}
