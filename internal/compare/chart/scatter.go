package chart

import (
	"math"
	"slices"
	"time"

	g "maragu.dev/gomponents"

	"sudokusat/internal/compare"
	"sudokusat/solver/words"
)

const (
	accentColour = "#2563c9"
	crossShape   = "m-3.5-3.5l7 7m0-7l-7 7"
)

// haloed is muted text that stays clear of the lines behind it.
var haloed = g.Group{
	attr("class", "chart-muted chart-halo"), attr("fill", mutedColour),
	attr("stroke", paperColour), attr("stroke-width", "6"), attr("stroke-linejoin", "round"), attr("paint-order", "stroke"),
}

// Scatter draws each puzzle's time under two choices, given by their positions
// in r.Results. handlers gives the attributes of a puzzle's point, by its index.
func Scatter(r compare.Report, x, y, width int, handlers func(puzzle int) g.Node) g.Node {
	return drawScatter(r, x, y, width, handlers).node()
}

func noHandlers(int) g.Node { return nil }

func drawScatter(r compare.Report, first, second, width int, handlers func(puzzle int) g.Node) drawing {
	if ran := r.Ran(); !slices.Contains(ran, first) || !slices.Contains(ran, second) {
		return drawing{}
	}
	across, up := r.Results[first], r.Results[second]
	acrossName, upName := across.Choice.Label(), up.Choice.Label()
	least, most := across.Time.Worst, max(across.Time.Worst, up.Time.Worst)
	for i := range r.Cases {
		least = min(least, across.Points[i].Time, up.Points[i].Time)
	}
	// A tenth more room at the low end keeps the points off the label in the corner.
	least = time.Duration(float64(least) / math.Pow(float64(most)/float64(max(least, 1)), 0.11))
	subtitle := "Each point is one puzzle."
	if len(r.Cases) < r.Done {
		subtitle = "Showing " + words.Int(len(r.Cases)) + " of " + words.Int(r.Done) + " puzzles: an even sample, and the worst cases."
	}
	c, top := newCanvas(width, "Puzzle by puzzle", subtitle)
	top += 10
	right, bottom := c.width-8, top+min(c.width-plotLeft-8, 380)
	x, y := timeAxis(least, most, plotLeft, right, 48), timeAxis(least, most, bottom, top, 24)
	c.yAxis(y, right, upName+" (log scale)")
	height := c.xAxis(x, top, bottom, acrossName+" (log scale)")

	key := legend{keyWidth: 20}
	key.add(point(circleShape, 10, 0), "Finished")
	if across.TimedOut+up.TimedOut > 0 {
		key.add(point(crossShape, 10, 0), "Timed out")
	}
	c.add(guide(segment(plotLeft, bottom, right, top), "none"))
	key.add(guide(segment(0, 0, 20, 0), "none"), "Equal time")
	if x.high > 20*x.low {
		c.add(guide(segment(x.at(10*x.low), bottom, right, y.at(y.high/10))+segment(plotLeft, y.at(10*y.low), x.at(x.high/10), top), "4 4"))
		key.add(guide(segment(0, 0, 20, 0), "4 4"), "10× apart")
	}
	corner := func(name string) string { return clip(name, right-plotLeft-80) + " is faster" }
	c.text(plotLeft+8, top+17, corner(acrossName), haloed)
	c.text(right-6, bottom-9, corner(upName), haloed, toTheEnd)

	for i, puzzle := range r.Cases {
		a, b, shape := across.Points[i], up.Points[i], circleShape
		if a.TimedOut() || b.TimedOut() {
			shape = crossShape
		}
		px, py := x.at(float64(a.Time)), y.at(float64(b.Time))
		c.add(point(shape, px, py, handlers(puzzle.Puzzle),
			tooltip(puzzle.Name+"\n"+acrossName+": "+describe(a)+"\n"+upName+": "+describe(b))))
	}
	label := "Scatter of the time for " + words.Count(len(r.Cases), "puzzle") + ": " + acrossName + ", median " +
		words.Duration(across.Time.Median) + ", against " + upName + ", median " + words.Duration(up.Time.Median) + "."
	return drawing{c, key.draw(c, 0, height+6), label}
}

// point is a mark inside an invisible disc, which makes it easier to hit.
func point(shape string, x, y float64, attributes ...g.Node) g.Node {
	return el("g", attr("class", "chart-point"), g.Group(attributes),
		el("circle", at("cx", x), at("cy", y), attr("r", "6"), attr("fill-opacity", "0")),
		el("path", attr("d", "M"+pair(x, y)+shape), attr("fill", accentColour), attr("fill-opacity", "0.3"),
			attr("stroke", accentColour), attr("stroke-width", "1.2")))
}

func guide(path, dashes string) g.Node {
	return stroke("chart-axis", mutedColour, path, attr("stroke-dasharray", dashes))
}

func describe(p compare.Point) string {
	switch {
	case p.TimedOut():
		return "timed out after " + words.Duration(p.Time)
	case p.Conflicts < 0:
		return words.Duration(p.Time)
	}
	return words.Duration(p.Time) + ", " + words.Count(p.Conflicts, "conflict")
}
