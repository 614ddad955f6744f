package technique

import (
	"math"
	"slices"

	"sudokusat/solver/sudoku"
)

// A trial follows assumptions through singles and the variant's rules, and takes
// them back. It is unit propagation with a trail, as in a SAT solver.
type trial struct {
	*graph
	choices   []choice // those that are open; the trial knows a choice by its position here
	membersOf [][]int  // by choice
	choicesOf [][]int  // by candidate
	foesOf    [][]int  // by candidate
	rulesOf   [][]int  // by cell

	left     []int             // by choice: how many candidates
	cause    []int             // by candidate: the event that removed it, or none
	placedBy []int             // by candidate: the event that placed it, or none
	digits   []sudoku.DigitSet // by cell, where there are rules
	events   []event
	trail    []int // the removed candidates, in order

	singles  []int  // choices that have come down to one candidate
	touched  []int  // rules whose cells have changed
	waiting  []bool // by rule: whether it is in touched
	conflict event  // the choice or the rule that cannot be met
	reach    int    // the most events, past which propagation stops
	work     int    // candidates removed and rules tried, ever
}

const none = -1

// An event places a candidate or removes some.
type event struct {
	kind      eventKind
	candidate int // assumed, forced or refuted
	by        int // the choice that forces, the rule that narrows, or the depth of the refutation
	trail     int // its length before
}

type eventKind uint8

const (
	nothing eventKind = iota
	assumed
	forced
	narrowed
	refuted
)

func newTrial(g *graph) *trial {
	size := len(g.candidates)
	t := &trial{
		graph: g, reach: math.MaxInt, choicesOf: make([][]int, size), foesOf: make([][]int, size), waiting: make([]bool, len(g.rules)),
		cause: slices.Repeat([]int{none}, size), placedBy: slices.Repeat([]int{none}, size),
	}
	for ch, slots := range g.open {
		if slots.empty() {
			continue
		}
		members := g.ids(nil, choice(ch), slots)
		for _, id := range members {
			t.choicesOf[id] = append(t.choicesOf[id], len(t.choices))
		}
		t.choices, t.membersOf, t.left = append(t.choices, choice(ch)), append(t.membersOf, members), append(t.left, len(members))
	}
	room := make([]int, 0, 16*size)
	for id := range size {
		first := len(room)
		room = slices.AppendSeq(room, g.foes.row(id).all)
		t.foesOf[id] = room[first:]
	}
	if len(g.rules) > 0 {
		t.rulesOf, t.digits = make([][]int, len(g.cells)), make([]sudoku.DigitSet, len(g.cells))
	}
	for i, r := range g.rules {
		for _, cell := range r.cells {
			t.rulesOf[cell], t.digits[cell] = append(t.rulesOf[cell], i), sudoku.DigitSet(g.domain(cell)[0])
		}
	}
	return t
}

func (t *trial) undecided(id int) bool { return t.cause[id] == none && t.placedBy[id] == none }

// assume places a candidate, and reports whether that leads to a conflict.
func (t *trial) assume(id int) bool {
	t.place(event{kind: assumed, candidate: id})
	return t.propagate()
}

// deny removes a candidate that a trial of some depth has refuted, and reports
// whether that leads to a conflict.
func (t *trial) deny(id, depth int) bool {
	t.begin(event{kind: refuted, candidate: id, by: depth})
	t.remove(id)
	return t.propagate()
}

func (t *trial) begin(e event) {
	e.trail = len(t.trail)
	t.events = append(t.events, e)
}

func (t *trial) place(e event) {
	t.placedBy[e.candidate] = len(t.events)
	t.begin(e)
	for _, foe := range t.foesOf[e.candidate] {
		if t.cause[foe] == none {
			t.remove(foe)
		}
	}
}

func (t *trial) remove(id int) {
	t.work++
	t.cause[id], t.trail = len(t.events)-1, append(t.trail, id)
	for _, ch := range t.choicesOf[id] {
		if t.left[ch]--; t.left[ch] == 1 {
			t.singles = append(t.singles, ch)
		} else if t.left[ch] == 0 && t.conflict.kind == nothing {
			t.conflict = event{kind: forced, candidate: none, by: ch}
		}
	}
	if t.digits == nil {
		return
	}
	c := t.candidates[id]
	t.digits[c.Cell] &^= 1 << (c.Digit - 1)
	for _, r := range t.rulesOf[c.Cell] {
		if !t.waiting[r] {
			t.waiting[r], t.touched = true, append(t.touched, r)
		}
	}
}

// propagate goes breadth first, which keeps arguments short, and reports
// whether it met a conflict.
func (t *trial) propagate() bool {
	single, rule := 0, 0
	for t.conflict.kind == nothing && len(t.events) < t.reach && single+rule < len(t.singles)+len(t.touched) {
		if single < len(t.singles) {
			t.force(t.singles[single])
			single++
		} else {
			t.apply(t.touched[rule])
			rule++
		}
	}
	for _, r := range t.touched {
		t.waiting[r] = false
	}
	t.singles, t.touched = t.singles[:0], t.touched[:0]
	return t.conflict.kind != nothing
}

func (t *trial) force(ch int) {
	for _, id := range t.membersOf[ch] {
		if t.cause[id] == none {
			if t.placedBy[id] == none {
				t.place(event{kind: forced, candidate: id, by: ch})
			}
			return
		}
	}
}

// ruleCost is about what trying a rule on one cell takes, in candidates removed.
const ruleCost = 20

func (t *trial) apply(i int) {
	var room [32]sudoku.DigitSet
	r := t.rules[i]
	t.work += ruleCost * len(r.cells)
	left := t.domainsNow(room[:0], r)
	if !r.narrow(left) {
		t.conflict = event{kind: narrowed, by: i}
		return
	}
	begun := false
	for k, cell := range r.cells {
		for digit := range (t.digits[cell] &^ left[k]).All {
			if !begun {
				t.begin(event{kind: narrowed, by: i})
				begun = true
			}
			t.remove(t.id(Candidate{Cell: cell, Digit: digit}))
		}
	}
	t.waiting[i] = false // only now, since its own removals give it nothing new
}

func (t *trial) domainsNow(list []sudoku.DigitSet, r *rule) []sudoku.DigitSet {
	for _, cell := range r.cells {
		list = append(list, t.digits[cell])
	}
	return list
}

// undo takes back all events but the first count.
func (t *trial) undo(count int) {
	for _, e := range t.events[count:] {
		if e.kind == assumed || e.kind == forced {
			t.placedBy[e.candidate] = none
		}
	}
	length := t.events[count].trail
	for _, id := range t.trail[length:] {
		t.cause[id] = none
		for _, ch := range t.choicesOf[id] {
			t.left[ch]++
		}
		if t.digits != nil {
			t.digits[t.candidates[id].Cell] |= 1 << (t.candidates[id].Digit - 1)
		}
	}
	t.events, t.trail, t.conflict = t.events[:count], t.trail[:length], event{}
}

// refute assumes a candidate and reports whether that leads to a conflict, with
// the help of further assumptions nested up to depth. It gives up once work
// reaches budget. Either way it leaves its events for the caller to undo.
func (t *trial) refute(id, depth, budget int) bool {
	if t.assume(id) {
		return true
	}
	// Each depth gets two levels. The first tries only the candidates whose going
	// leaves a single, since they make for short arguments.
	for level := 0; level < 2*depth && t.work < budget; level++ {
		progress, conflict := t.sweep(level/2, level%2 == 0, budget)
		if conflict {
			return true
		} else if progress {
			level = -1
		}
	}
	return false
}

// sweep tries to refute the undecided candidates that are paired, or those that
// are not. With a depth it stops at the first success, for cheaper trials to go on.
func (t *trial) sweep(depth int, paired bool, budget int) (progress, conflict bool) {
	harmless := t.newSet() // what follows from an assumption that stands cannot fall
	for id := range t.candidates {
		if !t.undecided(id) || harmless.has(id) || paired != t.paired(id) || t.work >= budget {
			continue
		}
		before := len(t.events)
		fails := t.refute(id, depth, budget)
		for _, e := range t.events[before:] {
			if !fails && e.kind == forced {
				harmless.add(e.candidate)
			}
		}
		if t.undo(before); !fails {
			continue
		}
		if t.deny(id, depth) {
			return true, true
		} else if progress = true; depth > 0 {
			break
		}
	}
	return progress, false
}

// paired reports whether a candidate is one of the last two of some choice.
func (t *trial) paired(id int) bool {
	for _, ch := range t.choicesOf[id] {
		if t.left[ch] == 2 {
			return true
		}
	}
	return false
}
