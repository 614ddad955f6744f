package ui

import (
	"strconv"
	"strings"
	"testing"

	g "maragu.dev/gomponents"
)

type pick struct {
	Message
	item int
}

// list is ten items, of which one is marked, and then a line that names it.
func list(marked int) g.Node {
	var items g.Group
	for i := range 10 {
		items = append(items, Memo("li", "item-"+strconv.Itoa(i), i == marked, func() g.Group {
			return g.Group{OnClick(pick{item: i}), g.Text(When(i == marked, "here"))}
		}))
	}
	return g.El("main", Memo("ul", "list", marked, func() g.Group { return items }), Part("p", "status", g.Textf("at %d", marked)))
}

func TestOnlyWhatChangedIsDrawnAndEveryControlIsRemembered(t *testing.T) {
	var screen Screen
	screen.Draw(list(1), Pace{})
	if html, _ := screen.Draw(list(2), Pace{}); strings.Count(html, "data-click") != 2 || strings.Count(html, "data-unchanged") != 8 {
		t.Errorf("moving the mark draws %s", html)
	}
	screen.Draw(list(2), Pace{})
	if html, _ := screen.Draw(list(2), Pace{}); html != "" {
		t.Errorf("no change draws %s", html)
	}
	if kept, never := screen.Message("ui.pick 7"), screen.Message("ui.pick 10"); kept != (pick{item: 7}) || never != nil {
		t.Errorf("the messages are %v and %v", kept, never)
	}
}

func TestALimitSpreadsTheDrawingAndKeepsItsOrder(t *testing.T) {
	var screen Screen
	all := ""
	for draws := 1; ; draws++ {
		html, finished := screen.Draw(list(9), Pace{Limit: 100})
		if all += html; finished != strings.Contains(all, "at 9") || draws > 10 {
			t.Fatalf("draw %d is finished: %v, with %s", draws, finished, all)
		} else if finished && (draws < 3 || strings.Count(all, "data-click") != 10) {
			t.Fatalf("%d draws gave %s", draws, all)
		} else if finished {
			return
		}
	}
}

func TestInAHurryALaterPartWaitsUnlessItIsNew(t *testing.T) {
	view := func(n int) g.Node {
		return g.El("main", Part("p", "grid", g.Textf("grid %d", n)), Later("p", "panel", func() g.Group { return g.Group{g.Textf("panel %d", n)} }))
	}
	var screen Screen
	for _, draw := range []struct {
		n              int
		hurried, panel bool
	}{{1, true, true}, {2, true, false}, {2, false, true}} {
		html, finished := screen.Draw(view(draw.n), Pace{Hurried: draw.hurried})
		if finished != draw.panel || strings.Contains(html, "panel "+strconv.Itoa(draw.n)) != draw.panel {
			t.Errorf("%+v draws %s, finished: %v", draw, html, finished)
		}
	}
}
