package app

import (
	"bytes"
	"path"
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/solver/cnf"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// importing is the reading of puzzles, and the list that a file of many leaves.
type importing struct {
	size, box, symbols string // the reader's options, as typed

	failed  *work.Import // kept, to read it again under other options
	failure string

	shelf *work.Shelf // nil unless the last file held several puzzles, or had problems
	at    int         // the one last opened
}

// quickText is the size up to which reading on the spot beats a trip to a worker.
const quickText = 64 << 10

// optionNames turns the reader's flags, which its messages name, into the fields of the Open form.
var optionNames = strings.NewReplacer("--size", "Open → Size", "--box", "Open → Box", "--symbols", "Open → Symbols")

func init() {
	on(map[string]action{
		browser.Paste: func(s *State, e browser.Event) {
			s.do(browser.Handled{})
			s.takeIn("", e.Data, "")
		},
		browser.Drop:   func(s *State, e browser.Event) { s.takeIn(e.Value, e.Data, e.Arg) },
		"open-file":    func(s *State, e browser.Event) { s.takeIn(e.Value, e.Data, e.Arg) },
		"open-text":    func(s *State, e browser.Event) { s.openText(e.Value) },
		"read-size":    func(s *State, e browser.Event) { s.importing.size = e.Value },
		"read-box":     func(s *State, e browser.Event) { s.importing.box = e.Value },
		"read-symbols": func(s *State, e browser.Event) { s.importing.symbols = e.Value },
		"read-again": func(s *State, _ browser.Event) {
			if failed := s.importing.failed; failed != nil {
				s.readPuzzles(*failed)
			}
		},
		"shelf":       func(s *State, e browser.Event) { s.openFromShelf(number(e.Arg)) },
		"shelf-go":    func(s *State, e browser.Event) { s.openFromShelf(number(strings.ReplaceAll(e.Value, ",", "")) - 1) },
		"close-shelf": func(s *State, _ browser.Event) { s.importing.shelf = nil },
	})
}

func (s *State) openText(text string) {
	if strings.TrimSpace(text) == "" {
		s.importing.failed, s.importing.failure = nil, "Paste a puzzle into the box first."
		return
	}
	s.takeIn("", []byte(text), "")
}

// takeIn hands a file or pasted text to whatever reads its kind. zone names
// the kind where the user has chosen one, by where they dropped it.
func (s *State) takeIn(name string, data []byte, zone string) {
	if kind := kindOf(name, data); kind != "" {
		zone = kind
	}
	link, isLink := ownLink(data)
	switch {
	case zone == "cnf":
		s.checkCNF(name, data)
	case zone == "answer":
		s.decodeAnswer(data)
	case isLink:
		s.closePopup()
		s.follow(link)
	default:
		s.readPuzzles(work.Import{Name: name, Text: data, Compare: zone == "compare" || s.tab == compareTab && name != ""})
	}
}

// kindOf recognises a DIMACS file ("cnf") and a solver's output ("answer") by their telling lines.
func kindOf(name string, data []byte) string {
	switch cnf.KindOf(data) {
	case cnf.FormulaFile:
		return "cnf"
	case cnf.AnswerFile:
		return "answer"
	}
	if extension := strings.ToLower(path.Ext(name)); extension == ".cnf" || extension == ".dimacs" {
		return "cnf"
	}
	return ""
}

// ownLink returns the fragment of a pasted link to this page.
func ownLink(data []byte) (fragment string, ok bool) {
	_, rest, ok := bytes.Cut(bytes.TrimSpace(data), []byte("#p="))
	return "p=" + string(rest), ok && bytes.Contains(rest, []byte("&e=")) && !bytes.ContainsAny(rest, " \r\n")
}

func (s *State) readPuzzles(request work.Import) {
	request.Options = format.Options{Size: max(0, number(s.importing.size)), Symbols: strings.TrimSpace(s.importing.symbols)}
	if box := strings.TrimSpace(s.importing.box); box != "" {
		var err error
		if request.Options.Box, err = sudoku.ParseShape(box); err != nil {
			s.receiveImport(request, work.Failure{Message: err.Error()})
			return
		}
	}
	s.startOrRun(readLane, request, len(request.Text) <= quickText)
}

func (s *State) receiveImport(request work.Import, reply any) {
	shelf, ok := reply.(work.Shelf)
	if !ok {
		s.failImport(request, reply.(work.Failure).Message)
		return
	}
	if shelf.Name == "" {
		shelf.Name = "Pasted text"
	}
	if err := fitsThePage(shelf.At(0).Grid.Shape); err != nil && shelf.Len() == 1 {
		s.failImport(request, err.Error())
		return
	}
	if s.popup == "open" {
		s.closePopup()
	}
	s.importing, s.notice = importing{}, notice{} // the options were for this text alone
	if request.Compare {
		s.compareFile(&shelf)
	} else {
		s.importing.shelf = &shelf
		s.openFromShelf(0)
		if shelf.Len() == 1 && shelf.NumProblems == 0 {
			s.importing.shelf = nil
		}
	}
	if shelf.NumProblems > 0 {
		s.complain("Read " + words.Count(shelf.Len(), "puzzle") + " and met " + words.Count(shelf.NumProblems, "problem") + ". The first is at " + shelf.Problems[0])
	}
}

// failImport leaves the grid alone. Where an option would settle the matter, it opens the form that has them.
func (s *State) failImport(request work.Import, cause string) {
	what := request.Name
	if what == "" {
		what = "The pasted text"
	}
	message := what + " was not opened. " + sentence(optionNames.Replace(cause))
	if optionNames.Replace(cause) != cause || s.popup == "open" {
		s.popup, s.importing.failed, s.importing.failure = "open", &request, message
		return
	}
	s.notice = notice{text: message, problem: true}
}

func (s *State) openFromShelf(at int) {
	shelf := s.importing.shelf
	if shelf == nil {
		return
	}
	s.importing.at = clamp(at, 0, shelf.Len()-1)
	s.openPuzzle(shelf.At(s.importing.at))
}

// openPuzzle opens a puzzle from a file, and reports whether the page can show it.
func (s *State) openPuzzle(puzzle format.Puzzle) bool {
	if err := fitsThePage(puzzle.Grid.Shape); err != nil {
		s.complain(err.Error())
		return false
	}
	if s.open(puzzle.Grid); puzzle.Note != "" {
		s.complain(optionNames.Replace(puzzle.Note))
	}
	return true
}
