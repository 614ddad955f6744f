package cli

import (
	"os"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
)

const (
	progressDelay = 300 * time.Millisecond // quick work shows no bar at all
	progressTick  = 100 * time.Millisecond
)

// A progress counts finished work, and shows it as a bar where standard error
// is a terminal. Its counters may be set from any goroutine.
type progress struct {
	done  atomic.Int64
	total atomic.Int64 // 0 while unknown

	stopping, stopped chan struct{} // nil without a terminal
}

// startProgress starts counting things named unit, such as "puzzles". Where
// total is not nil, it is called in the background once the bar appears, and
// may take its time. The caller must call stop.
func (s *session) startProgress(unit string, total func() int64) *progress {
	p := new(progress)
	if !isTerminal(os.Stderr) || os.Getenv("TERM") == "dumb" {
		return p
	}
	p.stopping, p.stopped = make(chan struct{}), make(chan struct{})
	go func() {
		defer close(p.stopped)
		if !p.wait(progressDelay) {
			return
		}
		if total != nil {
			go func() { p.total.Store(total()) }()
		}
		p.show(s.out, unit)
	}()
	return p
}

// show redraws the bar until stop is called, and then erases it.
func (p *progress) show(out *console, unit string) {
	var bar *progressbar.ProgressBar
	var shownTotal int64
	for p.wait(progressTick) {
		done, total := p.done.Load(), p.total.Load()
		if total <= 1 && done == 0 {
			continue // it may be one puzzle, or input that is still being typed
		}
		if bar == nil || total != shownTotal {
			bar, shownTotal = newBar(unit, total), total
		}
		out.drawBar(func() { _ = bar.Set64(done) }, func() { _ = bar.Clear() })
	}
	out.message("")
}

func newBar(unit string, total int64) *progressbar.ProgressBar {
	if total == 0 {
		total = -1 // a spinner
	}
	return progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(os.Stderr),
		progressbar.OptionSetDescription(unit),
		progressbar.OptionSetWidth(24),
		progressbar.OptionShowCount(),
		progressbar.OptionSetSpinnerChangeInterval(0), // or it draws from a goroutine of its own
		progressbar.OptionClearOnFinish(),
	)
}

// wait sleeps, and reports whether the work is still going on.
func (p *progress) wait(d time.Duration) bool {
	select {
	case <-p.stopping:
		return false
	case <-time.After(d):
		return true
	}
}

// stop erases the bar.
func (p *progress) stop() {
	if p.stopping != nil {
		close(p.stopping)
		<-p.stopped
	}
}
