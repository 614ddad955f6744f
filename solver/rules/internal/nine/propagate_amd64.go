//go:build !purego

package nine

import "golang.org/x/sys/cpu"

// propagate is propagateGo, by the fastest means that the processor has.
func (b *board) propagate(t *triads) bool {
	if cpu.X86.HasAVX2 {
		return propagateAVX2(b, t)
	}
	return b.propagateGo(t)
}

//go:noescape
func propagateAVX2(b *board, t *triads) bool
