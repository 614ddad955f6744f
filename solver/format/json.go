package format

import (
	"bytes"
	"strconv"
	"strings"
)

const maxJSONDepth = 64

// jsonStart returns where JSON starts in the next line, or -1. An object may
// follow a name, as in "game = {". Other literals are left to be read as lines.
func (s *scanner) jsonStart(raw []byte) int {
	start := bytes.IndexAny(raw[:min(len(raw), 80)], "[{")
	if start < 0 {
		return -1
	}
	before := bytes.Trim(raw[:start], " \t,")
	if len(before) > 0 && (!strings.ContainsRune("=:(", rune(before[len(before)-1])) || before[0] == '#' || before[0] == '/') {
		return -1
	}
	isBare := len(before) == 0 && raw[start] == '[' && !bytes.ContainsAny(raw, "(;|%\\")
	first, brackets := start, 0
	for ; first < start+1000 && strings.IndexByte("[{ \t\n", s.PeekAt(first)) >= 0; first++ {
		brackets += int(s.Unread[first] >> 6)
	}
	end := first + 1
	for end < first+80 && strings.IndexByte(":,]}\n\x00", s.PeekAt(end)) < 0 {
		end++
	}
	isObject := s.PeekAt(end) == ':' && bytes.HasSuffix(bytes.TrimSpace(s.Unread[start:first]), []byte("{"))
	if isObject || isBare && (brackets > 1 || bytes.Contains(s.Unread[start:first], []byte("\n"))) || len(raw) > maxLine {
		return start
	}
	return -1
}

// scanJSON reads one token. It is lenient enough for JavaScript and Python.
func (s *scanner) scanJSON() {
	switch b := s.Next(); b {
	case 0:
		s.abandon(s.top().number, "the bracket opened here is never closed")
	case ' ', '\t', '\n', ',', ':':
		// By far the commonest tokens are a digit and a comma.
		for n := s.top(); n.closer == ']' && len(s.Unread) > 1 && s.Unread[1] == ',' && isDigit(rune(s.Unread[0])) && len(n.cells) < maxLine; s.Unread = s.Unread[2:] {
			n.cells, n.count = append(n.cells, s.Unread[0], ','), n.count+1
		}
	case '[', '{':
		if len(s.nests) == maxJSONDepth {
			s.abandon(s.Line, "the brackets are nested deeper than the limit of 64")
			return
		}
		s.open(s.key, b+']'-'[')
		s.key = ""
	case ']', '}':
		if n := s.top(); b != n.closer {
			s.abandon(s.Line, "expected "+string(n.closer)+" to close the bracket opened on line "+strconv.Itoa(n.number))
			return
		}
		if s.close(); len(s.nests) == 0 {
			for strings.IndexByte(" ,);", s.Peek()) >= 0 {
				s.Next()
			}
			if s.Peek() == '\n' {
				s.Next()
			}
		}
	case '"', '\'':
		s.addScalar(s.Line, s.scanString(b))
	case '/', '#':
		s.Until("\n")
	default:
		s.word = append(s.word[:0], b)
		for s.Peek() != ',' && strings.IndexByte(" \t\n:[]{}\"'\x00", s.Peek()) < 0 && s.Allows(len(s.word)) {
			s.word = append(s.word, s.Next())
		}
		s.addScalar(s.Line, string(s.word))
	}
}

// addScalar takes a string or a bare word, as a key or a value.
func (s *scanner) addScalar(number int, text string) {
	for s.Peek() == ' ' {
		s.Next()
	}
	if s.Peek() == ':' {
		s.key, s.top().filled = strings.ToLower(text), true
		return
	}
	s.addValue(number, s.key, text)
	s.key = ""
}

// abandon ends the input with an error, after the grids that were complete.
func (s *scanner) abandon(number int, message string) {
	s.Fail(number, message)
	for i := range s.nests {
		s.nests[i].choose()
		s.release(&s.nests[i])
	}
	s.nests = nil
}

// scanString reads to the closing quote, or to the end of a line that lacks it.
func (s *scanner) scanString(quote byte) string {
	text := s.word[:0]
	for b := s.Next(); b != quote && b != 0 && b != '\n' && s.Allows(len(text)); b = s.Next() {
		if b == '\\' {
			if b = s.Next(); b == 'u' {
				code, _ := strconv.ParseUint(string([]byte{s.Next(), s.Next(), s.Next(), s.Next()}), 16, 16)
				text = append(text, string(rune(code))...)
				continue
			} else if at := strings.IndexByte("ntr", b); at >= 0 {
				b = "\n\t\r"[at]
			}
		}
		text = append(text, b)
	}
	s.word = text
	return strings.ReplaceAll(string(text), "\r", "")
}
