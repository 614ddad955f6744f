package e2e

import (
	"strings"
	"testing"
)

const minimalRules = `for r, c: some d: x(r,c,d)
for r, d, c, e if c < e: not x(r,c,d) or not x(r,e,d)
for c, d: at most one r: x(r,c,d)
`

const boxRule = "for d, a in 0..2, b in 0..2: at most one i in 1..3, j in 1..3: x(3*a+i, 3*b+j, d)"

func TestWriteTheMinimalEncoding(t *testing.T) {
	p := visit(t, link("easy", ""))
	p.click("Change the rules")
	p.sees("#legend", "Row ≤ 1", "2,916")
	p.click("All off")
	p.sees("#effect", "Now accepts invalid grids")
	p.sees(status, "Not a solution")
	p.fill("#own-rules", minimalRules)
	p.sees("#effect", "in box")
	p.until(`document.querySelectorAll(".board .wrong").length >= 2`)

	// A runaway rule is refused, and typing goes on meanwhile.
	p.fill("#own-rules", minimalRules+"for a, b, c, d, e, f, g, i, j: x(a,b,c)")
	p.sees("#rule-fault", "Line 4", "too much to spell out")
	p.fill("#own-rules", minimalRules+boxRule[:len(boxRule)-1])
	p.press(")")
	p.sees("#effect", "Your rules are a correct encoding")
	p.sees("#formula-size", "8,859")

	p.click("Undo")
	p.sees("#effect", "in box")
	if text := eval[string](p, `document.querySelector("#own-rules").value`); text != minimalRules {
		t.Errorf("after Undo the editor has %q", text)
	}
	p.click("#switch-box-once")
	p.sees("#effect", "Still exactly Sudoku")

	p.click("Pick a clause", `#cell-0 [data-digit="9"]`, `#cell-2 [data-digit="3"]`, `#cell-2 [data-digit="3"]`)
	p.sees("#effect", "Makes a variant")
	p.sees("#clauses", "if r1c3 is 3, then r1c1 is 9")
	if strings.Count(p.text("#legend"), "Line") != 4 {
		t.Errorf("the families are %s", p.text("#legend"))
	}
}
