package app

import (
	"fmt"

	"sudokusat/app/browser"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// largestFullEncoding is the side past which a newly opened grid gets the compact encoding.
const largestFullEncoding = 25

func init() {
	on(map[string]action{
		"encoding": func(s *State, e browser.Event) {
			s.changeOptions(func(o *encode.Options) { o.Encoding = encode.Encoding(e.Value) })
		},
		"amo": func(s *State, e browser.Event) {
			s.changeOptions(func(o *encode.Options) { o.AMO = encode.AMO(e.Value) })
		},
		"numbering": func(s *State, e browser.Event) {
			s.changeOptions(func(o *encode.Options) { o.Numbering = encode.Numbering(e.Value) })
		},
		"encode": func(s *State, _ browser.Event) {
			if s.formula == nil {
				s.encode()
			}
		},
		"use-compact": func(s *State, _ browser.Event) {
			s.changeOptions(func(o *encode.Options) { o.Encoding = encode.Compact })
		},
	})
}

func (s *State) changeOptions(change func(*encode.Options)) {
	options := s.options
	if change(&options); options.Validate() != nil {
		return
	}
	s.options, s.displaced = options, ""
	s.outdateSolution()
	s.encode()
}

// encodeAfter makes the formula of a puzzle that has just replaced before, under options that suit its size.
func (s *State) encodeAfter(before sudoku.Grid) {
	n := s.shape().Size()
	if n > 9 {
		s.options.Numbering = encode.Dense
	}
	switch large := n > largestFullEncoding; {
	case !large && s.displaced != "":
		s.options.Encoding, s.displaced = s.displaced, ""
	case large && s.shape() != before.Shape && s.options.Encoding != encode.Compact:
		s.options.Encoding, s.displaced = encode.Compact, s.options.Encoding
		s.tell(fmt.Sprintf("A %d×%d grid has millions of clauses in full, so the encoding is now compact.", n, n))
	case large && s.shape() == before.Shape && s.options.Encoding == encode.Compact:
		// Such a formula takes too long to make between two keystrokes.
		s.memory.puzzleFields = puzzleFields(s.sheet.puzzle)
		s.setFormula(nil, nil)
		s.do(browser.After{Delay: typingTime, Event: browser.Event{Action: "encode"}})
		return
	}
	s.encode()
}

// encode makes the formula of the puzzle, with the rules of the last one where they are the same.
func (s *State) encode() {
	s.memory.puzzleFields = puzzleFields(s.sheet.puzzle)
	if s.formula != nil && s.formula.Options() == s.options {
		s.setFormula(s.formula.For(s.sheet.puzzle))
	} else {
		s.setFormula(encode.New(s.sheet.puzzle, s.options))
	}
}

func (s *State) setFormula(formula *encode.Formula, err error) {
	before := s.formula
	s.formula, s.refusal = formula, ""
	if err != nil {
		s.refusal = sentence(err.Error())
	}
	s.refreshViewer(before)
	s.forgetSteps()
}

// ownCNF reports whether the formula on show is one that the user brought.
func (s *State) ownCNF() bool { return s.formula != nil && s.formula.Adopted() }
