package puzzles

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/generate"
	"sudokusat/solver/sudoku"
)

// Model is the form for a new puzzle.
type Model struct {
	size       int
	difficulty generate.Difficulty
	symmetry   generate.Symmetry
	variant    string // a generate.Variant, or a rule of the whole grid, or empty
	seed       string // as typed; empty for a new one each time
	random     uint64 // the state behind those new seeds
}

const worker page.Worker = "generate"

var generatedSizes = []int{4, 6, 8, 9, 10, 12, 16}

// New returns the form, which draws its seeds from random.
func New(random uint64) Model {
	return Model{size: 9, difficulty: generate.Medium, symmetry: generate.Rotational, random: random}
}

// Follow stops generating when the user has opened another puzzle.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if c.Opened != change.Before.Opened {
		c.Stop(worker)
	}
}

type startEmpty struct{ ui.Message }

func (startEmpty) Update(_ *Model, c *page.Context) {
	c.ClosePopup()
	empty := sudoku.Empty(c.Shape())
	if c.Shape().Validate() != nil { // a side that allows no boxes
		empty.Regions = make([]int, len(empty.Cells))
	}
	c.Send(page.Open{Puzzle: empty, For: page.ToSet}, page.Select{})
}

type startAgain struct{ ui.Message }

func (startAgain) Update(_ *Model, c *page.Context) {
	c.ClosePopup()
	c.Send(page.Edit{Sheet: sheet.New(c.Puzzle)})
}

type setSize struct{ ui.Input }

func (msg setSize) Update(m *Model, _ *page.Context) { m.size = msg.Number() }

type setDifficulty struct{ ui.Input }

func (msg setDifficulty) Update(m *Model, _ *page.Context) {
	m.difficulty = generate.Difficulty(msg.Value)
}

type setSymmetry struct{ ui.Input }

func (msg setSymmetry) Update(m *Model, _ *page.Context) { m.symmetry = generate.Symmetry(msg.Value) }

type setVariant struct{ ui.Input }

func (msg setVariant) Update(m *Model, _ *page.Context) { m.variant = msg.Value }

// variants offers each variant and each rule of the whole grid, under its kind's name where it has one.
func variants() []ui.Choice {
	choices := append([]ui.Choice{{Label: "Classic"}}, ui.Choices(generate.Variants(), nil)...)
	choices = append(choices, ui.Choices(generate.WholeGridRules(), nil)...)
	for i, choice := range choices {
		if kind := sudoku.KindOf(choice.Value); kind != nil {
			choices[i].Label = kind.Name
		}
	}
	return choices
}

type setSeed struct{ ui.Input }

func (msg setSeed) Update(m *Model, _ *page.Context) { m.seed = msg.Value }

// options are the form's, with a difficulty that the size has.
func (m *Model) options() generate.Options {
	shape, _ := sudoku.ShapeOf(m.size) // generating reports a size that has none
	options := generate.Options{Shape: shape, Difficulty: m.difficulty, Symmetry: m.symmetry}
	if options.Variant = generate.Variant(m.variant); slices.Contains(generate.WholeGridRules(), m.variant) {
		options.Variant, options.Rules = "", m.variant
	}
	if !slices.Contains(options.Offered(), m.difficulty) {
		options.Difficulty = generate.Default(shape)
	}
	return options
}

type submit struct{ ui.Message }

func (submit) Update(m *Model, c *page.Context) {
	options := m.options()
	m.random = m.random*6364136223846793005 + 1442695040888963407 // Knuth's 64-bit generator
	options.Seed = m.random >> 44                                 // short enough to read out
	if typed := strings.TrimSpace(m.seed); typed != "" {
		var err error
		if options.Seed, err = strconv.ParseUint(typed, 10, 64); err != nil {
			c.Complain("The seed must be a whole number, not “" + typed + "”")
			return
		}
	}
	c.ClosePopup()
	c.Start(worker, work.Generate{Options: options}, generated{})
}

type generated struct{ page.Reply }

func (msg generated) Update(_ *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		c.Complain(reply.Message)
	case work.Generated:
		c.Send(page.Open{Puzzle: reply.Puzzle, For: page.ToPlay})
		c.Tell(fmt.Sprintf("A new %s puzzle, from seed %d.", reply.Options.Difficulty, reply.Options.Seed))
	}
}

type stop struct{ ui.Message }

func (stop) Update(_ *Model, c *page.Context) { c.Stop(worker) }

// NewMenu offers an empty grid, and the generator.
func (m *Model) NewMenu(f *page.Facts) g.Node {
	return f.Menu("new", "New", func() g.Node {
		options := m.options()
		var sizes []ui.Choice
		for _, n := range generatedSizes {
			sizes = append(sizes, ui.Choice{Value: strconv.Itoa(n), Label: ui.Square(n)})
		}
		return g.Group{
			ui.Item("Empty grid", "To type in a puzzle of your own", startEmpty{}),
			g.If(f.HasWork(), ui.Item("Start this puzzle again", "Clears your entries and pencil marks", startAgain{})),
			H2(g.Text("Generate a puzzle")),
			Form(Class("form"), ui.OnSubmit(submit{}),
				ui.Labelled("Kind", setVariant{}, m.variant, variants()...),
				ui.Labelled("Size", setSize{}, strconv.Itoa(m.size), sizes...),
				ui.Labelled("Difficulty", setDifficulty{}, options.Difficulty, ui.Choices(options.Offered(), nil)...),
				ui.Labelled("Symmetry", setSymmetry{}, options.Symmetry, ui.Choices(generate.Symmetries(), nil)...),
				ui.TextField("Seed", setSeed{}, m.seed, "random"),
				ui.Note(options.Definition()),
				Button(Class("primary"), g.Text("Generate")),
			),
		}
	})
}

// Notice says that a puzzle is being generated.
func (m *Model) Notice(f *page.Facts) g.Node {
	return g.If(f.Jobs.Running(worker), ui.WorkingNotice("generating", "Generating a puzzle…", stop{}))
}
