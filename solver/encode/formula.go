package encode

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// MaxClauses is the size of the largest formula. It admits the extended
// encoding up to 64×64, which is half a gigabyte of DIMACS.
const MaxClauses = 40_000_000

// ErrTooLarge is wrapped by the error for a formula past MaxClauses.
var ErrTooLarge = errors.New("the formula is too large")

// A Formula is a puzzle in CNF: the givens as unit clauses, then the rules.
// It implements cnf.Grouped, never changes, and is safe for concurrent use.
type Formula struct {
	puzzle  sudoku.Grid
	options Options
	offered []*Family
	houses  *houses
	vars    *variables
	givens  section
	rules   *section // shared between the puzzles with the same rules, except under Compact
	index   *index   // of the rules
}

// New encodes a puzzle.
func New(puzzle sudoku.Grid, options Options) (*Formula, error) {
	return NewContext(context.Background(), puzzle, options)
}

// NewContext is New for a formula that may take seconds. It asks ctx.Err before each constraint.
func NewContext(ctx context.Context, puzzle sudoku.Grid, options Options) (*Formula, error) {
	if err := errors.Join(puzzle.Validate(), options.Validate()); err != nil {
		return nil, err
	}
	options = options.withDefaults()
	b := &builder{ctx: ctx, shape: puzzle.Shape, houses: housesOf(puzzle, options), form: options.AMO, sums: cmp.Or(options.Sums, Combinations)}
	added, err := addedFamilies(options.Add, puzzle.Shape)
	further := append(options.Encoding.variantFamilies(puzzle, b.houses.Primitives), added...)
	if err == nil {
		err = options.validateWithout(b.houses.Houses, further)
	}
	if err != nil {
		return nil, err
	}
	if options.Encoding == Compact {
		b.open = openIn(puzzle, b.houses, options)
	} else if n := puzzle.Shape.Size(); 6*n*n*n > MaxClauses {
		// Every form needs two clauses a member, for rows, columns and boxes
		// alike. Refusing here saves building hundreds of megabytes first.
		return nil, tooLarge(puzzle.Shape, options)
	}
	if b.vars, err = numberCandidates(ctx, puzzle.Shape, options.Numbering, b.open); err != nil {
		return nil, err
	}
	offered := append(options.Encoding.families(b.houses.Houses), further...)
	leftOut := func(family *Family) bool { return !options.keeps(family) }
	if b.build(slices.DeleteFunc(slices.Clone(offered), leftOut)); ctx.Err() != nil {
		return nil, ctx.Err()
	} else if b.full() {
		return nil, tooLarge(puzzle.Shape, options)
	}
	f := &Formula{puzzle: puzzle.Clone(), options: options, offered: offered, houses: b.houses, vars: b.vars, rules: &b.rules, index: new(index)}
	f.givens = f.stateGivens()
	return f, nil
}

func tooLarge(shape sudoku.Shape, options Options) error {
	advice := "use the compact encoding, which leaves out what the givens settle"
	if options.Encoding == Compact && options.AMO == Pairwise {
		advice = "use the sequential at-most-one form, or give more digits"
	} else if options.Encoding == Compact {
		advice = "give more digits"
	}
	return fmt.Errorf("%w: the %s encoding of this %d×%d grid has over %s clauses; %s",
		ErrTooLarge, options.Encoding, shape.Size(), shape.Size(), words.Int(MaxClauses), advice)
}

// For encodes another puzzle with the same options, sharing the rules where it can.
func (f *Formula) For(puzzle sudoku.Grid) (*Formula, error) {
	if !puzzle.SameRules(f.puzzle) || f.options.Encoding == Compact || f.Adopted() {
		return New(puzzle, f.options)
	}
	if err := puzzle.Validate(); err != nil {
		return nil, err
	}
	next := *f
	next.puzzle = puzzle.Clone()
	next.givens = next.stateGivens()
	return &next, nil
}

// Puzzle is the encoded puzzle. The caller must not change it.
func (f *Formula) Puzzle() sudoku.Grid { return f.puzzle }

// Primitives are those of the puzzle.
func (f *Formula) Primitives() *sudoku.Primitives { return f.houses.Primitives }

// Options are the options in force, with the defaults filled in.
func (f *Formula) Options() Options { return f.options }

// NumVars is the number of variables.
func (f *Formula) NumVars() int { return f.vars.count }

// NumClauses is the number of clauses, givens included.
func (f *Formula) NumClauses() int { return f.givens.clauses + f.rules.clauses }

// Clause appends the literals of clause k to buf.
func (f *Formula) Clause(k int, buf []cnf.Lit) []cnf.Lit {
	c, position := f.locate(k)
	if c.pattern != nil && !c.skipRepeats {
		start := len(buf)
		buf = c.pattern.clauses.Clause(position, buf)
		c.fill(buf[start:])
		return buf
	}
	f.vars.expand(f.houses, c, func(clause []cnf.Lit) bool {
		if position--; position < 0 {
			buf = append(buf, clause...)
		}
		return position >= 0
	})
	return buf
}

// All yields every clause in order.
func (f *Formula) All() iter.Seq2[int, []cnf.Lit] {
	return func(yield func(int, []cnf.Lit) bool) {
		for first, c := range f.each() {
			if !f.clausesOf(first, c, yield) {
				return
			}
		}
	}
}

// clausesOf yields the clauses of c, numbered from first, and reports whether yield took them all.
func (f *Formula) clausesOf(first int, c *constraint, yield func(int, []cnf.Lit) bool) bool {
	k := first - 1
	return f.vars.expand(f.houses, c, func(clause []cnf.Lit) bool {
		k++
		return yield(k, clause)
	})
}

// Constraints yields the formula with its pairwise at-most-one clauses folded into groups.
func (f *Formula) Constraints() iter.Seq[cnf.Constraint] {
	return func(yield func(cnf.Constraint) bool) {
		single := func(k int, clause []cnf.Lit) bool { return yield(cnf.Constraint{Lits: clause, Clause: k}) }
		// A group may count on pairs from other constraints, which are there
		// only if those are pairwise too.
		fold := f.options.AMO == Pairwise
		for first, c := range f.each() {
			var more bool
			if fold && c.pattern != nil && c.pattern.pairwise {
				more = yield(cnf.Constraint{Lits: c.lits, AtMostOne: true})
			} else {
				more = f.clausesOf(first, c, single)
			}
			if !more {
				return
			}
		}
	}
}
