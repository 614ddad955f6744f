package audit

import (
	"strings"

	"sudokusat/solver/sudoku"
)

// A Verdict is the answer to "is this a correct Sudoku encoding?".
type Verdict string

// The verdicts.
const (
	Correct   Verdict = "correct"
	Wrong     Verdict = "wrong"
	Undecided Verdict = "undecided" // no fault was found, but not everything was proved
)

// A Status says how far a formula has a family of clauses.
type Status string

// The statuses. Only the first two mean that the family's rule holds.
const (
	Stated  Status = "stated"  // whole: the clauses say all of it, perhaps through auxiliary variables
	Implied Status = "implied" // not all stated, but it follows from the other clauses
	Partial Status = "partial"
	Absent  Status = "absent"
)

// A Report is what Check found. It is plain data, and its strings are whole sentences.
type Report struct {
	Verdict Verdict
	// Summary gives the verdict with its main reason.
	Summary string
	// Puzzle has the shape that was detected, and the givens and pencil marks
	// that the unit clauses state.
	Puzzle sudoku.Grid
	// Numbering says which variable stands for which candidate.
	Numbering string
	// Encoding names the textbook encoding whose families are the stated ones:
	// "minimal", "efficient" or "extended". It is empty for any other choice.
	Encoding           string
	Variables, Clauses int
	// Families are those of the extended encoding, in its order.
	Families []Family

	// Faults has one entry for each likely slip.
	Faults []Fault
	// FaultyClauses lists all that rule out a valid grid or are wrong givens, from 0 and ascending.
	FaultyClauses []int
	// Rejected is a valid grid that the first fault rules out, or nil.
	Rejected *sudoku.Grid
	// Accepted is an invalid grid that the formula accepts, or nil.
	Accepted *InvalidGrid

	// Open says what stayed undecided.
	Open []string
	// Notes are remarks that do not bear on the verdict.
	Notes []string
}

// maxClausesListed bounds Fault.Clauses. One wrong loop can spoil a million clauses.
const maxClausesListed = 100

// A Family is the finding on one rule.
type Family struct {
	// ID, Name, Words and Colour are those of the encode.Family.
	ID, Name, Words string
	Colour          int
	Status          Status
	// Whole counts the cells, or the pairs of house and digit, for which the
	// rule is stated in full, out of Total.
	Whole, Total int
	Text         string
}

// A Fault is a slip, with the clauses that show it. Where something is left out there may be none.
type Fault struct {
	Clauses []int // from 0
	Lines   []int // of each clause in the file, from 1
	Text    string
}

// An InvalidGrid satisfies every clause, but breaks a rule of Sudoku.
type InvalidGrid struct {
	// Digits lists by cell the digits that are true there: one, none or several.
	Digits [][]int
	// Cells are those that break the rule named in Text.
	Cells []int
	// KeepsGivens is false where the givens happen to hide the weakness, so that
	// the grid is accepted only once the unit clauses are taken out.
	KeepsGivens bool
	Text        string
}

// Finding is the one thing that most needs saying besides the verdict. For a correct formula there may be none.
func (r Report) Finding() string {
	switch {
	case len(r.Faults) > 0:
		return r.Faults[0].Text
	case r.Accepted != nil:
		return strings.Replace(r.Accepted.Text, "this grid, though", "a grid in which", 1)
	case len(r.Open) > 0:
		return r.Open[0]
	case r.Verdict != Correct:
		return r.Summary
	case len(r.Notes) > 0:
		return r.Notes[0]
	}
	return ""
}
