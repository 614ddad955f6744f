package grid

import (
	"slices"
	"strings"
	"time"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
)

// typed remembers the moment before a first figure, which a second one replaces.
type typed struct {
	figure int
	sheet  sheet.Sheet
	past   []moment
}

// typingPause is how long a first figure waits for its second.
const typingPause = 900 * time.Millisecond

// enter puts a digit, or with 0 a blank, into the selected cell.
type enter struct {
	ui.Message
	digit int
}

func (msg enter) Update(m *Model, c *page.Context) {
	m.typed = nil
	m.enterOn(m.sheet, msg.digit, c)
}

type pauseInTyping struct{ ui.Message }

func (pauseInTyping) Update(m *Model, c *page.Context) { m.finishTyping(c) }

// enterOn enters a digit, starting from the given sheet.
func (m *Model) enterOn(sh sheet.Sheet, digit int, c *page.Context) {
	c.Do(browser.Hurry{})
	switch {
	case digit < 0 || digit > c.Size():
	case c.Setting:
	case m.cursor < 0:
		c.Tell("Choose a cell first.")
	case c.Stepping, c.Picking:
		c.Send(page.Pick{Candidate: sudoku.Candidate{Cell: m.cursor, Digit: digit}})
	case m.Mode == Givens || c.Tab == page.StepsTab:
		m.Edit(sh.WithGiven(m.cursor, digit), c)
	case sh.Puzzle.Cells[m.cursor] != 0:
		c.Tell(c.Shape().CellName(m.cursor) + " is a given. Switch to Givens to change it.")
	case m.Mode == Entries:
		m.Edit(sh.WithEntry(m.cursor, digit), c)
	default:
		m.Edit(sh.WithMarkToggled(m.cursor, digit), c)
	}
}

// Press acts on a key, and reports whether it meant anything here.
func (m *Model) Press(key browser.Key, c *page.Context) bool {
	switch name := strings.ToLower(key.Name); {
	case !key.Ctrl || key.Alt: // some layouts type with both
		return key.Zone == board.Keys && m.pressOnBoard(key.Name, c)
	case name == "z" && !key.Shift:
		undo{}.Update(m, c)
	case name == "z" || name == "y":
		m.travel(&m.future, &m.past, c)
	default:
		return false
	}
	return true
}

func (m *Model) pressOnBoard(key string, c *page.Context) bool {
	m.cursor = max(m.cursor, 0) // the first cell takes the focus until one is chosen
	n := c.Size()
	row, col := m.cursor/n, m.cursor%n
	switch key {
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
		m.click(m.cursor, -1, c)
		return true
	case "Backspace", "Delete":
		return m.typeSymbol(".", c)
	case "/":
		m.Mode = Modes[min(slices.Index(Modes, m.Mode)+1, 3)%3] // among those that write digits
		return true
	default:
		playing := c.Stepping && key == " " // not a blank, there
		return !playing && m.typeSymbol(key, c)
	}
	m.Select(ui.Clamp(row, 0, n-1)*n+ui.Clamp(col, 0, n-1), c)
	return true
}

// typeSymbol enters the digit that a key stands for, and reports whether there is one.
func (m *Model) typeSymbol(key string, c *page.Context) bool {
	if len(key) != 1 {
		return false
	}
	symbols := m.sheet.Puzzle.Symbols
	if symbols == "" && key[0] >= '0' && key[0] <= '9' {
		return m.typeFigure(int(key[0]-'0'), c)
	}
	if symbols == "" {
		symbols = sheet.DefaultSymbols[:min(c.Size(), len(sheet.DefaultSymbols))]
	}
	at := strings.Index(symbols, key)
	if at < 0 {
		at = strings.Index(strings.ToUpper(symbols), strings.ToUpper(key))
	}
	if at < 0 && !strings.ContainsAny(key, "0. ") {
		return false
	}
	enter{digit: at + 1}.Update(m, c)
	return true
}

// typeFigure enters a figure, which on a large grid may finish a number begun a moment ago.
func (m *Model) typeFigure(figure int, c *page.Context) bool {
	n := c.Size()
	if first := m.typed; first != nil && first.figure*10+figure <= n {
		m.typed = nil
		m.enterOn(first.sheet, first.figure*10+figure, c)
		if m.past = first.past; !m.sheet.Equal(first.sheet) { // one Undo takes back both figures
			m.past = m.stacked(first.past, first.sheet)
		}
		return true
	}
	m.finishTyping(c)
	if figure > 0 && figure*10 <= n {
		m.typed = &typed{figure, m.sheet, m.past}
		c.Do(browser.After{Delay: typingPause, Event: pauseInTyping{}})
		if c.Stepping || c.Picking {
			return true // a decision cannot be taken back as cheaply as a digit, so wait for the whole number
		}
	}
	m.enterOn(m.sheet, figure, c)
	return figure <= n
}

func (m *Model) finishTyping(c *page.Context) {
	first := m.typed
	if m.typed = nil; first != nil && (c.Stepping || c.Picking) {
		m.enterOn(m.sheet, first.figure, c)
	}
}
