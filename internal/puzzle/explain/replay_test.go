package explain_test

import (
	"errors"
	"fmt"
	"slices"

	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/sudoku"
)

type candidate = sudoku.Candidate

// A reader replays steps on a grid that has houses alone. It knows no technique
// but singles, and shares no code with package technique: a step stands if the
// reader finds its clauses true of the grid, and no way to satisfy them otherwise.
type reader struct {
	puzzle  sudoku.Grid
	houses  []sudoku.House
	cells   []uint8
	allowed [][]bool // by cell and digit; a filled cell keeps its own
}

func newReader(puzzle sudoku.Grid) reader {
	r := reader{puzzle: puzzle, houses: puzzle.Houses(), cells: make([]uint8, len(puzzle.Cells))}
	for range puzzle.Cells {
		r.allowed = append(r.allowed, append([]bool{false}, slices.Repeat([]bool{true}, puzzle.Shape.Size())...))
	}
	for _, c := range puzzle.Excluded {
		r.allowed[c.Cell][c.Digit] = false
	}
	for cell, digit := range puzzle.Cells {
		if digit != 0 {
			r.place(candidate{Cell: cell, Digit: int(digit)})
		}
	}
	return r
}

func (r reader) clone() reader {
	r.cells, r.allowed = slices.Clone(r.cells), slices.Clone(r.allowed)
	for i := range r.allowed {
		r.allowed[i] = slices.Clone(r.allowed[i])
	}
	return r
}

func (r reader) has(c candidate) bool  { return r.allowed[c.Cell][c.Digit] }
func (r reader) open(c candidate) bool { return r.has(c) && r.cells[c.Cell] == 0 }

// groups lists what is left of the candidate's cell, and of its digit in each of its houses.
func (r reader) groups(c candidate) [][]candidate {
	var inCell []candidate
	for digit, allowed := range r.allowed[c.Cell] {
		if allowed {
			inCell = append(inCell, candidate{Cell: c.Cell, Digit: digit})
		}
	}
	groups := [][]candidate{inCell}
	for _, house := range r.houses {
		if !slices.Contains(house.Cells, c.Cell) {
			continue
		}
		var places []candidate
		for _, cell := range house.Cells {
			if r.allowed[cell][c.Digit] {
				places = append(places, candidate{Cell: cell, Digit: c.Digit})
			}
		}
		groups = append(groups, places)
	}
	return groups
}

func (r reader) place(c candidate) {
	for _, other := range slices.Concat(r.groups(c)...) {
		r.allowed[other.Cell][other.Digit] = other == c
	}
	r.cells[c.Cell] = uint8(c.Digit)
}

func (r reader) placeSingle(c candidate) error {
	if !r.open(c) || !slices.ContainsFunc(r.groups(c), func(group []candidate) bool { return len(group) == 1 }) {
		return fmt.Errorf("%v is no single", c)
	}
	r.place(c)
	return nil
}

// refute checks that a trial ends in a contradiction.
func (r reader) refute(trial *technique.Trial) error {
	if !r.open(trial.Assume) {
		return fmt.Errorf("%v cannot be assumed", trial.Assume)
	}
	r = r.clone()
	r.place(trial.Assume)
	for _, inference := range trial.Then {
		if inner := inference.Trial; inner != nil {
			if err := r.refute(inner); err != nil {
				return err
			}
			r.allowed[inner.Assume.Cell][inner.Assume.Digit] = false
		} else if err := r.placeSingle(inference.Place); err != nil {
			return err
		}
	}
	for digit := 1; digit <= r.puzzle.Shape.Size(); digit++ {
		if slices.ContainsFunc(r.groups(candidate{Cell: trial.Dead[0], Digit: digit}), func(group []candidate) bool { return len(group) == 0 }) {
			return nil
		}
	}
	return errors.New("there is no contradiction")
}

// believes reports whether a clause holds in the one solution, for a plain reason.
func (r reader) believes(clause technique.Clause) bool {
	switch {
	case clause.AtMostOne:
		a := clause.No[0]
		return !slices.ContainsFunc(clause.No, func(b candidate) bool { return b.Cell != a.Cell }) ||
			slices.ContainsFunc(r.houses, func(house sudoku.House) bool {
				return !slices.ContainsFunc(clause.No, func(b candidate) bool { return b.Digit != a.Digit || !slices.Contains(house.Cells, b.Cell) })
			})
	case len(clause.No) > 0:
		return slices.ContainsFunc(clause.No, func(c candidate) bool { return !r.has(c) }) || r.swaps(clause.No)
	}
	return slices.ContainsFunc(r.groups(clause.Yes[0]), func(group []candidate) bool {
		return !slices.ContainsFunc(group, func(c candidate) bool { return !slices.Contains(clause.Yes, c) })
	}) || len(clause.Yes) == 1 && r.pairedWithout(clause.Yes[0])
}

// swaps reports whether some cells, none a given, could exchange their two digits.
func (r reader) swaps(pattern []candidate) bool {
	for _, house := range r.houses {
		count := map[int]int{}
		for _, c := range pattern {
			if slices.Contains(house.Cells, c.Cell) {
				count[c.Digit]++
			}
		}
		if count[pattern[0].Digit] != count[pattern[1].Digit] || len(count) > 2 || len(count) == 1 {
			return false
		}
	}
	return !slices.ContainsFunc(pattern, func(c candidate) bool {
		return r.puzzle.Cells[c.Cell] != 0 ||
			slices.Contains(r.puzzle.Excluded, candidate{Cell: c.Cell, Digit: pattern[0].Digit + pattern[1].Digit - c.Digit})
	})
}

// pairedWithout reports whether, but for one candidate, all come in twos.
func (r reader) pairedWithout(extra candidate) bool {
	r = r.clone()
	r.allowed[extra.Cell][extra.Digit] = false
	for cell := range r.allowed {
		for digit := range r.allowed[cell] {
			c := candidate{Cell: cell, Digit: digit}
			if r.open(c) && slices.ContainsFunc(r.groups(c), func(group []candidate) bool { return len(group) != 2 }) {
				return false
			}
		}
	}
	return true
}

// satisfiable is the textbook's DPLL.
func satisfiable(clauses []technique.Clause, values map[candidate]bool) bool {
	var shortest []candidate
	for _, clause := range clauses {
		var free []candidate
		holding, failing := 0, 0
		for i, c := range slices.Concat(clause.Yes, clause.No) {
			if value, set := values[c]; !set {
				free = append(free, c)
			} else if value == (i < len(clause.Yes)) {
				holding++
			} else {
				failing++
			}
		}
		switch {
		case clause.AtMostOne && failing > 1, !clause.AtMostOne && holding+len(free) == 0:
			return false
		case clause.AtMostOne && failing == 1 && len(free) > 0:
			shortest = free[:1]
		case !clause.AtMostOne && holding == 0 && (shortest == nil || len(free) < len(shortest)):
			shortest = free
		}
	}
	if shortest == nil {
		return true // what is unset can be false
	}
	defer delete(values, shortest[0])
	return slices.ContainsFunc([]bool{true, false}, func(value bool) bool {
		values[shortest[0]] = value
		return satisfiable(clauses, values)
	})
}

// proves checks the clauses that the step gives for one of its conclusions.
func (r reader) proves(step technique.Step, goal candidate) error {
	clauses := technique.Proof(r.puzzle, step, goal)
	if i := slices.IndexFunc(clauses, func(c technique.Clause) bool { return !r.believes(c) }); i >= 0 {
		return fmt.Errorf("the clause %v is unfounded", clauses[i])
	} else if satisfiable(clauses, map[candidate]bool{goal: !step.Places()}) {
		return fmt.Errorf("%v does not follow from %v", goal, clauses)
	}
	return nil
}

// replay checks a step and takes it.
func (r reader) replay(step technique.Step) error {
	if step.Places() {
		return r.placeSingle(step.Place)
	}
	for _, c := range step.Removes {
		if !r.open(c) {
			return fmt.Errorf("%v is not there", c)
		}
		var err error
		if step.Trial == nil {
			err = r.proves(step, c)
		} else if err = r.refute(step.Trial); c != step.Trial.Assume {
			err = fmt.Errorf("%v was not assumed", c)
		}
		if err != nil {
			return err
		}
	}
	for _, c := range step.Removes {
		r.allowed[c.Cell][c.Digit] = false
	}
	return nil
}
