// Package cli is the command line. Each command is one file, with a constructor
// that newToolbox lists; the command reads and writes through its session.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"runtime/debug"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

// grace is how long a command may take to wind up after Ctrl-C.
const grace = time.Second

// maxArgument bounds a flag's value, which messages quote. A thousand choices of --choose fit.
const maxArgument = 20_000

// Main runs the command in os.Args, and returns the exit status.
func Main(version string) int {
	if status, done := superviseUnderCap(programName(os.Args[0])); done {
		return status
	}
	ctx, stop := signal.NotifyContext(context.Background(), endings()...)
	defer stop()
	// Asking for SIGPIPE turns it into a write error, so that there is time to
	// erase the progress bar and to stop an external solver.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	work, cancel := context.WithCancel(ctx)
	defer cancel()

	s := newSession(programName(os.Args[0]), cancel)
	done := make(chan int, 1)
	go func() { done <- s.execute(work, version, os.Args[1:]) }()
	select {
	case status := <-done:
		return status
	case <-ctx.Done():
	}
	select {
	case <-done:
	case <-time.After(grace):
	}
	return exitInterrupted
}

// endings are the signals that end a command.
func endings() []os.Signal {
	if signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		return []os.Signal{os.Interrupt, syscall.SIGTERM}
	}
	return []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP}
}

// programName is the name that the program was called by, if it is a course filter's.
func programName(path string) string {
	name := strings.TrimSuffix(strings.ToLower(filepath.Base(path)), ".exe")
	if filters[name] == nil {
		return "sudokusat"
	}
	return name
}

// execute runs a command, reports its error, and returns the exit status.
func (s *session) execute(ctx context.Context, version string, args []string) int {
	for i, arg := range args {
		if len(arg) > maxArgument {
			s.failf(exitBadInput, "argument %d (%.20s…) is past the limit of %s bytes", i+1, arg, words.Int(maxArgument))
			return s.status
		}
	}
	root := newRoot(s)
	root.Version = describeVersion(version)
	root.SetVersionTemplate("{{.Name}} {{.Version}}\n")
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetOut(s.out)
	root.SetArgs(args)
	command, err := root.ExecuteContextC(ctx)
	writeErr := s.out.Flush()
	switch {
	case isClosedPipe(writeErr):
		return exitClosedPipe
	case writeErr != nil:
		s.failf(exitBadInput, "cannot write the results: %v", writeErr)
	case ctx.Err() != nil:
		return exitInterrupted
	case err != nil && !s.started:
		s.failf(exitBadInput, "%s\nRun '%s --help' for usage.", strings.TrimSpace(err.Error()), command.CommandPath())
	case err != nil:
		s.fail(s.blameRules(err))
	}
	return s.status
}

func isClosedPipe(err error) bool {
	const windowsBrokenPipe, windowsPipeClosing = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) ||
		os.PathSeparator == '\\' && (errors.Is(err, windowsBrokenPipe) || errors.Is(err, windowsPipeClosing))
}

// newRoot builds the whole command line, or the one course filter that the program is.
func newRoot(s *session) *cobra.Command {
	var root *cobra.Command
	if filter := filters[s.program]; filter != nil {
		root = filter(s)
		root.CompletionOptions.DisableDefaultCmd = true
	} else {
		root = newToolbox(s)
	}
	root.PersistentPreRun = func(cmd *cobra.Command, _ []string) { s.started, s.timeout = true, givenTimeout(cmd) }
	return root
}

func newToolbox(s *session) *cobra.Command {
	root := &cobra.Command{
		Use:   "sudokusat",
		Short: "Sudoku SAT Lab on the command line",
		Long: `Sudoku SAT Lab turns a Sudoku into a SAT problem, solves it, and shows the way.

Input is files or standard input, in any common puzzle format. Results go to
standard output in input order; messages and progress go to standard error.

Exit status: 0 done; 1 some puzzle had no solution or ran out of time;
2 bad input or usage. The sat command uses 10 and 20.`,
		Example: `  sudokusat solve puzzle.txt
  sudokusat encode --encoding minimal puzzle.txt > puzzle.cnf
  minisat puzzle.cnf answer.txt; sudokusat decode answer.txt
  sudokusat check my-encoding.cnf`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return fmt.Errorf("a command is needed\n\n%s", strings.TrimSpace(cmd.UsageString()))
		},
	}
	root.AddCommand(
		newSolveCommand(s), newConvertCommand(s), newCountCommand(s), newExplainCommand(s), newGenerateCommand(s),
		newEncodeCommand(s, encode.Extended), newDecodeCommand(s), newRunCommand(s), newCheckCommand(s),
		newSatCommand(s), newTraceCommand(s), newBenchCommand(s), newServeCommand(s),
	)
	return root
}

// describeVersion falls back on what the Go toolchain recorded of the build.
func describeVersion(version string) string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
