// Command web builds the site, and serves it during development. Run it from
// the project's root:
//
//	web serve [-port 8000] [-debug]
//	web build [-out dist]
package main

import (
	"errors"
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"time"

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
		return errors.New("usage: web serve [-port 8000] [-debug] | web build [-out dist]")
	}
	flags := flag.NewFlagSet(args[0], flag.ExitOnError)
	port := flags.String("port", "8000", "the port to serve on")
	debug := flags.Bool("debug", false, "serve a larger wasm, whose crash reports have line numbers")
	out := flags.String("out", "dist", "the folder to write the site to")
	if err := flags.Parse(args[1:]); err != nil {
		return err
	}
	if args[0] == "serve" {
		return serve(*port, site.Options{Live: true, Debug: *debug})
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

func serve(port string, options site.Options) error {
	fmt.Println("Building the site…")
	server := &devServer{root: ".", build: func() (site.Files, error) { return site.Build(".", options) }}
	if _, err := server.current(true); err != nil {
		return err
	}
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", port))
	if err != nil {
		return fmt.Errorf("%w\nChoose another port with `make run PORT=8001`", err)
	}
	fmt.Printf("Sudoku SAT Lab is at http://localhost:%d/ (Ctrl-C stops it)\n", listener.Addr().(*net.TCPAddr).Port)
	return (&http.Server{Handler: server, ReadHeaderTimeout: 10 * time.Second}).Serve(listener)
}
