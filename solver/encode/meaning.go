package encode

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Meaning is what a clause says about the puzzle.
type Meaning struct {
	Family *Family
	Text   string // in plain words: "r1c1 and r1c2 are not both 1"
	// The rule that the clause serves is about a cell, about a digit in a
	// house, or (a given, a definition) about neither.
	Cell  int           // or -1
	House *sudoku.House // or nil
	Digit int           // with House
	// AtLeastOne says that the clause is the whole rule "this cell has a digit"
	// or "this house has this digit".
	AtLeastOne bool
	// Part is the piece of a variant's rule that the clause states, or nil. Text then names the rule.
	Part *Part
}

// Explain says what clause k means.
func (f *Formula) Explain(k int) Meaning {
	c, _ := f.locate(k)
	m := Meaning{Family: c.family, Cell: int(c.subject.cell), Digit: int(c.subject.digit), Part: f.PartOf(k)}
	if c.subject.house >= 0 {
		m.House = &f.houses.Houses[c.subject.house]
	}
	clause := f.Clause(k, nil)
	m.AtLeastOne = c.subject != noSubject && c.pattern == nil && !slices.ContainsFunc(clause, cnf.Lit.Negative)
	switch {
	case m.AtLeastOne:
		m.Text = f.sayAtLeastOne(m, clause)
	case c.family == givens && len(clause) == 0:
		m.Text = "impossible: " + f.contradiction()
	case c.family == givens && clause[0].Negative():
		m.Text = f.Phrase(clause[0]) + " (pencil marks)"
	case c.family == givens:
		m.Text = f.Phrase(clause[0]) + " (given)"
	case m.Part != nil:
		m.Text = f.sayOfPart(m.Part, clause)
	default:
		m.Text = f.Say(clause)
	}
	return m
}

func (f *Formula) sayOfPart(part *Part, clause []cnf.Lit) string {
	if len(clause) == 0 {
		return "impossible: " + part.Name + " requires that " + f.Statement(part)
	}
	if c, ok := f.Candidate(clause[0].Var()); ok && len(clause) == 1 && clause[0].Negative() && part.Rule >= 0 && len(f.puzzle.Rules[part.Rule].Cells) > 0 && f.puzzle.Symbols == "" {
		return part.Name + " cannot hold " + aDigit(c.Digit) + " in " + f.puzzle.Shape.CellName(c.Cell)
	}
	text := f.Say(clause)
	if !strings.Contains(text, part.Name) {
		text += ", by " + part.Name
	}
	return text
}

func (f *Formula) sayAtLeastOne(m Meaning, clause []cnf.Lit) string {
	whole := len(clause) == f.puzzle.Shape.Size()
	if m.House == nil {
		name := f.puzzle.Shape.CellName(m.Cell)
		switch {
		case len(clause) == 0:
			return "impossible: the givens leave no digit for " + name
		case whole:
			return name + " has a digit"
		}
		return f.Say(clause)
	}
	digit := f.puzzle.Symbol(m.Digit)
	if len(clause) == 0 {
		return "impossible: the givens leave no place for " + digit + " in " + m.House.String()
	}
	if _, direct := f.Candidate(clause[0].Var()); !direct {
		return digit + " is in one of " + strconv.Itoa(len(clause)) + " triads of " + m.House.String()
	}
	if whole {
		return digit + " is somewhere in " + m.House.String()
	}
	return m.House.String() + " has its " + digit + " in " + f.cellList(f.candidatesOf(clause))
}

// Say words any clause over the formula's variables, such as a learned one.
func (f *Formula) Say(clause []cnf.Lit) string {
	var conditions, outcomes []cnf.Lit
	for _, lit := range clause {
		if lit.Negative() {
			conditions = append(conditions, lit.Not())
		} else {
			outcomes = append(outcomes, lit)
		}
	}
	switch {
	case len(clause) == 0:
		return "false: the empty clause cannot be satisfied"
	case len(clause) == 1:
		return f.Phrase(clause[0])
	case len(conditions) == 0:
		return f.sayAny(outcomes)
	case len(outcomes) > 0:
		return "if " + words.List(f.phrases(conditions), "and") + ", then " + f.sayAny(outcomes)
	case len(clause) == 2:
		return f.sayNotBoth(conditions[0], conditions[1])
	}
	last := len(conditions) - 1
	return "if " + words.List(f.phrases(conditions[:last]), "and") + ", then " + f.Phrase(conditions[last].Not())
}

func (f *Formula) sayNotBoth(x, y cnf.Lit) string {
	a, okA := f.Candidate(x.Var())
	b, okB := f.Candidate(y.Var())
	name, symbol := f.puzzle.Shape.CellName, f.puzzle.Symbol
	switch {
	case okA && okB && a.Digit == b.Digit && a != b:
		return name(a.Cell) + " and " + name(b.Cell) + " are not both " + symbol(a.Digit)
	case okA && okB && a.Cell == b.Cell && a != b:
		return name(a.Cell) + " is not both " + symbol(a.Digit) + " and " + symbol(b.Digit)
	}
	return "if " + f.Phrase(x) + ", then " + f.Phrase(y.Not())
}

// sayAny words a disjunction of positive literals.
func (f *Formula) sayAny(lits []cnf.Lit) string {
	direct := !slices.ContainsFunc(lits, func(lit cnf.Lit) bool { _, ok := f.Candidate(lit.Var()); return !ok })
	if direct && len(lits) > 1 {
		if text := f.sayOneOf(f.candidatesOf(lits), "", false); text != "" {
			return text
		}
		return f.sayByCell(f.candidatesOf(lits))
	}
	const mostSpelt = 4 // of a part's variables, whose phrases are long
	if len(lits) > mostSpelt && !slices.ContainsFunc(lits, func(lit cnf.Lit) bool { return f.SourceOf(lit.Var()) == nil }) {
		return "one of " + strconv.Itoa(len(lits)) + " cases holds, from " + f.Phrase(lits[0]) + " to " + f.Phrase(lits[len(lits)-1])
	}
	return words.List(f.phrases(lits), "or")
}

// sayByCell words a disjunction of candidates, naming each cell once: "r1c1 is 2 or 3, or r4c4 is 5".
func (f *Formula) sayByCell(candidates []sudoku.Candidate) string {
	var phrases []string
	last := " or "
	for len(candidates) > 0 {
		var here []sudoku.Candidate
		cell := candidates[0].Cell
		candidates = slices.DeleteFunc(candidates, func(c sudoku.Candidate) bool {
			if c.Cell == cell {
				here = append(here, c)
			}
			return c.Cell == cell
		})
		if phrases = append(phrases, f.sayOneOf(here, "", false)); len(here) > 1 {
			last = ", or "
		}
	}
	return strings.Join(phrases[:len(phrases)-1], ", ") + last + phrases[len(phrases)-1]
}

// sayOneOf words "one of these candidates holds" or its denial, for candidates
// that share a cell or a digit. For any others it returns "".
func (f *Formula) sayOneOf(candidates []sudoku.Candidate, where string, deny bool) string {
	is := " is "
	if deny {
		is = " is not "
	}
	first := candidates[0]
	if !slices.ContainsFunc(candidates, func(c sudoku.Candidate) bool { return c.Cell != first.Cell }) {
		digits := make([]string, len(candidates))
		for i, c := range candidates {
			digits[i] = f.puzzle.Symbol(c.Digit)
		}
		return f.puzzle.Shape.CellName(first.Cell) + is + words.List(digits, "or")
	}
	if slices.ContainsFunc(candidates, func(c sudoku.Candidate) bool { return c.Digit != first.Digit }) {
		return ""
	}
	if where == "" {
		where = f.cellList(candidates)
	}
	return f.puzzle.Symbol(first.Digit) + is + "in " + where
}

// cellList names the candidates' cells, and shortens an unbroken stretch of a line to its ends.
func (f *Formula) cellList(candidates []sudoku.Candidate) string {
	shape := f.puzzle.Shape
	names := make([]string, len(candidates))
	across, down := true, true
	for i, c := range candidates {
		names[i] = shape.CellName(c.Cell)
		across = across && c.Cell == candidates[0].Cell+i && shape.Row(c.Cell) == shape.Row(candidates[0].Cell)
		down = down && c.Cell == candidates[0].Cell+i*shape.Size()
	}
	if len(names) > 3 && (across || down) {
		return names[0] + "…" + names[len(names)-1]
	}
	return words.List(names, "or")
}

func (f *Formula) candidatesOf(lits []cnf.Lit) []sudoku.Candidate {
	var candidates []sudoku.Candidate
	for _, lit := range lits {
		candidates = append(candidates, f.Candidates(lit.Var())...)
	}
	return candidates
}

func (f *Formula) phrases(lits []cnf.Lit) []string {
	phrases := make([]string, len(lits))
	for i, lit := range lits {
		phrases[i] = f.Phrase(lit)
	}
	return phrases
}

// Phrase words a literal: "r4c7 is 5", "r4c7 is not 5", or for an auxiliary
// variable its name and sense, "t731 (2 is in row 1 of box 1)".
func (f *Formula) Phrase(lit cnf.Lit) string {
	if c, ok := f.Candidate(lit.Var()); ok {
		return f.sayOneOf([]sudoku.Candidate{c}, "", lit.Negative())
	}
	aux, ok := f.auxiliary(lit.Var())
	if !ok {
		return "variable " + lit.Var().Pos().String() + " is " + strconv.FormatBool(!lit.Negative())
	}
	if aux.source != nil && lit.Negative() {
		return f.Name(lit) + " (" + cmp.Or(aux.denial, "it is false that "+aux.sense) + ")"
	} else if aux.source != nil {
		return f.Name(lit) + " (" + aux.sense + ")"
	}
	sense := f.sayOneOf(f.candidatesOf(aux.members), aux.where, lit.Negative())
	if sense == "" || slices.ContainsFunc(aux.members, cnf.Lit.Negative) { // in an added rule
		if sense = words.List(f.phrases(aux.members), "or"); lit.Negative() {
			sense = "it is false that " + sense
		}
	}
	return f.Name(lit) + " (" + sense + ")"
}

// Name writes a literal briefly: "r4c7=5", "r4c7≠5", or for an auxiliary
// variable a letter and its DIMACS number, "¬s731".
func (f *Formula) Name(lit cnf.Lit) string {
	if c, ok := f.Candidate(lit.Var()); ok {
		sign := "="
		if lit.Negative() {
			sign = "≠"
		}
		return f.puzzle.Shape.CellName(c.Cell) + sign + f.puzzle.Symbol(c.Digit)
	}
	letter := "v"
	if aux, ok := f.auxiliary(lit.Var()); ok {
		letter = aux.letter
	}
	if lit.Negative() {
		letter = "¬" + letter
	}
	return letter + lit.Var().Pos().String()
}
