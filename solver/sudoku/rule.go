package sudoku

import (
	"fmt"
	"slices"

	"sudokusat/solver/words"
)

// A Rule is a condition that a variant adds to the classic ones. It is a plain
// value, so that it can travel through files and links. Its kind says what
// Cells and Numbers mean.
type Rule struct {
	Kind    string `json:"kind"`
	Cells   []int  `json:"cells,omitempty"`
	Numbers []int  `json:"numbers,omitempty"`
}

// A kind is all that is known about one kind of rule. Each has a file of its
// own. Nothing outside that file may ask which kind a rule is: solvers see
// only the primitives, and the page only the marks.
type kind struct {
	name string
	// validate reports why the rule's cells or numbers make no sense, or nil.
	// Its cells are known to be on the grid. The other functions get valid rules.
	validate func(Rule, Shape) error
	sentence func(Rule, Shape) string
	draw     func(Rule, Shape) []Mark
	// check is the plain test of a full grid. It shares no code with lower, so
	// that each is a check on the other.
	check func(r Rule, solution Grid) error
	lower func(Rule, Shape, *Primitives)
}

var kinds = []*kind{diagonal}

// Kinds lists the kinds of rule.
func Kinds() []string {
	names := make([]string, len(kinds))
	for i, k := range kinds {
		names[i] = k.name
	}
	return names
}

// kind is nil for an unknown one.
func (r Rule) kind() *kind {
	if i := slices.IndexFunc(kinds, func(k *kind) bool { return k.name == r.Kind }); i >= 0 {
		return kinds[i]
	}
	return nil
}

func (r Rule) validate(shape Shape) error {
	if r.kind() == nil {
		return fmt.Errorf("the rule %.40q is not supported: choose %s", r.Kind, words.List(Kinds(), "or"))
	}
	for _, cell := range r.Cells {
		if cell < 0 || cell >= shape.Cells() {
			return fmt.Errorf("the %s rule names cell %d, but cells run from 0 to %d", r.Kind, cell, shape.Cells()-1)
		}
	}
	if err := r.kind().validate(r, shape); err != nil {
		return fmt.Errorf("the %s rule %w", r.Kind, err)
	}
	return nil
}

func (r Rule) equal(other Rule) bool {
	return r.Kind == other.Kind && slices.Equal(r.Cells, other.Cells) && slices.Equal(r.Numbers, other.Numbers)
}

// Sentence states a valid rule in words, with no full stop.
func (r Rule) Sentence(shape Shape) string { return r.kind().sentence(r, shape) }

// Marks says how a valid rule is drawn.
func (r Rule) Marks(shape Shape) []Mark { return r.kind().draw(r, shape) }

// A Mark is one figure drawn on the grid.
type Mark struct {
	Figure Figure
	Cells  []int
}

// A Figure is a kind of mark.
type Figure string

// Line runs through the centres of its cells, in order.
const Line Figure = "line"
