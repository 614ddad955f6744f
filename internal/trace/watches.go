package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// A Pair is the two literals that watch a clause.
type Pair [2]cnf.Lit

// Unwatched is the Pair of a clause that has no watches, or none on record.
var Unwatched = Pair{NoLit, NoLit}

// A Move is a clause's change of watch.
type Move struct {
	Clause   Ref
	From, To cnf.Lit
	Now      Pair
	Text     string
}

// KnowsWatches reports whether the recording has every watch move up to the end of a step.
func (v *View) KnowsWatches(step int) bool {
	end := int(v.recording.MovesEnd)
	return end == 0 || v.Clamp(step) < end
}

// Moves returns the first few moves that the solver made after a step and
// before the next, and how many there are.
func (v *View) Moves(step, most int) (moves []Move, count int) {
	r := v.recording
	start, end := upTo(r.MoveSteps, v.Clamp(step)-1), upTo(r.MoveSteps, v.Clamp(step))
	for i := start; i < end && len(moves) < most; i++ {
		m := Move{Clause: Ref(r.MoveClauses[i]), From: cnf.Lit(r.MoveLits[3*i]), Now: r.pairAfter(i)}
		m.To = m.Now[0]
		m.Text = words.Capital(m.Clause.String()) + " moves a watch from " + v.formula.Name(m.From) + ", which is false, to " + v.formula.Name(m.To) + "."
		moves = append(moves, m)
	}
	return moves, end - start
}

func (r *Recording) pairAfter(move int) Pair {
	return Pair{cnf.Lit(r.MoveLits[3*move+1]), cnf.Lit(r.MoveLits[3*move+2])}
}

// Watches returns the watches of each clause, as the solver had them just before the next step.
func (v *View) Watches(step int, clauses ...Ref) []Pair {
	r, pairs := v.recording, slices.Repeat([]Pair{Unwatched}, len(clauses))
	if !v.KnowsWatches(step) {
		return pairs
	}
	// Until its latest move is found, a clause has the watches that it started with.
	const sieveSize = 1 << 12
	var sieve [sieveSize]bool // spares most moves a look in the map
	unmoved := map[Ref]bool{}
	for i, clause := range clauses {
		if pairs[i] = v.firstWatches(clause); pairs[i] != Unwatched {
			unmoved[clause], sieve[uint32(clause)%sieveSize] = true, true
		}
	}
	for move := upTo(r.MoveSteps, v.Clamp(step)) - 1; move >= 0 && len(unmoved) > 0; move-- {
		clause := Ref(r.MoveClauses[move])
		if !sieve[uint32(clause)%sieveSize] || !unmoved[clause] {
			continue
		}
		delete(unmoved, clause)
		for i := range clauses {
			if clauses[i] == clause {
				pairs[i] = r.pairAfter(move)
			}
		}
	}
	return pairs
}

func (v *View) firstWatches(clause Ref) Pair {
	if k, ok := clause.CNF(); ok && upTo(v.recording.Watched, k)%2 == 0 {
		return Unwatched
	}
	lits := v.Clause(clause)
	second := slices.IndexFunc(lits, func(lit cnf.Lit) bool { return lit != lits[0] })
	if second < 0 {
		return Unwatched
	}
	return Pair{lits[0], lits[second]}
}

// SayWatches words the part that watches play in a step. Grouped says that the
// step's clause has none because it is held in a group, which Options.Textbook turns off.
func (v *View) SayWatches(step int) (text string, grouped bool) {
	step = v.Clamp(step)
	kind, clause := v.Kind(step), Ref(v.recording.Clauses[step])
	if !v.KnowsWatches(step) {
		return "Watches are on record for the first " + words.Int(maxMoves) + " moves, which end at step " + words.Int(v.recording.MovesEnd) + ".", false
	}
	// A learned clause is watched from its backjump on, and any other as it was before the step.
	name, pair := words.Capital(clause.String()), v.Watches(step-1, clause)[0]
	switch {
	case clause == NoClause:
		return "A clause can force nothing while two of its literals are not false. So it watches two, and is visited only when one of them becomes false.", false
	case len(distinct(v.Clause(clause))) < 2:
		return name + " has no two literals, so it needs no watches.", false
	case pair == Unwatched:
		return name + " has no watches: it is held in a group, where a bit for each literal does the same work faster.", true
	}
	text = name + " watches " + v.formula.Name(pair[0]) + " and " + v.formula.Name(pair[1])
	switch kind {
	case Backjump:
		return text + ": the literal that it forces, and the other one of the latest level.", false
	case Flip:
		return text + ". It has just been learned, and forces its literal without a visit.", false
	case Conflict:
		return text + ". Both are false, and it has no other literal to move to.", false
	}
	forced := v.placed(step)
	return text + ". When " + v.formula.Name(pair[0]^pair[1]^forced) + " became false there was no literal to move to, so the other watch must be true.", false
}
