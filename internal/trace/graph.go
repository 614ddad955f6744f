package trace

import (
	"slices"

	"sudokusat/solver/cnf"
)

// A Graph is the part of the implication graph that leads to a conflict, laid
// out from left to right in pixels.
type Graph struct {
	Width, Height int
	// Cut is the x of the line that has the learned clause's facts on its left
	// and the conflict on its right. It is 0 where nothing is learned.
	Cut      int
	Nodes    []Node // causes before effects; the conflict is last
	Edges    []Edge
	Caption  string // how to read it, and what it leaves out
	Abridged bool   // Detail.Whole would show more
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
	Note                string    // a second, smaller line, or empty
	Text                string    // a full sentence
	Crowd               int       // how many facts it merges, or 0
	Level, Step         int       // for a crowd, of its latest fact
	Lit                 cnf.Lit   // or NoLit
	Lits                []cnf.Lit // the true literals that it stands for; of the conflict, those that make its clause false
	Line                int       // of the resolution, from which it is right of the moving cut
}

// An Edge says that one node helped to force another.
type Edge struct {
	From, To int // positions in Nodes
	// Clause is the one that forced To, or NoClause where To is a crowd or the edge is Indirect.
	Clause   Ref
	Text     string // names the clause, and the eliminations that the edge passes through
	Indirect bool   // it stands for the whole way from the decision to the first UIP
	// Points come in pairs: it curves from each even point to the next, and runs
	// level from each odd point to the next.
	Points []Point
}

// A Point is a position in pixels.
type Point struct{ X, Y int }

// A Detail says how much more a graph shows than fits beside a grid.
type Detail struct {
	// Earlier and Implied count how often the crowd of that role has been opened.
	Earlier, Implied int
	// Whole brings out what lies inside the arrows: routine eliminations, and the
	// way from the decision to the first UIP.
	Whole bool
}

// Open returns the detail at which a crowd has given up its facts, or the next few dozen.
func (d Detail) Open(crowd Role) Detail {
	if crowd == RoleEarlier {
		d.Earlier++
	} else {
		d.Implied++
	}
	return d
}

// What a graph shows before it contracts or merges.
const (
	mostUncontracted = 5   // facts on the conflict side, eliminations included
	mostImplied      = 16  // nodes on the conflict side
	mostEarlier      = 4   // nodes from earlier levels
	mostLead         = 4   // nodes between the decision and the first UIP
	mostHeight       = 280 // pixels
	mostLayers       = 10  // about 1,000 pixels
	mostEdges        = 44

	perOpening = 40 // the nodes that a crowd gives up at a time
	// MostOpenings is how often a crowd can be opened. Past that, laying out would take too long.
	MostOpenings = 4
)

// A cone is the facts that lead to a conflict, each list in trail order.
type cone struct {
	*State
	source  *Fact   // the first UIP; under DPLL the decision; nil where no guess takes part
	lead    []*Fact // between the decision and the first UIP, if led
	inner   []*Fact // between the source and the conflict
	earlier []*Fact
	causes  map[*Fact][]*Fact // of the facts that were forced; those of nil make the clause false
	lines   map[*Fact]int     // of the pivots: the line of the resolution that takes each away
	dropped map[*Fact]bool
	learned bool
	led     bool // the way to the first UIP is shown
	omits   bool // some fact of level 0 is left out
}

// Graph draws the conflict.
func (a *Analysis) Graph(detail Detail) Graph {
	c := a.cone(true)
	routine := func(f *Fact) bool { return f.Folded }
	short := len(c.lead) <= mostLead && len(c.earlier) <= mostEarlier && !slices.ContainsFunc(c.lead, routine)
	if c.led && !short && (!detail.Whole || len(c.lead) > 2*perOpening) {
		c = a.cone(false)
	}
	kept := c.inner
	if len(kept) > mostUncontracted && !detail.Whole {
		kept = slices.DeleteFunc(slices.Clone(kept), routine)
	}
	g, implied := Graph{}, perOpening
	if !detail.Whole {
		g, implied = c.fit(kept)
	}
	if detail != (Detail{}) {
		g = c.reduce(kept, implied+perOpening*min(detail.Implied, MostOpenings), mostEarlier+perOpening*min(detail.Earlier, MostOpenings))
		g.layOut()
	}
	g.Abridged = !detail.Whole && (len(kept) < len(c.inner) || slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.Indirect }))
	return g
}

// fit merges more and more of the kept facts until the graph fits beside a grid.
// It also returns the number of nodes that they came to.
func (c *cone) fit(kept []*Fact) (g Graph, implied int) {
	const fewest = 3
	for implied = min(len(kept), mostImplied); ; implied = max(fewest, implied*3/4) {
		g = c.reduce(kept, implied, mostEarlier)
		if implied > fewest && (len(g.Edges) > mostEdges || slices.Max(g.assignLayers()) >= mostLayers) {
			continue
		}
		if g.layOut(); g.Height <= mostHeight || implied <= fewest {
			return g, implied
		}
	}
}

// cone walks back from the conflict as far as the source and the earlier levels,
// and further through those earlier facts that were resolved away. With lead it
// goes on from the first UIP to the decision.
func (a *Analysis) cone(lead bool) *cone {
	s := a.state
	decision := s.decision()
	c := &cone{State: s, source: decision, causes: map[*Fact][]*Fact{}, lines: map[*Fact]int{}, dropped: map[*Fact]bool{}}
	if a.Learned != nil {
		c.learned, c.source = true, s.Fact(a.Learned.Lits[0].Var())
		c.led = lead && c.source != decision
	}
	for i, pivot := range a.pivots {
		c.lines[s.Fact(pivot.Var())] = i + 1
	}
	for _, lit := range a.dropped {
		c.dropped[s.Fact(lit.Var())] = true
	}
	needed := make([]bool, len(s.trail))
	need := func(f *Fact, causes []*Fact, leading bool) {
		for _, cause := range causes {
			if cause.Level == 0 && c.level > 0 {
				c.omits = true
			} else if !leading || c.lines[cause] == 0 { // no arrow leads back across the cut
				needed[s.position[cause.Lit.Var()]-1] = true
				c.causes[f] = append(c.causes[f], cause)
			}
		}
	}
	need(nil, s.Falsifiers(s.clause), false)
	for i := len(s.trail) - 1; i >= 0; i-- {
		f := &s.trail[i]
		if f == c.source && !needed[i] {
			c.source = nil // under DPLL a conflict may rest on flips alone
		}
		if !needed[i] || f == decision || f == c.source && !c.led {
			continue
		}
		if int(f.Level) < c.level && c.lines[f] == 0 {
			c.earlier = append(c.earlier, f)
			continue
		}
		switch causes := s.Causes(f); {
		case f == c.source:
			need(f, causes, true)
		case c.learned && c.lines[f] == 0:
			c.lead = append(c.lead, f)
			need(f, causes, true)
		case len(causes) == 0:
			c.earlier = append(c.earlier, f)
		default:
			c.inner = append(c.inner, f)
			need(f, causes, false)
		}
	}
	slices.Reverse(c.lead)
	slices.Reverse(c.inner)
	slices.Reverse(c.earlier)
	// Folding shows some facts sooner than the solver set them. Its resolution has their true order.
	if own := slices.IndexFunc(c.inner, func(f *Fact) bool { return int(f.Level) == c.level }); own >= 0 && c.learned {
		slices.SortStableFunc(c.inner[own:], func(a, b *Fact) int { return c.lines[b] - c.lines[a] })
	}
	return c
}
