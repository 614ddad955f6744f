package stepper

import (
	"fmt"
	"strconv"

	"sudokusat/app/internal/link"
	"sudokusat/app/internal/page"
	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/trace"
)

// Fields are the stepper's part of a link. Clauses that the user wrote are in
// it on any tab, so that a reload keeps them.
func (m *Model) Fields(f *page.Facts) string {
	var text string
	if m.own.on {
		text = m.own.field
	}
	if f.Tab != page.StepsTab || text == "" && (m.own.on || f.Own != nil) {
		return text
	}
	return text + link.Field("dpll", strconv.FormatBool(m.DPLL), "false") + link.Field("textbook", strconv.FormatBool(m.Textbook && !m.own.on), "false") +
		link.Field("choices", link.Escape(m.Choices), "") + link.Field("step", strconv.Itoa(m.At), "0")
}

// Restore goes to the run and the step that a link names. It returns the fields that mean nothing.
func (m *Model) Restore(f link.Fields, c *page.Context) (unknown []string) {
	refuse := func(name string) { unknown = append(unknown, fmt.Sprintf("%s=%.40s", name, f[name])) }
	if m.own.on {
		m.usePuzzle(c)
	}
	if f["cnf"] != "" {
		m.useClauses("", f["cnf"], c)
	} else if f["example"] != "" && !m.useExample(f["example"], c) {
		refuse("example")
	}
	m.Place = Place{DPLL: f["dpll"] == "true", Textbook: f["textbook"] == "true", Choices: f["choices"], At: max(0, f.Number("step"))}
	if !m.own.on && c.Formula != nil { // otherwise the worker is the first to know the variables
		if _, err := trace.ParseChoices(m.Choices, vocabulary.Of(c.Formula)); err != nil {
			m.Choices = ""
			refuse("choices")
		}
	}
	m.recordAgain(nil, c)
	return unknown
}
