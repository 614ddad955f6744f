package app

import (
	"slices"
	"time"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/internal/compare"
	"sudokusat/internal/compare/chart"
	"sudokusat/internal/puzzle/samples"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/words"
)

// chartsKey is all that the charts depend on.
type chartsKey struct {
	report      *compare.Report
	x, y, width int
}

func (sc *Screen) comparePanel(s *State) g.Node {
	c := &s.compare
	x, y, _ := c.pair()
	return Div(ID("compare"), Class("prose"), Data("drop", "compare"), scroller("Comparison"),
		sc.part("div", "compare-form", s.compareForm()),
		Div(ID("results"), Data("resize", "compare-width"), g.Iff(c.report != nil && c.report.Done > 0, func() g.Node {
			return g.Group{
				sc.memo("div", "summary", c.report, c.summaryView),
				sc.memo("div", "charts", chartsKey{c.report, x, y, c.width}, c.chartsView),
				sc.memo("div", "details", c.report, c.detailsView),
			}
		})),
		g.If(c.report == nil && !s.jobs.running(compareLane), emptyState("Which encoding is fastest?",
			"Timing whole processes mostly measures their start-up. This experiment warms up, interleaves the runs, repeats them and verifies every answer. "+
				"Use a built-in set, or drop your own, such as Project Euler’s 50 or top95.")),
	)
}

func (s *State) compareForm() g.Node {
	c := &s.compare
	var sets []option
	for _, set := range samples.Sets() {
		sets = append(sets, option{value: set.ID, label: set.Title})
	}
	sets = append(sets, option{value: currentSet, label: "The puzzle on the grid"})
	if c.file != nil {
		sets = append(sets, option{value: fileSet, label: c.file.Name + " (" + words.Int(c.file.Len()) + ")"})
	}
	run := button("Run", "compare", "", ID("run"), Class("primary"))
	if s.jobs.running(compareLane) {
		run = button("Cancel", "stop-comparing", "", ID("run"))
	}
	return g.Group{
		row(run, dropdown("Puzzles to compare on", "compare-set", c.set, sets...), fileButton("Choose a file…", "compare")),
		disclosure(words.Count(len(compare.Cross(c.engines, c.encodings, c.forms)), "choice")+" to compare",
			checkboxes("Engines", "compare-engine", engine.Names(), c.engines),
			checkboxes("Encodings", "compare-encoding", encode.Encodings(), c.encodings),
			checkboxes("At most one", "compare-amo", encode.AMOs(), c.forms),
			row(labelled("Repeats", "compare-repeats", itoa(c.plan.Repeats), numberOptions("", c.plan.Repeats, 1, 3, 5, 11, 31)...),
				labelled("Time limit", "compare-timeout", itoa(int(c.plan.Timeout/time.Second)), numberOptions(" s", int(c.plan.Timeout/time.Second), 1, 10, 60)...))),
		problem(c.failure),
		s.compareProgress(),
	}
}

func numberOptions(unit string, numbers ...int) []option {
	var options []option
	for _, n := range slices.Compact(slices.Sorted(slices.Values(numbers))) {
		options = append(options, option{value: itoa(n), label: itoa(n) + unit})
	}
	return options
}

func checkboxes[T ~string](legend, action string, all, chosen []T) g.Node {
	boxes := g.Group{Legend(g.Text(legend))}
	for _, item := range all {
		boxes = append(boxes, Label(Input(Type("checkbox"), Name(action), Data("change", action), Data("arg", string(item)),
			g.If(slices.Contains(chosen, item), Checked())), g.Text(string(item))))
	}
	return FieldSet(boxes)
}

func (s *State) compareProgress() g.Node {
	c := &s.compare
	done := 0
	if c.report != nil {
		done = c.report.Done
	}
	switch {
	case s.jobs.running(compareLane):
		return Div(ID("progress"), Class("row"), Progress(Class("gap"), Max(itoa(c.puzzles.Len())), Value(itoa(done)), Aria("label", "Puzzles compared")),
			Span(g.Text(words.Int(done)+" of "+words.Int(c.puzzles.Len()))))
	case c.puzzles != nil && done < c.puzzles.Len():
		return P(ID("stopped"), Class("note"), g.Text("Stopped after "+words.Int(done)+" of "+words.Count(c.puzzles.Len(), "puzzle")+"."))
	}
	return nil
}

func (c *comparison) summaryView() g.Group {
	return g.Group{
		P(ID("finding"), Class("card finding"), g.If(c.report.Complete(), Aria("live", "polite")), g.Text(c.report.Finding())),
		tableView(c.report.Title(), c.report.Table().Main()),
		row(Span(Class("note"), g.Text("Export as")), button("CSV", "export-report", "csv"), button("JSON", "export-report", "json"),
			button("Markdown", "export-report", "md"), button("SVG", "export-report", "svg")),
	}
}

func tableView(caption string, table compare.Table) g.Node {
	var rows g.Group
	for result, r := range table.Rows {
		cells := g.Group{Th(Scope("row"), g.Text(r.Cells[0].Text))}
		if r.Refused != "" {
			cells = append(cells, Td(Class("refused"), ColSpan(itoa(len(table.Columns)-1)), g.Text(sentence(r.Refused))))
			r.Cells = r.Cells[:1]
		}
		for _, cell := range r.Cells[1:] {
			cells = append(cells, Td(g.If(cell.Puzzle < 0, g.Text(cell.Text)), g.If(cell.Puzzle >= 0,
				quiet(cell.Text, "open-case", itoa(cell.Puzzle)+":"+itoa(result), Title("Open this worst case in the stepper")))))
		}
		rows = append(rows, Tr(cells))
	}
	return Div(Class("table"), scroller(caption), Table(Caption(g.Text(caption)),
		THead(Tr(g.Map(table.Columns, func(c compare.Column) g.Node { return Th(Scope("col"), Title(c.Help), g.Text(c.Heading)) }))),
		TBody(rows)))
}

func (c *comparison) chartsView() g.Group {
	report := *c.report
	charts := g.Group{chart.Cactus(report, c.width)}
	if x, y, ok := c.pair(); ok {
		var choices []option
		for _, i := range report.Ran() {
			choices = append(choices, option{value: itoa(i), label: report.Results[i].Choice.Label()})
		}
		charts = append(charts, chart.Scatter(report, x, y, c.width),
			row(labelled("Across", "compare-x", itoa(x), choices...), labelled("Up", "compare-y", itoa(y), choices...),
				Span(Class("note"), g.Text("Click a point to open its puzzle in the stepper."))))
	}
	return append(charts, chart.Sizes(report, c.width))
}

func (c *comparison) detailsView() g.Group {
	table := c.report.Table()
	return g.Group{
		disclosure("Every figure", g.Map(compare.Groups(), func(group string) g.Node { return tableView(group, table.Group(group)) })),
		disclosure("Method", Ul(g.Map(c.report.Notes(), func(text string) g.Node { return Li(g.Text(text)) }))),
	}
}
