package link

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/app/internal/sheet"
	"sudokusat/solver/sudoku"
)

// variantFields writes what a puzzle has beside its digits:
//
//	regions=1.1.2…             each cell's region, 0 for none
//	rules=killer~0.1~3,~2.3~7  kind~cells~numbers; an empty kind repeats the last
//	title, setter, prose       text
//	ignored                    text, one name a line
func variantFields(puzzle sudoku.Grid) string {
	rules := make([]string, len(puzzle.Rules))
	for i, r := range puzzle.Rules {
		rules[i] = strings.TrimRight(r.Kind+"~"+dotted(r.Cells)+"~"+dotted(r.Numbers), "~")
		if i > 0 && len(r.Cells) > 0 && r.Kind == puzzle.Rules[i-1].Kind {
			rules[i] = rules[i][len(r.Kind):]
		}
	}
	about := puzzle.About
	return Field("regions", dotted(puzzle.Regions), "") + Field("rules", strings.Join(rules, ","), "") +
		Field("title", Escape(about.Title), "") + Field("setter", Escape(about.Setter), "") +
		Field("prose", Escape(about.Prose), "") + Field("ignored", Escape(strings.Join(about.Ignored, "\n")), "")
}

func dotted(numbers []int) string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = strconv.Itoa(n)
	}
	return strings.Join(texts, ".")
}

// Escape percent-encodes text, so that it can be a field's value.
func Escape(text string) string {
	var escaped []byte
	for _, b := range []byte(text) {
		if 'a' <= b|0x20 && b|0x20 <= 'z' || '0' <= b && b <= '9' || b == '-' || b == '.' {
			escaped = append(escaped, b)
		} else {
			escaped = fmt.Appendf(escaped, "%%%02X", b)
		}
	}
	return string(escaped)
}

// readVariant undoes variantFields.
func (f Fields) readVariant(puzzle *sudoku.Grid) (err error) {
	numbers := func(text string) (numbers []int) {
		for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '.' }) {
			n, bad := strconv.Atoi(word)
			if numbers = append(numbers, n); bad != nil {
				err = fmt.Errorf("%.20q in its regions or rules is no number", word)
			}
		}
		return numbers
	}
	puzzle.Regions, puzzle.Rules = numbers(f["regions"]), nil
	kind := ""
	for rule := range strings.FieldsFuncSeq(f["rules"], func(r rune) bool { return r == ',' }) {
		parts := append(strings.SplitN(rule, "~", 3), "", "")
		if parts[0] != "" {
			kind = parts[0]
		}
		puzzle.Rules = append(puzzle.Rules, sudoku.Rule{Kind: kind, Cells: numbers(parts[1]), Numbers: numbers(parts[2])})
	}
	ignored := strings.FieldsFunc(sheet.Cut(f["ignored"], sheet.MaxProse), func(r rune) bool { return r == '\n' })
	puzzle.About = sudoku.About{
		Title: sheet.Cut(f["title"], sheet.MaxName), Setter: sheet.Cut(f["setter"], sheet.MaxName),
		Prose: sheet.Cut(f["prose"], sheet.MaxProse), Ignored: append([]string(nil), ignored...),
	}
	if err != nil {
		return err
	}
	return puzzle.Validate()
}

// readBoxless reads the digits of a grid whose side is prime, which format takes for no Sudoku.
func readBoxless(side, text string) (sudoku.Grid, error) {
	n, _ := strconv.Atoi(side) // Boxless refuses the 0 of a bad number
	puzzle, err := sudoku.Boxless(n)
	if err != nil {
		return puzzle, err
	}
	cells, symbols := strings.Split(text, ""), strings.Split("."+sheet.DefaultSymbols, "")
	if len(cells) != len(puzzle.Cells) {
		cells = strings.Split(text, ",")
	}
	if len(cells) != len(puzzle.Cells) {
		return puzzle, fmt.Errorf("a %d×%d grid needs %d cells", n, n, n*n)
	}
	for cell, symbol := range cells {
		digit, err := strconv.ParseUint(symbol, 10, 8)
		if err != nil {
			digit = uint64(slices.Index(symbols, symbol)) // Validate refuses what −1 becomes
		}
		puzzle.Cells[cell] = uint8(digit)
	}
	return puzzle, nil
}
