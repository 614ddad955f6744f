package compare

import (
	"math"
	"strconv"
	"strings"

	"sudokusat/solver/words"
)

// A field is one named value of an exported record.
type field struct {
	key   string
	value string // empty where there is none
	text  bool   // a string, not a number
}

func textField(key, value string) field { return field{key, value, true} }

// numberField keeps four decimals. A negative value stands for none.
func numberField(key string, value float64) field {
	if value < 0 {
		return field{key: key}
	}
	return field{key: key, value: strconv.FormatFloat(math.Round(value*1e4)/1e4, 'f', -1, 64)}
}

func choiceFields(c Choice) []field {
	return []field{textField("solver", c.Solver()), textField("encoding", c.encoding()), textField("amo", string(c.AMO))}
}

// summaryFields are the figures of one choice. Puzzles are numbered from 1.
func (r Report) summaryFields(result *Result) []field {
	fields := choiceFields(result.Choice)
	for _, f := range r.figures(result) {
		fields = append(fields, numberField(f.key, f.value))
	}
	worst, name := -1.0, ""
	if len(result.Points) > 0 {
		worst, name = float64(result.Time.WorstPuzzle+1), r.Name(result.Time.WorstPuzzle)
	}
	return append(fields, numberField("worst_puzzle", worst), textField("worst_name", name), textField("refused", result.Refused))
}

func pointFields(c Case, p Point) []field {
	return []field{
		numberField("puzzle", float64(c.Puzzle+1)), textField("name", c.Name), textField("status", string(p.Status)),
		numberField("time_us", micros(p.Time)), numberField("encoding_us", micros(p.Encoding)),
		numberField("solving_us", micros(p.Time-p.Encoding)),
		numberField("conflicts", float64(p.Conflicts)), numberField("decisions", float64(p.Decisions)),
		numberField("propagations", float64(p.Propagations)), numberField("restarts", float64(p.Restarts)),
	}
}

// CSV writes one row for each choice, with times in microseconds.
func (r Report) CSV() string {
	var b strings.Builder
	set := []field{textField("set", r.Plan.Set), numberField("puzzles", float64(r.Done))}
	writeCSVHeader(&b, append(set, r.summaryFields(&Result{})...))
	for i := range r.Results {
		writeCSVRow(&b, append(set, r.summaryFields(&r.Results[i])...))
	}
	return b.String()
}

// PuzzleCSV writes one row for each choice and each of Cases.
func (r Report) PuzzleCSV() string {
	var b strings.Builder
	writeCSVHeader(&b, append(choiceFields(Choice{}), pointFields(Case{}, Point{})...))
	for _, result := range r.Results {
		for i, point := range result.Points {
			writeCSVRow(&b, append(choiceFields(result.Choice), pointFields(r.Cases[i], point)...))
		}
	}
	return b.String()
}

func writeCSVHeader(b *strings.Builder, fields []field) {
	for i := range fields {
		fields[i].value = fields[i].key
	}
	writeCSVRow(b, fields)
}

func writeCSVRow(b *strings.Builder, fields []field) {
	for i, f := range fields {
		if i > 0 {
			b.WriteByte(',')
		}
		if f.text {
			f.value = CSVText(f.value)
		}
		b.WriteString(f.value)
	}
	b.WriteByte('\n')
}

// CSVText quotes text, and marks with an apostrophe whatever a spreadsheet
// would run as a formula: at the start, or after a semicolon, where
// spreadsheets in many countries split the line.
func CSVText(text string) string {
	parts := strings.Split(text, ";")
	for i, part := range parts {
		if strings.IndexAny(strings.TrimLeft(part, ` "`), "=+-@＝＋－＠") == 0 {
			parts[i] = "'" + part
		}
	}
	if text = strings.Join(parts, ";"); strings.ContainsAny(text, `,;"`) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// JSON writes the whole report. Its keys are the headings of the two CSV files.
// The layout is our own, since json.Indent cannot keep a point on one line.
func (r Report) JSON() string {
	var notes, results []string
	for _, note := range r.Notes() {
		notes = append(notes, words.QuoteJSON(note))
	}
	for i := range r.Results {
		result := &r.Results[i]
		var families []field
		for _, family := range result.Size.Families {
			families = append(families, numberField(family.ID, family.Clauses))
		}
		var points []string
		for k, point := range result.Points {
			points = append(points, jsonLine(pointFields(r.Cases[k], point)))
		}
		results = append(results, jsonBlock("{", "}", 2, jsonMembers(append(r.summaryFields(result),
			field{key: "families", value: jsonLine(families)},
			field{key: "points", value: jsonBlock("[", "]", 3, points)}))))
	}
	return jsonBlock("{", "}", 0, jsonMembers([]field{
		textField("set", r.Plan.Set),
		numberField("puzzles", float64(r.Done)),
		numberField("puzzles_in_set", float64(r.Total)),
		numberField("repeats", float64(r.Plan.Repeats)),
		numberField("repeated_puzzles", float64(r.Repeated)),
		numberField("timeout_us", unless(r.Plan.Timeout == 0, micros(r.Plan.Timeout))),
		numberField("clock_tick_us", micros(r.Tick)),
		textField("finding", r.Finding()),
		{key: "notes", value: jsonBlock("[", "]", 1, notes)},
		{key: "results", value: jsonBlock("[", "]", 1, results)},
	})) + "\n"
}

func jsonMembers(fields []field) []string {
	members := make([]string, len(fields))
	for i, f := range fields {
		if f.value == "" {
			f.value = "null"
		} else if f.text {
			f.value = words.QuoteJSON(f.value)
		}
		members[i] = words.QuoteJSON(f.key) + ": " + f.value
	}
	return members
}

func jsonLine(fields []field) string { return "{" + strings.Join(jsonMembers(fields), ", ") + "}" }

// jsonBlock puts each item on a line of its own, between brackets at the given depth.
func jsonBlock(opening, closing string, depth int, items []string) string {
	if len(items) == 0 {
		return opening + closing
	}
	indent := "\n" + strings.Repeat("  ", depth)
	return opening + indent + "  " + strings.Join(items, ","+indent+"  ") + indent + closing
}
