package figure

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
)

func tourView(t *testing.T) *trace.View {
	t.Helper()
	puzzle := testkit.Grid(testkit.Stalls)
	formula, err := encode.New(puzzle, encode.Options{Encoding: encode.Minimal})
	if err != nil {
		t.Fatal(err)
	}
	f := vocabulary.Of(formula)
	choices, err := trace.ParseChoices(testkit.WrongGuess, f)
	if err != nil {
		t.Fatal(err)
	}
	r, err := trace.Record(t.Context(), f, trace.Options{Choices: choices})
	if err != nil {
		t.Fatal(err)
	}
	return trace.NewView(f, r)
}

// elementsByClass renders a figure, and returns the attributes of its elements
// under each of their classes. It fails on what the page's policy would block,
// and on a class that the style sheet does not know.
func elementsByClass(t *testing.T, figure g.Node) map[string][]map[string]string {
	t.Helper()
	var text strings.Builder
	css, err := os.ReadFile(filepath.Join(testkit.Root(), "static", "css", "figure.css"))
	if err = errors.Join(err, figure.Render(&text)); err != nil {
		t.Fatal(err)
	}
	elements := map[string][]map[string]string{}
	for decoder := xml.NewDecoder(strings.NewReader(text.String())); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements
		} else if err != nil {
			t.Fatal(err)
		}
		element, _ := token.(xml.StartElement)
		attributes := map[string]string{}
		for _, a := range element.Attr {
			attributes[a.Name.Local] = a.Value
		}
		if element.Name.Local == "style" || attributes["style"] != "" {
			t.Errorf("<%s> has an inline style", element.Name.Local)
		}
		for name := range strings.FieldsSeq(attributes["class"]) {
			if name != "is-implied" && !strings.Contains(string(css), "."+name) {
				t.Errorf("figure.css has no rule for .%s", name)
			}
			elements[name] = append(elements[name], attributes)
		}
	}
}

func TestImplicationGraphLinksToTheGrid(t *testing.T) {
	v := tourView(t)
	conflict, _ := v.Next(0, trace.AnyConflict)
	graph := v.Analysis(conflict).Graph(trace.Detail{})
	graph.Nodes[2].Label = "<b>&"
	elements := elementsByClass(t, ImplicationGraph(graph, 0, func(n trace.Node) g.Node { return number("data-candidates", len(n.Lits)) }))
	for name, want := range map[string]int{
		"graph-node": len(graph.Nodes), "graph-edge": len(graph.Edges),
		"is-decision": 1, "is-uip": 1, "is-conflict": 1, "graph-cut": 1, "indirect": 1,
	} {
		if len(elements[name]) != want {
			t.Fatalf("%d elements are .%s, not %d", len(elements[name]), name, want)
		}
	}
	if uip := elements["is-uip"][0]; uip["data-candidates"] != "1" {
		t.Errorf("the first UIP, r2c6=6, has %v", uip)
	}
	if node := elements["is-conflict"][0]; node["data-candidates"] != "6" {
		t.Errorf("the conflict has %v", node)
	}
}

func TestTheSavedFileStylesWhatItDraws(t *testing.T) {
	v := tourView(t)
	conflict, _ := v.Next(0, trace.AnyConflict)
	graph := v.Analysis(conflict).Graph(trace.Detail{Whole: true})
	var file struct {
		XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
		Style   string   `xml:"style"`
	}
	if err := xml.Unmarshal([]byte(SVGFile(graph, 1)), &file); err != nil {
		t.Fatal(err)
	}
	for name := range elementsByClass(t, ImplicationGraph(graph, 1, func(trace.Node) g.Node { return nil })) {
		if name != "is-implied" && !strings.Contains(file.Style, "."+name) {
			t.Errorf("the file has no rule for .%s", name)
		}
	}
}

func TestTimelineMarksEachConflict(t *testing.T) {
	elements := elementsByClass(t, Timeline(tourView(t).Timeline(100)))
	if ticks := strings.Count(elements["timeline-conflicts"][0]["d"], "M"); ticks != 1 {
		t.Errorf("%d ticks for one conflict", ticks)
	}
}
