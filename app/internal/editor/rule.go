package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
)

// choose adds a cell to the draft, or takes it out, as the kind selects its cells.
func (m *Model) choose(cell int, dragged bool, c *page.Context) {
	entry, next := m.kind().Entry, m.draft
	had := slices.Index(next.cells, cell)
	switch last := len(next.cells) - 1; {
	case entry.Cells == sudoku.Corner:
		next.cells = squareAt(c.Shape(), cell)
	case entry.Cells == sudoku.OutsideLine || entry.Cells == sudoku.OutsideDiagonal:
		next.cells = nextRay(c.Shape(), next.cells, cell, entry.Cells == sudoku.OutsideDiagonal)
	case had >= 0 && dragged:
		if entry.Cells != sudoku.CellsInOrder || had != last-1 {
			return
		}
		next.cells = next.cells[:last] // back along the line
	case had == 0 && last > 1 && entry.Cells == sudoku.CellsInOrder && next.cells[last] != cell:
		next.cells = append(slices.Clone(next.cells), cell) // a loop
	case had >= 0 && next.cells[last] == cell:
		next.cells = next.cells[:last]
	case had >= 0:
		next.cells = slices.Delete(slices.Clone(next.cells), had, had+1)
	case entry.Cells == sudoku.OneCell || entry.Cells == sudoku.TwoCells && last == 1:
		next.cells = []int{cell}
	default:
		next.cells = append(slices.Clone(next.cells), cell)
	}
	m.revise(next)
	isWhole := entry.Cells == sudoku.OneCell && len(next.cells) == 1 || entry.Cells == sudoku.TwoCells && len(next.cells) == 2
	if isWhole && next.replaces == 0 && (entry.MinNumbers == 0 || next.numbers != "") {
		m.toggle(c)
	}
}

// squareAt is the 2×2 square whose top left is a cell, or the nearest that fits.
func squareAt(shape sudoku.Shape, cell int) []int {
	n := shape.Size()
	first := min(shape.Row(cell), n-2)*n + min(shape.Col(cell), n-2)
	return []int{first, first + 1, first + n, first + n + 1}
}

// nextRay chooses the cells that an outside clue looks along. A cell at the edge
// starts them, and again turns them. Any other cell turns them its way.
func nextRay(shape sudoku.Shape, current []int, cell int, diagonal bool) []int {
	raysFrom := func(cell int) (rays [][]int) {
		n := shape.Size()
		for _, step := range [][2]int{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}} {
			row, col := shape.Row(cell)-step[0], shape.Col(cell)-step[1]
			ray := shape.Ray(row, col, step[0], step[1])
			if (step[0]*step[1] != 0) == diagonal && (min(row, col) < 0 || max(row, col) >= n) && len(ray) > 1 {
				rays = append(rays, ray)
			}
		}
		return rays
	}
	if len(current) > 0 && cell != current[0] {
		for _, ray := range raysFrom(current[0]) {
			if ray[1] == cell && len(raysFrom(cell)) == 0 {
				return ray
			}
		}
	}
	rays := raysFrom(cell)
	if len(rays) == 0 {
		return current
	}
	return rays[(1+slices.IndexFunc(rays, func(ray []int) bool { return slices.Equal(ray, current) }))%len(rays)]
}

// rule is the draft as a rule, and why that is not valid yet.
func (m *Model) rule(f *page.Facts) (sudoku.Rule, error) {
	r, entry := sudoku.Rule{Kind: m.tool, Cells: m.draft.cells}, m.kind().Entry
	typed := strings.FieldsFunc(m.draft.numbers, func(r rune) bool { return r == ' ' || r == ',' })
	if entry.Cells == sudoku.Corner && f.Size() <= 9 { // "123" is three digits
		typed = strings.Split(strings.Join(typed, ""), "")
	}
	for _, word := range typed {
		number, err := strconv.Atoi(word)
		if err != nil {
			return r, fmt.Errorf("“%.20s” is no whole number", word)
		}
		r.Numbers = append(r.Numbers, number)
	}
	return r, r.Validate(f.Puzzle)
}

// find gives the position of the rule that r would replace: the one being changed, or its like on the same cells.
func (m *Model) find(puzzle sudoku.Grid, r sudoku.Rule) int {
	if m.draft.replaces > 0 {
		return m.draft.replaces - 1
	}
	key := func(cells []int) []int {
		if s := m.kind().Entry.Cells; s == sudoku.AnyCells || s == sudoku.TwoCells || s == sudoku.Corner {
			return slices.Sorted(slices.Values(cells))
		}
		return cells
	}
	return slices.IndexFunc(puzzle.Rules, func(old sudoku.Rule) bool { return old.Kind == r.Kind && slices.Equal(key(old.Cells), key(r.Cells)) })
}

func (m *Model) rulesWith(puzzle sudoku.Grid, r sudoku.Rule) []sudoku.Rule {
	rules := slices.Clone(puzzle.Rules)
	if at := m.find(puzzle, r); at >= 0 {
		rules[at] = r
		return rules
	}
	return append(rules, r)
}

// toggle adds a small rule as soon as it is whole, or removes it if it is there already.
func (m *Model) toggle(c *page.Context) {
	r, _ := m.rule(&c.Facts)
	at := m.find(c.Puzzle, r)
	if at >= 0 && (len(r.Numbers) == 0 || slices.Equal(r.Numbers, c.Puzzle.Rules[at].Numbers)) {
		m.removeRule(at, c)
		return
	}
	add{}.Update(m, c)
	m.follows = at < 0 && m.fault == ""
}

type add struct{ ui.Message }

func (add) Update(m *Model, c *page.Context) {
	if len(m.draft.cells) == 0 {
		m.fault = "Choose its cells first."
		return
	}
	r, err := m.rule(&c.Facts)
	if err != nil {
		m.fault = ui.Sentence(err.Error())
		return
	}
	m.apply(c, func(g *sudoku.Grid) { g.Rules = m.rulesWith(*g, r) })
}

type remove struct{ ui.Message }

func (remove) Update(m *Model, c *page.Context) {
	if c.Focus(board.CellID(max(c.Cursor, 0))); m.draft.replaces > 0 {
		m.removeRule(m.draft.replaces-1, c)
	}
	m.drop()
}

func (m *Model) removeRule(at int, c *page.Context) {
	m.apply(c, func(g *sudoku.Grid) { g.Rules = slices.Delete(g.Rules, at, at+1) })
}

// removeAt drops the draft, or without one the latest rule on a cell.
func (m *Model) removeAt(cell int, c *page.Context) {
	if on := rulesOn(c.Puzzle, cell); m.draft.replaces == 0 && len(m.draft.cells) <= 1 && len(on) > 0 {
		m.removeRule(on[0], c)
		return
	}
	remove{}.Update(m, c)
}

// rulesOn lists the rules that name a cell, the latest first.
func rulesOn(puzzle sudoku.Grid, cell int) (on []int) {
	for at, r := range slices.Backward(puzzle.Rules) {
		if slices.Contains(r.Cells, cell) {
			on = append(on, at)
		}
	}
	return on
}

// Pick makes one of the puzzle's rules the draft.
func (m *Model) Pick(at int, c *page.Context) {
	if at < 0 || at >= len(c.Puzzle.Rules) {
		return
	}
	r := c.Puzzle.Rules[at]
	if m.putAside(); len(r.Cells) == 0 {
		m.tool = switchesTool
		return
	}
	m.tool = r.Kind
	m.revise(draft{cells: r.Cells, numbers: strings.Trim(fmt.Sprint(r.Numbers), "[]"), replaces: at + 1})
	m.draft.isFresh = true
}

type pick struct {
	ui.Message
	at int
}

func (msg pick) Update(m *Model, c *page.Context) {
	m.Pick(msg.at, c)
	c.Focus(board.CellID(max(c.Cursor, 0)))
}

type pickListed struct{ ui.Input }

func (msg pickListed) Update(m *Model, c *page.Context) { m.Pick(msg.Number(), c) }

const longestNumbers = 4000

type setNumbers struct{ ui.Input }

func (msg setNumbers) Update(m *Model, c *page.Context) { m.setNumbers(msg.Value, c) }

func (m *Model) setNumbers(text string, c *page.Context) {
	if m.follows {
		m.Pick(len(c.Puzzle.Rules)-1, c)
	} else if at := m.ruleUnderDraft(c.Puzzle); at >= 0 {
		m.Pick(at, c)
	}
	next := m.draft
	next.numbers, next.isFresh = sheet.Cut(text, longestNumbers), false
	m.revise(next)
}

// ruleUnderDraft is the cage or line of the tool's kind in which one cell has been chosen, or -1.
// A number typed then is meant for that, and not for a new rule of one cell inside it.
func (m *Model) ruleUnderDraft(puzzle sudoku.Grid) int {
	if len(m.draft.cells) == 1 && m.draft.replaces == 0 && m.draft.numbers == "" && m.kind().Entry.Cells != sudoku.TwoCells {
		for _, at := range rulesOn(puzzle, m.draft.cells[0]) {
			if puzzle.Rules[at].Kind == m.tool {
				return at
			}
		}
	}
	return -1
}

// typeNumbers takes a key. As in a field whose text is selected, the first one replaces a picked rule's numbers.
func (m *Model) typeNumbers(key string, c *page.Context) {
	text := m.draft.numbers
	switch kind := m.kind(); {
	case kind == nil:
	case key == "Backspace" && text == "":
		m.Undo()
	case kind.Entry.MaxNumbers == 0:
		m.fault = "This kind of rule takes no number. To write a digit, switch to Givens."
	case key == "Backspace":
		m.setNumbers(sheet.Cut(text, len([]rune(text))-1), c)
	default:
		m.setNumbers(ui.When(!m.draft.isFresh, text)+strings.ReplaceAll(key, ",", " "), c)
	}
}
