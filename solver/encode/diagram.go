package encode

import (
	"strconv"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A step is all the edges of a diagram from one node to one of the next layer.
type step struct {
	from, to int
	digits   sudoku.DigitSet
}

// diagram writes an automaton as its decision diagram. A variable for each node
// and each step says that the cells' digits lead through it:
//
//	a step needs its two nodes and one of its digits,
//	a node needs a step in and a step out, and a digit needs a step that reads it.
//
// So propagation removes every digit that lies on no path. Where two of these
// must be equal, as a node and its only step out, they share one variable.
func (d *draft) diagram(a sudoku.Automaton) {
	possible := make([]sudoku.DigitSet, d.shape.Cells())
	for i, cell := range a.Cells {
		possible[cell] = d.possible(i)
	}
	layers := a.Diagram(d.n, possible)
	if len(layers[0]) == 0 {
		d.implies(always)
		return
	}
	nodes := []cnf.Lit{always}
	for i := range a.Cells {
		nodes = d.layer(a, i, layers[i], layers[i+1], nodes)
	}
}

// layer writes the clauses that read the i-th cell, and returns the literals of the nodes after it.
func (d *draft) layer(a sudoku.Automaton, i int, before, after []sudoku.Node, from []cnf.Lit) []cnf.Lit {
	steps, out, in := stepsOf(before, len(after))
	to := make([]cnf.Lit, len(after))
	for k, node := range after {
		var digits sudoku.DigitSet
		for _, s := range in[k] {
			digits |= steps[s].digits
		}
		switch state := node.State; {
		case len(after) == 1:
			to[k] = always
		case i == 0 && digits.Len() == 1:
			to[k] = d.isAny(i, digits)[0]
		default:
			to[k] = d.variable(func() auxiliary { return nodeVariable(a, i+1, state, digits) })
		}
	}
	taken := make([]cnf.Lit, len(steps))
	reading := make([][]cnf.Lit, d.n+1) // by digit
	for k, s := range steps {
		switch state := before[s.from].State; {
		case len(out[s.from]) == 1:
			taken[k] = from[s.from]
		case len(in[s.to]) == 1:
			taken[k] = to[s.to]
		default:
			taken[k] = d.variable(func() auxiliary { return stepVariable(a, d.shape, i, state, s.digits) })
		}
		d.implies(taken[k], from[s.from])
		d.implies(taken[k], d.isAny(i, s.digits)...)
		d.implies(taken[k], to[s.to])
		for digit := range s.digits.All {
			reading[digit] = append(reading[digit], taken[k])
		}
	}
	needsOneOf := func(node cnf.Lit, positions []int) {
		lits := make([]cnf.Lit, len(positions))
		for j, k := range positions {
			lits[j] = taken[k]
		}
		d.implies(node, lits...)
	}
	for k, node := range from {
		needsOneOf(node, out[k])
	}
	for k, node := range to {
		needsOneOf(node, in[k])
	}
	for digit := 1; digit <= d.n; digit++ {
		d.implies(d.is(i, digit), reading[digit]...)
	}
	return to
}

// stepsOf joins a layer's edges into steps, and lists these by the node that they leave, and that they enter.
func stepsOf(layer []sudoku.Node, nodesAfter int) (steps []step, out, in [][]int) {
	out, in = make([][]int, len(layer)), make([][]int, nodesAfter)
	for from, node := range layer {
		for _, e := range node.Edges {
			entering := in[e.To]
			if len(entering) == 0 || steps[entering[len(entering)-1]].from != from {
				out[from], entering = append(out[from], len(steps)), append(entering, len(steps))
				in[e.To], steps = entering, append(steps, step{from: from, to: int(e.To)})
			}
			steps[entering[len(entering)-1]].digits |= 1 << (e.Digit - 1)
		}
	}
	return steps, out, in
}

// nodeVariable says that the automaton is in a state after some cells, the last of which then holds one of some digits.
func nodeVariable(a sudoku.Automaton, read, state int, digits sudoku.DigitSet) auxiliary {
	return auxiliary{
		letter: "q", sense: a.Say(read, state),
		cells: a.Cells[:read], candidates: candidates(digits, a.Cells[read-1]),
		holds: func(solution []uint8) bool { return stateAfter(a, read, solution) == state },
	}
}

// stepVariable says that the automaton is in a state after some cells, and that the next holds one of some digits.
func stepVariable(a sudoku.Automaton, shape sudoku.Shape, read, state int, digits sudoku.DigitSet) auxiliary {
	cell := a.Cells[read]
	return auxiliary{
		letter: "e", sense: a.Say(read, state) + ", and " + shape.CellName(cell) + " is " + digitList(digits, "or"),
		cells: a.Cells[:read+1], candidates: candidates(digits, cell),
		holds: func(solution []uint8) bool {
			return stateAfter(a, read, solution) == state && digits.Has(int(solution[cell]))
		},
	}
}

func stateAfter(a sudoku.Automaton, read int, solution []uint8) (state int) {
	for i := 0; i < read && state != sudoku.Stuck; i++ {
		state = a.Next(i, state, int(solution[a.Cells[i]]))
	}
	return state
}

// digitList writes digits as numbers, as a rule's words do whatever the grid's symbols.
func digitList(digits sudoku.DigitSet, conjunction string) string {
	var items []string
	for digit := range digits.All {
		items = append(items, strconv.Itoa(digit))
	}
	return words.List(items, conjunction)
}
