package format

import (
	"errors"
	"slices"
	"strings"

	"sudokusat/solver/internal/exchange"
	"sudokusat/solver/internal/textin"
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
	if _, ok := s.PeekLine(); !ok || s.skipping || s.claim.puzzles != nil {
		return s.claim.puzzles != nil
	}
	ahead := textin.Lookahead{Source: &s.Source}
	puzzles, taken := exchange.Read(ahead.Line)
	if taken == 0 {
		return false
	}
	s.claim, s.sawText = claim{puzzles, s.Line}, true
	for ; taken > 0; taken-- {
		if raw, ok := s.PeekLine(); ok && s.Allows(len(raw)) {
			s.SkipLine(len(raw))
		}
	}
	if ahead.Overran() {
		s.claim.puzzles = nil
		s.Fail(s.claim.number, "the text of one puzzle is longer than the limit of 1 MB")
	}
	return true
}

// yieldClaim reports false if the caller wants no more.
func (p *parser) yieldClaim(yield func(Puzzle, error) bool) bool {
	c := p.claim
	p.claim = claim{}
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
		puzzle := Puzzle{Grid: found.Grid, Name: found.Grid.About.Title, Line: c.number, Note: found.Note, Unsupported: found.Unsupported}
		if p.claimed = true; found.Err != nil && !yield(p.refuse(c.number, "%v", found.Err)) || found.Err == nil && !yield(p.handOver(puzzle)) {
			return false
		}
	}
	return true
}

// sentences joins the parts of a message that are not empty.
func sentences(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "; ")
}
