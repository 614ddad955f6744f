package site

import (
	"bytes"
	"image/png"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

var small = Files{"index.html": []byte("<p>"), "sw.js": nil, "assets/1/app.wasm": nil}

func get(path string) *httptest.ResponseRecorder {
	response := httptest.NewRecorder()
	small.ServeHTTP(response, httptest.NewRequest(http.MethodGet, path, nil))
	return response
}

func TestNetlifySendsTheSameHeaders(t *testing.T) {
	config, err := os.ReadFile(filepath.Join(testkit.Root(), "netlify.toml"))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"/", "/assets/1/app.wasm"} {
		for _, name := range []string{"Content-Security-Policy", "X-Content-Type-Options", "Referrer-Policy", "Cache-Control"} {
			if want := name + ` = "` + get(path).Header().Get(name) + `"`; !strings.Contains(string(config), want) {
				t.Errorf("netlify.toml lacks %s", want)
			}
		}
	}
}

func TestOnlyTheSiteIsServed(t *testing.T) {
	for _, path := range []string{"/go.mod", "/../go.mod", "/assets/", "/.git/config", "/site_test.go"} {
		if code := get(path).Code; code != http.StatusNotFound {
			t.Errorf("%s gives %d", path, code)
		}
	}
}

func TestWriteReplacesABuildAndNothingElse(t *testing.T) {
	dir := t.TempDir()
	if err := small.Write(dir); err != nil {
		t.Fatal(err)
	}
	if err := (Files{"sw.js": nil}).Write(dir); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(filepath.Join(dir, "assets")); err == nil {
		t.Error("the old release is still there")
	}
	if err := small.Write(filepath.Dir(dir)); err == nil {
		t.Error("it writes into a folder that holds something else")
	}
}

func TestIconsHaveTheirStatedSize(t *testing.T) {
	if config, err := png.DecodeConfig(bytes.NewReader(icon(192))); err != nil || config.Width != 192 || config.Height != 192 {
		t.Errorf("%+v, %v", config, err)
	}
}
