package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// namesRule reports text that speaks of more than the classic rules.
func namesRule(text string) bool {
	if tallyOf(text).longestWord < 4 {
		return false
	}
	text = strings.ToLower(text)
	return slices.Contains([]string{"rules", "constraints", "hyper", "clique", "even:", "odd:"}, text) || strings.Contains(" "+text, " x sudoku") || holdsAny(text, "cage", "killer", "diagonal", "regions", "region map", "jigsaw", "irregular", "thermo", "arrow",
		"kropki", "knight", "antiking", "anti-king", "anti king", "disjoint", "greater than", "are even", "are odd", "consecutive", "windoku", "hypersudoku", "hyper sudoku", "sandwich", "renban", "whisper", "palindrome", "samurai", "xsudoku", "x-sudoku", "sudoku x", "sudoku-x")
}

// namesCells reports text that is mostly names such as r4c7.
func namesCells(text string) bool {
	names := 0
	for i := 0; i+3 < len(text); i++ {
		if text[i]|' ' == 'r' && isDigit(rune(text[i+1])) && text[i+2]|' ' == 'c' && isDigit(rune(text[i+3])) {
			names++
		}
	}
	return 12*names > len(text)
}

// looksLikeClue reports a line that is no part of a grid, but may be part of its puzzle.
func looksLikeClue(l *line) bool {
	t := tallyOf(l.raw)
	isSum := t.digits > max(4, t.letters) && strings.Contains(l.raw, "=") && strings.Count(l.raw, " ") > 2
	return isSum || namesCells(l.raw) || namesRule(l.raw) || l.framed && l.tally.cells() >= 9 && l.tally.blanks() > 2
}

func notUsed(number int, text string) string {
	return fmt.Sprintf("%q on line %d may be part of a puzzle, but was not used", shorten(strings.TrimSpace(text)), number)
}

const isMap = "this grid looks like a map of regions or cages, and not like a puzzle"

// looksLikeMap reports n² cells of which so many are like their neighbours that
// they must name areas.
func looksLikeMap(cells []cell, n int) bool {
	var counts [sudoku.MaxSize + 1]uint16
	alike := 0
	for i, c := range cells {
		if counts[uint8(c)]++; n == 0 || c.isMark() || int(counts[uint8(c)]) > 2*n || i == 2*n && alike < n/4 {
			return false
		}
		if i%n > 0 && c == cells[i-1] || i >= n && c == cells[i-n] {
			alike++
		}
	}
	return 5*alike > 2*n*n
}

// extends reports that later is the puzzle with as much or more of it filled in.
func extends(later, puzzle []cell) bool {
	for i, c := range puzzle {
		if len(later) != len(puzzle) || c != 0 && !c.isMark() && !isX(c.char()) && later[i] != c {
			return false
		}
	}
	return true
}

const isFormula = "this is a DIMACS formula, not a puzzle"

// foreignLine says what the input is, given a line that only a formula or a SAT
// solver's answer has. For any other line it returns "".
func foreignLine(text string) string {
	if strings.HasPrefix(text, "p cnf") {
		return isFormula
	} else if slices.Contains([]string{"SAT", "UNSAT", "SATISFIABLE", "UNSATISFIABLE"}, strings.TrimPrefix(text, "s ")) {
		return "this is a SAT solver's answer, not a puzzle"
	}
	return ""
}

// isClauses recognises DIMACS without its header: lines of numbers that end in 0,
// among them one that no cell could be.
func (p *parser) isClauses() bool {
	isLiteral, i := false, 0
	for ; i < 20 && p.at(i).kind == row; i++ {
		numbers := strings.Fields(p.at(i).text)
		for at, word := range numbers {
			number, err := strconv.Atoi(word)
			if err != nil || (number == 0) != (at == len(numbers)-1) || len(numbers) < 2 {
				return false
			}
			isLiteral = isLiteral || number < -1 || len(numbers) == 2 && number > 9
		}
	}
	return isLiteral && (i >= 3 || p.at(i).kind == endOfInput)
}
