package technique

import (
	"math/bits"
	"slices"
)

// A mask is a set of slots: a cell's digits from 0, or positions in a house.
type mask [4]uint64

func (m *mask) add(i int)     { m[i>>6&3] |= 1 << (i & 63) }
func (m *mask) drop(i int)    { m[i>>6&3] &^= 1 << (i & 63) }
func (m mask) has(i int) bool { return m[i>>6&3]>>(i&63)&1 != 0 }
func (m mask) empty() bool    { return m[0]|m[1]|m[2]|m[3] == 0 }

func (m mask) or(o mask) mask  { return mask{m[0] | o[0], m[1] | o[1], m[2] | o[2], m[3] | o[3]} }
func (m mask) and(o mask) mask { return mask{m[0] & o[0], m[1] & o[1], m[2] & o[2], m[3] & o[3]} }
func (m mask) except(o mask) mask {
	return mask{m[0] &^ o[0], m[1] &^ o[1], m[2] &^ o[2], m[3] &^ o[3]}
}

func (m mask) len() int {
	if m[1]|m[2]|m[3] == 0 {
		return bits.OnesCount64(m[0])
	}
	return bits.OnesCount64(m[0]) + bits.OnesCount64(m[1]) + bits.OnesCount64(m[2]) + bits.OnesCount64(m[3])
}

func (m mask) all(yield func(int) bool) { bitset(m[:]).all(yield) }

// first is the lowest slot, or -1.
func (m mask) first() int {
	for i := range m.all {
		return i
	}
	return -1
}

func maskOf(slots ...int) (m mask) {
	for _, i := range slots {
		m.add(i)
	}
	return m
}

// subsets calls found for every size of the sets that are not empty and have at
// most room elements between them, until it returns false.
func subsets(sets []mask, size, room int, found func(chosen, union mask) bool) bool {
	if size == 0 {
		return found(mask{}, mask{})
	}
	var few [32]uint8
	small := few[:0]
	for i := range sets {
		if count := sets[i].len(); count > 0 && count <= room {
			small = append(small, uint8(i))
		}
	}
	return extend(sets, small, size, room, mask{}, mask{}, found)
}

// extend adds more of the sets, from those at some positions, to the chosen ones.
func extend(sets []mask, from []uint8, more, room int, chosen, union mask, found func(chosen, union mask) bool) bool {
	for k := 0; k <= len(from)-more; k++ {
		i := int(from[k])
		if set := &sets[i]; bits.OnesCount64(union[0]|set[0]) > room { // which spares most of the copying
			continue
		}
		wider := union.or(sets[i])
		if wider.len() > room {
			continue
		}
		chosen.add(i)
		if more == 1 && !found(chosen, wider) || more > 1 && !extend(sets, from[k+1:], more-1, room, chosen, wider, found) {
			return false
		}
		chosen.drop(i)
	}
	return true
}

// A bitset is a set of a graph's candidates. Those that meet have one length.
type bitset []uint64

// A table is many bitsets of one length.
type table struct {
	bits  bitset
	words int
}

// newTable makes empty rows with room for size elements.
func newTable(rows, size int) table {
	words := (size + 63) / 64
	return table{make(bitset, rows*words), words}
}

func (t table) row(i int) bitset { return t.bits[i*t.words : (i+1)*t.words] }

func (b bitset) add(i int)      { b[i>>6] |= 1 << (i & 63) }
func (b bitset) has(i int) bool { return b[i>>6]>>(i&63)&1 != 0 }

func (b bitset) meets(o bitset) bool {
	for w, word := range b {
		if word&o[w] != 0 {
			return true
		}
	}
	return false
}

// unite adds the elements of o, and reports whether any was new.
func (b bitset) unite(o bitset) bool {
	var fresh uint64
	for w, word := range o {
		fresh |= word &^ b[w]
		b[w] |= word
	}
	return fresh != 0
}

// uniteCommon adds the elements that x and y share.
func (b bitset) uniteCommon(x, y bitset) {
	for w := range b {
		b[w] |= x[w] & y[w]
	}
}

func (b bitset) intersect(o bitset) {
	for w := range b {
		b[w] &= o[w]
	}
}

func (b bitset) all(yield func(int) bool) {
	for w, word := range b {
		for ; word != 0; word &= word - 1 {
			if !yield(w<<6 + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}

func sortedSet(list []int) []int {
	list = slices.Clone(list)
	slices.Sort(list)
	return slices.Compact(list)
}

func cellsOf(candidates []Candidate) []int {
	return sortedSet(mapped(candidates, func(c Candidate) int { return c.Cell }))
}

func digitsOf(candidates []Candidate) []int {
	return sortedSet(mapped(candidates, func(c Candidate) int { return c.Digit }))
}

func mapped[A, B any](list []A, f func(A) B) []B {
	result := make([]B, len(list))
	for i, item := range list {
		result[i] = f(item)
	}
	return result
}
