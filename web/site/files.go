package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"

	"sudokusat/internal/host"
)

// Files is a site: the content of each slash-separated path.
type Files map[string][]byte

// Write puts the site in dir, in place of an earlier one.
func (files Files) Write(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if _, err := os.Stat(filepath.Join(dir, "sw.js")); err != nil && len(entries) > 0 {
		return fmt.Errorf("%s holds something other than an earlier build", dir)
	}
	if err := os.RemoveAll(filepath.Join(dir, "assets")); err != nil {
		return err
	}
	for name, content := range files {
		target := filepath.Join(dir, filepath.FromSlash(name))
		if err := errors.Join(os.MkdirAll(filepath.Dir(target), 0o755), os.WriteFile(target, content, 0o644)); err != nil {
			return err
		}
	}
	return nil
}

// GzippedSize is the bytes that a first visit downloads from a host that uses gzip's default level.
func (files Files) GzippedSize() int {
	const level = 8 // within half a percent of gzip and zlib at their default; Go's own default gives 4% more
	var packed bytes.Buffer
	for _, content := range files {
		zipper, _ := gzip.NewWriterLevel(&packed, level)
		_, _ = zipper.Write(content) // writing to memory cannot fail
		_ = zipper.Close()
	}
	return packed.Len()
}

// ServeHTTP serves the site with the headers of netlify.toml.
func (files Files) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	host.Site(func(name string) ([]byte, bool) {
		content, ok := files[name]
		return content, ok
	}).ServeHTTP(w, r)
}
