package cli

import (
	"bytes"
	"io"
	"slices"
	"strconv"

	"sudokusat/solver/cnf"
)

// A packedFormula closes the gaps between a formula's variables. A solver
// keeps memory for every number up to the highest, and a one-line file may
// mention variable ten million.
type packedFormula struct {
	cnf.Formula
	original []cnf.Var // by variable, ascending; nil where the formula is unchanged
}

// pack renumbers f only if most of its variables are sure to be unused.
func pack(f cnf.Formula) *packedFormula {
	literals := 0
	for _, clause := range f.All() {
		literals += len(clause)
	}
	if f.NumVars() <= 1000+2*literals {
		return &packedFormula{Formula: f}
	}
	var used []cnf.Var
	for _, clause := range f.All() {
		for _, lit := range clause {
			used = append(used, lit.Var())
		}
	}
	slices.Sort(used)
	clauses := new(cnf.Clauses)
	packed := &packedFormula{clauses, slices.Compact(used)}
	var renumbered []cnf.Lit
	for _, clause := range f.All() {
		renumbered = renumbered[:0]
		for _, lit := range clause {
			lit, _ = packed.packLit(lit)
			renumbered = append(renumbered, lit)
		}
		clauses.Add(renumbered...)
	}
	return packed
}

func (p *packedFormula) packLit(lit cnf.Lit) (packed cnf.Lit, used bool) {
	v, used := slices.BinarySearch(p.original, lit.Var())
	return withVar(lit, cnf.Var(v)), used
}

func withVar(lit cnf.Lit, v cnf.Var) cnf.Lit {
	if lit.Negative() {
		return v.Neg()
	}
	return v.Pos()
}

// unpackModel tells which of the original literals hold. Unused variables are false.
func (p *packedFormula) unpackModel(model cnf.Model) func(cnf.Lit) bool {
	if p.original == nil {
		return model.Holds
	}
	return func(lit cnf.Lit) bool {
		if packed, used := p.packLit(lit); used {
			return model.Holds(packed)
		}
		return lit.Negative()
	}
}

// unpackProof returns a writer that passes a DRUP proof on to w in the original numbers.
func (p *packedFormula) unpackProof(w io.Writer) io.Writer {
	if p.original == nil {
		return w
	}
	return &proofUnpacker{out: w, original: p.original}
}

type proofUnpacker struct {
	out      io.Writer
	original []cnf.Var
	partial  []byte // the start of a line whose end has not come yet
}

func (u *proofUnpacker) Write(text []byte) (int, error) {
	u.partial = append(u.partial, text...)
	whole := bytes.LastIndexByte(u.partial, '\n') + 1
	var unpacked []byte
	for line := range bytes.Lines(u.partial[:whole]) {
		words := bytes.Fields(line)
		for i, word := range words {
			if n, err := strconv.Atoi(string(word)); err == nil && n != 0 {
				lit := cnf.FromDIMACS(n)
				words[i] = []byte(withVar(lit, u.original[lit.Var()]).String())
			}
		}
		unpacked = append(append(unpacked, bytes.Join(words, []byte(" "))...), '\n')
	}
	u.partial = append(u.partial[:0], u.partial[whole:]...)
	if _, err := u.out.Write(unpacked); err != nil {
		return 0, err
	}
	return len(text), nil
}
