package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// A Proof is the clauses that a refutation uses. Those of the formula have no
// model on their own, though fewer might do.
type Proof struct {
	Clauses, Learned []Ref // each in ascending order of number
	Text             string
}

// Proof returns the clauses that the run uses, if it ends in Unsolvable.
func (v *View) Proof() (Proof, bool) {
	r := v.recording
	if r.Outcome() != Unsolvable {
		return Proof{}, false
	}
	first, _ := slices.BinarySearch(r.Used, 0)
	p := Proof{Clauses: r.Used[first:], Learned: slices.Clone(r.Used[:first])}
	slices.Reverse(p.Learned)
	p.Text = "The proof uses " + words.Int(len(p.Clauses)) + " of the formula's " + words.Count(v.formula.NumClauses(), "clause")
	if len(r.LearnedAt) > 0 {
		p.Text += ", and " + words.Int(len(p.Learned)) + " of the " + words.Int(len(r.LearnedAt)) + " learned"
	}
	if p.Text += "."; len(p.Clauses) < v.formula.NumClauses() {
		p.Text += " Without the others there would still be no model."
	}
	return p, true
}

// A prover goes back through a run, from its last conflict to the clauses behind it.
type prover struct {
	*View
	used map[Ref]bool
	// assignment gives, for each variable that is set at the conflict in hand, its place in Lits.
	assignment []int32
	// visited holds, by place in Lits, the latest conflict that passed it; or forGood.
	visited []int32
	levels  []int32 // by variable, like assignment
}

// forGood marks an assignment whose reasons have been followed all the way.
const forGood = -1

// usedClauses lists, in ascending order, the clauses behind the last conflict of
// a refutation. Under DPLL no clause sums up a conflict, so all conflicts count.
func (v *View) usedClauses() []Ref {
	r, vars := v.recording, v.formula.NumVars()
	p := &prover{View: v, used: map[Ref]bool{}, assignment: make([]int32, vars), levels: make([]int32, vars), visited: make([]int32, len(r.Lits))}
	loaded := int32(-1)
	for i, conflict := range slices.Backward(r.Conflicts) {
		learned := Ref(r.Clauses[conflict+1])
		if r.DPLL || i == len(r.Conflicts)-1 || p.used[learned] {
			p.load(conflict, loaded)
			p.follow(conflict, v.Clause(learned))
			loaded = conflict
		}
	}
	used := make([]Ref, 0, len(p.used))
	for clause := range p.used {
		used = append(used, clause)
	}
	slices.Sort(used)
	return used
}

// load moves from the assignment of one step to that of an earlier one. What they share stays.
func (p *prover) load(step, loaded int32) {
	r := p.recording
	for step != loaded {
		if loaded > step {
			loaded = r.Parents[loaded]
			continue
		}
		start, end := span(r.SetEnds, int(step))
		for i := start; i < end; i++ {
			variable := cnf.Lit(r.Lits[i]).Var()
			p.assignment[variable], p.levels[variable] = int32(i), r.Levels[step]
		}
		step = r.Parents[step]
	}
}

// follow uses the reasons that lead from a conflict back to the clause learned
// from it. They are those of its resolution steps, of its minimisation, and of
// the facts of level 0 that both leave out.
func (p *prover) follow(conflict int32, learned []cnf.Lit) {
	r := p.recording
	for _, lit := range learned {
		p.visited[p.assignment[lit.Var()]] = conflict
	}
	for stack := []Ref{Ref(r.Clauses[conflict])}; len(stack) > 0; {
		clause := stack[len(stack)-1]
		stack, p.used[clause] = stack[:len(stack)-1], true
		for _, lit := range p.Clause(clause) {
			i := p.assignment[lit.Var()]
			if p.visited[i] == conflict || p.visited[i] == forGood {
				continue
			}
			if p.visited[i] = conflict; r.DPLL || p.levels[lit.Var()] == 0 {
				p.visited[i] = forGood
			}
			if reason := Ref(r.Reasons[i]); reason != NoClause {
				stack = append(stack, reason)
			}
		}
	}
}
