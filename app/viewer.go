package app

import (
	"math"
	"slices"
	"strings"
	"time"

	"sudokusat/app/browser"
	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

// viewer is the DIMACS viewer: a window on a list of up to millions of clauses.
type viewer struct {
	filter    filter
	selection encode.Selection // the clauses that pass the filter
	current   int              // the clause that stepping has reached, or -1
	pointed   int              // the clause under the pointer, or -1
	hovered   int              // the cell under the pointer, or -1
	readable  bool             // literals are shown by name, not number
	playing   bool
	speed     int // clauses or steps a second

	offset        float64 // of the window within the whole list, in pixels
	width, height float64 // of the window
}

type filter struct {
	family string
	cell   int // or -1
	digit  int // or 0
}

var (
	noFilter = filter{cell: -1}
	speeds   = []int{1, 2, 4, 10, 30}
)

// maxScrollHeight keeps the scrolled element within what every browser can lay
// out. A longer list is scrolled to scale.
const maxScrollHeight = 8_000_000

func newViewer() viewer {
	return viewer{filter: noFilter, current: -1, pointed: -1, hovered: -1, speed: 4, width: 760, height: 520}
}

func init() {
	on(map[string]action{
		"clause": func(s *State, e browser.Event) {
			if k := number(e.Arg); s.formula != nil && k >= 0 && k < s.formula.NumClauses() {
				s.viewer.current, s.viewer.playing = k, false
			}
		},
		"point-clause": func(s *State, e browser.Event) { s.viewer.pointed = number(e.Arg) },
		"point-cell":   func(s *State, e browser.Event) { s.viewer.hovered = number(e.Arg) },
		"readable":     func(s *State, e browser.Event) { s.viewer.readable = e.Value == "names" },
		"speed":        func(s *State, e browser.Event) { s.viewer.speed = max(1, number(e.Value)) },
		"move-clause":  func(s *State, e browser.Event) { s.moveInFormula(e.Arg) },
		"show-clause":  func(s *State, e browser.Event) { s.showTab(formulaTab); s.goToClause(number(e.Arg)) },
		"go-to":        func(s *State, e browser.Event) { s.goToTyped(e.Value) },
		"filter-family": func(s *State, e browser.Event) {
			f := s.viewer.filter
			if f.family = e.Arg; e.Arg == s.viewer.filter.family {
				f.family = ""
			}
			s.setFilter(f)
		},
		"filter-digit": func(s *State, e browser.Event) {
			f := s.viewer.filter
			f.digit = clamp(number(e.Value), 0, s.shape().Size())
			s.setFilter(f)
		},
		"unfilter": func(s *State, _ browser.Event) {
			s.setFilter(noFilter)
			s.do(browser.Focus{ID: "clauses"})
		},
		"scroll-clauses": func(s *State, e browser.Event) {
			// The echo of our own scrolling is rounded, which to scale would move the list.
			if math.Abs(e.Top-s.scrollTop()) >= 1 {
				s.viewer.offset = e.Top * s.scrollScale()
				s.scrollTo(s.viewer.offset)
			} else {
				s.do(browser.Unchanged{})
			}
		},
		"resize-clauses": func(s *State, e browser.Event) {
			top := s.viewer.offset / s.viewer.rowHeight()
			s.viewer.width, s.viewer.height = e.Width, max(e.Height, 1)
			s.scrollTo(top * s.viewer.rowHeight())
			s.followClause()
		},
		"tick-clause": func(s *State, _ browser.Event) {
			if s.viewer.playing && s.tab == formulaTab {
				s.moveInFormula("next")
				s.playClauses(s.viewer.current != s.viewer.selection.At(s.viewer.selection.Len()-1))
			}
		},
	})
}

// stacked reports whether the window is too narrow to put a clause beside its
// meaning. The threshold and the heights repeat those of viewer.css.
func (v *viewer) stacked() bool { return v.width < 560 }

func (v *viewer) rowHeight() float64 {
	if v.stacked() {
		return 44
	}
	return 26
}

// clauseWidth is about how many characters fit the column of literals in viewer.css.
func (v *viewer) clauseWidth() int {
	const character = 7.3
	if v.stacked() {
		return int((v.width - 70) / character)
	}
	return int((v.width - 180) / 2 / character)
}

// listed is the clauses in the viewer's list. The Steps tab follows the search, and so lists them all.
func (s *State) listed() encode.Selection {
	if s.tab == stepsTab {
		return s.steps.all
	}
	return s.viewer.selection
}

func (s *State) listHeight() float64 { return float64(s.listed().Len()) * s.viewer.rowHeight() }

// scrollScale is how many pixels of the list go by for each pixel scrolled.
func (s *State) scrollScale() float64 {
	if s.listHeight() <= maxScrollHeight {
		return 1
	}
	return (s.listHeight() - s.viewer.height) / (maxScrollHeight - s.viewer.height)
}

func (s *State) scrollTop() float64 { return s.viewer.offset / s.scrollScale() }

func (s *State) scrollTo(offset float64) {
	end := s.listHeight() - s.viewer.height
	if end-offset < 2*s.scrollScale() { // browsers round their scroll positions
		offset = end
	}
	s.viewer.offset = max(0, offset)
}

// refreshViewer fits the viewer to a formula that has just replaced before.
func (s *State) refreshViewer(before *encode.Formula) {
	v := &s.viewer
	v.pointed, v.playing = -1, false
	if s.formula == nil {
		v.selection, v.current = encode.Selection{}, -1
		return
	}
	if before == nil || before.Puzzle().Shape != s.shape() {
		v.offset, v.hovered = 0, -1
	}
	v.current = -1
	if !slices.ContainsFunc(s.formula.Families(), func(share encode.Share) bool { return share.Family.ID == v.filter.family }) {
		v.filter.family = ""
	}
	s.applyFilter()
	s.scrollTo(v.offset)
}

func (s *State) setFilter(f filter) {
	s.viewer.filter, s.viewer.playing, s.viewer.offset, s.viewer.pointed = f, false, 0, -1
	if s.formula == nil {
		return
	}
	s.applyFilter()
	if _, listed := s.viewer.selection.Position(s.viewer.current); !listed || f.cell >= 0 {
		s.viewer.current = -1
	}
	s.followClause()
}

func (s *State) filterByCell(cell int) {
	f := s.viewer.filter
	f.cell = cell
	s.setFilter(f)
}

func (s *State) applyFilter() {
	f := s.viewer.filter
	wanted := encode.Filter{Family: f.family, Digit: f.digit}
	if f.cell >= 0 {
		wanted.Cells = []int{f.cell}
	}
	s.viewer.selection = s.formula.Select(wanted)
}

// currentClause is the clause that the open tab is about, or -1.
func (s *State) currentClause() int {
	if s.tab == stepsTab {
		return s.stepClause()
	}
	return s.viewer.current
}

// followClause scrolls the current clause into the window: by as little as it takes, or from afar to the middle.
func (s *State) followClause() {
	s.scrollTo(s.viewer.offset)
	position, listed := s.listed().Position(s.currentClause())
	if !listed {
		return
	}
	v := &s.viewer
	top := float64(position) * v.rowHeight()
	lowest := top + v.rowHeight() - v.height
	switch {
	case v.offset > top+2*v.rowHeight() || v.offset < lowest-2*v.rowHeight():
		s.scrollTo((top + lowest) / 2)
	default:
		s.scrollTo(max(lowest, min(v.offset, top)))
	}
}

// moveInFormula steps through the listed clauses, and reports whether it knows the move.
func (s *State) moveInFormula(move string) bool {
	v := &s.viewer
	if v.selection.Len() == 0 {
		return false
	}
	at, listed := v.selection.Position(v.current)
	if !listed {
		at = -1
	}
	last, page := v.selection.Len()-1, int(v.height/v.rowHeight())
	to, known := map[string]int{"first": 0, "last": last, "previous": at - 1, "next": at + 1, "page-back": at - page, "page": at + page}[move]
	switch {
	case known:
	case move == "family":
		to = s.nextListedFamily(max(at, 0))
	case move == "play":
		if !v.playing && (at < 0 || at == last) {
			s.moveInFormula("first")
		}
		s.playClauses(!v.playing)
		return true
	default:
		return false
	}
	v.current, v.pointed, v.playing = v.selection.At(clamp(to, 0, last)), -1, false
	s.followClause()
	return true
}

// nextListedFamily is the position where the family after the one at a position begins, going round at the end.
func (s *State) nextListedFamily(position int) int {
	next, ok := s.formula.NextFamily(s.viewer.selection.At(position))
	if position, _ = s.viewer.selection.Position(next); !ok || position == s.viewer.selection.Len() {
		return 0
	}
	return position
}

func (s *State) playClauses(playing bool) {
	if s.viewer.playing = playing; playing {
		s.tick("tick-clause")
	}
}

func (s *State) tick(action string) {
	s.do(browser.After{Delay: time.Second / time.Duration(s.viewer.speed), Event: browser.Event{Action: action}})
}

func (s *State) goToTyped(text string) {
	k := number(strings.NewReplacer(",", "", " ", "").Replace(text))
	if s.formula != nil && (k < 1 || k > s.formula.NumClauses()) {
		s.complain("There is no clause “" + text + "”: they run from 1 to " + words.Int(s.formula.NumClauses()))
		return
	}
	s.notice = notice{}
	s.goToClause(k - 1)
}

// goToClause makes clause k the current one, lifting the filter if that hides it.
func (s *State) goToClause(k int) {
	if s.formula == nil || k < 0 || k >= s.formula.NumClauses() {
		return
	}
	if _, listed := s.viewer.selection.Position(k); !listed {
		s.setFilter(noFilter)
	}
	s.viewer.current, s.viewer.pointed, s.viewer.playing = k, -1, false
	s.followClause()
}
