package cli

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

// BenchmarkSolve runs the whole command, reading and writing included, on b.N puzzles.
func BenchmarkSolve(b *testing.B) {
	for _, options := range []string{"--jobs=1", "--jobs=1 --format=json", "--jobs=2"} {
		b.Run(options, func(b *testing.B) {
			path := filepath.Join(b.TempDir(), "puzzles.txt")
			if err := os.WriteFile(path, []byte(strings.Repeat(testkit.Seventeen+"\n", b.N)), 0o644); err != nil {
				b.Fatal(err)
			}
			s := newSession("sudokusat", func() {})
			s.out.stdout = io.Discard
			b.ReportAllocs()
			b.ResetTimer()
			if status := s.execute(b.Context(), "", append(strings.Fields(options), "solve", "--engine=hybrid", path)); status != 0 {
				b.Fatal("exit status", status)
			}
		})
	}
}
