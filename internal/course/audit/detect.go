package audit

import (
	"fmt"
	"math"
	"math/bits"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// sampleSize is how many short clauses, and how many long ones, a numbering is tried on.
const sampleSize = 3000

// A sample stands for a file's clauses. Long ones are drawn apart from the
// pairs, since they are few and say most.
type sample struct {
	clauses  [][]cnf.Lit
	weights  []float64 // how many pairs of literals each stands for
	units    []cnf.Lit
	lowest   cnf.Var
	vars     int
	literals int
}

func sampleOf(file *cnf.File) sample {
	s := sample{lowest: math.MaxInt32, vars: file.NumVars()}
	var counts [2]int // of pairs, and of longer clauses
	for _, clause := range file.All() {
		if s.literals += len(clause); len(clause) > 1 {
			counts[min(len(clause)-2, 1)]++
		}
		for _, lit := range clause {
			s.lowest = min(s.lowest, lit.Var())
		}
	}
	for k, clause := range file.All() {
		if len(clause) == 1 {
			s.units = append(s.units, clause[0])
		}
		if len(clause) < 2 || len(clause) > MaxSize+1 {
			continue
		}
		// Multiples of the golden ratio spread evenly, and follow no loop's period.
		rate := min(1, sampleSize/float64(counts[min(len(clause)-2, 1)]))
		if _, draw := math.Modf(float64(k) * math.Phi); draw < rate {
			s.clauses = append(s.clauses, slices.Clone(clause))
			s.weights = append(s.weights, float64(len(clause)*(len(clause)-1)/2)/rate)
		}
	}
	return s
}

// A fit says how well a numbering explains a sample. Every rule of Sudoku but
// the boxes runs along a line of the cube of candidates, whatever its signs,
// and the boxes lie in its planes.
type fit struct {
	onLine, astray float64 // weights of the clauses that hold candidates alone
	reach          float64 // the share of the cube that those on a line span
}

func (s sample) fit(numbers numbering) fit {
	var f fit
	n := numbers.size()
	_, compact := numbers.(compactNumbering)
	var seen [3]uint64 // by axis: the coordinates met
	for i, clause := range s.clauses {
		spans, ok := spansOf(clause, numbers)
		if !ok {
			continue
		}
		switch varying := countVarying(spans); {
		case varying == 3:
			f.astray += s.weights[i]
		case varying == 1 && (len(clause) == 2 || len(clause) >= n-1 || compact):
			f.onLine += s.weights[i]
			for axis := range seen {
				seen[axis] |= spans[axis]
			}
		}
	}
	f.reach = 1
	for _, coordinates := range seen {
		f.reach *= float64(bits.OnesCount64(coordinates)) / float64(n)
	}
	return f
}

// spansOf gives the rows, the columns and the digits of a clause as bit sets,
// if it holds candidates alone.
func spansOf(clause []cnf.Lit, numbers numbering) (spans [3]uint64, ok bool) {
	n := numbers.size()
	for _, lit := range clause {
		index, ok := numbers.candidate(lit.Var())
		if !ok {
			return spans, false
		}
		spans[0] |= 1 << (index / n / n)
		spans[1] |= 1 << (index / n % n)
		spans[2] |= 1 << (index % n)
	}
	return spans, true
}

func countVarying(spans [3]uint64) (varying int) {
	for _, span := range spans {
		if span&(span-1) != 0 {
			varying++
		}
	}
	return varying
}

// detect returns the numbering that explains the file best. size may be 0.
func detect(s sample, size int, puzzle *sudoku.Grid) (numbering, error) {
	var best numbering
	var bestScore float64
	for n := 4; n <= MaxSize; n++ {
		if _, err := sudoku.ShapeOf(n); err != nil || size != 0 && n != size || n*n*n > 4*s.literals {
			continue
		}
		for _, c := range cubes(n, s.lowest) {
			f := s.fit(c)
			score := (f.onLine - 2*f.astray) * f.reach
			if !c.dense() && !c.decimal() {
				score *= 0.8
			}
			// One family of the eight weighs n³(n−1)/2. Ask for a fifth of that,
			// and for more than a corner of a large file.
			enough := score > float64(n*n*n*(n-1))/10 && f.onLine > float64(s.literals)/16
			if enough && score > bestScore {
				best, bestScore = c, score
			}
		}
	}
	if compact, score := detectCompact(s, puzzle); compact != nil && score >= bestScore {
		return compact, nil
	}
	if c, ok := best.(cube); ok && size == 0 {
		best = s.sizeByBoxes(c)
	} else if best == nil {
		best = detectFromUnits(s, size)
	}
	if best == nil {
		return nil, notSudoku(size, puzzle)
	}
	return best, nil
}

// sizeByBoxes corrects a size that is off by one. Where the radix leaves room,
// loops that stop early or late make the lines of a 9×9 grid look like those of
// an 8×8 or a 10×10, but they do not move its boxes.
func (s sample) sizeByBoxes(found cube) cube {
	for _, c := range slices.Concat([]cube{found}, cubes(found.n+1, s.lowest), cubes(found.n-1, s.lowest)) {
		if c.radix == found.radix && c.n <= MaxSize && s.keepsToBoxes(c) {
			return c
		}
	}
	return found
}

// keepsToBoxes reports whether there are clauses on one digit that follow no
// row or column, and nearly all of them lie in the usual boxes.
func (s sample) keepsToBoxes(c cube) bool {
	shape, err := sudoku.ShapeOf(c.n)
	if err != nil {
		return false
	}
	inside, outside := 0, 0
	for _, clause := range s.clauses {
		if spans, ok := spansOf(clause, c); !ok || countVarying(spans) != 2 || bits.OnesCount64(spans[2]) > 1 {
			continue
		}
		first, _ := c.candidate(clause[0].Var())
		last, _ := c.candidate(clause[len(clause)-1].Var())
		if shape.Box(first/c.n) == shape.Box(last/c.n) {
			inside++
		} else {
			outside++
		}
	}
	return inside > 20*outside
}

// detectCompact tries the puzzle's compact numberings. It returns nil if neither fits.
func detectCompact(s sample, puzzle *sudoku.Grid) (best numbering, bestScore float64) {
	if puzzle == nil || puzzle.Filled()+len(puzzle.Excluded) == 0 {
		return nil, 0
	}
	for _, kind := range []encode.Numbering{encode.Dense, encode.Decimal} {
		f, err := encode.New(*puzzle, encode.Options{Encoding: encode.Compact, AMO: encode.Product, Numbering: kind})
		if err != nil {
			continue
		}
		c := compactNumbering{f}
		fit := s.fit(c)
		score := fit.onLine - 2*fit.astray
		if len(s.clauses) == 0 && s.unitsFit(c) {
			score = float64(1 + len(s.units)) // the givens leave next to nothing to say
		}
		if score > bestScore {
			best, bestScore = c, score
		}
	}
	return best, bestScore
}

// detectFromUnits serves for a file that has givens and no rules. It returns nil for any other.
func detectFromUnits(s sample, size int) numbering {
	if len(s.clauses) > 0 || len(s.units) < 4 {
		return nil
	}
	guesses := []cube{{4, 4, 0, 2}, {9, 10, 110, 2}, {9, 9, 0, 2}, {16, 16, 0, 2}, {25, 25, 0, 2}}
	if size != 0 {
		guesses = cubes(size, 0)
	}
	for _, c := range guesses {
		if s.unitsFit(c) {
			return c
		}
	}
	return nil
}

// unitsFit reports whether the unit clauses are all candidates, with no two true in one cell.
func (s sample) unitsFit(numbers numbering) bool {
	n := numbers.size()
	held := make([]cnf.Lit, n*n) // by cell: the negation of its given, or 0
	for _, unit := range s.units {
		index, ok := numbers.candidate(unit.Var())
		if !ok || !unit.Negative() && held[index/n] != 0 && held[index/n] != unit.Not() {
			return false
		}
		if !unit.Negative() {
			held[index/n] = unit.Not()
		}
	}
	return true
}

func notSudoku(size int, puzzle *sudoku.Grid) error {
	grid := fmt.Sprintf("any grid up to %d×%[1]d", MaxSize)
	if size != 0 {
		grid = fmt.Sprintf("a %d×%[1]d grid", size)
	}
	advice := "; if it leaves out the variables that the givens settle, it can be read only beside its puzzle"
	if puzzle != nil {
		advice = "; if it is compact, it belongs to another puzzle"
	}
	return fmt.Errorf("%w: its clauses do not follow the rows, columns and cells of %s in any usual numbering%s", ErrNotSudoku, grid, advice)
}
