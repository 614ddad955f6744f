package viewer

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

func swatch(family *encode.Family) g.Node { return Span(Class("swatch " + board.FamilyColour(family))) }

// families gives the formula's size, and each family's share as a bar and as a filter.
func (m *Model) families(formula *encode.Formula) g.Group {
	shares := formula.Families()
	return g.Group{
		Div(ID("formula-size"), Class("size"),
			P(Strong(g.Text(words.Int(formula.NumVars()))), g.Text(" variables · "), Strong(g.Text(words.Int(formula.NumClauses()))), g.Text(" clauses")),
			shareBar(shares, formula.NumClauses())),
		Div(ID("legend"), Class("legend"), Role("group"), Aria("label", "Filter by family"), g.Map(shares, func(share encode.Share) g.Node {
			family, pressed := share.Family, m.filter.family == share.Family.ID
			return ui.Memo("button", "chip-"+family.ID, [...]any{share, pressed}, func() g.Group {
				return g.Group{Type("button"), Class("chip"), ui.OnClick(toggleFamily{id: family.ID}), Title(family.Words), ui.Flag("pressed", pressed),
					swatch(family), g.Text(family.Name), Small(g.Text(words.Int(share.Clauses)))}
			})
		})),
	}
}

func shareBar(shares []encode.Share, total int) g.Node {
	var parts g.Group
	percent := func(clauses int) string {
		return strconv.FormatFloat(100*float64(clauses)/float64(max(total, 1)), 'f', 2, 64) + "%"
	}
	before := 0
	for _, share := range shares {
		parts = append(parts, g.El("rect", Class(board.FamilyColour(share.Family)), g.Attr("x", percent(before)), Width(percent(share.Clauses)), Height("100%")))
		before += share.Clauses
	}
	return g.El("svg", Class("shares"), Aria("hidden", "true"), parts)
}

// rules shows the rule behind the clause in hand, and opens to show every rule of the encoding.
func (m *Model) rules(f *page.Facts) g.Node {
	shares := f.Formula.Families()
	family := shares[min(1, len(shares)-1)].Family
	if m.current >= 0 {
		family = f.Formula.FamilyOf(m.current)
	} else if m.filter.family != "" && m.listed.Len() > 0 {
		family = f.Formula.FamilyOf(m.listed.At(0))
	}
	return ui.Part("div", "rules",
		ui.Memo("div", "rule", family, func() g.Group { return ruleView(family, "") }),
		Details(ID("all-rules"), Summary(g.Text("All rules")), Div(ID("rule-list"), ui.Scroller("All rules"),
			ui.Part("p", "rule-key", Class("note"), g.Text(variableKey(f))),
			g.Map(shares, func(share encode.Share) g.Node {
				return ui.Memo("div", "rule-"+share.Family.ID, share, func() g.Group { return ruleView(share.Family, words.Count(share.Clauses, "clause")) })
			}))))
}

func ruleView(family *encode.Family, count string) g.Group {
	return g.Group{Class("rule"), P(swatch(family), g.Text(family.Words), g.If(count != "", Small(g.Text(count)))), clauses.MathML(family.Notation)}
}

// variableKey says how to read the rules' notation and the variables' numbers.
func variableKey(f *page.Facts) string {
	n, options := f.Size(), f.Options
	key := fmt.Sprintf("x with subscript ijk says that row i, column j holds digit k, and n is %d. ", n)
	switch {
	case f.Own != nil:
		return key
	case options.Numbering == encode.Decimal:
		key += "Its DIMACS number is 100i + 10j + k."
	case options.Encoding == encode.Compact:
		key += "Only the candidates that the givens leave open get a number, in reading order."
	default:
		key += fmt.Sprintf("Its DIMACS number is %d(i−1) + %d(j−1) + k.", n*n, n)
	}
	if options.AMO != encode.Pairwise {
		key += " The formulas show each at-most-one rule pairwise; the clauses state it in the " + string(options.AMO) + " form. " + options.AMO.Summary()
	}
	return key
}
