package cli

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"os/signal"
	"regexp"
	"runtime"
	"strconv"
	"syscall"
)

// messagesVariable tells a supervised process which descriptor takes its messages.
const messagesVariable = "SUDOKUSAT_MESSAGES_FD"

// superviseUnderCap runs the command in a second process where ulimit caps the
// memory, as it does on many course servers. A Go program cannot recover from a
// refused allocation: the runtime writes every stack to descriptor 2, and exits.
// So that descriptor leads here, where the stacks give way to a sentence.
//
// It reports whether the command has run. If not, this process is to run it.
func superviseUnderCap(program string) (status int, done bool) {
	if fd, err := strconv.Atoi(os.Getenv(messagesVariable)); err == nil {
		os.Unsetenv(messagesVariable)
		syscall.CloseOnExec(fd)
		os.Stderr = os.NewFile(uintptr(fd), "standard error")
		return 0, false
	}
	limit := min(softLimit(syscall.RLIMIT_AS), softLimit(syscall.RLIMIT_DATA))
	if limit == math.MaxUint64 {
		return 0, false
	}
	messages, err := syscall.Dup(syscall.Stderr)
	if err != nil {
		return 0, false
	}
	defer syscall.Close(messages)
	self, _ := os.Executable() // without it, Start fails
	child := &exec.Cmd{
		Path: self, Args: os.Args, Env: append(os.Environ(), fmt.Sprint(messagesVariable, "=", messages)),
		Stdin: os.Stdin, Stdout: os.Stdout, SysProcAttr: &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM},
	}
	runtime.LockOSThread() // Pdeathsig follows the thread
	defer runtime.UnlockOSThread()
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, endings()...)
	defer signal.Stop(signals)
	crash, err := child.StderrPipe()
	if err != nil || child.Start() != nil {
		return 0, false
	}
	go func() { _ = child.Process.Signal(<-signals) }() // it may have ended already
	starved := relayUnlessStarved(crash)
	_ = child.Wait() // the status tells
	if starved {
		fmt.Fprintf(os.Stderr, "%s: out of memory: this input needs more than the %d MB that ulimit allows\n", program, limit>>20)
		return exitBadInput, true
	}
	if ending := child.ProcessState.Sys().(syscall.WaitStatus); ending.Signaled() {
		return 128 + int(ending.Signal()), true
	}
	return child.ProcessState.ExitCode(), true
}

func softLimit(resource int) uint64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(resource, &limit) != nil {
		return math.MaxUint64
	}
	return limit.Cur
}

// relayUnlessStarved copies text to standard error, up to where the runtime says that it has no memory.
func relayUnlessStarved(text io.Reader) bool {
	starved := regexp.MustCompile(`^(runtime|fatal error).*(out of memory|cannot (allocate|map|reserve)|failed to (create|reserve)|pthread_create failed)`)
	for lines := bufio.NewReader(text); ; {
		line, err := lines.ReadString('\n')
		if starved.MatchString(line) {
			_, _ = io.Copy(io.Discard, lines)
			return true
		}
		if fmt.Fprint(os.Stderr, line); err != nil {
			return false
		}
	}
}
