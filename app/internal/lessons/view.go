package lessons

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/course/lesson"
)

// Invitation is the button that starts the lessons.
func Invitation() g.Node {
	return ui.Quiet("New to SAT? Take the lessons", page.Teach{}, ID("lessons-button"))
}

// View is the lesson's card.
func (m *Model) View(f *page.Facts) g.Node {
	l, right := m.lesson(), m.verdict != nil && m.verdict.Right
	finished := done(f)
	var choices []ui.Choice
	for at, l := range lesson.All() {
		choices = append(choices, ui.Choice{Value: strconv.Itoa(at), Label: fmt.Sprint(at+1, ". ", l.Title, ui.When(slices.Contains(finished, l.ID), " ✓"))})
	}
	return ui.Part("section", "lesson", ui.Classes("card", ui.When(m.verdict != nil, "is-answered")), Aria("label", "Lesson"),
		Div(ID("lesson-bar"), Class("row"),
			H2(ID("lesson-title"), Class("spoken"), TabIndex("-1"), g.Textf("Lesson %d of %d: %s", m.at+1, len(choices), l.Title)),
			Span(ID("lesson-picker"), ui.Dropdown("Lesson", choose{}, strconv.Itoa(m.at), choices...)),
			Small(Class("gap"), g.Textf("%d of %d done", len(finished), len(choices))),
			ui.IconButton(ui.CloseIcon, "Leave the lessons", page.GiveBack{})),
		Div(ID("lesson-body"), ui.Scroller("The lesson’s text"),
			P(ID("lesson-idea"), prose(l.Idea)),
			m.form(l, right),
			Div(ID("lesson-verdict"), Aria("live", "polite"), m.verdictView(l))),
	)
}

func (m *Model) form(l lesson.Lesson, right bool) g.Node {
	field := g.Group{ID("lesson-answer"), ui.OnInput(typeAnswer{}), Placeholder(ui.When(l.Like != "", "like: "+l.Like)),
		AutoComplete("off"), g.Attr("autocapitalize", "none"), g.Attr("spellcheck", "false")}
	answer := Input(Type("text"), field, Value(m.answer))
	if lines := strings.Count(l.Start, "\n") + 1; lines > 1 {
		answer = Textarea(field, Rows(strconv.Itoa(lines)), g.Attr("wrap", "off"), Data("text-value", m.answer))
	}
	next := ui.Primary("Next lesson", open{at: m.at + 1}, ID("lesson-next"))
	if m.at == len(lesson.All())-1 {
		next = ui.Primary("Finish", page.GiveBack{}, ID("lesson-next"))
	}
	return Form(ID("task-"+l.ID), ui.OnSubmit(check{}),
		Label(For("lesson-answer"), prose(l.Task)),
		ui.Row(answer, Button(ID("lesson-check"), g.If(!right, Class("primary")), g.Text("Check")), g.If(right, next)))
}

func (m *Model) verdictView(l lesson.Lesson) g.Node {
	switch {
	case m.verdict == nil:
		return nil
	case m.verdict.Right:
		return P(Class("good"), Strong(g.Text("Right. ")), g.Text(m.verdict.Text+" "), prose(l.After))
	}
	return P(Class("bad"), Strong(g.Text("Not yet. ")), g.Text(m.verdict.Text+" "), g.If(m.tries > 1, ui.Quiet("Show an answer", reveal{})))
}

// prose sets a lesson's text, with its `code` and its [terms].
func prose(text string) g.Node {
	var nodes g.Group
	for i, run := range strings.Split(text, "`") {
		if i%2 == 1 {
			nodes = append(nodes, Code(g.Text(run)))
			continue
		}
		for run != "" {
			plain, rest, _ := strings.Cut(run, "[")
			term, after, _ := strings.Cut(rest, "]")
			nodes, run = append(nodes, g.Text(plain), g.If(term != "", page.Term(term))), after
		}
	}
	return nodes
}
