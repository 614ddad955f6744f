package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"

	"sudokusat/cmd/sudokusat/internal/unpack"
)

// stdinPath stands for standard input among file names.
const stdinPath = "-"

// inputPaths is the files that were named, or else standard input.
func inputPaths(args []string) []string {
	if len(args) == 0 {
		return []string{stdinPath}
	}
	return args
}

// inputName is how messages name an input.
func inputName(path string) string {
	if path == stdinPath {
		return "standard input"
	}
	return path
}

// An input is an open file or standard input. The end of ctx ends a Read, even one that is waiting.
type input struct {
	ctx     context.Context
	file    *os.File
	mayWait bool      // it is a pipe or a terminal
	idle    func()    // if set, is called before a Read that may wait
	rest    io.Reader // if set, is read in the file's place
}

// open opens a file, or standard input for "-". On a terminal it says that it
// is waiting for what, as in "a puzzle".
func (s *session) open(ctx context.Context, path, what string) (*input, error) {
	if in := s.peeked; in != nil {
		s.peeked = nil
		return in, nil
	}
	file := os.Stdin
	if path != stdinPath {
		var err error
		// Opening a named pipe waits for its writer.
		if file, err = await(ctx, 0, func() (*os.File, error) { return os.Open(path) }); err != nil {
			return nil, fileError("read", path, err)
		}
	} else if isTerminal(file) {
		end := "Ctrl-D on a new line"
		if runtime.GOOS == "windows" {
			end = "Ctrl-Z and Enter on a new line"
		}
		s.notef("waiting for %s on standard input: type or paste, then press %s (or name a file; see --help)", what, end)
	}
	info, err := file.Stat()
	in := &input{ctx: ctx, file: file, mayWait: err != nil || !info.Mode().IsRegular()}
	if err == nil && info.IsDir() {
		in.Close()
		return nil, fmt.Errorf("cannot read %s: it is a folder", inputName(path))
	}
	return in, nil
}

// peek returns the first bytes of an input, unpacked. The next open, which must
// be of the same path, reads it from its start, and meets any fault in it.
func (s *session) peek(ctx context.Context, path, what string, size int) ([]byte, error) {
	in, err := s.open(ctx, path, what)
	if err != nil {
		return nil, err
	}
	content := bufio.NewReaderSize(unpack.NewReader(in), size)
	head, _ := content.Peek(size) // the unpacker repeats its error
	s.peeked = &input{ctx: ctx, file: in.file, rest: content}
	return head, nil
}

// fileError words a failure to read or write a file, naming the file once.
func fileError(verb, path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}

func (in *input) Read(buf []byte) (int, error) {
	if err := in.ctx.Err(); err != nil {
		return 0, readError(err)
	}
	if in.rest != nil {
		return in.rest.Read(buf)
	}
	if !in.mayWait {
		return in.file.Read(buf)
	}
	if in.idle != nil {
		in.idle()
	}
	// An abandoned read may still fill buf, but by then the program is ending.
	return await(in.ctx, 0, func() (int, error) { return in.file.Read(buf) })
}

// readError words the passing of a deadline.
func readError(err error) error {
	if errors.Is(err, context.DeadlineExceeded) {
		return lateInput{}
	}
	return err
}

// Close closes a file, and leaves standard input open.
func (in *input) Close() {
	if in.file != os.Stdin {
		in.file.Close()
	}
}

// readInput hands one whole input to read, unpacked, and names the input in its error.
func readInput[T any](ctx context.Context, s *session, path, what string, read func(io.Reader) (T, error)) (T, error) {
	var value T
	in, err := s.open(ctx, path, what)
	if err != nil {
		return value, err
	}
	defer in.Close()
	content := unpack.NewReader(in)
	if value, err = read(content); err == nil {
		err = content.Verify() // a formula or an answer may end before its file
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", inputName(path), err)
	}
	return value, err
}
