//go:build !amd64 || purego

package nine

func (b *board) propagate(t *triads) bool { return b.propagateGo(t) }
