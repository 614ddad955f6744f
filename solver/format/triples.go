package format

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// triplesIn returns the numbers of a line that lists givens by row, column and
// digit, such as "1,2,6", "r1c2=6 r1c4=1" or "given(1,2,6).". Otherwise it returns nil.
func triplesIn(l *line) (numbers []int) {
	if l.kind != prose && !l.isSolid() || l.tally.cells() == len(l.raw) && l.tally.onlyFigures() && len(l.raw) != 5 {
		return nil
	}
	text, _ := cutRemark(strings.TrimSuffix(plainTriples.Replace(l.raw), ".0"))
	var gaps []string // after each number
	for text = strings.TrimLeftFunc(text, isNoDigit); text != ""; {
		rest := strings.TrimLeftFunc(text, isDigit)
		number, _ := strconv.Atoi(text[:len(text)-len(rest)])
		if len(text)-len(rest) > 2 {
			return nil
		}
		text = strings.TrimLeftFunc(rest, isNoDigit)
		gap, at := rest[:len(rest)-len(text)], len(gaps)
		// Nothing within a triple stands for a blank, and something tells several from one row.
		if at%3 < 2 && (gap == "." || len(gap) > 1 && len(cutWords(gap)) > 0 && tallyOf(gap).marks > 0 || strings.Count(gap, cmp.Or(delimiterOf(gap), "  ")) > 1) ||
			at > 2 && at%3 < 2 && gap != gaps[at%3] || at == 3 && (gaps[2] == gaps[0] || strings.Trim(gaps[2]+gaps[0], " \t|!:") == "") {
			return nil
		}
		numbers, gaps = append(numbers, number), append(gaps, gap)
	}
	if len(numbers)%3 != 0 {
		return nil
	}
	return numbers
}

var plainTriples = strings.NewReplacer("->", "=", ".0,", ",", ".0;", ";")

func isNoDigit(r rune) bool { return !isDigit(r) }

// shortTriplesIn is triplesIn for givens of three characters each: "126", "12=6" or "A2=6".
func shortTriplesIn(l *line) (numbers []int) {
	if l.kind < prose || l.kind == record || l.tally.digits < 2 || l.tally.marks > strings.Count(l.raw, "x")+1 {
		return nil
	}
	given := ""
	for word := range strings.FieldsFuncSeq(l.raw, func(r rune) bool { return !isDigit(r) && !isLetter(r) }) {
		if given += strings.TrimPrefix(word, "x"); tallyOf(given).digits == 0 {
			given = ""
		} else if len(given) != 2 {
			row := strings.IndexByte("0123456789.abcdefghi", given[0]|' ') % 10
			if given[0]|' ' == 'j' {
				row = 9 // many grids go from H to J
			}
			if len(given) != 3 || row < 0 || tallyOf(given[1:]).digits != 2 || given[2] == '0' && isDigit(rune(given[0])) {
				return nil
			}
			numbers, given = append(numbers, row, int(given[1]-'0'), int(given[2]-'0')), ""
		}
	}
	if given != "" {
		return nil
	}
	return numbers
}

// readShortTriples reads a list of short givens, unless the same figures make a better grid.
func (p *parser) readShortTriples(grid *reading) *reading {
	l := p.at(0)
	if shortTriplesIn(l) == nil || grid != nil && !p.clashes(grid) {
		return grid
	}
	r := p.readList(shortTriplesIn)
	if r == nil || p.clashes(r) && (grid != nil || l.tally.digits == 9) {
		return grid
	}
	r.Note = sentences("each given is read as its row, then its column, then its digit", r.Note)
	return r
}

var namesOfParts = [...]string{" row r y zeile ligne fila ", " col column c x spalte colonne columna ", " value val v digit d number num "}

// orderOf returns the places of row, column and digit in a triple, by the words
// before the numbers of the first line, as in "5 at r1c2", or else by a header.
func orderOf(first, header string) [3]int {
	before := strings.FieldsFunc(" "+first, isDigit)
	for _, names := range [...][]string{before[:min(3, len(before))], strings.FieldsFunc(strings.TrimSuffix(header[strings.Index(header, "(")+1:], ") VALUES"), isSeparator)} {
		var order []int // of the names that are known
		for _, name := range names {
			words := strings.FieldsFunc("the "+strings.ToLower(name), func(r rune) bool { return !isLetter(r) })
			if at := slices.IndexFunc(namesOfParts[:], func(known string) bool { return strings.Contains(known, " "+words[len(words)-1]+" ") }); at >= 0 || len(names) == 3 {
				order = append(order, at)
			}
		}
		if row, col := slices.Index(order, 0), slices.Index(order, 1); row >= 0 && col >= 0 && max(row, col) < 3 {
			return [3]int{row, col, 3 - row - col}
		}
	}
	return [3]int{0, 1, 2}
}

// A triple is one entry of a list of givens.
type triple struct {
	row, col, digit int
	line            *line
}

func (p *parser) readTriples() *reading { return p.readList(triplesIn) }

// readList reads a list of givens. After a grid, such a list is somebody's moves.
func (p *parser) readList(numbersIn func(*line) []int) *reading {
	if first := p.at(0); p.last.size != 0 && !p.last.triples && !first.list || numbersIn(first) == nil {
		return nil
	}
	order := orderOf(p.at(0).raw, p.heading.last)
	list, places := []triple(nil), map[[2]int]bool{}
	var faults []*Error
	const expected = "expected a row, a column and a digit, in a list of at most 1,000 lines"
	first, end := p.at(0), 0
	isSpoilt := func(text string) bool {
		return len(strings.FieldsFunc(text, isNoDigit)) > 1 && delimiterOf(text) == delimiterOf(first.raw) && distance(len(text), len(first.raw)) < 10
	}
	if p.skip == 0 && isSpoilt(p.heading.last) && delimiterOf(first.raw) != "" {
		faults = append(faults, &Error{first.number - 1, expected})
	}
	for i := 0; i-end <= maxDividers && len(faults) < 4 && len(list) <= 2*len(places)+8; i++ {
		l := p.at(i)
		numbers := numbersIn(l)
		switch {
		case l.kind == row && l.raw == "": // another part of the same line
		case l.isDivider():
			continue
		case i == maxLinesAhead-1, numbers == nil && i == end && isSpoilt(l.raw):
			faults = append(faults, &Error{l.number, expected})
		case numbers == nil, i > end && slices.Compare([]int{numbers[order[0]], numbers[order[1]]}, []int{list[len(list)-1].row, list[len(list)-1].col}) < 0:
			// After a break, an earlier cell starts the next puzzle.
			return p.orderTriples(list, faults, end)
		}
		for t := range slices.Chunk(numbers, 3) {
			list, places[[2]int{t[order[0]], t[order[1]]}] = append(list, triple{t[order[0]], t[order[1]], t[order[2]], l}), true
		}
		end = i + 1
	}
	return p.orderTriples(list, faults, end)
}

// orderTriples puts the digit first where only that is free of clashes.
func (p *parser) orderTriples(list []triple, faults []*Error, end int) *reading {
	r := p.placeTriples(list, faults, end)
	if r != nil && !p.clashes(r) || len(list) < 17 {
		return r
	}
	for i, t := range list {
		list[i] = triple{t.col, t.digit, t.row, t.line}
	}
	if other := p.placeTriples(list, faults, end); other != nil && !p.clashes(other) {
		other.Note = "each given is read as its digit, row and column, since the usual order clashes"
		return other
	}
	return r
}

// placeTriples returns nil for numbers that merely come three to a line.
func (p *parser) placeTriples(list []triple, faults []*Error, end int) *reading {
	if len(list) < 4 {
		return nil
	}
	if t := list[len(list)-1]; t.row+t.col+t.digit == 0 {
		list = list[:len(list)-1] // it only marks the end
	}
	base, digitBase := 1, 1
	for _, t := range list {
		base, digitBase = min(base, t.row, t.col), min(digitBase, t.digit)
	}
	var reaches []int
	for _, t := range list {
		reaches = append(reaches, max(t.row+1-base, t.col+1-base, t.digit))
	}
	slices.Sort(reaches)
	// One slip must not make a larger grid.
	reach := max(min(reaches[len(list)-1], 9), reaches[len(list)-2])
	sizes := []int{4, 6, 8, 9, 10, 12, 16, 25, 36}
	at, _ := slices.BinarySearch(sizes[:len(sizes)-1], reach)
	n := cmp.Or(p.options.Size, sizes[at])
	// A 0 is a blank where every cell is listed, and else the first digit.
	if len(list) == n*n || slices.ContainsFunc(list, func(t triple) bool { return t.digit == n }) {
		digitBase = 1
	}
	cells := make([]cell, n*n)
	for _, t := range list {
		if at := (t.row-base)*n + t.col - base; max(t.row-base, t.col-base, t.digit-digitBase) < n && cells[at] == 0 {
			cells[at] = cmp.Or(cell(t.digit+1-digitBase), emptyCell)
		} else {
			faults = append(faults, &Error{t.line.number, fmt.Sprintf("row %d, column %d, digit %d does not fit a %s grid, or names a cell a second time", t.row, t.col, t.digit, square(n))})
		}
	}
	if len(list) < n-2 || 8*len(faults) > len(list) || faults != nil && len(list) == 27 {
		return nil
	} else if faults != nil {
		return &reading{err: faults[0], end: end, settled: true, triples: true}
	}
	r := p.decode(cells, n, []*line{list[0].line}, end)
	if r.triples, r.settled = true, true; reach < n || digitBase == 0 || n < 9 && !list[0].line.list && tallyOf(list[0].line.raw).letters < 2 {
		r.Note = fmt.Sprintf("the numbers are read as the row and column, from %d, and the digit, from %d, of a %s grid", base, digitBase, square(n))
	}
	return r
}
