package page

import (
	"sudokusat/app/browser"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// Requests about the page as a whole.
type (
	// ShowTab opens a tab.
	ShowTab struct {
		ui.Message
		Tab Tab
	}
	// Toggle opens a popup, or closes it if it is open.
	Toggle struct {
		ui.Message
		Popup Popup
	}
	// Point says what the pointer is on.
	Point struct {
		ui.Message
		Pointer Pointer
	}
	// Notify shows a notice, or with no text removes it.
	Notify struct {
		ui.Message
		Text    string
		Problem bool
	}
	// Perform has the browser do something that concerns no state.
	Perform struct {
		ui.Message
		Effect browser.Effect
	}
	// TakeIn hands a file or a text to whatever reads its kind.
	TakeIn struct {
		ui.Message
		File browser.Received
	}
	// Borrow puts a lesson's puzzle on the grid, and keeps the user's.
	Borrow struct {
		ui.Message
		Puzzle sudoku.Grid
	}
	// GiveBack ends a Borrow: the user's puzzle, history, options and tab return.
	GiveBack struct{ ui.Message }
	// Teach starts the lessons.
	Teach struct{ ui.Message }
	// Define opens the glossary at a term.
	Define struct {
		ui.Message
		Term string
	}
	// CopyLink puts the link to what the page shows on the clipboard.
	CopyLink struct{ ui.Message }
)

// Requests about the grid.
type (
	// Open puts another puzzle on the grid, with any work stored for it. Undo brings the old one back.
	Open struct {
		ui.Message
		Puzzle sudoku.Grid
		For    Purpose
	}
	// Edit makes a change to the sheet in hand, which can be undone.
	Edit struct {
		ui.Message
		Sheet sheet.Sheet
	}
	// Suggest readies the grid for solving by hand, with the cursor on a cell, or with -1 on none.
	Suggest struct {
		ui.Message
		Cell int
	}
	// Select moves the cursor and the focus to a cell.
	Select struct {
		ui.Message
		Cell int
	}
	// Selected says that the user has chosen a cell.
	Selected struct {
		ui.Message
		Cell int
	}
	// Touch hands the editor a cell that the user has clicked, or dragged over.
	Touch struct {
		ui.Message
		Cell    int
		Dragged bool
	}
	// UndoDraft takes back the editor's last step.
	UndoDraft struct{ ui.Message }
	// SelectedRule says that the user has chosen one of the puzzle's rules, by its position.
	SelectedRule struct {
		ui.Message
		Rule int
	}
	// Pick says that the user has chosen a candidate while Stepping or Picking, or with Digit 0 a cell.
	Pick struct {
		ui.Message
		Candidate sudoku.Candidate
	}
)

// A Purpose is what a puzzle is opened for.
type Purpose int

// The purposes. The zero value leaves the tools as they are.
const (
	ToSet  Purpose = iota + 1 // typing changes its givens
	ToPlay                    // typing makes entries
)

// Requests about the formula.
type (
	// Encode changes the options.
	Encode struct {
		ui.Message
		Options encode.Options
	}
	// Adopt shows the user's own formula, and its givens on the grid.
	Adopt struct {
		ui.Message
		Formula *encode.Formula
		Own     *OwnCNF
	}
	// ShowClause opens the Formula tab at a clause.
	ShowClause struct {
		ui.Message
		Clause int
	}
	// ShowFamily lists the clauses of one family, and lights the first.
	ShowFamily struct {
		ui.Message
		ID string
	}
	// ToggleLab opens the place to change the formula, or closes it.
	ToggleLab struct{ ui.Message }
	// SwitchFamily says, as a checkbox would, whether the formula has a family.
	SwitchFamily struct {
		ui.Input
		ID string
	}
	// CopyFamily puts a family's rule in the editor.
	CopyFamily struct {
		ui.Message
		ID string
	}
	// ShowNames says, as a checkbox would, whether literals are shown by name.
	ShowNames struct{ ui.Input }
	// SaveCNF downloads the formula, or copies it.
	SaveCNF struct {
		ui.Message
		Copy, Comments bool
	}
	// Save downloads the file that a request makes. Then, if any, gets the last work.Chunk.
	Save struct {
		ui.Message
		Request work.Request
		Then    ReplyMsg
	}
)

// Requests about solving.
type (
	// Solve solves with the chosen engine, or with the fastest.
	Solve struct {
		ui.Message
		Fastest bool
	}
	// ShowSolution puts another solver's checked answer on the grid, or with nil takes any solution off it.
	ShowSolution struct {
		ui.Message
		Solution *sudoku.Grid
	}
	// Judge asks for the verdict again, or stops the work on it.
	Judge struct {
		ui.Message
		Stop bool
	}
	// Ask opens the Answers tab at a question.
	Ask struct {
		ui.Message
		Question Question
	}
	// Advise helps with solving by hand.
	Advise struct {
		ui.Message
		With Advice
	}
	// ShowRun opens the Steps tab on a new run, at the step that Landing finds in it.
	ShowRun struct {
		ui.Message
		// Clauses is any CNF, as DIMACS or as "a or not b", and Name its file, if any. Without it, the run is the puzzle's.
		Clauses, Name string
		DPLL          bool
		Choices       string                // as in a link: "1-r4c7-5", "1-a.2-not-b"
		Landing       func(*trace.View) int // nil for step 0
	}
	// CompareOn opens the Compare tab with the user's own puzzles.
	CompareOn struct {
		ui.Message
		Puzzles *work.PuzzleList
	}
)

// Advice is a kind of help.
type Advice string

// The kinds of advice.
const (
	AHint   Advice = "hint"
	AReview Advice = "review" // of the user's entries
	APath   Advice = "path"   // from the givens to the solution
)

// A Question is something to find out about the puzzle, beyond its verdict.
type Question string

// The questions.
const (
	WhichSolutions Question = "solutions"
	WhichDigits    Question = "possible"
	WhyUnsolvable  Question = "diagnosis"
	WhichRedundant Question = "redundant"
)
