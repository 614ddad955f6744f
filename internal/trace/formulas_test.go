package trace_test

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/internal/trace/plain"
	"sudokusat/solver/cnf"
)

func read(tb testing.TB, text string) *plain.Formula {
	tb.Helper()
	f, err := plain.Read(strings.NewReader(text))
	if err != nil {
		tb.Fatal(err)
	}
	return f
}

// randomFormula may repeat a literal in a clause, or give it both signs.
func randomFormula(rng *rand.Rand, vars, clauses, shortest, longest int) *plain.Formula {
	var f cnf.Clauses
	for range clauses {
		clause := make([]cnf.Lit, shortest+rng.IntN(longest-shortest+1))
		for i := range clause {
			clause[i] = cnf.Lit(rng.IntN(2 * vars))
		}
		f.Add(clause...)
	}
	return plain.FromDIMACS(&f)
}

// satisfiable asks CaDiCaL.
func satisfiable(t *testing.T, f cnf.Formula) bool {
	t.Helper()
	text := fmt.Sprintln("p cnf", f.NumVars(), f.NumClauses())
	for _, clause := range f.All() {
		text += strings.Trim(fmt.Sprint(clause), "[]") + " 0\n"
	}
	cadical := exec.CommandContext(t.Context(), testkit.Tool(t, "cadical"), "-q")
	cadical.Stdin = strings.NewReader(text)
	out, _ := cadical.CombinedOutput() // its verdict is its exit status
	status := cadical.ProcessState.ExitCode()
	if status != 10 && status != 20 {
		t.Fatalf("cadical: status %d: %s", status, out)
	}
	return status == 10
}

func TestRandomFormulasAgainstCaDiCaL(t *testing.T) {
	rng, verdicts := rand.New(rand.NewPCG(11, 11)), map[bool]int{}
	for round := range 150 {
		vars := 3 + rng.IntN(45)
		f := randomFormula(rng, vars, vars*43/10, 3, 3)
		switch {
		case round%3 == 1:
			f = randomFormula(rng, vars, vars*3/2, 1, 5)
		case round%50 == 2:
			f = randomFormula(rng, vars, vars, 0, 4)
		case round == 0:
			f = randomFormula(rng, 110, 490, 3, 3) // long enough to restart
		}
		v := checkRun(t, f, trace.Options{DPLL: round%4 == 3, Textbook: round%5 != 4})
		solved := v.Recording().Outcome() == trace.Solved
		if verdicts[solved]++; solved != satisfiable(t, f) || !solved && satisfiable(t, coreOf(v)) {
			t.Fatalf("round %d ends %v, and CaDiCaL disagrees, or finds a model of the proof's clauses", round, v.Recording().Outcome())
		}
		if round == 0 && len(v.Recording().Restarts) == 0 {
			t.Error("the long run has no restart")
		}
	}
	if verdicts[true] < 30 || verdicts[false] < 30 {
		t.Errorf("the verdicts are lopsided: %v", verdicts)
	}
}

func TestEachExampleTeachesWhatItSays(t *testing.T) {
	teaches := map[string]func(*trace.View, *trace.Recording) bool{
		"propagation": func(_ *trace.View, r *trace.Recording) bool { return len(r.Decisions) == 0 },
		"conflict": func(v *trace.View, r *trace.Recording) bool {
			return len(r.Conflicts) == 1 && v.At(int(r.Conflicts[0])).Totals().Decisions == 1
		},
		"backjump": func(v *trace.View, r *trace.Recording) bool {
			return len(r.Conflicts) == 1 && strings.Contains(v.Analysis(int(r.Conflicts[0])).Backjump, "from level 4 to level 1, passing over 2 decisions")
		},
		"pigeonhole": func(v *trace.View, _ *trace.Recording) bool { return coreOf(v).NumClauses() == 22 },
	}
	for _, example := range plain.Examples() {
		v := checkRun(t, read(t, example.Text), trace.Options{Textbook: true})
		if !teaches[example.ID](v, v.Recording()) {
			t.Errorf("%s runs %+v", example.ID, stepsOf(v))
		}
	}
}

func TestANameKeepsItsCase(t *testing.T) {
	v := record(t, read(t, "rain\nrain -> Wet"), trace.Options{})
	if first, second := v.Step(1).Text, v.Step(2).Text; !strings.HasPrefix(first, "rain is true") || !strings.HasPrefix(second, "Wet is true") {
		t.Errorf("the steps are %q and %q", first, second)
	}
}

// Nothing that a step shows may take quadratic time, which here would be minutes.
func TestAVeryWideConflict(t *testing.T) {
	const width = 30_000
	var f cnf.Clauses
	wide := make([]cnf.Lit, width)
	for i := range wide {
		wide[i] = cnf.Var(i + 1).Neg()
		f.Add(cnf.Var(0).Pos(), wide[i].Not())
	}
	f.Add(wide...)
	v := record(t, plain.FromDIMACS(&f), trace.Options{Textbook: true})
	a := v.Analysis(int(v.Recording().Conflicts[0]))
	g := a.Graph(trace.Detail{Whole: true, Implied: 99})
	if a.Lines != width+1 || a.Line(width/2).Current != width/2+1 || len(g.Nodes) > 250 || !slices.ContainsFunc(g.Nodes, func(n trace.Node) bool { return n.Crowd > 0 }) {
		t.Errorf("it takes %d lines and %d nodes", a.Lines, len(g.Nodes))
	}
}

func TestACrowdOpens(t *testing.T) {
	v := viewOf(t, hard, "minimal", trace.Options{Limit: 50_000})
	opened := map[trace.Role]int{}
	for _, step := range v.Recording().Conflicts {
		a := v.Analysis(int(step))
		closed := a.Graph(trace.Detail{})
		for _, crowd := range closed.Nodes {
			if crowd.Crowd == 0 || crowd.Crowd > 30 {
				continue
			}
			if open := a.Graph(trace.Detail{}.Open(crowd.Role)); len(open.Nodes) != len(closed.Nodes)+crowd.Crowd-1 {
				t.Fatalf("step %d: opening %s %s leads from %d nodes to %d", step, crowd.Label, crowd.Note, len(closed.Nodes), len(open.Nodes))
			}
			opened[crowd.Role]++
		}
	}
	if len(opened) != 2 {
		t.Errorf("the crowds opened are %v", opened)
	}
}
