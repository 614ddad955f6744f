package clauses

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
)

// shownLiterals bounds the literals that are looked at for one clause, since someone's own CNF may have thousands.
const shownLiterals = 300

// A Namer gives literals their names and meanings, as an encode.Formula does.
type Namer interface {
	Name(cnf.Lit) string
	Phrase(cnf.Lit) string
}

// A Truth says how a literal stands, in a search or in a solution.
type Truth func(cnf.Lit) trace.Value

// Literals writes a clause in about width characters, by name if readable, with each literal marked by its truth.
func Literals(namer Namer, truth Truth, lits []cnf.Lit, readable bool, width int) g.Node {
	between, end := " ", " 0"
	if readable {
		between, end = " ∨ ", ui.When(len(lits) == 0, "(empty)")
	}
	if len(lits) > shownLiterals {
		lits, end = lits[:shownLiterals], " …"
	}
	names, values := make([]string, len(lits)), make([]trace.Value, len(lits))
	for i, lit := range lits {
		if names[i], values[i] = lit.String(), truth(lit); readable {
			names[i] = namer.Name(lit)
		}
	}
	var nodes g.Group
	shown, whole := fitting(names, values, utf8.RuneCountInString(between), width-len(end))
	for i, name := range names {
		if !shown[i] && i > 0 && !shown[i-1] {
			continue
		}
		switch nodes = append(nodes, g.Text(ui.When(i > 0, between))); {
		case !shown[i]:
			nodes = append(nodes, g.Text("…"))
		case values[i] == trace.True:
			nodes = append(nodes, Mark(Title("True: "+namer.Phrase(lits[i])), g.Text(name)))
		case values[i] == trace.False:
			nodes = append(nodes, Struck(name))
		default:
			nodes = append(nodes, g.Text(name))
		}
	}
	return Code(g.If(!whole, Title(strings.Join(names, between)+end)), nodes, g.Text(end))
}

// Struck writes a false literal. The stroke spares its sign, which it would hide.
func Struck(name string) g.Node {
	unsigned := strings.TrimLeft(name, "-¬")
	return g.Group{g.If(unsigned != name, Span(Class("sign"), g.Text(strings.TrimSuffix(name, unsigned)))), S(g.Text(unsigned))}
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

// Switch is the control for whether literals are readable.
func Switch(readable bool) g.Node {
	return ui.Segments("Literals", page.ShowNames{}, strconv.FormatBool(readable),
		ui.Choice{Value: "false", Label: "DIMACS", Help: "As a solver reads them: -1 -10 0"},
		ui.Choice{Value: "true", Label: "Readable", Help: "By name: r1c1≠1 ∨ r1c2≠1"})
}

// StatusTag says how a clause stands in a search.
func StatusTag(status trace.Status) g.Node {
	return Span(Class("tag is-"+string(status)), g.Text(string(status)))
}
