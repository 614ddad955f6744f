package cnf

import "encoding/binary"

// A lineIndex holds the line on which each clause starts, in about a byte a clause.
type lineIndex struct {
	pages       []linePage
	count, last int
}

// A linePage covers linesPerPage clauses.
type linePage struct {
	base  int    // the line of the clause before them
	steps []byte // by clause: how many lines further it is, as a varint
}

const linesPerPage = 128

func (x *lineIndex) add(line int) {
	if x.count%linesPerPage == 0 {
		x.pages = append(x.pages, linePage{x.last, make([]byte, 0, linesPerPage)})
	}
	page := &x.pages[len(x.pages)-1]
	page.steps = binary.AppendUvarint(page.steps, uint64(line-x.last))
	x.count, x.last = x.count+1, line
}

// at is the line of a clause, or 0 for one that it does not hold.
func (x *lineIndex) at(clause int) int {
	if clause >= x.count {
		return 0
	}
	page := x.pages[clause/linesPerPage]
	line, steps := page.base, page.steps
	for range clause%linesPerPage + 1 {
		step, size := binary.Uvarint(steps)
		line, steps = line+int(step), steps[size:]
	}
	return line
}
