package app

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// formatVersion is the version of links and of stored work, which share their
// fields. Links leave out "v=1".
const formatVersion = 1

// fields are the name=value pairs of a link.
type fields map[string]string

func parseFields(text string) fields {
	parsed := fields{}
	for pair := range strings.SplitSeq(text, "&") {
		if name, value, ok := strings.Cut(pair, "="); ok {
			parsed[name] = unescape(value)
		}
	}
	return parsed
}

// unescape undoes percent-encoding, which chat programs add to links.
func unescape(text string) string {
	var plain []byte
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b == '%' && i+2 < len(text) {
			if code, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
				b, i = byte(code), i+2
			}
		}
		plain = append(plain, b)
	}
	return string(plain)
}

// field writes "&name=value", or nothing where value is the default.
func field[T ~string](name string, value, byDefault T) string {
	if value == byDefault {
		return ""
	}
	return "&" + name + "=" + string(value)
}

// fromTheFuture reports whether a later release wrote the fields.
func (f fields) fromTheFuture() bool { return number(f["v"]) > formatVersion }

// puzzleFields writes a puzzle so that fields.puzzle reads exactly the same one.
func puzzleFields(puzzle sudoku.Grid) string {
	usual, _ := sudoku.ShapeOf(puzzle.Shape.Size())
	box := ""
	if n := puzzle.Shape.Size(); puzzle.Shape != usual || n > 9 {
		box = puzzle.Shape.String()
	}
	var excluded []string
	for _, c := range puzzle.Excluded {
		excluded = append(excluded, strconv.Itoa(c.Cell*puzzle.Shape.Size()+c.Digit))
	}
	symbols := puzzle.Symbols
	if n := puzzle.Shape.Size(); symbols == "" && n > 9 {
		symbols = numberSymbols
	}
	return "p=" + strings.TrimSpace(string(format.Append(nil, puzzle, format.Line))) +
		field("b", box, "") + field("s", symbols, "") + field("x", strings.Join(excluded, "."), "")
}

// numberSymbols is the value of the field s for a grid that is shown in numbers.
const numberSymbols = "n"

func (f fields) puzzle() (sudoku.Grid, error) {
	options, err := f.readerOptions()
	if err != nil {
		return sudoku.Grid{}, err
	}
	puzzle, err := format.Parse(f["p"], options)
	if err != nil {
		return puzzle, errors.New(strings.TrimPrefix(err.Error(), "line 1: "))
	}
	if f["s"] == numberSymbols {
		puzzle.Symbols = ""
	}
	n := puzzle.Shape.Size()
	for text := range strings.FieldsFuncSeq(f["x"], func(r rune) bool { return r == '.' }) {
		variable := number(text)
		if variable < 1 || variable > n*n*n {
			return puzzle, fmt.Errorf("%q is no candidate of a %d×%d grid", text, n, n)
		}
		puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: (variable - 1) / n, Digit: (variable-1)%n + 1})
	}
	return puzzle, fitsThePage(puzzle.Shape)
}

func (f fields) readerOptions() (options format.Options, err error) {
	if f["b"] != "" {
		options.Box, err = sudoku.ParseShape(f["b"])
	}
	if options.Symbols = f["s"]; options.Symbols == numberSymbols {
		options.Symbols = ""
		if n := options.Box.Size(); n <= len(defaultSymbols) {
			options.Symbols = defaultSymbols[:n]
		}
	}
	return options, err
}

// defaultSymbols spell, in a line, the digits of a grid that has no symbols of its own.
const defaultSymbols = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

func fitsThePage(shape sudoku.Shape) error {
	if n := shape.Size(); n > maxSize {
		return fmt.Errorf("this grid is %d×%d, and the page takes grids up to %d×%d. The command line solves larger ones", n, n, maxSize, maxSize)
	}
	return nil
}

// link is the fragment that brings back what the page shows.
func (s *State) link() string {
	link := s.memory.puzzleFields + "&e=" + string(s.options.Encoding) +
		field("amo", s.options.AMO, encode.Pairwise) +
		field("n", s.options.Numbering, encode.Dense) +
		field("engine", s.engine, engine.Gophersat) +
		field("tab", s.tab, formulaTab)
	if s.tab == stepsTab && !s.ownCNF() {
		link += field("dpll", strconv.FormatBool(s.steps.dpll), "false") +
			field("choices", s.steps.choices.Text(s.shape()), "") +
			field("step", strconv.Itoa(s.steps.at), "0")
	}
	return link
}

// follow shows what a link names. Whatever part of it is wrong is reported and left out.
func (s *State) follow(link string) {
	f := parseFields(link)
	if _, ok := f["p"]; !ok && f["e"] == "" && f["tab"] == "" {
		s.complain("This link names no puzzle. A link looks like #p=PUZZLE&e=ENCODING")
		return
	}
	if f.fromTheFuture() {
		s.complain("This link comes from a newer release of the site. Reload to update")
		return
	}
	if _, ok := f["p"]; ok {
		puzzle, err := f.puzzle()
		if err != nil {
			s.complain("The puzzle in this link cannot be read, so the grid stays as it was: " + err.Error())
			return
		}
		s.open(puzzle)
	}
	var unknown []string
	pick(&s.options.Encoding, f, "e", append([]encode.Encoding{s.options.Encoding}, encode.Encodings()...), &unknown)
	pick(&s.options.AMO, f, "amo", encode.AMOs(), &unknown)
	pick(&s.options.Numbering, f, "n", []encode.Numbering{encode.Dense, encode.Decimal}, &unknown)
	pick(&s.engine, f, "engine", append([]engine.Name{engine.Gophersat}, engine.Names()...), &unknown)
	pick(&s.tab, f, "tab", tabs, &unknown)
	s.encode()
	choices, err := trace.ParseChoices(f["choices"], s.shape())
	if err != nil {
		unknown = append(unknown, "choices="+f["choices"])
	}
	s.steps.dpll, s.steps.choices, s.steps.at, s.steps.landing = f["dpll"] == "true", choices, max(0, number(f["step"])), nil
	if len(unknown) > 0 {
		s.complain("The link's " + words.List(unknown, "and") + " means nothing here, and was left out")
	}
}

// pick sets *target to the link's field, or to the first of the known values.
func pick[T ~string](target *T, f fields, name string, known []T, unknown *[]string) {
	*target = known[0]
	if value := T(strings.ToLower(f[name])); slices.Contains(known, value) {
		*target = value
	} else if value != "" {
		*unknown = append(*unknown, name+"="+f[name])
	}
}
