package variant

import (
	"slices"

	"sudokusat/solver/rules/internal/finite"
	"sudokusat/solver/sudoku"
)

// addAutomaton adds its diagram, or a group if the order of its digits is of no
// account, as on a renban line. A digit that it cannot do without, as in a
// quadruple, is treated as a house's is.
func (m *Model) addAutomaton(a sudoku.Automaton) {
	cells, diagram := vars(a.Cells), a.Diagram(m.n, nil)
	if len(diagram[0]) == 0 {
		m.refute()
		return
	}
	if mixes := m.unorderedMixes(cells, diagram); mixes != nil {
		m.addGroup(cells, mixes)
		return
	}
	edges, last := number(diagram)
	m.AddDiagram(cells, edges, last)

	// By node: the digits that are on every path to it.
	needed := slices.Repeat([]finite.Set{m.digits}, int(last)+1)
	needed[0] = 0
	for _, e := range edges {
		if e.Values.Len() > 1 {
			e.Values = 0
		}
		needed[e.To] &= needed[e.From] | e.Values
	}
	if needed[last] != 0 && len(cells) < m.n {
		m.AddHouse(cells, needed[last])
	}
}

// number lists a diagram's edges layer by layer, with one for all digits between two nodes.
func number(diagram sudoku.Diagram) (edges []finite.Edge, last int32) {
	for _, layer := range diagram[:len(diagram)-1] {
		next := last + int32(len(layer))
		for k, node := range layer {
			own := len(edges)
			for _, e := range node.Edges {
				at := slices.IndexFunc(edges[own:], func(old finite.Edge) bool { return old.To == next+e.To })
				if at < 0 {
					at, edges = len(edges)-own, append(edges, finite.Edge{From: last + int32(k), To: next + e.To})
				}
				edges[own+at].Values |= 1 << (e.Digit - 1)
			}
		}
		last = next
	}
	return edges, last
}

// unorderedMixes lists the sets of digits that a diagram on peers accepts, if they
// are few and it accepts each in any order. Otherwise it gives nil.
func (m *Model) unorderedMixes(cells []finite.Var, diagram sudoku.Diagram) []finite.Set {
	const mostCells, mostWays = 12, 2000 // the first keeps the counts from overflowing
	for i, a := range cells {
		if len(cells) > mostCells || len(cells) >= m.n || slices.ContainsFunc(cells[:i], func(b finite.Var) bool { return !m.Apart(a, b) }) {
			return nil
		}
	}
	type way struct {
		node   int32
		digits finite.Set
	}
	paths, orders := map[way]int{{}: 1}, 1
	for i := range cells {
		next := map[way]int{}
		for w, count := range paths {
			for _, e := range diagram[i][w.node].Edges {
				if digit := finite.Set(1) << (e.Digit - 1); w.digits&digit == 0 {
					next[way{e.To, w.digits | digit}] += count
				}
			}
		}
		if paths, orders = next, orders*(i+1); len(paths) > mostWays {
			return nil
		}
	}
	var mixes []finite.Set
	for w, count := range paths {
		if mixes = append(mixes, w.digits); count != orders || len(mixes) > finite.MaxMixes {
			return nil
		}
	}
	slices.Sort(mixes)
	return mixes
}

// addGroup says that some peers hold one of some sets of digits.
func (m *Model) addGroup(cells []finite.Var, mixes []finite.Set) {
	menu := finite.NewMenu(mixes, ownTags(len(mixes)))
	m.AddGroup(cells, menu, m.NewVar(menu.Tags()))
}

// ownTags gives each of so many mixes its own tag, or all the same if they are too many.
func ownTags(mixes int) []int {
	tags := make([]int, mixes)
	for i := 0; i < mixes && mixes <= finite.MaxValues; i++ {
		tags[i] = i
	}
	return tags
}
