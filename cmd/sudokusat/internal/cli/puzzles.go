package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"os"
	"strings"

	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// An entry is one puzzle of the input, or a fault in its place.
type entry struct {
	format.Puzzle
	path string
	// err is a *format.Error for a bad puzzle. Any other error ended its file.
	err error
}

// place says where the puzzle stands, for messages: "top95.txt: line 12".
func (e entry) place() string {
	place := inputName(e.path)
	if e.Line > 0 {
		place += fmt.Sprintf(": line %d", e.Line)
	}
	if e.Name != "" {
		place += fmt.Sprintf(" (%.60s)", e.Name)
	}
	return place
}

// isWarning reports whether the entry only names text that was not used.
func (e entry) isWarning() bool {
	_, ok := errors.AsType[*format.Warning](e.err)
	return ok
}

// isBadPuzzle reports whether the entry is a fault that stands for one puzzle.
func (e entry) isBadPuzzle() bool {
	_, ok := errors.AsType[*format.Error](e.err)
	return ok
}

// entries yields what the files hold, or standard input if none is named.
// Where idle is not nil, it is called before waiting for more input.
func (s *session) entries(ctx context.Context, args []string, options format.Options, idle func()) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for _, path := range inputPaths(args) {
			if ctx.Err() != nil || !s.entriesOf(ctx, path, options, idle, yield) {
				return
			}
		}
	}
}

func (s *session) entriesOf(ctx context.Context, path string, options format.Options, idle func(), yield func(entry) bool) bool {
	in, err := s.open(ctx, path, "a puzzle")
	if err != nil {
		return yield(entry{path: path, err: err})
	}
	defer in.Close()
	in.idle = idle
	stream := newPuzzleStream(in, s.timeout)
	for puzzle, err := range format.Read(stream, options) {
		if err != nil {
			err = fmt.Errorf("%s: %w", inputName(path), err)
		}
		if ctx.Err() != nil || !yield(entry{puzzle, path, err}) {
			return false
		}
		stream.found()
	}
	return true
}

// puzzles yields the good puzzles of the input. It reports the faults between
// them, raising the exit status.
func (s *session) puzzles(ctx context.Context, args []string, options format.Options) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for e := range s.entries(ctx, args, options, nil) {
			if s.admit(&e) && !yield(e) {
				return
			}
		}
	}
}

// admit reports an entry's fault or the reader's note on it, and whether it is a puzzle.
func (s *session) admit(e *entry) bool {
	switch {
	case e.isWarning():
		s.notef("%v", e.err)
	case e.err != nil:
		s.fail(e.err)
	case e.Note != "" && e.Note != s.lastNote:
		s.lastNote = e.Note
		s.notef("%s: %s", e.place(), e.Note)
	}
	if prose := e.Grid.About.Prose; prose != "" {
		s.notef("%s: only the puzzle's data is read, and the setter's words may say more:\n  %s", e.place(), strings.ReplaceAll(prose, "\n", "\n  "))
	}
	return e.err == nil
}

// mayLackRules reports whether the puzzle's source said or showed more than its data.
func (e entry) mayLackRules() bool { return e.Grid.About.Prose != "" || len(e.Grid.About.Ignored) > 0 }

// warnOfMissingRules speaks where such a puzzle has no solution, or several.
func (s *session) warnOfMissingRules(e entry, solutions int) {
	if e.mayLackRules() && solutions != 1 {
		s.notef("%s: warning: the data alone gives %s, so the setter's words or drawings probably add or change a rule",
			e.place(), []string{"no solution", "", "more than one solution"}[min(solutions, 2)])
	}
}

// onePuzzle reads an input that must hold exactly one puzzle.
func (s *session) onePuzzle(ctx context.Context, args []string, options format.Options) (sudoku.Grid, error) {
	var first *entry
	for e := range s.entries(ctx, args, options, nil) {
		if e.isWarning() {
			s.admit(&e)
			continue
		}
		if e.err != nil {
			return sudoku.Grid{}, e.err
		}
		if first != nil {
			return sudoku.Grid{}, fmt.Errorf("%s: a second puzzle starts here, and this command takes one; "+
				"'sudokusat convert --format line' writes one puzzle a line, to pick from", e.place())
		}
		first = &e
	}
	if first == nil || ctx.Err() != nil {
		return sudoku.Grid{}, fmt.Errorf("%s: %w", inputName(inputPaths(args)[0]), readError(ctx.Err()))
	}
	s.admit(first)
	return first.Grid, nil
}

// puzzleBeside reads the puzzle that --puzzle names beside another input. It
// returns nil where none is named.
func (s *session) puzzleBeside(ctx context.Context, otherPath, path string, options format.Options) (*sudoku.Grid, error) {
	if path == "" && options.Rules != "" {
		return nil, errors.New("--rules adds to a puzzle: name one with --puzzle")
	}
	if path == "" {
		return nil, nil
	}
	if path == stdinPath && otherPath == stdinPath {
		return nil, errors.New("standard input can be read only once: name a file for it or for --puzzle")
	}
	puzzle, err := s.onePuzzle(ctx, []string{path}, options)
	return &puzzle, err
}

// countEntries counts the puzzles for a progress bar, by reading the files a
// second time. It returns 0 if one of them can be read only once.
func countEntries(args []string, options format.Options) int64 {
	var count int64
	for _, path := range inputPaths(args) {
		info, err := os.Stat(path)
		file := os.Stdin
		if path == stdinPath {
			info, err = file.Stat()
		}
		if err != nil || !info.Mode().IsRegular() {
			return 0
		}
		if path != stdinPath {
			if file, err = os.Open(path); err != nil {
				return 0
			}
		}
		stream := newPuzzleStream(io.NewSectionReader(file, 0, math.MaxInt64), 0)
		format.Read(stream, options)(func(format.Puzzle, error) bool {
			count++
			stream.found()
			return true
		})
		(&input{file: file}).Close()
	}
	return count
}
