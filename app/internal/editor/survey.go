package editor

import (
	"slices"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/words"
)

// A survey keeps a setter's questions answered while the puzzle changes.
type survey struct {
	wantsCandidates, wantsRedundant bool

	asked      bool // about this puzzle
	count      *explain.Count
	possible   *explain.Possibilities
	redundancy *explain.Redundancy
}

const worker page.Worker = "survey"

// isLive reports whether the user is setting, which takes in changing the givens once a finding is asked for.
func (s *survey) isLive(f *page.Facts) bool {
	return f.Setting || !f.Playing && f.Tab != page.StepsTab && (s.wantsCandidates || s.wantsRedundant)
}

func (s *survey) follow(change page.Change, c *page.Context) {
	if c.Opened != change.Before.Opened { // another's puzzle is not to be given away
		*s = survey{}
	}
	if change.Puzzle || !s.isLive(&c.Facts) {
		s.forget(c)
	}
	kind := c.Verdict.Givens.Kind
	if !s.asked && s.isLive(&c.Facts) && (kind == explain.Several || kind == explain.One && s.wantsRedundant) {
		s.asked = true
		c.Start(worker, work.Survey{Puzzle: c.Puzzle, IsUnique: kind == explain.One, Candidates: s.wantsCandidates}, surveyed{})
	}
}

func (s *survey) forget(c *page.Context) {
	c.Stop(worker)
	*s = survey{wantsCandidates: s.wantsCandidates, wantsRedundant: s.wantsRedundant}
}

type surveyed struct{ page.Reply }

func (msg surveyed) Update(m *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		c.Complain(reply.Message)
	case explain.Count:
		m.survey.count = &reply
	case explain.Possibilities:
		m.survey.possible = &reply
	case explain.Redundancy:
		m.survey.redundancy = &reply
	}
}

type wantCandidates struct{ ui.Input }

func (msg wantCandidates) Update(m *Model, c *page.Context) {
	m.survey.wantsCandidates = msg.Checked()
	m.survey.forget(c)
}

type wantRedundant struct{ ui.Input }

func (msg wantRedundant) Update(m *Model, c *page.Context) {
	m.survey.wantsRedundant = msg.Checked()
	m.survey.forget(c)
}

type stop struct{ ui.Message }

func (stop) Update(_ *Model, c *page.Context) { c.Stop(worker) }

func (s *survey) draw(sc *board.Scene, f *page.Facts) {
	if _, solved := f.Solution(); solved || !s.isLive(f) {
		return
	}
	if verdict := f.Verdict.Givens; s.wantsCandidates && verdict.Kind == explain.One {
		sc.Fill(verdict.Solution)
	}
	if s.possible != nil {
		sc.Possible(board.Unlit, s.possible.Digits)
	}
	if s.redundancy != nil {
		sc.Spot(board.FocusLight, true, s.redundancy.Givens...)
		sc.LightRules(s.redundancy.Rules...)
	}
}

// Refine adds to the verdict what the survey has found.
func (m *Model) Refine(status page.Status, f *page.Facts) page.Status {
	s := &m.survey
	if s.possible != nil && f.Result == nil {
		status.Detail = words.Count(len(s.possible.Open), "cell") + " still open"
	}
	switch {
	case f.Result != nil || status.Tone == "busy" || f.Verdict.Filled.Kind != f.Verdict.Givens.Kind:
	case m.draft.regions != nil:
		status.Detail = "for the regions as they last were whole"
	case s.redundancy != nil:
		parts := slices.DeleteFunc([]string{
			ui.When(len(s.redundancy.Givens) > 0, words.Count(len(s.redundancy.Givens), "given")),
			ui.When(len(s.redundancy.Rules) > 0, words.Count(len(s.redundancy.Rules), "rule")),
		}, func(part string) bool { return part == "" })
		status.Detail = "no clue is redundant"
		if len(parts) > 0 {
			status.Detail = "redundant, each alone: " + words.List(parts, "and")
		}
	case s.count != nil:
		status.Headline = s.count.Text
	}
	return status
}
