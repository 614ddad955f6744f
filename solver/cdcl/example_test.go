package cdcl_test

import (
	"fmt"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
)

func Example() {
	rain, wet, umbrella := cnf.Var(0), cnf.Var(1), cnf.Var(2)
	var f cnf.Clauses
	f.Add(rain.Neg(), wet.Pos(), umbrella.Pos())

	s := cdcl.New(&f, cdcl.Options{})
	fmt.Println(s.Solve(rain.Pos(), wet.Neg()), s.Model().Holds(umbrella.Pos()))

	s.AddClause(umbrella.Neg())
	fmt.Println(s.Solve(rain.Pos(), wet.Neg()), s.Core())
	// Output:
	// satisfiable true
	// unsatisfiable [-2 1]
}
