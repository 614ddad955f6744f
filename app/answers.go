package app

import (
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/words"
)

// answers holds what has been found out about the puzzle, beyond its verdict.
type answers struct {
	shown    shown
	progress explain.Progress
	limit    int // of the count of solutions

	hint   *explain.Hint
	review *explain.Review

	listing    *explain.Listing
	count      *explain.Count
	at         int // the solution on the grid
	possible   *explain.Possibilities
	diagnosis  *explain.Diagnosis
	redundancy *explain.Redundancy
	proof      *explain.Proof // of the latest download
}

// shown says which answer the grid shows in the Answers tab.
type shown string

const (
	nothingShown   shown = ""
	solutionsShown shown = "solutions"
	possibleShown  shown = "possible"
	diagnosisShown shown = "diagnosis"
	redundantShown shown = "redundant"
)

const (
	defaultSolutionLimit = 1000
	maxSolutionLimit     = 100_000_000
)

func init() {
	on(map[string]action{
		"hint": func(s *State, _ browser.Event) {
			s.advise(work.Hint{Puzzle: s.sheet.puzzle, Entries: s.sheet.entries})
		},
		"review": func(s *State, _ browser.Event) {
			s.advise(work.Review{Puzzle: s.sheet.puzzle, Entries: s.sheet.entries})
		},
		"take-hint": func(s *State, _ browser.Event) {
			if hint := s.answers.hint; hint != nil && hint.Place.Digit != 0 {
				s.mode = entriesMode
				s.edit(s.sheet.withEntry(hint.Place.Cell, hint.Place.Digit))
				s.do(browser.Focus{ID: "hint"})
			}
		},
		"ask":         func(s *State, e browser.Event) { s.ask(shown(e.Arg)) },
		"stop-asking": func(s *State, _ browser.Event) { s.cancel(questionLane) },
		"solution": func(s *State, e browser.Event) {
			if listing := s.answers.listing; listing != nil {
				s.answers.shown, s.answers.at = solutionsShown, clamp(number(e.Arg), 0, len(listing.Solutions)-1)
			}
		},
		"limit": func(s *State, e browser.Event) {
			limit := number(strings.NewReplacer(",", "", " ", "").Replace(e.Value))
			if limit < 1 || limit > maxSolutionLimit {
				s.complain("The limit must be a whole number from 1 to " + words.Int(maxSolutionLimit) + ", not “" + e.Value + "”")
				return
			}
			s.notice, s.answers.limit, s.answers.count = notice{}, limit, nil
			s.ask(solutionsShown)
		},
		"repair": func(s *State, e browser.Event) {
			if d, i := s.answers.diagnosis, number(e.Arg); d != nil && i >= 0 && i < len(d.Repairs) {
				s.edit(s.sheet.repaired(d.Repairs[i]))
				s.do(browser.Focus{ID: "tab-answers"})
			}
		},
		"proof-cnf": func(s *State, _ browser.Event) {
			if proof := s.answers.proof; proof != nil {
				s.start(writeLane, work.WriteCNF{Name: cnfName, Source: work.Source{Puzzle: s.sheet.puzzle, Options: proof.Encode}})
			}
		},
		"proof": func(s *State, _ browser.Event) {
			s.start(writeLane, work.WriteProof{Name: "sudoku.drup", Puzzle: s.sheet.puzzle})
		},
	})
}

// advise asks for a hint or a review, which appear under the grid.
func (s *State) advise(request work.Request) {
	s.forgetSolution()
	s.forgetAdvice()
	s.answers.shown, s.answers.progress = nothingShown, explain.Progress{}
	if s.tab == stepsTab {
		s.showTab(answersTab) // the Steps tab's grid is the solver's, not the user's
	}
	s.viewer.current, s.viewer.playing = -1, false
	s.start(questionLane, request)
}

// ask shows an answer in the Answers tab, and has it worked out if it is not known.
func (s *State) ask(what shown) {
	s.showTab(answersTab)
	s.forgetAdvice()
	s.do(browser.Reveal{ID: "panel"})
	a, puzzle := &s.answers, s.sheet.puzzle
	a.shown, a.progress = what, explain.Progress{}
	switch {
	case what == solutionsShown && a.count == nil:
		s.start(questionLane, work.List{Puzzle: puzzle, Limit: a.limit})
	case what == possibleShown && a.possible == nil:
		s.start(questionLane, work.Possible{Puzzle: puzzle})
	case what == diagnosisShown && a.diagnosis == nil:
		s.start(questionLane, work.Diagnose{Puzzle: puzzle})
	case what == redundantShown && a.redundancy == nil:
		s.start(questionLane, work.Redundant{Puzzle: puzzle})
	}
}

func (s *State) receiveFinding(reply any) {
	a := &s.answers
	switch reply := reply.(type) {
	case explain.Progress:
		a.progress = reply
	case explain.Hint:
		if a.hint = &reply; reply.Place.Digit != 0 {
			s.cursor, s.mode = reply.Place.Cell, entriesMode
			s.do(browser.Reveal{ID: cellID(s.cursor)})
		}
	case explain.Review:
		a.review = &reply
	case explain.Listing:
		a.listing, a.at = &reply, 0
	case explain.Count:
		a.count = &reply
	case explain.Possibilities:
		a.possible = &reply
	case explain.Diagnosis:
		a.diagnosis = &reply
	case explain.Redundancy:
		a.redundancy = &reply
	}
}

// forgetAdvice drops what depends on the user's entries.
func (s *State) forgetAdvice() {
	s.answers.hint, s.answers.review = nil, nil
	if s.advising() {
		s.cancel(questionLane)
	}
}

func (s *State) advising() bool {
	_, hinting := running[work.Hint](s, questionLane)
	_, reviewing := running[work.Review](s, questionLane)
	return hinting || reviewing
}

// forgetAnswers drops what depends on the givens.
func (s *State) forgetAnswers() {
	s.stop(questionLane)
	s.answers = answers{limit: s.answers.limit}
}
