package ui

import (
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"

	"sudokusat/app/browser"
)

// A Player goes through a list by itself, an item at each tick.
type Player struct {
	Playing bool
	Speed   int // items a second
}

// NewPlayer returns one at rest.
func NewPlayer() Player { return Player{Speed: 4} }

// Tick is the effect that sends msg when the next item is due.
func (p Player) Tick(msg Msg) browser.Effect {
	return browser.After{Delay: time.Second / time.Duration(max(1, p.Speed)), Event: msg}
}

// A Move is a way through a list.
type Move string

// The moves that every list has.
const (
	First    Move = "first"
	Previous Move = "previous"
	Play     Move = "play"
	Next     Move = "next"
	Last     Move = "last"
)

// Buttons are the controls for the moves through a list of nouns.
func (p Player) Buttons(noun string, move func(Move) Msg) g.Node {
	play := IconButton(PlayIcon, "Play", move(Play))
	if p.Playing {
		play = IconButton(PauseIcon, "Pause", move(Play))
	}
	return g.Group{
		IconButton(FirstIcon, "First "+noun, move(First)), IconButton(PreviousIcon, "Previous "+noun, move(Previous)),
		play,
		IconButton(NextIcon, "Next "+noun, move(Next)), IconButton(LastIcon, "Last "+noun, move(Last)),
	}
}

// SpeedPicker sends msg with the speed that the user chooses.
func (p Player) SpeedPicker(msg InputMsg) g.Node {
	var choices []Choice
	for _, speed := range []string{"1", "2", "4", "10", "30"} {
		choices = append(choices, Choice{Value: speed, Label: speed + "/s"})
	}
	return Dropdown("Speed of play", msg, strconv.Itoa(p.Speed), choices...)
}

// MoveFor is the move that a key stands for, unless the focused element has its own use for it.
func MoveFor(key browser.Key) Move {
	switch {
	case key.Name == "[":
		return Previous
	case key.Name == "]":
		return Next
	case key.Zone == ScrollerKeys:
	case key.Name == " " && !slices.Contains([]string{"button", "summary", "a", "tab", "radio", "checkbox"}, key.Target):
		return Play
	case key.Target != "range" && key.Target != "radio":
		return map[string]Move{"ArrowLeft": Previous, "ArrowRight": Next, "Home": First, "End": Last}[key.Name]
	}
	return ""
}
