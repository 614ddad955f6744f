package variant

import (
	"slices"

	"sudokusat/solver/rules/internal/finite"
	"sudokusat/solver/sudoku"
)

// addPairs makes one table of all that is said about the same two cells: that
// neighbours are neither equal nor consecutive tells more than each alone.
func (m *Model) addPairs(pairs []sudoku.Pair) {
	type ends struct{ a, b finite.Var }
	var order []ends
	tables := map[ends][]finite.Set{} // b's digits for each of a's, and then the reverse
	for _, p := range pairs {
		key, forward, backward := ends{finite.Var(p.A), finite.Var(p.B)}, p.Forward, p.Backward
		if p.A > p.B {
			key, forward, backward = ends{key.b, key.a}, backward, forward
		}
		table := tables[key]
		if table == nil {
			table = slices.Repeat([]finite.Set{m.digits}, 2*m.n)
			tables[key], order = table, append(order, key)
		}
		for d := range m.n {
			table[d] &= finite.Set(forward[d])
			table[m.n+d] &= finite.Set(backward[d])
		}
	}
	for _, key := range order {
		table, apart := tables[key], m.Apart(key.a, key.b)
		differ, more := true, false // whether it keeps equal digits apart, and any others
		for i := range table {
			same := finite.Set(1) << (i % m.n)
			if apart {
				table[i] &^= same
			}
			differ, more = differ && table[i]&same == 0, more || table[i]|same != m.digits
		}
		if differ {
			m.Separate(key.a, key.b)
		}
		if more || !differ {
			m.AddPair(key.a, key.b, table[:m.n], table[m.n:])
		}
	}
}

// addTriangles adds a group wherever a rule ties every two of three cells by one
// table, in either order, as a renban line does. The group sees what no pair
// does: that a run of three out of 1 to 4 takes the 2 and the 3 from its peers.
func (m *Model) addTriangles(pairs []sudoku.Pair) {
	for i := 2; i < len(pairs); i++ {
		ab, ac, bc := pairs[i-2], pairs[i-1], pairs[i]
		t := ab.Table
		if ac.A != ab.A || bc.A != ab.B || bc.B != ac.B || ac.Table != t || bc.Table != t || !t.Differ || !slices.Equal(t.Forward, t.Backward) {
			continue
		}
		var mixes []finite.Set
		for a, partners := range t.Forward {
			for b := range partners.All {
				for c := range (partners & t.Forward[b-1]).All {
					if a+1 < b && b < c {
						mixes = append(mixes, 1<<a|1<<(b-1)|1<<(c-1))
					}
				}
			}
		}
		if len(mixes) > 0 && len(mixes) <= finite.MaxMixes {
			m.addGroup(vars([]int{ab.A, ab.B, ac.B}), mixes)
		}
	}
}
