package hints

import (
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/words"
)

// Press walks the path by keyboard, and reports whether the key was one for that.
func (m *Model) Press(key browser.Key, c *page.Context) bool {
	to := ui.MoveFor(key)
	if m.path == nil || to == "" {
		return false
	}
	move{to: to}.Update(m, c)
	return true
}

type move struct {
	ui.Message
	to ui.Move
}

func (msg move) Update(m *Model, c *page.Context) {
	if msg.to != ui.Play {
		m.goTo(map[ui.Move]int{ui.Previous: m.at - 1, ui.Next: m.at + 1, ui.Last: len(m.steps)}[msg.to])
	} else if m.player.Playing = !m.player.Playing; m.player.Playing {
		if m.at == len(m.steps) {
			m.show(0)
		}
		c.Do(m.player.Tick(tick{}))
	}
}

func (m *Model) goTo(at int) {
	m.player.Playing = false
	m.show(ui.Clamp(at, 0, len(m.steps)))
}

type tick struct{ ui.Message }

func (tick) Update(m *Model, c *page.Context) {
	if !m.player.Playing {
		return
	}
	m.show(min(m.at+1, len(m.steps)))
	if m.player.Playing = m.at < len(m.steps); m.player.Playing {
		c.Do(m.player.Tick(tick{}))
	}
}

type scrub struct{ ui.Input }

func (msg scrub) Update(m *Model, _ *page.Context) {
	if at, err := strconv.Atoi(msg.Value); err == nil {
		m.goTo(at)
	}
}

// seek goes to the next step of a technique, round the end if need be.
type seek struct {
	ui.Message
	technique int
}

func (msg seek) Update(m *Model, _ *page.Context) {
	for i := range m.steps {
		if at := (min(m.at+1, len(m.steps)) + i) % len(m.steps); int(m.steps[at].Technique) == msg.technique {
			m.goTo(at)
			return
		}
	}
}

func (m *Model) transport() g.Node {
	return g.Group{
		Span(ID("hint-next"), Class("row transport"), TabIndex("-1"), Role("group"), Aria("label", "Walk the path"),
			m.player.Buttons("step", func(to ui.Move) ui.Msg { return move{to: to} })),
		Input(Type("range"), Class("gap"), ui.Named(scrub{}), ui.OnInput(scrub{}), Min("0"), Max(strconv.Itoa(len(m.steps))), Value(strconv.Itoa(m.at)),
			Aria("label", "Step of the path"), Aria("valuetext", m.place())),
	}
}

// place says how far along the steps are.
func (m *Model) place() string {
	if m.at == len(m.steps) {
		return "The end"
	}
	return "Step " + words.Int(m.at+1) + " of " + words.Int(len(m.steps))
}

func (m *Model) summary() g.Node {
	step, _ := m.step()
	return Div(ID("path-summary"), H3(g.Text("The whole path")), g.If(m.at < len(m.steps), ui.Note(m.path.Text)),
		Div(Class("row"), g.Map(m.path.Uses, func(use technique.Use) g.Node {
			return ui.Button(words.Int(use.Count)+" × "+use.Technique.Name(), seek{technique: int(use.Technique)}, Class("chip"),
				Title("Go to the next"), g.If(m.at < len(m.steps) && use.Technique == step.Technique, Aria("current", "true")))
		})))
}
