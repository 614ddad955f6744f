package trace

import (
	"slices"
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// mostSpelt is the number of facts that a sentence spells out. Past it, it counts them.
const mostSpelt = 4

// sayFact words an assignment as "what: why.", and names the technique that it matches.
func (s *State) sayFact(f *fact, kind Kind) (string, Technique) {
	var why string
	var technique Technique
	_, learned := f.reason.Learned()
	switch {
	case kind == Given && f.lit.Negative() && !s.formula.Adopted():
		why = "the pencil marks rule it out, and " + f.reason.String() + " says just that"
	case kind == Given:
		why = "it is given, and " + f.reason.String() + " says just that"
	case kind == Decision:
		why = "this is the solver's guess, which opens level " + words.Int(f.level)
	case kind == Chosen:
		why = "this is your guess, which opens level " + words.Int(f.level)
	case f.reason == NoClause:
		why = "guessing that " + s.formula.Phrase(f.lit.Not()) + " led only to conflict, so the solver tries the opposite"
	case learned && len(s.Clause(f.reason)) == 1:
		why = f.reason.String() + " has this one literal, so it holds whatever is guessed"
	case kind == Flip:
		why = "back at level " + words.Int(f.level) + ", " + f.reason.String() + " forces it, because " + s.sayCauses(f)
	case learned:
		why = f.reason.String() + " forces it, because " + s.sayCauses(f)
	default:
		why, technique = s.sayPropagation(f)
	}
	return words.Capital(s.formula.Phrase(f.lit)) + ": " + why + ".", technique
}

// sayPropagation words why a clause of the formula forced a fact.
func (s *State) sayPropagation(f *fact) (string, Technique) {
	meaning, clause, name := s.formula.Explain(int(f.reason)), s.Clause(f.reason), f.reason.String()
	c, direct := s.formula.Candidate(f.lit.Var())
	switch {
	case direct && meaning.AtLeastOne && meaning.House == nil:
		return name + " " + s.sayNeed(meaning) + ", and " + s.sayOthersOut(len(clause), "digit"), NakedSingle
	case direct && meaning.AtLeastOne:
		return name + " " + s.sayNeed(meaning) + ", and " + s.sayOthersOut(len(clause), "place"), HiddenSingle
	case meaning.AtLeastOne:
		return name + " " + s.sayNeed(meaning) + ", and " + sayRuledOut(len(clause)-1, "triad", ""), ""
	case len(clause) == 1:
		return name + " has this one literal", ""
	case direct && !f.lit.Negative() && meaning.Family.ID == triadFamily:
		return s.sayLastOfTriad(f, c)
	case direct && !f.folded && f.lit.Negative():
		if lock, ok := lockBehind(s.formula, f.assignment, func(v cnf.Var) Ref { return s.factOf(v).reason }); ok {
			return s.sayLocked(f, c, lock), LockedCandidate
		}
	}
	limit := s.sayLimit(meaning)
	switch {
	case limit == "":
		return name + " forces it, because " + s.sayCauses(f), ""
	case s.allDirect(clause):
		return s.sayCauses(f) + ", and " + name + " allows " + limit, ""
	}
	return name + ", part of the rule that allows " + limit + ", forces it because " + s.sayCauses(f), ""
}

// sayNeed words an at-least-one clause: "needs a 5 somewhere in row 4".
func (s *State) sayNeed(m encode.Meaning) string {
	if m.House == nil {
		return "needs a digit in " + s.formula.Puzzle().Shape.CellName(m.Cell)
	}
	return "needs " + s.aDigit(m.Digit) + " somewhere in " + m.House.String()
}

// sayLimit words the at-most-one rule that a clause serves, "only one 5 in row
// 4", or is empty if it serves none.
func (s *State) sayLimit(m encode.Meaning) string {
	switch {
	case m.AtLeastOne:
	case m.House != nil:
		return "only one " + s.formula.Puzzle().Symbol(m.Digit) + " in " + m.House.String()
	case m.Cell >= 0:
		return "only one digit in " + s.formula.Puzzle().Shape.CellName(m.Cell)
	}
	return ""
}

// sayOthersOut words the fate of the other members of an at-least-one clause,
// which under Compact lists only those that the givens leave.
func (s *State) sayOthersOut(members int, noun string) string {
	switch members {
	case s.formula.Puzzle().Shape.Size():
		return sayRuledOut(members-1, noun, "")
	case 1:
		return "the givens leave no other " + noun
	}
	return sayRuledOut(members-1, noun, " that the givens leave")
}

func sayRuledOut(others int, noun, which string) string {
	switch others {
	case 0:
		return "there is no other " + noun + which
	case 1:
		return "the other " + noun + which + " is ruled out"
	}
	return "the other " + spell(others) + " " + noun + "s" + which + " are ruled out"
}

// sayLastOfTriad words a digit that goes in the last cell of a triad that must have it.
func (s *State) sayLastOfTriad(f *fact, c sudoku.Candidate) (string, Technique) {
	members := s.candidatesOf(s.Clause(f.reason), noLit)
	houses := s.housesHolding(members)
	where := houses[0].String()
	if len(members) == 1 { // as a jigsaw's region may share with a line
		where = s.formula.Puzzle().Shape.CellName(c.Cell)
	} else if len(houses) > 1 {
		where += " of " + houses[1].String()
	}
	why := f.reason.String() + " needs " + s.aDigit(c.Digit) + " in " + where +
		", the triad that must have it, and " + sayRuledOut(len(members)-1, "place", " there")
	for _, house := range houses {
		elsewhere := slices.ContainsFunc(house.Cells, func(cell int) bool {
			v, _ := s.formula.Var(sudoku.Candidate{Cell: cell, Digit: c.Digit})
			other := s.factOf(v)
			return cell != c.Cell && (other == nil || !other.lit.Negative() || other.step >= f.step)
		})
		if !elsewhere {
			return why, HiddenSingle
		}
	}
	return why, ""
}

// sayLocked words an elimination that follows from a digit locked into a triad.
func (s *State) sayLocked(f *fact, c sudoku.Candidate, lock assignment) string {
	source := s.formula.Explain(int(lock.reason)).House
	target := s.housesHolding(append(s.formula.Candidates(lock.lit.Var()), c))[0]
	return "every place left for " + s.aDigit(c.Digit) + " in " + source.String() + " lies in " + target.String() +
		", so " + f.reason.String() + " rules out this one, elsewhere in " + target.String()
}

// housesHolding returns the houses that have all these candidates: for a triad, its line and its box.
func (s *State) housesHolding(candidates []sudoku.Candidate) []sudoku.House {
	p := s.formula.Primitives()
	var houses []sudoku.House
	for _, h := range p.HousesOf(candidates[0].Cell) {
		house := p.Houses[h]
		if !slices.ContainsFunc(candidates, func(c sudoku.Candidate) bool { return !slices.Contains(house.Cells, c.Cell) }) {
			houses = append(houses, house)
		}
	}
	return houses
}

// sayCauses words what made a fact's reason unit.
func (s *State) sayCauses(f *fact) string {
	causes := s.causes(f)
	switch {
	case len(causes) == 0:
		return "it has no other literal"
	case len(causes) > mostSpelt:
		return "its other " + spell(len(causes)) + " literals are false"
	}
	return s.sayFacts(causes)
}

func (s *State) sayFacts(facts []*fact) string {
	phrases := make([]string, len(facts))
	for i, f := range facts {
		phrases[i] = s.formula.Phrase(f.lit)
	}
	return words.List(phrases, "and")
}

// allDirect reports whether a clause speaks of candidates alone.
func (s *State) allDirect(clause []cnf.Lit) bool {
	return !slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return !isCandidate(s.formula, lit) })
}

// aDigit writes a digit with the article that its sound wants: "a 5", "an 8", "an F".
func (s *State) aDigit(digit int) string {
	symbol := s.formula.Puzzle().Symbol(digit)
	if symbol[0] == '8' || symbol == "11" || symbol == "18" || strings.ContainsAny(strings.ToUpper(symbol), "AEFHILMNORSX") {
		return "an " + symbol
	}
	return "a " + symbol
}

// spell writes a small count as a word, so that it is not taken for a digit of the grid.
func spell(n int) string {
	names := [...]string{
		"no", "one", "two", "three", "four", "five", "six", "seven", "eight",
		"nine", "ten", "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen",
	}
	if n < len(names) {
		return names[n]
	}
	return words.Int(n)
}
