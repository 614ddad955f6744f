package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A Graph is the part of the implication graph that leads to a conflict, laid
// out from left to right in pixels.
type Graph struct {
	Width, Height int
	// Cut is the x of the line that has the learned clause's facts on its left
	// and the conflict on its right. It is 0 where nothing is learned.
	Cut     int
	Nodes   []Node // causes before effects; the conflict is last
	Edges   []Edge
	Caption string // how to read it, and what it leaves out
}

// A Role is the part that a node plays, named fit for a class.
type Role string

// The roles.
const (
	RoleDecision Role = "decision" // the guess of the conflict's level
	RoleEarlier  Role = "earlier"  // settled at an earlier level, or with no cause to show: a given, a DPLL flip
	RoleImplied  Role = "implied"  // forced on the way to the conflict
	RoleConflict Role = "conflict"
)

// A Node is a fact, a crowd of facts, or the conflict.
type Node struct {
	X, Y, Width, Height int // X and Y are its centre
	Role                Role
	UIP                 bool // it is the first UIP, which may also be the decision
	ConflictSide        bool // it is right of the cut
	Dropped             bool // minimisation took it out of the learned clause
	Label               string
	Note                string  // a second, smaller line, or empty
	Text                string  // a full sentence
	Crowd               int     // how many facts it merges, or 0
	Level, Step         int     // for a crowd, of its latest fact
	Lit                 cnf.Lit // or -1
	Candidates          []sudoku.Candidate
}

// An Edge says that one node helped to force another.
type Edge struct {
	From, To int // positions in Nodes
	// Clause is the one that forced To, or NoClause where To is a crowd or the edge is Indirect.
	Clause     Ref
	Text       string // names the clause, and the eliminations that the edge passes through
	CrossesCut bool
	Indirect   bool // it stands for the whole way from the decision to the first UIP
	// Points come in pairs: it curves from each even point to the next, and runs
	// level from each odd point to the next.
	Points []Point
}

// A Point is a position in pixels.
type Point struct{ X, Y int }

// What a graph shows before it contracts or merges.
const (
	mostUncontracted = 5   // facts on the conflict side, eliminations included
	mostImplied      = 16  // nodes on the conflict side
	mostEarlier      = 4   // nodes from earlier levels
	mostHeight       = 280 // pixels
	mostLayers       = 10  // about 1,000 pixels
	mostEdges        = 44
)

// A cone is the facts that lead to a conflict, each list in trail order.
type cone struct {
	*State
	source  *fact   // the first UIP; under DPLL the decision; nil where no guess takes part
	inner   []*fact // between the source and the conflict
	earlier []*fact
	causes  map[*fact][]*fact // of the inner facts; those of nil make the clause false
	learned bool
	dropped []cnf.Lit
	omits   bool // some fact of level 0 is left out
}

// graph draws the conflict of the current step. Learned is nil if none is.
func (s *State) graph(learned, pivots, dropped []cnf.Lit) Graph {
	c := &cone{State: s, source: s.decision(), causes: map[*fact][]*fact{}, learned: learned != nil, dropped: dropped}
	if c.learned {
		c.source = s.factOf(learned[0].Var())
	}
	c.collect(pivots)
	kept := c.inner
	if len(kept) > mostUncontracted {
		kept = slices.DeleteFunc(slices.Clone(kept), func(f *fact) bool { return f.folded })
	}
	// Merge more and more until it fits. Each try is smaller than the last.
	const fewest = 3
	for implied := min(len(kept), mostImplied); ; implied = max(fewest, implied*3/4) {
		g := c.reduce(kept, implied)
		if implied > fewest && (len(g.Edges) > mostEdges || slices.Max(g.assignLayers()) >= mostLayers) {
			continue
		}
		if g.layOut(); g.Height <= mostHeight || implied <= fewest {
			return g
		}
	}
}

// collect walks back from the conflict as far as the source and the earlier
// levels, and further through those earlier facts that were resolved away.
func (c *cone) collect(pivots []cnf.Lit) {
	needed, resolved := make([]bool, len(c.trail)), make([]bool, len(c.trail))
	for _, pivot := range pivots {
		resolved[c.position[pivot.Var()]-1] = true
	}
	need := func(f *fact, causes []*fact) {
		for _, cause := range causes {
			if cause.level == 0 && c.level > 0 {
				c.omits = true
				continue
			}
			needed[c.position[cause.lit.Var()]-1] = true
			c.causes[f] = append(c.causes[f], cause)
		}
	}
	need(nil, c.falsifiers(c.clause, noLit))
	for i := len(c.trail) - 1; i >= 0; i-- {
		f := &c.trail[i]
		if f == c.source && !needed[i] {
			// Under DPLL a conflict may rest on flips alone.
			c.source = nil
		}
		if !needed[i] || f == c.source {
			continue
		}
		if causes := c.State.causes(f); int(f.level) < c.level && !resolved[i] || len(causes) == 0 {
			c.earlier = append(c.earlier, f)
		} else {
			c.inner = append(c.inner, f)
			need(f, causes)
		}
	}
	slices.Reverse(c.inner)
	slices.Reverse(c.earlier)
}
