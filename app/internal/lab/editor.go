package lab

import (
	"slices"
	"strings"
	"time"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/course/lab"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// An editor holds the rules as they are typed. A worker tries each draft, so
// that a runaway rule never reaches the page, and only a sound one is applied.
type editor struct {
	draft    string
	fault    string      // in the draft
	tried    *work.Tried // of the draft, while it waits to be applied by hand
	original string      // the family that a new copy is to replace

	picking bool
	picked  []lab.Literal // the draft's last line, if not empty
}

const (
	typingPause = 250 * time.Millisecond
	// maxDraft keeps the rules within what a link can carry.
	maxDraft = 200_000
)

// Draft is the text in the editor, where that is not in force.
func (m *Model) Draft(f *page.Facts) string {
	return ui.When(m.editor.draft != f.Edits.Add, m.editor.draft)
}

// Resume puts an earlier Draft back in the editor.
func (m *Model) Resume(draft string, c *page.Context) {
	if draft != "" {
		m.open, m.editor.draft = true, draft
		m.editor.try(c)
	}
}

// follow shows rules that came from elsewhere: a link, or Undo.
func (e *editor) follow(c *page.Context) {
	if e.draft != c.Edits.Add {
		c.Stop(reader)
		*e = editor{draft: c.Edits.Add}
	}
}

type write struct{ ui.Input }

func (msg write) Update(m *Model, c *page.Context) {
	m.editor.draft, m.editor.tried, m.editor.picked = msg.Value, nil, nil
	c.Do(browser.After{Delay: typingPause, Event: pauseInTyping{}})
}

type pauseInTyping struct{ ui.Message }

func (pauseInTyping) Update(m *Model, c *page.Context) { m.editor.try(c) }

func (e *editor) try(c *page.Context) {
	options := c.Options
	switch options.Add, e.tried = e.draft, nil; {
	case e.draft == c.Edits.Add:
		e.fault = ""
	case len(e.draft) > maxDraft:
		e.fault = "The rules are past the page’s limit of 200,000 characters. The command line takes more."
	default:
		c.Start(reader, work.TryRules{Puzzle: c.Puzzle, Options: options}, tried{})
	}
}

type tried struct{ page.Reply }

func (msg tried) Update(m *Model, c *page.Context) {
	e := &m.editor
	if msg.Request.(work.TryRules).Options.Add != e.draft {
		return // the next pause tries again
	}
	switch reply := msg.Value.(type) {
	case work.Failure:
		e.fault = ui.Sentence(reply.Message)
	case work.Tried:
		if e.fault, e.tried = "", &reply; !reply.Slow {
			e.apply(c)
		}
	}
}

type apply struct{ ui.Message }

func (apply) Update(m *Model, c *page.Context) {
	m.editor.apply(c)
	c.Focus(editorID)
}

// apply puts the draft in force, and shows the first rule that is new. A rule that was off stays off, whatever line it has moved to.
func (e *editor) apply(c *page.Context) {
	wasOff := switchedOff(&c.Facts)
	off := slices.DeleteFunc(slices.Clone(wasOff), func(id string) bool { return strings.HasPrefix(id, ownPrefix) })
	if e.original != "" && !slices.Contains(off, e.original) && !slices.Contains(off, "all") {
		off = append(off, e.original)
	}
	var before []*encode.Family
	if c.Formula != nil {
		before = slices.Clone(c.Formula.Offered())
	}
	fresh := ""
	for _, rule := range e.tried.Rules {
		at := slices.IndexFunc(before, func(f *encode.Family) bool { return f.Line > 0 && f.Source == rule.Source })
		if at >= 0 && slices.Contains(wasOff, before[at].ID) {
			off = append(off, rule.ID)
		}
		if at >= 0 {
			before = slices.Delete(before, at, at+1)
		} else if fresh == "" {
			fresh = rule.ID
		}
	}
	e.tried, e.original = nil, ""
	if edit(page.Edits{Without: strings.Join(off, ","), Add: e.draft}, c); fresh != "" {
		c.Send(page.ShowFamily{ID: fresh})
	}
}

// add writes a line below the others.
func (e *editor) add(line string, c *page.Context) {
	if e.draft != "" && !strings.HasSuffix(e.draft, "\n") {
		e.draft += "\n"
	}
	e.draft += line
	e.try(c)
}

// Copy writes a family's rule into the editor, in place of the family.
func (m *Model) Copy(id string, c *page.Context) {
	offered := c.Formula.Offered()
	if at := slices.IndexFunc(offered, func(f *encode.Family) bool { return f.ID == id }); at >= 0 {
		m.editor.original, m.editor.picked = id, nil
		m.editor.add(offered[at].Source, c)
		c.Focus(editorID)
	}
}

type notThis struct{ ui.Message }

func (notThis) Update(m *Model, c *page.Context) {
	solution, solved := c.Solution()
	if !solved {
		c.Tell("Solve first. This then adds the clause that rules that solution out.")
		return
	}
	m.editor.picked = nil
	m.editor.add(lab.NotThis(c.Puzzle, solution), c)
}

type togglePicking struct{ ui.Message }

func (togglePicking) Update(m *Model, c *page.Context) {
	if m.editor.picking, m.editor.picked = !m.editor.picking, nil; m.editor.picking {
		c.Reveal(board.CellID(0))
	}
}

// StopPicking reports whether there was any to stop.
func (m *Model) StopPicking(f *page.Facts) bool {
	m.editor.picking = false
	return f.Picking
}

// Pick puts a candidate in the clause that is being built, denies it there, or drops it.
func (m *Model) Pick(candidate sudoku.Candidate, c *page.Context) {
	e := &m.editor
	if candidate.Digit == 0 {
		return
	}
	e.draft, e.picked = strings.TrimSuffix(e.draft, lab.Clause(c.Shape(), e.picked)), slices.Clone(e.picked)
	switch at := slices.IndexFunc(e.picked, func(l lab.Literal) bool { return l.Candidate == candidate }); {
	case at < 0:
		e.picked = append(e.picked, lab.Literal{Candidate: candidate})
	case !e.picked[at].Negative:
		e.picked[at].Negative = true
	default:
		e.picked = slices.Delete(e.picked, at, at+1)
	}
	e.add(lab.Clause(c.Shape(), e.picked), c)
}

// draw shows the candidates that the givens leave, and those that are picked.
func (e *editor) draw(sc *board.Scene, f *page.Facts) {
	for cell, open := range f.Puzzle.Candidates(f.Puzzle.Houses()) {
		if sc.Cells[cell] = (board.Look{Marks: open[0]}); f.Puzzle.Cells[cell] != 0 {
			sc.Cells[cell] = board.Look{Digit: int(f.Puzzle.Cells[cell]), Origin: board.Given}
		}
	}
	for _, l := range e.picked {
		sc.Spot(board.FocusLight, !l.Negative, l.Candidate)
	}
}
