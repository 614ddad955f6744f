package compare

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"sudokusat/internal/testkit"
)

// awkwardNames are titles that a file may hold, each with the text that a report keeps.
var awkwardNames = [][2]string{
	{`=SUM(A1:A9)`, `=SUM(A1:A9)`},
	{"\t@home, \"quoted\"", `@home, "quoted"`},
	{"x;-1+2", "x;-1+2"},
	{`<b>bold</b> & a | b \| c`, `<b>bold</b> & a | b \| c`},
	{"![a](b) `c` *d* _e_ www.f.example g://h", "![a](b) `c` *d* _e_ www.f.example g://h"},
	{"two\r\nlines\x1b[2J\u202e\x00", "two lines [2J"},
	{"caf\xe9 数独", "caf\ufffd 数独"},
	{strings.Repeat("é", 500), strings.Repeat("é", 79) + "…"},
	{"\x07", "puzzle 9"},
}

func awkwardReport(t *testing.T, set string) Report {
	t.Helper()
	puzzles := puzzlesOf(strings.Fields(strings.Repeat(small+" ", len(awkwardNames)))...)
	for i, name := range awkwardNames {
		puzzles[i].Name = name[0]
	}
	return mustRun(t, Plan{Set: set, Choices: []Choice{minimal, rules}, Repeats: 2}, puzzles)
}

func readCSV(t *testing.T, text string) []map[string]string {
	t.Helper()
	lines, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var rows []map[string]string
	for _, line := range lines[1:] {
		row := map[string]string{}
		for k, value := range line {
			row[lines[0][k]] = value
			for part := range strings.SplitSeq(value, ";") {
				if strings.IndexAny(part, "=+-@\t\r") == 0 {
					t.Errorf("a spreadsheet would run %q", value)
				}
			}
		}
		if len(row) != len(line) {
			t.Errorf("a heading comes twice in %q", lines[0])
		}
		rows = append(rows, row)
	}
	return rows
}

func TestCSV(t *testing.T) {
	r := awkwardReport(t, "+set.txt")
	rows := readCSV(t, r.CSV())
	mean, _ := strconv.ParseFloat(rows[0]["time_mean_us"], 64)
	if len(rows) != 2 || rows[0]["set"] != "'+set.txt" || rows[0]["encoding"] != "minimal" || rows[0]["solved"] != "9" ||
		rows[0]["clauses"] != "307" || math.Abs(mean*1000-float64(r.Results[0].Time.Mean)) > 0.5 || rows[1]["propagations_mean"] != "" {
		t.Errorf("%v", rows)
	}
	rows = readCSV(t, r.PuzzleCSV())
	if len(rows) != 2*len(awkwardNames) {
		t.Fatalf("%d rows", len(rows))
	}
	for i, name := range awkwardNames {
		if got := strings.ReplaceAll(rows[i]["name"], "'", ""); got != name[1] || rows[i]["puzzle"] != strconv.Itoa(i+1) {
			t.Errorf("got %v, want the name %q", rows[i], name[1])
		}
	}
}

func TestJSON(t *testing.T) {
	r := awkwardReport(t, `</script>"\`)
	var got struct {
		Set, Finding string
		Puzzles      int
		Results      []struct {
			Solver       string
			Propagations *float64 `json:"propagations_mean"`
			Families     map[string]float64
			Points       []struct{ Name, Status string }
		}
	}
	if err := json.Unmarshal([]byte(r.JSON()), &got); err != nil || strings.Contains(r.JSON(), "<") {
		t.Fatalf("%v in %s", err, r.JSON())
	}
	sat, direct := got.Results[0], got.Results[1]
	if got.Set != `</script>"\` || got.Finding != r.Finding() || got.Puzzles != 9 || sat.Families["row-once"] != 96 ||
		math.Abs(*sat.Propagations-r.Results[0].Propagations.Mean) > 1e-4 || direct.Solver != "rules" || direct.Propagations != nil {
		t.Errorf("%+v", got)
	}
	for i, name := range awkwardNames {
		if sat.Points[i].Name != name[1] {
			t.Errorf("got %q, want %q", sat.Points[i].Name, name[1])
		}
	}
}

func TestMarkdownAndTextKeepNamesAsText(t *testing.T) {
	r := awkwardReport(t, "two\nlines\x1b")
	for i := range awkwardNames {
		r.Results[0].Time.WorstPuzzle = i
		for _, text := range []string{r.Text(), r.Markdown()} {
			if !utf8.ValidString(text) || strings.ContainsFunc(text, func(c rune) bool { return c != '\n' && !unicode.IsPrint(c) }) {
				t.Errorf("unprintable: %q", text)
			}
		}
		if !strings.Contains(r.Text(), awkwardNames[i][1]) || !strings.Contains(r.Markdown(), markdownText(awkwardNames[i][1])) {
			t.Errorf("%q is missing", awkwardNames[i][1])
		}
	}
	for i, want := range map[int]string{
		3: `&lt;b&gt;bold&lt;/b&gt; &amp; a \| b \\\| c`,
		4: "!\\[a\\](b) \\`c\\` \\*d\\* \\_e\\_ www\\.f.example g\\://h",
	} {
		if got := markdownText(awkwardNames[i][1]); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTable(t *testing.T) {
	r := mustRun(t, Plan{Choices: []Choice{extended, rules}}, puzzlesOf(testkit.Easy, testkit.Freezer))
	table, grouped := r.Table(), 1
	cell := func(row int, heading string) Cell {
		for k, column := range table.Columns {
			if column.Heading == heading {
				return table.Rows[row].Cells[k]
			}
		}
		t.Fatalf("no column %s", heading)
		return Cell{}
	}
	for got, want := range map[*Cell]Cell{
		new(cell(0, "Choice")): {"cdcl extended", -1}, new(cell(0, "Variables")): {"729", -1}, new(cell(0, "No decision")): {"50%", -1},
		new(cell(0, "Spread")): {"–", -1}, new(cell(1, "Clauses")): {"–", -1}, new(cell(1, "Most propagations")): {"–", -1},
	} {
		if *got != want {
			t.Errorf("got %v, want %v", *got, want)
		}
	}
	if got := cell(0, "Most decisions"); got.Puzzle != 1 {
		t.Errorf("most decisions: %v", got)
	}
	for _, group := range Groups() {
		grouped += len(table.Group(group).Columns) - 1
	}
	if main := len(table.Main().Columns); grouped != len(table.Columns) || main > 11 {
		t.Errorf("of %d columns, %d are in groups and %d main", len(table.Columns), grouped, main)
	}
	want := "| Choice        | Solved | Unsolvable | Timed out | No decision |\n" +
		"|---------------|-------:|-----------:|----------:|------------:|\n" +
		"| cdcl extended |      2 |          0 |         0 |         50% |\n" +
		"| rules         |      2 |          0 |         0 |         50% |\n"
	if got := table.Group("Outcome").Markdown(); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestAnEmptyReportExports(t *testing.T) {
	for _, r := range []Report{{}, {Total: 5, Results: []Result{{Choice: minimal}}}} {
		if !json.Valid([]byte(r.JSON())) || len(readCSV(t, r.CSV())) != len(r.Results) || len(readCSV(t, r.PuzzleCSV())) != 0 ||
			!strings.Contains(r.Text(), "No puzzle") || !strings.Contains(r.Markdown(), "No puzzle") {
			t.Errorf("%+v", r)
		}
	}
}
