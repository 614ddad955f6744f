package finite

import "slices"

// A database holds the learned clauses.
type database struct {
	// clauses has each clause as a header and then its literals. The first two
	// are watched, each by one of its values that is left.
	clauses, spare []literal
	watches        [][]watch // by variable and value
	count, room    int       // how many clauses there are, and may be
}

// A header is a literal put to other use: its variable is the clause's length,
// and its values are a rank. The clauses of the highest rank are forgotten first.
// It is made of this flag, then the glue (the number of levels in the clause), then the length.
const (
	unused    Set = 1 << 30 // in no conflict since the last clear-out
	glueShift     = 10
)

const (
	firstRoom, moreRoom = 1000, 50 // clauses at first, and more after each clear-out
	lastingGlue         = 3        // a clause with no more is never taken for unused
)

// A watch waits for a value of one literal of a clause to go.
type watch struct {
	clause  int32
	values  Set     // of the literal
	blocker literal // another one: while it holds there is nothing to do
}

func (d *database) reset(values int) {
	if len(d.watches) != values {
		d.watches = make([][]watch, values)
	}
	for i := range d.watches {
		d.watches[i] = d.watches[i][:0]
	}
	d.clauses, d.count, d.room = d.clauses[:0], 0, firstRoom
}

func (d *database) literals(clause int32) []literal {
	return d.clauses[clause+1:][:d.clauses[clause].v]
}

func (d *database) use(clause int32) { d.clauses[clause].values &^= unused }

// watch makes one of some values of a variable the one to wait for.
func (s *Solver) watch(v Var, among Set, w watch) {
	list := &s.watches[int(s.vars[v].values)+among.Min()]
	*list = append(*list, w)
}

// learn stores a clause whose first literal alone is not false, and asserts that one.
// The second must be the last to have become false.
func (s *Solver) learn(literals []literal, glue int) {
	clause, first := int32(len(s.clauses)), literals[0]
	s.clauses = append(append(s.clauses, literal{Var(len(literals)), Set(glue<<glueShift + len(literals))}), literals...)
	s.count++
	if len(literals) > 1 {
		second := literals[1]
		s.watch(first.v, first.values&s.left[first.v], watch{clause, first.values, second})
		s.watch(second.v, second.values&s.trail[s.lostAt(second.v, second.values)].before, watch{clause, second.values, first})
	}
	s.narrow(first.v, first.values, cause{byClause, clause})
}

// tellClauses visits the clauses that watch the values that a variable has lost.
func (s *Solver) tellClauses(v Var, lost Set) bool {
	left := s.left
	for ; lost != 0; lost &= lost - 1 {
		list := &s.watches[int(s.vars[v].values)+lost.Min()]
		watches, kept := *list, 0
	visit:
		for i, w := range watches {
			if left[w.blocker.v]&^w.blocker.values == 0 {
				watches[kept] = w
				kept++
				continue
			}
			if others := w.values & left[v]; others != 0 {
				s.watch(v, others, w)
				continue
			}
			literals := s.literals(w.clause)
			if literals[0].v == v {
				literals[0], literals[1] = literals[1], literals[0]
			}
			first := literals[0]
			w.blocker = first
			if left[first.v]&^first.values != 0 {
				for k := 2; k < len(literals); k++ {
					if l := literals[k]; left[l.v]&l.values != 0 {
						literals[1], literals[k] = l, literals[1]
						s.watch(l.v, left[l.v]&l.values, watch{w.clause, l.values, first})
						continue visit
					}
				}
				if !s.narrow(first.v, first.values, cause{byClause, w.clause}) {
					*list = slices.Delete(watches, kept, i)
					return false
				}
			}
			watches[kept] = w
			kept++
		}
		*list = watches[:kept]
	}
	return true
}

// forget drops the worse half of the clauses, but none that is the cause of an event.
func (s *Solver) forget() {
	ranks := make([]Set, 0, s.count)
	for c := int32(0); int(c) < len(s.clauses); c += int32(s.clauses[c].v) + 1 {
		ranks = append(ranks, s.clauses[c].values)
	}
	slices.Sort(ranks)
	worst := ranks[len(ranks)/2]
	needed := map[int32]bool{}
	for _, e := range s.trail {
		if e.by == byClause && e.level > 0 {
			needed[e.detail] = true
		}
	}
	// Each old header is left with its clause's new position, or -1.
	old, kept := s.clauses, s.spare[:0]
	s.count = 0
	for c, next := int32(0), int32(0); int(c) < len(old); c = next {
		next = c + int32(old[c].v) + 1
		moved := -1
		if rank := old[c].values; rank < worst || needed[c] {
			moved, kept = len(kept), append(kept, old[c:next]...)
			if s.count++; rank>>glueShift > lastingGlue {
				kept[moved].values |= unused
			}
		}
		old[c].v = Var(moved)
	}
	for i := range s.trail {
		if e := &s.trail[i]; e.by == byClause && e.level > 0 {
			e.detail = int32(old[e.detail].v)
		}
	}
	for i, watches := range s.watches {
		s.watches[i] = watches[:0]
		for _, w := range watches {
			if w.clause = int32(old[w.clause].v); w.clause >= 0 {
				s.watches[i] = append(s.watches[i], w)
			}
		}
	}
	s.clauses, s.spare, s.room = kept, old, s.room+moreRoom
}
