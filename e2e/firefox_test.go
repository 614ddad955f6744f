package e2e

import (
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"sudokusat/internal/testkit"
)

// firefoxPreferences keep a new profile quiet, and off every network but this machine's.
const firefoxPreferences = `user_pref("network.dns.disabled", true);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("browser.shell.checkDefaultBrowser", false);
user_pref("browser.aboutwelcome.enabled", false);
user_pref("termsofuse.bypassNotification", true);
`

// Firefox does not speak Chromium's protocol, so a script beside the site drives it.
func TestTheMainFlowInFirefox(t *testing.T) {
	firefox, built := firstTool(t, "firefox-esr", "firefox"), files(t)
	outcome := make(chan string, 1)
	var offline atomic.Bool
	mux := http.NewServeMux()
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprintf(w, `<!doctype html><body data-puzzle=%s data-solution=%s><iframe src=site/ width=1300 height=740></iframe>
			<script type=module src=driver.js></script>`, testkit.Seventeen, testkit.SeventeenSolution)
	})
	mux.Handle("/driver.js", http.FileServer(http.Dir("testdata")))
	mux.HandleFunc("/site/", func(w http.ResponseWriter, r *http.Request) {
		if offline.Load() {
			panic(http.ErrAbortHandler)
		}
		http.StripPrefix("/site", built).ServeHTTP(framed{w}, r)
	})
	mux.HandleFunc("POST /offline", func(http.ResponseWriter, *http.Request) { offline.Store(true) })
	mux.HandleFunc("POST /outcome", func(_ http.ResponseWriter, r *http.Request) {
		text, _ := io.ReadAll(r.Body)
		outcome <- string(text)
	})

	profile, err := os.MkdirTemp("", "firefox")
	if err != nil {
		t.Fatal(err)
	}
	defer os.RemoveAll(profile) // not t.TempDir, which fails while Firefox's last processes still write
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences), 0o644); err != nil {
		t.Fatal(err)
	}
	command := exec.Command(firefox, "--headless", "--no-remote", "--profile", profile, serve(t, mux).URL)
	command.Env = append(os.Environ(), "HOME="+profile)
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() {
		_ = command.Process.Kill()
		_ = command.Wait()
	}()
	select {
	case got := <-outcome:
		if got != "ok" {
			t.Error(got)
		}
	case <-time.After(3 * *patience):
		t.Error("Firefox never reported")
	}
}

// framed lets the driver's page hold the site in a frame. The rest of the policy stands.
type framed struct{ http.ResponseWriter }

func (f framed) WriteHeader(code int) {
	f.Header().Set("Content-Security-Policy", strings.Replace(f.Header().Get("Content-Security-Policy"), "ancestors 'none'", "ancestors 'self'", 1))
	f.ResponseWriter.WriteHeader(code)
}
