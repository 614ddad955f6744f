package encode

// A Family is the clauses that state one rule. It carries all that a viewer
// needs to present them. Families are shared and must not be changed.
type Family struct {
	ID    string // stable, for links and filters: "row-once"
	Name  string // short, for legends: "Row ≤ 1"
	Words string // the rule in plain words
	// Notation is the textbook formula as space-separated tokens. "⋀i=1..n" and
	// "⋁k=1..n" are big operators with their range, "⋀c∈B" is one with only a
	// lower label, "x_ijk" is a variable with its subscript, and any other
	// token is an operator. An added rule may also have "∑" as a big operator,
	// a condition after its range ("⋀e=1..n;c<e"), numbers, and subscripts that are
	// expressions between commas ("x_r,c+1,d").
	Notation string
	// Source is the rule as Options.Add would state it, where it can.
	Source string
	Line   int // in Options.Add, or 0 for a family of the encoding's own
	Colour int // a position in the viewer's palette

	// build adds the family's constraints to the formula.
	build func(*builder)
}

// A Share is a family with the number of clauses that it has in a formula.
type Share struct {
	Family  *Family
	Clauses int
}

// Families lists the formula's families in clause order, the givens first.
func (f *Formula) Families() []Share {
	if f.Adopted() {
		return f.rules.shares
	}
	return append([]Share{{givens, f.givens.clauses}}, f.rules.shares...)
}

// Offered lists the rule families that the formula has or leaves out, in clause order.
func (f *Formula) Offered() []*Family { return f.offered }

// FamilyOf returns the family of clause k.
func (f *Formula) FamilyOf(k int) *Family {
	c, _ := f.locate(k)
	return c.family
}

// NextFamily returns the first clause after k that belongs to another family.
func (f *Formula) NextFamily(k int) (next int, ok bool) {
	family := f.FamilyOf(k)
	for first, c := range f.each() {
		if first > k && c.family != family {
			return first, true
		}
	}
	return 0, false
}
