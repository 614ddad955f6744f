package encode_test

import (
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
)

func BenchmarkNew(b *testing.B) {
	puzzle := testkit.Grid(testkit.Seventeen)
	for _, encoding := range encode.Encodings() {
		b.Run(string(encoding), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				must(b, puzzle, encode.Options{Encoding: encoding})
			}
		})
	}
}
