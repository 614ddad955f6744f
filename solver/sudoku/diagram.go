package sudoku

import (
	"strconv"
	"strings"
)

// A Diagram is an automaton unrolled: layer i has the states that it can be in
// before it reads Cells[i], and still accept. So the first layer has one node,
// and so has the one after the last cell. If nothing is accepted, all are empty.
type Diagram [][]Node

// A Node is a state in one layer of a diagram.
type Node struct {
	State int
	Edges []Edge // by rising digit
}

// An Edge leads, on a digit, to a node of the next layer.
type Edge struct {
	Digit, To int32
}

// Diagram unrolls the automaton on a grid of side n. If candidates is not nil,
// it has by cell the only digits to try.
func (a Automaton) Diagram(n int, candidates []DigitSet) Diagram {
	d := make(Diagram, len(a.Cells)+1)
	d[0] = []Node{{}}
	position := map[int]int32{} // by state, in the next layer
	for i, cell := range a.Cells {
		digits := DigitSet(1)<<n - 1
		if candidates != nil {
			digits &= candidates[cell]
		}
		clear(position)
		edges := make([]Edge, 0, len(d[i])*digits.Len())
		for k, node := range d[i] {
			first := len(edges)
			for digit := range digits.All {
				state := a.Next(i, node.State, digit)
				if state == Stuck {
					continue
				}
				if i == len(a.Cells)-1 {
					state = 0
				}
				to, known := position[state]
				if !known {
					to = int32(len(d[i+1]))
					position[state] = to
					d[i+1] = append(d[i+1], Node{State: state})
				}
				edges = append(edges, Edge{int32(digit), to})
			}
			d[i][k].Edges = edges[first:len(edges):len(edges)]
		}
	}
	d.dropDeadEnds()
	return d
}

// dropDeadEnds removes, from the back, the nodes from which no path reaches the end.
func (d Diagram) dropDeadEnds() {
	moved := []int32{0} // by position in the next layer: the new position, or -1
	for i := len(d) - 2; i >= 0; i-- {
		layer, positions := d[i][:0], make([]int32, len(d[i]))
		for k, node := range d[i] {
			edges := node.Edges[:0]
			for _, e := range node.Edges {
				if moved[e.To] >= 0 {
					edges = append(edges, Edge{e.Digit, moved[e.To]})
				}
			}
			if positions[k] = -1; len(edges) > 0 {
				positions[k] = int32(len(layer))
				layer = append(layer, Node{node.State, edges})
			}
		}
		d[i], moved = layer, positions
	}
}

// Automaton reads the sum's cells with the sum so far as its state. It lets
// digits repeat.
func (s Sum) Automaton(shape Shape) Automaton {
	least, most := make([]int, len(s.Cells)+1), make([]int, len(s.Cells)+1) // what the cells from i on can add
	for i := len(s.Cells) - 1; i >= 0; i-- {
		w, n := s.Weights[i], shape.Size()
		least[i], most[i] = least[i+1]+min(w, w*n), most[i+1]+max(w, w*n)
	}
	return Automaton{
		Source: s.Source, Cells: s.Cells, statement: s.Statement(shape),
		Next: func(i, sum, digit int) int {
			sum += s.Weights[i] * digit
			if rest := s.Total - sum; rest < least[i+1] || rest > most[i+1] {
				return Stuck
			}
			return sum
		},
		Say: func(read, sum int) string {
			var text strings.Builder
			for i, w := range s.Weights[:read] {
				if w < 0 {
					text.WriteString(" − ")
				} else if i > 0 {
					text.WriteString(" + ")
				}
				text.WriteString(term(shape, s.Cells[i], max(w, -w)))
			}
			return strings.TrimSpace(text.String()) + " = " + strings.Replace(strconv.Itoa(sum), "-", "−", 1)
		},
	}
}
