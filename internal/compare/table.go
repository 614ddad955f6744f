package compare

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"sudokusat/internal/words"
)

// A Table is a report's figures as text, shared by page, terminal and Markdown.
type Table struct {
	Title   string // set by Group
	Columns []Column
	Rows    []Row // one for each of Report.Results
}

// A Column is one figure. The first column names the choice; the rest are numbers.
type Column struct {
	Heading string
	Help    string // one line that explains it
	Group   string // one of Groups; empty for the first column
	Main    bool   // belongs in the short table; the others are detail
}

// A Row is one choice.
type Row struct {
	Choice  Choice
	Cells   []Cell // one for each column
	Refused string // why the cells after the first are empty
}

// A Cell is one formatted figure: "–" where there is none.
type Cell struct {
	Text   string
	Puzzle int // for a worst case, the index of the puzzle; otherwise -1
}

const (
	outcomeGroup = "Outcome"
	timeGroup    = "Time per puzzle"
	searchGroup  = "Search per puzzle"
	sizeGroup    = "Size"
)

// Groups lists the headings under which the columns fall.
func Groups() []string { return []string{outcomeGroup, timeGroup, searchGroup, sizeGroup} }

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
	var list []figure
	var group string
	add := func(main bool, heading, key, help string, value float64, text string, puzzle int) {
		if value < 0 || result.Refused != "" || r.Done == 0 {
			value, text, puzzle = -1, "–", -1
		}
		list = append(list, figure{Column{heading, help, group, main}, key, value, text, puzzle})
	}
	whole := func(main bool, heading, key, help string, value float64) {
		add(main, heading, key, help, value, words.Int(int64(math.Round(value))), -1)
	}
	share := func(main bool, heading, key, help, sign string, value float64) {
		add(main, heading, key, help, value, sign+percent(value), -1)
	}
	duration := func(main bool, heading, key, help string, d time.Duration, known bool, puzzle int) {
		add(main, heading, key+"_us", help, unless(!known, micros(d)), words.Duration(d), puzzle)
	}
	counter := func(main bool, name, help string, c Counter) {
		add(main, words.Capital(name), name+"_mean", "Mean number of "+help+".", unless(!c.Reported, c.Mean), decimal(c.Mean), -1)
		add(false, "Most "+name, name+"_worst", "The most "+name+" in one puzzle.", unless(!c.Reported, float64(c.Worst)), words.Int(c.Worst), c.WorstPuzzle)
	}
	var anyUnsolvable, anyTimedOut bool
	for i := range r.Results {
		anyUnsolvable = anyUnsolvable || r.Results[i].Unsolvable > 0
		anyTimedOut = anyTimedOut || r.Results[i].TimedOut > 0
	}

	group = outcomeGroup
	whole(true, "Solved", "solved", "Puzzles solved, each solution checked.", float64(result.Solved))
	whole(anyUnsolvable, "Unsolvable", "unsolvable", "Puzzles shown to have no solution.", float64(result.Unsolvable))
	whole(anyTimedOut, "Timed out", "timed_out", "Puzzles that ran past the time limit.", float64(result.TimedOut))
	share(true, "No decision", "no_decision_share", "Share of the puzzles solved by deduction alone, with no guess.", "",
		float64(result.NoDecision)/float64(max(r.Done, 1)))

	group = timeGroup
	t, sat := result.Time, !result.Choice.Direct()
	duration(true, "Mean", "time_mean", "Mean time for a puzzle, encoding and solving together.", t.Mean, true, -1)
	share(true, "Spread", "spread", "The noise: how far the middle half of a puzzle’s repeats range, either way.", "±",
		unless(result.Spread == 0, result.Spread))
	duration(true, "Median", "time_median", "Half of the puzzles took less than this.", t.Median, true, -1)
	duration(true, "Worst", "time_worst", "The time of the slowest puzzle.", t.Worst, true, t.WorstPuzzle)
	part := func(name, help string, t Times, known bool) {
		duration(false, words.Capital(name), name+"_mean", "Mean time "+help+".", t.Mean, known, -1)
		duration(false, "Median "+name, name+"_median", "Median time "+help+".", t.Median, known, -1)
		duration(false, "Worst "+name, name+"_worst", "Longest time "+help+".", t.Worst, known, t.WorstPuzzle)
	}
	part("encoding", "to turn the puzzle into clauses", result.Encoding, sat)
	part("solving", "to load the clauses, search, read the grid and check it", result.Solving, true)

	group = searchGroup
	counter(true, "conflicts", "dead ends met in the search", result.Conflicts)
	counter(true, "decisions", "guesses", result.Decisions)
	counter(false, "propagations", "values that the clauses forced", result.Propagations)
	counter(false, "restarts", "times that the search began afresh", result.Restarts)

	group = sizeGroup
	size, none := result.Size, result.Size.Families == nil
	const left = " once the givens are set and what they rule out is removed."
	whole(false, "Variables", "variables", "Mean variables in the formula.", unless(none, size.Variables))
	whole(!anyUnsolvable || !anyTimedOut, "Clauses", "clauses", "Mean clauses in the formula, givens included.", unless(none, size.Clauses))
	whole(false, "Variables left", "variables_left", "Variables still open"+left, unless(none, size.VariablesLeft))
	whole(false, "Clauses left", "clauses_left", "Clauses still open"+left, unless(none, size.ClausesLeft))
	duration(false, "Set-up", "setup", "Time to load the rules and solve a trivial puzzle, spent once and left out of the other times.",
		result.Setup, result.Setup > 0 && result.Choice.External == "", -1)
	add(false, "Memory", "memory_bytes", "Memory allocated in the set-up; for an external solver, the peak of its process.",
		float64(result.Memory), byteSize(result.Memory), -1)
	add(false, "Per solve", "allocated_bytes", "Mean memory allocated in each further solve.",
		float64(result.Allocated), byteSize(result.Allocated), -1)
	return list
}

// Table lays out every figure of the report.
func (r Report) Table() Table {
	t := Table{Columns: []Column{{Heading: "Choice", Help: "The solver, its encoding, and any at-most-one form but pairwise.", Main: true}}}
	for _, f := range r.figures(&Result{}) {
		t.Columns = append(t.Columns, f.Column)
	}
	for i := range r.Results {
		result := &r.Results[i]
		row := Row{Choice: result.Choice, Refused: result.Refused, Cells: []Cell{{result.Choice.Label(), -1}}}
		for _, f := range r.figures(result) {
			row.Cells = append(row.Cells, Cell{f.text, f.puzzle})
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Main keeps the main columns, which fit a page's panel.
func (t Table) Main() Table { return t.where(func(c Column) bool { return c.Main }) }

// Group keeps the first column and those of one of Groups.
func (t Table) Group(name string) Table {
	part := t.where(func(c Column) bool { return c.Group == "" || c.Group == name })
	part.Title = name
	return part
}

// Select keeps the first column and the named ones, in that order. A name is
// a heading in lower case, with hyphens for spaces.
func (t Table) Select(names []string) (Table, error) {
	spell := func(heading string) string {
		return strings.ReplaceAll(strings.ToLower(strings.TrimSpace(heading)), " ", "-")
	}
	var known []string
	for _, column := range t.Columns[1:] {
		known = append(known, spell(column.Heading))
	}
	positions := []int{0}
	for _, name := range names {
		k := slices.Index(known, spell(name))
		if k < 0 {
			return Table{}, fmt.Errorf("there is no column %q: choose from %s", name, words.List(known, "and"))
		}
		positions = append(positions, k+1)
	}
	return t.pick(positions), nil
}

func (t Table) where(keep func(Column) bool) Table {
	var positions []int
	for k, column := range t.Columns {
		if keep(column) {
			positions = append(positions, k)
		}
	}
	return t.pick(positions)
}

func (t Table) pick(positions []int) Table {
	var part Table
	for _, k := range positions {
		part.Columns = append(part.Columns, t.Columns[k])
	}
	for _, row := range t.Rows {
		cells := make([]Cell, len(positions))
		for i, k := range positions {
			cells[i] = row.Cells[k]
		}
		part.Rows = append(part.Rows, Row{row.Choice, cells, row.Refused})
	}
	return part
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
