// Package samples holds the page's named examples and its built-in sets.
// Apart from six well-known worked examples, they all come from the generator.
package samples

//go:generate go run sudokusat/tools/examples puzzles.txt
//go:generate go run sudokusat/tools/examples -variants variants.txt

import (
	_ "embed" // for the puzzles
	"slices"
	"strings"

	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// generated has a line for each puzzle: the name of its series, a space, and
// the puzzle in line format.
//
//go:embed puzzles.txt
var generated string

// generatedVariants is the same, with the puzzles in JSON.
//
//go:embed variants.txt
var generatedVariants string

// An Example is a named puzzle.
type Example struct {
	ID, Title, Note string
	Grid            sudoku.Grid
}

type entry struct {
	id, title, note string
	line            string // empty where it is the generated puzzle named id
}

var entries = [...]entry{
	{"4x4", "Tiny 4×4", "Small enough to read every clause.", ""},
	{"6x6", "Small 6×6", "Boxes of two rows by three columns.", ""},
	{"easy", "Easy", "Singles alone solve it.",
		"060104050008305600200000001800407006006000300700901004500000002007206900040508070"},
	{"gentle", "Gentle", "Half the grid is given.",
		"163805070008040065005007008450082039301000040700000000839050000604200590000093081"},
	{"medium", "Medium", "It needs locked candidates.", ""},
	{"hard", "Hard", "It needs pairs or triples.", ""},
	{"seventeen", "17 clues", "No puzzle with one solution has fewer.",
		"000000081230000000040700000000600370005300000100000000400000200000058000000010000"},
	{"expert", "Expert", "The usual techniques get stuck, so a solver must guess.", ""},
	{"very-hard", "Very hard", "Bred to make solvers guess wrong, again and again.", ""},
	{"very-hard-2", "Very hard, another", "Bred in the same way.", ""},
	{"many", "Many solutions", "Too few givens; it has frozen other apps.",
		"001000000200000000003000000400000005005000600600000040007103000800000000009020000"},
	{"slow", "Slow to backtrack", "Many solutions, yet plain backtracking can be very slow to find one.",
		".....6....59.....82....8....45........3........6..3.54...325..6.................."},
	{"impossible", "No solution", "Impossible, though no two givens clash.",
		".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4........."},
	{"12x12", "12×12", "Boxes of three rows by four columns.", ""},
	{"16x16", "16×16", "It takes some search.", ""},
	{"25x25", "25×25", "15,625 variables, and 752,500 clauses of rules under the extended encoding.", ""},
}

var variantEntries = [...]entry{
	{"killer", "Killer", "Cages with sums, and no givens.", ""},
	{"jigsaw", "Jigsaw", "Crooked regions in place of boxes.", ""},
	{"thermo", "Thermometers", "Digits rise from the bulb.", ""},
	{"arrow", "Arrows", "An arrow adds up to its circle.", ""},
	{"kropki", "Kropki", "Dots mark every step of one and every double.", ""},
	{"xv", "XV", "Letters mark every sum of ten or five.", ""},
	{"whisper", "German whispers", "Neighbours on a line differ by five or more.", ""},
	{"renban", "Renban", "A line holds a run of digits, in any order.", ""},
	{"sandwich", "Sandwich", "The sums between the 1 and the 9.", ""},
	{"diagonal", "Sudoku X", "Two more houses: the diagonals.", ""},
	{"windoku", "Windoku", "Four more boxes.", ""},
	{"antiknight", "Anti-knight", "No digit repeats a knight's move away.", ""},
}

// Examples lists the classic examples, from small to large. The caller may change them.
func Examples() []Example { return examplesOf(entries[:]) }

// Variants lists examples that each show one kind of rule.
func Variants() []Example { return examplesOf(variantEntries[:]) }

func examplesOf(entries []entry) []Example {
	examples := make([]Example, len(entries))
	for i, e := range entries {
		examples[i] = e.example()
	}
	return examples
}

// Find returns the example with an ID, and reads no other.
func Find(id string) (Example, bool) {
	for _, e := range slices.Concat(entries[:], variantEntries[:]) {
		if e.id == id {
			return e.example(), true
		}
	}
	return Example{}, false
}

func (e entry) example() Example {
	if e.line == "" {
		return Example{e.id, e.title, e.note, series(e.id)[0]}
	}
	return Example{e.id, e.title, e.note, parse(e.line)}
}

// A Set is a list of puzzles of one kind, each with exactly one solution.
type Set struct {
	ID, Title, Note string
}

// Sets lists the built-in sets, without reading their puzzles.
func Sets() []Set {
	return []Set{
		{"easy", "Easy 9×9", "9×9 puzzles that singles alone solve."},
		{"hard", "Hard 9×9", "9×9 puzzles that need pairs or triples."},
		{"very-hard", "Very hard 9×9", "9×9 puzzles bred to make solvers guess wrong."},
		{"16x16", "Expert 16×16", "16×16 puzzles that take some search."},
	}
}

// Puzzles reads the set's puzzles. There are none where its ID is unknown.
func (s Set) Puzzles() []sudoku.Grid { return series("set/" + s.ID) }

func series(name string) (puzzles []sudoku.Grid) {
	for _, text := range []string{generated, generatedVariants} {
		for line := range strings.Lines(text) {
			if label, puzzle, _ := strings.Cut(line, " "); label == name {
				puzzles = append(puzzles, parse(puzzle))
			}
		}
	}
	return puzzles
}

// parse reads a built-in puzzle. The tests read them all, so it cannot fail.
func parse(line string) sudoku.Grid {
	puzzle, err := format.Parse(line, format.Options{})
	if err != nil {
		panic(err)
	}
	return puzzle
}
