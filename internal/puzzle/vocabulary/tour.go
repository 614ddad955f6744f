package vocabulary

// The puzzles of the guided tour, in line format. Each has one solution.
const (
	// TourPuzzle is a 4×4 that propagation solves, under minimal as under extended.
	TourPuzzle = "1.....2..3.....4"

	// ConflictPuzzle is a 6×6 that propagation solves under extended. Under
	// minimal it places eight digits and stalls.
	ConflictPuzzle = "....5.2...4..1.3....5..2..3........1"

	// ConflictChoices, for trace.ParseChoices, is the guess "r1c6 is 3" at that stall,
	// which keeps the tour independent of the solver's heuristics. It forces
	// r2c6=6, the first UIP, and then a cell is left without a digit. The solver
	// learns "r2c6 is not 6", and finishes with no further guess.
	ConflictChoices = "1-r1c6-3"
)
