package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// What a user does and sees. Clicks, keys, pastes and drops are the browser's real input events.

// finder returns a JavaScript expression for a visible element: by CSS selector
// if target begins like one, and else the control with that name.
func finder(target string) string {
	if strings.ContainsAny(target[:1], "#.[") {
		return script(`document.querySelector(%s)`, target)
	}
	return script(`[...document.querySelectorAll("button, label, summary")].find(e => e.checkVisibility() &&
		[e.ariaLabel, e.textContent.trim(), e.firstElementChild?.textContent].includes(%s))`, target)
}

// centre scrolls to an element and returns a point where it is on top.
func (p *tab) centre(target string) (x, y float64) {
	p.t.Helper()
	p.until(`(() => {
		const e = globalThis.found = ` + finder(target) + `;
		e?.scrollIntoView({block: "nearest", inline: "nearest"});
		const box = e?.getBoundingClientRect();
		globalThis.point = box && [box.x + box.width / 2, box.y + box.height / 2];
		return box && e.contains(document.elementFromPoint(...point));
	})()`)
	point := eval[[]float64](p, "point")
	return point[0], point[1]
}

// clickGuard runs ahead of the page. A worker's reply can move an element between
// aiming and clicking: the guard keeps such a click from whatever has taken its place.
const clickGuard = `for (const type of ["pointerdown", "mousedown", "click"]) addEventListener(type, event => {
	const aim = globalThis.aim;
	if (!aim || aim.landed) return;
	aim.missed ||= !aim.at.contains(event.target);
	aim.landed = type === "click" && !aim.missed;
	if (aim.missed) event.preventDefault(), event.stopImmediatePropagation();
}, true)`

func (p *tab) click(targets ...string) {
	p.t.Helper()
	for _, target := range targets {
		for tries := 0; ; tries++ {
			x, y := p.centre(target)
			eval[bool](p, `!!(globalThis.aim = {at: found})`)
			run(p, chromedp.MouseClickXY(x, y))
			// An error means that the click has left the page.
			if missed, err := chromedp.Run(p.bounded(), chromedp.Evaluate[bool](`[!!globalThis.aim?.missed, globalThis.aim = null][0]`)); !missed || err != nil {
				break
			} else if tries == 3 {
				p.t.Fatalf("%s moves away from every click", target)
			}
		}
	}
}

func (p *tab) hover(target string) {
	p.t.Helper()
	x, y := p.centre(target)
	run(p, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
}

func (p *tab) press(keys string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	run(p, chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// choose picks the option of a dropdown, which is named by its label.
func (p *tab) choose(label, value string) {
	p.t.Helper()
	p.until(script(`(select => select && (select.value = %s) === select.value && select.dispatchEvent(new Event("change", {bubbles: true})))
		([...document.querySelectorAll("select")].find(e => e.ariaLabel === %s))`, value, label))
}

// fill replaces the text of a field.
func (p *tab) fill(selector, text string) {
	p.t.Helper()
	p.click(selector)
	eval[any](p, `document.activeElement.select() ?? 0`)
	call(p, input.InsertText, input.InsertTextParams{Text: text})
}

func (p *tab) allowClipboard() {
	p.t.Helper()
	call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		if _, err := chromedp.CallBrowser(p.bounded(), cdpbrowser.SetPermission, cdpbrowser.SetPermissionParams{
			Permission: &cdpbrowser.PermissionDescriptor{Name: name}, Setting: "granted", BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
		}); err != nil {
			p.t.Fatal(err)
		}
	}
}

func (p *tab) paste(text string) {
	p.t.Helper()
	p.allowClipboard()
	eval[bool](p, script(`navigator.clipboard.writeText(%s).then(() => true)`, text))
	call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "v", Modifiers: int64(chromedp.ModifierCtrl), Commands: []string{"paste"}})
}

// copied clicks a button, and returns what it puts on the clipboard.
func (p *tab) copied(target string) string {
	p.t.Helper()
	p.allowClipboard()
	eval[bool](p, `navigator.clipboard.writeText("").then(() => true)`)
	p.click(target)
	p.until(`navigator.clipboard.readText()`)
	return eval[string](p, `navigator.clipboard.readText()`)
}

// file writes a scratch file, and returns its path.
func (p *tab) file(name, content string) string {
	p.t.Helper()
	path := filepath.Join(p.t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		p.t.Fatal(err)
	}
	return path
}

func (p *tab) drop(path, target string) {
	p.t.Helper()
	x, y := p.centre(target)
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: x, Y: y, Data: data})
	}
}

// downloaded clicks a button, and returns the path and the content of the file that it saves.
func (p *tab) downloaded(target, name string) (path, content string) {
	p.t.Helper()
	dir := p.t.TempDir()
	if _, err := chromedp.CallBrowser(p.bounded(), cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: dir, BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
	}); err != nil {
		p.t.Fatal(err)
	}
	p.click(target)
	path = filepath.Join(dir, name)
	for start := time.Now(); time.Since(start) < *patience; time.Sleep(20 * time.Millisecond) {
		if data, _ := os.ReadFile(path); len(data) > 0 {
			return path, string(data)
		}
	}
	p.t.Fatalf("%s was not saved", name)
	return "", ""
}

func (p *tab) media(kind string, features ...string) {
	p.t.Helper()
	params := emulation.SetEmulatedMediaParams{Media: kind}
	for _, feature := range features {
		name, value, _ := strings.Cut(feature, ": ")
		params.Features = append(params.Features, &emulation.MediaFeature{Name: name, Value: value})
	}
	call(p, emulation.SetEmulatedMedia, params)
}

// sees waits until an element's text has each of the phrases.
func (p *tab) sees(selector string, phrases ...string) {
	p.t.Helper()
	for _, phrase := range phrases {
		p.until(script(`document.querySelector(%s)?.textContent.includes(%s)`, selector, phrase))
	}
}

func (p *tab) text(selector string) string {
	p.t.Helper()
	p.until(finder(selector))
	return eval[string](p, finder(selector)+".textContent")
}

func (p *tab) count(selector string) int {
	p.t.Helper()
	return eval[int](p, script(`document.querySelectorAll(%s).length`, selector))
}

// has waits until so many elements match.
func (p *tab) has(count int, selector string) {
	p.t.Helper()
	p.until(script(`document.querySelectorAll(%s).length === %s`, selector, count))
}

const gridScript = `[...document.querySelectorAll('[role="grid"] [role="gridcell"]')].map(e => (+e.dataset.value).toString(36).toUpperCase()).join("")`

// grid is the board in the symbols 1-9A-Z, with 0 for a blank.
func (p *tab) grid() string {
	p.t.Helper()
	return eval[string](p, gridScript)
}

func (p *tab) seesGrid(line string) {
	p.t.Helper()
	p.until(gridScript + script(` === %s`, strings.ReplaceAll(line, ".", "0")))
}

const status = `[role="status"]`
