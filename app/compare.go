package app

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/internal/compare"
	"sudokusat/internal/compare/chart"
	"sudokusat/internal/puzzle/samples"
	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
)

// comparison is the Compare tab.
type comparison struct {
	set       string      // a sample set's ID, currentSet or fileSet
	file      *work.Shelf // the user's own set
	engines   []engine.Name
	encodings []encode.Encoding
	forms     []encode.AMO
	plan      compare.Plan // but for its choices

	puzzles *work.Shelf     // of the latest run
	report  *compare.Report // whole, or as far as it got
	failure string
	x, y    int // the results that are scattered; -1 until the user picks them
	width   int // for the charts
}

const (
	currentSet = "current"
	fileSet    = "file"
)

func newComparison() comparison {
	c := comparison{set: "hard", plan: compare.Default(), forms: []encode.AMO{encode.Pairwise}, width: chart.Wide}
	for _, choice := range c.plan.Choices {
		c.engines = ticked(c.engines, engine.Names(), choice.Engine, true)
		c.encodings = ticked(c.encodings, encode.Encodings(), choice.Encoding, true)
	}
	return c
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

func init() {
	on(map[string]action{
		"compare-set": func(s *State, e browser.Event) { s.compare.set = e.Value },
		"compare-engine": func(s *State, e browser.Event) {
			s.compare.engines = ticked(s.compare.engines, engine.Names(), engine.Name(e.Arg), e.Value == "true")
		},
		"compare-encoding": func(s *State, e browser.Event) {
			s.compare.encodings = ticked(s.compare.encodings, encode.Encodings(), encode.Encoding(e.Arg), e.Value == "true")
		},
		"compare-amo": func(s *State, e browser.Event) {
			s.compare.forms = ticked(s.compare.forms, encode.AMOs(), encode.AMO(e.Arg), e.Value == "true")
		},
		"compare-repeats": func(s *State, e browser.Event) { s.compare.plan.Repeats = number(e.Value) },
		"compare-timeout": func(s *State, e browser.Event) { s.compare.plan.Timeout = time.Duration(number(e.Value)) * time.Second },
		"compare-x":       func(s *State, e browser.Event) { s.compare.scatter(number(e.Value), -1) },
		"compare-y":       func(s *State, e browser.Event) { s.compare.scatter(-1, number(e.Value)) },
		"compare-width":   func(s *State, e browser.Event) { s.compare.width = clamp(int(e.Width), 280, 1000) },
		"compare":         func(s *State, _ browser.Event) { s.runComparison() },
		"stop-comparing": func(s *State, _ browser.Event) {
			s.cancel(compareLane)
			s.do(browser.Focus{ID: "run"})
		},
		"open-case":     func(s *State, e browser.Event) { s.openCase(e.Arg) },
		"export-report": func(s *State, e browser.Event) { s.exportReport(e.Arg) },
	})
}

func (s *State) compareFile(shelf *work.Shelf) {
	s.compare.file, s.compare.set = shelf, fileSet
	s.showTab(compareTab)
}

// comparedPuzzles packs the chosen set.
func (s *State) comparedPuzzles() *work.Shelf {
	if s.compare.set == fileSet && s.compare.file != nil {
		return s.compare.file
	}
	for _, set := range samples.Sets() {
		if set.ID == s.compare.set {
			shelf := &work.Shelf{Name: set.Title}
			for _, grid := range set.Puzzles() {
				shelf.Add(format.Puzzle{Grid: grid})
			}
			return shelf
		}
	}
	shelf := &work.Shelf{Name: "The puzzle on the grid"}
	shelf.Add(format.Puzzle{Grid: s.sheet.puzzle})
	return shelf
}

func (s *State) runComparison() {
	c := &s.compare
	puzzles, plan := s.comparedPuzzles(), c.plan
	plan.Set, plan.Choices = puzzles.Name, compare.Cross(c.engines, c.encodings, c.forms)
	if len(plan.Choices) == 0 {
		c.failure = "Tick at least one engine, and for a SAT engine at least one encoding."
		return
	}
	c.puzzles, c.report, c.failure, c.x, c.y = puzzles, nil, "", -1, -1
	s.start(compareLane, work.Compare{Plan: plan, Puzzles: *puzzles})
}

func (s *State) receiveReport(reply any) {
	switch reply := reply.(type) {
	case work.Failure:
		s.compare.failure = sentence(reply.Message)
	case compare.Report:
		s.compare.report = &reply
	}
}

// pair is the two results to scatter: the user's, or else the report's suggestion.
func (c *comparison) pair() (x, y int, ok bool) {
	if c.report == nil {
		return 0, 0, false
	}
	if c.x >= 0 && c.y >= 0 {
		return c.x, c.y, true
	}
	return c.report.Pair()
}

// scatter changes the axes that are not -1.
func (c *comparison) scatter(x, y int) {
	c.x, c.y, _ = c.pair()
	if x >= 0 {
		c.x = x
	}
	if y >= 0 {
		c.y = y
	}
}

// openCase opens a compared puzzle in the stepper. arg is its index, and
// perhaps after a colon the result whose encoding to use.
func (s *State) openCase(arg string) {
	c := &s.compare
	puzzle, result, named := strings.Cut(arg, ":")
	index := number(puzzle)
	if c.report == nil || index < 0 || index >= c.puzzles.Len() || !s.openPuzzle(c.puzzles.At(index)) {
		return
	}
	position, _, _ := c.pair()
	if named {
		position = clamp(number(result), 0, len(c.report.Results)-1)
	}
	if choice := c.report.Results[position].Choice; !choice.Direct() {
		s.changeOptions(func(o *encode.Options) { o.Encoding, o.AMO = choice.Encoding, cmp.Or(choice.AMO, encode.Pairwise) })
	}
	s.showTab(stepsTab)
	s.steps.dpll, s.steps.choices = false, nil
	s.recordAgain((*trace.View).AfterGivens)
	s.do(browser.Focus{ID: "tab-steps"})
}

func (s *State) exportReport(kind string) {
	report := s.compare.report
	if report == nil {
		return
	}
	switch kind {
	case "csv":
		s.download("comparison.csv", report.CSV())
	case "json":
		s.download("comparison.json", report.JSON())
	case "md":
		s.download("comparison.md", report.Markdown())
	case "svg":
		x, y, _ := s.compare.pair()
		s.download("comparison.svg", chart.SVG(*report, x, y))
	}
}
