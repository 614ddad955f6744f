package compare

import (
	"slices"
	"strings"

	"sudokusat/solver/engine"
	"sudokusat/solver/words"
)

// Notes says how the figures were taken and what limits them, a sentence or two each.
func (r Report) Notes() []string {
	if r.Done == 0 {
		return nil
	}
	method := "After a warm-up, the choices took turns in shuffled order. "
	switch r.Repeats {
	case 0:
		method += "Each puzzle was timed once."
	case r.Done * (r.Plan.Repeats - 1):
		method += "Each puzzle was timed " + words.Count(r.Plan.Repeats, "time") + ", and its median counts."
	default:
		method += "The budget for repeats ran out after " + words.Count(r.Repeated, "puzzle") + ". Up to there the median of up to " +
			words.Count(r.Plan.Repeats, "timing") + " counts"
		if r.Repeated < r.Done {
			method += "; the rest were timed once"
		}
		method += "."
	}
	notes := []string{method}
	note := func(applies bool, text string) {
		if applies {
			notes = append(notes, text)
		}
	}
	some := func(test func(Result) bool) bool { return slices.ContainsFunc(r.Results, test) }
	note(r.Stretch > 0, "The clock here ticks every "+words.Duration(r.Tick)+", so a short solve was repeated for "+
		words.Duration(r.Stretch)+" and averaged. Repeating one puzzle flatters the fastest solvers.")
	note(some(func(result Result) bool { return result.Choice.External != "" }),
		"An external solver's time includes process start-up and reading the CNF file. Its counts are its own.")
	if i := slices.IndexFunc(r.Results, func(result Result) bool { return result.Choice.Changed() }); i >= 0 {
		notes = append(notes, r.Results[i].Choice.sayChange())
	}
	note(some(func(result Result) bool { return r.strays(&result) }),
		"A changed formula that gave an invalid grid, or lost a solution, solves another problem than Sudoku, and is not ranked.")
	note(some(func(result Result) bool { return result.Choice.Engine == engine.Hybrid }),
		"The sizes beside hybrid are those of the whole puzzle; it encodes only what the rules leave.")
	note(some(func(result Result) bool { return result.TimedOut > 0 }),
		"A time-out counts as the "+words.Duration(r.Plan.Timeout)+" that it ran, and is left out of the search counts.")
	note(r.Sized < r.Done && some(func(result Result) bool { return result.Size.Clauses > 0 }),
		"Formula sizes come from an even sample of "+words.Count(r.Sized, "puzzle")+".")
	note(r.Unconfirmed == 0, "Every solution was checked against the rules and the givens, and every “no solution” confirmed independently.")
	note(r.Unconfirmed > 0, "Every solution was checked against the rules and the givens, but no second solver could confirm “no solution” for "+
		words.Count(r.Unconfirmed, "puzzle")+".")
	return notes
}

func (c Choice) sayChange() string {
	var changes []string
	if c.Without != "" {
		changes = append(changes, "leaves out "+words.List(strings.Split(plain(c.Without), ","), "and"))
	}
	if c.Add != "" {
		changes = append(changes, "has the added rules, for which “no solution” is taken on trust")
	}
	return "A changed formula " + strings.Join(changes, ", and ") + "."
}
