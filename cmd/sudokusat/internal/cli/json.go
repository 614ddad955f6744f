package cli

import (
	"strconv"

	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// appendResultJSON appends a result as one line. It is written by hand because
// encoding/json would take longer than solving an easy puzzle does.
// What is not known, be it the puzzle, the solution or a figure, is null.
func appendResultJSON(text []byte, puzzle sudoku.Grid, result *engine.Result) []byte {
	text = append(text, `{"size":`...)
	text = appendFigure(text, sizeOrUnknown(puzzle, result.Solution))
	text = appendCells(append(text, `,"puzzle":`...), puzzle.Cells)
	text = append(append(text, `,"status":"`...), result.Status...)
	text = appendCells(append(text, `","solution":`...), result.Solution.Cells)
	text = appendFigure(append(text, `,"stats":{"decisions":`...), result.Stats.Decisions)
	text = appendFigure(append(text, `,"conflicts":`...), result.Stats.Conflicts)
	text = appendFigure(append(text, `,"propagations":`...), result.Stats.Propagations)
	text = appendFigure(append(text, `,"restarts":`...), result.Stats.Restarts)
	text = appendFigure(append(text, `,"learned":`...), result.Stats.Learned)
	return append(text, "}}\n"...)
}

func sizeOrUnknown(puzzle, solution sudoku.Grid) int64 {
	if size := max(puzzle.Shape.Size(), solution.Shape.Size()); size > 0 {
		return int64(size)
	}
	return engine.NotReported
}

func appendFigure(text []byte, n int64) []byte {
	if n == engine.NotReported {
		return append(text, "null"...)
	}
	return strconv.AppendInt(text, n, 10)
}

func appendCells(text []byte, cells []uint8) []byte {
	if len(cells) == 0 {
		return append(text, "null"...)
	}
	text = append(text, '[')
	for _, digit := range cells {
		if digit < 10 {
			text = append(text, '0'+digit, ',')
		} else {
			text = append(strconv.AppendInt(text, int64(digit), 10), ',')
		}
	}
	text[len(text)-1] = ']'
	return text
}
