//go:build unix

package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strconv"
	"syscall"
	"testing"
	"time"

	"sudokusat/internal/testkit"
)

// A webKit is a session of WebKitGTK's browser, driven by the WebDriver protocol.
type webKit struct {
	t   *testing.T
	url string
}

func startWebKit(t *testing.T) webKit {
	driver, display := testkit.Tool(t, "WebKitWebDriver"), testkit.Tool(t, "xvfb-run")
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	port := strconv.Itoa(free.Addr().(*net.TCPAddr).Port)
	free.Close()
	home, err := os.MkdirTemp("", "webkit")
	if err != nil {
		t.Fatal(err)
	}
	command := exec.Command(display, "--auto-servernum", "--server-args=-screen 0 1400x900x24", driver, "--port="+port)
	command.Env = append(os.Environ(), "HOME="+home, "WEBKIT_DISABLE_COMPOSITING_MODE=1", "NO_AT_BRIDGE=1")
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = syscall.Kill(-command.Process.Pid, syscall.SIGTERM)
		_ = command.Wait()
		os.RemoveAll(home)
	})
	w := webKit{t, "http://127.0.0.1:" + port}
	w.await("the driver to listen", func() bool {
		connection, err := net.Dial("tcp", "127.0.0.1:"+port)
		return err == nil && connection.Close() == nil
	})
	session := w.post("/session", map[string]any{"capabilities": map[string]any{}}).(map[string]any)
	w.url += "/session/" + session["sessionId"].(string)
	w.post("/window/rect", map[string]any{"width": 1366, "height": 860})
	return w
}

func (w webKit) post(path string, body any) any {
	w.t.Helper()
	text, _ := json.Marshal(body) // maps of plain values always encode
	response, err := (&http.Client{Timeout: *patience}).Post(w.url+path, "application/json", bytes.NewReader(text))
	if err != nil {
		w.t.Fatal(err)
	}
	defer response.Body.Close()
	var reply struct{ Value any }
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil || response.StatusCode != http.StatusOK {
		w.t.Fatalf("%s: %v %v", path, reply.Value, err)
	}
	return reply.Value
}

func (w webKit) eval(expression string) any {
	w.t.Helper()
	return w.post("/execute/sync", map[string]any{"script": "return " + expression, "args": []any{}})
}

func (w webKit) await(what string, done func() bool) {
	w.t.Helper()
	for start := time.Now(); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Since(start) > *patience {
			w.t.Fatalf("waited in vain for %s", what)
		}
	}
}

func (w webKit) until(condition string) {
	w.t.Helper()
	w.await(condition, func() bool { return w.eval("(async () => Boolean(await ("+condition+")))()") == true })
}

func (w webKit) sees(selector, text string) {
	w.t.Helper()
	w.until(script(`document.querySelector(%s)?.textContent.includes(%s)`, selector, text))
}

// click is a real one, which the clipboard needs.
func (w webKit) click(target string) {
	w.t.Helper()
	w.until(finder(target))
	for _, id := range w.eval(finder(target)).(map[string]any) {
		w.post(fmt.Sprint("/element/", id, "/click"), map[string]any{})
	}
}

func TestTheMainFlowInWebKit(t *testing.T) {
	site, w := serve(t, files(t)).URL+"/", startWebKit(t)
	w.post("/url", map[string]any{"url": site + "#p=" + testkit.Seventeen + "&e=minimal"})
	w.sees(status, "Exactly one")
	w.click("Solve")
	w.sees(status, "Solved: exactly one")
	w.until(script(`[...document.querySelectorAll('[role="gridcell"]')].map(cell => cell.dataset.value).join("") === %s`, testkit.SeventeenSolution))
	w.click("#tab-steps")
	w.click("Next conflict")
	w.sees(".pane", "Backjump")

	// A formula this long is written by a worker, after the click is over.
	w.eval(script(`void (location.hash = %s)`, link("16x16", "&e=extended")))
	w.sees("#families", "4,096 variables")
	w.click("Copy")
	w.sees("#notices", "Copied the DIMACS")

	// A worker holds a lock for as long as it lives.
	w.eval(script(`void (location.hash = %s)`, endless))
	w.sees(status, "No solution")
	w.click("Solve")
	w.sees(status, "Solving")
	held := `navigator.locks.query().then(({held}) => held.map(lock => lock.name).filter(name => name.startsWith("solve")))`
	searching := w.eval(held).([]any)[0]
	w.click("Cancel")
	w.sees(status, "Cancelled")
	w.until(held + script(`.then(names => !names.includes(%s))`, searching))
}
