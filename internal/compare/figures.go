package compare

import (
	"math"
	"strconv"
	"strings"
	"time"

	"sudokusat/solver/words"
)

// A figure is one column's value for one result, ready for people and for programs.
type figure struct {
	Column
	key    string  // its name in CSV and JSON
	value  float64 // times in microseconds; negative where there is none
	text   string
	puzzle int
}

// figures lists all that the table and the exports say of a result.
func (r Report) figures(result *Result) []figure {
	s := &sheet{blank: result.Refused != "" || r.Done == 0}
	var anyUnsolvable, anyTimedOut, anyChanged bool
	for i := range r.Results {
		anyUnsolvable = anyUnsolvable || r.Results[i].Unsolvable > 0
		anyChanged = anyChanged || r.Results[i].Choice.Changed()
		anyTimedOut = anyTimedOut || r.Results[i].TimedOut > 0
	}

	s.group = outcomeGroup
	s.whole(true, "Solved", "solved", "Puzzles solved, each solution checked.", float64(result.Solved))
	if anyChanged { // otherwise the exports keep their released columns
		s.whole(true, "Invalid", "invalid", "Puzzles for which the changed formula gave a model that is no solution.", float64(result.Invalid))
	}
	s.whole(anyUnsolvable, "Unsolvable", "unsolvable", "Puzzles shown to have no solution.", float64(result.Unsolvable))
	s.whole(anyTimedOut, "Timed out", "timed_out", "Puzzles that ran past the time limit.", float64(result.TimedOut))
	s.share(true, "No decision", "no_decision_share", "Share of the puzzles solved by deduction alone, with no guess.", "",
		float64(result.NoDecision)/float64(max(r.Done, 1)))

	s.group = timeGroup
	t, sat := result.Time, !result.Choice.Direct()
	s.duration(true, "Mean", "time_mean", "Mean time for a puzzle, encoding and solving together.", t.Mean, true, -1)
	s.share(true, "Spread", "spread", "The noise: how far the middle half of a puzzle’s repeats range, either way.", "±",
		unless(result.Spread == 0, result.Spread))
	s.duration(true, "Median", "time_median", "Half of the puzzles took less than this.", t.Median, true, -1)
	s.duration(true, "Worst", "time_worst", "The time of the slowest puzzle.", t.Worst, true, t.WorstPuzzle)
	s.part("encoding", "to turn the puzzle into clauses", result.Encoding, sat)
	s.part("solving", "to load the clauses, search, read the grid and check it", result.Solving, true)

	s.group = searchGroup
	s.counter(true, "conflicts", "dead ends met in the search", result.Conflicts)
	s.counter(true, "decisions", "guesses", result.Decisions)
	s.counter(false, "propagations", "values that the clauses forced", result.Propagations)
	s.counter(false, "restarts", "times that the search began afresh", result.Restarts)

	s.group = sizeGroup
	size, none := result.Size, result.Size.Families == nil
	const left = " once the givens are set and what they rule out is removed."
	s.whole(false, "Variables", "variables", "Mean variables in the formula.", unless(none, size.Variables))
	s.whole(!anyUnsolvable || !anyTimedOut, "Clauses", "clauses", "Mean clauses in the formula, givens included.", unless(none, size.Clauses))
	s.whole(false, "Variables left", "variables_left", "Variables still open"+left, unless(none, size.VariablesLeft))
	s.whole(false, "Clauses left", "clauses_left", "Clauses still open"+left, unless(none, size.ClausesLeft))
	s.duration(false, "Set-up", "setup", "Time to load the rules and solve a trivial puzzle, spent once and left out of the other times.",
		result.Setup, result.Setup > 0 && result.Choice.External == "", -1)
	s.add(false, "Memory", "memory_bytes", "Memory allocated in the set-up; for an external solver, the peak of its process.",
		float64(result.Memory), byteSize(result.Memory), -1)
	s.add(false, "Per solve", "allocated_bytes", "Mean memory allocated in each further solve.",
		float64(result.Allocated), byteSize(result.Allocated), -1)
	return s.figures
}

// A sheet collects the figures of one result.
type sheet struct {
	figures []figure
	group   string // of the next figure
	blank   bool   // the result has no values
}

// add is kept out of line, which saves kilobytes of the page's download.
//
//go:noinline
func (s *sheet) add(main bool, heading, key, help string, value float64, text string, puzzle int) {
	if value < 0 || s.blank {
		value, text, puzzle = -1, "–", -1
	}
	s.figures = append(s.figures, figure{Column{heading, help, s.group, main}, key, value, text, puzzle})
}

func (s *sheet) whole(main bool, heading, key, help string, value float64) {
	s.add(main, heading, key, help, value, words.Int(int64(math.Round(value))), -1)
}

func (s *sheet) share(main bool, heading, key, help, sign string, value float64) {
	s.add(main, heading, key, help, value, sign+percent(value), -1)
}

func (s *sheet) duration(main bool, heading, key, help string, d time.Duration, known bool, puzzle int) {
	s.add(main, heading, key+"_us", help, unless(!known, micros(d)), words.Duration(d), puzzle)
}

func (s *sheet) part(name, help string, t Times, known bool) {
	s.duration(false, words.Capital(name), name+"_mean", "Mean time "+help+".", t.Mean, known, -1)
	s.duration(false, "Median "+name, name+"_median", "Median time "+help+".", t.Median, known, -1)
	s.duration(false, "Worst "+name, name+"_worst", "Longest time "+help+".", t.Worst, known, t.WorstPuzzle)
}

func (s *sheet) counter(main bool, name, help string, c Counter) {
	s.add(main, words.Capital(name), name+"_mean", "Mean number of "+help+".", unless(!c.Reported, c.Mean), decimal(c.Mean), -1)
	s.add(false, "Most "+name, name+"_worst", "The most "+name+" in one puzzle.",
		unless(!c.Reported, float64(c.Worst)), words.Int(c.Worst), c.WorstPuzzle)
}

// unless returns value, or -1 if it is missing.
func unless(missing bool, value float64) float64 {
	if missing {
		return -1
	}
	return value
}

func micros(d time.Duration) float64 { return float64(d) / 1e3 }

// decimal writes a mean count: "741.06", "1,038.10", and from 10,000 on "52,311".
func decimal(value float64) string {
	if value >= 10_000 {
		return words.Int(int64(math.Round(value)))
	}
	hundredths := int64(math.Round(value * 100))
	return words.Int(hundredths/100) + "." + strconv.FormatInt(100+hundredths%100, 10)[1:]
}

// percent writes a share, keeping 0% and 100% for none and all.
func percent(share float64) string {
	switch {
	case share > 0 && share < 0.001:
		return "<0.1%"
	case share < 1 && share > 0.999:
		return ">99.9%"
	}
	return strings.TrimSuffix(strconv.FormatFloat(100*share, 'f', 1, 64), ".0") + "%"
}

func byteSize(bytes int64) string {
	switch {
	case bytes < 1000:
		return words.Int(bytes) + " B"
	case bytes < 999_500:
		return words.Int((bytes+500)/1000) + " kB"
	}
	return strconv.FormatFloat(float64(bytes)/1e6, 'f', 1, 64) + " MB"
}
