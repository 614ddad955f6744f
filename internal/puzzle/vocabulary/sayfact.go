package vocabulary

import (
	"slices"
	"strings"

	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// The techniques that unit propagation can match.
const (
	NakedSingle     trace.Technique = "naked single"
	HiddenSingle    trace.Technique = "hidden single"
	LockedCandidate trace.Technique = "locked candidate"
)

// SayForced words why a clause of the formula forced a fact, and names the technique that it matches.
func (v Sudoku) SayForced(s *trace.State, f *trace.Fact) (string, trace.Technique) {
	meaning, clause, name := v.Explain(int(f.Reason)), s.Clause(f.Reason), f.Reason.String()
	c, direct := v.Candidate(f.Lit.Var())
	switch given := meaning.Family.ID == givensFamily; {
	case given && f.Lit.Negative() && !v.Adopted():
		return "the pencil marks rule it out, and " + name + " says just that", ""
	case given:
		return "", ""
	case direct && meaning.AtLeastOne && meaning.House == nil:
		return name + " " + v.sayNeed(meaning) + ", and " + v.sayOthersOut(len(clause), "digit"), NakedSingle
	case direct && meaning.AtLeastOne:
		return name + " " + v.sayNeed(meaning) + ", and " + v.sayOthersOut(len(clause), "place"), HiddenSingle
	case meaning.AtLeastOne:
		return name + " " + v.sayNeed(meaning) + ", and " + sayRuledOut(len(clause)-1, "triad", ""), ""
	case len(clause) == 1 && meaning.Part != nil && f.Lit.Negative() && direct:
		return name + " says that " + meaning.Text, ""
	case len(clause) == 1:
		return name + v.sayRule(meaning) + " has this one literal", ""
	case direct && !f.Lit.Negative() && meaning.Family.ID == triadFamily:
		return v.sayLastOfTriad(s, f, c)
	case direct && !f.Folded && f.Lit.Negative():
		if triad, ok := v.Insight(f.Lit, func(x cnf.Var) trace.Ref { return s.Fact(x).Reason }); ok {
			return v.sayLocked(f, c, s.Fact(triad.Var())), LockedCandidate
		}
	}
	if limit := v.sayLimit(meaning); limit != "" && v.allDirect(clause) {
		return s.SayCauses(f) + ", and " + name + " allows " + limit, ""
	}
	if rule := v.sayRule(meaning); rule != "" {
		return name + rule + " forces it because " + s.SayCauses(f), ""
	}
	return "", ""
}

// sayRule words, between commas, the rule that a clause is part of. It may be empty.
func (v Sudoku) sayRule(m encode.Meaning) string {
	if limit := v.sayLimit(m); limit != "" {
		return ", part of the rule that allows " + limit + ","
	}
	if m.Part != nil {
		return ", which belongs to " + m.Part.Name + " (" + v.Statement(m.Part) + "),"
	}
	return ""
}

// sayNeed words an at-least-one clause: "needs a 5 somewhere in row 4".
func (v Sudoku) sayNeed(m encode.Meaning) string {
	if m.House == nil {
		return "needs a digit in " + v.shape().CellName(m.Cell)
	}
	return "needs " + v.aDigit(m.Digit) + " somewhere in " + m.House.String()
}

// sayLimit words the at-most-one rule that a clause serves, "only one 5 in row
// 4", or is empty if it serves none.
func (v Sudoku) sayLimit(m encode.Meaning) string {
	switch {
	case m.AtLeastOne:
	case m.House != nil:
		return "only one " + v.Puzzle().Symbol(m.Digit) + " in " + m.House.String()
	case m.Cell >= 0:
		return "only one digit in " + v.shape().CellName(m.Cell)
	}
	return ""
}

// sayOthersOut words the fate of the other members of an at-least-one clause,
// which under Compact lists only those that the givens leave.
func (v Sudoku) sayOthersOut(members int, noun string) string {
	switch members {
	case v.shape().Size():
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
	return "the other " + trace.Spell(others) + " " + noun + "s" + which + " are ruled out"
}

// sayLastOfTriad words a digit that goes in the last cell of a triad that must have it.
func (v Sudoku) sayLastOfTriad(s *trace.State, f *trace.Fact, c sudoku.Candidate) (string, trace.Technique) {
	members := v.Candidates(s.Clause(f.Reason)...)
	houses := v.housesHolding(members)
	where := houses[0].String()
	if len(members) == 1 { // as a jigsaw's region may share with a line
		where = v.shape().CellName(c.Cell)
	} else if len(houses) > 1 {
		where += " of " + houses[1].String()
	}
	why := f.Reason.String() + " needs " + v.aDigit(c.Digit) + " in " + where +
		", the triad that must have it, and " + sayRuledOut(len(members)-1, "place", " there")
	for _, house := range houses {
		elsewhere := slices.ContainsFunc(house.Cells, func(cell int) bool {
			variable, _ := v.Var(sudoku.Candidate{Cell: cell, Digit: c.Digit})
			other := s.Fact(variable)
			return cell != c.Cell && (other == nil || !other.Lit.Negative() || other.Step >= f.Step)
		})
		if !elsewhere {
			return why, HiddenSingle
		}
	}
	return why, ""
}

// sayLocked words an elimination that follows from a digit locked into a triad.
func (v Sudoku) sayLocked(f *trace.Fact, c sudoku.Candidate, lock *trace.Fact) string {
	source := v.Explain(int(lock.Reason)).House
	target := v.housesHolding(append(v.Candidates(lock.Lit), c))[0]
	return "every place left for " + v.aDigit(c.Digit) + " in " + source.String() + " lies in " + target.String() +
		", so " + f.Reason.String() + " rules out this one, elsewhere in " + target.String()
}

// housesHolding returns the houses that have all these candidates: for a triad, its line and its box.
func (v Sudoku) housesHolding(candidates []sudoku.Candidate) []sudoku.House {
	p := v.Primitives()
	var houses []sudoku.House
	for _, h := range p.HousesOf(candidates[0].Cell) {
		house := p.Houses[h]
		if !slices.ContainsFunc(candidates, func(c sudoku.Candidate) bool { return !slices.Contains(house.Cells, c.Cell) }) {
			houses = append(houses, house)
		}
	}
	return houses
}

// allDirect reports whether a clause speaks of candidates alone.
func (v Sudoku) allDirect(clause []cnf.Lit) bool {
	return !slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return !v.isCandidate(lit) })
}

// aDigit writes a digit with the article that its sound wants: "a 5", "an 8", "an F".
func (v Sudoku) aDigit(digit int) string {
	symbol := v.Puzzle().Symbol(digit)
	if symbol[0] == '8' || symbol == "11" || symbol == "18" || strings.ContainsAny(strings.ToUpper(symbol), "AEFHILMNORSX") {
		return "an " + symbol
	}
	return "a " + symbol
}
