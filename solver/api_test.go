package solver

import (
	"bytes"
	"flag"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

var release = flag.Bool("release", false, "if today's API keeps the released one, make it the released one")

// snapshots has a file for each package, with what it exported when it was last released.
const snapshots = "testdata/released"

func TestTheReleasedAPIKeepsWorking(t *testing.T) {
	now := publicPackages(t)
	report := apidiff.ModuleChanges(module(releasedPackages(t)), module(now))
	for _, change := range report.Changes {
		if !change.Compatible {
			t.Error(change.Message)
		}
	}
	if !*release || t.Failed() {
		return
	}
	for _, p := range now {
		var snapshot bytes.Buffer
		// An empty file set keeps the writer's own paths out of the snapshot.
		if err := gcexportdata.Write(&snapshot, token.NewFileSet(), p); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(snapshots, p.Name()), snapshot.Bytes(), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func module(pkgs []*types.Package) *apidiff.Module {
	return &apidiff.Module{Path: "sudokusat", Packages: pkgs}
}

func releasedPackages(t *testing.T) []*types.Package {
	t.Helper()
	files, err := os.ReadDir(snapshots)
	if err != nil {
		t.Fatal(err)
	}
	var released []*types.Package
	imports := map[string]*types.Package{}
	for _, file := range files {
		snapshot, err := os.ReadFile(filepath.Join(snapshots, file.Name()))
		if err != nil {
			t.Fatal(err)
		}
		p, err := gcexportdata.Read(bytes.NewReader(snapshot), token.NewFileSet(), imports, "sudokusat/solver/"+file.Name())
		if err != nil {
			t.Fatal(err)
		}
		released = append(released, p)
	}
	return released
}

func publicPackages(t *testing.T) []*types.Package {
	t.Helper()
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, "./...")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatalf("the library does not load: %v", err)
	}
	var public []*types.Package
	for _, p := range loaded {
		if !slices.Contains(strings.Split(p.PkgPath, "/"), "internal") && p.Name != "solver" {
			public = append(public, p.Types)
		}
	}
	return public
}
