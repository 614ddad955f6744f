package clauses

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

// Keys is the zone of keys pressed on a Listing.
const Keys = "clauses"

const overscan = 4 // rows drawn beyond each edge of the window

// A Listing is some clauses of the page's formula, as their owner wants them shown.
type Listing struct {
	Listed  encode.Selection
	Current int // a clause, or -1
	Truth   Truth
	// Ending is the last column of a clause's row, with any handlers for the row.
	Ending func(k int, lits []cnf.Lit, meaning encode.Meaning) g.Node
	// Key is all that Truth and Ending depend on, beside the formula and Current.
	Key any

	Scrolled, Resized ui.InputMsg
	WhyEmpty          string
}

func pixels(n float64) string { return strconv.FormatFloat(n, 'f', 1, 64) }

// RowID is the id of a clause's row.
func RowID(k int) string { return "clause-" + strconv.Itoa(k+1) }

// View draws the listing in a window.
func (l Listing) View(w Window, f *page.Facts) g.Node {
	return w.List(Frame{
		Current: l.Current, Clauses: f.Formula.NumClauses(), Scrolled: l.Scrolled, Resized: l.Resized, WhyEmpty: l.WhyEmpty,
		Row: func(position, _ int) (int, g.Node) { return l.Listed.At(position), l.row(position, w.clauseWidth(), f) },
	})
}

// A Frame is a list of any formula's clauses, whose owner draws the rows.
type Frame struct {
	Current, Clauses int // a clause or -1, and how many the formula has
	// Row gives the clause at a position and its row, in which about width characters fit.
	Row               func(position, width int) (k int, row g.Node)
	Scrolled, Resized ui.InputMsg
	WhyEmpty          string
}

// List draws only the rows in and near the window, at their place in a box as tall as the whole list.
func (w Window) List(l Frame) g.Node {
	if w.rows == 0 {
		return Div(ID("no-clauses"), Class("clauses"), ui.Empty("No clauses", l.WhyEmpty))
	}
	return ui.Later("div", "clauses", func() g.Group { return w.list(l) })
}

func (w Window) list(l Frame) g.Group {
	first := max(0, int(w.offset/w.rowHeight())-overscan)
	end := min(w.rows, int(math.Ceil((w.offset+w.height)/w.rowHeight()))+overscan)
	var rows g.Group
	var active g.Node
	for position := first; position < end; position++ {
		k, row := l.Row(position, int((w.width-150)/character))
		if rows = append(rows, row); k == l.Current {
			active = Aria("activedescendant", RowID(k))
		}
	}
	top := w.scrollTop() - (w.offset - float64(first)*w.rowHeight())
	figures := len(strconv.Itoa(l.Clauses))
	return g.Group{Class("clauses"), Role("listbox"), Aria("label", "Clauses"), TabIndex("0"), active, Data("keys", Keys),
		ui.OnScroll(l.Scrolled), ui.OnResize(l.Resized), Data("top", pixels(w.scrollTop())),
		Div(ID("clause-space"), Data("style", "height:"+pixels(min(w.listHeight(), maxScrollHeight))+"px"),
			Div(ID("clause-rows"), Data("style", "top:"+pixels(top)+"px;--figures:"+strconv.Itoa(figures)), rows))}
}

// A rowKey is all that a row's look depends on, beside its clause's number.
type rowKey struct {
	formula                    *encode.Formula
	owner                      any
	position, of, width        int
	current, readable, related bool
}

func (l Listing) row(position, width int, f *page.Facts) g.Node {
	k := l.Listed.At(position)
	lits := f.Formula.Clause(k, nil)
	related := pointedAt(k, lits, f)
	key := rowKey{f.Formula, l.Key, position, l.Listed.Len(), width, k == l.Current, f.Readable, related}
	return ui.Memo("div", RowID(k), key, func() g.Group {
		meaning := f.Formula.Explain(k)
		return g.Group{Role("option"), ui.Flag("selected", key.current), Aria("posinset", strconv.Itoa(position+1)), Aria("setsize", strconv.Itoa(key.of)),
			ui.Classes("clause", board.FamilyColour(meaning.Family), ui.When(related, "related")), page.PointAtClause(k),
			Span(Class("line"), g.Text(strconv.Itoa(k+1))),
			Literals(f.Formula, l.Truth, lits, f.Readable, width),
			Span(Class("meaning"), Title(meaning.Text), g.Text(meaning.Text)),
			l.Ending(k, lits, meaning),
		}
	})
}

// pointedAt reports whether clause k speaks of the cell under the pointer, or states a rule that is there.
func pointedAt(k int, lits []cnf.Lit, f *page.Facts) bool {
	cell := f.Pointer.Cell
	if part := f.Formula.PartOf(k); part != nil && part.Rule >= 0 {
		if slices.Contains(f.Pointer.Rules, part.Rule) || slices.Contains(f.Formula.Puzzle().Rules[part.Rule].Cells, cell) {
			return true
		}
	}
	return cell >= 0 && slices.ContainsFunc(lits, func(lit cnf.Lit) bool { return slices.Contains(f.Formula.Cells(lit.Var()), cell) })
}
