package words

import (
	"encoding/json"
	"strings"
	"testing"
	"time"
	"unicode/utf8"
)

func TestWording(t *testing.T) {
	for _, test := range [][2]string{
		{Int(999), "999"},
		{Int(-100), "-100"},
		{Int(-1234567), "-1,234,567"},
		{Count(1, "clause"), "1 clause"},
		{Count(11988, "clause"), "11,988 clauses"},
		{List(nil, "or"), ""},
		{List([]string{"a", "b", "c"}, "or"), "a, b or c"},
		{Duration(4240 * time.Microsecond), "4.2 ms"},
		{Duration(96 * time.Microsecond), "96 µs"},
		{Capital("row 4"), "Row 4"},
		{Capital("r4c7 is 5"), "r4c7 is 5"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %q, want %q", test[0], test[1])
		}
	}
}

func FuzzQuoteJSON(f *testing.F) {
	f.Add("a\"\\\b\f\n\r\t\x00\x7f<>&\u2028\ufffd\xffé🙂")
	f.Fuzz(func(t *testing.T, text string) {
		want := `"`
		for _, char := range strings.Split(text, "") {
			quoted, _ := json.Marshal(char)
			if !utf8.ValidString(char) {
				quoted = []byte(`"\ufffd"`)
			}
			want += string(quoted[1 : len(quoted)-1])
		}
		if want += `"`; QuoteJSON(text) != want {
			t.Errorf("got %s, want %s", QuoteJSON(text), want)
		}
	})
}
