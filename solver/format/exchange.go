package format

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"sudokusat/solver/internal/exchange"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A claim is the puzzles that a strict reader has found ahead. Until they are
// yielded, the input seems to end before them, so that no guess can span them.
type claim struct {
	puzzles []exchange.Puzzle
	number  int // of their first line
}

// scanClaim offers the text at the start of a line to the strict readers, and
// reports whether they took any.
func (s *scanner) scanClaim() bool {
	if s.skipping || s.claim.puzzles != nil {
		return s.claim.puzzles != nil
	}
	ahead := lookahead{source: &s.source}
	puzzles, taken := exchange.Read(ahead.line)
	if taken == 0 {
		return false
	}
	s.claim, s.sawText = claim{puzzles, s.number}, true
	for ; taken > 0; taken-- {
		if raw, ok := s.peekLine(); ok && s.allows(len(raw)) {
			s.skipLine(len(raw))
		}
	}
	if ahead.start+len(ahead.text) > maxLine {
		s.claim.puzzles = nil
		s.fail(s.claim.number, "the text of one puzzle is longer than the limit of 1 MB")
	}
	return true
}

// A lookahead peeks at the lines of a source, as far as maxLine and one more line.
type lookahead struct {
	*source
	index, start int // of the last line asked for
	text         []byte
}

func (l *lookahead) line(i int) (text []byte, ok bool) {
	if i < l.index {
		l.index, l.start = 0, 0
	}
	for {
		if l.text, ok = l.peekLineAt(l.start); !ok || l.index == i {
			return l.text, ok
		}
		if next := l.start + len(l.text) + 1; next > len(l.unread) || l.start > maxLine {
			return nil, false
		}
		l.index, l.start = l.index+1, l.start+len(l.text)+1
	}
}

// yieldClaim reports false if the caller wants no more.
func (p *parser) yieldClaim(yield func(Puzzle, error) bool) bool {
	c := p.claim
	p.claim = claim{}
	defer p.heading.clear()
	for _, found := range c.puzzles {
		if errors.As(found.Err, new(exchange.Reference)) && !p.claimed {
			// It may be the source of a grid nearby, and is a fault only if there is none.
			if p.reference == nil {
				p.reference = &Error{Line: c.number, Message: found.Err.Error()}
			}
			continue
		}
		if !p.found && p.reference != nil && !yield(Puzzle{}, p.reference) {
			return false
		}
		p.found, p.claimed = true, true
		if !yield(p.accept(found, c.number)) {
			return false
		}
	}
	return true
}

// accept applies the options to a strict reader's puzzle.
func (p *parser) accept(found exchange.Puzzle, number int) (Puzzle, error) {
	g, o := found.Grid, p.options
	refuse := func(format string, args ...any) (Puzzle, error) {
		return Puzzle{}, &Error{Line: number, Message: fmt.Sprintf(format, args...)}
	}
	switch n := g.Shape.Size(); {
	case found.Err != nil:
		return refuse("%v", found.Err)
	case o.Size != 0 && o.Size != n:
		return refuse("this puzzle is %s, but the size is set to %s (--size, --box or --symbols)", square(n), square(o.Size))
	case o.Box.Size() != 0 && o.Box != g.Shape && len(g.Regions) == 0:
		return refuse("this puzzle states %v boxes, but they are set to %v (--box)", g.Shape, o.Box)
	case len(found.Unsupported) > 0 && !o.IgnoreUnknown:
		return refuse("%s", sentences("not supported: "+words.List(found.Unsupported, "and"), found.Note, "--ignore-unknown goes on regardless"))
	}
	g.Symbols = ownSymbols(o.Symbols)
	puzzle := Puzzle{Grid: g, Name: shorten(g.About.Title), Line: number, Note: found.Note, Unsupported: found.Unsupported}
	if puzzle.Name == "" {
		puzzle.Name = shorten(p.heading.title)
	}
	if len(g.About.Ignored) > 0 {
		puzzle.Note = sentences("going on without "+words.List(g.About.Ignored, "and")+", which may change the answer", found.Note)
	}
	return puzzle, nil
}

// sentences joins the parts of a message that are not empty.
func sentences(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "; ")
}

// addingRules applies Options.Rules to the puzzles on their way to yield.
func addingRules(list string, yield func(Puzzle, error) bool) func(Puzzle, error) bool {
	if list == "" {
		return yield
	}
	return func(p Puzzle, err error) bool {
		if err != nil {
			return yield(p, err)
		}
		for kind := range strings.SplitSeq(list, ",") {
			if !slices.ContainsFunc(p.Grid.Rules, func(r sudoku.Rule) bool { return r.Kind == kind && len(r.Numbers) == 0 }) {
				p.Grid.Rules = append(p.Grid.Rules, sudoku.Rule{Kind: kind})
			}
		}
		if err := p.Grid.Validate(); err != nil {
			return yield(Puzzle{}, &Error{Line: p.Line, Message: err.Error()})
		}
		return yield(p, nil)
	}
}
