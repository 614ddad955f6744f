// Package files reads puzzles from files and pasted text, and keeps the list that a file of many leaves.
package files

import (
	"cmp"
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Model is the state of the Open menu, and the list.
type Model struct {
	size, box, symbols string // the reader's options, as typed

	failed  *work.Import // kept, to read it again under other options
	failure string

	offered *format.Puzzle // it has rules that are not supported, and the user is asked

	list *work.PuzzleList // nil unless the last file held several puzzles, or had problems
	at   int              // the one last opened
}

const (
	worker        page.Worker = "read"
	openPopup     page.Popup  = "open"
	problemsPopup page.Popup  = "problems"
)

// optionNames turns the reader's flags, which its messages name, into the fields of the Open form.
var optionNames = strings.NewReplacer("--size", "Open → Size", "--box", "Open → Box", "--symbols", "Open → Symbols",
	"; --ignore-unknown goes on regardless", "")

// Publish sets the fact that files owns.
func (m *Model) Publish(f *page.Facts) { f.List = m.list }

type setSize struct{ ui.Input }

func (msg setSize) Update(m *Model, _ *page.Context) { m.size = msg.Value }

type setBox struct{ ui.Input }

func (msg setBox) Update(m *Model, _ *page.Context) { m.box = msg.Value }

type setSymbols struct{ ui.Input }

func (msg setSymbols) Update(m *Model, _ *page.Context) { m.symbols = msg.Value }

type submitText struct{ ui.Input }

func (msg submitText) Update(m *Model, c *page.Context) {
	if strings.TrimSpace(msg.Value) == "" {
		m.failed, m.failure = nil, "Paste a puzzle into the box first."
		return
	}
	c.Send(page.TakeIn{File: browser.Received{Data: []byte(msg.Value)}})
}

type readAgain struct{ ui.Message }

func (readAgain) Update(m *Model, c *page.Context) { m.Read(*m.failed, c) }

type stop struct{ ui.Message }

func (stop) Update(_ *Model, c *page.Context) { c.Stop(worker) }

// Read reads puzzles under the options of the Open menu.
func (m *Model) Read(request work.Import, c *page.Context) {
	request.Options = format.Options{Size: max(0, ui.Input{Value: m.size}.Number()), Symbols: strings.TrimSpace(m.symbols)}
	request.Options.IgnoreUnknown = !request.Compare // the user is asked when such a puzzle is opened
	if box := strings.TrimSpace(m.box); box != "" {
		var err error
		if request.Options.Box, err = sudoku.ParseShape(box); err != nil {
			m.fail(request, err.Error(), c)
			return
		}
	}
	c.StartOrRun(worker, request, read{}, len(request.Text) <= work.QuickText)
}

type read struct{ page.Reply }

func (msg read) Update(m *Model, c *page.Context) {
	request := msg.Request.(work.Import)
	list, ok := msg.Value.(work.PuzzleList)
	if !ok {
		m.fail(request, msg.Value.(work.Failure).Message, c)
		return
	}
	if err := sheet.Fits(list.At(0).Grid.Shape); err != nil && list.Len() == 1 {
		m.fail(request, err.Error(), c)
		return
	}
	if c.Popup == openPopup {
		c.ClosePopup()
	}
	list.Name = cmp.Or(list.Name, "Pasted text")
	*m = Model{} // the options were for this text alone
	if c.Send(page.Notify{}); request.Compare {
		c.Send(page.CompareOn{Puzzles: &list})
	} else {
		m.list = &list
		if (open{}).Update(m, c); list.Len() == 1 && list.NumProblems == 0 {
			m.list = nil
		}
	}
	if list.NumProblems > 0 {
		c.Complain("Read " + words.Count(list.Len(), "puzzle") + " and met " + words.Count(list.NumProblems, "problem") + ". The first is at " + list.Problems[0])
	} else if list.Warning != "" {
		c.Complain(strings.TrimSpace(ui.Sentence(list.At(0).Note) + " " + ui.Sentence(list.Warning)))
	}
}

// fail leaves the grid alone. Where an option would settle the matter, it opens the form that has them.
func (m *Model) fail(request work.Import, cause string, c *page.Context) {
	message := cmp.Or(request.Name, "The pasted text") + " was not opened. " + ui.Sentence(optionNames.Replace(cause))
	if optionNames.Replace(cause) != cause || c.Popup == openPopup {
		c.Popup, m.failed, m.failure = openPopup, &request, message
		return
	}
	c.Send(page.Notify{Text: message, Problem: true})
}

// open puts a puzzle of the list on the grid.
type open struct {
	ui.Message
	at int
}

func (msg open) Update(m *Model, c *page.Context) {
	m.at = ui.Clamp(msg.at, 0, m.list.Len()-1)
	puzzle := m.list.At(m.at)
	if err := sheet.Fits(puzzle.Grid.Shape); err != nil {
		c.Complain(err.Error())
		return
	}
	if m.offered = nil; len(puzzle.Unsupported) > 0 {
		m.offered = &puzzle
		c.Focus("offer")
		return
	}
	// The verdict says what is ignored, for as long as it is.
	if c.Send(page.Open{Puzzle: puzzle.Grid}); puzzle.Note != "" && len(puzzle.Grid.About.Ignored) == 0 {
		c.Complain(optionNames.Replace(puzzle.Note))
	}
}

// answerOffer opens the puzzle without the rules that are not supported, or leaves the grid as it is.
type answerOffer struct {
	ui.Message
	accept bool
}

func (msg answerOffer) Update(m *Model, c *page.Context) {
	if msg.accept {
		c.Send(page.Open{Puzzle: m.offered.Grid})
	}
	m.offered = nil
	c.Focus(string(openPopup) + "-button")
}

// Decline turns down the offer, and reports whether there was one.
func (m *Model) Decline(c *page.Context) bool {
	had := m.offered != nil
	if had {
		answerOffer{}.Update(m, c)
	}
	return had
}

// Follow drops the offer once the user has opened something else.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if c.Opened != change.Before.Opened {
		m.offered = nil
	}
}

type goTo struct{ ui.Input }

func (msg goTo) Update(m *Model, c *page.Context) { open{at: msg.Number() - 1}.Update(m, c) }

type closeList struct{ ui.Message }

func (closeList) Update(m *Model, _ *page.Context) { m.list = nil }
