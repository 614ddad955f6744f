package hints

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Offer is the buttons that ask for advice.
func (m *Model) Offer(f *page.Facts) g.Node {
	return g.Group{
		g.If(f.Jobs.Running(worker), Span(ID("stop-advice"), Class("is-late"), ui.Quiet("Stop", stop{}))),
		g.If(f.HasEntries(), ui.Quiet("Check entries", page.Advise{With: page.AReview}, ID("review"))),
		ui.Quiet("Hint", page.Advise{With: page.AHint}, ID("hint")),
	}
}

// Status is the advice as the line under the grid, or empty.
func (m *Model) Status(f *page.Facts) page.Status {
	switch r := m.review; {
	case f.Jobs.Running(worker):
		return page.Status{Tone: "busy", Headline: "Thinking…", Detail: page.ProgressText(m.progress)}
	case m.path != nil:
		return page.Status{Headline: "The path to the solution", Detail: "your own work is kept"}
	case m.hint != nil && len(m.steps) == 0:
		return page.Status{Headline: "Hint", Detail: m.hint.Text}
	case m.hint != nil:
		return page.Status{Headline: "Hint", Detail: "the next digit is " + words.Count(len(m.steps)-m.at, "step") + " away"}
	case r != nil && (len(r.Wrong)+len(r.Conflicting) > 0 || r.Unsolvable):
		return page.Status{Tone: "bad", Headline: "Entries checked", Detail: r.Text}
	case r != nil:
		return page.Status{Tone: "good", Headline: "Entries checked", Detail: r.Text}
	}
	return page.Status{}
}

// Class is for the page, which on a phone makes room for the advice. The keypad
// stays for as long as the user may want to find the step alone.
func (m *Model) Class() string {
	return ui.When(m.Open(), "is-advising"+ui.When(m.stage == wholeStep, " is-telling"))
}

// View fills the Answers tab while the advice is Open.
func (m *Model) View(f *page.Facts) g.Node {
	controls := m.stages
	if m.path != nil {
		controls = m.transport
	}
	return Div(ID("advice"),
		Div(ID("advice-bar"), Class("row"), controls(), ui.IconButton(ui.CloseIcon, "Close", dismiss{})),
		ui.Part("div", "advice-body", ui.Scroller("Explanation"), m.story(f.Puzzle), g.Iff(m.path != nil, m.summary)))
}

func (m *Model) stages() g.Node {
	label, msg := "Apply", ui.Msg(apply{})
	switch {
	case m.stage < wholeStep:
		label, msg = [...]string{"Which technique?", "Show the step"}[m.stage], tellMore{}
	case m.hint.Marks:
		label = "Restore the candidates"
	case m.hint.Kind == explain.Mistake:
		label = "Clear " + m.start.Puzzle.Shape.CellName(m.hint.Cells[0])
	}
	return g.Group{
		ui.Primary(label, msg, ID("hint-next"), Aria("describedby", "hint-text")),
		g.If(m.stage == wholeStep && len(m.steps)-m.at > 1, ui.Quiet("Apply all "+words.Int(len(m.steps)-m.at), apply{all: true}, ID("apply-all"))),
		ui.Gap(), ui.Quiet("Whole path", page.Advise{With: page.APath}, ID("whole-path")),
	}
}

// story tells as much of the step as the stage allows.
func (m *Model) story(puzzle sudoku.Grid) g.Node {
	step, ok := m.step()
	title, text := "Where to look", step.Look
	switch {
	case !ok && m.path != nil:
		title, text = "The end", m.path.Text
	case !ok && m.hint.Kind == explain.Mistake:
		title, text = "First, a mistake", m.hint.Text
	case !ok:
		title, text = "Your choice", m.hint.Text
	case m.stage > whereToLook:
		title = words.Capital(step.Technique.Name())
	}
	whole := ok && m.stage == wholeStep
	if whole {
		text = step.Text
	}
	if whole && step.Technique == technique.NestedContradiction {
		text = supposition(puzzle, step.Trial.Assume) + ", the moves below would follow, and in the end " + step.Trial.Conflict + ": " + literal(puzzle, goal(step), "≠") + "."
	}
	return g.Group{
		Div(ID("hint-story"), Aria("live", map[bool]string{false: "polite", true: "off"}[m.player.Playing]),
			Div(Class("row"), H2(g.Text(title)), g.If(ok && len(m.steps) > 1, Span(ID("hint-place"), Class("note"), g.Text(m.place())))),
			P(ID("hint-text"), g.Text(text)),
			g.If(ok && m.stage > whereToLook, P(ID("hint-about"), Class("note"), g.Text(step.Technique.About())))),
		g.If(whole, key(step)),
		g.Iff(whole && step.Trial != nil, func() g.Node { return m.moves(puzzle, step.Trial, 0, 0) }),
		g.If(whole && step.Technique != technique.Solver, Div(ID("hint-clauses"),
			ui.Button("See it as clauses", toggleClauses{}, Class("disclose"), ui.Flag("expanded", m.clauses != nil)),
			g.Iff(m.clauses != nil, func() g.Node { return m.proof(puzzle, step) }))),
	}
}

func supposition(puzzle sudoku.Grid, c sudoku.Candidate) string {
	return "If " + puzzle.Shape.CellName(c.Cell) + " were " + puzzle.Symbol(c.Digit)
}

func literal(puzzle sudoku.Grid, c sudoku.Candidate, sign string) string {
	return puzzle.Shape.CellName(c.Cell) + sign + puzzle.Symbol(c.Digit)
}

// key says what the marks on the grid mean.
func key(step technique.Step) g.Node {
	if step.Places() || step.Trial != nil {
		return nil
	}
	ring, box := "pattern", "extra candidate"
	weak := slices.ContainsFunc(step.Links, func(link technique.Link) bool { return !link.Strong })
	switch {
	case step.Technique == technique.SimpleColouring:
		ring, box = "one colour", "the other"
	case weak:
		ring, box = "then true", "if false"
	}
	item := func(show bool, class, text string) g.Node { return g.If(show, Li(I(Class(class)), g.Text(text))) }
	return Ul(ID("hint-key"), Aria("hidden", "true"),
		item(len(step.Contrast) > 0, "box", box), item(len(step.Pattern) > 0, "ring", ring), item(true, "no", "goes"),
		item(len(step.Links) > 0, "strong", "one is true"), item(weak, "weak", "not both"))
}

// moves lists a trial, with the inner one that is open. Its placements are
// numbered as on the grid, after those of the outer trials.
func (m *Model) moves(puzzle sudoku.Grid, trial *technique.Trial, depth, placed int) g.Node {
	item := func(mark string, more ...g.Node) g.Node { return Li(Span(Class("tag"), g.Text(mark)), Div(more...)) }
	items := g.Group{item("if", pointAt(trial.Assume), g.Text(puzzle.Shape.CellName(trial.Assume.Cell)+" is "+puzzle.Symbol(trial.Assume.Digit)))}
	for at, inference := range trial.Then {
		reason := Span(Class("note"), g.Text(" · "+inference.Reason))
		switch {
		case inference.Trial != nil:
			open := m.isOpen(depth, at)
			items = append(items, item("so", ui.Button(inference.Text, toggleTrial{depth: depth, at: at}, Class("disclose"), ui.Flag("expanded", open)),
				g.Iff(open, func() g.Node { return m.moves(puzzle, inference.Trial, depth+1, placed) })))
		case inference.Place.Digit != 0:
			placed++
			items = append(items, item(words.Int(placed), pointAt(inference.Place), g.Text(inference.Text), reason))
		default:
			items = append(items, item("so", pointAt(inference.Removes...), g.Text(inference.Text), reason))
		}
	}
	return Ol(Class("moves"), items, Li(Span(Class("tag is-conflict"), g.Text("but")), Div(g.Text(trial.Conflict))))
}

// pointAt lights the cells of some candidates, and leaves their marks as the step has them.
func pointAt(candidates ...sudoku.Candidate) g.Node {
	var cells []sudoku.Candidate
	for _, c := range candidates {
		cells = append(cells, sudoku.Candidate{Cell: c.Cell})
	}
	return page.PointAt(cells...)
}

// mostClauses is how many are listed. A nested contradiction can take hundreds.
const mostClauses = 120

func (m *Model) proof(puzzle sudoku.Grid, step technique.Step) g.Node {
	supposed, more := literal(puzzle, goal(step), "="), ui.When(len(step.Removes) > 1, " The other removals go the same way.")
	if step.Places() {
		supposed = literal(puzzle, step.Place, "≠")
	}
	literals := func(candidates []sudoku.Candidate, sign string) (names []string) {
		for _, c := range candidates {
			names = append(names, literal(puzzle, c, sign))
		}
		return names
	}
	return g.Group{
		ui.Note("Add " + supposed + ", and these cannot all hold. Literals that are already false are left out." + more),
		Ul(g.Map(m.clauses[:min(len(m.clauses), mostClauses)], func(c technique.Clause) g.Node {
			text := strings.Join(append(literals(c.No, "≠"), literals(c.Yes, "=")...), " ∨ ")
			if c.AtMostOne && len(c.No) > 2 {
				text = "at most one of " + strings.Join(literals(c.No, "="), ", ")
			}
			return Li(pointAt(slices.Concat(c.No, c.Yes)...), Code(g.Text(text)), Span(Class("note"), g.Text(c.Why)))
		})),
		g.If(len(m.clauses) > mostClauses, ui.Note("And "+words.Int(len(m.clauses)-mostClauses)+" more.")),
	}
}
