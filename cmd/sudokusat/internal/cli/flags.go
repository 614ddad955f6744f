package cli

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"sudokusat/internal/puzzle/generate"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A parsedFlag checks its value as it is given, so a bad one is a usage error.
type parsedFlag struct {
	kind  string // names the value in --help
	text  string
	parse func(string) error
}

func (f *parsedFlag) Type() string   { return f.kind }
func (f *parsedFlag) String() string { return f.text }

func (f *parsedFlag) Set(text string) error {
	f.text = text
	return f.parse(text)
}

// addFlag adds a flag, for which the shell completes the suggestions.
func addFlag(cmd *cobra.Command, name, usage string, flag *parsedFlag, suggestions ...string) {
	cmd.Flags().Var(flag, name, usage)
	// This fails only for a flag that is missing or has a completion already.
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(suggestions, cobra.ShellCompDirectiveNoFileComp))
}

// addChoiceFlag adds a flag that takes one of choices. What target holds is the default.
func addChoiceFlag[T ~string](cmd *cobra.Command, target *T, name, usage string, choices []T) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	list := words.List(names, "or")
	addFlag(cmd, name, usage+": "+list, &parsedFlag{"name", string(*target), func(text string) error {
		if *target = T(strings.ToLower(text)); !slices.Contains(choices, *target) {
			return errors.New("choose " + list)
		}
		return nil
	}}, names...)
}

// addReaderFlags adds the flags that settle what the input leaves open.
func addReaderFlags(cmd *cobra.Command) *format.Options {
	options := new(format.Options)
	addShapeFlags(cmd, options)
	addFlag(cmd, "symbols", "the digits' symbols in order, such as 0-9A-F (default: found from the input)",
		&parsedFlag{"text", "", func(text string) error { options.Symbols = text; return nil }})
	addRulesFlag(cmd, &options.Rules)
	cmd.Flags().BoolVar(&options.IgnoreUnknown, "ignore-unknown", false, "go on without the rules of a variant that are not supported")
	return options
}

// addRulesFlag adds --rules, which may be given more than once. Target gets the names between commas.
func addRulesFlag(cmd *cobra.Command, target *string) {
	names := generate.WholeGridRules()
	addFlag(cmd, "rules", "add rules of the whole grid: "+strings.Join(names, ", "), &parsedFlag{"list", "", func(text string) error {
		for name := range strings.SplitSeq(strings.NewReplacer("-", "", " ", "").Replace(strings.ToLower(text)), ",") {
			if !slices.Contains(names, name) {
				return fmt.Errorf("%q is no rule of the whole grid: choose among %s", name, words.List(names, "and"))
			}
			*target = strings.TrimPrefix(*target+","+name, ",")
		}
		return nil
	}}, names...)
}

// addShapeFlags adds --box and --size alone.
func addShapeFlags(cmd *cobra.Command, options *format.Options) {
	agree := func(err error) error {
		if size := options.Box.Size(); err == nil && size != 0 && options.Size != 0 && size != options.Size {
			return fmt.Errorf("%v boxes make a %d×%d grid, but --size is %d", options.Box, size, size, options.Size)
		}
		return err
	}
	addFlag(cmd, "box", "rows and columns of a box, such as 2x3 (default: near square, wider than high)",
		&parsedFlag{"RxC", "", func(text string) (err error) {
			options.Box, err = sudoku.ParseShape(text)
			return agree(err)
		}}, "2x2", "2x3", "3x2", "2x4", "3x3", "3x4", "4x3", "4x4", "5x5")
	addFlag(cmd, "size", "side of the grid, such as 16 (default: found from the input)",
		&parsedFlag{"N", "", func(text string) (err error) {
			if options.Size, err = strconv.Atoi(text); err != nil || options.Size < 1 {
				return errors.New("give the side of the grid, such as 9")
			}
			_, err = sudoku.ShapeOf(options.Size)
			if cmd.Flag("variant") != nil && options.Size > 4 && options.Size <= generate.MaxVariantSize {
				err = nil // a jigsaw needs no boxes
			}
			return agree(err)
		}}, "4", "6", "8", "9", "12", "16", "25")
}

// shapeOf is the shape that --box or --size asks for, or the zero Shape.
func shapeOf(options format.Options) sudoku.Shape {
	if options.Box != (sudoku.Shape{}) || options.Size == 0 {
		return options.Box
	}
	blank, _ := sudoku.Boxless(options.Size) // the flag has checked the size
	return blank.Shape
}

// addEncodingFlags adds --encoding, --amo and --sums. What options holds is the default.
func addEncodingFlags(cmd *cobra.Command, options *encode.Options) {
	addChoiceFlag(cmd, &options.Encoding, "encoding", "the clauses to write", encode.Encodings())
	addChoiceFlag(cmd, &options.AMO, "amo", "the form of at-most-one", encode.AMOs())
	addChoiceFlag(cmd, &options.Sums, "sums", "the form of a variant's sums (default combinations)", encode.SumForms())
}

// addEncodeFlags adds those and --numbering.
func addEncodeFlags(cmd *cobra.Command, defaults encode.Options) *encode.Options {
	addEncodingFlags(cmd, &defaults)
	addChoiceFlag(cmd, &defaults.Numbering, "numbering", "variables from 1, or as 111…999", []encode.Numbering{encode.Dense, encode.Decimal})
	return &defaults
}

// addFormatFlag adds --format. Left empty, it means a grid for one puzzle and lines for several.
func addFormatFlag(cmd *cobra.Command) *format.Format {
	chosen := new(format.Format)
	addChoiceFlag(cmd, chosen, "format", "how to write a puzzle", format.Formats())
	return chosen
}

// addTimeoutFlag adds --timeout, for which 0 means none. A bare number is seconds.
func addTimeoutFlag(cmd *cobra.Command, target *time.Duration, usage string) {
	shown := ""
	if *target != 0 {
		shown = target.String()
	}
	addFlag(cmd, "timeout", usage, &parsedFlag{"duration", shown, func(text string) (err error) {
		*target, err = parseTimeout(text)
		return err
	}}, "1s", "10s", "1m")
}

func parseTimeout(text string) (time.Duration, error) {
	timeout, err := time.ParseDuration(text)
	if err != nil {
		timeout, err = time.ParseDuration(text + "s")
	}
	if err != nil || timeout < 0 {
		return 0, errors.New("give a time such as 500ms, 10s or 2m")
	}
	return timeout, nil
}

// givenTimeout is the value of --timeout, or 0 where the user gave none.
func givenTimeout(cmd *cobra.Command) time.Duration {
	if !cmd.Flags().Changed("timeout") {
		return 0
	}
	timeout, _ := parseTimeout(cmd.Flag("timeout").Value.String()) // the flag has checked it
	return timeout
}

// maxJobs keeps a slip of the finger from starting a million solvers.
const maxJobs = 1024

// addJobsFlag adds --jobs, which by default is the number of cores.
func addJobsFlag(cmd *cobra.Command) *int {
	jobs := runtime.GOMAXPROCS(0)
	addFlag(cmd, "jobs", "puzzles to work on at once (default: one a core)", &parsedFlag{"N", "", func(text string) (err error) {
		if jobs, err = strconv.Atoi(text); err != nil || jobs < 1 || jobs > maxJobs {
			return fmt.Errorf("give a number from 1 to %d", maxJobs)
		}
		return nil
	}})
	return &jobs
}
