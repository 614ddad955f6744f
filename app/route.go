package app

import (
	"sudokusat/app/browser"
	"sudokusat/app/internal/files"
	"sudokusat/app/internal/glossary"
	"sudokusat/app/internal/lab"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/share"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/solver/sudoku"
)

// onRequest carries out what a component asks of the others.
func (s *State) onRequest(event browser.Event) bool {
	c := &s.Context
	switch msg := event.(type) {
	case page.ShowTab:
		s.Tab = msg.Tab
		s.Focus("panel-" + string(msg.Tab)) // so that the arrows step, and do not change tab
		s.Reveal("panel")                   // on a phone it begins below the fold
	case page.Toggle:
		s.Popup = page.Popup(ui.When(s.Popup != msg.Popup, string(msg.Popup)))
	case page.Point:
		s.Pointer = msg.Pointer
	case page.Notify:
		s.notices.Show(msg, c)
	case page.Perform:
		s.Do(msg.Effect)
	case page.TakeIn:
		s.takeIn(msg.File)
	case page.Borrow:
		s.borrow(msg.Puzzle)
	case page.GiveBack:
		s.Tab = s.lender.Tab
		s.giveBack()
		s.Focus("tab-" + string(s.Tab))
	case page.Teach:
		s.lessons.Open("", c)
	case page.Define:
		s.Popup = page.HelpPopup
		s.Focus(glossary.Anchor(msg.Term))
	case page.CopyLink:
		s.ClosePopup()
		s.Do(browser.Copy{Text: s.memory.address + "#" + s.link(), What: "the link" + ui.When(s.Own != nil, ". It holds the puzzle, but not your CNF: send that as a file")})

	case page.Open:
		s.open(msg.Puzzle, msg.For)
	case page.Edit:
		s.grid.Edit(msg.Sheet, c)
	case page.Suggest:
		s.grid.Suggest(msg.Cell, c)
	case page.Select:
		s.grid.Select(msg.Cell, c)
	case page.Touch:
		s.editor.Touch(msg.Cell, msg.Dragged, c)
	case page.UndoDraft:
		s.editor.Undo()
	case page.Selected:
		if s.Tab == page.FormulaTab && !s.Picking && !s.Setting {
			s.viewer.FilterByCell(msg.Cell, c)
		}
	case page.SelectedRule:
		if s.Setting {
			s.editor.Pick(msg.Rule, c)
		} else if s.Tab == page.FormulaTab {
			s.viewer.FilterByRule(msg.Rule, c)
		}
	case page.Pick:
		if s.Picking {
			s.lab.Pick(msg.Candidate, c)
		} else {
			s.stepper.Pick(msg.Candidate, c)
		}

	case page.Encode:
		s.grid.SetEdits(page.Edits{Without: msg.Options.Without, Add: msg.Options.Add})
		s.selector.Set(msg.Options, c)
	case page.ToggleLab:
		s.lab.Toggle(c)
	case page.SwitchFamily:
		lab.Switch(msg.ID, msg.Checked(), c)
	case page.CopyFamily:
		s.lab.Copy(msg.ID, c)
	case page.ShowFamily:
		s.viewer.ShowFamily(msg.ID, c)
	case page.Adopt:
		s.open(msg.Formula.Puzzle(), 0)
		s.selector.Adopt(msg.Formula, msg.Own)
	case page.ShowClause:
		s.Tab = page.FormulaTab
		s.viewer.Show(msg.Clause, c)
	case page.ShowNames:
		s.Readable = msg.Checked()
	case page.SaveCNF:
		share.SaveCNF(msg, c)
	case page.Save:
		share.Save(msg.Request, msg.Then, c)

	case page.Solve:
		s.clearBoard()
		s.solving.Solve(msg.Fastest, c)
	case page.ShowSolution:
		s.hints.Forget(c)
		s.solving.Show(msg.Solution, c)
	case page.Judge:
		if msg.Stop {
			s.solving.StopJudging(c)
		} else {
			s.solving.Judge(c)
		}
	case page.Ask:
		s.Tab = page.AnswersTab
		s.hints.Forget(c)
		s.answers.Ask(msg.Question, c)
		s.Reveal("panel")
	case page.Advise:
		if s.Tab == page.StepsTab {
			s.Tab = page.AnswersTab // the Steps tab's grid is the solver's, not the user's
		}
		s.solving.Forget(c)
		s.answers.Hide()
		s.viewer.Rest()
		s.hints.Ask(msg.With, c)
	case page.ShowRun:
		s.Tab = page.StepsTab
		s.stepper.Run(msg, c)
	case page.CompareOn:
		s.Tab = page.CompareTab
		s.compare.Use(msg.Puzzles)
	default:
		return false
	}
	return true
}

// onBrowser answers what happens outside any control.
func (s *State) onBrowser(event browser.Event) bool {
	switch e := event.(type) {
	case browser.Key:
		if s.press(e) {
			s.Do(browser.Handled{})
		}
	case browser.Received:
		s.Do(browser.Handled{})
		s.takeIn(e)
	case browser.Reply:
		s.toComponent(s.Receive(e))
	case browser.WorkerDied:
		s.toComponent(s.Mourn(e))
	case browser.PointerLeft:
		s.Unpoint()
	case browser.ClickedOutside:
		s.Popup = page.NoPopup
	case browser.Dragged:
		s.notices.Dragging = e.Over
	case browser.UpdateReady:
		s.notices.Updated = true
	case browser.Failed:
		s.Complain(e.Cause)
	case browser.Copied:
		s.Tell("Copied " + e.What + ".")
	default:
		return s.onMemory(event)
	}
	return true
}

// clearBoard takes the solution, the advice and the open answer off the grid.
func (s *State) clearBoard() {
	s.solving.Forget(&s.Context)
	s.hints.Forget(&s.Context)
	s.answers.Hide()
	s.lab.Hide()
	s.lab.StopPicking(&s.Facts)
}

// takeIn hands a file or pasted text to whatever reads its kind.
func (s *State) takeIn(file browser.Received) {
	zone := files.ZoneOf(file)
	if s.stepper.Takes(file, zone, &s.Facts) {
		zone = page.StepsZone
	}
	switch zone {
	case page.StepsZone:
		s.ClosePopup()
		s.stepper.Open(file, &s.Context)
	case page.CNFZone:
		s.ClosePopup()
		s.Tab = page.CheckerTab
		s.checker.Check(file.Name, file.Data, &s.Context)
	case page.AnswerZone:
		s.ClosePopup()
		s.Tab = page.CheckerTab
		s.checker.Decode(file.Data, &s.Context)
	default:
		if fragment, ok := files.OwnLink(file.Data); ok {
			s.ClosePopup()
			s.follow(fragment)
			return
		}
		toCompare := zone == page.CompareZone || s.Tab == page.CompareTab && file.Name != ""
		s.files.Read(work.Import{Name: file.Name, Text: file.Data, Compare: toCompare}, &s.Context)
	}
}

// open puts another puzzle on the grid, and lets the page follow.
func (s *State) open(puzzle sudoku.Grid, purpose page.Purpose) {
	s.giveBack()
	s.notices.Notice = page.Notify{}
	s.grid.Open(puzzle, purpose, &s.Context)
	if purpose == page.ToSet && s.Tab == page.StepsTab {
		s.stepper.Edit()
	}
	s.settle()
}

func (s *State) borrow(puzzle sudoku.Grid) {
	lender := s.lender
	if lender == nil {
		lender = new(*s)
	}
	s.Popup, s.lender = page.NoPopup, nil
	s.open(puzzle, 0)
	s.viewer.Unfilter(&s.Context)
	s.lender = lender
	s.grid.SetEdits(page.Edits{})
}

// giveBack returns the user's puzzle, history and options, if a lesson has borrowed the page.
func (s *State) giveBack() {
	lender := s.lender
	if lender == nil {
		return
	}
	s.lender, s.Readable, s.notices.Notice = nil, lender.Readable, page.Notify{}
	s.grid.Resume(lender.grid, &s.Context)
	s.settle()
	s.send(page.Encode{Options: lender.Options})
	if lender.Own != nil {
		s.selector.Adopt(lender.Formula, lender.Own)
		s.settle()
	}
	s.stepper.Resume(lender.stepper, &s.Context)
}
