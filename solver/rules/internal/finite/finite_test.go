package finite

import (
	"math/rand/v2"
	"slices"
	"testing"
)

const testVars, testValues = 6, 5

// A problem is a solver with plain tests of the same constraints.
type problem struct {
	Solver
	random *rand.Rand
	tests  []func(values []int) bool
}

func (p *problem) someVars(n int) (vars []Var) {
	for _, v := range p.random.Perm(testVars)[:n] {
		vars = append(vars, Var(v))
	}
	return vars
}

func held(values []int, vars []Var) (set Set) {
	for _, v := range vars {
		set |= 1 << values[v]
	}
	return set
}

func (p *problem) addPair() {
	vars, forward, backward := p.someVars(2), make([]Set, testValues), make([]Set, testValues)
	for range 30 {
		a, b := p.random.IntN(testValues), p.random.IntN(testValues)
		forward[a], backward[b] = forward[a]|1<<b, backward[b]|1<<a
	}
	p.AddPair(vars[0], vars[1], forward, backward)
	p.tests = append(p.tests, func(values []int) bool { return forward[values[vars[0]]]>>values[vars[1]]&1 != 0 })
}

func (p *problem) addHouse() {
	vars, needed := p.someVars(3+p.random.IntN(2)), Set(1)<<p.random.IntN(testValues)|1<<p.random.IntN(testValues)
	p.AddHouse(vars, needed)
	p.tests = append(p.tests, func(values []int) bool { return needed&^held(values, vars) == 0 })
}

// addGroup makes one of the other variables the tag.
func (p *problem) addGroup() {
	vars := p.someVars(3 + p.random.IntN(2))
	tag, vars := vars[0], vars[1:]
	var mixes []Set
	var tags []int
	for mix := range Below(testValues) {
		if mix.Len() == len(vars) && (mixes == nil || p.random.IntN(5) > 0) {
			mixes, tags = append(mixes, mix), append(tags, p.random.IntN(testValues))
		}
	}
	p.Separate(vars...)
	p.AddGroup(vars, NewMenu(mixes, tags), tag)
	p.tests = append(p.tests, func(values []int) bool {
		i := slices.Index(mixes, held(values, vars))
		return i >= 0 && tags[i] == values[tag]
	})
}

// addSum has weights large enough for totals 64 apart to be confused.
func (p *problem) addSum() {
	var terms []Term
	total := 0
	for _, v := range p.someVars(2 + p.random.IntN(4)) {
		terms = append(terms, Term{v, []int{1, 1, 1, -1, -1, 2, -3, 32, -32}[p.random.IntN(9)]})
		total += terms[len(terms)-1].Weight * p.random.IntN(testValues)
	}
	p.AddSum(terms, total)
	p.tests = append(p.tests, func(values []int) bool {
		sum := 0
		for _, t := range terms {
			sum += t.Weight * values[t.Var]
		}
		return sum == total
	})
}

// addDiagram reads four variables, with three nodes between each two.
func (p *problem) addDiagram() {
	const last = 10
	vars := p.someVars(4)
	var edges []Edge
	var next [last][testValues]int32
	for node := range int32(last) {
		for value := range testValues {
			if next[node][value] = min(last, (node+2)/3*3+1+p.random.Int32N(3)); p.random.IntN(4) == 0 {
				next[node][value] = -1
			} else {
				edges = append(edges, Edge{node, next[node][value], 1 << value})
			}
		}
	}
	p.AddDiagram(vars, edges, last)
	p.tests = append(p.tests, func(values []int) bool {
		node := int32(0)
		for i := 0; i < len(vars) && node >= 0; i++ {
			node = next[node][values[vars[i]]]
		}
		return node == last
	})
}

func (p *problem) bruteForce() (solutions [][]int) {
	values := make([]int, testVars)
	for values[testVars-1] < testValues {
		if !slices.ContainsFunc(p.tests, func(test func([]int) bool) bool { return !test(values) }) {
			solutions = append(solutions, slices.Clone(values))
		}
		values[0]++
		for i := 0; i < testVars-1 && values[i] == testValues; i++ {
			values[i], values[i+1] = 0, values[i+1]+1
		}
	}
	slices.SortFunc(solutions, slices.Compare)
	return solutions
}

// The solutions are asked for in parts, so that what one search learns is put to use in the next.
func TestSearchAgainstBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var conflicts int64
	for seed := range 1500 {
		p := problem{random: random}
		for range testVars {
			p.NewVar(Below(testValues))
		}
		peers := p.someVars(3)
		p.Separate(peers...)
		p.tests = append(p.tests, func(values []int) bool { return held(values, peers).Len() == len(peers) })
		for range 3 + random.IntN(3) {
			[]func(){p.addPair, p.addHouse, p.addGroup, p.addSum, p.addDiagram}[random.IntN(5)]()
		}
		p.Reset()
		var got [][]int
		for value := range testValues {
			p.room = 3 // so that it forgets
			p.Search(0, 1<<value, func() bool {
				values := make([]int, testVars)
				for v := range values {
					values[v] = p.Values(Var(v)).Min()
				}
				got, p.learning = append(got, values), random.IntN(4) > 0
				return true
			})
		}
		slices.SortFunc(got, slices.Compare)
		if want := p.bruteForce(); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("problem %d has %d solutions, not %d", seed, len(want), len(got))
		} else {
			p.checkClauses(t, want)
		}
		conflicts += p.Conflicts
	}
	if conflicts < 3000 {
		t.Errorf("only %d conflicts", conflicts)
	}
}

func (p *problem) checkClauses(t *testing.T, solutions [][]int) {
	for c := int32(0); int(c) < len(p.clauses); c += int32(len(p.literals(c))) + 1 {
		for _, values := range solutions {
			if !slices.ContainsFunc(p.literals(c), func(l literal) bool { return l.values>>values[l.v]&1 != 0 }) {
				t.Fatalf("the clause %v rules out the solution %v", p.literals(c), values)
			}
		}
	}
}
