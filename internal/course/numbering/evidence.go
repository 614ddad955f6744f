package numbering

import (
	"cmp"
	"maps"
	"math/bits"
	"math/rand/v2"
	"slices"

	"sudokusat/internal/course/probe"
	"sudokusat/solver/cnf"
)

const (
	sampleSize = 2000      // ties of each sort
	probes     = 300       // variables that are tried for the sample
	probeWork  = 8_000_000 // assignments, for each round of probing
)

// A tie is variables that some rule seems to hold together: those of a clause,
// or two of which one rules out the other, which sees through auxiliary variables.
type tie struct {
	lits   []cnf.Lit // ascending
	weight float64   // how many like it the file has
	probed bool
}

// evidence is what a file shows of its numbering.
type evidence struct {
	ties    []tie   // a sample, in random order
	pairs   float64 // of variables, in all the ties
	units   []cnf.Lit
	used    []cnf.Var // ascending
	offered []bool    // by variable: it stands among alternatives, as a candidate does

	// These know a variable by its position in used.
	links  map[cnf.Var]int // the clause with the choice that each stands for
	packed cnf.Clauses
	prober *probe.Prober
}

// gather samples the clauses. Each sort is drawn apart, since the few long ones say most.
func gather(file cnf.Formula) *evidence {
	e := new(evidence)
	e.pack(file)
	e.join()
	var pairs, choices, others sample
	for _, clause := range e.packed.All() {
		switch negative := slices.ContainsFunc(clause, cnf.Lit.Negative); {
		case len(clause) < 2 || len(clause) > MaxSize+1:
		case len(clause) == 2:
			if clause[0].Negative() == clause[1].Negative() {
				pairs.offer(clause...)
			}
		case negative:
			others.offer(clause...)
		default:
			choices.offer(clause...)
		}
	}
	for _, s := range []sample{pairs, choices, others} {
		e.add(s, false)
	}
	return e
}

// addProbes samples what one variable rules out.
func (e *evidence) addProbes() {
	// Givens would settle too much, and so may choices among what they leave.
	e.prober = probe.New(&e.packed, func(_ int, clause []cnf.Lit) bool {
		return len(clause) > 1 && slices.ContainsFunc(clause, cnf.Lit.Negative) || len(clause) == 1 && !e.offered[e.used[clause[0].Var()]]
	})
	var s sample
	tried := 0
	for work := 0; tried < min(probes, len(e.used)) && work < probeWork; tried++ {
		v := cnf.Var(tried * 7919 % len(e.used)) // a prime scatters the probes
		allowed := e.prober.Allows(v.Pos())
		for _, lit := range e.prober.Follows() {
			if work++; allowed && lit.Negative() {
				s.offer(v.Neg(), lit)
			}
		}
	}
	s.count = s.count * len(e.used) / max(1, 2*tried) // each pair shows from both ends
	e.add(s, true)
}

// A sample keeps an even draw of what it is offered.
type sample struct {
	kept   [][]cnf.Lit
	count  int
	random rand.PCG
}

func (s *sample) offer(lits ...cnf.Lit) {
	if s.count++; s.count <= sampleSize {
		s.kept = append(s.kept, slices.Clone(lits))
	} else if at := s.random.Uint64() % uint64(s.count); at < sampleSize {
		s.kept[at] = append(s.kept[at][:0], lits...)
	}
}

func (e *evidence) add(s sample, probed bool) {
	for _, lits := range s.kept {
		for i, lit := range lits {
			lits[i] = e.used[lit.Var()].Pos() | lit&1
		}
		slices.Sort(lits)
		t := tie{lits, float64(s.count) / float64(len(s.kept)), probed}
		e.ties, e.pairs = append(e.ties, t), e.pairs+t.weight*pairsAmong(min(len(lits), 9))
		at := s.random.Uint64() % uint64(len(e.ties))
		e.ties[at], e.ties[len(e.ties)-1] = t, e.ties[at]
	}
}

func pairsAmong(count int) float64 { return float64(count * (count - 1) / 2) }

// pack renumbers the clauses without gaps, since a solver keeps memory for every number up to the highest.
// A unit clause of a variable that is never offered is taken to switch rules or givens on, and the guards that it makes false are dropped.
func (e *evidence) pack(file cnf.Formula) {
	positions, offered, guards := make([]cnf.Var, file.NumVars()), make([]bool, file.NumVars()), map[cnf.Lit]bool{}
	for _, clause := range file.All() {
		positives := 0
		for _, lit := range clause {
			positions[lit.Var()], positives = 1, positives+int(^lit&1)
		}
		for _, lit := range clause {
			offered[lit.Var()] = offered[lit.Var()] || positives > 1 && !lit.Negative()
		}
		if len(clause) == 1 {
			guards[clause[0].Not()] = true
		}
	}
	for v, isUsed := range positions {
		if isUsed > 0 {
			positions[v], e.used = cnf.Var(len(e.used)), append(e.used, cnf.Var(v))
		}
	}
	var lits []cnf.Lit
	for _, clause := range file.All() {
		lits = lits[:0]
		for i, lit := range clause {
			if offered[lit.Var()] || !guards[lit] || len(lits) == 0 && i == len(clause)-1 {
				lits = append(lits, positions[lit.Var()].Pos()|lit&1)
			}
		}
		if len(lits) > 1 && !lits[0].Negative() {
			lits = slices.Compact(lits) // a padded given
		}
		if e.packed.Add(lits...); len(lits) == 1 {
			e.units = append(e.units, e.used[lits[0].Var()].Pos()|lits[0]&1)
		}
	}
	e.offered = offered
}

// join puts long clauses together again that were split, whether in a chain or a tree.
// A link is a variable that implies a choice of others, and stands for it.
func (e *evidence) join() {
	e.links = map[cnf.Var]int{}
	for k, clause := range e.packed.All() {
		if at := slices.IndexFunc(clause, cnf.Lit.Negative); len(clause) > 2 && at >= 0 && !slices.ContainsFunc(clause[at+1:], cnf.Lit.Negative) {
			e.links[clause[at].Var()] = k
		}
	}
	// It implies nothing else, unless it is a gate's output and feeds the next.
	gates := maps.Clone(e.links)
	for _, clause := range e.packed.All() {
		if len(clause) == 1 { // the last one
			gates[clause[0].Var()] = 0
		}
	}
	for k, clause := range e.packed.All() {
		for i := 0; i < len(clause) && len(e.links) > 0; i++ {
			feeds := false
			if len(clause) == 2 && !clause[1-i].Negative() {
				_, feeds = gates[clause[1-i].Var()]
			}
			if v := clause[i].Var(); clause[i].Negative() && !feeds && e.links[v] != k {
				delete(e.links, v)
			}
		}
	}
	if len(e.links) == 0 {
		return
	}
	var joined cnf.Clauses
	var lits []cnf.Lit
	joined.Declare(len(e.used))
	for _, clause := range e.packed.All() {
		lits = append(lits[:0], clause...)
		for i := 0; i < len(lits) && len(lits) <= MaxSize && !slices.ContainsFunc(lits, cnf.Lit.Negative); {
			if k, ok := e.links[lits[i].Var()]; ok {
				lits[i] = lits[i].Not() // so that it goes with the link's own literal
				lits = slices.DeleteFunc(e.packed.Clause(k, lits), cnf.Lit.Negative)
			} else {
				i++
			}
		}
		joined.Add(lits...)
	}
	e.packed = joined
}

// steps lists the commonest differences between tied variables. The strides are among them.
func (e *evidence) steps() []int {
	weights := map[int]float64{}
	for _, t := range e.ties {
		for i, lit := range t.lits[1:] {
			weights[int(lit.Var()-t.lits[i].Var())] += t.weight * float64(min(len(t.lits), 9))
		}
	}
	steps := slices.SortedStableFunc(maps.Keys(weights), func(a, b int) int { return cmp.Or(cmp.Compare(weights[b], weights[a]), a-b) })
	var strides []int
	for _, step := range steps[:min(len(steps), 30)] {
		if !slices.ContainsFunc(strides, func(stride int) bool { return step == 2*stride || step == 3*stride }) {
			strides = append(strides, step)
		}
	}
	return strides[:min(len(strides), 12)]
}

// A span is the rows, the columns and the digits of a tie's candidates, as bit sets.
type span struct {
	figures [3]uint64
	weight  float64 // if it is on no line: light, so that one long clause upsets nothing
	members int
	signs   int // bothSigns if they differ, as in no rule of Sudoku
}

const bothSigns = 3

func (t tie) span(numbers Numbering) (s span) {
	n := numbers.Size()
	for _, lit := range t.lits {
		if index, ok := numbers.Candidate(lit.Var()); ok {
			s.members, s.signs = s.members+1, s.signs|1<<(lit&1)
			for axis, figure := range Figures(index, n) {
				s.figures[axis] |= 1 << figure
			}
		}
	}
	if s.weight = t.weight; s.members <= n {
		s.weight *= float64(s.members - 1)
	}
	return s
}

// dimensions is 1 for a line of the cube, and 2 for a plane.
func (s span) dimensions() (count int) {
	for _, set := range s.figures {
		if set&(set-1) != 0 {
			count++
		}
	}
	return count
}

// A fit says how well a numbering explains the ties. Every rule of Sudoku but
// the boxes runs along a line of the cube of candidates,
// and the boxes lie in its planes.
type fit struct {
	onLine, inPlane, astray float64    // pairs of candidates
	along, far              [3]float64 // of those on a line, by its axis: all, and those half its length apart or more
	planes                  []span
	reach                   float64 // the share of the cube that those on a line span
}

func fitOf(ties []tie, numbers Numbering) fit {
	f, n := fit{reach: 1}, numbers.Size()
	var seen [3]uint64
	for _, t := range ties {
		s := t.span(numbers)
		if s.signs == bothSigns {
			continue
		}
		switch s.dimensions() {
		case 1:
			f.onLine += t.weight * pairsAmong(s.members)
			for axis, figures := range s.figures {
				if figures&(figures-1) != 0 {
					f.along[axis] += t.weight * pairsAmong(s.members)
				}
				if seen[axis] |= figures; 2*(bits.Len64(figures)-1-bits.TrailingZeros64(figures)) >= n {
					f.far[axis] += t.weight * pairsAmong(s.members)
				}
			}
		case 2:
			f.inPlane, f.planes = f.inPlane+s.weight, append(f.planes, s)
		case 3:
			f.astray += s.weight
		}
	}
	for _, figures := range seen {
		f.reach *= float64(bits.OnesCount64(figures)) / float64(n)
	}
	return f
}
