package technique

import (
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/words"
)

// longestList is the most items that a sentence spells out.
const longestList = 40

func list(items []string, conjunction string) string {
	if len(items) > longestList {
		const shown = longestList / 2
		items = append(items[:shown:shown], words.Int(len(items)-shown)+" more")
	}
	return words.List(items, conjunction)
}

func (l *layout) cellName(cell int) string { return l.puzzle.Shape.CellName(cell) }
func (l *layout) symbol(digit int) string  { return l.puzzle.Symbol(digit) }

func (l *layout) cellList(cells []int, conjunction string) string {
	return list(mapped(cells, l.cellName), conjunction)
}

func (l *layout) digitList(digits []int, conjunction string) string {
	return list(mapped(digits, l.symbol), conjunction)
}

// houseList writes "rows 1 and 7", or the houses' names in full if they are not all lines of a kind.
func (l *layout) houseList(houses []int) string {
	kind := l.houses[houses[0]].Kind
	if len(houses) == 1 || slices.ContainsFunc(houses, func(h int) bool { return h >= 2*l.n || l.houses[h].Kind != kind }) {
		return list(mapped(houses, func(h int) string { return l.houses[h].String() }), "and")
	}
	return string(kind) + "s " + list(mapped(houses, func(h int) string { return strconv.Itoa(l.houses[h].Index + 1) }), "and")
}

func (l *layout) cellsIn(houses []int) (cells []int) {
	for _, h := range houses {
		cells = append(cells, l.houses[h].Cells...)
	}
	return cells
}

// is writes "r4c7 is 5", or of one digit in several cells "r4c7 or r4c8 is 5".
func (l *layout) is(group ...Candidate) string {
	return l.cellList(cellsOf(group), "or") + " is " + l.symbol(group[0].Digit)
}

// isNot writes "r4c7 is not 5" or "r4c7 and r4c8 are not 5".
func (l *layout) isNot(group ...Candidate) string {
	verb := " are not "
	if len(group) == 1 {
		verb = " is not "
	}
	return l.cellList(cellsOf(group), "and") + verb + l.symbol(group[0].Digit)
}

// exclusions writes sorted candidates that go, cell by cell: "r4c7≠5 and r4c8≠1,5".
func (l *layout) exclusions(removes []Candidate) string {
	var items []string
	for i, c := range removes {
		if i > 0 && removes[i-1].Cell == c.Cell {
			items[len(items)-1] += "," + l.symbol(c.Digit)
		} else {
			items = append(items, l.cellName(c.Cell)+"≠"+l.symbol(c.Digit))
		}
	}
	return list(items, "and")
}

// byRules names the variant's rules that set some candidates against others, where no house does.
func (l *layout) byRules(some, others []Candidate) string {
	var names []string
	for _, a := range some {
		for _, b := range others {
			if name, ok := l.ruleAgainst(a, b); ok && !slices.Contains(names, name) && (a.Digit != b.Digit || !l.shareHouse(a.Cell, b.Cell)) {
				names = append(names, name)
			}
		}
	}
	if names == nil {
		return ""
	}
	return " (by " + list(names, "and") + ")"
}

// demand says what a choice asks for.
func (l *layout) demand(ch choice) string {
	if house, digit, ok := l.houseDigit(ch); ok {
		return l.houses[house].String() + " needs its " + l.symbol(digit)
	}
	return l.cellName(int(ch)) + " needs a digit"
}

// theDigits writes "the 5s", or for other symbols "the digit A".
func (l *layout) theDigits(digit int) string {
	if symbol := l.symbol(digit); strings.Trim(symbol, "0123456789") == "" {
		return "the " + symbol + "s"
	}
	return "the digit " + l.symbol(digit)
}

// digitsIn lists the digits of a mask.
func digitsIn(m mask) (digits []int) {
	for slot := range m.all {
		digits = append(digits, slot+1)
	}
	return digits
}
