package chart

import (
	"encoding/xml"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	g "maragu.dev/gomponents"

	"sudokusat/internal/compare"
	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
)

const awkwardName = `<b>"Tom" & Jerry</b>`

type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Text       string     `xml:",chardata"`
	Children   []element  `xml:",any"`
}

func (e element) get(name string) string {
	for _, attribute := range e.Attributes {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

func (e element) number(name string) float64 {
	value, _ := strconv.ParseFloat(e.get(name), 64)
	return value
}

func (e element) all() []element {
	all := []element{e}
	for _, child := range e.Children {
		all = append(all, child.all()...)
	}
	return all
}

func parse(t *testing.T, drawn any) (root element) {
	t.Helper()
	text := fmt.Sprint(drawn)
	if err := xml.Unmarshal([]byte(text), &root); err != nil || strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
		t.Fatalf("%v in %s", err, text)
	}
	return root
}

// realReport has a time-out in it.
func realReport(t *testing.T) compare.Report {
	t.Helper()
	r, err := compare.Run(t.Context(), compare.Plan{
		Set: awkwardName + "\x00", Timeout: 200 * time.Millisecond,
		Choices: compare.Cross([]engine.Name{engine.CDCL, engine.Backtrack}, []encode.Encoding{encode.Extended, encode.Triad}, nil),
	}, []format.Puzzle{
		{Grid: testkit.Grid(testkit.Easy), Name: awkwardName + "\x1b\ufffe"},
		{Grid: testkit.Grid(testkit.Gentle)},
		{Grid: testkit.Grid(testkit.Impossible)},
	}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestChartsSuitThePage(t *testing.T) {
	r := realReport(t)
	css, err := os.ReadFile(filepath.Join(testkit.Root(), "static", "css", "chart.css"))
	if err != nil {
		t.Fatal(err)
	}
	for _, width := range []int{Narrow, 500, Wide} {
		for _, node := range []g.Node{Sizes(r, width), Cactus(r, width), Scatter(r, 0, 2, width, noHandlers)} {
			root := parse(t, node)
			if root.get("role") != "img" || root.get("aria-label") == "" || !strings.HasPrefix(root.get("viewBox"), fmt.Sprintf("0 0 %d ", width)) {
				t.Errorf("the root has %v", root.Attributes)
			}
			for _, e := range root.all() {
				if e.XMLName.Local == "style" || e.get("style") != "" {
					t.Errorf("an inline style: %v", e)
				}
				for class := range strings.FieldsSeq(e.get("class")) {
					if class[0] != 'f' && !strings.Contains(string(css), "."+class+" ") {
						t.Errorf("chart.css has no .%s", class)
					}
				}
				if e.XMLName.Local != "text" || e.get("transform") != "" {
					continue
				}
				left := e.number("x") - textWidth(e.Text)*map[string]float64{"middle": 0.5, "end": 1}[e.get("text-anchor")]
				if left < -0.1 || left+textWidth(e.Text) > float64(width)+0.1 || e.number("y") > root.number("height") {
					t.Errorf("%q lies outside a chart %d wide", e.Text, width)
				}
			}
		}
	}
}

func TestBarsAreToScale(t *testing.T) {
	r := realReport(t)
	var widths []float64
	for _, e := range parse(t, Sizes(r, Wide)).Children {
		if strings.HasPrefix(e.get("class"), "chart-family") {
			widths = append(widths, e.number("width"))
		}
	}
	families := slices.Concat(r.Results[0].Size.Families, r.Results[1].Size.Families)
	if len(widths) != 9+12 {
		t.Fatalf("%d segments", len(widths))
	}
	for i, family := range families {
		if want := family.Clauses / r.Results[1].Size.Clauses * (Wide - 2); math.Abs(widths[i]-want) > 0.1 {
			t.Errorf("%s is %v wide, want %v", family.Name, widths[i], want)
		}
	}
}

func TestScatterPointsOpenTheirPuzzles(t *testing.T) {
	r := realReport(t)
	r.Cases[2].Puzzle = 49_150
	var points []element
	for _, e := range parse(t, Scatter(r, 0, 2, Wide, func(puzzle int) g.Node { return attr("data-puzzle", strconv.Itoa(puzzle)) })).all() {
		if e.get("data-puzzle") != "" {
			points = append(points, e)
		}
	}
	if len(points) != 3 || points[0].get("data-puzzle") != "0" || points[2].get("data-puzzle") != "49150" {
		t.Fatalf("%v", points)
	}
	easy, timedOut := points[0].Children, points[2].Children
	if !strings.HasPrefix(easy[0].Text, awkwardName+"\ncdcl extended: ") || !strings.Contains(timedOut[0].Text, "backtrack: timed out") {
		t.Errorf("the titles are %q and %q", easy[0].Text, timedOut[0].Text)
	}
	if timedOut[1].number("cy") >= easy[1].number("cy") || !strings.HasSuffix(timedOut[2].get("d"), crossShape) {
		t.Errorf("the time-out is not a cross at the top: %v", timedOut)
	}
}

func TestTheFileStandsAlone(t *testing.T) {
	root := parse(t, SVG(realReport(t), 0, 1))
	var titles []string
	for _, e := range root.all() {
		if e.get("class") == "chart-title" {
			titles = append(titles, e.Text)
		}
		if strings.HasPrefix(e.get("class"), "chart-") && e.XMLName.Local == "path" && e.get("fill") == "" {
			t.Errorf("%v needs the page's CSS", e.Attributes)
		}
	}
	want := []string{awkwardName + ": 3 puzzles", "Formula size by family", "Time per puzzle", "Puzzle by puzzle"}
	if root.XMLName.Space != "http://www.w3.org/2000/svg" || !slices.Equal(titles, want) {
		t.Errorf("%v has the titles %q", root.XMLName, titles)
	}
}

func TestNothingToDraw(t *testing.T) {
	refused := compare.Report{Done: 1, Results: []compare.Result{{Refused: "too large"}, {Refused: "too large"}}}
	for _, r := range []compare.Report{{}, refused} {
		if Sizes(r, Wide) != nil || Cactus(r, Wide) != nil || Scatter(r, 0, 1, Wide, noHandlers) != nil || Scatter(r, -1, 7, Wide, noHandlers) != nil {
			t.Errorf("a chart of %+v", r)
		}
		parse(t, SVG(r, 0, 1))
	}
}

func TestNoTwoLinesDifferByColourAlone(t *testing.T) {
	r := compare.Report{Done: 1}
	for _, choice := range compare.Cross(engine.Names(), encode.Encodings(), encode.AMOs()) {
		r.Results = append(r.Results, compare.Result{Choice: choice})
	}
	seen := map[string]string{}
	for _, s := range seriesOf(r) {
		drawn := parse(t, s.draw("", s.marker(0, 0))).Children
		look := drawn[1].get("stroke-dasharray") + drawn[2].get("class") + drawn[2].get("d")
		if other, ok := seen[look]; ok {
			t.Errorf("%s looks like %s", s.Choice.Label(), other)
		}
		seen[look] = s.Choice.Label()
	}
}

func TestAxesCanBeRead(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		least := time.Duration(math.Pow(10, 2+8*random.Float64()))
		most := time.Duration(float64(least) * math.Pow(10, 6*random.Float64()*random.Float64()))
		length := 210 + 500*random.Float64()
		times, counts := timeAxis(least, most, 0, length, 48), countAxis(math.Pow(10, 7.6*random.Float64()), 0, length)
		if times.at(float64(least)) < 0 || times.at(float64(most)) > length {
			t.Fatalf("%v to %v is not within %+v", least, most, times)
		}
		for _, a := range []axis{times, counts} {
			if len(a.ticks) < 2 {
				t.Fatalf("too few ticks: %+v", a)
			}
			for i, next := range a.ticks[1:] {
				if a.at(next.value)-a.at(a.ticks[i].value) < (textWidth(next.label)+textWidth(a.ticks[i].label))/2 {
					t.Fatalf("labels overlap: %+v", a)
				}
			}
		}
	}
}
