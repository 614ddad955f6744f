package e2e

import (
	"net/http"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"sudokusat/internal/testkit"
	"sudokusat/web/site"
)

// A fault answers in place of a file, under the headers that the file would have.
type fault func(w http.ResponseWriter, content []byte)

var (
	absent  fault = func(w http.ResponseWriter, _ []byte) { w.WriteHeader(http.StatusNotFound) }
	halved  fault = func(w http.ResponseWriter, content []byte) { _, _ = w.Write(content[:len(content)/2]) }
	emptied fault = func(http.ResponseWriter, []byte) {}
)

func sentAs(mediaType string) fault {
	return func(w http.ResponseWriter, content []byte) {
		w.Header().Set("Content-Type", mediaType)
		_, _ = w.Write(content)
	}
}

func webPage(w http.ResponseWriter, _ []byte) { sentAs("text/html")(w, []byte("<p>Welcome")) }

// A faultyHost serves a release, with a fault for the files whose names match a pattern.
type faultyHost struct {
	mutex   sync.Mutex
	files   site.Files
	pattern string
	fault   fault
}

func (h *faultyHost) set(files site.Files, pattern string, fault fault) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.files, h.pattern, h.fault = files, pattern, fault
}

func (h *faultyHost) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	h.mutex.Lock()
	files, pattern, fault := h.files, h.pattern, h.fault
	h.mutex.Unlock()
	if faulty, _ := path.Match(pattern, path.Base(r.URL.Path)); faulty {
		files.ServeHTTP(headersOnly{w}, r)
		w.Header().Del("Content-Length")
		fault(w, files[r.URL.Path[1:]])
	} else {
		files.ServeHTTP(w, r)
	}
}

type headersOnly struct{ http.ResponseWriter }

func (headersOnly) WriteHeader(int)                {}
func (headersOnly) Write(body []byte) (int, error) { return len(body), nil }

// onFaultyHost opens no page yet. Once offline has been called, only the service worker's cache is left.
func onFaultyHost(t *testing.T, pattern string, fault fault) (p *tab, host *faultyHost, offline func()) {
	host = &faultyHost{files: files(t), pattern: pattern, fault: fault}
	server := serve(t, host)
	p = newTab(browser(t), t, server.URL+"/", chromedp.WithNewBrowserContext())
	t.Cleanup(func() { p.takeErrors() }) // the browser logs each fault
	return p, host, func() {
		server.CloseClientConnections()
		server.Close()
		call(p, network.ClearBrowserCache, cdp.Empty{})
	}
}

const alert = ".failure:not([hidden])"

// isDead requires a notice in view, over a page that is greyed out.
func (p *tab) isDead(phrases ...string) {
	p.t.Helper()
	p.sees(alert, phrases...)
	p.until(script(`document.querySelector(%s).checkVisibility()`, alert))
	p.until(`getComputedStyle(document.querySelector("#app")).pointerEvents === "none" || !getComputedStyle(document.body).getPropertyValue("--whole")`)
	if *screenshots == "" {
		return
	}
	for scheme, width := range map[string]int64{"light": 1366, "dark": 390} {
		p.resize(width, 768)
		p.media("", "prefers-color-scheme: "+scheme)
		name := strings.ReplaceAll(p.t.Name(), "/", "-") + "-" + scheme + ".png"
		if err := os.WriteFile(filepath.Join(*screenshots, name), run(p, chromedp.CaptureScreenshot()), 0o644); err != nil {
			p.t.Fatal(err)
		}
	}
	p.resize(1366, 768)
}

func TestABadFileIsNamedAndThenFetchedPastTheCache(t *testing.T) {
	for name, c := range map[string]struct {
		pattern string
		fault   fault
		says    string
	}{
		"no loader":         {"loader.js", absent, "404 for loader.js"},
		"half a module":     {"patch.js", halved, "incomplete"},
		"empty runtime":     {"wasm_exec.js", emptied, "incomplete"},
		"empty worker":      {"worker.js", emptied, "incomplete"},
		"half the styles":   {"app.css", halved, "incomplete"},
		"no wasm":           {"app.wasm", absent, "404 for app.wasm"},
		"half the wasm":     {"app.wasm", halved, "app.wasm is incomplete"},
		"a page for wasm":   {"app.wasm", webPage, "a web page in place of app.wasm"},
		"one wrong type":    {"worker.js", sentAs("text/plain"), "sends worker.js as text/plain"},
		"every script text": {"*.js", sentAs("text/plain"), "text/javascript"},
	} {
		t.Run(name, func(t *testing.T) {
			p, host, _ := onFaultyHost(t, c.pattern, c.fault)
			p.beforeLoad(`delete Navigator.prototype.serviceWorker`) // as over plain HTTP: the page must help itself
			_, _ = chromedp.Run(p.ctx, chromedp.Navigate(p.url))     // the page may reload before it has loaded
			p.isDead(c.says)
			host.set(files(t), "", nil)
			run(p, chromedp.Navigate("about:blank"))
			_, _ = chromedp.Run(p.ctx, chromedp.Navigate(p.url))
			p.until(script(`document.querySelector("#board[style]") && !document.querySelector(".starting, " + %s)`, alert))
			p.sees(status, "Exactly one solution") // which a worker finds
		})
	}
}

func TestThePageNeedsNoRescue(t *testing.T) {
	p, _, _ := onFaultyHost(t, "rescue.js", absent)
	p.open("")
	p.has(0, alert)
	p.pasteAndSolve()
}

func TestOpenedAsAFile(t *testing.T) {
	dir := t.TempDir()
	if err := files(t).Write(dir); err != nil {
		t.Fatal(err)
	}
	p := newTab(browser(t), t, "file://"+filepath.ToSlash(dir)+"/index.html", chromedp.WithNewBrowserContext())
	run(p, chromedp.Navigate(p.url))
	p.isDead("opened as a file", "web server")
	p.takeErrors() // the browser logs the modules that it refuses
}

func TestWithoutJavaScript(t *testing.T) {
	p, _, _ := onFaultyHost(t, "", nil)
	call(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	run(p, chromedp.Navigate(p.url))
	call(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{})
	p.isDead("needs JavaScript")
}

func TestAnUpdateIsFetchedPastTheCache(t *testing.T) {
	for name, fault := range map[string]fault{"absent": absent, "halved": halved, "mistyped": sentAs("text/plain")} {
		t.Run(name, func(t *testing.T) {
			p, host, offline := onFaultyHost(t, "", nil)
			p.open("")
			p.cached()
			old := eval[string](p, release)
			host.set(nextRelease(t), "patch.js", fault)
			eval[bool](p, checkForUpdate)
			if eval[bool](p, `navigator.serviceWorker.ready.then(r => Boolean(r.waiting))`) {
				t.Fatal("a bad file was taken up")
			}
			host.set(nextRelease(t), "", nil)
			eval[bool](p, checkForUpdate)
			p.sees("#update", "new version")
			offline()
			p.click("Update")
			p.until(release + script(` !== %s`, old))
			p.ready()
			p.sees(status, "Exactly one solution")
		})
	}
}

const (
	evictAll    = `caches.keys().then(names => Promise.all(names.map(name => caches.delete(name)))).then(() => true)`
	firstCache  = `caches.keys().then(names => caches.open(names[0]))`
	evictWasm   = firstCache + `.then(async cache => cache.delete((await cache.keys()).find(key => key.url.endsWith(".wasm"))))`
	cachedFiles = `caches.keys().then(names => Promise.all(names.map(async name => (await (await caches.open(name)).keys()).length))).then(counts => Math.max(0, ...counts))`
)

func TestAnEvictedCacheFillsAgain(t *testing.T) {
	for name, evict := range map[string]string{"wholly": evictAll, "partly": evictWasm} {
		t.Run(name, func(t *testing.T) {
			p, _, offline := onFaultyHost(t, "", nil)
			p.open("")
			p.cached()
			all := eval[int](p, cachedFiles)
			eval[bool](p, evict)
			p.open("")
			p.until(cachedFiles + script(`.then(count => count === %s)`, all))
			offline()
			p.open("")
			p.pasteAndSolve()
		})
	}
}

func TestEvictedWhileTheHostMovedOn(t *testing.T) {
	p, host, offline := onFaultyHost(t, "", nil)
	p.open("")
	p.cached()
	old := eval[string](p, release)
	eval[bool](p, evictWasm)
	call(p, network.ClearBrowserCache, cdp.Empty{})
	host.set(nextRelease(t), "", nil)
	p.reload()
	eval[bool](p, checkForUpdate)
	p.until(`caches.match("./").then(page => page.text()).then(html => html.includes(` + release + `))`)
	offline()
	p.reload()
	p.pasteAndSolve()
	if eval[string](p, release) == old || p.count("#update") != 0 {
		t.Error("the page should be the host's new one, with nothing to offer")
	}
}

func TestAPackedFileIsNamed(t *testing.T) {
	p := visit(t, "")
	for suffix, packing := range map[string]string{"gz": "gzip", "bz2": "bzip2", "xz": "xz", "lzma": "lzma", "zst": "zstd"} {
		p.drop(filepath.Join(testkit.Root(), "cmd/sudokusat/internal/unpack/testdata/formula.cnf."+suffix), "#board")
		p.sees("body", "compressed with "+packing+"; unpack it first")
	}
}
