package lesson

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/internal/trace"
	"sudokusat/internal/trace/plain"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// A search is a lesson's clauses, and the solver's run on them up to the task.
type search struct {
	Lesson
	formula *plain.Formula
	view    *trace.View
	state   *trace.State
}

// run records the lesson's clauses under some decisions. The tests walk every lesson, so nothing can fail.
func (l Lesson) run(decide string) search {
	formula, _ := plain.Read(strings.NewReader(l.Clauses))
	choices, _ := trace.ParseChoices(decide, formula)
	recording, _ := trace.Record(context.Background(), formula, trace.Options{Textbook: true, Choices: choices})
	view := trace.NewView(formula, recording)
	return search{l, formula, view, view.At(l.Step)}
}

func (l Lesson) judgeSearch(answer string) Verdict {
	s := l.run(l.Decide)
	if l.Check == Level {
		return s.judgeLevel(answer)
	}
	clause, err := s.parse(answer)
	switch {
	case err != nil:
		return l.wrong(words.Capital(err.Error()) + ".")
	case l.Check == Learned:
		return s.judgeLearned(clause)
	case len(clause) != 1:
		return l.wrong("Name one literal, such as “" + l.Like + "”.")
	case s.state.Value(clause[0]) != trace.Unset:
		return l.wrong("That variable has a value already. Pick one that is open.")
	case l.Check == Decision:
		return s.judgeDecision(clause[0])
	default:
		return s.judgePropagation(clause[0])
	}
}

// parse reads one clause over the lesson's variables.
func (s search) parse(text string) (clause []cnf.Lit, err error) {
	if name, denied := strings.CutSuffix(text, " is false"); denied && !strings.Contains(name, " ") { // as a step's sentence has it
		text = "not " + name
	}
	typed, err := plain.Read(strings.NewReader(strings.TrimSuffix(text, " is true")))
	if err != nil {
		return nil, fmt.Errorf("%s. Here, write it like “%s”", strings.TrimPrefix(err.Error(), "line 1: "), s.Like)
	}
	if typed.NumClauses() != 1 || len(typed.Names) == 0 {
		return nil, fmt.Errorf("write it like “%s”", s.Like)
	}
	for _, lit := range typed.Clause(0, nil) {
		ours, err := s.formula.ParseToken(typed.Token(lit))
		if err != nil {
			return nil, fmt.Errorf("this formula has no variable “%.20s”", typed.Names[lit.Var()])
		}
		if !slices.Contains(clause, ours) {
			clause = append(clause, ours)
		}
	}
	return clause, nil
}

// counterexample words a model in which a clause is false, if there is one.
func (s search) counterexample(clause ...cnf.Lit) (text string, found bool) {
	model := modelWithout(cdcl.New(s.formula, cdcl.Options{}), clause...)
	var names []string
	for v, value := range model {
		lit := cnf.FromDIMACS(v + 1)
		if !value {
			lit = lit.Not()
		}
		names = append(names, s.formula.Name(lit))
	}
	return "every clause holds with " + words.List(names, "and"), model != nil
}

func (s search) judgePropagation(lit cnf.Lit) Verdict {
	for k, clause := range s.formula.All() {
		if s.state.Status(clause) == trace.Unit && slices.Contains(clause, lit) {
			return Verdict{Right: true, Text: "In clause " + strconv.Itoa(k+1) + " every other literal is false.", Decide: s.Decide, Step: s.Step + 1}
		}
	}
	if model, found := s.counterexample(lit); found {
		return s.wrong("Nothing forces that: " + model + ".")
	}
	return s.wrong("That will come out true, but not yet: no clause has " + s.formula.Name(lit) + " as its last literal that is not false.")
}

func (s search) judgeDecision(lit cnf.Lit) Verdict {
	decide := trace.Choices{{Lit: lit}}.Text(s.formula)
	run := s.run(decide).view
	first, _ := run.Next(0, trace.AnyDecision)
	stall, _ := run.Next(first, trace.AnyDecision)
	if conflict, found := run.Next(first, trace.AnyConflict); found && conflict < stall {
		return Verdict{Right: true, Text: "Propagation makes every literal of " + run.Step(conflict).Clause.String() + " false.", Decide: decide, Step: conflict}
	}
	model, _ := s.counterexample(lit.Not())
	return Verdict{Text: "No conflict follows from that: " + model + ".", Decide: decide, Step: stall - 1}
}

func (s search) judgeLearned(clause []cnf.Lit) Verdict {
	if model, found := s.counterexample(clause...); found {
		return s.wrong("That would lose a model: " + model + ", and yours does not.")
	}
	level, latest := s.state.Step().Level, 0
	for _, lit := range clause {
		if s.state.Value(lit) != trace.False {
			return s.wrong("That follows from the formula, but " + s.formula.Name(lit) + " is not false now, so it would not have stopped this conflict.")
		}
		if int(s.state.Fact(lit.Var()).Level) == level {
			latest++
		}
	}
	if latest != 1 {
		return s.wrong(fmt.Sprintf("That follows from the formula, but %d of its literals are of level %d, so it would force nothing once that level is undone. "+
			"Replace one by what forced it.", latest, level))
	}
	learned := s.view.Analysis(s.Step + 1).Learned
	text := "It follows from the formula, is false now, and has one literal of this level. The solver learns "
	if slices.Equal(slices.Sorted(slices.Values(clause)), slices.Sorted(slices.Values(learned.Lits))) {
		text += "the same."
	} else {
		text += "another, " + trace.Write(s.formula, learned.Lits, len(learned.Lits)) + ", as it stops at the first that it comes to. The graph shows that one."
	}
	return Verdict{Right: true, Decide: s.Decide, Step: s.Step + 1, Text: text}
}

func (s search) judgeLevel(answer string) Verdict {
	conflict := s.view.Analysis(s.Step + 1)
	level, err := strconv.Atoi(strings.TrimSpace(strings.TrimPrefix(strings.ToLower(answer), "level")))
	asserted, other := conflict.Learned.Lits[0], conflict.Learned.Lits[1]
	switch {
	case err != nil || level < 0 || level > conflict.Level:
		return s.wrong(fmt.Sprintf("The levels run from 0 to %d.", conflict.Level))
	case level == conflict.Level:
		return s.wrong("That undoes nothing: the clause would still be false.")
	case level > conflict.BackTo:
		return s.wrong(fmt.Sprintf("There it does force %s, but none of its literals is of level %d. It would have forced it earlier.", s.formula.Name(asserted), level))
	case level < conflict.BackTo:
		return s.wrong(fmt.Sprintf("Too far: there both %s and %s are open, so the clause forces nothing.", s.formula.Name(asserted), s.formula.Name(other)))
	}
	return Verdict{Right: true, Decide: s.Decide, Step: s.Step + 2,
		Text: fmt.Sprintf("There %s is still false, so the clause forces %s.", s.formula.Name(other), s.formula.Name(asserted))}
}
