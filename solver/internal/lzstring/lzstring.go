// Package lzstring packs and unpacks text as the lz-string library does for
// links: LZW over UTF-16 code units, written six bits a character.
package lzstring

import (
	"errors"
	"math/bits"
	"strings"
	"unicode/utf16"
)

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

// The codes that stand for no entry of the dictionary.
const (
	narrowLiteral = iota // 8 bits follow
	wideLiteral          // 16 bits follow
	endOfText
	firstEntry
)

// The ways in which Unpack fails.
var (
	ErrCutShort = errors.New("the data is cut short")
	ErrDamaged  = errors.New("the data is damaged")
	ErrTooLong  = errors.New("the data unpacks to more than the limit")
)

// Pack returns text in the Base64 flavour, with its padding.
func Pack(text string) string {
	type phrase struct {
		prefix int // its code, or 0 for none
		unit   uint16
	}
	var out bitWriter
	codes := map[phrase]int{}
	units := utf16.Encode([]rune(text))
	free, code := firstEntry, 0
	define := func(p phrase) {
		codes[p] = free
		free++
	}
	for i := 0; i < len(units); {
		unit, previous, width := units[i], code, bits.Len(uint(free))
		i++
		known := codes[phrase{0, unit}] != 0
		if !known {
			kind := min(int(unit>>8), wideLiteral)
			out.write(kind, width)
			out.write(int(unit), 8<<kind)
			define(phrase{0, unit})
		}
		if previous != 0 {
			define(phrase{previous, unit})
		}
		if code = codes[phrase{0, unit}]; known {
			for ; i < len(units) && codes[phrase{code, units[i]}] != 0; i++ {
				code = codes[phrase{code, units[i]}]
			}
			out.write(code, width)
		}
	}
	out.write(endOfText, bits.Len(uint(free)))
	out.write(0, 6-out.count)
	return string(out.text) + "==="[:-len(out.text)&3]
}

// Unpack reads the Base64 or the URI flavour, and gives up once the text is
// longer than limit code units, as it can grow with the square of the data.
// Whatever follows the end of the text is ignored.
func Unpack(data string, limit int) (string, error) {
	// An entry is a stretch of the output, so the dictionary copies nothing.
	type entry struct{ start, end int }
	entries := make([]entry, firstEntry)
	in := bitReader{text: data}
	var out []uint16
	var previous entry
	for {
		code := in.read(bits.Len(uint(len(entries))))
		start := len(out)
		switch {
		case in.err != nil:
			return "", in.err
		case code == endOfText:
			return string(utf16.Decode(out)), nil
		case code < endOfText:
			out = append(out, uint16(in.read(8<<code)))
			entries = append(entries, entry{start, start + 1})
		case code < len(entries):
			out = append(out, out[entries[code].start:entries[code].end]...)
		case code == len(entries) && start > 0:
			out = append(append(out, out[previous.start:previous.end]...), out[previous.start])
		default:
			return "", ErrDamaged
		}
		if len(out) > limit {
			return "", ErrTooLong
		}
		if start > 0 {
			entries = append(entries, entry{previous.start, start + 1})
		}
		previous = entry{start, len(out)}
	}
}

// Numbers travel lowest bit first, in characters that are filled highest bit first.
type bitWriter struct {
	text         []byte
	value, count int // of the character being filled
}

func (w *bitWriter) write(number, width int) {
	for i := range width {
		w.value = w.value<<1 | number>>i&1
		if w.count++; w.count == 6 {
			w.text, w.value, w.count = append(w.text, alphabet[w.value]), 0, 0
		}
	}
}

type bitReader struct {
	text        string
	value, left int // of the character being read
	err         error
}

func (r *bitReader) read(width int) (number int) {
	for i := 0; i < width && r.err == nil; i++ {
		if r.left == 0 {
			r.next()
		}
		r.left--
		number |= r.value >> r.left & 1 << i
	}
	return number
}

func (r *bitReader) next() {
	r.left = 6
	if r.text == "" || r.text[0] == '=' {
		r.err = ErrCutShort
		return
	}
	if r.value = strings.IndexByte(alphabet, r.text[0]); r.text[0] == '-' {
		r.value = len(alphabet) - 1
	} else if r.value < 0 {
		r.err = ErrDamaged
	}
	r.text = r.text[1:]
}
