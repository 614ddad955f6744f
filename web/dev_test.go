package main

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sudokusat/web/site"
)

func TestAReloadPicksUpAChange(t *testing.T) {
	root := t.TempDir()
	source, builds := filepath.Join(root, "go.mod"), 0
	server := &devServer{root: root, build: func() (site.Files, error) {
		builds++
		text, _ := os.ReadFile(source)
		if string(text) == "broken" {
			return nil, errors.New("syntax error")
		}
		return site.Files{"index.html": text}, nil
	}}
	for _, step := range []struct {
		write, want string
		builds      int
	}{{"one", "one", 1}, {"", "one", 1}, {"broken", "syntax error", 2}, {"three", "three", 3}} {
		if step.write != "" {
			if err := os.WriteFile(source, []byte(step.write), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		response := httptest.NewRecorder()
		server.ServeHTTP(response, httptest.NewRequest(http.MethodGet, "/", nil))
		if got := strings.TrimSpace(response.Body.String()); got != step.want || builds != step.builds {
			t.Errorf("got %q after %d builds, want %q after %d", got, builds, step.want, step.builds)
		}
	}
}
