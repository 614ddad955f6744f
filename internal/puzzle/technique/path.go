package technique

import "slices"

// Advance takes the easiest steps, up to those of the hardest technique, until
// one places a digit. It reports whether one did.
func (p *Position) Advance(hardest Technique) bool {
	for t := LastCell; t <= hardest && !p.Solved(); t++ {
		if t > NakedSingle && p.stopped() {
			break
		}
		if d, found := p.best(t); found {
			if p.take(d); d.Places() {
				return true
			}
			t = LastCell - 1
		}
	}
	return false
}

// Concede places a digit on a solver's word, where no step is to be had.
func (p *Position) Concede(c Candidate) {
	d := draft{Technique: Solver, Place: c, Position: p}
	d.look(p.cellName(c.Cell), []int{c.Cell})
	d.Text = p.is(c) + ": the SAT solver finds that every other digit there fails, but by no argument short enough to tell."
	p.take(d)
}

func (p *Position) take(d draft) {
	if p.Apply(d.Step); d.Places() {
		p.nestedWork = 0
	}
	p.log = append(p.log, d)
}

// Steps lists the placements made so far, and the eliminations on which they
// rest, directly or not.
func (p *Position) Steps() []Step {
	var steps []Step
	needed := map[Candidate]bool{}
	for _, d := range slices.Backward(p.log) {
		if d.Places() || slices.ContainsFunc(d.Removes, func(c Candidate) bool { return needed[c] }) {
			steps = append(steps, d.Step)
			for _, c := range d.needs {
				needed[c] = true
			}
		}
	}
	slices.Reverse(steps)
	return steps
}

// A Use says how often a path has a technique.
type Use struct {
	Technique Technique
	Count     int
}

// Uses counts the steps by technique, from the easiest. So the last is what
// rates a path.
func Uses(steps []Step) []Use {
	uses := mapped(All(), func(t Technique) Use { return Use{Technique: t} })
	for _, step := range steps {
		uses[step.Technique].Count++
	}
	return slices.DeleteFunc(uses, func(u Use) bool { return u.Count == 0 })
}
