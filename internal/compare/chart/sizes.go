package chart

import (
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"sudokusat/internal/compare"
	"sudokusat/solver/words"
)

// familyColours repeat the page's palette for a file on its own, by encode.Family.Colour.
var familyColours = [...]string{
	"#7d8590", "#5cc4b0", "#3b7ddd", "#e07b1a", "#9460dc", "#12937c",
	"#86b4f2", "#eeb062", "#c3a0ee", "#d6558c", "#84a021", "#a9795a",
	"#d1495b", "#ec9ba5", "#0f9bb8", "#b8860b", "#c44fd0", "#4f9d2f", "#6a6fe0", "#e0623c",
}

// Sizes draws a bar for each encoding compared, cut into its clause families.
func Sizes(r compare.Report, width int) g.Node { return drawSizes(r, width).node() }

func drawSizes(r compare.Report, width int) drawing {
	const rowHeight, barHeight = 58, 22
	var rows []compare.Result
	var most float64
	for _, i := range r.Ran() {
		result := r.Results[i]
		same := func(row compare.Result) bool { return row.Choice.Formula() == result.Choice.Formula() }
		if len(result.Size.Families) > 0 && !slices.ContainsFunc(rows, same) {
			rows, most = append(rows, result), max(most, result.Size.Clauses)
		}
	}
	if len(rows) == 0 {
		return drawing{}
	}
	c, top := newCanvas(width, "Formula size by family", "Each bar shows the families in clause order.")
	x := countAxis(most, 1, c.width-1)
	axisY := top + float64(len(rows))*rowHeight + 8
	bottom := c.xAxis(x, axisY, axisY, "Clauses (mean per puzzle)")

	variables := func(row compare.Result) string { return ", " + words.Count(rounded(row.Size.Variables), "variable") }
	crowded := slices.ContainsFunc(rows, func(row compare.Result) bool {
		return textWidth(row.Choice.Formula()+words.Count(rounded(row.Size.Clauses), "clause")+variables(row)) > c.width-24
	})
	var totals []string
	for i, row := range rows {
		y, size, name := top+float64(i)*rowHeight+26, row.Size, row.Choice.Formula()
		total := words.Count(rounded(size.Clauses), "clause")
		totals = append(totals, name+" "+total)
		if !crowded {
			total += variables(row)
		}
		c.text(0, y-6, name, attr("font-weight", "600"))
		c.text(c.width, y-6, total, muted, toTheEnd)
		var sum float64
		for _, family := range size.Families {
			if family.Clauses == 0 {
				continue
			}
			left, right := x.at(sum), x.at(sum+family.Clauses)
			sum += family.Clauses
			c.add(rect(left, y, right-left, barHeight, familyPaint(family), tooltip(family.Name+": "+words.Count(rounded(family.Clauses), "clause"))))
			if label := segmentLabel(family, right-left); label != "" {
				c.text((left+right)/2, y+15, label, centred, attr("font-size", "11"), attr("pointer-events", "none"))
			}
		}
		c.add(rect(x.from, y+barHeight+3, x.at(size.ClausesLeft)-x.from, 3,
			tooltip(words.Count(rounded(size.ClausesLeft), "clause")+" left after simplifying by the givens")))
	}
	left := legend{keyWidth: 12}
	left.add(rect(0, -2, 12, 3), "Left after simplifying by the givens")
	bottom = left.draw(c, 0, familyLegend(rows).draw(c, 0, bottom+6))
	return drawing{c, bottom, "Formula size by family: " + strings.Join(totals, "; ") + "."}
}

// familyLegend names each family once, in clause order.
func familyLegend(rows []compare.Result) *legend {
	key := &legend{keyWidth: 12}
	for _, row := range rows {
		for _, family := range row.Size.Families {
			if !slices.ContainsFunc(key.entries, func(e entry) bool { return e.label == family.Name }) {
				key.add(rect(0.5, -6, 11, 11, familyPaint(family)), family.Name)
			}
		}
	}
	return key
}

// segmentLabel is the longest name for a family that fits a width.
func segmentLabel(family compare.FamilySize, width float64) string {
	short := strings.Replace(family.Name, "Column", "Col", 1)
	firstWord, _, _ := strings.Cut(short, " ")
	for _, label := range []string{family.Name + ": " + words.Int(rounded(family.Clauses)), family.Name, short, strings.ReplaceAll(short, " ≤ ", "≤"), firstWord} {
		if textWidth(label)+4 <= width {
			return label
		}
	}
	return ""
}

// familyPaint is a tint, so that labels can be read on it, with a solid edge,
// so that a thin family still shows.
func familyPaint(family compare.FamilySize) g.Node {
	colour := familyColours[family.Colour%len(familyColours)]
	return g.Group{
		attr("class", "chart-family f"+strconv.Itoa(family.Colour)),
		attr("fill", colour), attr("fill-opacity", "0.28"), attr("stroke", colour),
	}
}

func rounded(value float64) int64 { return int64(math.Round(value)) }
