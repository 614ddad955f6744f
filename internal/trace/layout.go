package trace

import (
	"slices"
	"unicode/utf8"
)

// The measures of a graph, in pixels.
const (
	margin      = 6
	cutLabel    = 14 // room above the nodes for naming the cut
	layerGap    = 34
	cutGap      = 56
	nodeHeight  = 24
	notedHeight = 36 // of a node with a note
	nodeGap     = 10
	waypointGap = 8
	labelRune   = 7.4 // the width of a character
	noteRune    = 5.6
	nodePadding = 14
)

// mostPerLayer bounds the nodes of one layer on the conflict side.
const mostPerLayer = 4

// A slot is a place in a layer: a node, or a waypoint by which a node's edges pass
// through. All edges from one node share its waypoints, so a long bundle is one line.
type slot struct {
	node, layer   int
	waypoint      bool
	height        int
	y             float64
	before, after []*slot // its neighbours in the adjacent layers
}

// A layout places a graph in layers, after Sugiyama: assign layers, order each
// to reduce crossings, then straighten.
type layout struct {
	*Graph
	layers [][]*slot
	chains [][]*slot // by node: its own slot, then its waypoints
	band   float64   // the height that all slots stay within
}

// layOut sets the positions and sizes in g.
func (g *Graph) layOut() {
	l := &layout{Graph: g}
	l.makeSlots(g.assignLayers())
	l.order()
	l.straighten()
	l.flattenLanes()
	l.place()
}

// assignLayers puts each node of the reason side as far right as its effects
// allow. Each other node goes in the first layer with room that is behind its
// causes, and not left of a node that is earlier on the trail.
func (g *Graph) assignLayers() []int {
	layerOf, filled := make([]int, len(g.Nodes)), make([]int, len(g.Nodes)+2)
	// Edges are in the order of their targets.
	for _, e := range slices.Backward(g.Edges) {
		if !g.Nodes[e.To].ConflictSide {
			layerOf[e.From] = min(layerOf[e.From], layerOf[e.To]-1)
		}
	}
	shift := -slices.Min(layerOf)
	layer := 0
	for i, node := range g.Nodes {
		if !node.ConflictSide {
			layerOf[i] += shift
			layer = shift + 1
			continue
		}
		for _, e := range g.Edges {
			if e.To == i {
				layer = max(layer, layerOf[e.From]+1)
			}
		}
		if filled[layer] == mostPerLayer {
			layer++
		}
		layerOf[i] = layer
		filled[layer]++
	}
	return layerOf
}

func (l *layout) makeSlots(layerOf []int) {
	l.layers = make([][]*slot, slices.Max(layerOf)+1)
	l.chains = make([][]*slot, len(l.Nodes))
	add := func(s *slot) {
		l.layers[s.layer], l.chains[s.node] = append(l.layers[s.layer], s), append(l.chains[s.node], s)
	}
	link := func(a, b *slot) { a.after, b.before = append(a.after, b), append(b.before, a) }
	for i := range l.Nodes {
		node := &l.Nodes[i]
		node.Height = nodeHeight
		if node.Note != "" {
			node.Height = notedHeight
		}
		node.Width = nodePadding + int(max(
			labelRune*float64(utf8.RuneCountInString(node.Label)), noteRune*float64(utf8.RuneCountInString(node.Note))))
		add(&slot{node: i, layer: layerOf[i], height: node.Height})
	}
	for _, e := range l.Edges {
		for last := l.chains[e.From][len(l.chains[e.From])-1]; last.layer < layerOf[e.To]-1; {
			waypoint := &slot{node: e.From, layer: last.layer + 1, waypoint: true}
			add(waypoint)
			link(last, waypoint)
			last = waypoint
		}
		link(l.chains[e.From][layerOf[e.To]-1-layerOf[e.From]], l.chains[e.To][0])
	}
}

// place writes the slots' positions into the graph.
func (l *layout) place() {
	top, bottom := l.chains[0][0].y, 0.0
	for _, s := range slices.Concat(l.layers...) {
		top, bottom = min(top, s.y-float64(s.height)/2), max(bottom, s.y+float64(s.height)/2)
	}
	cut := -1 // the layer before it
	if l.Cut > 0 {
		cut = l.chains[slices.IndexFunc(l.Nodes, func(n Node) bool { return n.UIP })][0].layer
	}
	top -= margin
	if cut >= 0 {
		top -= cutLabel
	}
	l.Height = int(bottom-top) + margin

	left, right := make([]int, len(l.layers)), make([]int, len(l.layers))
	x := margin
	for i, layer := range l.layers {
		width := 0
		for _, s := range layer {
			if !s.waypoint {
				width = max(width, l.Nodes[s.node].Width+1) / 2 * 2
			}
		}
		for _, s := range layer {
			if node := &l.Nodes[s.node]; !s.waypoint {
				node.X, node.Y, node.Width = x+width/2, int(s.y-top), width
			}
		}
		left[i], right[i] = x, x+width
		x += width + layerGap
		if i == cut {
			l.Cut, x = right[i]+cutGap/2, right[i]+cutGap
		}
	}
	l.Width = right[len(right)-1] + margin

	for i := range l.Edges {
		e := &l.Edges[i]
		from, to := l.chains[e.From], l.chains[e.To][0]
		e.Points = []Point{{right[from[0].layer], l.Nodes[e.From].Y}}
		for _, waypoint := range from[1 : to.layer-from[0].layer] {
			y := int(waypoint.y - top)
			e.Points = append(e.Points, Point{left[waypoint.layer], y}, Point{right[waypoint.layer], y})
		}
		e.Points = append(e.Points, Point{left[to.layer], l.Nodes[e.To].Y})
	}
}
