package format

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// gistOf reduces text to its words and signs, in lower case and between spaces.
// A number becomes 9, and the name of a cell, such as r4c7 or D7, becomes @.
func gistOf(text string) string {
	gist, previous := append(make([]byte, 0, 64), ' '), ' '
	for _, r := range text[:min(len(text), 400)] + " " {
		last := gist[len(gist)-1]
		if isLetter(r) || isDigit(r) {
			if isUpper(r) && isLower(previous) {
				gist = append(gist, ' ')
			}
			if isLetter(r) {
				gist = append(gist, byte(r|' '))
			} else if last != '9' {
				gist = append(gist, '9')
			}
		} else if last != ' ' {
			start := bytes.LastIndexByte(gist, ' ') + 1
			if word := gist[start:]; string(word) == "r9c9" || len(word) == 2 && word[0] >= 'a' && word[0] <= 'j' && word[1] == '9' {
				gist = append(gist[:start], '@')
			}
			gist = append(gist, ' ')
		}
		if previous = r; strings.ContainsRune("=<>+", r) {
			gist = append(gist, byte(r), ' ')
		}
	}
	return string(gist)
}

// namesRule reports text that speaks of more than the classic rules.
func namesRule(text string) bool {
	if tallyOf(text).longestWord < 2 {
		return false
	}
	gist := strings.ReplaceAll(gistOf(text), " = ", " ")
	first, rest, _ := strings.Cut(gist[1:], " ")
	return isAny(gist, " rules ", " constraints ", " clique ", " even ", " odd ", " sums ") || !holdsAny(gist, "arrow key") && holdsAny(gist, ruleNames...) ||
		isAny(first, "variant", "variants", "rules") && rest != "" && !holdsAny(gist, "classic", "standard", "normal", "regular")
}

var ruleNames = strings.Split("cage,killer,diagonal, diag ,regions,region map,extra region,jigsaw,irregular,thermo, arrow,kropki,knight,antiking,anti king,king s move,kings move,toroidal,column major,disjoint,"+
	"greater than,inequalit,are even,are odd,odd even,even odd,consecutive,windoku, hyper ,hypersudoku,sandwich,renban,whisper,palindrome,samurai,asterisk ,"+
	"girandola,center dot,centre dot,skyscraper,futoshiki,adjacent cells,also contain, sum 9,add up to,xsudoku, x sudoku,sudoku x ,type x ,mode x ,kind x , isx ,type custom", ",")

// looksLikeClue reports a line that is no part of a grid, but may be part of its puzzle.
func looksLikeClue(l *line) bool {
	t := tallyOf(l.raw)
	if rulerLength(l) > 0 || strings.Count(l.raw, "1..") > 1 && t.marks < 8 { // labels, or ranges
		return false
	} else if namesRule(l.raw) || l.framed && (l.tally.blanks() > 2 && longestWord(l.text) > 7 || len(l.cells(byWord)) > 5 && l.tally.blanks() > 0) {
		return true
	}
	if t.digits < 3 {
		return false
	}
	gist := gistOf(l.raw)
	return holdsAny(gist, "@ = 9", "@ < @", "@ > @", "@ + @", "@ @", "between @", "9 9 = 9", "9 in @", "9 at @", "9 in row 9") ||
		strings.Count(gist, "= 9") > 2 && t.digits > t.letters || strings.Contains(gist, "9 9 9 9") && t.letters < 8 && !strings.Contains(gist, "+")
}

// besideRows names what stands in the rows of a grid and is no cell: a different
// word on most of them, signs between cells, or brackets around some of the digits.
func besideRows(r *reading) string {
	remarks, marked := map[string]bool{}, 0
	for _, l := range r.rows {
		if !r.byRows || l.list || l.name == "" && !strings.ContainsAny(l.text, "<[(") {
			continue
		}
		text := strings.Map(asParenthesis, l.text)
		for i := 2; i < len(text); i++ {
			if text[i-2] == '(' && isDigit(rune(text[i-1])) && text[i] == ')' || text[i-1] == '<' && isDigit(rune(text[i])) && !strings.Contains(text[i:min(i+3, len(text))], ">") {
				marked++
			}
		}
		if len(l.name) > 3 {
			remarks[gistOf(l.name)] = true
		}
		if 2*len(remarks) > len(r.rows)+2 {
			return notUsed(l.number, l.name)
		}
	}
	if marked > 0 && marked < r.Grid.Filled() && len(r.rows) < 10 {
		return "some digits have brackets or signs, but all are read as plain givens"
	}
	return ""
}

func notUsed(number int, text string) string {
	return fmt.Sprintf("%q on line %d may be part of a puzzle, but was not used", shorten(strings.TrimSpace(text)), number)
}

const isMap = "this grid looks like a map of regions, cages or flags, and not like a puzzle"

// looksLikeMap reports n² cells of which so many are like their neighbours that
// they must name areas.
func looksLikeMap(cells []cell, n int) bool {
	var counts [sudoku.MaxSize + 1]uint16
	alike := 0
	for i, c := range cells {
		if counts[uint8(c)]++; n == 0 || c.isMark() || int(counts[uint8(c)]) > n+n*min(1, int(uint8(c))) || i == 2*n && alike < n/4 {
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
		if len(later) != len(puzzle) || !c.isBlank() && later[i] != c {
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
