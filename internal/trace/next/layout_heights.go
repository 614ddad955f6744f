package trace

import (
	"math"
	"slices"
)

// straighten turns each layer's order into heights that bring neighbours level.
func (l *layout) straighten() {
	const rounds = 24
	l.band = float64(mostHeight - 2*margin - cutLabel)
	for _, layer := range l.layers {
		offsets := stack(layer)
		l.band = max(l.band, offsets[len(layer)-1]+float64(layer[len(layer)-1].height)/2)
	}
	for _, layer := range l.layers {
		for _, s := range layer {
			s.y = l.band / 2
		}
		settle(layer, l.band)
	}
	for round := range rounds {
		for i := range l.layers {
			if round%2 == 1 {
				i = len(l.layers) - 1 - i
			}
			for _, s := range l.layers[i] {
				s.y = s.wish()
			}
			settle(l.layers[i], l.band)
		}
	}
}

// flattenLanes takes the small steps out of the bundles: each longest stretch
// of waypoints that has room to run level does so.
func (l *layout) flattenLanes() {
	const passes = 2 // a bundle may have to wait for its neighbour to move
	for range passes {
		for _, chain := range l.chains {
			for waypoints := chain[1:]; len(waypoints) > 0; {
				n, low, high := 0, math.Inf(-1), math.Inf(1)
				for ; n < len(waypoints); n++ {
					above, below := l.room(waypoints[n])
					if n > 0 && max(low, above) > min(high, below) {
						break
					}
					low, high = max(low, above), min(high, below)
				}
				y := max(low, min(waypoints[0].before[0].y, high))
				for _, waypoint := range waypoints[:n] {
					waypoint.y = y
				}
				waypoints = waypoints[n:]
			}
		}
	}
}

// room returns the heights between which a waypoint can move without crowding its layer.
func (l *layout) room(waypoint *slot) (above, below float64) {
	gap := func(other *slot) float64 {
		if other.waypoint {
			return waypointGap
		}
		return float64(nodeGap + other.height/2)
	}
	layer := l.layers[waypoint.layer]
	above, below = 0, l.band
	i := slices.Index(layer, waypoint)
	if i > 0 {
		above = layer[i-1].y + gap(layer[i-1])
	}
	if i+1 < len(layer) {
		below = layer[i+1].y - gap(layer[i+1])
	}
	return above, below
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
		if i > 0 && s.waypoint && layer[i-1].waypoint {
			y += waypointGap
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
