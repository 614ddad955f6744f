package textin

import (
	"bytes"
	"unicode/utf16"
	"unicode/utf8"
)

// A charset says how bytes spell characters.
type charset struct {
	width     int // bytes in a code unit: 1, 2 or 4; 0 until known
	bigEndian bool
	dos       bool // bytes past ASCII draw lines, as in code page 437
}

// The characters from 0x80 in Windows-1252, and from 0xb3 in code page 437.
var (
	windows  = []rune("€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ")
	dosLines = []rune("│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌")
)

// sniff tells the charset from a byte-order mark, or from the zero bytes that
// pad ASCII characters in the wide ones.
func sniff(head []byte) charset {
	var b [4]byte
	whole := copy(b[:], head) == len(b)
	little, big := b[0] == 0xff && b[1] == 0xfe, b[0] == 0xfe && b[1] == 0xff
	switch {
	case whole && b[2] == 0 && b[3] == 0 && (little || b[0] != 0 && b[1] == 0):
		return charset{width: 4}
	case whole && b[0] == 0 && b[1] == 0 && b[3] != 0:
		return charset{width: 4, bigEndian: true}
	case little, whole && b[0] != 0 && b[1] == 0:
		return charset{width: 2}
	case big, whole && b[0] == 0:
		return charset{width: 2, bigEndian: true}
	}
	return charset{width: 1}
}

// noticeLineDrawing switches to code page 437 on seeing one of its horizontal
// lines, which spell nothing in UTF-8 or in any language.
func (c *charset) noticeLineDrawing(text []byte) {
	c.dos = c.dos || bytes.Contains(text, []byte("\xc4\xc4\xc4")) || bytes.Contains(text, []byte("\xcd\xcd\xcd"))
}

// next decodes the first character of raw. Its size is 0 where more bytes are
// needed and may yet come.
func (c *charset) next(raw []byte, ended bool) (char rune, size int) {
	if c.width == 1 {
		return c.nextNarrow(raw, ended)
	}
	size = c.width
	if len(raw) >= size && size == 2 && c.unit(raw)&0xfc00 == 0xd800 {
		size = 4
	}
	switch {
	case len(raw) < size && ended:
		return utf8.RuneError, len(raw)
	case len(raw) < size:
		return 0, 0
	case size == c.width:
		return c.unit(raw), size
	}
	if char = utf16.DecodeRune(c.unit(raw), c.unit(raw[2:])); char == utf8.RuneError {
		size = 2
	}
	return char, size
}

func (c *charset) unit(raw []byte) (unit rune) {
	for i := range c.width {
		if !c.bigEndian {
			i = c.width - 1 - i
		}
		unit = unit<<8 | rune(raw[i])
	}
	return unit
}

func (c *charset) nextNarrow(raw []byte, ended bool) (char rune, size int) {
	b := int(raw[0])
	switch {
	case c.dos && b >= 0xb3 && b-0xb3 < len(dosLines):
		return dosLines[b-0xb3], 1
	case c.dos && (b == 0xf9 || b == 0xfa):
		return '·', 1
	case !ended && !utf8.FullRune(raw):
		return 0, 0
	}
	if char, size = utf8.DecodeRune(raw); char != utf8.RuneError || size > 1 {
		return char, size
	}
	if b-0x80 < len(windows) {
		return windows[b-0x80], 1
	}
	return rune(b), 1
}
