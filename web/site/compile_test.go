package site

import (
	"bytes"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"sudokusat/internal/testkit"
)

func TestAPanicInTheWasmIsRecoveredAndNamesItsLine(t *testing.T) {
	node, path := testkit.Tool(t, "node"), filepath.Join(t.TempDir(), "exercise.wasm")
	module, err := compile(testkit.Root(), "./web/site/testdata/exercise")
	if err != nil {
		t.Fatal(err)
	}
	scripts, err := goScripts()
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, module, 0o644); err != nil {
		t.Fatal(err)
	}
	run := exec.Command(node, filepath.Join(scripts, "wasm_exec_node.js"), path)
	run.Env = []string{} // a long environment does not fit Go's wasm
	output, err := run.CombinedOutput()
	want := regexp.MustCompile(`(?s)^recovered: runtime error: index out of range.*solver/cdcl/\w+\.go:[1-9].*afterwards: satisfiable\n$`)
	if err != nil || !want.Match(output) {
		t.Errorf("%v\n%s", err, output)
	}
	for _, spoilt := range [][]byte{module[1:], module[:len(module)/2], []byte(wasmHeader + "\x0b\x05\x01\x01\x02ab")} {
		if _, err := mergeSegments(spoilt); err == nil {
			t.Errorf("a spoilt module of %d bytes is accepted", len(spoilt))
		}
	}
}

func TestMergedSegmentsFillTheSameMemory(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		var memory []byte
		segments := 0
		for i := range 1 + r.IntN(20) {
			gap := []int{0, 8, 63, 64, minGap - 1, minGap, 3 * minGap}[r.IntN(7)]
			if memory = append(append(memory, make([]byte, gap)...), byte(1+r.IntN(255))); i == 0 || gap >= minGap {
				segments++
			}
		}
		if section := segmentsOf(memory); !bytes.Equal(memoryOf(section), memory) || int(section[0]) != segments {
			t.Fatalf("%d bytes that need %d segments become %x", len(memory), segments, section)
		}
	}
}
