package e2e

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"sudokusat/internal/testkit"
)

const (
	needsMarks   = "..84...3....3.....9....157479...8........7..514.....2...9.6...2.5....4......9..56"
	needsChains  = "..251.......3.....87..691..4.....6...9....7......31..25.....3862....7.5...4......"
	needsNesting = "........8..3...4.2.9..2..6.....79.......612...6.5.2.7...8...5...1.....2.4.5.....3"
)

// seek opens the path, if need be, and goes to the next step of a technique.
func (p *tab) seek(technique string) {
	p.t.Helper()
	if p.count("#path-summary") == 0 {
		p.click("Answers", "Walk the whole path")
	}
	p.sees("#path-summary", technique)
	p.click(eval[string](p, script(`[...document.querySelectorAll("#path-summary button")].find(e => e.textContent.endsWith("× " + %s)).textContent`, technique)))
}

// inView checks that elements lie wholly in the window, with nothing over their last line.
func (p *tab) inView(selectors ...string) {
	p.t.Helper()
	for _, selector := range selectors {
		p.until(script(`(e => (box => box.top >= 0 && box.bottom <= innerHeight &&
			e.contains(document.elementFromPoint(box.x + box.width / 2, box.bottom - 4)))(e.getBoundingClientRect()))(document.querySelector(%s))`, selector))
	}
}

func TestAHintInStagesOnAPhone(t *testing.T) {
	p := visit(t, "#p="+needsMarks)
	p.resize(390, 664)
	p.click("Hint")
	p.sees("#hint-story", "Where to look")
	p.has(0, ".board .ring")
	p.inView("#frame", "#keypad", "#hint-next", "#hint-text")
	p.press(kb.Enter) // the focus is on the button that tells more
	p.has(1, "#hint-about")
	p.press(kb.Enter)
	p.sees("#hint-text", "≠")
	p.until(`document.querySelector(".board .ring") && document.querySelector(".board .no")`)
	p.inView("#frame", "#hint-next", "#hint-text")
	p.click("See it as clauses")
	p.sees("#hint-clauses", " ∨ ", "needs its")
	p.inView("#frame", "#hint-next")
	eval[bool](p, axeSource(t))
	p.checkAccess("a hint on a phone")
	p.click("Apply")
	p.sees("#hint-story", "Where to look", "Step 2 of")
	p.press(kb.Escape)
	p.has(0, "#advice")
	p.until(`document.querySelector(".board .noted") && document.activeElement.id === "hint"`)
}

func TestWalkingThePath(t *testing.T) {
	p := visit(t, "#p="+needsChains)
	p.resize(390, 664)
	p.seek("grouped chain")
	p.until(`document.querySelector(".hint-link.strong") && document.querySelector(".hint-link.weak")`)
	p.click("Next step", "Previous step")
	p.sees("#hint-story", "Grouped chain")
	eval[bool](p, `!document.querySelector("#advice-body").scrollTo(0, 0)`)
	p.inView("#frame", "#hint-next", "#hint-text")
	p.press(kb.End)
	p.sees("#hint-text", "Rated master")
	if grid := p.grid(); strings.ContainsAny(grid, "0.") {
		t.Errorf("the path ends in %s", grid)
	}
	p.click("Close")
	p.seesGrid(needsChains)
}

// measureHints plays a sample of top1465 by hints alone, each taken in full. The
// times are from the click to the hint on the page.
func measureHints(p *tab) {
	text, err := os.ReadFile(testkit.Data(p.t, "sets/top1465.sdm"))
	if err != nil {
		p.t.Fatal(err)
	}
	var all, longest []float64
	for i, puzzle := range strings.Fields(string(text)) {
		if i%120 != 0 {
			continue
		}
		p.follow("#p=" + puzzle)
		p.seesGrid(puzzle)
		p.sees(status, "Exactly")
		times := eval[[]float64](p, `(async () => {
			const times = [];
			while ($('#board [data-value=""]')) {
				const start = performance.now();
				$("#hint").click();
				await once(() => $("#hint-next"));
				times.push(performance.now() - start);
				for (let stage = 0; stage < 2; stage++) $("#hint-next").click();
				($("#apply-all") ?? $("#hint-next")).click();
				await once(() => !$("#advice"));
			}
			return times;
		})()`)
		all, longest = append(all, times...), append(longest, slices.Max(times))
	}
	printTimes("A hint on top1465", all)
	printTimes("The slowest hint of each puzzle", longest)
}

func printTimes(what string, times []float64) {
	slices.Sort(times)
	count := len(times)
	fmt.Printf("%-46s median %5.1f ms, 95%% %5.1f, worst %5.1f\n", what, times[count/2], times[count*95/100], times[count-1])
}
