package engine

import (
	"fmt"
	"slices"
	"time"

	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Name names an engine.
type Name string

// The engines.
const (
	Gophersat Name = "gophersat"
	CDCL      Name = "cdcl"
	Hybrid    Name = "hybrid"
	Rules     Name = "rules"
	Backtrack Name = "backtrack"
)

// Names lists the engines.
func Names() []Name { return []Name{Gophersat, CDCL, Hybrid, Rules, Backtrack} }

// Summary says in a sentence how the engine works.
func (n Name) Summary() string {
	return map[Name]string{
		Gophersat: "A general SAT solver from a Go library, given the whole formula.",
		CDCL:      "Our own SAT solver: the one that can be stepped through, and the fastest.",
		Hybrid:    "Sudoku techniques until they are stuck, then SAT on what remains.",
		Rules:     "No formula: singles, locked candidates, pairs and triples, a variant's sums and lines, and a guess when stuck.",
		Backtrack: "No formula: try each digit in each cell in turn, and go back on a clash.",
	}[n]
}

// Encodes reports whether the engine uses a formula, so that the encoding matters.
func (n Name) Encodes() bool { return n != Rules && n != Backtrack }

// Options choose an engine. An empty Engine or Encode.Encoding means the
// fastest for the puzzle: see ForPuzzle.
type Options struct {
	Engine  Name
	Encode  encode.Options
	Timeout time.Duration // for each puzzle; 0 is none
}

// Validate reports the first option that makes no sense, or nil.
func (o Options) Validate() error {
	if o.Engine != "" && !slices.Contains(Names(), o.Engine) {
		var names []string
		for _, name := range Names() {
			names = append(names, string(name))
		}
		return fmt.Errorf("unknown engine %q: choose %s", o.Engine, words.List(names, "or"))
	}
	if o.Encode.Changed() && !o.Engine.Encodes() {
		return fmt.Errorf("the %s engine uses no formula, so it cannot answer for a changed one: choose %s or %s", o.Engine, CDCL, Gophersat)
	}
	if o.Timeout < 0 {
		return fmt.Errorf("the time limit %v is negative", o.Timeout)
	}
	return o.Encode.Validate()
}

// maxShared is the largest grid for which loading all the rules once beats
// writing a compact formula for each puzzle.
const maxShared = 16

// For fills in the engine and the encoding that are used for a shape.
func (o Options) For(shape sudoku.Shape) Options {
	if o.Engine == "" {
		o.Engine = CDCL
	}
	if o.Encode.Encoding == "" && o.Engine.Encodes() {
		o.Encode.Encoding = encode.Compact
		if o.Engine != Gophersat && shape.Size() <= maxShared {
			o.Encode.Encoding = encode.Extended
		}
	}
	return o
}

// ForPuzzle is For, but where nothing is said of the engine or the formula, a
// variant goes to Rules, which for those is the fastest. The exception is a large
// one that has only houses, such as regions or diagonals.
func (o Options) ForPuzzle(puzzle sudoku.Grid) Options {
	if o.Engine == "" && o.Encode == (encode.Options{}) && !puzzle.Classic() &&
		(puzzle.Shape.Size() <= maxShared || puzzle.Validate() == nil && !puzzle.Primitives().OnlyHouses()) {
		o.Engine = Rules
	}
	return o.For(puzzle.Shape)
}

// method returns the way to solve puzzles with the rules of one.
func (o Options) method(puzzle sudoku.Grid) method {
	o, shape := o.ForPuzzle(puzzle), puzzle.Shape
	switch o.Engine {
	case Gophersat:
		return eachFormula(o.Encode, runGophersat)
	case Hybrid:
		if o.Encode.Changed() { // its techniques know the puzzle's rules, not the formula's
			return withCDCL(o.Encode)
		}
		return hybrid(shape, withCDCL(o.Encode))
	case Rules:
		return withRules(shape)
	case Backtrack:
		return withBacktracking
	default:
		return withCDCL(o.Encode)
	}
}
