package trace

import (
	"context"
	"time"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
)

// run solves f, and hands the steps to out until it is full. It fills
// workings, unless that is nil. It returns the step at which each choice landed, or
// the error of ctx.
func run(ctx context.Context, f Vocabulary, o Options, out sink, workings *Workings) (landed []int32, err error) {
	w := &watcher{stepSorter: newStepSorter(f), out: out, choices: o.Choices, landed: make([]int32, len(o.Choices))}
	for i := range w.landed {
		w.landed[i] = -1
	}
	stop := func() bool {
		err = expired(ctx)
		return err != nil || out.full()
	}
	if stop() {
		return nil, err
	}
	w.open(Start, 0, NoClause)
	var observer cdcl.Observer = w
	if workings != nil {
		observer = inspector{w, workings}
	}
	status := cdcl.New(f, cdcl.Options{DPLL: o.DPLL, Textbook: o.Textbook, Observer: observer, Decide: w.decide, Stop: stop}).Solve()
	if err != nil {
		return nil, err
	}
	end := event{kind: CutShort, level: w.level, clause: NoClause}
	switch status {
	case cdcl.Satisfiable:
		end.kind = Solved
	case cdcl.Unsatisfiable:
		end.kind = Unsolvable
	}
	w.emit(end)
	return w.landed, nil
}

// expired is ctx.Err that also reads the clock, since in wasm no timer fires
// during a busy loop.
func expired(ctx context.Context) error {
	if deadline, ok := ctx.Deadline(); ok && !time.Now().Before(deadline) {
		return context.DeadlineExceeded
	}
	return ctx.Err()
}

// A watcher is the solver's observer. It turns what it is told into events.
type watcher struct {
	*stepSorter
	out   sink
	level int
	// jump is the Backjump or Restart that the solver is working towards.
	jump event
	// flipping says that the next assignment is the one that a backjump forces.
	flipping bool

	choices   Choices
	landed    []int32
	decisions int
}

// emit ends the burst, and sends a step that sets nothing.
func (w *watcher) emit(e event) {
	w.flush(w.out)
	w.out.take(e)
	w.first++
}

// choice returns the user's choice for the coming decision, as its position and literal.
func (w *watcher) choice() (i int, lit cnf.Lit) {
	for i, c := range w.choices {
		if c.Decision == w.decisions {
			return i, c.Lit
		}
	}
	return -1, NoLit
}

func (w *watcher) decide() (cnf.Lit, bool) {
	_, lit := w.choice()
	return lit, lit != NoLit
}

func (w *watcher) Assign(lit cnf.Lit, level int, reason cdcl.Reason) {
	a := assignment{lit, refOf(reason)}
	w.level = level
	switch {
	case w.flipping:
		w.flipping = false
		w.place(Flip, level, a)
	case reason.Kind == cdcl.Decision:
		w.flush(w.out)
		if i, chosen := w.choice(); chosen == lit {
			w.landed[i] = int32(w.place(Chosen, level, a))
		} else {
			w.place(Decision, level, a)
		}
		w.decisions++
	default:
		w.propagate(level, a)
	}
}

func (w *watcher) Conflict(clause cdcl.Reason) {
	w.emit(event{kind: Conflict, level: w.level, clause: refOf(clause)})
	w.jump = event{kind: Backjump, clause: NoClause, pivots: w.jump.pivots[:0], dropped: w.jump.dropped[:0]}
}

func (w *watcher) Resolve(pivot cnf.Lit, _ cdcl.Reason) { w.jump.pivots = append(w.jump.pivots, pivot) }

func (w *watcher) Minimize(lit cnf.Lit) { w.jump.dropped = append(w.jump.dropped, lit) }

func (w *watcher) Learn(number int, lits []cnf.Lit) {
	w.jump.clause, w.jump.learned = learnedRef(number), append([]cnf.Lit(nil), lits...)
}

func (w *watcher) Restart() { w.jump = event{kind: Restart, clause: NoClause} }

func (w *watcher) Backjump(level int) {
	w.level, w.jump.level, w.flipping = level, level, w.jump.kind == Backjump
	w.emit(w.jump)
}

func (w *watcher) Delete(number int) {
	w.flush(w.out)
	w.out.forget(number)
}

func refOf(reason cdcl.Reason) Ref {
	switch reason.Kind {
	case cdcl.Original:
		return Ref(reason.Number)
	case cdcl.Learned:
		return learnedRef(reason.Number)
	}
	return NoClause
}
