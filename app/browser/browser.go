// Package browser is the vocabulary between the page's logic (app) and the code
// that talks to the browser (wasm): events come in, effects go out.
package browser

import (
	"context"
	"time"
)

// An Event is something that happened: one of the types below, or a message of
// the page's own that a Control or After has brought back.
type Event any

type (
	// Control is the use of an element that has a data-click, data-change,
	// data-input, data-hover, data-submit, data-close, data-scroll or data-resize
	// attribute. The screen that drew the element turns it into a message.
	Control struct {
		Message string  // the attribute's value
		Value   string  // the control's value, or after a click the nearest data-digit attribute
		X, Y    float64 // the size after a resize; in Y, the position after a scroll
	}
	// Key is a key press.
	Key struct {
		Name             string
		Ctrl, Shift, Alt bool   // Ctrl includes the command key
		Target           string // the role, input type or tag name of the focused element
		Zone             string // the nearest data-keys attribute
	}
	// Received is a file that was dropped or chosen, or text that was dropped or pasted.
	Received struct {
		Name string // empty for text
		Data []byte
		Zone string // the nearest data-drop attribute
	}
	// Dragged says whether a file hovers over the page.
	Dragged struct{ Over bool }
	// PointerLeft says that the pointer is no longer on anything with a data-hover attribute.
	PointerLeft struct{}
	// ClickedOutside is a click outside any data-popup element while one is open.
	ClickedOutside struct{}
	// Navigated says that the visitor has changed the link.
	Navigated struct{ Link string }
	// Reply is what a worker sent.
	Reply struct{ Data []byte }
	// WorkerDied says that a worker is gone, and why if that is known.
	WorkerDied struct{ Worker, Cause string }
	// Stored says that another tab has set a storage item.
	Stored struct{ Key, Value string }
	// StorageFailed says that a Store had no effect.
	StorageFailed struct{ Key string }
	// UpdateReady says that a new release is cached and waiting.
	UpdateReady struct{}
	// Failed says how an effect failed.
	Failed struct{ Cause string }
	// Copied names what is now on the clipboard.
	Copied struct{ What string }
)

// MaxFileSize is the size in bytes of the largest file that the page reads.
const MaxFileSize = 128 << 20

// An Environment is what the page finds when it starts.
type Environment struct {
	Address string            // of the page, without the fragment
	Link    string            // the fragment, without its #
	Storage map[string]string // the items whose key starts with StoragePrefix
	Random  uint64            // differs from visit to visit
}

// StoragePrefix starts each of the page's keys in local storage.
const StoragePrefix = "sudokusat:"

// An Effect is something for the browser to do: one of the types below.
type Effect any

type (
	// Handled stops the browser's own response to the event.
	Handled struct{}
	// Unchanged says that the event changed nothing on screen, which saves a render.
	Unchanged struct{}
	// Hurry says that the visitor is waiting to see the grid change. What is less urgent follows once that is painted.
	Hurry struct{}
	// Work sends a request to the worker of that name, in place of any that it is busy
	// with. An empty request only cancels, and leaves a worker ready.
	Work struct {
		Worker  string
		Request []byte
	}
	// Compute runs on the page what is too large to bring back from a worker, and
	// dispatches the result. Whenever Run asks for ctx.Err, the page may first answer
	// the visitor. The next Compute cancels this one, and its Run may be nil.
	Compute struct {
		Run func(ctx context.Context) Event
	}
	// After dispatches an event later. It replaces a waiting one of the same type.
	After struct {
		Delay time.Duration
		Event Event
	}
	// SetLink rewrites the fragment without adding to the history.
	SetLink struct{ Link string }
	// Store sets a storage item, or with an empty Value removes it. Once that has
	// worked, it removes the item that Replaces names, if any.
	Store struct{ Key, Value, Replaces string }
	// Copy puts text on the clipboard. What names it in the Copied event.
	Copy struct {
		Text, What string
		Promised   bool // it fulfils the latest PromiseCopy
	}
	// PromiseCopy claims the clipboard for a later Copy. Safari allows that only
	// while it handles the click, and long texts take a worker some time.
	PromiseCopy struct{}
	// Download adds Data to a file, which First begins and Last hands to the user.
	Download struct {
		Name        string
		Data        []byte
		First, Last bool
	}
	// Focus moves the focus to the element with this id.
	Focus struct{ ID string }
	// Reveal scrolls the element with this id into view.
	Reveal struct{ ID string }
	// ChooseFile opens the file input with this id.
	ChooseFile struct{ ID string }
	// Print opens the print dialog.
	Print struct{}
	// ApplyUpdate switches to the waiting release and reloads.
	ApplyUpdate struct{}
)

// DraggedOver is the Value of a Control that was not clicked, but passed by a pressed pointer.
const DraggedOver = "dragged"
