package lzstring_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"sudokusat/internal/testkit"
	"sudokusat/solver/internal/lzstring"
)

const limit = 1 << 20

// The links were packed by the library itself.
func TestPackAgreesWithPublishedLinks(t *testing.T) {
	paths, _ := filepath.Glob(testkit.Data(t, "variants/fpuzzles/*.txt"))
	for _, path := range paths {
		link, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		_, data, _ := strings.Cut(strings.TrimSpace(string(link)), "load=")
		text, err := lzstring.Unpack(data, limit)
		if err != nil || !strings.HasPrefix(text, `{"`) {
			t.Fatalf("%s: %.20q, %v", path, text, err)
		}
		if again := lzstring.Pack(text); strings.TrimRight(again, "=") != strings.TrimRight(data, "=") {
			t.Errorf("%s packs differently", path)
		}
	}
}

func TestBadData(t *testing.T) {
	packed := lzstring.Pack(strings.Repeat("a", 2*limit))
	for data, want := range map[string]error{
		"": lzstring.ErrCutShort, packed[:20]: lzstring.ErrCutShort, "N4I!gzgl": lzstring.ErrDamaged, "////": lzstring.ErrDamaged, packed: lzstring.ErrTooLong,
	} {
		if _, err := lzstring.Unpack(data, limit); !errors.Is(err, want) {
			t.Errorf("%.20s: got %v, want %v", data, err, want)
		}
	}
}

func FuzzRoundTrip(f *testing.F) {
	for _, seed := range []string{"", "a", "aaaaaaa", "abababab", "Fraπ ✅ 🙂🙂", "N4IgzglgXgpiBcBOANCA"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if out, _ := lzstring.Unpack(text, 1000); len(out) > 3000 {
			t.Errorf("unpacked %d bytes", len(out))
		}
		packed := lzstring.Pack(text)
		for _, data := range []string{packed, strings.ReplaceAll(strings.TrimRight(packed, "="), "/", "-")} {
			if got, err := lzstring.Unpack(data, limit); err != nil || utf8.ValidString(text) && got != text {
				t.Errorf("got %q, %v", got, err)
			}
		}
	})
}
