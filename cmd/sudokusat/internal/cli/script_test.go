package cli

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"sudokusat/internal/testkit"
)

var update = flag.Bool("update", false, "rewrite the expected output in the scripts")

func TestMain(m *testing.M) {
	programs := map[string]func(){"sudokusat": runMain}
	for name := range filters {
		programs[name] = runMain
	}
	testscript.Main(m, programs)
}

func runMain() { os.Exit(Main("v1.2.3")) }

// TestScripts runs the transcripts in testdata, one for each topic. They can use
//
//	status N COMMAND…   run a program and require its exit status
//	lines FILE WORD…    write a file with one word a line
//	gzip FILE PACKED    write a packed copy of a file
//	sha256 HASH         require the hash of standard output to start so
//	mask REGEXP         write standard output to the file "masked", with _ for each match
//	peer NAME…          skip unless these programs are installed
//	data                skip unless the public data is there, and set $DATA
//	$EASY, $IMPOSSIBLE… the worked examples, each with its $…_SOLUTION
func TestScripts(t *testing.T) {
	params := scriptsIn("testdata")
	params.UpdateScripts = *update
	testscript.Run(t, params)
}

func scriptsIn(dir string) testscript.Params {
	return testscript.Params{
		Dir:                 dir,
		RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Values["t"] = env.T()
			env.Vars = append(env.Vars,
				"EASY="+testkit.Easy, "EASY_SOLUTION="+testkit.EasySolution,
				"GENTLE="+testkit.Gentle, "GENTLE_SOLUTION="+testkit.GentleSolution,
				"SEVENTEEN="+testkit.Seventeen, "SEVENTEEN_SOLUTION="+testkit.SeventeenSolution,
				"FREEZER="+testkit.Freezer, "SLOW="+testkit.SlowToBacktrack, "IMPOSSIBLE="+testkit.Impossible)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": requireStatus,
			"lines":  writeLines,
			"gzip":   writeGzip,
			"sha256": func(ts *testscript.TestScript, _ bool, args []string) {
				if got := fmt.Sprintf("%x", sha256.Sum256([]byte(ts.ReadFile("stdout")))); !strings.HasPrefix(got, args[0]) {
					ts.Fatalf("the hash is %s", got)
				}
			},
			"mask": func(ts *testscript.TestScript, _ bool, args []string) {
				masked := regexp.MustCompile(args[0]).ReplaceAllString(ts.ReadFile("stdout"), "_")
				ts.Check(os.WriteFile(ts.MkAbs("masked"), []byte(masked), 0o666))
			},
			"peer": func(ts *testscript.TestScript, _ bool, names []string) {
				for _, name := range names {
					testkit.Tool(ts.Value("t").(testing.TB), name)
				}
			},
			"data": func(ts *testscript.TestScript, _ bool, _ []string) {
				ts.Setenv("DATA", testkit.Data(ts.Value("t").(testing.TB), ""))
			},
		},
	}
}

func requireStatus(ts *testscript.TestScript, _ bool, args []string) {
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	got := 0
	err = ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if got != want {
		ts.Fatalf("exit status %d, want %d", got, want)
	}
}

func writeLines(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.Join(args[1:], "\n")+"\n"), 0o666))
}

func writeGzip(ts *testscript.TestScript, _ bool, args []string) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write([]byte(ts.ReadFile(args[0])))
	ts.Check(errors.Join(err, w.Close(), os.WriteFile(ts.MkAbs(args[1]), packed.Bytes(), 0o666)))
}
