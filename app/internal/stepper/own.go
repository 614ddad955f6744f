package stepper

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/app/internal/link"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/internal/trace/plain"
	"sudokusat/solver/words"
)

// ownClauses is a CNF that is stepped through in the puzzle's place.
type ownClauses struct {
	on      bool // otherwise it waits, for the user to come back to it
	text    string
	name    string // of its file, if it came from one
	example string // the ID of the example that text is, if it is one
	field   string // text as a link has it; empty if it is too long
	loads   int    // counts the times that text was replaced, as against typed
	typing  bool   // the recording waits for a pause
}

const (
	maxText = 32 << 20 // bytes
	// maxEditable is the longest text that the box shows and the link carries.
	maxEditable = 32 << 10
	typingPause = 300 * time.Millisecond
)

func (o *ownClauses) set(text string) {
	o.text, o.example, o.field = text, "", ""
	if len(text) <= maxEditable && text != "" {
		o.field = "&cnf=" + link.Escape(text)
	}
	for _, example := range plain.Examples() {
		if example.Text == text {
			o.example, o.field = example.ID, "&example="+example.ID
		}
	}
}

// HidesGrid reports whether the page has no grid to type on: it shows variables, or a stage.
func (m *Model) HidesGrid(f *page.Facts) bool {
	return f.Tab == page.StepsTab && m.own.on || m.OnStage()
}

func (m *Model) useClauses(name, text string, c *page.Context) {
	m.forget(c)
	m.window.Rewind()
	m.own = ownClauses{on: true, name: name, loads: m.own.loads + 1}
	if m.own.set(text); m.tool == editTool {
		m.tool = askTool
	}
}

// useExample reports whether there is such an example.
func (m *Model) useExample(id string, c *page.Context) bool {
	example, found := plain.Find(id)
	if found {
		if m.own.example == "" || m.own.typing {
			m.draft = m.own
		}
		m.useClauses("", example.Text, c)
	}
	return found
}

func (m *Model) usePuzzle(c *page.Context) {
	m.forget(c)
	m.window.Rewind()
	m.own.on, m.own.typing = false, false
}

// Takes reports whether a file or a pasted text, which its kind and its place
// would send to a zone, is for the stepper: readable clauses are, and in the Steps tab any formula is,
// unless the user is stepping through a checked encoding and brings its next version.
func (m *Model) Takes(file browser.Received, zone page.Zone, f *page.Facts) bool {
	if zone == page.CNFZone {
		return f.Tab == page.StepsTab && (f.Own == nil || m.own.on)
	}
	return zone != page.AnswerZone && plain.Recognise(file.Data)
}

// Open steps through the clauses of a file or a pasted text.
func (m *Model) Open(file browser.Received, c *page.Context) {
	if len(file.Data) > maxText {
		c.Complain(cmp.Or(file.Name, "The text") + " is past the limit of " + strconv.Itoa(maxText>>20) + " MB for stepping. On the command line, sudokusat trace takes it")
		return
	}
	if m.own.example == "" && m.own.name == "" {
		m.draft = m.own
	}
	if c.Borrowed {
		c.Send(page.GiveBack{})
	}
	c.Send(page.Notify{}, page.ShowRun{Clauses: cmp.Or(string(file.Data), "\n"), Name: file.Name, DPLL: m.DPLL}, page.ShowTab{Tab: page.StepsTab})
}

type toggleOwn struct{ ui.Message }

func (toggleOwn) Update(m *Model, c *page.Context) {
	switch {
	case m.own.on:
		m.usePuzzle(c)
	case m.own.text == "":
		m.useExample("conflict", c)
	default:
		m.useClauses(m.own.name, m.own.text, c)
	}
	c.Focus("own-button")
}

type setExample struct{ ui.Input }

// Update opens an example, or else brings back what the user had before the examples.
func (msg setExample) Update(m *Model, c *page.Context) {
	if !m.useExample(msg.Value, c) {
		m.useClauses(m.draft.name, m.draft.text, c)
	}
}

func (m *Model) examples() g.Node {
	var choices []ui.Choice
	for _, example := range plain.Examples() {
		choices = append(choices, ui.Choice{Value: example.ID, Label: example.Title})
	}
	return ui.Dropdown("Formula", setExample{}, m.own.example, append(choices, ui.Choice{Label: "Your own clauses"})...)
}

type typeClauses struct{ ui.Input }

func (msg typeClauses) Update(m *Model, c *page.Context) {
	if len(msg.Value) > maxEditable {
		m.Open(browser.Received{Data: []byte(msg.Value)}, c)
		return
	}
	m.own.text = msg.Value
	m.own.name, m.own.typing, m.Choices = "", true, ""
	m.recordAgain(func(*trace.View) int { return 0 }, c)
	c.Do(browser.After{Delay: typingPause, Event: typingPaused{}})
}

type typingPaused struct{ ui.Message }

func (typingPaused) Update(m *Model, _ *page.Context) {
	m.own.typing = false
	m.own.set(m.own.text) // only now, as browsers limit how often the link may change
}

type clearClauses struct{ ui.Message }

func (clearClauses) Update(m *Model, c *page.Context) {
	m.useClauses("", ui.When(len(m.draft.text) <= maxEditable, m.draft.text), c)
	c.Focus(m.boxID())
}

// boxID changes with each load, since a text area that was typed in ignores its markup.
func (m *Model) boxID() string { return "clauses-text-" + strconv.Itoa(m.own.loads) }

// Column stands in the grid's place: the variables, and the text of their clauses.
func (m *Model) Column(f *page.Facts) g.Node {
	return Section(ID("formula-column"), Aria("label", "Formula"), page.StepsZone.Drop(),
		Div(ID("formula-tools"), Class("row"), m.Tools(), ui.Gap(), g.If(!f.Borrowed, g.Group{
			g.If(len(m.own.text) <= maxEditable, ui.Quiet("Edit", goToClauses{}, ID("edit-clauses"), Aria("label", "Edit the clauses"))),
			page.StepsZone.Button("Open a file…"), page.StepsZone.Chooser()})),
		m.variables(f),
		g.If(!f.Borrowed, ui.Part("div", "formula-text", m.editor(), m.verdict())))
}

// goToClauses is for a phone, where their box lies below the steps.
type goToClauses struct{ ui.Message }

func (goToClauses) Update(m *Model, c *page.Context) {
	c.Focus(m.boxID())
	c.Reveal("formula-text")
}

func (m *Model) editor() g.Node {
	if len(m.own.text) > maxEditable {
		return Div(Class("card"), P(Strong(g.Text(cmp.Or(m.own.name, "Pasted text"))), g.Text(" · "+words.Int(len(m.own.text)>>10)+" kB")),
			ui.Note("This is too long to edit here, or to go in a link. It lasts until you reload."), ui.Row(ui.Button("Write clauses instead", clearClauses{})))
	}
	return Textarea(ID(m.boxID()), ui.Named(typeClauses{}), ui.OnInput(typeClauses{}), Aria("label", "Clauses"), Aria("describedby", "status"),
		Data("pastes", strconv.Itoa(maxEditable)), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off"),
		Placeholder("One clause a line, such as\na or not b\n\nOr paste or drop DIMACS."), g.Text("\n"+strings.ToValidUTF8(m.own.text, "?"))) // HTML drops a first newline
}

var verdicts = map[trace.Kind]page.Status{
	trace.Solved:     {Tone: "good", Headline: "Satisfiable"},
	trace.Unsolvable: {Tone: "bad", Headline: "Unsatisfiable"},
	trace.CutShort:   {Tone: "mixed", Headline: "Not settled within the recording"},
}

// verdict is the status line: what the text says, or what is wrong with it.
func (m *Model) verdict() g.Node {
	status := page.Status{Tone: "pending", Headline: "Solving…"}
	switch {
	case strings.TrimSpace(m.own.text) == "":
		status = page.Status{Headline: "No clauses yet"}
	case m.failure != "":
		status = page.Status{Tone: "bad", Headline: m.failure, Detail: ui.When(m.view != nil, "The steps are still those from before.")}
	case m.view != nil && !m.outdated:
		if !m.preview {
			status = verdicts[m.view.Recording().Outcome()]
		}
		size := words.Count(m.plain.NumVars(), "variable") + ", " + words.Count(m.plain.NumClauses(), "clause")
		status.Detail = strings.Join(append([]string{size}, m.plain.Warnings...), " · ")
	}
	return P(ID("status"), Role("status"), ui.Classes(status.Tone), Strong(g.Text(status.Headline)), g.If(status.Detail != "", Span(g.Text(" · "+status.Detail))))
}
