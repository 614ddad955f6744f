package app

import (
	"slices"
	"time"

	"sudokusat/app/browser"
	"sudokusat/solver/words"
)

// A notice is a passing message. A problem stays until it is dismissed or put right.
type notice struct {
	text    string
	problem bool
}

const noticeTime = 5 * time.Second

var tabs = []tab{formulaTab, stepsTab, answersTab, compareTab, externalTab}

func init() {
	on(map[string]action{
		"tab": func(s *State, e browser.Event) {
			s.showTab(tab(e.Arg))
			s.do(browser.Focus{ID: "panel-" + e.Arg}) // so that the arrows step, and do not change tab
			s.do(browser.Reveal{ID: "panel"})         // on a phone it begins below the fold
		},
		"popup": func(s *State, e browser.Event) {
			if s.popup == e.Arg {
				s.popup = ""
			} else {
				s.popup = e.Arg
			}
		},
		"close-popup": func(s *State, _ browser.Event) { s.popup = "" },
		"choose-file": func(s *State, e browser.Event) { s.do(browser.ChooseFile{ID: e.Arg}) },
		"dismiss":     func(s *State, _ browser.Event) { s.notice = notice{} },
		"expire": func(s *State, _ browser.Event) {
			if !s.notice.problem {
				s.notice = notice{}
			}
		},
		"print": func(s *State, _ browser.Event) {
			s.closePopup()
			s.do(browser.Print{})
		},
		"apply-update":      func(s *State, _ browser.Event) { s.do(browser.ApplyUpdate{}) },
		"skip-update":       func(s *State, _ browser.Event) { s.updated = false },
		browser.UpdateReady: func(s *State, _ browser.Event) { s.updated = true },
		browser.Outside:     func(s *State, _ browser.Event) { s.popup = "" },
		browser.Drag:        func(s *State, e browser.Event) { s.dragging = e.Value != "" },
		browser.Failed:      func(s *State, e browser.Event) { s.complain(e.Value) },
		browser.Copied:      func(s *State, e browser.Event) { s.tell("Copied " + e.Value + ".") },
	})
}

func (s *State) showTab(t tab) {
	if !slices.Contains(tabs, t) || t == s.tab {
		return
	}
	s.tab = t
	s.viewer.playing, s.steps.playing = false, false
	s.viewer.pointed, s.steps.pointed = -1, nil
	s.followClause()
}

// closePopup closes the open menu, and hands the focus back to its button.
func (s *State) closePopup() {
	if s.popup != "" {
		s.do(browser.Focus{ID: s.popup + "-button"})
		s.popup = ""
	}
}

func (s *State) tell(text string) {
	s.notice = notice{text: text}
	s.do(browser.After{Delay: noticeTime, Event: browser.Event{Action: "expire"}})
}

func (s *State) complain(text string) { s.notice = notice{text: sentence(text), problem: true} }

// sentence gives an error's text a capital and a full stop.
func sentence(text string) string {
	if text != "" && !slices.Contains([]byte(".?!"), text[len(text)-1]) {
		text += "."
	}
	return words.Capital(text)
}
