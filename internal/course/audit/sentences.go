package audit

import (
	"cmp"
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
	return noun + shortList(len(clauses), func(i int) string { return strconv.Itoa(p.line(clauses[i])) })
}

// alike counts the clauses after the first: " (so are 5 more, up to line 90)".
func (p *problem) alike(clauses []int) string {
	switch rest := clauses[1:]; {
	case len(rest) == 0:
		return ""
	case len(rest) < maxListed:
		return " (likewise " + p.onLines(rest) + ")"
	default:
		return " (likewise " + words.Int(len(rest)) + " more, up to " + p.onLines(rest[len(rest)-1:]) + ")"
	}
}

// unstated words givens that the formula lacks, with no full stop.
func (p *problem) unstated(lits []cnf.Lit) string {
	return "No clause states that " + shortList(len(lits), func(i int) string { return p.phrase(lits[i]) })
}

// describe words the first of some faults that have one slip. Their clauses are in all.
func (a *auditor) describe(f fault, slip string, all []int) string {
	if slip == missingGiven {
		return a.unstated(f.lits) + ", as the puzzle does."
	}
	where, clause := words.Capital(a.onLines(f.clauses)), a.clauses.Clause(f.clauses[0], nil)
	alike := a.alike(append(f.clauses[:1:1], slices.DeleteFunc(slices.Clone(all), func(k int) bool { return slices.Contains(f.clauses, k) })...))
	text := where + ", " + a.quote(f.clauses[0]) + ", rules out a valid grid" + alike
	switch {
	case slip == twoDigits:
		return where + " give " + a.shape.CellName(a.candidate(clause[0].Var()).Cell) + " two different digits" + alike + "."
	case len(f.clauses) > 1:
		return where + " together rule out a valid grid, whatever values their auxiliary variables take" + alike + "."
	case slices.ContainsFunc(clause, a.isAuxiliary):
		return text + ", given what other clauses make of its auxiliary variables."
	case len(clause) == 0:
		text = where + " has the empty clause, which rules out every grid" + alike
	case len(clause) < a.n+4:
		speaker := encode.Adopt(a.shape, new(cnf.Clauses), func(c sudoku.Candidate) cnf.Var { return cnf.Var(c.Cell*a.n + c.Digit - 1) })
		text += ". It says: " + speaker.Say(clause)
	}
	return strings.TrimSpace(text + ". " + slip)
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
			return out
		}
	}
	grid := sudoku.Empty(a.shape)
	for cell, digits := range out.Digits {
		grid.Cells[cell] = uint8(digits[0])
	}
	out.Text += fmt.Sprint(cmp.Or(a.wanted.Blank().Check(grid), a.wanted.Check(grid)), ".")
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
