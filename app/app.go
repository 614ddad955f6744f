// Package app is the page's root component. It composes the others, routes
// their messages, and keeps the link and the stored visit. It is plain Go and
// knows nothing of the browser. Package page says what a component is.
//
// The exported names serve this module's wasm and site packages; they are not a library.
package app

import (
	"fmt"

	"sudokusat/app/browser"
	"sudokusat/app/internal/answers"
	"sudokusat/app/internal/checker"
	"sudokusat/app/internal/compare"
	"sudokusat/app/internal/editor"
	"sudokusat/app/internal/files"
	"sudokusat/app/internal/grid"
	"sudokusat/app/internal/hints"
	"sudokusat/app/internal/lab"
	"sudokusat/app/internal/legend"
	"sudokusat/app/internal/lessons"
	"sudokusat/app/internal/link"
	"sudokusat/app/internal/notices"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/puzzles"
	"sudokusat/app/internal/selector"
	"sudokusat/app/internal/share"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/solving"
	"sudokusat/app/internal/stepper"
	"sudokusat/app/internal/viewer"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/samples"
)

// State is all that the page knows. Update works on a copy, so whatever a
// field points to is replaced and never changed in place.
type State struct {
	page.Context
	followed page.Facts // as the components last followed them

	grid     grid.Model
	legend   legend.Model
	editor   editor.Model
	selector selector.Model
	solving  solving.Model
	hints    hints.Model
	viewer   viewer.Model
	lab      lab.Model
	stepper  stepper.Model
	answers  answers.Model
	compare  compare.Model
	checker  checker.Model
	lessons  lessons.Model
	puzzles  puzzles.Model
	files    files.Model
	share    share.Model
	notices  notices.Model

	lender *State // the page as it was before a lesson borrowed it
	memory memory
}

// A Worker is the other end of a page.Worker. Its zero value is ready.
type Worker = work.Worker

// firstExample is the puzzle of a first visit.
const firstExample = "easy"

// initial is the state of a first visit.
func initial(random uint64) State {
	example, _ := samples.Find(firstExample)
	s := State{
		grid: grid.New(sheet.New(example.Grid)), editor: editor.New(), selector: selector.New(), solving: solving.New(), viewer: viewer.New(),
		stepper: stepper.New(), answers: answers.New(), compare: compare.New(), puzzles: puzzles.New(random),
	}
	s.Tab, s.Pointer = page.FormulaTab, page.Nowhere
	s.settle()
	return s
}

// Start returns the page's first state, from its link and what it has stored.
func Start(env browser.Environment) (State, []browser.Effect) {
	s := initial(env.Random)
	s.restore(env)
	solving.Prepare(&s.Context)
	return s.finish()
}

// Update returns the state after an event, and what the browser should do.
func Update(s State, event browser.Event) (State, []browser.Effect) {
	s.send(event)
	return s.finish()
}

func (s State) finish() (State, []browser.Effect) {
	s.remember()
	effects := s.Effects
	s.Effects = nil
	return s, effects
}

// send delivers an event or a message, and all that follows from it.
func (s *State) send(event browser.Event) {
	if !s.toComponent(event) && !s.onRequest(event) && !s.onBrowser(event) {
		s.Complain(fmt.Sprintf("a fault in this program: nothing takes a %T", event))
	}
	s.settle()
}

// settle lets the components follow the facts, in the order in which data flows
// through them, and then delivers what they have sent.
func (s *State) settle() {
	s.publish()
	before := s.followed
	change := s.Since(&before)
	if change.Puzzle || !sheet.SameAbout(before.Puzzle.About, s.Puzzle.About) {
		s.memory.puzzleFields = link.Puzzle(s.Puzzle)
	}
	s.selector.Follow(change, &s.Context)
	if s.publish(); s.Tab != before.Tab || s.Formula != before.Formula {
		s.Unpoint()
	}
	for _, component := range []page.Follower{&s.legend, &s.solving, &s.editor, &s.hints, &s.lab, &s.viewer, &s.stepper, &s.answers, &s.checker, &s.lessons, &s.puzzles, &s.files} {
		component.Follow(change, &s.Context)
		s.publish()
	}
	sent := s.Sent
	s.followed, s.Sent = s.Facts, nil
	for _, msg := range sent {
		s.send(msg)
	}
}

// publish gathers the facts from their owners.
func (s *State) publish() {
	s.Borrowed = s.lender != nil
	s.grid.Publish(&s.Facts)
	s.editor.Publish(&s.Facts)
	s.selector.Publish(&s.Facts)
	s.lab.Publish(&s.Facts)
	s.solving.Publish(&s.Facts)
	s.stepper.Publish(&s.Facts)
	s.files.Publish(&s.Facts)
}

// toComponent hands a component one of its own messages.
func (s *State) toComponent(event browser.Event) bool {
	c := &s.Context
	return deliver(event, &s.grid, c) || deliver(event, &s.selector, c) || deliver(event, &s.solving, c) ||
		deliver(event, &s.hints, c) || deliver(event, &s.viewer, c) || deliver(event, &s.lab, c) || deliver(event, &s.stepper, c) ||
		deliver(event, &s.answers, c) || deliver(event, &s.compare, c) || deliver(event, &s.checker, c) ||
		deliver(event, &s.lessons, c) || deliver(event, &s.puzzles, c) || deliver(event, &s.files, c) ||
		deliver(event, &s.editor, c) || deliver(event, &s.share, c) || deliver(event, &s.notices, c) || deliver(event, &s.legend, c)
}

func deliver[M any](event browser.Event, model *M, c *page.Context) bool {
	msg, ok := event.(page.MsgFor[M])
	if ok {
		msg.Update(model, c)
	}
	return ok
}
