package format

import "strings"

// A markupScanner streams XML and HTML as lines. Attributes and text are read
// as plain text, and a table row becomes a row.
type markupScanner struct {
	active   bool
	role     role   // of the text being read
	ignored  string // the element being passed over
	afterTag bool   // on the same line
	inCell   bool
	cell     string // the text of the table cell so far
	row      []byte // the cells of the table row so far, between commas
}

var entities = strings.NewReplacer("&#10;", "\n", "&#13;", "", "&nbsp;", " ", "&#160;", " ",
	"&lt;", "<", "&gt;", ">", "&quot;", `"`, "&apos;", "'", "&amp;", "&")

// scanMarkup reads text to the end of a line or through the next tag. It reports
// false at the end of the input.
func (s *scanner) scanMarkup() bool {
	if s.peek() == 0 {
		return false
	}
	number, atTag := s.number, false
	var text []byte
	for b := s.next(); b != 0 && b != '\n' && s.allows(len(text)); b = s.next() {
		if next := rune(s.peekIf(b == '<')); isLetter(next) || next == '/' || next == '?' || next == '!' {
			atTag = true
			break
		}
		text = append(text, b)
	}
	// A line without tags is plain text, whatever element it lies in.
	if !atTag && !s.markup.afterTag {
		s.markup.role = puzzleRole
	}
	s.addMarkupText(number, string(text))
	if s.markup.afterTag = atTag; atTag {
		s.scanTag()
	}
	return true
}

func (s *scanner) peekIf(wanted bool) byte {
	if wanted {
		return s.peek()
	}
	return 0
}

func (s *scanner) addMarkupText(number int, text string) {
	switch m := &s.markup; {
	case m.ignored != "", strings.TrimSpace(text) == "":
	case m.inCell:
		if s.allows(len(m.cell)) {
			m.cell += strings.TrimSpace(entities.Replace(text))
		}
	default:
		s.queue = appendValue(s.queue, number, entities.Replace(text), m.role)
	}
}

// scanTag reads a tag after its "<".
func (s *scanner) scanTag() {
	number := s.number
	tag := s.until(">")
	switch {
	case strings.HasPrefix(tag, "!--") && !strings.HasSuffix(tag, "--"):
		s.until("-->")
	case strings.HasPrefix(tag, "![CDATA["):
		s.addMarkupText(number, strings.TrimSuffix(tag[len("![CDATA["):], "]]"))
	case tag == "" || tag[0] == '!' || tag[0] == '?':
	case tag[0] == '/':
		s.endElement(strings.ToLower(strings.TrimSpace(tag[1:])))
	default:
		name := tag[:strings.IndexAny(tag+" ", " \t\n/")]
		if !strings.HasSuffix(tag, "/") {
			s.startElement(strings.ToLower(name))
		}
		if s.markup.ignored == "" && roleOf(name) != ignoredRole {
			s.addAttributes(number, name, tag[len(name):])
		}
	}
}

func (s *scanner) startElement(name string) {
	m := &s.markup
	switch {
	case m.ignored != "", name == "br":
	case name == "td" || name == "th":
		m.inCell = true
	case name == "p" || name == "pre" || name == "code" || name == "textarea":
		m.role = puzzleRole
	default:
		if m.role = roleOf(name); m.role == ignoredRole {
			m.ignored = name
		}
	}
}

func (s *scanner) endElement(name string) {
	m := &s.markup
	m.role = puzzleRole
	switch {
	case m.ignored != "":
		if name == m.ignored {
			m.ignored = ""
		}
	case name == "td" || name == "th":
		if len(m.cell) > 3 {
			s.queue = appendValue(s.queue, s.number, m.cell, unknownRole)
		} else if s.allows(len(m.row)) {
			m.row = append(append(m.row, m.cell...), ".,"[min(len(m.cell), 1):]...)
		}
		m.inCell, m.cell = false, ""
	case name == "tr":
		if len(m.row) > 0 {
			s.queue = append(s.queue, listLine(s.number, string(m.row)))
		}
		m.row = m.row[:0]
	case name == "table", name != "row" && roleOf(name) == puzzleRole:
		s.addBreak()
	}
}

// addAttributes reads the values in text such as ` id="7" data='0030…'`.
func (s *scanner) addAttributes(number int, element, text string) {
	for {
		quote := strings.IndexAny(text, `"'`)
		if quote < 0 {
			return
		}
		key := strings.Trim(text[:quote], " \t\n=")
		var value string
		value, text, _ = strings.Cut(text[quote+1:], text[quote:quote+1])
		value = entities.Replace(value)
		if saved, ok := savedGame(value); ok {
			value = saved
		}
		had := len(s.queue)
		if s.queue = appendValue(s.queue, number, value, roleOf(key)); len(s.queue) > had && element != "row" {
			s.addBreak()
		}
	}
}

// savedGame returns the givens of a game that OpenSudoku has saved: a version,
// then for each cell its value, notes and whether it can be edited, with a bar
// after each.
func savedGame(data string) (givens string, ok bool) {
	const fieldsPerCell = 3
	if !strings.HasPrefix(data, "version: ") {
		return "", false
	}
	fields := strings.Split(strings.TrimLeft(data[len("version: ")+min(1, len(data)-len("version: ")):], " \n"), "|")
	if len(fields) != 81*fieldsPerCell+1 {
		return "", false
	}
	var cells []byte
	for ; len(fields) > 1; fields = fields[fieldsPerCell:] {
		if fields[fieldsPerCell-1] != "0" {
			fields[0] = "0"
		}
		cells = append(cells, fields[0]...)
	}
	return string(cells), true
}
