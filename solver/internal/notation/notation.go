// Package notation reads rules that people write, one a line, and spells out
// what they state for a grid:
//
//	r1c1=5 or r2c2!=3
//	for r, c: some d: x(r,c,d)
//	for d: exactly one i: x(i, n+1-i, d)
//
// The grammar is in parse.go and expression.go. Parsing builds closures, which
// Expand then runs.
package notation

import (
	"fmt"
	"io"
	"strings"

	"sudokusat/solver/internal/textin"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// The limits on the text. Those on what it states are in expand.go.
const (
	MaxBytes   = 1 << 20
	maxRules   = 1000
	maxFactors = 500 // in one expression
	maxDepth   = 50  // of brackets and of names
)

// An Error is a fault in a rule.
type Error struct {
	Line, Column int // from 1; columns count characters
	Message      string
}

func (e *Error) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Message)
}

// A Rule is one line.
type Rule struct {
	Line    int
	Text    string // without its comment
	Comment string
	Typeset string // as encode.Family.Notation describes

	run func(*expansion)
}

// A Literal says that a cell holds a digit, or that it does not.
type Literal struct {
	sudoku.Candidate
	Negative bool
}

// A Statement says that at least one of its literals is true, or at most one, or both.
type Statement struct {
	AtLeastOne, AtMostOne bool
	Literals              []Literal // only lent
}

// Parse reads the rules, or returns the first *Error.
func Parse(text string) (rules []Rule, err error) {
	if len(text) > MaxBytes {
		return nil, &Error{1, 1, "the rules are past the limit of " + words.Int(MaxBytes) + " bytes"}
	}
	clean, err := io.ReadAll(textin.NewReader(strings.NewReader(text)))
	if err != nil {
		return nil, &Error{1, 1, err.Error()}
	}
	number := 0
	defer catch(&err, &number)
	for line := range strings.Lines(string(clean)) {
		number++
		code, comment, _ := strings.Cut(line, "#")
		p := &parser{tokens: tokenize(code), names: []string{"n", "h", "w"}}
		if p.peek() == end {
			continue
		}
		if len(rules) == maxRules {
			fail(1, "there are more than %s rules", words.Int(maxRules))
		}
		run := p.rule()
		rules = append(rules, Rule{number, strings.TrimSpace(code), strings.TrimSpace(comment), strings.Join(p.typeset, " "), run})
	}
	return rules, nil
}

// fail abandons the parsing or expanding of a rule, from however deep within it.
func fail(column int, format string, args ...any) {
	panic(&Error{Column: column, Message: fmt.Sprintf(format, args...)})
}

// catch, deferred, turns a fail into an error on a line.
func catch(err *error, line *int) {
	switch fault := recover().(type) {
	case nil:
	case *Error:
		fault.Line, *err = *line, fault
	default:
		panic(fault)
	}
}
