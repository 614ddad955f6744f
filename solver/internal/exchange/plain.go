package exchange

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"sudokusat/solver/words"
)

// addCages gives each cage the sum that stands in one of its cells.
func (d *draft) addCages(cages [][]int, sums []int) {
	for _, cells := range cages {
		sum := 0
		for _, cell := range cells {
			if sum != 0 && sums[cell] != 0 {
				fail("the cage at %s has two sums", d.Grid.Shape.CellName(cells[0]))
			}
			sum += sums[cell]
		}
		d.addCage(cells, sum)
	}
}

// setJigsaw is for formats whose regions must all be whole.
func (d *draft) setJigsaw(regions [][]int) {
	for _, cells := range regions {
		if len(cells) != d.n {
			fail("the region at %s has %s, but needs %d", d.Grid.Shape.CellName(cells[0]), words.Count(len(cells), "cell"), d.n)
		}
	}
	d.setRegions(regions)
}

// A killer string has a sum for one cell of a cage, and for the others a pointer.
const (
	killerSums     = figures + "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghij"
	killerPointers = "`^'< >,v." // as they point from the middle of a 3×3 square
)

func readKillerString(lines Lines) ([]Puzzle, int) {
	isKiller := func(word []byte) bool {
		return bytes.ContainsAny(word, "<>^") && len(bytes.Trim(word, killerSums+killerPointers)) == 0
	}
	word, taken := lines.trimmed(0), 1
	if end := bytes.IndexAny(word, " \t#"); end >= 0 {
		word = word[:end]
	}
	if !isKiller(word) {
		return nil, 0
	}
	text := string(word)
	for len(word) == 9 && taken < 9 && len(lines.trimmed(taken)) == 9 { // one row a line
		text, taken = text+string(lines.trimmed(taken)), taken+1
	}
	count := func(mark string) int { return strings.Count(text, mark) }
	if len(text) < 60 || len(text) > 100 || count("<")+count(">") < 5 || count("^")+count("v") < 5 || !strings.ContainsAny(text, killerSums) {
		return nil, 0
	}
	return []Puzzle{build("killer string", func(d *draft) {
		if d.start(9); len(text) != 81 {
			fail("it has %d characters, but needs 81", len(text))
		}
		cages, sums := newUnion(81), make([]int, 81)
		for cell := range 81 {
			way := strings.IndexByte(killerPointers, text[cell])
			if sums[cell] = max(strings.IndexByte(killerSums, text[cell]), 0); way >= 0 {
				cages.join(cell, d.at(cell/9+way/3-1, cell%9+way%3-1))
			}
		}
		groups := groupsOf(labelsOf(81, cages.find))
		for _, cells := range groups {
			if !slices.ContainsFunc(cells, func(cell int) bool { return strings.IndexByte(killerSums, text[cell]) >= 0 }) {
				fail("the pointers from %s lead to no sum", d.Grid.Shape.CellName(cells[0]))
			}
		}
		d.addCages(groups, sums)
	})}, taken
}

// readSumoCue reads "3x3::k:", and then 256 × sum + cage for each cell.
func readSumoCue(lines Lines) ([]Puzzle, int) {
	first := lines.trimmed(0)
	if !bytes.HasPrefix(first, []byte("3x3::k:")) && !bytes.HasPrefix(first, []byte("3x3:d:k:")) {
		return nil, 0
	}
	text, taken := before(string(first), "\t#"), 1
	for ; strings.Count(text, ":") < 83 && taken < 81; taken++ { // forums break the line
		more := string(lines.trimmed(taken))
		if more == "" || strings.Trim(more, figures+":") != "" {
			break
		}
		text += more
	}
	return []Puzzle{build("SumoCue", func(d *draft) {
		d.start(9)
		fields := strings.Split(strings.TrimRight(strings.ReplaceAll(text, " ", ""), ":"), ":")
		if len(fields) != 3+81 {
			fail("it has %s, but needs 81", words.Count(len(fields)-3, "number"))
		}
		if fields[1] == "d" {
			d.addGlobal("diagonal")
		}
		codes := labelsOf(81, func(cell int) int {
			code, ok := number(fields[3+cell])
			if !ok || code < 0 {
				fail("%s has %.20q, which is no number", d.Grid.Shape.CellName(cell), fields[3+cell])
			}
			return code
		})
		for _, cells := range groupsOf(codes) {
			if sum := codes[cells[0]] / 256; sum != 0 {
				d.addCage(cells, sum)
			}
		}
	})}, taken
}

// areAreas tells the labels of regions or cages from a grid of digits, in which
// no cell is like its neighbour.
func areAreas(labels []int, n int) bool {
	alike := 0
	for cell, label := range labels {
		alike += toInt(cell%n > 0 && labels[cell-1] == label || cell >= n && labels[cell-n] == label)
	}
	return 4*alike >= len(labels)
}

// readJigsawString reads a line of givens and then regions, or of regions alone.
func readJigsawString(lines Lines) ([]Puzzle, int) {
	const longest = 2*25*25 + 1
	line := lines.trimmed(0)
	if len(line) < 16 || len(line) > longest {
		return nil, 0
	}
	givens, layout := []byte(nil), line
	if half := len(line) / 2; sideOf(half) != 0 && (len(line)%2 == 0 || strings.IndexByte(" \t,;:", line[half]) >= 0) {
		givens, layout = line[:half], line[len(line)-half:]
	}
	n := sideOf(len(layout))
	var counts [256]int
	for _, label := range layout {
		counts[label]++
	}
	if n == 0 || slices.ContainsFunc(layout, func(label byte) bool { return counts[label] != n || label <= ' ' }) {
		return nil, 0
	}
	labels := labelsOf(n*n, func(cell int) int { return int(layout[cell]) })
	if !areRegions(labels, n) {
		return nil, 0
	}
	return []Puzzle{build("jigsaw string", func(d *draft) {
		d.start(n)
		symbols := "123456789" + strings.ToUpper(lower)
		if !bytes.ContainsAny(givens, "123456789") {
			symbols = symbols[9:]
		}
		for cell, symbol := range givens {
			if digit := strings.Index(symbols, strings.ToUpper(string(rune(symbol)))); digit >= 0 {
				d.give(cell, digit+1)
			} else if strings.IndexByte(".0-_*", symbol) < 0 {
				fail("%s holds %q, which is neither a digit nor a blank", d.Grid.Shape.CellName(cell), symbol)
			}
		}
		d.setJigsaw(groupsOf(labels))
	})}, 1
}

// areRegions reports labels that make few separate patches. A region may go
// round the grid's edge, but a wrong solution is in nearly as many as it has cells.
func areRegions(labels []int, n int) bool {
	patches := newUnion(n * n)
	for cell, label := range labels {
		if cell%n > 0 && labels[cell-1] == label {
			patches.join(cell, cell-1)
		}
		if cell >= n && labels[cell-n] == label {
			patches.join(cell, cell-n)
		}
	}
	return len(groupsOf(labelsOf(n*n, patches.find))) <= max(n, n*n/3)
}

// readTwoGrids reads "n n", a grid of givens or sums, and a grid of regions or cages.
func readTwoGrids(lines Lines) ([]Puzzle, int) {
	const longestHeader = 12
	if len(lines.trimmed(0)) > longestHeader {
		return nil, 0
	}
	header := strings.Fields(string(lines.trimmed(0)))
	if len(header) != 2 || header[0] != header[1] {
		return nil, 0
	}
	n, _ := number(header[0])
	if n < 4 || n > 25 {
		return nil, 0
	}
	var numbers []int
	taken := 1
	for row := 0; row < 2*n; row, taken = row+1, taken+1 {
		taken = lines.skipBlank(taken)
		fields := strings.Fields(string(lines.trimmed(taken)))
		for _, field := range fields {
			value, ok := number(field)
			if !ok && (row >= n || field != "-") || value < 0 || ok && value == 0 && row < n {
				return nil, 0 // at once, since a classic grid on a pipe must not wait for a second
			}
			numbers = append(numbers, value)
		}
		if len(fields) != n {
			return nil, 0
		}
	}
	clues, labels := numbers[:n*n], numbers[n*n:]
	groups := groupsOf(labels)
	if !areAreas(labels, n) {
		return nil, 0 // a solution
	}
	return []Puzzle{build("two grids", func(d *draft) {
		if d.start(n); slices.Max(clues) > n || len(groups) > n+1 {
			d.addCages(groups, clues)
			return
		}
		for cell, digit := range clues {
			if digit != 0 {
				d.give(cell, digit)
			}
		}
		d.setJigsaw(groups)
	})}, taken
}

// refuseSamurai knows five overlapping grids by their gaps, lest they be read as something else.
func refuseSamurai(lines Lines) ([]Puzzle, int) {
	const side = 21
	rowOf := func(i int) []byte {
		if line := lines.trimmed(i); len(line) < 4*side {
			return slices.DeleteFunc(slices.Clone(line), func(b byte) bool { return b == ' ' || b == '\t' || b == ',' || b == '|' })
		}
		return nil
	}
	if len(lines.trimmed(0)) < 5 {
		return nil, 0
	}
	taken, digits := toInt(string(rowOf(0)) == "2121"), 0
	for r := range side {
		row := rowOf(taken)
		taken++
		inside := 0
		for c := range side {
			isGap := (r < 6 || r > 14) && c/3 == 3 || r/3 == 3 && (c < 6 || c > 14)
			if inside += toInt(!isGap); isGap && len(row) == side && '1' <= row[c] && row[c] <= '9' {
				return nil, 0
			}
		}
		if len(row) != side && len(row) != inside {
			return nil, 0
		}
		digits += toInt(bytes.ContainsAny(row, "123456789"))
	}
	if digits < side/2 {
		return nil, 0
	}
	return []Puzzle{{Err: errors.New("this is a Samurai, five grids that overlap, which is not supported")}}, taken
}
