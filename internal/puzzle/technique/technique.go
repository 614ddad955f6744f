// Package technique finds the steps that a person would take on a grid's
// pencil marks, from singles to nested contradictions, and puts them in words.
//
// Everything rests on two facts. A choice (a cell, or a digit in a house) takes
// one of its candidates, and two candidates in conflict do not both hold. To
// solve a puzzle without naming the steps, use package rules.
package technique

import (
	"errors"
	"slices"
	"strings"

	"sudokusat/solver/words"
)

// A Technique is a kind of step. They are in order of difficulty for a person.
type Technique int

// The techniques. The first three and the last place a digit, and the rest
// remove candidates. Those from AllowedDigits to ClueOptions, and from
// RequiredDigit to RuleOf45, occur only in variants.
const (
	LastCell Technique = iota
	HiddenSingle
	NakedSingle
	AllowedDigits
	NeighbourBounds
	CageCombinations
	SumCombinations
	ClueOptions
	LockedCandidates
	RequiredDigit
	CommonConflict
	RuleOf45
	NakedPair
	HiddenPair
	NakedTriple
	HiddenTriple
	XWing
	NakedQuad
	HiddenQuad
	Swordfish
	Skyscraper
	TwoStringKite
	TurbotFish
	EmptyRectangle
	XYWing
	XYZWing
	WWing
	UniqueRectangle
	AvoidableRectangle
	BUGPlusOne
	FinnedXWing
	SashimiXWing
	Jellyfish
	FinnedSwordfish
	SashimiSwordfish
	FinnedJellyfish
	SashimiJellyfish
	SimpleColouring
	XChain
	XYChain
	AlternatingChain
	GroupedChain
	ALSXZ
	ALSXYWing
	ALSChain
	Contradiction
	NestedContradiction
	Solver
)

// All lists the techniques, from the easiest.
func All() []Technique {
	all := make([]Technique, len(glossary))
	for i := range all {
		all[i] = Technique(i)
	}
	return all
}

// Parse finds a technique by its name. Case, spaces and hyphens do not count.
func Parse(name string) (Technique, error) {
	bare := strings.NewReplacer(" ", "", "-", "", "_", "", "color", "colour").Replace
	for _, t := range All() {
		if bare(t.String()) == bare(strings.ToLower(name)) || t == AlternatingChain && strings.EqualFold(name, "AIC") {
			return t, nil
		}
	}
	return 0, errors.New("choose " + words.List(mapped(All(), Technique.String), "or"))
}

// String names the technique in lower case, as commands and JSON do.
func (t Technique) String() string { return strings.ToLower(glossary[t].name) }

// Name names the technique as a sentence would: "X-wing".
func (t Technique) Name() string { return glossary[t].name }

// About explains the technique in two sentences.
func (t Technique) About() string { return glossary[t].about }

// Named reports whether the technique is a pattern that has a name, rather
// than the refuting of an assumption.
func (t Technique) Named() bool { return t < Contradiction }

// Classic reports whether the technique can occur on a grid without rules.
func (t Technique) Classic() bool {
	return t <= NakedSingle || t == LockedCandidates || t >= NakedPair
}

// A Grade is a range of techniques.
type Grade struct {
	Name    string
	Hardest Technique
}

// Grades lists the grades, from the easiest.
func Grades() []Grade {
	return []Grade{
		{"easy", AllowedDigits}, {"medium", RequiredDigit}, {"hard", HiddenTriple},
		{"expert", SimpleColouring}, {"master", ALSChain}, {"extreme", Solver},
	}
}

// Grade names the grade of a puzzle whose hardest step has this technique.
func (t Technique) Grade() string {
	grades := Grades()
	return grades[slices.IndexFunc(grades, func(g Grade) bool { return t <= g.Hardest })].Name
}
