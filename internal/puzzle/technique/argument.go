package technique

import (
	"math"
	"slices"
	"strings"
)

// An argument is a trial cut down to what its conflict needs.
type argument struct {
	assumed int
	moves   []move // the last is the conflict
	size    int    // moves, with those of inner arguments
}

// A move is an event that the conflict needs.
type move struct {
	event
	removes []int     // by a rule: those that are needed
	unless  []int     // by a rule: the removed candidates that it rests on
	inner   *argument // by a refutation
}

// A cutter walks back from a conflict through the implication graph.
type cutter struct {
	*trial
	needed []bool // by event
	missed []bool // by candidate: whether its removal is needed
}

// cut undoes the events up to the conflict, and returns those that matter.
func (t *trial) cut() *argument {
	return (&cutter{trial: t, missed: make([]bool, len(t.candidates))}).back(0)
}

func (c *cutter) back(assumption int) *argument {
	c.needed = append(c.needed[:assumption], make([]bool, len(c.events)-assumption)...)
	c.needed[assumption] = true
	a := &argument{assumed: c.events[assumption].candidate, moves: []move{c.justify(move{event: c.conflict})}}
	for i := len(c.events) - 1; i >= assumption; i-- {
		m := move{event: c.events[i]}
		for _, id := range c.trail[m.trail:] {
			if c.missed[id] && m.kind == narrowed {
				m.removes = append(m.removes, id)
			}
			c.missed[id] = false
		}
		if c.undo(i); c.needed[i] && i > assumption {
			a.moves = append(a.moves, c.justify(m))
		}
	}
	slices.Reverse(a.moves)
	for _, m := range a.moves {
		if a.size++; m.inner != nil {
			a.size += m.inner.size
		}
	}
	return a
}

// justify marks the events that a move needs. The trial stands just before it.
func (c *cutter) justify(m move) move {
	switch m.kind {
	case forced:
		for _, id := range c.membersOf[m.by] {
			if id != m.candidate && !c.accounted(id) {
				c.need(id)
			}
		}
	case narrowed:
		m.unless = c.justifyRule(c.rules[m.by], c.named(m.removes))
	case refuted: // the search kept no record, so run it again
		before := len(c.events)
		c.refute(m.candidate, m.by, math.MaxInt)
		m.inner = c.back(before)
	}
	return m
}

func (c *cutter) need(id int) { c.needed[c.cause[id]], c.missed[id] = true, true }

// accounted reports whether a placement that is needed anyway rules a candidate out.
func (c *cutter) accounted(id int) bool {
	return slices.ContainsFunc(c.foesOf[id], func(foe int) bool { return c.placedBy[foe] != none && c.needed[c.placedBy[foe]] })
}

// justifyRule finds removed candidates in a rule's cells that are enough for it
// to exclude some others. It does without the latest events if it can.
func (c *cutter) justifyRule(r *rule, removes []Candidate) (unless []int) {
	var gone []int
	for _, cell := range r.cells {
		gone = c.ids(gone, choice(cell), c.open[cell].except(mask{uint64(c.digits[cell])}))
	}
	slices.SortStableFunc(gone, func(a, b int) int { return c.cause[b] - c.cause[a] })
	domains := c.domainsNow(nil, r)
	toggle := func(ids []int) {
		for _, back := range c.named(ids) {
			domains[slices.Index(r.cells, back.Cell)] ^= 1 << (back.Digit - 1)
		}
	}
	for len(gone) > 0 {
		count := 1 // a placement's removals stand or fall together
		for count < len(gone) && c.cause[gone[count]] == c.cause[gone[0]] && c.events[c.cause[gone[0]]].kind != narrowed {
			count++
		}
		if toggle(gone[:count]); !r.excludes(domains, removes) {
			toggle(gone[:count])
			unless = append(unless, gone[:count]...)
		}
		gone = gone[count:]
	}
	for _, id := range unless {
		if !c.accounted(id) {
			c.need(id)
		}
	}
	slices.Sort(unless)
	return unless
}

// tell puts an argument in words, and notes its premises.
func (d *draft) tell(t *trial, a *argument) *Trial {
	told := &Trial{Assume: t.candidates[a.assumed]}
	for i, m := range a.moves {
		last := i == len(a.moves)-1
		switch m.kind {
		case refuted:
			inner := d.tell(t, m.inner)
			told.Then = append(told.Then, Inference{Removes: []Candidate{inner.Assume}, Trial: inner, Text: d.isNot(inner.Assume), Reason: d.sentence(inner)})
		case narrowed:
			r, removes := t.rules[m.by], t.named(m.removes)
			sortCandidates(removes)
			d.rulePremises(r, t.named(m.unless), removes)
			if last {
				told.Conflict, told.Dead, told.Broken = r.name+" cannot be met", slices.Clone(r.cells), r.source
			} else {
				told.Then = append(told.Then, Inference{Removes: removes, Text: d.exclusions(removes) + " by " + r.name, Reason: r.statement})
			}
		case forced:
			ch := t.choices[m.by]
			d.premise(ch)
			reason, conflict := "its only digit left", d.cellName(int(ch))+" has no digit left"
			if house, digit, ok := d.houseDigit(ch); ok {
				reason = "the only place left in " + d.houses[house].String()
				conflict = d.houses[house].String() + " has no place for " + d.symbol(digit)
			}
			if last {
				told.Conflict, told.Dead = conflict, slices.Clone(d.area(ch))
			} else {
				c := t.candidates[m.candidate]
				told.Then = append(told.Then, Inference{Place: c, Text: d.is(c), Reason: reason})
			}
		}
	}
	return told
}

func (d *draft) rulePremises(r *rule, unless, removes []Candidate) {
	for _, cell := range r.cells {
		d.rests(choice(cell))
	}
	if len(removes) == 0 {
		d.Premises = append(d.Premises, Clause{Yes: unless, Why: r.name + " needs one of these"})
	}
	for _, c := range removes {
		d.Premises = append(d.Premises, Clause{Yes: unless, No: []Candidate{c}, Why: "it fits " + r.name + " only with one of these"})
	}
}

// sentence tells a trial without its inner ones.
func (l *layout) sentence(t *Trial) string {
	var text strings.Builder
	text.WriteString("if " + l.cellName(t.Assume.Cell) + " were " + l.symbol(t.Assume.Digit) + ", ")
	for _, inference := range t.Then {
		text.WriteString("then " + inference.Text)
		if inference.Trial != nil {
			text.WriteString(" (or a contradiction follows)")
		}
		text.WriteString(", ")
	}
	if len(t.Then) > 0 {
		text.WriteString("and ")
	}
	return text.String() + t.Conflict
}
