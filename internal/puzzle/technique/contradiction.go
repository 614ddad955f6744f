package technique

import (
	"math"
	"slices"
)

const (
	// deepest bounds the assumptions within a first one. No 9×9 puzzle is known
	// to need more than two.
	deepest = 3
	// nestedBudget bounds the work on one nested step, at about a second. It is no
	// time, so that a path is the same on every machine.
	nestedBudget = 60_000_000
	// digitBudget bounds that on all the nested steps towards one digit.
	digitBudget = 10 * nestedBudget
	// nestedCompared is how many nested arguments are found, to keep the shortest.
	nestedCompared = 12
)

// contradictions offers each candidate from which singles lead to a conflict.
func (s *search) contradictions() {
	t, reaches := newTrial(s.conflicts()), []int{math.MaxInt}
	if len(s.rules) > 0 { // which make propagation slow, so look near by first
		reaches = []int{8, 32, math.MaxInt}
	}
	for _, t.reach = range reaches {
		for id, c := range t.candidates {
			if len(s.rules) > 0 && s.stopped() {
				return
			} else if s.inSolution(c) {
				continue
			}
			if !t.assume(id) {
				t.undo(0)
			} else if !s.reportArgument(t) {
				return
			}
		}
		if s.bound < math.MaxInt {
			return
		}
	}
}

// nestedContradictions offers some of the candidates that fall with the fewest
// levels of assumption.
func (s *search) nestedContradictions() {
	if s.nestedWork >= digitBudget {
		return
	}
	t := newTrial(s.conflicts())
	defer func() { s.nestedWork += t.work }()
	// An assumption that removes much leaves little to refute.
	var order []int
	promise := make([]int, len(t.candidates))
	for id, c := range t.candidates {
		if s.inSolution(c) {
			continue
		}
		if !t.assume(id) {
			order, promise[id] = append(order, id), len(t.trail)
		}
		t.undo(0)
	}
	slices.SortStableFunc(order, func(a, b int) int { return promise[b] - promise[a] })
	for depth, found := 1, 0; depth <= deepest && found == 0; depth++ {
		for _, id := range order {
			if t.work >= nestedBudget || found == nestedCompared || found > 0 && t.work >= nestedBudget/20 || s.stopped() {
				return
			}
			if !t.refute(id, depth, nestedBudget) {
				t.undo(0)
			} else if found++; !s.reportArgument(t) {
				return
			}
		}
	}
}

func (p *Position) inSolution(c Candidate) bool {
	return p.Solution != nil && int(p.Solution[c.Cell]) == c.Digit
}

// reportArgument offers the refutation in which the trial stands, and undoes it.
func (s *search) reportArgument(t *trial) bool {
	a := t.cut()
	return s.report([]Candidate{t.candidates[a.assumed]}, a.size, func(d *draft) {
		d.Trial = d.tell(t, a)
		for _, inference := range d.Trial.Then {
			if d.Contrast = append(d.Contrast, inference.Removes...); inference.Place.Digit != 0 {
				d.Pattern = append(d.Pattern, inference.Place)
			}
		}
		d.look("what would follow from one of the candidates of "+d.cellName(d.Trial.Assume.Cell), []int{d.Trial.Assume.Cell})
		d.conclude(d.sentence(d.Trial))
	})
}
