package finite

// A heat tells where the conflicts have been, so that the search can go there first.
type heat struct {
	ofVar, ofValue []float32
	boost          float32 // what the next conflict adds; it grows, so that old ones fade
}

const (
	quickFade, slowFade = 1.02, 1.00005 // for Solver.blame and Solver.nearness
	favour              = 4.5
	latestFixed         = 8
)

// Favour makes decisions on a variable likelier, for one that settles many others.
func (s *Solver) Favour(v Var) { s.vars[v].favoured = true }

// reset starts with the variables that have most constraints.
func (h *heat) reset(s *Solver, values int, start float32) {
	h.ofVar, h.ofValue, h.boost = zeroed(h.ofVar, len(s.vars)), zeroed(h.ofValue, values), 1
	for v, x := range s.vars {
		h.ofVar[v] = start * float32(1+len(x.constraints)+len(x.arcs))
	}
}

// warm shares one conflict's boost among some values of a variable, and gives the
// variable itself its own part of it. The conversions keep processors that can fuse a
// product and a sum from rounding, and so searching, in their own way.
func (s *Solver) warm(h *heat, v Var, values Set, own float32) {
	boost := h.boost
	if s.vars[v].favoured {
		boost *= favour
	}
	h.ofVar[v] += float32(boost * own)
	for share := boost / float32(values.Len()); values != 0; values &= values - 1 {
		h.ofValue[int(s.vars[v].values)+values.Min()] += share
	}
}

// warmBlamed warms a loss that analysis has met: the values lost, or the others if they are fewer.
func (s *Solver) warmBlamed(l literal) {
	if others := s.root[l.v] &^ l.values; others != 0 && others.Len() <= l.values.Len() {
		l.values = others
	}
	s.warm(&s.blame, l.v, l.values, 0.1)
}

// warmLatest warms the last few values that were fixed before a conflict.
func (s *Solver) warmLatest() {
	start := int(s.levels[len(s.levels)-1].start)
	for i, n := min(s.head, len(s.trail)-2), latestFixed; i >= start && n > 0; i-- {
		if e := &s.trail[i]; (e.before & e.keep).single() {
			s.warm(&s.nearness, e.v, e.before&e.keep, 0.5)
			n--
		}
	}
}

// fade makes all earlier conflicts count for less, by a factor.
func (h *heat) fade(factor float32) {
	if h.boost *= factor; h.boost > 1e20 {
		for _, scores := range [][]float32{h.ofVar, h.ofValue} {
			for i := range scores {
				scores[i] /= h.boost
			}
		}
		h.boost = 1
	}
}

// choose picks a value to try for a variable, and reports false if all are fixed.
// It takes the hottest option for the number of options, which are the values of a
// variable, or the places of a value that has only two in a house.
func (s *Solver) choose(h *heat) (best literal, open bool) {
	most, options := float32(-1), 0
	for v, left := range s.left {
		if left.single() {
			continue
		}
		ofValue := h.ofValue[s.vars[v].values:]
		hottest, top := left.Min(), ofValue[left.Min()]
		for rest := left & (left - 1); rest != 0; rest &= rest - 1 {
			if value := rest.Min(); ofValue[value] > top {
				hottest, top = value, ofValue[value]
			}
		}
		if score := (h.ofVar[v] + top) / float32(left.Len()); score > most {
			best, most, options = literal{Var(v), 1 << hottest}, score, left.Len()
		}
	}
	if options <= 2 || s.vars[best.v].favoured {
		return best, options > 0
	}
	for _, house := range s.houses {
		var once, twice, thrice Set
		for _, v := range house.vars {
			left := s.left[v]
			once, twice, thrice = once|left, twice|once&left, thrice|twice&left
		}
		two := house.needed & twice &^ thrice
		for i := 0; two != 0 && i < len(house.vars); i++ {
			v := house.vars[i]
			for rest := s.left[v] & two; rest != 0 && !s.left[v].single(); rest &= rest - 1 {
				if score := (h.ofVar[v] + h.ofValue[int(s.vars[v].values)+rest.Min()]) / 2; score > most {
					best, most = literal{v, rest & -rest}, score
				}
			}
		}
	}
	return best, true
}

// steer gives a decision another value, if Pick or Prefer asks for one.
func (s *Solver) steer(choice literal) literal {
	left := s.left[choice.v]
	switch {
	case s.Pick != nil:
		for range s.Pick(left.Len()) {
			left &= left - 1
		}
	case int(choice.v) < len(s.Prefer) && s.Prefer[choice.v]&choice.values == 0 && s.Prefer[choice.v]&left != 0:
		left &= s.Prefer[choice.v]
	default:
		return choice
	}
	return literal{choice.v, left & -left}
}
