//go:build !linux

package cli

// superviseUnderCap has nothing to do where ulimit cannot cap a program's memory.
func superviseUnderCap(string) (status int, done bool) { return 0, false }
