package app

import (
	"slices"
	"strconv"

	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/samples"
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

var modes = []mode{givensMode, entriesMode, pencilMode}

const maxUndo = 200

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
	s.leaveTour()
	if _, generating := running[work.Generate](s, readLane); generating {
		s.cancel(readLane)
	}
	if s.load(puzzle); s.sheet.hasWork() && s.mode == givensMode {
		s.mode = entriesMode
	}
	if s.formula == nil {
		s.encode() // a puzzle that is opened does not wait for more typing
	}
}

func (s *State) load(puzzle sudoku.Grid) {
	s.notice, s.typed = notice{}, nil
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
		s.past = stacked(s.past, s.sheet)
		s.future = nil
		s.show(next)
	}
}

// stacked is a new stack with sh on top, and without what is too old to keep.
func stacked(stack []sheet, sh sheet) []sheet {
	return append(slices.Clone(stack[max(0, len(stack)-maxUndo+1):]), sh)
}

func (s *State) undo() { s.travel(&s.past, &s.future) }

func (s *State) redo() { s.travel(&s.future, &s.past) }

// travel shows the nearest sheet of one stack, and puts the present one on the other.
func (s *State) travel(from, to *[]sheet) {
	if s.tour.running() {
		s.endTour()
		return
	}
	last := len(*from) - 1
	if last < 0 {
		return
	}
	before, next := s.sheet, (*from)[last]
	*from, *to, s.typed = (*from)[:last], stacked(*to, before), nil
	s.show(next)
	s.storeWork(before)
}

// show makes next the sheet, and drops whatever was worked out for the old one.
func (s *State) show(next sheet) {
	before := s.sheet
	changed := !samePuzzle(next.puzzle, before.puzzle)
	if changed {
		next = next.joinedWith(s.memory.sheetFor(next.puzzle)) // however one gets to a puzzle, its stored work comes too
	}
	s.sheet = next
	if next.puzzle.Shape != before.puzzle.Shape {
		s.cursor, s.viewer.filter = -1, noFilter
	}
	if changed {
		s.forgetSolution()
		s.forgetAnswers()
		s.external.forPuzzleChange()
		s.encodeAfter(before.puzzle)
	} else if !s.jobs.running(solveLane) {
		s.forgetSolution() // it would hide what the user has just written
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
