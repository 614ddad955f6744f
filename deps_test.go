// The rules for the project's imports, and the tests that hold the code to them.
package sudokusat_test

import (
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"
)

// layers lists the project's packages from the top down. A package may import
// those of the lines below its own, and none beside it. A name stands for its
// folder and all below that has no entry of its own; x/* stands for each folder of x.
const layers = `
	wasm  web  cmd  tools  e2e
	web/site
	app
	app/internal/*
	app/internal/clauses  app/internal/figure  app/internal/glossary
	app/internal/page  app/internal/board
	app/internal/ui  app/internal/storage  app/internal/work
	app/internal/link  app/internal/wire
	app/internal/sheet  app/browser

	internal/compare  internal/course  internal/host  internal/testkit
	internal/puzzle
	internal/trace

	solver/engine  solver/format
	solver/encode  solver/rules  solver/cdcl
	solver/internal
	solver/cnf
	solver/internal/textin
	solver/sudoku
	solver/words
`

// strangers lists what a package must not know of, not even through others.
var strangers = map[string][]string{
	"internal/trace":  {"sudokusat/solver/sudoku"},
	"solver/cdcl":     {"sudokusat/solver/sudoku"},
	"app/internal/ui": {"sudokusat/solver/sudoku"},
	// Each of these would take a good part of the download budget.
	"wasm": {"net", "regexp", "encoding/json", "encoding/xml", "encoding/gob", "text/template", "github.com/spf13/cobra"},
}

// place finds a package's entry in layers, and how far down that is.
func place(pkg string) (entry string, depth int) {
	for ; pkg != "."; pkg = path.Dir(pkg) {
		for _, name := range []string{pkg, path.Dir(pkg) + "/*"} {
			if depth := slices.IndexFunc(strings.Split(layers, "\n"), func(line string) bool { return slices.Contains(strings.Fields(line), name) }); depth >= 0 {
				return pkg, depth
			}
		}
	}
	return "", -1
}

// list gives each package's Imports or Deps, as built for a system.
func list(t *testing.T, field string, system ...string) map[string][]string {
	t.Helper()
	command := exec.Command("go", "list", "-e", "-f", `{{.ImportPath}} {{join .`+field+` " "}}`, "sudokusat/...")
	command.Env = append(os.Environ(), system...)
	output, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	packages := map[string][]string{}
	for line := range strings.Lines(string(output)) {
		names := strings.Fields(line)
		if pkg, ours := strings.CutPrefix(names[0], "sudokusat/"); ours && !strings.HasPrefix(pkg, "node_modules") {
			packages[pkg] = names[1:]
		}
	}
	return packages
}

var browser = []string{"GOOS=js", "GOARCH=wasm"}

func TestImportsPointDown(t *testing.T) {
	for _, system := range [][]string{nil, browser} {
		for pkg, imports := range list(t, "Imports", system...) {
			entry, depth := place(pkg)
			if depth < 0 && pkg != "solver" {
				t.Errorf("%s is in no layer", pkg)
			}
			if slices.Contains(imports, "syscall/js") && pkg != "wasm" {
				t.Errorf("%s talks to the browser, which is for wasm alone", pkg)
			}
			for _, name := range imports {
				imported, ours := strings.CutPrefix(name, "sudokusat/")
				if other, below := place(imported); ours && other != entry && below <= depth {
					t.Errorf("%s imports %s, which is not below it", pkg, imported)
				}
			}
		}
	}
}

func TestStrangersStayStrangers(t *testing.T) {
	deps := list(t, "Deps", browser...)
	for pkg, names := range strangers {
		if len(deps[pkg]) == 0 {
			t.Errorf("there is no package %s", pkg)
		}
		for _, name := range names {
			if slices.Contains(deps[pkg], name) {
				t.Errorf("%s depends on %s", pkg, name)
			}
		}
	}
}
