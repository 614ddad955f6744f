// Package lessons is the card that teaches. It drives the real page, on a borrowed grid.
package lessons

import (
	"cmp"
	"slices"
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/link"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/course/lesson"
	"sudokusat/internal/trace"
)

// Model is the open lesson, while the grid is borrowed.
type Model struct {
	at      int
	answer  string
	verdict *lesson.Verdict // on the latest answer
	retyped bool            // the answer has changed since
	tries   int
}

const (
	worker page.Worker = "lesson"
	// progressKey names the stored item "v=1&done=ID.ID…".
	progressKey = browser.StoragePrefix + "lessons"
	// answerPrefix and a lesson's ID name the stored item "v=1&text=…", until the answer is right.
	answerPrefix = browser.StoragePrefix + "answer:"
)

func (m *Model) lesson() lesson.Lesson { return lesson.All()[m.at] }

// ID names the open lesson in a link.
func (m *Model) ID() string { return m.lesson().ID }

func done(f *page.Facts) []string {
	return strings.FieldsFunc(link.Parse(f.Saved[progressKey])["done"], func(r rune) bool { return r == '.' })
}

// Open shows a lesson, or without an id the first that is not done.
func (m *Model) Open(id string, c *page.Context) {
	finished := done(&c.Facts)
	at := slices.IndexFunc(lesson.All(), func(l lesson.Lesson) bool { return l.ID == id || id == "" && !slices.Contains(finished, l.ID) })
	open{at: max(at, 0)}.Update(m, c)
	if at < 0 && id != "" {
		c.Complain("There is no lesson “" + id[:min(len(id), 40)] + "”, so here is the first")
	}
}

type open struct {
	ui.Message
	at int
}

func (msg open) Update(m *Model, c *page.Context) {
	m.start(msg.at, c)
	c.Focus("lesson-title")
}

func (m *Model) start(at int, c *page.Context) {
	*m = Model{at: at}
	l := m.lesson()
	m.answer = cmp.Or(link.Parse(c.Saved[answerPrefix+l.ID])["text"], l.Start)
	c.Stop(worker)
	c.Send(page.Borrow{Puzzle: l.Grid()}, show{})
}

type choose struct{ ui.Input }

func (msg choose) Update(m *Model, c *page.Context) {
	m.start(msg.Number(), c)
}

// show arranges the page for the lesson, and for the latest verdict.
type show struct{ ui.Message }

func (show) Update(m *Model, c *page.Context) {
	l := m.lesson()
	v := lesson.Verdict{Rules: l.Start, Decide: l.Decide, Step: l.Step}
	if m.verdict != nil {
		v = *m.verdict
	}
	if l.Clauses != "" {
		c.Send(page.ShowRun{Clauses: l.Clauses, Choices: v.Decide, Landing: func(*trace.View) int { return v.Step }})
	} else {
		c.Send(page.Encode{Options: l.Options(v.Rules)}, showClause{})
	}
}

// showClause opens the Formula tab at the clause that the lesson is about, or at the user's own.
type showClause struct{ ui.Message }

func (showClause) Update(m *Model, c *page.Context) {
	l, k := m.lesson(), -1
	if clause, _ := l.ParseClause(l.Show); c.Formula != nil && m.verdict == nil && l.Show != "" {
		k, _ = c.Formula.Find(clause...)
	} else if c.Formula != nil && c.Options.Add != "" && m.verdict != nil && m.verdict.Right {
		k = c.Formula.NumClauses() - 1
	}
	c.Send(page.ShowClause{Clause: k})
}

// Follow stops checking once the user has left.
func (m *Model) Follow(_ page.Change, c *page.Context) {
	if !c.Borrowed {
		c.Stop(worker)
	}
}

type typeAnswer struct{ ui.Input }

func (msg typeAnswer) Update(m *Model, c *page.Context) {
	m.answer, m.retyped = msg.Value, true
	c.Store(browser.Store{Key: answerPrefix + m.ID(), Value: "v=1&text=" + link.Escape(m.answer)})
}

type check struct{ ui.Message }

func (check) Update(m *Model, c *page.Context) {
	c.Start(worker, work.JudgeLesson{Lesson: m.at, Answer: m.answer}, judged{})
}

type reveal struct{ ui.Message }

func (reveal) Update(m *Model, c *page.Context) {
	m.answer = m.lesson().Answer
	c.Focus("lesson-answer")
}

type judged struct{ page.Reply }

func (msg judged) Update(m *Model, c *page.Context) {
	verdict, ok := msg.Value.(lesson.Verdict)
	if !ok {
		c.Complain(msg.Value.(work.Failure).Message)
		return
	}
	m.verdict, m.retyped, m.tries = &verdict, false, m.tries+1
	c.Send(page.Borrow{Puzzle: m.lesson().Grid()}, show{}) // the user may have changed the grid meanwhile
	if finished := done(&c.Facts); verdict.Right && !slices.Contains(finished, m.ID()) {
		c.Store(browser.Store{Key: progressKey, Value: "v=1&done=" + strings.Join(append(finished, m.ID()), ".")})
	}
	if verdict.Right {
		c.Store(browser.Store{Key: answerPrefix + m.ID()})
		c.Focus("lesson-next")
	}
	c.Reveal("lesson-verdict")
}

// Draw paints the verdict's counterexample, and what it points at.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	v := m.verdict
	if v == nil || f.Tab != page.FormulaTab || f.Result != nil || f.Shape() != m.lesson().Grid().Shape {
		return
	}
	if v.Digits == nil {
		sc.Spot(board.FocusLight, true, v.Marked...)
		return
	}
	sc.Model(v.Digits)
	sc.Colour = board.Danger
	for _, c := range v.Marked {
		sc.Light(board.FocusLight, c.Cell)
	}
}
