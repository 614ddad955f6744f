package format_test

import (
	"fmt"
	"os"
	"strings"

	"sudokusat/solver/format"
)

func ExampleRead() {
	const text = `Monday
1 . | . 4
. . | 1 .
----+----
. 1 | . .
4 . | . 1

Tuesday
1 . | . 4
. . | 1
----+----
. 1 | . .
4 . | . 1
`
	for puzzle, err := range format.Read(strings.NewReader(text), format.Options{}) {
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Printf("%s: %s", puzzle.Name, format.Append(nil, puzzle.Grid, format.Line))
	}
	// Output:
	// Monday: 1..4..1..1..4..1
	// line 10: row 2 has 3 cells, but the other rows have 4
}

func ExampleWriter() {
	grid, err := format.Parse(`[[1,0,0,4],[0,0,1,0],[0,1,0,0],[4,0,0,1]]`, format.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	w := format.NewWriter(os.Stdout, format.Bordered)
	defer w.Close()
	if err := w.Write(grid); err != nil {
		fmt.Println(err)
	}
	// Output:
	// +-----+-----+
	// | 1 . | . 4 |
	// | . . | 1 . |
	// +-----+-----+
	// | . 1 | . . |
	// | 4 . | . 1 |
	// +-----+-----+
}
