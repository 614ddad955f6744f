package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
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
	last      past
}

// A past is the last good puzzle, as evidence about the next.
type past struct {
	size                               int
	symbols                            string
	record, oneLine, triples, unmarked bool
}

// A reading is one way to take the lines at the front of the queue.
type reading struct {
	Puzzle
	err *Error
	end int // the number of lines it takes

	first                      *line
	rows                       []*line
	unmarked, unsure, labelled bool // it has spaces or empty fields for blanks; its edges are a guess; its labels are left out
	rank                       rank
	settled                    bool         // no other layout need be tried
	byRows, oneLine, triples   bool         // the layout
	isMap                      bool         // it looks like a map of regions
	misfits                    int          // the symbols out of range
	drawn                      sudoku.Shape // the boxes as lines or spaces show them; a side is 0 if not shown
}

// at returns the line i places ahead, as the layout being tried sees it.
func (p *parser) at(i int) *line {
	l := p.scanner.at(i + p.skip)
	if p.bare && l.bare != nil {
		return l.bare
	} else if p.bare && l.isSolid() {
		return endLine // the labels end here
	}
	return l
}

func (p *parser) run(yield func(Puzzle, error) bool) {
	p.scanClaim() // the regions of a jigsaw would pass for a plain line
	for p.readPlainLines(yield) {
		switch l := p.at(0); {
		case l.kind == endOfInput && p.claim.puzzles != nil:
			if !p.yieldClaim(yield) {
				return
			}
			p.scanClaim()
		case l.kind == endOfInput:
			if err := p.lastError(); err != nil {
				yield(Puzzle{}, err)
			}
			return
		case !p.found && p.isClauses():
			yield(Puzzle{}, fmt.Errorf("line %d: %s", l.number, isFormula))
			return
		default:
			if r := p.read(); r == nil {
				p.heading.add(p.at(0), p.last.unmarked)
				p.drop(1)
			} else if !yield(p.finish(r)) {
				return
			}
		}
	}
}

func (p *parser) lastError() error {
	switch {
	case p.Failure() == nil && p.found && p.heading.unused != "":
		return &Warning{p.heading.unused}
	case p.Failure() != nil || p.found:
		return p.Failure()
	case p.reference != nil:
		return p.reference
	case p.sawText:
		return errors.New("the input holds no puzzle: expected a line of 81 cells, or a grid with one row a line")
	}
	return errors.New("the input holds no puzzle: it is empty")
}

// decode gives the cells of an n×n grid their digits. Rows are the lines that
// they came from: one for all, one for each row, or one for each cell.
func (p *parser) decode(cells []cell, n int, rows []*line, end int) *reading {
	given := p.options.Symbols
	a := chooseAlphabet(cells, n, given, p.last.symbols)
	if len(given) == n && longestWord(rows[0].text) > 3 {
		a = alphabet{size: n, symbols: given} // cells that touch are not numbers
	}
	shape, _ := sudoku.ShapeOf(n)
	r := &reading{Grid: sudoku.Empty(shape), Note: a.note, first: rows[0], rows: rows, end: end, labelled: p.bare, unmarked: slices.Contains(cells, emptyCell), isMap: looksLikeMap(cells, n)}
	for i, c := range cells {
		digit := a.digit(c)
		if digit < 0 {
			r.Grid, r.misfits = sudoku.Grid{}, a.misfits(cells)
			r.err = &Error{rows[i*len(rows)/len(cells)].number, a.describeMisfit(c, shape.CellName(i), r.misfits)}
			return r
		}
		r.Grid.Cells[i] = uint8(digit)
	}
	r.Grid.Symbols = ownSymbols(a.symbols)
	return r
}

// finish consumes the reading's lines, and returns its puzzle with all that was said about it.
func (p *parser) finish(r *reading) (Puzzle, error) {
	if r.err == nil {
		r.Note = sentences(r.Note, p.doubtAbout(r), besideRows(r))
	}
	p.drop(r.end)
	l, n := r.first, r.Grid.Shape.Size()
	switch {
	case r.isMap && (r.err != nil || !r.oneLine), r.err == nil && p.last.size == n && r.byRows && slices.Max(r.Grid.Cells) == 1 && isJumble(r.Grid):
		return p.refuse(l.number, isMap+"; a grid beside it is read without it")
	case r.err != nil:
		return p.refuse(r.err.Line, "%s", r.err.Message)
	case l.size != 0 && l.size != n && l.size != n*n && l.size*l.size != n:
		return p.refuse(l.number, "this puzzle is %s, but its \"size\" is %d", square(n), l.size)
	case l.rule != "":
		r.Unsupported = []string{strconv.Quote(shorten(l.rule)) + " in this form"}
		r.Grid.About.Ignored = r.Unsupported
	}
	if r.Grid.Shape = p.chooseShape(r); (l.list || l.order != byRows) && !r.triples {
		r.reorder(l.order)
	}
	if r.Note == "" && p.options.Box == (sudoku.Shape{}) {
		r.Note = noteOnBoxes(r.Grid)
	}
	switch {
	case l.list && strings.HasPrefix(l.text, ".") && r.Grid.Filled() == 0:
		l.note = "every cell is empty: a page may keep its digits in pictures or a script"
	case r.isMap:
		l.note = isMap
	case l.note == "" && namesRule(l.name):
		l.note = notUsed(l.number, l.name)
	case l.note == "" && r.Note == "" && (l.kind != record || slices.Max(r.Grid.Cells) == 1) && isJumble(r.Grid):
		l.note = "so many givens clash that the text may be laid out otherwise than it was read"
	}
	r.Line, r.Name, r.Note = l.number, l.name, sentences(r.Note, l.note, p.heading.unused)
	if p.options.Size == 0 || p.options.Size == n {
		p.last = past{n, cmp.Or(ownSymbols(p.options.Symbols), r.Grid.Symbols), l.kind == record, r.oneLine, r.triples, r.unmarked && r.byRows}
	}
	return p.handOver(r.Puzzle)
}

// handOver applies the options and the heading to a puzzle from any reader.
func (p *parser) handOver(puzzle Puzzle) (Puzzle, error) {
	g, o := &puzzle.Grid, p.options
	switch n := g.Shape.Size(); {
	case o.Size != 0 && o.Size != n:
		return p.refuse(puzzle.Line, "this puzzle is %s, but the size is set to %s (--size, --box or --symbols)", square(n), square(o.Size))
	case o.Box.Size() != 0 && o.Box != g.Shape && len(g.Regions) == 0:
		return p.refuse(puzzle.Line, "this puzzle states %v boxes, but they are set to %v (--box)", g.Shape, o.Box)
	case len(puzzle.Unsupported) > 0 && !o.IgnoreUnknown:
		return p.refuse(puzzle.Line, "%s", sentences("not supported: "+words.List(puzzle.Unsupported, "and"), puzzle.Note, "--ignore-unknown goes on regardless"))
	case len(g.About.Ignored) > 0:
		puzzle.Note = sentences("going on without "+words.List(g.About.Ignored, "and")+", which may change the answer", puzzle.Note)
	}
	for kind := range strings.FieldsFuncSeq(o.Rules, func(r rune) bool { return r == ',' }) {
		if !slices.ContainsFunc(g.Rules, func(r sudoku.Rule) bool { return r.Kind == kind && len(r.Numbers) == 0 }) {
			g.Rules = append(g.Rules, sudoku.Rule{Kind: kind})
		}
		if err := g.Validate(); err != nil {
			return p.refuse(puzzle.Line, "%v", err)
		}
	}
	if o.Symbols != "" {
		g.Symbols = ownSymbols(o.Symbols)
	}
	puzzle.Name = strings.Clone(shorten(cmp.Or(puzzle.Name, p.heading.title))) // it must not keep a long line alive
	p.found, p.heading = true, heading{box: p.heading.box}
	return puzzle, nil
}

func (p *parser) refuse(number int, format string, args ...any) (Puzzle, error) {
	p.found, p.heading = true, heading{box: p.heading.box}
	return Puzzle{}, &Error{number, fmt.Sprintf(format, args...)}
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
