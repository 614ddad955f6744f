package compare

import (
	"math/bits"
	"time"
)

// sortFew is a stable insertion sort. For a handful of items it is as fast as
// the library's sort, and adds far less to the page's download.
func sortFew[T any](items []T, less func(a, b T) bool) {
	for i := range items {
		for ; i > 0 && less(items[i], items[i-1]); i-- {
			items[i], items[i-1] = items[i-1], items[i]
		}
	}
}

// sortTimes is a radix sort of times that are not negative. Every partial
// report sorts all times so far, so this has to be linear.
func sortTimes(times []time.Duration) {
	const digitBits, digitMask = 8, 1<<8 - 1
	var all time.Duration
	for _, t := range times {
		all |= t
	}
	from, to := times, make([]time.Duration, len(times))
	for shift := 0; shift < bits.Len64(uint64(all)); shift += digitBits {
		var starts [digitMask + 2]int
		for _, t := range from {
			starts[t>>shift&digitMask+1]++
		}
		for digit := range digitMask {
			starts[digit+1] += starts[digit]
		}
		for _, t := range from {
			to[starts[t>>shift&digitMask]] = t
			starts[t>>shift&digitMask]++
		}
		from, to = to, from
	}
	copy(times, from)
}
