// Package storage is the page's items in the browser's local storage.
//
// The item LastKey holds the latest link. Each puzzle that the user has worked
// on has an item of its own, so that two tabs on two puzzles never overwrite
// each other, and opening a link costs nobody their work.
package storage

import (
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
	"strconv"
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/link"
	"sudokusat/app/internal/sheet"
	"sudokusat/solver/sudoku"
)

const (
	// LastKey names the item that holds the latest link.
	LastKey = browser.StoragePrefix + "last"

	workPrefix    = browser.StoragePrefix + "work:"
	damagedPrefix = browser.StoragePrefix + "damaged:"
)

// Item starts fields with their version, as every item does.
func Item(fields string) string {
	if strings.HasPrefix(fields, "v=") {
		return fields
	}
	return "v=1&" + fields
}

// Items are as storage has them, or would if it worked. They are never changed in place.
type Items map[string]string

// With returns the items with one set, or with an empty value removed.
func (items Items) With(key, value string) Items {
	next := Items{}
	maps.Copy(next, items)
	if next[key] = value; value == "" {
		delete(next, key)
	}
	return next
}

// Allows reports whether a change is news, and leaves alone what a later release wrote.
func (items Items) Allows(change browser.Store) bool {
	old := items[change.Key]
	return (old != change.Value || change.Replaces != "") && !link.Parse(old).FromTheFuture()
}

// WorkKey names the item that holds the work on a puzzle.
func WorkKey(puzzle sudoku.Grid) string {
	puzzle.About = sudoku.About{} // under another title it is the same puzzle
	hash := fnv.New64a()
	hash.Write([]byte(link.Puzzle(puzzle)))
	return workPrefix + strconv.FormatUint(hash.Sum64(), 36)
}

// SheetFor returns the puzzle with the work that is stored for it.
func (items Items) SheetFor(puzzle sudoku.Grid) sheet.Sheet {
	if saved, err := parseSheet(items[WorkKey(puzzle)]); err == nil && sheet.SamePuzzle(saved.Puzzle, puzzle) {
		saved.Puzzle.About = puzzle.About
		return saved
	}
	return sheet.New(puzzle)
}

// Started lists the puzzles that have stored work.
func (items Items) Started() []sheet.Sheet {
	var started []sheet.Sheet
	for _, key := range slices.Sorted(maps.Keys(items)) {
		if saved, err := parseSheet(items[key]); err == nil && strings.HasPrefix(key, workPrefix) {
			started = append(started, saved)
		}
	}
	return started
}

// SaveWork is the change, if any, that keeps the entries and marks of a sheet that has just replaced before.
func (items Items) SaveWork(before, after sheet.Sheet) (change browser.Store, ok bool) {
	same := sheet.SamePuzzle(before.Puzzle, after.Puzzle)
	if !after.HasWork() {
		return browser.Store{Key: WorkKey(before.Puzzle)}, same && before.HasWork()
	}
	change = browser.Store{Key: WorkKey(after.Puzzle), Value: formatSheet(after)}
	if old := WorkKey(before.Puzzle); !same && items[old] == formatSheet(before) && after.Corrects(before) {
		change.Replaces = old
	}
	return change, true
}

// SetAsideDamaged lists the changes that move unreadable items to where they will not be overwritten.
func (items Items) SetAsideDamaged() (changes []browser.Store) {
	for _, key := range slices.Sorted(maps.Keys(items)) {
		value := items[key]
		if key != LastKey && !strings.HasPrefix(key, workPrefix) || link.Parse(value).FromTheFuture() {
			continue
		}
		if _, err := parseSheet(value); err != nil {
			changes = append(changes, browser.Store{Key: damagedPrefix + strings.TrimPrefix(key, browser.StoragePrefix), Value: value, Replaces: key})
		}
	}
	return changes
}

// formatSheet writes the puzzle's fields, then each cell's entry in decimal and marks in hexadecimal.
func formatSheet(sh sheet.Sheet) string {
	entries, marks := make([]string, len(sh.Entries)), make([]string, len(sh.Marks))
	for cell := range sh.Entries {
		entries[cell], marks[cell] = strconv.Itoa(int(sh.Entries[cell])), strconv.FormatUint(sh.Marks[cell], 16)
	}
	return Item(link.Versioned(link.Puzzle(sh.Puzzle))) + "&entries=" + strings.Join(entries, ".") + "&marks=" + strings.Join(marks, ".")
}

func parseSheet(text string) (sheet.Sheet, error) {
	f := link.Parse(text)
	if f.Number("v") < 1 || f.FromTheFuture() {
		return sheet.Sheet{}, fmt.Errorf("version %q is unknown", f["v"])
	}
	puzzle, err := f.Puzzle()
	if err != nil {
		return sheet.Sheet{}, err
	}
	sh := sheet.New(puzzle)
	if _, ok := f["entries"]; !ok {
		return sh, nil
	}
	entries, marks := strings.Split(f["entries"], "."), strings.Split(f["marks"], ".")
	if len(entries) != len(sh.Entries) || len(marks) != len(sh.Marks) {
		return sheet.Sheet{}, fmt.Errorf("%d entries and %d marks do not fit %d cells", len(entries), len(marks), len(sh.Entries))
	}
	n := puzzle.Shape.Size()
	for cell := range sh.Entries {
		entry, bad := strconv.Atoi(entries[cell])
		if sh.Marks[cell], err = strconv.ParseUint(marks[cell], 16, n); err != nil || bad != nil || entry < 0 || entry > n {
			return sheet.Sheet{}, fmt.Errorf("%s is damaged", puzzle.Shape.CellName(cell))
		}
		sh.Entries[cell] = uint8(entry)
	}
	return sh, nil
}
