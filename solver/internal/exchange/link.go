package exchange

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/internal/lzstring"
)

// The starts of the links that we write.
const (
	fpuzzlesLink = "https://www.f-puzzles.com/?load="
	padLink      = "https://sudokupad.app/fpuzzles"
	issLink      = "https://sigh.github.io/Interactive-Sudoku-Solver/?q="
)

// A site is known by a part of its address. Its reader gets the rest of the link.
type site struct {
	sign string
	read func(rest string) Puzzle
}

var sites = []site{
	{"f-puzzles.com", readFPuzzlesLink},
	{"sudokupad.app", readPadLink},
	{"sudokupad.svencodes.com", readPadLink},
	{"crackingthecryptic.com", readPadLink},
	{"sudokumaker.app", readMakerLink},
	{"Interactive-Sudoku-Solver", readISSLink},
	{"/solo.html", readSoloLink},
	{"tinyurl.com", readShortLink},
	{"bit.ly", readShortLink},
}

// readLinks reads the links of a line, which may stand among words, and the
// data of a link without its address.
func readLinks(lines Lines) (puzzles []Puzzle, taken int) {
	first := lines.trimmed(0)
	if !slices.ContainsFunc(sites, func(s site) bool { return bytes.Contains(first, []byte(s.sign)) }) && bareData(first) == nil {
		return nil, 0
	}
	text := string(first)
	puzzles, taken = linksIn(text), 1
	if len(puzzles) == 0 {
		return nil, 0
	}
	// Mail and terminals break a long link into lines.
	if errors.Is(puzzles[len(puzzles)-1].Err, lzstring.ErrCutShort) {
		whole := []byte(text)
		for ; len(whole) <= maxText && isMoreData(lines.trimmed(taken)); taken++ {
			whole = append(whole, lines.trimmed(taken)...)
		}
		puzzles = linksIn(string(whole))
	}
	return puzzles, taken
}

// refuseOwnLink keeps a variant in one of the page's links from being taken for its givens alone.
func refuseOwnLink(lines Lines) ([]Puzzle, int) {
	_, fields, _ := bytes.Cut(lines.trimmed(0), []byte("v=2&p="))
	if !bytes.Contains(fields, []byte("&rules=")) && !bytes.Contains(fields, []byte("&regions=")) {
		return nil, 0
	}
	return []Puzzle{{Err: errors.New("the rules in a link to Sudoku SAT Lab are read only by its page: open the link, and under Share copy or download the grid as JSON")}}, 1
}

const dataLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/-=%"

func isMoreData(line []byte) bool {
	return len(line) > 0 && len(bytes.Trim(line, dataLetters)) == 0 && bareData(line) == nil && (len(line) < 81 || bytes.ContainsAny(line, "abcdefghijklmnopqrstuvwxyz"))
}

// bareData returns the reader for a line that is packed data alone, or nil.
// Packed JSON starts with "N4", and SudokuPad has a prefix before that.
func bareData(line []byte) func(string) Puzzle {
	line = bytes.TrimLeft(line, `"'`)
	if len(line) < 40 {
		return nil
	}
	if bytes.HasPrefix(line, []byte("N4I")) {
		return func(data string) Puzzle { return readPacked("f-puzzles", data) }
	}
	for _, prefix := range padPrefixes {
		if bytes.HasPrefix(line, []byte(prefix+"N4")) {
			return readPadID
		}
	}
	return nil
}

// linksIn reads each link of a line. Short links count only where there is no long one.
func linksIn(line string) (puzzles []Puzzle) {
	if read := bareData([]byte(line)); read != nil {
		return []Puzzle{read(unescape(strings.TrimLeft(line, `"'`)))}
	}
	var reference []Puzzle
	for {
		s, rest := nextSite(line)
		if s == nil {
			break
		}
		// A space is no sure end: a query parser makes one of each +.
		_, after := nextSite(rest)
		link := rest[:len(rest)-len(after)]
		if line = rest; strings.HasPrefix(link, "/") || strings.HasPrefix(link, "?") || strings.HasPrefix(link, "#") {
			if p := s.read(link); !errors.As(p.Err, new(Reference)) {
				puzzles = append(puzzles, p)
			} else if p.Err != errHomePage { //nolint:errorlint // it is never wrapped
				reference = []Puzzle{p}
			}
		}
		if len(puzzles) > maxLinksInLine {
			return []Puzzle{{Err: fmt.Errorf("the line has more links than the limit of %d: give one a line", maxLinksInLine)}}
		}
	}
	if len(puzzles) == 0 {
		return reference
	}
	return puzzles
}

const (
	maxLinksInLine = 20
	errHomePage    = Reference("this link leads to a site, and holds no puzzle")
)

// nextSite finds the first site in text, and returns what follows its sign.
func nextSite(text string) (*site, string) {
	for i := range len(text) {
		for s := range sites {
			if sign := sites[s].sign; text[i] == sign[0] && strings.HasPrefix(text[i:], sign) {
				return &sites[s], text[i+len(sign):]
			}
		}
	}
	return nil, ""
}

// parameter returns a parameter of a link, unescaped, or "".
func parameter(link, name string) string {
	for _, lead := range []string{"?", "&", "&amp;"} {
		if _, rest, ok := strings.Cut(link, lead+name+"="); ok {
			return unescape(before(rest, "&#"))
		}
	}
	return ""
}

// before returns text up to the first of some characters.
func before(text, ends string) string {
	if end := strings.IndexAny(text, ends); end >= 0 {
		return text[:end]
	}
	return text
}

// unescape undoes percent-encoding, even where a link was encoded twice.
func unescape(text string) string {
	text = strings.ReplaceAll(text, "%25", "%")
	out := make([]byte, 0, len(text))
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b == '%' && i+2 < len(text) {
			if code, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
				b, i = byte(code), i+2
			}
		}
		out = append(out, b)
	}
	return string(out)
}

func readShortLink(rest string) Puzzle {
	if len(before(rest, " ")) < 2 {
		return Puzzle{Err: errHomePage}
	}
	return Puzzle{Err: Reference("this is a shortened link, which holds no puzzle: open it in a browser, and copy the long address that it leads to")}
}

func readFPuzzlesLink(rest string) Puzzle {
	if data := parameter(rest, "load"); data != "" {
		return readPacked("f-puzzles", data)
	}
	if parameter(rest, "id") == "" {
		return Puzzle{Err: errHomePage}
	}
	return Puzzle{Err: Reference("this is a short f-puzzles link, which holds no puzzle: open it in a browser, and copy the long address, with ?load=, that it leads to")}
}

func readMakerLink(rest string) Puzzle {
	if data := parameter(rest, "puzzle"); data != "" {
		return readPacked("Sudoku Maker", data)
	}
	return Puzzle{Err: errHomePage}
}

func readISSLink(rest string) Puzzle {
	if text := parameter(before(rest, " \t\"<>)]"), "q"); text != "" {
		return readISS(strings.ReplaceAll(strings.TrimRight(text, ",;"), "+", " "))
	}
	return Puzzle{Err: errHomePage}
}

func readSoloLink(rest string) Puzzle {
	_, id, _ := strings.Cut(before(rest, " \t\"<>)]"), "#")
	if p, ok := readSolo(unescape(id)); ok {
		return p
	}
	return Puzzle{Err: errHomePage}
}

// Of two prefixes with one start, the longer comes first.
var padPrefixes = []string{"fpuzzles", "fpuz", "scl", "ctc"}

func readPadLink(rest string) Puzzle {
	id := parameter(rest, "puzzleid")
	if id == "" {
		id = unescape(strings.TrimPrefix(strings.TrimPrefix(before(rest, "?#"), "/"), "sudoku/"))
	}
	if before(id, " ") == "" {
		return Puzzle{Err: errHomePage}
	}
	return readPadID(id)
}

func readPadID(id string) Puzzle {
	const longestKey = 40
	if len(before(id, " ")) > longestKey || strings.Contains(before(id, " "), "N4I") {
		for _, prefix := range padPrefixes {
			if data, ok := strings.CutPrefix(id, prefix); ok {
				return readPacked("SudokuPad", data)
			}
		}
		if strings.HasPrefix(id, "scf") {
			return Puzzle{Err: errors.New("SudokuPad's compact form (scf) is not supported: ask for the puzzle's f-puzzles or Sudoku Maker link")}
		}
	}
	return Puzzle{Err: Reference("this is a short SudokuPad link, which holds no puzzle, only a key on SudokuPad's server: " +
		"ask the setter for the f-puzzles or Sudoku Maker link, or for the long SudokuPad link, in which fpuzzles or scl follows the address")}
}

// readPacked reads the data of a link, whichever site's JSON it holds.
func readPacked(source, data string) Puzzle {
	data = strings.ReplaceAll(data, " ", "+")
	data = data[:len(data)-len(strings.TrimLeft(data, dataLetters))]
	root, err := unpack(data)
	if err != nil && len(data) < 1<<16 {
		// In a path, a server may have made one / of two.
		const mostTries = 200
		for i, tries := 0, 0; i < len(data) && tries < mostTries && root == nil; i++ {
			if data[i] == '/' {
				root, _ = unpackUpTo(data[:i]+"/"+data[i:], maxUnpacked/16)
				tries++
			}
		}
	}
	if root == nil {
		return Puzzle{Err: fmt.Errorf("%s link: %w", source, err)}
	}
	if puzzles, ok := puzzlesIn(root); ok && len(puzzles) == 1 {
		return puzzles[0]
	}
	// Let the site's reader say what is missing.
	return build(source, func(d *draft) {
		switch v := (value{data: root}); {
		case source == "Sudoku Maker":
			d.readMaker(v)
		case source == "SudokuPad" && !v.has("grid"):
			d.readPad(v)
		default:
			d.readFPuzzles(v)
		}
	})
}

func unpack(data string) (map[string]any, error) {
	root, err := unpackUpTo(data, maxUnpacked)
	if errors.Is(err, lzstring.ErrTooLong) {
		return nil, fmt.Errorf("%w of %d MB", err, maxUnpacked>>20)
	} else if err != nil {
		return nil, fmt.Errorf("%w: copy the whole link again", err)
	}
	return root, nil
}

func unpackUpTo(data string, limit int) (root map[string]any, err error) {
	text, err := lzstring.Unpack(data, limit)
	if err != nil {
		return nil, err
	}
	document, _ := parseJSON(text)
	if root, _ = document.(map[string]any); root == nil {
		return nil, lzstring.ErrDamaged
	}
	return root, nil
}
