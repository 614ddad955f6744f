package finite

// A heuristic steers the search to where the conflicts are.
type heuristic struct {
	activity []float32 // by variable: its part in recent conflicts
	heat     []float32 // the same by variable and value
	boost    float32   // what the next conflict adds; it grows, so that old ones fade
}

func (h *heuristic) reset(s *Solver, values int) {
	h.activity, h.heat, h.boost = zeroed(h.activity, len(s.vars)), zeroed(h.heat, values), 1
	for v, x := range s.vars {
		h.activity[v] = float32(1+len(x.constraints)+len(x.arcs)) / 160
	}
}

// bump credits a loss with a part in a conflict: the values lost, or the others if they are fewer.
func (s *Solver) bump(l literal) {
	if others := s.root[l.v] &^ l.values; others != 0 && others.Len() <= l.values.Len() {
		l.values = others
	}
	s.activity[l.v] += s.boost / 10
	for share := s.boost / float32(l.values.Len()); l.values != 0; l.values &= l.values - 1 {
		s.heat[int(s.vars[l.v].watches)+l.values.Min()] += share
	}
}

// fade is called after each conflict.
func (s *Solver) fade() {
	if s.boost *= 1.002; s.boost > 1e20 {
		for _, scores := range [][]float32{s.activity, s.heat} {
			for i := range scores {
				scores[i] /= s.boost
			}
		}
		s.boost = 1
	}
}

// A choice is some options of which one must be taken.
type choice struct {
	options   int
	sum, most float32
	hottest   literal
}

func (c *choice) add(s *Solver, v Var, value Set) {
	heat := s.activity[v] + s.heat[int(s.vars[v].watches)+value.Min()]
	if c.options, c.sum = c.options+1, c.sum+heat; heat >= c.most {
		c.most, c.hottest = heat, literal{v, value}
	}
}

// choose picks a variable and a value to try, from the variable or the value with
// two places in a house whose options are hottest and fewest. It reports false if all are fixed.
func (s *Solver) choose() (best literal, open bool) {
	var most float32
	consider := func(c choice) {
		if score := c.sum / float32(c.options*c.options); !open || score > most {
			best, most, open = c.hottest, score, true
		}
	}
	for v, left := range s.left {
		if !left.single() {
			var c choice
			for ; left != 0; left &= left - 1 {
				c.add(s, Var(v), left&-left)
			}
			consider(c)
		}
	}
	for _, c := range s.constraints {
		if g, ok := c.(*group); ok && g.mix < 0 {
			var once, twice, thrice Set
			for _, v := range g.vars {
				once, twice, thrice = once|s.left[v], twice|once&s.left[v], thrice|twice&s.left[v]
			}
			for rest := twice &^ thrice; rest != 0; rest &= rest - 1 {
				var c choice
				for _, v := range g.vars {
					if s.left[v]&rest&-rest != 0 {
						c.add(s, v, rest&-rest)
					}
				}
				consider(c)
			}
		}
	}
	return best, open
}
