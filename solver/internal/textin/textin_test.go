package textin_test

import (
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
	"unicode/utf8"

	"sudokusat/solver/internal/textin"
)

func wide(text string, width int, order binary.AppendByteOrder) string {
	var out []byte
	for _, r := range text {
		if width == 4 {
			out = order.AppendUint32(out, uint32(r))
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			out = order.AppendUint16(out, unit)
		}
	}
	return string(out)
}

func TestEveryFormGivesTheSameText(t *testing.T) {
	want := "p cnf é│𝟗\n\n1 2\n" + strings.Repeat("ü 0\n", 5000)
	for _, end := range []string{"\n", "\r\n", "\r"} {
		for _, mark := range []string{"", "\ufeff"} {
			text := mark + strings.ReplaceAll(want, "\n", end)
			for i, saved := range []string{
				text, wide(text, 2, binary.LittleEndian), wide(text, 2, binary.BigEndian),
				wide(text, 4, binary.LittleEndian), wide(text, 4, binary.BigEndian),
			} {
				for _, r := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(strings.NewReader(saved))} {
					if got, err := io.ReadAll(textin.NewReader(r)); err != nil || string(got) != want {
						t.Errorf("form %d, end %q, mark %q: got %.40q, %v", i, end, mark, got, err)
					}
				}
			}
		}
	}
}

func TestOddBytes(t *testing.T) {
	for saved, want := range map[string]string{
		"":                           "",
		"1":                          "1",
		"caf\xe9 \x96\xa01 \xe9":     "café –\u00a01 é",
		"\xda\xc4\xc4\xc4\xbf\n\xb3": "┌───┐\n│",
		"a\n\ufeffb\n\x1a":           "a\nb\n",
		"\xff\xfea\x00\x00\xd8":      "a\ufffd",
	} {
		if got, err := io.ReadAll(textin.NewReader(strings.NewReader(saved))); err != nil || string(got) != want {
			t.Errorf("%q: got %q, %v, want %q", saved, got, err, want)
		}
	}
}

func TestBinaryIsRefused(t *testing.T) {
	for _, saved := range []string{"\x89PNG\r\n", "\x1f\x8b\x08\x00", "%PDF-1.7", "text, then \x00", "\x00\x00\x00\x00"} {
		if _, err := io.ReadAll(textin.NewReader(strings.NewReader(saved))); !errors.Is(err, textin.ErrBinary) {
			t.Errorf("%q: got %v", saved, err)
		}
	}
}

func TestArchivesAreNamed(t *testing.T) {
	for saved, want := range map[string]string{
		"BZh91AY&SY....": "bzip2", "\x28\xb5\x2f\xfd": "zstd", "]\x00\x00\x80\x00\x07\x00\x00\x00\x00\x00\x00\x00\x00": "lzma",
		"\x04\x22\x4d\x18": "lz4", "7z\xbc\xaf\x27\x1c": "7z", "a.cnf" + strings.Repeat("\x00", 252) + "ustar": "tar",
	} {
		if _, err := io.ReadAll(textin.NewReader(strings.NewReader(saved))); !errors.Is(err, textin.ErrBinary) || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %s", saved, err, want)
		}
	}
}

func FuzzNewReader(f *testing.F) {
	f.Add("\xff\xfea\x00\r\x00\n\x00")
	f.Add("é\r\n\xe9")
	f.Fuzz(func(t *testing.T, saved string) {
		got, _ := io.ReadAll(textin.NewReader(iotest.HalfReader(strings.NewReader(saved))))
		if !utf8.Valid(got) || strings.ContainsAny(string(got), "\r\x00\ufeff") {
			t.Errorf("got %q", got)
		}
		// Only the guess at DOS line drawing may depend on how the bytes arrive.
		whole, err := io.ReadAll(textin.NewReader(strings.NewReader(saved)))
		if err == nil && !strings.Contains(saved, "\xc4\xc4\xc4") && !strings.Contains(saved, "\xcd\xcd\xcd") {
			if bytewise, err := io.ReadAll(textin.NewReader(iotest.OneByteReader(strings.NewReader(saved)))); err != nil || string(bytewise) != string(whole) {
				t.Errorf("%q at once, but %q, %v byte by byte", whole, bytewise, err)
			}
		}
	})
}
