// Package words writes numbers and lists as the product's sentences want them.
package words

import (
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

// Int writes n with commas between thousands: "11,988".
func Int[T ~int | ~int32 | ~int64](n T) string {
	text := strconv.FormatInt(int64(n), 10)
	for i := len(text) - 3; i > 0 && text[i-1] != '-'; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

// Count writes n with its noun, made plural by an "s" where needed: "2 clauses".
func Count[T ~int | ~int32 | ~int64](n T, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Int(n) + " " + noun + "s"
}

// List joins items with commas and a last conjunction: "a, b or c".
func List(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Duration writes d to two or three figures in a fitting unit: "4.2 ms".
func Duration(d time.Duration) string {
	value, unit := d.Seconds(), "s"
	switch {
	case d < time.Millisecond:
		value, unit = value*1e6, "µs"
	case d < time.Second:
		value, unit = value*1e3, "ms"
	}
	decimals := 0
	if value < 9.95 {
		decimals = 1
	}
	return strconv.FormatFloat(value, 'f', decimals, 64) + " " + unit
}

// Capital raises the first letter of a sentence, unless the sentence opens
// with a cell name such as r4c7.
func Capital(text string) string {
	if len(text) < 2 || text[0] < 'a' || text[0] > 'z' || (text[1] >= '0' && text[1] <= '9') {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// QuoteJSON writes text as a JSON string, for programs that are not to link encoding/json.
// It differs from that package only in escaping the stand-in for a byte that is not UTF-8.
func QuoteJSON(text string) string {
	quoted := []byte{'"'}
	for i, r := range text {
		switch short := strings.IndexRune("\"\\\b\f\n\r\t", r); {
		case short >= 0:
			quoted = append(quoted, '\\', `"\bfnrt`[short])
		case r < ' ' || strings.ContainsRune("<>&\u2028\u2029", r) || r == utf8.RuneError && !strings.HasPrefix(text[i:], "\ufffd"):
			quoted = append(quoted, `\u`+strconv.FormatInt(int64(r)|1<<16, 16)[1:]...)
		default:
			quoted = utf8.AppendRune(quoted, r)
		}
	}
	return string(append(quoted, '"'))
}
