package cdcl_test

import (
	"maps"
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

// A referee replays what an Observer is told against the plain clauses.
type referee struct {
	t       *testing.T
	formula cnf.Formula
	added   [][]cnf.Lit
	learned map[int][]cnf.Lit
	// thorough also checks, at each decision, that no inference was missed.
	thorough bool

	trail        []cnf.Lit
	levels       map[cnf.Lit]int // of the true literals
	reasons      map[cnf.Lit]cdcl.Reason
	resolvent    map[cnf.Lit]bool
	dropped      []cnf.Lit
	stats        cdcl.Stats
	deletions    int
	guessedFalse bool
}

func newReferee(t *testing.T, f cnf.Formula) *referee {
	return &referee{t: t, formula: f, learned: map[int][]cnf.Lit{}, levels: map[cnf.Lit]int{}, reasons: map[cnf.Lit]cdcl.Reason{}}
}

func (r *referee) holds(lit cnf.Lit) bool {
	_, ok := r.levels[lit]
	return ok
}

func (r *referee) notFalse(lits []cnf.Lit) []cnf.Lit {
	return slices.DeleteFunc(asSet(lits), func(lit cnf.Lit) bool { return r.holds(lit.Not()) })
}

func asSet(lits []cnf.Lit) []cnf.Lit { return slices.Compact(slices.Sorted(slices.Values(lits))) }

// lookUp returns the clause that a reason names, having checked its literals.
func (r *referee) lookUp(reason cdcl.Reason) (lits []cnf.Lit) {
	switch reason.Kind {
	case cdcl.Original:
		lits = r.formula.Clause(reason.Number, nil)
	case cdcl.Added:
		lits = r.added[reason.Number]
	case cdcl.Learned:
		lits = r.learned[reason.Number]
	default:
		r.t.Fatalf("%+v is not a clause", reason)
	}
	if !slices.Equal(asSet(lits), asSet(reason.Lits)) {
		r.t.Fatalf("%+v names the clause %v", reason, lits)
	}
	return lits
}

func (r *referee) Assign(lit cnf.Lit, level int, reason cdcl.Reason) {
	if r.holds(lit) || r.holds(lit.Not()) {
		r.t.Fatalf("%v is assigned twice", lit)
	}
	if len(r.trail) > 0 && level < r.levels[r.trail[len(r.trail)-1]] {
		r.t.Fatalf("%v is assigned below the current level", lit)
	}
	if reason.Kind == cdcl.Decision {
		r.stats.Decisions++
		r.checkNothingMissed()
		r.guessedFalse = r.guessedFalse || lit.Negative()
	} else if reason.Kind >= cdcl.Original {
		if open := r.notFalse(r.lookUp(reason)); !slices.Equal(open, []cnf.Lit{lit}) {
			r.t.Fatalf("the reason %+v of %v has the open literals %v", reason, lit, open)
		}
	}
	reason.Lits = slices.Clone(reason.Lits)
	r.trail, r.levels[lit], r.reasons[lit] = append(r.trail, lit), level, reason
}

func (r *referee) checkNothingMissed() {
	if !r.thorough {
		return
	}
	clauses := slices.AppendSeq(slices.Clone(r.added), maps.Values(r.learned))
	for _, lits := range r.formula.All() {
		clauses = append(clauses, slices.Clone(lits))
	}
	for _, lits := range clauses {
		if !slices.ContainsFunc(lits, r.holds) && len(r.notFalse(lits)) < 2 {
			r.t.Fatalf("a decision was made while %v was unit or false", lits)
		}
	}
}

func (r *referee) Conflict(clause cdcl.Reason) {
	if open := r.notFalse(r.lookUp(clause)); len(open) > 0 {
		r.t.Fatalf("the conflict %+v has the open literals %v", clause, open)
	}
	r.stats.Conflicts++
	r.resolvent, r.dropped = map[cnf.Lit]bool{}, nil
	r.merge(clause.Lits)
}

func (r *referee) merge(lits []cnf.Lit) {
	for _, lit := range lits {
		if r.levels[lit.Not()] > 0 {
			r.resolvent[lit] = true
		}
	}
}

func (r *referee) Resolve(pivot cnf.Lit, reason cdcl.Reason) {
	if !r.resolvent[pivot.Not()] || !slices.Equal(asSet(r.lookUp(reason)), asSet(r.reasons[pivot].Lits)) {
		r.t.Fatalf("cannot resolve %v with %+v on %v", r.resolvent, reason, pivot)
	}
	delete(r.resolvent, pivot.Not())
	r.merge(reason.Lits)
}

func (r *referee) Minimize(lit cnf.Lit) {
	if !r.resolvent[lit] {
		r.t.Fatalf("%v is not in %v", lit, r.resolvent)
	}
	delete(r.resolvent, lit)
	r.dropped = append(r.dropped, lit)
}

// follows reports whether a false literal's reasons lead back to the resolvent.
func (r *referee) follows(lit cnf.Lit, known map[cnf.Lit]bool) bool {
	if known[lit] || r.levels[lit.Not()] == 0 {
		return true
	}
	reason := r.reasons[lit.Not()]
	known[lit] = reason.Kind >= cdcl.Original &&
		!slices.ContainsFunc(reason.Lits, func(cause cnf.Lit) bool { return cause != lit.Not() && !r.follows(cause, known) })
	return known[lit]
}

func (r *referee) Learn(number int, lits []cnf.Lit) {
	if int64(number) != r.stats.Learned || !slices.Equal(slices.Sorted(slices.Values(lits)), slices.Sorted(maps.Keys(r.resolvent))) {
		r.t.Fatalf("learned clause %d is %v, but the steps give %v", number, lits, r.resolvent)
	}
	for _, lit := range r.dropped {
		if !r.follows(lit, r.resolvent) {
			r.t.Fatalf("%v was needed in %v", lit, lits)
		}
	}
	r.stats.Learned++
	r.learned[number] = slices.Clone(lits)
}

func (r *referee) Backjump(level int) {
	for len(r.trail) > 0 && r.levels[r.trail[len(r.trail)-1]] > level {
		delete(r.levels, r.trail[len(r.trail)-1])
		r.trail = r.trail[:len(r.trail)-1]
	}
}

func (r *referee) Restart() { r.stats.Restarts++ }

func (r *referee) Delete(number int) {
	for _, lit := range r.trail {
		if reason := r.reasons[lit]; reason.Kind == cdcl.Learned && reason.Number == number {
			r.t.Fatalf("the reason of %v was deleted", lit)
		}
	}
	r.deletions++
	delete(r.learned, number)
}

// checkStats compares the solver's counts with the steps that were told.
func (r *referee) checkStats(stats cdcl.Stats) {
	r.stats.Propagations = stats.Propagations
	if r.stats != stats {
		r.t.Fatalf("the solver counts %+v, its steps %+v", stats, r.stats)
	}
}

const hardPuzzle = "800000000003600000070090200050007000000045700000100030001000068008500010090000400"

func encoded(t *testing.T, line string, options encode.Options) *encode.Formula {
	t.Helper()
	f, err := encode.New(testkit.Grid(line), options)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestObserverIsToldTheTruthOfSudokus(t *testing.T) {
	options := []encode.Options{{Numbering: encode.Decimal}, {AMO: encode.Sequential}, {AMO: encode.Commander}}
	for _, encoding := range encode.Encodings() {
		options = append(options, encode.Options{Encoding: encoding})
	}
	for _, o := range options {
		for _, dpll := range []bool{false, true} {
			f := encoded(t, hardPuzzle, o)
			r := newReferee(t, f)
			watched, silent := cdcl.New(f, cdcl.Options{DPLL: dpll, Observer: r}), cdcl.New(f, cdcl.Options{DPLL: dpll})
			if len(r.trail) > 0 {
				t.Fatal("New made assignments")
			}
			if watched.Solve() != cdcl.Satisfiable || silent.Solve() != cdcl.Satisfiable || watched.Model().Check(f) != nil {
				t.Fatalf("%v: not solved", o)
			}
			r.checkStats(watched.Stats())
			used := f.NumVars()
			if o.Numbering == encode.Decimal {
				used = 729
			}
			if len(r.trail) != used || watched.Stats() != silent.Stats() {
				t.Errorf("%v: told of %d assignments; %+v watched, %+v silent", o, len(r.trail), watched.Stats(), silent.Stats())
			}
			if r.guessedFalse && o.AMO == "" {
				t.Errorf("%v: a decision was negative", o)
			}
			if stats := watched.Stats(); dpll && stats.Learned+stats.Restarts > 0 {
				t.Errorf("%v: DPLL counts %+v", o, stats)
			}
		}
	}
}

func TestEliminationsFollowTheirPlacement(t *testing.T) {
	for _, encoding := range []encode.Encoding{encode.Minimal, encode.Efficient, encode.Extended} {
		f := encoded(t, testkit.Easy, encode.Options{Encoding: encoding})
		r := newReferee(t, f)
		cdcl.New(f, cdcl.Options{Observer: r, Stop: func() bool { return true }}).Solve()
		var placements []cnf.Lit
		for _, lit := range r.trail {
			if !lit.Negative() {
				placements = append(placements, lit)
			} else if latest := placements[len(placements)-1]; !slices.Contains(r.reasons[lit].Lits, latest.Not()) {
				t.Fatalf("%s: %v comes after %v, but its reason is %v", encoding, lit, latest, r.reasons[lit].Lits)
			}
		}
		if givens := f.Givens(f.Puzzle(), nil); !slices.Equal(placements[:len(givens)], givens) {
			t.Errorf("%s: the givens are not placed first", encoding)
		}
	}
}

func TestObserverIsToldOfRestartsAndDeletions(t *testing.T) {
	f := pigeonhole(10, 9)
	r := newReferee(t, f)
	s := cdcl.New(f, cdcl.Options{Observer: r, Stop: func() bool { return r.stats.Conflicts > 6000 }})
	s.Solve()
	r.checkStats(s.Stats())
	if r.deletions == 0 || r.stats.Restarts == 0 {
		t.Errorf("%d deletions after %+v", r.deletions, r.stats)
	}
}

func TestCallerDecides(t *testing.T) {
	f := pigeonhole(4, 4)
	r := newReferee(t, f)
	wanted := cnf.Var(7).Pos()
	// After the first, the offers are true, false and unknown: all to be ignored.
	offers := []cnf.Lit{wanted, wanted, wanted.Not(), 1000, -1}
	asked := -1
	s := cdcl.New(f, cdcl.Options{Observer: r, Decide: func() (cnf.Lit, bool) {
		asked++
		return offers[asked%len(offers)], true
	}})
	if s.Solve() != cdcl.Satisfiable || r.trail[0] != wanted || r.reasons[wanted].Kind != cdcl.Decision {
		t.Errorf("the trail is %v", r.trail)
	}
}
