package site

import (
	"bytes"
	"testing"
)

// FuzzMergeSegments requires that a merged module can be read, and has nothing left to merge.
func FuzzMergeSegments(f *testing.F) {
	f.Add([]byte("\x01\x01\x00\x0b\x0f\x02\x00\x41\x01\x0b\x02ab\x00\x41\x20\x0b\x02cd"))
	f.Add([]byte("\x0b\x0b\x01\x00\x41\xff\xff\xff\xff\x7f\x0b\x01a")) // an address of 32 GB
	f.Fuzz(func(t *testing.T, sections []byte) {
		merged, err := mergeSegments(append([]byte(wasmHeader), sections...))
		if err != nil {
			return
		}
		if again, err := mergeSegments(merged); err != nil || !bytes.Equal(again, merged) {
			t.Errorf("%.100x, then %.100x, %v", merged, again, err)
		}
	})
}
