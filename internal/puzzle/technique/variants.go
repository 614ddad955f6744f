package technique

import (
	"slices"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// mostCombinations is the most that a sentence lists.
const mostCombinations = 6

func (p *Position) domains(r *rule) []sudoku.DigitSet {
	return mapped(r.cells, func(cell int) sudoku.DigitSet { return sudoku.DigitSet(p.domain(cell)[0]) })
}

// unsupported offers, rule by rule, the candidates that are in no way to meet it.
func (s *search) unsupported() {
	for _, r := range s.rules {
		if r.technique != s.technique {
			continue
		}
		domains := s.domains(r)
		if slices.Equal(domains, r.settled) {
			continue
		}
		left := slices.Clone(domains)
		r.narrow(left)
		var removes []Candidate
		for i, cell := range r.cells {
			removes = s.among(removes, choice(cell), mask{uint64(domains[i] &^ left[i])})
		}
		if len(removes) == 0 {
			r.settled = domains
		} else if !s.report(removes, len(r.cells), func(d *draft) { d.unsupported(r, domains) }) {
			return
		}
	}
}

func (d *draft) unsupported(r *rule, domains []sudoku.DigitSet) {
	domains = d.loosen(r, domains, func(wider []sudoku.DigitSet) bool { return r.excludes(wider, d.Removes) })
	why := "it fits " + r.name + " only with one of these"
	if len(d.needs) == 0 {
		why = "it does not fit " + r.name + ": " + r.statement
	}
	for _, c := range d.Removes {
		d.Premises = append(d.Premises, Clause{No: []Candidate{c}, Yes: slices.Clone(d.needs), Why: why})
	}
	for _, c := range d.needs {
		d.Premises = append(d.Premises, Clause{No: []Candidate{c}, Why: "it has been ruled out"})
	}
	left := slices.Clone(domains)
	r.narrow(left)
	var leaves []string
	var before sudoku.DigitSet
	for i, cell := range r.cells {
		if left[i] == before && len(r.cells) == 2 {
			leaves = []string{d.digitRange(before) + " for both"}
		} else if slices.Contains(cellsOf(d.Removes), cell) {
			leaves, before = append(leaves, d.digitRange(left[i])+" for "+d.cellName(cell)), left[i]
		}
	}
	d.lookAtRule(r)
	reason, used := d.ways(r, domains)
	switch {
	case len(r.cells) == 1, used != 0 && !slices.ContainsFunc(d.Removes, func(c Candidate) bool { return used.Has(c.Digit) }):
		d.conclude(reason + d.recalled())
	case r.technique == NeighbourBounds && len(cellsOf(d.Removes)) > 1:
		d.Text = words.Capital(reason) + ". That" + d.recalled() + " leaves " + list(leaves, "and") + "."
	default:
		d.conclude(reason + ". Given what the other cells can hold" + d.recalled())
	}
}

// lookAtRule points at a rule, or for the rule of 45 at the houses and the clues that it adds up.
func (d *draft) lookAtRule(r *rule) {
	area := r.cells
	if r.implied != nil {
		area = slices.Concat(mapped(r.implied.Houses, func(h sudoku.House) []int { return h.Cells })...)
	}
	d.look(r.name, area)
	d.Rules = r.source
}

// arithmetic sets a total against its clues, in figures that the reader can check.
func (l *layout) arithmetic(s *sudoku.ImpliedSum) string {
	text, clues := s.Name+" is "+words.Int(len(s.Houses)*l.n*(l.n+1)/2), 0
	for _, taken := range s.Taken {
		if clues += taken.Total; !taken.Plain() {
			return text + ". Set against the clues there, that leaves "
		}
	}
	if len(s.Taken) == 1 {
		return text + ", and " + s.Taken[0].Name + " makes " + words.Int(clues) + ". The difference gives "
	}
	return text + ", and " + words.Count(len(s.Taken), "clue") + " there add up to " + words.Int(clues) + ". The difference gives "
}

// loosen gives a rule's cells back those of their removed candidates with which
// an argument still holds. The step rests on the others.
func (d *draft) loosen(r *rule, domains []sudoku.DigitSet, holds func([]sudoku.DigitSet) bool) []sudoku.DigitSet {
	domains = slices.Clone(domains)
	for i, cell := range r.cells {
		for slot := range d.plain[cell].except(d.open[cell]).all {
			if domains[i] |= 1 << slot; !holds(domains) {
				domains[i] &^= 1 << slot
				d.needs = append(d.needs, Candidate{Cell: cell, Digit: slot + 1})
			}
		}
	}
	return domains
}

// ways states a rule, with the combinations that make its sum if they are few.
// Then used has their digits.
func (d *draft) ways(r *rule, domains []sudoku.DigitSet) (text string, used sudoku.DigitSet) {
	if text = r.name + " says that " + r.statement; r.implied != nil {
		text = d.arithmetic(r.implied) + r.statement
	}
	if sets := r.combinations(domains); len(sets) > 0 && len(sets) <= mostCombinations {
		if text += ", which"; r.technique == CageCombinations {
			text = r.name
		}
		if filled := slices.DeleteFunc(slices.Clone(r.cells), func(cell int) bool { return d.cells[cell] == 0 }); len(filled) == 1 {
			text += ", with " + d.symbol(int(d.cells[filled[0]])) + " in " + d.cellName(filled[0]) + ","
		}
		sums := mapped(sets, func(set int) string {
			used |= sudoku.DigitSet(set)
			return strings.Join(mapped(digitsIn(mask{uint64(set)}), d.symbol), "+")
		})
		slices.Sort(sums)
		text += " can only be " + list(sums, "or")
	}
	return text, used
}

// recalled names the removals that the step rests on, if they are few.
func (d *draft) recalled() string {
	if sortCandidates(d.needs); len(d.needs) == 0 || len(cellsOf(d.needs)) > 2 {
		return ""
	}
	return " (with " + d.exclusions(slices.Compact(slices.Clone(d.needs))) + ")"
}

// digitRange writes "2 to 6", or "2, 3 or 6".
func (l *layout) digitRange(set sudoku.DigitSet) string {
	digits := digitsIn(mask{uint64(set)})
	if last := len(digits) - 1; last >= 2 && digits[last]-digits[0] == last {
		return l.symbol(digits[0]) + " to " + l.symbol(digits[last])
	}
	return l.digitList(digits, "or")
}

// requiredDigits offers each digit that a rule cannot be met without.
func (s *search) requiredDigits() {
	for _, r := range s.rules {
		if len(r.cells) < 2 || r.technique == RuleOf45 && !r.combines {
			continue
		}
		domains := s.domains(r)
		for digit := 1; digit <= s.n; digit++ {
			var places []Candidate
			for _, cell := range r.cells {
				places = s.among(places, choice(cell), maskOf(digit-1))
			}
			// One place is the rule's own step, which says it in fewer words.
			if len(places) < 2 || slices.ContainsFunc(r.cells, func(cell int) bool { return int(s.cells[cell]) == digit }) {
				continue
			}
			required := func(domains []sudoku.DigitSet) bool {
				return r.excludes(mapped(domains, func(set sudoku.DigitSet) sudoku.DigitSet { return set &^ (1 << (digit - 1)) }), nil)
			}
			removes := s.conflicts().ruledOutByAll(places)
			if len(removes) > 0 && required(domains) && !s.report(removes, len(r.cells), func(d *draft) {
				for _, cell := range r.cells {
					if c := (Candidate{Cell: cell, Digit: digit}); d.struck(c) {
						d.needs = append(d.needs, c)
					}
				}
				reason, _ := d.ways(r, d.loosen(r, domains, required))
				d.Pattern = places
				d.Premises = []Clause{{Yes: places, Why: r.name + " needs its " + d.symbol(digit)}}
				d.lookAtRule(r)
				d.conclude(reason + ". There is no way to do that without " + d.symbol(digit) + d.recalled() + ", so " + d.is(places...))
			}) {
				return
			}
		}
	}
}

// commonConflicts offers the candidates that would leave a choice with nothing.
// Where there are only houses, those are singles and locked candidates.
func (s *search) commonConflicts() {
	g := s.conflicts()
	for i, slots := range s.open {
		if slots.len() < 2 {
			continue
		}
		ch := choice(i)
		if !s.report(g.listed(g.commonFoes(g.ids(nil, ch, slots))), slots.len(), func(d *draft) {
			d.Pattern = d.premise(ch)
			where, reason := d.cellName(i), d.cellName(i)+" is "+d.digitList(digitsOf(d.Pattern), "or")
			if house, digit, ok := d.houseDigit(ch); ok {
				where = d.theDigits(digit) + " in " + d.houses[house].String()
				reason = d.houses[house].String() + " has its " + d.symbol(digit) + " in " + d.cellList(cellsOf(d.Pattern), "or")
			}
			d.look(where, d.area(ch))
			d.conclude(reason + ". Whichever it is" + d.byRules(d.Pattern, d.Removes))
		}) {
			return
		}
	}
}
