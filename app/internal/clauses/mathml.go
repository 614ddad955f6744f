package clauses

import (
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
)

// maxTokens bounds what is set of a rule, since a user's clause may name every cell.
const maxTokens = 48

// MathML sets an encode.Family's Notation as the textbook would.
func MathML(notation string) g.Node {
	var formula g.Group
	tokens := strings.Fields(notation)
	if len(tokens) > maxTokens {
		tokens = append(tokens[:maxTokens/2], "…")
	}
	for _, token := range tokens {
		formula = append(formula, mathToken(token))
	}
	return g.If(notation != "", g.El("math", g.Attr("displaystyle", "true"), g.El("mrow", formula)))
}

func mathToken(token string) g.Node {
	for _, sign := range []string{"⋀", "⋁", "∑"} {
		if limits, big := strings.CutPrefix(token, sign); big {
			limits, condition, _ := strings.Cut(limits, ";")
			lower, upper, ranged := strings.Cut(limits, "..")
			operator, below := g.El("mo", g.Attr("movablelimits", "false"), g.Text(sign)), mathRow(lower)
			if condition != "" {
				below = mathRow(lower + "," + condition)
			}
			if ranged {
				return g.El("munderover", operator, below, mathRow(upper))
			}
			return g.El("munder", operator, below)
		}
	}
	name, subscript, variable := strings.Cut(token, "_")
	switch first := []rune(token)[0]; {
	case variable && strings.ContainsFunc(subscript, func(r rune) bool { return !unicode.IsLetter(r) }):
		return g.El("msub", g.El("mi", g.Text(name)), mathRow(subscript))
	case variable:
		var indices g.Group
		for _, index := range subscript {
			indices = append(indices, g.El("mi", g.Text(string(index))))
		}
		return g.El("msub", g.El("mi", g.Text(name)), g.El("mrow", indices))
	case unicode.IsLetter(first) || unicode.IsDigit(first):
		return mathRow(token)
	}
	return g.El("mo", g.Attr("stretchy", "false"), g.Text(token))
}

// mathRow splits a limit such as "l=j+1" into words, numbers and signs.
func mathRow(text string) g.Node {
	var parts g.Group
	for runes := []rune(text); len(runes) > 0; {
		tag, length := "mo", 1
		switch {
		case unicode.IsDigit(runes[0]):
			tag = "mn"
		case unicode.IsLetter(runes[0]):
			for tag = "mi"; length < len(runes) && unicode.IsLetter(runes[length]); {
				length++
			}
		}
		parts, runes = append(parts, g.El(tag, g.Text(string(runes[:length])))), runes[length:]
	}
	return g.El("mrow", parts)
}
