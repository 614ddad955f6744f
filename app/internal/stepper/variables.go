package stepper

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// variablesShown is how many variables the board has at a time. Above those
// of a larger formula it has the few that the step is about.
const variablesShown, inPlayShown = 54, 6

type turnPage struct {
	ui.Message
	first int
}

func (msg turnPage) Update(m *Model, _ *page.Context) { m.first = msg.first }

// variables is the board of a formula that has no grid: each variable with its value.
func (m *Model) variables(f *page.Facts) g.Node {
	if m.plain == nil {
		return Div(ID("no-variables"))
	}
	lit := m.lights(f)
	count := m.plain.NumVars()
	var tiles g.Group
	for v := cnf.Var(m.first); int(v) < min(count, m.first+variablesShown); v++ {
		tiles = append(tiles, m.tile(v, lit[v]))
	}
	return ui.Part("div", "variables", TabIndex("0"), Role("group"), Aria("label", "Variables"), ui.Classes(ui.When(count > 20, "is-many"), ui.When(m.step.Kind == trace.Conflict, "in-conflict")),
		g.Iff(count > variablesShown, func() g.Node {
			lits := slices.Concat(m.about())
			return Div(ID("in-play"), Class("tiles"), Role("group"), Aria("label", "Variables of this step"),
				g.Map(lits[:min(len(lits), inPlayShown)], func(l cnf.Lit) g.Node { return m.tile(l.Var(), lit[l.Var()]) }))
		}),
		ui.Part("div", "tiles", Class("tiles"), tiles),
		g.If(count > variablesShown, ui.Row(
			ui.IconButton(ui.PreviousIcon, "Earlier variables", turnPage{first: m.first - variablesShown}, ui.Unavailable(m.first == 0)),
			Span(Class("note gap"), g.Text(words.Int(m.first+1)+" to "+words.Int(m.first+len(tiles))+" of "+words.Int(count))),
			ui.IconButton(ui.NextIcon, "Later variables", turnPage{first: m.first + variablesShown}, ui.Unavailable(m.first+variablesShown >= count)))))
}

// lights gives the class of each variable that the pointer, the question or the step is about.
func (m *Model) lights(f *page.Facts) map[cnf.Var]string {
	focus, context := m.about()
	if len(f.Pointer.Literals) > 0 {
		focus, context = f.Pointer.Literals, nil
	} else if m.why != nil && m.pane == whyPane {
		focus, context = []cnf.Lit{m.why.Root.Lit}, slices.Concat(m.why.Givens, m.why.Decisions)
	}
	lights := map[cnf.Var]string{}
	for _, lit := range context {
		lights[lit.Var()] = "lit-context"
	}
	for _, lit := range focus {
		lights[lit.Var()] = "lit-focus"
	}
	return lights
}

var spokenKinds = map[trace.Kind]string{trace.Given: "given", trace.Decision: "decided", trace.Chosen: "your decision", trace.Deduction: "deduced", trace.Flip: "deduced"}

func (m *Model) tile(v cnf.Var, light string) g.Node {
	name, fact := m.plain.Name(v.Pos()), m.state.Fact(v)
	if fact == nil && m.tool == decideTool && m.stage == noStage {
		choice := func(lit cnf.Lit) g.Node {
			return ui.Button(strconv.FormatBool(!lit.Negative()), decide{lit: lit}, Aria("label", "Decide that "+m.plain.Phrase(lit)))
		}
		return Div(ui.Classes("tile", light), B(g.Text(name)), Span(Class("choices"), choice(v.Pos()), choice(v.Neg())))
	}
	value, note, origin := "open", "", ""
	if fact != nil {
		value, origin = strconv.FormatBool(!fact.Lit.Negative()), string(originOf(fact.Kind))
		note = "level " + words.Int(fact.Level)
	}
	content := g.Group{ui.Classes("tile", origin, "holds-"+value, light), B(g.Text(name)), g.Text(" "), Span(Class("value"), g.Text(value)), g.Text(" "), Small(g.Text(note)),
		g.Iff(fact != nil, func() g.Node { return Span(Class("spoken"), g.Text(", "+spokenKinds[fact.Kind])) })}
	if m.stage != noStage {
		return Div(content)
	}
	return Button(Type("button"), ui.OnClick(askAboutVar{variable: v}), content)
}
