package notation

import (
	"slices"
	"strings"
)

// A parser reads one line by this grammar:
//
//	rule      = statement end
//	statement = "for" names statement | ("at most one" | "exactly one") names literal | clause
//	clause    = item {"or" item}
//	item      = ("some" | "at least one") names clause | "(" clause ")" | literal
//	literal   = "not" literal | "(" literal ")" | "x" "(" number "," number "," number ")" | cell ("=" | "!=") number
//	names     = binding {"," binding} ":"
//	binding   = name ["in" number ".." number] ["if" condition]
type parser struct {
	tokens  []token
	next    int
	depth   int
	factors int      // of the expression in hand
	names   []string // those in scope; an expansion keeps their values in the same order
	typeset []string
}

// An action states something, or adds literals to the statement in hand.
type action = func(*expansion)

func (p *parser) peek() string { return p.tokens[p.next].text }

// accept takes the words if they all come next.
func (p *parser) accept(texts ...string) bool {
	for i, text := range texts {
		if p.tokens[p.next+i].text != text {
			return false
		}
	}
	p.next += len(texts)
	return true
}

func (p *parser) expect(text, what string) {
	if !p.accept(text) {
		p.unexpected(what)
	}
}

func (p *parser) unexpected(what string) {
	t := p.tokens[p.next]
	fail(t.column, "expected %s, but found %v", what, t)
}

func (p *parser) write(tokens ...string) { p.typeset = append(p.typeset, tokens...) }

// descend bounds the recursion. The caller defers what it returns.
func (p *parser) descend() func() {
	if p.depth++; p.depth > maxDepth || len(p.names) > maxDepth {
		fail(p.tokens[p.next].column, "the rule is nested deeper than the limit of %d", maxDepth)
	}
	return func() { p.depth-- }
}

func (p *parser) rule() action {
	run := p.statement()
	switch t := p.tokens[p.next]; t.text {
	case end:
	case "and":
		fail(t.column, "a clause joins its literals with “or”: put what follows “and” on a line of its own")
	case "->":
		fail(t.column, "write “a implies b” as “not a or b”")
	case "or":
		fail(t.column, "“at most one” and “exactly one” count a single literal, so no “or” can follow")
	default:
		p.unexpected("“or” or the end of the line")
	}
	return run
}

func (p *parser) statement() action {
	switch {
	case p.accept("for"):
		return p.quantified("⋀", p.statement)
	case p.accept("at", "most", "one"):
		return p.counted(Statement{AtMostOne: true}, "≤")
	case p.accept("exactly", "one"):
		return p.counted(Statement{AtMostOne: true, AtLeastOne: true}, "=")
	}
	return states(Statement{AtLeastOne: true}, p.clause())
}

func (p *parser) counted(kind Statement, sign string) action {
	collect := p.quantified("∑", p.literal)
	p.write(sign, "1")
	return states(kind, collect)
}

func (p *parser) clause() action {
	defer p.descend()()
	start, items := len(p.typeset), []action{p.item()}
	for p.accept("or") {
		p.write("∨")
		items = append(items, p.item())
	}
	if len(items) > 1 && start > 0 {
		p.typeset = append(slices.Insert(p.typeset, start, "("), ")")
	}
	return func(e *expansion) {
		for _, item := range items {
			item(e)
		}
	}
}

func (p *parser) item() action {
	switch {
	case p.accept("some"), p.accept("at", "least", "one"):
		return p.quantified("⋁", p.clause)
	case p.accept("("):
		inner := p.clause()
		p.expect(")", "“or” or “)”")
		return inner
	}
	return p.literal()
}

func (p *parser) literal() action { return p.signedLiteral(false) }

func (p *parser) signedLiteral(negative bool) action {
	defer p.descend()()
	t := p.tokens[p.next]
	var indices [3]expression
	switch row, column, isCell := t.cell(); {
	case p.accept("not"):
		return p.signedLiteral(!negative)
	case p.accept("("):
		inner := p.signedLiteral(negative)
		p.expect(")", "“)” after one literal")
		return inner
	case p.accept("x", "("), p.accept("X", "("):
		for i, after := range []string{",", ",", ")"} {
			indices[i] = p.number()
			p.expect(after, "“"+after+"”, as in x(row, column, digit)")
		}
	case isCell:
		p.next++
		if p.accept("!=") {
			negative = !negative
		} else {
			p.expect("=", "“=” or “!=” and a digit")
		}
		indices = [3]expression{constant(row, t.column), constant(column, t.column), p.number()}
	case p.accept("at"):
		fail(t.column, "expected “at most one” to start the rule or follow a “for”, or else “at least one”")
	default:
		p.unexpected("a literal such as r1c2=5 or x(r,c,d)")
	}
	if negative {
		p.write("¬")
	}
	subscript := indices[0].typeset + "," + indices[1].typeset + "," + indices[2].typeset
	if len(subscript) == len("r,c,d") {
		subscript = strings.ReplaceAll(subscript, ",", "")
	}
	p.write("x_" + subscript)
	names := slices.Clone(p.names)
	return func(e *expansion) { e.addLiteral(&indices, negative, names) }
}

// quantified reads names and then the body, which is run for all their values.
func (p *parser) quantified(sign string, body func() action) action {
	defer p.descend()()
	name := p.tokens[p.next]
	if _, _, isCell := name.cell(); !name.isName() || isCell {
		p.unexpected("a name such as r")
	} else if i := slices.Index(p.names, name.text); i >= 0 {
		fail(name.column, "%v already stands for %s: choose another name", name,
			[]string{"the grid's size", "a box's height", "a box's width", "something in this rule"}[min(i, 3)])
	}
	p.next++
	from, to := constant("1", name.column), expression{value: func(e *expansion) int { return e.values[0] }, typeset: "n"}
	if p.accept("in") {
		from = p.number()
		p.expect("..", "“..”, as in 1..n")
		to = p.number()
	}
	slot := len(p.names)
	p.names = append(p.names, name.text)
	defer func() { p.names = p.names[:slot] }()
	limits, passes := name.text+"="+from.typeset+".."+to.typeset, constant("1", 0)
	if p.accept("if") {
		passes = p.condition()
		limits += ";" + passes.typeset
	}
	p.write(sign + limits)
	var inner action
	if p.accept(",") {
		inner = p.quantified(sign, body)
	} else {
		p.expect(":", "“:”, or “,” and another name")
		inner = body()
	}
	return func(e *expansion) {
		first, last := from.value(e), to.value(e)
		e.spend(1 + 2*max(0, last-first+1)) // at once, so that a vast range is refused before it is begun
		for value := first; value <= last; value++ {
			if e.values[slot] = value; passes.value(e) != 0 {
				inner(e)
			}
		}
	}
}
