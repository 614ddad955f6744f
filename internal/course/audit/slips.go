package audit

import (
	"fmt"
	"slices"
	"strconv"

	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// One mistake in a program spoils many clauses. So a slip is a guess at that
// mistake, as a sentence, and faults with the same slip are told once.

// The slips that concern the givens, which are told in words of their own.
const (
	twoDigits    = "two digits"
	extraGiven   = "The puzzle does not give that."
	missingGiven = "missing given"
)

// slipBehind guesses why clause k, of candidates alone, rules out a valid grid. It may have no guess.
func (a *auditor) slipBehind(k int) string {
	clause := a.clauses.Clause(k, nil)
	if len(clause) == 0 {
		return "Is there a stray 0?"
	}
	negatives := slices.DeleteFunc(slices.Clone(clause), func(lit cnf.Lit) bool { return !lit.Negative() })
	first, last := clause[0].Var(), clause[len(clause)-1].Var()
	switch related := a.groups.shared(first, last) > 0; {
	case len(negatives) > a.n && len(negatives) >= a.n*a.n-a.puzzle.Filled():
		return "It excludes one whole grid, as is done to look for a second solution: is it left over from such a search?"
	case len(clause) == 1:
		return "It names one variable twice: does an inner loop start one too early?"
	case len(clause) == 2 && related && len(negatives) < 2:
		return "Is a minus sign missing?"
	case len(clause) == 2 && len(negatives) == 0:
		return "If these are two givens, the 0 or the newline between them is lost."
	case len(clause) == 2 && len(negatives) == 2:
		return a.slipBehindPair(first, last)
	case len(negatives) == 0:
		return a.slipBehindChoice(clause)
	}
	return ""
}

func (a *auditor) slipBehindPair(v, w cnf.Var) string {
	one, other := numbering.Figures(int(v), a.n), numbering.Figures(int(w), a.n)
	if one[numbering.Digit] != other[numbering.Digit] {
		return "Its digits differ, and so do its cells: are two indices swapped?"
	}
	return a.slipInBoxes()
}

// slipInBoxes is the guess for a clause on one digit in cells that have no house in common.
func (a *auditor) slipInBoxes() string {
	if a.variant || !a.probed || len(a.groups.missing(a.groups.written, rule{kind: boxKind, side: atMostOne})) == 0 {
		return "These cells share no row, column or box: is it a variant's rule, which needs its puzzle beside it?"
	}
	starts := func(step int) string {
		return shortList(a.n/step, func(i int) string { return strconv.Itoa(1 + i*step) })
	}
	return fmt.Sprintf("These cells share no row, column or box. Do the boxes start in the wrong place? They start in rows %s, and in columns %s.",
		starts(a.shape.BoxRows), starts(a.shape.BoxCols))
}

// slipBehindChoice is the guess for a clause of positive literals.
func (a *auditor) slipBehindChoice(clause []cnf.Lit) string {
	for _, group := range a.groups.of(clause[0].Var()) {
		lacking := slices.DeleteFunc(slices.Clone(a.groups.members[group]), func(lit cnf.Lit) bool { return slices.Contains(clause, lit) })
		if kind := a.groups.kindOf(group); len(lacking) == 1 && len(clause) == a.n-1 {
			axis := [kinds]int{cellKind: numbering.Digit, rowKind: numbering.Column, columnKind: numbering.Row, boxKind: placeAxis}[kind]
			figure := a.figures(lacking[0].Var())[axis]
			return "It lacks " + a.nameSlices(axis, []int{figure}) + ": " + a.askOfLoop([]int{figure})
		}
	}
	if len(clause) == a.n && !slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return int(lit.Var()-clause[0].Var())%a.n != 0 }) {
		return a.slipInBoxes()
	}
	return ""
}

// Besides the cube's three axes, loops run over the boxes, and over the places in a box.
const boxAxis, placeAxis, axes = 3, 4, 5

func (a *auditor) figures(v cnf.Var) [axes]int {
	at, box := numbering.Figures(int(v), a.n), a.groups.of(v)[boxKind]
	return [axes]int{at[0], at[1], at[2], box / a.n % a.n, slices.Index(a.groups.members[box], v.Pos())}
}

// nameSlices words some figures of an axis: "rows 8 and 9".
func (a *auditor) nameSlices(axis int, figures []int) string {
	nouns := [axes][2]string{{"row ", "rows "}, {"column ", "columns "}, {"digit ", "digits "}, {"box ", "boxes "}, {"cell ", "cells "}}
	text := nouns[axis][min(len(figures)-1, 1)] + shortList(len(figures), func(i int) string { return strconv.Itoa(figures[i] + 1) })
	if axis == placeAxis {
		text += " of each box"
	}
	return text
}

func (a *auditor) askOfLoop(figures []int) string {
	switch {
	case !slices.ContainsFunc(figures, func(figure int) bool { return figure != a.n-1 }):
		return "does a loop stop one short?"
	case slices.Max(figures) == 0:
		return "does a loop start one late?"
	}
	return "are the loops' bounds right?"
}

// countsFromZero finds the slip that spoils everything else.
func (a *auditor) countsFromZero() (f Fault, found bool) {
	if l, ok := a.reading.Numbering.(numbering.Linear); !ok || l.First != 0 {
		return Fault{}, false
	}
	f.Text = "Variables start at 1, but this file counts from 0"
	for k, clause := range a.clauses.All() {
		if len(clause) == 0 {
			f.Clauses = []int{k}
			f.Text += ", as on " + a.onLines(f.Clauses)
			break
		}
	}
	f.Text += ". A 0 always closes a clause, so the clauses with variable 0 fall apart: add 1 to every variable."
	return f, true
}

// shiftedGivens finds the slip that moves the variable of every given by the same amount.
func (a *auditor) shiftedGivens() (f Fault, found bool) {
	var written, meant []cnf.Var
	for k, clause := range a.file.All() {
		if len(clause) == 1 && !clause[0].Negative() {
			f.Clauses, written = append(f.Clauses, k), append(written, clause[0].Var())
		}
	}
	for cell, digit := range a.intended().Cells {
		if digit != 0 {
			meant = append(meant, a.reading.Variable(cell*a.n+int(digit)-1))
		}
	}
	if written, meant = distinct(written), distinct(meant); len(written) < 2 || len(written) != len(meant) {
		return f, false
	}
	shift, way := written[0]-meant[0], "high"
	if shift < 0 {
		way = "low"
	}
	f.Text = fmt.Sprintf("The variable of each given, from %s, is %d too %s. Does a row, column or digit count from 0 in one place, and from 1 in another?",
		a.onLines(f.Clauses[:1]), max(shift, -shift), way)
	return f, shift != 0 && slices.EqualFunc(written, meant, func(w, m cnf.Var) bool { return w-m == shift })
}

// runTogether finds the clauses that hold a whole clause of a rule and go on, and so say less than was meant.
func (a *auditor) runTogether() (found []int) {
	var written []cnf.Lit
	for k, clause := range a.clauses.All() {
		if len(clause) < 3 || a.isAuxiliary(clause[len(clause)-1]) {
			continue
		}
		written = a.file.Clause(k, written[:0])
		written = slices.DeleteFunc(written, func(lit cnf.Lit) bool { _, ok := a.reading.Candidate(lit.Var()); return !ok })
		for i, lit := range written {
			index, _ := a.reading.Candidate(lit.Var())
			written[i] = signed(cnf.Var(index), !lit.Negative())
		}
		if slices.ContainsFunc([]int{2, a.n}, func(length int) bool {
			return length < len(written) && (a.followsAtSight(written[:length]) || a.followsAtSight(written[len(written)-length:]))
		}) {
			found = append(found, k)
		}
	}
	return found
}

// slipsOfOmission guesses why a formula is too weak.
func (a *auditor) slipsOfOmission(families []Family) (slips []Fault) {
	if joined := a.runTogether(); len(joined) > 0 {
		return []Fault{{Clauses: joined, Text: words.Capital(a.onLines(joined[:1])) + ", " + a.quote(joined[0]) + ", is several clauses run together" + a.alike(joined) +
			`. Is a closing 0 missing? Or a newline, so that "0" and "1" became "01"?`}}
	}
	for _, family := range families {
		r := rules[slices.IndexFunc(rules[:], func(r rule) bool { return r.id == family.ID })]
		if missed, figures := a.passedOver(r); family.Status == Partial && a.groups.refuted[r.side][r.kind] && missed != nil {
			f := Fault{Clauses: a.firstOf(r)}
			f.Text = "The clauses for “" + family.Words + "”"
			if f.Clauses != nil {
				f.Text += ", from " + a.onLines(f.Clauses) + ","
			}
			f.Text += " leave out " + words.List(missed, "and") + ": " + a.askOfLoop(figures)
			slips = append(slips, f)
		}
	}
	return slips
}

// passedOver names the rows, columns, digits and boxes that a rule never reaches, if they account for all that it never reaches.
func (a *auditor) passedOver(r rule) (names []string, all []int) {
	reached := slices.Clone(a.groups.reached[r.side][r.kind])
	touched := [axes]uint64{}
	for v, is := range reached {
		for axis, figure := range a.figures(cnf.Var(v)) {
			if is {
				touched[axis] |= 1 << figure
			}
		}
	}
	for axis := range axes {
		var figures []int
		for v, is := range reached {
			if figure := a.figures(cnf.Var(v))[axis]; !is && touched[axis]>>figure&1 == 0 {
				reached[v], figures = true, append(figures, figure)
			}
		}
		if figures = distinct(figures); figures != nil {
			names, all = append(names, a.nameSlices(axis, figures)), append(all, figures...)
		}
	}
	if slices.Contains(reached, false) {
		return nil, nil
	}
	return names, all
}

// firstOf lists the first clause that only this rule has, if it is written without auxiliary variables.
func (a *auditor) firstOf(r rule) []int {
	for k, clause := range a.clauses.All() {
		if len(clause) < 2 || a.isAuxiliary(clause[len(clause)-1]) || clause[0].Negative() != (r.side == atMostOne) {
			continue
		}
		if v, w := clause[0].Var(), clause[len(clause)-1].Var(); a.groups.shared(v, w) == 1 && a.groups.of(v)[r.kind] == a.groups.of(w)[r.kind] {
			return []int{k}
		}
	}
	return nil
}
