// Exercise leans on what shrinking could break: goroutine switches, stack
// growth, the collector, deferred calls, panics and jump tables.
package main

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"
)

type tree struct {
	left, right *tree
	weight      float64
}

func grow(depth int) *tree {
	if depth == 0 {
		runtime.Gosched()
		return nil
	}
	return &tree{grow(depth - 1), grow(depth - 1), math.Sqrt(float64(depth))}
}

func (t *tree) sum() float64 {
	if t == nil {
		return 0
	}
	return t.left.sum() + t.weight + t.right.sum()
}

func deep(n int, above *[8]int) int {
	here := [8]int{above[0] + n}
	if n == 0 {
		runtime.GC()
		return here[0]
	}
	return deep(n-1, &here) - here[0]%7
}

func caught(f func()) (cause any) {
	defer func() { cause = recover() }()
	f()
	return nil
}

func main() {
	sums := make(chan float64)
	for depth := range 12 {
		go func() { sums <- grow(depth).sum() }()
	}
	var all []float64
	for range 12 {
		all = append(all, <-sums)
	}
	slices.Sort(all)
	time.Sleep(time.Millisecond)
	fmt.Printf("%.6f %d\n", all, deep(2000, new([8]int)))
	var missing *tree
	for _, f := range []func(){func() { _ = all[len(all)] }, func() { missing.weight++ }, func() { panic("own") }} {
		fmt.Println(caught(f))
	}
	fmt.Printf("%v %q %x %5.2e\n", map[string]int64{"b": math.MinInt64, "a": -65}, 'é', uint64(math.MaxUint64), 1e-9)
}
