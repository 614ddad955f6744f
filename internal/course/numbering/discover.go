package numbering

import (
	"math"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A graph joins the candidates that share a cell, or a digit and a house. It has
// each variable's neighbours in order, and knows a variable by its position in evidence.used.
type graph [][]cnf.Var

// discover reads the grid off the graph of a formula, whatever its numbering.
// Any renaming of a Sudoku's rows, columns and digits that keeps the boxes is as
// good as any other, so it takes one that puts the givens where the puzzle has them.
func (e *evidence) discover(k Known) (Reading, bool) {
	g, candidates := e.rivals()
	n := int(math.Round(math.Cbrt(float64(len(candidates)))))
	if n < 4 || n > MaxSize || n*n*n != len(candidates) || k.Size != 0 && n != k.Size {
		return Reading{}, false
	}
	layer, shape := g.layer(candidates[0], n)
	if layer == nil {
		return Reading{}, false
	}
	// The other digits of a cell follow their neighbours in the first row, and then down the columns.
	vars := make([][]cnf.Var, n*n) // by cell, then digit
	for cell, v := range layer {
		mates, before := g.cellOf(v, n), cell-n
		if cell < n {
			before = cell - 1
		}
		if vars[cell] = mates; cell > 0 {
			vars[cell] = nil
			for _, neighbour := range vars[before] {
				vars[cell] = append(vars[cell], common(g[neighbour], mates)...)
			}
		}
		if len(vars[cell]) != n {
			return Reading{}, false
		}
	}
	const sentence = "Free numbering: the variables follow no expression, so rows, columns and digits were found from the clauses."
	t := newTable(n, sentence, func(index int) cnf.Var { return e.used[vars[index/n][index%n]] })
	transposed := newTable(n, sentence, func(index int) cnf.Var { return t.vars[(index/n%n*n+index/n/n)*n+index%n] })
	readings := slices.DeleteFunc([]Reading{{t, shape}, {transposed, sudoku.Shape{BoxRows: shape.BoxCols, BoxCols: shape.BoxRows}}}, func(r Reading) bool {
		return k.Box != r.Shape && (k.Box != sudoku.Shape{} || r.Shape.BoxRows > r.Shape.BoxCols)
	})
	if len(t.indices) != n*n*n || len(readings) == 0 {
		return Reading{}, false
	}
	for i := 0; i < len(readings) && k.Puzzle != nil; i++ {
		if rename := align(*k.Puzzle, Givens(e.units, readings[i])); rename != nil {
			return Reading{newTable(n, sentence, func(index int) cnf.Var { return readings[i].Variable(rename(index)) }), k.Box}, true
		}
	}
	return readings[0], true
}

// rivals builds the graph. It takes for candidates the variables that some clause may need true, but no other makes true.
func (e *evidence) rivals() (g graph, candidates []cnf.Var) {
	g, auxiliary := make(graph, len(e.used)), slices.Repeat([]bool{true}, len(e.used))
	for _, clause := range e.packed.All() {
		for _, lit := range clause {
			if _, link := e.links[lit.Var()]; !link && !lit.Negative() {
				auxiliary[lit.Var()] = false
			}
		}
	}
	work := 0
	for v := range cnf.Var(len(g)) {
		if auxiliary[v] = auxiliary[v] || !e.prober.Allows(v.Pos()); auxiliary[v] {
			continue
		}
		for _, lit := range e.prober.Follows() {
			if work++; lit.Negative() {
				g[v] = append(g[v], lit.Var())
			} else if lit.Var() != v {
				auxiliary[lit.Var()] = true
			}
		}
		if work > probeWork {
			return nil, nil
		}
	}
	for _, clause := range e.packed.All() {
		if len(clause) > MaxSize || slices.ContainsFunc(clause, cnf.Lit.Negative) {
			continue
		}
		if work += len(clause) * len(clause); work > probeWork {
			return nil, nil
		}
		for _, a := range clause {
			for _, b := range clause {
				g[a.Var()] = append(g[a.Var()], b.Var())
			}
		}
	}
	for v := range cnf.Var(len(g)) {
		slices.Sort(g[v])
		if g[v] = slices.DeleteFunc(slices.Compact(g[v]), func(w cnf.Var) bool { return w == v || auxiliary[w] }); !auxiliary[v] && len(g[v]) > 0 {
			candidates = append(candidates, v)
		}
	}
	return g, candidates
}

// common intersects two ascending lists.
func common(a, b []cnf.Var) (both []cnf.Var) {
	for _, v := range b {
		if _, found := slices.BinarySearch(a, v); found {
			both = append(both, v)
		}
	}
	return both
}

// groupsOf lists the groups of v that have n members, each in order. A group
// shows by any two members that are together in no other.
func (g graph) groupsOf(v cnf.Var, n int) (groups [][]cnf.Var) {
	for _, w := range g[v] {
		group := append(common(g[v], g[w]), v, w)
		if slices.Sort(group); len(group) == n && !slices.ContainsFunc(groups, func(other []cnf.Var) bool { return slices.Equal(other, group) }) {
			groups = append(groups, group)
		}
	}
	return groups
}

// parts tells the four groups of v apart. Its box shares more than v with its
// row and its column, and its cell shares nothing more with any. All are nil if they are not so.
func (g graph) parts(v cnf.Var, n int) (cell, box []cnf.Var, lines [][]cnf.Var) {
	groups := g.groupsOf(v, n)
	for _, group := range groups {
		overlapping := slices.DeleteFunc(slices.Clone(groups), func(other []cnf.Var) bool { return len(common(group, other)) < 2 })
		switch len(overlapping) - 1 {
		case 0:
			cell = group
		case 1:
			lines = append(lines, group)
		case 2:
			box = group
		}
	}
	if cell == nil || box == nil || len(lines) != 2 {
		return nil, nil, nil
	}
	return cell, box, lines
}

func (g graph) cellOf(v cnf.Var, n int) []cnf.Var {
	cell, _, _ := g.parts(v, n)
	return cell
}

// layer lists by cell the candidates with the same digit as corner, which is put in r1c1. It returns nil on failure.
func (g graph) layer(corner cnf.Var, n int) ([]cnf.Var, sudoku.Shape) {
	_, box, lines := g.parts(corner, n)
	if box == nil {
		return nil, sudoku.Shape{}
	}
	var crossing [2][][]cnf.Var // for each member of the first row and the first column, box by box: its other line
	for i, line := range lines {
		var done []cnf.Var
		for _, v := range line {
			_, box, _ := g.parts(v, n)
			for _, w := range common(line, box) {
				if _, _, own := g.parts(w, n); own != nil && !slices.Contains(done, w) {
					done, crossing[i] = append(done, w), append(crossing[i], slices.DeleteFunc(own, func(l []cnf.Var) bool { return slices.Equal(l, line) })...)
				}
			}
		}
	}
	var layer []cnf.Var
	for _, row := range crossing[1] {
		for _, column := range crossing[0] {
			layer = append(layer, common(row, column)...)
		}
	}
	shape := sudoku.Shape{BoxRows: len(common(box, lines[1])), BoxCols: len(common(box, lines[0]))}
	if len(layer) != n*n || shape.Size() != n {
		return nil, sudoku.Shape{}
	}
	return layer, shape
}

// sameLines reports whether l has the same rows, columns and cells as found, in whatever order.
func sameLines(found Numbering, l Linear) bool {
	n := found.Size()
	for index := range n * n * n {
		for _, stride := range []int{1, n, n * n} {
			first := index - index/stride%n*stride
			if s := (tie{lits: []cnf.Lit{found.Variable(first).Neg(), found.Variable(index).Neg()}}).span(l); s.members < 2 || s.dimensions() > 1 {
				return false
			}
		}
	}
	return true
}
