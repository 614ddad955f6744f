// Package figure draws the search as SVG: a conflict's implication graph, and
// the timeline of a run. All colour comes from static/css/figure.css.
package figure

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"sudokusat/internal/trace"
)

// arrowLength is the length of an arrowhead, in pixels.
const arrowLength = 6

// ImplicationGraph draws a graph, with its cut as it stands at a line of the
// resolution. handlers gives what a node does when it is used.
func ImplicationGraph(graph trace.Graph, line int, handlers func(trace.Node) g.Node) g.Node {
	return drawing(graph, line, handlers, g.Attr("data-style", "--width:"+strconv.Itoa(graph.Width)+";--height:"+strconv.Itoa(graph.Height)))
}

//go:embed saved.css
var savedStyle string

// SVGFile is the same drawing as a file that stands alone, on white.
func SVGFile(graph trace.Graph, line int) string {
	var file strings.Builder
	_ = drawing(graph, line, func(trace.Node) g.Node { return nil }, g.Attr("xmlns", "http://www.w3.org/2000/svg"), // writing to memory cannot fail
		g.El("style", g.Raw(savedStyle)), g.El("rect", g.Attr("width", "100%"), g.Attr("height", "100%"), g.Attr("fill", "#fff"))).Render(&file)
	return file.String() + "\n"
}

func drawing(graph trace.Graph, line int, handlers func(trace.Node) g.Node, more ...g.Node) g.Node {
	var edges, nodes g.Group
	// Edges share their lanes, so those that cross the cut go on top.
	for _, crossing := range []bool{false, true} {
		for _, e := range graph.Edges {
			if graph.Crosses(e, line) == crossing {
				edges = append(edges, edge(e, crossing, graph.Nodes[e.From].Role == trace.RoleEarlier))
			}
		}
	}
	for _, n := range graph.Nodes {
		nodes = append(nodes, node(n, handlers(n)))
	}
	return g.El("svg", number("width", graph.Width), number("height", graph.Height), viewBox(graph.Width, graph.Height),
		g.Attr("role", "img"), g.Attr("aria-label", summary(graph)), g.Group(more),
		g.Iff(graph.Cut > 0, func() g.Node { return cut(graph, line) }), edges, nodes)
}

// summary reads the graph aloud, from causes to effects.
func summary(graph trace.Graph) string {
	parts := make([]string, len(graph.Nodes))
	for i, n := range graph.Nodes {
		if parts[i] = n.Label; n.Note != "" {
			parts[i] += " (" + n.Note + ")"
		}
	}
	return "From causes to conflict: " + strings.Join(parts, ", ")
}

func cut(graph trace.Graph, line int) g.Node {
	const baseline = 11
	corners := graph.CutAt(line)
	border := path{}.add('M', corners[0].X, 0)
	for _, corner := range corners[1:] {
		border = border.add('L', corner.X, corner.Y)
	}
	return g.El("g", class("graph-cut"),
		g.El("path", class("graph-side"), g.Attr("d", string(slices.Clone(border).add('H', graph.Width).add('V', 0).add('z')))),
		g.El("path", class("graph-border"), g.Attr("d", string(border))),
		g.El("text", number("x", corners[0].X+5), number("y", baseline), g.Text("cut")))
}

func edge(e trace.Edge, crossing, fromEarlier bool) g.Node {
	line := path{}.add('M', e.Points[0].X, e.Points[0].Y)
	tip := e.Points[len(e.Points)-1]
	for i := 1; i < len(e.Points); i += 2 {
		from, to := e.Points[i-1], e.Points[i]
		if to == tip {
			to.X -= arrowLength
		}
		middle := (from.X + to.X) / 2
		line = line.add('H', from.X).add('C', middle, from.Y, middle, to.Y, to.X, to.Y)
	}
	head := path{}.add('M', tip.X, tip.Y).add('l', -arrowLength-1, -3).add('v', 6).add('z')
	return g.El("g",
		class("graph-edge", when(crossing, "crosses"), when(e.Indirect, "indirect"), when(fromEarlier, "from-earlier")),
		g.El("title", g.Text(e.Text)),
		g.El("path", class("graph-line"), g.Attr("d", string(line))),
		g.El("path", class("graph-head"), g.Attr("d", string(head))))
}

func node(n trace.Node, handlers g.Node) g.Node {
	// The baselines, from the node's centre.
	label, note := 4, 12
	if n.Note != "" {
		label = -2
	}
	return g.El("g",
		class("graph-node", "is-"+string(n.Role), when(n.UIP, "is-uip"), when(n.Crowd > 0, "is-crowd"), when(n.Dropped, "is-dropped")),
		handlers,
		g.El("title", g.Text(n.Text)),
		g.El("rect", number("x", n.X-n.Width/2), number("y", n.Y-n.Height/2),
			number("width", n.Width), number("height", n.Height), number("rx", cornerRadius(n))),
		g.El("text", class("graph-label"), number("x", n.X), number("y", n.Y+label), g.Text(n.Label)),
		g.If(n.Note != "", g.El("text", class("graph-note"), number("x", n.X), number("y", n.Y+note), g.Text(n.Note))))
}

// cornerRadius makes a decision square, so that colour is not its only sign.
func cornerRadius(n trace.Node) int {
	if n.Role == trace.RoleDecision {
		return 1
	}
	return 7
}
