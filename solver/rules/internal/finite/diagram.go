package finite

// An Edge of a diagram leads from a node to one of the next layer, on any of
// some values. Nodes are numbered through all layers, from the start at 0.
type Edge struct {
	From, To int32
	Values   Set
}

// A diagram has a layer of edges for each of its variables. Their values must
// spell a path from the first node to the last. A walk visits only the nodes that
// it can reach, which deep in a search are few.
type diagram struct {
	vars        []Var
	forth, back walk
	then        []Set // scratch, by variable
}

// A walk goes through a diagram in one direction.
type walk struct {
	edges   []Edge  // ordered by From; the walk back has them reversed
	first   []int32 // by node: the position of its first edge
	reached []bool  // by node
	nodes   []int32 // those reached, in order
	layer   int     // where the latest layer's begin
}

// AddDiagram says that the variables, no two the same, spell a path from node 0
// to node last.
func (s *Solver) AddDiagram(vars []Var, edges []Edge, last int32) {
	reversed := make([]Edge, len(edges))
	for i, e := range edges {
		reversed[i] = Edge{e.To, e.From, e.Values}
	}
	s.add(&diagram{vars, newWalk(edges, last), newWalk(reversed, last), make([]Set, len(vars))}, vars)
}

func newWalk(edges []Edge, last int32) walk {
	w := walk{edges: make([]Edge, len(edges)), first: make([]int32, last+2), reached: make([]bool, last+1)}
	for _, e := range edges {
		w.first[e.From]++
	}
	for node := range last + 1 {
		w.first[node+1] += w.first[node]
	}
	for _, e := range edges {
		w.first[e.From]--
		w.edges[w.first[e.From]] = e
	}
	return w
}

func (w *walk) start(node int32) {
	clear(w.reached)
	w.reached[node], w.nodes, w.layer = true, append(w.nodes[:0], node), 0
}

// step goes on through a layer by some values, to nodes that are open, or to any if that is nil.
// It returns all values on the edges that it took.
func (w *walk) step(values Set, open []bool) (used Set) {
	from := w.nodes[w.layer:]
	w.layer = len(w.nodes)
	for _, node := range from {
		for _, e := range w.edges[w.first[node]:w.first[node+1]] {
			if e.Values&values != 0 && (open == nil || open[e.To]) {
				if used |= e.Values; !w.reached[e.To] {
					w.reached[e.To], w.nodes = true, append(w.nodes, e.To)
				}
			}
		}
	}
	return used
}

// toward gives the values by which the next step could reach an open node.
func (w *walk) toward(open []bool) (values Set) {
	for _, node := range w.nodes[w.layer:] {
		for _, e := range w.edges[w.first[node]:w.first[node+1]] {
			if open[e.To] {
				values |= e.Values
			}
		}
	}
	return values
}

// walkBack finds the nodes that lead to the end by the values in then, and
// starts the walk forth.
func (d *diagram) walkBack() {
	d.back.start(int32(len(d.back.reached) - 1))
	for i := len(d.vars) - 1; i > 0; i-- {
		d.back.step(d.then[i], nil)
	}
	d.forth.start(0)
}

func (d *diagram) propagate(s *Solver, self int32) bool {
	for i, v := range d.vars {
		d.then[i] = s.left[v]
	}
	d.walkBack()
	for i, v := range d.vars {
		if !s.narrow(v, d.forth.step(d.then[i], d.back.reached)|^d.then[i], cause{by: self}) {
			return false
		}
	}
	return true
}

// explain gives each variable in turn back every value with which there is
// still no path, and names the rest.
func (d *diagram) explain(s *Solver, at int32, values Set) {
	narrowed := s.trail[at].v
	for i, v := range d.vars {
		if d.then[i] = values; v != narrowed {
			d.then[i] = s.leftAt(v, at)
		}
	}
	d.walkBack()
	for i, v := range d.vars {
		harmless := d.then[i]
		if v != narrowed {
			harmless |= s.unblamed(v) &^ d.forth.toward(d.back.reached)
			s.because(v, ^harmless)
		}
		d.forth.step(harmless, nil)
	}
}
