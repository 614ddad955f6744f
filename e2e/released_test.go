package e2e

import (
	"maps"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
)

// These tests hold links and stored data as releases wrote them. Add to them; never change a value.

func TestReleasedLinksOpen(t *testing.T) {
	dotted := strings.ReplaceAll(testkit.Easy, "0", ".")
	sixteen := "G" + strings.Repeat(".", 254) + "A"
	p := visit(t, "")
	for _, c := range []struct {
		link, grid string
		written    string // the link as the page writes it back, where that differs
		selector   string
		shows      string
	}{
		{"p=" + testkit.Easy + "&e=minimal", testkit.Easy, "p=" + dotted + "&e=minimal", "#panel", "8,859"},
		{"v=1&e=Efficient&p=" + strings.ReplaceAll(dotted, ".", "%2E"), testkit.Easy, "p=" + dotted + "&e=efficient", "#panel", "11,775"},
		{"p=A.....B..C.....D&s=ABCD&x=6.63&e=extended&amo=sequential&n=decimal&engine=cdcl", "1.....2..3.....4", "", "#cell-15", "D"},
		{"p=1.................2.................&b=3x2&e=compact&engine=rules&tab=answers", "1.................2.................", "", "#panel-answers", "solutions"},
		{"p=" + sixteen + "&b=4x4&s=n&e=triad&tab=compare", sixteen, "", "#cell-0", "16"},
		{"p=" + dotted + "&e=extended&tab=external", testkit.Easy, "", "#panel-external", "CNF"},
		{"p=" + dotted + "&e=extended&tab=steps&step=2", testkit.Easy, "", "#step-text", "r1c4 is 1"},
		{"p=....5.2...4..1.3....5..2..3........1&e=minimal&tab=steps&dpll=true&choices=1-r1c6-3&step=18", "", "", "#step-text", "r1c6 is 3"},
	} {
		p.follow("#" + c.link)
		p.sees(c.selector, c.shows)
		if c.grid != "" && !strings.Contains(c.link, "tab=steps") {
			p.seesGrid(c.grid)
		}
		if c.written == "" {
			c.written = c.link
		}
		p.until(script(`location.hash === %s`, "#"+c.written))
		if notice := p.text("#notices"); notice != "" {
			t.Errorf("%s opens with the notice %q", c.link, notice)
		}
	}
}

func TestStorageOfVersion1OpensWholeAndIsWrittenAlike(t *testing.T) {
	const link = "p=A.....B..C.....D&s=ABCD&x=6.63&e=triad&amo=binary&n=decimal&engine=cdcl"
	version1 := map[string]string{
		"sudokusat:last":              "v=1&" + link + "&mode=pencil",
		"sudokusat:work:2ag031ukvox8": "v=1&p=A.....B..C.....D&s=ABCD&x=6.63&entries=0.0.3.0.0.0.0.0.0.0.0.0.0.0.0.0&marks=0.a.0.0.0.0.0.0.0.0.0.0.0.0.0.0",
	}
	holdsVersion1 := func(p *tab) {
		t.Helper()
		if got := eval[map[string]string](p, `({...localStorage})`); !maps.Equal(got, version1) {
			t.Errorf("the storage holds %v", got)
		}
	}

	reader := visit(t, "")
	eval[bool](reader, script(`!!Object.assign(localStorage, %s)`, version1))
	reader.open("")
	reader.seesGrid("1.3...2..3.....4")
	reader.has(1, "#cell-2.entry")
	reader.has(1, `#cell-1[aria-label$="candidates B D"]`)
	reader.until(script(`location.hash === %s`, "#"+link))
	holdsVersion1(reader)

	writer := visit(t, "#"+link)
	writer.writeIn("2", "C")
	writer.click("Pencil", "#cell-1")
	writer.press("BD")
	writer.has(1, `#cell-1[aria-label$="candidates B D"]`)
	holdsVersion1(writer)
}
