package format

import (
	"errors"
	"fmt"
	"strings"

	"sudokusat/solver/sudoku"
)

var (
	errEmpty    = errors.New("the input holds no puzzle: it is empty")
	errNoPuzzle = errors.New("the input holds no puzzle: expected a line of 81 cells, or a grid with one row a line")
)

// A parser finds puzzles in the scanner's lines. At each line it tries the
// layouts from the strictest to the loosest, looking ahead without consuming;
// where none fits, the line is either a title or the start of a bad puzzle.
type parser struct {
	scanner
	options Options
	heading heading
	ruler   string // the last line of column labels
	skip    int    // lines that are taken for a title, on trial
	bare    bool   // rows are taken without their labels, on trial
	found   bool   // a puzzle, good or bad

	claimed   bool  // a strict reader has found one
	reference error // the first short link before that

	// The last good puzzle is evidence about the next.
	lastSize                 int
	lastSymbols              string
	lastKind                 kind
	lastOneLine, lastTriples bool
}

// A reading is one way to take the lines at the front of the queue.
type reading struct {
	Puzzle
	err *Error
	end int // the number of lines it takes

	first                    *line
	rank                     rank
	settled                  bool         // no other layout need be tried
	byRows, oneLine, triples bool         // the layout
	isMap                    bool         // it looks like a map of regions
	misfits                  int          // the symbols out of range
	drawn                    sudoku.Shape // the boxes as lines or spaces show them; a side is 0 if not shown
}

// at returns the line i places ahead, as the layout being tried sees it.
func (p *parser) at(i int) *line {
	l := p.scanner.at(i + p.skip)
	if p.bare && l.bare != nil {
		return l.bare
	}
	return l
}

func (p *parser) run(yield func(Puzzle, error) bool) {
	p.scanClaim() // the regions of a jigsaw would pass for a plain line
	for p.readPlainLines(yield) {
		l := p.at(0)
		if l.kind == endOfInput && p.claim.puzzles != nil {
			if !p.yieldClaim(yield) {
				return
			}
			p.scanClaim()
			continue
		}
		if l.kind == endOfInput {
			if err := p.lastError(); err != nil {
				yield(Puzzle{}, err)
			}
			return
		}
		if !p.found && p.isClauses() {
			yield(Puzzle{}, fmt.Errorf("line %d: %s", l.number, isFormula))
			return
		}
		r := p.read()
		if r == nil {
			p.heading.add(p.at(0))
			p.drop(1)
			continue
		}
		p.finish(r)
		if r.err != nil && !yield(Puzzle{}, r.err) || r.err == nil && !yield(r.Puzzle, nil) {
			return
		}
	}
}

func (p *parser) lastError() error {
	switch {
	case p.failure() == nil && p.found && p.heading.unused != "":
		return &Warning{p.heading.unused}
	case p.failure() != nil || p.found:
		return p.failure()
	case p.reference != nil:
		return p.reference
	case p.sawText:
		return errNoPuzzle
	}
	return errEmpty
}

// decode gives the cells of an n×n grid their digits. Rows are the lines that
// they came from: one for all, one for each row, or one for each cell.
func (p *parser) decode(cells []cell, n int, rows []*line, end int) *reading {
	given := p.options.Symbols
	a := chooseAlphabet(cells, n, given, p.lastSymbols)
	if len(given) == n && longestWord(rows[0].text) > 3 {
		a = alphabet{size: n, symbols: given} // cells that touch are not numbers
	}
	grid, misfit := a.spell(cells)
	r := &reading{Puzzle: Puzzle{Grid: grid, Note: a.note}, first: rows[0], end: end, isMap: looksLikeMap(cells, n)}
	if misfit >= 0 {
		r.misfits = a.misfits(cells)
		r.err = &Error{rows[misfit*len(rows)/len(cells)].number, a.describeMisfit(cells, misfit)}
	}
	return r
}

// finish consumes the reading's lines, and applies the options and the heading.
func (p *parser) finish(r *reading) {
	p.drop(r.end)
	p.found = true
	defer p.heading.clear()
	if r.isMap && (r.err != nil || p.lastSize == r.Grid.Shape.Size() && !r.oneLine) {
		r.err = &Error{r.first.number, isMap + "; the grid beside it is read without it"}
	}
	if r.err != nil {
		return
	}
	n, stated := r.Grid.Shape.Size(), r.first.size
	switch {
	case p.options.Size != 0 && p.options.Size != n:
		r.err = &Error{r.first.number, fmt.Sprintf("this puzzle is %s, but the size is set to %s (--size, --box or --symbols)", square(n), square(p.options.Size))}
		return
	case r.first.rule != "" && !p.options.IgnoreUnknown:
		r.err = &Error{r.first.number, fmt.Sprintf("not supported: %q in this form; --ignore-unknown goes on regardless", shorten(r.first.rule))}
		return
	case r.first.rule != "":
		r.Note = sentences(r.Note, fmt.Sprintf("going on without %q, which may change the answer", shorten(r.first.rule)))
	case stated != 0 && stated != n && stated != n*n && stated*stated != n:
		r.err = &Error{r.first.number, fmt.Sprintf("this puzzle is %s, but its \"size\" is %d", square(n), stated)}
		return
	}
	r.Grid.Shape = p.chooseShape(r)
	if p.options.Symbols != "" {
		r.Grid.Symbols = ownSymbols(p.options.Symbols)
	}
	if r.Note == "" && p.options.Box == (sudoku.Shape{}) {
		r.Note = noteOnBoxes(r.Grid)
	}
	if r.isMap {
		r.Note = sentences(r.Note, isMap)
	} else if r.first.note == "" && namesRule(r.first.name) {
		r.first.note = notUsed(r.first.number, r.first.name)
	}
	r.Note = sentences(r.Note, r.first.note, p.heading.unused)
	if r.Line, r.Name = r.first.number, r.first.name; r.Name == "" {
		r.Name = p.heading.title
	}
	// A name must not keep a long line alive.
	r.Name = strings.Clone(shorten(r.Name))
	p.lastSize, p.lastSymbols, p.lastKind, p.lastOneLine, p.lastTriples = n, r.Grid.Symbols, r.first.kind, r.oneLine, r.triples
}

// shorten makes a user's text fit to show: brief, and without control characters.
func shorten(name string) string {
	const longest = 120
	name = strings.Map(func(r rune) rune { return max(r, ' ') }, name)
	if len(name) > longest {
		return strings.ToValidUTF8(name[:longest], "") + "…"
	}
	return name
}
