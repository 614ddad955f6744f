package notation

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"sudokusat/solver/sudoku"
)

var six = sudoku.Shape{BoxRows: 2, BoxCols: 3}

// spell writes each statement on a 6×6 as "≥ 115 -223", with row, column and digit.
func spell(text string) (string, error) {
	rules, err := Parse(text)
	if err == nil {
		err = Check(rules, six)
	}
	if err != nil {
		return "", err
	}
	var lines []string
	for _, r := range rules {
		r.Expand(six, func(s Statement) {
			line := map[[2]bool]string{{true, false}: "≥", {false, true}: "≤", {true, true}: "="}[[2]bool{s.AtLeastOne, s.AtMostOne}]
			for _, l := range s.Literals {
				line += fmt.Sprintf(" %s%d%d%d", map[bool]string{true: "-"}[l.Negative], six.Row(l.Cell)+1, six.Col(l.Cell)+1, l.Digit)
			}
			lines = append(lines, line)
		})
	}
	return strings.Join(lines, "; "), nil
}

var statements = map[string]string{
	"r1c1=5 or r2c2!=3": "≥ 115 -223",
	"\ufeff# none\r\n\r\n¬R1C1 = 5 ∨ r2c2≠3 # why\r\n":                     "≥ -115 -223",
	"not not (r1c1=1)\nnot r1c1!=2":                                        "≥ 111; ≥ 112",
	"(x(n,h,w) or not x(1,1,1))":                                           "≥ 623 -111",
	"for r in 1..2: some d in r..3: x(r,1,d)":                              "≥ 111 112 113; ≥ 212 213",
	"for d in 1..2: r1c1=d or some c in 2..3: x(1,c,d)":                    "≥ 111 121 131; ≥ 112 122 132",
	"for c, e if 4 < c < e: not x(1,c,1) or not x(1,e,1)":                  "≥ -151 -161",
	"for d in 6..6: exactly one i: x(i, n+1-i, d)":                         "= 166 256 346 436 526 616",
	"at most one i if i ≤ 2, j in 1..2 if i != j or i = 1: not x(i,j,1)":   "≤ -111 -121 -211",
	"For r in 1..1: for c in 2..2: At Least One d if d % 3 == 0: x(r,c,d)": "≥ 123 126",
	"x(2+3*4-10, -1 % n, (-7)/2 + 6)":                                      "≥ 452",
	"x(abs(1-4), 8/2/2, 6-2-1)":                                            "≥ 323",
	"some d if not (d < 5 or d = 6) and 1 = 1: r1c1=d":                     "≥ 115",
	"some d in 0..2 if d != 0 and 2/d = 1: r1c1=d":                         "≥ 112",
	"some d in 2..1: r1c1=d":                                               "≥",
	"for d in 2..1: r9c9=d":                                                "",
}

func TestWhatRulesState(t *testing.T) {
	for text, want := range statements {
		if got, err := spell(text); got != want || err != nil {
			t.Errorf("%s\n got %s (%v)\nwant %s", text, got, err, want)
		}
	}
}

var faults = map[string]string{
	"r1c1=1\n\nfor r, c: x(r, c+1, 1)":    "line 3, column 16: there is no column 7 (when r = 1 and c = 6): columns run from 1 to 6",
	"r7c1=1":                              "line 1, column 1: there is no row 7: rows run from 1 to 6",
	"¬r1c1=0":                             "line 1, column 7: there is no digit 0",
	"for r: x(r,c,1)":                     "column 12: “c” stands for nothing here: the names are n, h, w and r",
	"(some d: r1c1=d) or r1c2=d":          "column 26: “d” stands for nothing",
	"for r x(r,1,1)":                      "column 7: expected “:”, or “,” and another name, but found “x”",
	"for r, r: r1c1=1":                    "column 8: “r” already stands for something in this rule",
	"for h: r1c1=1":                       "“h” already stands for a box's height",
	"for r: at mots one c: x(r,c,1)":      "column 8: expected “at most one” to start the rule or follow a “for”, or else “at least one”",
	"for r:  ":                            "column 7: expected a literal such as r1c2=5 or x(r,c,d), but found the end of the line",
	"x(1,1)":                              "column 6: expected “,”, as in x(row, column, digit)",
	"r1c1=1 and r1c2=2":                   "column 8: a clause joins its literals with “or”",
	"r1c1=1 -> r1c2=2":                    "as “not a or b”",
	"r1c1=1 r1c2=2":                       "column 8: expected “or” or the end",
	"not (r1c1=1 or r1c2=2)":              "column 13: expected “)” after one literal",
	"at most one d: r1c1=d or r1c2=d":     "column 23: “at most one” and “exactly one” count a single literal",
	"for r if r: r1c1=1":                  "column 10: expected a condition",
	"x(1<2,1,1)":                          "column 3: expected a number, but found a condition",
	"for a: x(3a,1,1)":                    "column 11: expected “*” between a number and a name",
	"for a in 0..1: x(1/a,1,1)":           "column 19: this divides by 0 (when a = 0)",
	"x(99999*99999,1,1)":                  "column 8: this is past the limit",
	"r1c1=99999999999999999999":           "numbers go up to",
	"r1c1=\x1b":                           "found “\ufffd”",
	strings.Repeat("(", 1000):             "nested deeper than the limit",
	"r1c1=" + strings.Repeat("-", 1000):   "nested deeper than the limit",
	"r1c1=1" + strings.Repeat("+0", 5000): "an expression has more than",
	strings.Repeat("r1c1=1\n", 1001):      "line 1001, column 1: there are more than 1,000 rules",
	"for a in 1..1000000000, b in 1..1000000000 if a < 0: r1c1=1": "too much to spell out",
	"r1c1=1\nfor a, b, c, d, e, f, g, i, j, k: r1c1=1":            "line 2, column 1: with this rule there is too much",
	"at most one a in 1..100000: r1c1=1":                          "too much to spell out",
}

func TestFaultsAreNamedWithTheirPlace(t *testing.T) {
	for text, want := range faults {
		if _, err := spell(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestTypesetting(t *testing.T) {
	for text, want := range map[string]string{
		"r1c1=5 or r2c12!=3":         "x_115 ∨ ¬ x_2,12,3",
		"for r, c: some d: x(r,c,d)": "⋀r=1..n ⋀c=1..n ⋁d=1..n x_rcd",
		"for c, e if c <= e and abs(c-e) != 2: not x(1,c,1) or not x(1,e,1)": "⋀c=1..n ⋀e=1..n;c≤e∧|c−e|≠2 ( ¬ x_1c1 ∨ ¬ x_1e1 )",
		"at most one i in 0..w-1: x(2*i+1, 1, 1)":                            "∑i=0..w−1 x_2·i+1,1,1 ≤ 1",
	} {
		if rules, err := Parse(text); err != nil || rules[0].Typeset != want {
			t.Errorf("%s is set as %v (%v), want %s", text, rules, err, want)
		}
	}
}

func FuzzRules(f *testing.F) {
	for text := range statements {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rules, err := Parse(text)
		if err == nil {
			err = Check(rules, six)
		}
		if fault, ok := errors.AsType[*Error](err); err != nil && (!ok || fault.Line < 1 || fault.Column < 1) {
			t.Errorf("the error has no place: %v", err)
		}
	})
}

func BenchmarkRunaway(b *testing.B) {
	for _, text := range []string{"for a, b, c, d, e, f, g, i, j, k: r1c1=1", "some a in 1..999999999: r1c1=1", "for a in 1..9999, b in 1..9999 if a*1+2*3-4%5 < 0: r1c1=1"} {
		b.Run("", func(b *testing.B) {
			for b.Loop() {
				if _, err := spell(text); err == nil {
					b.Fatal("it passes")
				}
			}
		})
	}
}
