package clauses

import (
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/trace"
)

func TestALongClauseStillShowsItsTrueLiteral(t *testing.T) {
	names := strings.Fields("101 102 103 104 105 106")
	shown, whole := fitting(names, []trace.Value{trace.False, trace.False, trace.False, trace.Unset, trace.False, trace.True}, 1, 16)
	if want := []bool{true, false, false, true, false, true}; whole || !slices.Equal(shown, want) {
		t.Errorf("shown %v, want %v", shown, want)
	}
}
