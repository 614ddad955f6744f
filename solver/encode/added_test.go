package encode_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func TestEachFamilysSourceGivesExactlyItsClauses(t *testing.T) {
	for _, shape := range []sudoku.Shape{{BoxRows: 2, BoxCols: 2}, {BoxRows: 2, BoxCols: 3}, {BoxRows: 3, BoxCols: 2}, {BoxRows: 3, BoxCols: 3}} {
		for _, amo := range encode.AMOs() {
			builtIn := must(t, sudoku.Empty(shape), encode.Options{AMO: amo})
			var sources []string
			for _, family := range builtIn.Offered() {
				sources = append(sources, family.Source)
			}
			typed := must(t, sudoku.Empty(shape), encode.Options{AMO: amo, Without: "all", Add: strings.Join(sources, "\n")})
			if !slices.EqualFunc(builtIn.Families(), typed.Families(), func(a, b encode.Share) bool { return a.Clauses == b.Clauses }) {
				t.Fatalf("%v %s: the families are %v, want %v", shape, amo, typed.Families(), builtIn.Families())
			}
			for k, clause := range builtIn.All() {
				if !slices.Equal(typed.Clause(k, nil), clause) || k%17 == 0 && typed.Explain(k).Text != builtIn.Explain(k).Text {
					t.Fatalf("%v %s: clause %d is %v, %q", shape, amo, k, typed.Clause(k, nil), typed.Explain(k).Text)
				}
			}
		}
	}
}

// Each rule is held to a plain test of every 4×4 grid.
func TestAddedRulesKeepExactlyTheGridsThatObeyThem(t *testing.T) {
	count := func(cells []uint8, digit uint8, at ...int) (n int) {
		for _, cell := range at {
			if cells[cell] == digit {
				n++
			}
		}
		return n
	}
	puzzle := testkit.Grid("12..............")
	for rule, obeys := range map[string]func(c []uint8) bool{
		"r1c1=2 or r2c1=3 or r1c2!=2":                          func(c []uint8) bool { return c[4] == 3 },
		"exactly one i: x(i,i,1)":                              func(c []uint8) bool { return count(c, 1, 0, 5, 10, 15) == 1 },
		"at most one i: x(i,i,4)":                              func(c []uint8) bool { return count(c, 4, 0, 5, 10, 15) <= 1 },
		"at most one i in 2..4: not x(i,i,4)":                  func(c []uint8) bool { return count(c, 4, 5, 10, 15) >= 2 },
		"at most one i in 1..3: x(2,1,3)":                      func(c []uint8) bool { return c[4] != 3 },
		"at most one c in 1..2: x(1,c,c)":                      func([]uint8) bool { return false },
		"at most one r in 3..4, d in 1..2: x(r, 2*d, r+d-2)\n": func(c []uint8) bool { return count(c, 2, 9)+count(c, 3, 11, 13)+count(c, 4, 15) <= 1 },
	} {
		var want []string
		for _, square := range testkit.LatinSquares() {
			if puzzle.Check(square) == nil && obeys(square.Cells) {
				want = append(want, string(square.Cells))
			}
		}
		everyOption(t, func(t *testing.T, options encode.Options) {
			options.Add = rule
			f := must(t, puzzle, options)
			var got []string
			for _, solution := range solutions(t, f) {
				got = append(got, string(solution.Cells))
			}
			if slices.Sort(got); !slices.Equal(got, want) || (cdcl.New(f, cdcl.Options{}).Solve() == cdcl.Satisfiable) != (len(want) > 0) {
				t.Errorf("%s keeps %d grids, want %d", rule, len(got), len(want))
			}
			for k := range f.All() {
				if text := f.Explain(k).Text; text == "" || strings.Contains(text, "()") {
					t.Errorf("%s: clause %d means %q", rule, k, text)
				}
			}
		})
	}
}

func TestEachLineIsAFamily(t *testing.T) {
	f := must(t, blank(4), encode.Options{Encoding: encode.Minimal, Without: "all,line-4", Add: "# mine\nr1c1=1 # A corner\nfor d: r2c2!=d\nr3c3=3"})
	shares := f.Families()
	if len(shares) != 3 || len(f.Offered()) != 7 || shares[1].Family.Words != "A corner" || shares[2].Family.ID != "line-3" || shares[2].Clauses != 4 ||
		shares[1].Family.Colour == shares[2].Family.Colour {
		t.Errorf("the families are %v", shares)
	}
	_, err := encode.New(blank(4), encode.Options{Add: "\nr5c1=1"})
	if fault, ok := errors.AsType[*encode.RuleError](err); !ok || fault.Line != 2 {
		t.Errorf("got %v", err)
	}
}
