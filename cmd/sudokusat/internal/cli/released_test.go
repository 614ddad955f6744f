package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// The files in testdata/released hold what a release offered. Add to them; never change a line.
// They leave out sentences, and figures that depend on the clock or on a solver's heuristics.

func TestReleasedOutput(t *testing.T) {
	testscript.Run(t, scriptsIn("testdata/released"))
}

func TestReleasedFlags(t *testing.T) {
	var offered []string
	list := func(command *cobra.Command) {
		offered = append(offered, command.CommandPath())
		command.Flags().VisitAll(func(f *pflag.Flag) {
			offered = append(offered, fmt.Sprintf("%s --%s %s %q", command.CommandPath(), f.Name, f.Value.Type(), f.DefValue))
			if f.Shorthand != "" {
				offered = append(offered, fmt.Sprintf("%s -%s is --%s", command.CommandPath(), f.Shorthand, f.Name))
			}
		})
	}
	for _, command := range newRoot(newSession("sudokusat", nil)).Commands() {
		list(command)
	}
	for name := range filters {
		list(newRoot(newSession(name, nil)))
	}
	released, err := os.ReadFile("testdata/released/flags")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(released)), "\n") {
		if !slices.Contains(offered, line) {
			t.Errorf("no longer offered: %s", line)
		}
	}
}
