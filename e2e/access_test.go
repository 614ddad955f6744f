package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"sudokusat/internal/testkit"
)

func axeSource(t *testing.T) string {
	t.Helper()
	source, err := os.ReadFile(filepath.Join(testkit.Root(), "node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		testkit.Missing(t, "axe-core is not installed: run npm ci")
	}
	return string(source) + "; true"
}

// repeatedRows are the rows of a large board that show no kind of cell for the
// first time. axe would take minutes over thousands of cells that are all alike.
const repeatedRows = `((rows, kinds) => rows.length <= 9 ? [] : rows.filter(row => {
	const known = kinds.size;
	for (const e of row.querySelectorAll("*")) kinds.add([e.parentElement.className, e.className, e.getAttributeNames(), !e.textContent].join());
	return kinds.size === known;
}))([...document.querySelectorAll('[role="grid"] [role="row"]')], new Set())`

func (p *tab) checkAccess(when string) {
	p.t.Helper()
	for _, violation := range eval[[]string](p, `axe.run({exclude: `+repeatedRows+`}, {preload: false, resultTypes: ["violations"]}).then(results => results.violations.map(
		v => v.id + ": " + v.nodes.slice(0, 3).map(n => n.target + " " + n.failureSummary).join("; ")))`) {
		p.t.Errorf("%s: %s", when, violation)
	}
}

// checkLayout looks for sideways scrolling, and on a laptop for any scrolling of the page.
func (p *tab) checkLayout(width, height int64) {
	p.t.Helper()
	p.resize(width, height)
	size := eval[[]int64](p, `new Promise(done => requestAnimationFrame(() => setTimeout(() => setTimeout(() =>
		done([document.documentElement.scrollWidth, document.documentElement.scrollHeight])))))`)
	if size[0] > width || width > 900 && size[1] > height {
		p.t.Errorf("at %d×%d the page is %d×%d", width, height, size[0], size[1])
	}
}

func TestEveryScenePassesAxeAndFits(t *testing.T) {
	axe := axeSource(t)
	for i, s := range scenes() {
		t.Run(s.name, func(t *testing.T) {
			p := s.stage(t, 1366, 768)
			scheme := []string{"light", "dark"}[i%2]
			p.media("", "prefers-color-scheme: "+scheme)
			eval[bool](p, axe)
			p.checkAccess(scheme)
			p.checkLayout(1366, 768)
			p.checkLayout(683, 384) // the laptop at 200% zoom
			p.checkLayout(390, 844)
		})
	}
}

func TestThePhoneLayoutPassesAxeAndHasLargeTargets(t *testing.T) {
	axe := axeSource(t)
	p := scene{link: link("expert", ""), play: func(*tab) {}}.stage(t, 390, 844)
	eval[bool](p, axe)
	for name, loaded := range map[string]string{"Formula": "#clauses", "Steps": "#step-card", "Answers": ".question", "Compare": "#run", "Check my CNF": "#check"} {
		p.click(name)
		p.has(1, loaded)
		eval[bool](p, `!scrollTo(0, 0)`)
		p.checkAccess(name)
		if small := eval[[]string](p, `[...document.querySelectorAll("button:not(.term), select, input, summary")].filter(e => e.checkVisibility() &&
			Math.min(e.offsetWidth, e.offsetHeight) < (e.matches(".quiet") ? 24 : 32)).map(e => e.outerHTML)`); len(small) > 0 {
			t.Errorf("%s has small targets: %v", name, small)
		}
	}
}

// The page stays calm: whatever a tab gains must earn the place of something else.
func TestNoTabHasMoreControlsInViewThanInTheFirstRelease(t *testing.T) {
	p := visit(t, link("easy", ""))
	p.sees(status, "Exactly one")
	for _, tab := range []struct {
		id, loaded string
		most       int
	}{{"formula", "#clauses", 59}, {"steps", "#step-card", 59}, {"answers", ".question", 33}, {"compare", "#run", 34}, {"external", "#check", 38}} {
		p.click("#tab-" + tab.id)
		p.until(script(`document.querySelector(%s)`, tab.loaded))
		if controls := eval[[]string](p, `[...document.querySelectorAll("button, select, input, textarea, summary, a[href]")]
			.filter(e => e.checkVisibility({visibilityProperty: true})).map(e => e.ariaLabel || e.textContent || e.value)`); len(controls) > tab.most {
			t.Errorf("%s has %d controls: %q", tab.id, len(controls), controls)
		}
	}
}

func TestByKeyboardAlone(t *testing.T) {
	p := visit(t, "")
	tabTo := func(selector string) {
		t.Helper()
		for range 80 {
			p.press(kb.Tab)
			p.until(`(e => e === document.body || [e, e.nextElementSibling ?? e].some(x => getComputedStyle(x).outlineStyle !== "none") ||
				getComputedStyle(e, "::after").borderTopWidth !== "0px" || e.type === "range")(document.activeElement)`)
			if eval[bool](p, script(`document.activeElement.matches(%s)`, selector)) {
				return
			}
		}
		t.Fatalf("Tab never reaches %s", selector)
	}
	tabTo("#examples-button")
	p.press(kb.Enter)
	tabTo(`[data-click="puzzles.openExample gentle"]`)
	p.press(kb.Enter)
	p.seesGrid(testkit.Gentle)
	tabTo(`[aria-label="Row 1, column 1: 1, given"]`)
	tabTo("#solve")
	p.press(" ")
	p.seesGrid(testkit.GentleSolution)
	tabTo("#clauses")
	p.press(kb.ArrowDown + kb.ArrowDown)
	p.has(1, "#cell-1.lit-focus")
	tabTo("#tab-formula")
	p.press(kb.ArrowRight)
	p.sees("#step-number", "Step 0")
	p.press("n")
	p.sees(`#step-text[aria-live="polite"]`, "single")
	p.press("?")
	p.has(1, "dialog[open]")
	p.press(kb.Escape)
	p.has(0, "dialog[open], dialog h2")
	p.until(`document.activeElement.id === "tab-steps"`)
}

func TestReducedMotion(t *testing.T) {
	p := visit(t, endless)
	p.click("Solve")
	const spinning = `document.getAnimations().some(a => a.animationName === "spin")`
	p.until(spinning)
	p.media("", "prefers-reduced-motion: reduce")
	p.until("!" + spinning)
}
