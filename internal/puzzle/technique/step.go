package technique

import (
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Candidate is a digit in a cell.
type Candidate = sudoku.Candidate

// A Step is one use of a technique. It is plain data, and carries its sentences.
type Step struct {
	Technique Technique
	Place     Candidate   // its Digit is 0 where the step places nothing
	Removes   []Candidate // leaves out what a placement takes from its cell and its peers
	Text      string

	Look string // says where to look, and gives no more away
	Area []int  // the cells that Look means

	// What to draw.
	Pattern  []Candidate // the candidates that the step argues from
	Contrast []Candidate // those with another part: fins, a second colour, the false half of a chain
	Because  []Candidate // the filled cells that a single rests on
	Links    []Link
	Rules    []int // those of a variant that it uses, by their position in the puzzle

	Trial    *Trial   // for a contradiction
	Premises []Clause // with the conflicts among their candidates, these prove the step: see Proof
}

// Places reports whether the step places a digit.
func (s Step) Places() bool { return s.Place.Digit != 0 }

// A Link joins two candidates, or two groups that each count as true if one of
// their candidates is. Of a strong link at least one side is true, and of a weak
// link at most one.
type Link struct {
	From, To []Candidate
	Strong   bool
}

// A Trial follows an assumption to a contradiction.
type Trial struct {
	Assume   Candidate
	Then     []Inference
	Conflict string // "box 5 has no place for 7"
	Dead     []int  // the cells in which the conflict shows
	Broken   []int  // the rule that cannot be met, if it is one of the puzzle's
}

// An Inference is one consequence within a trial: a single, the removal of
// candidates by a variant's rule, or the removal of one by an inner trial.
type Inference struct {
	Place   Candidate
	Removes []Candidate
	Trial   *Trial
	Text    string // "r4c9 is 2"
	Reason  string // "the only place left in row 4"; for an inner trial, its sentence
}

// A Clause holds if one of Yes is true or one of No is false. With AtMostOne it
// stands instead for a clause for each two of No.
type Clause struct {
	Yes, No   []Candidate
	AtMostOne bool
	Why       string // "row 4 has a 7"
}

// A draft is a step being described, with the removed candidates that it rests on.
type draft struct {
	Step
	*Position
	needs []Candidate
}

// rests notes that the step would fail if a choice had its removed candidates back.
func (d *draft) rests(ch choice) {
	for slot := range d.n {
		if c := d.member(ch, slot); d.struck(c) {
			d.needs = append(d.needs, c)
		}
	}
}

// premise notes that the step argues from a choice taking one of its
// candidates, and returns those.
func (d *draft) premise(ch choice) []Candidate {
	d.rests(ch)
	members := d.members(ch)
	d.Premises = append(d.Premises, Clause{Yes: members, Why: d.demand(ch)})
	return members
}

// look points at some cells. what completes "Look at".
func (d *draft) look(what string, cells []int) {
	d.Look, d.Area = "Look at "+what+".", sortedSet(cells)
}

// conclude gives the step its sentence: the reason, and then what goes.
func (d *draft) conclude(reason string) {
	d.Text = words.Capital(reason) + ": " + d.exclusions(d.Removes) + "."
}
