package app

import (
	"slices"
	"strconv"
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/generate"
	"sudokusat/solver/sudoku"
)

// generator is the form for a new puzzle.
type generator struct {
	size       int
	difficulty generate.Difficulty
	symmetry   generate.Symmetry
	seed       string // as typed; empty for a new one each time
	random     uint64 // the state behind those new seeds
}

var generatedSizes = []int{4, 6, 8, 9, 10, 12, 16}

func newGenerator() generator {
	return generator{size: 9, difficulty: generate.Medium, symmetry: generate.Rotational}
}

func init() {
	on(map[string]action{
		"new-size":       func(s *State, e browser.Event) { s.generator.size = number(e.Value) },
		"new-difficulty": func(s *State, e browser.Event) { s.generator.difficulty = generate.Difficulty(e.Value) },
		"new-symmetry":   func(s *State, e browser.Event) { s.generator.symmetry = generate.Symmetry(e.Value) },
		"new-seed":       func(s *State, e browser.Event) { s.generator.seed = e.Value },
		"generate":       func(s *State, _ browser.Event) { s.generate() },
	})
}

// options are the form's, with a difficulty that the size has.
func (g generator) options() generate.Options {
	shape, _ := sudoku.ShapeOf(g.size) // generating reports a size that has none
	options := generate.Options{Shape: shape, Difficulty: g.difficulty, Symmetry: g.symmetry}
	if !slices.Contains(generate.Offered(shape), g.difficulty) {
		options.Difficulty = generate.Default(shape)
	}
	return options
}

func (s *State) generate() {
	g := &s.generator
	options := g.options()
	g.random = g.random*6364136223846793005 + 1442695040888963407 // Knuth's 64-bit generator
	options.Seed = g.random >> 44                                 // short enough to read out
	if typed := strings.TrimSpace(g.seed); typed != "" {
		var err error
		if options.Seed, err = strconv.ParseUint(typed, 10, 64); err != nil {
			s.complain("The seed must be a whole number, not “" + typed + "”")
			return
		}
	}
	s.closePopup()
	s.start(readLane, work.Generate{Options: options})
}

func (s *State) receiveGenerated(reply any) {
	if made, ok := reply.(work.Generated); ok {
		s.open(made.Puzzle)
		s.mode = entriesMode
		s.tell("A new " + string(made.Options.Difficulty) + " puzzle, from seed " + strconv.FormatUint(made.Options.Seed, 10) + ".")
	}
}
