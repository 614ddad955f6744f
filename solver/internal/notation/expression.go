package notation

import (
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/words"
)

// largest bounds every number, so that no product of two overflows.
const largest = 1_000_000_000

// An expression is a number, or a condition with the value 0 or 1. From the
// loosest binding to the tightest, the operators are:
//
//	or;  and;  not;  = != < <= > >=;  + -;  * / %;  - and abs(…)
//
// Comparisons may be chained, as in 1 < c < e. Division rounds down, so that
// a % n is never negative.
type expression struct {
	value       func(*expansion) int
	isCondition bool
	column      int
	typeset     string
}

func (p *parser) number() expression    { return p.whole().asNumber() }
func (p *parser) condition() expression { return p.whole().asCondition() }

func (p *parser) whole() expression {
	p.factors = 0
	x := p.disjunction()
	value, cost := x.value, p.factors
	x.value = func(e *expansion) int {
		e.spend(cost)
		return value(e)
	}
	return x
}

func (x expression) asNumber() expression {
	if x.isCondition {
		fail(x.column, "expected a number, but found a condition")
	}
	return x
}

func (x expression) asCondition() expression {
	if !x.isCondition {
		fail(x.column, "expected a condition such as c < e, but found a number")
	}
	return x
}

func constant(digits string, column int) expression {
	value, err := strconv.Atoi(digits)
	if err != nil || value > largest {
		fail(column, "numbers go up to %s", words.Int(largest))
	}
	return expression{value: func(*expansion) int { return value }, column: column, typeset: strconv.Itoa(value)}
}

var (
	arithmetic = map[string]func(a, b int) int{
		"+": func(a, b int) int { return a + b },
		"-": func(a, b int) int { return a - b },
		"*": func(a, b int) int { return a * b },
		"/": func(a, b int) int { return (a - remainder(a, b)) / b },
		"%": remainder,
	}
	comparisons = map[string]func(a, b int) bool{
		"=":  func(a, b int) bool { return a == b },
		"!=": func(a, b int) bool { return a != b },
		"<":  func(a, b int) bool { return a < b },
		"<=": func(a, b int) bool { return a <= b },
		">":  func(a, b int) bool { return a > b },
		">=": func(a, b int) bool { return a >= b },
	}
	mathSigns = strings.NewReplacer("or", "∨", "and", "∧", "!=", "≠", "<=", "≤", ">=", "≥", "-", "−", "*", "·")
)

func remainder(a, b int) int { return (a%b + b) % b }

func truth(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// disjunction leaves “or” alone after a number, where it goes on with a clause: r1c1=5 or r1c1=6.
func (p *parser) disjunction() expression { return p.logical("or", p.conjunction) }
func (p *parser) conjunction() expression { return p.logical("and", p.negation) }

func (p *parser) logical(word string, operand func() expression) expression {
	x := operand()
	for x.isCondition && p.accept(word) {
		x = join(x, word, operand().asCondition())
	}
	return x
}

// join does not look at b where a decides, so that a can guard a division in b.
func join(a expression, word string, b expression) expression {
	decisive := truth(word == "or")
	return expression{func(e *expansion) int {
		if a.value(e) == decisive {
			return decisive
		}
		return b.value(e)
	}, true, a.column, a.typeset + mathSigns.Replace(word) + b.typeset}
}

func (p *parser) negation() expression {
	defer p.descend()()
	column := p.tokens[p.next].column
	if !p.accept("not") {
		return p.comparison()
	}
	x := p.negation().asCondition()
	return expression{func(e *expansion) int { return 1 - x.value(e) }, true, column, "¬" + x.typeset}
}

func (p *parser) comparison() expression {
	left := p.sum()
	x := left
	for chained := false; comparisons[p.peek()] != nil; chained = true {
		sign := p.peek()
		p.next++
		a, b, holds := left.asNumber(), p.sum().asNumber(), comparisons[sign]
		link := expression{value: func(e *expansion) int { return truth(holds(a.value(e), b.value(e))) }}
		if chained {
			link = join(x, "and", link)
		}
		x, left = expression{link.value, true, x.column, x.typeset + mathSigns.Replace(sign) + b.typeset}, b
	}
	return x
}

func (p *parser) sum() expression     { return p.calculation(p.product, "+", "-") }
func (p *parser) product() expression { return p.calculation(p.factor, "*", "/", "%") }

func (p *parser) calculation(operand func() expression, signs ...string) expression {
	x := operand()
	for slices.Contains(signs, p.peek()) {
		sign := p.tokens[p.next]
		p.next++
		a, b, apply := x.asNumber(), operand().asNumber(), arithmetic[sign.text]
		divides, names := sign.text == "/" || sign.text == "%", slices.Clone(p.names)
		x.typeset += mathSigns.Replace(sign.text) + b.typeset
		x.value = func(e *expansion) int {
			right := b.value(e)
			if divides && right == 0 {
				fail(sign.column, "this divides by 0%s", e.when(names))
			}
			result := apply(a.value(e), right)
			if result > largest || result < -largest {
				fail(sign.column, "this is past the limit of %s%s", words.Int(largest), e.when(names))
			}
			return result
		}
	}
	return x
}

func (p *parser) factor() expression {
	defer p.descend()()
	t := p.tokens[p.next]
	if p.factors++; p.factors > maxFactors {
		fail(t.column, "an expression has more than %d numbers and names", maxFactors)
	}
	switch {
	case p.accept("-"):
		x := p.factor().asNumber()
		return expression{func(e *expansion) int { return -x.value(e) }, false, t.column, "−" + x.typeset}
	case p.accept("abs"):
		p.expect("(", "“(” after abs")
		x := p.disjunction().asNumber()
		p.expect(")", "“)”")
		return expression{func(e *expansion) int { v := x.value(e); return max(v, -v) }, false, t.column, "|" + x.typeset + "|"}
	case p.accept("("):
		x := p.disjunction()
		p.expect(")", "“)”")
		return expression{x.value, x.isCondition, t.column, "(" + x.typeset + ")"}
	case t.isNumber():
		if p.next++; p.tokens[p.next].isName() && p.tokens[p.next].column == t.column+len(t.text) {
			p.unexpected("“*” between a number and a name")
		}
		return constant(t.text, t.column)
	case !t.isName():
		p.unexpected("a number or a name")
	}
	slot := slices.Index(p.names, t.text)
	if slot < 0 {
		fail(t.column, "%v stands for nothing here: the names are %s", t, words.List(p.names, "and"))
	}
	p.next++
	return expression{func(e *expansion) int { return e.values[slot] }, false, t.column, t.text}
}
