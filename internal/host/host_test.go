package host

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

func TestEveryHeaderOfNetlifyIsSent(t *testing.T) {
	config, err := os.ReadFile(filepath.Join(testkit.Root(), "netlify.toml"))
	if err != nil {
		t.Fatal(err)
	}
	var response *httptest.ResponseRecorder
	checked := 0
	_, rules, _ := strings.Cut(string(config), "[[headers]]")
	for _, setting := range regexp.MustCompile(`(?m)^(\S+) = "(.*)"$`).FindAllStringSubmatch(rules, -1) {
		if name, value := setting[1], setting[2]; name == "for" {
			response = httptest.NewRecorder()
			request := httptest.NewRequest(http.MethodGet, strings.Replace(value, "*", "1/app.wasm", 1), nil)
			Site(func(string) ([]byte, bool) { return nil, true }).ServeHTTP(response, request)
		} else if checked++; response.Header().Get(name) != value {
			t.Errorf("%s is %q, and in netlify.toml %q", name, response.Header().Get(name), value)
		}
	}
	if checked < 7 {
		t.Errorf("netlify.toml sets only %d headers", checked)
	}
}
