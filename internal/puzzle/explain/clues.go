package explain

import (
	"slices"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

// shrink drops ever shorter runs of a puzzle's clues for as long as it has no
// solution without them, and returns the rest. It tries the first clues first.
func (s *Session) shrink(clues []Repair, refuted func(dropped []Repair, alone bool) bool) (core []Repair, err error) {
	var dropped []Repair
	for run := max(1, len(clues)/2); run > 0; run /= 2 {
		for at := 0; at < len(clues); {
			s.progress.Done, s.progress.Total = len(dropped), len(dropped)+len(clues)
			if err := s.poll(); err != nil {
				return clues, err
			}
			end := min(at+run, len(clues))
			if more := slices.Concat(dropped, clues[at:end]); refuted(more, run == 1) {
				dropped, clues = more, slices.Concat(clues[:at], clues[end:])
			} else {
				at = end
			}
		}
	}
	return clues, s.poll()
}

// narrowByDeduction serves grids whose whole rules no solver can hold. It asks
// only the techniques, which shows nothing to be minimal.
func (s *Session) narrowByDeduction(puzzle sudoku.Grid, d *Diagnosis) error {
	trials := 400
	core, err := s.shrink(removals(filled(puzzle), nil), func(dropped []Repair, _ bool) bool {
		if trials--; trials < 0 {
			return false
		}
		_, ok := s.direct.Deduce(relaxed(puzzle, dropped...))
		return !ok
	})
	d.take(puzzle, append(core, removals(nil, puzzle.Excluded)...))
	return err
}

// How often the direct solver may ask whether to stop, which it does every few
// guesses: in a trial without several clues, in one without a single clue, and in all.
// What is left of a core can be a very hard puzzle.
const pollsForRun, pollsForClue, pollsForCore = 50, 5_000, 30_000

// diagnoseVariant finds the givens and rules that cannot hold together, and
// then the repairs, each of which must be one of those.
func (s *Session) diagnoseVariant(puzzle sudoku.Grid, d *Diagnosis) error {
	s.progress.Task = "Narrowing down the clues"
	clues := removals(filled(puzzle), puzzle.Excluded)
	for rule := range puzzle.Rules {
		clues = append(clues, Repair{IsRule: true, Rule: rule})
	}
	d.Minimal = true
	var solver rules.Solver
	spent := 0
	core, err := s.shrink(clues, func(dropped []Repair, alone bool) bool {
		// Rules are switched off, not taken away, which could make another ask more.
		solver.Without = rulesAmong(dropped)
		fewer := relaxed(puzzle, dropped...)
		fewer.Rules = puzzle.Rules
		limit := spent + pollsForRun
		if alone {
			limit = max(limit, min(spent+pollsForClue, pollsForCore))
		}
		status := solver.Solve(fewer, func() bool { spent++; return spent > limit || s.poll() != nil }).Status
		d.Minimal = d.Minimal && (!alone || status != rules.Stopped)
		return status == rules.Unsolvable
	})
	d.Minimal = d.Minimal && err == nil
	if d.take(puzzle, core); err != nil {
		return err
	}
	s.progress.Task = "Looking for the typo"
	return s.repair(puzzle, core, d)
}

// rulesAmong gives the positions of those clues that are rules.
func rulesAmong(clues []Repair) (positions []int) {
	for _, clue := range clues {
		if clue.IsRule {
			positions = append(positions, clue.Rule)
		}
	}
	return positions
}
