package app

import (
	"cmp"
	"html"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

func TestAReplyToAnOutdatedRequestIsDropped(t *testing.T) {
	v := start(t, "p="+testkit.Gentle, nil)
	v.do("solve", "")
	late := slices.Concat(v.replies("solve"), v.replies("verdict"))
	v.paste(testkit.Impossible)
	for _, event := range late {
		v.send(event)
	}
	if _, solved := v.state.solution(); solved || v.state.report().headline != "Checking…" {
		t.Errorf("the old puzzle's answer shows: %+v", v.state.report())
	}
	v.settle()
	v.shows("No solution")
}

func TestAFailedImportLeavesEverythingAsItWas(t *testing.T) {
	v := start(t, "p="+testkit.Gentle, nil)
	v.do("mode", "entries")
	v.do("cell", "4")
	v.do("digit", "2")
	before := v.state.sheet
	for _, text := range []string{"", "hello", testkit.Easy + "1", "\x00\x01\x02", "https://example.org/#p=12&e=minimal", strings.Repeat("0 ", 81*81)} {
		v.do("dismiss", "")
		if v.paste(text); !v.state.sheet.equal(before) || !v.state.notice.problem && v.state.importing.failure == "" {
			t.Errorf("%.30q: the notice is %+v, and the grid %v", text, v.state.notice, v.state.sheet.puzzle.Cells)
		}
		v.state.importing, v.state.popup = importing{}, ""
	}
}

func TestAnEntryShowsAndIsJudgedAfterSolve(t *testing.T) {
	for _, then := range []string{"dismiss", "cancel-solve"} {
		v := start(t, "p="+testkit.Easy+"&engine=cdcl", nil)
		v.do("solve", "")
		v.settle()
		v.do(then, "")
		v.write(entriesMode, 0, 3)
		v.settle()
		v.shows("Row 1, column 1: 3, your entry", "No solution with your entries")
	}
}

func TestALargeGridBorrowsTheCompactEncoding(t *testing.T) {
	v := start(t, "p="+testkit.Easy+"&e=minimal", nil)
	v.do("size", "7x7")
	v.do("solve", "")
	v.shows("Solve with cdcl", "now compact")
	v.write(givensMode, 0, 49)
	v.shows("Encoding…")
	v.do("encode", "")
	v.shows("117,468")
	v.do("example", "easy")
	v.shows("8,859")
}

func TestEveryWayOutOfTheTourRestoresTheOptions(t *testing.T) {
	for _, exit := range []string{"end-tour", "undo", "example"} {
		v := start(t, "p="+testkit.Gentle+"&e=triad", nil)
		v.do("tour", "0")
		if !strings.Contains(v.link, "e=triad") {
			t.Errorf("the tour took over the link: %s", v.link)
		}
		if v.do(exit, "easy"); v.state.tour.running() || v.state.options.Encoding != encode.Triad || v.state.shape().Size() != 9 {
			t.Errorf("after %s the page shows %s", exit, v.state.link())
		}
	}
}

func TestSolveTakesTheUsersOwnFormula(t *testing.T) {
	own, _ := encode.New(testkit.Grid(trace.TourPuzzle), encode.Options{})
	var dimacs strings.Builder
	if err := cnf.WriteDIMACS(&dimacs, own, nil); err != nil {
		t.Fatal(err)
	}
	v := start(t, "", nil)
	v.paste(dimacs.String() + "-1 2 0\n")
	v.settle()
	v.do("solve", "")
	v.settle()
	v.shows("Your CNF has no solution")
}

func TestOnlyACompactFormulaIsReadAsOne(t *testing.T) {
	own, _ := encode.New(testkit.Grid(testkit.Easy), encode.Options{Encoding: encode.Compact})
	var dimacs strings.Builder
	if err := cnf.WriteDIMACS(&dimacs, own, nil); err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{dimacs.String(): "card good", "p cnf 20 2\n4 -18 19 0\n-5 -8 20 0\n": "does not look like a Sudoku"} {
		v := start(t, "p="+testkit.Easy, nil)
		v.paste(text)
		v.settle()
		v.shows(want)
	}
}

func TestUndoIsBounded(t *testing.T) {
	v := start(t, "p="+trace.TourPuzzle, nil)
	v.do("cell", "1")
	for i := range 3 * maxUndo {
		v.do("digit", itoa(1+i%2))
	}
	if len(v.state.past) != maxUndo {
		t.Errorf("%d sheets are kept", len(v.state.past))
	}
}

func TestALongClauseStillShowsItsTrueLiteral(t *testing.T) {
	names := strings.Fields("101 102 103 104 105 106")
	shown, whole := fitting(names, []trace.Value{trace.False, trace.False, trace.False, trace.Unset, trace.False, trace.True}, 1, 16)
	if want := []bool{true, false, false, true, false, true}; whole || !slices.Equal(shown, want) {
		t.Errorf("shown %v, want %v", shown, want)
	}
}

var (
	element   = regexp.MustCompile(`<(\w+)([^>]* data-(?:click|change|input|hover|submit)="[^>]*)>((?:<option[^>]*>[^<]*</option>)*)`)
	attribute = regexp.MustCompile(`([\w-]+)="([^"]*)"`)
	ids       = regexp.MustCompile(` id="([^"]*)"`)
)

// offered lists the events that the page's controls can send, by action.
func offered(page string) map[string][]browser.Event {
	events := map[string][]browser.Event{}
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
			action, arg := attributes["data-"+kind], attributes["data-arg"]
			if own, ok := attributes["data-"+kind+"-arg"]; ok {
				arg = own
			}
			for _, value := range values {
				if action != "" && attributes["aria-disabled"] == "" && (action != "cell" || value != "0") {
					events[action] = append(events[action], browser.Event{Action: action, Arg: arg, Value: value})
				}
			}
		}
	}
	return events
}

// A monkey uses whatever the page offers, with replies arriving late or never.
// Nothing may panic, and what holds of the state must keep holding.
func TestMonkey(t *testing.T) {
	own, _ := encode.New(testkit.Grid(trace.TourPuzzle), encode.Options{Encoding: encode.Minimal, AMO: encode.Sequential})
	var dimacs strings.Builder
	if err := cnf.WriteDIMACS(&dimacs, own, nil); err != nil {
		t.Fatal(err)
	}
	pastes := []string{trace.TourPuzzle, trace.ConflictPuzzle, "1234341221434321", "11..............", "12..............\n1\n" + trace.ConflictPuzzle,
		dimacs.String(), dimacs.String() + "-2 6 0\n0\n", "p cnf 3 1\n1 0\n", "SAT\n1 -2 0\n", "UNSAT", "1..." + strings.Repeat("12.4", 15), "<x>"}
	keys := strings.Fields("ArrowLeft ArrowDown End Enter Escape Backspace [ ] / n D c f 1 4 7")
	slow := func(e browser.Event) bool { // would take seconds, and is tested elsewhere
		quick, limited := map[string][]string{"example": {"4x4", "6x6", "easy"}, "size": {"2x2", "2x3"}, "new-size": {"4"}, "compare-set": {currentSet}}[e.Action]
		return limited && !slices.Contains(quick, cmp.Or(e.Arg, e.Value))
	}
	for seed := range uint64(monkeys) {
		random := rand.New(rand.NewPCG(seed, 0))
		v := start(t, "p="+trace.ConflictPuzzle+"&e=minimal", nil)
		v.state.compare.set, v.state.compare.plan.Repeats, v.state.generator.size = currentSet, 1, 4
		screen, shown := new(Screen), ""
		for range 400 {
			page := v.html()
			checkInvariants(t, v, page)
			patch, _ := screen.Render(v.state)
			checkPlaceholders(t, patch, shown, page)
			shown = page
			before := v.state
			switch roll := random.IntN(20); {
			case roll == 0:
				v.paste(pastes[random.IntN(len(pastes))])
			case roll < 3:
				v.send(browser.Event{Action: browser.Key, Arg: []string{"", "board", "clauses"}[random.IntN(3)], Value: keys[random.IntN(len(keys))]})
			case roll < 4:
				v.do([]string{"tick-step", "tick-clause", "typed", "expire", "write-link", "encode"}[random.IntN(6)], "")
			case roll < 5:
				v.do(browser.WorkerDied, laneNames[random.IntN(len(laneNames))])
			case roll < 9 && (v.state.shape().Size() < 9 || v.state.engine != "backtrack" && !v.state.steps.dpll):
				v.settle()
			default:
				events := offered(page)
				names := slices.Sorted(maps.Keys(events))
				choices := events[names[random.IntN(len(names))]]
				if event := choices[random.IntN(len(choices))]; actions[event.Action] == nil {
					t.Fatalf("a control sends the unknown action %q", event.Action)
				} else if !slow(event) {
					v.send(event)
				}
			}
			if again, _ := new(Screen).Render(before); again != page {
				t.Fatalf("seed %d: an update changed the state before it", seed)
			}
		}
	}
}

const monkeys = 5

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
		t.Fatalf("the page has markup from the user, or a fault: %+v", s.notice)
	}
	seen := map[string]bool{}
	for _, id := range ids.FindAllStringSubmatch(page, -1) {
		if seen[id[1]] {
			t.Fatalf("two elements have the id %s", id[1])
		}
		seen[id[1]] = true
	}
	if s.formula != nil && !samePuzzle(s.formula.Puzzle(), s.sheet.puzzle) {
		t.Fatal("the formula is another puzzle's")
	}
	if solution, ok := s.solution(); ok && s.sheet.puzzle.Check(solution) != nil {
		t.Fatal("the solution is another puzzle's")
	}
	if reloaded := start(t, v.link, v.storage); !s.tour.running() && !reloaded.state.sheet.equal(s.sheet) {
		t.Fatalf("a reload of %s gives\n%v, not\n%v", v.link, reloaded.state.sheet, s.sheet)
	}
}
