package board

import "math/bits"

// A set is a bitboard of the digits of a cell, or of a digit's places in a
// house, counted from 0. Four words cover the largest grid.
type set [4]uint64

func (s *set) add(i int)      { s[i>>6&3] |= 1 << (i & 63) }
func (s *set) drop(i int)     { s[i>>6&3] &^= 1 << (i & 63) }
func (s *set) has(i int) bool { return s[i>>6&3]>>(i&63)&1 != 0 }

func (s *set) union(t *set) set {
	return set{s[0] | t[0], s[1] | t[1], s[2] | t[2], s[3] | t[3]}
}

func (s *set) without(t *set) set {
	return set{s[0] &^ t[0], s[1] &^ t[1], s[2] &^ t[2], s[3] &^ t[3]}
}

func (s *set) within(t *set) bool {
	return s[0]&^t[0]|s[1]&^t[1]|s[2]&^t[2]|s[3]&^t[3] == 0
}

func (s *set) size() int {
	return bits.OnesCount64(s[0]) + bits.OnesCount64(s[1]) + bits.OnesCount64(s[2]) + bits.OnesCount64(s[3])
}

// first is the least member, or -1.
func (s *set) first() int {
	for w, word := range s {
		if word != 0 {
			return w<<6 + bits.TrailingZeros64(word)
		}
	}
	return -1
}

// all yields the members in order. It ranges over a copy, so the loop's body
// may change the set.
func (s set) all(yield func(int) bool) {
	for w, word := range s {
		for ; word != 0; word &= word - 1 {
			if !yield(w<<6 + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}
