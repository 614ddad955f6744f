package finite

// A matrix has a row of bits for each variable.
type matrix struct {
	rows  int
	words int // in a row
	bits  []uint64
}

func (m *matrix) row(v Var) []uint64 { return m.bits[int(v)*m.words:][:m.words] }

func newMatrix(rows, columns int) matrix {
	words := (columns + 63) / 64
	return matrix{rows, words, make([]uint64, rows*words)}
}

// Separate makes some variables peers: no two take the same value. It is only
// for those that were added before its first call.
func (s *Solver) Separate(vars ...Var) {
	if s.apart.bits == nil {
		s.apart = newMatrix(len(s.vars), len(s.vars))
	}
	for _, a := range vars {
		row := s.apart.row(a)
		for _, b := range vars {
			if a != b && row[b>>6]>>(b&63)&1 == 0 {
				row[b>>6] |= 1 << (b & 63)
				s.vars[a].peers = append(s.vars[a].peers, b)
			}
		}
	}
}

// Apart reports whether two variables of the sort that Separate takes are peers.
func (s *Solver) Apart(a, b Var) bool { return s.apart.row(a)[b>>6]>>(b&63)&1 != 0 }

// tellPeers takes a fixed variable's value from its peers.
func (s *Solver) tellPeers(v Var, value Set) bool {
	for _, peer := range s.vars[v].peers {
		if s.left[peer]&value != 0 && !s.narrow(peer, ^value, cause{byPeer, int32(v)}) {
			return false
		}
	}
	return true
}

// An arc is one direction of a pair. Arcs 2i and 2i+1 are each other's reverse.
type arc struct {
	to       Var
	partners []Set // by value of the variable that it leads from
}

// AddPair says which values of two variables go together: forward has b's for
// each of a's, and backward the reverse.
func (s *Solver) AddPair(a, b Var, forward, backward []Set) {
	s.vars[a].arcs = append(s.vars[a].arcs, int32(len(s.arcs)))
	s.vars[b].arcs = append(s.vars[b].arcs, int32(len(s.arcs)+1))
	s.arcs = append(s.arcs, arc{b, forward}, arc{a, backward})
}

// tellArcs removes the values that have no partner among those left to a variable.
func (s *Solver) tellArcs(arcs []int32, left Set) bool {
	for _, i := range arcs {
		a := &s.arcs[i]
		lonely := s.left[a.to]
		for rest := left; rest != 0 && lonely != 0; rest &= rest - 1 {
			lonely &^= a.partners[rest.Min()]
		}
		if lonely != 0 && !s.narrow(a.to, ^lonely, cause{byArc, i}) {
			return false
		}
	}
	return true
}

func (s *Solver) explainArc(i int32, values Set) {
	back := &s.arcs[i^1]
	s.because(back.to, union(back.partners, values))
}

// union joins the sets at some positions of a table.
func union(table []Set, positions Set) (all Set) {
	for ; positions != 0; positions &= positions - 1 {
		all |= table[positions.Min()]
	}
	return all
}
