package exchange

import (
	"fmt"
	"slices"
	"strconv"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// An object is a JSON object, as parseJSON gives it and appendJSON takes it.
type object = map[string]any

// AppendVariant continues a puzzle's JSON object with what it has beside its digits.
func AppendVariant(dst []byte, g sudoku.Grid) []byte {
	member := func(lead string, count int, data any) {
		if count > 0 {
			dst = appendJSON(append(dst, lead...), data)
		}
	}
	member(`,"regions":`, len(g.Regions), g.Regions)
	lead := `,"rules":[{"kind":`
	for _, r := range g.Rules {
		member(lead, 1, r.Kind)
		member(`,"cells":`, len(r.Cells), r.Cells)
		member(`,"numbers":`, len(r.Numbers), r.Numbers)
		lead = `},{"kind":`
	}
	if len(g.Rules) > 0 {
		dst = append(dst, "}]"...)
	}
	about := g.About
	if g.Classic() && len(about.Title)+len(about.Setter)+len(about.Prose)+len(about.Ignored) == 0 {
		return dst // the released form of a classic grid has no place for pencil marks
	}
	var excluded []any
	for _, c := range g.Excluded {
		excluded = append(excluded, []int{c.Cell, c.Digit})
	}
	member(`,"excluded":`, len(excluded), excluded)
	texts := object{}
	setTexts(texts, "title", about.Title, "setter", about.Setter, "prose", about.Prose)
	if len(about.Ignored) > 0 {
		texts["ignored"] = about.Ignored
	}
	member(`,"about":`, len(texts), texts)
	return dst
}

// setTexts takes keys and texts in turn, and sets those that are not empty.
func setTexts(members object, pairs ...string) {
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i+1] != "" {
			members[pairs[i]] = pairs[i+1]
		}
	}
}

// appendJSON writes the few types that the writers use. The page is spared encoding/json.
func appendJSON(dst []byte, data any) []byte {
	var items []any
	switch data := data.(type) {
	case nil:
		return append(dst, "null"...)
	case string:
		return append(dst, words.QuoteJSON(data)...)
	case int:
		return strconv.AppendInt(dst, int64(data), 10)
	case object:
		dst = append(dst, '{')
		for _, key := range (value{data: data}).keys() {
			dst = append(appendJSON(append(appendJSON(dst, key), ':'), data[key]), ',')
		}
		return append(dst[:len(dst)-min(len(data), 1)], '}')
	case []int:
		for _, number := range data {
			items = append(items, number)
		}
	case []string:
		for _, text := range data {
			items = append(items, text)
		}
	case []any:
		items = data
	default:
		return fmt.Append(dst, data) // a fraction, true or false
	}
	dst = append(slices.Grow(dst, 3*len(items)), '[')
	for _, item := range items {
		dst = append(appendJSON(dst, item), ',')
	}
	return append(dst[:len(dst)-min(len(items), 1)], ']')
}
