// Package page is the contract between the root and its components: the facts
// that the root hands down, and the requests that a component answers with.
//
// A component is a package with a Model, which is a value: whatever a field
// points to is replaced and never changed in place. It has
//
//   - messages, each a type with an Update method (see MsgFor);
//   - Follow, which keeps it in step with the facts (see Follower);
//   - views, and perhaps Draw, which paints on the board.
//
// No component imports another.
package page

import (
	"slices"

	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/storage"
	"sudokusat/app/internal/work"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// Facts are what every component may read. Each has one owner, named in its comment.
type Facts struct {
	// The root's.
	Tab      Tab
	Popup    Popup // the open menu, if any
	Pointer  Pointer
	Jobs     Jobs
	Saved    storage.Items
	Borrowed bool // a lesson has the page, and the user's puzzle waits
	Readable bool // literals are shown by name, not number

	// The grid's.
	sheet.Sheet
	Cursor  int // the selected cell, or -1
	Opened  int // counts the puzzles opened, as against edited
	Edits   Edits
	Playing bool // digits become entries or pencil marks
	Setting bool // the editor has the board and its keys

	// The editor's: it holds a change that is not yet part of the puzzle, which Undo takes back first.
	Drafting bool

	// The selector's.
	Options encode.Options
	Formula *encode.Formula // of the puzzle, or the user's own; may be nil
	Refusal string          // why Formula is nil; empty while it is on its way
	Own     *OwnCNF         // where Formula is the user's own

	// Solving's.
	Result  *engine.Result // of the latest Solve, while it is on show
	Verdict work.Judgement // empty while it is being worked out
	Stopped string         // why there will be no verdict

	// The stepper's: the grid belongs to the solver, so that digits are questions and decisions.
	Stepping bool

	// The lab's.
	InLab   bool // the families have their switches
	Picking bool // a candidate on the grid goes into a clause

	// The files': the list of puzzles that the last file held, if several.
	List *work.PuzzleList
}

// Edits are what the user has done to the formula, as in encode.Options. They outlast the puzzle.
type Edits struct{ Without, Add string }

// An OwnCNF is a formula that the user wrote.
type OwnCNF struct {
	Name   string
	DIMACS []byte
	Puzzle sudoku.Grid // the one that it was read beside; without cells if it stands alone
}

// Shape is that of the puzzle.
func (f *Facts) Shape() sudoku.Shape { return f.Puzzle.Shape }

// Size is the side of the puzzle.
func (f *Facts) Size() int { return f.Puzzle.Shape.Size() }

// Solution is the solved grid on show, if there is one.
func (f *Facts) Solution() (sudoku.Grid, bool) {
	if f.Result != nil && f.Result.Status == engine.Solved {
		return f.Result.Solution, true
	}
	return sudoku.Grid{}, false
}

// Source names the formula on show, for a worker to build it again.
func (f *Facts) Source() work.Source {
	if f.Own != nil {
		return work.Source{DIMACS: f.Own.DIMACS, Puzzle: f.Own.Puzzle}
	}
	return work.Source{Puzzle: f.Puzzle, Options: f.Options}
}

// A Change is how the facts stood before the latest message.
type Change struct {
	Before *Facts

	Puzzle  bool // the givens or the rules differ
	Entries bool // they or the user's entries do
	Sheet   bool // they or the pencil marks do
}

// Since compares the facts with earlier ones.
func (f *Facts) Since(before *Facts) Change {
	change := Change{Before: before, Puzzle: !sheet.SamePuzzle(before.Puzzle, f.Puzzle)}
	change.Entries = change.Puzzle || !slices.Equal(before.Entries, f.Entries)
	change.Sheet = change.Entries || !slices.Equal(before.Marks, f.Marks)
	return change
}

// A Tab is one of the panels beside the grid. Its value stands in links.
type Tab string

// The tabs.
const (
	FormulaTab Tab = "formula"
	StepsTab   Tab = "steps"
	AnswersTab Tab = "answers"
	CompareTab Tab = "compare"
	CheckerTab Tab = "external"
)

// A Popup names a menu or dialog.
type Popup string

// The popups that more than one component opens.
const (
	NoPopup   Popup = ""
	HelpPopup Popup = "help"
)

// A Pointer is what the pointer is on. The rest of the page lights it up.
type Pointer struct {
	Cell       int                // of the board, or -1
	Clause     int                // of the formula, or -1
	Candidates []sudoku.Candidate // Digit 0 is a whole cell
	Rules      []int              // by their position among the puzzle's
	Literals   []cnf.Lit          // of the formula in the Steps tab
}

// Nowhere is the Pointer that is on nothing.
var Nowhere = Pointer{Cell: -1, Clause: -1}

// A Zone is a place to drop a file, which says what the file is for.
type Zone string

// The zones.
const (
	PuzzleZone  Zone = "puzzle"
	CNFZone     Zone = "cnf"
	AnswerZone  Zone = "answer"
	CompareZone Zone = "compare"
	StepsZone   Zone = "steps"
)

// A Status is the line under the grid.
type Status struct {
	Tone     string // its class: "good", "bad", "mixed", "busy", "pending" or none
	Headline string
	Detail   string
}
