package exchange

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

// FuzzParseJSON holds the parser to encoding/json, on all that the latter accepts.
func FuzzParseJSON(f *testing.F) {
	for _, seed := range []string{`{"a":[1,-2.5e3,true,null,{}, [ ] ],"v":"it's\n\"\u00e9\ud83d\ude42\/\\"}`, `{ce:[[,,{v:'a\'b'}]],r:t}`, `"\`, `{"a":1,`, "[[[["} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := parseJSON(text)
		var want any
		if json.Unmarshal([]byte(text), &want) != nil || !utf8.ValidString(text) || err != nil && strings.Contains(err.Error(), "levels") {
			return
		}
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %#v, %v; want %#v", got, err, want)
		}
	})
}
