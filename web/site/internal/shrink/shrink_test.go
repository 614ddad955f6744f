package shrink

import (
	"bytes"
	"compress/gzip"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

func output(t *testing.T, command *exec.Cmd) string {
	t.Helper()
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", command, err, out)
	}
	return string(out)
}

func gzipped(data []byte) int {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write(data)
	_ = w.Close()
	return packed.Len()
}

func TestAShrunkProgramBehavesTheSame(t *testing.T) {
	node := testkit.Tool(t, "node")
	before, after := filepath.Join(t.TempDir(), "before.wasm"), filepath.Join(t.TempDir(), "after.wasm")
	build := exec.Command("go", "build", "-o", before, "./testdata/exercise")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	output(t, build)
	module, err := os.ReadFile(before)
	if err != nil {
		t.Fatal(err)
	}
	shrunk, err := Wasm(module)
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(after, shrunk, 0o644); err != nil {
		t.Fatal(err)
	}
	runner := filepath.Join(strings.TrimSpace(output(t, exec.Command("go", "env", "GOROOT"))), "lib", "wasm", "wasm_exec_node.js")
	results := make([]string, 2)
	for i, path := range []string{before, after} {
		run := exec.Command(node, runner, path)
		run.Env = []string{} // a long environment does not fit Go's wasm
		results[i] = output(t, run)
	}
	if results[0] != results[1] || !strings.Contains(results[0], "index out of range") {
		t.Errorf("before:\n%s\nafter:\n%s", results[0], results[1])
	}
	if ratio := float64(gzipped(shrunk)) / float64(gzipped(module)); ratio > 0.85 {
		t.Errorf("gzipped, the module keeps %.0f%% of its size: does this Go still write the expected patterns?", 100*ratio)
	}
	if _, err := Wasm(module[:len(module)/2]); err == nil {
		t.Error("half a module is accepted")
	}
}

func TestSignedNumbersRoundTrip(t *testing.T) {
	for _, n := range []int64{0, 63, 64, -64, -65, 1 << 34, math.MaxInt64, math.MinInt64} {
		if r := (reader{appendSigned(nil, n)}); r.signed() != n || len(r.rest) != 0 {
			t.Errorf("%d does not come back", n)
		}
	}
}
