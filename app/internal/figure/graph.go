// Package figure draws the search as SVG: a conflict's implication graph, and
// the timeline of a run. All colour comes from static/css/figure.css.
package figure

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"sudokusat/internal/trace"
)

// arrowLength is the length of an arrowhead, in pixels.
const arrowLength = 6

// ImplicationGraph draws a graph in a box. Where the box is too narrow, the
// graph shrinks while its text stays legible, and then scrolls sideways.
// handlers gives what a node does when it is used.
func ImplicationGraph(graph trace.Graph, handlers func(trace.Node) g.Node) g.Node {
	var edges, nodes g.Group
	// Edges share their tracks, so those from the first UIP go on top.
	for _, fromUIP := range []bool{false, true} {
		for _, e := range graph.Edges {
			if graph.Nodes[e.From].UIP == fromUIP {
				edges = append(edges, edge(graph, e))
			}
		}
	}
	for _, n := range graph.Nodes {
		nodes = append(nodes, node(n, handlers(n)))
	}
	return g.El("div", class("graph"), g.Attr("tabindex", "0"), g.Attr("role", "group"), g.Attr("aria-label", "Implication graph"),
		g.El("svg", number("width", graph.Width), number("height", graph.Height), viewBox(graph.Width, graph.Height),
			g.Attr("data-style", "min-width:"+strconv.Itoa(graph.Width*3/4)+"px"),
			g.Attr("role", "img"), g.Attr("aria-label", summary(graph)),
			g.If(graph.Cut > 0, cut(graph)), edges, nodes))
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

func cut(graph trace.Graph) g.Node {
	const baseline = 11
	return g.El("g", class("graph-cut"),
		g.El("rect", number("x", graph.Cut), number("width", graph.Width-graph.Cut), number("height", graph.Height)),
		g.El("path", g.Attr("d", string(path{}.add('M', graph.Cut, 0).add('V', graph.Height)))),
		g.El("text", number("x", graph.Cut+5), number("y", baseline), g.Text("cut")))
}

func edge(graph trace.Graph, e trace.Edge) g.Node {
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
		class("graph-edge", when(e.CrossesCut, "crosses"), when(e.Indirect, "indirect"),
			when(graph.Nodes[e.From].Role == trace.RoleEarlier, "from-earlier")),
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
