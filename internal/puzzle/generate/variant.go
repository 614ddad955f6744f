package generate

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

// A Variant is a kind of clue that a puzzle has beside its givens.
type Variant string

// The variants.
const (
	Jigsaw   Variant = "jigsaw"
	Killer   Variant = "killer"
	Thermo   Variant = "thermo"
	Kropki   Variant = "kropki"
	Arrow    Variant = "arrow"
	XV       Variant = "xv"
	Whisper  Variant = "whisper"
	Renban   Variant = "renban"
	Sandwich Variant = "sandwich"
)

// Variants lists the variants.
func Variants() []Variant {
	return []Variant{Jigsaw, Killer, Thermo, Kropki, Arrow, XV, Whisper, Renban, Sandwich}
}

// WholeGridRules lists the rules that Options.Rules may name.
func WholeGridRules() []string {
	return []string{"diagonal", "antiknight", "antiking", "nonconsecutive", "disjoint", "windoku"}
}

// MaxVariantSize is the side of the largest puzzle with a variant or rules.
const MaxVariantSize = 16

// ErrNoGrid is wrapped by the error for rules that no full grid obeys.
var ErrNoGrid = errors.New("no grid obeys these rules")

const (
	// variantTries is how many puzzles may turn out too easy before the hardest is
	// taken. Some rules leave nothing that needs a given technique.
	variantTries = 24
	// fillTries is how often random guesses may fail before a search must show that
	// there is a full grid at all.
	fillTries = 8
)

func (o Options) isVariant() bool { return o.Variant != "" || o.Rules != "" }

// blank is the empty grid with the rules of the whole grid.
func (o Options) blank() sudoku.Grid {
	g := sudoku.Empty(o.Shape)
	if o.Shape.BoxRows == 1 {
		g.Regions = make([]int, len(g.Cells))
	}
	for _, kind := range WholeGridRules() { // in one order, so that a seed does not depend on the list's
		if slices.Contains(strings.Split(o.Rules, ","), kind) {
			g.Rules = append(g.Rules, sudoku.Rule{Kind: kind})
		}
	}
	return g
}

func (o Options) validateVariant() error {
	n := o.Shape.Size()
	for kind := range strings.SplitSeq(o.Rules, ",") {
		if o.Rules != "" && !slices.Contains(WholeGridRules(), kind) {
			return fmt.Errorf("unknown rule %q: choose %s", kind, choices(WholeGridRules()))
		}
	}
	switch {
	case o.Variant != "" && !slices.Contains(Variants(), o.Variant):
		return fmt.Errorf("unknown variant %q: choose %s", o.Variant, choices(Variants()))
	case n > MaxVariantSize:
		return fmt.Errorf("variants are generated up to %d×%d, not %d×%d", MaxVariantSize, MaxVariantSize, n, n)
	case o.Technique != "" || o.Difficulty == Master || o.Difficulty == Extreme:
		return errors.New("a variant is generated as easy, medium, hard or expert, and for no technique")
	case o.Variant == Jigsaw && strings.Contains(o.Rules, "disjoint"):
		return errors.New("disjoint groups need boxes, which a jigsaw lacks: choose one of the two")
	}
	return o.blank().Validate()
}

// variant makes a puzzle with clues or rules.
func (g *generator) variant() (best sudoku.Grid, err error) {
	rank := func(d Difficulty) int { return slices.Index(Difficulties(), d) }
	bestRank := -1
	for range variantTries / max(1, g.Shape.Size()-8) { // a large grid takes long, and seldom needs a second try
		puzzle, err := g.draft()
		if err != nil {
			return sudoku.Grid{}, err
		}
		if g.Difficulty != Expert && !puzzle.Primitives().OnlyHouses() {
			return puzzle, nil // the solver has no levels for such rules, so the number of clues must do
		}
		if r := rank(grade(g.solver, puzzle)); r > bestRank {
			if best, bestRank = puzzle, r; r >= rank(g.Difficulty) {
				break
			}
		}
	}
	return best, nil
}

// draft makes a puzzle that is no harder than the difficulty.
func (g *generator) draft() (sudoku.Grid, error) {
	full, err := g.fillVariant()
	if err != nil {
		return full, err
	}
	switch g.Variant {
	case Killer:
		return g.mergeCages(full)
	case Kropki:
		full.Rules = append(full.Rules, kropkiDots(full)...)
	case XV:
		full.Rules = append(full.Rules, xvLetters(full)...)
	case Sandwich:
		full.Rules = append(full.Rules, sandwiches(full)...)
	case Thermo, Arrow, Whisper, Renban:
		full.Rules = append(full.Rules, g.drawLines(full, lineStyles[g.Variant])...)
	}
	g.primitives = full.Primitives()
	return g.dig(full)
}

// fillVariant makes a full grid, with the regions and the rules that it obeys.
func (g *generator) fillVariant() (sudoku.Grid, error) {
	for try := 1; ; try++ {
		if err := g.poll(); err != nil {
			return sudoku.Grid{}, err
		}
		full := g.empty.Clone()
		// A small grid can be filled after it is cut, which gives freer regions.
		cutFirst := g.Variant == Jigsaw && (full.Shape.BoxRows == 1 || g.Shape.Size() <= 9 && g.Rules == "")
		if cutFirst {
			full.Regions = g.cutRegions(full)
		}
		result := g.solver.Random(full, g.random.IntN)
		if result.Status == rules.Solved {
			if full.Cells = result.Solution.Cells; g.Variant == Jigsaw && !cutFirst {
				full.Regions = g.cutRegions(full)
			}
			return full, nil
		}
		if try == fillTries && g.solver.Solve(g.empty, func() bool { return g.poll() != nil }).Status == rules.Unsolvable {
			return full, fmt.Errorf("%w at the size %d×%d: %s", ErrNoGrid, g.Shape.Size(), g.Shape.Size(), strings.ReplaceAll(g.Rules, ",", ", "))
		}
	}
}

// leastGivens is the share of cells, in percent, that a puzzle keeps at least.
func (g *generator) leastGivens() int {
	easy, medium := 30, 19
	switch {
	case g.primitives.OnlyHouses():
		easy, medium = easyPercent, 0
	case g.Variant == "":
		easy, medium = 36, 25
	case g.Variant == Kropki:
		easy, medium = 14, 4
	}
	switch g.Difficulty {
	case Easy:
		return easy
	case Medium:
		return medium
	}
	return 0
}

// Offered lists the difficulties that go with the other options.
func (o Options) Offered() []Difficulty {
	offered := Offered(o.Shape)
	if o.isVariant() {
		return slices.DeleteFunc(offered, func(d Difficulty) bool { return d == Master || d == Extreme })
	}
	return offered
}

// Definition says in a sentence what the difficulty takes, under the other options.
func (o Options) Definition() string {
	if (o.Variant == "" || o.Variant == Jigsaw) && o.blank().Primitives().OnlyHouses() {
		return o.Difficulty.Definition()
	}
	return map[Difficulty]string{
		Easy:   "It needs no guess, and has plenty of clues.",
		Medium: "It needs no guess, and has a few clues to spare.",
		Hard:   "It needs no guess, and has no clue to spare.",
		Expert: "Simple deductions get stuck, so it needs a guess or a deeper idea.",
	}[o.Difficulty]
}
