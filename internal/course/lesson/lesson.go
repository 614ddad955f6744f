// Package lesson is the course that the page teaches. A lesson is a file in
// lessons/: one idea, and one task whose answer is judged by what it means.
//
// A file has lines of "key: value", and a value goes on over indented lines.
// The keys are the fields of Lesson, in lower case. In the texts, [words] link
// to the glossary and `this` is code.
package lesson

import (
	"embed"
	"strconv"
	"strings"
	"sync"

	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// A Lesson is about either a Puzzle or some Clauses.
type Lesson struct {
	ID    string // the file's name after its number; links name it
	Title string
	Idea  string
	Task  string
	After string // what to take away, once the task is done

	Check  Check
	Start  string // what the answer's field holds at first
	Like   string // what an answer looks like
	Answer string // a right one

	Puzzle   string
	Encoding encode.Encoding
	Without  string // the families that the page leaves out
	Unjudged string // those that the check leaves out, where they differ
	Caveat   string // says so, after a counterexample
	Show     string // the clause to open the Formula tab at, in DIMACS

	Clauses string // with named variables
	Decide  string // the decisions to take for the solver, as a link has them
	Step    int    // of the run, where the task is set
}

// A Check is what sort of answer a task has.
type Check string

// The checks.
const (
	Variable    Check = "variable"    // the number of the variable that Answer is
	Clause      Check = "clause"      // in DIMACS, which means what Answer does
	Rules       Check = "rules"       // in the notation, which mean what Answer does
	NoGuess     Check = "no-guess"    // redundant rules, with which propagation solves the puzzle
	Propagation Check = "propagation" // a literal that is forced at the step
	Decision    Check = "decision"    // a literal that leads to a conflict
	Learned     Check = "learned"     // a clause to learn from the conflict that follows the step
	Level       Check = "level"       // to jump back to from that conflict
)

//go:embed lessons
var files embed.FS

// All lists the lessons in order.
var All = sync.OnceValue(func() (all []Lesson) {
	entries, _ := files.ReadDir("lessons") // embedded files are always there
	for _, entry := range entries {
		text, _ := files.ReadFile("lessons/" + entry.Name())
		_, id, _ := strings.Cut(strings.TrimSuffix(entry.Name(), ".txt"), "-")
		all = append(all, parse(id, string(text)))
	}
	return all
})

func parse(id, text string) Lesson {
	f, key := map[string]string{}, ""
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(line, " ") {
			key, line, _ = strings.Cut(line, ":")
		}
		f[key] = strings.TrimSpace(f[key] + "\n" + strings.TrimSpace(line))
	}
	step, _ := strconv.Atoi(f["step"])
	return Lesson{
		ID: id, Title: f["title"], Idea: f["idea"], Task: f["task"], After: f["after"],
		Check: Check(f["check"]), Start: f["start"], Like: f["like"], Answer: f["answer"],
		Puzzle: f["puzzle"], Encoding: encode.Encoding(f["encoding"]), Without: f["without"], Unjudged: f["unjudged"], Caveat: f["caveat"], Show: f["show"],
		Clauses: f["clauses"], Decide: f["decide"], Step: step,
	}
}

// Grid is the lesson's puzzle, or an empty 4×4.
func (l Lesson) Grid() sudoku.Grid {
	if grid, err := format.Parse(l.Puzzle, format.Options{}); err == nil {
		return grid
	}
	return sudoku.Empty(sudoku.Shape{BoxRows: 2, BoxCols: 2})
}

// Options are those of the lesson's formula, with some rules added.
func (l Lesson) Options(rules string) encode.Options {
	return encode.Options{Encoding: l.Encoding, AMO: encode.Pairwise, Numbering: encode.Dense, Without: l.Without, Add: rules}
}

// A Verdict is the reply to an answer, with what the page should show of it.
type Verdict struct {
	Right bool
	Text  string

	Rules  string             // the answer in the notation, where it is sound enough to add to the formula
	Digits [][]int            // a counterexample, by cell
	Marked []sudoku.Candidate // what to look at

	Decide string // the run to show, as for a Lesson
	Step   int
}

// Judge checks an answer.
func (l Lesson) Judge(answer string) Verdict {
	if answer = strings.TrimSpace(answer); answer == "" {
		return l.wrong("Type an answer first.")
	}
	switch l.Check {
	case Variable:
		return l.judgeVariable(answer)
	case Clause:
		return l.judgeClause(answer)
	case Rules:
		if clause, err := l.ParseClause(answer); err == nil { // as the viewer prints it
			answer = l.rule(clause)
		}
		return l.judgeRules(answer, l.Answer)
	case NoGuess:
		return l.judgeNoGuess(answer)
	default:
		return l.judgeSearch(answer)
	}
}

func (l Lesson) wrong(text string) Verdict {
	return Verdict{Text: text, Decide: l.Decide, Step: l.Step}
}
