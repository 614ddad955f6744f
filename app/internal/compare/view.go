package compare

import (
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/compare"
	"sudokusat/internal/compare/chart"
	"sudokusat/internal/puzzle/samples"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/words"
)

// View is the Compare tab.
func (m *Model) View(f *page.Facts) g.Node {
	x, y, _ := m.pair()
	return Div(ID("compare"), Class("prose"), page.CompareZone.Drop(), ui.Scroller("Comparison"),
		ui.Part("div", "compare-form", m.form(f)),
		Div(ID("results"), ui.OnResize(resized{}), g.Iff(m.report != nil && m.report.Done > 0, func() g.Node {
			return g.Group{
				ui.Memo("div", "summary", m.report, m.summaryView),
				ui.Memo("div", "charts", [...]any{m.report, x, y, m.width}, m.chartsView),
				ui.Memo("div", "details", m.report, m.detailsView),
			}
		})),
		g.If(m.report == nil && !f.Jobs.Running(worker), ui.Empty("Which encoding is fastest?",
			"Timing whole processes mostly measures their start-up. This experiment warms up, interleaves the runs, repeats them and verifies every answer. "+
				"Use a built-in set, or drop your own, such as Project Euler’s 50 or top95.")),
	)
}

func (m *Model) form(f *page.Facts) g.Node {
	var sets []ui.Choice
	for _, set := range samples.Sets() {
		sets = append(sets, ui.Choice{Value: set.ID, Label: set.Title})
	}
	sets = append(sets, ui.Choice{Value: currentSet, Label: "The puzzle on the grid"})
	if m.file != nil {
		sets = append(sets, ui.Choice{Value: fileSet, Label: m.file.Name + " (" + words.Int(m.file.Len()) + ")"})
	}
	start := ui.Primary("Run", run{}, ID("run"))
	if f.Jobs.Running(worker) {
		start = ui.Button("Cancel", stop{}, ID("run"))
	}
	return g.Group{
		ui.Row(start, ui.Dropdown("Puzzles to compare on", setPuzzles{}, m.set, sets...), page.CompareZone.Button("Choose a file…"), page.CompareZone.Chooser()),
		ui.Disclosure(words.Count(len(m.choices(f)), "choice")+" to compare"+ui.When(f.Options.Changed() && !m.unchanged, ", with your changed formula"),
			checkboxes("Engines", engine.Names(), m.engines, func(name engine.Name) ui.InputMsg { return tickEngine{name: name} }),
			checkboxes("Encodings", encode.Encodings(), m.encodings, func(name encode.Encoding) ui.InputMsg { return tickEncoding{name: name} }),
			checkboxes("At most one", encode.AMOs(), m.forms, func(name encode.AMO) ui.InputMsg { return tickForm{name: name} }),
			g.If(!f.Puzzle.Classic() && m.set == currentSet,
				checkboxes("Sums", encode.SumForms(), m.sums, func(name encode.SumForm) ui.InputMsg { return tickSums{name: name} })),
			g.If(f.Options.Changed(), P(ui.Checkbox("Each formula also with your changes", tickChanged{}, !m.unchanged))),
			ui.Row(ui.Labelled("Repeats", setRepeats{}, strconv.Itoa(m.plan.Repeats), numberChoices("", m.plan.Repeats, 1, 3, 5, 11, 31)...),
				ui.Labelled("Time limit", setTimeout{}, strconv.Itoa(int(m.plan.Timeout/time.Second)), numberChoices(" s", int(m.plan.Timeout/time.Second), 1, 10, 60)...))),
		ui.Problem(m.failure),
		m.progress(f),
	}
}

func numberChoices(unit string, numbers ...int) []ui.Choice {
	var options []ui.Choice
	for _, n := range slices.Compact(slices.Sorted(slices.Values(numbers))) {
		options = append(options, ui.Choice{Value: strconv.Itoa(n), Label: strconv.Itoa(n) + unit})
	}
	return options
}

func checkboxes[T ~string](legend string, all, chosen []T, tick func(T) ui.InputMsg) g.Node {
	return FieldSet(Legend(g.Text(legend)), g.Map(all, func(item T) g.Node {
		return ui.Checkbox(string(item), tick(item), slices.Contains(chosen, item))
	}))
}

func (m *Model) progress(f *page.Facts) g.Node {
	done := 0
	if m.report != nil {
		done = m.report.Done
	}
	switch {
	case f.Jobs.Running(worker):
		return Div(ID("progress"), Class("row"), Progress(Class("gap"), Max(strconv.Itoa(m.puzzles.Len())), Value(strconv.Itoa(done)), Aria("label", "Puzzles compared")),
			Span(g.Text(words.Int(done)+" of "+words.Int(m.puzzles.Len()))))
	case m.puzzles != nil && done < m.puzzles.Len():
		return P(ID("stopped"), Class("note"), g.Text("Stopped after "+words.Int(done)+" of "+words.Count(m.puzzles.Len(), "puzzle")+"."))
	case m.grid != nil && !sheet.SamePuzzle(*m.grid, f.Puzzle):
		return ui.Note("These results are for an earlier puzzle: the grid has changed since the run.")
	}
	return nil
}

func (m *Model) summaryView() g.Group {
	return g.Group{
		P(ID("finding"), Class("card finding"), g.If(m.report.Complete(), Aria("live", "polite")), g.Text(m.report.Finding())),
		tableView(m.report.Title(), m.report.Table().Main()),
		ui.Row(Span(Class("note"), g.Text("Export as")), ui.Button("CSV", export{extension: "csv"}), ui.Button("JSON", export{extension: "json"}),
			ui.Button("Markdown", export{extension: "md"}), ui.Button("SVG", export{extension: "svg"})),
	}
}

func tableView(caption string, table compare.Table) g.Node {
	var rows g.Group
	for result, r := range table.Rows {
		cells := g.Group{Th(Scope("row"), g.Text(r.Cells[0].Text))}
		if r.Refused != "" {
			cells = append(cells, Td(Class("refused"), ColSpan(strconv.Itoa(len(table.Columns)-1)), g.Text(ui.Sentence(r.Refused))))
			r.Cells = r.Cells[:1]
		}
		for _, cell := range r.Cells[1:] {
			cells = append(cells, Td(g.If(cell.Puzzle < 0, g.Text(cell.Text)), g.If(cell.Puzzle >= 0,
				ui.Quiet(cell.Text, openCase{puzzle: cell.Puzzle, result: result}, Title("Open this worst case in the stepper")))))
		}
		rows = append(rows, Tr(cells))
	}
	return Div(Class("table"), ui.Scroller(caption), Table(Caption(g.Text(caption)),
		THead(Tr(g.Map(table.Columns, func(column compare.Column) g.Node {
			return Th(Scope("col"), Title(column.Help), g.Text(column.Heading))
		}))),
		TBody(rows)))
}

func (m *Model) chartsView() g.Group {
	report := *m.report
	charts := g.Group{chart.Cactus(report, m.width)}
	if x, y, ok := m.pair(); ok {
		var choices []ui.Choice
		for _, i := range report.Ran() {
			choices = append(choices, ui.Choice{Value: strconv.Itoa(i), Label: report.Results[i].Choice.Label()})
		}
		charts = append(charts, chart.Scatter(report, x, y, m.width, func(puzzle int) g.Node { return ui.OnClick(openCase{puzzle: puzzle, result: x}) }),
			ui.Row(ui.Labelled("Across", setAcross{}, strconv.Itoa(x), choices...), ui.Labelled("Up", setUp{}, strconv.Itoa(y), choices...),
				Span(Class("note"), g.Text("Click a point to open its puzzle in the stepper."))))
	}
	return append(charts, chart.Sizes(report, m.width))
}

func (m *Model) detailsView() g.Group {
	table := m.report.Table()
	return g.Group{
		ui.Disclosure("Every figure", g.Map(compare.Groups(), func(group string) g.Node { return tableView(group, table.Group(group)) })),
		ui.Disclosure("Method", Ul(g.Map(m.report.Notes(), func(text string) g.Node { return Li(g.Text(text)) }))),
	}
}
