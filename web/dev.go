package main

import (
	"fmt"
	"hash/fnv"
	"io/fs"
	"net/http"
	"path/filepath"
	"strings"
	"sync"

	"sudokusat/web/site"
)

// A devServer serves the site from memory, and builds it again when the page
// is asked for and a source has changed.
type devServer struct {
	root  string
	build func() (site.Files, error)

	mutex   sync.Mutex
	files   site.Files
	sources uint64 // the fingerprint of what files was built from
}

func (s *devServer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	files, err := s.current(r.URL.Path == "/" || r.URL.Path == "/index.html")
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	files.ServeHTTP(w, r)
}

func (s *devServer) current(refresh bool) (site.Files, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !refresh {
		return s.files, nil
	}
	if sources := fingerprint(s.root); sources != s.sources {
		files, err := s.build()
		if err != nil {
			return nil, err
		}
		s.files, s.sources = files, sources
	}
	return s.files, nil
}

// fingerprint sums up the names, sizes and times of the site's sources.
func fingerprint(root string) uint64 {
	hash := fnv.New64a()
	for _, source := range []string{"app", "internal", "solver", "static", "wasm", "go.mod"} {
		// A file that vanishes during the walk is one that has changed, so errors are of no interest.
		_ = filepath.Walk(filepath.Join(root, source), func(path string, info fs.FileInfo, err error) error {
			if err == nil && !info.IsDir() && !strings.HasSuffix(path, "_test.go") {
				fmt.Fprintln(hash, path, info.Size(), info.ModTime().UnixNano())
			}
			return nil
		})
	}
	return hash.Sum64()
}
