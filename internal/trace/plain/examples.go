package plain

// An Example is a small formula that teaches one thing.
type Example struct {
	ID, Title string
	Text      string // its clauses, after a comment that says what to look for
}

// Examples returns the examples, simplest first.
func Examples() []Example {
	return []Example{
		{"propagation", "Propagation only", `# One clause has a single literal.
# It sets off all the others, with no guess.
a
not a or b
not a or not b or c
not c or not d
d or e
`},
		{"conflict", "One conflict", `# The first guess fails.
# The solver learns why, and never tries that again.
a or b
not b or c
not b or d
not c or not d
not a or e
`},
		{"backjump", "A long backjump", `# Four guesses stand at the conflict. Two are to blame,
# so the solver jumps over the others.
a or p
b or q
c or r
not p or d or y
not p or d or z
not y or not z
`},
		{"pigeonhole", "Pigeonhole: no model", `# Four pigeons a to d, three holes:
# b2 says that pigeon b sits in hole 2.
# Each pigeon has a hole.
a1 or a2 or a3
b1 or b2 or b3
c1 or c2 or c3
d1 or d2 or d3
# No two share one.
` + noSharing("1") + noSharing("2") + noSharing("3")},
	}
}

// Find returns the example with this ID.
func Find(id string) (Example, bool) {
	for _, example := range Examples() {
		if example.ID == id {
			return example, true
		}
	}
	return Example{}, false
}

// noSharing writes the clauses that keep two pigeons out of a hole.
func noSharing(hole string) (text string) {
	for _, pair := range []string{"ab", "ac", "ad", "bc", "bd", "cd"} {
		text += "not " + pair[:1] + hole + " or not " + pair[1:] + hole + "\n"
	}
	return text
}
