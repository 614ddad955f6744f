package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

func (sc *Screen) formulaPanel(s *State) g.Node {
	bar := sc.memo("div", "encodings", s.encodingKey(), func() g.Group { return s.encodingBar() })
	if s.formula == nil {
		return g.Group{bar, s.refusalView()}
	}
	v := &s.viewer
	return g.Group{bar,
		sc.memo("div", "families", [2]any{s.formula, v.filter.family}, s.familiesView),
		sc.rules(s),
		sc.memo("div", "viewer-bar", [...]any{s.shape(), s.sheet.puzzle.Symbols, v.filter, v.selection.Len(), v.readable}, s.viewerBar),
		sc.clauseList(s),
		sc.memo("div", "formula-transport", [...]any{s.formula, v.filter, v.current, v.playing, v.speed}, s.formulaTransport),
	}
}

func (s *State) refusalView() g.Node {
	if s.refusal == "" {
		return emptyState("Encoding…", "On a grid this large, the formula follows when you pause.")
	}
	return emptyState("No formula", s.refusal, g.If(s.options.Encoding != encode.Compact, button("Use compact", "use-compact", "")))
}

func (s *State) encodingKey() any {
	return [...]any{s.options, s.shape(), s.ownCNF(), s.external.own, s.popup, s.steps.dpll}
}

// encodingBar is the encoding selector, with whatever else belongs on its line.
func (s *State) encodingBar(more ...g.Node) g.Group {
	chosen, summary := string(s.options.Encoding), s.options.Encoding.Summary()
	if s.ownCNF() {
		chosen, summary = "", "Showing your file "+s.external.own.name+". Choose an encoding to go back to ours."
	} else if s.options.AMO != encode.Pairwise {
		summary += " At most one is written in the " + string(s.options.AMO) + " form."
	}
	return g.Group{
		row(segments("Encoding", "encoding", chosen, optionsOf(encode.Encodings(), encode.Encoding.Summary)...),
			g.Group(more), Span(Class("gap")), s.menu("options", "Options", s.optionsMenu)),
		g.If(s.tab == formulaTab || s.ownCNF(), note(summary)),
	}
}

func (s *State) optionsMenu() g.Node {
	numberings := []option{{value: string(encode.Dense), label: "Dense: 1, 2, 3…"}}
	if s.shape().Size() <= 9 {
		numberings = append(numberings, option{value: string(encode.Decimal), label: "Decimal: 111…999"})
	}
	return Div(Class("form"),
		labelled("At most one", "amo", string(s.options.AMO), optionsOf(encode.AMOs(), nil)...),
		note(s.options.AMO.Summary()),
		labelled("Numbering", "numbering", string(s.options.Numbering), numberings...),
		button("Download with comments", "download-cnf", "comments"),
	)
}

func familyClass(family *encode.Family) string { return "f" + itoa(family.Colour) }

func swatch(family *encode.Family) g.Node { return Span(Class("swatch " + familyClass(family))) }

// familiesView gives the formula's size, and each family's share as a bar and as a filter.
func (s *State) familiesView() g.Group {
	shares := s.formula.Families()
	return g.Group{
		Div(Class("size"),
			P(Strong(g.Text(words.Int(s.formula.NumVars()))), g.Text(" variables · "), Strong(g.Text(words.Int(s.formula.NumClauses()))), g.Text(" clauses")),
			shareBar(shares, s.formula.NumClauses())),
		Div(Class("legend"), Role("group"), Aria("label", "Filter by family"), g.Map(shares, func(share encode.Share) g.Node {
			return Button(Type("button"), Class("chip"), click("filter-family", share.Family.ID), Title(share.Family.Words),
				flag("pressed", s.viewer.filter.family == share.Family.ID),
				swatch(share.Family), g.Text(share.Family.Name), Small(g.Text(words.Int(share.Clauses))))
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
		parts = append(parts, g.El("rect", Class(familyClass(share.Family)), g.Attr("x", percent(before)), Width(percent(share.Clauses)), Height("100%")))
		before += share.Clauses
	}
	return g.El("svg", Class("shares"), Aria("hidden", "true"), parts)
}

// rules shows the rule behind the clause in hand, and opens to show every rule of the encoding.
func (sc *Screen) rules(s *State) g.Node {
	shares := s.formula.Families()
	family := shares[min(1, len(shares)-1)].Family
	if k := s.viewer.current; k >= 0 {
		family = s.formula.FamilyOf(k)
	} else if listed := s.viewer.selection; s.viewer.filter.family != "" && listed.Len() > 0 {
		family = s.formula.FamilyOf(listed.At(0))
	}
	return Div(ID("rules"),
		sc.memo("div", "rule", family, func() g.Group { return g.Group{Class("rule"), ruleView(family, "")} }),
		Details(ID("all-rules"), Summary(g.Text("All rules")), Div(ID("rule-list"), scroller("All rules"),
			sc.part("p", "rule-key", Class("note"), g.Text(s.variableKey())),
			g.Map(shares, func(share encode.Share) g.Node {
				return sc.memo("div", "rule-"+share.Family.ID, share, func() g.Group {
					return g.Group{Class("rule"), ruleView(share.Family, words.Count(share.Clauses, "clause"))}
				})
			}))))
}

func ruleView(family *encode.Family, count string) g.Node {
	return g.Group{P(swatch(family), g.Text(family.Words), g.If(count != "", Small(g.Text(count)))), mathML(family.Notation)}
}

// variableKey says how to read the rules' notation and the variables' numbers.
func (s *State) variableKey() string {
	n := s.shape().Size()
	key := "x with subscript ijk says that row i, column j holds digit k, and n is " + itoa(n) + ". "
	switch {
	case s.ownCNF():
		return key
	case s.options.Numbering == encode.Decimal:
		key += "Its DIMACS number is 100i + 10j + k."
	case s.options.Encoding == encode.Compact:
		key += "Only the candidates that the givens leave open get a number, in reading order."
	default:
		key += "Its DIMACS number is " + itoa(n*n) + "(i−1) + " + itoa(n) + "(j−1) + k."
	}
	if s.options.AMO != encode.Pairwise {
		key += " The formulas show each at-most-one rule pairwise; the clauses state it in the " + string(s.options.AMO) + " form. " + s.options.AMO.Summary()
	}
	return key
}

func (s *State) formulaTransport() g.Group {
	v := &s.viewer
	place := words.Count(v.selection.Len(), "clause")
	spokenClause := ""
	if at, listed := v.selection.Position(v.current); listed {
		place = words.Int(at+1) + " of " + words.Int(v.selection.Len())
		spokenClause = when(!v.playing, "Clause "+itoa(v.current+1)+": "+s.formula.Explain(v.current).Text)
	}
	return g.Group{Class("row transport"), Role("group"), Aria("label", "Step through the clauses"),
		iconButton(firstIcon, "First clause", "move-clause", "first"),
		iconButton(previousIcon, "Previous clause", "move-clause", "previous"),
		playButton(v.playing, "move-clause"),
		iconButton(nextIcon, "Next clause", "move-clause", "next"),
		iconButton(lastIcon, "Last clause", "move-clause", "last"),
		button("Next family", "move-clause", "family"),
		s.speedPicker(),
		Span(Class("gap place"), g.Text(place)),
		button("Copy", "copy-cnf", ""), button("Download", "download-cnf", ""),
		Span(Class("spoken"), Aria("live", "polite"), g.Text(spokenClause)),
	}
}

func (s *State) speedPicker() g.Node {
	options := make([]option, len(speeds))
	for i, speed := range speeds {
		options[i] = option{value: itoa(speed), label: itoa(speed) + "/s"}
	}
	return dropdown("Speed of play", "speed", itoa(s.viewer.speed), options...)
}
