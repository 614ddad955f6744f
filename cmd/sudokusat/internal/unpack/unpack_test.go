package unpack

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/ulikunitz/xz/lzma"

	"sudokusat/solver/cnf"
	"sudokusat/solver/format"
)

// samples gives the packing of each copy of testdata/formula.cnf. The programs gzip, bzip2, xz, zstd and pzstd made them.
var samples = map[string]string{
	".gz": "gzip", ".bz2": "bzip2", ".xz": "xz", ".lzma": "lzma", ".small-lzma": "lzma", ".zst": "zstd", ".pzstd": "zstd",
}

func load(tb testing.TB, name string) []byte {
	tb.Helper()
	content, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		tb.Fatal(err)
	}
	return content
}

func unpacked(file []byte) ([]byte, error) { return io.ReadAll(NewReader(bytes.NewReader(file))) }

func TestEachPacking(t *testing.T) {
	want := load(t, "formula.cnf")
	for suffix, name := range samples {
		file := load(t, "formula.cnf"+suffix)
		if got, err := io.ReadAll(NewReader(iotest.OneByteReader(bytes.NewReader(file)))); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s: got %q, %v", suffix, got, err)
		}
		if got, err := unpacked(bytes.Repeat(file, 2)); name != "lzma" && (err != nil || !bytes.Equal(got, bytes.Repeat(want, 2))) {
			t.Errorf("%s twice: got %q, %v", suffix, got, err)
		}
		// The library, and so the page, names what it does not unpack.
		_, formulaErr := cnf.ReadDIMACS(iotest.OneByteReader(bytes.NewReader(file)))
		_, puzzleErr := format.Parse(string(file), format.Options{})
		for _, err := range []error{formulaErr, puzzleErr} {
			if err == nil || !strings.Contains(err.Error(), "compressed with "+name+";") {
				t.Errorf("%s is refused with %v", suffix, err)
			}
		}
	}
}

// 7-Zip writes the size into the header, where xz leaves it unknown.
func TestLZMAOfAKnownSize(t *testing.T) {
	want := load(t, "formula.cnf")
	var file bytes.Buffer
	w, err := lzma.WriterConfig{Size: int64(len(want))}.NewWriter(&file)
	if err != nil {
		t.Fatal(err)
	}
	_, err = w.Write(want)
	err = errors.Join(err, w.Close())
	if got, readErr := unpacked(file.Bytes()); err != nil || readErr != nil || !bytes.Equal(got, want) {
		t.Errorf("got %q, %v, %v", got, err, readErr)
	}
}

func TestPaddingAfterXZ(t *testing.T) {
	if got, err := unpacked(append(load(t, "formula.cnf.xz"), 0, 0, 0, 0)); err != nil || !bytes.Equal(got, load(t, "formula.cnf")) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTextIsLeftAlone(t *testing.T) {
	for _, text := range []string{"", "1", "BZh91AY and so on", "]\x00\x00\x001\x00\x00\x00 \x00\x00\x00\x00\x25\x00\x00", "]\x001\x00 \x002\x00 \x003\x00 \x004\x00"} {
		if got, err := unpacked([]byte(text)); err != nil || string(got) != text {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
}

func TestASpoiltFileIsNeverMisread(t *testing.T) {
	want := load(t, "formula.cnf")
	for suffix, name := range samples {
		file := load(t, "formula.cnf"+suffix)
		for i := headSize; i < len(file); i++ {
			if got, err := unpacked(file[:i]); err == nil || !strings.Contains(err.Error(), name+" data is cut short") {
				t.Errorf("%s cut at %d of %d: got %q, %v", suffix, i, len(file), got, err)
			}
			flipped := bytes.Clone(file)
			flipped[i] ^= 4
			if got, err := unpacked(flipped); name != "lzma" && err == nil && !bytes.Equal(got, want) { // lzma has no checksum
				t.Errorf("%s changed at %d: got %q", suffix, i, got)
			}
		}
		broken := errors.New("the disk failed")
		if _, err := io.ReadAll(NewReader(io.MultiReader(bytes.NewReader(file[:30]), iotest.ErrReader(broken)))); !errors.Is(err, broken) {
			t.Errorf("%s from a failing disk: %v", suffix, err)
		}
	}
}

func TestLimits(t *testing.T) {
	var megabyte bytes.Buffer
	w := gzip.NewWriter(&megabyte)
	_, err := w.Write(bytes.Repeat([]byte("\n"), 1<<20))
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	const dictionary = "needs a dictionary past the limit of 128 MB"
	for i, c := range []struct {
		file []byte
		want string
	}{
		{load(t, "greedy/formula.xz"), dictionary},
		{load(t, "greedy/formula.lzma"), dictionary},
		{load(t, "greedy/formula.zst"), dictionary},
		{bytes.Repeat(megabyte.Bytes(), 2000), "grows past the limit of 32 MB and 250 times its size"},
		{append(load(t, "formula.cnf.xz"), make([]byte, 3<<20)...), "2 MB that unpack to nothing"},
	} {
		if n, err := io.Copy(io.Discard, NewReader(bytes.NewReader(c.file))); err == nil || !strings.Contains(err.Error(), c.want) || n > 100<<20 {
			t.Errorf("case %d: %d bytes and %v, want %q", i, n, err, c.want)
		}
	}
}

func FuzzReader(f *testing.F) {
	for suffix := range samples {
		f.Add(load(f, "formula.cnf"+suffix))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		r := NewReader(bytes.NewReader(file))
		got, err := io.ReadAll(io.LimitReader(r, 1<<20))
		if r.packing == "" && (err != nil || !bytes.HasPrefix(file, got)) || err != nil && !strings.Contains(err.Error(), r.packing+" data") {
			t.Errorf("packing %q: %v", r.packing, err)
		}
	})
}
