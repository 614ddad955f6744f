package audit

import "sudokusat/solver/sudoku"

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
	// Families are the eight of the extended encoding, in its order.
	Families []Family

	// Faults lists the first MaxFaults faults, in file order.
	Faults []Fault
	// FaultyClauses lists the clauses of every fault, from 0 and ascending.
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

// MaxFaults bounds Report.Faults. One wrong loop can spoil a million clauses.
const MaxFaults = 100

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

// A Fault is a clause that rules out a valid grid, or several that do so
// together. A given that the formula lacks is a Fault without a clause.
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
