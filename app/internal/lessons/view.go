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

var signs = strings.NewReplacer("not ", "¬", " or ", " ∨ ")

// Invitation is the button that starts the lessons.
func Invitation() g.Node {
	return ui.Quiet("New to SAT? Take the lessons", page.Teach{}, ID("lessons-button"))
}

// View is the lesson's card.
func (m *Model) View(f *page.Facts) g.Node {
	l, right := m.lesson(), m.verdict != nil && m.verdict.Right && !m.retyped
	finished := done(f)
	var choices []ui.Choice
	for at, l := range lesson.All() {
		choices = append(choices, ui.Choice{Value: strconv.Itoa(at), Label: fmt.Sprint(at+1, ". ", l.Title, ui.When(slices.Contains(finished, l.ID), " ✓"))})
	}
	return ui.Part("section", "lesson", Class("card"), Aria("label", "Lesson"),
		Div(ID("lesson-bar"), Class("row"),
			H2(ID("lesson-title"), Class("spoken"), TabIndex("-1"), g.Textf("Lesson %d of %d: %s", m.at+1, len(choices), l.Title)),
			Span(ID("lesson-picker"), ui.Dropdown("Lesson", choose{}, strconv.Itoa(m.at), choices...)),
			Small(Class("gap"), g.Textf("%d of %d done", len(finished), len(choices))),
			ui.IconButton(ui.CloseIcon, "Leave the lessons", page.GiveBack{})),
		Div(ID("lesson-body"), ui.Scroller("The lesson’s text"),
			P(ID("lesson-idea"), prose(l.Idea)),
			g.If(l.Clauses != "", Ol(ID("lesson-clauses"), g.Map(strings.Split(l.Clauses, "\n"), func(clause string) g.Node { return Li(g.Text(signs.Replace(clause))) }))),
			m.form(l, right),
			Div(ID("lesson-verdict"), Aria("live", "polite"), m.verdictView(l))),
	)
}

func (m *Model) form(l lesson.Lesson, right bool) g.Node {
	field := g.Group{ID("lesson-answer"), ui.OnInput(typeAnswer{}), Placeholder(ui.When(l.Like != "", "like: "+l.Like)),
		AutoComplete("off"), g.Attr("autocapitalize", "none"), g.Attr("spellcheck", "false")}
	answer := Input(Type("text"), field, Value(m.answer))
	if lines := strings.Count(l.Start, "\n") + 1; lines > 1 {
		answer = Textarea(field, Rows(strconv.Itoa(lines+1)), Data("text-value", m.answer))
	}
	next := Button(ID("lesson-check"), Class("primary"), g.Text("Check"))
	if right && m.at == len(lesson.All())-1 {
		next = ui.Primary("Finish", page.GiveBack{}, ID("lesson-next"))
	} else if right {
		next = ui.Primary("Next lesson", open{at: m.at + 1}, ID("lesson-next"))
	}
	return Form(ID("task-"+l.ID), ui.OnSubmit(check{}),
		Label(For("lesson-answer"), prose(l.Task)),
		ui.Row(answer, next))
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
			run = strings.TrimLeft(after, ".,:;") // which must not start a line
			nodes = append(nodes, g.Text(plain), g.If(term != "", Span(Class("nowrap"), page.Term(term), g.Text(strings.TrimSuffix(after, run)))))
		}
	}
	return nodes
}
