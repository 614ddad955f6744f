// Package site builds the static site.
package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Options vary a build.
type Options struct {
	// Live is for the development server: a reload then shows a new build at
	// once, where a visitor would be offered it.
	Live bool
	// Label is built into the release, so that the same sources can make another.
	Label string
}

// Build makes the site from the project at root.
//
// Code and styles go into a folder named after their hash, so that a page can
// only ever load the files that it was built with, and hosts can cache them for good.
func Build(root string, options Options) (Files, error) {
	assets, err := buildAssets(root)
	if err != nil {
		return nil, err
	}
	files := Files{"icon-192.png": icon(192), "icon-512.png": icon(512)}
	for _, name := range []string{"manifest.webmanifest", "rescue.js", "sw.js"} {
		if files[name], err = os.ReadFile(filepath.Join(root, "static", name)); err != nil {
			return nil, err
		}
	}
	hash := sha256.New()
	hash.Write([]byte(options.Label))
	for _, part := range []Files{assets, files, {"": page("")}} {
		for _, name := range slices.Sorted(maps.Keys(part)) {
			hash.Write(part[name])
		}
	}
	folder := fmt.Sprintf("assets/%x/", hash.Sum(nil)[:6])

	cached := map[string]string{"./": "", "manifest.webmanifest": "", "icon-192.png": "", "icon-512.png": "", "rescue.js": integrity(files["rescue.js"])}
	for name, content := range assets {
		files[folder+name], cached[folder+name] = content, integrity(content)
	}
	release, err := json.Marshal(map[string]any{"folder": folder, "files": cached, "live": options.Live})
	files["sw.js"] = bytes.Replace(files["sw.js"], []byte("= RELEASE"), append([]byte("= "), release...), 1)
	files["index.html"] = page(folder)
	return files, err
}

// integrity is the hash by which a browser checks a download.
func integrity(content []byte) string {
	sum := sha256.Sum256(content)
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}

func buildAssets(root string) (Files, error) {
	wasm, err := compile(root, "./wasm")
	if err != nil {
		return nil, err
	}
	runtime, err := goScripts()
	if err != nil {
		return nil, err
	}
	assets := Files{"app.wasm": wasm}
	scripts, _ := filepath.Glob(filepath.Join(root, "static", "js", "*.js")) // fails only on a bad pattern
	styles, _ := filepath.Glob(filepath.Join(root, "static", "css", "*.css"))
	for _, path := range slices.Concat(scripts, styles, []string{filepath.Join(runtime, "wasm_exec.js")}) {
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		name := filepath.Base(path)
		if filepath.Ext(name) == ".css" {
			name = "app.css" // all in one, in the order of their names
		}
		assets[name] = append(assets[name], content...)
	}
	assets["app.css"] = append(assets["app.css"], ":root { --whole: 1; }\n"...) // rescue.js looks for it
	return assets, nil
}

// goScripts is the folder of the JavaScript that Go's wasm needs to run.
func goScripts() (string, error) {
	goroot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return "", fmt.Errorf("finding the Go toolchain: %w", err)
	}
	return filepath.Join(strings.TrimSpace(string(goroot)), "lib", "wasm"), nil
}
