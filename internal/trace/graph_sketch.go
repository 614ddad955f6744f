package trace

import (
	"cmp"
	"slices"
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// A sketch is a graph being put together.
type sketch struct {
	*cone
	Graph
	nodeOf map[*Fact]int   // of the facts that are not contracted
	joined map[[2]int]bool // the nodes that have an edge
}

// reduce builds the graph. Between the source and the conflict it shows the kept
// facts, in at most implied nodes, and contracts the others into edges. The
// facts of earlier levels get at most earlier nodes.
func (c *cone) reduce(kept []*Fact, implied, earlier int) Graph {
	k := &sketch{cone: c, nodeOf: map[*Fact]int{}, joined: map[[2]int]bool{}}
	if c.source != nil {
		k.add(c.decision(), RoleDecision, "decision")
	}
	k.addEarlier(earlier)
	k.addUIP()
	k.addImplied(kept, implied)
	k.nodeOf[nil] = len(k.Nodes)
	k.Nodes = append(k.Nodes, Node{
		Role: RoleConflict, ConflictSide: true, Label: "conflict", Note: c.clause.brief(), Text: c.sayEvent(),
		Level: c.level, Step: c.step, Lit: NoLit, Lits: litsOf(c.Falsifiers(c.clause)),
	})
	// The cut passes the nodes from right to left.
	for i := len(k.Nodes) - 2; i >= 0; i-- {
		k.Nodes[i].Line = max(k.Nodes[i].Line, k.Nodes[i+1].Line)
	}
	if c.led {
		for _, f := range append(slices.Clip(c.lead), c.source) {
			k.connect(f, f.Reason)
		}
	}
	for _, f := range kept {
		k.connect(f, f.Reason)
	}
	k.connect(nil, c.clause)
	if c.learned {
		k.Cut = 1 // until it is laid out
	}
	k.Caption = k.caption(len(kept) < len(c.inner))
	return k.Graph
}

func (k *sketch) add(f *Fact, role Role, note string) *Node {
	step := k.describe(f)
	if note == "" && k.formula.NumClauses() < 100 { // few enough to know by number
		note = f.Reason.brief()
	}
	k.nodeOf[f] = len(k.Nodes)
	k.Nodes = append(k.Nodes, Node{
		Role: role, ConflictSide: role == RoleImplied, Label: k.formula.Name(f.Lit), Note: note,
		Text: step.Text, Level: step.Level, Step: step.Number, Lit: f.Lit, Lits: []cnf.Lit{f.Lit}, Line: k.lines[f],
	})
	return &k.Nodes[len(k.Nodes)-1]
}

// litsOf returns the literals of as many facts as can usefully be pointed at.
func litsOf(facts []*Fact) []cnf.Lit {
	lits := make([]cnf.Lit, min(len(facts), 200))
	for i := range lits {
		lits[i] = facts[i].Lit
	}
	return lits
}

// addCrowd adds one node for several facts.
func (k *sketch) addCrowd(facts []*Fact, role Role, noun string) {
	const mostNamed = 12
	node := Node{Role: role, ConflictSide: role == RoleImplied, Crowd: len(facts), Lit: NoLit, Lits: litsOf(facts)}
	var names []string
	for _, f := range facts {
		k.nodeOf[f] = len(k.Nodes)
		node.Level, node.Step = max(node.Level, int(f.Level)), max(node.Step, int(f.Step))
		node.Line = max(node.Line, k.lines[f])
		if len(names) < mostNamed {
			names = append(names, k.formula.Name(f.Lit))
		}
	}
	if len(facts) > len(names) {
		names = append(names, words.Int(len(facts)-len(names))+" more")
	}
	node.Label, node.Note = "+"+words.Int(len(facts)), noun
	node.Text = words.Int(len(facts)) + " more " + noun + ": " + words.List(names, "and") + "."
	k.Nodes = append(k.Nodes, node)
}

// addUIP adds the first UIP, after the way to it from the decision, which is node 0.
func (k *sketch) addUIP() {
	if !k.learned {
		return
	}
	if k.source == k.decision() {
		k.Nodes[0].UIP, k.Nodes[0].Note = true, "decision, first UIP"
		return
	}
	for _, f := range k.lead {
		k.add(f, RoleImplied, "").ConflictSide = false
	}
	uip := k.add(k.source, RoleImplied, "first UIP")
	if uip.UIP, uip.ConflictSide = true, false; !k.led {
		k.Edges = append(k.Edges, Edge{
			From: 0, To: k.nodeOf[k.source], Clause: NoClause, Indirect: true,
			Text: "Propagation leads from the decision to the first UIP; that part is not in the learned clause.",
		})
	}
}

// addEarlier adds the facts from earlier levels. Of too many, it keeps those of
// the latest levels that stay in the learned clause, which settle the backjump.
func (k *sketch) addEarlier(most int) {
	facts := slices.Clone(k.earlier)
	rank := func(f *Fact) int32 {
		if k.dropped[f] {
			return 0
		}
		return -f.Level
	}
	slices.SortStableFunc(facts, func(a, b *Fact) int { return cmp.Compare(rank(a), rank(b)) })
	single := len(facts)
	if single > most {
		single = most - 2
	}
	for _, f := range facts[:single] {
		note := "level " + words.Int(f.Level)
		switch {
		case isGiven(k.formula, f.Reason):
			note = "given"
		case k.dropped[f]:
			note += ", dropped"
		case k.dpll && f.Kind == Flip && !f.Folded:
			note += ", flip"
		}
		k.add(f, RoleEarlier, note).Dropped = k.dropped[f]
	}
	if rest := facts[single:]; slices.ContainsFunc(rest, func(f *Fact) bool { return !isGiven(k.formula, f.Reason) }) {
		k.addCrowd(rest, RoleEarlier, "earlier facts")
	} else if len(rest) > 0 {
		k.addCrowd(rest, RoleEarlier, "givens")
	}
}

// addImplied adds the conflict side. Of too many facts it merges a stretch in
// the middle; being unbroken in trail order, that can make no cycle.
func (k *sketch) addImplied(facts []*Fact, most int) {
	head, tail := len(facts), len(facts)
	if len(facts) > most {
		head = (most - 1) / 3
		tail = len(facts) - (most - 1 - head)
	}
	for _, f := range facts[:head] {
		k.add(f, RoleImplied, "")
	}
	if head < tail {
		k.addCrowd(facts[head:tail], RoleImplied, "deductions")
	}
	for _, f := range facts[tail:] {
		k.add(f, RoleImplied, "")
	}
}

// connect adds the edges into a fact (nil for the conflict) from the nearest
// nodes behind it, passing through the contracted facts.
func (k *sketch) connect(f *Fact, clause Ref) {
	to := k.nodeOf[f]
	// By node reached: the clause's own causes that lead back to it.
	through := map[int][]cnf.Lit{}
	for _, cause := range k.causes[f] {
		visited := map[*Fact]bool{}
		for stack := []*Fact{cause}; len(stack) > 0; {
			at := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			from, shown := k.nodeOf[at]
			if !shown && !visited[at] {
				visited[at], stack = true, append(stack, k.causes[at]...)
			} else if shown && from != to {
				lits := through[from]
				if at != cause && (len(lits) == 0 || lits[len(lits)-1] != cause.Lit) {
					lits = append(lits, cause.Lit)
				}
				through[from] = lits
			}
		}
	}
	for from := range to {
		if _, reached := through[from]; !reached || k.joined[[2]int{from, to}] {
			continue
		}
		k.joined[[2]int{from, to}] = true
		source, target := &k.Nodes[from], &k.Nodes[to]
		edge := Edge{From: from, To: to, Clause: NoClause}
		edge.Text = source.name() + " → "
		if target.Crowd == 0 && len(through[from]) > 0 {
			edge.Text += k.sayNames(through[from]) + " → "
		}
		if edge.Text += target.name(); target.Crowd == 0 {
			edge.Clause, edge.Text = clause, edge.Text+", by "+clause.String()
		}
		k.Edges = append(k.Edges, edge)
	}
}

// brief names a clause within a node: "clause 12", "learned 3".
func (r Ref) brief() string { return strings.Replace(r.String(), "learned clause", "learned", 1) }

func (n *Node) name() string {
	if n.Crowd > 0 {
		return n.Label + " " + n.Note
	}
	return n.Label
}

func (k *sketch) caption(contracted bool) string {
	text := "Each arrow leads from a fact to one that it helped to force."
	if k.learned {
		text += " Every path from the decision to the conflict passes through the first UIP (unique implication point)." +
			" The learned clause says that the facts whose arrows cross the cut cannot all hold."
	}
	if contracted {
		text += " Routine eliminations lie inside the arrows."
	}
	if k.omits {
		text += " Facts of level 0, which need no guess, are left out."
	}
	return text
}
