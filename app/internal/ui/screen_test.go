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
	screen.Draw(list(1), 0)
	if html, _ := screen.Draw(list(2), 0); strings.Count(html, "data-click") != 2 || strings.Count(html, "data-unchanged") != 8 {
		t.Errorf("moving the mark draws %s", html)
	}
	screen.Draw(list(2), 0)
	if html, _ := screen.Draw(list(2), 0); html != "" {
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
		html, finished := screen.Draw(list(9), 100)
		if all += html; finished != strings.Contains(all, "at 9") || draws > 10 {
			t.Fatalf("draw %d is finished: %v, with %s", draws, finished, all)
		} else if finished && (draws < 3 || strings.Count(all, "data-click") != 10) {
			t.Fatalf("%d draws gave %s", draws, all)
		} else if finished {
			return
		}
	}
}
