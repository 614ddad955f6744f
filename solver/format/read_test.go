package format_test

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
)

// A pipe hands out its text, and then fails the test where a real one would block.
type pipe struct {
	t    *testing.T
	name string
	text string
}

func (p *pipe) Read(buffer []byte) (int, error) {
	if p.text == "" {
		p.t.Errorf("%s: Read waits for more input before it yields the puzzle", p.name)
		return 0, io.EOF
	}
	n := copy(buffer, p.text)
	p.text = p.text[n:]
	return n, nil
}

func TestPuzzleComesOutBeforeThePipeCloses(t *testing.T) {
	texts := map[string]string{"4×4": "1..4..1..1..4..1\n", "16×16": sample(4, 4, "") + "\n", "CR": easy + "\r"}
	for _, name := range []string{"line", "line of numbers", "rated line", "rows", "titled rows", "size header", "boxes by spaces",
		"box drawing", "CSV", "JSON list", "JSON record", "JSON table", "XML"} {
		texts[name] = layouts[name](easy)
	}
	for name, text := range texts {
		for _, err := range format.Read(&pipe{t, name, text}, format.Options{}) {
			if err != nil {
				t.Errorf("%s: %v", name, err)
			}
			break
		}
	}
}

func TestReadErrorComesLast(t *testing.T) {
	broken := errors.New("the disk is gone")
	var errs []error
	for _, err := range format.Read(io.MultiReader(strings.NewReader(easy+"\n"+easy[:9]), iotest.ErrReader(broken)), format.Options{}) {
		errs = append(errs, err)
	}
	if len(errs) != 2 || errs[0] != nil || !errors.Is(errs[1], broken) {
		t.Errorf("got %v", errs)
	}
}

func TestJSONMayExceedTheLineLimit(t *testing.T) {
	const count = 15000
	if got := transcript("["+strings.Repeat(`{"puzzle":"`+easy+`"},`, count)+"]", format.Options{}); len(got) != count || got[count-1] != easy {
		t.Errorf("got %d results, the last %q", len(got), got[len(got)-1])
	}
}

func TestPlainLinesTakeOneAllocation(t *testing.T) {
	const count = 2000
	text := strings.Repeat(easy+"\n", count)
	var line []byte
	allocations := testing.AllocsPerRun(1, func() {
		for puzzle, err := range format.Read(strings.NewReader(text), format.Options{}) {
			if err != nil {
				t.Fatal(err)
			}
			line = format.Append(line[:0], puzzle.Grid, format.Line)
		}
	})
	if allocations > count+50 {
		t.Errorf("%v allocations for %d puzzles", allocations, count)
	}
}

// FuzzRead checks that Read always yields something, that its grids are valid
// and survive being written, and that how the input arrives makes no difference.
func FuzzRead(f *testing.F) {
	for _, name := range slices.Sorted(maps.Keys(layouts)) {
		f.Add(layouts[name](easy), uint8(0))
	}
	for _, text := range []string{"1..4\n..1.\n.1..\n4..1\n", "1,,,4\n,,1,\n,1,,\n4,,,1\n", "12 3 4 12\n4 12 12 3\n12 4 3 12\n3 12 12 4\n", sample(4, 4, "")} {
		f.Add(text, uint8(0))
		f.Add(text, uint8(4))
	}
	f.Fuzz(func(t *testing.T, text string, size uint8) {
		o := format.Options{Size: int(size % 17)}
		yielded, ended := 0, false
		for puzzle, err := range format.Read(iotest.OneByteReader(strings.NewReader(text)), o) {
			if yielded++; ended {
				t.Fatal("something follows the last error")
			}
			var bad *format.Error
			if err != nil {
				ended = !errors.As(err, &bad)
				continue
			}
			g := puzzle.Grid
			if err := g.Validate(); err != nil || puzzle.Line < 1 {
				t.Fatalf("line %d: %v", puzzle.Line, err)
			}
			again, err := format.Parse(lineOf(g), format.Options{Box: g.Shape, Symbols: g.Symbols})
			if err != nil || !bytes.Equal(again.Cells, g.Cells) {
				t.Fatalf("%s does not read back: %v", lineOf(g), err)
			}
		}
		if atOnce := len(transcript(text, o)); yielded == 0 || yielded != atOnce && !strings.Contains(text, "\xc4\xc4") && !strings.Contains(text, "\xcd\xcd") {
			t.Fatalf("%d results byte by byte, %d at once", yielded, atOnce)
		}
	})
}

// repeater gives the same text a number of times without holding the copies.
type repeater struct {
	text, rest string
	times      int
}

func (r *repeater) Read(buffer []byte) (n int, err error) {
	for n < len(buffer) && (r.rest != "" || r.times > 0) {
		if r.rest == "" {
			r.rest, r.times = r.text, r.times-1
		}
		copied := copy(buffer[n:], r.rest)
		n, r.rest = n+copied, r.rest[copied:]
	}
	if n == 0 {
		return 0, io.EOF
	}
	return n, nil
}

func BenchmarkRead(b *testing.B) {
	for _, c := range [][2]string{
		{"lines", easy + "\n"},
		{"CRLF", easy + "\r\n"},
		{"solutions", testkit.Easy + "," + testkit.EasySolution + "\n"},
		{"rated", "00015097c6c3 " + testkit.Easy + "  7.2\n"},
		{"Euler", layouts["titled rows"](easy)},
		{"JSON", string(format.Append(nil, testkit.Grid(easy), format.JSON))},
	} {
		b.Run(c[0], func(b *testing.B) {
			b.ReportAllocs()
			for _, err := range format.Read(&repeater{text: c[1], times: b.N}, format.Options{}) {
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkAppendLine(b *testing.B) {
	g := testkit.Grid(easy)
	var line []byte
	b.ReportAllocs()
	for b.Loop() {
		line = format.Append(line[:0], g, format.Line)
	}
}
