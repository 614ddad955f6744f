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
	for ; first < start+1000 && strings.IndexByte("[{ \t\n", s.peekAt(first)) >= 0; first++ {
		brackets += int(s.unread[first] >> 6)
	}
	end := first + 1
	for end < first+80 && strings.IndexByte(":,]}\n\x00", s.peekAt(end)) < 0 {
		end++
	}
	isObject := s.peekAt(end) == ':' && bytes.HasSuffix(bytes.TrimSpace(s.unread[start:first]), []byte("{"))
	if isObject || isBare && (brackets > 1 || bytes.Contains(s.unread[start:first], []byte("\n"))) || len(raw) > maxLine {
		return start
	}
	return -1
}

// scanJSON reads one token. It is lenient enough for JavaScript and Python.
func (s *scanner) scanJSON() {
	switch b := s.next(); b {
	case 0:
		s.abandon(s.top().number, "the bracket opened here is never closed")
	case ' ', '\t', '\n', ',', ':':
	case '[', '{':
		if len(s.nests) == maxJSONDepth {
			s.abandon(s.number, "the brackets are nested deeper than the limit of 64")
			return
		}
		s.open(s.key, b+']'-'[')
		s.key = ""
	case ']', '}':
		if n := s.top(); b != n.closer {
			s.abandon(s.number, "expected "+string(n.closer)+" to close the bracket opened on line "+strconv.Itoa(n.number))
			return
		}
		if s.close(); len(s.nests) == 0 {
			for strings.IndexByte(" ,);", s.peek()) >= 0 {
				s.next()
			}
			if s.peek() == '\n' {
				s.next()
			}
		}
	case '"', '\'':
		s.addScalar(s.number, s.scanString(b))
	case '/', '#':
		s.until("\n")
	default:
		s.word = append(s.word[:0], b)
		for s.peek() != ',' && strings.IndexByte(" \t\n:[]{}\"'\x00", s.peek()) < 0 && s.allows(len(s.word)) {
			s.word = append(s.word, s.next())
		}
		if n := s.top(); len(s.word) == 1 && n.closer == ']' {
			n.addCell(string(s.word)) // by far the commonest
		} else if s.word[len(s.word)-1] == '.' && len(s.word) < 5 && isDigit(rune(b)) {
			s.addScalar(s.number, string(s.word[:len(s.word)-1])) // as NumPy prints floating point
		} else {
			s.addScalar(s.number, string(s.word))
		}
	}
}

// addScalar takes a string or a bare word, as a key or a value.
func (s *scanner) addScalar(number int, text string) {
	for s.peek() == ' ' {
		s.next()
	}
	if s.peek() == ':' {
		s.key = strings.ToLower(text)
		return
	}
	s.addValue(number, s.key, text)
	s.key = ""
}

// abandon ends the input with an error, after the grids that were complete.
func (s *scanner) abandon(number int, message string) {
	s.fail(number, message)
	for i := range s.nests {
		s.nests[i].choose()
		s.release(&s.nests[i])
	}
	s.nests = nil
}

// scanString reads to the closing quote, or to the end of a line that lacks it.
func (s *scanner) scanString(quote byte) string {
	text := s.word[:0]
	for b := s.next(); b != quote && b != 0 && b != '\n' && s.allows(len(text)); b = s.next() {
		if b != '\\' {
			text = append(text, b)
			continue
		}
		switch b = s.next(); b {
		case 'n':
			text = append(text, '\n')
		case 't':
			text = append(text, '\t')
		case 'r':
		case 'u':
			code, _ := strconv.ParseUint(string([]byte{s.next(), s.next(), s.next(), s.next()}), 16, 16)
			text = append(text, string(rune(code))...)
		default:
			text = append(text, b)
		}
	}
	s.word = text
	return string(text)
}
