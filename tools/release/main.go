// Release packs the built site and the command line into archives, with their
// checksums. It is run from the project's root, by "make release".
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const allTargets = "linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64"

// filters are the other names of the binary.
var filters = []string{"sud2sat", "sud2sat2", "sud2sat3", "sat2sud"}

var license = member{name: "LICENSE", source: "LICENSE"}

type release struct {
	version, out string
	site         []member // the built site's files
	sums         strings.Builder
}

func main() {
	var r release
	flag.StringVar(&r.version, "version", "dev", "the version, for file names and --version")
	flag.StringVar(&r.out, "out", "release", "the folder for the archives")
	site := flag.String("site", "dist", "the folder with the built site")
	targets := flag.String("targets", allTargets, "the systems to build the command line for")
	flag.Parse()
	if err := r.make(*site, strings.Fields(*targets)); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func (r *release) make(site string, targets []string) error {
	if r.version == "" || strings.ContainsAny(r.version, `/\ '"`) {
		return fmt.Errorf("the version %q cannot be part of a file name", r.version)
	}
	if err := os.MkdirAll(r.out, 0o755); err != nil {
		return err
	}
	if err := r.packSite(site); err != nil {
		return err
	}
	for _, target := range targets {
		system, processor, _ := strings.Cut(target, "/")
		if err := r.packCommand(system, processor); err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
	}
	return os.WriteFile(filepath.Join(r.out, "SHA256SUMS"), []byte(r.sums.String()), 0o644)
}

func (r *release) packSite(dir string) error {
	if _, err := os.Stat(filepath.Join(dir, "index.html")); err != nil {
		return fmt.Errorf("the site is not built (make dist): %w", err)
	}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && name != "LICENSE" {
			r.site = append(r.site, member{name: name, source: filepath.Join(dir, name)})
		}
		return err
	})
	if err != nil {
		return err
	}
	return r.pack("sudokusat-"+r.version+"-site", tarGz, append([]member{license}, r.site...))
}

func (r *release) packCommand(system, processor string) error {
	dir, err := os.MkdirTemp("", "sudokusat-release-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	binary := filepath.Join(dir, "sudokusat")
	build := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w -X main.version="+r.version, "-o", binary, "./cmd/sudokusat")
	build.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+processor, "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	kind := tarGz
	if system == "windows" {
		kind = zipFile
	}
	name := strings.Join([]string{"sudokusat", r.version, strings.Replace(system, "darwin", "macos", 1), processor}, "-")
	return r.pack(name, kind, commandMembers(system, binary, r.site))
}

func commandMembers(system, binary string, site []member) []member {
	members := []member{license, {name: "command-line.md", source: "docs/command-line.md"}}
	for _, file := range site { // where `sudokusat serve` looks
		members = append(members, member{name: "site/" + file.name, source: file.source})
	}
	for i, name := range append([]string{"sudokusat"}, filters...) {
		switch {
		case system == "windows": // which unpacks no links
			members = append(members, member{name: name + ".exe", source: binary, executable: true})
		case i == 0:
			members = append(members, member{name: name, source: binary, executable: true})
		default:
			members = append(members, member{name: name, linkTo: "sudokusat"})
		}
	}
	return members
}

// pack writes an archive that unpacks into one folder of its own name.
func (r *release) pack(name string, kind archiveKind, members []member) error {
	archive, err := kind.build(name, members)
	if err != nil {
		return err
	}
	path := filepath.Join(r.out, name+kind.extension)
	fmt.Fprintf(&r.sums, "%x  %s\n", sha256.Sum256(archive), filepath.Base(path))
	fmt.Println(path)
	return os.WriteFile(path, archive, 0o644)
}
