package nine

// marks is the board turned inside out, to give the candidates of a cell at
// once. For each column it has nine bits a row, in the two words of cells.
type marks [2][9]uint64

// A markSeat says where in marks a cell's digits lie.
type markSeat struct {
	word, column, shift uint8
}

// transpose swaps digit and column in every row at once. A 9×9 matrix is 3×3
// blocks of 3×3: it transposes within the blocks, and then the blocks.
func (m *marks) transpose(places *[9]cells) {
	upper, lower := &m[0], &m[1]
	for i := 0; i < 9; i += 3 {
		a, b, c := places[i], places[i+1], places[i+2]
		upper[i], upper[i+1], upper[i+2] = transposeBits(a.upper, b.upper, c.upper)
		lower[i], lower[i+1], lower[i+2] = transposeBits(a.lower, b.lower, c.lower)
	}
	for i := range 3 {
		upper[i], upper[i+3], upper[i+6] = transposeTriples(upper[i], upper[i+3], upper[i+6])
		lower[i], lower[i+3], lower[i+6] = transposeTriples(lower[i], lower[i+3], lower[i+6])
	}
}

func transposeBits(a, b, c uint64) (x, y, z uint64) {
	const first, second, third = 0o111 * wordRows, 0o222 * wordRows, 0o444 * wordRows
	return a&first | b<<1&second | c<<2&third, a>>1&first | b&second | c<<1&third, a>>2&first | b>>1&second | c&third
}

func transposeTriples(a, b, c uint64) (x, y, z uint64) {
	const first, second, third = 0o007 * wordRows, 0o070 * wordRows, 0o700 * wordRows
	return a&first | b<<3&second | c<<6&third, a>>3&first | b&second | c<<3&third, a>>6&first | b>>3&second | c&third
}

// at gives the candidates of a cell.
func (m *marks) at(cell int) uint {
	seat := markSeats[cell]
	return uint(m[seat.word&1][seat.column]>>(seat.shift&63)) & allDigits
}

// twosAndThrees gives the cells with exactly two candidates, and with exactly three.
func twosAndThrees(places *[9]cells) (two, three cells) {
	var atLeast1, atLeast2, atLeast3, atLeast4 cells
	for digit := range places {
		p := places[digit]
		atLeast4 = atLeast4.or(atLeast3.and(p))
		atLeast3 = atLeast3.or(atLeast2.and(p))
		atLeast2 = atLeast2.or(atLeast1.and(p))
		atLeast1 = atLeast1.or(p)
	}
	return atLeast2.without(atLeast3), atLeast3.without(atLeast4)
}
