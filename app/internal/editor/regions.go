package editor

import (
	"slices"
	"strconv"
	"strings"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

func boxesOf(shape sudoku.Shape) []int {
	boxes := make([]int, shape.Cells())
	for cell := range boxes {
		boxes[cell] = shape.Box(cell) + 1
	}
	return boxes
}

// regions gives each cell's region as it is painted.
func (m *Model) regions(f *page.Facts) []int {
	switch {
	case m.draft.regions != nil:
		return m.draft.regions
	case len(f.Puzzle.Regions) > 0:
		return f.Puzzle.Regions
	}
	return boxesOf(f.Shape())
}

func (m *Model) paint(cell int, c *page.Context) {
	if regions := slices.Clone(m.regions(&c.Facts)); regions[cell] != m.brush {
		regions[cell] = m.brush
		m.setRegions(regions, c)
	}
}

// setRegions gives the puzzle a layout once its regions are whole, and until then keeps it as the draft.
func (m *Model) setRegions(regions []int, c *page.Context) {
	if len(misfits(regions, c.Size())) > 0 {
		m.revise(draft{regions: regions})
		return
	}
	used := slices.Compact(slices.Sorted(slices.Values(append([]int{0}, regions...))))
	m.apply(c, func(g *sudoku.Grid) {
		g.Regions = make([]int, len(regions))
		for cell, region := range regions {
			g.Regions[cell] = slices.Index(used, region) // a number may have been left out
		}
		if g.Shape.BoxRows > 1 && slices.Equal(g.Regions, boxesOf(g.Shape)) {
			g.Regions = nil
		}
	})
}

// misfits words the regions that have too many cells or too few.
func misfits(regions []int, n int) (texts []string) {
	sizes := make([]int, n+1)
	for _, region := range regions {
		sizes[region]++
	}
	for region, size := range sizes {
		if region > 0 && size != 0 && size != n {
			texts = append(texts, "region "+strconv.Itoa(region)+" has "+words.Count(size, "cell"))
		}
	}
	return texts
}

type setBrush struct {
	ui.Message
	region int
}

func (msg setBrush) Update(m *Model, _ *page.Context) { m.brush = msg.region }

// typeRegion paints a cell with the region that a key names, and reports whether it names one.
func (m *Model) typeRegion(key string, cell int, c *page.Context) bool {
	region := strings.Index("0"+sheet.DefaultSymbols, strings.ToUpper(key))
	if key == "Backspace" || key == "Delete" {
		region = 0
	} else if len(key) != 1 || region < 0 || region > c.Size() {
		return false
	}
	m.brush = region
	m.paint(cell, c)
	return true
}

type resetRegions struct {
	ui.Message
	toBoxes bool
}

func (msg resetRegions) Update(m *Model, c *page.Context) {
	if msg.toBoxes {
		m.setRegions(boxesOf(c.Shape()), c)
	} else {
		m.setRegions(make([]int, c.Shape().Cells()), c)
	}
}

// drawRegions shows each cell's region in place of its digits, and lights that of the brush.
func (m *Model) drawRegions(sc *board.Scene, f *page.Facts) {
	sc.Puzzle.Regions, sc.Puzzle.Symbols = m.regions(f), ""
	for cell, region := range sc.Puzzle.Regions {
		if sc.Cells[cell] = (board.Look{Digit: region, Origin: board.Region}); region == m.brush {
			sc.Light(board.ContextLight, cell)
		}
	}
}
