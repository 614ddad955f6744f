package stepper

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// A disclosure is a part that is worked out only while it is open. Each is a bit.
type disclosure uint8

const (
	foldedSteps disclosure = 1 << iota
	watches
	activities
	proofClauses
)

type toggle struct {
	ui.Message
	part disclosure
}

func (msg toggle) Update(m *Model, _ *page.Context) { m.opened ^= msg.part }

// lookInside opens one of the solver's workings, and closes the others.
type lookInside struct {
	ui.Message
	at disclosure
}

func (msg lookInside) Update(m *Model, c *page.Context) {
	m.pane, m.opened, m.skipped = insidePane, m.opened&foldedSteps|msg.at, 0
	c.Reveal("pane-inside")
}

func (m *Model) disclose(part disclosure, summary string, content func() g.Node) g.Node {
	open := m.opened&part != 0
	return g.Group{ui.Button(summary, toggle{part: part}, Class("disclose"), ui.Flag("expanded", open)), g.Iff(open, content)}
}

func (m *Model) insideView(*page.Facts) g.Node {
	return g.Group{
		Div(ID("watches"), Class("working-part"), m.disclose(watches, "Watched literals", m.watchesView)),
		Div(ID("activities"), Class("working-part"), m.disclose(activities, "Activities: why this decision", m.activitiesView)),
		g.If(m.proof != nil, Div(ID("proof-clauses"), Class("working-part"), m.disclose(proofClauses, "The clauses that the proof uses", m.proofView))),
	}
}

// watchesView shows the watches of every clause of a small formula, and otherwise of those that the step touches.
func (m *Model) watchesView() g.Node {
	const movesShown = 12
	text, grouped := m.view.SayWatches(m.At)
	moves, count := m.view.Moves(m.At, movesShown)
	var listed []trace.Ref
	if m.view.Formula().NumClauses() <= clausesShown {
		for k := range m.view.Formula().NumClauses() {
			listed = append(listed, trace.Ref(k))
		}
	}
	list := func(clause trace.Ref) {
		if clause != trace.NoClause && !slices.Contains(listed, clause) {
			listed = append(listed, clause)
		}
	}
	list(m.step.Clause)
	for _, move := range moves {
		list(move.Clause)
	}
	var rows g.Group
	for i, pair := range m.view.Watches(m.At, listed...) {
		clause, note := listed[i], ""
		for _, move := range moves {
			if move.Clause == clause {
				note += m.view.Formula().Name(move.From) + " → " + m.view.Formula().Name(move.To) + " "
			}
		}
		lits := m.view.Clause(clause)
		rows = append(rows, Li(ui.Classes(ui.When(clause == m.step.Clause || note != "", "touched")), page.PointAtLiterals(lits...),
			Small(g.Text(words.Capital(clause.String()))), m.watched(lits, pair), Span(Class("moved"), g.Text(ui.When(note != "", "moves "+note)))))
	}
	moved := "No watch moves before the next step."
	if count > 0 {
		moved = "Before the next step, " + words.Count(count, "move") + " " + map[bool]string{true: "takes", false: "take"}[count == 1] +
			" a watch off a false literal" + ui.When(count > movesShown, "; here are the first "+strconv.Itoa(movesShown)) + "."
	}
	offered := m.plain == nil && m.view.Formula().NumClauses() <= maxTextbook && (grouped || m.Textbook || m.step.Clause == trace.NoClause)
	return g.Group{P(g.Text(text)),
		g.If(offered, Div(Class("row"), ui.Checkbox("Textbook mode: no groups, so that every clause has watches", setTextbook{}, m.Textbook))),
		g.If(m.view.KnowsWatches(m.At), g.Group{ui.Note(moved + ui.When(len(rows) > 0, " Watches are boxed.")), g.If(len(rows) > 0, Ul(Class("clause-lines"), rows))})}
}

// watched writes a clause with its watches boxed. Of a long one it shows the start, and the watches.
func (m *Model) watched(lits []cnf.Lit, pair trace.Pair) g.Node {
	const most = 12
	var nodes g.Group
	for i, lit := range lits {
		watch := slices.Contains(pair[:], lit) && slices.Index(lits, lit) == i
		if i >= most && !watch {
			continue
		}
		name := g.Text(m.view.Formula().Name(lit))
		switch m.state.Value(lit) {
		case trace.True:
			name = Mark(name)
		case trace.False:
			name = clauses.Struck(m.view.Formula().Name(lit))
		}
		if watch {
			name = Span(Class("watch"), name, Span(Class("spoken"), g.Text(" (watched)")))
		}
		nodes = append(nodes, g.Text(ui.When(i > 0, " ∨ ")), name)
	}
	return Code(nodes, g.Text(ui.When(len(lits) > len(nodes)/2, " ∨ …")))
}

func (m *Model) activitiesView() g.Node {
	const ranked = 8
	ranking := m.view.Ranking(m.At, ranked)
	caption := "The most active variables"
	if m.step.Kind.Guesses() {
		caption = "The most active of the open variables"
	}
	return g.Group{P(g.Text(ranking.Text)), ui.Note(ranking.BumpedText),
		g.If(len(ranking.Top) > 0, Table(Class("ranking"), Caption(g.Text(caption)), TBody(g.Map(ranking.Top, func(a trace.Activity) g.Node {
			share := strconv.Itoa(int(100 * a.Score / ranking.Top[0].Score))
			return Tr(page.PointAtLiterals(a.Var.Pos()), ui.Classes(ui.When(m.step.Kind.Guesses() && a.Var == m.step.Lit.Var(), "touched")),
				Th(g.Attr("scope", "row"), g.Text(m.view.Formula().Name(a.Var.Pos()))),
				Td(Span(Class("bar"), Data("style", "width:"+share+"%"))), Td(g.Text(trace.SayScore(a.Score))),
				Td(g.If(a.Bumped, Span(Class("tag is-unit"), g.Text("bumped")))))
		}))))}
}

func (m *Model) proofView() g.Node {
	count := len(m.proof.Clauses) + len(m.proof.Learned)
	var rows g.Group
	for i := m.skipped; i < min(count, m.skipped+clausesShown); i++ {
		var clause trace.Ref
		if i < len(m.proof.Clauses) {
			clause = m.proof.Clauses[i]
		} else {
			clause = m.proof.Learned[i-len(m.proof.Clauses)]
		}
		lits, meaning := m.view.Clause(clause), ""
		if k, original := clause.CNF(); original && m.plain == nil {
			meaning = m.grid.Explain(k).Text
		}
		rows = append(rows, Li(page.PointAtLiterals(lits...), Small(g.Text(words.Capital(clause.String()))),
			Code(g.Text(trace.Write(m.view.Formula(), lits, 12))), Span(Class("note"), g.Text(meaning))))
	}
	return g.Group{P(g.Text(m.proof.Text)), Ul(Class("clause-lines"), rows), m.pager(count, "Earlier", "Later")}
}
