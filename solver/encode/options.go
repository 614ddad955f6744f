// Package encode turns a Sudoku into a CNF formula, says what each variable and
// clause of that formula means, and turns a model back into a grid.
//
// An encoding is a list of clause families (see classic.go and houses.go), and a family is a
// list of constraints over the puzzle's cells and houses. A Formula stores the
// constraints and works out clause k when asked, so the 752,500 clauses of a
// 25×25 grid take a few hundred kilobytes.
package encode

import (
	"fmt"
	"slices"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Options choose a formula. An empty field means Extended, Pairwise or Dense.
type Options struct {
	Encoding  Encoding
	AMO       AMO
	Numbering Numbering
	// Without leaves families out, by their IDs between commas: "row-once,box-once".
	// "all" leaves only the givens and what Add states. Each family stands alone,
	// so the others are unchanged, except that Compact no longer leaves out what
	// these would settle.
	Without string
	// Add states further rules, one a line, in the notation of docs/lab.md:
	// "for d: exactly one i: x(i,i,d)". Line 3 becomes the family "line-3". A
	// fault in it is a *RuleError.
	Add string
	// Sums is the form of a variant's sums. It stays empty in Formula.Options,
	// if it was, and then means Combinations.
	Sums SumForm
}

// Changed reports whether the options leave out or add any rule. A model of such
// a formula need not be a solution, and a solution need not be a model.
func (o Options) Changed() bool { return o.Without != "" || o.Add != "" }

func (o Options) keeps(family *Family) bool {
	for id := range strings.SplitSeq(o.Without, ",") {
		if id == family.ID || id == "all" && family.Line == 0 {
			return false
		}
	}
	return true
}

// validateWithout passes a family that only another encoding, or only
// another puzzle, has: the same options then serve a whole comparison.
func (o Options) validateWithout(houses []sudoku.House, added []*Family) error {
	if o.Without == "" {
		return nil
	}
	var known []string
	for _, family := range append(Triad.families(append(slices.Clip(houses), sudoku.House{Kind: sudoku.Box}, sudoku.House{Kind: sudoku.Region})), added...) {
		known = append(known, family.ID)
	}
	for id := range strings.SplitSeq(o.Without, ",") {
		if err := oneOf("family", id, append(known, "all")); err != nil && id != impliedSums.ID && sudoku.KindOf(id) == nil {
			return err
		}
	}
	return nil
}

// An Encoding is a choice of clause families.
type Encoding string

// The encodings. The first three are the textbook's.
const (
	Minimal   Encoding = "minimal"
	Efficient Encoding = "efficient"
	Extended  Encoding = "extended"
	Compact   Encoding = "compact"
	Triad     Encoding = "triad"
)

// An AMO is a way to write "at most one of these is true" as clauses.
type AMO string

// The at-most-one forms. All but Pairwise add auxiliary variables.
const (
	Pairwise   AMO = "pairwise"
	Sequential AMO = "sequential"
	Commander  AMO = "commander"
	Product    AMO = "product"
	Binary     AMO = "binary"
)

// A SumForm is a way to write a sum of different digits, such as a killer cage's, as clauses.
type SumForm string

// The forms of a sum.
const (
	Combinations SumForm = "combinations"
	Diagram      SumForm = "diagram"
	Both         SumForm = "both"
)

// SumForms lists the forms of a sum, the default first.
func SumForms() []SumForm { return []SumForm{Combinations, Diagram, Both} }

// A Numbering gives each candidate its DIMACS variable.
type Numbering string

const (
	// Dense numbers row i, column j, digit k as n²(i−1) + n(j−1) + k. Under
	// Compact it counts only the open candidates, in the same order.
	Dense Numbering = "dense"
	// Decimal numbers them 100i + 10j + k, on grids up to 9×9.
	Decimal Numbering = "decimal"
)

// Encodings lists the encodings.
func Encodings() []Encoding { return []Encoding{Minimal, Efficient, Extended, Compact, Triad} }

// AMOs lists the at-most-one forms.
func AMOs() []AMO { return []AMO{Pairwise, Sequential, Commander, Product, Binary} }

// Validate reports the first option that names nothing, or nil.
func (o Options) Validate() error {
	o = o.withDefaults()
	if err := oneOf("encoding", o.Encoding, Encodings()); err != nil {
		return err
	}
	if err := oneOf("at-most-one form", o.AMO, AMOs()); err != nil {
		return err
	}
	if err := oneOf("form of sums", o.Sums, SumForms()); err != nil && o.Sums != "" {
		return err
	}
	return oneOf("numbering", o.Numbering, []Numbering{Dense, Decimal})
}

func (o Options) withDefaults() Options {
	if o.Encoding == "" {
		o.Encoding = Extended
	}
	if o.AMO == "" {
		o.AMO = Pairwise
	}
	if o.Numbering == "" {
		o.Numbering = Dense
	}
	return o
}

func oneOf[T ~string](what string, value T, known []T) error {
	if slices.Contains(known, value) {
		return nil
	}
	names := make([]string, len(known))
	for i, name := range known {
		names[i] = string(name)
	}
	return fmt.Errorf("unknown %s %q: choose %s", what, value, words.List(names, "or"))
}

// Summary says in a sentence what sets the encoding apart.
func (e Encoding) Summary() string {
	return map[Encoding]string{
		Minimal:   "Just enough to be a Sudoku: every cell has a digit, and no house repeats one.",
		Efficient: "Minimal, plus the redundant fact that a cell holds at most one digit.",
		Extended:  "Efficient, plus every digit somewhere in every house, so propagation finds hidden singles.",
		Compact:   "Extended without what the givens already settle, and without repeated clauses.",
		Triad:     "Extended, plus a variable per digit and box-line crossing, so propagation finds locked candidates.",
	}[e]
}

// Summary says in a sentence how the form works.
func (a AMO) Summary() string {
	return map[AMO]string{
		Pairwise:   "One clause for every pair: quadratic, with no new variables.",
		Sequential: "A chain of new variables, each saying that the true one has been passed.",
		Commander:  "Groups of three, each with a commander variable; at most one commander is true.",
		Product:    "The members stand in a table; at most one of its rows and one of its columns is marked.",
		Binary:     "Each member forces its own number onto a few shared bit variables.",
	}[a]
}

// Summary says in a sentence how the form works.
func (s SumForm) Summary() string {
	return map[SumForm]string{
		Both:         "Combinations and a diagram together: each finds what the other misses.",
		Combinations: "A variable for each set of digits that makes the sum. It knows that digits differ, but not where they stand.",
		Diagram:      "A variable for each sum so far, cell after cell. It knows where digits stand, but not that they differ.",
	}[s]
}
