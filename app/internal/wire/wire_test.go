package wire

import (
	"math"
	"reflect"
	"testing"
	"time"
)

type sample struct {
	Flag    bool
	Signed  time.Duration
	Big     uint64
	Ratio   float64
	Text    string
	Bytes   []byte
	Column  []int32
	Pair    [2]int
	Next    *sample
	Several []sample
}

func TestRoundTrip(t *testing.T) {
	inner := sample{Text: "r1c1≠5", Column: []int32{-1, math.MaxInt32}, Ratio: math.Inf(-1)}
	for _, want := range []sample{{}, {true, math.MinInt64, math.MaxUint64, 0.1, "\x00", []byte{0, 255}, nil, [2]int{-3, 4}, &inner, []sample{inner, {}}}} {
		var got sample
		if rest := Read(append(Append(nil, want), 7), &got); !reflect.DeepEqual(got, want) || len(rest) != 1 {
			t.Errorf("got %+v and %d bytes over, want %+v", got, len(rest), want)
		}
	}
}
