package plain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sudokusat/solver/cnf"
)

// maxName is the longest name of a variable, in characters.
const maxName = 40

// A symbol is what a token means.
type symbol uint8

const (
	end symbol = iota
	name
	not
	or
	and
	implies
	opening
	closing
	unknown
)

var keywords = map[string]symbol{"not": not, "or": or, "and": and, "implies": implies}

// signs has each before any that it starts with.
var signs = []struct {
	text   string
	symbol symbol
}{
	{"->", implies}, {"=>", implies}, {"→", implies}, {"⇒", implies}, {`\to`, implies}, {`\rightarrow`, implies},
	{"¬", not}, {"~", not}, {"!", not}, {"-", not}, {"−", not}, {`\neg`, not}, {`\lnot`, not},
	{"∨", or}, {"||", or}, {"|", or}, {`\/`, or}, {`\lor`, or}, {`\vee`, or},
	{"∧", and}, {"&&", and}, {"&", and}, {`/\`, and}, {`\land`, and}, {`\wedge`, and},
	{"(", opening}, {")", closing},
}

// A parser reads lines of this grammar. It converts nothing to CNF but the arrow.
//
//	line    = [ "and" ] ( clause | part { "and" part } [ "and" ] )
//	part    = literal | "(" clause ")"
//	clause  = [ literal { "and" literal } "->" ] literal { "or" literal }
//	literal = { "not" } name
type parser struct {
	formula *Formula
	vars    map[string]cnf.Var
	names   []string // in order of first use

	text   string // the line
	at     int    // where the token starts in it
	token  string
	symbol symbol
}

func newParser() *parser { return &parser{formula: new(Formula), vars: map[string]cnf.Var{}} }

func (p *parser) next() {
	rest := strings.TrimLeftFunc(p.text[p.at+len(p.token):], unicode.IsSpace)
	p.at = len(p.text) - len(rest)
	if rest == "" || rest[0] == '#' {
		p.token, p.symbol = "", end
		return
	}
	first, size := utf8.DecodeRuneInString(rest)
	if isNamePart(first) {
		p.token = rest[:len(rest)-len(strings.TrimLeftFunc(rest, isNamePart))]
		var ok bool
		if p.symbol, ok = keywords[strings.ToLower(p.token)]; !ok {
			p.symbol = name
		}
		return
	}
	p.token, p.symbol = rest[:size], unknown
	for _, sign := range signs {
		if strings.HasPrefix(rest, sign.text) {
			p.token, p.symbol = sign.text, sign.symbol
			return
		}
	}
}

func isNamePart(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || r == '_' || r == '\''
}

// take passes the token if it is of this kind.
func (p *parser) take(s symbol) bool {
	found := p.symbol == s
	if found {
		p.next()
	}
	return found
}

func (p *parser) errorf(format string, args ...any) error {
	return fmt.Errorf("column %d: %s", utf8.RuneCountInString(p.text[:p.at])+1, fmt.Sprintf(format, args...))
}

func (p *parser) expected(what string) error {
	if p.symbol == end {
		return p.errorf("the line ends where %s should be", what)
	}
	return p.errorf("%.20q stands where %s should be", p.token, what)
}

const mixed = `put each clause in brackets or on a line of its own, as in "(a or b) and (c or d)"`

// line adds the clauses of a line.
func (p *parser) line(text string) error {
	p.text, p.at, p.token = text, 0, ""
	p.next()
	p.take(and)
	var lits []cnf.Lit // joined by "and": so many clauses, or the conditions of an arrow
	for parts := 0; p.symbol != end; parts++ {
		if p.take(opening) {
			p.addUnits(lits)
			if err := p.bracketed(); err != nil {
				return err
			}
			lits = nil
		} else if lit, err := p.literal(); err != nil {
			return err
		} else {
			lits = append(lits, lit)
		}
		if len(lits) == parts+1 && (p.symbol == implies || p.symbol == or && parts == 0) {
			return p.finishClause(lits, end)
		}
		if p.symbol == or || p.symbol == implies {
			return p.errorf("this is not in conjunctive normal form: %s", mixed)
		}
		if p.symbol != end && !p.take(and) {
			return p.expected(`"or" or "and"`)
		}
	}
	p.addUnits(lits)
	return nil
}

func (p *parser) addUnits(lits []cnf.Lit) {
	for _, lit := range lits {
		p.add(lit)
	}
}

func (p *parser) add(clause ...cnf.Lit) {
	f := p.formula
	f.Lits = append(f.Lits, clause...)
	f.Ends = append(f.Ends, int32(len(f.Lits)))
}

// bracketed adds the clause that follows an opening bracket. "()" is the empty one.
func (p *parser) bracketed() error {
	if p.take(closing) {
		p.add()
		return nil
	}
	lits, err := p.literals(nil, and)
	if err != nil {
		return err
	}
	if len(lits) > 1 && p.symbol != implies {
		return p.errorf(`a clause has "or" between its literals: %s`, mixed)
	}
	return p.finishClause(lits, closing)
}

// finishClause adds the clause that starts with lits, which are several only before an arrow.
func (p *parser) finishClause(lits []cnf.Lit, until symbol) (err error) {
	if p.take(implies) {
		for i, condition := range lits {
			lits[i] = condition.Not()
		}
		lits, err = p.literals(lits, or)
	} else if p.take(or) {
		lits, err = p.literals(lits, or)
	}
	switch {
	case err != nil:
		return err
	case p.symbol == and || p.symbol == implies:
		return p.errorf("this is more than one clause: %s", mixed)
	case until == closing && !p.take(closing):
		return p.expected(`"or" or ")"`)
	case until == end && p.symbol != end:
		return p.expected(`"or"`)
	}
	p.add(lits...)
	return nil
}

// literals appends one or more literals that have a separator between them.
func (p *parser) literals(lits []cnf.Lit, separator symbol) ([]cnf.Lit, error) {
	for more := true; more; more = p.take(separator) {
		lit, err := p.literal()
		if err != nil {
			return nil, err
		}
		lits = append(lits, lit)
	}
	return lits, nil
}

func (p *parser) literal() (cnf.Lit, error) {
	negative := false
	for p.take(not) {
		negative = !negative
	}
	first, _ := utf8.DecodeRuneInString(p.token)
	switch {
	case p.symbol == opening:
		return 0, p.errorf(`brackets go round a whole clause, and "not" before a single variable`)
	case p.symbol != name:
		return 0, p.expected("a variable")
	case !unicode.IsLetter(first):
		return 0, p.errorf("%.20q is no name: start a variable with a letter, or write DIMACS throughout", p.token)
	case utf8.RuneCountInString(p.token) > maxName:
		return 0, p.errorf("this name is past the limit of %d characters", maxName)
	case slices.Contains([]string{"true", "false"}, strings.ToLower(p.token)):
		return 0, p.errorf("%q cannot be a variable, and clauses have no constants", p.token)
	}
	v, known := p.vars[p.token]
	if !known {
		v = cnf.Var(len(p.names))
		p.vars[p.token], p.names = v, append(p.names, p.token)
	}
	p.next()
	return signed(v, negative), nil
}
