package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"sudokusat/internal/course/lesson"
	"sudokusat/internal/testkit"
)

func (p *tab) answer(text, reply string) {
	p.t.Helper()
	p.fill("#lesson-answer", text)
	p.click("#lesson-check")
	p.sees("#lesson-verdict", reply)
}

func TestTheLessonsFromFirstToLastOnAPhone(t *testing.T) {
	p := visit(t, "#p="+testkit.Gentle+"&e=triad")
	p.resize(390, 664)
	p.click("New to SAT? Take the lessons", "variable")
	p.until(`document.activeElement.matches("dialog dt") && document.activeElement.textContent === "Variable"`)
	p.press(kb.Escape)
	p.answer("36", "r3c1 is 4")
	p.has(1, "#cell-8.lit-focus")
	for _, l := range lesson.All() {
		p.sees("#lesson-title", l.Title)
		p.answer(l.Answer, "Right")
		p.until(`["#frame, #variables", "#lesson-next", "#lesson-verdict"].every(part => {
			const box = document.querySelector(part).getBoundingClientRect();
			return box.top >= 0 && box.bottom <= innerHeight + 1;
		})`)
		p.until(script(`location.hash === %s`, "#lesson="+l.ID))
		p.press(kb.Enter)
	}
	p.has(0, "#lesson")
	p.seesGrid(testkit.Gentle)
	p.until(`location.hash.endsWith("&e=triad")`)
	p.open("#lesson=backjump")
	p.sees("#lesson", "To which level", "12 of 12 done")
}
