package app

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"sudokusat/internal/browser"
	"sudokusat/internal/samples"
	"sudokusat/solver/sudoku"
)

// editor is the grid as the user edits it.
type editor struct {
	sheet        sheet
	past, future []sheet // for undo and redo, nearest last
	cursor       int     // the selected cell, or -1
	mode         mode
	fitted       bool   // a large grid is shrunk to fit its frame
	typed        *typed // the first figure of what may be a two-figure number
}

// A mode is what a typed digit becomes.
type mode string

const (
	givensMode  mode = "givens"
	entriesMode mode = "entries"
	pencilMode  mode = "pencil"
)

// typed remembers the moment before a first figure, which a second one replaces.
type typed struct {
	figure       int
	sheet        sheet
	past, future []sheet
}

const (
	maxUndo    = 200
	typingTime = 900 * time.Millisecond // for the second figure of a number
)

func init() {
	on(map[string]action{
		"cell":  func(s *State, e browser.Event) { s.clickCell(number(e.Arg), number(e.Value)) },
		"digit": func(s *State, e browser.Event) { s.typed = nil; s.enter(number(e.Arg)) },
		"mode":  func(s *State, e browser.Event) { s.mode, s.typed = mode(e.Value), nil },
		"fit":   func(s *State, _ browser.Event) { s.fitted = !s.fitted },
		"undo":  func(s *State, _ browser.Event) { s.undo() },
		"redo":  func(s *State, _ browser.Event) { s.redo() },
		"typed": func(s *State, _ browser.Event) { s.finishTyping() },
		"size": func(s *State, e browser.Event) {
			if shape, err := sudoku.ParseShape(e.Value); err == nil && shape.Size() <= maxSize {
				s.startEmpty(shape)
			}
		},
		"clear": func(s *State, _ browser.Event) {
			s.closePopup()
			s.startEmpty(s.shape())
			s.selectCell(0)
		},
		"clear-work": func(s *State, _ browser.Event) {
			s.closePopup()
			s.edit(newSheet(s.sheet.puzzle))
		},
		"example": func(s *State, e browser.Event) {
			s.closePopup()
			if example, ok := samples.Find(e.Arg); ok {
				s.open(example.Grid)
			}
		},
	})
}

func (s *State) shape() sudoku.Shape { return s.sheet.puzzle.Shape }

func (s *State) startEmpty(shape sudoku.Shape) {
	s.open(sudoku.Empty(shape))
	s.mode = givensMode
	if s.tab == stepsTab {
		s.steps.tool = editTool
	}
}

// open puts another puzzle on the grid, with any work stored for it. Undo brings the old one back.
func (s *State) open(puzzle sudoku.Grid) {
	s.notice, s.typed = notice{}, nil
	s.tour = tour{}
	s.cursor = -1
	s.filterByCell(-1)
	s.dropOwnCNF()
	s.push(s.memory.sheetFor(puzzle))
}

// edit makes a change to the sheet in hand, which the stored work follows.
func (s *State) edit(next sheet) {
	before := s.sheet
	s.push(next)
	s.storeWork(before)
}

func (s *State) push(next sheet) {
	if !next.equal(s.sheet) {
		s.past = append(slices.Clone(s.past[max(0, len(s.past)-maxUndo+1):]), s.sheet)
		s.future = nil
		s.show(next)
	}
}

func (s *State) undo() { s.travel(&s.past, &s.future) }

func (s *State) redo() { s.travel(&s.future, &s.past) }

// travel shows the nearest sheet of one stack, and puts the present one on the other.
func (s *State) travel(from, to *[]sheet) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	before, next := s.sheet, (*from)[last]
	*from, *to, s.typed = (*from)[:last], append(slices.Clone(*to), before), nil
	s.show(next)
	s.storeWork(before)
}

// show makes next the sheet, and drops whatever was worked out for the old one.
func (s *State) show(next sheet) {
	before := s.sheet
	changed := !samePuzzle(next.puzzle, before.puzzle)
	if changed && !next.hasWork() {
		next = s.memory.sheetFor(next.puzzle) // however one gets to a puzzle, its stored work comes too
	}
	s.sheet = next
	if next.puzzle.Shape != before.puzzle.Shape {
		s.cursor, s.viewer.filter = -1, noFilter
	}
	if changed {
		s.forgetSolution()
		s.forgetAnswers()
		s.external.forPuzzleChange()
		s.fitEncoding(before.puzzle.Shape)
		s.encode()
	}
	s.forgetAdvice()
	if changed || !slices.Equal(next.entries, before.entries) {
		s.askVerdict()
	}
}

// clickCell selects a cell. digit is the candidate under the pointer, or -1.
func (s *State) clickCell(cell, digit int) {
	if cell < 0 || cell >= s.shape().Cells() {
		return
	}
	s.selectCell(cell)
	if s.stepping() {
		s.pointInSteps(cell, digit)
	}
}

func (s *State) selectCell(cell int) {
	s.finishTyping()
	s.cursor = cell
	s.do(browser.Focus{ID: cellID(cell)})
	if s.tab == formulaTab {
		s.filterByCell(cell)
	}
}

func cellID(cell int) string { return "cell-" + strconv.Itoa(cell) }

// enter puts a digit, or with 0 a blank, into the selected cell.
func (s *State) enter(digit int) {
	switch {
	case digit < 0 || digit > s.shape().Size():
	case s.cursor < 0:
		s.tell("Choose a cell first.")
	case s.stepping():
		s.pointInSteps(s.cursor, digit)
	case s.mode == givensMode:
		s.edit(s.sheet.withGiven(s.cursor, digit))
	case s.sheet.puzzle.Cells[s.cursor] != 0:
		s.tell(s.shape().CellName(s.cursor) + " is a given. Switch to Givens to change it.")
	case s.mode == entriesMode:
		s.edit(s.sheet.withEntry(s.cursor, digit))
	default:
		s.edit(s.sheet.withMarkToggled(s.cursor, digit))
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
		before := s.sheet
		s.past, s.future, s.typed = first.past, first.future, nil
		s.show(first.sheet)
		s.storeWork(before)
		s.enter(first.figure*10 + figure)
		return true
	}
	s.finishTyping()
	if figure > 0 && figure*10 <= n {
		s.typed = &typed{figure, s.sheet, s.past, s.future}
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
