// Command web builds the site, and serves it during development. Run it from
// the project's root:
//
//	web serve [-port 8000]
//	web build [-out dist]
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"

	"sudokusat/internal/host"
	"sudokusat/web/site"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "web:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 || args[0] != "serve" && args[0] != "build" {
		return errors.New("usage: web serve [-port 8000] | web build [-out dist]")
	}
	flags := flag.NewFlagSet(args[0], flag.ExitOnError)
	port := flags.Int("port", 8000, "the port to serve on")
	out := flags.String("out", "dist", "the folder to write the site to")
	if err := flags.Parse(args[1:]); err != nil {
		return err
	}
	if args[0] == "serve" {
		return serve(*port)
	}
	files, err := site.Build(".", site.Options{})
	if err != nil {
		return err
	}
	if err := files.Write(*out); err != nil {
		return err
	}
	fmt.Printf("Wrote %s: %d files, %.2f MB gzipped\n", *out, len(files), float64(files.GzippedSize())/1e6)
	return nil
}

func serve(port int) error {
	fmt.Println("Building the site…")
	server := &devServer{root: ".", build: func() (site.Files, error) { return site.Build(".", site.Options{Live: true}) }}
	if _, err := server.current(true); err != nil {
		return err
	}
	err := host.Serve(context.Background(), port, server, os.Stdout)
	if errors.Is(err, host.ErrPortTaken) {
		return fmt.Errorf("%w; choose another, as in `make run PORT=%d`", err, port+1)
	}
	return err
}
