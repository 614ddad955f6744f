package cdcl

import "sudokusat/solver/cnf"

// writeProof writes a line of the DRUP proof: a clause that follows from the earlier
// ones by unit propagation, or after the prefix "d " one that is deleted.
func (s *Solver) writeProof(prefix string, lits []cnf.Lit) {
	if s.proof != nil {
		line := append(s.proof.AvailableBuffer(), prefix...)
		_, s.proofErr = s.proof.Write(append(cnf.AppendClause(line, lits), '\n'))
	}
}

// proveDecisionsFail writes the clause that DPLL has shown but does not keep:
// the current assumptions and decisions cannot all hold.
func (s *Solver) proveDecisionsFail() {
	if s.proof == nil {
		return
	}
	s.learnt = s.learnt[:0]
	for level, start := range s.trailLim {
		if level < len(s.assumptions) {
			s.learnt = append(s.learnt, s.assumptions[level].Not())
		} else {
			s.learnt = append(s.learnt, s.trail[start].Not())
		}
	}
	s.writeProof("", s.learnt)
}

// flushProof hands the buffered lines to Options.Proof.
func (s *Solver) flushProof() {
	if s.proof != nil {
		s.proofErr = s.proof.Flush()
	}
}

// ProofError returns the first error in writing to Options.Proof, or nil. After
// one the search stops, as if told to by Options.Stop.
func (s *Solver) ProofError() error { return s.proofErr }
