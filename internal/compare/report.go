package compare

import (
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"sudokusat/solver/engine"
)

// A Report is the outcome of a run, or of its first Done puzzles. It is plain
// data, complete in itself, and small however many puzzles there are.
type Report struct {
	Plan        Plan
	Done, Total int // puzzles that every choice has been through, and in the set
	Elapsed     time.Duration
	Results     []Result // one for each of Plan.Choices
	Cases       []Case   // the puzzles behind the Points of every Result, in order

	Tick        time.Duration // the clock's resolution
	Stretch     time.Duration // a shorter solve was repeated for this long, and averaged; 0 on a fine clock
	Repeated    int           // puzzles timed more than once
	Repeats     int           // timings after each puzzle's first, for one choice
	Sized       int           // puzzles behind the formula sizes
	Unconfirmed int           // puzzles found unsolvable that no second engine finished
}

// A Case is one puzzle of the set.
type Case struct {
	Puzzle int    // its index among the puzzles given to Run
	Name   string // its title, or else "puzzle 7"; one line of printable text
}

// A Result is how one choice did.
type Result struct {
	Choice  Choice
	Refused string // why the choice could not run; if set, all that follows is zero

	Solved, Unsolvable, TimedOut int
	Invalid                      int // puzzles for which a changed formula gave a model that is no solution
	NoDecision                   int // solved without a decision; -1 where unknown

	// Time is Encoding plus Solving. A puzzle's time is the median of its
	// repeats, and a time-out counts for as long as it ran.
	Time, Encoding, Solving Times
	// Spread is half the range of the middle half of a puzzle's repeats, as a
	// share of its time, over all repeated puzzles.
	Spread float64
	Setup  time.Duration // loading the rules and solving a trivial puzzle, once; not part of Time

	Conflicts, Decisions, Propagations, Restarts Counter

	Size      Size  // zero for a direct solver
	Memory    int64 // bytes allocated in Setup, or an external solver's peak; -1 where unknown
	Allocated int64 // mean bytes allocated in one solve; -1 where unknown

	Points []Point // one for each of Report.Cases
	Curve  []Step  // the cactus plot
}

// Times sums up one time over the puzzles.
type Times struct {
	Mean, Median, Worst time.Duration
	WorstPuzzle         int
}

// A Counter sums up one statistic over the puzzles that did not time out.
type Counter struct {
	Reported    bool // false where the solver has no such statistic
	Mean        float64
	Worst       int64
	WorstPuzzle int
}

// A Size is the mean size of a formula, as written and after simplifying by the givens.
type Size struct {
	Variables, Clauses         float64
	VariablesLeft, ClausesLeft float64
	Families                   []FamilySize // in clause order
}

// A FamilySize is the mean number of clauses in one encode.Family.
type FamilySize struct {
	ID, Name string
	Colour   int
	Clauses  float64
}

// A Point is one choice on one puzzle. A count is -1 where it is not reported.
type Point struct {
	Puzzle                                       int
	Status                                       engine.Status
	Time, Encoding                               time.Duration
	Conflicts, Decisions, Propagations, Restarts int64
}

// TimedOut reports whether the solve ran out of time.
func (p Point) TimedOut() bool { return p.Status == engine.Timeout }

// A Step says that so many puzzles were finished within Time each.
type Step struct {
	Puzzles int
	Time    time.Duration
}

// Complete reports whether the run went through the whole set.
func (r Report) Complete() bool { return r.Total > 0 && r.Done == r.Total }

// Ran lists the positions in Results of the choices that have figures.
func (r Report) Ran() []int {
	var ran []int
	for i, result := range r.Results {
		if result.Refused == "" && r.Done > 0 {
			ran = append(ran, i)
		}
	}
	return ran
}

// Name names a puzzle by its index.
func (r Report) Name(puzzle int) string {
	i := slices.IndexFunc(r.Cases, func(c Case) bool { return c.Puzzle == puzzle })
	if i < 0 {
		return caseName(puzzle, "")
	}
	return r.Cases[i].Name
}

func caseName(puzzle int, title string) string {
	if title = plain(title); title != "" {
		return title
	}
	return "puzzle " + strconv.Itoa(puzzle+1)
}

// plain makes a user's text one short line of printable characters, so that
// it can neither steer a terminal nor break an XML file.
func plain(text string) string {
	const longest = 80
	printable := func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}
	runes := []rune(strings.Join(strings.Fields(strings.Map(printable, text)), " "))
	if len(runes) > longest {
		runes = append(runes[:longest-1], '…')
	}
	return string(runes)
}
