package external

import (
	"bytes"
	"strconv"
	"strings"
)

// NotReported stands for a figure that the solver did not print.
const NotReported = -1

// Stats are the figures that a solver printed about its own run.
type Stats struct {
	Decisions, Conflicts, Propagations, Restarts, Learned int64
	// Memory is in bytes.
	Memory int64
}

// readStats finds the figures in the forms of MiniSat and CryptoMiniSat
// ("conflicts : 3"), CaDiCaL and Kissat ("c conflicts: 3"), PicoSAT
// ("c 3 conflicts") and Z3 (":sat-conflicts 3"). Of several reports, the last counts.
func readStats(output []byte) Stats {
	figures := map[string]float64{}
	absent := int64(NotReported)
	for line := range bytes.Lines(output) {
		if line[0] == 'v' {
			continue
		}
		text := strings.ToLower(strings.TrimSpace(strings.TrimPrefix(string(line), "c ")))
		if strings.Contains(text, "[ statistics ]") || strings.HasPrefix(text, "(:") {
			absent = 0 // from these sections CaDiCaL and Z3 leave out whatever is zero
		}
		if name, value, ok := readFigure(text); ok && len(figures) < maxFigures {
			figures[name] = value
		}
	}
	// Some solvers give a figure only in parts.
	total := func(name string, parts ...string) int64 {
		sum, found := figures[name]
		if !found {
			for _, part := range parts {
				value, ok := figures[part]
				sum, found = sum+value, found || ok
			}
		}
		if !found {
			return absent
		}
		return int64(sum)
	}
	stats := Stats{
		Decisions: total("decisions"), Conflicts: total("conflicts"), Restarts: total("restarts"),
		Propagations: total("propagations", "propagations-2ary", "propagations-3ary", "propagations-nary"),
		Learned:      total("learned", "units learnt", "bins learnt", "long learnt"),
		Memory:       NotReported,
	}
	if _, isZ3 := figures["total-time"]; isZ3 {
		stats.Learned = NotReported // it has no such count
	}
	for _, memory := range memoryFigures {
		if value, ok := figures[memory.name]; ok {
			stats.Memory = int64(value * memory.unit)
		}
	}
	return stats
}

const (
	maxFigures = 10_000  // far more than any solver names
	maxFigure  = 1 << 42 // so that even megabytes fit an int64 as bytes
)

var memoryFigures = []struct {
	name string
	unit float64 // in bytes
}{
	{"memory used", 1 << 20}, {"maximum resident set size of process", 1 << 20}, {"mb maximally allocated", 1 << 20},
	{"max-memory", 1 << 20}, {"max memory (rss) used", 1 << 10},
}

// readFigure takes a line in lower case apart.
func readFigure(text string) (name string, value float64, ok bool) {
	name, figure, hasColon := strings.Cut(text, ":")
	switch {
	case !hasColon:
		figure, name, _ = strings.Cut(text, " ")
	case name == "" || name == "(":
		name, figure, _ = strings.Cut(strings.TrimPrefix(figure, "sat-"), " ")
	}
	figure, _, _ = strings.Cut(strings.TrimSpace(figure), " ")
	value, err := strconv.ParseFloat(abbreviations.Replace(figure), 64)
	return strings.TrimSpace(name), value, err == nil && value >= 0 && value < maxFigure
}

// CryptoMiniSat rounds a large count down to 22K or 31M. Z3 closes its list with a bracket.
var abbreviations = strings.NewReplacer("k", "e3", "m", "e6", ")", "")
