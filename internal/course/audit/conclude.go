package audit

import (
	"fmt"
	"slices"
	"strings"

	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// report words the findings.
func (a *auditor) report() Report {
	r := Report{
		Puzzle: a.puzzle, Numbering: a.reading.String(), Accepted: a.accepted, Open: a.open,
		Variables: a.file.NumVars(), Clauses: a.file.NumClauses(),
	}
	a.reportFamilies(&r)
	a.reportFaults(&r)
	if len(a.unproved) > 0 {
		slices.Sort(a.unproved)
		r.Open = append(r.Open, fmt.Sprintf("No valid grid was found that %s (%s) would rule out, but that there is none was not proved.",
			words.Count(len(a.unproved), "clause"), a.onLines(a.unproved)))
	}
	r.Notes = append(a.remarks(), a.notes...)
	if a.simplified && a.wanted != nil {
		r.Puzzle = *a.wanted
	}
	where, proved := "", len(r.Open) == 0
	renamed, isRenamed := a.reading.Numbering.(*numbering.Renamed)
	if isRenamed {
		where = " in a numbering where " + renamed.How
		if text := "The givens are the puzzle's only if " + renamed.How + ". "; renamed.Doubt != "" {
			r.Open = append(r.Open, text+renamed.Doubt)
		} else {
			r.Notes = slices.Insert(r.Notes, 0, text+"Whatever reads the model must count so too. If that is not meant, they are wrong.")
		}
	}
	switch {
	case a.needsItsPuzzle():
		r = Report{Verdict: Undecided, Puzzle: r.Puzzle, Numbering: r.Numbering, Variables: r.Variables, Clauses: r.Clauses,
			Summary: "This formula leaves out " + words.Count(a.unmentioned, "candidate") + ", as if givens had settled them. It can be judged only beside its puzzle."}
	case len(a.faults) > 0 || a.groups.weak() || a.accepted != nil:
		r.Verdict, r.Summary = Wrong, a.summariseWrong(&r)
	case len(r.Open) > 0 && proved:
		r.Verdict, r.Summary = Undecided, "The rules are correct, but the givens are right only"+where+"."
	case len(r.Open) > 0:
		r.Verdict, r.Summary = Undecided, "No fault was found, but the formula was not proved correct either."
	default:
		if r.Verdict, r.Summary = Correct, a.summariseCorrect(&r); isRenamed {
			r.Summary += " Its givens are right" + where + "."
		}
	}
	return r
}

// needsItsPuzzle reports whether much is left out, and all that is wrong is that choices are short.
func (a *auditor) needsItsPuzzle() bool {
	return a.wanted == nil && 3*a.unmentioned > a.candidates && len(a.faults) > 0 && !slices.ContainsFunc(a.faults, func(f fault) bool {
		return slices.ContainsFunc(a.clauses.Clause(f.clauses[0], nil), cnf.Lit.Negative)
	})
}

// reportFaults tells each slip once.
func (a *auditor) reportFaults(r *Report) {
	var slips []string // in order of their first fault
	firsts, clauses := map[string]fault{}, map[string][]int{}
	for _, f := range a.faults {
		slip := f.slip
		if slip == "" && len(f.clauses) == 1 && !slices.ContainsFunc(a.clauses.Clause(f.clauses[0], nil), a.isAuxiliary) {
			slip = a.slipBehind(f.clauses[0])
		}
		if _, seen := firsts[slip]; !seen {
			slips, firsts[slip] = append(slips, slip), f
		}
		clauses[slip], r.FaultyClauses = append(clauses[slip], f.clauses...), append(r.FaultyClauses, f.clauses...)
	}
	r.FaultyClauses = distinct(r.FaultyClauses)
	if shifted, found := a.shiftedGivens(); found && slices.Contains(slips, missingGiven) {
		r.Faults, slips = []Fault{shifted}, slices.DeleteFunc(slips, func(slip string) bool { return slip == missingGiven || slip == extraGiven })
	}
	for _, slip := range slips {
		all := distinct(clauses[slip])
		r.Faults = append(r.Faults, Fault{Clauses: all, Text: a.describe(firsts[slip], slip, all)})
	}
	if len(a.faults) > 0 {
		first := a.faults[0]
		if first.grid.Cells == nil && first.slip == "" {
			first.grid, _ = a.reference.find(negated(a.clauses.Clause(first.clauses[0], nil)), a.briefly())
		}
		if first.grid.Cells != nil {
			r.Rejected = &first.grid
		}
	}
	if zero, found := a.countsFromZero(); found {
		r.Faults, r.Rejected, r.Accepted = []Fault{zero}, nil, nil
	} else if a.groups.weak() && !slices.Contains(a.dropped, true) {
		r.Faults = append(r.Faults, a.slipsOfOmission(r.Families)...)
	}
	for i := range r.Faults {
		f := &r.Faults[i]
		f.Clauses = f.Clauses[:min(len(f.Clauses), maxClausesListed)]
		for _, k := range f.Clauses {
			f.Lines = append(f.Lines, a.line(k))
		}
	}
}

func (a *auditor) reportFamilies(r *Report) {
	if !a.probed {
		r.Open = append(r.Open, "Time ran out before the families of clauses were examined.")
		return
	}
	// Any grid's extended formula has the families, and this one cannot be refused.
	textbook, _ := encode.New(sudoku.Empty(sudoku.Shape{BoxRows: 2, BoxCols: 2}), encode.Options{Encoding: encode.Extended})
	shares := textbook.Families()
	var undecided []string
	stated, begun := 0, 0 // sets of rules
	for i, rule := range rules {
		share := shares[slices.IndexFunc(shares, func(s encode.Share) bool { return s.Family.ID == rule.id })]
		if rule.kind == boxKind && a.groups.boxless {
			continue
		}
		family := a.describeFamily(rule, share.Family)
		if rule.kind == boxKind && len(a.puzzle.Regions) > 0 {
			region := strings.NewReplacer("Box", "Region", "box", "region")
			family.Name, family.Words = region.Replace(family.Name), region.Replace(family.Words)
		}
		r.Families = append(r.Families, family)
		if family.Status == Stated {
			stated |= 1 << i
		} else if family.Status != Implied && !a.groups.refuted[rule.side][rule.kind] {
			undecided = append(undecided, family.Name)
		}
		if a.groups.begun[rule.side][rule.kind] {
			begun |= 1 << i
		}
	}
	// Among few open candidates, one family's clause may happen to be another's too.
	if begun&^stated == 0 || a.simplified {
		r.Encoding = string(map[int]encode.Encoding{0b1111: encode.Minimal, 0b11111: encode.Efficient, 0b11111111: encode.Extended}[stated])
	}
	if len(undecided) > 0 {
		r.Open = append(r.Open, "Time ran out before it was settled whether the formula implies "+words.List(undecided, "and")+".")
	}
}

func (a *auditor) summariseCorrect(r *Report) string {
	text := fmt.Sprintf("This is a correct encoding of %d×%[1]d Sudoku", a.n)
	if a.variant {
		return fmt.Sprintf("This is a correct encoding of this %d×%[1]d variant puzzle: its models are exactly the solutions.", a.n)
	} else if a.leansOnGivens {
		text = fmt.Sprintf("This is a correct encoding of its own %d×%[1]d puzzle", a.n)
	}
	if r.Encoding != "" {
		text += ": the " + r.Encoding + " encoding"
	} else {
		text += ", though not one of the textbook's three"
	}
	if a.leansOnGivens {
		text += ", without what the givens settle"
	}
	if auxiliaries := a.clauses.NumVars() - a.candidates; auxiliaries > 0 {
		text += ", with " + words.Count(auxiliaries, "auxiliary variable")
	}
	return text + "."
}

func (a *auditor) summariseWrong(r *Report) string {
	if _, found := a.countsFromZero(); found {
		return fmt.Sprintf("This is not a correct encoding of %d×%[1]d Sudoku: its variables count from 0.", a.n)
	}
	var reasons []string
	ruling, givens := 0, false
	for _, f := range a.faults {
		if givens = givens || f.slip != ""; f.slip == "" {
			ruling += len(f.clauses)
		}
	}
	if ruling == 1 {
		reasons = append(reasons, "1 clause rules out a valid grid")
	} else if ruling > 1 {
		reasons = append(reasons, words.Int(ruling)+" clauses rule out valid grids")
	}
	if givens {
		reasons = append(reasons, "its givens are wrong")
	}
	if r.Accepted != nil {
		reasons = append(reasons, "it is too weak, so it accepts invalid grids")
	} else if a.groups.weak() {
		reasons = append(reasons, "its other clauses do not state all the rules")
	}
	if a.variant {
		return fmt.Sprintf("This is not a correct encoding of this %d×%[1]d variant puzzle: %s.", a.n, words.List(reasons, "and"))
	}
	return fmt.Sprintf("This is not a correct encoding of %d×%[1]d Sudoku: %s.", a.n, words.List(reasons, "and"))
}

func (a *auditor) remarks() (notes []string) {
	if a.unmentioned > 0 {
		notes = append(notes, words.Count(a.unmentioned, "candidate")+" of the grid never appear in a clause.")
	}
	if a.wanted != nil && !slices.Equal(a.puzzle.Cells, a.wanted.Cells) && !a.variant && numbering.Renames(*a.wanted, a.puzzle) {
		notes = append(notes, "The givens are the puzzle's, with rows, columns or digits in another order. If your numbering means that, they are right.")
	}
	if a.noModel {
		notes = append(notes, "With the faulty clauses the formula accepts no grid at all, whatever the givens.")
	}
	byDigits := a.settledBy(sudoku.Grid{Shape: a.shape, Cells: a.puzzle.Cells})
	var marks []int
	for k, clause := range a.clauses.All() {
		if a.isGiven[k] && clause[0].Negative() && !byDigits[clause[0].Var()] {
			marks = append(marks, k)
		}
	}
	if len(marks) > 0 && a.wanted == nil {
		notes = append(notes, "Negative unit clauses ("+a.onLines(marks)+") are taken as the puzzle's pencil marks.")
	}
	if clashes := a.puzzle.Clashes(); len(clashes) > 0 {
		notes = append(notes, "The puzzle that the unit clauses state has no solution, since "+a.puzzle.Describe(clashes[0])+".")
	} else if len(a.units) > 0 && a.trusted == 0 {
		if _, status := a.reference.solve(a.puzzle, nil, a.briefly()); status == engine.Unsolvable {
			notes = append(notes, "The puzzle that the unit clauses state has no solution.")
		}
	}
	return notes
}
