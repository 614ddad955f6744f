package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// What the text of --inside lists of each kind. JSON has all literals and bumps.
const (
	mostRanked   = 5
	mostLiterals = 30
)

// record runs the solver ahead of the trace, for what only a recording can tell.
func (t *tracer) record(ctx context.Context) error {
	recording, err := await(ctx, searchWindUp, func() (*trace.Recording, error) { return trace.Record(ctx, t.formula, t.options) })
	if errors.Is(err, context.DeadlineExceeded) {
		return fmt.Errorf("out of time after %v, while recording the run: %w", t.timeout, err)
	}
	t.view = trace.NewView(t.formula, recording)
	return err
}

// inside is what --inside adds to a step: lines of text, and the same as fields of JSON.
type inside struct {
	lines []string

	Why        string          `json:"why,omitzero"`
	Activities []jsonActivity  `json:"activities,omitzero"`
	Resolution []jsonResolvent `json:"resolution,omitzero"`
	Bumped     []int           `json:"bumped,omitzero"`
	Moves      []jsonMove      `json:"moves,omitzero"`
	Proof      []jsonClause    `json:"proof,omitzero"`
}

type jsonActivity struct {
	Variable int     `json:"variable"`
	Activity float64 `json:"activity"`
}

type jsonResolvent struct {
	Text string `json:"text"`
	jsonClause
	Literals []int `json:"literals"`
}

type jsonMove struct {
	jsonClause
	From int `json:"from"`
	To   int `json:"to"`
}

func (t *tracer) inside(step trace.Step) (in inside) {
	if t.view == nil || t.view.Kind(step.Number) == trace.CutShort {
		return in
	}
	switch step.Kind {
	case trace.Decision:
		t.addRanking(&in, step.Number)
	case trace.Conflict:
		t.addAnalysis(&in, step.Number)
	case trace.Unsolvable:
		t.addProof(&in)
	}
	moves, _ := t.view.Moves(step.Number, math.MaxInt)
	for _, move := range moves {
		in.lines = append(in.lines, move.Text)
		in.Moves = append(in.Moves, jsonMove{clauseJSON(move.Clause), t.number(move.From), t.number(move.To)})
	}
	if !t.view.KnowsWatches(step.Number) && t.view.KnowsWatches(step.Number-1) {
		text, _ := t.view.SayWatches(step.Number)
		in.lines = append(in.lines, text)
	}
	return in
}

func (t *tracer) addRanking(in *inside, step int) {
	ranking := t.view.Ranking(step, mostRanked)
	in.Why, in.lines = ranking.Text, append(in.lines, ranking.Text)
	var scores []string
	for _, a := range ranking.Top {
		scores = append(scores, t.formula.Name(a.Var.Pos())+" "+trace.SayScore(a.Score))
		in.Activities = append(in.Activities, jsonActivity{t.number(a.Var.Pos()), a.Score})
	}
	if len(scores) > 1 {
		in.lines = append(in.lines, "Most active: "+strings.Join(scores, ", ")+".")
	}
}

func (t *tracer) addAnalysis(in *inside, step int) {
	a := t.view.Analysis(step)
	for i := range a.Lines {
		line := a.Line(i)
		in.lines = append(in.lines, line.Text, "    "+trace.Write(t.formula, line.Lits, mostLiterals))
		in.Resolution = append(in.Resolution, jsonResolvent{line.Text, clauseJSON(line.With), t.dimacs(line.Lits)})
	}
	in.Why, in.lines = a.Backjump, append(in.lines, a.Backjump)
	if a.Lines > 0 {
		ranking := t.view.Ranking(step, 0)
		for _, v := range ranking.Bumped {
			in.Bumped = append(in.Bumped, t.number(v.Pos()))
		}
		in.lines = append(in.lines, ranking.BumpedText)
	}
}

func (t *tracer) addProof(in *inside) {
	proof, _ := t.view.Proof()
	in.lines = append(in.lines, proof.Text)
	for _, clauses := range [][]trace.Ref{proof.Clauses, proof.Learned} {
		for _, clause := range clauses {
			in.lines = append(in.lines, "    "+clause.String()+": "+trace.Write(t.formula, t.view.Clause(clause), mostLiterals))
			in.Proof = append(in.Proof, clauseJSON(clause))
		}
	}
}

// writeGraph writes the graph of the conflict that a step belongs to, or else of the next one.
func (t *tracer) writeGraph(step int) error {
	a := t.view.Analysis(step)
	if next, ok := t.view.Next(step, trace.AnyConflict); a == nil && ok {
		a = t.view.Analysis(next)
	}
	if a == nil || step > t.view.Last() {
		return fmt.Errorf("--dot: there is no conflict at or after step %d: %s", step, t.sayRecorded())
	}
	_, err := io.WriteString(t.out, a.Graph(trace.Detail{Whole: true, Earlier: trace.MostOpenings, Implied: trace.MostOpenings}).DOT())
	return err
}

func (t *tracer) sayRecorded() string {
	r := t.view.Recording()
	text := "the run has " + words.Count(len(r.Conflicts), "conflict") + " in " + words.Count(t.view.Last(), "step")
	if r.Outcome() == trace.CutShort {
		text += ", and then the recording reaches its limit"
	}
	return text
}

// writeCore writes the clauses of the formula that the proof uses, each after a comment with its number.
func (t *tracer) writeCore(s *session) error {
	proof, ok := t.view.Proof()
	if !ok && t.view.Recording().Outcome() == trace.Solved {
		return errors.New("--core: the formula has a model, so there is no proof")
	} else if !ok {
		return errors.New("--core: " + t.sayRecorded())
	}
	s.raise(exitUnsolved)
	vars := t.formula.NumVars()
	if vars > 0 {
		vars = t.number(cnf.Var(vars - 1).Pos())
	}
	text := fmt.Appendf(nil, "c %s\np cnf %d %d\n", proof.Text, vars, len(proof.Clauses))
	for _, clause := range proof.Clauses {
		text = fmt.Appendf(text, "c %v: %s\n", clause, trace.Write(t.formula, t.view.Clause(clause), mostLiterals))
		for _, lit := range t.view.Clause(clause) {
			text = fmt.Appendf(text, "%d ", t.number(lit))
		}
		text = append(text, "0\n"...)
	}
	_, err := t.out.Write(text)
	return err
}
