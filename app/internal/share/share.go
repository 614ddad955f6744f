// Package share is the Share menu, and the writing of files and of the clipboard.
package share

import (
	"cmp"
	"errors"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/words"
)

// Model is the menu's state.
type Model struct{ format format.Format }

const (
	worker    page.Worker = "write"
	popup     page.Popup  = "share"
	maxCopied             = 1_000_000 // clauses: some 15 MB of text
	// quickClauses are written on the spot, which is sooner than a worker starts.
	quickClauses = 20_000
)

type setFormat struct{ ui.Input }

func (msg setFormat) Update(m *Model, _ *page.Context) { m.format = format.Format(msg.Value) }

// chosen is the chosen format, if it can hold the puzzle, or else the first that can.
func (m *Model) chosen(f *page.Facts) format.Format {
	if m.format.Validate() == nil && m.format.Check(f.Puzzle) == nil {
		return m.format
	}
	if format.Line.Check(f.Puzzle) == nil {
		return format.Line
	}
	return format.JSON
}

// exportGrid copies or downloads the solution while one is shown, and else the puzzle.
type exportGrid struct {
	ui.Message
	copy bool
}

func (msg exportGrid) Update(m *Model, c *page.Context) {
	c.ClosePopup()
	grid := c.Puzzle
	if solution, solved := c.Solution(); solved {
		grid.Cells, grid.Excluded = solution.Cells, nil // a variant's keeps its rules
	}
	chosen := m.chosen(&c.Facts)
	if text := string(format.Append(nil, grid, chosen)); msg.copy {
		c.Do(browser.Copy{Text: text, What: "the grid"})
	} else {
		c.Download("sudoku"+chosen.Extension(), text)
	}
}

// sites are the other programs that a link can lead to.
var sites = []struct {
	format format.Format
	name   string
}{{format.SudokuPad, "SudokuPad"}, {format.FPuzzles, "f-puzzles"}, {format.ISS, "ISS"}}

// copyLink copies a link to the puzzle on one of the sites.
type copyLink struct {
	ui.Message
	site int
}

func (msg copyLink) Update(_ *Model, c *page.Context) {
	c.ClosePopup()
	site := sites[msg.site]
	if err := site.format.Check(c.Puzzle); err != nil {
		c.Complain(site.name + " " + errors.Unwrap(err).Error() + ". This page’s own link holds everything")
		return
	}
	c.Do(browser.Copy{Text: strings.TrimSpace(string(format.Append(nil, c.Puzzle, site.format))), What: "the " + site.name + " link"})
}

type savePicture struct{ ui.Message }

func (savePicture) Update(_ *Model, c *page.Context) {
	c.ClosePopup()
	solution, _ := c.Solution()
	c.Download("sudoku.svg", board.PictureOf(c.Puzzle, solution.Cells))
}

type exportList struct{ ui.Message }

func (exportList) Update(m *Model, c *page.Context) {
	c.ClosePopup()
	chosen := m.chosen(&c.Facts)
	Save(work.Export{Name: "sudokus" + chosen.Extension(), Puzzles: *c.List, Format: chosen}, nil, c)
}

type printGrid struct{ ui.Message }

func (printGrid) Update(_ *Model, c *page.Context) {
	c.ClosePopup()
	c.Do(browser.Print{})
}

// Save downloads the file that a request makes. then, if any, gets the last chunk.
func Save(request work.Request, then page.ReplyMsg, c *page.Context) {
	c.Start(worker, request, written{then: then})
}

// SaveCNF downloads the formula, or copies it.
func SaveCNF(how page.SaveCNF, c *page.Context) {
	if c.Refusal != "" {
		c.Complain(c.Refusal)
		return
	}
	clauses := encode.MaxClauses // while the formula is on its way
	if c.Formula != nil {
		clauses = c.Formula.NumClauses()
	}
	if how.Copy && clauses > maxCopied {
		c.Complain(words.Count(clauses, "clause") + " are too many for the clipboard. Download them instead")
		return
	}
	quick := clauses <= quickClauses && !how.Comments
	if how.Copy && !quick {
		c.Do(browser.PromiseCopy{})
	}
	c.StartOrRun(worker, work.WriteCNF{Source: c.Source(), Comments: how.Comments, Copy: how.Copy}, written{promised: !quick}, quick)
}

type written struct {
	page.Reply
	then     page.ReplyMsg
	promised bool // the clipboard awaits the text
}

func (msg written) Update(_ *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		c.Complain(reply.Message)
	case work.Chunk:
		if request, ok := msg.Request.(work.WriteCNF); ok && request.Copy {
			c.Do(browser.Copy{Text: string(reply.Data), What: "the DIMACS", Promised: msg.promised})
			return
		}
		c.Do(browser.Download{Name: reply.Name, Data: reply.Data, First: reply.First, Last: reply.Last})
		if reply.Last && msg.then != nil {
			c.Send(ui.With(msg.then, msg.Reply))
		}
	}
}

type stop struct{ ui.Message }

func (stop) Update(_ *Model, c *page.Context) { c.Stop(worker) }

var formatNames = map[format.Format]string{
	format.Line: "One line", format.JSON: "JSON", format.CSV: "CSV", format.Bordered: "Bordered grid",
	format.SDK: "SadMan, SudoCue (.sdk)", format.SDM: "Collection (.sdm)", format.SS: "Simple Sudoku (.ss)", format.OpenSudoku: "OpenSudoku",
	format.FPuzzles: "f-puzzles link", format.SudokuPad: "SudokuPad link", format.ISS: "ISS link",
}

// Menu is the Share menu.
func (m *Model) Menu(f *page.Facts) g.Node {
	return f.Menu(popup, "Share", func() g.Node {
		var formats []ui.Choice
		for _, one := range format.Formats() {
			if one.Check(f.Puzzle) == nil {
				formats = append(formats, ui.Choice{Value: string(one), Label: cmp.Or(formatNames[one], words.Capital(string(one)))})
			}
		}
		var links g.Group
		for at, site := range sites {
			links = append(links, ui.Button(site.name, copyLink{site: at}))
		}
		what := "puzzle"
		if _, solved := f.Solution(); solved {
			what = "solution"
		}
		return g.Group{
			ui.Item("Copy link", "The puzzle, the encoding, the tab and the step", page.CopyLink{}),
			ui.Item("Print", "The grid alone", printGrid{}),
			ui.Item("Save as a picture", "The grid alone, as SVG", savePicture{}),
			H2(g.Text("Copy a link to another site")),
			Div(Class("form"), ui.Row(links)),
			H2(g.Text("Export the " + what)),
			Div(Class("form"),
				ui.Labelled("Format", setFormat{}, m.chosen(f), formats...),
				ui.Row(ui.Button("Copy", exportGrid{copy: true}), ui.Button("Download", exportGrid{}),
					g.Iff(f.List != nil, func() g.Node { return ui.Button("Download all "+words.Int(f.List.Len()), exportList{}) }))),
		}
	})
}

// Notice says that a file is being written.
func (m *Model) Notice(f *page.Facts) g.Node {
	return g.If(f.Jobs.Running(worker), ui.WorkingNotice("writing", "Writing the file…", stop{}))
}
