package app

import (
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// steps is the stepper: a recorded run of the cdcl solver, and a place in it.
type steps struct {
	dpll     bool
	choices  trace.Choices
	at       int
	tool     tool
	pane     pane
	playing  bool
	unfolded bool // the eliminations under a step are listed

	view     *trace.View // nil until the first recording of this formula arrives
	outdated bool        // the settings have changed since view was recorded
	failure  string
	landing  func(*trace.View) int // where to go in the next recording; nil for at
	timeline trace.Timeline
	all      encode.Selection

	// What follows from at.
	state    *trace.State
	step     trace.Step
	analysis *trace.Analysis
	why      *trace.Explanation
	resolved bool // all of a long derivation is shown
	lessons  int  // how many of the newest learned clauses are passed over in their list

	pointed []sudoku.Candidate // what the pointer is on in a pane; Digit 0 is a whole cell
}

// A tool is what a click on the grid does in the Steps tab.
type tool string

const (
	askTool    tool = "ask"
	decideTool tool = "decide"
	editTool   tool = "edit"
)

// A pane is the lower part of the Steps tab.
type pane string

const (
	clausesPane  pane = "clauses"
	conflictPane pane = "conflict"
	trailPane    pane = "trail"
	learnedPane  pane = "learned"
	whyPane      pane = "why"
)

const (
	timelineBuckets = 300
	whyLimit        = 60 // reasons shown at once
	lessonsShown    = 30
)

func newSteps() steps { return steps{tool: askTool, pane: clausesPane} }

func init() {
	on(map[string]action{
		"tool":      func(s *State, e browser.Event) { s.steps.tool, s.steps.playing = tool(e.Value), false },
		"pane":      func(s *State, e browser.Event) { s.steps.pane = pane(e.Value); s.followClause() },
		"move-step": func(s *State, e browser.Event) { s.moveInSteps(e.Arg) },
		"step":      func(s *State, e browser.Event) { s.steps.playing = false; s.goToStep(number(e.Arg)) },
		"scrub":     func(s *State, e browser.Event) { s.steps.playing = false; s.goToStep(number(e.Value)) },
		"unfold":    func(s *State, _ browser.Event) { s.steps.unfolded = !s.steps.unfolded },
		"resolve": func(s *State, _ browser.Event) {
			s.steps.resolved = true
			s.do(browser.Focus{ID: "pane-conflict"})
		},
		"lessons": func(s *State, e browser.Event) { s.steps.lessons = max(0, number(e.Arg)) },
		"point":   func(s *State, e browser.Event) { s.steps.pointed = parseCandidates(e.Arg) },
		"search": func(s *State, e browser.Event) {
			s.steps.dpll, s.steps.choices = e.Value == "dpll", nil
			s.recordAgain(firstOf(trace.AnyConflict, s.steps.at))
		},
		"forget-choices": func(s *State, _ browser.Event) {
			s.steps.choices = nil
			s.recordAgain(firstOf(trace.AnyDecision, 1))
		},
		"be-solver": func(s *State, _ browser.Event) {
			s.steps.tool, s.steps.playing = decideTool, false
			s.goToStep(s.steps.at - 1) // where the candidates on offer are still open
			s.do(browser.Focus{ID: cellID(max(s.cursor, 0))})
		},
		"record": func(s *State, _ browser.Event) { s.recordAgain(nil) },
		"stop-recording": func(s *State, _ browser.Event) {
			s.cancel(stepsLane)
			s.steps.failure = "You stopped the recording."
		},
		"finish": func(s *State, _ browser.Event) { s.finishWithoutSteps() },
		"why": func(s *State, e browser.Event) {
			if v := number(e.Arg); s.steps.view != nil && v >= 0 && v < s.formula.NumVars() {
				s.showWhy(s.steps.state.WhyVar(cnf.Var(v), whyLimit))
			}
		},
		"why-digit": func(s *State, e browser.Event) {
			if s.steps.view != nil && s.cursor >= 0 {
				s.showWhy(s.steps.state.Why(sudoku.Candidate{Cell: s.cursor, Digit: number(e.Arg)}, whyLimit))
			}
		},
		"tick-step": func(s *State, _ browser.Event) {
			if s.steps.playing && s.steps.view != nil {
				s.goToStep(s.steps.at + 1)
				s.playSteps(s.steps.at < s.steps.view.Last())
			}
		},
	})
}

// stepping reports whether the grid belongs to the solver, so that digits are questions and decisions.
func (s *State) stepping() bool { return s.tab == stepsTab && s.steps.tool != editTool }

// firstOf finds the first landmark of a run, or its end. From step 0 it stays there.
func firstOf(mark trace.Landmark, from int) func(*trace.View) int {
	return func(view *trace.View) int {
		if from == 0 {
			return 0
		}
		step, _ := view.Next(0, mark)
		return step
	}
}

// forgetSteps drops the run of a formula that is gone. Where only the encoding
// changed, the next run opens where its propagation stalls: that is the difference.
func (s *State) forgetSteps() {
	s.stop(stepsLane)
	old := s.steps
	s.steps = steps{dpll: old.dpll, tool: old.tool, pane: clausesPane}
	if s.formula != nil && old.view != nil && samePuzzle(old.view.Formula().Puzzle(), s.formula.Puzzle()) {
		s.steps.landing = firstOf(trace.AnyDecision, old.at)
	}
}

func (s *State) recordAgain(landing func(*trace.View) int) {
	s.stop(stepsLane)
	s.steps.outdated, s.steps.failure, s.steps.landing, s.steps.playing = true, "", landing, false
}

// recordIfShown asks for a recording once the Steps tab needs one.
func (s *State) recordIfShown() {
	st := &s.steps
	if s.tab == stepsTab && s.formula != nil && (st.view == nil || st.outdated) && st.failure == "" && !s.jobs.running(stepsLane) {
		s.start(stepsLane, work.Record{Source: s.source(), Options: trace.Options{DPLL: st.dpll, Choices: st.choices}})
	}
}

func (s *State) receiveRecording(reply any) {
	st := &s.steps
	switch reply := reply.(type) {
	case work.Failure:
		st.failure = sentence(reply.Message)
	case trace.Recording:
		st.view, st.outdated = trace.NewView(s.formula, &reply), false
		st.timeline, st.all = st.view.Timeline(timelineBuckets), s.formula.Select(encode.Filter{})
		if st.landing != nil {
			st.at, st.landing = st.landing(st.view), nil
		}
		s.goToStep(st.at)
	}
}

func (s *State) goToStep(at int) {
	st := &s.steps
	if st.view == nil {
		return
	}
	st.at = st.view.Clamp(at)
	st.state = st.view.At(st.at)
	st.step, st.analysis = st.state.Step(), st.view.Analysis(st.at)
	st.why, st.pointed, st.lessons, st.resolved = nil, nil, 0, false
	switch {
	case st.step.Kind == trace.Conflict && !st.playing && (st.pane == clausesPane || st.pane == whyPane):
		st.pane = conflictPane
	case st.pane == whyPane, st.pane == conflictPane && st.analysis == nil:
		st.pane = clausesPane
	}
	if s.tab == stepsTab {
		s.followClause()
	}
}

// stepClause is the clause of the formula that the step rests on, or -1.
func (s *State) stepClause() int {
	if k, ok := s.steps.step.Clause.CNF(); ok && s.steps.view != nil {
		return k
	}
	return -1
}

// moveInSteps moves through the run, and reports whether it knows the move.
func (s *State) moveInSteps(move string) bool {
	st := &s.steps
	if st.view == nil {
		return false
	}
	name, back := strings.CutSuffix(move, "-back")
	mark, jump := map[string]trace.Landmark{"digit": trace.AnyDigit, "decision": trace.AnyDecision, "conflict": trace.AnyConflict}[name]
	to, known := map[string]int{"first": 0, "last": st.view.Last(), "previous": st.at - 1, "next": st.at + 1, "givens": st.view.AfterGivens()}[move]
	switch {
	case known:
	case jump && back:
		to, _ = st.view.Previous(st.at, mark)
	case jump:
		to, _ = st.view.Next(max(st.at, st.view.AfterGivens()-1), mark)
	case move == "play":
		if !st.playing && st.at == st.view.Last() {
			s.goToStep(0)
		}
		s.playSteps(!st.playing)
		return true
	default:
		return false
	}
	st.playing = false
	s.goToStep(to)
	return true
}

func (s *State) playSteps(playing bool) {
	if s.steps.playing = playing; playing {
		s.tick("tick-step")
	}
}

// pointInSteps asks why of a candidate, or decides on it. Without a digit it asks about the cell's own.
func (s *State) pointInSteps(cell, digit int) {
	st := &s.steps
	if st.view == nil || st.outdated {
		return
	}
	st.playing = false
	if st.tool == decideTool {
		if digit > 0 {
			s.decide(sudoku.Candidate{Cell: cell, Digit: digit})
		}
		return
	}
	if digit <= 0 {
		digit = st.state.Cell(cell).Digit
	}
	if st.pane, st.why = whyPane, nil; digit > 0 {
		s.showWhy(st.state.Why(sudoku.Candidate{Cell: cell, Digit: digit}, whyLimit))
	} else {
		s.do(browser.Reveal{ID: "pane-why"})
	}
}

func (s *State) showWhy(why trace.Explanation) {
	s.steps.why, s.steps.pane, s.steps.pointed, s.steps.playing = &why, whyPane, nil, false
	s.do(browser.Reveal{ID: "pane-why"})
}

// decide runs the solver again, with the user's guess in place of its next one.
func (s *State) decide(c sudoku.Candidate) {
	choices, err := s.steps.view.Choose(s.steps.at, c)
	if err != nil {
		s.tell(sentence(err.Error()))
		return
	}
	turn, _ := s.steps.view.Turn(s.steps.at)
	s.steps.choices, s.notice = choices, notice{}
	s.recordAgain(func(*trace.View) int { return turn })
}

// finishWithoutSteps solves a puzzle whose run is too long to record.
func (s *State) finishWithoutSteps() {
	s.forgetSolution()
	s.startSolving(engine.Options{})
}

// source names the formula on show, for a worker to build it again.
func (s *State) source() work.Source {
	if s.ownCNF() {
		return work.Source{DIMACS: s.external.own.dimacs}
	}
	return work.Source{Puzzle: s.sheet.puzzle, Options: s.options}
}

// parseCandidates reads "cell:digit" or "cell" items between spaces.
func parseCandidates(text string) []sudoku.Candidate {
	var candidates []sudoku.Candidate
	for item := range strings.FieldsSeq(text) {
		cell, digit, _ := strings.Cut(item, ":")
		candidates = append(candidates, sudoku.Candidate{Cell: number(cell), Digit: max(0, number(digit))})
	}
	return candidates
}
