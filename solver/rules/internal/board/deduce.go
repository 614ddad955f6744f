package board

// A worklist holds choices that deserve another look, each at most once.
type worklist struct {
	choices []int32
	listed  []bool // by choice
}

func (w *worklist) push(choice int) {
	if !w.listed[choice] {
		w.listed[choice] = true
		w.choices = append(w.choices, int32(choice))
	}
}

func (w *worklist) pop() int {
	choice := w.choices[len(w.choices)-1]
	w.choices = w.choices[:len(w.choices)-1]
	w.listed[choice] = false
	return int(choice)
}

func (w *worklist) clear() {
	for len(w.choices) > 0 {
		w.pop()
	}
}

func (b *Board) forgetWork() {
	b.singles = b.singles[:0]
	b.locks.clear()
	b.subsets.clear()
}

// shrank notes what a choice's loss of options may have made possible. A
// pattern can only appear when one of its own choices shrinks, so Deduce need
// look nowhere else.
func (b *Board) shrank(choice int) {
	count := int(b.counts[choice])
	switch count {
	case 0:
		if !b.broken {
			b.failures[choice]++
		}
		b.broken = true
		return
	case 1:
		b.singles = append(b.singles, int32(choice))
		return
	case 2, 3:
		b.subsets.push(choice)
	}
	if !b.isCell(choice) && count <= b.widest {
		b.locks.push(choice)
	}
}

// A Level is a group of techniques.
type Level int

// The levels, from the easiest.
const (
	Singles Level = iota
	LockedCandidates
	Subsets // naked and hidden pairs and triples
)

// Deduce applies the techniques up to hardest until none is of use, and
// reports false if that shows there to be no solution.
func (b *Board) Deduce(hardest Level) bool {
	for !b.broken && b.blanks > 0 {
		switch {
		case len(b.singles) > 0:
			choice := int(b.singles[len(b.singles)-1])
			b.singles = b.singles[:len(b.singles)-1]
			if cell, digit := b.candidate(choice, b.options[choice].first()); b.cells[cell] == 0 {
				b.place(cell, digit)
			}
		case len(b.locks.choices) > 0 && hardest >= LockedCandidates:
			b.lock(b.locks.pop())
		case len(b.subsets.choices) > 0 && hardest >= Subsets:
			choice := b.subsets.pop()
			if b.subset(choice, 2) || b.subset(choice, 3) {
				b.subsets.push(choice) // it may belong to a second subset
			}
		default:
			return true
		}
	}
	return !b.broken
}
