package cli

import (
	"io"
	"os"
	"sync"
	"time"
)

const (
	consoleBuffer = 64 << 10
	// flushDelay is the longest that a result waits in the buffer, however slow
	// the next puzzle is to arrive or to solve.
	flushDelay = 5 * time.Millisecond
)

// A console buffers standard output, and keeps results, messages and the
// progress bar from running into each other. It never splits a Write, so an
// interrupted run ends on a whole result. It is safe for concurrent use.
type console struct {
	mu             sync.Mutex
	stdout, stderr io.Writer
	pending        []byte
	timer          *time.Timer // runs while pending is not empty
	err            error       // the first failure to write results
	abandon        func()      // is called on that failure

	eraseBar func() // set while a progress bar is on the screen
	shared   bool   // the results go to the screen too
}

func newConsole(stdout, stderr *os.File, abandon func()) *console {
	c := &console{stdout: stdout, stderr: stderr, abandon: abandon, shared: isTerminal(stdout)}
	c.timer = time.AfterFunc(time.Hour, func() { _ = c.Flush() }) // the next Write reports a failure
	return c
}

// Write queues results. After a failure, every Write fails.
func (c *console) Write(text []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.pending) == 0 {
		c.timer.Reset(flushDelay)
	}
	if c.pending = append(c.pending, text...); len(c.pending) >= consoleBuffer {
		c.flush()
	}
	if c.err != nil {
		return 0, c.err
	}
	return len(text), nil
}

// Flush writes the queued results.
func (c *console) Flush() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.flush()
	return c.err
}

func (c *console) flush() {
	if len(c.pending) > 0 && c.err == nil {
		if c.shared {
			c.erase()
		}
		if _, c.err = c.stdout.Write(c.pending); c.err != nil {
			c.abandon()
		}
	}
	c.pending = c.pending[:0]
}

// message writes to standard error, after the results so far.
func (c *console) message(text string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.flush()
	c.erase()
	_, _ = io.WriteString(c.stderr, text) // there is nowhere left to report a failure
}

// drawBar lets draw write to standard error. erase is called before anything else appears there.
func (c *console) drawBar(draw, erase func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	draw()
	c.eraseBar = erase
}

func (c *console) erase() {
	if c.eraseBar != nil {
		c.eraseBar()
		c.eraseBar = nil
	}
}
