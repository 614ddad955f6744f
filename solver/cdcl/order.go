package cdcl

import "sudokusat/solver/cnf"

// activityDecay is how much of a variable's activity survives each conflict.
const activityDecay = 0.95

// An order scores variables by activity (VSIDS): how much part they have had in
// recent conflicts.
type order struct {
	activity  []float64 // by variable: the sum of its bumps
	increment float64   // what a bump adds. It grows, which is cheaper than decaying all the rest.

	// The heap is built on first use, since easy formulas never need it.
	built    bool      // whether heap and position are up to date
	heap     []cnf.Var // a binary heap, most active first, of at least the unassigned variables
	position []int32   // by variable: 1 + its place in heap, or 0
}

// reset forgets all activity, and the heap.
func (o *order) reset() {
	clear(o.activity)
	o.increment, o.built = 1, false
}

// bump credits v with a part in the current conflict.
func (o *order) bump(v cnf.Var) {
	o.activity[v] += o.increment
	if o.built && o.position[v] != 0 {
		o.up(v, int(o.position[v])-1)
	}
}

// decay makes all earlier bumps count for less than the next.
func (o *order) decay() {
	const huge = 1e100
	if o.increment /= activityDecay; o.increment > huge {
		for v := range o.activity {
			o.activity[v] /= huge
		}
		o.increment /= huge
	}
}

// insert puts the variables of lits back in the heap, as they become unassigned.
func (o *order) insert(lits []cnf.Lit) {
	if !o.built {
		return
	}
	for _, lit := range lits {
		if o.position[lit.Var()] == 0 {
			o.push(lit.Var())
		}
	}
}

// push adds v, which must not be in the heap.
func (o *order) push(v cnf.Var) {
	o.heap = append(o.heap, v)
	o.up(v, len(o.heap)-1)
}

// build fills the heap with the unassigned variables in use.
func (o *order) build(inUse []bool, values []value) {
	o.built, o.heap = true, o.heap[:0]
	o.position = resize(o.position[:0], len(inUse))
	for v := range cnf.Var(len(inUse)) {
		if inUse[v] && values[v.Pos()] == unassigned {
			o.push(v)
		}
	}
}

// mostActive returns the most active unassigned variable, and drops the assigned ones
// above it from the heap. The heap must be built, and some variable unassigned.
func (o *order) mostActive(values []value) cnf.Var {
	for values[o.heap[0].Pos()] != unassigned {
		last := o.heap[len(o.heap)-1]
		o.position[o.heap[0]], o.heap = 0, o.heap[:len(o.heap)-1]
		o.down(last, 0)
	}
	return o.heap[0]
}

// up settles v in the heap, at place i or above. Place i is overwritten.
func (o *order) up(v cnf.Var, i int) {
	for i > 0 && o.activity[v] > o.activity[o.heap[(i-1)/2]] {
		o.place(o.heap[(i-1)/2], i)
		i = (i - 1) / 2
	}
	o.place(v, i)
}

// down settles v in the heap, at place i or below. Place i is overwritten.
func (o *order) down(v cnf.Var, i int) {
	for child := 2*i + 1; child < len(o.heap); child = 2*i + 1 {
		if child+1 < len(o.heap) {
			child += oneIf(o.activity[o.heap[child+1]] > o.activity[o.heap[child]])
		}
		if o.activity[o.heap[child]] <= o.activity[v] {
			break
		}
		o.place(o.heap[child], i)
		i = child
	}
	o.place(v, i)
}

// place puts v at heap[i], and notes that it is there.
func (o *order) place(v cnf.Var, i int) { o.heap[i], o.position[v] = v, int32(i+1) }
