package cli

import (
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
)

// A jsonStep is one line of --format json.
type jsonStep struct {
	Step  int `json:"step"`
	Level int `json:"level"`
	jsonFact
	Eliminations int        `json:"eliminations,omitzero"`
	Auxiliaries  int        `json:"auxiliaries,omitzero"`
	Folded       []jsonFact `json:"folded,omitzero"`
	Solution     []int      `json:"solution,omitzero"`
	Model        []int      `json:"model,omitzero"`
	Stats        *jsonTotal `json:"stats,omitzero"`
	Variables    []string   `json:"variables,omitzero"`
	inside
}

// A jsonFact is what a step and a folded assignment have in common. Numbers count from 1.
type jsonFact struct {
	Kind      string          `json:"kind"`
	Text      string          `json:"text"`
	Technique trace.Technique `json:"technique,omitzero"`
	Literal   int             `json:"literal,omitzero"`
	Row       int             `json:"row,omitzero"`
	Column    int             `json:"column,omitzero"`
	Digit     int             `json:"digit,omitzero"`
	jsonClause
	Literals []int `json:"literals,omitzero"`
}

type jsonTotal struct {
	Decisions   int `json:"decisions"`
	Conflicts   int `json:"conflicts"`
	Learned     int `json:"learned"`
	Restarts    int `json:"restarts"`
	Assignments int `json:"assignments"`
}

func (t *tracer) toJSON(state *trace.State, end ending) jsonStep {
	step := t.last
	line := jsonStep{
		Step: step.Number, Level: step.Level, jsonFact: t.factJSON(state, step),
		Eliminations: step.Eliminations, Auxiliaries: step.Auxiliaries, inside: t.inside(step),
	}
	if t.unfold {
		for _, each := range state.Folded(0) {
			line.Folded = append(line.Folded, t.factJSON(state, each))
		}
	}
	for _, digit := range end.solution.Cells {
		line.Solution = append(line.Solution, int(digit))
	}
	line.Model = t.dimacs(end.model)
	if step.Kind == trace.Start && t.plain != nil {
		line.Variables = t.plain.Names
	}
	if step.Kind == trace.Solved || step.Kind == trace.Unsolvable {
		totals := jsonTotal(state.Totals())
		line.Stats = &totals
	}
	return line
}

func (t *tracer) factJSON(state *trace.State, step trace.Step) jsonFact {
	fact := jsonFact{Kind: t.kind(step), Text: step.Text, Technique: step.Technique}
	if step.Kind.Places() {
		fact.Literal = t.number(step.Lit)
	}
	if step.Kind.Places() && t.plain == nil {
		if c, ok := t.grid.Candidate(step.Lit.Var()); ok {
			shape := t.grid.Puzzle().Shape
			fact.Row, fact.Column, fact.Digit = shape.Row(c.Cell)+1, shape.Col(c.Cell)+1, c.Digit
		}
	}
	fact.jsonClause = clauseJSON(step.Clause)
	switch {
	case step.Clause != trace.NoClause:
		fact.Literals = t.dimacs(append([]cnf.Lit{}, state.Clause(step.Clause)...))
	case step.Kind == trace.Flip && t.plain != nil:
		// DPLL keeps no clause, but has shown that the guesses which stand force this literal.
		reason := []cnf.Lit{step.Lit}
		for _, guess := range state.Guesses() {
			reason = append(reason, guess.Lit.Not())
		}
		fact.Literals = t.dimacs(reason)
	}
	return fact
}

// A jsonClause names a clause of the formula, or a learned one.
type jsonClause struct {
	Clause  int `json:"clause,omitzero"`
	Learned int `json:"learned,omitzero"`
}

func clauseJSON(clause trace.Ref) jsonClause {
	if id, ok := clause.Learned(); ok {
		return jsonClause{Learned: id + 1}
	}
	return jsonClause{Clause: int(clause) + 1}
}

// number is a literal as the user's file, or encode, writes it.
func (t *tracer) number(lit cnf.Lit) int {
	if t.plain != nil {
		return t.plain.DIMACS(lit)
	}
	return lit.DIMACS()
}

// dimacs numbers literals. Only nil gives nil, so that an empty clause is written.
func (t *tracer) dimacs(lits []cnf.Lit) []int {
	if lits == nil {
		return nil
	}
	numbers := make([]int, len(lits))
	for i, lit := range lits {
		numbers[i] = t.number(lit)
	}
	return numbers
}
