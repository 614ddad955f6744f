package technique

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/rules"
)

// reglibCodes gives the techniques that answer to each code of HoDoKu's
// regression library. Where it has a name for two steps at once (siamese fish,
// dual kites, locked and remote pairs), the steps together must do the same.
var reglibCodes = map[string]struct {
	techniques []Technique
	several    bool
}{
	"0000": {[]Technique{LastCell}, false}, "0002": {[]Technique{HiddenSingle}, false}, "0003": {[]Technique{NakedSingle}, false},
	"0100": {[]Technique{LockedCandidates}, false}, "0101": {[]Technique{LockedCandidates}, false},
	"0110": {[]Technique{NakedPair}, true}, "0111": {[]Technique{NakedTriple}, true},
	"0200": {[]Technique{NakedPair}, false}, "0201": {[]Technique{NakedTriple}, false}, "0202": {[]Technique{NakedQuad}, false},
	"0210": {[]Technique{HiddenPair}, false}, "0211": {[]Technique{HiddenTriple}, false}, "0212": {[]Technique{HiddenQuad}, false},
	"0300": {[]Technique{XWing}, false}, "0301": {[]Technique{Swordfish}, false}, "0302": {[]Technique{Jellyfish}, false},
	"0310": {[]Technique{FinnedXWing}, false}, "0311": {[]Technique{FinnedSwordfish}, false}, "0312": {[]Technique{FinnedJellyfish}, false},
	"0320": {[]Technique{SashimiXWing}, false}, "0321": {[]Technique{SashimiSwordfish}, false}, "0322": {[]Technique{SashimiJellyfish}, false},
	"03111": {[]Technique{FinnedSwordfish, SashimiSwordfish}, true}, "03121": {[]Technique{FinnedJellyfish, SashimiJellyfish}, true},
	"03211": {[]Technique{SashimiSwordfish}, true}, "03221": {[]Technique{SashimiJellyfish}, true},
	"0400": {[]Technique{Skyscraper}, false}, "0401": {[]Technique{TwoStringKite}, false},
	"0402": {[]Technique{EmptyRectangle}, false}, "0402-1": {[]Technique{TurbotFish}, false},
	"0403": {[]Technique{TurbotFish, Skyscraper, TwoStringKite}, false},
	"0404": {[]Technique{TwoStringKite}, true}, "0405": {[]Technique{EmptyRectangle, TurbotFish}, true},
	"0500": {[]Technique{SimpleColouring}, false}, "0501": {[]Technique{SimpleColouring}, false},
	"0502": {[]Technique{XChain}, true}, "0503": {[]Technique{XChain}, true},
	"0600": {[]Technique{UniqueRectangle}, false}, "0601": {[]Technique{UniqueRectangle}, false}, "0602": {[]Technique{UniqueRectangle}, true},
	"0603": {[]Technique{UniqueRectangle}, false}, "0604": {[]Technique{UniqueRectangle}, false}, "0605": {[]Technique{UniqueRectangle}, false},
	"0606": {[]Technique{UniqueRectangle}, false}, "0607": {[]Technique{AvoidableRectangle}, false}, "0608": {[]Technique{AvoidableRectangle}, false},
	"0610": {[]Technique{BUGPlusOne}, false},
	"0701": {[]Technique{XChain}, false}, "0702": {[]Technique{XYChain}, false}, "0703": {[]Technique{XYChain}, true},
	"0706": {[]Technique{AlternatingChain}, false}, "0707": {[]Technique{AlternatingChain}, false}, "0708": {[]Technique{AlternatingChain}, false},
	"0709-1": {[]Technique{GroupedChain}, false}, "0710-1": {[]Technique{GroupedChain}, false}, "0710-2": {[]Technique{GroupedChain}, false},
	"0711-1": {[]Technique{GroupedChain}, false}, "0711-2": {[]Technique{GroupedChain}, false},
	"0710-3": {[]Technique{ALSChain}, false}, "0710-4": {[]Technique{ALSChain}, false},
	"0711-3": {[]Technique{ALSChain}, false}, "0711-4": {[]Technique{ALSChain}, false},
	"0800": {[]Technique{XYWing}, false}, "0801": {[]Technique{XYZWing}, false}, "0803": {[]Technique{WWing}, false},
	"0901": {[]Technique{ALSXZ}, false}, "0902": {[]Technique{ALSXYWing}, true}, "0903": {[]Technique{ALSChain}, true},
}

// reglibCandidates reads triples of digit, row and column.
func reglibCandidates(field string) []Candidate {
	return mapped(strings.Fields(field), func(s string) Candidate {
		return Candidate{Cell: int(s[1]-'1')*9 + int(s[2]-'1'), Digit: int(s[0] - '0')}
	})
}

func reglibPosition(cells, removed string) *Position {
	all := testkit.Grid(strings.ReplaceAll(cells, "+", ""))
	givens := all.Clone()
	for i, part := 0, strings.Split(cells, "+"); len(part) > 1; part = part[1:] {
		i += len(part[0])
		givens.Cells[i] = 0
	}
	p := NewPosition(givens)
	p.Unique = true
	for cell, digit := range all.Cells {
		if digit != givens.Cells[cell] {
			p.Fill(Candidate{Cell: cell, Digit: int(digit)})
		}
	}
	for _, c := range reglibCandidates(removed) {
		p.Remove(c)
	}
	return p
}

// effects lists what each step of a technique does. A search for long chains
// names a chain by its shortest form, so there any name will do.
func effects(p *Position, t Technique) (all [][]Candidate) {
	s := search{Position: p, technique: t, bound: math.MaxInt}
	s.offer = func(f finding) bool {
		if len(f.removes) == 0 {
			f.removes = []Candidate{s.draft(f).Place}
		}
		all = append(all, slices.Clone(f.removes))
		return true
	}
	if t >= XChain {
		s.chains(chainKinds[t], func(Technique) bool { return true })
	} else {
		s.run()
	}
	return all
}

func TestRegressionLibrary(t *testing.T) {
	text, err := os.ReadFile(testkit.Data(t, "hints/reglib-1.3.txt"))
	if err != nil {
		t.Fatal(err)
	}
	tried, all := 0, 0
	for number, line := range strings.Split(string(text), "\n") {
		f := strings.Split(line, ":")
		if f[0] != "" || len(f) < 7 {
			continue
		}
		all++
		base, variant, _ := strings.Cut(f[1], "-")
		code, ok := reglibCodes[f[1]]
		if !ok {
			if code, ok = reglibCodes[base]; !ok {
				continue
			}
		}
		tried++
		p, want := reglibPosition(f[3], f[4]), reglibCandidates(f[5]+" "+f[6])
		var found [][]Candidate
		for _, technique := range code.techniques {
			found = append(found, effects(p, technique)...)
		}
		if variant == "x" {
			if len(found) > 0 {
				t.Errorf("line %d: %s must not be found, but removes %v", number+1, f[1], found)
			}
			continue
		}
		solution := new(rules.Solver).Solve(p.Grid(), nil).Solution
		if f[6] == "" && slices.ContainsFunc(slices.Concat(found...), func(c Candidate) bool { return int(solution.Cells[c.Cell]) == c.Digit }) {
			t.Errorf("line %d: %s removes a digit of the solution", number+1, f[1])
		}
		if code.several {
			found = [][]Candidate{slices.Concat(found...)}
		}
		if !slices.ContainsFunc(found, func(got []Candidate) bool {
			return !slices.ContainsFunc(want, func(c Candidate) bool { return !slices.Contains(got, c) })
		}) {
			t.Errorf("line %d: no %s has %v among %d", number+1, f[1], f[5], len(found))
		}
	}
	if t.Logf("%d of %d positions have a supported technique", tried, all); tried < 998 {
		t.Error("that is too few")
	}
}
