package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

// TestManualExamples runs the examples of the manual in order, in one folder. No
// program may refuse its input, and a console block must show lines that are printed.
func TestManualExamples(t *testing.T) {
	for _, tool := range []string{"bash", "minisat", "cadical"} {
		testkit.Tool(t, tool)
	}
	var manual []byte
	for _, name := range []string{"../README.md", "command-line.md", "checking.md", "lab.md", "teachers.md", "steps.md", "variants.md", "hints.md"} {
		text, err := os.ReadFile(filepath.Join(testkit.Root(), "docs", name))
		if err != nil {
			t.Fatal(err)
		}
		manual = append(manual, text...)
	}
	blocks := regexp.MustCompile("(?s)```(sh|console)\n(.*?)\n```").FindAllStringSubmatch(string(manual), -1)
	if len(blocks) == 0 {
		t.Fatal("the manual has no examples")
	}
	folder, output := t.TempDir(), ""
	for _, block := range blocks {
		for line := range strings.SplitSeq(block[2], "\n") {
			if command, isPrompt := strings.CutPrefix(line, "$ "); isPrompt || block[1] == "sh" {
				output = runExample(t, folder, command)
			} else if line != "…" && !strings.Contains(output, line+"\n") {
				t.Errorf("the manual shows\n%s\nbut the output is\n%s", line, output)
			}
		}
	}
}

// runExample allows each program of a pipeline only the statuses of an answer.
func runExample(t *testing.T, folder, command string) string {
	t.Helper()
	const check = "\n" + `for status in "${PIPESTATUS[@]}"; do case $status in 0|1|10|20|141) ;; *) exit $status;; esac; done`
	shell := exec.CommandContext(t.Context(), "bash", "-c", command+check)
	shell.Dir = folder
	output, err := shell.CombinedOutput()
	if err != nil {
		t.Errorf("%s: %v\n%s", command, err, output)
	}
	return string(output)
}
