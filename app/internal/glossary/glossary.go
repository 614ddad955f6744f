// Package glossary explains the terms of the page: in Help, and under the pointer where they are used.
package glossary

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
)

// An entry explains a term. Its name may list others between commas.
type entry struct{ name, text string }

// A topic is the terms that a tab uses.
type topic struct {
	title   string
	tabs    []page.Tab
	entries []entry
}

var topics = []topic{
	{"The formula", []page.Tab{page.FormulaTab, page.CheckerTab}, []entry{
		{"SAT", "The problem of making a formula true by choosing true or false for each variable. A SAT solver is a program for it."},
		{"Variable", "One yes-or-no fact, such as “row 4, column 7 holds 5”, written r4c7=5. An auxiliary variable is one that an encoding adds for its own bookkeeping."},
		{"Literal", "A variable or its denial: r4c7=5, r4c7≠5; a, ¬a."},
		{"Clause", "Literals of which at least one must be true. ∨ means “or”."},
		{"CNF, DIMACS", "A formula made of clauses that must all hold, and its file format: a header, then each clause as numbers that end with 0."},
		{"Model", "A choice of values that makes every clause true."},
		{"Satisfiable, unsatisfiable", "With a model, and without one."},
		{"Encoding", "A way to state the rules as clauses. Minimal, efficient and extended are the textbook’s; compact leaves out what the givens settle; triad adds variables for where a box meets a line."},
		{"Family", "The clauses of one rule."},
		{"At most one", "That no two of some literals are true. Pairwise forbids each pair; the other forms use fewer clauses, and auxiliary variables."},
		{"Numbering", "Which number each variable has in the file."},
		{"Redundant", "A clause or a given that follows from the others."},
		{"Counterexample, witness", "A grid on which a formula and the rules disagree. A formula that allows an invalid grid is too weak; one that rules out a valid grid is too strong."},
	}},
	{"The search", []page.Tab{page.StepsTab}, []entry{
		{"Unit propagation, deduction", "When all but one of a clause’s literals are false, the clause is unit, and the last literal must be true. The clause is that literal’s reason."},
		{"Decision", "A guess, made when propagation stalls."},
		{"Trail, level", "The literals made true so far, in order. Each decision opens a new level; level 0 needs no guess."},
		{"Conflict", "A clause whose literals are all false: some guess was wrong."},
		{"Implication graph", "The facts that led to a conflict, each with arrows from those that forced it."},
		{"Resolution", "From “A or x” and “B or not x” follows “A or B”. So a literal can be replaced by the causes of its being false."},
		{"Cut", "A line through the graph, with the guesses on one side and the conflict on the other. The facts whose arrows cross it cannot all hold."},
		{"First UIP", "The fact nearest to a conflict through which every path from the last guess runs: the first unique implication point."},
		{"Learned clause", "The denial of the facts at a cut. It follows from the formula, and stops that conflict from coming again."},
		{"Backjump", "Undoing levels, back to the earliest at which the learned clause forces something."},
		{"DPLL, CDCL, flip", "After a conflict, DPLL flips its last guess. CDCL, conflict-driven clause learning, learns a clause and backjumps."},
		{"Watched literal", "The solver looks at a clause only when one of two chosen literals turns false, and then tries to watch another."},
		{"Activity", "A variable’s score for having been in recent conflicts. Each conflict bumps it, and the solver decides on the highest."},
		{"Restart", "Dropping every guess, and keeping what was learned."},
		{"Proof, DRUP", "The learned clauses of a run without a model, in an order that a checker can follow."},
	}},
	{"The puzzle", []page.Tab{page.AnswersTab}, []entry{
		{"Given, entry", "A digit of the puzzle itself, and one that you have written."},
		{"Candidate", "A digit that a cell may still take. A true candidate appears in some solution."},
		{"House", "Cells that hold each digit once: a row, a column, a box or a region."},
		{"Naked single, hidden single", "Naked: a cell with one candidate left. Hidden: a digit with one place left in a house."},
		{"Locked candidate", "A digit whose places in one house all lie in a second one, so that the rest of the second cannot have it."},
		{"Strong link, weak link", "Of two candidates, at least one is true; at most one is. A chain takes them in turn."},
		{"Blocking clause", "The clause that forbids one solution and no other, to find the next or to show that there is none."},
		{"Variant", "A Sudoku with other regions or further rules, such as cages and thermometers."},
	}},
	{"The engines", []page.Tab{page.CompareTab}, []entry{
		{"Engine", "What Solve runs. gophersat is a public SAT solver, and cdcl is ours. rules works on the grid with no formula, hybrid tries it before cdcl, and backtrack is plain trial and error."},
		{"Median", "The time that half of the puzzles beat."},
		{"Cactus plot", "For each time, how many puzzles an engine solves within it."},
	}},
}

// find returns the entry for a term, which may be in the plural.
func find(term string) (entry, bool) {
	for _, topic := range topics {
		for _, e := range topic.entries {
			for name := range strings.SplitSeq(e.name, ", ") {
				if strings.EqualFold(name, term) || strings.EqualFold(name+"s", term) {
					return e, true
				}
			}
		}
	}
	return entry{}, false
}

// Anchor names the element of View that has a term, or is empty.
func Anchor(term string) string {
	e, found := find(term)
	return ui.When(found, e.id())
}

func (e entry) id() string {
	first, _, _ := strings.Cut(strings.ToLower(e.name), ",")
	return "term-" + strings.ReplaceAll(first, " ", "-")
}

// Define explains a term, or is empty.
func Define(term string) string {
	e, _ := find(term)
	return e.text
}

// Tip makes an element explain a term under the pointer, if there is such a term.
func Tip(term string) g.Node {
	text := Define(term)
	return g.If(text != "", g.Group{Title(text), Data("term", "")})
}

// Word is a term in running text, with its Tip.
func Word(term string) g.Node { return Span(Tip(term), g.Text(term)) }

// View lists the terms that a tab uses, or else all the others.
func View(tab page.Tab, used bool) g.Node {
	return g.Map(topics, func(t topic) g.Node { return g.Iff(slices.Contains(t.tabs, tab) == used, t.view) })
}

func (t topic) view() g.Node {
	return Section(H3(g.Text(t.title)), Dl(g.Map(t.entries, func(e entry) g.Node {
		return g.Group{Dt(ID(e.id()), TabIndex("-1"), g.Text(e.name)), Dd(g.Text(e.text))}
	})))
}
