package chart

import g "maragu.dev/gomponents"

// An entry is one line of a legend.
type entry struct {
	key   g.Node // drawn from x = 0, centred on y = 0
	label string
}

// A legend explains marks whose keys are all keyWidth wide.
type legend struct {
	keyWidth float64
	entries  []entry
}

func (l *legend) add(key g.Node, label string) { l.entries = append(l.entries, entry{key, label}) }

// columnWidth fits the longest entry.
func (l *legend) columnWidth() float64 {
	var widest float64
	for _, e := range l.entries {
		widest = max(widest, textWidth(e.label))
	}
	return l.keyWidth + 6 + widest + 16
}

// draw lays the entries out in as many columns as fit right of left, and returns the y below them.
func (l *legend) draw(c *canvas, left, top float64) float64 {
	width := min(l.columnWidth(), c.width-left)
	columns := max(int((c.width-left)/width), 1)
	bottom := top
	for i, e := range l.entries {
		x, y := left+float64(i%columns)*width, top+float64(i/columns)*lineHeight+lineHeight/2
		c.add(translate(x, y, e.key))
		c.text(x+l.keyWidth+6, y+4, clip(e.label, width-l.keyWidth-6))
		bottom = y + lineHeight/2
	}
	return bottom
}
