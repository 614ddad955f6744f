package cnf_test

import (
	"bytes"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"sudokusat/solver/cnf"
)

// asPowerShellWrites gives UTF-16 with a byte-order mark and CRLF.
func asPowerShellWrites(text string) string {
	wide := []byte{0xff, 0xfe}
	for _, b := range []byte(strings.ReplaceAll(text, "\n", "\r\n")) {
		wide = append(wide, b, 0)
	}
	return string(wide)
}

// listing writes each clause after its line.
func listing(f *cnf.File) string {
	var clauses []string
	for k, lits := range f.All() {
		clauses = append(clauses, fmt.Sprint(f.Line(k), lits))
	}
	return strings.Join(clauses, " ")
}

var dimacsCases = []struct{ text, clauses, warning string }{
	{"c hello\np cnf 3 2\n1 -2 0\n\n-1 +3 0\n", "3 [1 -2] 5 [-1 3]", ""},
	{"p  cnf\t3 3 \n 1\nc between\n-2 0 3 0 0 c why", "2 [1 -2] 4 [3] 4 []", ""},
	{"p cnf 2 1\n1 2 0\n%\n0\n", "2 [1 2]", ""},
	{"\ufeffp cnf 2 2\r1 0\r2 0\r\x1a", "2 [1] 3 [2]", ""},
	{asPowerShellWrites("p cnf 2 1\n1 -2 0\n"), "2 [1 -2]", ""},
	{"c " + strings.Repeat("long ", 50_000) + "\np cnf 1 1\n1 0\n", "3 [1]", ""},
	{"p cnf 0 0\n", "", ""},
	{"p cnf 9 1\n1 0\n", "2 [1]", ""},
	{"1 -7 0\n", "1 [1 -7]", `the header is missing: it should be "p cnf 7 1"`},
	{"p cnf 1 1.0\n1 0\n", "2 [1]", `"1.0", is not a whole number`},
	{"p cnf 1 5\n1 0\n", "2 [1]", "declares 5 clauses, but the file holds 1"},
	{"p cnf 1 1\n2 0\n", "2 [2]", "declares 1 variable, but the clauses use variable 2"},
	{"p cnf 1\n1 0\n", "2 [1]", "gives no number of clauses"},
	{"1 0\np cnf 1 1\n", "1 [1]", "line 2: the header should come before"},
	{"p cnf 2 1\n1 2", "2 [1 2]", "line 2: the last clause has no closing 0"},
	{"p cnf 2 2\n1\n2 0\n", "2 [1 2]", "line 2: a clause runs on"},
}

func TestReadDIMACS(t *testing.T) {
	for _, c := range dimacsCases {
		f, err := cnf.ReadDIMACS(iotest.HalfReader(strings.NewReader(c.text)))
		if err != nil {
			t.Errorf("%.60q: %v", c.text, err)
			continue
		}
		warnings := strings.Join(f.Warnings, "\n")
		if listing(f) != c.clauses || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("%.60q: clauses %s, warnings %q", c.text, listing(f), warnings)
		}
	}
}

var dimacsFaults = map[string]string{
	"":                                  "no formula here",
	"c only a comment\n":                "no formula here",
	"p cnf 2 1\n1 x2 0\n":               `line 2: "x2" is not a literal`,
	"p cnf 2 1\n1.0 2.0 0\n":            `line 2: "1.0" is not a literal`,
	"p cnf 2 1\n- 1 0\n":                `line 2: "-" is not a literal`,
	"p cnf 2 1\n-0 1 0\n":               "variables count from 1",
	"p cnf 2 2\n1 2\n-1 -2\n":           "line 2: no 0 closes the clause",
	"p wcnf 2 1\n":                      `must start "p cnf"`,
	"p cnf 1 1 1 0\n":                   "start the clauses on a new line",
	"p cnf 1 1\n1 0\np cnf 1 1\n":       "line 3: a second header",
	"SAT\n1 -2 0\n":                     "a solver's answer",
	"p cnf 2000000000 1\n1 0\n":         "claims 2000000000 variables, past the limit of 20,000,000",
	"p cnf 1 2000000000\n1 0\n":         "claims 2000000000 clauses",
	"p cnf 1 1\n-2147483648 0\n":        "line 2: literal -2147483648 is past the limit",
	"18446744073709551617 0\n":          "past the limit",
	strings.Repeat("0", 100) + "1 0\n":  "is not a literal",
	"p cnf 1 1\n1 0\n\x00\x01\x02\x03 ": "not text",
}

func TestReadDIMACSRefuses(t *testing.T) {
	for text, want := range dimacsFaults {
		if _, err := cnf.ReadDIMACS(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestHighVariablesCostNothing(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f, err := cnf.ReadDIMACS(strings.NewReader("p cnf 20000000 40000000\n19999999 0\n"))
	answer, answerErr := cnf.ReadAnswer(strings.NewReader("SAT\n20000000 0\n"))
	runtime.ReadMemStats(&after)
	if err != nil || answerErr != nil || f.NumVars() != 19_999_999 || f.DeclaredVars != 20_000_000 || len(answer.Lits) != 1 {
		t.Fatal(err, answerErr)
	}
	if spent := after.TotalAlloc - before.TotalAlloc; spent > 1<<20 {
		t.Errorf("allocated %d bytes", spent)
	}
}

// FuzzReadDIMACS requires that whatever is read survives being written and read again.
func FuzzReadDIMACS(f *testing.F) {
	for _, c := range dimacsCases {
		f.Add(c.text[:min(len(c.text), 200)])
	}
	for text := range dimacsFaults {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, err := cnf.ReadDIMACS(strings.NewReader(text))
		if err != nil {
			return
		}
		var written bytes.Buffer
		if err := cnf.WriteDIMACS(&written, first, nil); err != nil {
			t.Fatal(err)
		}
		second, err := cnf.ReadDIMACS(&written)
		if err != nil || len(second.Warnings) > 0 || second.NumClauses() != first.NumClauses() || first.NumVars() > 20_000_000 {
			t.Fatalf("read again: %v, %v", second, err)
		}
		for k, lits := range first.All() {
			if !slices.Equal(lits, second.Clause(k, nil)) || first.Line(k) < 1 || k > 0 && first.Line(k) < first.Line(k-1) {
				t.Fatalf("clause %d, on line %d: %v", k, first.Line(k), lits)
			}
		}
	})
}

func ExampleReadDIMACS() {
	f, err := cnf.ReadDIMACS(strings.NewReader("c two clauses\np cnf 3 5\n1 -2 0\n2 3 0\n"))
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(f.Clause(1, nil), "is on line", f.Line(1))
	fmt.Println(f.Warnings[0])
	// Output:
	// [2 3] is on line 4
	// line 2: the header declares 5 clauses, but the file holds 2
}
