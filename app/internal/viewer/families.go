package viewer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/glossary"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

func swatch(family *encode.Family) g.Node { return Span(Class("swatch " + board.FamilyColour(family))) }

// has reports whether a family is in the formula.
func has(formula *encode.Formula, id string) bool {
	return slices.ContainsFunc(formula.Families(), func(share encode.Share) bool { return share.Family.ID == id })
}

// off is the count of clauses of a family that is switched off.
const off = -1

// everyShare lists the formula's families with those that are switched off among them.
func everyShare(formula *encode.Formula) []encode.Share {
	kept := formula.Families()
	if formula.Adopted() {
		return kept
	}
	all, kept := kept[:1:1], kept[1:]
	for _, family := range formula.Offered() {
		if len(kept) > 0 && kept[0].Family.ID == family.ID {
			all, kept = append(all, kept[0]), kept[1:]
		} else {
			all = append(all, encode.Share{Family: family, Clauses: off})
		}
	}
	return all
}

// filtered is the family that the filter names, if the formula has or offers it.
func (m *Model) filtered(formula *encode.Formula) *encode.Family {
	for _, share := range everyShare(formula) {
		if share.Family.ID == m.filter.family {
			return share.Family
		}
	}
	return nil
}

// families gives the formula's size, and each family's share as a bar and as a filter.
func (m *Model) families(formula *encode.Formula, switches bool) g.Group {
	var chips g.Group
	for i, share := range everyShare(formula) {
		family, pressed := share.Family, m.filter.family == share.Family.ID
		chip := Button(ID("chip-"+family.ID), Type("button"), ui.Classes("chip", ui.When(share.Clauses == off, "is-off")), ui.OnClick(toggleFamily{id: family.ID}),
			Title(family.Words), ui.Flag("pressed", pressed), swatch(family), Span(g.Text(family.Name)),
			g.If(share.Clauses != off, Small(g.Text(words.Int(share.Clauses)))), g.If(share.Clauses == off, Span(Class("spoken"), g.Text(" off"))))
		if switches && i > 0 { // the givens are the puzzle
			chip = Span(ID("switched-"+family.ID), Class("switched"), Label(Input(Type("checkbox"), ID("switch-"+family.ID), Aria("label", "Keep "+family.Name),
				ui.OnChange(page.SwitchFamily{ID: family.ID}), g.If(share.Clauses != off, Checked()))), chip)
		}
		chips = append(chips, chip)
	}
	return g.Group{
		Div(ID("formula-size"), Class("size"),
			P(Strong(g.Text(words.Int(formula.NumVars()))), g.Text(" "), glossary.Word("variables"), g.Text(" · "),
				Strong(g.Text(words.Int(formula.NumClauses()))), g.Text(" "), glossary.Word("clauses")),
			shareBar(formula.Families(), formula.NumClauses())),
		Div(ID("legend"), ui.Classes("legend", ui.When(switches, "has-switches")), Role("group"), Aria("label", "Filter by family"), chips),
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

// rules shows the rule behind the clause in hand, and leads to the lab, which has every rule of the encoding.
func (m *Model) rules(f *page.Facts) g.Node {
	shares := f.Formula.Families()
	family := cmp.Or(m.filtered(f.Formula), shares[min(1, len(shares)-1)].Family)
	if m.current >= 0 {
		family = f.Formula.FamilyOf(m.current)
	}
	ours := f.Own == nil && !f.Borrowed
	return ui.Part("div", "rules",
		ui.Memo("div", "rule", family, func() g.Group { return ruleView(family, "") }),
		g.If(ours, ui.Button("Change the rules", page.ToggleLab{}, ID("lab-toggle"), Class("disclosure"), ui.Flag("expanded", f.InLab))),
		g.If(f.InLab, P(ID("rule-source"), g.If(family.Source != "" && family.Line == 0, g.Group{
			Code(g.Text(family.Source)), ui.Quiet("Edit a copy", page.CopyFamily{ID: family.ID})}))),
		g.Iff(f.InLab || !ours, func() g.Node { return allRules(f) }))
}

func allRules(f *page.Facts) g.Node {
	return Details(ID("all-rules"), Summary(g.Text("All rules")), Div(ID("rule-list"), ui.Scroller("All rules"),
		ui.Part("p", "rule-key", Class("note"), g.Text(variableKey(f))),
		g.Map(f.Formula.Families(), func(share encode.Share) g.Node {
			return ui.Memo("div", "rule-"+share.Family.ID, share, func() g.Group { return ruleView(share.Family, words.Count(share.Clauses, "clause")) })
		})))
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
