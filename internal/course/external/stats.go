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

// readStats finds the figures in the forms of MiniSat ("conflicts : 3"),
// CaDiCaL and Kissat ("c conflicts: 3") and PicoSAT ("c 3 conflicts").
func readStats(output []byte) Stats {
	stats := Stats{NotReported, NotReported, NotReported, NotReported, NotReported, NotReported}
	counts := map[string]*int64{
		"decisions": &stats.Decisions, "conflicts": &stats.Conflicts, "propagations": &stats.Propagations,
		"restarts": &stats.Restarts, "learned": &stats.Learned,
	}
	for line := range bytes.Lines(output) {
		if line[0] == 'v' {
			continue
		}
		text := strings.ToLower(strings.TrimSpace(strings.TrimPrefix(string(line), "c ")))
		if strings.Contains(text, "[ statistics ]") {
			// CaDiCaL leaves out of this section whatever is zero.
			for _, count := range counts {
				*count = 0
			}
		}
		name, rest, found := strings.Cut(text, ":")
		if !found {
			rest, name, _ = strings.Cut(text, " ")
		}
		figure, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		value, err := strconv.ParseFloat(figure, 64)
		if err != nil || !(value >= 0 && value < 1e18) {
			continue
		}
		switch name = strings.TrimSpace(name); name {
		case "memory used", "maximum resident set size of process", "mb maximally allocated":
			stats.Memory = int64(value * (1 << 20))
		default:
			if count := counts[name]; count != nil {
				*count = int64(value)
			}
		}
	}
	return stats
}
