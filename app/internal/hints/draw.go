package hints

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/board"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/sudoku"
)

// Draw paints the advice over the user's work, or a path in its place.
func (m *Model) Draw(sc *board.Scene) {
	step, ok := m.step()
	switch {
	case m.review != nil:
		sc.Flag(slices.Concat(m.review.Wrong, m.review.Conflicting)...)
	case !m.Open():
	case !ok && m.path != nil:
		m.drawPosition(sc, m.before, true)
	case m.hint != nil && m.hint.Kind == explain.Mistake:
		sc.Flag(m.hint.Cells...)
	case !ok:
		sc.Spot(board.FocusLight, true, m.hint.Place)
	case m.stage < wholeStep:
		m.drawPosition(sc, m.before, !step.Places())
		sc.Light(board.AreaLight, step.Area...)
		sc.LightRules(step.Rules...)
	case step.Trial != nil:
		m.drawTrial(sc, step.Trial)
	default:
		m.drawPosition(sc, m.before, !step.Places() || m.path != nil || m.at > 0)
		drawStep(sc, step)
	}
}

// drawPosition paints the blanks as a position has them, perhaps with all their candidates.
func (m *Model) drawPosition(sc *board.Scene, p *technique.Position, candidates bool) {
	for cell := range sc.Cells {
		if sc.Puzzle.Cells[cell] != 0 || m.start.Entries[cell] != 0 {
			sc.Cells[cell].Wrong = false // a path ignores the entries that clash with it
		} else if digit := p.Digit(cell); digit != 0 {
			sc.Cells[cell] = board.Look{Digit: digit, Origin: board.Solved}
		} else if candidates {
			sc.Cells[cell] = board.Look{Marks: p.Candidates(cell)}
		}
	}
}

func drawStep(sc *board.Scene, step technique.Step) {
	sc.Light(board.AreaLight, step.Area...)
	sc.LightRules(step.Rules...)
	for _, c := range step.Because {
		sc.Light(board.ContextLight, c.Cell)
	}
	if step.Places() {
		sc.Cells[step.Place.Cell] = board.Look{Digit: step.Place.Digit, Origin: board.Deduced, Light: board.FocusLight}
	}
	for _, c := range step.Pattern {
		sc.Cells[c.Cell].Rings |= board.Set(c.Digit)
	}
	for _, c := range step.Contrast {
		sc.Cells[c.Cell].Boxes |= board.Set(c.Digit)
	}
	sc.Spot(board.Unlit, false, step.Removes...)
	for _, link := range step.Links {
		sc.Overlay = append(sc.Overlay, drawLink(sc, link))
	}
}

// markRadius is the room that a link leaves round a mark.
const markRadius = 0.16 * board.Unit

// drawLink joins the nearest marks of a link's two sides. It bends, so as not to
// run through the marks in between. Within a cell the marks speak for themselves.
func drawLink(sc *board.Scene, link technique.Link) g.Node {
	var x1, y1, x2, y2 float64
	length := math.Inf(1)
	for _, a := range link.From {
		for _, b := range link.To {
			ax, ay := sc.Centre(a)
			bx, by := sc.Centre(b)
			if d := math.Hypot(bx-ax, by-ay); d < length {
				x1, y1, x2, y2, length = ax, ay, bx, by, d
			}
		}
	}
	if length < 2.5*markRadius {
		return nil
	}
	bend := min(0.16, 0.5*board.Unit/length)
	cx, cy := (x1+x2)/2+bend*(y2-y1), (y1+y2)/2-bend*(x2-x1)
	short := markRadius / math.Hypot(cx-x1, cy-y1)
	class := "hint-link weak"
	if link.Strong {
		class = "hint-link strong"
	}
	return g.El("path", Class(class), g.Attr("d", fmt.Sprintf("M%.0f %.0fQ%.0f %.0f %.0f %.0f",
		x1+short*(cx-x1), y1+short*(cy-y1), cx, cy, x2+short*(cx-x2), y2+short*(cy-y2))))
}

// drawTrial paints the grid as it would be at the contradiction of the trial
// on show: assumptions as the solver's decisions look, and the rest numbered.
func (m *Model) drawTrial(sc *board.Scene, trial *technique.Trial) {
	p := m.position(m.at)
	var assumed, placed []sudoku.Candidate
	for depth := 0; depth <= len(m.opened); depth++ {
		assumed = append(assumed, trial.Assume)
		p.Fill(trial.Assume)
		for at, inference := range trial.Then {
			if m.isOpen(depth, at) {
				trial = inference.Trial
				break
			}
			if p.Apply(technique.Step{Place: inference.Place, Removes: inference.Removes}); inference.Place.Digit != 0 {
				placed = append(placed, inference.Place)
			}
		}
	}
	m.drawPosition(sc, p, true)
	for _, c := range assumed {
		sc.Cells[c.Cell].Origin = board.Decision
	}
	for i, c := range placed {
		sc.Cells[c.Cell].Origin = board.Deduced
		x, y := sc.Centre(sudoku.Candidate{Cell: c.Cell})
		sc.Overlay = append(sc.Overlay, g.El("text", Class("hint-order"), g.Attr("x", fmt.Sprint(x+0.44*board.Unit)), g.Attr("y", fmt.Sprint(y-0.22*board.Unit)), g.Text(strconv.Itoa(i+1))))
	}
	sc.Colour = board.Danger
	sc.Light(board.AreaLight, trial.Dead...)
	sc.FlagRules(trial.Broken...)
	if len(trial.Dead) == 1 {
		sc.Light(board.FocusLight, trial.Dead...)
	}
}
