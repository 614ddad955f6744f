package chart

import (
	"math"
	"strings"
	"time"

	"sudokusat/solver/words"
)

// An axis maps values to pixels.
type axis struct {
	low, high   float64
	from, to    float64 // the pixels of low and high
	logarithmic bool
	ticks       []tick
}

type tick struct {
	value float64
	label string
}

func (a axis) at(value float64) float64 {
	share := (value - a.low) / (a.high - a.low)
	if a.logarithmic {
		share = math.Log(max(value, 1)/a.low) / math.Log(a.high/a.low)
	}
	return a.from + share*(a.to-a.from)
}

// roundNumber is the i-th of 1, 2, 5, 10, 20, 50…
func roundNumber(i int) float64 { return [...]float64{1, 2, 5}[i%3] * math.Pow10(i/3) }

// countAxis runs from 0 to high, with ticks at whole round numbers.
func countAxis(high, from, to float64) axis {
	a := axis{high: max(high, 1), from: from, to: to}
	room := textWidth(words.Int(int64(high))) + 22
	step := 0
	for a.at(roundNumber(step))-from < room && roundNumber(step+1) <= a.high {
		step++
	}
	for value := 0.0; value <= a.high; value += roundNumber(step) {
		a.ticks = append(a.ticks, tick{value, words.Int(int64(value))})
	}
	return a
}

// timeAxis is logarithmic, and spans the round numbers just outside two times.
// Its ticks lie at least room pixels apart.
func timeAxis(least, most time.Duration, from, to, room float64) axis {
	const clearance = 1.05 // keeps marks off the frame
	first := 0
	for roundNumber(first+1)*clearance <= float64(least) {
		first++
	}
	last := first + 1
	for roundNumber(last) < float64(most)*clearance {
		last++
	}
	a := axis{low: roundNumber(first), high: roundNumber(last), from: from, to: to, logarithmic: true}
	every := 1 // each round number, or else every so many powers of ten
	if decade := math.Abs(a.at(10*a.low) - from); decade*math.Log10(2) < room {
		every = 3 * int(math.Ceil(room/decade))
	}
	// A short span may hold too few powers of ten to read a scale from.
	ends := last-first < 2*every-1
	for i := first; i <= last; i++ {
		if ends && (i == first || i == last) || !ends && i%every == 0 {
			a.ticks = append(a.ticks, tick{roundNumber(i), roundTime(roundNumber(i))})
		}
	}
	return a
}

func roundTime(nanoseconds float64) string {
	if nanoseconds < 1000 {
		return number(nanoseconds) + " ns"
	}
	return strings.Replace(words.Duration(time.Duration(nanoseconds)), ".0 ", " ", 1)
}

// plotLeft leaves room for the title and labels of a vertical axis.
const plotLeft = 66

// xAxis draws a horizontal axis with grid lines up to top, and returns the y below its title.
func (c *canvas) xAxis(a axis, top, bottom float64, title string) float64 {
	var grid string
	for _, t := range a.ticks {
		x, half := a.at(t.value), textWidth(t.label)/2
		grid += segment(x, top, x, bottom+4)
		c.text(min(max(x, half), c.width-half), bottom+18, t.label, muted, centred)
	}
	c.add(stroke("chart-grid", lineColour, grid), stroke("chart-axis", mutedColour, segment(a.from, bottom, a.to, bottom)))
	title = clip(title, c.width)
	c.text(min((a.from+a.to)/2, c.width-textWidth(title)/2), bottom+37, title, centred)
	return bottom + 43
}

// yAxis draws a vertical axis with grid lines across to right.
func (c *canvas) yAxis(a axis, right float64, title string) {
	var grid string
	for _, t := range a.ticks {
		y := a.at(t.value)
		grid += segment(plotLeft-4, y, right, y)
		c.text(plotLeft-7, y+4, t.label, muted, toTheEnd)
	}
	c.add(stroke("chart-grid", lineColour, grid), stroke("chart-axis", mutedColour, segment(plotLeft, a.from, plotLeft, a.to)))
	c.text(-(a.from+a.to)/2, 11, clip(title, a.from-a.to+40), centred, attr("transform", "rotate(-90)"))
}
