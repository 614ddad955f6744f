package sudoku

// A Mark is one figure drawn on the grid. No two kinds of rule differ in Colour alone.
type Mark struct {
	Figure Figure
	Cells  []int
	Colour Colour
	Style  Style
	Label  string
	// Row and Col place an Outside mark, at −1 or the grid's side.
	Row, Col int
}

// A Figure is a kind of mark.
type Figure string

// The figures.
const (
	Outline Figure = "outline" // runs just inside the edge of its cells, with the label in the first corner
	Line    Figure = "line"    // runs through the centres of its cells, in order
	Dot     Figure = "dot"     // is small, and stands where its cells meet
	Bulb    Figure = "bulb"    // surrounds the digit of its cell, or those of several as a pill
	Shade   Figure = "shade"   // fills its cells
	Outside Figure = "outside" // is a label in the margin, and looks along its cells
)

// A Style varies a figure. The zero one is a dashed outline, a broad line, a
// filled dot or bulb, or a bare label in the margin.
type Style string

// The styles.
const (
	Thin    Style = "thin"    // a line; an outline that is not dashed
	Ruled   Style = "ruled"   // a thin, straight line that runs on to the edges of its cells
	Arrow   Style = "arrow"   // a thin line with a head; an outside label with a small arrow
	Hollow  Style = "hollow"  // a broad line, a dot or a bulb; an outside label in a circle
	Square  Style = "square"  // a bulb; an outside label in a square
	Diamond Style = "diamond" // a hollow bulb
	Bare    Style = "bare"    // a dot that is only its label
	Chevron Style = "chevron" // a dot that opens to its first cell and points to its second
)

// A Colour is the name of the colour that solvers expect. The page picks the shade.
type Colour string

// The colours. The zero one is that of text.
const (
	Grey   Colour = "grey"
	Red    Colour = "red"
	Orange Colour = "orange"
	Gold   Colour = "gold"
	Green  Colour = "green"
	Teal   Colour = "teal"
	Blue   Colour = "blue"
	Purple Colour = "purple"
)

// drawn draws a rule as one figure on all its cells.
func drawn(figure Figure, colour Colour, style Style, label string) func(clue) []Mark {
	return func(c clue) []Mark {
		return []Mark{{Figure: figure, Cells: c.Cells, Colour: colour, Style: style, Label: label}}
	}
}

// drawnWithEnds draws a line between two bulbs.
func drawnWithEnds(colour Colour, line, ends Style) func(clue) []Mark {
	return func(c clue) []Mark {
		return []Mark{
			{Figure: Line, Cells: c.Cells, Colour: colour, Style: line},
			{Figure: Bulb, Cells: []int{c.first()}, Colour: colour, Style: ends},
			{Figure: Bulb, Cells: []int{c.last()}, Colour: colour, Style: ends},
		}
	}
}

// drawnOutside draws the rule's number in the margin.
func drawnOutside(style Style) func(clue) []Mark {
	return func(c clue) []Mark {
		down, across := c.heading()
		return []Mark{{
			Figure: Outside, Cells: c.Cells, Style: style, Label: c.label(),
			Row: c.shape.Row(c.first()) - down, Col: c.shape.Col(c.first()) - across,
		}}
	}
}
