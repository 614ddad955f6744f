// Package solver is the folder of the public library. Data flows one way
// through its packages: text → grid → formula → engine → model → grid.
//
//   - [sudokusat/solver/format] reads and writes puzzles.
//   - [sudokusat/solver/sudoku] holds a grid and its rules, and checks a solution.
//   - [sudokusat/solver/encode] turns a grid into a formula, and a model into a grid.
//   - [sudokusat/solver/cnf] holds literals, formulas, DIMACS and proofs.
//   - [sudokusat/solver/cdcl] is a SAT solver.
//   - [sudokusat/solver/rules] solves without SAT.
//   - [sudokusat/solver/engine] puts all solvers behind one interface. Start there.
package solver
