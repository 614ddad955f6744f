package cdcl_test

import (
	"iter"
	"math/rand/v2"
	"slices"

	"sudokusat/solver/cnf"
)

// grouped is a cnf.Grouped formula that tests can build freely.
type grouped struct {
	cnf.Clauses
	constraints []cnf.Constraint
	pairs       map[[2]cnf.Lit]int
}

func (g *grouped) clause(lits ...cnf.Lit) {
	g.constraints = append(g.constraints, cnf.Constraint{Lits: lits, Clause: g.NumClauses()})
	g.Add(lits...)
}

func (g *grouped) atMostOne(lits ...cnf.Lit) {
	if g.pairs == nil {
		g.pairs = map[[2]cnf.Lit]int{}
	}
	g.constraints = append(g.constraints, cnf.Constraint{Lits: lits, AtMostOne: true})
	for i, a := range lits {
		for _, b := range lits[:i] {
			g.pairs[[2]cnf.Lit{min(a.Not(), b.Not()), max(a.Not(), b.Not())}] = g.NumClauses()
			g.Add(a.Not(), b.Not())
		}
	}
}

func (g *grouped) Constraints() iter.Seq[cnf.Constraint] { return slices.Values(g.constraints) }

func (g *grouped) Find(lits ...cnf.Lit) (int, bool) {
	k, ok := g.pairs[[2]cnf.Lit{slices.Min(lits), slices.Max(lits)}]
	return k, ok
}

// randomLits may repeat a variable, with either sign.
func randomLits(r *rand.Rand, vars, count int) []cnf.Lit {
	lits := make([]cnf.Lit, count)
	for i := range lits {
		lits[i] = cnf.Lit(r.IntN(2 * vars))
	}
	return lits
}

// randomFormula mixes groups with clauses of every awkward kind.
func randomFormula(r *rand.Rand, vars int) *grouped {
	f := new(grouped)
	f.Declare(vars)
	for range r.IntN(4 * vars) {
		switch kind := r.IntN(400); {
		case kind == 0:
			f.clause()
		case kind < 50:
			var lits []cnf.Lit
			for _, v := range r.Perm(vars)[:1+r.IntN(min(vars, 5))] {
				lits = append(lits, cnf.Var(v).Pos()^cnf.Lit(r.IntN(6)/5))
			}
			when := r.IntN(4)
			if when == 0 {
				f.clause(lits...)
			}
			f.atMostOne(lits...)
			if when == 1 {
				lits = slices.Clone(lits)
				slices.Reverse(lits)
				f.clause(lits...)
			}
		case kind < 70:
			f.clause(randomLits(r, vars, 1+r.IntN(2))...)
		default:
			f.clause(randomLits(r, vars, 3+r.IntN(3))...)
		}
	}
	return f
}

// threeSAT has the ratio of clauses to variables at which half are satisfiable.
func threeSAT(r *rand.Rand, vars int) *cnf.Clauses {
	f := new(cnf.Clauses)
	for range vars * 426 / 100 {
		f.Add(randomLits(r, vars, 3)...)
	}
	return f
}

// pigeonhole puts each pigeon in a hole of its own.
func pigeonhole(pigeons, holes int) *grouped {
	f := new(grouped)
	byHole := make([][]cnf.Lit, holes)
	for pigeon := range pigeons {
		var somewhere []cnf.Lit
		for hole := range holes {
			lit := cnf.Var(pigeon*holes + hole).Pos()
			somewhere, byHole[hole] = append(somewhere, lit), append(byHole[hole], lit)
		}
		f.clause(somewhere...)
	}
	for _, lits := range byHole {
		f.atMostOne(lits...)
	}
	return f
}

// plain copies f without its groups, and adds units.
func plain(f cnf.Formula, units ...cnf.Lit) *cnf.Clauses {
	c := new(cnf.Clauses)
	c.Declare(f.NumVars())
	for _, lits := range f.All() {
		c.Add(lits...)
	}
	for _, lit := range units {
		c.Add(lit)
	}
	return c
}

// bruteForce tries every assignment, 64 at a time.
func bruteForce(f cnf.Formula) bool {
	low := [6]uint64{0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000}
	for high := range uint64(1) << max(0, f.NumVars()-len(low)) {
		models := ^uint64(0)
		for _, lits := range f.All() {
			var satisfying uint64
			for _, lit := range lits {
				var truth uint64
				if v := int(lit.Var()); v < len(low) {
					truth = low[v]
				} else {
					truth = -(high >> (v - len(low)) & 1)
				}
				satisfying |= truth ^ -uint64(lit&1)
			}
			models &= satisfying
		}
		if models != 0 {
			return true
		}
	}
	return false
}
