package e2e

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"sudokusat/internal/puzzle/samples"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
)

var (
	screenshots = flag.String("screenshots", "", "the folder for TestScreenshots to write to")
	only        = flag.String("scenes", "", "a pattern for the scenes to take screenshots of")
)

// line is an example in line format.
func line(id string) string {
	example, _ := samples.Find(id)
	return strings.TrimSpace(string(format.Append(nil, example.Grid, format.Line)))
}

func link(id, more string) string {
	if example, _ := samples.Find(id); example.Grid.Symbols == "" && example.Grid.Shape.Size() > 9 {
		more += "&s=n&b=" + example.Grid.Shape.String()
	}
	return "#p=" + line(id) + more
}

func dimacs(t *testing.T, puzzle string, options encode.Options) string {
	t.Helper()
	formula, err := encode.New(testkit.Grid(puzzle), options)
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := cnf.WriteDIMACS(&text, formula, nil); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// A scene is a state of the page that is worth looking at, and checking for layout and access.
type scene struct {
	name, link string
	play       func(*tab)
}

func scenes() []scene {
	all := []scene{
		{"first", "", func(p *tab) { p.sees(status, "Exactly one") }},
		{"rules", link("easy", "&e=triad&amo=commander"), func(p *tab) { p.click("Change the rules", "All rules") }},
		{"lab", link("easy", ""), func(p *tab) {
			p.click("Change the rules", "All off")
			p.fill("#own-rules", minimalRules)
			p.sees("#effect", "in box")
		}},
		{"lab-fault", link("4x4", "&v=2&e=minimal&without=cell-some"), func(p *tab) {
			p.fill("#own-rules", "for r: x(r+1,1,1)")
			p.sees("#rule-fault", "no row 5")
			p.sees("#effect", "no digit")
			p.click("Notation")
		}},
		{"clash", "#p=66" + testkit.Easy[2:], func(p *tab) { p.click("#cell-1"); p.sees(status, "No solution") }},
		{"examples", link("6x6", ""), func(p *tab) { p.click("Examples") }},
		{"new", link("12x12", ""), func(p *tab) { p.click("New") }},
		{"open", link("easy", ""), func(p *tab) { p.click("Open"); p.fill("#open-menu textarea", testkit.Easy[1:]); p.click("Read text") }},
		{"shelf", link("easy", ""), func(p *tab) {
			p.paste(testkit.Gentle + " Monday\n" + testkit.Easy[1:] + "\n" + testkit.Easy)
			p.click("Share")
		}},
		{"help", link("easy", ""), func(p *tab) { p.click("Help") }},
		{"hint", link("hard", ""), func(p *tab) { p.click("Hint", "Which technique?"); p.has(1, "#hint-about") }},
		{"hint-chain", "#p=" + needsChains, func(p *tab) { p.seek("grouped chain"); p.click("See it as clauses") }},
		{"hint-nested", "#p=" + needsNesting, func(p *tab) { p.seek("nested contradiction"); p.click(".moves .disclose") }},
		{"conflict-large", link("very-hard", "&e=minimal&tab=steps"), func(p *tab) { p.click("Next conflict", "Next conflict", "Next conflict") }},
		{"any-cnf", "#v=2&example=backjump&tab=steps", func(p *tab) { p.click("Next conflict") }},
		{"any-cnf-inside", "#v=2&example=pigeonhole&tab=steps", func(p *tab) {
			p.click("Next conflict", "Next decision", "Why this one?", "Watched literals", "Decide")
		}},
		{"resolution", link("very-hard", "&e=minimal&tab=steps"), func(p *tab) { p.click("Next conflict", "Resolve step by step", "Next line", "Next line") }},
		{"projector", link("very-hard", "&tab=steps"), func(p *tab) { p.click("Next conflict", "Present") }},
		{"why", link("easy", "&tab=steps&step=50"), func(p *tab) { p.click(".board .deduced") }},
		{"trail", link("16x16", "&tab=steps"), func(p *tab) { p.click("Next conflict", "Trail") }},
		{"learned", link("very-hard", "&tab=steps"), func(p *tab) { p.click("Last step", "Previous conflict", `[name="stepper.setPane"][value="learned"]`) }},
		{"lesson-slip", "#lesson=slip", func(p *tab) { p.click("Check"); p.sees("#lesson-verdict", "Not yet") }},
		{"lesson-learning", "#lesson=learning", func(p *tab) { p.answer("not b or not d", "Right"); p.has(1, ".graph") }},
		{"several", link("many", ""), func(p *tab) { p.click("Solutions", "Next solution") }},
		{"possible", "#p=" + strings.Repeat("0", 18) + testkit.Gentle[18:], func(p *tab) {
			p.click("Solutions", "Which digits can each cell take?")
			p.has(0, ".working")
		}},
		{"none", "#p=" + strings.Replace(testkit.Easy, "060104", "760104", 1), func(p *tab) { p.click("Why not?"); p.has(1, ".repairs") }},
		{"compared", link("easy", "&tab=compare"), func(p *tab) { p.click("Run"); p.has(1, "#finding"); p.has(0, "#progress") }},
		{"audit", link("easy", "&tab=external"), func(p *tab) {
			own := strings.Replace(dimacs(p.t, testkit.Gentle, encode.Options{Encoding: encode.Minimal}), "\n-1 -28 0\n", "\n-1 28 0\n", 1)
			p.drop(p.file("mine.cnf", own), "#cell-0")
			p.centre("#report table")
		}},
		{"variant", link("easy", ""), func(p *tab) {
			p.paste(showcase())
			p.click("#cell-1")
			p.press("9")
			p.click("The cage of 7 at r1c1", "Next clause")
			p.sees("#breach", "r1c1 + r1c2 + r1c3 = 7")
		}},
		{"editor", link("easy", ""), func(p *tab) {
			p.click("Examples", "Thermometers", "Rules", "Candidates", "#cell-0", "#cell-1", "#cell-10")
			p.press("15")
		}},
		{"unsupported", link("easy", ""), func(p *tab) { p.paste(".Cage~3~R1C1~R1C2.FullRank~C1~3~.NumberedRoom~C5~3~1"); p.has(1, "#offer") }},
		{"huge", link("easy", ""), func(p *tab) {
			p.choose("Grid size", "8x8")
			p.click("#cell-66")
			p.press("64")
		}},
	}
	for _, id := range []string{"4x4", "easy", "25x25"} {
		all = append(all,
			scene{"formula-" + id, link(id, ""), func(p *tab) {
				p.choose("Engine", "cdcl")
				p.click("Solve")
				p.sees(status, "Solved")
				p.click("Next family", "Next family", "Next clause")
			}},
			scene{"steps-" + id, link(id, "&tab=steps"), func(p *tab) { p.click("Skip the givens") }})
	}
	return append(all,
		scene{"answers", link("easy", "&tab=answers"), func(p *tab) { p.sees("#answers", "Exactly one") }},
		scene{"compare", link("easy", "&tab=compare"), func(p *tab) { p.click("#compare-form summary") }},
		scene{"checker", link("easy", "&tab=external"), func(*tab) {}})
}

// stage plays a scene in a fresh profile, at a screen size.
func (s scene) stage(t *testing.T, width, height int64) *tab {
	t.Helper()
	p := newTab(browser(t), t, serve(t, files(t)).URL+"/", chromedp.WithNewBrowserContext())
	p.resize(width, height)
	p.open(s.link)
	s.play(p)
	p.has(0, "#status.pending")
	return p
}

// TestScreenshots is `make screenshots`: every scene at every size, light and dark, for a person to look at.
func TestScreenshots(t *testing.T) {
	if *screenshots == "" {
		t.Skip("run by make screenshots")
	}
	if err := os.MkdirAll(*screenshots, 0o755); err != nil {
		t.Fatal(err)
	}
	for _, s := range scenes() {
		for _, size := range [][2]int64{{1366, 768}, {1920, 1080}, {390, 844}} {
			name := fmt.Sprint(s.name, "-", size[0])
			if !regexp.MustCompile(*only).MatchString(name) {
				continue
			}
			t.Run(name, func(t *testing.T) {
				p := s.stage(t, size[0], size[1])
				for _, scheme := range []string{"light", "dark"} {
					p.media("", "prefers-color-scheme: "+scheme)
					if err := os.WriteFile(filepath.Join(*screenshots, name+"-"+scheme+".png"), run(p, chromedp.CaptureScreenshot()), 0o644); err != nil {
						t.Fatal(err)
					}
				}
			})
		}
	}
}
