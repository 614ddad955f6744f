package encode

import (
	"slices"
	"sort"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A Filter picks clauses. Its zero value picks them all.
type Filter struct {
	Family string // a Family.ID, or empty for any
	Cells  []int  // the clause speaks of one of these cells; empty for any
	Digit  int    // and of this digit, in that cell if Cells is set; 0 for any
	Rules  []int  // the clause states one of these, by position in Grid.Rules; empty for any
}

// A Selection is an ascending list of clause numbers, stored as runs.
type Selection struct {
	runs  []run
	count int
}

type run struct {
	clause   int // the first clause of the run
	position int // its position in the selection
}

// Select returns the clauses that pass the filter.
func (f *Formula) Select(filter Filter) Selection {
	var s Selection
	passes := func(c sudoku.Candidate) bool {
		return (filter.Digit == 0 || c.Digit == filter.Digit) && (len(filter.Cells) == 0 || slices.Contains(filter.Cells, c.Cell))
	}
	wanted := func(lit cnf.Lit) bool {
		if c, ok := f.Candidate(lit.Var()); ok {
			return passes(c)
		}
		return slices.ContainsFunc(f.Candidates(lit.Var()), passes)
	}
	about := map[subject]bool{} // the filter's cells and their houses
	for _, cell := range filter.Cells {
		about[subject{house: -1, cell: int32(cell)}] = true
		for _, house := range f.houses.HousesOf(cell) {
			about[subject{house: int32(house), cell: -1}] = true
		}
	}
	everything := filter.Digit == 0 && len(filter.Cells) == 0
	whole := -1 // the first clause of a constraint that is picked whole, until its end is known
	for first, c := range f.each() {
		if whole >= 0 {
			s.add(whole, first-whole)
			whole = -1
		}
		switch {
		case filter.Family != "" && c.family.ID != filter.Family:
		case len(filter.Rules) > 0 && (f.PartOf(first) == nil || !slices.Contains(filter.Rules, f.PartOf(first).Rule)):
		case everything, len(filter.Cells) == 0 && int(c.subject.digit) == filter.Digit:
			whole = first
		case c.subject.digit != 0 && filter.Digit != 0 && int(c.subject.digit) != filter.Digit:
		case len(filter.Cells) > 0 && c.subject != noSubject && !about[subject{house: c.subject.house, cell: c.subject.cell}]:
		case !slices.ContainsFunc(c.lits, wanted):
		case c.isEveryPair():
			s.addPairs(first, c.lits, wanted)
		case c.isRegionsPairs(f.houses):
			s.addRegionsPairs(f, first, c.lits, wanted)
		default:
			f.clausesOf(first, c, func(k int, clause []cnf.Lit) bool {
				if slices.ContainsFunc(clause, wanted) {
					s.add(k, 1)
				}
				return true
			})
		}
	}
	if whole >= 0 {
		s.add(whole, f.NumClauses()-whole)
	}
	return s
}

// addPairs adds those of a pairwise constraint's clauses that have a wanted member, without making them all.
func (s *Selection) addPairs(first int, members []cnf.Lit, wanted func(cnf.Lit) bool) {
	var picked []int // the wanted members after the one in hand
	for i, member := range members {
		if wanted(member) {
			picked = append(picked, i)
		}
	}
	for i := 0; len(picked) > 0; i++ { // member i pairs with each later one, from clause first on
		later := len(members) - 1 - i
		if picked[0] == i {
			s.add(first, later)
			picked = picked[1:]
		} else {
			for _, j := range picked {
				s.add(first+j-i-1, 1)
			}
		}
		first += later
	}
}

// addRegionsPairs is addPairs where those within a row or column are left out as repeats.
func (s *Selection) addRegionsPairs(f *Formula, clause int, lits []cnf.Lit, wanted func(cnf.Lit) bool) {
	type member struct {
		row, column int // as houses
		wanted      bool
	}
	members := make([]member, len(lits))
	for i, lit := range lits {
		c, _ := f.Candidate(lit.Var())
		lines := f.houses.HousesOf(c.Cell)
		members[i] = member{lines[0], lines[1], wanted(lit)}
	}
	for i, a := range members {
		for _, b := range members[i+1:] {
			if a.row == b.row && f.houses.apart[a.row] || a.column == b.column && f.houses.apart[a.column] {
				continue
			}
			if a.wanted || b.wanted {
				s.add(clause, 1)
			}
			clause++
		}
	}
}

func (s *Selection) add(clause, count int) {
	if count == 0 {
		return
	}
	if last := len(s.runs) - 1; last < 0 || s.runs[last].clause+s.count-s.runs[last].position != clause {
		s.runs = append(s.runs, run{clause, s.count})
	}
	s.count += count
}

// Len is the number of clauses selected.
func (s Selection) Len() int { return s.count }

// At returns the clause at a position of the selection.
func (s Selection) At(position int) int {
	i, found := slices.BinarySearchFunc(s.runs, position, func(r run, position int) int { return r.position - position })
	if !found {
		i--
	}
	return s.runs[i].clause + position - s.runs[i].position
}

// Position returns where clause k stands in the selection, or would stand.
func (s Selection) Position(k int) (position int, ok bool) {
	position = sort.Search(s.count, func(i int) bool { return s.At(i) >= k })
	return position, position < s.count && s.At(position) == k
}
