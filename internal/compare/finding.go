package compare

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

// Finding says in one sentence what the data shows, and in another what a change to the formula did.
func (r Report) Finding() string { return r.fastest() + r.effectOfChange() }

// effectOfChange sets the first changed formula that fares otherwise, or else the first, against its original.
func (r Report) effectOfChange() (first string) {
	ran := r.Ran()
	for k := 1; k < len(ran); k++ {
		was, now := &r.Results[ran[k-1]], &r.Results[ran[k]]
		original := now.Choice
		if original.Without, original.Add = "", ""; !now.Choice.Changed() || original != was.Choice {
			continue
		}
		text := " With the change, " + original.Label()
		switch {
		case now.Invalid > 0:
			return text + " gives an invalid grid for " + words.Count(now.Invalid, "puzzle") + ", so it is not ranked."
		case r.strays(now):
			return text + " finds no solution for " + words.Count(now.Unsolvable, "puzzle") + ", against " + words.Int(was.Unsolvable) + ", so it is not ranked."
		case now.Conflicts.Reported:
			mean := func(c Counter) string { return strconv.FormatFloat(math.Round(100*c.Mean)/100, 'f', -1, 64) }
			text += " meets " + mean(now.Conflicts) + " conflicts a puzzle, against " + mean(was.Conflicts) + "."
			if now.Conflicts.Mean != was.Conflicts.Mean {
				return text
			}
			first = cmp.Or(first, text)
		}
	}
	return first
}

// fastest calls a choice faster than another only where the difference is beyond the noise.
func (r Report) fastest() string {
	sat, direct := r.ranked()
	if len(sat) == 0 {
		sat, direct = direct, nil
	}
	if len(sat) == 0 {
		if len(r.Ran()) > 0 {
			return "Every formula that ran is changed into something other than Sudoku, so none is ranked."
		} else if r.Done > 0 {
			return "Every choice was refused, because its formula is too large."
		}
		return "No puzzle has been through every choice yet."
	}
	sentence := "On " + r.scope() + ", "
	best := sat[0]
	switch {
	case best.TimedOut > 0:
		return sentence + r.timeOuts(slices.Concat(sat, direct)) + "."
	case r.Repeats == 0 && len(sat)+len(direct) > 1:
		return sentence + best.Choice.Label() + " took " + pace(best) +
			", but with one timing each the noise is unknown, so no choice is called the fastest."
	}
	sentence += r.race(sat, len(direct) > 0)
	if len(direct) > 0 {
		sentence += "; " + r.yardstick(direct[0], best)
	}
	return sentence + "."
}

// ranked lists the SAT choices and the direct ones, fastest first. External
// solvers, whose time is largely start-up, are ranked only among themselves.
func (r Report) ranked() (sat, direct []*Result) {
	ran := r.Ran()
	sortFew(ran, func(a, b int) bool { return r.Results[a].Time.Mean < r.Results[b].Time.Mean })
	var external []*Result
	for _, i := range ran {
		switch result := &r.Results[i]; {
		case r.strays(result):
		case result.Choice.External != "":
			external = append(external, result)
		case result.Choice.Direct():
			direct = append(direct, result)
		default:
			sat = append(sat, result)
		}
	}
	if len(sat) == 0 && len(external) > 0 {
		return external, nil
	}
	return sat, direct
}

// strays reports whether a changed formula gave other answers than Sudoku's. Its
// time is then that of another problem, and is not ranked.
func (r Report) strays(result *Result) bool {
	return result.Invalid > 0 || result.Choice.Add != "" && slices.ContainsFunc(r.Results, func(other Result) bool {
		return !other.Choice.Changed() && result.Unsolvable > other.Unsolvable+other.TimedOut && other.Refused == ""
	})
}

// beats reports whether a is faster than b beyond the noise: by more than their
// two spreads together, a margin that is widened where few repeats back it.
func (r Report) beats(a, b *Result) bool {
	const leastSpread = 0.025 // repeats do not show luck in memory layout
	if r.Repeats == 0 || a.TimedOut > 0 {
		return false
	}
	widening := 1 + 8/math.Sqrt(float64(r.Repeats))
	margin := (max(a.Spread, leastSpread) + max(b.Spread, leastSpread)) * widening
	return float64(a.Time.Mean)*(1+margin) < float64(b.Time.Mean)
}

// race words the order of results, which are fastest first.
func (r Report) race(results []*Result, sayOfSAT bool) string {
	best := results[0]
	if len(results) == 1 {
		return best.Choice.Label() + " takes " + pace(best)
	}
	var level []string
	var beaten []*Result
	for _, other := range results[1:] {
		if r.beats(best, other) {
			beaten = append(beaten, other)
		} else {
			level = append(level, other.Choice.Label())
		}
	}
	if len(level) > 0 {
		if len(level) > 3 {
			level = append(level[:2], words.Count(len(level)-2, "other"))
		}
		text := best.Choice.Label() + " takes " + pace(best) + ", within the noise of " + words.List(level, "and")
		if len(beaten) > 0 {
			text += ", but " + lead(best, baseline(best, beaten))
		}
		return text
	}
	text := best.Choice.Label() + " is the fastest"
	if sayOfSAT {
		text += " SAT choice"
	}
	text += " at " + pace(best) + ", " + lead(best, beaten[0])
	if len(beaten) > 1 {
		text += " and " + lead(best, baseline(best, beaten[1:]))
	}
	return text
}

// baseline picks the one of others, fastest first, that best is most usefully
// set against: the same solver on the minimal encoding, or else the slowest.
func baseline(best *Result, others []*Result) *Result {
	for _, other := range others {
		if other.Choice.Solver() == best.Choice.Solver() && other.Choice.Formula() == string(encode.Minimal) {
			return other
		}
	}
	return others[len(others)-1]
}

// yardstick words how the best direct solver stands to the best SAT choice.
func (r Report) yardstick(direct, sat *Result) string {
	text := direct.Choice.Label() + ", which uses no SAT, "
	switch {
	case r.beats(direct, sat):
		return text + "is " + lead(direct, sat)
	case r.beats(sat, direct):
		return text + "takes " + ratio(sat, direct) + " as long"
	case direct.TimedOut > 0:
		return text + "ran out of time on " + words.Int(direct.TimedOut)
	}
	return text + "is within the noise of " + sat.Choice.Label()
}

// timeOuts words a run whose means say little, being cut off by the time limit.
func (r Report) timeOuts(results []*Result) string {
	sortFew(results, func(a, b *Result) bool { return a.TimedOut < b.TimedOut })
	most, fewest := results[0], results[len(results)-1]
	finished := func(result *Result) string { return words.Int(r.Done - result.TimedOut) }
	limit := " within " + words.Duration(r.Plan.Timeout)
	switch {
	case len(results) == 1:
		return most.Choice.Label() + " finished " + finished(most) + limit
	case most.TimedOut == fewest.TimedOut:
		return "each choice finished " + finished(most) + limit + ", so none is called the fastest"
	}
	return most.Choice.Label() + " finished " + finished(most) + limit + " and " + fewest.Choice.Label() + " " +
		finished(fewest) + ", but time-outs hide the true means, so none is called the fastest"
}

func (r Report) scope() string {
	if r.Complete() {
		return words.Count(r.Done, "puzzle")
	}
	return "the first " + words.Int(r.Done) + " of " + words.Count(r.Total, "puzzle")
}

func pace(result *Result) string {
	text := words.Duration(result.Time.Mean) + " a puzzle"
	if result.Choice.External != "" {
		text += " (process start-up included)"
	}
	return text
}

func lead(fast, slow *Result) string {
	return ratio(fast, slow) + " as fast as " + slow.Choice.Label()
}

// ratio writes how many times as long slow takes: "2.4×".
func ratio(fast, slow *Result) string {
	times := float64(slow.Time.Mean) / float64(max(fast.Time.Mean, 1))
	text := strconv.FormatFloat(times, 'f', 1, 64) + "×"
	if times >= 9.95 {
		text = words.Int(int64(math.Round(times))) + "×"
	}
	if slow.TimedOut > 0 {
		return "at least " + text
	}
	return text
}

// Pair suggests two positions in Results to scatter: a baseline and the
// fastest SAT choice, or failing that any two that ran.
func (r Report) Pair() (x, y int, ok bool) {
	ran := r.Ran()
	if len(ran) < 2 {
		return -1, -1, false
	}
	sat, _ := r.ranked()
	if len(sat) < 2 {
		return ran[0], ran[1], true
	}
	position := func(result *Result) int {
		return slices.IndexFunc(r.Results, func(other Result) bool { return other.Choice == result.Choice })
	}
	return position(baseline(sat[0], sat[1:])), position(sat[0]), true
}
