package format_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

var (
	easy      = strings.ReplaceAll(testkit.Easy, "0", ".")
	gentle    = strings.ReplaceAll(testkit.Gentle, "0", ".")
	seventeen = strings.ReplaceAll(testkit.Seventeen, "0", ".")
	// holed has empty first, middle and last rows, and an empty last column.
	holed = "........." + easy[9:27] + "........." + "..6...3.." + "73.961..." + "5........" + easy[63:72] + "........."
)

// transcript reads text and gives one string for each thing yielded: a puzzle in
// line format, or an error after "! ", or after "!! " if it ends the input, or a warning after "? ".
func transcript(text string, o format.Options) (results []string) {
	for puzzle, err := range format.Read(strings.NewReader(text), o) {
		var bad *format.Error
		switch {
		case errors.As(err, new(*format.Warning)):
			results = append(results, "? "+err.Error())
		case errors.As(err, &bad):
			results = append(results, "! "+err.Error())
		case err != nil:
			results = append(results, "!! "+err.Error())
		default:
			results = append(results, lineOf(puzzle.Grid))
		}
	}
	return results
}

func lineOf(g sudoku.Grid) string {
	return strings.TrimSpace(string(format.Append(nil, g, format.Line)))
}

// draw lays out a puzzle given in line format. Each c in the pattern of a row
// takes a cell, # the row's number and @ its letter. The rule goes after every
// third row but the last.
func draw(puzzle, pattern, blank, rule string) string {
	var text strings.Builder
	n := strings.Count(pattern, "c")
	for row := 0; row*n < len(puzzle); row++ {
		if row > 0 && row%3 == 0 {
			text.WriteString(rule)
		}
		cells := puzzle[row*n:]
		for _, r := range pattern {
			switch r {
			case 'c':
				text.WriteString(strings.ReplaceAll(cells[:1], ".", blank))
				cells = cells[1:]
			case '#':
				fmt.Fprint(&text, row+1)
			case '@':
				text.WriteByte("ABCDEFGHJ"[row])
			default:
				text.WriteRune(r)
			}
		}
		text.WriteByte('\n')
	}
	return text.String()
}

// joined is the pattern of a row of n cells with a separator between them.
func joined(n int, separator string) string { return "c" + strings.Repeat(separator+"c", n-1) }

func rows(puzzle string) string { return draw(puzzle, "ccccccccc", ".", "") }

// trimmed cuts characters from the end of every line.
func trimmed(text, cutset string) string {
	lines := strings.Split(text, "\n")
	for i := range lines {
		lines[i] = strings.TrimRight(lines[i], cutset)
	}
	return strings.Join(lines, "\n")
}

// randomGrid returns a grid without clashes, in which each cell is given with
// the stated chance.
func randomGrid(random *rand.Rand, shape sudoku.Shape, chance float64) sudoku.Grid {
	g, n := sudoku.Empty(shape), shape.Size()
	digits := random.Perm(n)
	for cell := range g.Cells {
		if row, col := cell/n, cell%n; random.Float64() < chance {
			g.Cells[cell] = uint8(1 + digits[(row%shape.BoxRows*shape.BoxCols+row/shape.BoxRows+col)%n])
		}
	}
	return g
}

// sample is a fixed half-filled puzzle in line format.
func sample(boxRows, boxCols int, symbols string) string {
	g := randomGrid(rand.New(rand.NewPCG(1, 2)), sudoku.Shape{BoxRows: boxRows, BoxCols: boxCols}, 0.55)
	g.Symbols = symbols
	return lineOf(g)
}
