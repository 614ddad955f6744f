package e2e

import (
	"maps"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/serviceworker"
	"github.com/chromedp/chromedp"

	"sudokusat/internal/testkit"
	"sudokusat/web/site"
)

func (p *tab) cached() {
	p.t.Helper()
	p.until(`navigator.serviceWorker.controller`)
}

func (p *tab) pasteAndSolve() {
	p.t.Helper()
	p.paste(testkit.Seventeen)
	p.seesGrid(testkit.Seventeen)
	p.click("Solve")
	p.seesGrid(testkit.SeventeenSolution)
}

// A plain file server, under a sub-path, that does not know wasm's media type.
func TestOfflineAfterOneVisitToAPlainHost(t *testing.T) {
	dir := t.TempDir()
	if err := files(t).Write(dir); err != nil {
		t.Fatal(err)
	}
	plain := http.StripPrefix("/course/lab/", http.FileServer(http.Dir(dir)))
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !strings.HasPrefix(r.URL.Path, "/course/lab/") {
			t.Errorf("a request for %s leaves the site", r.URL)
		}
		if w.Header().Set("Cache-Control", "no-store"); strings.HasSuffix(r.URL.Path, ".wasm") {
			w.Header().Set("Content-Type", "application/octet-stream")
		}
		plain.ServeHTTP(w, r)
	}))
	p := newTab(browser(t), t, server.URL+"/course/lab/", chromedp.WithNewBrowserContext())
	p.open("")
	p.cached()
	if foreign := eval[[]string](p, `performance.getEntriesByType("resource").map(e => e.name).filter(n => !n.startsWith(location.origin))`); len(foreign) > 0 {
		t.Errorf("requests to other origins: %v", foreign)
	}
	server.CloseClientConnections()
	server.Close()
	p.reload()
	p.pasteAndSolve()
	p.open("index.html?from=mail#p=" + testkit.Gentle + "&e=triad&tab=steps")
	p.sees("#step-number", "Step 0 of")
}

func TestInstallable(t *testing.T) {
	p := newTab(browser(t), t, serve(t, files(t)).URL+"/") // a private profile cannot install
	p.open("")
	p.cached()
	for _, failure := range call(p, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		t.Errorf("not installable: %s", failure.ErrorID)
	}
}

var builtNext = sync.OnceValues(func() (site.Files, error) { return site.Build(testkit.Root(), site.Options{Label: "next"}) })

func nextRelease(t *testing.T) site.Files {
	t.Helper()
	next, err := builtNext()
	if err != nil {
		t.Fatal(err)
	}
	return next
}

const (
	release        = `document.querySelector("script").getAttribute("src")`
	checkForUpdate = `navigator.serviceWorker.ready.then(r => r.update()).then(r => new Promise(done => {
		const worker = r.installing;
		if (!worker) done(true);
		worker?.addEventListener("statechange", () => done(true));
	}))`
)

func TestUpdateFromOneBuildToTheNext(t *testing.T) {
	next := nextRelease(t)
	halfUploaded := maps.Clone(next)
	maps.DeleteFunc(halfUploaded, func(name string, _ []byte) bool { return strings.HasSuffix(name, ".wasm") })
	var hosted atomic.Value
	hosted.Store(files(t))
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { hosted.Load().(site.Files).ServeHTTP(w, r) }))

	p := newTab(browser(t), t, server.URL+"/", chromedp.WithNewBrowserContext())
	p.open("#p=" + testkit.Gentle)
	p.cached()
	old := eval[string](p, release)
	other := newTab(p.ctx, t, p.url)
	other.open("#p=" + testkit.Easy)

	hosted.Store(halfUploaded)
	eval[bool](p, checkForUpdate)
	p.reload()
	p.sees(status, "Exactly one solution")
	if p.count("#update") != 0 || eval[string](p, release) != old {
		t.Fatal("half a release was taken up")
	}

	hosted.Store(next)
	eval[bool](p, checkForUpdate)
	p.sees("#update", "new version")
	p.reload()
	if eval[string](p, release) != old {
		t.Fatal("the release changed unasked")
	}
	server.CloseClientConnections()
	server.Close() // the offer is of a release that is cached whole
	p.click("Update")
	p.until(release + script(` !== %s`, old))
	p.ready()
	p.seesGrid(testkit.Gentle)
	p.pasteAndSolve()

	other.click("Steps") // the old page can still start a worker of its own release
	other.sees("#step-number", "Step 0 of")
	other.click("Update")
	other.until(release + script(` !== %s`, old))
	if err := chromedp.Cancel(other.ctx); err != nil {
		t.Fatal(err)
	}
	// Once the old service worker has stopped, the next visit clears its release away.
	call(p, serviceworker.Enable, cdp.Empty{})
	call(p, serviceworker.StopAllWorkers, cdp.Empty{})
	p.until(`navigator.serviceWorker.ready.then(r => !r.waiting && r.active.state === "activated")`)
	p.reload()
	p.until(`caches.keys().then(names => names.length === 1)`)
}

// A browser keeps the old service worker in charge for as long as it is busy.
func TestUpdateWhileTheOldServiceWorkerIsBusy(t *testing.T) {
	var hosted atomic.Value
	hosted.Store(files(t))
	asked, done := make(chan struct{}), make(chan struct{})
	defer close(done)
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/slow" {
			close(asked)
			<-done
			return
		}
		hosted.Load().(site.Files).ServeHTTP(w, r)
	}))
	p := newTab(browser(t), t, server.URL+"/", chromedp.WithNewBrowserContext())
	p.open("#p=" + testkit.Gentle)
	p.cached()
	old := eval[string](p, release)
	other := newTab(p.ctx, t, p.url)
	other.open("")
	other.cached()
	eval[bool](other, `(fetch("slow").catch(() => {}), true)`)
	select {
	case <-asked:
	case <-time.After(*patience):
		t.Fatal("the slow request never arrived")
	}

	hosted.Store(nextRelease(t))
	eval[bool](p, checkForUpdate)
	p.click("Update")
	p.until(release + script(` !== %s`, old))
	p.ready()
	p.seesGrid(testkit.Gentle)
	p.pasteAndSolve()
	p.has(0, "#update")
}

func TestTheGridComesBeforeTheWasm(t *testing.T) {
	built, arrive := files(t), make(chan struct{})
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".wasm") {
			select {
			case <-arrive:
			case <-r.Context().Done():
			}
		}
		built.ServeHTTP(w, r)
	}))
	p := newTab(browser(t), t, server.URL+"/", chromedp.WithNewBrowserContext())
	run(p, chromedp.Navigate(p.url))
	p.seesGrid(testkit.Easy)
	p.sees("#clauses", "r1c2 is 6 (given)")
	p.click("Solve") // kept until there is someone to answer it
	close(arrive)
	p.seesGrid(testkit.EasySolution)
}

func TestAFailedWasmDownload(t *testing.T) {
	built := files(t)
	var mended atomic.Bool
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".wasm") && !mended.Load() {
			http.Error(w, "down", http.StatusServiceUnavailable)
			return
		}
		built.ServeHTTP(w, r)
	}))
	p := newTab(browser(t), t, server.URL+"/", chromedp.WithNewBrowserContext())
	run(p, chromedp.Navigate(p.url+"#p="+testkit.Gentle))
	p.sees("#failure:not([hidden])", "could not be loaded", "503")
	mended.Store(true)
	p.click("Try again")
	p.seesGrid(testkit.Gentle)
	p.takeErrors() // the browser logs the 503
}

// The site is past its budget of 2.2 MB, for the reasons in docs/architecture.md. This keeps it from growing further.
func TestTheDownloadDoesNotGrow(t *testing.T) {
	if size := files(t).GzippedSize(); size > 3_050_000 {
		t.Errorf("the site is %d bytes gzipped", size)
	}
}
