package app

import (
	"bytes"

	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/audit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/words"
)

// external is the External solver tab: another solver's answer, and the check of the user's own CNF.
type external struct {
	solver  string         // whose command is shown
	answer  *answer.Result // for the puzzle on the grid
	failure string         // why the latest answer was refused

	own          *ownCNF
	auditFailure string
	witness      string // the report's grid that is on the board: "accepted", "rejected" or none
}

// An ownCNF is a formula that the user wrote, and what was found of it.
type ownCNF struct {
	name   string
	dimacs []byte
	report audit.Report
}

// The page itself must read a formula to show it, so these bound its clauses:
// to open it unasked, and to open it at all.
const quickAdoption, maxAdoption = 150_000, 1_000_000

func init() {
	on(map[string]action{
		"solver":        func(s *State, e browser.Event) { s.external.solver = e.Value },
		"answer-text":   func(s *State, e browser.Event) { s.takeIn("", []byte(e.Value), "answer") },
		"stop-checking": func(s *State, _ browser.Event) { s.cancel(auditLane) },
		"witness": func(s *State, e browser.Event) {
			if s.external.witness == e.Arg {
				s.external.witness = ""
			} else if s.adoptOwnCNF() {
				s.external.witness = e.Arg
			}
		},
		"view-own": func(s *State, e browser.Event) {
			if s.adoptOwnCNF() {
				s.showTab(tab(e.Arg))
				s.do(browser.Focus{ID: "tab-" + e.Arg})
			}
		},
		"view-fault": func(s *State, e browser.Event) {
			if s.adoptOwnCNF() {
				s.showTab(formulaTab)
				s.goToClause(number(e.Arg))
				s.do(browser.Focus{ID: "clauses"})
			}
		},
	})
}

func (e *external) forPuzzleChange() { e.answer, e.failure, e.witness = nil, "", "" }

func (s *State) decodeAnswer(output []byte) {
	s.closePopup()
	s.showTab(externalTab)
	s.external.forPuzzleChange()
	if len(bytes.TrimSpace(output)) == 0 {
		s.external.failure = "Paste your solver’s output into the box first."
		return
	}
	s.startOrRun(readLane, work.Decode{Output: output, Puzzle: s.sheet.puzzle, Options: s.options}, len(output) <= quickText)
}

func (s *State) receiveAnswer(request work.Decode, reply any) {
	if !samePuzzle(request.Puzzle, s.sheet.puzzle) {
		return
	}
	s.forgetSolution()
	switch reply := reply.(type) {
	case work.Failure:
		s.external.failure = sentence(reply.Message)
	case answer.Result:
		if s.external.answer = &reply; reply.Satisfiable {
			s.forgetAdvice()
			s.solving = solving{result: &engine.Result{Status: engine.Solved, Solution: reply.Solution}, external: true}
		}
	}
}

func (s *State) checkCNF(name string, dimacs []byte) {
	if name == "" {
		name = "pasted.cnf"
	}
	s.closePopup()
	s.showTab(externalTab)
	s.external.auditFailure = ""
	s.start(auditLane, work.Audit{Name: name, DIMACS: dimacs, Puzzle: s.sheet.puzzle})
	s.do(browser.Reveal{ID: "check"})
}

func (s *State) receiveAudit(request work.Audit, reply any) {
	switch reply := reply.(type) {
	case work.Failure:
		s.external.auditFailure = request.Name + " was not checked. " + sentence(reply.Message)
	case audit.Report:
		s.dropOwnCNF()
		s.external.own, s.external.witness = &ownCNF{request.Name, request.DIMACS, reply}, ""
		if reply.Clauses <= quickAdoption && samePuzzle(request.Puzzle, s.sheet.puzzle) {
			s.adoptOwnCNF()
		}
		s.do(browser.Reveal{ID: "check"})
	}
}

// adoptOwnCNF puts the user's formula in the viewer and the stepper, and its givens on the grid.
func (s *State) adoptOwnCNF() (ok bool) {
	own := s.external.own
	if own == nil || s.ownCNF() {
		return own != nil
	}
	if own.report.Clauses > maxAdoption {
		s.complain("The viewer opens a formula of your own up to " + words.Count(maxAdoption, "clause") + ". The report covers all of this one")
		return false
	}
	formula, err := work.Source{DIMACS: own.dimacs}.Formula()
	if err != nil && samePuzzle(own.report.Puzzle, s.sheet.puzzle) {
		s.tell("This formula numbers only the open candidates. To see one like it, choose the compact encoding.")
		return false
	} else if err != nil {
		s.complain(err.Error())
		return false
	}
	s.open(formula.Puzzle())
	s.setFormula(formula, nil)
	return true
}

// dropOwnCNF goes back to our own encoding of the puzzle. The report stays.
func (s *State) dropOwnCNF() {
	if s.ownCNF() {
		s.setFormula(encode.New(s.sheet.puzzle, s.options))
	}
}
