package app

import (
	"slices"
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
)

// shownLiterals bounds the literals that are looked at for one clause, since someone's own CNF may have thousands.
const shownLiterals = 300

// literals writes a clause in about width characters, with each literal marked
// as the search or the solution has it.
func (s *State) literals(lits []cnf.Lit, readable bool, width int) g.Node {
	between, end := " ", " 0"
	if readable {
		between, end = " ∨ ", when(len(lits) == 0, "(empty)")
	}
	if len(lits) > shownLiterals {
		lits, end = lits[:shownLiterals], " …"
	}
	names, values := make([]string, len(lits)), make([]trace.Value, len(lits))
	for i, lit := range lits {
		if names[i], values[i] = lit.String(), s.truth(lit); readable {
			names[i] = s.formula.Name(lit)
		}
	}
	var nodes g.Group
	shown, whole := fitting(names, values, utf8.RuneCountInString(between), width-len(end))
	for i, name := range names {
		if !shown[i] && i > 0 && !shown[i-1] {
			continue
		}
		switch nodes = append(nodes, g.Text(when(i > 0, between))); {
		case !shown[i]:
			nodes = append(nodes, g.Text("…"))
		case values[i] == trace.True:
			nodes = append(nodes, Mark(Title("True: "+s.formula.Phrase(lits[i])), g.Text(name)))
		case values[i] == trace.False:
			unsigned := strings.TrimPrefix(name, "-") // the stroke would hide a minus
			nodes = append(nodes, g.Text(when(unsigned != name, "-")), S(g.Text(unsigned)))
		default:
			nodes = append(nodes, g.Text(name))
		}
	}
	return Code(g.If(!whole, Title(strings.Join(names, between)+end)), nodes, g.Text(end))
}

// fitting chooses the literals that fit a width. A true one matters most, and a false one least.
func fitting(names []string, values []trace.Value, between, width int) (shown []bool, whole bool) {
	cost := func(name string) int { return utf8.RuneCountInString(name) + between }
	total := -between
	for _, name := range names {
		total += cost(name)
	}
	if total <= width {
		return slices.Repeat([]bool{true}, len(names)), true
	}
	shown = make([]bool, len(names))
	width -= 2 + between // for the gaps
	for _, value := range []trace.Value{trace.True, trace.Unset, trace.False} {
		for i, name := range names {
			if values[i] == value {
				width -= cost(name)
				shown[i] = width >= 0
			}
		}
	}
	return shown, false
}

func (s *State) truth(lit cnf.Lit) trace.Value {
	if s.tab == stepsTab && s.steps.state != nil {
		return s.steps.state.Value(lit)
	}
	solution, solved := s.solution()
	if !solved {
		return trace.Unset
	}
	switch value, known := s.formula.Value(lit.Var(), solution); {
	case !known:
		return trace.Unset
	case value != lit.Negative():
		return trace.True
	default:
		return trace.False
	}
}
