package app

import (
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"sudokusat/app/browser"
	"sudokusat/solver/sudoku"
)

// memory is what outlives the page: its link, and its items in local storage.
//
// The item lastKey holds the latest link. Each puzzle that the user has worked
// on has an item of its own, so that two tabs on two puzzles never overwrite
// each other, and opening a link costs nobody their work.
type memory struct {
	address      string            // of the page
	link         string            // as the address bar has it
	puzzleFields string            // of the puzzle on the grid
	items        map[string]string // as storage has them, or would if it worked
	mode         mode              // as the item lastKey has it
	warned       bool              // the user knows that storage fails
}

const (
	lastKey       = browser.StoragePrefix + "last"
	workPrefix    = browser.StoragePrefix + "work:"
	damagedPrefix = browser.StoragePrefix + "damaged:"
	versionField  = "v=1&"
	linkDelay     = 250 * time.Millisecond
)

func init() {
	on(map[string]action{
		browser.Navigate: func(s *State, e browser.Event) {
			if s.memory.link = e.Value; e.Value != "" {
				s.follow(e.Value)
			}
		},
		"write-link": func(s *State, _ browser.Event) {
			if s.do(browser.Unchanged{}); !s.tour.running() {
				s.writeLink()
			}
		},
		browser.Stored: func(s *State, e browser.Event) { s.adoptFromOtherTab(e.Arg, e.Value) },
		browser.StorageFailed: func(s *State, e browser.Event) {
			if e.Arg != lastKey && !s.memory.warned {
				s.memory.warned = true
				s.complain("This browser's storage is blocked or full. The puzzle stays in the link, but your entries and pencil marks will last only until you reload")
			}
		},
		"resume": func(s *State, e browser.Event) {
			s.closePopup()
			if saved, err := parseSheet(s.memory.items[e.Arg]); err == nil {
				s.open(saved.puzzle)
			}
		},
	})
}

// restore brings back the last visit, and then follows the link, so that Undo leads from one to the other.
func (s *State) restore(env browser.Environment) {
	s.memory = memory{address: env.Address, link: env.Link, items: env.Storage, puzzleFields: s.memory.puzzleFields}
	damaged := s.setAsideDamaged()
	s.show(s.memory.sheetFor(s.sheet.puzzle))
	last := s.memory.items[lastKey]
	returning := last != "" && !parseFields(last).fromTheFuture()
	if returning {
		s.follow(last)
		s.past = nil // the example was never the user's
	}
	if env.Link != "" {
		s.follow(env.Link)
	}
	if !returning {
		s.past = nil
	}
	if was := mode(parseFields(last)["mode"]); slices.Contains(modes, was) && strings.HasPrefix(last, versionField+s.memory.puzzleFields+"&e=") {
		s.mode = was
	} else if s.sheet.hasWork() {
		s.mode = entriesMode
	}
	if damaged && s.notice.text == "" {
		s.complain("Some saved work was damaged and could not be opened. It has been set aside in this browser's storage")
	}
}

// setAsideDamaged moves unreadable items to where they will not be overwritten, and reports whether there were any.
func (s *State) setAsideDamaged() (found bool) {
	for _, key := range slices.Sorted(maps.Keys(s.memory.items)) {
		value := s.memory.items[key]
		if key != lastKey && !strings.HasPrefix(key, workPrefix) || parseFields(value).fromTheFuture() {
			continue
		}
		if _, err := parseSheet(value); err != nil {
			s.store(browser.Store{Key: damagedPrefix + strings.TrimPrefix(key, browser.StoragePrefix), Value: value, Replaces: key})
			found = true
		}
	}
	return found
}

// remember keeps the link up to date. Stepping changes it faster than browsers allow, so that waits.
func (s *State) remember() {
	link := s.link()
	withoutStep := func(link string) string { before, _, _ := strings.Cut(link, "&step="); return before }
	switch {
	case s.tour.running(): // so that a reload returns to the user's puzzle
	case s.mode != s.memory.mode:
		s.writeLink()
	case link == s.memory.link:
	case withoutStep(link) == withoutStep(s.memory.link):
		s.do(browser.After{Delay: linkDelay, Event: browser.Event{Action: "write-link"}})
	default:
		s.writeLink()
	}
}

func (s *State) writeLink() {
	s.memory.link, s.memory.mode = s.link(), s.mode
	s.do(browser.SetLink{Link: s.memory.link})
	s.store(browser.Store{Key: lastKey, Value: versionField + s.memory.link + field("mode", s.mode, givensMode)})
}

func (s *State) store(item browser.Store) {
	if old := s.memory.items[item.Key]; (old != item.Value || item.Replaces != "") && !parseFields(old).fromTheFuture() {
		s.memory.set(item.Key, item.Value)
		s.memory.set(item.Replaces, "")
		s.do(item)
	}
}

func (m *memory) set(key, value string) {
	items := map[string]string{}
	maps.Copy(items, m.items)
	if items[key] = value; value == "" {
		delete(items, key)
	}
	m.items = items
}

func workKey(puzzle sudoku.Grid) string {
	hash := fnv.New64a()
	hash.Write([]byte(puzzleFields(puzzle)))
	return workPrefix + strconv.FormatUint(hash.Sum64(), 36)
}

// storeWork saves the entries and marks of the sheet, which has just replaced before.
func (s *State) storeWork(before sheet) {
	same := samePuzzle(before.puzzle, s.sheet.puzzle)
	switch {
	case s.sheet.hasWork():
		item := browser.Store{Key: workKey(s.sheet.puzzle), Value: formatSheet(s.sheet)}
		if old := workKey(before.puzzle); !same && s.memory.items[old] == formatSheet(before) && s.sheet.corrects(before) {
			item.Replaces = old
		}
		s.store(item)
	case same && before.hasWork():
		s.store(browser.Store{Key: workKey(before.puzzle)})
	}
}

// sheetFor returns the puzzle with the work that is stored for it.
func (m *memory) sheetFor(puzzle sudoku.Grid) sheet {
	if saved, err := parseSheet(m.items[workKey(puzzle)]); err == nil && samePuzzle(saved.puzzle, puzzle) {
		return saved
	}
	return newSheet(puzzle)
}

// adoptFromOtherTab keeps two tabs on one puzzle in step, so that neither undoes the other's work.
func (s *State) adoptFromOtherTab(key, value string) {
	if !strings.HasPrefix(key, browser.StoragePrefix) {
		return
	}
	s.memory.set(key, value)
	if key == workKey(s.sheet.puzzle) && value != "" {
		s.push(s.memory.sheetFor(s.sheet.puzzle))
	}
}

// formatSheet writes the puzzle's fields, then each cell's entry in decimal and marks in hexadecimal.
func formatSheet(sh sheet) string {
	entries, marks := make([]string, len(sh.entries)), make([]string, len(sh.marks))
	for cell := range sh.entries {
		entries[cell], marks[cell] = strconv.Itoa(int(sh.entries[cell])), strconv.FormatUint(sh.marks[cell], 16)
	}
	return versionField + puzzleFields(sh.puzzle) + "&entries=" + strings.Join(entries, ".") + "&marks=" + strings.Join(marks, ".")
}

func parseSheet(text string) (sheet, error) {
	f := parseFields(text)
	if number(f["v"]) != formatVersion {
		return sheet{}, fmt.Errorf("version %q is unknown", f["v"])
	}
	puzzle, err := f.puzzle()
	if err != nil {
		return sheet{}, err
	}
	sh := newSheet(puzzle)
	if _, ok := f["entries"]; !ok {
		return sh, nil
	}
	entries, marks := strings.Split(f["entries"], "."), strings.Split(f["marks"], ".")
	if len(entries) != len(sh.entries) || len(marks) != len(sh.marks) {
		return sheet{}, fmt.Errorf("%d entries and %d marks do not fit %d cells", len(entries), len(marks), len(sh.entries))
	}
	n := puzzle.Shape.Size()
	for cell := range sh.entries {
		entry := number(entries[cell])
		if sh.marks[cell], err = strconv.ParseUint(marks[cell], 16, n); err != nil || entry < 0 || entry > n {
			return sheet{}, fmt.Errorf("%s is damaged", puzzle.Shape.CellName(cell))
		}
		sh.entries[cell] = uint8(entry)
	}
	return sh, nil
}
