package app

import (
	"slices"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
)

// tabKeys is the zone of keys pressed on the list of tabs.
const tabKeys = "tabs"

// press offers a key to whatever may want it, and reports whether anything did.
func (s *State) press(key browser.Key) bool {
	c := &s.Context
	switch {
	case s.Popup == page.HelpPopup:
		return false // the dialog has its own keys
	case key.Name == "Escape":
		return s.escape()
	case key.Target == "text" || key.Target == "textarea" || key.Target == "select":
		return false
	case s.stepper.HidesGrid(&s.Facts) && key.Zone != tabKeys && key.Name != "?":
		return !key.Ctrl && s.Popup == page.NoPopup && s.stepper.Press(key, c)
	case key.Ctrl && key.Name == "Enter":
		s.Send(page.Solve{})
		return true
	case key.Ctrl && !key.Alt:
		return s.grid.Press(key, c)
	case key.Alt && len(key.Name) > 1: // some layouts type brackets with Alt
		return false
	case key.Name == "?":
		s.Popup = page.HelpPopup
		return true
	case key.Zone == tabKeys && s.pressOnTabs(key.Name), s.editor.Press(key, c), s.grid.Press(key, c):
		return true
	case s.Popup != page.NoPopup:
		return false
	}
	return s.hints.Press(key, c) || s.Tab == page.FormulaTab && s.viewer.Press(key, c) || s.Tab == page.StepsTab && s.stepper.Press(key, c)
}

func (s *State) escape() bool {
	switch {
	case s.Popup != page.NoPopup:
		s.ClosePopup()
	case s.stepper.LeaveStage(&s.Context):
	case s.files.Decline(&s.Context):
	case s.notices.Notice.Text != "":
		s.Send(page.Notify{})
	default:
		return s.editor.Cancel() || s.solving.Cancel(&s.Context) || s.lab.StopPicking(&s.Facts) || s.hints.Close(&s.Context) || s.viewer.Unfilter(&s.Context)
	}
	return true
}

func (s *State) pressOnTabs(key string) bool {
	at, last := slices.Index(tabs, s.Tab), len(tabs)-1
	next, ok := map[string]int{"ArrowLeft": at + last, "ArrowRight": at + 1, "Home": 0, "End": last}[key]
	if ok {
		s.Tab = tabs[next%len(tabs)]
		s.Focus("tab-" + string(s.Tab))
	}
	return ok
}
