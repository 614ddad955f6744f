package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// pathFlags are those with which explain gives steps, for any number of puzzles at once.
type pathFlags struct {
	path, rate bool
	technique  *technique.Technique
	format     string
	jobs       *int
}

func addPathFlags(cmd *cobra.Command) *pathFlags {
	f := &pathFlags{format: "text", jobs: addJobsFlag(cmd)}
	cmd.Flags().BoolVar(&f.path, "path", false, "give every step from the givens to the solution")
	cmd.Flags().BoolVar(&f.rate, "rate", false, "give one line a puzzle: its grade, and the hardest technique on its path")
	addTechniqueFlag(cmd, "list the steps of one technique that the candidates offer now, such as x-wing", func(t technique.Technique) { f.technique = &t })
	addChoiceFlag(cmd, &f.format, "format", "for --hint, --path, --rate and --technique", []string{"text", "json"})
	cmd.MarkFlagsMutuallyExclusive("hint", "path", "rate", "technique")
	for _, name := range []string{"path", "rate", "technique", "format"} {
		cmd.MarkFlagsMutuallyExclusive("proof", name)
	}
	return f
}

func addTechniqueFlag(cmd *cobra.Command, usage string, set func(technique.Technique)) {
	var names []string
	for _, t := range technique.All() {
		names = append(names, strings.ReplaceAll(t.String(), " ", "-"))
	}
	addFlag(cmd, "technique", usage, &parsedFlag{"name", "", func(text string) error {
		t, err := technique.Parse(text)
		set(t)
		return err
	}}, names...)
}

func (f *pathFlags) wanted() bool {
	return f.path || f.rate || f.technique != nil || f.format == "json"
}

// ask gives the steps that the flags call for. A path with no Kind ran out of time.
func (f *pathFlags) ask(ctx context.Context, inquiry *explain.Session, puzzle sudoku.Grid) (explain.Path, error) {
	switch {
	case f.path || f.rate:
		return inquiry.Path(ctx, puzzle)
	case f.technique != nil:
		return inquiry.Find(ctx, puzzle, *f.technique)
	}
	verdict, err := inquiry.Verdict(ctx, puzzle)
	if err != nil {
		return explain.Path{}, err
	}
	hint, err := inquiry.Hint(ctx, puzzle, nil)
	if err != nil {
		return explain.Path{}, err
	}
	return explain.Path{Kind: verdict.Kind, Steps: hint.Steps, Text: hint.Text}, nil
}

func (f *pathFlags) run(ctx context.Context, x *explainer, args []string, reader format.Options) error {
	if !f.path && !f.rate && f.technique == nil && !x.hint {
		return errors.New("--format json needs --hint, --path, --rate or --technique")
	}
	s, lines := x.s, f.format == "json" || f.rate
	// Only one of several puzzles needs a heading, so the first waits for the second.
	var held func()
	err := batch[explain.Path]{
		args: args, reader: reader, jobs: *f.jobs,
		newWorker: func() (worker[explain.Path], error) {
			var inquiry explain.Session
			return func(ctx context.Context, puzzle sudoku.Grid) (explain.Path, error) {
				ctx, cancel := withTimeout(ctx, x.timeout)
				defer cancel()
				path, err := f.ask(ctx, &inquiry, puzzle)
				if errors.Is(err, context.DeadlineExceeded) {
					err = nil
				}
				return path, err
			}, nil
		},
		emit: func(e entry, path explain.Path) error {
			switch path.Kind {
			case "":
				s.failf(exitUnsolved, "%s: out of time after %v; --timeout allows more", e.place(), x.timeout)
			case explain.None:
				s.raise(exitUnsolved)
			}
			if lines {
				return f.writeLine(s, e.Grid, path)
			}
			if held != nil {
				x.headings = true
				held()
				fmt.Fprintln(s.out)
			}
			held = func() { x.sayPath(e.place(), path) }
			return nil
		},
		skip: func(entry) (err error) {
			if f.format == "json" {
				_, err = fmt.Fprintln(s.out, `{"status":"`+invalidWord+`","steps":[]}`)
			} else if lines {
				_, err = fmt.Fprintln(s.out, invalidWord)
			}
			return err
		},
	}.run(ctx, s)
	if held != nil {
		held()
	}
	return err
}

func (x *explainer) sayPath(heading string, path explain.Path) {
	if x.headings {
		x.say(heading)
	}
	for i, step := range path.Steps {
		x.say(stepLines(step, fmt.Sprintf("%d. ", i+1))...)
	}
	x.say(path.Text)
	for _, use := range path.Uses {
		x.say(fmt.Sprintf("%5d × %v", use.Count, use.Technique))
	}
}

// stepLines gives a step's sentence, and under it those of its inner trials.
func stepLines(step technique.Step, number string) []string {
	lines := []string{number + "[" + step.Technique.String() + "] " + step.Text}
	var inner func(trial *technique.Trial, indent string)
	inner = func(trial *technique.Trial, indent string) {
		for _, inference := range trial.Then {
			if inference.Trial != nil {
				lines = append(lines, indent+inference.Text+": "+inference.Reason+".")
				inner(inference.Trial, indent+"    ")
			}
		}
	}
	if step.Trial != nil {
		inner(step.Trial, "    ")
	}
	return lines
}

var pathStatus = map[explain.Kind]string{explain.One: "solved", explain.Several: "ambiguous", explain.None: "unsolvable", "": "timeout"}

type pathJSON struct {
	Status  string     `json:"status"`
	Steps   []stepJSON `json:"steps,omitzero"`
	Grade   string     `json:"grade,omitempty"`
	Hardest string     `json:"hardest,omitempty"`
}

// A stepJSON is a step, or with no technique an inference within a trial.
type stepJSON struct {
	Technique string     `json:"technique,omitempty"`
	Place     [][3]int   `json:"place,omitempty"`
	Remove    [][3]int   `json:"remove,omitempty"`
	Then      [][3]int   `json:"then,omitzero"`
	Tree      []stepJSON `json:"tree,omitempty"`
	Conflict  string     `json:"conflict,omitempty"`
	Text      string     `json:"text"`
}

func (f *pathFlags) writeLine(s *session, puzzle sudoku.Grid, path explain.Path) error {
	result := pathJSON{Status: pathStatus[path.Kind]}
	if path.Kind == explain.One && (f.path || f.rate) {
		result.Grade, result.Hardest = path.Hardest().Grade(), path.Hardest().String()
	}
	if f.format != "json" {
		line := result.Status
		if result.Grade != "" {
			line = result.Grade + "\t" + result.Hardest
		}
		_, err := fmt.Fprintln(s.out, line)
		return err
	}
	if !f.rate {
		result.Steps = make([]stepJSON, len(path.Steps))
		for i, step := range path.Steps {
			result.Steps[i] = newStepJSON(puzzle.Shape, technique.Inference{Place: step.Place, Removes: step.Removes, Trial: step.Trial, Text: step.Text})
			result.Steps[i].Technique = step.Technique.String()
		}
	}
	encoder := json.NewEncoder(s.out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(result)
}

// newStepJSON gives a trial's placements as then, unless it has inner trials.
// One that has more than placements is given whole, as tree.
func newStepJSON(shape sudoku.Shape, step technique.Inference) stepJSON {
	triples := func(candidates ...sudoku.Candidate) (list [][3]int) {
		for _, c := range candidates {
			if c.Digit != 0 {
				list = append(list, [3]int{shape.Row(c.Cell) + 1, shape.Col(c.Cell) + 1, c.Digit})
			}
		}
		return list
	}
	j := stepJSON{Place: triples(step.Place), Remove: triples(step.Removes...), Text: step.Text}
	if step.Trial == nil {
		return j
	}
	j.Then, j.Conflict = [][3]int{}, step.Trial.Conflict
	nested := false
	for _, inference := range step.Trial.Then {
		j.Then, j.Tree = append(j.Then, triples(inference.Place)...), append(j.Tree, newStepJSON(shape, inference))
		nested = nested || inference.Trial != nil
	}
	if nested {
		j.Then = nil
	} else if len(j.Then) == len(j.Tree) {
		j.Tree = nil
	}
	return j
}
