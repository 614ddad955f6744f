package format

import (
	"bufio"
	"io"
	"math"
	"strings"

	"sudokusat/internal/textin"
	"sudokusat/solver/sudoku"
)

type parser struct{ lines *bufio.Scanner }

func newParser(r io.Reader, _ Options) (*parser, error) {
	return &parser{bufio.NewScanner(textin.NewReader(r))}, nil
}

// run reads lines and rows of the symbols 1-9A-Z.
func (p *parser) run(yield func(Puzzle, error) bool) {
	var cells []uint8
	found := false
	for number := 1; p.lines.Scan(); number++ {
		text := strings.Join(strings.Fields(p.lines.Text()), "")
		if strings.Trim(text, standardSymbols+"0.*?") != "" {
			continue
		}
		for _, symbol := range text {
			cells = append(cells, uint8(strings.IndexRune(standardSymbols, symbol)+1))
		}
		n := int(math.Sqrt(float64(len(cells))))
		shape, err := sudoku.ShapeOf(n)
		g := sudoku.Grid{Shape: shape, Cells: cells}
		if err == nil && (len(text) == n || len(text) == n*n) && g.Validate() == nil {
			if !yield(Puzzle{Grid: g, Line: number}, nil) {
				return
			}
			cells, found = nil, true
		}
	}
	if !found || len(cells) > 0 {
		yield(Puzzle{}, errNoPuzzle)
	}
}
