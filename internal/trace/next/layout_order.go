package trace

import (
	"cmp"
	"slices"
)

// order sweeps back and forth, sorting each layer by where its neighbours are
// and swapping pairs, and keeps the order with the fewest crossings.
func (l *layout) order() {
	const sweeps = 8
	var best [][]*slot
	fewest := -1
	for _, layer := range l.layers {
		number(layer)
	}
	for sweep := 0; sweep < sweeps && fewest != 0; sweep++ {
		for i := range l.layers {
			if sweep%2 == 1 {
				i = len(l.layers) - 1 - i
			}
			for _, s := range l.layers[i] {
				if sweep%2 == 1 {
					s.y = meanY(s.y, s.after)
				} else {
					s.y = meanY(s.y, s.before)
				}
			}
			slices.SortStableFunc(l.layers[i], func(a, b *slot) int { return cmp.Compare(a.y, b.y) })
			number(l.layers[i])
		}
		for improved := true; improved; {
			improved = l.swapPairs()
		}
		if total := l.crossings(); fewest < 0 || total < fewest {
			fewest, best = total, nil
			for _, layer := range l.layers {
				best = append(best, slices.Clone(layer))
			}
		}
	}
	l.layers = best
}

func number(layer []*slot) {
	for i, s := range layer {
		s.y = float64(i)
	}
}

func meanY(otherwise float64, slots []*slot) float64 {
	if len(slots) == 0 {
		return otherwise
	}
	sum := 0.0
	for _, s := range slots {
		sum += s.y
	}
	return sum / float64(len(slots))
}

// swapPairs swaps the neighbours whose edges cross less that way, and reports whether there were any.
func (l *layout) swapPairs() (swapped bool) {
	for _, layer := range l.layers {
		for i := 1; i < len(layer); i++ {
			a, b := layer[i-1], layer[i]
			if crossings(b.before, a.before)+crossings(b.after, a.after) < crossings(a.before, b.before)+crossings(a.after, b.after) {
				layer[i-1], layer[i], a.y, b.y, swapped = b, a, b.y, a.y, true
			}
		}
	}
	return swapped
}

func (l *layout) crossings() (total int) {
	for _, layer := range l.layers {
		for i, upper := range layer {
			for _, lower := range layer[i+1:] {
				total += crossings(upper.after, lower.after)
			}
		}
	}
	return total
}

// crossings counts where the edges of one slot cross those of a slot below it,
// given the neighbours of each on one side.
func crossings(ofUpper, ofLower []*slot) (count int) {
	for _, a := range ofUpper {
		for _, b := range ofLower {
			if a.y > b.y {
				count++
			}
		}
	}
	return count
}
