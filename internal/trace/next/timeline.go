package trace

// A Timeline is the decision depth over a whole run, thinned for drawing.
type Timeline struct {
	Last     int // the number of the last step
	MaxLevel int
	Buckets  []Bucket
}

// A Bucket sums up a stretch of steps.
type Bucket struct {
	First, Last         int // its steps
	MinLevel, MaxLevel  int
	Conflicts, Restarts int
	Chosen              int // the user's decisions
}

// Timeline cuts the run into at most n even stretches. It reads every step, so
// keep the result for as long as the recording.
func (v *View) Timeline(n int) Timeline {
	r, steps := v.recording, v.Last()+1
	t := Timeline{Last: v.Last(), Buckets: make([]Bucket, max(1, min(n, steps)))}
	for i := range t.Buckets {
		b := &t.Buckets[i]
		b.First, b.Last = i*steps/len(t.Buckets), (i+1)*steps/len(t.Buckets)-1
		b.MinLevel = int(r.Levels[b.First])
		for step := b.First; step <= b.Last; step++ {
			level := int(r.Levels[step])
			b.MinLevel, b.MaxLevel = min(b.MinLevel, level), max(b.MaxLevel, level)
			switch Kind(r.Kinds[step]) {
			case Conflict:
				b.Conflicts++
			case Restart:
				b.Restarts++
			case Chosen:
				b.Chosen++
			}
		}
		t.MaxLevel = max(t.MaxLevel, b.MaxLevel)
	}
	return t
}
