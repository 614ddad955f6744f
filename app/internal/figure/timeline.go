package figure

import (
	"slices"

	g "maragu.dev/gomponents"

	"sudokusat/internal/trace"
	"sudokusat/solver/words"
)

// The timeline's own units. It is stretched sideways to fit, and never upwards.
const (
	timelineWidth  = 1000 // near its real width: Chromium blurs a layer that is squeezed hard
	timelineHeight = 56
	markHeight     = 8 // of the strip along the top that marks the conflicts
	depthTop       = markHeight + 4
	depthFloor     = timelineHeight - 3
	// leastDepth keeps a run with a guess or two from looking like a deep search.
	leastDepth = 3
)

// Timeline draws decision depth over a run, with a tick above each conflict.
// Step 0 is at the very left edge and the last step at the very right, as on a
// range input with a thumb of no width.
func Timeline(t trace.Timeline) g.Node {
	x := func(step int) int { return int(int64(min(step, t.Last)) * timelineWidth / int64(max(t.Last, 1))) }
	y := func(level int) int { return depthFloor - level*(depthFloor-depthTop)/max(t.MaxLevel, leastDepth) }

	depth := path{}.add('M', 0, depthFloor)
	var conflicts, restarts, chosen path
	total, most := 0, 1
	for _, b := range t.Buckets {
		total, most = total+b.Conflicts, max(most, b.Conflicts)
	}
	for _, b := range t.Buckets {
		depth = depth.add('V', y(b.MaxLevel)).add('H', x(b.Last+1))
		middle := (x(b.First) + x(b.Last)) / 2
		if b.Conflicts > 0 {
			// Where the ticks run together, their length still shows where conflicts are thickest.
			conflicts = conflicts.add('M', middle, markHeight+1).add('v', -2-(markHeight-2)*b.Conflicts/most)
		}
		if b.Restarts > 0 {
			restarts = restarts.add('M', middle, depthTop).add('V', depthFloor)
		}
		if b.Chosen > 0 {
			chosen = chosen.add('M', middle, depthTop).add('V', timelineHeight)
		}
	}
	label := "Decision depth over " + words.Count(t.Last, "step") + ": at most " + words.Count(t.MaxLevel, "level") +
		", with " + words.Count(total, "conflict")
	stroke := func(name string, p path) g.Node { return g.El("path", class("timeline-"+name), g.Attr("d", string(p))) }
	return g.El("svg", class("timeline-figure"), viewBox(timelineWidth, timelineHeight), g.Attr("preserveAspectRatio", "none"),
		g.Attr("role", "img"), g.Attr("aria-label", label),
		stroke("area", append(slices.Clip(depth), path{}.add('V', timelineHeight).add('H', 0).add('z')...)),
		stroke("depth", depth), stroke("restarts", restarts), stroke("conflicts", conflicts), stroke("chosen", chosen))
}
