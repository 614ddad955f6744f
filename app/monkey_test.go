package app

import (
	"cmp"
	"flag"
	"html"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/app/internal/sheet"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

var (
	element   = regexp.MustCompile(`<(\w+)([^>]* data-(?:click|change|input|hover|submit)="[^>]*)>((?:<option[^>]*>[^<]*</option>)*)`)
	attribute = regexp.MustCompile(`([\w-]+)="([^"]*)"`)
	ids       = regexp.MustCompile(` id="([^"]*)"`)
)

// offered lists the uses of the page's controls, by the type of their message.
func offered(page string) map[string][]browser.Control {
	controls := map[string][]browser.Control{}
	for _, match := range element.FindAllStringSubmatch(page, -1) {
		attributes := map[string]string{}
		for _, pair := range attribute.FindAllStringSubmatch(match[2], -1) {
			attributes[pair[1]] = html.UnescapeString(pair[2])
		}
		values := []string{attributes["value"]}
		if match[1] == "select" {
			values = nil
			for _, pair := range attribute.FindAllStringSubmatch(match[3], -1) {
				values = append(values, pair[2])
			}
		} else if attributes["type"] != "radio" {
			values = []string{"", "0", "3", "true", "<x>"}
		}
		for _, kind := range []string{"click", "change", "input", "hover", "submit"} {
			message := attributes["data-"+kind]
			name, _, _ := strings.Cut(message, " ")
			for _, value := range values {
				if message != "" && attributes["aria-disabled"] == "" {
					controls[name] = append(controls[name], browser.Control{Message: message, Value: value})
				}
			}
		}
	}
	return controls
}

// slow reports whether a use would take seconds. Those are tested elsewhere.
func slow(c browser.Control) bool {
	name, argument, _ := strings.Cut(c.Message, " ")
	quick, limited := map[string][]string{
		"puzzles.openExample": {"4x4", "6x6", "easy"}, "grid.setSize": {"2x2", "2x3"}, "puzzles.setSize": {"4"}, "compare.setPuzzles": {"current"},
	}[name]
	return limited && !slices.Contains(quick, cmp.Or(argument, c.Value))
}

// A monkey uses whatever the page offers, with replies arriving late or never.
// Nothing may panic, and what holds of the state must keep holding.
func TestMonkey(t *testing.T) {
	own, _ := encode.New(testkit.Grid(testkit.Tiny), encode.Options{Encoding: encode.Minimal, AMO: encode.Sequential})
	var dimacs strings.Builder
	if err := cnf.WriteDIMACS(&dimacs, own, nil); err != nil {
		t.Fatal(err)
	}
	pastes := []string{testkit.Tiny, testkit.Stalls, "1234341221434321", "11..............", "12..............\n1\n" + testkit.Stalls,
		dimacs.String(), dimacs.String() + "-2 6 0\n0\n", "p cnf 3 1\n1 0\n", "SAT\n1 -2 0\n", "UNSAT", "1..." + strings.Repeat("12.4", 15), "<x>",
		"a or b\na or not b\nnot a or c\nnot a or not c # <x>", "p cnf 0 0", threeSAT(300)}
	keys := strings.Fields("ArrowLeft ArrowDown End Enter Escape Backspace [ ] / n D c c p f 1 4 7")
	for seed := range *monkeys {
		random := rand.New(rand.NewPCG(seed, 0))
		v := start(t, "p="+testkit.Stalls+"&e=minimal", nil)
		v.do("page.ShowTab compare", "page.Toggle new")
		v.set("compare.setPuzzles", "current")
		v.set("compare.setRepeats", "1")
		v.set("puzzles.setSize", "4")
		screen, shown := new(Screen), ""
		for range 400 {
			page := v.html()
			checkInvariants(t, v, page)
			patch := screen.Render(v.state)
			checkPlaceholders(t, patch, shown, page)
			shown = page
			before := v.state
			switch roll := random.IntN(20); {
			case roll == 0:
				v.paste(pastes[random.IntN(len(pastes))])
			case roll < 3:
				v.send(browser.Key{Zone: []string{"", "board", "clauses"}[random.IntN(3)], Name: keys[random.IntN(len(keys))]})
			case roll < 4:
				v.wait()
			case roll < 5 && len(v.pending) > 0:
				v.send(browser.WorkerDied{Worker: slices.Sorted(maps.Keys(v.pending))[random.IntN(len(v.pending))]})
			case roll < 9 && (v.state.Size() < 9 || v.state.solving.Engine != "backtrack" && !v.state.stepper.DPLL):
				v.settle()
			default:
				events := offered(page)
				names := slices.Sorted(maps.Keys(events))
				choices := events[names[random.IntN(len(names))]]
				if control := choices[random.IntN(len(choices))]; screen.Event(control) == nil {
					t.Fatalf("the screen has forgotten %q", control.Message)
				} else if !slow(control) {
					v.send(screen.Event(control))
				}
			}
			if again := new(Screen).Render(before); again != page {
				t.Fatalf("seed %d: an update changed the state before it", seed)
			}
		}
	}
}

var monkeys = flag.Uint64("monkeys", 5, "how many seeds TestMonkey tries")

var placeholder = regexp.MustCompile(`<(\w+) id="([^"]*)" data-unchanged>`)

// checkPlaceholders holds that whatever a patch calls unchanged really is.
func checkPlaceholders(t *testing.T, patch, before, after string) {
	t.Helper()
	outer := func(page, tag, id string) string {
		start := strings.Index(page, "<"+tag+` id="`+id+`"`)
		for end, depth := start, 0; start >= 0; end++ {
			if strings.HasPrefix(page[end:], "<"+tag+" ") || strings.HasPrefix(page[end:], "<"+tag+">") {
				depth++
			} else if strings.HasPrefix(page[end:], "</"+tag+">") {
				if depth--; depth == 0 {
					return page[start:end]
				}
			}
		}
		return ""
	}
	for _, match := range placeholder.FindAllStringSubmatch(patch, -1) {
		if old, fresh := outer(before, match[1], match[2]), outer(after, match[1], match[2]); old != fresh {
			t.Fatalf("%s is called unchanged, but went from\n%s to\n%s", match[2], old, fresh)
		}
	}
}

func checkInvariants(t *testing.T, v *visit, page string) {
	t.Helper()
	s := &v.state
	if strings.Contains(page, "<x>") || strings.Contains(page, "a fault in this program") {
		t.Fatalf("the page has markup from the user, or a fault: %s", v.notice())
	}
	seen := map[string]bool{}
	for _, id := range ids.FindAllStringSubmatch(page, -1) {
		if seen[id[1]] {
			t.Fatalf("two elements have the id %s", id[1])
		}
		seen[id[1]] = true
	}
	if s.Formula != nil && !sheet.SamePuzzle(s.Formula.Puzzle(), s.Puzzle) {
		t.Fatal("the formula is another puzzle's")
	}
	if solution, ok := s.Solution(); ok && s.Puzzle.Check(solution) != nil {
		t.Fatal("the solution is another puzzle's")
	}
	if reloaded := start(t, v.link, v.storage); !s.Borrowed && !reloaded.state.Equal(s.Sheet) {
		t.Fatalf("a reload of %s gives\n%v, not\n%v", v.link, reloaded.state.Sheet, s.Sheet)
	}
}
