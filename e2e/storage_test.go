package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"sudokusat/internal/testkit"
)

func (p *tab) writeIn(cell, digit string) {
	p.t.Helper()
	p.click("Entries", "#cell-"+cell)
	p.press(digit)
}

func TestWorkSurvivesReloadsLinksAndOtherTabs(t *testing.T) {
	p := visit(t, "#p="+testkit.Easy)
	p.writeIn("0", "9")
	p.click("Pencil", "#cell-4")
	p.press("27")
	p.reload()
	p.seesGrid("9" + testkit.Easy[1:])
	p.has(1, `#cell-4[aria-label$="candidates 2 7"]`)
	p.has(1, "#cell-0.entry")

	twin, stranger := newTab(p.ctx, t, p.url), newTab(p.ctx, t, p.url)
	twin.open("#p=" + testkit.Easy)
	stranger.open("#p=" + testkit.Gentle)
	stranger.writeIn("4", "2")
	twin.writeIn("2", "3")
	p.seesGrid("963" + testkit.Easy[3:])

	p.open("#p=" + testkit.Seventeen)
	p.click("Examples")
	p.has(2, `[data-click^="puzzles.resume"]`)
	p.click("9×9 with 30 givens")
	p.seesGrid("963" + testkit.Easy[3:])
}

func TestAReloadFromAnOlderAddressKeepsTheLatestEdit(t *testing.T) {
	p := visit(t, "#p="+testkit.Easy)
	p.click("#cell-0")
	p.press("9")
	p.until(`location.hash.startsWith("#p=9")`)
	eval[bool](p, script(`!history.replaceState(null, "", %s)`, "#p="+testkit.Easy)) // as if the browser had not caught up
	p.reload()
	p.seesGrid("9" + testkit.Easy[1:])
	p.follow("#p=" + testkit.Gentle + "&e=extended")
	p.reload()
	p.seesGrid(testkit.Gentle)

	p.paste(testkit.Easy)
	p.until(script(`location.hash.includes(%s)`, strings.ReplaceAll(testkit.Easy, "0", ".")))
	eval[bool](p, script(`!history.replaceState(null, "", %s)`, "#p="+testkit.Seventeen)) // a link that the page has yet to see
	p.reload()
	p.seesGrid(testkit.Seventeen)
}

func TestStorageThatFails(t *testing.T) {
	for name, sabotage := range map[string]string{
		"blocked": `Object.defineProperty(globalThis, "localStorage", {get() { throw new DOMException("denied", "SecurityError") }})`,
		"full":    `try { for (let n = 1 << 22, i = 0; n; i++) try { localStorage["filler" + i] = "x".repeat(n) } catch { n >>= 1 } } catch {}`,
	} {
		t.Run(name, func(t *testing.T) {
			p := newTab(browser(t), t, serve(t, files(t)).URL+"/", chromedp.WithNewBrowserContext())
			p.beforeLoad(sabotage)
			p.open("")
			p.pasteAndSolve()
			p.writeIn("0", "7")
			p.sees("#notices", "storage is blocked or full")
			p.reload()
			p.seesGrid(testkit.Seventeen)
		})
	}
}

func TestCorruptStorageAndMalformedLinks(t *testing.T) {
	p := visit(t, "")
	eval[string](p, `localStorage["sudokusat:last"] = "\u0000{oops"`)
	p.open("")
	p.seesGrid(testkit.Easy)
	p.sees("#notices", "damaged")
	p.until(`localStorage["sudokusat:damaged:last"] === "\u0000{oops"`)

	p.paste(testkit.Gentle)
	p.open("#p=" + testkit.Easy[1:] + "&e=minimal")
	p.sees("#notices", "link cannot be read", "80")
	p.seesGrid(testkit.Gentle)
	p.follow("#p=" + testkit.Easy + "&e=%3Cb%3Etiny")
	p.sees("#notices", "e=<b>tiny")
	p.seesGrid(testkit.Easy)
	p.click("Undo")
	p.seesGrid(testkit.Gentle)
}
