package app

import (
	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

const (
	quickClauses = 20_000    // are written on the spot, while the click still counts as leave to use the clipboard
	maxCopied    = 1_000_000 // clauses: some 15 MB of text
)

func init() {
	on(map[string]action{
		"copy-cnf":      func(s *State, _ browser.Event) { s.writeCNF(work.WriteCNF{Copy: true}) },
		"download-cnf":  func(s *State, e browser.Event) { s.writeCNF(work.WriteCNF{Comments: e.Arg == "comments"}) },
		"stop-writing":  func(s *State, _ browser.Event) { s.cancel(writeLane) },
		"stop-reading":  func(s *State, _ browser.Event) { s.cancel(readLane) },
		"copy-text":     func(s *State, e browser.Event) { s.do(browser.Copy{Text: e.Arg, What: "the command"}) },
		"export-format": func(s *State, e browser.Event) { s.exportAs = format.Format(e.Value) },
		"copy-link": func(s *State, _ browser.Event) {
			s.closePopup()
			s.do(browser.Copy{Text: s.memory.address + "#" + s.link(), What: "the link"})
		},
		"copy-grid": func(s *State, _ browser.Event) {
			s.closePopup()
			s.do(browser.Copy{Text: string(format.Append(nil, s.exported(), s.exportFormat())), What: "the grid"})
		},
		"download-grid": func(s *State, _ browser.Event) {
			s.closePopup()
			s.download("sudoku"+s.exportFormat().Extension(), string(format.Append(nil, s.exported(), s.exportFormat())))
		},
		"download-shelf": func(s *State, _ browser.Event) {
			if s.closePopup(); s.importing.shelf != nil {
				s.start(writeLane, work.Export{Name: "sudokus" + s.exportFormat().Extension(), Puzzles: *s.importing.shelf, Format: s.exportFormat()})
			}
		},
	})
}

// exported is the solution while one is shown, and else the puzzle.
func (s *State) exported() sudoku.Grid {
	if solution, ok := s.solution(); ok {
		return solution
	}
	return s.sheet.puzzle
}

// exportFormat is the chosen format, if it can hold the grid.
func (s *State) exportFormat() format.Format {
	if s.exportAs.Validate() != nil || s.exportAs.Check(s.sheet.puzzle) != nil {
		return format.Line
	}
	return s.exportAs
}

func (s *State) download(name, text string) {
	s.do(browser.Download{Name: name, Data: []byte(text), First: true, Last: true})
}

const cnfName = "sudoku.cnf"

func (s *State) writeCNF(request work.WriteCNF) {
	if s.formula == nil {
		s.encode()
	}
	if s.formula == nil {
		s.complain(s.refusal)
		return
	}
	clauses := s.formula.NumClauses()
	if request.Copy && clauses > maxCopied {
		s.complain(words.Count(clauses, "clause") + " are too many for the clipboard. Download them instead")
		return
	}
	request.Name, request.Source = cnfName, s.source()
	s.startOrRun(writeLane, request, clauses <= quickClauses && !request.Comments)
}

func (s *State) receiveFile(request work.Request, reply any) {
	chunk, ok := reply.(work.Chunk)
	if !ok {
		return
	}
	if cnf, ok := request.(work.WriteCNF); ok && cnf.Copy {
		s.do(browser.Copy{Text: string(chunk.Data), What: "the DIMACS"})
		return
	}
	s.do(browser.Download{Name: chunk.Name, Data: chunk.Data, First: chunk.First, Last: chunk.Last})
	if proof, ok := request.(work.WriteProof); ok && chunk.Last && samePuzzle(proof.Puzzle, s.sheet.puzzle) {
		s.answers.proof = &chunk.Proof
	}
}
