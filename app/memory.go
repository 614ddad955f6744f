package app

import (
	"slices"
	"strings"
	"time"

	"sudokusat/app/browser"
	"sudokusat/app/internal/grid"
	"sudokusat/app/internal/link"
	"sudokusat/app/internal/storage"
)

// memory is what the root knows of the address bar, and of the stored visit.
type memory struct {
	address      string    // of the page
	link         string    // as the address bar has it
	puzzleFields string    // of the puzzle on the grid
	mode         grid.Mode // as the stored visit has it
	draft        string    // likewise: the rules that are typed but not in force
	warned       bool      // the user knows that storage fails
}

// linkIsDue ends the wait for stepping to pause.
type linkIsDue struct{}

const linkDelay = 250 * time.Millisecond

// onMemory answers what happens to the link and the storage.
func (s *State) onMemory(event browser.Event) bool {
	switch e := event.(type) {
	case browser.Navigated:
		if s.memory.link = e.Link; e.Link != "" {
			s.follow(e.Link)
		}
	case linkIsDue:
		s.Do(browser.Unchanged{})
		s.writeLink()
	case browser.Stored:
		s.adoptFromOtherTab(e.Key, e.Value)
	case browser.StorageFailed:
		if e.Key != storage.LastKey && !s.memory.warned {
			s.memory.warned = true
			s.Complain("This browser's storage is blocked or full. The puzzle stays in the link, but your entries and pencil marks will last only until you reload")
		}
	default:
		return false
	}
	return true
}

// restore brings back the last visit, and then follows the link, so that Undo leads from one to the other.
func (s *State) restore(env browser.Environment) {
	s.memory.address, s.memory.link, s.Saved = env.Address, env.Link, env.Storage
	damaged := s.Saved.SetAsideDamaged()
	for _, change := range damaged {
		s.Store(change)
	}
	s.grid = grid.New(s.Saved.SheetFor(s.Puzzle))
	s.settle()
	last := s.Saved[storage.LastKey]
	fields := link.Parse(last)
	returning := last != "" && !fields.FromTheFuture()
	if returning {
		s.follow(last)
		s.grid.ForgetPast() // the example was never the user's
	}
	if env.Link != "" {
		s.follow(env.Link)
	}
	if !returning {
		s.grid.ForgetPast()
	}
	if was := grid.Mode(fields["mode"]); slices.Contains(grid.Modes, was) && strings.Contains(last, s.memory.puzzleFields+"&e=") {
		s.grid.Mode = was
	} else if s.HasWork() {
		s.grid.Mode = grid.Entries
	}
	if fields["add"] == s.Edits.Add {
		s.lab.Resume(fields["draft"], &s.Context)
		s.settle()
	}
	if len(damaged) > 0 && s.notices.Notice.Text == "" {
		s.Complain("Some saved work was damaged and could not be opened. It has been set aside in this browser's storage")
		s.settle()
	}
}

// remember keeps the link up to date. Stepping changes it faster than browsers allow, so that waits.
func (s *State) remember() {
	link := s.link()
	withoutStep := func(link string) string { before, _, _ := strings.Cut(link, "&step="); return before }
	switch {
	case s.grid.Mode != s.memory.mode:
		s.writeLink()
	case link == s.memory.link && s.lab.Draft(&s.Facts) == s.memory.draft:
	case withoutStep(link) == withoutStep(s.memory.link):
		s.Do(browser.After{Delay: linkDelay, Event: linkIsDue{}})
	default:
		s.writeLink()
	}
}

func (s *State) writeLink() {
	s.memory.link, s.memory.mode, s.memory.draft = s.link(), s.grid.Mode, s.lab.Draft(&s.Facts)
	if s.Do(browser.SetLink{Link: s.memory.link}); s.Borrowed {
		return // the next visit is to the user's own puzzle
	}
	s.Store(browser.Store{Key: storage.LastKey, Value: storage.Item(s.memory.link) + link.Field("mode", s.grid.Mode, grid.Givens) +
		link.Field("draft", link.Escape(s.memory.draft), "")})
}

// adoptFromOtherTab keeps two tabs on one puzzle in step, so that neither undoes the other's work.
func (s *State) adoptFromOtherTab(key, value string) {
	if !strings.HasPrefix(key, browser.StoragePrefix) {
		return
	}
	s.Saved = s.Saved.With(key, value)
	if key == storage.WorkKey(s.Puzzle) && value != "" {
		s.grid.Replace(s.Saved.SheetFor(s.Puzzle), &s.Context)
	}
}
