package format

import (
	"fmt"
	"strings"

	"sudokusat/solver/sudoku"
)

// Options settle what the text leaves open. The zero value finds everything out.
type Options struct {
	// Box is the shape of the boxes, which also fixes the size.
	Box sudoku.Shape
	// Size is the side of the grids.
	Size int
	// Symbols spells the digits in order, one letter or figure each, which also
	// fixes the size. It may use ranges: "0-9A-F".
	Symbols string
	// Rules names rules of the whole grid to add to each puzzle, between commas:
	// "diagonal,antiknight".
	Rules string
	// IgnoreUnknown reads a variant without those of its rules that are not
	// supported, where otherwise it would be an Error. See Puzzle.Unsupported.
	IgnoreUnknown bool
}

// settle returns the options with Symbols spelt out and Size set wherever
// another option implies it.
func (o Options) settle() (Options, error) {
	if o.Box != (sudoku.Shape{}) {
		if err := o.Box.Validate(); err != nil {
			return o, err
		}
		if o.Size != 0 && o.Size != o.Box.Size() {
			return o, fmt.Errorf("%v boxes (--box) make a %s grid, not %s (--size)", o.Box, square(o.Box.Size()), square(o.Size))
		}
		o.Size = o.Box.Size()
	}
	if o.Symbols != "" {
		symbols, err := spellOut(o.Symbols)
		if err != nil {
			return o, err
		}
		if o.Size != 0 && o.Size != len(symbols) {
			return o, fmt.Errorf("a %s grid needs %d symbols, but %q (--symbols) has %d", square(o.Size), o.Size, o.Symbols, len(symbols))
		}
		o.Size, o.Symbols = len(symbols), symbols
	}
	if o.Size == 0 {
		return o, nil
	}
	_, err := sudoku.ShapeOf(o.Size)
	return o, err
}

// spellOut expands the ranges in a list of symbols and checks the result.
func spellOut(list string) (string, error) {
	text := strings.ReplaceAll(list, "–", "-")
	var symbols []byte
	for i := 0; i < len(text); i++ {
		first, last := text[i], text[i]
		if i+2 < len(text) && text[i+1] == '-' && text[i+2] > first {
			i += 2
			last = text[i]
		}
		for symbol := rune(first); symbol <= rune(last); symbol++ {
			if !isDigit(symbol) && !isLetter(symbol) && !strings.ContainsRune(spareSymbols, symbol) {
				return "", fmt.Errorf("the symbols (--symbols) must be figures and letters, such as 0-9A-F, not %q", list)
			}
			if strings.ContainsRune(string(symbols), symbol) {
				return "", fmt.Errorf("the symbols %q (--symbols) hold %c twice", list, symbol)
			}
			symbols = append(symbols, byte(symbol))
		}
	}
	return string(symbols), nil
}
