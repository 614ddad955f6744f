package format_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

var roundTrips = []struct {
	boxRows, boxCols int
	symbols          string
}{
	{2, 2, ""}, {2, 2, "ABCD"}, {2, 3, ""}, {3, 2, ""}, {2, 4, ""}, {4, 2, ""}, {3, 3, ""}, {3, 3, "SUDOKWARE"}, {3, 3, "012345678"},
	{2, 5, ""}, {3, 4, ""}, {4, 3, "123456789abc"}, {2, 8, ""}, {4, 4, ""}, {4, 4, "0123456789ABCDEF"}, {4, 4, "ABCDEFGHIJKLMNOP"},
	{5, 5, ""}, {5, 5, "abcdefghijklmnopqrstuvwxy"}, {3, 9, ""}, {5, 7, ""}, {6, 6, ""}, {6, 6, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
	{7, 7, "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmn"}, {8, 8, ""}, {9, 9, ""},
}

func TestRoundTripGivenBoxAndSymbols(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, c := range roundTrips {
		shape := sudoku.Shape{BoxRows: c.boxRows, BoxCols: c.boxCols}
		for _, givens := range []int{0, 1, 2, 5, shape.Cells() / 3, shape.Cells() * 9 / 10, shape.Cells()} {
			g := randomGrid(random, shape, float64(givens)/float64(shape.Cells()))
			g.Symbols = c.symbols
			for _, f := range format.Formats() {
				if f.Check(g) != nil {
					continue
				}
				if (f == format.SDK || f == format.SS || f == format.SDM || f == format.OpenSudoku) && c.symbols != "" {
					continue // these always write 1-9
				}
				text := string(format.Append(nil, g, f))
				got, err := format.Parse(text, format.Options{Box: shape, Symbols: c.symbols})
				if err != nil || got.Shape != shape || !slices.Equal(got.Cells, g.Cells) || c.symbols != "" && got.Symbols != c.symbols {
					t.Errorf("%s, %v boxes, %q: %v\n%.400s", f, shape, c.symbols, err, text)
				}
			}
		}
	}
}

// A link holds whatever is on the board, clashes and all.
func TestAnyLineRoundTrips(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 3000 {
		c := roundTrips[random.IntN(len(roundTrips)-3)]
		g := sudoku.Empty(sudoku.Shape{BoxRows: c.boxRows, BoxCols: c.boxCols})
		g.Symbols = c.symbols
		lowest := random.IntN(g.Shape.Size())
		digits := 1 + random.IntN(g.Shape.Size()-lowest)
		for range 1 << random.IntN(11) {
			g.Cells[random.IntN(len(g.Cells))] = uint8(1 + lowest + random.IntN(digits))
		}
		got, err := format.Parse(lineOf(g), format.Options{Box: g.Shape, Symbols: g.Symbols})
		if err != nil || !slices.Equal(got.Cells, g.Cells) {
			t.Errorf("%q %.300s: %v", g.Symbols, lineOf(g), err)
		}
	}
}

func TestWriterOutputReadsBackUnaided(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	for _, size := range []int{4, 6, 8, 9, 10, 12, 16, 25, 27, 36, 81} {
		shape, _ := sudoku.ShapeOf(size)
		grids := []sudoku.Grid{randomGrid(random, shape, 0.5), randomGrid(random, shape, 1), randomGrid(random, shape, 0.7)}
		for _, f := range format.Formats() {
			var out bytes.Buffer
			var want []string
			w := format.NewWriter(&out, f)
			for _, g := range grids {
				if err := w.Write(g); (err == nil) != (f.Check(g) == nil) {
					t.Fatalf("%s, size %d: %v", f, size, err)
				} else if err == nil {
					want = append(want, lineOf(g))
				}
			}
			if err := w.Close(); err != nil {
				t.Fatal(err)
			}
			if want != nil {
				expect(t, string(f), out.String(), want...)
			}
			if f == format.OpenSudoku && xml.Unmarshal(out.Bytes(), new(struct{})) != nil {
				t.Errorf("not XML:\n%s", &out)
			}
		}
	}
}

func TestLargestGrid(t *testing.T) {
	g := randomGrid(rand.New(rand.NewPCG(1, 1)), sudoku.Shape{BoxRows: 15, BoxCols: 17}, 0.9)
	for _, f := range []format.Format{format.Line, format.Bordered, format.JSON} {
		if got, err := format.Parse(string(format.Append(nil, g, f)), format.Options{}); err != nil || !reflect.DeepEqual(got, g) {
			t.Errorf("%s: %v", f, err)
		}
	}
}

func TestUnusualBoxesAreKept(t *testing.T) {
	g := randomGrid(rand.New(rand.NewPCG(1, 1)), sudoku.Shape{BoxRows: 3, BoxCols: 2}, 0.5)
	for _, f := range []format.Format{format.Grid, format.Bordered, format.JSON} {
		if got, err := format.Parse(string(format.Append(nil, g, f)), format.Options{}); err != nil || !reflect.DeepEqual(got, g) {
			t.Errorf("%s: got %v boxes, %v", f, got.Shape, err)
		}
	}
}

func TestFirstLines(t *testing.T) {
	for f, want := range map[format.Format]string{
		format.Line: easy + "\n", format.Grid: ".6. 1.4 .5.\n..8", format.Numbers: "0 6 0 1 0 4 0 5 0\n0", format.CSV: "0,6,0,1,0,4,0,5,0\n0",
		format.JSON: `{"size":9,"puzzle":[0,6,0,`, format.SDK: ".6.1.4.5.\n.", format.SDM: testkit.Easy + "\n", format.SS: ".6.|1.4|.5.\n",
		format.Bordered: "+-------+-------+-------+\n| . 6 . | 1 . 4 | . 5 . |\n", format.Candidates: "123456789.....6...1234",
	} {
		got := format.Append(nil, testkit.Grid(easy), f)
		if !strings.HasPrefix(string(got), want) || f == format.JSON && !json.Valid(got) {
			t.Errorf("%s: got\n%s", f, got)
		}
	}
}
