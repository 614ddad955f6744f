package exchange

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
)

// parseJSON reads JSON, and SudokuPad's shortening of it: bare keys and words,
// single quotes, t and f, and an empty slot in a list, which it takes for null.
// One small parser for both also keeps encoding/json's decoder out of the page.
func parseJSON(text string) (any, error) {
	p := jsonParser{rest: text}
	root := p.value(0)
	if p.skip(""); p.rest != "" {
		p.want("nothing more")
	}
	if p.wanted == "" {
		return root, nil
	}
	place := "at its end"
	if p.restAtFault != "" {
		place = "in its line " + strconv.Itoa(1+strings.Count(text[:len(text)-len(p.restAtFault)], "\n")) + ", at " + strconv.Quote(printable(before(p.restAtFault, "\n"), 20))
	}
	return nil, fmt.Errorf("the JSON is not well formed: expected %s %s", p.wanted, place)
}

// padNames has the full names of those of SudokuPad's short keys that we read.
var padNames = map[string]string{"ce": "cells", "re": "regions", "ca": "cages", "v": "value", "l": "lines", "a": "arrows", "u": "underlays", "o": "overlays"}

type jsonParser struct {
	rest                string
	wanted, restAtFault string // of the first fault, after which rest is empty
}

func (p *jsonParser) want(what string) {
	if p.wanted == "" {
		p.wanted, p.restAtFault, p.rest = what, p.rest, ""
	}
}

func (p *jsonParser) skip(mark string) (found bool) {
	p.rest, found = strings.CutPrefix(strings.TrimLeft(p.rest, " \t\r\n"), mark)
	return found
}

func (p *jsonParser) expect(mark string) {
	if !p.skip(mark) {
		p.want(mark)
	}
}

func (p *jsonParser) value(depth int) any {
	const maxDepth = 32
	switch {
	case depth > maxDepth:
		p.want("no more than 32 levels of brackets")
	case p.skip("["):
		list := []any{}
		if p.skip("]") {
			return list
		}
		for more := true; more; more = p.skip(",") {
			list = append(list, p.value(depth+1))
		}
		p.expect("]")
		return list
	case p.skip("{"):
		members := object{}
		for more := !p.skip("}"); more; more = !p.skip("}") {
			key, quoted := p.word()
			if p.expect(":"); !quoted {
				key = cmp.Or(padNames[key], key)
			}
			if members[key] = p.value(depth + 1); !p.skip(",") {
				p.expect("}")
				break
			}
		}
		return members
	}
	word, quoted := p.word()
	n, err := strconv.ParseFloat(word, 64)
	switch {
	case quoted:
		return word
	case word == "" || word == "null":
		return nil
	case word == "t" || word == "true" || word == "f" || word == "false":
		return word[0] == 't'
	case err == nil:
		return n
	}
	return word
}

func (p *jsonParser) word() (word string, quoted bool) {
	for _, quote := range []string{`"`, `'`} {
		if p.skip(quote) {
			return p.quoted(quote), true
		}
	}
	word = before(p.rest, ",:[]{}\" \t\r\n")
	p.rest = p.rest[len(word):]
	return word, false
}

func (p *jsonParser) quoted(quote string) string {
	var text []byte
	for {
		plain := before(p.rest, quote+`\`)
		if text, p.rest = append(text, plain...), p.rest[len(plain):]; len(p.rest) < 2 || p.rest[0] != '\\' {
			p.expect(quote)
			return string(text)
		}
		var units []uint16 // a character may take two
		for ; len(p.rest) >= 6 && p.rest[:2] == `\u`; p.rest = p.rest[6:] {
			unit, _ := strconv.ParseUint(p.rest[2:6], 16, 16) // a bad one is a NUL, which no text keeps
			units = append(units, uint16(unit))
		}
		if text = append(text, string(utf16.Decode(units))...); units == nil {
			escaped := p.rest[1]
			if i := strings.IndexByte("nrtbf", escaped); i >= 0 {
				escaped = "\n\r\t\b\f"[i]
			}
			text, p.rest = append(text, escaped), p.rest[2:]
		}
	}
}
