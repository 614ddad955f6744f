// Package compare runs the experiment of a SAT course: which encoding, and
// which engine, is fastest on a set of puzzles?
//
// Run takes the puzzles a few at a time. Every choice solves those few, in a
// shuffled order and several times over, before any moves on. So whatever else
// the machine is doing slows all choices alike, and a run that is cut short has
// still compared them on the same puzzles.
package compare

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
)

// MaxRepeats is the most times that a plan may time one puzzle.
const MaxRepeats = 1000

// A Plan says what to compare, and how carefully.
type Plan struct {
	Set     string // the name of the puzzle set, for titles
	Choices []Choice
	Repeats int           // how often each puzzle is timed; 0 means once
	Timeout time.Duration // for one solve; 0 means none
	// Budget bounds the time spent on repeats. Once it is used up, the remaining
	// puzzles are timed once each. 0 means no bound.
	Budget time.Duration
	// Points is about how many puzzles a Report lists one by one; 0 means 300.
	Points int
}

// A Choice is one way to solve a puzzle.
type Choice struct {
	Engine       engine.Name // empty for an external solver
	External     string      // the name of an External
	Encoding     encode.Encoding
	AMO          encode.AMO     // like Encoding, empty for a direct solver
	Sums         encode.SumForm // empty for the default
	Without, Add string         // as in encode.Options
}

// An External is a solver that runs as another process.
type External interface {
	Name() string
	// Engine returns the solver at work on one encoding; it ignores
	// options.Engine. If the result has a method PeakMemory() int64, that gives
	// the bytes that its largest process took.
	Engine(options engine.Options) engine.Engine
}

// Default compares the five encodings under cdcl, whose runs the stepper can
// replay, with the rule-based solver as the yardstick.
func Default() Plan {
	return Plan{
		Choices: Cross([]engine.Name{engine.CDCL, engine.Rules}, encode.Encodings(), nil),
		Repeats: 5,
		Timeout: 10 * time.Second,
		Budget:  3 * time.Second,
	}
}

// Cross pairs each SAT engine and external solver with every encoding and
// at-most-one form, and takes each direct solver once. No forms means pairwise.
func Cross(engines []engine.Name, encodings []encode.Encoding, forms []encode.AMO, externals ...string) []Choice {
	if len(forms) == 0 {
		forms = []encode.AMO{encode.Pairwise}
	}
	var solvers, choices []Choice
	for _, name := range engines {
		solvers = append(solvers, Choice{Engine: name})
	}
	for _, name := range externals {
		solvers = append(solvers, Choice{External: name})
	}
	add := func(c Choice) {
		if !slices.Contains(choices, c) {
			choices = append(choices, c)
		}
	}
	for _, c := range solvers {
		if c.Direct() {
			add(c)
			continue
		}
		for _, c.Encoding = range encodings {
			for _, c.AMO = range forms {
				add(c)
			}
		}
	}
	return choices
}

// WithSums repeats each choice that has a formula for each form of a variant's sums.
func WithSums(choices []Choice, forms []encode.SumForm) (all []Choice) {
	for _, c := range choices {
		if c.Direct() || len(forms) == 0 {
			all = append(all, c)
			continue
		}
		for _, form := range forms {
			if c.Sums = form; form == encode.SumForms()[0] {
				c.Sums = ""
			}
			if !slices.Contains(all, c) {
				all = append(all, c)
			}
		}
	}
	return all
}

// WithChanged puts after each choice that has a formula the same one with the
// families that change leaves out and adds, if there are any.
func WithChanged(choices []Choice, change encode.Options) (both []Choice) {
	for _, c := range choices {
		both = append(both, c)
		if c.Without, c.Add = change.Without, change.Add; c.Changed() && !c.Direct() {
			both = append(both, c)
		}
	}
	return both
}

// Changed reports whether the choice's formula has rules left out or added.
func (c Choice) Changed() bool { return c.options().Changed() }

// Direct reports whether the choice solves without a formula.
func (c Choice) Direct() bool { return !c.Engine.Encodes() }

// Solver names the engine or the external solver.
func (c Choice) Solver() string {
	if c.External != "" {
		return plain(c.External)
	}
	return string(c.Engine)
}

// Formula names the encoding, with its at-most-one form unless that is pairwise.
func (c Choice) Formula() string {
	if c.AMO == "" || c.AMO == encode.Pairwise {
		return c.encoding()
	}
	return c.encoding() + "/" + string(c.AMO)
}

func (c Choice) encoding() string {
	name := string(c.Encoding)
	if c.Sums != "" {
		name += "/" + string(c.Sums)
	}
	if c.Changed() {
		return "changed " + name
	}
	return name
}

// Label names the choice: "cdcl extended", "minisat minimal/binary" or "rules".
func (c Choice) Label() string {
	if c.Encoding == "" {
		return c.Solver()
	}
	return c.Solver() + " " + c.Formula()
}

func (c Choice) options() encode.Options {
	return encode.Options{Encoding: c.Encoding, AMO: c.AMO, Sums: c.Sums, Without: c.Without, Add: c.Add}
}

// Validate reports why the plan cannot run, or nil.
func (p Plan) Validate() error {
	switch {
	case len(p.Choices) == 0:
		return errors.New("nothing to compare: choose an engine, and for a SAT engine an encoding")
	case p.Repeats < 0 || p.Repeats > MaxRepeats:
		return fmt.Errorf("repeats run from 1 to %d, not %d", MaxRepeats, p.Repeats)
	case p.Timeout < 0 || p.Budget < 0 || p.Points < 0:
		return errors.New("the time limit, the budget and the number of points cannot be negative")
	}
	for _, c := range p.Choices {
		switch {
		case (c.Engine == "") == (c.External == ""):
			return errors.New("a choice needs either an engine or an external solver")
		case !c.Direct() && c.Encoding == "":
			return fmt.Errorf("%s needs an encoding", c.Solver())
		}
		if err := (engine.Options{Engine: c.Engine, Encode: c.options()}).Validate(); err != nil {
			return err
		}
	}
	return nil
}
