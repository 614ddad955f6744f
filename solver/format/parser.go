package format

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"sudokusat/solver/internal/textin"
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
	found   bool   // a puzzle, good or bad

	claimed   bool  // a strict reader has found one
	reference error // the first short link before that

	// The last good puzzle is evidence about the next.
	lastSize    int
	lastSymbols string
	lastKind    kind
	lastOneLine bool
	lastTriples bool
}

// A reading is one way to take the lines at the front of the queue.
type reading struct {
	Puzzle
	err *Error
	end int // the number of lines it takes

	first      *line
	oneLine    bool
	triples    bool
	isMap      bool         // it looks like a map of regions
	misfits    int          // the symbols out of range
	misfitCell int          // the first of them
	drawn      sudoku.Shape // the boxes as lines or spaces show them; a side is 0 if not shown
}

func newParser(r io.Reader, o Options) *parser {
	return &parser{scanner: scanner{source: source{reader: textin.NewReader(r), number: 1}}, options: o}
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
		r := p.read(l)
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

// read returns the puzzle, good or bad, that starts with the first line, or nil.
func (p *parser) read(l *line) *reading {
	if l.fault != "" {
		return &reading{err: &Error{l.number, l.fault}, end: 1}
	}
	if r := p.readTriples(); r != nil {
		return r
	}
	if r := p.readCandidateRows(); r != nil {
		return r
	}
	if l.kind == record {
		return p.orFlow(p.readOneLine(l, cutChars(l.text)), l.asRow != nil)
	}
	if isRuler := p.removeLabels(); isRuler || l.kind != row || p.isEmptyHeader() {
		return nil
	}
	if r := p.readRowAsPuzzle(l); r != nil {
		return p.orFlow(r, len(r.Grid.Cells) < 81 && (longestWord(l.text) < l.tally.cells() || p.clashes(r)))
	}
	r, doubtful := p.readRows(0)
	if (r == nil || len(r.Grid.Cells) != 81 && p.clashes(r)) && p.splitTiles() {
		l = p.at(0)
		r, doubtful = p.readRows(0)
	}
	if r != nil && l.framed && p.isTitleOf(r) {
		return nil
	}
	if r != nil && !doubtful {
		return r
	}
	if loose := p.readLoosely(); loose != nil {
		return loose
	}
	if r != nil || l.hollow != 0 {
		return r
	}
	if lone := p.readLoneRow(l); lone != nil {
		return lone
	}
	return p.reject(l)
}

// isTitleOf reports that the first row of a reading, which stands among words, is
// a number in a sentence: the grid has all its rows without it.
func (p *parser) isTitleOf(r *reading) bool {
	if p.at(1).framed || !p.nextSolid(r.end).isSolid() || p.nextSolid(r.end).framed {
		return false
	}
	next, _ := p.readRows(1)
	return p.clashes(r) || next != nil && next.err == nil && (p.endsParagraph(next.end) || p.at(next.end).framed)
}

// decode gives the cells of an n×n grid their digits. Rows are the lines that
// they came from: one for each row, or else only the first.
func (p *parser) decode(cells []cell, n int, rows []*line, end int) *reading {
	given := p.options.Symbols
	if len(given) != n {
		given = ""
	}
	a := chooseAlphabet(cells, n, given, p.lastSymbols)
	if given != "" && longestWord(rows[0].text) > 3 {
		a = alphabet{size: n, symbols: given} // cells that touch are not numbers
	}
	grid, misfit := a.spell(cells)
	r := &reading{Puzzle: Puzzle{Grid: grid, Note: a.note}, first: rows[0], end: end, isMap: looksLikeMap(cells, n)}
	if misfit >= 0 {
		r.misfitCell, r.misfits = misfit, a.misfits(cells)
		r.err = &Error{rows[min(misfit/n, len(rows)-1)].number, a.describeMisfit(cells, misfit)}
	}
	return r
}

// clashes reports whether the reading fails, or has clashing givens under every
// shape of box that it might be given.
func (p *parser) clashes(r *reading) bool {
	if r.err != nil {
		return true
	}
	g := r.Grid
	g.Shape = p.chooseShape(r)
	return len(g.Clashes()) > 0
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
