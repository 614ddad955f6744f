package page

import (
	"sudokusat/app/browser"
	"sudokusat/app/internal/ui"
)

// A Context is what a component gets with each message: the facts to read, and
// a place for what it wants done.
type Context struct {
	Facts
	Effects []browser.Effect // for the browser
	Sent    []ui.Msg         // for the root
}

// MsgFor is a message for the component whose model is M.
type MsgFor[M any] interface {
	ui.Msg
	Update(m *M, c *Context)
}

// A Follower brings itself in step after each message, whoever that was for.
type Follower interface {
	Follow(change Change, c *Context)
}

// Do asks the browser for an effect.
func (c *Context) Do(effect browser.Effect) { c.Effects = append(c.Effects, effect) }

// Send hands messages to the root. Each is delivered in turn, once every
// component has followed the one before.
func (c *Context) Send(msgs ...ui.Msg) { c.Sent = append(c.Sent, msgs...) }

// Focus moves the focus to the element with this id.
func (c *Context) Focus(id string) { c.Do(browser.Focus{ID: id}) }

// Reveal scrolls the element with this id into view.
func (c *Context) Reveal(id string) { c.Do(browser.Reveal{ID: id}) }

// Tell shows a passing notice.
func (c *Context) Tell(text string) { c.Send(Notify{Text: text}) }

// Complain shows a notice that stays until it is dismissed or put right.
func (c *Context) Complain(text string) { c.Send(Notify{Text: ui.Sentence(text), Problem: true}) }

// ClosePopup closes the open menu, and hands the focus back to its button.
func (c *Context) ClosePopup() {
	if c.Popup != NoPopup {
		c.Focus(string(c.Popup) + "-button")
		c.Popup = NoPopup
	}
}

// Unpoint forgets what the pointer is on, for when the keyboard has moved on.
func (c *Context) Unpoint() { c.Pointer = Nowhere }

// Store changes an item of the browser's storage, unless a later release wrote it.
func (c *Context) Store(change browser.Store) {
	if c.Saved.Allows(change) {
		c.Saved = c.Saved.With(change.Key, change.Value).With(change.Replaces, "")
		c.Do(change)
	}
}

// Download hands the user a small file.
func (c *Context) Download(name, text string) {
	c.Do(browser.Download{Name: name, Data: []byte(text), First: true, Last: true})
}
