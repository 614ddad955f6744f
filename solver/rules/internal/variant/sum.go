package variant

import (
	"slices"

	"sudokusat/solver/rules/internal/finite"
)

// A piece is some cells of a sum that have one weight, and are all peers.
type piece struct {
	cells  []finite.Var
	weight int
}

// pieces splits a sum's cells, each time taking off the largest piece that it sees.
func (m *Model) pieces(cells, weights []int) (all []piece) {
	taken := make([]bool, len(cells))
	var best, trial []int
	for left := len(cells); left > 0; left -= len(best) {
		best = best[:0]
		for seed := range cells {
			trial = trial[:0]
			for k := range cells {
				i := (seed + k) % len(cells)
				if !taken[i] && weights[i] == weights[seed] && !slices.ContainsFunc(trial, func(j int) bool { return !m.Apart(finite.Var(cells[i]), finite.Var(cells[j])) }) {
					trial = append(trial, i)
				}
			}
			if len(trial) > len(best) {
				best, trial = trial, best
			}
			if len(best) == left {
				break
			}
		}
		p := piece{weight: weights[best[0]]}
		for _, i := range best {
			taken[i], p.cells = true, append(p.cells, finite.Var(cells[i]))
		}
		slices.Sort(p.cells)
		all = append(all, p)
	}
	return all
}

// span gives the least and the most that so many different values add up to.
func (m *Model) span(cells int) (least, most int) {
	least = cells * (cells - 1) / 2
	return least, cells*(m.n-1) - least
}

// A total is a variable for what some peers add up to, less an offset.
type total struct {
	v      finite.Var
	offset int
}

func (m *Model) addSum(cells, weights []int, sum int) {
	for _, w := range weights {
		sum -= w // values count from 0
	}
	pieces := m.pieces(cells, weights)
	up, down := sum, -sum
	for _, p := range pieces {
		least, most := m.span(len(p.cells))
		up, down = up-min(p.weight*least, p.weight*most), down+max(p.weight*least, p.weight*most)
	}
	if up < 0 || down < 0 {
		m.refute()
		return
	}
	var terms []finite.Term
	for _, p := range pieces {
		least, most := m.span(len(p.cells))
		if w := p.weight; w > 0 {
			least, most = max(least, most-down/w), min(most, least+up/w)
		} else {
			least, most = max(least, most+up/w), min(most, least-down/w)
		}
		switch {
		case least > most:
			m.refute()
		case len(p.cells) > 1 && least == most:
			m.addPiece(p.cells, least, most)
			sum -= p.weight * least
		case len(p.cells) >= 2 && most-least < finite.MaxValues:
			t := m.addPiece(p.cells, least, most)
			terms, sum = append(terms, finite.Term{Var: t.v, Weight: p.weight}), sum-p.weight*t.offset
		default:
			for _, v := range p.cells {
				terms = append(terms, finite.Term{Var: v, Weight: p.weight})
			}
		}
	}
	if len(terms) > 0 {
		m.AddSum(terms, sum)
	} else if sum != 0 {
		m.refute()
	}
}

func (m *Model) addPiece(cells []finite.Var, least, most int) total {
	key := string(append(runes(cells), rune(least), rune(most)))
	t, known := m.totals[key]
	if known {
		return t
	}
	t = total{-1, least}
	terms := make([]finite.Term, len(cells), len(cells)+1)
	for i, v := range cells {
		terms[i] = finite.Term{Var: v, Weight: 1}
	}
	if most > least {
		t.v = m.NewVar(finite.Below(most - least + 1))
		terms = append(terms, finite.Term{Var: t.v, Weight: -1})
	}
	m.totals[key] = t
	mixes, few := m.mixes(len(cells), least, most)
	if few {
		mix := m.AddGroup(cells, mixes)
		if most > least {
			totals, members := make([]finite.Set, len(mixes)), make([]finite.Set, most-least+1)
			for i, digits := range mixes {
				sum := -least
				for ; digits != 0; digits &= digits - 1 {
					sum += digits.Min()
				}
				totals[i] = 1 << sum
				members[sum] |= 1 << i
			}
			m.AddPair(mix, t.v, totals, members)
		}
	}
	m.AddSum(terms, least)
	return t
}

func runes(cells []finite.Var) (r []rune) {
	for _, v := range cells {
		r = append(r, rune(v))
	}
	return r
}

// mixes lists the sets of so many values that add up to something from least to
// most, and reports whether they are few enough for a variable to tell apart.
func (m *Model) mixes(size, least, most int) (all []finite.Set, few bool) {
	var extend func(mix finite.Set, from, size, sum int)
	extend = func(mix finite.Set, from, size, sum int) {
		steps := size * (size - 1) / 2
		switch {
		case len(all) > finite.MaxValues || sum+size*(m.n-1)-steps < least:
		case size == 0:
			all = append(all, mix)
		default:
			for value := from; value+size <= m.n && sum+size*value+steps <= most; value++ {
				extend(mix|1<<value, value+1, size-1, sum+value)
			}
		}
	}
	extend(0, 0, size, 0)
	return all, len(all) <= finite.MaxValues
}
