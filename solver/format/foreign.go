package format

import (
	"strconv"
	"strings"
)

const (
	isFormula = "this is a DIMACS formula, not a puzzle"
	isAnswer  = "this is a SAT solver's answer, not a puzzle"
)

// foreignLine says what the input is, given a line that only a formula or a SAT
// solver's answer has. For any other line it returns "".
func foreignLine(text string) string {
	switch text {
	case "SAT", "UNSAT", "SATISFIABLE", "UNSATISFIABLE", "s SATISFIABLE", "s UNSATISFIABLE":
		return isAnswer
	}
	if strings.HasPrefix(text, "p cnf") {
		return isFormula
	}
	return ""
}

// isClauses recognises DIMACS without its header: lines of numbers that end in 0,
// among them one that no cell could be.
func (p *parser) isClauses() bool {
	isLiteral := false
	i := 0
	for ; i < 20 && p.at(i).kind == row; i++ {
		numbers := strings.Fields(p.at(i).text)
		if len(numbers) < 2 || numbers[len(numbers)-1] != "0" {
			return false
		}
		for _, word := range numbers[:len(numbers)-1] {
			number, err := strconv.Atoi(word)
			if err != nil || number == 0 {
				return false
			}
			isLiteral = isLiteral || number < -1 || len(numbers) == 2 && number > 9
		}
	}
	return isLiteral && (i >= 3 || p.at(i).kind == endOfInput)
}
