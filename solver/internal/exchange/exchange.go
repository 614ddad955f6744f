// Package exchange reads and writes the formats in which variant Sudoku is
// shared: our own JSON, f-puzzles, SudokuPad, Sudoku Maker, Interactive Sudoku
// Solver (ISS), Solo, and the plain-text forms of killers and jigsaws.
//
// The readers are strict. Each knows its format by a sure sign, and from there
// gives the puzzle or an error, never a guess. What a puzzle's source holds and
// its grid does not is named in Grid.About.Ignored.
package exchange

import (
	"bytes"

	"sudokusat/solver/sudoku"
)

// The limits on one puzzle.
const (
	maxText             = 1 << 20 // bytes, over all its lines
	maxUnpacked         = 4 << 20 // characters that a link unpacks to
	maxRules            = 10_000
	maxCells            = 256    // named by one rule
	maxMakerConstraints = 500    // each of which may hold many rules
	maxFSide            = 32     // of a grid from f-puzzles
	maxName             = 200    // characters kept of a title or a setter
	maxProse            = 10_000 // and of the rules in words
)

// A Puzzle is a valid grid, or the reason why there is none.
type Puzzle struct {
	Grid sudoku.Grid
	// Unsupported is the part of Grid.About.Ignored without which the grid is
	// surely another puzzle. The rest is drawings, which may be mere decoration.
	Unsupported []string
	// Note says how the text was taken, where the format leaves a doubt.
	Note string
	Err  error
}

// A Reference is the error for text that only points to a puzzle, such as a
// short link. Beside a grid it is a remark, and no fault.
type Reference string

func (r Reference) Error() string { return string(r) }

// Lines gives line i of the text to come, without its end, or false where there
// is none. The bytes need last only until the next call.
type Lines func(i int) ([]byte, bool)

// trimmed is empty past the end.
func (l Lines) trimmed(i int) []byte {
	line, _ := l(i)
	return bytes.TrimSpace(line)
}

// skipBlank returns the first line from i on that is not blank, if it comes soon.
func (l Lines) skipBlank(i int) int {
	for end := i + 3; i < end && len(l.trimmed(i)) == 0; {
		i++
	}
	return i
}

// Read reads the puzzles that start in the first line, and says how many lines
// they take: none, where the text is in no format of this package. It looks past
// the first line only if that could be the start of one.
func Read(lines Lines) (puzzles []Puzzle, taken int) {
	if len(lines.trimmed(0)) == 0 {
		return nil, 0
	}
	for _, read := range [...]func(Lines) ([]Puzzle, int){
		readJSONText, refuseOwnLink, readLinks, readISSText, readSumoCue, readSoloText, readKillerString, readJigsawString, readTwoGrids, refuseSamurai,
	} {
		if puzzles, taken = read(lines); taken > 0 {
			break
		}
	}
	return puzzles, taken
}
