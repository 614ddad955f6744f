package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"sudokusat/internal/compare"
	"sudokusat/internal/compare/chart"
)

// A benchOutput says how to write a report.
type benchOutput struct {
	format  string
	columns []string // of the one table to print
	scatter []string // two labels
	files   []string
}

var benchExtensions = map[string]string{".md": "markdown", ".csv": "csv", ".json": "json", ".svg": "svg"}

// validate finds a mistake before the run, which may be long.
func (o benchOutput) validate(plan compare.Plan, inputs []string) error {
	var blank compare.Report // its columns depend on the choices
	for _, choice := range plan.Choices {
		blank.Results = append(blank.Results, compare.Result{Choice: choice})
	}
	if _, err := blank.Table().Select(o.columns); err != nil {
		return err
	}
	if len(o.columns) > 0 && o.format != "table" && o.format != "markdown" {
		return errors.New("--columns goes with --format table or markdown")
	}
	if x, y := o.scattered(plan); len(o.scatter) > 0 && min(x, y) < 0 {
		var labels []string
		for _, choice := range plan.Choices {
			labels = append(labels, choice.Label())
		}
		return fmt.Errorf("--scatter takes two of the choices: %s", strings.Join(labels, ", "))
	}
	for _, path := range o.files {
		if benchExtensions[strings.ToLower(filepath.Ext(path))] == "" {
			return fmt.Errorf("cannot tell the format of %s: end its name in .md, .csv, .json or .svg", path)
		}
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			return fileError("write", path, err)
		}
		existing, _ := os.Stat(path)
		for _, input := range inputs {
			if info, err := os.Stat(input); err == nil && os.SameFile(info, existing) {
				return fmt.Errorf("--save would overwrite the puzzles in %s", input)
			}
		}
	}
	return nil
}

// scattered returns the positions of the choices that --scatter names, or -1.
func (o benchOutput) scattered(plan compare.Plan) (x, y int) {
	if len(o.scatter) != 2 {
		return -1, -1
	}
	find := func(label string) int {
		return slices.IndexFunc(plan.Choices, func(c compare.Choice) bool { return c.Label() == strings.TrimSpace(label) })
	}
	return find(o.scatter[0]), find(o.scatter[1])
}

func (o benchOutput) write(s *session, report compare.Report) error {
	_, err := s.out.Write([]byte(o.render(report, o.format)))
	for _, path := range o.files {
		text := o.render(report, benchExtensions[strings.ToLower(filepath.Ext(path))])
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			s.failf(exitBadInput, "%v", fileError("write", path, err))
		}
	}
	return err
}

func (o benchOutput) render(report compare.Report, format string) string {
	switch format {
	case "csv":
		return report.CSV()
	case "puzzles":
		return report.PuzzleCSV()
	case "json":
		return report.JSON()
	case "svg":
		x, y := o.scattered(report.Plan)
		if x < 0 {
			x, y, _ = report.Pair()
		}
		return chart.SVG(report, x, y)
	}
	var tables []compare.Table
	if len(o.columns) > 0 {
		table, _ := report.Table().Select(o.columns) // validate has checked them
		tables = append(tables, table)
	}
	if format == "markdown" {
		return report.Markdown(tables...)
	}
	return report.Text(tables...)
}
