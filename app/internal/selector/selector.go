// Package selector is the choice of encoding, and keeps the formula in step with the puzzle.
package selector

import (
	"fmt"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/encode"
)

// Model is the selector's state.
type Model struct {
	options   encode.Options
	formula   *encode.Formula
	refusal   string
	own       *page.OwnCNF
	displaced encode.Encoding // the one that compact stands in for, while the grid is large
}

// largestFullEncoding is the side past which a newly opened grid gets the compact encoding.
const largestFullEncoding = 25

// New returns a selector with the options of a first visit.
func New() Model {
	return Model{options: encode.Options{Encoding: encode.Extended, AMO: encode.Pairwise, Numbering: encode.Dense}}
}

// Publish sets the facts that the selector owns.
func (m *Model) Publish(f *page.Facts) {
	f.Options, f.Formula, f.Refusal, f.Own = m.options, m.formula, m.refusal, m.own
}

type setEncoding struct{ ui.Input }

func (msg setEncoding) Update(m *Model, c *page.Context) {
	options := m.options
	options.Encoding = encode.Encoding(msg.Value)
	m.Set(options, c)
}

type setAMO struct{ ui.Input }

func (msg setAMO) Update(m *Model, c *page.Context) {
	options := m.options
	options.AMO = encode.AMO(msg.Value)
	m.Set(options, c)
}

type setNumbering struct{ ui.Input }

func (msg setNumbering) Update(m *Model, c *page.Context) {
	options := m.options
	options.Numbering = encode.Numbering(msg.Value)
	m.Set(options, c)
}

type pauseInTyping struct{ ui.Message }

func (pauseInTyping) Update(m *Model, c *page.Context) { m.CatchUp(c) }

// Set encodes the puzzle under other options, if they are valid.
func (m *Model) Set(options encode.Options, c *page.Context) {
	if options.Validate() == nil {
		m.options, m.displaced = options, ""
		m.encode(c)
	}
}

// Adopt shows the user's own formula, until the puzzle or the options change.
func (m *Model) Adopt(formula *encode.Formula, own *page.OwnCNF) {
	m.formula, m.refusal, m.own = formula, "", own
}

// CatchUp makes the formula that is waiting for the typing to pause, if one is.
func (m *Model) CatchUp(c *page.Context) {
	if m.formula == nil {
		m.encode(c)
	}
}

// Follow makes the formula of a new puzzle, under options that suit its size.
func (m *Model) Follow(change page.Change, c *page.Context) {
	opened := c.Opened != change.Before.Opened
	if !change.Puzzle && (!opened || m.own == nil && m.formula != nil) {
		return
	}
	n, resized := c.Size(), c.Shape() != change.Before.Shape()
	if n > 9 {
		m.options.Numbering = encode.Dense
	}
	switch large := n > largestFullEncoding; {
	case !large && m.displaced != "":
		m.options.Encoding, m.displaced = m.displaced, ""
	case large && resized && m.options.Encoding != encode.Compact:
		m.options.Encoding, m.displaced = encode.Compact, m.options.Encoding
		c.Tell(fmt.Sprintf("A %d×%d grid has millions of clauses in full, so the encoding is now compact.", n, n))
	case large && !resized && !opened && m.options.Encoding == encode.Compact:
		// Such a formula takes too long to make between two keystrokes.
		m.Adopt(nil, nil)
		c.Do(browser.After{Delay: page.TypingPause, Event: pauseInTyping{}})
		return
	}
	m.encode(c)
}

// encode makes the formula of the puzzle, with the rules of the last one where they are the same.
func (m *Model) encode(c *page.Context) {
	var err error
	if m.formula != nil && m.own == nil && m.formula.Options() == m.options {
		m.formula, err = m.formula.For(c.Puzzle)
	} else {
		m.formula, err = encode.New(c.Puzzle, m.options)
	}
	if m.own, m.refusal = nil, ""; err != nil {
		m.refusal = ui.Sentence(err.Error())
	}
}
