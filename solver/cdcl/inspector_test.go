package cdcl_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

// A bookkeeper is a referee that also keeps the watches and activities that it is told of.
type bookkeeper struct {
	*referee
	watches          map[clauseID][]cnf.Lit
	activity         []float64
	moves, preferred int
	byClause         int
}

type clauseID struct {
	kind   cdcl.Kind
	number int
}

func (b *bookkeeper) Watch(clause cdcl.Reason) {
	b.lookUp(clause)
	b.watches[clauseID{clause.Kind, clause.Number}] = slices.Clone(clause.Lits[:2])
}

func (b *bookkeeper) Learn(number int, lits []cnf.Lit) {
	if b.referee.Learn(number, lits); len(lits) > 1 {
		b.watches[clauseID{cdcl.Learned, number}] = slices.Clone(lits[:2])
	}
}

func (b *bookkeeper) Move(clause cdcl.Reason, from, to cnf.Lit) {
	pair := b.watches[clauseID{clause.Kind, clause.Number}]
	i := slices.Index(pair, from)
	if i < 0 || slices.Contains(pair, to) || !b.holds(from.Not()) || b.holds(to.Not()) || !slices.Contains(b.lookUp(clause), to) {
		b.t.Fatalf("%+v, which watches %v, moves from %v to %v", clause, pair, from, to)
	}
	if pair[i] = to; !slices.Equal(asSet(pair), asSet(clause.Lits[:2])) {
		b.t.Fatalf("%+v does not start with its watches %v", clause, pair)
	}
	b.moves++
}

func (b *bookkeeper) Bump(v cnf.Var) { b.activity[v]++ }

func (b *bookkeeper) Decay(factor float64) {
	for v := range b.activity {
		b.activity[v] *= factor
	}
}

func (b *bookkeeper) Prefer(p cdcl.Preference) {
	b.preferred++
	for id, pair := range b.watches {
		lits := b.learned[id.number]
		if id.kind == cdcl.Original {
			lits = b.formula.Clause(id.number, nil)
		}
		if len(b.notFalse(pair)) < 2 && !slices.ContainsFunc(lits, b.holds) {
			b.t.Fatalf("at a decision the open clause %v watches a false literal in %v", lits, pair)
		}
	}
	if p.Clause >= 0 {
		if b.byClause++; slices.ContainsFunc(b.formula.Clause(p.Clause, nil), b.holds) {
			b.t.Fatalf("a decision is taken in the satisfied clause %d", p.Clause)
		}
		return
	}
	for v, activity := range b.activity {
		if open := !b.holds(cnf.Var(v).Pos()) && !b.holds(cnf.Var(v).Neg()); open && activity > b.activity[p.Active]*(1+1e-9) {
			b.t.Fatalf("variable %d has the activity %v, and the preferred one %v", v, activity, b.activity[p.Active])
		}
	}
}

func TestInspectorIsToldTheTruth(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	formulas := []cnf.Formula{pigeonhole(6, 5), threeSAT(r, 60), threeSAT(r, 80), encoded(t, "1...............", encode.Options{})}
	for range 40 {
		formulas = append(formulas, randomFormula(r, 12))
	}
	for _, textbook := range []bool{false, true} {
		var moves, byClause int
		for _, f := range formulas {
			b := &bookkeeper{referee: newReferee(t, f), watches: map[clauseID][]cnf.Lit{}, activity: make([]float64, f.NumVars())}
			inspected, silent := cdcl.New(f, cdcl.Options{Textbook: textbook, Observer: b}), cdcl.New(f, cdcl.Options{})
			if inspected.Solve() != silent.Solve() || int64(b.preferred) != inspected.Stats().Decisions {
				t.Fatalf("the verdicts differ, or %d preferences explain %+v", b.preferred, inspected.Stats())
			}
			moves, byClause = moves+b.moves, byClause+b.byClause
		}
		if moves == 0 || (byClause == 0) != textbook {
			t.Errorf("textbook %v: %d moves, and %d decisions within a clause", textbook, moves, byClause)
		}
	}
}
