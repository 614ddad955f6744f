package testkit

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// A SharedVariant is a row of variants/expected.tsv, with its file's text.
type SharedVariant struct {
	Name      string // "iss/killer.txt"
	Text      string
	Declined  bool    // a refusal is right, and nothing below is known
	Solutions int     // 0, 1, or 2 for several
	Solution  []uint8 // where there is just one
	ISSMillis float64 // what Interactive Sudoku Solver took, or 0
}

// SharedVariants reads the public variant puzzles. See Missing.
func SharedVariants(tb testing.TB) (variants []SharedVariant) {
	tb.Helper()
	dir := Data(tb, "variants")
	read := func(name string) string {
		text, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			tb.Fatal(err)
		}
		return string(text)
	}
	for _, row := range strings.Split(strings.TrimSpace(read("expected.tsv")), "\n")[1:] {
		fields := strings.Split(row, "\t")
		v := SharedVariant{Name: fields[0], Text: read(fields[0]), Declined: fields[1] == "decline"}
		v.Solutions, _ = strconv.Atoi(fields[4]) // "-" leaves 0
		v.ISSMillis, _ = strconv.ParseFloat(fields[6], 64)
		for word := range strings.FieldsSeq(fields[5]) {
			if digit, err := strconv.ParseUint(word, 10, 8); err == nil {
				v.Solution = append(v.Solution, uint8(digit))
			}
		}
		variants = append(variants, v)
	}
	return variants
}
