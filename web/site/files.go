package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"
)

// pagePolicy is the content security policy: nothing from another origin,
// nothing inline. The page carries it too, for hosts that send no headers.
const pagePolicy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; " +
	"connect-src 'self'; worker-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'none'"

// Policy is the policy as a header, which netlify.toml repeats.
const Policy = pagePolicy + "; frame-ancestors 'none'"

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
	var packed bytes.Buffer
	for _, content := range files {
		zipper := gzip.NewWriter(&packed)
		_, _ = zipper.Write(content) // writing to memory cannot fail
		_ = zipper.Close()
	}
	return packed.Len()
}

// ServeHTTP serves the site with the headers of netlify.toml.
func (files Files) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" {
		name = "index.html"
	}
	content, ok := files[name]
	if !ok {
		http.NotFound(w, r)
		return
	}
	header := w.Header()
	header.Set("Content-Security-Policy", Policy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	header.Set("Cache-Control", "no-cache")
	if strings.HasPrefix(name, "assets/") {
		header.Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	if path.Ext(name) == ".webmanifest" {
		header.Set("Content-Type", "application/manifest+json")
	}
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}
