package exchange_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

var all = flag.Bool("all", false, "write and read back every shared puzzle, not a sample")

// That each has the right number of solutions is tested with the engines.
func TestSharedPuzzlesAdmitTheirSolutions(t *testing.T) {
	for _, v := range testkit.SharedVariants(t) {
		g, err := format.Parse(v.Text, format.Options{})
		switch {
		case v.Declined && err != nil:
			if !strings.Contains(err.Error(), "supported") {
				t.Errorf("%s is declined unclearly: %v", v.Name, err)
			}
		case v.Declined:
			if v.Name != "iss/ahhhh-look-at-the-pretty-colors.txt" { // its tables of pairs are supported
				t.Errorf("%s is not declined", v.Name)
			}
		case err != nil:
			t.Errorf("%s: %v", v.Name, err)
		case v.Solution != nil:
			if err := g.Check(sudoku.Grid{Shape: g.Shape, Cells: v.Solution}); err != nil {
				t.Errorf("%s: %v", v.Name, err)
			}
		}
	}
}

func TestSharedPuzzlesReadBack(t *testing.T) {
	written := map[format.Format]int{}
	tried := 0
	for i, v := range testkit.SharedVariants(t) {
		g, err := format.Parse(v.Text, format.Options{})
		if err != nil || i%5 != 0 && !*all {
			continue
		}
		tried++
		for _, f := range []format.Format{format.JSON, format.FPuzzles, format.SudokuPad, format.ISS} {
			if err := f.Check(g); err != nil {
				if strings.HasPrefix(v.Name, string(f)+"/") {
					t.Errorf("%s: %v", v.Name, err)
				}
				continue
			}
			written[f]++
			if err := readsBack(g, f); err != nil {
				t.Errorf("%s as %s: %v", v.Name, f, err)
			}
		}
	}
	t.Log(written)
	for f, count := range written {
		if 100*count < 90*tried {
			t.Errorf("%s holds only %d of the puzzles", f, count)
		}
	}
}

// readsBack wants JSON to give the same grid, and a link the same meaning.
func readsBack(g sudoku.Grid, f format.Format) error {
	back, err := format.Parse(string(format.Append(nil, g, f)), format.Options{})
	switch {
	case err != nil:
		return err
	case f == format.JSON && !reflect.DeepEqual(back, g):
		return fmt.Errorf("got %v, want %v", back, g)
	case f != format.ISS && (back.About.Title != g.About.Title || back.About.Setter != g.About.Setter || g.About.Prose != "" && back.About.Prose != g.About.Prose):
		return fmt.Errorf("got %q, want %q", back.About, g.About)
	}
	got, want := meaning(back), meaning(g)
	for _, lists := range [][2][]string{{got, want}, {want, got}} {
		for _, fact := range lists[0] {
			if _, found := slices.BinarySearch(lists[1], fact); !found {
				return fmt.Errorf("only one of them has %.200s", fact)
			}
		}
	}
	return nil
}

// meaning lists a grid's primitives in a form that does not depend on which rules gave them.
func meaning(g sudoku.Grid) (facts []string) {
	p, n := g.Primitives(), g.Shape.Size()
	state := func(args ...any) { facts = append(facts, fmt.Sprintln(args...)) }
	allowed := slices.Repeat([]sudoku.DigitSet{1<<n - 1}, n*n)
	for cell, digit := range g.Cells {
		if digit != 0 {
			allowed[cell] = 1 << (digit - 1)
		}
	}
	for _, c := range g.Excluded {
		allowed[c.Cell] &^= 1 << (c.Digit - 1)
	}
	for _, a := range p.Allowed {
		allowed[a.Cell] &= a.Digits
	}
	for cell, digits := range allowed {
		state("allowed", cell, digits)
	}
	for _, house := range p.Houses {
		state("distinct", slices.Sorted(slices.Values(house.Cells)))
	}
	var rest []int // what the regions leave is as good as one of them
	for cell, region := range g.Regions {
		if region == 0 {
			rest = append(rest, cell)
		}
	}
	if len(rest) == n {
		state("distinct", rest)
	}
	for _, distinct := range p.Distinct {
		state("distinct", slices.Sorted(slices.Values(distinct.Cells)))
	}
	for _, pair := range p.Pairs {
		state("pair", pair.A, pair.B, pair.Forward)
		state("pair", pair.B, pair.A, pair.Backward)
	}
	for _, sum := range p.Sums {
		weights := map[int]int{}
		for i, cell := range sum.Cells {
			weights[cell] = sum.Weights[i]
		}
		state("sum", weights, sum.Total)
	}
	for _, a := range p.Automata {
		r := g.Rules[a.Rule]
		cells := slices.Clone(a.Cells)
		if r.Kind == "sandwich" || r.Kind == "quadruple" {
			slices.Sort(cells)
		}
		if usual, ok := map[string]int{"lockout": n / 2, "samevalues": 2}[r.Kind]; ok && r.Numbers == nil {
			r.Numbers = []int{usual}
		}
		state(r.Kind, cells, r.Numbers)
	}
	slices.Sort(facts)
	return facts
}

func TestEveryKindReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	held := map[string]bool{}
	for _, kind := range sudoku.Kinds() {
		for _, side := range []int{4, 5, 6, 6, 6, 9} {
			g, _ := sudoku.Boxless(side)
			if side != 5 {
				g.Regions = nil
			}
			for _, kind := range []string{kind, "ratio", kind}[:1+2*random.IntN(2)] {
				if r, ok := testkit.RandomRule(random, g, kind); ok {
					g.Rules = append(g.Rules, r)
				}
			}
			for _, f := range []format.Format{format.JSON, format.FPuzzles, format.ISS} {
				if g.Validate() != nil || f.Check(g) != nil {
					continue
				}
				if held[string(f)+" "+kind] = true; readsBack(g, f) != nil {
					t.Errorf("%s as %s: %v", describe(g), f, readsBack(g, f))
				}
			}
		}
		if !held["json "+kind] || !held["iss "+kind] && !held["fpuzzles "+kind] {
			t.Errorf("%s was never written", kind)
		}
	}
}
