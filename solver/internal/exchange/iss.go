package exchange

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

const (
	issMaxSide  = 16
	issKeyDigit = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
)

// The items of ISS that differ only in their kind.
var (
	issSwitches = map[string]string{"AntiKnight": "antiknight", "AntiKing": "antiking", "AntiConsecutive": "nonconsecutive", "Windoku": "windoku", "StrictXV": "noxv"}
	issLines    = map[string]string{
		"Thermo": "thermo", "Renban": "renban", "Palindrome": "palindrome", "Between": "between", "Zipper": "zipper", "Arrow": "arrow",
		"DoubleArrow": "doublearrow", "Entropic": "entropic", "RegionSumLine": "regionsum", "AllDifferent": "distinct",
	}
	// These hold for each two of their cells that are neighbours.
	issEdges = map[string]sudoku.Rule{
		"WhiteDot": rule("difference", nil), "BlackDot": rule("ratio", nil), "X": rule("xv", nil, 10), "V": rule("xv", nil, 5), "GreaterThan": rule("greater", nil),
	}
	issOutside = map[string]string{"Sandwich": "sandwich", "XSum": "xsum", "Skyscraper": "skyscraper"}
)

// issNumbered gives the kind of a line that starts with a number, and that kind's default.
func issNumbered(name string, n int) (kind string, usual int) {
	switch name {
	case "Whisper":
		return "whisper", (n + 1) / 2
	case "Lockout":
		return "lockout", n / 2
	case "Modular":
		return "modular", 3
	}
	return "", 0
}

// readISSText reads a run of items. As in ISS, white space means nothing, so all
// the lines make one puzzle, up to a second one that starts with a Shape.
func readISSText(lines Lines) ([]Puzzle, int) {
	if !startsISS(lines.trimmed(0)) {
		return nil, 0
	}
	var text []byte
	taken, hasShape := 0, false
	for i := 0; len(text) <= maxText && i < taken+100; i++ {
		line, ok := lines(i)
		if line = bytes.TrimSpace(line); ok && (len(line) == 0 || line[0] == '#') {
			continue
		}
		isMore := startsISS(line) || i == taken && isISSRest(line)
		if !ok || !isMore || hasShape && bytes.HasPrefix(line, []byte(".Shape")) {
			break
		}
		text, taken, hasShape = append(text, line...), i+1, hasShape || bytes.Contains(line, []byte(".Shape"))
	}
	return []Puzzle{readISS(string(text))}, taken
}

// startsISS tells ".Cage~3" and ".AntiKnight" from a row of letters and blanks.
func startsISS(line []byte) bool {
	if bytes.HasPrefix(line, []byte("..")) && bytes.Contains(line, []byte("~R")) {
		line = line[1:] // an empty list of givens
	}
	if len(line) < 3 || line[0] != '.' || line[1] != '~' && (line[1] < 'A' || line[1] > 'Z') {
		return false
	}
	rest := bytes.TrimLeft(line[1:], issKeyDigit[:52])
	name := string(line[1 : len(line)-len(rest)])
	return bytes.HasPrefix(rest, []byte("~")) || issSwitches[name] != "" ||
		slices.Contains(strings.Fields("NoBoxes DisjointSets StrictKropki Or And End GlobalEntropy GlobalMod AntiTaxicab DutchFlatmates ChaosConstruction"), name)
}

// isISSRest reports a line that starts within an item.
func isISSRest(line []byte) bool {
	const longestArgument = 8
	isPart := len(line) <= longestArgument && len(bytes.Trim(line, "RC0123456789_")) == 0
	return (isPart || bytes.Contains(line, []byte("~"))) && !bytes.Contains(line, []byte("/"))
}

// An issDraft also holds what only the whole text settles.
type issDraft struct {
	*draft
	allowed           map[int][]int // by cell
	regions           [][]int
	noBoxes, disjoint bool
}

func readISS(text string) Puzzle {
	return build("ISS", func(d *draft) {
		if len(text) > maxText {
			fail("the text is longer than the limit of 1 MB")
		}
		items := strings.Split(strings.Join(strings.Fields(text), ""), ".")
		if items[0] != "" {
			fail("the text must start with a full stop, as in .Cage~3~R1C1~R1C2")
		}
		d.start(issSide(items))
		s := issDraft{draft: d, allowed: map[int][]int{}}
		depth := 0
		for _, item := range items[1:] {
			args := strings.Split(item, "~")
			switch name := args[0]; {
			case name == "Or" || name == "Replicate" || name == "And" && depth > 0:
				if depth++; depth == 1 {
					d.unsupported("the rule %q", name)
				}
			case name == "End":
				depth = max(depth-1, 0)
			case depth == 0 && name != "And":
				s.readItem(name, args[1:])
			}
		}
		s.finish()
	})
}

func issSide(items []string) int {
	i := slices.IndexFunc(items, func(item string) bool { return strings.HasPrefix(item, "Shape~") })
	if i < 0 {
		return 9
	}
	args := strings.Split(items[i], "~")[1:]
	rows, cols, _ := strings.Cut(args[0], "x")
	side, ok := number(rows)
	switch {
	case !ok || side > issMaxSide:
		fail("the shape %.20q must be rows x columns, at most 16x16", args[0])
	case rows != cols:
		fail("only square grids are supported, not %.20q", args[0])
	case slices.Contains(args, "Raw"):
		fail("a Raw grid, whose rows and columns need not hold each digit once, is not supported")
	case len(args) > 1 && args[1] != "" && args[1] != rows && args[1] != "1-"+rows:
		fail("the digits of a %d×%d grid must run from 1 to %d: the values %.20q are not supported", side, side, side, args[1])
	}
	return side
}

func (s *issDraft) readItem(name string, args []string) {
	defer within("." + printable(strings.Join(append([]string{name}, args...), "~"), 40))
	// Var adds cells beside the grid, which other items may name.
	if slices.ContainsFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "V") }) && slices.Contains(s.Unsupported, `the rule "Var"`) {
		s.unsupported("the rule %.40q on cells beside the grid", name)
		return
	}
	first, rest := "", args
	if len(args) > 0 {
		first, rest = args[0], args[1:]
	}
	numbered, usual := issNumbered(name, s.n)
	switch {
	case issSwitches[name] != "":
		s.addGlobal(issSwitches[name])
	case issLines[name] != "":
		s.addLine(issLines[name], s.cells(args))
	case issEdges[name].Kind != "":
		s.addEdges(issEdges[name], s.cells(args))
	case issOutside[name] != "":
		s.readOutside(name, args)
	case name == "Whisper" && strings.HasPrefix(first, "R"):
		s.addLine(numbered, s.cells(args), unless(usual, 5)...)
	case numbered != "":
		s.addLine(numbered, s.cells(rest), unless(usual, issNumber(first))...)
	case name == "" || name == "Given":
		s.readGivens(args)
	case name == "Jigsaw":
		s.readJigsaw(args)
	case name == "Pair" || name == "PairX" || name == "Binary" || name == "BinaryX":
		s.readPairs(name, first, rest)
	default:
		s.readOtherItem(name, first, rest)
	}
}

func (s *issDraft) readOtherItem(name, first string, rest []string) {
	switch name {
	case "Shape", "SearchPriority":
	case "NoBoxes":
		s.noBoxes = true
	case "DisjointSets":
		s.disjoint = true
	case "StrictKropki":
		s.addGlobal("nodifference")
		s.addGlobal("noratio")
	case "Diagonal":
		s.addDiagonal(issNumber(first))
	case "Cage":
		s.addCage(s.cells(rest), issNumber(first))
	case "Sum":
		s.add("sum", s.cells(rest), issNumbers(strings.Split(strings.Replace(first, "_=", "", 1), "_"))...)
	case "PillArrow":
		cells, pill := s.cells(rest), issNumber(first)
		if pill < 1 || pill >= len(cells) {
			fail("the pill must be shorter than the list of cells")
		}
		slices.Sort(cells[:pill])
		s.add("arrow", cells, pill)
	case "LittleKiller":
		s.readLittleKiller(issNumber(first), s.cells(rest))
	case "Quad":
		cell := s.cell(first)
		s.at(cell/s.n+1, cell%s.n+1)
		s.add("quadruple", s.square(cell/s.n, cell%s.n), issNumbers(rest)...)
	case "Indexing":
		if first != "R" && first != "C" {
			fail("the first argument must be R or C")
		}
		s.add(map[string]string{"R": "rowindexer", "C": "columnindexer"}[first], s.cells(rest))
	case "SameValues":
		s.add("samevalues", s.cells(rest), unless(2, issNumber(first))...)
	default:
		s.unsupported("the rule %.40q", name)
	}
}

func (s *issDraft) finish() {
	for cell := range s.n * s.n {
		if digits, ok := s.allowed[cell]; len(digits) == 1 {
			s.give(cell, digits[0])
		} else if ok {
			s.limit(cell, digits)
		}
	}
	shape := s.Grid.Shape
	hasBoxes := shape.BoxRows > 1 && !s.noBoxes
	switch {
	case s.disjoint && hasBoxes:
		s.addGlobal("disjoint")
	case s.disjoint && shape.BoxRows > 1: // ISS means the usual boxes, even where they do not count
		s.addEach("distinct", groupsOf(labelsOf(shape.Cells(), func(cell int) int {
			return shape.Row(cell)%shape.BoxRows*s.n + shape.Col(cell)%shape.BoxCols
		})))
	}
	if hasBoxes {
		s.addEach("distinct", s.regions)
	} else {
		s.setRegions(s.regions)
	}
}

func (s *issDraft) readGivens(args []string) {
	for _, arg := range args {
		if arg == "" {
			continue
		}
		parts := strings.Split(arg, "_")
		cell, digits := s.cell(parts[0]), unlessAll(issNumbers(parts[1:]))
		for _, digit := range digits {
			s.checkDigit(cell, digit)
		}
		if earlier, ok := s.allowed[cell]; ok {
			digits = slices.DeleteFunc(digits, func(digit int) bool { return !slices.Contains(earlier, digit) })
		}
		s.allowed[cell] = digits
	}
}

func (s *issDraft) readJigsaw(args []string) {
	if len(args) == 0 || len(args[len(args)-1]) != s.n*s.n {
		fail("the layout must have %d characters", s.n*s.n)
	}
	layout := args[len(args)-1]
	groups := groupsOf(labelsOf(len(layout), func(cell int) int { return int(layout[cell]) }))
	regions := slices.DeleteFunc(slices.Clone(groups), func(cells []int) bool { return len(cells) != s.n })
	switch {
	case len(groups) > len(regions)+1:
		fail("%d regions have other than %d cells", len(groups)-len(regions), s.n)
	case s.regions == nil:
		s.regions = regions
	default:
		s.addEach("distinct", regions)
	}
}

func (s *issDraft) addEdges(r sudoku.Rule, cells []int) {
	for i, a := range cells {
		for _, b := range cells[i+1:] {
			if areNeighbours(a, b, s.n) {
				s.add(r.Kind, []int{a, b}, slices.Clone(r.Numbers)...)
			}
		}
	}
}

// readOutside reads a row or column with a clue from its start, its end, or both.
func (s *issDraft) readOutside(name string, args []string) {
	if len(args) < 2 || len(args) > 3 {
		fail("it needs a row or column, and a clue")
	}
	if name == "Sandwich" {
		args = []string{args[1], args[0]}
	}
	index, err := strconv.ParseInt(args[0][min(1, len(args[0])):], issMaxSide+1, 8)
	if err != nil || args[0][0] != 'R' && args[0][0] != 'C' {
		fail("%.20q is no row or column such as R1 or C1", args[0])
	}
	for end, clue := range args[1:] {
		row, col := int(index)-1, end*(s.n+1)-1
		if args[0][0] == 'C' {
			row, col = col, row
		}
		if clue != "" && (clue != "0" || name == "Sandwich") {
			s.add(issOutside[name], s.lineFrom(row, col), issNumber(clue))
		}
	}
}

func (s *issDraft) readLittleKiller(sum int, cells []int) {
	if len(cells) != 1 {
		fail("it needs a sum and one cell")
	}
	row, col := cells[0]/s.n, cells[0]%s.n
	down, right := issDirection(row, col, s.n)
	if down == 0 {
		fail("no diagonal starts at %s", s.Grid.Shape.CellName(cells[0]))
	}
	s.add("littlekiller", s.ray(row-down, col-right, down, right), sum)
}

// issDirection gives the step of the diagonal that starts at a cell, or zeros.
func issDirection(row, col, n int) (down, right int) {
	switch last := n - 1; {
	case col == 0 && row < last:
		return 1, 1
	case row == 0:
		return 1, -1
	case col == last && row < last:
		return -1, -1
	case row == last && col > 0 && col < last:
		return -1, 1
	}
	return 0, 0
}

// readPairs reads a table with a bit for each pair of digits, six a character.
// Names and empty arguments divide the cells into groups.
func (s *issDraft) readPairs(name, key string, args []string) {
	if strings.HasPrefix(name, "Binary") {
		key = strings.NewReplacer("-", "_", "_", "-").Replace(key)
	}
	if strings.Trim(key, issKeyDigit) != "" {
		fail("the key must be in Base64")
	}
	table := pairsWhere(s.n, func(a, b int) bool {
		bit := (a-1)*s.n + b - 1
		return bit/6 < len(key) && strings.IndexByte(issKeyDigit, key[bit/6])>>(bit%6)&1 != 0
	})
	for len(args) > 0 {
		end := 0
		for end < len(args) && args[end] != "" && args[end][0] != '_' {
			end++
		}
		cells := s.cells(args[:end])
		args = args[min(end+1, len(args)):]
		if !strings.HasSuffix(name, "X") {
			s.addLine("table", cells, table...)
			continue
		}
		for i, a := range cells {
			for _, b := range cells[i+1:] {
				s.add("table", []int{a, b}, table...)
			}
		}
	}
}

func (s *issDraft) cells(args []string) (cells []int) {
	checkLength(len(args))
	for _, arg := range args {
		cells = append(cells, s.cell(arg))
	}
	return cells
}

// cell reads "R1Ca", with one character for the row and one for the column.
func (s *issDraft) cell(arg string) int {
	const places = "123456789abcdefg"
	if text := strings.ToLower(arg); len(text) == 4 && text[0] == 'r' && text[2] == 'c' {
		if row, col := strings.IndexByte(places, text[1]), strings.IndexByte(places, text[3]); min(row, col) >= 0 {
			return s.at(row, col)
		}
	}
	fail("%.20q is no cell such as R1C1", arg)
	return 0
}

func issNumber(arg string) int {
	n, ok := number(arg)
	if !ok {
		fail("%.20q is no whole number", arg)
	}
	return n
}

func issNumbers(args []string) (numbers []int) {
	for _, arg := range args {
		numbers = append(numbers, issNumber(arg))
	}
	return numbers
}
