package app

import (
	"strings"
	"time"

	"sudokusat/app/browser"
)

// typed remembers the moment before a first figure, which a second one replaces.
type typed struct {
	figure int
	sheet  sheet
	past   []sheet
}

// typingTime is how long a first figure waits for its second.
const typingTime = 900 * time.Millisecond

// enter puts a digit, or with 0 a blank, into the selected cell.
func (s *State) enter(digit int) { s.enterOn(s.sheet, digit) }

// enterOn is enter, starting from the given sheet in place of the present one.
func (s *State) enterOn(sh sheet, digit int) {
	switch {
	case digit < 0 || digit > s.shape().Size():
	case s.cursor < 0:
		s.tell("Choose a cell first.")
	case s.stepping():
		s.pointInSteps(s.cursor, digit)
	case s.mode == givensMode || s.tab == stepsTab:
		s.edit(sh.withGiven(s.cursor, digit))
	case sh.puzzle.Cells[s.cursor] != 0:
		s.tell(s.shape().CellName(s.cursor) + " is a given. Switch to Givens to change it.")
	case s.mode == entriesMode:
		s.edit(sh.withEntry(s.cursor, digit))
	default:
		s.edit(sh.withMarkToggled(s.cursor, digit))
	}
}

// typeSymbol enters the digit that a key stands for, and reports whether there is one.
func (s *State) typeSymbol(key string) bool {
	if len(key) != 1 {
		return false
	}
	n, symbols := s.shape().Size(), s.sheet.puzzle.Symbols
	if symbols == "" && key[0] >= '0' && key[0] <= '9' {
		return s.typeFigure(number(key))
	}
	if symbols == "" {
		symbols = defaultSymbols[:min(n, len(defaultSymbols))]
	}
	at := strings.Index(symbols, key)
	if at < 0 {
		at = strings.Index(strings.ToUpper(symbols), strings.ToUpper(key))
	}
	if at < 0 && !strings.ContainsAny(key, "0. ") {
		return false
	}
	s.typed = nil
	s.enter(at + 1)
	return true
}

// typeFigure enters a figure, which on a large grid may finish a number begun a moment ago.
func (s *State) typeFigure(figure int) bool {
	n := s.shape().Size()
	if first := s.typed; first != nil && first.figure*10+figure <= n {
		s.typed = nil
		s.enterOn(first.sheet, first.figure*10+figure)
		if s.past = first.past; !s.sheet.equal(first.sheet) { // one Undo takes back both figures
			s.past = stacked(first.past, first.sheet)
		}
		return true
	}
	s.finishTyping()
	if figure > 0 && figure*10 <= n {
		s.typed = &typed{figure, s.sheet, s.past}
		s.do(browser.After{Delay: typingTime, Event: browser.Event{Action: "typed"}})
		if s.stepping() {
			return true // a decision cannot be taken back as cheaply as a digit, so wait for the whole number
		}
	}
	s.enter(figure)
	return figure <= n
}

func (s *State) finishTyping() {
	first := s.typed
	if s.typed = nil; first != nil && s.stepping() {
		s.enter(first.figure)
	}
}
