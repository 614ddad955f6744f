package plain

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
)

// written gives a formula's clauses on one line.
func written(f *Formula) string {
	var clauses []string
	for _, clause := range f.All() {
		clauses = append(clauses, "("+strings.TrimSuffix(trace.Write(f, clause, len(clause)), "(empty)")+")")
	}
	return strings.Join(clauses, " ∧ ")
}

var readable = map[string]string{
	"a or not b":                           "(a ∨ ¬b)",
	"\ufeffA OR NOT a\r\n\r\nb # why\r":    "(A ∨ ¬a) ∧ (b)",
	"(p ∨ ¬q) ∧ (q) ∧\n(r ∨ ¬¬p)":          "(p ∨ ¬q) ∧ (q) ∧ (r ∨ p)",
	"c or d\nc or not d":                   "(c ∨ d) ∧ (c ∨ ¬d)",
	"\xff\xfe!\x00a\x00\n\x00":             "(¬a)",
	"p\nc":                                 "(p) ∧ (c)",
	"!a || b\n~a | -b":                     "(¬a ∨ b) ∧ (¬a ∨ ¬b)",
	"a and not b and (c or d) and e":       "(a) ∧ (¬b) ∧ (c ∨ d) ∧ (e)",
	"(a or b)\nand (c)":                    "(a ∨ b) ∧ (c)",
	"rain and not roof -> wet or umbrella": "(¬rain ∨ roof ∨ wet ∨ umbrella)",
	"(a->b) & (b & c => -a)":               "(¬a ∨ b) ∧ (¬b ∨ ¬c ∨ ¬a)",
	`(x_1 \lor \neg x_2) \land (x_2)`:      "(x_1 ∨ ¬x_2) ∧ (x_2)",
	"été or x₁ or a'\n()":                  "(été ∨ x₁ ∨ a') ∧ ()",

	"c a or b\np cnf 20000000 2\n20000000 -7 0 0": "(x20000000 ∨ ¬x7) ∧ ()",
	"1 -2 0\n2 0": "(x1 ∨ ¬x2) ∧ (x2)",
	"p cnf 0 0":   "",
}

func TestRead(t *testing.T) {
	for text, want := range readable {
		if f, err := Read(strings.NewReader(text)); err != nil || written(f) != want {
			t.Errorf("%q gives %+v, %v; want %s", text, f, err, want)
		}
	}
}

var refused = map[string]string{
	"":                        "there is no clause here",
	"# nothing":               "there is no clause here",
	"a or b\nä or":            "line 2, column 5: the line ends where a variable should be",
	"a b":                     `line 1, column 3: "b" stands where "or" or "and" should be`,
	"a or b, c":               `line 1, column 7: "," stands where "or" should be`,
	"a or b and c":            "column 8: this is more than one clause",
	"a and b or c":            "column 9: this is not in conjunctive normal form",
	"(a and b) or c":          `column 9: a clause has "or" between its literals`,
	"(a or b) or c":           "not in conjunctive normal form",
	"(a) and b -> c":          "not in conjunctive normal form",
	"a -> b -> c":             "more than one clause",
	"a <-> b":                 `"<" stands where`,
	"not (a or b)":            "column 5: brackets go round a whole clause",
	"(a or b":                 `the line ends where "or" or ")" should be`,
	"a or 2":                  `"2" is no name`,
	"a or False":              "clauses have no constants",
	strings.Repeat("a", 41):   "past the limit of 40 characters",
	"1 2 0\na or b":           "line 2",
	"p wcnf 1 1\n1 1 0":       "no other kind of problem",
	"s SATISFIABLE\nv 1 -2 0": "a solver's answer",
}

func TestReadNamesTheFaultAndItsPlace(t *testing.T) {
	for text, want := range refused {
		if _, err := Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
	if _, err := Read(strings.NewReader(strings.Repeat("a or b\n", MaxText/7+1))); err == nil || !strings.Contains(err.Error(), "past the limit of 16 MB") {
		t.Errorf("a long text gives %v", err)
	}
}

func TestVariablesAreInOrder(t *testing.T) {
	f, err := Read(strings.NewReader("x10 or b or x2 or not a"))
	if err != nil || !slices.Equal(f.Names, []string{"a", "b", "x2", "x10"}) || f.DIMACS(f.Lits[3]) != -1 {
		t.Errorf("got %+v, %v", f, err)
	}
}

func TestRecognise(t *testing.T) {
	for text, want := range map[string]bool{
		"c hello\np cnf 1 1\n1 0": true, "1 -2 0\n2 3 0": true, "a or b": true, "¬a": true, "a | -b": true, "a or b\nb or or": true,
		"1 2 3 0\n3 4 1 0\n2 1 4 0\n4 3 2 0": false, "1 -1 -1 0\n-1 4 1 0": false, "ABCD\nCDAB\nBADC\nDCBA": false,
		"-BCD\n--AB\n-ADC\nDCBA": false, "A|B|C|D\nC|D|A|B": false, "easy or hard\n" + testkit.Easy: false, "": false,
	} {
		if Recognise([]byte(text)) != want {
			t.Errorf("%q is a formula: want %v", text, want)
		}
	}
}

func TestNoPublicPuzzleIsTakenForAFormula(t *testing.T) {
	for folder, want := range map[string]bool{"sets": false, "formats": false, "pastes": false, "large": false, "25x25": false, "variants": false, "dimacs": true} {
		err := filepath.WalkDir(testkit.Data(t, folder), func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			text, err := os.ReadFile(path)
			if Recognise(text) != want {
				t.Errorf("%s is a formula: want %v", path, want)
			}
			return err
		})
		if err != nil {
			t.Error(err)
		}
	}
}

// FuzzRead requires that whatever is read with names is read the same once written.
func FuzzRead(f *testing.F) {
	for _, texts := range []map[string]string{readable, refused} {
		for text := range texts {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		Recognise([]byte(text))
		formula, err := Read(strings.NewReader(text))
		if err != nil || len(formula.Names) == 0 {
			return
		}
		if again, err := Read(strings.NewReader(written(formula))); err != nil || written(again) != written(formula) {
			t.Errorf("%s is read as %+v, %v", written(formula), again, err)
		}
	})
}
