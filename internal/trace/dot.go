package trace

import (
	"strconv"
	"strings"
)

var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

func dotString(text string) string { return `"` + dotEscapes.Replace(text) + `"` }

// DOT writes the graph for Graphviz. The conflict's side of the cut is a cluster.
func (g Graph) DOT() string {
	var text strings.Builder
	line := func(parts ...string) { text.WriteString(strings.Join(parts, "") + "\n") }
	nodes := func(conflictSide bool, indent string) {
		for i, n := range g.Nodes {
			if n.ConflictSide == conflictSide {
				line(indent, "n", strconv.Itoa(i), " [label=", dotString(strings.TrimSpace(n.Label+"\n"+n.Note)), n.dotStyle(), ", tooltip=", dotString(n.Text), "];")
			}
		}
	}
	line("digraph conflict {\n  rankdir=LR;\n  node [shape=box, style=rounded, fontname=Helvetica];")
	nodes(false, "  ")
	if g.Cut > 0 {
		line("  subgraph cluster_cut {\n    label=\"cut\"; labeljust=l; style=dashed; color=firebrick; fontcolor=firebrick; fontname=Helvetica;")
		nodes(true, "    ")
		line("  }")
	} else {
		nodes(true, "  ")
	}
	for _, e := range g.Edges {
		style := "tooltip=" + dotString(e.Text)
		if e.Indirect {
			style += ", style=dotted"
		}
		line("  n", strconv.Itoa(e.From), " -> n", strconv.Itoa(e.To), " [", style, "];")
	}
	line("}")
	return text.String()
}

func (n Node) dotStyle() string {
	switch {
	case n.Role == RoleConflict:
		return ", color=firebrick, penwidth=2"
	case n.UIP:
		return `, style="rounded,filled", fillcolor=lightblue, penwidth=2`
	case n.Role == RoleDecision:
		return ", style=solid, penwidth=2"
	case n.Crowd > 0:
		return `, style="rounded,dashed"`
	case n.Role == RoleEarlier:
		return ", color=gray60"
	}
	return ""
}
