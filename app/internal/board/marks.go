package board

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"

	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
)

// The marks carry their sizes and colours as attributes, so that they can leave
// the page as a picture. On the page, a style sheet changes the colour of paper.
const paper, ink = "#fff", "currentColor"

type ruleMark struct {
	sudoku.Mark
	rule int
}

// A pen draws marks, and keeps them out of each other's way.
type pen struct {
	*Rules
	n        int
	handlers func(rule int) g.Node
	mark     ruleMark // the one being drawn

	taken    map[string]bool       // places that have a dot or a line's label
	outlined map[int]int           // by cell: how many outlines it has
	written  map[int]float64       // by cell: the width of the labels in its corner
	outside  map[[2]int][]ruleMark // by place in the margin
}

func newPen(r *Rules, n int, handlers func(int) g.Node) *pen {
	return &pen{
		Rules: r, n: n, handlers: handlers,
		taken: map[string]bool{}, outlined: map[int]int{}, written: map[int]float64{}, outside: map[[2]int][]ruleMark{},
	}
}

func (p *pen) drawAll(marks []ruleMark) {
	for _, m := range marks {
		if place := [2]int{m.Row, m.Col}; m.Figure == sudoku.Outside {
			p.outside[place] = append(p.outside[place], m)
		} else if m.Figure == sudoku.Dot {
			p.taken[mean(p.centres(m.Cells)).String()] = true
		}
	}
	figures := map[sudoku.Figure]func([]point){
		sudoku.Shade: p.shade, sudoku.Outline: p.outline, sudoku.Line: p.line, sudoku.Bulb: p.bulb, sudoku.Dot: p.dot, sudoku.Outside: p.clue,
	}
	for _, p.mark = range marks {
		figures[p.mark.Figure](p.centres(p.mark.Cells))
	}
}

func (p *pen) centres(cells []int) []point {
	centres := make([]point, len(cells))
	for i, cell := range cells {
		centres[i] = centre(cell/p.n, cell%p.n)
	}
	return centres
}

func (p *pen) put(l layer, svg ...g.Node) {
	colour := p.mark.Colour
	if l == labels {
		colour = ""
	}
	p.strokes = append(p.strokes, stroke{p.mark.rule, l, colour, g.Group(svg)})
}

func path(d, colour string, width float64, more ...g.Node) g.Node {
	return g.El("path", g.Attr("d", d), g.Attr("stroke", colour), g.Attr("stroke-width", number(width)), g.Group(more))
}

func disc(at point, radius float64, fill string, more ...g.Node) g.Node {
	return g.El("circle", g.Attr("cx", number(at.x)), g.Attr("cy", number(at.y)), g.Attr("r", number(radius)), g.Attr("fill", fill), g.Group(more))
}

var ringed = g.Group{g.Attr("stroke", ink), g.Attr("stroke-width", "2.5")}

// text is centred on a point.
func text(label string, at point, size float64, fill string) g.Node {
	return g.El("text", g.Attr("x", number(at.x)), g.Attr("y", number(at.y+0.35*size)), g.Attr("font-size", number(size)), g.Attr("fill", fill), g.Text(label))
}

func textWidth(label string, size float64) float64 {
	return size * (0.6*float64(utf8.RuneCountInString(label)) + 0.25*float64(strings.Count(label, "W")+strings.Count(label, "M")))
}

// onPaper is text that hides the lines behind it.
func onPaper(label string, at point, size float64) g.Node {
	half := point{textWidth(label, size)/2 + 1, size/2 - 1}
	return g.Group{g.El("path", g.Attr("d", box(at, half)), g.Attr("fill", paper)), text(label, at, size, ink)}
}

func box(at, half point) string {
	other := point{half.x, -half.y}
	return through(at.minus(half), at.plus(other), at.plus(half), at.minus(other)) + "Z"
}

func (p *pen) shade(centres []point) {
	p.put(shades, g.El("path", g.Attr("d", around(centres, 0)), g.Attr("fill", ink)))
	if p.mark.Label != "" {
		p.cornerLabel(false)
	}
}

func (p *pen) outline(centres []point) {
	depth := 0 // one that shares a cell with another runs further in
	for _, cell := range p.mark.Cells {
		depth = max(depth, p.outlined[cell])
	}
	for _, cell := range p.mark.Cells {
		p.outlined[cell] = depth + 1
	}
	inset := float64(9 + 5*(depth%3))
	p.put(outlines, path(around(centres, inset)+bridges(centres, inset), ink, 2, g.Attr("stroke-linecap", "butt"), g.If(p.mark.Style != sudoku.Thin, g.Attr("stroke-dasharray", "7 5"))))
	if p.cramped = true; p.mark.Label != "" {
		p.cornerLabel(true)
	}
}

// cornerLabel writes in the corner of the mark's first cell, after any label that is there.
func (p *pen) cornerLabel(overLine bool) {
	const size = 26
	cell, label := slices.Min(p.mark.Cells), p.mark.Label
	width := textWidth(label, size)
	at := centre(cell/p.n, cell%p.n).plus(point{-45 + p.written[cell] + width/2, -33})
	p.written[cell], p.cramped = p.written[cell]+width+7, true
	p.put(labels, g.If(overLine, onPaper(label, at, size)), g.If(!overLine, text(label, at, size, ink)))
}

func (p *pen) line(points []point) {
	switch last := len(points) - 1; p.mark.Style {
	case sudoku.Thin:
		p.put(thinLines, path(through(points...), ink, 4))
	case sudoku.Arrow:
		heading := points[last-1].towards(points[last])
		points[last] = points[last].plus(heading.times(14))
		p.put(thinLines, path(through(points...)+arrowhead(points[last], heading, 15), ink, 4))
	case sudoku.Ruled:
		half := points[1].minus(points[0]).times(0.5)
		p.put(thinLines, path(through(points[0].minus(half), points[last].plus(half)), ink, 3))
	case sudoku.Hollow:
		p.put(broadLines, path(through(points...), ink, 30), path(through(points...), paper, 14))
	default:
		p.put(broadLines, path(through(points...), ink, 26))
	}
	if p.mark.Label != "" {
		at := p.freePlace(points)
		tag := g.Attr("d", box(at, point{max(textWidth(p.mark.Label, 22)/2+3, 13), 13})) // square, so that it is no dot
		p.put(outlines, g.El("path", tag, g.Attr("fill", paper)), g.El("path", tag, g.Attr("fill", ink), g.Attr("opacity", opacity[broadLines])))
		p.put(labels, text(p.mark.Label, at, 22, ink))
	}
}

// freePlace finds where a line leaves a cell and nothing stands yet. An edge is
// better than a corner, where another line may cross.
func (p *pen) freePlace(points []point) point {
	var edges, corners []point
	for i, from := range points[:len(points)-1] {
		step := points[i+1].minus(from)
		if at := from.plus(step.times(Unit / 2 / max(math.Abs(step.x), math.Abs(step.y), 1))); step.x*step.y == 0 {
			edges = append(edges, at)
		} else {
			corners = append(corners, at)
		}
	}
	places := slices.Concat(edges, corners, []point{points[0].plus(point{32, -32})})
	at := places[max(0, slices.IndexFunc(places, func(at point) bool { return !p.taken[at.String()] }))]
	p.taken[at.String()] = true
	return at
}

func (p *pen) bulb(centres []point) {
	at := centres[0]
	switch p.mark.Style {
	case sudoku.Hollow:
		p.cramped = true
		p.put(rings, path(through(centres...), ink, 82), path(through(centres...), paper, 74))
	case sudoku.Diamond:
		corners := through(at.plus(point{0, -46}), at.plus(point{46, 0}), at.plus(point{0, 46}), at.plus(point{-46, 0}))
		p.put(rings, path(corners+"Z", ink, 4, g.Attr("fill", paper)))
	case sudoku.Square:
		p.put(broadLines, g.El("path", g.Attr("d", box(at, point{37, 37})), g.Attr("fill", ink)))
	default:
		p.put(broadLines, path(through(centres...), ink, 78))
	}
}

func (p *pen) dot(centres []point) {
	at, label := mean(centres), p.mark.Label
	pair := len(centres) == 2 && !strings.Contains(label, " ")
	if pair && centres[0].minus(centres[1]).length() > Unit { // not neighbours, so show which
		p.put(thinLines, path(through(centres...), ink, 2, g.Attr("stroke-dasharray", "2 7")))
	}
	radius := 11 + 4*float64(min(len(label), 1))
	switch {
	case p.mark.Style == sudoku.Bare:
		p.put(labels, onPaper(label, at, 32))
	case p.mark.Style == sudoku.Chevron:
		heading := centres[0].towards(centres[1])
		head := arrowhead(at.plus(heading.times(7)), heading, 13)
		p.put(labels, path(head, paper, 11), path(head, ink, 4))
	case !pair:
		p.put(labels, disc(at, 26, paper, ringed), digitsInDisc(strings.Fields(label), at))
	case p.mark.Style == sudoku.Hollow: // white and black in the dark too, since the rules call them so
		p.put(labels, disc(at, radius, "white", ringed), g.If(label != "", text(label, at, 22, "black")))
	default:
		p.put(labels, disc(at, radius, "black", ringed), g.If(label != "", text(label, at, 22, "white")))
	}
}

// digitsInDisc writes up to two numbers a row.
func digitsInDisc(numbers []string, at point) (rows g.Group) {
	at.y -= 10 * float64((len(numbers)-1)/2)
	for row := range slices.Chunk(numbers, 2) {
		label := strings.Join(row, " ")
		rows, at.y = append(rows, text(label, at, min(21, 80/float64(len(label))), ink)), at.y+20
	}
	return rows
}

// clue writes in the margin. Clues that share a place stand side by side, and smaller.
func (p *pen) clue(centres []point) {
	m := p.mark
	p.margin = margin{p.margin.left || m.Col < 0, p.margin.top || m.Row < 0, p.margin.right || m.Col == p.n, p.margin.bottom || m.Row == p.n}
	place, side := centre(m.Row, m.Col), float64(p.n*Unit)
	at := point{max(-marginWidth/2, min(place.x, side+marginWidth/2)), max(-marginWidth/2, min(place.y, side+marginWidth/2))}
	edge := point{1, 0}
	if m.Col < 0 || m.Col == p.n {
		edge = point{0, 1}
	}
	sharing := p.outside[[2]int{m.Row, m.Col}]
	slices.SortStableFunc(sharing, func(a, b ruleMark) int { return cmp.Compare(a.Cells[0], b.Cells[0]) })
	count, scale := float64(len(sharing)), 1.0
	if count > 1 {
		position := slices.IndexFunc(sharing, func(other ruleMark) bool { return other.rule == m.rule })
		scale, at = 1.4/count, at.plus(edge.times(Unit*((float64(position)+0.5)/count-0.5)))
	}
	size := scale * min(40, 100/float64(len(m.Label)))
	var frame g.Node
	switch m.Style {
	case sudoku.Arrow:
		heading := place.towards(centres[0])
		tip := place.plus(centres[0]).times(0.5).minus(heading.times(11))
		at, size = at.minus(heading.times(14)), size*0.9
		frame = path(through(tip.minus(heading.times(26)), tip)+arrowhead(tip, heading, 9), ink, 3)
	case sudoku.Hollow:
		frame, size = disc(at, 31*scale, "none", ringed), size*0.9
	case sudoku.Square:
		frame, size = path(box(at, point{27, 27}.times(scale)), ink, 2), size*0.9
	}
	p.put(labels, g.El("g", ui.Classes("clue"), p.handlers(m.rule), disc(at, 36*scale, "transparent"), frame, text(m.Label, at, size, ink)))
}
