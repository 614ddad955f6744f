// Package hints helps with solving by hand. It gives a hint in stages, walks the
// whole path to the solution, and checks the user's entries.
package hints

import (
	"slices"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/sudoku"
)

// Model is the advice on show: at most one of review, hint and path.
type Model struct {
	progress explain.Progress
	review   *explain.Review
	hint     *explain.Hint
	path     *explain.Path

	start   sheet.Sheet // what the steps start from
	current sheet.Sheet // the user's, as the advice expects it
	steps   []technique.Step
	at      int // the step on show; past the last, the end of a path
	stage   stage
	player  ui.Player

	before  *technique.Position // just before the step on show
	opened  []int               // the inner trial on show, by its place in each outer one
	clauses []technique.Clause  // while they are on show
}

// A stage is how much of a step is told.
type stage int

const (
	whereToLook stage = iota
	whichTechnique
	wholeStep
)

const worker page.Worker = "hint"

// Open reports whether there is a hint or a path to fill the Answers tab.
func (m *Model) Open() bool { return m.hint != nil || m.path != nil }

// step is the one on show, if there is one.
func (m *Model) step() (technique.Step, bool) {
	if m.at < len(m.steps) {
		return m.steps[m.at], true
	}
	return technique.Step{}, false
}

// Follow drops advice about other work, or on a tab that the user has left.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if change.Sheet && !c.Equal(m.current) || m.Open() && c.Tab != change.Before.Tab && c.Tab != page.AnswersTab {
		m.Forget(c)
	}
}

// Forget takes the advice away.
func (m *Model) Forget(c *page.Context) {
	c.Stop(worker)
	*m = Model{}
}

// Close is Forget at the user's wish. It reports whether anything was open.
func (m *Model) Close(c *page.Context) bool {
	if !m.Open() {
		return false
	}
	m.Forget(c)
	c.Focus("hint")
	return true
}

// Ask has advice worked out. Asked again, a hint tells more.
func (m *Model) Ask(advice page.Advice, c *page.Context) {
	if advice == page.AHint && m.hint != nil {
		m.stage = min(m.stage+1, wholeStep)
		return
	}
	*m = Model{start: c.Sheet, current: c.Sheet}
	request := work.Hint{Puzzle: c.Puzzle, Entries: c.Entries}
	switch advice {
	case page.AReview:
		c.Start(worker, work.Review(request), advised{})
	case page.APath:
		m.start = sheet.New(c.Puzzle)
		c.Start(worker, work.Path{Puzzle: c.Puzzle}, advised{})
	default:
		request.Removed = unmarked(c.Sheet)
		c.Start(worker, request, advised{})
	}
}

// unmarked lists the digits that the cells with pencil marks lack.
func unmarked(sh sheet.Sheet) (candidates []sudoku.Candidate) {
	for cell, marks := range sh.Marks {
		for digit := 1; marks != 0 && digit <= sh.Puzzle.Shape.Size(); digit++ {
			if marks>>(digit-1)&1 == 0 {
				candidates = append(candidates, sudoku.Candidate{Cell: cell, Digit: digit})
			}
		}
	}
	return candidates
}

type advised struct{ page.Reply }

func (msg advised) Update(m *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		c.Complain(reply.Message)
	case explain.Progress:
		m.progress = reply
	case explain.Review:
		m.review = &reply
	case explain.Hint:
		if reply.Kind == explain.Finished || reply.Kind == explain.Hopeless {
			m.review = &explain.Review{Unsolvable: reply.Kind == explain.Hopeless, Text: reply.Text}
		} else {
			m.hint, m.steps = &reply, reply.Steps
		}
	case explain.Path:
		if reply.Kind == explain.None {
			m.review = &explain.Review{Unsolvable: true, Text: reply.Text}
		} else {
			m.path, m.steps, m.player = &reply, reply.Steps, ui.Player{Speed: 2}
		}
	}
	if m.Open() {
		m.show(0)
		c.Send(page.Suggest{Cell: -1}, page.ShowTab{Tab: page.AnswersTab}, page.Perform{Effect: browser.Focus{ID: "hint-next"}})
	}
}

// show turns to a step.
func (m *Model) show(at int) {
	m.at, m.opened, m.clauses, m.stage = at, nil, nil, whereToLook
	if _, ok := m.step(); !ok || m.path != nil {
		m.stage = wholeStep
	}
	m.before = m.position(at)
}

// position is the one that the first steps lead to.
func (m *Model) position(steps int) *technique.Position {
	p := technique.NewPosition(m.start.Puzzle)
	for cell, digit := range m.start.Entries {
		if digit != 0 {
			p.Fill(sudoku.Candidate{Cell: cell, Digit: int(digit)})
		}
	}
	if m.hint == nil || !m.hint.Marks {
		for _, c := range unmarked(m.start) {
			p.Remove(c)
		}
	}
	for _, step := range m.steps[:steps] {
		p.Apply(step)
	}
	return p
}

type stop struct{ ui.Message }

func (stop) Update(m *Model, c *page.Context) { m.Forget(c) }

type dismiss struct{ ui.Message }

func (dismiss) Update(m *Model, c *page.Context) { m.Close(c) }

type tellMore struct{ ui.Message }

func (tellMore) Update(m *Model, _ *page.Context) { m.stage++ }

type toggleClauses struct{ ui.Message }

func (toggleClauses) Update(m *Model, _ *page.Context) {
	if step, _ := m.step(); m.clauses == nil {
		m.clauses = technique.Proof(m.start.Puzzle, step, goal(step))
	} else {
		m.clauses = nil
	}
}

// goal is the conclusion whose clauses are shown.
func goal(step technique.Step) sudoku.Candidate {
	if step.Places() {
		return step.Place
	}
	return step.Removes[0]
}

// toggleTrial opens or closes the inner trial at a place in the trial on show at some depth.
type toggleTrial struct {
	ui.Message
	depth, at int
}

func (msg toggleTrial) Update(m *Model, _ *page.Context) {
	wasOpen := m.isOpen(msg.depth, msg.at)
	if m.opened = slices.Clone(m.opened[:msg.depth]); !wasOpen {
		m.opened = append(m.opened, msg.at)
	}
}

func (m *Model) isOpen(depth, at int) bool { return depth < len(m.opened) && m.opened[depth] == at }
