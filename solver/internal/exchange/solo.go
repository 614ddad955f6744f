package exchange

import (
	"bytes"
	"slices"
	"strings"

	"sudokusat/solver/sudoku"
)

const (
	figures = "0123456789"
	lower   = "abcdefghijklmnopqrstuvwxyz"
)

func readSoloText(lines Lines) ([]Puzzle, int) {
	const longestParams = 20
	if line := lines.trimmed(0); bytes.ContainsAny(line[:min(len(line), longestParams)], ":#") {
		if p, ok := readSolo(string(line)); ok {
			return []Puzzle{p}, 1
		}
	}
	return nil, 0
}

// cutNumber takes the figures off the front of text. Without any it gives 0.
func cutNumber(text string) (n int, rest string) {
	rest = strings.TrimLeft(text, figures)
	n, ok := number(text[:len(text)-len(rest)])
	return n * toInt(ok), rest
}

// readSolo reads a game ID such as "3x3k:…", and reports whether it is one.
func readSolo(id string) (Puzzle, bool) {
	params := before(id, ":#")
	rows, flags := cutNumber(params)
	cols, isJigsaw := 1, strings.Contains(flags, "j")
	if len(flags) > 1 && flags[0] == 'x' && strings.Contains(figures, flags[1:2]) {
		cols, flags = cutNumber(flags[1:])
	}
	if params == id || rows == 0 || cols == 1 && !isJigsaw || strings.Trim(flags, lower+figures) != "" {
		return Puzzle{}, false
	}
	description := id[len(params)+1:]
	if id[len(params)] == '#' {
		const shortestSeed = 5
		return Puzzle{Err: Reference("this is a Solo seed, which only the game can make a puzzle of: in the game, choose Specific, and copy the ID that has a colon")},
			len(description) >= shortestSeed && strings.Trim(description, figures) == ""
	}
	if strings.Trim(description, lower+figures+"_,") != "" || !strings.ContainsAny(description, lower+"_") {
		return Puzzle{}, false
	}
	// The letter after d is the difficulty, and may be x.
	if i := strings.IndexByte(flags, 'd'); i >= 0 {
		flags = flags[:i] + flags[min(i+2, len(flags)):]
	}
	p := build("Solo", func(d *draft) {
		d.start(rows * cols)
		if !isJigsaw {
			d.Grid.Shape = sudoku.Shape{BoxRows: rows, BoxCols: cols}
		}
		d.readSolo(strings.Split(description, ","), isJigsaw, strings.Contains(flags, "x"), strings.Contains(flags, "k"))
	})
	const shortestDescription = 16 // "9x9:easy" is a title
	return p, p.Err == nil || len(description) >= shortestDescription
}

func (d *draft) readSolo(parts []string, isJigsaw, hasDiagonals, isKiller bool) {
	if want := 1 + toInt(isJigsaw) + 2*toInt(isKiller); len(parts) != want {
		fail("this kind of ID has %d parts between commas, not %d", want, len(parts))
	}
	for cell, digit := range d.soloNumbers(parts[0], "givens") {
		if digit != 0 {
			d.give(cell, digit)
		}
	}
	if hasDiagonals {
		d.addGlobal("diagonal")
	}
	if isKiller {
		d.addCages(d.soloAreas(parts[len(parts)-2], "cages"), d.soloNumbers(parts[len(parts)-1], "sums"))
	}
	if isJigsaw {
		d.setJigsaw(d.soloAreas(parts[1], "regions"))
	}
}

// soloNumbers reads a number for each cell: letters skip cells, and _ parts numbers.
func (d *draft) soloNumbers(text, what string) (numbers []int) {
	for text != "" && len(numbers) <= d.n*d.n {
		if skip := strings.IndexByte("_"+lower, text[0]); skip >= 0 {
			numbers, text = append(numbers, make([]int, skip)...), text[1:]
			continue
		}
		n, rest := cutNumber(text)
		if n == 0 {
			fail("the %s hold %.10q, which is no digit or sum", what, text)
		}
		numbers, text = append(numbers, n), rest
	}
	if len(numbers) != d.n*d.n {
		fail("the %s do not cover exactly the %d cells", what, d.n*d.n)
	}
	return numbers
}

// soloAreas reads walls: each character is a run of open edges and then a wall,
// but z has no wall. Versions of the game differ on the length of its run.
func (d *draft) soloAreas(text, what string) [][]int {
	n, across := d.n, d.n*(d.n-1)
	for _, runOfZ := range []int{25, 26} {
		var open []bool
		for i := 0; i < len(text) && len(open) <= 2*across+1; i++ {
			switch run := strings.IndexByte("_"+lower, text[i]); run {
			case -1:
				fail("the walls of the %s hold %q", what, text[i])
			case len(lower):
				open = append(open, slices.Repeat([]bool{true}, runOfZ)...)
			default:
				open = append(append(open, slices.Repeat([]bool{true}, run)...), false)
			}
		}
		if len(open) != 2*across+1 {
			continue
		}
		areas := newUnion(n * n)
		for edge := range across {
			line, place := edge/(n-1), edge%(n-1)
			if open[edge] {
				areas.join(line*n+place, line*n+place+1)
			}
			if open[across+edge] {
				areas.join(place*n+line, (place+1)*n+line)
			}
		}
		return groupsOf(labelsOf(n*n, areas.find))
	}
	fail("the walls of the %s do not cover exactly the %d edges", what, 2*across)
	return nil
}

// A union gives each cell another of its area, leading to one that stands for it.
type union []int

func newUnion(cells int) union { return labelsOf(cells, func(cell int) int { return cell }) }

func (u union) find(cell int) int {
	for u[cell] != cell {
		u[cell] = u[u[cell]]
		cell = u[cell]
	}
	return cell
}

func (u union) join(a, b int) { u[u.find(a)] = u.find(b) }
