// Package stepper is the Steps tab: a recorded run of the cdcl solver, on the
// puzzle or on any CNF, and a place in it.
package stepper

import (
	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/trace"
	"sudokusat/internal/trace/plain"
	"sudokusat/solver/encode"
)

// Model is the stepper's state.
type Model struct {
	Place
	own    ownClauses
	draft  ownClauses // what the user wrote, while an example or a file has its place
	tool   tool
	pane   pane
	stage  stage
	opened disclosure // those that are open
	player ui.Player
	window clauses.Window

	run
	outdated bool // the settings have changed since the run was recorded
	failure  string
	landing  landing // where to go in the next recording; nil for At
	seeking  bool    // the next recording is wanted for its conflict

	moment
}

// A Place is a step of a run, as a link names it.
type Place struct {
	DPLL     bool
	Textbook bool
	Choices  string // as trace.ParseChoices reads them
	At       int
}

// A run is a recording, with what is worked out from it once.
type run struct {
	view    *trace.View  // nil until the first recording of this formula arrives
	preview bool         // it is only the start, and the rest is on its way
	proof   *trace.Proof // or nil

	// The view's vocabulary is one of these two.
	grid  vocabulary.Sudoku
	plain *plain.Formula
	all   encode.Selection // of grid
}

// A moment is what follows from the step, and what the user has asked about it.
type moment struct {
	state    *trace.State
	step     trace.Step
	analysis *trace.Analysis
	why      *trace.Explanation
	skipped  int // how many items of a long list are passed over
	first    int // the first variable on the board, where they do not all fit

	detail trace.Detail
	graph  *trace.Graph // of the analysis at that detail, while it is on show
	line   int          // of the resolution, which the cut has reached
}

// A landing finds a step in a run.
type landing = func(*trace.View) int

const worker page.Worker = "steps"

const (
	timelineBuckets = 300
	// maxTextbook bounds the clauses of a puzzle that are each given watches.
	maxTextbook = 1_000_000
)

// New returns a stepper that has recorded nothing.
func New() Model {
	return Model{tool: askTool, pane: clausesPane, player: ui.NewPlayer(), window: clauses.NewWindow()}
}

// Publish sets the facts that the stepper owns.
func (m *Model) Publish(f *page.Facts) { f.Stepping = f.Tab == page.StepsTab && m.tool != editTool }

// Recorded is the run on show, or nil.
func (m *Model) Recorded() *trace.View { return m.view }

// Follow drops the run of a formula that is gone, and asks for a recording once the tab needs one.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if m.own.on && c.Opened != change.Before.Opened {
		m.usePuzzle(c)
	} else if !m.own.on && (change.Puzzle || c.Formula != change.Before.Formula && change.Before.Formula != nil) {
		m.follow(c)
	}
	if c.Tab != change.Before.Tab {
		m.player.Playing, m.stage = false, noStage
	}
	if c.Tab != page.StepsTab || c.Formula == nil && !m.own.on {
		return
	}
	if c.Result != nil && c.Result != change.Before.Result && m.view != nil && !m.own.on {
		m.goTo(m.view.Last(), c)
	}
	if (m.view == nil || m.outdated) && m.failure == "" && !m.own.typing && !c.Jobs.Running(worker) {
		c.Start(worker, m.request(c), recorded{})
	}
	if m.graph == nil && m.analysis != nil && (m.pane == conflictPane || m.stage != noStage) {
		m.graph = new(m.analysis.Graph(m.detail))
	}
}

func (m *Model) request(c *page.Context) work.Record {
	if m.own.on {
		return work.Record{AnyCNF: true, Text: m.own.text, DPLL: m.DPLL, Textbook: true, Choices: m.Choices}
	}
	return work.Record{Source: c.Source(), DPLL: m.DPLL, Textbook: m.Textbook && c.Formula.NumClauses() <= maxTextbook, Choices: m.Choices}
}

// follow drops the run of the puzzle's last formula. Where only the encoding
// changed, the next run opens where its propagation stalls: that is the difference.
func (m *Model) follow(c *page.Context) {
	old := *m
	m.forget(c)
	if old.view != nil && sheet.SamePuzzle(old.grid.Puzzle(), c.Puzzle) {
		m.landing = firstOf(trace.AnyDecision, old.At)
	}
}

// forget drops the run, and the place in it.
func (m *Model) forget(c *page.Context) {
	m.recordAgain(nil, c)
	m.run, m.moment, m.Choices, m.At, m.pane, m.stage = run{}, moment{}, "", 0, clausesPane, noStage
}

// firstOf finds the first landmark of a run, or its end. From step 0 it stays there.
func firstOf(mark trace.Landmark, from int) landing {
	return func(view *trace.View) int {
		if from == 0 {
			return 0
		}
		step, _ := view.Next(0, mark)
		return step
	}
}

// Run records a new run, and goes to the step that the request finds in it.
func (m *Model) Run(request page.ShowRun, c *page.Context) {
	if request.Clauses != "" {
		m.useClauses(request.Name, request.Clauses, c)
	} else if m.own.on {
		m.usePuzzle(c)
	}
	m.DPLL, m.Textbook, m.Choices, m.At, m.tool = request.DPLL, false, request.Choices, 0, askTool
	m.recordAgain(request.Landing, c)
}

// Resume goes back to the formula and the place that the stepper had before a lesson.
func (m *Model) Resume(earlier Model, c *page.Context) {
	m.forget(c)
	earlier.own.loads, earlier.own.typing = m.own.loads+1, false
	m.Place, m.own, m.tool = earlier.Place, earlier.own, earlier.tool
}

// Edit hands the grid to the user.
func (m *Model) Edit() { m.tool = editTool }

func (m *Model) recordAgain(to landing, c *page.Context) {
	c.Stop(worker)
	m.outdated, m.failure, m.landing, m.seeking, m.player.Playing = true, "", to, false, false
}

type recorded struct{ page.Reply }

func (msg recorded) Update(m *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		m.failure = ui.Sentence(reply.Message)
	case work.Run:
		if reply.Unread != "" {
			m.Choices = ""
			c.Complain("The link's choices were left out: " + reply.Unread)
		}
		if m.seeking && len(reply.Recording.Conflicts) == 0 {
			findConflict{}.Update(m, c)
			return
		}
		next := runOf(reply, c.Formula)
		at := m.At
		if m.landing != nil {
			at = m.landing(next.view)
		}
		if next.preview && at >= next.view.Last() {
			return // that step has yet to come
		}
		completes := m.preview && !m.outdated && at == m.At
		m.run, m.outdated, m.landing = next, false, nil
		m.window.SetRows(m.view.Formula().NumClauses())
		if !completes { // otherwise the user goes on undisturbed
			m.moment = moment{}
			m.goTo(at, c)
		}
	}
}

func runOf(reply work.Run, formula *encode.Formula) run {
	r := run{preview: reply.Preview, plain: reply.Formula}
	if r.plain != nil {
		r.view = trace.NewView(r.plain, &reply.Recording)
	} else {
		r.grid, r.all = vocabulary.Of(formula), formula.Select(encode.Filter{})
		r.view = trace.NewView(r.grid, &reply.Recording)
	}
	if proof, ok := r.view.Proof(); ok {
		r.proof = &proof
	}
	return r
}

type record struct{ ui.Message }

func (record) Update(m *Model, c *page.Context) { m.recordAgain(nil, c) }

type stopRecording struct{ ui.Message }

func (stopRecording) Update(m *Model, c *page.Context) {
	c.Stop(worker)
	m.failure = "You stopped the recording."
}

type setSearch struct{ ui.Input }

func (msg setSearch) Update(m *Model, c *page.Context) {
	m.DPLL, m.Choices = msg.Value == "dpll", ""
	m.recordAgain(firstOf(trace.AnyConflict, m.At), c)
}

type setTextbook struct{ ui.Input }

func (msg setTextbook) Update(m *Model, c *page.Context) {
	m.Textbook, m.Choices = msg.Checked(), ""
	m.recordAgain(func(view *trace.View) int { return view.AfterGivens() }, c)
}

// findConflict goes to a conflict, where the run on show has none. It tries the
// puzzle under the weakest encoding, and if that needs no wrong guess either, an example.
type findConflict struct {
	ui.Message
	weakened bool
}

func (msg findConflict) Update(m *Model, c *page.Context) {
	minimal := c.Options
	minimal.Encoding = encode.Minimal
	switch {
	case msg.weakened:
		m.recordAgain(firstOf(trace.AnyConflict, 1), c)
		m.seeking = true
		c.Tell("Under the minimal encoding, propagation sees less, and the solver has to guess.")
	case !m.own.on && c.Own == nil && c.Options != minimal && c.Size() <= 16:
		c.Send(page.Encode{Options: minimal}, findConflict{weakened: true})
	default:
		m.useExample("conflict", c)
		m.landing = firstOf(trace.AnyConflict, 1)
		c.Tell("That run has no conflict, so here is a small formula that has one.")
	}
	c.Focus("panel-" + string(page.StepsTab))
}
