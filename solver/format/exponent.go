package format

import "strings"

// withoutExponents writes 12 for each 1.200e+01 in a row, as NumPy and
// spreadsheets may save it. Left as they are, such words would pass for runs
// of cells, since a dot and a plus are blanks.
func withoutExponents(text string) string {
	if !strings.Contains(text, "e+0") && !strings.Contains(text, "E+0") {
		return text
	}
	var rewritten strings.Builder
	for {
		end := strings.IndexFunc(text, isSeparator)
		if end < 0 {
			return rewritten.String() + wholeNumber(text)
		}
		rewritten.WriteString(wholeNumber(text[:end]))
		rewritten.WriteByte(text[end])
		text = text[end+1:]
	}
}

// wholeNumber returns the figures of a whole number below 1,000 that is written
// with decimals and an exponent, and any other word as it is.
func wholeNumber(word string) string {
	unsigned := strings.TrimPrefix(word, "-")
	end := len(unsigned) - len("e+01")
	if end < len("1.20") || !isDigit(rune(unsigned[0])) || unsigned[1] != '.' || !strings.EqualFold(unsigned[end:end+3], "e+0") {
		return word
	}
	decimals, shift := unsigned[2:end], strings.IndexByte("012", unsigned[end+3])
	if shift < 0 || tallyOf(decimals).digits != len(decimals) || strings.Trim(decimals[shift:], "0") != "" {
		return word
	}
	whole, _, _ := strings.Cut(word, ".")
	return whole + decimals[:shift]
}
