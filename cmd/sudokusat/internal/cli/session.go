package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"
	"unicode"

	"golang.org/x/term"
)

// The exit statuses. Where several apply, the highest counts.
const (
	exitUnsolved    = 1 // a puzzle had no solution or ran out of time, or an encoding is wrong
	exitBadInput    = 2 // also for any error that a command returns
	exitSat         = 10
	exitUnsat       = 20
	exitInterrupted = 128 + 2 // as a shell reports SIGINT
	exitClosedPipe  = 128 + 13
)

// A session is one run of the program: its streams and its exit status.
// Apart from out, it serves one goroutine at a time.
type session struct {
	program string   // for the start of messages
	out     *console // takes the results
	status  int
	timeout time.Duration // what --timeout gives, or 0 where it is not given
	started bool          // the arguments were accepted, so an error is not about usage

	rulesPath string // what --add names
	peeked    *input // what the next open returns, its start having been looked at
	lastNote  string // of the reader, which may say the same of every puzzle
}

// newSession calls abandon once standard output can take no more.
func newSession(program string, abandon func()) *session {
	return &session{program: program, out: newConsole(os.Stdout, os.Stderr, abandon)}
}

// notef writes a message to standard error, after the results so far.
func (s *session) notef(format string, args ...any) {
	s.out.message(s.program + ": " + printable(fmt.Sprintf(format, args...)) + "\n")
}

// failf writes a message and raises the exit status. The command goes on.
func (s *session) failf(status int, format string, args ...any) {
	s.notef(format, args...)
	s.raise(status)
}

// fail reports an error, which is bad input unless time ran out.
func (s *session) fail(err error) {
	if errors.Is(err, context.DeadlineExceeded) {
		s.failf(exitUnsolved, "%v", err)
	} else {
		s.failf(exitBadInput, "%v", err)
	}
}

// raise makes the exit status at least status.
func (s *session) raise(status int) { s.status = max(s.status, status) }

// printable keeps text from users' files from driving the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }
