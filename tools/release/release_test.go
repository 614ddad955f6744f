package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"sudokusat/internal/testkit"
)

// standIn writes a script that prints the name it was called by, and moves to the project's root.
func standIn(t *testing.T) string {
	t.Helper()
	t.Chdir(testkit.Root())
	path := filepath.Join(t.TempDir(), "binary")
	if err := os.WriteFile(path, []byte("#!/bin/sh\nbasename \"$0\"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFiltersRunWhenUnpacked(t *testing.T) {
	archive, err := tarGz.build("pack", commandMembers("linux", standIn(t), nil))
	if err != nil {
		t.Fatal(err)
	}
	unpack := exec.Command(testkit.Tool(t, "tar"), "xzf", "-")
	unpack.Dir, unpack.Stdin = t.TempDir(), bytes.NewReader(archive)
	if output, err := unpack.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for _, name := range append([]string{"sudokusat"}, filters...) {
		if output, err := exec.Command(filepath.Join(unpack.Dir, "pack", name)).Output(); err != nil || string(output) != name+"\n" {
			t.Errorf("%s: %q, %v", name, output, err)
		}
	}
}

func TestWindowsGetsCopies(t *testing.T) {
	archive, err := zipFile.build("pack", commandMembers("windows", standIn(t), []member{{name: "sw.js", source: "static/sw.js"}}))
	if err != nil {
		t.Fatal(err)
	}
	files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"sudokusat.exe": "basename", "sat2sud.exe": "basename", "LICENSE": "MIT", "site/sw.js": "caches"} {
		if content, err := fs.ReadFile(files, "pack/"+name); err != nil || !bytes.Contains(content, []byte(want)) {
			t.Errorf("%s: %q, %v", name, content, err)
		}
	}
}
