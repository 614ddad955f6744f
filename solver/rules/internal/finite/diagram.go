package finite

// An Edge of a diagram leads from a node to one of the next layer, on any of
// some values. Nodes are numbered through all layers, from the start at 0.
type Edge struct {
	From, To int32
	Values   Set
}

// A diagram has a layer of edges for each of its variables. Their values must
// spell a path from the first node to the last.
type diagram struct {
	vars           []Var
	layers         [][]Edge
	reached, leads []bool // scratch, by node: from the start, and to the end
	then           []Set  // scratch, by variable
}

// AddDiagram says that the variables, no two the same, spell a path from node 0
// to node last.
func (s *Solver) AddDiagram(vars []Var, layers [][]Edge, last int32) {
	s.add(&diagram{vars, layers, make([]bool, last+1), make([]bool, last+1), make([]Set, len(vars))}, true, vars)
}

// walkBack finds the nodes that lead to the end by the values in then.
func (d *diagram) walkBack() {
	clear(d.leads)
	clear(d.reached)
	d.reached[0], d.leads[len(d.leads)-1] = true, true
	for i := len(d.layers) - 1; i > 0; i-- {
		values := d.then[i]
		for _, e := range d.layers[i] {
			if e.Values&values != 0 && d.leads[e.To] {
				d.leads[e.From] = true
			}
		}
	}
}

// step walks on through a layer by some values. It returns those, of all values,
// with which a path could have gone on to the end.
func (d *diagram) step(layer int, values Set) (useful Set) {
	for _, e := range d.layers[layer] {
		if d.reached[e.From] {
			if d.leads[e.To] {
				useful |= e.Values
			}
			if e.Values&values != 0 {
				d.reached[e.To] = true
			}
		}
	}
	return useful
}

func (d *diagram) propagate(s *Solver, self int32) bool {
	for i, v := range d.vars {
		d.then[i] = s.left[v]
	}
	d.walkBack()
	for i, v := range d.vars {
		if !s.narrow(v, d.step(i, d.then[i])|^d.then[i], cause{by: self}) {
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
			harmless |= s.unblamed(v) &^ d.step(i, 0)
			s.because(v, ^harmless)
		}
		d.step(i, harmless)
	}
}
