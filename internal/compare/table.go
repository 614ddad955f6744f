package compare

import (
	"fmt"
	"slices"
	"strings"

	"sudokusat/solver/words"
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
