// Package e2e tests the built site in real browsers.
package e2e

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"sudokusat/internal/testkit"
	"sudokusat/web/site"
)

// patience bounds every wait. It is no measure of speed: the machine may be busy.
var patience = flag.Duration("patience", time.Minute, "how long to wait for anything")

var (
	builtSite = sync.OnceValues(func() (site.Files, error) { return site.Build(testkit.Root(), site.Options{}) })
	chromium  struct {
		once sync.Once
		ctx  context.Context
		stop func()
		err  error
	}
)

func TestMain(m *testing.M) {
	code := m.Run()
	if chromium.stop != nil {
		chromium.stop()
	}
	os.Exit(code)
}

// firstTool finds one of a browser's names on the PATH.
func firstTool(t *testing.T, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return testkit.Tool(t, names[0])
}

// browser returns the one Chromium that all tests share.
func browser(t *testing.T) context.Context {
	t.Helper()
	path := firstTool(t, "chromium", "chromium-browser", "google-chrome")
	chromium.once.Do(func() {
		options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
			chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
			// A desktop's pointer, which a headless browser otherwise denies having.
			chromedp.Flag("blink-settings", "primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4"),
			chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"), chromedp.WSURLReadTimeout(*patience))
		if os.Geteuid() == 0 {
			options = append(options, chromedp.NoSandbox)
		}
		allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
		ctx, stop := chromedp.NewContext(allocator)
		chromium.ctx, chromium.stop = ctx, func() { stop(); stopAllocator() }
		chromium.err = chromedp.Do(ctx)
	})
	if chromium.err != nil {
		t.Fatal(chromium.err)
	}
	return chromium.ctx
}

func files(t *testing.T) site.Files {
	t.Helper()
	built, err := builtSite()
	if err != nil {
		t.Fatal(err)
	}
	return built
}

func serve(t *testing.T, handler http.Handler) *httptest.Server {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server
}

// A tab is a page in a profile of its own. Its methods fail the test where they cannot do their job.
type tab struct {
	t   *testing.T
	ctx context.Context
	url string // of the site

	mutex  sync.Mutex
	errors []string // from the console; any left at the end fail the test
}

// visit serves the site and opens it at a link, on a laptop.
func visit(t *testing.T, link string) *tab {
	t.Helper()
	p := newTab(browser(t), t, serve(t, files(t)).URL+"/", chromedp.WithNewBrowserContext())
	p.open(link)
	return p
}

func newTab(parent context.Context, t *testing.T, url string, options ...chromedp.ContextOption) *tab {
	t.Helper()
	ctx, cancel := chromedp.NewContext(parent, options...)
	p := &tab{t: t, ctx: ctx, url: url}
	if err := chromedp.Do(ctx); err != nil {
		t.Fatal(err)
	}
	console := chromedp.Console(ctx)
	go func() {
		for message, err := range console {
			if err == nil && (message.IsException() || message.Type == chromedp.ConsoleError || strings.Contains(message.Text, "panic")) {
				p.mutex.Lock()
				p.errors = append(p.errors, message.Text)
				p.mutex.Unlock()
			}
		}
	}()
	t.Cleanup(func() {
		if errors := p.takeErrors(); len(errors) > 0 {
			t.Errorf("the console has errors:\n%s", strings.Join(errors, "\n"))
		}
		cancel()
	})
	p.resize(1366, 768)
	p.beforeLoad(clickGuard)
	// A service worker with a debugger attached is kept alive, and can hang the page when another takes over.
	call(p, cdp.Command[map[string]any, cdp.Empty]{Method: "Target.setAutoAttach"}, map[string]any{"autoAttach": true, "waitForDebuggerOnStart": false, "flatten": true,
		"filter": []map[string]any{{"type": "service_worker", "exclude": true}, {"type": "worker"}}})
	return p
}

func (p *tab) takeErrors() []string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	errors := p.errors
	p.errors = nil
	return errors
}

// bounded is the context for one request to the browser, so that one which is never answered fails the test.
func (p *tab) bounded() context.Context {
	ctx, cancel := context.WithTimeout(p.ctx, 3**patience)
	p.t.Cleanup(cancel)
	return ctx
}

func run[T any](p *tab, action chromedp.Action[T]) T {
	p.t.Helper()
	result, err := chromedp.Run(p.bounded(), action)
	if err != nil {
		p.t.Fatal(err)
	}
	return result
}

func call[P, R any](p *tab, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	result, err := chromedp.Call(p.bounded(), command, params)
	if err != nil {
		p.t.Fatal(err)
	}
	return result
}

// script formats JavaScript, with each argument as a JSON value.
func script(format string, args ...any) string {
	values := make([]any, len(args))
	for i, arg := range args {
		encoded, _ := json.Marshal(arg) // strings and numbers always encode
		values[i] = string(encoded)
	}
	return fmt.Sprintf(format, values...)
}

func eval[T any](p *tab, expression string) T {
	p.t.Helper()
	return run(p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// until waits for a JavaScript condition. It may span a reload.
func (p *tab) until(condition string) {
	p.t.Helper()
	for start := time.Now(); ; time.Sleep(15 * time.Millisecond) {
		held, err := chromedp.Run(p.bounded(), chromedp.Evaluate[bool]("(async () => Boolean(await ("+condition+")))()", chromedp.EvalAwaitPromise))
		if err == nil && held {
			return
		}
		if time.Since(start) > *patience {
			p.t.Fatalf("never true: %s (%v)\nthe page says: %s", condition, err, eval[string](p,
				`["#status", "#notices", "#panel"].map(s => document.querySelector(s)?.innerText.replace(/\s+/g, " ").slice(0, 900)).join("\n--\n")`))
		}
	}
}

// open loads the site afresh, and waits until Go has taken over.
func (p *tab) open(link string) {
	p.t.Helper()
	run(p, chromedp.Steps(chromedp.Navigate("about:blank"), chromedp.Navigate(p.url+link)))
	p.ready()
}

func (p *tab) reload() {
	p.t.Helper()
	run(p, chromedp.Reload())
	p.ready()
}

func (p *tab) ready() {
	p.t.Helper()
	p.until(`document.querySelector("#board[style], #variables")`)
}

// follow changes the link in the open page.
func (p *tab) follow(link string) {
	p.t.Helper()
	eval[bool](p, script(`new Promise(done => { addEventListener("hashchange", () => done(true), {once: true}); location.hash = %s })`, link))
}

func (p *tab) resize(width, height int64) {
	p.t.Helper()
	if width < 600 {
		run(p, chromedp.EmulateViewport(width, height, chromedp.EmulateMobile, chromedp.EmulateTouch))
	} else {
		run(p, chromedp.EmulateViewport(width, height))
	}
}

// beforeLoad runs a script in every later page, ahead of the page's own.
func (p *tab) beforeLoad(source string) {
	p.t.Helper()
	call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: source})
}
