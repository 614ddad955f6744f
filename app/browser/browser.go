// Package browser is the vocabulary between the page's logic (app) and the code
// that talks to the browser (wasm): events come in, effects go out.
package browser

import "time"

// An Event is something that happened. Elements name the Action in a
// data-click, data-change, data-input, data-hover, data-file, data-submit,
// data-scroll or data-resize attribute, and give Arg in data-arg or, for one
// kind alone, in the like of data-hover-arg.
type Event struct {
	Action string
	Arg    string
	Value  string // a control's value, a key's name, a file's name, a link
	Data   []byte // a file, pasted text, a worker's reply

	Ctrl, Shift, Alt bool    // with Key; Ctrl includes the command key
	Target           string  // with Key: the role, input type or tag name of the focused element
	Top              float64 // after a scroll
	Width, Height    float64 // after a resize
}

// The actions that come from the browser itself and not from an element.
const (
	Key           = "key" // Arg is the nearest data-keys attribute
	Paste         = "paste"
	Drop          = "drop"        // Arg is the nearest data-drop attribute
	Drag          = "drag"        // Value is not empty while a file hovers over the page
	Outside       = "outside"     // a click outside any data-popup element
	Navigate      = "navigate"    // the link changed
	Reply         = "reply"       // a worker sent Data
	WorkerDied    = "worker-died" // Arg is the lane, Value the cause
	Stored        = "stored"      // another tab set the storage key Arg to Value
	StorageFailed = "storage-failed"
	UpdateReady   = "update-ready" // a new release is cached and waiting
	Failed        = "failed"       // an effect failed; Value says how
	Copied        = "copied"       // Value names what is now on the clipboard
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
	// Work sends a request to the lane's worker, in place of any that it is busy
	// with. An empty request only cancels, and leaves a worker ready.
	Work struct {
		Lane    string
		Request []byte
	}
	// After dispatches an event later. It replaces a waiting one with the same action.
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
	Copy struct{ Text, What string }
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
