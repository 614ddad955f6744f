package numbering

import (
	"errors"
	"fmt"
	"strings"
)

const (
	maxExpression = 200        // bytes
	maxNumber     = 20_000_000 // as for any variable
)

var errTooLarge = errors.New("its numbers are past the limit of 20,000,000")

// Parse reads a linear expression in row i, column j and digit k (or r, c and
// d), each from 1: "81(i-1) + 9(j-1) + k". It leaves N to the caller.
func Parse(text string) (Linear, error) {
	if len(text) > maxExpression {
		return Linear{}, fmt.Errorf("the expression is past the limit of %d characters", maxExpression)
	}
	p := &parser{rest: strings.NewReplacer("−", "-", "×", "*", "·", "*", " ", "").Replace(strings.ToLower(text))}
	sum := p.sum()
	if p.rest != "" {
		p.fail("a sign")
	}
	l := Linear{N: 4, Strides: [3]int{int(sum[0]), int(sum[1]), int(sum[2])}, First: int(sum[0] + sum[1] + sum[2] + sum[3])}
	switch {
	case p.err != nil:
		return Linear{}, p.err
	case !l.Nested():
		return Linear{}, errors.New("row i, column j and digit k must each add to the variable, and no two candidates may share one")
	case l.Last() > maxNumber:
		return Linear{}, errTooLarge
	case l.First < 1:
		return Linear{}, fmt.Errorf("row 1, column 1, digit 1 would be variable %d, but variables start at 1, and so do i, j and k", l.First)
	}
	l.N = 0
	return l, nil
}

// A form is the coefficients of i, j, k and 1.
type form [4]int64

type parser struct {
	rest string
	err  error
}

func (p *parser) take(symbol string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, symbol)
	return found
}

func (p *parser) fail(wanted string) {
	if p.err == nil && p.rest == "" {
		p.err = fmt.Errorf("%s is missing at the end", wanted)
	} else if p.err == nil {
		p.err = fmt.Errorf("%s is needed at %q", wanted, p.rest)
	}
	p.rest = ""
}

func (p *parser) sum() (total form) {
	for first := true; ; first = false {
		sign := int64(1)
		if p.take("-") {
			sign = -1
		} else if !p.take("+") && !first {
			return total
		}
		for at, coefficient := range p.product() {
			total[at] += sign * coefficient
		}
	}
}

func (p *parser) product() form {
	product := p.factor()
	for p.take("*") || p.rest != "" && strings.IndexAny(p.rest, "+-)") != 0 {
		factor := p.factor()
		if factor != (form{3: factor[3]}) {
			product, factor = factor, product
		}
		if factor != (form{3: factor[3]}) && p.err == nil {
			p.err = errors.New("i, j and k can be multiplied only by numbers")
		}
		for at := range product {
			product[at] = p.bounded(product[at] * factor[3])
		}
	}
	return product
}

func (p *parser) factor() (f form) {
	if p.take("(") {
		if f = p.sum(); !p.take(")") {
			p.fail("a closing bracket")
		}
		return f
	}
	for at, name := range "ijkrcd" {
		if p.take(string(name)) {
			f[at%3] = 1
			return f
		}
	}
	rest := strings.TrimLeft(p.rest, "0123456789")
	for _, figure := range p.rest[:len(p.rest)-len(rest)] {
		f[3] = p.bounded(10*f[3] + int64(figure-'0'))
	}
	if rest == p.rest {
		p.fail("a number, i, j or k")
	} else {
		p.rest = rest
	}
	return f
}

func (p *parser) bounded(n int64) int64 {
	if max(n, -n) <= maxNumber {
		return n
	}
	p.err = errTooLarge
	return 0
}
