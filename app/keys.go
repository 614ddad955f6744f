package app

import (
	"slices"
	"strings"

	"sudokusat/app/browser"
)

func init() {
	on(map[string]action{browser.Key: func(s *State, e browser.Event) {
		if s.press(e) {
			s.do(browser.Handled{})
		}
	}})
}

// press acts on a key, and reports whether it meant anything here.
func (s *State) press(e browser.Event) bool {
	typing := e.Target == "text" || e.Target == "textarea" || e.Target == "select"
	switch {
	case s.popup == "help":
		return false // the dialog has its own keys
	case e.Value == "Escape":
		return s.escape()
	case e.Ctrl && e.Value == "Enter" && !typing:
		s.solve()
		return true
	case typing:
		return false
	case e.Ctrl && !e.Alt:
		return s.pressShortcut(e)
	case e.Alt && len(e.Value) > 1: // some layouts type brackets with Alt
		return false
	case e.Value == "?":
		s.popup = "help"
		return true
	case e.Arg == "tabs" && s.pressOnTabs(e.Value), e.Arg == "board" && s.pressOnBoard(e):
		return true
	case s.popup != "":
		return false
	}
	return s.pressTransport(e)
}

func (s *State) escape() bool {
	switch {
	case s.popup != "":
		s.closePopup()
	case s.notice.text != "":
		s.notice = notice{}
	case s.jobs.running(solveLane):
		s.cancelSolve()
	case s.viewer.filter != noFilter:
		s.setFilter(noFilter)
	default:
		return false
	}
	return true
}

func (s *State) pressShortcut(e browser.Event) bool {
	switch key := strings.ToLower(e.Value); {
	case key == "z" && !e.Shift:
		s.undo()
	case key == "z" || key == "y":
		s.redo()
	default:
		return false
	}
	return true
}

func (s *State) pressOnTabs(key string) bool {
	at, last := slices.Index(tabs, s.tab), len(tabs)-1
	next, ok := map[string]int{"ArrowLeft": at + last, "ArrowRight": at + 1, "Home": 0, "End": last}[key]
	if ok {
		s.showTab(tabs[next%len(tabs)])
		s.do(browser.Focus{ID: "tab-" + string(s.tab)})
	}
	return ok
}

func (s *State) pressOnBoard(e browser.Event) bool {
	s.cursor = max(s.cursor, 0) // the first cell takes the focus until one is chosen
	n := s.shape().Size()
	row, col := s.cursor/n, s.cursor%n
	switch e.Value {
	case "ArrowUp":
		row--
	case "ArrowDown":
		row++
	case "ArrowLeft":
		col--
	case "ArrowRight":
		col++
	case "Home":
		col = 0
	case "End":
		col = n - 1
	case "Enter":
		s.clickCell(s.cursor, -1)
		return true
	case "Backspace", "Delete":
		return s.typeSymbol(".")
	case "/":
		s.mode = modes[(slices.Index(modes, s.mode)+1)%len(modes)]
		return true
	default:
		playing := s.stepping() && e.Value == " " // not a blank, there
		return !playing && s.typeSymbol(e.Value)
	}
	s.selectCell(clamp(row, 0, n-1)*n + clamp(col, 0, n-1))
	return true
}

// pressTransport moves through the clauses or the steps, whichever are shown.
func (s *State) pressTransport(e browser.Event) bool {
	move := map[string]string{"[": "previous", "]": "next", "f": "family", "n": "digit", "N": "digit-back",
		"d": "decision", "D": "decision-back", "c": "conflict", "C": "conflict-back",
		">": "decision", "<": "decision-back", "}": "conflict", "{": "conflict-back", // for grids whose digits are letters
	}[e.Value]
	if move == "" && !slices.Contains([]string{"range", "radio"}, e.Target) && e.Arg != "scroller" {
		move = map[string]string{"ArrowLeft": "previous", "ArrowRight": "next", "Home": "first", "End": "last"}[e.Value]
	}
	if e.Value == " " && !slices.Contains([]string{"button", "summary", "a", "tab", "radio", "checkbox"}, e.Target) && e.Arg != "scroller" {
		move = "play"
	}
	if move == "" && e.Arg == "clauses" && s.tab == formulaTab {
		move = map[string]string{"ArrowUp": "previous", "ArrowDown": "next", "PageUp": "page-back", "PageDown": "page"}[e.Value]
	}
	switch s.tab {
	case formulaTab:
		return s.moveInFormula(move)
	case stepsTab:
		return s.moveInSteps(move)
	default:
		return false
	}
}
