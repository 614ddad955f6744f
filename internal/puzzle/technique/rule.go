package technique

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// A rule is a primitive of a variant, other than a house, as a diagram of the
// ways to meet it.
type rule struct {
	technique       Technique
	name, statement string
	source          []int // the positions in the puzzle of the rules that it comes from
	cells           []int
	implied         *sudoku.ImpliedSum // for the rule of 45
	diagram         sudoku.Diagram
	combines        bool // it is a plain sum of different digits, and its states are sumStates

	reached    [][]bool          // by layer and node, after walk: whether it is on a way through
	remembered map[packed]packed // nil for a rule too large for that
	settled    []sudoku.DigitSet // the latest domains in which it had nothing to remove
}

// newRules never gives nil.
func newRules(p *Position) []*rule {
	rules := []*rule{}
	if p.primitives.OnlyHouses() {
		return rules
	}
	shape, domains := p.puzzle.Shape, make([]sudoku.DigitSet, len(p.cells))
	for cell := range domains {
		domains[cell] = sudoku.DigitSet(p.domain(cell).or(p.plain[cell])[0])
	}
	add := func(t Technique, a sudoku.Automaton, statement string) *rule {
		r := &rule{technique: t, name: a.Name, statement: statement, cells: a.Cells, diagram: a.Diagram(p.n, domains)}
		r.reached = mapped(r.diagram, func(layer []sudoku.Node) []bool { return make([]bool, len(layer)) })
		if p.n <= 16 && len(r.cells) <= len(packed{}) {
			r.remembered = map[packed]packed{}
		}
		if a.Rule >= 0 {
			r.source = []int{a.Rule}
		}
		rules = append(rules, r)
		return r
	}
	addSum := func(t Technique, sum sudoku.Sum) *rule {
		a, runs := p.sumAutomaton(sum)
		r := add(t, a, sum.Statement(shape))
		r.combines = runs == 1 && sum.Plain() && len(sum.Cells) > 1
		return r
	}
	for _, allowed := range p.primitives.Allowed {
		add(AllowedDigits, sudoku.Automaton{Source: allowed.Source, Cells: []int{allowed.Cell},
			Next: func(_, _, digit int) int { return stuckUnless(allowed.Digits.Has(digit), 0) }}, allowed.Statement(shape))
	}
	for _, line := range p.lines() {
		statements := mapped(line, func(pair sudoku.Pair) string { return pair.Statement(shape) })
		add(NeighbourBounds, lineAutomaton(line), list(statements, "and"))
	}
	for _, sum := range p.primitives.Sums {
		if sum.Distinct {
			addSum(CageCombinations, sum)
		} else {
			addSum(SumCombinations, sum)
		}
	}
	for _, distinct := range p.primitives.Distinct {
		if len(distinct.Cells) > 2 && len(distinct.Cells) <= p.longestRun() &&
			!slices.ContainsFunc(p.primitives.Sums, func(sum sudoku.Sum) bool { return sum.Distinct && sum.Rule == distinct.Rule }) {
			add(ClueOptions, sudoku.Automaton{Source: distinct.Source, Cells: distinct.Cells,
				Next: func(_, used, digit int) int { return stuckUnless(used>>digit&1 == 0, used|1<<digit) }}, distinct.Statement(shape))
		}
	}
	for _, a := range p.primitives.Automata {
		add(ClueOptions, a, a.Statement(shape))
	}
	for _, sum := range p.primitives.ImpliedSums() {
		r := addSum(RuleOf45, sum.Sum)
		r.implied, r.source = &sum, sortedSet(mapped(sum.Taken, func(s sudoku.Sum) int { return s.Rule }))
	}
	return rules
}

func stuckUnless(ok bool, state int) int {
	if !ok {
		return sudoku.Stuck
	}
	return state
}

// lines joins the pairs of one clue that follow each other, as along a thermometer.
func (l *layout) lines() (lines [][]sudoku.Pair) {
	for _, pair := range l.primitives.Pairs {
		if onlyDiffer(pair.Table) {
			continue // its cells are peers
		}
		if last := len(lines) - 1; last >= 0 && len(l.puzzle.Rules[pair.Rule].Cells) > 0 {
			line := lines[last]
			if end := line[len(line)-1]; end.Source == pair.Source && end.B == pair.A &&
				!slices.ContainsFunc(line, func(earlier sudoku.Pair) bool { return earlier.A == pair.B }) {
				lines[last] = append(line, pair)
				continue
			}
		}
		lines = append(lines, []sudoku.Pair{pair})
	}
	return lines
}

// lineAutomaton has the digit before as its state.
func lineAutomaton(line []sudoku.Pair) sudoku.Automaton {
	return sudoku.Automaton{
		Source: line[0].Source,
		Cells:  append([]int{line[0].A}, mapped(line, func(pair sudoku.Pair) int { return pair.B })...),
		Next: func(i, before, digit int) int {
			return stuckUnless(i == 0 || line[i-1].Forward[before-1].Has(digit), digit)
		},
	}
}

// longestRun is the most cells whose digits a state may remember: there are
// as many states as sets of that many digits.
func (l *layout) longestRun() int {
	switch {
	case l.n <= 12:
		return l.n
	case l.n <= 16:
		return 5
	}
	return 1
}

// A sumState has the sum so far, and in bits 1 to 16 the digits of the current
// run. Bit 0 keeps it clear of sudoku.Stuck.
const sumStateBits = 17

// sumAutomaton reads a sum's cells in runs that all see each other, and lets no
// digit repeat within a run.
func (l *layout) sumAutomaton(sum sudoku.Sum) (a sudoku.Automaton, runs int) {
	ordered, endsRun := sum, make([]bool, len(sum.Cells))
	ordered.Cells, ordered.Weights = nil, nil
	for len(ordered.Cells) < len(sum.Cells) {
		first := len(ordered.Cells)
		for i, cell := range sum.Cells {
			if run := ordered.Cells[first:]; !slices.Contains(ordered.Cells, cell) && len(run) < l.longestRun() &&
				!slices.ContainsFunc(run, func(other int) bool { return !l.sees(cell, other) }) {
				ordered.Cells, ordered.Weights = append(ordered.Cells, cell), append(ordered.Weights, sum.Weights[i])
			}
		}
		endsRun[len(ordered.Cells)-1] = true
		runs++
	}
	a = ordered.Automaton(l.puzzle.Shape)
	addUp := a.Next
	a.Next = func(i, state, digit int) int {
		total, used := addUp(i, state>>sumStateBits, digit), state&(1<<sumStateBits-1)
		if total == sudoku.Stuck || used>>digit&1 != 0 {
			return sudoku.Stuck
		} else if endsRun[i] {
			return total<<sumStateBits | 1
		}
		return total<<sumStateBits | used | 1<<digit | 1
	}
	return a, runs
}

// packed is the domains of a small rule, as a key.
type packed [8]uint16

// mostRemembered bounds a rule's memory of what narrow gave.
const mostRemembered = 1 << 12

// narrow keeps, of each cell's digits, those that are part of a way to meet the
// rule, and reports whether there is one. Trials ask the same again and again.
func (r *rule) narrow(domains []sudoku.DigitSet) bool {
	if r.remembered == nil {
		return r.walk(domains)
	}
	var key packed
	for i, domain := range domains {
		key[i] = uint16(domain)
	}
	left, known := r.remembered[key]
	if !known {
		if len(r.remembered) == mostRemembered {
			clear(r.remembered)
		}
		for i, met := 0, r.walk(domains); met && i < len(domains); i++ {
			left[i] = uint16(domains[i])
		}
		r.remembered[key] = left
	}
	for i := range domains {
		domains[i] = sudoku.DigitSet(left[i])
	}
	return left[0] != 0
}

// walk narrows by going through the diagram forwards and then back.
func (r *rule) walk(domains []sudoku.DigitSet) bool {
	if len(r.diagram[0]) == 0 {
		return false
	}
	r.reached[0][0] = true
	for i, domain := range domains {
		here, next := r.reached[i], r.reached[i+1]
		clear(next)
		for k, reached := range here {
			if !reached {
				continue
			}
			for _, e := range r.diagram[i][k].Edges {
				if domain.Has(int(e.Digit)) {
					next[e.To] = true
				}
			}
		}
	}
	if !r.reached[len(domains)][0] {
		return false
	}
	for i, domain := range slices.Backward(domains) {
		here, next := r.reached[i], r.reached[i+1]
		var supported sudoku.DigitSet
		for k, reached := range here {
			if !reached {
				continue
			}
			var digits sudoku.DigitSet
			for _, e := range r.diagram[i][k].Edges {
				if next[e.To] {
					digits |= 1 << (e.Digit - 1)
				}
			}
			here[k], supported = digits&domain != 0, supported|digits
		}
		domains[i] &= supported
	}
	return true
}

// combinations lists, for a rule that combines, the sets of digits that can make
// its sum, as the bits of a DigitSet.
func (r *rule) combinations(domains []sudoku.DigitSet) (sets []int) {
	if !r.combines {
		return nil
	}
	domains = slices.Clone(domains)
	r.walk(domains)
	last := len(r.cells) - 1
	for k, node := range r.diagram[last] {
		for _, e := range node.Edges {
			if r.reached[last][k] && domains[last].Has(int(e.Digit)) {
				sets = append(sets, node.State&(1<<sumStateBits-1)>>1|1<<(e.Digit-1))
			}
		}
	}
	return sortedSet(sets)
}

// excludes reports whether no way to meet the rule has any of some candidates,
// or with none given, whether there is no way at all.
func (r *rule) excludes(domains []sudoku.DigitSet, candidates []Candidate) bool {
	var room [32]sudoku.DigitSet
	domains = append(room[:0], domains...)
	return !r.narrow(domains) || len(candidates) > 0 &&
		!slices.ContainsFunc(candidates, func(c Candidate) bool { return domains[slices.Index(r.cells, c.Cell)].Has(c.Digit) })
}
