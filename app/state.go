// Package app is the page: its state, the changes that events make to it, and
// the components that show it. It is plain Go and knows nothing of the browser.
//
// Each feature has a file for its state and actions, and a _view file for its
// components. The exported names serve this module's wasm and site packages;
// they are not a library.
package app

import (
	"strconv"

	"sudokusat/app/browser"
	"sudokusat/internal/puzzle/samples"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
)

// State is all that the page knows. Update works on a copy, so whatever a
// field points to is replaced and never changed in place.
type State struct {
	editor // the grid and what the user has put on it

	options   encode.Options
	engine    engine.Name
	formula   *encode.Formula // of the puzzle, or a student's own; may be nil
	refusal   string          // why formula is nil; empty while it waits for the typing to pause
	displaced encode.Encoding // the one that compact stands in for, while the grid is large

	tab      tab
	popup    string // the open menu, if any
	notice   notice
	dragging bool // a file hovers over the page
	updated  bool // a new release is waiting

	viewer    viewer
	solving   solving
	verdict   verdict
	answers   answers
	steps     steps
	tour      tour
	compare   comparison
	external  external
	importing importing
	generator generator
	exportAs  format.Format

	memory  memory
	jobs    jobs
	effects []browser.Effect // of the event being handled
}

type tab string

const (
	formulaTab  tab = "formula"
	stepsTab    tab = "steps"
	answersTab  tab = "answers"
	compareTab  tab = "compare"
	externalTab tab = "external"
)

// firstExample is the puzzle of a first visit.
const firstExample = "easy"

// initial is the state of a first visit, before any effect.
func initial() State {
	s := State{
		editor:    editor{cursor: -1, mode: givensMode},
		options:   encode.Options{Encoding: encode.Extended, AMO: encode.Pairwise, Numbering: encode.Dense},
		engine:    engine.Gophersat,
		tab:       formulaTab,
		viewer:    newViewer(),
		answers:   answers{limit: defaultSolutionLimit},
		steps:     newSteps(),
		compare:   newComparison(),
		generator: newGenerator(),
	}
	example, _ := samples.Find(firstExample)
	s.sheet = newSheet(example.Grid)
	s.encode()
	return s
}

// Start returns the page's first state, from its link and what it has stored.
func Start(env browser.Environment) (State, []browser.Effect) {
	s := initial()
	s.generator.random = env.Random
	s.restore(env)
	s.askVerdict()
	s.cancel(solveLane) // so that a worker is ready for Solve
	return s.finish()
}

// Update returns the state after an event, and what the browser should do.
func Update(s State, event browser.Event) (State, []browser.Effect) {
	if action := actions[event.Action]; action != nil {
		action(&s, event)
	}
	return s.finish()
}

// finish brings in step whatever follows from the rest of the state.
func (s State) finish() (State, []browser.Effect) {
	s.recordIfShown()
	s.remember()
	effects := s.effects
	s.effects = nil
	return s, effects
}

// An action changes the state in answer to an event.
type action func(*State, browser.Event)

var actions = map[string]action{}

// on registers a feature's actions under the names that its components use.
func on(feature map[string]action) {
	for name, action := range feature {
		if actions[name] != nil {
			panic("two actions are named " + name)
		}
		actions[name] = action
	}
}

func (s *State) do(effect browser.Effect) { s.effects = append(s.effects, effect) }

// number reads an integer that a component or a control wrote; anything else is -1.
func number(text string) int {
	n, err := strconv.Atoi(text)
	if err != nil {
		return -1
	}
	return n
}

func clamp(n, low, high int) int { return max(low, min(n, high)) }
