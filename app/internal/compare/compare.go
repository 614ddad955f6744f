// Package compare is the Compare tab: the form for an experiment, and its report.
package compare

import (
	"cmp"
	"slices"
	"time"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/compare"
	"sudokusat/internal/compare/chart"
	"sudokusat/internal/puzzle/samples"
	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// Model is the tab's state.
type Model struct {
	set       string           // a sample set's ID, currentSet or fileSet
	file      *work.PuzzleList // the user's own set
	engines   []engine.Name
	encodings []encode.Encoding
	forms     []encode.AMO
	sums      []encode.SumForm // none means both at once
	unchanged bool             // the changed formula is left out
	plan      compare.Plan     // but for its choices

	puzzles *work.PuzzleList // of the latest run
	grid    *sudoku.Grid     // if those were just the puzzle on the grid
	report  *compare.Report  // whole, or as far as it got
	failure string
	x, y    int // the results that are scattered; -1 until the user picks them
	width   int // for the charts
}

const worker page.Worker = "compare"

const (
	currentSet = "current"
	fileSet    = "file"
)

// New returns the form with the default experiment.
func New() Model {
	m := Model{set: "hard", plan: compare.Default(), forms: []encode.AMO{encode.Pairwise}, width: chart.Wide}
	for _, choice := range m.plan.Choices {
		m.engines = ticked(m.engines, engine.Names(), choice.Engine, true)
		m.encodings = ticked(m.encodings, encode.Encodings(), choice.Encoding, true)
	}
	return m
}

// ticked returns chosen with item put in or taken out, in the order of all.
func ticked[T ~string](chosen, all []T, item T, on bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(t T) bool {
		if t == item {
			return !on
		}
		return !slices.Contains(chosen, t)
	})
}

// Use makes the user's own puzzles the set to compare on.
func (m *Model) Use(puzzles *work.PuzzleList) { m.file, m.set = puzzles, fileSet }

type setPuzzles struct{ ui.Input }

func (msg setPuzzles) Update(m *Model, _ *page.Context) { m.set = msg.Value }

type tickEngine struct {
	ui.Input
	name engine.Name
}

func (msg tickEngine) Update(m *Model, _ *page.Context) {
	m.engines = ticked(m.engines, engine.Names(), msg.name, msg.Checked())
}

type tickEncoding struct {
	ui.Input
	name encode.Encoding
}

func (msg tickEncoding) Update(m *Model, _ *page.Context) {
	m.encodings = ticked(m.encodings, encode.Encodings(), msg.name, msg.Checked())
}

type tickForm struct {
	ui.Input
	name encode.AMO
}

func (msg tickForm) Update(m *Model, _ *page.Context) {
	m.forms = ticked(m.forms, encode.AMOs(), msg.name, msg.Checked())
}

type setRepeats struct{ ui.Input }

func (msg setRepeats) Update(m *Model, _ *page.Context) { m.plan.Repeats = msg.Number() }

type setTimeout struct{ ui.Input }

func (msg setTimeout) Update(m *Model, _ *page.Context) {
	m.plan.Timeout = time.Duration(msg.Number()) * time.Second
}

type run struct{ ui.Message }

func (run) Update(m *Model, c *page.Context) {
	puzzles, plan := m.chosenPuzzles(c.Puzzle), m.plan
	plan.Set, plan.Choices = puzzles.Name, m.choices(&c.Facts)
	if len(plan.Choices) == 0 {
		m.failure = "Tick at least one engine, and for a SAT engine at least one encoding."
		return
	}
	m.puzzles, m.report, m.failure, m.x, m.y = puzzles, nil, "", -1, -1
	if m.grid = nil; m.set == currentSet {
		m.grid = new(c.Puzzle)
	}
	c.Start(worker, work.Compare{Plan: plan, Puzzles: *puzzles}, reported{})
}

// choices has each ticked formula as it is, and also as the user has changed it.
func (m *Model) choices(f *page.Facts) []compare.Choice {
	choices := compare.Cross(m.engines, m.encodings, m.forms)
	if !f.Puzzle.Classic() && m.set == currentSet {
		choices = compare.WithSums(choices, m.sums)
	}
	if m.unchanged {
		return choices
	}
	return compare.WithChanged(choices, f.Options)
}

type tickChanged struct{ ui.Input }

func (msg tickChanged) Update(m *Model, _ *page.Context) { m.unchanged = !msg.Checked() }

type tickSums struct {
	ui.Input
	name encode.SumForm
}

func (msg tickSums) Update(m *Model, _ *page.Context) {
	m.sums = ticked(m.sums, encode.SumForms(), msg.name, msg.Checked())
}

func (m *Model) chosenPuzzles(current sudoku.Grid) *work.PuzzleList {
	if m.set == fileSet {
		return m.file
	}
	list, grids := &work.PuzzleList{Name: "The puzzle on the grid"}, []sudoku.Grid{current}
	for _, set := range samples.Sets() {
		if set.ID == m.set {
			list.Name, grids = set.Title, set.Puzzles()
		}
	}
	for _, grid := range grids {
		list.Add(format.Puzzle{Grid: grid})
	}
	return list
}

type stop struct{ ui.Message }

func (stop) Update(_ *Model, c *page.Context) {
	c.Stop(worker)
	c.Focus("run")
}

type reported struct{ page.Reply }

func (msg reported) Update(m *Model, _ *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		m.failure = ui.Sentence(reply.Message)
	case compare.Report:
		m.report = &reply
	}
}

// pair is the two results to scatter: the user's, or else the report's suggestion.
func (m *Model) pair() (x, y int, ok bool) {
	if m.report == nil {
		return 0, 0, false
	}
	if m.x >= 0 && m.y >= 0 {
		return m.x, m.y, true
	}
	return m.report.Pair()
}

type setAcross struct{ ui.Input }

func (msg setAcross) Update(m *Model, _ *page.Context) {
	_, m.y, _ = m.pair()
	m.x = msg.Number()
}

type setUp struct{ ui.Input }

func (msg setUp) Update(m *Model, _ *page.Context) {
	m.x, _, _ = m.pair()
	m.y = msg.Number()
}

type resized struct{ ui.Input }

func (msg resized) Update(m *Model, _ *page.Context) { m.width = ui.Clamp(int(msg.X), 280, 1000) }

// openCase opens a compared puzzle in the stepper, under the encoding of one of the results.
type openCase struct {
	ui.Message
	puzzle, result int
}

func (msg openCase) Update(m *Model, c *page.Context) {
	puzzle := m.puzzles.At(msg.puzzle).Grid
	if err := sheet.Fits(puzzle.Shape); err != nil {
		c.Complain(err.Error())
		return
	}
	c.Send(page.Open{Puzzle: puzzle})
	if choice := m.report.Results[msg.result].Choice; !choice.Direct() {
		c.Send(page.Encode{Options: encode.Options{Encoding: choice.Encoding, AMO: cmp.Or(choice.AMO, encode.Pairwise), Numbering: encode.Dense,
			Sums: choice.Sums, Without: choice.Without, Add: choice.Add}})
	}
	c.Send(page.ShowRun{Landing: (*trace.View).AfterGivens})
	c.Focus("tab-steps")
}

type export struct {
	ui.Message
	extension string
}

func (msg export) Update(m *Model, c *page.Context) {
	svg := func() string {
		x, y, _ := m.pair()
		return chart.SVG(*m.report, x, y)
	}
	write := map[string]func() string{"csv": m.report.CSV, "json": m.report.JSON, "md": func() string { return m.report.Markdown() }, "svg": svg}[msg.extension]
	c.Download("comparison."+msg.extension, write())
}
