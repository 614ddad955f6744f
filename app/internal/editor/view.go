package editor

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// selections has, for each way to choose cells, its group of tools and how it is done.
var selections = map[sudoku.Selection]struct{ group, how string }{
	sudoku.AnyCells:        {"Areas", "Click or drag over its cells, then Add."},
	sudoku.CellsInOrder:    {"Lines", "Click or drag over its cells in order, then Add."},
	sudoku.OneCell:         {"Cells", "Click a cell to mark it, or to clear it."},
	sudoku.TwoCells:        {"Between cells", "Click one cell and then the other."},
	sudoku.Corner:          {"Between cells", "Click the top left of its four cells."},
	sudoku.OutsideLine:     {"Outside clues", "Click the cell beside the clue; again to turn it."},
	sudoku.OutsideDiagonal: {"Outside clues", "Click the cell beside the clue; again to turn it."},
}

// View takes the place of the keypad.
func (m *Model) View(f *page.Facts) g.Node {
	var beside, below g.Node
	switch m.tool {
	case regionsTool:
		beside = g.Group{g.If(f.Shape().BoxRows > 1, ui.Button("Boxes", resetRegions{toBoxes: true})), ui.Button("None", resetRegions{})}
		below = m.regionsView(f)
	case switchesTool:
		below = g.Group{switches(f.Puzzle), m.hint("")}
	case wordsTool:
		below = wordsView(f)
	default:
		beside, below = m.ruleBar(), m.ruleView(f)
	}
	return ui.Part("div", "editor", Role("group"), Aria("label", "Rule editor"),
		Div(Class("row"), ui.Memo("span", "tool", m.tool, m.toolPicker), beside), below, m.surveyBar(f))
}

func (m *Model) toolPicker() g.Group {
	option := func(id, name string) g.Node { return Option(Value(id), g.If(id == m.tool, Selected()), g.Text(name)) }
	groups := map[string]g.Group{"The puzzle": {option(switchesTool, "Whole-grid rules"), option(regionsTool, "Regions"), option(wordsTool, "Title and words")}}
	for _, id := range sudoku.Kinds() {
		kind := sudoku.KindOf(id)
		group := selections[kind.Entry.Cells].group
		groups[group] = append(groups[group], option(id, kind.Name))
	}
	return g.Group{Class("contents"), Select(ui.Named(setTool{}), ui.OnChange(setTool{}), Aria("label", "Kind of rule"),
		g.Map([]string{"The puzzle", "Areas", "Lines", "Between cells", "Cells", "Outside clues"}, func(name string) g.Node {
			return OptGroup(g.Attr("label", name), groups[name])
		}))}
}

// ruleBar has the draft's numbers, and the ways to finish it.
func (m *Model) ruleBar() g.Node {
	entry, isNew := m.kind().Entry, m.draft.replaces == 0
	short, _, _ := strings.Cut(strings.Replace(entry.Numbers, ":", ",", 1), ",")
	return Form(Class("contents"), ui.OnSubmit(add{}),
		// The keypad below does for a phone's keyboard, which would cover the grid.
		g.If(entry.MaxNumbers > 0, Input(ID("numbers"), Type("text"), ui.Named(setNumbers{}), ui.OnInput(setNumbers{}), Value(m.draft.numbers),
			Placeholder(short), Aria("label", entry.Numbers), Title(entry.Numbers), g.Attr("inputmode", "none"), AutoComplete("off"))),
		Button(ID("add-rule"), Class("primary"), ui.Unavailable(len(m.draft.cells) == 0), g.Text(cmp.Or(ui.When(isNew, "Add"), "Save"))),
		g.If(isNew, ui.IconButton(ui.CloseIcon, "Clear the selection", remove{}, ui.Unavailable(len(m.undone) == 0))),
		g.If(!isNew, ui.IconButton(ui.BinIcon, "Remove the rule", remove{})))
}

func (m *Model) ruleView(f *page.Facts) g.Node {
	kind, cells := m.kind(), m.draft.cells
	entry := kind.Entry
	var hint g.Node
	switch on := rulesOn(f.Puzzle, f.Cursor); {
	case m.draft.replaces > 0:
		hint = m.hint("Changing " + f.Puzzle.Rules[m.draft.replaces-1].Name(f.Puzzle) + ". Click cells to add or drop them, then Save.")
	case len(on) > 0 && len(m.undone) == 1 && len(cells) > 0 && m.fault == "":
		hint = P(ID("editor-hint"), g.Text("Go on with a new one, or change "), g.Map(on[:min(len(on), 2)], func(at int) g.Node {
			name := f.Puzzle.Rules[at].Name(f.Puzzle)
			return g.Group{ui.Quiet(shortName(name), pick{at: at}, Aria("label", "Change "+name), page.PointAtRules(at)), g.Text(" ")}
		}))
	case len(cells) > 0:
		hint = m.hint("Not added yet: " + cellNames(f.Shape(), cells) + ui.When(entry.Cells == sudoku.CellsInOrder, jump(f.Shape(), cells)) + ui.When(entry.Numbers != "", " · "+entry.Numbers))
	default:
		hint = m.hint(kind.Words + ". " + selections[entry.Cells].how)
	}
	keys := g.Group{ID("editor-keys"), Role("group"), Aria("label", "Keypad")}
	for _, figure := range strings.Split("1234567890"+ui.When(entry.Least < 0, "-"), "") {
		keys = append(keys, ui.Button(figure, typeKey{key: figure}))
	}
	keys = append(keys, g.If(entry.MaxNumbers > 1, ui.Button(",", typeKey{key: ","}, Aria("label", "Next number"))),
		ui.IconButton(ui.EraseIcon, "Erase", typeKey{key: "Backspace"}))
	return g.Group{hint, g.If(entry.MaxNumbers > 0, Div(keys))}
}

// shortName leaves the place off a rule's name, for where the cursor shows it.
func shortName(name string) string {
	for _, word := range []string{" at r", " from r", " between r"} {
		name, _, _ = strings.Cut(name, word)
	}
	return name
}

func cellNames(shape sudoku.Shape, cells []int) string {
	const most = 6
	if len(cells) > most {
		return words.Count(len(cells), "cell") + " from " + shape.CellName(cells[0]) + " to " + shape.CellName(cells[len(cells)-1])
	}
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = shape.CellName(cell)
	}
	return strings.Join(names, ", ")
}

// jump notes the first place where a line skips cells, as it does when two lines are drawn without an Add between them.
func jump(shape sudoku.Shape, cells []int) string {
	for i, b := range cells[1:] {
		a := cells[i]
		if down, across := shape.Row(a)-shape.Row(b), shape.Col(a)-shape.Col(b); max(down, -down, across, -across) > 1 {
			return ", with a jump from " + shape.CellName(a) + " to " + shape.CellName(b)
		}
	}
	return ""
}

// hint says what to do next, unless something has gone wrong.
func (m *Model) hint(text string) g.Node {
	return P(ID("editor-hint"), Aria("live", "polite"), ui.Classes(ui.When(m.fault != "", "is-fault")), g.Text(cmp.Or(m.fault, text)))
}

func (m *Model) regionsView(f *page.Facts) g.Node {
	hint := "Choose a region, and click or drag over its cells. Each needs " + strconv.Itoa(f.Size()) + "."
	if wrong := misfits(m.regions(f), f.Size()); len(wrong) > 0 {
		hint = ui.Sentence("not whole yet: " + strings.Join(wrong[:min(len(wrong), 3)], ", "))
	}
	keys := g.Group{ID("editor-keys"), Role("group"), Aria("label", "Region to paint")}
	for region := 1; region <= f.Size(); region++ {
		keys = append(keys, ui.Button(strconv.Itoa(region), setBrush{region: region}, ui.Flag("pressed", region == m.brush)))
	}
	return g.Group{m.hint(hint), Div(keys, ui.IconButton(ui.EraseIcon, "No region", setBrush{}, ui.Flag("pressed", m.brush == 0)))}
}

func switches(puzzle sudoku.Grid) g.Node {
	boxes := g.Group{ID("switches")}
	for _, id := range sudoku.Kinds() {
		kind := sudoku.KindOf(id)
		box := func(sign string, slope int) g.Node {
			s := flip{kind: id, slope: slope}
			return Span(Title(kind.Words), ui.Checkbox(kind.Name+sign, s, s.isOn(puzzle)))
		}
		switch {
		case kind.Entry.Cells != sudoku.WholeGrid:
		case kind.Entry.Least < 0: // its number is a slope
			boxes = append(boxes, box(" ↘", -1), box(" ↗", 1))
		default:
			boxes = append(boxes, box("", 0))
		}
	}
	return Div(boxes)
}

// setWords changes one of the texts that come with the puzzle.
type setWords struct {
	ui.Input
	field string
}

func (msg setWords) Update(m *Model, c *page.Context) {
	m.apply(c, func(puzzle *sudoku.Grid) {
		switch about, text := &puzzle.About, strings.TrimSpace(msg.Value); msg.field {
		case "Title":
			about.Title = sheet.Cut(text, sheet.MaxName)
		case "Setter":
			about.Setter = sheet.Cut(text, sheet.MaxName)
		default:
			about.Prose = sheet.Cut(text, sheet.MaxProse)
		}
	})
}

func wordsView(f *page.Facts) g.Node {
	about := f.Puzzle.About
	field := func(name, text string) g.Node {
		return Input(Type("text"), Name(name), ui.OnChange(setWords{field: name}), Value(text), Placeholder(name), Aria("label", name), AutoComplete("off"))
	}
	// A text area that has been typed in no longer follows its content, so another text gets another element.
	return Div(ID("words"), field("Title", about.Title), field("Setter", about.Setter),
		Textarea(ID("prose-"+strconv.Itoa(f.Opened)+"-"+strconv.Itoa(len(about.Prose))), Name("prose"), Rows("2"), ui.OnChange(setWords{field: "Prose"}),
			Placeholder("The rules in your own words"), Aria("label", "The rules in your own words"), g.Text(about.Prose)))
}

// surveyBar has the findings to show, and the list of the puzzle's rules.
func (m *Model) surveyBar(f *page.Facts) g.Node {
	rules := []ui.Choice{{Value: "", Label: words.Count(len(f.Puzzle.Rules), "rule")}}
	for at, r := range f.Puzzle.Rules {
		isRedundant := m.survey.redundancy != nil && slices.Contains(m.survey.redundancy.Rules, at)
		rules = append(rules, ui.Choice{Value: strconv.Itoa(at), Label: words.Capital(strings.TrimPrefix(r.Name(f.Puzzle), "the ")) + ui.When(isRedundant, " (redundant)")})
	}
	return Div(ID("survey"), Class("row"),
		Span(Title("The digits that each cell takes in some solution"), ui.Checkbox("Candidates", wantCandidates{}, m.survey.wantsCandidates)),
		Span(Title("Mark the givens and rules that could go, each alone"), ui.Checkbox("Redundant clues", wantRedundant{}, m.survey.wantsRedundant)),
		g.If(len(rules) > 1, ui.Dropdown("Rule to change", pickListed{}, ui.When(m.draft.replaces > 0, strconv.Itoa(m.draft.replaces-1)), rules...)))
}

// Notice says that the survey is taking a while.
func (m *Model) Notice(f *page.Facts) g.Node {
	text := "Counting the solutions…"
	if f.Verdict.Givens.Kind == explain.One {
		text = "Looking for redundant clues…"
	} else if m.survey.wantsCandidates && m.survey.possible == nil {
		text = "Finding the candidates…"
	}
	return g.If(f.Jobs.Running(worker), ui.WorkingNotice("surveying", text, stop{}))
}
