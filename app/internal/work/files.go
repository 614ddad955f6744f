package work

import (
	"bytes"
	"context"
	"errors"
	"io"

	"sudokusat/app/internal/wire"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/cnf"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// A PuzzleList is packed so that half a million of them cross to
// the page in one copy.
type PuzzleList struct {
	Name   string
	Packed []byte
	Starts []int32 // of each puzzle in Packed

	Problems    []string // the first few things that could not be read
	NumProblems int
	Warning     string // of what follows the last puzzle, and was not used
}

const maxProblems = 20

// Add puts a puzzle at the end.
func (s *PuzzleList) Add(p format.Puzzle) {
	s.Starts = append(s.Starts, int32(len(s.Packed)))
	s.Packed = wire.Append(s.Packed, p)
}

// Len is the number of puzzles.
func (s *PuzzleList) Len() int { return len(s.Starts) }

// At unpacks puzzle i.
func (s *PuzzleList) At(i int) (p format.Puzzle) {
	wire.Read(s.Packed[s.Starts[i]:], &p)
	return p
}

func (s *PuzzleList) all() []format.Puzzle {
	puzzles := make([]format.Puzzle, s.Len())
	for i := range puzzles {
		puzzles[i] = s.At(i)
	}
	return puzzles
}

// Import asks for the PuzzleList of a text. It fails where the text holds no good puzzle.
type Import struct {
	Name    string
	Text    []byte
	Options format.Options
	Compare bool // the page wants it for the Compare tab
}

func (r Import) run(context.Context, *Worker) (any, error) {
	list := PuzzleList{Name: r.Name}
	for puzzle, err := range format.Read(bytes.NewReader(r.Text), r.Options) {
		if err == nil {
			list.Add(puzzle)
		} else if errors.As(err, new(*format.Warning)) {
			list.Warning = err.Error()
		} else if list.NumProblems++; list.NumProblems <= maxProblems {
			list.Problems = append(list.Problems, err.Error())
		}
	}
	if list.Len() == 0 {
		return nil, errors.New(list.Problems[0]) // Read always yields something
	}
	return list, nil
}

// A Chunk is the next part of a file. Requests for a file get one or more.
type Chunk struct {
	Name        string
	Data        []byte
	First, Last bool
	Proof       explain.Proof // with the last chunk of a proof: what it refutes
}

const chunkSize = 4 << 20

// chunks sends whatever is written to it.
type chunks struct {
	next Chunk
	send func(any)
}

func (c *chunks) Write(data []byte) (int, error) {
	if c.next.Data = append(c.next.Data, data...); len(c.next.Data) >= chunkSize {
		c.send(c.next)
		c.next = Chunk{Name: c.next.Name}
	}
	return len(data), nil
}

// file streams a file to the page, and returns its last chunk.
func (w *Worker) file(name string, write func(io.Writer) error) (Chunk, error) {
	out := &chunks{Chunk{Name: name, First: true}, w.send}
	err := write(out)
	out.next.Last = true
	return out.next, err
}

// CNFName is the name under which a formula is downloaded.
const CNFName = "sudoku.cnf"

// WriteCNF asks for a formula as DIMACS.
type WriteCNF struct {
	Source   Source
	Comments bool
	Copy     bool // for the clipboard, and so in one chunk
}

func (r WriteCNF) run(_ context.Context, w *Worker) (any, error) {
	write := func(out io.Writer) error {
		if len(r.Source.DIMACS) > 0 {
			_, err := out.Write(r.Source.DIMACS)
			return err
		}
		formula, err := r.Source.Formula()
		if err != nil {
			return err
		}
		if r.Comments {
			return formula.WriteCommented(out)
		}
		return cnf.WriteDIMACS(out, formula, nil)
	}
	if r.Copy {
		var whole bytes.Buffer
		err := write(&whole)
		return Chunk{Data: whole.Bytes(), First: true, Last: true}, err
	}
	return w.file(CNFName, write)
}

// WriteProof asks for a DRUP proof that a puzzle has no solution.
type WriteProof struct {
	Name   string
	Puzzle sudoku.Grid
}

func (r WriteProof) run(ctx context.Context, w *Worker) (any, error) {
	var proof explain.Proof
	last, err := w.file(r.Name, func(out io.Writer) (err error) {
		proof, err = w.session.Prove(ctx, r.Puzzle, out)
		return err
	})
	last.Proof = proof
	return last, err
}

// Export asks for puzzles as one file.
type Export struct {
	Name    string
	Puzzles PuzzleList
	Format  format.Format
}

func (r Export) run(_ context.Context, w *Worker) (any, error) {
	return w.file(r.Name, func(out io.Writer) error {
		writer := format.NewWriter(out, r.Format)
		for i := range r.Puzzles.Len() {
			if err := writer.Write(r.Puzzles.At(i).Grid); err != nil {
				return err
			}
		}
		return writer.Close()
	})
}

// QuickText is the size up to which reading a text on the spot beats a trip to a worker.
const QuickText = 64 << 10
