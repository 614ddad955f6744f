package board

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/sudoku"
)

// naive holds a mask of digits for each cell, and applies the techniques
// straight from their definitions.
type naive struct {
	houses []sudoku.House
	marks  []uint
}

// subsets covers singles too: they are subsets of one.
func (m naive) subsets(cells []int) {
	for chosen := uint(1); chosen < 1<<len(cells); chosen++ {
		size := bits.OnesCount(chosen)
		if size > 3 {
			continue
		}
		var digits, places uint // of the chosen cells, and of the chosen digits
		for i, cell := range cells {
			digits |= m.marks[cell] * (chosen >> i & 1)
			places |= min(m.marks[cell]&chosen, 1) << i
		}
		for i, cell := range cells {
			if bits.OnesCount(digits) <= size && chosen>>i&1 == 0 {
				m.marks[cell] &^= digits
			}
			if bits.OnesCount(places) <= size && places>>i&1 == 1 {
				m.marks[cell] &= chosen
			}
			if bits.OnesCount(places) < size {
				m.marks[cell] = 0
			}
		}
	}
}

func (m naive) lock(house, other []int) {
	var elsewhere uint
	for _, cell := range house {
		if !slices.Contains(other, cell) {
			elsewhere |= m.marks[cell]
		}
	}
	for _, cell := range other {
		if !slices.Contains(house, cell) {
			m.marks[cell] &= elsewhere
		}
	}
}

func (m naive) fixpoint() (ok bool) {
	for before := []uint(nil); !slices.Equal(before, m.marks); {
		before = slices.Clone(m.marks)
		for _, house := range m.houses {
			m.subsets(house.Cells)
			for _, other := range m.houses {
				m.lock(house.Cells, other.Cells)
			}
		}
	}
	return !slices.Contains(m.marks, 0)
}

func marksOf(b *Board) []uint {
	marks := make([]uint, len(b.cells))
	for cell := range marks {
		marks[cell] = uint(b.options[cell][0])
	}
	return marks
}

func TestDeduceMatchesTheDefinitions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for i := range 400 {
		shape := []sudoku.Shape{{BoxRows: 2, BoxCols: 3}, {BoxRows: 3, BoxCols: 2}, {BoxRows: 2, BoxCols: 5}, {BoxRows: 4, BoxCols: 2}}[i%4]
		n := shape.Size()
		puzzle := sudoku.Empty(shape)
		if i%3 == 0 {
			puzzle = testkit.RandomJigsaw(random, shape).Blank()
		} else if i%7 == 0 {
			puzzle.Rules = []sudoku.Rule{{Kind: "diagonal"}}
		}
		want := naive{puzzle.Houses(), slices.Repeat([]uint{1<<n - 1}, n*n)}
		for range n * n * n * (35 + 2*n + random.IntN(35)) / 100 {
			puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: random.IntN(n * n), Digit: 1 + random.IntN(n)})
		}
		if i%5 == 0 { // chance alone makes no hidden triple that is not a naked subset too
			puzzle.Excluded = puzzle.Excluded[:n*n]
			house := want.houses[random.IntN(len(want.houses))]
			for _, place := range random.Perm(n)[3:] {
				for digit := range 3 {
					puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: house.Cells[place], Digit: 2 + digit})
				}
			}
		}
		for _, c := range puzzle.Excluded {
			want.marks[c.Cell] &^= 1 << (c.Digit - 1)
		}
		ok := want.fixpoint()

		b := New(puzzle)
		b.Load(puzzle)
		if b.Deduce(Subsets) != ok || ok && !slices.Equal(marksOf(b), want.marks) {
			t.Fatalf("%v\n got %v %v\nwant %v %v", puzzle, !b.broken, marksOf(b), ok, want.marks)
		}
	}
}

func TestRetractUndoesAGuess(t *testing.T) {
	shape := sudoku.Shape{BoxRows: 2, BoxCols: 3}
	b := New(sudoku.Empty(shape))
	b.Load(sudoku.Empty(shape))
	b.Deduce(Subsets)
	want := marksOf(b)
	want[0] &^= 1 << 4
	b.Guess(func(int) int { return 4 })
	if b.Deduce(Subsets); b.cells[0] != 5 || !b.Retract() || b.Retract() || !slices.Equal(marksOf(b), want) {
		t.Errorf("got %v", marksOf(b))
	}
}
