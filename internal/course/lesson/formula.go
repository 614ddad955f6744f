package lesson

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// ParseClause reads a clause of the lesson's formula in DIMACS, with or without its closing 0.
func (l Lesson) ParseClause(text string) (clause []cnf.Lit, err error) {
	n := l.Grid().Shape.Size()
	for word := range strings.FieldsSeq(strings.TrimSuffix(strings.ReplaceAll(text, "−", "-"), " 0")) {
		number, err := strconv.Atoi(word)
		if err != nil || number == 0 || number > n*n*n || number < -n*n*n {
			return nil, fmt.Errorf("“%.20s” is no variable: they run from 1 to %d", word, n*n*n)
		}
		clause = append(clause, cnf.FromDIMACS(number))
	}
	return clause, nil
}

func (l Lesson) formula() *encode.Formula {
	formula, _ := encode.New(l.Grid(), l.Options("")) // the tests walk every lesson
	return formula
}

func (l Lesson) judgeVariable(answer string) Verdict {
	lits, err := l.ParseClause(answer)
	if err != nil {
		return l.wrong(err.Error() + ".")
	}
	if len(lits) != 1 || lits[0].Negative() {
		return l.wrong("A variable is one number, with no sign.")
	}
	formula, number := l.formula(), lits[0].String()
	return Verdict{Right: number == l.Answer, Marked: formula.Candidates(lits[0].Var()),
		Text: "Variable " + number + " says that " + formula.Phrase(lits[0]) + ", as marked on the grid."}
}

func (l Lesson) judgeClause(answer string) Verdict {
	lits, err := l.ParseClause(answer)
	if err != nil {
		return l.wrong(err.Error() + ". Write the clause in numbers, like “" + l.Like + "”.")
	}
	wanted, _ := l.ParseClause(l.Answer)
	theirs := l.rule(lits)
	verdict := l.judgeRules(theirs, l.rule(wanted))
	verdict.Text, verdict.Rules = "Your clause reads "+theirs+". "+verdict.Text, ""
	return verdict
}

// rule writes a clause in the notation.
func (l Lesson) rule(clause []cnf.Lit) string {
	formula, names := l.formula(), make([]string, len(clause))
	for i, lit := range clause {
		names[i] = formula.Name(lit)
	}
	return strings.Join(names, " ∨ ")
}

// judgeRules holds that an answer and the wanted rules allow the same grids.
func (l Lesson) judgeRules(answer, wanted string) Verdict {
	l.Without = cmp.Or(l.Unjudged, l.Without)
	theirs, err := encode.New(l.Grid(), l.Options(answer))
	if err != nil {
		return l.wrong(words.Capital(err.Error()) + ".")
	}
	ours, _ := encode.New(l.Grid(), l.Options(wanted))
	verdict := Verdict{Rules: answer}
	if verdict.counter(ours, theirs, "Too strong: this rules out the grid on the board, by demanding that ") ||
		verdict.counter(theirs, ours, "Too weak: this allows the grid on the board, which breaks the demand that ") {
		verdict.Text = strings.TrimSpace(verdict.Text + " " + l.Caveat)
		return verdict
	}
	verdict.Right = true
	return verdict
}

// counter looks for a model of one formula that breaks a clause of another, and
// makes that the verdict. Both have no variables but the cells'.
func (v *Verdict) counter(allows, forbids *encode.Formula, text string) (found bool) {
	solver := cdcl.New(allows, cdcl.Options{})
	for _, clause := range forbids.All() {
		if model := modelWithout(solver, clause...); model != nil {
			v.Text, v.Digits = text+forbids.Say(clause)+".", allows.Digits(model)
			for _, lit := range clause {
				v.Marked = append(v.Marked, forbids.Candidates(lit.Var())...)
			}
			return true
		}
	}
	return false
}

// modelWithout is a model in which a clause is false, or nil.
func modelWithout(solver *cdcl.Solver, clause ...cnf.Lit) cnf.Model {
	denial := make([]cnf.Lit, len(clause))
	for i, lit := range clause {
		denial[i] = lit.Not()
	}
	if solver.Solve(denial...) != cdcl.Satisfiable {
		return nil
	}
	return solver.Model()
}

func (l Lesson) judgeNoGuess(answer string) Verdict {
	blank := sudoku.Empty(l.Grid().Shape)
	theirs, err := encode.New(blank, l.Options(answer))
	if err != nil {
		return l.wrong(words.Capital(err.Error()) + ".")
	}
	sudokus, _ := encode.New(blank, encode.Options{})
	verdict := Verdict{Rules: answer}
	if verdict.counter(sudokus, theirs, "That changes the game: it rules out the valid grid on the board, by demanding that ") {
		return verdict
	}
	theirs, _ = theirs.For(l.Grid())
	before, after := decisions(l.formula()), decisions(theirs)
	verdict.Right = after == 0
	verdict.Text = "Every Sudoku obeys that. The solver needs " + words.Count(after, "decision") + " with it, and " + words.Int(before) + " without."
	return verdict
}

func decisions(formula cnf.Formula) int64 {
	solver := cdcl.New(formula, cdcl.Options{})
	solver.Solve()
	return solver.Stats().Decisions
}
