package e2e

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"os"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

func TestCompareADroppedSet(t *testing.T) {
	p := visit(t, "#p="+testkit.Easy+"&tab=compare")
	top95, err := os.ReadFile(testkit.Data(t, "sets/top95.txt"))
	if err != nil {
		t.Fatal(err)
	}
	p.drop(p.file("=<b>top95.txt", string(top95)), "#compare-form")
	p.sees("#compare-form select", "=<b>top95.txt (95)")
	p.seesGrid(testkit.Easy)

	const backtrack = `[data-change="compare.tickEngine backtrack"]` // slow enough to be cancelled
	p.click("#compare-form summary", backtrack, "Run")
	p.has(1, "#finding")
	p.click("#cell-0")
	p.press("9") // the page answers meanwhile
	p.seesGrid("9" + testkit.Easy[1:])
	p.click("Cancel")
	p.sees("#stopped", "of 95")
	p.has(1, "#finding")

	p.click(backtrack, `[data-change="compare.tickEncoding efficient"]`)
	p.choose("Repeats", "1")
	p.click("Run")
	p.sees("#summary caption", "=<b>top95.txt: 95 puzzles")
	p.has(0, "#progress")
	p.has(3, "#charts svg.chart")

	_, text := p.downloaded("CSV", "comparison.csv")
	if rows, err := csv.NewReader(strings.NewReader(text)).ReadAll(); err != nil || len(rows) != 6 || strings.Contains(text, "\n=") {
		t.Errorf("%v in\n%s", err, text)
	}
	if _, text = p.downloaded("JSON", "comparison.json"); !json.Valid([]byte(text)) {
		t.Errorf("not JSON: %.200s", text)
	}
	if _, text = p.downloaded("Markdown", "comparison.md"); !strings.Contains(text, "| cdcl triad") {
		t.Errorf("no table in\n%s", text)
	}
	if _, text = p.downloaded("SVG", "comparison.svg"); xml.Unmarshal([]byte(text), new(struct{})) != nil {
		t.Errorf("not XML: %.200s", text)
	}

	p.click(`#summary [data-click^="compare.openCase"]`)
	p.sees("#step-number", "Step")
	if opened := eval[string](p, `location.hash.slice(3, 84)`); !strings.Contains(string(top95), opened) {
		t.Errorf("%s is not of the set", opened)
	}
}

func TestCompareInOneClick(t *testing.T) {
	p := visit(t, "#p="+testkit.Easy+"&tab=compare")
	p.click("Run")
	p.sees("#summary caption", ": 50 puzzles")
	p.has(0, "#progress")
	p.choose("Across", "0")
	p.click(".chart-point[data-click]:not(:has(~ .chart-point[data-click]))")
	p.sees("#step-number", "Step")
}

func TestCompareStaysResponsiveOnALargeSet(t *testing.T) {
	p := visit(t, "#p="+testkit.Easy+"&tab=compare")
	p.drop(testkit.Data(t, "sets/sudoku17_49151.txt"), "#compare-form")
	p.sees("#compare-form select", "(49,151)")
	p.click("Run")
	p.sees("#progress", "of 49,151")
	p.has(1, "#finding")
	p.click("Solve")
	p.seesGrid(testkit.EasySolution)
	p.click("Cancel")
	p.sees("#stopped", "of 49,151")
}
