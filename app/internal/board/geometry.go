package board

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// A point is a place or a direction, in the units of a cell.
type point struct{ x, y float64 }

func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return p.plus(q.times(-1)) }
func (p point) times(k float64) point { return point{k * p.x, k * p.y} }
func (p point) length() float64       { return math.Hypot(p.x, p.y) }

// left is a direction turned a quarter against the clock.
func (p point) left() point { return point{p.y, -p.x} }

// towards is the direction of length 1 from p to q, or none if they are one.
func (p point) towards(q point) point { return q.minus(p).times(1 / max(q.minus(p).length(), 1e-9)) }

func number(x float64) string { return strconv.Itoa(int(math.Round(x))) }

func (p point) String() string { return number(p.x) + " " + number(p.y) }

func centre(row, col int) point {
	return point{(float64(col) + 0.5) * Unit, (float64(row) + 0.5) * Unit}
}

func mean(points []point) (sum point) {
	for _, p := range points {
		sum = sum.plus(p)
	}
	return sum.times(1 / float64(len(points)))
}

// through is the path through some points. With round ends, that through a single point is a disc.
func through(points ...point) string {
	var path strings.Builder
	for i, p := range points {
		path.WriteString("ML"[min(i, 1):][:1] + p.String())
	}
	if len(points) == 1 {
		path.WriteString("h0")
	}
	return path.String()
}

// arrowhead is the path of a head of some size at tip, which points along heading.
func arrowhead(tip, heading point, size float64) string {
	back, aside := tip.minus(heading.times(size)), heading.left().times(size)
	return through(back.plus(aside), tip, back.minus(aside))
}

// around is the path just inside the edge of the cells with these centres. It
// walks each stretch of edge with the outside on its left, and notes the turns.
func around(centres []point, inset float64) string {
	type side struct{ cell, heading point }
	inside := func(p point) bool { return slices.Contains(centres, p) }
	walked := map[side]bool{}
	var path string
	for _, start := range centres {
		var corners []point
		at := side{start, point{1, 0}} // every loop has a stretch with the outside above
		for !inside(start.minus(point{0, Unit})) && !walked[at] {
			walked[at] = true
			left := at.heading.left()
			ahead, edge := at.cell.plus(at.heading.times(Unit)), at.cell.plus(left.times(Unit/2-inset))
			switch aheadLeft := ahead.plus(left.times(Unit)); {
			case !inside(ahead):
				corners, at.heading = append(corners, edge.plus(at.heading.times(Unit/2-inset))), left.times(-1)
			case inside(aheadLeft):
				corners, at = append(corners, edge.plus(at.heading.times(Unit/2+inset))), side{aheadLeft, left}
			default:
				at.cell = ahead
			}
		}
		if corners != nil {
			path += through(corners...) + "Z"
		}
	}
	return path
}

// bridges is the path that joins the outlines of cells which touch only at a corner.
func bridges(centres []point, inset float64) (path string) {
	inside := func(p point) bool { return slices.Contains(centres, p) }
	for _, cell := range centres {
		for _, step := range []point{{-Unit, Unit}, {Unit, Unit}} {
			if inside(cell.plus(step)) && !inside(cell.plus(point{step.x, 0})) && !inside(cell.plus(point{0, step.y})) {
				path += through(cell.plus(step.times(0.5-inset/Unit)), cell.plus(step.times(0.5+inset/Unit)))
			}
		}
	}
	return path
}
