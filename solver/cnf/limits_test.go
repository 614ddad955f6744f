package cnf

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

// endless repeats a text for ever.
type endless struct{ text, rest string }

func repeat(text string) io.Reader { return &endless{text: strings.Repeat(text, 1+64<<10/len(text))} }

func (e *endless) Read(buf []byte) (int, error) {
	if e.rest == "" {
		e.rest = e.text
	}
	n := copy(buf, e.rest)
	e.rest = e.rest[n:]
	return n, nil
}

var readers = map[string]func(io.Reader) error{
	"formula": func(r io.Reader) error { _, err := ReadDIMACS(r); return err },
	"answer":  func(r io.Reader) error { _, err := ReadAnswer(r); return err },
	"proof":   func(r io.Reader) error { return CheckProof(&Clauses{vars: 9}, r) },
}

func TestTextWithoutEndIsRefused(t *testing.T) {
	const idle = "comments and white space are past the limit of 256 MB"
	for _, c := range []struct{ reader, text, want string }{
		{"formula", "\n", idle},
		{"formula", " ", idle},
		{"formula", "c", idle},
		{"formula", "1 0\nc " + strings.Repeat("x", 5000) + "\n", idle},
		{"answer", "c " + strings.Repeat("x", 500) + "\n", idle},
		{"proof", "c", idle},
		{"formula", "1 ", "line 1: the formula is past the limit of 20,000,000 literals in one clause"},
		{"answer", "1 ", "line 1: the model is past the limit of 20,000,000 literals"},
		{"proof", "1 ", "past the limit of 20,000,000 literals in one clause"},
	} {
		if err := readers[c.reader](repeat(c.text)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s of %.10q: got %v, want %q", c.reader, c.text, err, c.want)
		}
	}
}

func TestTheLastClauseAndLiteralAreAdmitted(t *testing.T) {
	for _, c := range []struct {
		size   size
		number int
		want   string
	}{
		{size{clauses: MaxClauses - 1}, 0, "past the limit of 40,000,000 clauses"},
		{size{literals: maxLiterals - 1}, 1, "past the limit of 200,000,000 literals"},
	} {
		if !c.size.admit(c.number) || c.size.admit(c.number) || c.size.excess() != c.want {
			t.Errorf("%+v is %s", c.size, c.size.excess())
		}
	}
}

func TestABreakInTheTextIsNotBlamedOnIt(t *testing.T) {
	broken := errors.New("the disk failed")
	for name, read := range readers {
		if err := read(io.MultiReader(strings.NewReader("c a long enough start\n1 2 -"), iotest.ErrReader(broken))); !errors.Is(err, broken) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestALargeFormulaKeepsItsClausesAndLines(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var text []byte
	var clauses [][]Lit
	var lines []int
	for line := 1; len(clauses) < 50_000; {
		gap, clause := []int{0, 1, 1, 1, 2, 200}[random.IntN(6)], make([]Lit, random.IntN(6))
		if len(clauses) == 20_000 {
			clause = make([]Lit, 2*blockSize)
		}
		for i := range clause {
			clause[i] = Lit(random.IntN(2000))
		}
		line += gap
		text = AppendClause(append(text, strings.Repeat("\n", gap)+" "...), clause)
		clauses, lines = append(clauses, clause), append(lines, line)
	}
	f, err := ReadDIMACS(strings.NewReader(string(text)))
	if err != nil || f.NumClauses() != len(clauses) || f.Line(len(clauses)) != 0 {
		t.Fatal(err)
	}
	next := 0
	for k, lits := range f.All() {
		if k != next || !slices.Equal(lits, clauses[k]) || !slices.Equal(f.Clause(k, nil), lits) || f.Line(k) != lines[k] {
			t.Fatalf("clause %d is %.9v on line %d, want %.9v on line %d", k, lits, f.Line(k), clauses[k], lines[k])
		}
		next++
	}
	if next != len(clauses) {
		t.Errorf("All yields %d clauses", next)
	}
}

func TestAClauseOfTwoLiteralsTakesUnder16Bytes(t *testing.T) {
	const clauses, clause = 1_000_000, "-1 -2 0\n"
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f, err := ReadDIMACS(io.LimitReader(repeat(clause), clauses*int64(len(clause))))
	runtime.ReadMemStats(&after)
	if spent := after.TotalAlloc - before.TotalAlloc; err != nil || f.NumClauses() != clauses || spent > 16*clauses {
		t.Errorf("%d bytes were allocated in all; %v", spent, err)
	}
}

func BenchmarkReadDIMACS(b *testing.B) {
	var text strings.Builder
	for i := range 100_000 {
		fmt.Fprintf(&text, "-%d -%d 0\n", 1+i%15625, 1+i*7%15625)
	}
	b.SetBytes(int64(text.Len()))
	for b.Loop() {
		if _, err := ReadDIMACS(strings.NewReader(text.String())); err != nil {
			b.Fatal(err)
		}
	}
}
