// Package host serves the built site on this machine, with the headers that
// netlify.toml asks of a real host.
package host

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"path"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// Policy is the content security policy: nothing from another origin, nothing
// inline. The page carries it too, for hosts that send no headers.
const Policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; " +
	"connect-src 'self'; worker-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'none'"

// mediaTypes overrule the system's own table, which on Windows may call a
// script plain text, so that the browser refuses it.
var mediaTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8",
	".wasm": "application/wasm", ".webmanifest": "application/manifest+json",
}

// A Site gives the content of the file at a slash-separated path, if there is one.
type Site func(name string) (content []byte, ok bool)

// ServeHTTP answers with one of the site's files.
func (site Site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" {
		name = "index.html"
	}
	content, ok := site(name)
	if !ok {
		http.NotFound(w, r)
		return
	}
	header := w.Header()
	header.Set("Content-Security-Policy", Policy+"; frame-ancestors 'none'") // which only a header can say
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	header.Set("Cache-Control", "no-cache")
	if strings.HasPrefix(name, "assets/") {
		header.Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	if mediaType, ok := mediaTypes[path.Ext(name)]; ok {
		header.Set("Content-Type", mediaType)
	}
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}

// ErrPortTaken is in Serve's error if another program listens on the port.
var ErrPortTaken = errors.New("is in use by another program")

// Serve answers on a port of the loopback address until ctx ends. Port 0 is
// any that is free. Once it listens, it writes the address to out.
func Serve(ctx context.Context, port int, handler http.Handler, out io.Writer) error {
	const windowsAddressInUse = syscall.Errno(10048)
	listener, err := net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(port))
	if errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, windowsAddressInUse) {
		return fmt.Errorf("port %d %w", port, ErrPortTaken)
	} else if err != nil {
		return fmt.Errorf("cannot use port %d: %w", port, err)
	}
	fmt.Fprintf(out, "Sudoku SAT Lab is at http://localhost:%d/ (Ctrl-C stops it)\n", listener.Addr().(*net.TCPAddr).Port)
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })() // Serve reports what matters
	if err := server.Serve(listener); ctx.Err() == nil {
		return err
	}
	return nil
}
