package site

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
)

// icon draws nine cells, of which the diagonal is true. They keep to the
// middle, which survives any mask that a launcher puts on it.
func icon(size int) []byte {
	const ground, falseCell, trueCell = 0, 1, 2
	picture := image.NewPaletted(image.Rect(0, 0, size, size), color.Palette{
		ground:    color.RGBA{0x23, 0x52, 0xc4, 0xff},
		falseCell: color.RGBA{0x6b, 0x8f, 0xe3, 0xff},
		trueCell:  color.White,
	})
	// Of 32 units a side: a margin of 7, then three cells of 5⅓ with gaps of 1.
	unit := size / 32
	margin, pitch := 7*unit, 19*unit/3
	for y := range 3 * pitch {
		for x := range 3 * pitch {
			if x%pitch >= pitch-unit || y%pitch >= pitch-unit {
				continue
			}
			shade := uint8(falseCell)
			if x/pitch == y/pitch {
				shade = trueCell
			}
			picture.SetColorIndex(margin+x, margin+y, shade)
		}
	}
	var encoded bytes.Buffer
	_ = png.Encode(&encoded, picture) // writing to memory cannot fail
	return encoded.Bytes()
}
