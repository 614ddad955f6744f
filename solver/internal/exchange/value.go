package exchange

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A value is a part of a JSON document, and knows where it stands. What is
// absent or null is an empty list, object or text; any other mismatch is a fault.
type value struct {
	data any
	path string // "killercage[3].cells"
}

func (v value) fail(wanted string) {
	shown := ""
	switch data := v.data.(type) {
	case string:
		shown = ", not " + strconv.Quote(printable(data, 30))
	case float64:
		shown = ", not " + strconv.FormatFloat(data, 'g', -1, 64)
	}
	fail("%s must be %s%s", oneLine(v.path), wanted, shown)
}

func as[T any](v value, wanted string) T {
	data, ok := v.data.(T)
	if !ok && v.data != nil {
		v.fail(wanted)
	}
	return data
}

func (v value) object() map[string]any { return as[map[string]any](v, "an object") }

func (v value) get(key string) value {
	return value{v.object()[key], strings.TrimPrefix(v.path+"."+key, ".")}
}

// place is get for the member that says where a rule lies. A rule that says so under another name must not pass for an empty one.
func (v value) place(key string) value {
	for _, other := range []string{"cell", "cells", "line", "lines"} {
		if !v.has(key) && !v.get(other).isEmpty() {
			fail("%s must have %q, not %q", oneLine(v.path), key, other)
		}
	}
	return v.get(key)
}

// has tells a member that is null from one that is absent.
func (v value) has(key string) bool {
	_, ok := v.object()[key]
	return ok
}

func (v value) keys() []string { return slices.Sorted(maps.Keys(v.object())) }

func (v value) list() []value {
	items := as[[]any](v, "a list")
	values := make([]value, len(items))
	for i, item := range items {
		values[i] = value{item, v.path + "[" + strconv.Itoa(i) + "]"}
	}
	return values
}

func (v value) flag() bool { return as[bool](v, "true or false") }

// text also takes a number, as for the title 1984.
func (v value) text() string {
	if n, ok := v.data.(float64); ok {
		return strconv.FormatFloat(n, 'f', -1, 64)
	}
	return as[string](v, "text")
}

// isEmpty reports a value that states nothing.
func (v value) isEmpty() bool {
	switch data := v.data.(type) {
	case []any:
		return len(data) == 0
	case map[string]any:
		return len(data) == 0
	case string:
		return strings.TrimSpace(data) == ""
	}
	return v.data == nil || v.data == false
}

// tryNumber takes 15 and "15".
func (v value) tryNumber() (int, bool) {
	switch data := v.data.(type) {
	case float64:
		return int(data), data == math.Trunc(data) && math.Abs(data) <= 1e9
	case string:
		return number(strings.TrimSpace(data))
	}
	return 0, false
}

func (v value) number() int {
	n, ok := v.tryNumber()
	if !ok {
		v.fail("a whole number")
	}
	return n
}

func (v value) numberOr(usual int) int {
	if v.isEmpty() {
		return usual
	}
	return v.number()
}

func (v value) numbers() []int { return each(v, value.number) }

// each reads every item of a list.
func each[T any](v value, read func(value) T) (items []T) {
	for _, item := range v.list() {
		items = append(items, read(item))
	}
	return items
}

// listOf is a list that must have a certain length.
func (v value) listOf(length int, what string) []value {
	items := v.list()
	if len(items) != length {
		fail("%s must have %d %s, but has %d", v.path, length, what, len(items))
	}
	return items
}
