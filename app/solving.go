package app

import (
	"slices"

	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// solving is what became of the latest Solve.
type solving struct {
	result    *engine.Result // nil before the first answer
	options   engine.Options // that gave result
	external  bool           // result is another solver's answer
	own       bool           // result is of the user's own formula
	failure   string
	tooLarge  bool // the failure is that gophersat cannot take the formula
	cancelled bool
}

// verdict is the running answer to "how many solutions?".
type verdict struct {
	judgement work.Judgement // empty while it is being worked out
	progress  explain.Progress
	stopped   string // why there will be no judgement
}

func init() {
	on(map[string]action{
		"solve":        func(s *State, _ browser.Event) { s.solve() },
		"cancel-solve": func(s *State, _ browser.Event) { s.cancelSolve() },
		"unsolve": func(s *State, _ browser.Event) {
			s.forgetSolution()
			s.do(browser.Focus{ID: "solve"})
		},
		"engine": func(s *State, e browser.Event) {
			if name := engine.Name(e.Value); slices.Contains(engine.Names(), name) {
				s.engine = name
				s.outdateSolution()
			}
		},
		"solve-with-cdcl": func(s *State, _ browser.Event) { s.engine = engine.CDCL; s.solve() },
		"judge":           func(s *State, _ browser.Event) { s.askVerdict() },
		"stop-judging": func(s *State, _ browser.Event) {
			s.cancel(verdictLane)
			s.verdict = verdict{stopped: "You stopped the check."}
		},
	})
}

func (s *State) solve() {
	s.forgetSolution()
	s.forgetAdvice()
	s.answers.shown = nothingShown
	options := engine.Options{Engine: s.engine}
	if s.engine.Encodes() {
		options.Encode = s.options
	}
	if s.engine == engine.Gophersat && s.formula != nil {
		if err := s.engine.Accepts(s.formula.NumClauses()); err != nil {
			s.solving = solving{failure: sentence(err.Error()), tooLarge: true}
			return
		}
	}
	s.startSolving(options)
}

// startSolving solves the user's own formula while that is on show and the engine can take one, and else the puzzle.
func (s *State) startSolving(options engine.Options) {
	request := work.Solve{Puzzle: s.sheet.puzzle, Options: options}
	if s.ownCNF() && options.Engine != engine.Hybrid && options.For(s.shape()).Engine.Encodes() {
		request.DIMACS = s.external.own.dimacs
	}
	s.start(solveLane, request)
}

func (s *State) cancelSolve() {
	s.forgetSolution()
	s.solving.cancelled = true
	s.do(browser.Focus{ID: "solve"})
}

func (s *State) forgetSolution() {
	s.stop(solveLane)
	s.solving = solving{}
}

// outdateSolution drops a failure or a run that the new settings would not give.
// A solution stays: it is right whatever found it, and the status names what did.
func (s *State) outdateSolution() {
	if s.solving.result == nil {
		s.forgetSolution()
	}
}

func (s *State) receiveSolution(request work.Solve, reply any) {
	switch reply := reply.(type) {
	case work.Failure:
		s.solving = solving{failure: sentence(reply.Message)}
	case engine.Result:
		s.solving = solving{result: &reply, options: request.Options.For(s.shape()), own: request.DIMACS != nil}
		if s.tab == stepsTab && s.steps.view != nil {
			s.goToStep(s.steps.view.Last())
		}
	}
}

// solution is the solved grid on show, if there is one.
func (s *State) solution() (sudoku.Grid, bool) {
	if r := s.solving.result; r != nil && r.Status == engine.Solved {
		return r.Solution, true
	}
	return sudoku.Grid{}, false
}

func (s *State) askVerdict() {
	s.verdict = verdict{}
	s.start(verdictLane, work.Judge{Puzzle: s.sheet.puzzle, Filled: s.sheet.filled()})
}

func (s *State) receiveVerdict(reply any) {
	switch reply := reply.(type) {
	case work.Failure:
		s.verdict = verdict{stopped: sentence(reply.Message)}
	case explain.Progress:
		s.verdict.progress = reply
	case work.Judgement:
		s.verdict = verdict{judgement: reply}
	}
}
