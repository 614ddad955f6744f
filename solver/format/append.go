package format

import (
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/internal/exchange"
	"sudokusat/solver/sudoku"
)

// standardSymbols spells the digits of a grid that has no symbols of its own.
const standardSymbols = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

const (
	openSudokuHeader = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<opensudoku>\n  <name>Sudoku SAT Lab</name>\n"
	openSudokuFooter = "</opensudoku>\n"
)

// Append writes a valid grid as a whole file, with its final newline. Where
// f.Check refuses the grid, Append writes it as a Line, or if it is a variant as JSON.
func Append(dst []byte, g sudoku.Grid, f Format) []byte {
	switch {
	case f.Check(g) != nil:
		if g.Classic() {
			return appendPuzzle(dst, g, Line)
		}
		return appendJSON(dst, g)
	case f == OpenSudoku:
		return append(appendPuzzle(append(dst, openSudokuHeader...), g, f), openSudokuFooter...)
	}
	return appendPuzzle(dst, g, f)
}

// appendPuzzle writes the part of a file that belongs to one grid.
func appendPuzzle(dst []byte, g sudoku.Grid, f Format) []byte {
	switch f {
	case Grid:
		if g.Symbols == "" && g.Shape.Size() > 9 {
			return layout{blank: ".", between: " ", boxGap: "  ", aligned: true}.append(dst, g)
		}
		return layout{symbols: g.Symbols, blank: ".", boxGap: " "}.append(dst, g)
	case Numbers:
		return layout{blank: "0", between: " ", boxGap: " "}.append(dst, g)
	case CSV:
		return layout{blank: "0", between: ",", boxGap: ","}.append(dst, g)
	case SDK:
		return layout{blank: "."}.append(dst, g)
	case SS:
		return layout{blank: ".", boxGap: "|", rule: "-----------\n"}.append(dst, g)
	case Bordered:
		return appendBordered(dst, g)
	case JSON:
		return appendJSON(dst, g)
	case FPuzzles, SudokuPad, ISS:
		link, _ := f.link(g) // Check has passed
		return append(append(dst, link...), '\n')
	case Candidates:
		return appendCandidates(dst, g)
	case SDM:
		return append(appendSymbols(dst, g.Cells, standardSymbols, '0'), '\n')
	case OpenSudoku:
		dst = appendSymbols(append(dst, `  <game data="`...), g.Cells, standardSymbols, '0')
		return append(dst, "\" />\n"...)
	}
	if symbols := symbolsOf(g); symbols != "" {
		return append(appendSymbols(dst, g.Cells, symbols, '.'), '\n')
	}
	return append(appendList(dst, g.Cells, '.'), '\n')
}

// symbolsOf returns one character for each digit, or "" where there are too many.
func symbolsOf(g sudoku.Grid) string {
	if n := g.Shape.Size(); g.Symbols == "" && n <= len(standardSymbols) {
		return standardSymbols[:n]
	}
	return g.Symbols
}

func appendSymbols(dst []byte, cells []uint8, symbols string, blank byte) []byte {
	// A table, not a branch: where the blanks lie is unpredictable.
	table := [256]byte{blank}
	copy(table[1:], symbols)
	start := len(dst)
	dst = slices.Grow(dst, len(cells)+1)[:start+len(cells)]
	out := dst[start:][:len(cells)]
	for i, digit := range cells {
		out[i] = table[digit]
	}
	return dst
}

// appendList writes numbers between commas.
func appendList(dst []byte, cells []uint8, blank byte) []byte {
	symbols := [10]byte{blank, '1', '2', '3', '4', '5', '6', '7', '8', '9'}
	for _, digit := range cells {
		if digit < 10 {
			dst = append(dst, symbols[digit], ',')
		} else {
			dst = append(strconv.AppendUint(dst, uint64(digit), 10), ',')
		}
	}
	return dst[:len(dst)-min(1, len(cells))]
}

// appendJSON is the one place that gives a puzzle's members, for the command
// line's results too. They are written by hand, since
// encoding/json is several times as slow: see BenchmarkResultJSON there.
func appendJSON(dst []byte, g sudoku.Grid) []byte {
	n := g.Shape.Size()
	dst = strconv.AppendInt(append(dst, `{"size":`...), int64(n), 10)
	if usual, _ := sudoku.ShapeOf(n); g.Shape != usual && g.Shape.BoxRows > 1 {
		dst = append(dst, `,"box":"`+g.Shape.String()+`"`...)
	}
	dst = append(appendList(append(dst, `,"puzzle":[`...), g.Cells, '0'), ']')
	return append(exchange.AppendVariant(dst, g), "}\n"...)
}

func appendCandidates(dst []byte, g sudoku.Grid) []byte {
	symbols, start := symbolsOf(g), len(dst)
	for _, given := range g.Cells {
		for i := range len(symbols) {
			if given == 0 || int(given) == i+1 {
				dst = append(dst, symbols[i])
			} else {
				dst = append(dst, '.')
			}
		}
	}
	for _, c := range g.Excluded {
		dst[start+c.Cell*len(symbols)+c.Digit-1] = '.'
	}
	return append(dst, '\n')
}

func appendBordered(dst []byte, g sudoku.Grid) []byte {
	width := len(g.Symbol(g.Shape.Size()))
	rule := strings.Repeat("+"+strings.Repeat("-", g.Shape.BoxCols*(width+1)+1), g.Shape.BoxRows) + "+\n"
	rows := layout{symbols: g.Symbols, blank: ".", left: "| ", between: " ", boxGap: " | ", right: " |", rule: rule, aligned: true}
	return append(rows.append(append(dst, rule...), g), rule...)
}

// A layout writes a grid with one row a line.
type layout struct {
	symbols         string // empty for numbers
	blank           string
	left, right     string // around each row
	between, boxGap string // between cells of one box, and of two
	rule            string // the line between bands of boxes
	aligned         bool   // pad numbers to one width
}

func (l layout) append(dst []byte, g sudoku.Grid) []byte {
	n := g.Shape.Size()
	spelling := sudoku.Grid{Symbols: l.symbols}
	width := 0
	if l.aligned {
		width = len(spelling.Symbol(n))
	}
	for row := range n {
		if row > 0 && row%g.Shape.BoxRows == 0 {
			dst = append(dst, l.rule...)
		}
		dst = append(dst, l.left...)
		for col, digit := range g.Cells[row*n : row*n+n] {
			if col%g.Shape.BoxCols != 0 {
				dst = append(dst, l.between...)
			} else if col > 0 {
				dst = append(dst, l.boxGap...)
			}
			text := l.blank
			if digit != 0 {
				text = spelling.Symbol(int(digit))
			}
			for range width - len(text) {
				dst = append(dst, ' ')
			}
			dst = append(dst, text...)
		}
		dst = append(append(dst, l.right...), '\n')
	}
	return dst
}
