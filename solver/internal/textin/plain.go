package textin

import (
	"strings"
	"unicode/utf8"
)

// Plain replaces typographic characters by the ASCII that they stand for, and drops a terminal's colours.
func Plain(text string) string {
	for i := range len(text) {
		if b := text[i]; b >= utf8.RuneSelf || b == '\f' || b == '\v' || b == '\x1b' {
			return strings.Map(plainRune, strings.ReplaceAll(uncoloured(text), "…", "..."))
		}
	}
	return text
}

// uncoloured leaves out each sequence like "\x1b[1;31m".
func uncoloured(text string) string {
	const start = "\x1b["
	parts := strings.Split(text, start)
	for i, part := range parts[1:] {
		rest, isColour := strings.CutPrefix(strings.TrimLeft(part, "0123456789;"), "m")
		if parts[i+1] = rest; !isColour {
			parts[i+1] = start + part
		}
	}
	return strings.Join(parts, "")
}

// plainRune returns -1 for a character that takes no room.
func plainRune(r rune) rune {
	switch {
	case r == '\f', r == '\v':
		return ' '
	case r < 0x80:
		return r
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case r >= 0x660 && r <= 0x669, r >= 0x6f0 && r <= 0x6f9: // Arabic and Persian figures
		return '0' + r&15
	case r >= '①' && r <= '⑨':
		return r - '①' + '1'
	case r >= 0x2000 && r <= 0x200a, r == 0x85, r == 0xa0, r == 0x2028, r == 0x202f, r == 0x205f, r == 0x3000:
		return ' '
	case r >= 0x200b && r <= 0x200f, r >= 0x202a && r <= 0x202e, r == 0xad, r == 0x2060, r == 0xfe0f, r == 0x20e3: // the last two make a figure an emoji
		return -1
	case strings.ContainsRune("│┃┆┇┊┋╎╏║¦‖", r):
		return '|'
	case r >= '─' && r <= '╿':
		return '='
	case r >= '‐' && r <= '―', r == '−':
		return '-'
	case strings.ContainsRune("·•∙⋅・。□☐◦○⬜⬛", r):
		return '.'
	case strings.ContainsRune("‘’“”„", r):
		return '"'
	case r == '×':
		return 'x'
	case r == '、':
		return ','
	}
	return r
}
