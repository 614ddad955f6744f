package generate

import (
	"fmt"
	"slices"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// MaxSize is the side of the largest puzzle on offer.
const MaxSize = 25

// Options fix a puzzle: the same options give the same one on every platform.
type Options struct {
	Shape      sudoku.Shape // 1×side for a jigsaw whose side is prime
	Difficulty Difficulty   // empty for the default of the shape
	Technique  string       // in place of a difficulty: the name of the hardest step on the puzzle's path
	Symmetry   Symmetry     // empty for NoSymmetry
	Variant    Variant      // empty for none
	Rules      string       // some of WholeGridRules, between commas
	Seed       uint64
	Index      int // which puzzle of the seed's endless series, from 0
}

// A Difficulty says what it takes to solve a puzzle.
type Difficulty string

// The difficulties, from the easiest. Master and Extreme are kinds of Expert.
const (
	Easy    Difficulty = "easy"
	Medium  Difficulty = "medium"
	Hard    Difficulty = "hard"
	Expert  Difficulty = "expert"
	Master  Difficulty = "master"
	Extreme Difficulty = "extreme"
)

// Difficulties lists the difficulties, from the easiest.
func Difficulties() []Difficulty { return []Difficulty{Easy, Medium, Hard, Expert, Master, Extreme} }

// Offered lists the difficulties that puzzles of a shape can have. It is empty
// for a shape that cannot be generated.
func Offered(shape sudoku.Shape) []Difficulty {
	switch {
	case shape.BoxRows == 1 && shape.BoxCols >= 5 && shape.BoxCols <= MaxVariantSize: // a jigsaw
	case shape.Validate() != nil || shape.Size() > MaxSize:
		return nil
	case shape.Size() == 4:
		return []Difficulty{Easy}
	case !graded(shape):
		return []Difficulty{Easy, Medium, Hard, Expert}
	}
	return Difficulties()
}

// Definition says in a sentence what the difficulty takes.
func (d Difficulty) Definition() string {
	switch d {
	case Easy:
		return "Singles alone solve it: a cell with one digit left, or a digit with one place left."
	case Medium:
		return "It needs locked candidates as well as singles."
	case Hard:
		return "It needs naked or hidden pairs or triples as well as locked candidates."
	case Expert:
		return "Singles, locked candidates, pairs and triples all get stuck, so it needs a guess or a deeper technique."
	case Master:
		return "Fish, wings and colouring get stuck too, but chains and almost locked sets solve it."
	case Extreme:
		return "Every named technique gets stuck, so a candidate has to be followed to a contradiction."
	}
	return ""
}

// hardest is the hardest technique that the difficulty calls for.
func (d Difficulty) hardest() rules.Level {
	switch d {
	case Easy:
		return rules.Singles
	case Medium:
		return rules.LockedCandidates
	}
	return rules.Subsets
}

// Grade gives the difficulty, up to Expert, of a valid puzzle that has exactly one solution.
func Grade(puzzle sudoku.Grid) Difficulty { return grade(rules.New(puzzle.Shape), puzzle) }

func grade(solver *rules.Solver, puzzle sudoku.Grid) Difficulty {
	for _, d := range []Difficulty{Easy, Medium, Hard} {
		if solver.Solves(puzzle, d.hardest()) {
			return d
		}
	}
	return Expert
}

// A Symmetry is a pattern that the givens' cells keep.
type Symmetry string

// The symmetries.
const (
	NoSymmetry Symmetry = "none"
	Rotational Symmetry = "rotational" // the same after a half turn
	Mirror     Symmetry = "mirror"     // the same left and right
	Diagonal   Symmetry = "diagonal"   // the same across the main diagonal
)

// Symmetries lists the symmetries.
func Symmetries() []Symmetry { return []Symmetry{NoSymmetry, Rotational, Mirror, Diagonal} }

// partner is the cell that is given whenever cell is. It may be cell itself.
func (s Symmetry) partner(shape sudoku.Shape, cell int) int {
	n, row, col := shape.Size(), shape.Row(cell), shape.Col(cell)
	switch s {
	case Rotational:
		return n*n - 1 - cell
	case Mirror:
		return row*n + n - 1 - col
	case Diagonal:
		return col*n + row
	}
	return cell
}

// Validate reports why no puzzle meets the options, or nil.
func (o Options) Validate() error {
	n := o.Shape.Size()
	if err := o.Shape.Validate(); err != nil && (o.Variant != Jigsaw || o.Shape.BoxRows != 1 || n < 5) {
		if o.Shape.BoxRows == 1 && n >= 5 {
			return fmt.Errorf("a %d×%d grid cannot be cut into boxes, so it can only be a jigsaw", n, n)
		}
		return err
	}
	if o.isVariant() {
		if err := o.validateVariant(); err != nil {
			return err
		}
	}
	switch {
	case n > MaxSize:
		return fmt.Errorf("puzzles are generated up to %d×%d, not %d×%d", MaxSize, MaxSize, n, n)
	case o.Symmetry != "" && !slices.Contains(Symmetries(), o.Symmetry):
		return fmt.Errorf("unknown symmetry %q: choose %s", o.Symmetry, choices(Symmetries()))
	case o.Technique != "":
		return o.validateTechnique()
	case (o.Difficulty == Master || o.Difficulty == Extreme) && !graded(o.Shape):
		return fmt.Errorf("%s puzzles are generated from %d×%[2]d to %d×%[3]d: choose %s", o.Difficulty, leastGraded, mostGraded, choices(Offered(o.Shape)))
	case o.Difficulty == "" || slices.Contains(Offered(o.Shape), o.Difficulty):
		return nil
	case slices.Contains(Difficulties(), o.Difficulty):
		return fmt.Errorf("no %d×%d puzzle is %s, since singles solve them all: choose %s, or a larger size",
			n, n, o.Difficulty, choices(Offered(o.Shape)))
	}
	return fmt.Errorf("unknown difficulty %q: choose %s", o.Difficulty, choices(Difficulties()))
}

// Default is the difficulty of a shape where none is named.
func Default(shape sudoku.Shape) Difficulty {
	if slices.Contains(Offered(shape), Medium) {
		return Medium
	}
	return Easy
}

func choices[T ~string](known []T) string {
	names := make([]string, len(known))
	for i, name := range known {
		names[i] = string(name)
	}
	return words.List(names, "or")
}
