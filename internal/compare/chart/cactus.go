package chart

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"

	"sudokusat/internal/compare"
	"sudokusat/solver/words"
)

// Cactus draws, for each choice, how many puzzles it finished within each time.
func Cactus(r compare.Report, width int) g.Node { return drawCactus(r, width).node() }

func drawCactus(r compare.Report, width int) drawing {
	all := seriesOf(r)
	least, most := time.Duration(math.MaxInt64), time.Duration(0)
	key := legend{keyWidth: 30}
	var medians []string
	for _, s := range all {
		label := s.Choice.Label()
		if n := len(s.Curve); n > 0 {
			least, most = min(least, s.Curve[0].Time), max(most, s.Curve[n-1].Time)
			medians = append(medians, label+" "+words.Duration(s.Time.Median))
		} else {
			label += " (none)"
		}
		key.add(s.draw(segment(0, 0, key.keyWidth, 0), s.marker(key.keyWidth/2, 0)), label)
	}
	if most == 0 {
		return drawing{}
	}
	c, top := newCanvas(width, "Time per puzzle", "Each line sorts one choice’s puzzles from quickest to slowest. Lower is faster.")
	top += 10
	right, bottom := c.width-8, top+min(max(0.42*c.width, 230), 320)
	beside := c.width-key.columnWidth() > 480 && float64(len(all))*lineHeight <= bottom-top+40
	if beside {
		right -= key.columnWidth() + 10
	}
	x, y := countAxis(float64(r.Done), plotLeft, right), timeAxis(least, most, bottom, top, 24)
	c.yAxis(y, right, "Time (log scale)")
	height := c.xAxis(x, top, bottom, "Puzzles finished within that time")
	for i, s := range all {
		c.add(s.plot(x, y, (float64(i)+0.5)/float64(len(all))))
	}
	if beside {
		key.draw(c, c.width-key.columnWidth(), top-lineHeight/2)
	} else {
		height = key.draw(c, 0, height+6)
	}
	return drawing{c, height, "Cactus plot of time per puzzle. Medians: " + strings.Join(medians, "; ") + "."}
}

// A series is one choice's line. Its colour and marker tell the encoding, and
// its dashes the solver.
type series struct {
	*compare.Result
	variant int // among the encodings and direct solvers
	dashes  int
}

var (
	seriesColours = [...]string{"#d1495b", "#c77c02", "#2274c9", "#12907a", "#9558d1", "#7c8a1c"}
	dashPatterns  = [...]string{"none", "7 4", "1.5 4", "10 4 1.5 4", "3 3", "14 4"}
	// markerShapes are paths from a marker's centre.
	markerShapes = [...]string{
		circleShape,
		"m-3.2-3.2h6.4v6.4h-6.4z",
		"m0-4.4l4.2 7.4h-8.4z",
		"m0-4.6l4.2 4.6-4.2 4.6-4.2-4.6z",
		"m0 4.4l4.2-7.4h-8.4z",
		"m-1.3-4.2h2.6v2.9h2.9v2.6h-2.9v2.9h-2.6v-2.9h-2.9v-2.6h2.9z",
		"m4.4 0l-7.4 4.2v-8.4z",
	}
)

const circleShape = "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z"

// seriesOf styles the choices that ran, and orders them as their lines lie: slowest first.
func seriesOf(r compare.Report) []series {
	var variants, solvers []string
	position := func(list *[]string, name string) int {
		if !slices.Contains(*list, name) {
			*list = append(*list, name)
		}
		return slices.Index(*list, name)
	}
	var all []series
	for _, i := range r.Ran() {
		s := series{Result: &r.Results[i]}
		if s.Choice.Direct() {
			s.variant = position(&variants, s.Choice.Solver())
		} else {
			s.variant, s.dashes = position(&variants, s.Choice.Formula()), position(&solvers, s.Choice.Solver())
		}
		at := 0
		for at < len(all) && all[at].Time.Median >= s.Time.Median {
			at++
		}
		all = slices.Insert(all, at, s)
	}
	// Once the markers run out, filled and hollow, fresh dashes take over.
	for i := range all {
		all[i].dashes += all[i].variant / (2 * len(markerShapes)) * len(solvers)
	}
	return all
}

// plot draws the curve with a few markers on it. Each series has its own
// phase, from 0 to 1, so that the markers of close lines do not pile up.
func (s series) plot(x, y axis, phase float64) g.Node {
	const markerGap = 120
	var line, markers strings.Builder
	next := x.from + phase*markerGap
	for i, step := range s.Curve {
		px, py := x.at(float64(step.Puzzles)), y.at(float64(step.Time))
		if i == 0 {
			line.WriteString("M" + pair(x.from, py)) // so that one puzzle makes a line too
		}
		line.WriteString("L" + pair(px, py))
		if last := i == len(s.Curve)-1; last || px >= next && px < x.to-12 {
			markers.WriteString(s.marker(px, py))
			next += markerGap
		}
	}
	return s.draw(line.String(), markers.String())
}

func (s series) marker(x, y float64) string {
	return "M" + pair(x, y) + markerShapes[s.variant%len(markerShapes)]
}

func (s series) draw(line, markers string) g.Node {
	hue := s.variant % len(seriesColours)
	class, colour := "chart-s"+strconv.Itoa(hue), seriesColours[hue]
	if s.Choice.Direct() {
		class, colour = "chart-direct", inkColour
	}
	markerClass, fill := "chart-marker", colour
	if s.variant/len(markerShapes)%2 == 1 {
		markerClass, fill = "chart-hollow", paperColour
	}
	return el("g", attr("class", "chart-series "+class), attr("stroke", colour), attr("stroke-linejoin", "round"),
		tooltip(s.Choice.Label()+": median "+words.Duration(s.Time.Median)+", worst "+words.Duration(s.Time.Worst)),
		el("path", attr("d", line), attr("fill", "none"), attr("stroke-width", "1.8"), attr("stroke-linecap", "round"),
			attr("stroke-dasharray", dashPatterns[s.dashes%len(dashPatterns)])),
		el("path", attr("class", markerClass), attr("d", markers), attr("fill", fill)))
}
