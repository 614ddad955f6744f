package audit

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// maxListed is how many lines, literals or places a sentence lists.
const maxListed = 6

// phrase words a literal of a candidate: "r4c7 is not 5".
func (p *problem) phrase(lit cnf.Lit) string {
	c, verb := p.candidate(lit.Var()), " is "
	if lit.Negative() {
		verb = " is not "
	}
	return p.shape.CellName(c.Cell) + verb + strconv.Itoa(c.Digit)
}

// shortList joins items, and counts those past maxListed.
func shortList(count int, item func(i int) string) string {
	var items []string
	for i := range min(count, maxListed) {
		items = append(items, item(i))
	}
	if count > maxListed {
		items[maxListed-1] = words.Int(count-maxListed+1) + " more"
	}
	return words.List(items, "and")
}

// onLines names the lines of some clauses: "lines 12 and 15".
func (p *problem) onLines(clauses []int) string {
	noun := "lines "
	if len(clauses) == 1 {
		noun = "line "
	}
	return noun + shortList(len(clauses), func(i int) string { return strconv.Itoa(p.file.Line(clauses[i])) })
}

// describe makes a fault ready for the report. speaker words clauses over candidates.
func (a *auditor) describe(f fault, speaker *encode.Formula) Fault {
	out := Fault{Clauses: f.clauses, Text: f.text}
	for _, k := range f.clauses {
		out.Lines = append(out.Lines, a.file.Line(k))
	}
	if len(f.clauses) == 0 {
		return out
	}
	where, clause := words.Capital(a.onLines(f.clauses)), a.clauses.Clause(f.clauses[0], nil)
	switch {
	case f.text != "":
		out.Text = where + " " + f.text + "."
	case len(f.clauses) > 1:
		out.Text = where + " together rule out a valid grid, whatever values their auxiliary variables take."
	case slices.ContainsFunc(clause, a.isAuxiliary):
		out.Text = where + ", " + a.quote(f.clauses[0]) + ", rules out a valid grid, given what other clauses make of its auxiliary variables."
	case len(clause) == 0:
		out.Text = where + " is the empty clause, which rules out every grid: is there a stray 0?"
	case len(clause) > MaxSize:
		out.Text = where + ", " + a.quote(f.clauses[0]) + ", rules out a valid grid: is a closing 0 missing?"
	default:
		out.Text = where + ", " + a.quote(f.clauses[0]) + ", rules out a valid grid. It says: " + speaker.Say(clause) + "." + a.hint(f.clauses[0], clause)
	}
	return out
}

// quote gives a clause as the file has it, cut short if it is long.
func (p *problem) quote(k int) string {
	const most = 16
	clause := p.file.Clause(k, nil)
	if len(clause) <= most {
		return `"` + string(cnf.AppendClause(nil, clause)) + `"`
	}
	return `"` + strings.TrimSuffix(string(cnf.AppendClause(nil, clause[:most])), "0") + `… 0"`
}

// hint guesses at the slip behind a wrong clause of candidates.
func (a *auditor) hint(k int, clause []cnf.Lit) string {
	first, last := clause[0], clause[len(clause)-1]
	related := a.groups.shared(first.Var(), last.Var()) > 0
	switch {
	case a.isGiven[k]:
		return " The puzzle does not give that."
	case len(clause) == 1:
		return " It names one variable twice: does an inner loop start one too early?"
	case len(clause) == 2 && related:
		return " Is a minus sign missing?"
	case len(clause) == 2 && first.Negative() && last.Negative() && a.candidate(first.Var()).Digit == a.candidate(last.Var()).Digit:
		return " These cells share no row, column or box."
	case len(clause) == a.n-1 && related && !slices.ContainsFunc(clause, cnf.Lit.Negative):
		return " It has " + strconv.Itoa(a.n-1) + " literals, not " + strconv.Itoa(a.n) + ": does a loop stop one short?"
	}
	return ""
}

// invalidGrid reads a model that breaks a rule.
func (a *auditor) invalidGrid(model cnf.Model) *InvalidGrid {
	out := &InvalidGrid{Digits: make([][]int, a.n*a.n)}
	for cell := range out.Digits {
		for _, lit := range a.groups.trueIn(cell, model) {
			out.Digits[cell] = append(out.Digits[cell], a.candidate(lit.Var()).Digit)
		}
	}
	out.Text = "The formula accepts this grid, though "
	if out.KeepsGivens = !slices.ContainsFunc(a.units, func(lit cnf.Lit) bool { return !model.Holds(lit) }); !out.KeepsGivens {
		out.Text = "Without its givens, the formula accepts this grid, though "
	}
	for _, r := range rules {
		if group := a.groups.firstBroken(r, model); group >= 0 {
			text, cells := a.describeBreach(group, a.groups.trueIn(group, model))
			out.Text, out.Cells = out.Text+text+".", cells
			break
		}
	}
	return out
}

func (a *auditor) describeBreach(group int, trues []cnf.Lit) (text string, cells []int) {
	var first, second sudoku.Candidate
	if len(trues) > 1 {
		first, second = a.candidate(trues[0].Var()), a.candidate(trues[1].Var())
	}
	name := a.shape.CellName
	switch isCell := a.groups.kindOf(group) == cellKind; {
	case isCell && len(trues) == 0:
		return name(group) + " has no digit", []int{group}
	case isCell:
		return fmt.Sprintf("%s is both %d and %d", name(group), first.Digit, second.Digit), []int{group}
	case len(trues) == 0:
		return "there is no " + a.groups.name(group), slices.Clone(a.groups.house(group).Cells)
	}
	return name(first.Cell) + " and " + name(second.Cell) + " are both " + a.groups.name(group), []int{first.Cell, second.Cell}
}

// describeFamily gives the finding on one rule.
func (a *auditor) describeFamily(r rule, family *encode.Family) Family {
	g := a.groups
	gaps := g.missing(g.written, r)
	out := Family{ID: family.ID, Name: family.Name, Words: family.Words, Colour: family.Colour, Total: a.n * a.n}
	out.Whole = out.Total - len(gaps)
	begun, holds := g.begun[r.side][r.kind], len(g.missing(g.known, r)) == 0
	missing := "incomplete for " + shortList(len(gaps), func(i int) string { return g.name(gaps[i]) })
	switch {
	case len(gaps) == 0 && len(g.missing(g.stated, r)) > 0:
		out.Status, out.Text = Stated, "Whole, apart from what the givens settle."
	case len(gaps) == 0:
		out.Status, out.Text = Stated, "Whole."
	case holds && begun:
		out.Status, out.Text = Implied, words.Capital(missing)+", but the rest follows from the other clauses."
	case holds:
		out.Status, out.Text = Implied, "Not stated, but it follows from the other clauses."
	case begun:
		out.Status, out.Text = Partial, fmt.Sprintf("Whole for %s of %s, and %s.", words.Int(out.Whole), words.Int(out.Total), missing)
	default:
		out.Status, out.Text = Absent, "Not stated, and it does not follow."
	}
	if !holds && !g.refuted[r.side][r.kind] {
		out.Text = strings.Replace(out.Text, ", and it does not follow", "", 1) + " Whether it follows stayed undecided."
	}
	return out
}
