package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sudokusat/solver/format"
)

// stroke moves a pressed mouse, or a finger, from the middle of one element to that of the next.
func (p *tab) stroke(finger bool, targets ...string) {
	p.t.Helper()
	send := func(mouse input.DispatchMouseEventType, touch input.DispatchTouchEventType, x, y float64) {
		if !finger {
			call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: mouse, X: x, Y: y, Button: "left", Buttons: 1, ClickCount: 1})
			return
		}
		points := []*input.TouchPoint{{X: x, Y: y}}
		if touch == "touchEnd" {
			points = points[:0]
		}
		call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: touch, TouchPoints: points})
	}
	x, y := p.centre(targets[0])
	send("mousePressed", "touchStart", x, y)
	for _, target := range targets[1:] {
		nextX, nextY := p.centre(target)
		send("mouseMoved", "touchMove", (x+nextX)/2+2, (y+nextY)/2-2) // a hand does not go quite through a corner
		send("mouseMoved", "touchMove", nextX, nextY)
		p.until(`new Promise(done => requestAnimationFrame(() => done(true)))`) // or the browser merges the moves
		x, y = nextX, nextY
	}
	send("mouseReleased", "touchEnd", x, y)
}

func (p *tab) linkHas(part string) {
	p.t.Helper()
	p.until(script(`location.hash.includes(%s)`, part))
}

func TestSettingAVariantByMouseAndKeyboard(t *testing.T) {
	t.Parallel()
	p := visit(t, "#p="+strings.Repeat(".", 16))
	p.click("Rules")
	p.sees(status, "288 solutions")
	p.stroke(false, "#cell-0", "#cell-1")
	p.press("3" + kb.Enter)
	p.linkHas("#v=2&p=................&rules=killer~0.1~3&")
	p.sees(status, "48 solutions")

	p.choose("Kind of rule", "thermo")
	p.click("#cell-12")
	p.press(kb.ArrowRight, chromedp.ModifierShift)
	p.press(kb.ArrowUp + " " + kb.Enter)
	p.linkHas("thermo~12.13.9&")
	p.click("Candidates")
	p.until(`document.querySelector("#cell-0").dataset.value === "2"`)
	p.sees(status, "still open")

	p.reload()
	p.has(1, "#editor")
	p.click("Share")
	if puzzle, err := format.Parse(p.copied("SudokuPad"), format.Options{}); err != nil || len(puzzle.Rules) != 2 {
		t.Errorf("the link gives %v, %v", puzzle, err)
	}
	p.click("Share")
	if _, picture := p.downloaded("Save as a picture", "sudoku.svg"); !strings.Contains(picture, "<svg") {
		t.Errorf("the picture is %.100q", picture)
	}
}

func TestSettingAVariantOnASmallPhone(t *testing.T) {
	t.Parallel()
	p := visit(t, "#p="+strings.Repeat(".", 81))
	p.resize(390, 664)
	p.click("Rules")
	inView := `["#board", "#editor", "#status"].every(selector => {
		const box = document.querySelector(selector).getBoundingClientRect();
		return box.top >= 0 && box.bottom <= innerHeight && box.right <= innerWidth;
	}) && document.documentElement.scrollWidth <= innerWidth`
	for _, tool := range []string{"(switches)", "(regions)", "(words)", "lockout", "sum", "killer"} {
		p.choose("Kind of rule", tool)
		p.until(inView)
	}
	p.stroke(true, "#cell-0", "#cell-10", "#cell-19")
	p.click(`#editor-keys button`, `#editor-keys button:nth-child(2)`, "Add")
	p.linkHas("rules=killer~0.10.19~12&")
	p.until(inView)
}
