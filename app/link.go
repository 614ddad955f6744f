package app

import (
	"fmt"
	"slices"
	"strings"

	"sudokusat/app/internal/link"
	"sudokusat/app/internal/page"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/words"
)

// link is the fragment that brings back what the page shows.
func (s *State) link() string {
	if s.Borrowed {
		return "lesson=" + s.lessons.ID()
	}
	text := s.memory.puzzleFields + "&e=" + string(s.Options.Encoding) +
		link.Field("amo", s.Options.AMO, encode.Pairwise) +
		link.Field("n", s.Options.Numbering, encode.Dense) +
		link.Field("sums", s.Options.Sums, "") + link.Field("without", s.Options.Without, "") + link.Field("add", link.Escape(s.Options.Add), "") +
		link.Field("engine", s.solving.Engine, engine.Gophersat) +
		link.Field("tab", s.Tab, page.FormulaTab)
	return link.Versioned(text + s.stepper.Fields(&s.Facts))
}

// follow shows what a link names. Whatever part of it is wrong is reported and left out.
func (s *State) follow(text string) {
	defer s.settle()
	if len(text) > link.MaxLength {
		s.Complain(fmt.Sprintf("This link is longer than the limit of %d MB", link.MaxLength>>20))
		return
	}
	f := link.Parse(text)
	_, hasPuzzle := f["p"]
	switch {
	case f.FromTheFuture():
		s.Complain("This link comes from a newer release of the site. Reload to update")
	case f["lesson"] != "":
		s.lessons.Open(f["lesson"], &s.Context)
	case hasPuzzle:
		puzzle, err := f.Puzzle()
		if err != nil {
			s.Complain("The puzzle in this link cannot be read, so the grid stays as it was: " + err.Error())
			return
		}
		s.open(puzzle, 0)
		fallthrough
	case f["e"] != "" || f["tab"] != "" || f["cnf"] != "" || f["example"] != "":
		s.followSettings(f)
	default:
		s.Complain("This link names no puzzle. A link looks like #p=PUZZLE&e=ENCODING")
	}
}

func (s *State) followSettings(f link.Fields) {
	var unknown []string
	options := encode.Options{
		Encoding:  pick(f, "e", s.Options.Encoding, encode.Encodings(), &unknown),
		AMO:       pick(f, "amo", encode.Pairwise, encode.AMOs(), &unknown),
		Numbering: pick(f, "n", encode.Dense, []encode.Numbering{encode.Dense, encode.Decimal}, &unknown),
		Sums:      pick(f, "sums", "", encode.SumForms(), &unknown),
		Without:   f["without"], Add: f["add"],
	}
	if strings.Trim(options.Without, "abcdefghijklmnopqrstuvwxyz0123456789,-") != "" {
		unknown, options.Without = append(unknown, fmt.Sprintf("without=%.40s", options.Without)), ""
	}
	s.solving.Engine = pick(f, "engine", engine.Gophersat, engine.Names(), &unknown)
	s.Tab = pick(f, "tab", page.FormulaTab, tabs, &unknown)
	if options != s.Options || s.Own != nil {
		s.send(page.Encode{Options: options})
	}
	unknown = append(unknown, s.stepper.Restore(f, &s.Context)...)
	if len(unknown) > 0 {
		s.Complain("The link's " + words.List(unknown, "and") + " means nothing here, and was left out")
	}
}

// pick is the link's field, where that is one of the known values.
func pick[T ~string](f link.Fields, name string, byDefault T, known []T, unknown *[]string) T {
	if value := T(strings.ToLower(f[name])); slices.Contains(known, value) {
		return value
	} else if value != "" {
		*unknown = append(*unknown, fmt.Sprintf("%s=%.40s", name, f[name]))
	}
	return byDefault
}
