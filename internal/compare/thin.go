package compare

import "time"

// thin picks the puzzles that a report lists one by one, in order: an even
// sample, each choice's slowest few, and every puzzle that a result names.
func (e *experiment) thin(results []Result) []int {
	points := e.plan.Points
	if points == 0 {
		points = 300
	}
	// A stride that only ever doubles keeps a live plot from flickering.
	stride := 1
	for (e.done+stride-1)/stride > points {
		stride *= 2
	}
	keep := make([]bool, e.done)
	for i := 0; i < e.done; i += stride {
		keep[i] = true
	}
	for k, l := range e.contestants {
		if len(l.points) == 0 {
			continue
		}
		for _, i := range slowest(l.points, min(max(60/len(e.contestants), 1), 10)) {
			keep[i] = true
		}
		r := &results[k]
		for _, times := range []Times{r.Time, r.Encoding, r.Solving} {
			keep[times.WorstPuzzle] = true
		}
		for _, counter := range []Counter{r.Conflicts, r.Decisions, r.Propagations, r.Restarts} {
			keep[counter.WorstPuzzle] = true
		}
	}
	var kept []int
	for i := range keep {
		if keep[i] {
			kept = append(kept, i)
		}
	}
	return kept
}

// slowest returns the positions of the few slowest points.
func slowest(points []Point, few int) []int {
	var top []int // slowest first
	for i := range points {
		if len(top) == few && points[i].Time <= points[top[few-1]].Time {
			continue
		}
		top = append(top, i)
		sortFew(top, func(a, b int) bool { return points[a].Time > points[b].Time })
		top = top[:min(len(top), few)]
	}
	return top
}

// curve sorts the times of the finished puzzles and thins them to the steps
// of a cactus plot. Steps lie closer at both ends, where the curve is steep.
func curve(times []time.Duration) []Step {
	const evenSteps = 100
	sortTimes(times)
	var steps []Step
	n := len(times)
	for i := 0; i < n; i += max(1, min(n/evenSteps, i, (n-1-i)/2)) {
		steps = append(steps, Step{i + 1, times[i]})
	}
	return steps
}
