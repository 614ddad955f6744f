package exchange_test

import (
	"encoding/json"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"sudokusat/solver/format"
	"sudokusat/solver/internal/lzstring"
	"sudokusat/solver/sudoku"
)

// fpuzzles is a 4×4 puzzle with a 1 in its first cell, and more members.
func fpuzzles(members string) string {
	return `{"size":4,"grid":[[{"value":1,"given":true},{"value":2},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{}]]` + members + `}`
}

// maker is the same for Sudoku Maker, with more constraints.
func maker(constraints string) string {
	return `{"formatVersion":"1.5.0","puzzle":{"cells":[{"value":1,"given":true},{"value":2}` + strings.Repeat(",{}", 14) +
		`],"constraints":[{"type":0},{"type":1,"regions":[0,0,1,1,0,0,1,1,2,2,3,3,2,2,3,3]}` + constraints + `]}}`
}

// pad is the same in SudokuPad's shortened notation.
func pad(members string) string {
	return "https://sudokupad.app/scl" + lzstring.Pack(`{ce:[[{v:1},,,],[,,,],[,,,],[,,,]],re:[[[0,0],[0,1],[1,0],[1,1]],[[0,2],[0,3],[1,2],[1,3]],`+
		`[[2,0],[2,1],[3,0],[3,1]],[[2,2],[2,3],[3,2],[3,3]]]`+members+`}`)
}

const iss = ".Shape~4x4.~R1C1_1"

// describe puts a grid briefly. It leaves out the givens where they are the lone 1 above.
func describe(g sudoku.Grid) string {
	var parts []string
	if g.Filled() != 1 || g.Cells[0] != 1 {
		parts = append(parts, strings.TrimSpace(string(format.Append(nil, sudoku.Grid{Shape: g.Shape, Cells: g.Cells}, format.Line))))
	}
	if len(g.Regions) > 0 {
		parts = append(parts, "regions "+strings.Join(strings.Fields(strings.Trim(fmt.Sprint(g.Regions), "[]")), ""))
	}
	if len(g.Excluded) > 0 {
		parts = append(parts, fmt.Sprint("excluded ", g.Excluded))
	}
	for _, r := range g.Rules {
		parts = append(parts, strings.ReplaceAll(fmt.Sprint(r.Kind, " ", r.Cells, r.Numbers), " []", ""))
	}
	if about, _ := json.Marshal(g.About); len(about) > 2 {
		parts = append(parts, string(about))
	}
	return strings.Join(parts, "; ")
}

// transcript describes each puzzle, or gives its error after "!".
func transcript(text string) string {
	var lines []string
	for p, err := range format.Read(strings.NewReader(text), format.Options{}) {
		if err != nil {
			lines = append(lines, "! "+err.Error())
		} else {
			lines = append(lines, describe(p.Grid))
		}
	}
	return strings.Join(lines, "\n")
}

var readings = map[string]string{
	fpuzzles(`,"title":"A\u001b[2J\nB","author":"C","ruleset":"D\nE","solution":[9],"antiking":false,"later":[]`): `{"title":"A[2J B","setter":"C","prose":"D\nE"}`,
	fpuzzles(`,"diagonal+":true`):                                                                                          "diagonal [1]",
	fpuzzles(`,"diagonal+":true,"diagonal-":true`):                                                                         "diagonal",
	fpuzzles(`,"nonconsecutive":true`):                                                                                     "nonconsecutive",
	fpuzzles(`,"xv":[{"cells":["R1C1","R1C2"]}]`):                                                                          "",
	fpuzzles(`,"thermometer":[{"lines":[["R1C1"]]}]`):                                                                      "",
	fpuzzles(`,"line":[{},{},{"fromConstraint":"x"}]`):                                                                     `{"ignored":["2 drawn lines"]}`,
	fpuzzles(`,"cage":[{"value":"msgcorrect: Good"}]`):                                                                     "",
	fpuzzles(`,"xsum":[{"cell":"R5C2","value":7}]`):                                                                        "xsum [13 9 5 1] [7]",
	fpuzzles(`,"sandwichsum":[{"cell":"R2C5","value":"0"},{"cell":"R0C1"}]`):                                               "sandwich [7 6 5 4] [0]",
	fpuzzles(`,"nonconsecutive":true,"negative":["ratio"],"ratio":[{"cells":["R1C1","R1C2"],"value":"3"}]`):                "ratio [0 1] [3]; nodifference; noratio [3]",
	fpuzzles(`,"killercage":[{"cells":["R1C1","R2C1"],"value":"<9"},{"cells":["R4C4"],"value":4}]`):                        `killer [0 4]; killer [15] [4]; {"ignored":["the cage clue \u003c9"]}`,
	fpuzzles(`,"arrow":[{"cells":["R1C2","R1C1"],"lines":[["R1C1","R2C1","R3C1"],["R1C2","R2C2"]]}]`):                      "arrow [1 0 4 8] [2]; arrow [1 0 5] [2]",
	fpuzzles(`,"littlekillersum":[{"cell":"R0C3","direction":"DL","value":"5"}]`):                                          "littlekiller [1 4] [5]",
	strings.Replace(fpuzzles(""), `{"value":2}`, `{"region":null,"givenPencilMarks":[2,3,4]}`, 1):                          "regions 0011001122332233; excluded [{1 1}]; distinct [0 4 5]",
	maker(`,{"type":13,"disabled":true},{"type":10},{"type":4000,"cells":[1]}`):                                            "diagonal [-1]",
	maker(`,{"type":200,"clues":[{"edge":1,"value":1},{"edge":4,"value":2}],"negative":[1]}`):                              "difference [0 1]; difference [0 4] [2]; nodifference",
	maker(`,{"type":303,"clues":[{"corner":6,"digits":[1,2]}]},{"type":302,"groups":[[0,6,9]]}`):                           "quadruple [0 1 4 5] [1 2]; clone [0 6]; clone [6 9]",
	maker(`,{"type":500,"clues":[{"outerCell":3,"diagonal":1,"value":5},{"outerCell":35,"diagonal":-1,"value":9}]}`):       "littlekiller [1 4] [5]; littlekiller [15 10 5 0] [9]",
	maker(`,{"type":406,"groups":[10,20],"lines":[[0,1,2]]},{"type":300,"slow":true,"thermometers":[[4,5]]}`):              "modular [0 1 2] [2]; slowthermo [4 5]",
	maker(`,{"type":200,"clues":[{"edge":1}],"overrideNegativeRatios":false},{"type":201,"negative":[2]}`):                 "difference [0 1]; noratio; table [0 1] [1 1 1 3 1 4 2 2 2 3 3 1 3 2 3 3 3 4 4 1 4 3 4 4]",
	pad(`,ca:[{ce:[[0,0],[0,1]],v:'3'},{v:'title: It\'s'},{v:'antiking: true'}]`):                                          `killer [0 1] [3]; antiking; {"title":"It's"}`,
	pad(`,global:['antiknight']`):                                                                                          `{"ignored":["the key \"global\""]}`,
	`{"size":5,"grid":[` + strings.Repeat(`[{},{},{},{},{}],`, 4) + `[{},{},{},{},{}]],"boxindexer":[{"cells":["R1C2"]}]}`: ".........................; regions 1111122222333334444455555; boxindexer [1]",
	iss + "\n# a remark\n\n.Cage~0~R1C1\n~R1C2 .Sum~1_=_1_-1~R2C1~R2C2":                                                    "killer [0 1]; sum [4 5] [1 1 -1]",
	iss + ".~R1C2_1_2_3~R1C2_4_3_2.Whisper~R1C1~R2C2":                                                                      "excluded [{1 1} {1 4}]; whisper [0 5] [5]",
	iss + ".GreaterThan~R1C2~R1C1~R2C2~R4C4.PillArrow~2~R1C2~R1C1~R2C1":                                                    "greater [1 0]; greater [1 5]; arrow [0 1 4] [2]",
	iss + ".Skyscraper~C2~~3.LittleKiller~5~R4C3.And.AntiKing.End":                                                         "skyscraper [13 9 5 1] [3]; littlekiller [14 11] [5]; antiking",
	iss + ".Pair~C~_a~R1C1~R1C2~~R2C1~R2C2":                                                                                "table [0 1] [1 2]; table [4 5] [1 2]",
	iss + ".Jigsaw~aaababbbxxxxxxxx":                                                                                       "distinct [0 1 2 4]; distinct [3 5 6 7]",
	iss + ".Jigsaw~aaababbbxxxxxxxx.NoBoxes":                                                                               "regions 1112122200000000",
	iss + "\n" + iss + ".AntiKing":                                                                                         "\nantiking",
	"2x2xdb:1o":                                                                                                            "diagonal",
	"2x2dx:1o":                                                                                                             "",
	"4j:1o,b_d_ca_____aa":                                                                                                  "regions 1112122233343444",
	"1...............1112122233343444":                                                                                     "regions 1112122233343444",
	"1............... AAABABBBCCCDCDDD":                                                                                    "regions 1112122233343444",
	"1112122233343444":                                                                                                     "................; regions 1112122233343444",
	"4 4\n1 - - -\n- - - -\n- - - -\n- - - -\n\n7 7 7 2\n7 2 2 2\n3 3 3 4\n3 4 4 4":                                        "regions 1112122233343444",
	`{"puzzles":[{"puzzle":[1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"rules":[{"kind":"antiking"}]},{"puzzle":[1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}]}`: "antiking\n",

	// What looks a little like one of these formats is still the classic puzzle that it was.
	"9x9:easy\n1...............":                                                     "",
	"https://sudokupad.app/abcdefghij\n1...............":                             "",
	"1...............\nfrom https://tinyurl.com/abcdef":                              "",
	"4 4\n1 - - -\n- - - -\n- - - -\n- - - -\n1 2 3 4\n3 4 1 2\n2 1 4 3\n4 3 2 1":    "\n1234341221434321",
	`{"size":4,"grid":[[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]],"rules":"as usual"}`: "",
}

func TestReadings(t *testing.T) {
	for text, want := range readings {
		if got := transcript(text); got != want {
			t.Errorf("%s\n got %q\nwant %q", text, got, want)
		}
	}
}

func TestEveryWayToPassALink(t *testing.T) {
	document := fpuzzles(`,"antiking":true`)
	// Find a title that gives the data every awkward character.
	data, want := "", ""
	for i := 0; !strings.Contains(data, "//") || !strings.Contains(data, "+"); i++ {
		title := fmt.Sprint(i, strings.Repeat("\uffff", i%3), "ÿ")
		data, want = lzstring.Pack(fpuzzles(`,"antiking":true,"title":"`+title+`"`)), `antiking; {"title":"`+title+`"}`
	}
	link := "https://www.f-puzzles.com/?load=" + data
	for _, text := range []string{
		data, link, "f-puzzles.com/?load=" + url.QueryEscape(data), "https://f-puzzles.com/?x=1&load=" + url.QueryEscape(url.QueryEscape(data)) + "&y=2",
		strings.ReplaceAll(link, "+", " "), "Try [this one](" + link + "), or https://tinyurl.com/abcdef!", `<a href="` + link + `">it</a>`, "7,easy," + link + ",1",
		link[:60] + "\r\n" + link[60:120] + "\r\n" + link[120:], "\ufeff  " + link + " and enjoy",
		"fpuzzles" + data, "https://sudokupad.app/fpuz" + data + "?setting-x=1", "https://sudokupad.app/sudoku/fpuzzles" + strings.Replace(data, "//", "/", 1),
		"https://app.crackingthecryptic.com/sudoku/abcdefghij?puzzleid=fpuzzles" + url.QueryEscape(data),
	} {
		if got := transcript(text); got != want {
			t.Errorf("%s\n got %q\nwant %q", text, got, want)
		}
	}
	for _, text := range []string{
		strings.NewReplacer(",", ",\n  ", "{", "{\n").Replace(document),
		"https://sudokumaker.app/?puzzle=" + strings.ReplaceAll(strings.TrimRight(lzstring.Pack(maker(`,{"type":12}`)), "="), "/", "-"),
		"See https://sigh.github.io/Interactive-Sudoku-Solver/?q=" + strings.ReplaceAll(iss, "~", "%7E") + ".AntiKing.",
	} {
		if got := transcript(text + "\n1...............\n" + text); got != "antiking\n\nantiking" {
			t.Errorf("%s\n got %q", text, got)
		}
	}
}

var refusals = map[string]string{
	"http://localhost:8000/#v=2&p=1...............&rules=killer~0.1~3&e=extended":       "under Share copy or download the grid as JSON",
	fpuzzles(`,"thermometer":[{"cells":["R1C1","R1C2"]}]`):                              `thermometer[0] must have "lines", not "cells"`,
	fpuzzles(`,"killercage":[{"cell":"R1C1","value":"3"}]`):                             `killercage[0] must have "cells", not "cell"`,
	maker(`,{"type":300,"lines":[[0,1]]}`):                                              `must have "thermometers", not "lines"`,
	"https://sudokupad.app/abcdefghij":                                                  "short SudokuPad link, which holds no puzzle",
	"Look: https://sudokupad.app/sclera/my-puzzle today":                                "short SudokuPad link",
	"https://f-puzzles.com/?id=abcdefgh":                                                "copy the long address",
	"https://tinyurl.com/abcdefgh":                                                      "shortened link",
	"3x3db#123456789":                                                                   "Solo seed",
	lzstring.Pack(fpuzzles(""))[:60]:                                                    "cut short: copy the whole link",
	"https://f-puzzles.com/?load=" + lzstring.Pack(`{"a":"`+strings.Repeat("a", 5<<20)): "more than the limit of 4 MB",
	"https://f-puzzles.com/?load=" + lzstring.Pack(`{"size":4}`):                        "grid must have 4 rows, but has 0",
	fpuzzles(`,"odd":[{"cell":"R5C1"}]`):                                                `odd[0].cell must be a cell of the grid, not "R5C1"`,
	fpuzzles(`,"sandwichsum":[{"cell":"R0C0","value":"3"}]`):                            "r0c0 does not point into the grid",
	fpuzzles(`,"difference":[{"cells":["R1C1"],"value":"1.5"}]`):                        "difference[0].value must be a whole number",
	fpuzzles(`,"antiking":"yes"`):                                                       "antiking must be true or false",
	fpuzzles(`,"killercage":[`):                                                         "not well formed",
	fpuzzles(`,"ruleset":"` + strings.Repeat("a", 2<<20) + `"`):                         "limit of 1 MB",
	strings.Replace(maker(""), `"cells"`, `"minDigit":0,"cells"`, 1):                    "must run from 1 to 4, not from 0 to 4",
	iss + ".Cage~3~R1C1~R5C1":                                                           "in .Cage~3~R1C1~R5C1: r5c1 lies outside the 4×4 grid",
	iss + ".LittleKiller~3~R4C1":                                                        "no diagonal starts at r4c1",
	iss + strings.Repeat(".Cage~3~R1C1", 10_001):                                        "limit of 10,000",
	".Shape~6x8":           "only square grids",
	"3x3:a1b2c3d4e5f6g7h8": "the givens do not cover exactly the 81 cells",
	"3x3::k:769:769:":      "it has 2 numbers, but needs 81",
	strings.Repeat("j<<<<<<<<^<<<<<<<<", 4) + "j<<<<<<<v":                            "r10c9 lies outside",
	strings.Repeat("j<<<<<<<<^^^^^^^^^", 4) + "j<<<<<<":                              "it has 79 characters, but needs 81",
	`{"puzzle":[1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"rules":[{"kind":"odd","cell":3}]}`: `rules[0] has the key "cell"`,
}

func TestRefusals(t *testing.T) {
	for text, want := range refusals {
		if got := transcript(text); !strings.HasPrefix(got, "! line 1: ") || !strings.Contains(got, want) || strings.Contains(got, "\n") {
			t.Errorf("%.200s\n got %.300q\nwant %q", text, got, want)
		}
	}
}

func TestNoRuleIsDroppedSilently(t *testing.T) {
	for text, want := range map[string]string{
		fpuzzles(`,"spiral":[{"cells":["R1C1"]}]`):                   `the key "spiral"`,
		fpuzzles(`,"negative":["arrow"]`):                            `the negative rule "arrow"`,
		maker(`,{"type":1000,"definition":{"name":"Mod cages"}}`):    `the script "Mod cages"`,
		maker(`,{"type":777}`):                                       "the constraint of type 777",
		pad(`,l:[{wp:[[0.5,0.5],[1.5,1.5]],c:CFCFCF}]`):              "1 drawn line",
		iss + ".Or.Cage~3~R1C1~R1C2.And.AntiKing.End.AntiKnight.End": `the rule "Or"`,
		iss + ".NFA~abc~R1C1":                                        `the rule "NFA"`,
	} {
		if got := transcript(text); !strings.Contains(got, "not supported: "+want) || !strings.Contains(got, "--ignore-unknown") {
			t.Errorf("%s: got %q", text, got)
		}
		for p, err := range format.Read(strings.NewReader(text), format.Options{IgnoreUnknown: true}) {
			if err != nil || !p.Grid.Classic() || fmt.Sprint(p.Unsupported, p.Grid.About.Ignored) != fmt.Sprintf("[%s] [%s]", want, want) || !strings.Contains(p.Note, want) {
				t.Errorf("%s: got %v, %v", text, p, err)
			}
		}
	}
}

// FuzzRead covers every reader. Whatever one accepts is valid, and reads back from each format that holds it.
func FuzzRead(f *testing.F) {
	for _, texts := range []map[string]string{readings, refusals} {
		for text := range texts {
			if len(text) < 2000 {
				f.Add(text)
			}
		}
	}
	f.Add(`{ce:[[{v:1},,,],[,,,],[,,,],[,,,]],re:[[[0,0],[0,1],[1,0],[1,1]]],ca:[{ce:[[0,0]],v:'rules: a\nb',unique:t}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		for _, text := range []string{text, "https://sudokupad.app/scl" + lzstring.Pack(text)} {
			for p, err := range format.Read(strings.NewReader(text), format.Options{IgnoreUnknown: true}) {
				if err != nil || p.Grid.Classic() || p.Grid.Shape.Size() > 9 {
					continue
				}
				if err := p.Grid.Validate(); err != nil {
					t.Fatal(err)
				}
				for _, f := range []format.Format{format.JSON, format.FPuzzles, format.ISS} {
					if p.Grid.Symbols = ""; f.Check(p.Grid) != nil {
						continue
					}
					if err := readsBack(p.Grid, f); err != nil {
						t.Errorf("%s as %s: %v", describe(p.Grid), f, err)
					}
				}
			}
		}
	})
}
