package trace

import (
	"cmp"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// A sketch is a graph being put together.
type sketch struct {
	*cone
	Graph
	nodeOf map[*fact]int // of the facts that are not contracted
}

// reduce builds the graph. Between the source and the conflict it shows the kept
// facts, in at most implied nodes, and contracts the others into edges.
func (c *cone) reduce(kept []*fact, implied int) Graph {
	k := &sketch{cone: c, nodeOf: map[*fact]int{}}
	k.addSource()
	k.addEarlier()
	k.addImplied(kept, implied)
	k.nodeOf[nil] = len(k.Nodes)
	k.Nodes = append(k.Nodes, Node{
		Role: RoleConflict, ConflictSide: true, Label: "conflict", Note: c.clause.String(), Text: c.sayEvent(),
		Level: c.level, Step: c.step, Lit: noLit, Candidates: c.candidatesOf(c.Clause(c.clause), noLit),
	})
	if _, learned := c.clause.Learned(); learned {
		k.Nodes[k.nodeOf[nil]].Note = "learned " + words.Int(-1-c.clause)
	}
	for _, f := range kept {
		k.connect(f, f.reason)
	}
	k.connect(nil, c.clause)
	k.Caption = k.caption(len(kept) < len(c.inner))
	return k.Graph
}

func (k *sketch) add(f *fact, role Role, note string) *Node {
	step := k.describe(f)
	k.nodeOf[f] = len(k.Nodes)
	k.Nodes = append(k.Nodes, Node{
		Role: role, ConflictSide: role == RoleImplied && f != k.source, Label: k.formula.Name(f.lit), Note: note,
		Text: step.Text, Level: step.Level, Step: step.Number, Lit: f.lit, Candidates: step.Focus,
	})
	return &k.Nodes[len(k.Nodes)-1]
}

// addCrowd adds one node for several facts.
func (k *sketch) addCrowd(facts []*fact, role Role, noun string) {
	const mostNamed = 12
	node := Node{Role: role, ConflictSide: role == RoleImplied, Crowd: len(facts), Lit: noLit}
	var names []string
	for _, f := range facts {
		k.nodeOf[f] = len(k.Nodes)
		node.Level, node.Step = max(node.Level, int(f.level)), max(node.Step, int(f.step))
		if c, ok := k.formula.Candidate(f.lit.Var()); ok {
			node.Candidates = append(node.Candidates, c)
		}
		if len(names) < mostNamed {
			names = append(names, k.formula.Name(f.lit))
		}
	}
	if len(facts) > len(names) {
		names = append(names, words.Int(len(facts)-len(names))+" more")
	}
	node.Label, node.Note = "+"+words.Int(len(facts)), noun
	node.Text = words.Int(len(facts)) + " more " + noun + ": " + words.List(names, "and") + "."
	k.Nodes = append(k.Nodes, node)
}

// addSource adds the decision of the conflict's level, and the first UIP.
func (k *sketch) addSource() {
	if k.source == nil {
		return
	}
	decision := k.decision()
	node := k.add(decision, RoleDecision, "decision")
	if !k.learned {
		return
	}
	if decision == k.source {
		node.UIP, node.Note = true, "decision, first UIP"
		return
	}
	k.add(k.source, RoleImplied, "first UIP").UIP = true
	k.Edges = append(k.Edges, Edge{
		From: 0, To: 1, Clause: NoClause, Indirect: true,
		Text: "Propagation leads from the decision to the first UIP; that part is not in the learned clause.",
	})
}

// addEarlier adds the facts from earlier levels. Of too many, it keeps those of
// the latest levels that stay in the learned clause, which settle the backjump.
func (k *sketch) addEarlier() {
	facts := slices.Clone(k.earlier)
	isDropped := func(f *fact) bool { return slices.Contains(k.dropped, f.lit.Not()) }
	rank := func(f *fact) int32 {
		if isDropped(f) {
			return 0
		}
		return -f.level
	}
	slices.SortStableFunc(facts, func(a, b *fact) int { return cmp.Compare(rank(a), rank(b)) })
	single := len(facts)
	if single > mostEarlier {
		single = mostEarlier - 2
	}
	for _, f := range facts[:single] {
		note := "level " + words.Int(f.level)
		switch {
		case isGiven(k.formula, f.reason):
			note = "given"
		case isDropped(f):
			note += ", dropped"
		case k.dpll && f.kind == Flip && !f.folded:
			note += ", flip"
		}
		k.add(f, RoleEarlier, note).Dropped = isDropped(f)
	}
	if rest := facts[single:]; slices.ContainsFunc(rest, func(f *fact) bool { return !isGiven(k.formula, f.reason) }) {
		k.addCrowd(rest, RoleEarlier, "earlier facts")
	} else if len(rest) > 0 {
		k.addCrowd(rest, RoleEarlier, "givens")
	}
}

// addImplied adds the conflict side. Of too many facts it merges a stretch in
// the middle; being unbroken in trail order, that can make no cycle.
func (k *sketch) addImplied(facts []*fact, most int) {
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
func (k *sketch) connect(f *fact, clause Ref) {
	to := k.nodeOf[f]
	through := make([][]cnf.Lit, to) // by node: the clause's own causes that lead back to it
	reached := make([]bool, to)
	for _, cause := range k.causes[f] {
		visited := map[*fact]bool{}
		for stack := []*fact{cause}; len(stack) > 0; {
			at := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			from, shown := k.nodeOf[at]
			if !shown && !visited[at] {
				visited[at], stack = true, append(stack, k.causes[at]...)
			} else if shown && from != to {
				reached[from] = true
				if at != cause && !slices.Contains(through[from], cause.lit) {
					through[from] = append(through[from], cause.lit)
				}
			}
		}
	}
	for from := range to {
		if !reached[from] || slices.ContainsFunc(k.Edges, func(e Edge) bool { return e.From == from && e.To == to }) {
			continue
		}
		source, target := &k.Nodes[from], &k.Nodes[to]
		edge := Edge{From: from, To: to, Clause: NoClause, CrossesCut: k.learned && !source.ConflictSide}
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
