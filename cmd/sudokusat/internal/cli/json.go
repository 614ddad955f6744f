package cli

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"

	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// appendResultJSON appends a result as one line: the puzzle's members as package
// format gives them, and then the outcome. What is not known is null.
//
// It does without encoding/json, which takes longer over a result than the
// rules engine takes to find it: see BenchmarkResultJSON.
func appendResultJSON(text []byte, puzzle sudoku.Grid, result *engine.Result) []byte {
	if len(puzzle.Cells) > 0 {
		text = bytes.TrimSuffix(format.Append(text, withUsualBoxes(puzzle), format.JSON), []byte("}\n"))
	} else if size := result.Solution.Shape.Size(); size > 0 {
		text = append(text, `{"size":`+strconv.Itoa(size)+`,"puzzle":null`...)
	} else {
		text = append(text, `{"size":null,"puzzle":null`...)
	}
	text = append(append(text, `,"status":"`...), result.Status...)
	text = appendCells(append(text, `","solution":`...), result.Solution)
	if result.Accepted != nil {
		accepted, _ := json.Marshal(result.Accepted) // numbers always encode
		text = append(append(text, `,"accepted":`...), bytes.ReplaceAll(accepted, []byte("null"), []byte("[]"))...)
	}
	text = appendFigure(append(text, `,"stats":{"decisions":`...), result.Stats.Decisions)
	text = appendFigure(append(text, `,"conflicts":`...), result.Stats.Conflicts)
	text = appendFigure(append(text, `,"propagations":`...), result.Stats.Propagations)
	text = appendFigure(append(text, `,"restarts":`...), result.Stats.Restarts)
	text = appendFigure(append(text, `,"learned":`...), result.Stats.Learned)
	return append(text, "}}\n"...)
}

// withUsualBoxes keeps "box" out of a classic puzzle's result, whose released form has none.
func withUsualBoxes(g sudoku.Grid) sudoku.Grid {
	if usual, err := sudoku.ShapeOf(g.Shape.Size()); err == nil && g.Classic() {
		g.Shape = usual
	}
	return g
}

func appendFigure(text []byte, n int64) []byte {
	if n == engine.NotReported {
		return append(text, "null"...)
	}
	return strconv.AppendInt(text, n, 10)
}

// appendCells appends the one array that package format writes for bare cells.
func appendCells(text []byte, g sudoku.Grid) []byte {
	if len(g.Cells) == 0 {
		return append(text, "null"...)
	}
	start := len(text)
	text = bytes.TrimSuffix(format.Append(text, sudoku.Grid{Shape: g.Shape, Cells: g.Cells}, format.JSON), []byte("}\n"))
	return slices.Delete(text, start, start+bytes.IndexByte(text[start:], '['))
}
