// Exercise panics inside the solver, recovers, and goes on.
package main

import (
	"fmt"
	"runtime/debug"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
)

func main() {
	func() {
		defer func() { fmt.Printf("recovered: %v\n%s", recover(), debug.Stack()) }()
		cdcl.New(new(cnf.Clauses), cdcl.Options{}).Solve(-8) // no literal is negative
	}()
	fmt.Println("afterwards:", cdcl.New(new(cnf.Clauses), cdcl.Options{}).Solve(1))
}
