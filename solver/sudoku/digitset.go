package sudoku

import "math/bits"

// A DigitSet is a set of the digits of a grid that has rules: bit d−1 stands for d.
type DigitSet uint64

// Has reports whether a digit is in the set.
func (s DigitSet) Has(digit int) bool { return s>>uint(digit-1)&1 != 0 }

// Len counts the digits.
func (s DigitSet) Len() int { return bits.OnesCount64(uint64(s)) }

// All yields the digits in order.
func (s DigitSet) All(yield func(digit int) bool) {
	for s != 0 && yield(bits.TrailingZeros64(uint64(s))+1) {
		s &= s - 1
	}
}

// digitsWhere gives the digits from 1 to n that pass a test.
func digitsWhere(n int, passes func(digit int) bool) (s DigitSet) {
	for digit := 1; digit <= n; digit++ {
		if passes(digit) {
			s |= 1 << (digit - 1)
		}
	}
	return s
}

// ends gives the least and the greatest digit of a set that has some.
func (s DigitSet) ends() (low, high int) {
	return bits.TrailingZeros64(uint64(s)) + 1, bits.Len64(uint64(s))
}
