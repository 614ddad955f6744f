// Package clauses has the widgets that show clauses: a list of millions, a
// single one, and a rule as the textbook would set it.
package clauses

import (
	"math"
)

// A Window is the part of a list of clauses that is in view.
type Window struct {
	rows          int     // of the whole list
	offset        float64 // of the window within the whole list, in pixels
	width, height float64
}

// NewWindow returns one of a likely size, until it has been measured.
func NewWindow() Window { return Window{width: 760, height: 520} }

// maxScrollHeight keeps the scrolled element within what every browser can lay
// out. A longer list is scrolled to scale.
const maxScrollHeight = 8_000_000

// stacked reports whether the window is too narrow to put a clause beside its
// meaning. The threshold and the heights repeat those of viewer.css.
func (w *Window) stacked() bool { return w.width < 560 }

func (w *Window) rowHeight() float64 {
	if w.stacked() {
		return 44
	}
	return 26
}

// character is the width of a literal's character, in pixels.
const character = 7.3

// clauseWidth is about how many characters fit the column of literals in viewer.css.
func (w *Window) clauseWidth() int {
	if w.stacked() {
		return int((w.width - 70) / character)
	}
	return int((w.width - 180) / 2 / character)
}

// PageRows is how many rows fit the window.
func (w *Window) PageRows() int { return int(w.height / w.rowHeight()) }

func (w *Window) listHeight() float64 { return float64(w.rows) * w.rowHeight() }

// scale is how many pixels of the list go by for each pixel scrolled.
func (w *Window) scale() float64 {
	if w.listHeight() <= maxScrollHeight {
		return 1
	}
	return (w.listHeight() - w.height) / (maxScrollHeight - w.height)
}

func (w *Window) scrollTop() float64 { return w.offset / w.scale() }

func (w *Window) scrollTo(offset float64) {
	end := w.listHeight() - w.height
	if end-offset < 2*w.scale() { // browsers round their scroll positions
		offset = end
	}
	w.offset = max(0, offset)
}

// SetRows gives the list another length.
func (w *Window) SetRows(rows int) {
	w.rows = rows
	w.scrollTo(w.offset)
}

// Rewind goes to the start of the list.
func (w *Window) Rewind() { w.offset = 0 }

// Scroll follows the element to a position, and reports whether that is news.
// The echo of our own scrolling is rounded, which to scale would move the list.
func (w *Window) Scroll(top float64) bool {
	moved := math.Abs(top-w.scrollTop()) >= 1
	if moved {
		w.scrollTo(top * w.scale())
	}
	return moved
}

// Resize keeps the top row in place.
func (w *Window) Resize(width, height float64) {
	top := w.offset / w.rowHeight()
	w.width, w.height = width, max(height, 1)
	w.scrollTo(top * w.rowHeight())
}

// Show scrolls a row into the window: by as little as it takes, or from afar to the middle.
func (w *Window) Show(row int) {
	top := float64(row) * w.rowHeight()
	lowest := top + w.rowHeight() - w.height
	if w.offset > top+2*w.rowHeight() || w.offset < lowest-2*w.rowHeight() {
		w.scrollTo((top + lowest) / 2)
	} else {
		w.scrollTo(max(lowest, min(w.offset, top)))
	}
}
