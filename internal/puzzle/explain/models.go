package explain

import (
	"context"
	"slices"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// CountModels counts up to limit, or without end where limit is 0, the ways in
// which the chosen formula lets the candidates' variables be set. Unless the
// formula is changed, those are the solutions.
func (s *Session) CountModels(ctx context.Context, puzzle sudoku.Grid, o engine.Options, limit int) (Count, error) {
	if err := s.begin(ctx, "Counting models", puzzle); err != nil {
		return Count{}, err
	}
	s.progress.Total = max(limit, 0)
	f, err := encode.New(puzzle, o.For(puzzle.Shape).Encode)
	if err != nil {
		return Count{}, err
	}
	c := modelCounter{search: &search{session: s, formula: f}, gophersat: o.Engine == engine.Gophersat}
	if !c.gophersat {
		c.solver = cdcl.New(f, cdcl.Options{Stop: c.stop})
	}
	for v := range cnf.Var(f.NumVars()) {
		if _, ok := f.Candidate(v); ok {
			c.candidates = append(c.candidates, v)
		}
	}
	more, err := c.count(nil, nil)
	if err != nil {
		return Count{}, err
	}
	return newCount(s.progress.Done, more), nil
}

type modelCounter struct {
	*search
	candidates []cnf.Var
	gophersat  bool
	clauses    *cnf.Clauses // for gophersat, which cannot be given one more
}

// count goes as Session.count does, but a model may leave a cell empty or fill it
// twice, so a blocking clause must speak of every candidate, true or false.
func (c *modelCounter) count(fixed []cnf.Lit, blocked [][]cnf.Lit) (more bool, err error) {
	c.reset()
	for _, lit := range fixed {
		c.add(lit)
	}
	for _, clause := range blocked {
		c.add(clause...)
	}
	for progress := &c.session.progress; len(blocked) < mostBlocked; progress.Done++ {
		model, found, err := c.model()
		if !found || progress.Total > 0 && progress.Done == progress.Total {
			return found, err
		}
		clause := make([]cnf.Lit, len(c.candidates))
		for i, v := range c.candidates {
			if clause[i] = v.Pos(); model.Holds(v.Pos()) {
				clause[i] = v.Neg()
			}
		}
		blocked = append(blocked, clause)
		c.add(clause...)
	}
	i := evenestSplit(blocked)
	for _, lit := range []cnf.Lit{blocked[0][i], blocked[0][i].Not()} {
		elsewhere := func(clause []cnf.Lit) bool { return clause[i] == lit }
		if more, err = c.count(append(slices.Clip(fixed), lit), slices.DeleteFunc(slices.Clone(blocked), elsewhere)); more || err != nil {
			break
		}
	}
	return more, err
}

func (c *modelCounter) reset() {
	if !c.gophersat {
		c.solver.Reset()
		c.seen = 0
		return
	}
	c.clauses = new(cnf.Clauses)
	c.clauses.Declare(c.formula.NumVars())
	for _, clause := range c.formula.All() {
		c.clauses.Add(clause...)
	}
}

func (c *modelCounter) add(clause ...cnf.Lit) {
	if c.gophersat {
		c.clauses.Add(clause...)
	} else {
		c.solver.AddClause(clause...)
	}
}

func (c *modelCounter) model() (model cnf.Model, found bool, err error) {
	if err := c.session.poll(); err != nil {
		return nil, false, err
	}
	if !c.gophersat {
		status := c.solver.Solve()
		return c.solver.Model(), status == cdcl.Satisfiable, c.stopped
	}
	result, err := engine.SolveFormula(c.session.ctx, engine.Gophersat, c.clauses, nil)
	if result.Status == engine.Timeout {
		err = context.DeadlineExceeded
	}
	return result.Model, result.Status == engine.Solved, err
}
