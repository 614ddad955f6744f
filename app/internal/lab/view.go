package lab

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/course/audit"
	"sudokusat/solver/words"
)

const editorID = "own-rules"

// View is the editor while the lab is open, and the verdict while the formula is changed.
func (m *Model) View(f *page.Facts) g.Node {
	changed := f.Edits != page.Edits{}
	if f.Own != nil || f.Borrowed || !f.InLab && !changed {
		return nil
	}
	return ui.Part("div", "lab", g.Iff(f.InLab, m.editor.view),
		ui.Part("div", "effect", Aria("live", "polite"), g.Iff(changed && f.Formula != nil, m.effectView)),
		g.Iff(f.InLab, func() g.Node { return tools(f) }))
}

func (e *editor) view() g.Node {
	lines := strings.Count(e.draft, "\n") + 1
	var numbers strings.Builder
	for line := range min(lines, 2000) {
		numbers.WriteString(strconv.Itoa(line+1) + "\n")
	}
	return g.Group{
		Div(ID("rule-editor"), ui.Classes(ui.When(e.fault != "", "has-fault")), Span(Aria("hidden", "true"), Data("text", numbers.String())),
			Textarea(ID(editorID), ui.OnInput(write{}), Rows(strconv.Itoa(ui.Clamp(lines, 2, 2000))), g.Attr("wrap", "off"), Aria("label", "Your own rules, one a line"),
				Aria("describedby", "rule-fault"), ui.Flag("invalid", e.fault != ""), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off"),
				Placeholder("Your rules, one a line:\nfor d: some i: x(i, i, d)"), Data("text-value", e.draft))),
		P(ID("rule-fault"), Aria("live", "polite"), g.Text(e.fault), g.Iff(e.tried != nil, func() g.Node {
			return Span(Class("note"), g.Text(words.Count(e.tried.Clauses, "clause")+" take a moment to make. "), ui.Quiet("Apply", apply{}))
		})),
	}
}

func tools(f *page.Facts) g.Node {
	_, solved := f.Solution()
	return Div(ID("lab-tools"), Class("row"),
		ui.Button("Pick a clause", togglePicking{}, ui.Flag("pressed", f.Picking), Title("Build a clause by clicking candidates on the grid")),
		ui.Button("Not this solution", notThis{}, ui.Unavailable(!solved), Title("Rule out the solution on the grid, and solve again")),
		ui.Button("All off", switchAllOff{}, Title("Switch off every family but your own")),
		ui.Button("Reset", reset{}, Title("Switch everything on, and drop your own rules")),
		ui.Gap(), f.Menu(notationPopup, "Notation", notation))
}

const notationPopup page.Popup = "notation"

var examples = [][2]string{
	{"r1c1=5 or r2c2!=3", "One clause."},
	{"for r, c: some d: x(r,c,d)", "x(r,c,d) says that row r, column c holds d. A name runs from 1 to n."},
	{"for r, d, c, e if c < e: not x(r,c,d) or not x(r,e,d)", "“if” picks some of the values."},
	{"for d: at most one i in 1..h, j in 1..w: x(i, j, d)", "“in” gives a range. A box is h high and w wide."},
	{"for d: exactly one i: x(i, n+1-i, d)  # a diagonal", "Numbers have + - * / % and abs. # starts a comment, which names the rule."},
}

func notation() g.Node {
	return Div(ui.Scroller("The notation"), Dl(g.Map(examples, func(example [2]string) g.Node {
		return g.Group{Dt(Code(g.Text(example[0]))), Dd(Class("note"), g.Text(example[1]))}
	})))
}

func (m *Model) effectView() g.Node {
	e := m.effect
	switch {
	case m.failure != "":
		return Div(Class("card"), P(Strong(g.Text("Not judged. ")), g.Text(m.failure)))
	case e == nil:
		return Div(Class("card"), ui.Working("Finding out what the change does…", stopJudging{}))
	}
	tone, outdated := "mixed", m.editor.fault != "" || m.editor.tried != nil // the text on show is not in force
	switch {
	case outdated:
		tone = ""
	case e.Accepted != nil:
		tone = "bad"
	case e.Verdict == audit.Correct:
		tone = "good"
	}
	toggle := func(which witness, offered bool) g.Node {
		label := "Show "
		if m.shown == which {
			label = "Hide "
		}
		return g.If(offered, g.Group{ui.Quiet(label+"it", show{which: which}, Aria("description", "the "+string(which)+" grid")), g.Text(" ")})
	}
	exclusion := g.Group{g.Text(e.Exclusion + " "), toggle(excluded, e.Excluded != nil)}
	return Div(ui.Classes("card", tone),
		P(g.If(outdated, g.Text("Before your last edit: ")), Strong(g.Text(e.Headline+". ")), g.Text(e.Text+" "), toggle(accepted, e.Accepted != nil), g.If(!e.Blocking, exclusion)),
		ui.Note(e.Cost))
}
