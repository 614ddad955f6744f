//go:build unix

package e2e

import (
	"bufio"
	"context"
	"errors"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"sudokusat/internal/testkit"
)

// shell runs a script in dir, with the arguments as $1 and so on, and returns its standard output.
func shell(t *testing.T, dir, script string, args ...string) string {
	t.Helper()
	cmd := exec.Command("sh", append([]string{"-ec", script, "sh"}, args...)...)
	var stderr strings.Builder
	cmd.Dir, cmd.Stderr = dir, &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", script, err, &stderr)
	}
	return string(output)
}

// served runs `sudokusat serve` on a free port until the test ends, and returns the port.
func served(t *testing.T, program string, flags ...string) string {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 5**patience)
	cmd := exec.CommandContext(ctx, program, append([]string{"serve", "--port", "0"}, flags...)...)
	cmd.Stderr, cmd.WaitDelay = os.Stderr, *patience
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	stdout, err := cmd.StdoutPipe()
	if err := errors.Join(err, cmd.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		cancel()
		if err := cmd.Wait(); cmd.ProcessState.ExitCode() != 130 {
			t.Errorf("after Ctrl-C: %v", err)
		}
	})
	line, _ := bufio.NewReader(stdout).ReadString('\n')
	address := regexp.MustCompile(`http://localhost:(\d+)/`).FindStringSubmatch(line)
	if address == nil {
		t.Fatalf("%s prints %q", program, line)
	}
	return address[1]
}

func TestTheInstalledSiteIsServed(t *testing.T) {
	dir := t.TempDir()
	// Without -trimpath the build can use what the other tests have compiled.
	shell(t, testkit.Root(), `umask 077; "$1" install DESTDIR="$2/staged root" PREFIX=/opt GOBUILD="go build"`, testkit.Tool(t, "make"), dir)
	if private := shell(t, dir, `find "staged root" ! -perm -044`); private != "" {
		t.Errorf("other users cannot read %s", private)
	}
	shell(t, dir, `mv "staged root/opt" opt; ln -s opt/bin/sudokusat link; mkdir -p archive checkout/bin
		ln opt/bin/sudokusat archive; cp -R opt/share/sudokusat/site archive/site
		ln opt/bin/sudokusat checkout/bin; cp -R archive/site checkout/dist; ln opt/bin/sudokusat archive/site/alone`)
	if cnf := shell(t, dir, `echo $1 | opt/bin/sud2sat`, testkit.Easy); !strings.Contains(cnf, "p cnf 729 ") {
		t.Errorf("sud2sat writes %.100s", cnf)
	}

	var port string
	for _, args := range [][]string{{"archive/sudokusat"}, {"checkout/bin/sudokusat"}, {"archive/site/alone", "--site", dir + "/checkout/dist"}, {"link"}} {
		port = served(t, filepath.Join(dir, args[0]), args[1:]...)
		for path, want := range map[string]int{"": 200, "sw.js": 200, "assets": 404, "missing": 404, "../site/sw.js": 404} {
			response, err := (&http.Client{Timeout: *patience}).Get("http://127.0.0.1:" + port + "/" + path)
			if err != nil {
				t.Fatal(err)
			}
			response.Body.Close()
			if response.StatusCode != want || want == 200 && response.Header.Get("Content-Security-Policy") == "" {
				t.Errorf("%s, /%s: %s, %v", args[0], path, response.Status, response.Header)
			}
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), *patience)
	defer cancel()
	if output, err := exec.CommandContext(ctx, dir+"/link", "serve", "--port", port).CombinedOutput(); err == nil ||
		string(output) != "sudokusat: port "+port+" is in use by another program; choose another with --port\n" {
		t.Errorf("on a taken port: %v, %s", err, output)
	}
	p := newTab(browser(t), t, "http://127.0.0.1:"+port+"/", chromedp.WithNewBrowserContext())
	p.open("")
	p.cached()
	p.pasteAndSolve()
}

func TestTheManualsRecipeForAnotherModule(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join(testkit.Root(), "docs", "library.md"))
	if err != nil {
		t.Fatal(err)
	}
	recipe := regexp.MustCompile("(?s)# The library.*?```go\n(.*?)```.*?```sh\n(.*?)```").FindStringSubmatch(string(manual))
	if recipe == nil {
		t.Fatal("the manual has no recipe")
	}
	t.Setenv("GOPROXY", "off") // this module's own tests have fetched and verified all that is needed
	t.Setenv("GOSUMDB", "off")
	output := shell(t, t.TempDir(), `ln -s "$1" sudokusat; mkdir mine; cd mine; printf %s "$2" > main.go; `+recipe[2], testkit.Root(), recipe[1])
	if output != "solved 1243342143122134\n" {
		t.Errorf("it prints %q", output)
	}
}
