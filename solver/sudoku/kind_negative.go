package sudoku

import (
	"slices"
)

// These rules forbid a relation between all neighbours that no dot or letter joins.
var (
	nonconsecutive = negative{
		id: "nonconsecutive", name: "Nonconsecutive", noun: "nonconsecutive rule",
		who: "Neighbours", verb: "do not differ by", usual: []int{1},
		notation: "| v_c − v_d | ≠ 1",
		measure:  differenceOf, related: differBy,
	}.kind()
	noDifference = negative{
		id: "nodifference", name: "All white dots given", noun: "rule that all white dots are given",
		who: "Neighbours without a dot", verb: "do not differ by", usual: []int{1}, numbers: "Differences, if not 1",
		notation: "| v_c − v_d | ≠ k", unless: []*Kind{difference, ratio},
		measure: differenceOf, related: differBy,
	}.kind()
	noRatio = negative{
		id: "noratio", name: "All black dots given", noun: "rule that all black dots are given",
		who: "Neighbours without a dot", verb: "do not differ by a factor of", usual: []int{2}, numbers: "Ratios, if not 2",
		notation: "( v_c ≠ k · v_d ∧ v_d ≠ k · v_c )", unless: []*Kind{difference, ratio},
		measure: func(a, b int) float64 { return float64(max(a, b)) / float64(min(a, b)) },
		related: func(a, b, k int) bool { return a == k*b || b == k*a },
	}.kind()
	noXV = negative{
		id: "noxv", name: "All X and V given", noun: "rule that all X and V are given",
		who: "Neighbours without a letter", verb: "do not sum to", usual: []int{5, 10}, numbers: "Sums, if not 5 and 10",
		notation: "v_c + v_d ≠ s", unless: []*Kind{xv},
		measure: func(a, b int) float64 { return float64(a + b) },
		related: func(a, b, k int) bool { return a+b == k },
	}.kind()
)

func differenceOf(a, b int) float64 { return float64(abs(a - b)) }
func differBy(a, b, k int) bool     { return gap(a, b) == k }

type negative struct {
	id, name, noun, who, verb, notation string

	usual   []int   // what is forbidden, where the rule has no numbers
	numbers string  // names them, if the rule may have some
	unless  []*Kind // a rule of these on two neighbours exempts them

	measure func(a, b int) float64 // for the plain test
	related func(a, b, k int) bool // for the lowering
}

func (neg negative) kind() *Kind {
	sentence := func(c clue) string { return neg.who + " " + neg.relation(c) }
	k := &Kind{
		ID: neg.id, Name: neg.name, noun: neg.noun, Words: sentence(clue{}),
		Notation: "⋀(c,d)∈neighbours " + neg.notation,
		Entry:    Entry{Cells: WholeGrid},
		sentence: sentence, offenders: neg.offenders, lower: neg.lower,
	}
	if neg.numbers != "" {
		k.Entry = Entry{WholeGrid, neg.numbers, 0, maxSideWithRules, 0, 2 * maxSideWithRules}
	}
	return k
}

func (neg negative) forbidden(c clue) []int {
	if len(c.Numbers) > 0 {
		return c.Numbers
	}
	return neg.usual
}

func (neg negative) relation(c clue) string {
	return neg.verb + " " + numberList(neg.forbidden(c), "or")
}

func (neg negative) exempts(r Rule) bool {
	return slices.ContainsFunc(neg.unless, func(k *Kind) bool { return k.ID == r.Kind })
}

func (neg negative) offenders(c clue, digits []uint8) []int {
	for a := range digits {
		for _, b := range c.neighbours(a) {
			measure := neg.measure(int(digits[a]), int(digits[b]))
			joins := func(r Rule) bool { return slices.Contains(r.Cells, a) && slices.Contains(r.Cells, b) && neg.exempts(r) }
			if a < b && slices.ContainsFunc(neg.forbidden(c), func(k int) bool { return float64(k) == measure }) && !slices.ContainsFunc(c.others, joins) {
				return []int{a, b}
			}
		}
	}
	return nil
}

func (neg negative) lower(l lowering) {
	exempt := map[[2]int]bool{}
	for _, r := range l.others {
		if neg.exempts(r) {
			exempt[[2]int{slices.Min(r.Cells), slices.Max(r.Cells)}] = true
		}
	}
	forbidden := neg.forbidden(l.clue)
	allows := func(a, b int) bool {
		return !slices.ContainsFunc(forbidden, func(k int) bool { return neg.related(a, b, k) })
	}
	l.moves(l.table(neg.relation(l.clue), allows), exempt, [2]int{0, 1}, [2]int{1, 0})
}

// neighbours lists the cells that share an edge with one.
func (c clue) neighbours(cell int) []int {
	cells := make([]int, 0, 4)
	for _, step := range [][2]int{{-1, 0}, {0, -1}, {0, 1}, {1, 0}} {
		if row, col := cell/c.n+step[0], cell%c.n+step[1]; c.shape.inside(row, col) {
			cells = append(cells, row*c.n+col)
		}
	}
	return cells
}
