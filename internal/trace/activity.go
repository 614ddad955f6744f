package trace

import (
	"slices"
	"strconv"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// faintest is the weight below which a conflict's bumps are left out of an activity.
const faintest = 1e-9

// An Activity is a variable's score for deciding. The latest conflict adds 1 to
// each variable that took part, and each earlier one a little less than the next.
type Activity struct {
	Var    cnf.Var
	Score  float64
	Bumped bool // by the latest conflict
}

// A Ranking is how the variables stand at a step.
type Ranking struct {
	// Text says why the solver took the step's decision, or else what activities are for.
	Text string
	// Top holds the most active variables; at a decision, of those that were open.
	Top []Activity
	// Bumped lists the variables of the latest conflict, which is at step Conflict.
	Bumped     []cnf.Var
	Conflict   int
	BumpedText string // says so in a sentence, or is empty
}

// Ranking returns the activities once a step is taken, with at most n in Top.
func (v *View) Ranking(step, n int) Ranking {
	s, r := v.At(step), v.recording
	var ranking Ranking
	scores, bumped := make([]float64, v.formula.NumVars()), make([]bool, v.formula.NumVars())
	latest := min(s.totals.Conflicts, len(r.BumpEnds)) - 1
	for i, weight := latest, 1.0; i >= 0 && weight > faintest; i, weight = i-1, weight*r.Decay {
		start, end := span(r.BumpEnds, i)
		for _, variable := range r.Bumps[start:end] {
			if scores[variable] += weight; i == latest {
				ranking.Bumped, ranking.Conflict = append(ranking.Bumped, cnf.Var(variable)), int(r.Conflicts[i])
				bumped[variable] = true
			}
		}
	}
	decided := cnf.Var(-1)
	if s.kind.Guesses() {
		decided = s.news()[0].Lit.Var()
	}
	// The leaders so far stay in order. Two are needed to tell of a tie, and the decided one leads those that it ties with.
	for variable, score := range scores {
		a := Activity{cnf.Var(variable), score, bumped[variable]}
		if score == 0 || decided >= 0 && !s.wasOpen(a.Var) {
			continue
		}
		place := len(ranking.Top)
		for place > 0 && (score > ranking.Top[place-1].Score || score == ranking.Top[place-1].Score && a.Var == decided) {
			place--
		}
		ranking.Top = slices.Insert(ranking.Top, place, a)[:min(len(ranking.Top)+1, max(n, 2))]
	}
	ranking.Text = v.sayPreference(s, scores, ranking.Top)
	ranking.BumpedText = v.sayBumped(ranking.Bumped, ranking.Conflict)
	ranking.Top = ranking.Top[:min(n, len(ranking.Top))]
	return ranking
}

func (v *View) sayBumped(bumped []cnf.Var, conflict int) string {
	const mostNamed = 12
	var named []string
	first := slices.Clone(bumped[:min(len(bumped), mostNamed)])
	slices.Sort(first)
	for _, variable := range first {
		named = append(named, v.formula.Name(variable.Pos()))
	}
	switch {
	case len(bumped) == 0:
		return ""
	case len(bumped) > mostNamed:
		named = append(named, words.Int(len(bumped)-mostNamed)+" more")
	}
	return "The conflict at step " + words.Int(conflict) + " bumps " + words.List(named, "and") + "."
}

// wasOpen reports whether a variable had no value before the current step.
func (s *State) wasOpen(v cnf.Var) bool {
	f := s.Fact(v)
	return f == nil || int(f.Step) == s.step
}

// SayScore writes an activity: "1.95".
func SayScore(score float64) string {
	if score > 0 && score < 0.005 {
		return "under 0.01"
	}
	return strconv.FormatFloat(score, 'f', 2, 64)
}

func (v *View) sayPreference(s *State, scores []float64, open []Activity) string {
	r := v.recording
	switch {
	case s.kind == Chosen:
		return "You took this decision, so activity played no part."
	case s.kind != Decision && r.DPLL:
		return "DPLL analyses no conflict, so every activity stays 0."
	case s.kind != Decision && (s.totals.Conflicts == 0 || len(r.BumpEnds) == 0):
		return "Every activity is still 0. A conflict adds 1 to each variable that its analysis meets, and the solver prefers to decide on active variables."
	case s.kind != Decision:
		return "A conflict adds 1 to each variable that its analysis meets. Each earlier conflict counts " +
			SayScore(r.Decay) + " times as much as the next, and the solver prefers to decide on active variables."
	}
	lit, decision := s.news()[0].Lit, s.totals.Decisions-1
	if clause := Ref(r.PreferredClauses[decision]); clause != NoClause {
		left := slices.DeleteFunc(distinct(s.Clause(clause)), func(lit cnf.Lit) bool { return !s.wasOpen(lit.Var()) })
		text := "Until it first restarts, the solver guesses where the options are fewest: " + clause.String() + " has only " + Spell(len(left)) + " literals left. "
		if scores[lit.Var()] == 0 {
			return text + "None has been in a recent conflict, so it tries " + s.formula.Name(lit) + "."
		}
		return text + "None is more active than " + s.formula.Name(lit) + ", at " + SayScore(scores[lit.Var()]) + "."
	}
	active := cnf.Var(r.PreferredVars[decision])
	name := s.formula.Name(active.Pos())
	text := "The most active open variable is " + name + ", at " + SayScore(scores[active])
	switch {
	case r.DPLL && r.Textbook:
		text = "DPLL keeps no activities, so the solver takes the first open variable, " + name
	case s.totals.Conflicts == 0 && r.Textbook:
		text = "There has been no conflict, so every activity is 0, and the solver takes the first open variable, " + name
	case scores[active] == 0:
		text = "No open variable has been in a recent conflict, so the solver takes the next in its queue, " + name
	case len(open) > 1 && open[1].Score == scores[active]:
		text += ", tied with others"
	}
	const closest = "where the search came closest to a model."
	switch {
	case lit.Var() != active:
		return text + ". It tries the rival " + s.formula.Name(lit) + ", which held " + closest
	case r.PreferredSaved[decision] != 0:
		return text + ". It tries true, as the variable was " + closest
	case lit.Negative():
		return text + ". It tries false, its default."
	}
	return text + ". It tries true, since false would force next to nothing."
}
