package trace

import "slices"

// Resolved reports whether a node is on the conflict's side of the cut at a line of the resolution.
func (n Node) Resolved(line int) bool { return n.ConflictSide && n.Line <= line }

// Crosses reports whether an edge crosses the cut at a line of the resolution.
func (g Graph) Crosses(e Edge, line int) bool {
	return g.Cut > 0 && g.Nodes[e.To].Resolved(line) && !g.Nodes[e.From].Resolved(line)
}

// CutAt returns the corners, from top to bottom, of the cut at a line of the
// resolution. It starts before the conflict, passes a node whenever that is
// resolved away, and ends as the straight line at Cut. Nodes are laid out in the
// order of the trail, so it winds through one layer at most.
func (g Graph) CutAt(line int) []Point {
	x, finished := g.Width, true
	for _, n := range g.Nodes {
		if n.Resolved(line) {
			x = min(x, n.X)
		} else if n.ConflictSide {
			finished = false
		}
	}
	if finished {
		return []Point{{g.Cut, 0}, {g.Cut, g.Height}}
	}
	var layer []*Node
	for i := range g.Nodes {
		if g.Nodes[i].X == x {
			layer = append(layer, &g.Nodes[i])
		}
	}
	slices.SortStableFunc(layer, func(a, b *Node) int { return a.Y - b.Y })
	var corners []Point
	for i, n := range layer {
		at := x + (n.Width+layerGap)/2
		if n.Resolved(line) {
			at = x - (n.Width+layerGap)/2
		}
		if i == 0 {
			corners = append(corners, Point{at, 0})
		} else if above := corners[len(corners)-1].X; above != at {
			y := n.Y - (n.Height+nodeGap)/2
			corners = append(corners, Point{above, y}, Point{at, y})
		}
	}
	return append(corners, Point{corners[len(corners)-1].X, g.Height})
}
