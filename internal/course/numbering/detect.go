package numbering

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// MaxSize is the side of the largest grid whose formula is recognised.
const MaxSize = 64

// MaxStep bounds the shortest stride of the linear numberings that are found unasked.
const MaxStep = 2

// ErrNotSudoku is wrapped by the error for a formula in which no grid is found.
var ErrNotSudoku = errors.New("this is not a Sudoku encoding")

// Known is what the user has said of a formula. Any of it may be left out.
type Known struct {
	// Box fixes the shape, and Size the side alone. Puzzle fixes both.
	Box    sudoku.Shape
	Size   int
	Puzzle *sudoku.Grid
	// Linear names the numbering. Its N may be 0, and all of it for Dense.
	Linear *Linear
}

// Settle checks k, and fills in the shape and the size as far as they follow.
func (k Known) Settle() (_ Known, err error) {
	switch {
	case k.Puzzle != nil:
		k.Box, err = k.Puzzle.Shape, k.Puzzle.Validate()
	case k.Box != (sudoku.Shape{}):
		err = k.Box.Validate()
	case k.Size != 0:
		_, err = sudoku.ShapeOf(k.Size)
	}
	k.Size = cmp.Or(k.Box.Size(), k.Size)
	if err == nil && k.Linear != nil && k.Size != 0 && !k.Linear.Sized(k.Size).Nested() {
		err = fmt.Errorf("%s gives two candidates of a %d×%[2]d grid the same variable", k.Linear.Expression(), k.Size)
	}
	return k, err
}

func (k Known) variant() bool { return k.Puzzle != nil && !k.Puzzle.Classic() }

// Sizes lists the sides that the grid may have, up to a limit.
func (k Known) Sizes(limit int) (sizes []int) {
	if k.Size != 0 {
		return []int{k.Size}
	}
	for n := 4; n <= limit; n++ {
		if _, err := sudoku.ShapeOf(n); err == nil {
			sizes = append(sizes, n)
		}
	}
	return sizes
}

// A Reading is a numbering, with the shape of the boxes under it.
type Reading struct {
	Numbering
	Shape sudoku.Shape
}

// Detect returns the readings that explain a formula, the best first. There are
// several where the clauses' shape leaves open which is row, column and digit.
func Detect(file cnf.Formula, k Known) ([]Reading, error) {
	k, err := k.Settle()
	if err == nil && k.Size > MaxSize {
		err = fmt.Errorf("a %d×%[1]d grid is past the limit of %d×%[2]d for checking a formula", k.Size, MaxSize)
	}
	if err != nil {
		return nil, err
	}
	e := gather(file)
	l, f := e.bestLinear(k)
	fits, flawless := e.fits(l, f, k)
	if !flawless || 20*slices.Min(f.far[:]) <= slices.Max(f.far[:]) { // auxiliary variables may hide a whole axis
		e.addProbes()
		l, f = e.bestLinear(k)
		fits, flawless = e.fits(l, f, k)
	}
	var first []Reading // those that are not linear
	if !flawless {
		found, ok := e.discover(k)
		// With the same lines, its boxes are more likely a slip, unless the givens say otherwise.
		if ok && (l.N != found.Size() || !sameLines(found, l) || e.movesBoxes(found, l, f, k)) {
			if first = []Reading{found}; !fits {
				return first, nil
			}
		}
		fits = fits || ok
	}
	if compact := e.bestCompact(k, f); compact != nil && first == nil {
		return []Reading{{compact, k.Box}}, nil
	}
	if len(e.ties) == 0 {
		return e.fromUnits(k)
	}
	if !fits && k.Size != 0 && k.Linear == nil {
		if other, err := Detect(file, Known{}); err == nil && other[0].Size() != k.Size {
			return nil, fmt.Errorf("%w of %d×%[2]d: its clauses follow a %d×%[3]d grid", ErrNotSudoku, k.Size, other[0].Size())
		}
	}
	if !fits {
		return nil, notSudoku(k)
	}
	readings, _ := orient(l, f, k, e.pairs/200)
	if k.variant() && k.Linear == nil { // its further rules may outweigh the boxes
		readings = nil
		for _, turned := range l.Orientations() {
			readings = append(readings, Reading{turned, k.Box})
		}
	}
	for _, r := range readings {
		if k.Box == (sudoku.Shape{}) && r.Shape.BoxRows != r.Shape.BoxCols { // split clauses may hide which way the boxes lie
			readings = append(readings, Reading{r.Numbering, sudoku.Shape{BoxRows: r.Shape.BoxCols, BoxCols: r.Shape.BoxRows}})
		}
	}
	slices.SortStableFunc(readings, func(a, b Reading) int { return e.agreement(b, k.Puzzle) - e.agreement(a, k.Puzzle) })
	if k.Puzzle != nil && k.Linear == nil && l.First > 0 {
		var linears []Linear
		for _, r := range readings {
			linears = append(linears, r.Numbering.(Linear))
		}
		if renamed := Rename(linears, func(l Linear) sudoku.Grid { return Givens(e.units, Reading{l, k.Box}) }, *k.Puzzle); renamed != nil {
			first = append(first, Reading{renamed, k.Box})
		}
	}
	return append(first, readings...), nil
}

// WithUsual adds the dense and the compact numberings to a variant's readings, to be tried
// last. Its own clauses can drown those of its houses, and mislead Detect.
func (k Known) WithUsual(readings []Reading) []Reading {
	if !k.variant() || k.Linear != nil {
		return readings
	}
	shape := k.Puzzle.Shape
	if dense := (Reading{Dense(shape.Size()), shape}); !slices.Contains(readings, dense) {
		readings = append(readings, dense)
	}
	for _, t := range Compacts(*k.Puzzle) {
		readings = append(readings, Reading{t, shape})
	}
	return readings
}

// Doubt returns an error that wraps ErrNotSudoku if a reading may have taken auxiliary variables for
// candidates: it is an unusual one, many variables lie past its end, and some of its own are in no clause.
// Such a reading can prove a formula correct, but not wrong.
func (r Reading) Doubt(file cnf.Formula, unmentioned int) error {
	l, linear := r.Numbering.(Linear)
	if !linear || l == Dense(l.N) || l == Decimal(l.N) || unmentioned <= l.N || file.NumVars() < l.Last()+l.N*l.N {
		return nil
	}
	return fmt.Errorf("%w in any numbering that was recognised: the nearest is %s for a %d×%[3]d grid, which --numbering can confirm",
		ErrNotSudoku, l.Expression(), l.N)
}

// movesBoxes reports whether found has boxes that l has not, and for a reason: it has the
// puzzle's givens, or without a puzzle, its boxes are those of l moved around the edge.
func (e *evidence) movesBoxes(found Reading, l Linear, f fit, k Known) bool {
	_, inBoxes := orient(l, f, k, 0)
	if inBoxes >= 0.9*f.inPlane {
		return false
	} else if k.Puzzle != nil {
		return e.agreement(found, k.Puzzle) >= max(l.N, k.Puzzle.Filled())
	}
	// The last box does not hold the corner, so it is in one piece.
	last := (l.N*l.N - 1) * l.N
	beside := func(index int) bool {
		return slices.Contains(l.Strides[:], int(found.Variable(last)-found.Variable(index)))
	}
	return beside(last-l.N) && beside(last-l.N*l.N)
}

// fits tells a faulty Sudoku from another problem that happens to fit a cube.
// A slip spoils a family or two. The pigeonhole formula and its like fill
// little of the cube, run beyond it, or tie much that no rule of Sudoku does.
func (e *evidence) fits(l Linear, f fit, k Known) (fits, flawless bool) {
	if l.N == 0 || k.Linear != nil {
		return l.N != 0, k.Linear != nil
	}
	if _, inBoxes := orient(l, f, k, 0); f.reach <= 0.4 || f.far[0]+f.far[1]+f.far[2] <= f.onLine/10 && inBoxes < f.onLine/2 {
		return false, false
	}
	if k.variant() {
		return true, true
	}
	choices, proper, beyond := 0, 0, 0 // among the long positive clauses
	for _, t := range e.ties {
		if len(t.lits) >= l.N && !slices.ContainsFunc(t.lits, cnf.Lit.Negative) {
			if s := t.span(l); s.members == l.N || s.members > 2 && s.dimensions() == 1 {
				proper++
			} else if s.members < len(t.lits) {
				beyond++
			}
			choices++
		}
	}
	covered := float64(e.mentions(l)) / float64(l.N*l.N*l.N)
	only := func(probed bool) fit {
		return fitOf(slices.DeleteFunc(slices.Clone(e.ties), func(t tie) bool { return t.probed != probed }), l)
	}
	// One wrong clause sends many probes astray.
	written := only(false)
	if written.onLine > f.onLine/4 {
		f = written
	}
	_, inBoxes := orient(l, f, k, 0)
	stray := 1 - (f.onLine+inBoxes)/(f.onLine+f.inPlane+f.astray) // the share that no rule explains
	fits = (written.hasHouses(l, k, covered) || e.prober != nil && only(true).hasHouses(l, k, covered)) && f.onLine > e.pairs/100 && stray < 0.4*covered*covered && (choices <= 3 || 2*proper >= min(choices, l.N*l.N) && 4*beyond < choices)
	// Boxes and nothing else are a Sudoku's, however many choices the auxiliary variables make.
	boxed := inBoxes > float64(l.N*l.N) && stray < 0.005 && covered == 1
	return fits || boxed, fits && boxed && proper == choices
}

// hasHouses tells a Sudoku from a graph's colouring, which fills one axis, its nodes' colours, and
// ties cells anyhow. A Sudoku ties only cells of a house, or else most of a second axis as well.
func (f fit) hasHouses(l Linear, k Known, covered float64) bool {
	_, inBoxes := orient(l, f, k, 0)
	lesser := f.along[0] + f.along[1] + f.along[2] - max(f.along[0], f.along[1], f.along[2])
	second := lesser - min(f.along[0], f.along[1], f.along[2])
	n, anyhow, most := float64(l.N), f.inPlane-inBoxes, 0.65
	if k.Puzzle != nil { // it may leave out what the givens settle
		most *= covered * covered
	}
	return anyhow <= lesser/100 || second-anyhow/(n-1) > most*n*n*pairsAmong(l.N)
}

// linears lists the numberings worth trying, the usual ones first, with their strides descending.
func (e *evidence) linears(k Known) (all []Linear) {
	steps := e.steps()
	for _, n := range k.Sizes(MaxSize) {
		if k.Linear != nil {
			all = append(all, k.Linear.Sized(n))
		}
		if k.Linear != nil || n*n*n > 16*len(e.used) {
			continue
		}
		some := Usual(n)
		for _, high := range steps {
			for _, mid := range steps {
				for _, low := range steps {
					if l := (Linear{n, [3]int{high, mid, low}, high + mid + low}); high > mid && mid > low && low <= MaxStep && l.Nested() {
						some = append(some, l)
					}
				}
			}
		}
		for _, l := range some {
			lowest, highest := int(e.used[0])+1, int(e.used[len(e.used)-1])+1
			for _, l.First = range []int{l.First, 1, lowest, lowest - 1, highest - (l.Last() - l.First)} {
				if l.First >= 0 && !slices.Contains(all[max(0, len(all)-10):], l) {
					all = append(all, l)
				}
			}
		}
	}
	return slices.DeleteFunc(all, func(l Linear) bool { return !l.Nested() })
}

// bestLinear tries every numbering on a few ties, and the best of them on all. N is 0 if none fits at all.
func (e *evidence) bestLinear(k Known) (Linear, fit) {
	all, scores := e.linears(k), map[Linear]float64{}
	for _, ties := range []int{50, 300, 2000} {
		for _, l := range all {
			f := fitOf(e.ties[:min(ties, len(e.ties))], l)
			if scores[l] = f.onLine * f.reach; !k.variant() { // whose further rules may run any way
				scores[l] -= f.astray * f.reach
			}
			if l == Dense(l.N) || l == Decimal(l.N) {
				scores[l] *= 1.02
			}
		}
		slices.SortStableFunc(all, func(a, b Linear) int { return cmp.Compare(scores[b], scores[a]) })
		all = all[:min(len(all), 4+len(all)/12)]
	}
	if len(all) == 0 || scores[all[0]] <= 0 {
		return Linear{}, fit{}
	}
	if k.Size == 0 {
		return e.sizeByBoxes(all[0], k)
	}
	return all[0], fitOf(e.ties, all[0])
}

// sizeByBoxes corrects a size that is off by one. Where the radix leaves room,
// loops that stop early or late make the lines of a 9×9 grid look like those of
// an 8×8 or a 10×10, but they do not move its boxes.
func (e *evidence) sizeByBoxes(found Linear, k Known) (Linear, fit) {
	n, strides := found.N, found.Strides
	step := strides[0] + strides[1] + strides[2]
	for _, l := range []Linear{found, {n + 1, strides, found.First}, {n - 1, strides, found.First}, {n - 1, strides, step}, {n + 1, strides, found.First - step}} {
		if k.Box, _ = sudoku.ShapeOf(l.N); k.Box.Size() == 0 || l.N > MaxSize || l.First < 0 || !l.Nested() {
			continue
		}
		f := fitOf(e.ties, l)
		if _, inBoxes := orient(l, f, k, 0); inBoxes > 0.9*f.inPlane {
			return l, f
		}
	}
	return found, fitOf(e.ties, found)
}

// agreement counts the givens that the unit clauses share with the puzzle, or is 0 if they may do so by chance.
func (e *evidence) agreement(r Reading, puzzle *sudoku.Grid) (count int) {
	if puzzle == nil {
		return 0
	}
	stated := Givens(e.units, r)
	for cell, digit := range stated.Cells {
		if digit != 0 && digit == puzzle.Cells[cell] {
			count++
		}
	}
	if 2*count <= min(stated.Filled(), puzzle.Filled()) {
		return 0
	}
	return count
}

// mentions counts the candidates that are in some clause.
func (e *evidence) mentions(numbers Numbering) (count int) {
	for _, v := range e.used {
		if _, ok := numbers.Candidate(v); ok {
			count++
		}
	}
	return count
}

// bestCompact returns the puzzle's compact numbering that fits at least as well as a linear one, or nil.
func (e *evidence) bestCompact(k Known, linear fit) (best *Table) {
	if k.Puzzle == nil || k.Linear != nil || k.Puzzle.Filled()+len(k.Puzzle.Excluded) == 0 {
		return nil
	}
	least := linear.onLine - linear.astray
	for _, t := range Compacts(*k.Puzzle) {
		f := fitOf(e.ties, t)
		if len(e.ties) == 0 && e.unitsFit(t) && e.mentions(t) == len(t.indices) { // the givens leave next to nothing to say
			return t
		}
		if score := f.onLine - f.astray; t.Compact && score >= least && f.astray < f.onLine/5 && 2*e.mentions(t) > len(t.indices) {
			best, least = t, score+1
		}
	}
	return best
}

// fromUnits serves for a file that has givens and no rules.
func (e *evidence) fromUnits(k Known) ([]Reading, error) {
	guesses := []Linear{Dense(4), Decimal(9), Dense(9), Dense(16), Dense(25)}
	if k.Size != 0 {
		guesses = Usual(k.Size)
	}
	for _, l := range guesses {
		if len(e.units) >= 4 && e.unitsFit(l) {
			readings, _ := orient(l, fit{}, k, 0)
			return readings[:1], nil
		}
	}
	return nil, notSudoku(k)
}

// unitsFit reports whether the unit clauses are all candidates, with no two true in one cell.
func (e *evidence) unitsFit(numbers Numbering) bool {
	held := map[int]cnf.Lit{} // by cell
	for _, unit := range e.units {
		index, ok := numbers.Candidate(unit.Var())
		if other, taken := held[index/numbers.Size()]; !ok || !unit.Negative() && taken && other != unit {
			return false
		}
		if !unit.Negative() {
			held[index/numbers.Size()] = unit
		}
	}
	return true
}

func notSudoku(k Known) error {
	grid := fmt.Sprintf("any grid up to %d×%[1]d", MaxSize)
	if k.Size != 0 {
		grid = fmt.Sprintf("a %d×%[1]d grid", k.Size)
	}
	advice := "; if it leaves out the variables that the givens settle, it can be read only beside its puzzle"
	if k.Puzzle != nil {
		advice = "; if it is compact, it belongs to another puzzle"
	}
	return fmt.Errorf("%w: its clauses do not follow the rows, columns and cells of %s%s", ErrNotSudoku, grid, advice)
}
