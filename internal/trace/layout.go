package trace

import (
	"cmp"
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
	laneGap     = 8
	labelRune   = 7.4 // the width of a character
	noteRune    = 5.6
	nodePadding = 14
)

// mostPerLayer bounds the nodes of one layer on the conflict side.
const mostPerLayer = 4

// A slot is a place in a layer: a node, or a lane by which a node's edges pass
// through. All edges from one node share its lanes, so a long bundle is one line.
type slot struct {
	node, layer   int
	lane          bool
	height        int
	y             float64
	before, after []*slot // its neighbours in the adjacent layers
}

// A layout places a graph in layers, after Sugiyama: assign layers, order each
// to reduce crossings, then straighten.
type layout struct {
	*Graph
	layers [][]*slot
	chains [][]*slot // by node: its own slot, then its lanes
}

// layOut sets the positions and sizes in g.
func (g *Graph) layOut() {
	l := &layout{Graph: g}
	l.makeSlots(l.assignLayers())
	l.order()
	l.straighten()
	l.place()
}

// assignLayers puts the reason side in one layer, after the decision if that is
// not in it, and each other node in the first layer with room behind its causes.
func (l *layout) assignLayers() []int {
	layerOf, filled := make([]int, len(l.Nodes)), make([]int, len(l.Nodes)+2)
	reasonLayer := 0
	if len(l.Edges) > 0 && l.Edges[0].Indirect {
		reasonLayer = 1
	}
	for i, node := range l.Nodes {
		if !node.ConflictSide {
			layerOf[i] = min(i, reasonLayer)
			continue
		}
		for _, e := range l.Edges {
			if e.To == i {
				layerOf[i] = max(layerOf[i], layerOf[e.From]+1)
			}
		}
		for filled[layerOf[i]] == mostPerLayer {
			layerOf[i]++
		}
		filled[layerOf[i]]++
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
			lane := &slot{node: e.From, layer: last.layer + 1, lane: true}
			add(lane)
			link(last, lane)
			last = lane
		}
		link(l.chains[e.From][layerOf[e.To]-1-layerOf[e.From]], l.chains[e.To][0])
	}
}

// order sweeps back and forth, sorting each layer by where its neighbours are
// and swapping pairs, and keeps the order with the fewest crossings.
func (l *layout) order() {
	const sweeps = 8
	var best [][]*slot
	fewest := -1
	for _, layer := range l.layers {
		number(layer)
	}
	for sweep := 0; sweep < sweeps && fewest != 0; sweep++ {
		for i := range l.layers {
			if sweep%2 == 1 {
				i = len(l.layers) - 1 - i
			}
			for _, s := range l.layers[i] {
				if sweep%2 == 1 {
					s.y = meanY(s.y, s.after)
				} else {
					s.y = meanY(s.y, s.before)
				}
			}
			slices.SortStableFunc(l.layers[i], func(a, b *slot) int { return cmp.Compare(a.y, b.y) })
			number(l.layers[i])
		}
		for l.swapPairs() { //nolint:revive // The work is in the condition.
		}
		if total := l.crossings(); fewest < 0 || total < fewest {
			fewest, best = total, nil
			for _, layer := range l.layers {
				best = append(best, slices.Clone(layer))
			}
		}
	}
	l.layers = best
}

func number(layer []*slot) {
	for i, s := range layer {
		s.y = float64(i)
	}
}

func meanY(otherwise float64, slots []*slot) float64 {
	if len(slots) == 0 {
		return otherwise
	}
	sum := 0.0
	for _, s := range slots {
		sum += s.y
	}
	return sum / float64(len(slots))
}

// swapPairs swaps the neighbours whose edges cross less that way, and reports whether there were any.
func (l *layout) swapPairs() (swapped bool) {
	for _, layer := range l.layers {
		for i := 1; i < len(layer); i++ {
			a, b := layer[i-1], layer[i]
			if crossings(b.before, a.before)+crossings(b.after, a.after) < crossings(a.before, b.before)+crossings(a.after, b.after) {
				layer[i-1], layer[i], a.y, b.y, swapped = b, a, b.y, a.y, true
			}
		}
	}
	return swapped
}

func (l *layout) crossings() (total int) {
	for _, layer := range l.layers {
		for i, upper := range layer {
			for _, lower := range layer[i+1:] {
				total += crossings(upper.after, lower.after)
			}
		}
	}
	return total
}

// crossings counts where the edges of one slot cross those of a slot below it,
// given the neighbours of each on one side.
func crossings(ofUpper, ofLower []*slot) (count int) {
	for _, a := range ofUpper {
		for _, b := range ofLower {
			if a.y > b.y {
				count++
			}
		}
	}
	return count
}

// straighten turns each layer's order into heights that bring neighbours level.
func (l *layout) straighten() {
	const rounds = 24
	// Nothing may stray outside the band that the fullest layer needs.
	band := float64(mostHeight - 2*margin - cutLabel)
	for _, layer := range l.layers {
		offsets := stack(layer)
		band = max(band, offsets[len(layer)-1]+float64(layer[len(layer)-1].height)/2)
	}
	for _, layer := range l.layers {
		for _, s := range layer {
			s.y = band / 2
		}
		settle(layer, band)
	}
	for round := range rounds {
		for i := range l.layers {
			if round%2 == 1 {
				i = len(l.layers) - 1 - i
			}
			for _, s := range l.layers[i] {
				s.y = s.wish()
			}
			settle(l.layers[i], band)
		}
	}
}

// wish is where a slot's neighbours pull it. A bundle pulls harder, so that it runs straight.
func (s *slot) wish() float64 {
	sum, weights := 0.0, 0.0
	for _, side := range [][]*slot{s.before, s.after} {
		for _, other := range side {
			weight := 1.0
			if other.node == s.node {
				weight = 4
			}
			sum, weights = sum+weight*other.y, weights+weight
		}
	}
	if weights == 0 {
		return s.y
	}
	return sum / weights
}

// stack returns the heights of a layer's centres when it is packed tight from 0.
func stack(layer []*slot) []float64 {
	offsets, y := make([]float64, len(layer)), 0
	for i, s := range layer {
		if i > 0 && s.lane && layer[i-1].lane {
			y += laneGap
		} else if i > 0 {
			y += nodeGap
		}
		offsets[i] = float64(y + s.height/2)
		y += s.height
	}
	return offsets
}

// settle moves a layer's slots as little as it can (in least squares) to keep
// them in order, apart and within the band. Slots that collide move as one block.
func settle(layer []*slot, band float64) {
	type block struct {
		shift float64 // from where the tight stack has its slots
		slots int
	}
	offsets := stack(layer)
	var blocks []block
	for i, s := range layer {
		b := block{s.y - offsets[i], 1}
		for n := len(blocks) - 1; n >= 0 && blocks[n].shift > b.shift; n-- {
			above := blocks[n]
			slots := above.slots + b.slots
			b = block{(above.shift*float64(above.slots) + b.shift*float64(b.slots)) / float64(slots), slots}
			blocks = blocks[:n]
		}
		blocks = append(blocks, b)
	}
	slack, i := band-offsets[len(layer)-1]-float64(layer[len(layer)-1].height)/2, 0
	for _, b := range blocks {
		for range b.slots {
			layer[i].y = offsets[i] + float64(int(max(0, min(b.shift, slack))+0.5))
			i++
		}
	}
}

// place writes the slots' positions into the graph.
func (l *layout) place() {
	top, bottom := l.chains[0][0].y, 0.0
	for _, s := range slices.Concat(l.layers...) {
		top, bottom = min(top, s.y-float64(s.height)/2), max(bottom, s.y+float64(s.height)/2)
	}
	cut := slices.IndexFunc(l.Edges, func(e Edge) bool { return e.CrossesCut })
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
			if !s.lane {
				width = max(width, l.Nodes[s.node].Width+1) / 2 * 2
			}
		}
		for _, s := range layer {
			if node := &l.Nodes[s.node]; !s.lane {
				node.X, node.Y, node.Width = x+width/2, int(s.y-top), width
			}
		}
		left[i], right[i] = x, x+width
		x += width + layerGap
		if cut >= 0 && l.chains[l.Edges[cut].From][0].layer == i {
			l.Cut, x = right[i]+cutGap/2, right[i]+cutGap
		}
	}
	l.Width = right[len(right)-1] + margin

	for i := range l.Edges {
		e := &l.Edges[i]
		from, to := l.chains[e.From], l.chains[e.To][0]
		e.Points = []Point{{right[from[0].layer], l.Nodes[e.From].Y}}
		for _, lane := range from[1 : to.layer-from[0].layer] {
			y := int(lane.y - top)
			e.Points = append(e.Points, Point{left[lane.layer], y}, Point{right[lane.layer], y})
		}
		e.Points = append(e.Points, Point{left[to.layer], l.Nodes[e.To].Y})
	}
}
