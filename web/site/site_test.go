package site

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"testing"
)

var small = Files{"index.html": []byte("<p>"), "sw.js": nil, "assets/1/app.wasm": nil}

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
