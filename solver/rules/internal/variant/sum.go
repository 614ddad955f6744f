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
	const mostTries = 32 // cells to grow a piece from
	taken := make([]bool, len(cells))
	var best, trial []int
	for left := len(cells); left > 0; left -= len(best) {
		best = best[:0]
		for seed, tries := 0, 0; seed < len(cells) && tries < mostTries && len(best) < left; seed++ {
			if taken[seed] {
				continue
			}
			trial, tries = trial[:0], tries+1
			for k := range cells {
				i := (seed + k) % len(cells)
				if !taken[i] && weights[i] == weights[seed] && !slices.ContainsFunc(trial, func(j int) bool { return !m.Apart(finite.Var(cells[i]), finite.Var(cells[j])) }) {
					trial = append(trial, i)
				}
			}
			if len(trial) > len(best) {
				best, trial = trial, best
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

// leastPiece is the fewest cells that are worth a variable for their total.
const leastPiece = 3

// addSum states a sum in terms of the totals of its pieces. The piece's group
// knows that its digits differ, and clauses can be learned about its total.
func (m *Model) addSum(cells, weights []int, total int) {
	for _, w := range weights {
		total -= w // values count from 0
	}
	pieces := m.pieces(cells, weights)
	up, down := total, -total // how far the sum may rise above its least, and fall below its most
	for _, p := range pieces {
		least, most := m.span(len(p.cells))
		up, down = up-min(p.weight*least, p.weight*most), down+max(p.weight*least, p.weight*most)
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
		case len(p.cells) > m.n || least > most || up < 0 || down < 0:
			m.refute()
			return
		case len(p.cells) > 1 && least == most:
			m.addPiece(p.cells, least, most)
			total -= p.weight * least
		case len(p.cells) >= leastPiece && most-least < finite.MaxValues:
			terms = append(terms, finite.Term{Var: m.addPiece(p.cells, least, most), Weight: p.weight})
			total -= p.weight * least
		default:
			terms = appendTerms(terms, p.cells, p.weight)
		}
	}
	if len(terms) > 0 {
		m.AddSum(terms, total)
	} else if total != 0 {
		m.refute()
	}
}

func appendTerms(terms []finite.Term, cells []finite.Var, weight int) []finite.Term {
	for _, v := range cells {
		terms = append(terms, finite.Term{Var: v, Weight: weight})
	}
	return terms
}

type menuKey struct{ size, least, most int }

type totalKey struct {
	menuKey
	cells [MaxSize]int16
}

// addPiece says that some peers add up to something from least to most. Unless
// those are the same, it returns the variable for how much more than least that is.
func (m *Model) addPiece(cells []finite.Var, least, most int) finite.Var {
	key := totalKey{menuKey: menuKey{len(cells), least, most}}
	for i, v := range cells {
		key.cells[i] = int16(v)
	}
	if v, known := m.totals[key]; known {
		return v
	}
	var v finite.Var
	if menu := m.menu(key.menuKey); menu != nil {
		v = m.NewVar(menu.Tags())
		m.AddGroup(cells, menu, v)
	} else {
		v = m.NewVar(finite.Below(most - least + 1))
		m.AddSum(appendTerms([]finite.Term{{Var: v, Weight: -1}}, cells, 1), least)
	}
	m.Favour(v)
	m.totals[key] = v
	return v
}

// menu gives the mixes of a piece, or nil if they are too many. They are tagged by
// their totals, or if all have the same, one by one.
func (m *Model) menu(key menuKey) *finite.Menu {
	menu, known := m.menus[key]
	if known {
		return menu
	}
	if mixes, few := m.mixes(key.size, key.least, key.most); few {
		tags := ownTags(len(mixes))
		for i := 0; i < len(mixes) && key.most > key.least; i++ {
			tags[i] = -key.least
			for digits := mixes[i]; digits != 0; digits &= digits - 1 {
				tags[i] += digits.Min()
			}
		}
		menu = finite.NewMenu(mixes, tags)
	}
	m.menus[key] = menu
	return menu
}

// mixes lists the sets of so many values that add up to something from least to
// most, and reports whether they are few enough for a variable to tell apart.
func (m *Model) mixes(size, least, most int) (all []finite.Set, few bool) {
	var extend func(mix finite.Set, from, size, sum int)
	extend = func(mix finite.Set, from, size, sum int) {
		steps := size * (size - 1) / 2
		switch {
		case len(all) > finite.MaxMixes || sum+size*(m.n-1)-steps < least:
		case size == 0:
			all = append(all, mix)
		default:
			for value := from; value+size <= m.n && sum+size*value+steps <= most; value++ {
				extend(mix|1<<value, value+1, size-1, sum+value)
			}
		}
	}
	extend(0, 0, size, 0)
	return all, len(all) <= finite.MaxMixes
}
