package format

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
)

const maxMarkupDepth = 256

var entities = strings.NewReplacer("&#10;", "\n", "&#13;", "", "&nbsp;", " ", "&#160;", " ", "&#xA0;", " ", "&#xa0;", " ", "&emsp;", " ", "&ensp;", " ", "&middot;", ".",
	"&lt;", "<", "&gt;", ">", "&quot;", `"`, "&apos;", "'", "&amp;", "&")

// startsMarkup reports a line that opens with a tag, unlike "<3> 578 <1>".
func startsMarkup(raw []byte) bool {
	raw = bytes.TrimLeft(raw, " \t")
	return bytes.Contains(raw, []byte("<table")) || len(raw) > 3 && raw[0] == '<' && (raw[1] == '?' && raw[2] == 'x' || raw[1] == '!' || isLetter(rune(raw[1])) && (isLetter(rune(raw[2])) || raw[1] == 'p'))
}

// scanMarkup reads XML or HTML to the end of a line, or through the next tag.
func (s *scanner) scanMarkup() {
	number, atTag, b := s.Line, false, s.Next()
	for s.word = s.word[:0]; b != 0 && b != '\n' && s.Allows(len(s.word)); b = s.Next() {
		if atTag = b == '<' && (isLetter(rune(s.Peek())) || strings.IndexByte("/?!", s.Peek()) >= 0); atTag {
			break
		}
		s.word = append(s.word, b)
	}
	if len(s.nests) == 0 {
		s.open("", 0) // for what stands outside any element
	}
	s.addText(number, string(s.word))
	if atTag {
		s.scanTag()
	}
	for len(s.nests) == 1 && !atTag || len(s.nests) > 0 && b == 0 {
		s.close()
	}
}

func (s *scanner) addText(number int, text string) {
	if text = entities.Replace(text); strings.TrimSpace(text) == "" {
		return
	}
	if s.top().key == "values" && len(s.nests) > 1 && s.nests[1].key == "ksudoku" {
		// KSudoku writes b for 1.
		for _, r := range strings.TrimSpace(text) {
			s.top().addCell(strconv.Itoa(max(0, int(r-'a'))))
		}
		return
	}
	s.addValue(number, "", text)
}

// scanTag reads a tag after its "<".
func (s *scanner) scanTag() {
	number := s.Line
	tag := s.Until(">")
	name := strings.ToLower(tag[:strings.IndexAny(tag+" ", " \t\n")])
	switch name = strings.Trim(name, "/"); {
	case strings.HasPrefix(tag, "!--") && !strings.HasSuffix(tag, "--"):
		s.Until("-->")
	case strings.HasPrefix(tag, "![CDATA["):
		s.addText(number, strings.TrimSuffix(tag[len("![CDATA["):], "]]"))
	case tag == "" || tag[0] == '!' || tag[0] == '?' || name == "br":
	case tag[0] == '/':
		s.closeElement(name, 1)
	case len(s.nests) > maxMarkupDepth:
		s.abandon(number, "the elements are nested deeper than the limit of 256")
	default:
		// HTML may leave out the end of a row, a cell or a paragraph.
		if isAny(name, "td", "th", "tr", "p", "li", "option") {
			s.closeElement(name, len(s.nests)-1-strings.Count(name, "tr"))
		}
		switch name {
		case "td":
			s.closeElement("th", len(s.nests)-1)
		case "tbody":
			s.closeElement(name, len(s.nests)-3)
		}
		s.open(name, 0)
		n, flags := s.top(), strings.Fields(strings.NewReplacer("=", " ", "/", " ").Replace(strings.ToLower(tag)))
		n.isCell, n.skip = isAny(name, "td", "th", "input", "select", "option", "cell"), n.skip || n.inCell && slices.Contains(flags, "hidden")
		if outer := &s.nests[len(s.nests)-2]; name == "option" && slices.Contains(flags, "selected") {
			outer.cells, outer.count = nil, 0
		} else if name == "option" && outer.count > 0 {
			n.skip = true
		} else if name == "sup" && n.inCell {
			n.skip, outer.note = true, notUsed(number, "<sup>")
		}
		s.addAttributes(number, strings.TrimSuffix(tag[min(len(name), len(tag)):], "/"))
		if slices.Contains(flags, "readonly") || slices.Contains(flags, "disabled") {
			n.mark = lockedMark
		} else if n.mark == "" && isAny(name, "input", "select") {
			n.mark = openMark
		}
		if strings.HasSuffix(tag, "/") || isAny(name, "input", "img", "meta", "link", "hr") {
			s.close()
		}
	}
}

// closeElement closes the innermost element of this name, and all within it. It
// looks no further out than the given depth.
func (s *scanner) closeElement(name string, depth int) {
	for at := len(s.nests) - 1; at >= max(depth, 1); at-- {
		if s.nests[at].key == name {
			for len(s.nests) > at {
				s.close()
			}
			return
		}
	}
}

// addAttributes reads the values in text such as ` id=7 data='0030…'`.
func (s *scanner) addAttributes(number int, text string) {
	for {
		key, rest, _ := strings.Cut(text, "=")
		if rest = strings.TrimLeft(rest, " \t\n"); rest == "" {
			return
		}
		end := " "
		if rest[0] == '"' || rest[0] == '\'' {
			end, rest = rest[:1], rest[1:]
		}
		var value string
		value, text, _ = strings.Cut(rest, end)
		key = strings.ToLower(strings.TrimSpace(key))
		switch key = key[strings.LastIndexAny(key, " \t\n")+1:]; {
		case key == "type" && holdsAny(value, "hidden", "submit", "button", "checkbox", "radio"):
			s.top().key = "control"
		case key != "size" || s.top().key != "input":
			s.addValue(number, key+"?"[min(len(key), 1):], savedGame(entities.Replace(value)))
		}
	}
}

// savedGame returns the givens of a game that OpenSudoku has saved: a version,
// then for each cell its value, notes and whether it can be edited, with a bar
// after each. Any other text it returns as it is.
func savedGame(data string) string {
	const fieldsPerCell = 3
	if !strings.HasPrefix(data, "version: ") || strings.Count(data, "|") != 81*fieldsPerCell {
		return data
	}
	var givens string
	for fields := range slices.Chunk(strings.Split(data[len("version: 1"):], "|"), fieldsPerCell) {
		if len(fields) == fieldsPerCell && fields[2] == "0" {
			givens += strings.TrimSpace(fields[0])
		} else if len(fields) == fieldsPerCell {
			givens += "0"
		}
	}
	return givens
}
