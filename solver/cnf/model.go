package cnf

import (
	"fmt"
	"slices"
)

// A Model gives each variable a value. Variables past its end are false.
type Model []bool

// Holds reports whether the literal is true in the model.
func (m Model) Holds(lit Lit) bool {
	value := int(lit.Var()) < len(m) && m[lit.Var()]
	return value != lit.Negative()
}

// Check reports the first clause of f that the model leaves false, or nil.
func (m Model) Check(f Formula) error {
	for k, lits := range f.All() {
		if !slices.ContainsFunc(lits, m.Holds) {
			return fmt.Errorf("the model leaves clause %d false: %s", k+1, AppendClause(nil, lits))
		}
	}
	return nil
}
