// Package selector is the choice of encoding, and keeps the formula in step with the puzzle.
package selector

import (
	"context"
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
	computing bool            // the formula is on its way
	displaced encode.Encoding // the one that compact stands in for, while the grid is large
}

const (
	largestQuickEncoding = 16 // the side up to which a formula is made on the spot
	largestFullEncoding  = 25 // the side past which a newly opened grid gets the compact encoding
)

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

type setSums struct{ ui.Input }

func (msg setSums) Update(m *Model, c *page.Context) {
	options := m.options
	options.Sums = encode.SumForm(ui.When(msg.Value != string(encode.Combinations), msg.Value))
	m.Set(options, c)
}

type setNumbering struct{ ui.Input }

func (msg setNumbering) Update(m *Model, c *page.Context) {
	options := m.options
	options.Numbering = encode.Numbering(msg.Value)
	m.Set(options, c)
}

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

// Follow makes the formula of a new puzzle, under options that suit its size.
func (m *Model) Follow(change page.Change, c *page.Context) {
	opened, edited := c.Opened != change.Before.Opened, c.Edits != page.Edits{Without: m.options.Without, Add: m.options.Add}
	if m.options.Without, m.options.Add = c.Edits.Without, c.Edits.Add; !change.Puzzle && !edited && (!opened || m.own == nil) {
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
	}
	m.encode(c)
}

// encode makes the formula of the puzzle, with the rules of the last one where
// they are the same. A large one takes too long to make between two keystrokes.
func (m *Model) encode(c *page.Context) {
	puzzle, options, last, own := c.Puzzle, m.options, m.formula, m.own
	if m.computing {
		c.Do(browser.Compute{})
	}
	m.Adopt(nil, nil)
	switch m.computing = false; {
	case last != nil && own == nil && last.Options() == options && options.Encoding != encode.Compact && puzzle.SameRules(last.Puzzle()):
		m.take(last.For(puzzle))
	case c.Size() <= largestQuickEncoding:
		m.take(encode.New(puzzle, options))
	default:
		m.computing = true
		c.Do(browser.Compute{Run: func(ctx context.Context) browser.Event {
			formula, err := encode.NewContext(ctx, puzzle, options)
			return encoded{formula: formula, err: err}
		}})
	}
}

func (m *Model) take(formula *encode.Formula, err error) {
	if m.formula = formula; err != nil {
		m.refusal = ui.Sentence(err.Error())
	}
}

type encoded struct {
	ui.Message
	formula *encode.Formula
	err     error
}

func (msg encoded) Update(m *Model, _ *page.Context) {
	if m.computing && m.own == nil {
		m.take(msg.formula, msg.err)
	}
	m.computing = false
}
