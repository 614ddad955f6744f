package figure

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
)

// A path is the data of an SVG path.
type path []byte

// add appends a command with its numbers.
func (p path) add(command byte, numbers ...int) path {
	p = append(p, command)
	for i, n := range numbers {
		if i > 0 {
			p = append(p, ' ')
		}
		p = strconv.AppendInt(p, int64(n), 10)
	}
	return p
}

func number(name string, value int) g.Node { return g.Attr(name, strconv.Itoa(value)) }

func viewBox(width, height int) g.Node {
	return g.Attr("viewBox", "0 0 "+strconv.Itoa(width)+" "+strconv.Itoa(height))
}

// class joins those of the names that are not empty.
func class(names ...string) g.Node {
	return g.Attr("class", strings.Join(strings.Fields(strings.Join(names, " ")), " "))
}

func when(condition bool, name string) string {
	if condition {
		return name
	}
	return ""
}
